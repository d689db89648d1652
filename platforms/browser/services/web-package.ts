import { messageOf } from '../../../core/thrown.ts';
import type { EntryInfo, FileSource } from '../../../core/services/storage/file-store.ts';
import { StorageError } from '../../../core/services/storage/storage-error.ts';
import type { StoragePath } from '../../../core/services/storage/storage-path.ts';

/** The files under an address of the app's web server, fetched on demand. */
export class WebPackage implements FileSource {
  readonly location: string;

  constructor(folder: URL) {
    this.location = folder.href;
  }

  async stat(path: StoragePath): Promise<EntryInfo | undefined> {
    const response = await this.#fetch(path);
    if (!response) return undefined;
    const { size } = await response.blob();
    return { kind: 'file', size, modified: new Date(response.headers.get('last-modified') ?? 0) };
  }

  async read(path: StoragePath): Promise<Uint8Array | undefined> {
    const response = await this.#fetch(path);
    return response && new Uint8Array(await response.arrayBuffer());
  }

  async #fetch(path: StoragePath): Promise<Response | undefined> {
    const url = new URL(path.map(encodeURIComponent).join('/'), this.location);
    const response = await fetch(url).catch((error) => {
      throw new StorageError('failed', `${url.href} could not be fetched: ${messageOf(error)}`, { cause: error });
    });
    // Static hosts answer 403 for a file that they do not have.
    if ([403, 404, 410].includes(response.status)) return undefined;
    if (!response.ok) throw new StorageError('failed', `${url.href} was answered with status ${response.status}.`);
    // A server of single-page apps answers every unknown path with the app's page.
    const isFallback = response.headers.get('content-type')?.startsWith('text/html') && !/\.html?$/i.test(url.pathname);
    return isFallback ? undefined : response;
  }
}
