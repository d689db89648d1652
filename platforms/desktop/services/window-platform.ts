import type { HostPlatform } from '../../../core/services/hosting/platform.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { assetsOf } from '../../root.ts';
import { desktopPlatform } from './desktop-platform.ts';

/** The platform of the window that shows a loaded element, in whichever host. Its package is that window's assets. */
export function platformOf(element: UIElement, { appName }: { readonly appName: string }): HostPlatform {
  return desktopPlatform({ appName, assets: assetsOf(element) ?? '.' });
}
