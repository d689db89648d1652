import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Cookie } from 'tough-cookie';
import type { HostPlatform } from '../../../core/services/hosting/platform.ts';
import { checkName } from '../../../core/services/storage/storage-path.ts';
import { FolderSource, FolderStore } from './folder-store.ts';

export interface DesktopPlatformOptions {
  /** Names the app's folder among those of other apps. */
  readonly appName: string;
  /** The folder that `ms-appx:///` names, such as `new URL('.', import.meta.url)`. */
  readonly assets: string | URL;
  /** In place of the system's folder for app data. */
  readonly dataFolder?: string;
  /** The deep link to open first. The default is the variable SKAML_ADDRESS. */
  readonly startAddress?: string;
}

/** The app model's host in Node. The variable SKAML_ENVIRONMENT names the environment. */
export function desktopPlatform(options: DesktopPlatformOptions): HostPlatform {
  const { appName, assets, dataFolder, startAddress = process.env.SKAML_ADDRESS } = options;
  return {
    appData: new FolderStore(dataFolder ?? join(systemDataFolder(), checkName(appName))),
    appPackage: new FolderSource(typeof assets === 'string' ? assets : fileURLToPath(assets)),
    languages: [
      ...(process.env.LANGUAGE?.split(':').filter(Boolean) ?? []),
      Intl.DateTimeFormat().resolvedOptions().locale,
    ],
    environment: process.env.SKAML_ENVIRONMENT || undefined,
    startAddress,
    network: { fetch: (url, init) => fetch(url, { ...init, redirect: 'manual' }), cookiesOf },
  };
}

function systemDataFolder(): string {
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(homedir(), '.local', 'share');
}

function cookiesOf(response: Response): Map<string, string | undefined> {
  const cookies = response.headers.getSetCookie().flatMap((header) => Cookie.parse(header) ?? []);
  return new Map(cookies.map((cookie) => [cookie.key, cookie.value && cookie.TTL() > 0 ? cookie.value : undefined]));
}
