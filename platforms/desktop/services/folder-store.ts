import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../../core/thrown.ts';
import {
  type EntryInfo,
  type FileSource,
  type FileStore,
  lockQueue,
} from '../../../core/services/storage/file-store.ts';
import { StorageError } from '../../../core/services/storage/storage-error.ts';
import type { StoragePath } from '../../../core/services/storage/storage-path.ts';

const ownerOnly = { recursive: true, mode: 0o700 };
/** A lock that its holder has not touched for this long belongs to a process that died. */
const staleLockAge = 5000;
const abandonedFileAge = 60 * 60 * 1000;

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

async function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error))) return undefined;
    throw error;
  }
}

/** The files under a folder. A symbolic link that leads out of it is refused. */
export class FolderSource implements FileSource {
  readonly location: string;

  constructor(folder: string) {
    this.location = resolve(folder);
  }

  stat(path: StoragePath): Promise<EntryInfo | undefined> {
    return this.at(path, 'read', async (file) => {
      const stats = await unlessMissing(fs.stat(file));
      if (!stats) return undefined;
      const isFolder = stats.isDirectory();
      return { kind: isFolder ? 'folder' : 'file', size: isFolder ? 0 : stats.size, modified: stats.mtime };
    });
  }

  read(path: StoragePath): Promise<Uint8Array | undefined> {
    return this.at(path, 'read', async (file) => {
      const buffer = await unlessMissing(fs.readFile(file));
      return buffer && new Uint8Array(buffer);
    });
  }

  list(path: StoragePath): Promise<string[]> {
    return this.at(path, 'listed', async (folder) => (await unlessMissing(fs.readdir(folder))) ?? []);
  }

  /** Runs an action on the system's path for `path`, and turns its failure into a StorageError. */
  protected async at<T>(path: StoragePath, done: string, action: (file: string) => Promise<T>): Promise<T> {
    const file = join(this.location, ...path);
    try {
      await this.#checkInside(path);
      return await action(file);
    } catch (error) {
      if (error instanceof StorageError) throw error;
      const code = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(codeOf(error)) ? 'full' : 'failed';
      throw new StorageError(code, `${file} could not be ${done}: ${messageOf(error)}`, { cause: error });
    }
  }

  /** The folder that no link at `path` may lead out of. */
  protected rootOf(_path: StoragePath): string {
    return this.location;
  }

  async #checkInside(path: StoragePath): Promise<void> {
    const root = await unlessMissing(fs.realpath(this.rootOf(path)));
    for (let depth = path.length; root && depth > 0; depth--) {
      const real = await unlessMissing(fs.realpath(join(this.location, ...path.slice(0, depth))));
      if (!real) continue;
      if (join(real, sep).startsWith(join(root, sep))) return;
      throw new StorageError('bad-path', `${path.join('/')} is a link that leads out of ${root}.`);
    }
  }
}

/** An app's data in a folder that only its owner can read. */
export class FolderStore extends FolderSource implements FileStore {
  readonly #queue = lockQueue();
  #workFolder: Promise<string> | undefined;

  write(path: StoragePath, bytes: Uint8Array): Promise<void> {
    return this.at(path, 'written', (file) =>
      this.#withScratchName(async (draft) => {
        const handle = await fs.open(draft, 'wx', 0o600);
        try {
          await handle.writeFile(bytes);
          await handle.sync();
        } finally {
          await handle.close();
        }
        await replace(draft, file);
      }),
    );
  }

  makeFolder(path: StoragePath): Promise<void> {
    return this.at(path, 'created', async (folder) => void (await fs.mkdir(folder, ownerOnly)));
  }

  remove(path: StoragePath): Promise<void> {
    // Moving it first makes a folder vanish at once rather than file by file.
    return this.at(path, 'removed', (item) => this.#withScratchName((away) => unlessMissing(fs.rename(item, away))));
  }

  move(from: StoragePath, to: StoragePath): Promise<void> {
    return this.at(from, 'moved', (source) => this.at(to, 'written', (target) => replace(source, target)));
  }

  lock<T>(name: string, action: () => Promise<T>): Promise<T> {
    return this.#queue(name, async () => {
      const release = await this.at([], 'locked', () => this.#acquire(name));
      try {
        return await action();
      } finally {
        // A lock that was taken over while this process was suspended is no longer ours to release.
        await Promise.allSettled([release()]);
      }
    });
  }

  protected override rootOf(path: StoragePath): string {
    return join(this.location, ...path.slice(0, 1));
  }

  async #acquire(name: string): Promise<() => Promise<void>> {
    // Loaded on demand, because loading it installs signal handlers.
    const { default: lockfile } = await import('proper-lockfile');
    const target = join(await this.#prepareWorkFolder(), name);
    for (const deadline = Date.now() + 120_000; ; await delay(5 + Math.random() * 20)) {
      try {
        return await lockfile.lock(target, { realpath: false, stale: staleLockAge, onCompromised: () => {} });
      } catch (error) {
        if (codeOf(error) !== 'ELOCKED' || Date.now() > deadline) throw error;
      }
    }
  }

  async #withScratchName(action: (name: string) => Promise<unknown>): Promise<void> {
    const name = join(await this.#prepareWorkFolder(), `${randomUUID()}.tmp`);
    try {
      await action(name);
    } finally {
      await fs.rm(name, { recursive: true, force: true });
    }
  }

  /** Holds locks and unfinished writes, on the same disk as the files and out of the app's sight. */
  async #prepareWorkFolder(): Promise<string> {
    const folder = join(this.location, '.work');
    await fs.mkdir(folder, ownerOnly);
    return (this.#workFolder ??= removeAbandoned(folder).then(
      () => folder,
      () => folder,
    ));
  }
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await fs.readdir(folder)) {
    const stats = await unlessMissing(fs.stat(join(folder, name)));
    if (name.endsWith('.tmp') && stats && Date.now() - stats.mtimeMs > abandonedFileAge) {
      await fs.rm(join(folder, name), { recursive: true, force: true });
    }
  }
}

async function replace(source: string, target: string): Promise<void> {
  await fs.mkdir(dirname(target), ownerOnly);
  for (let attempt = 1; ; attempt++) {
    try {
      return await fs.rename(source, target);
    } catch (error) {
      // Windows refuses while a reader or a virus scanner has the target open.
      if (process.platform !== 'win32' || attempt > 10 || !/^E(PERM|BUSY|ACCES)$/.test(codeOf(error))) throw error;
      await delay(20 * attempt);
    }
  }
}
