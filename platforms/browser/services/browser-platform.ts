import type { HostPlatform } from '../../../core/services/hosting/platform.ts';
import { BrowserAddressBar } from './address-bar.ts';
import { IndexedDbStore } from './indexed-db-store.ts';
import { WebPackage } from './web-package.ts';

export interface BrowserPlatformOptions {
  /** Names the app's database among those of other apps at the same origin. */
  readonly appName: string;
  /** The folder that `ms-appx:///` names. The default is the page's `<base>`, or else the root of its origin. */
  readonly assets?: string | URL;
}

/** The app model's host in a web page. */
export function browserPlatform({ appName, assets }: BrowserPlatformOptions): HostPlatform {
  // Not the page's own folder, which a deep link changes.
  const base = new URL(document.querySelector('base[href]') ? '.' : '/', document.baseURI);
  const folder = new URL(assets ?? base, base);
  if (!folder.pathname.endsWith('/')) folder.pathname += '/';
  return {
    appData: new IndexedDbStore(`skaml/${appName}`),
    appPackage: new WebPackage(folder),
    languages: navigator.languages,
    network: { fetch: (url, init) => fetch(url, init), baseUrl: folder.href },
    openAddressBar: (signal) => new BrowserAddressBar(base, signal),
  };
}
