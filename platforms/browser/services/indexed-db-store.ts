import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { messageOf } from '../../../core/thrown.ts';
import { type EntryInfo, type FileStore, lockQueue } from '../../../core/services/storage/file-store.ts';
import { StorageError } from '../../../core/services/storage/storage-error.ts';
import type { StoragePath } from '../../../core/services/storage/storage-path.ts';

const format = 1;

/** A file, or a folder when it has no bytes. */
interface Entry {
  readonly modified: number;
  readonly bytes?: Uint8Array;
}

interface Layout extends DBSchema {
  entries: { key: string; value: Entry };
}

type Entries = IDBPObjectStore<Layout, ['entries'], 'entries', 'readwrite'>;

const keyOf = (path: StoragePath): string => path.join('/');

/** Every key below a folder: "0" is the character after "/". */
const below = (path: StoragePath): IDBKeyRange | undefined =>
  path.length > 0 ? IDBKeyRange.bound(`${keyOf(path)}/`, `${keyOf(path)}0`, false, true) : undefined;

/** An app's data in IndexedDB. Each change is one transaction. */
export class IndexedDbStore implements FileStore {
  readonly location: string;
  readonly #name: string;
  readonly #queue = lockQueue();
  #database: Promise<IDBPDatabase<Layout>> | undefined;

  constructor(name: string) {
    this.#name = name;
    this.location = `the IndexedDB database "${name}"`;
  }

  async stat(path: StoragePath): Promise<EntryInfo | undefined> {
    const entry = await this.#use(path, 'read', (database) => database.get('entries', keyOf(path)));
    if (!entry) return undefined;
    return {
      kind: entry.bytes ? 'file' : 'folder',
      size: entry.bytes?.length ?? 0,
      modified: new Date(entry.modified),
    };
  }

  read(path: StoragePath): Promise<Uint8Array | undefined> {
    return this.#use(path, 'read', async (database) => (await database.get('entries', keyOf(path)))?.bytes);
  }

  async list(path: StoragePath): Promise<string[]> {
    const keys = await this.#use(path, 'listed', (database) => database.getAllKeys('entries', below(path)));
    return keys
      .map((key) => key.split('/'))
      .flatMap((names) => (names.length === path.length + 1 ? names.slice(-1) : []));
  }

  write(path: StoragePath, bytes: Uint8Array): Promise<void> {
    return this.#change(path, 'written', async (entries) => {
      await makeFolders(entries, path.slice(0, -1));
      await entries.put({ modified: Date.now(), bytes }, keyOf(path));
    });
  }

  makeFolder(path: StoragePath): Promise<void> {
    return this.#change(path, 'created', (entries) => makeFolders(entries, path));
  }

  remove(path: StoragePath): Promise<void> {
    return this.#change(path, 'removed', async (entries) => {
      for (const key of await keysFrom(entries, path)) await entries.delete(key);
    });
  }

  move(from: StoragePath, to: StoragePath): Promise<void> {
    return this.#change(from, 'moved', async (entries) => {
      await makeFolders(entries, to.slice(0, -1));
      for (const key of await keysFrom(entries, from)) {
        const entry = await entries.get(key);
        await entries.delete(key);
        if (entry) await entries.put(entry, keyOf(to) + key.slice(keyOf(from).length));
      }
    });
  }

  lock<T>(name: string, action: () => Promise<T>): Promise<T> {
    // A page that is not a secure context has no Web Locks, and can order only its own actions.
    return this.#queue(name, async () =>
      navigator.locks ? navigator.locks.request(`${this.#name}/${name}`, action) : action(),
    );
  }

  #change(path: StoragePath, done: string, action: (entries: Entries) => Promise<void>): Promise<void> {
    return this.#use(path, done, async (database) => {
      const transaction = database.transaction('entries', 'readwrite', { durability: 'strict' });
      const work = action(transaction.store).catch((error) => {
        if (!transaction.error) transaction.abort();
        throw transaction.error ?? error;
      });
      for (const result of await Promise.allSettled([work, transaction.done])) {
        if (result.status === 'rejected') throw transaction.error ?? result.reason;
      }
    });
  }

  async #use<T>(path: StoragePath, done: string, action: (database: IDBPDatabase<Layout>) => Promise<T>): Promise<T> {
    try {
      return await action(await (this.#database ??= this.#open()));
    } catch (error) {
      const { name } = error as Error;
      const code = name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer-format' : 'failed';
      const reason = code === 'newer-format' ? 'a newer release has changed its format' : messageOf(error) || name;
      throw new StorageError(code, `${keyOf(path)} in ${this.location} could not be ${done}: ${reason}`, {
        cause: error,
      });
    }
  }

  async #open(): Promise<IDBPDatabase<Layout>> {
    const forget = (): void => void (this.#database = undefined);
    try {
      const database = await openDB<Layout>(this.#name, format, {
        upgrade: (created) => void created.createObjectStore('entries'),
        // Another tab is upgrading or deleting the database, and waits for this one to let go.
        blocking: () => {
          database.close();
          forget();
        },
        terminated: forget,
      });
      return database;
    } catch (error) {
      forget();
      throw error;
    }
  }
}

async function keysFrom(entries: Entries, path: StoragePath): Promise<string[]> {
  return [keyOf(path), ...(await entries.getAllKeys(below(path)))];
}

async function makeFolders(entries: Entries, path: StoragePath): Promise<void> {
  for (let depth = 1; depth <= path.length; depth++) {
    const key = keyOf(path.slice(0, depth));
    const entry = await entries.get(key);
    if (entry?.bytes) throw new Error(`${key} is a file, not a folder`);
    if (!entry) await entries.put({ modified: Date.now() }, key);
  }
}
