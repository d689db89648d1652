import { type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import type { HostPlatform } from '../hosting/platform.ts';
import type { FileStore } from './file-store.ts';
import { SettingsContainer } from './settings-container.ts';
import { StorageError } from './storage-error.ts';
import { type StorageFile, StorageFolder, type Volume } from './storage-item.ts';
import { checkName } from './storage-path.ts';

type Stores = Pick<HostPlatform, 'appData' | 'appPackage'>;

const rootNames = ['local', 'roaming', 'temp'];

/** An app's folders and settings. */
export class ApplicationData {
  readonly localFolder: StorageFolder;
  /** Stays on this device, as in WinUI. */
  readonly roamingFolder: StorageFolder;
  readonly temporaryFolder: StorageFolder;
  /** The files that ship with the app. They cannot be changed. */
  readonly installedLocation: StorageFolder;
  readonly #store: FileStore;
  readonly #volume: Volume;
  readonly #report: ((problem: StorageError) => void) | undefined;
  readonly #problems: Signal<readonly StorageError[]> = signal([]);
  readonly #containers = new Map<string, Promise<SettingsContainer>>();
  #localSettings!: SettingsContainer;

  /** @internal */
  private constructor({ appData, appPackage }: Stores, report?: (problem: StorageError) => void) {
    this.#store = appData;
    this.#report = report;
    this.#volume = { scheme: 'ms-appdata', source: appData, store: appData };
    [this.localFolder, this.roamingFolder, this.temporaryFolder] = rootNames.map(
      (name) => new StorageFolder(this.#volume, [name]),
    );
    this.installedLocation = new StorageFolder({ scheme: 'ms-appx', source: appPackage }, []);
  }

  /** @internal An app adds the `storage()` feature and injects this class. */
  static async open(platform: Stores, report?: (problem: StorageError) => void): Promise<ApplicationData> {
    const data = new ApplicationData(platform, report);
    await Promise.all(rootNames.map((name) => platform.appData.makeFolder([name])));
    data.#localSettings = await data.openSettings('local');
    return data;
  }

  get localSettings(): SettingsContainer {
    return this.#localSettings;
  }

  /** The settings files that could not be read, for the app to tell its user about. */
  get problems(): ReadonlySignal<readonly StorageError[]> {
    return this.#problems;
  }

  /** Settings in a file of their own. */
  async openSettings(name: string): Promise<SettingsContainer> {
    const key = checkName(name).toLowerCase();
    const container =
      this.#containers.get(key) ??
      SettingsContainer.open(this.#store, key, (problem) => {
        this.#problems.value = [...this.#problems.peek(), problem];
        this.#report?.(problem);
      }).catch((error) => {
        this.#containers.delete(key);
        throw error;
      });
    this.#containers.set(key, container);
    return container;
  }

  /** The file at `ms-appx:///…` or `ms-appdata:///local/…` (or `roaming`, `temp`). */
  async getFileFromApplicationUri(uri: string): Promise<StorageFile> {
    const match = /^ms-app(?:x:\/\/\/|data:\/\/\/(local|roaming|temp)[\\/])([^?#]*)/i.exec(uri);
    if (!match) {
      throw new StorageError(
        'bad-path',
        `"${uri}" must begin with ms-appx:/// or ms-appdata:///local/, roaming/ or temp/.`,
      );
    }
    const roots = [this.localFolder, this.roamingFolder, this.temporaryFolder];
    const root = roots.find(({ name }) => name === match[1]?.toLowerCase()) ?? this.installedLocation;
    let path: string;
    try {
      path = decodeURIComponent(match[2]);
    } catch {
      throw new StorageError('bad-path', `"${uri}" has a broken escape. Write a percent sign as %25.`);
    }
    return root.getFile(path);
  }

  /** Resolves when the writes begun so far have ended. */
  async flush(): Promise<void> {
    await this.#volume.lastChange;
    await Promise.allSettled([...this.#containers.values()].map(async (container) => (await container).flush()));
  }
}
