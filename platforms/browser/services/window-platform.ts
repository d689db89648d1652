import type { HostPlatform } from '../../../core/services/hosting/platform.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { assetsOf } from '../../root.ts';
import { browserPlatform } from './browser-platform.ts';

/** `skaml/platform` as a browser's bundle gets it. */
export function platformOf(element: UIElement, { appName }: { readonly appName: string }): HostPlatform {
  return browserPlatform({ appName, assets: assetsOf(element) });
}
