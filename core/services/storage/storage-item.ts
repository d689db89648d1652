import { type EntryInfo, type FileSource, type FileStore, freeName, locate } from './file-store.ts';
import { StorageError } from './storage-error.ts';
import { checkName, splitPath, type StoragePath } from './storage-path.ts';

/** What to do when the name is taken. */
export type NameCollisionOption = 'FailIfExists' | 'ReplaceExisting' | 'GenerateUniqueName';
export type CreationCollisionOption = NameCollisionOption | 'OpenIfExists';

/** The package, or the app's data. */
export interface Volume {
  readonly scheme: 'ms-appx' | 'ms-appdata';
  readonly source: FileSource;
  /** The same files, if they can be changed. */
  readonly store?: FileStore;
  /** Settles when the changes begun so far have ended. */
  lastChange?: Promise<unknown>;
}

/** The key of an item's place, which the package does not export. */
export const place = Symbol('place');

export abstract class StorageItem {
  readonly [place]: { readonly volume: Volume; path: StoragePath };

  /** @internal */
  constructor(volume: Volume, path: StoragePath) {
    this[place] = { volume, path };
  }

  get name(): string {
    return this[place].path.at(-1) ?? '';
  }

  /** Such as `ms-appdata:///local/notes.txt`. */
  get uri(): string {
    const { volume, path } = this[place];
    return `${volume.scheme}:///${path.map(encodeURIComponent).join('/')}`;
  }

  async getBasicProperties(): Promise<{ size: number; dateModified: Date }> {
    const { size, modified } = await infoOf(this);
    return { size, dateModified: modified };
  }

  delete(): Promise<void> {
    return change(this, async (store) => {
      await this.#checkRemovable();
      await store.remove(this[place].path);
    });
  }

  rename(name: string, option: NameCollisionOption = 'FailIfExists'): Promise<void> {
    return this.moveTo(new StorageFolder(this[place].volume, this[place].path.slice(0, -1)), name, option);
  }

  /** @internal */
  protected moveTo(folder: StorageFolder, name: string, option: NameCollisionOption): Promise<void> {
    storeOf(folder);
    return change(this, async (store) => {
      const { kind } = await this.#checkRemovable();
      const from = this[place].path;
      const { path, taken } = await claim(folder, checkName(name), kind, option, from);
      if (taken && kind === 'folder') await store.remove(path);
      await store.move(from, path);
      this[place].path = path;
    });
  }

  #checkRemovable(): Promise<EntryInfo> {
    if (this[place].path.length <= 1) throw new StorageError('read-only', `${this.uri} is a root folder, and stays.`);
    return infoOf(this);
  }
}

/** A file, which {@link FileIO} reads and writes. */
export class StorageFile extends StorageItem {
  /** The extension with its dot, or ''. */
  get fileType(): string {
    return /(?<=.)\.[^.]*$/.exec(this.name)?.[0] ?? '';
  }

  async move(folder: StorageFolder, name = this.name, option: NameCollisionOption = 'FailIfExists'): Promise<void> {
    return this.moveTo(folder, name, option);
  }

  copy(folder: StorageFolder, name = this.name, option: NameCollisionOption = 'FailIfExists'): Promise<StorageFile> {
    return change(folder, async (store) => {
      const bytes = await bytesOf(this);
      const { path } = await claim(folder, checkName(name), 'file', option);
      await store.write(path, bytes);
      return new StorageFile(folder[place].volume, path);
    });
  }
}

/** A folder. Its methods take a name or a relative path, in any letter case and with either kind of slash. */
export class StorageFolder extends StorageItem {
  async tryGetItem(name: string): Promise<StorageFile | StorageFolder | undefined> {
    const { volume } = this[place];
    const path = await locate(volume.source, [...this[place].path, ...splitPath(name)]);
    return itemAt(volume, path);
  }

  async getFile(name: string): Promise<StorageFile> {
    const item = await this.tryGetItem(name);
    if (item instanceof StorageFile) return item;
    throw new StorageError('not-found', `There is no file "${name}" in ${this.uri}.`);
  }

  async getFolder(name: string): Promise<StorageFolder> {
    const item = await this.tryGetItem(name);
    if (item instanceof StorageFolder) return item;
    throw new StorageError('not-found', `There is no folder "${name}" in ${this.uri}.`);
  }

  /** Sorted by name. */
  async getItems(): Promise<(StorageFile | StorageFolder)[]> {
    const { volume, path } = this[place];
    if (!volume.source.list) throw new StorageError('failed', `${this.uri} is on a web server, and cannot be listed.`);
    await infoOf(this);
    const names = (await volume.source.list(path)).sort();
    const items = await Promise.all(names.map((name) => itemAt(volume, [...path, name])));
    return items.filter((item) => item !== undefined);
  }

  async getFiles(): Promise<StorageFile[]> {
    return (await this.getItems()).filter((item) => item instanceof StorageFile);
  }

  async getFolders(): Promise<StorageFolder[]> {
    return (await this.getItems()).filter((item) => item instanceof StorageFolder);
  }

  /** 'ReplaceExisting' empties the file at once. To replace its content safely, use 'OpenIfExists' and write. */
  createFile(name: string, option: CreationCollisionOption = 'FailIfExists'): Promise<StorageFile> {
    return change(this, async (store) => {
      const { path, taken } = await claim(this, name, 'file', option);
      if (!taken || option === 'ReplaceExisting') await store.write(path, new Uint8Array());
      return new StorageFile(this[place].volume, path);
    });
  }

  createFolder(name: string, option: CreationCollisionOption = 'FailIfExists'): Promise<StorageFolder> {
    return change(this, async (store) => {
      const { path, taken } = await claim(this, name, 'folder', option);
      if (taken && option === 'ReplaceExisting') await store.remove(path);
      await store.makeFolder(path);
      return new StorageFolder(this[place].volume, path);
    });
  }
}

async function itemAt(volume: Volume, path: StoragePath): Promise<StorageFile | StorageFolder | undefined> {
  const info = await volume.source.stat(path);
  return info && (info.kind === 'file' ? new StorageFile(volume, path) : new StorageFolder(volume, path));
}

function missing(item: StorageItem): never {
  throw new StorageError('not-found', `${item.uri} no longer exists.`);
}

export async function infoOf(item: StorageItem): Promise<EntryInfo> {
  return (await item[place].volume.source.stat(item[place].path)) ?? missing(item);
}

export async function bytesOf(file: StorageFile): Promise<Uint8Array> {
  return (await file[place].volume.source.read(file[place].path)) ?? missing(file);
}

function storeOf(item: StorageItem): FileStore {
  const { store } = item[place].volume;
  if (!store) throw new StorageError('read-only', `${item.uri} is in the app's package, which cannot be changed.`);
  return store;
}

/** Runs a change alone, so that what it finds is still so when it writes. */
export async function change<T>(item: StorageItem, action: (store: FileStore) => Promise<T>): Promise<T> {
  const store = storeOf(item);
  const result = store.lock('files', () => action(store));
  item[place].volume.lastChange = Promise.allSettled([result]);
  return result;
}

/** Decides where a new or `moving` item goes, and whether one of its kind is there already. */
async function claim(
  folder: StorageFolder,
  name: string,
  kind: EntryInfo['kind'],
  option: CreationCollisionOption,
  moving?: StoragePath,
): Promise<{ path: StoragePath; taken: boolean }> {
  const store = storeOf(folder);
  const relative = splitPath(name);
  const last = checkName(relative.at(-1) ?? '');
  await infoOf(folder);
  const path = await locate(store, [...folder[place].path, ...relative]);
  const parent = path.slice(0, -1);
  const existing = await store.stat(path);
  if (!existing || path.join('/') === moving?.join('/')) return { path: [...parent, last], taken: false };
  if (option === 'GenerateUniqueName') {
    return { path: [...parent, checkName(await freeName(store, parent, last))], taken: false };
  }
  if (existing.kind === kind && (option === 'ReplaceExisting' || option === 'OpenIfExists'))
    return { path, taken: true };
  throw new StorageError('exists', `${folder.uri} already has a ${existing.kind} named "${name}".`);
}
