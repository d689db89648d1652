// An app's own files, as `ms-appx:///` names them, for the hosts that run on Node.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decodeText } from '../../core/markup/decode-text.ts';
import { spelledAmong } from '../../core/services/storage/storage-path.ts';

function childNamed(folder: string, name: string): string {
  const exact = join(folder, name);
  return existsSync(exact) || !existsSync(folder) ? exact : join(folder, spelledAmong(readdirSync(folder), name));
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export class AppFiles {
  readonly root: string;

  constructor(root: string) {
    this.root = resolve(root);
  }

  /**
   * The file that a URI names. As on Windows, letter case does not count and a backslash is a slash.
   * A relative URI starts from the folder of `from`. Throws for one that leaves the root.
   */
  pathOf(uri: string, from?: string): string {
    const [, scheme, rest] = /^(?:([a-z][\w+.-]+):(?:\/\/)?)?(.*)$/is.exec(uri.trim().replaceAll('\\', '/'))!;
    if (scheme && scheme.toLowerCase() !== 'ms-appx') throw new Error(`${scheme}: URIs are not read here`);
    const written = decoded(rest.replace(/[?#].*/s, ''));
    const start = from && !scheme && !written.startsWith('/') ? dirname(resolve(from)) : this.root;
    return this.checkInside(written.split('/').filter(Boolean).reduce(childNamed, start));
  }

  /** False for a path that leaves the root, by itself or through a link. */
  contains(path: string): boolean {
    return this.#wayTo(path) !== undefined;
  }

  checkInside(path: string): string {
    if (!this.contains(path)) throw new Error("it lies outside the app's folder");
    return path;
  }

  /** For a host's member of this name. Compiled markup names itself from the root already. */
  readonly appPathOf = (file: string): string => (existsSync(file) && this.#wayTo(resolve(file))) || file;

  #wayTo(path: string): string | undefined {
    const way = existsSync(path) ? relative(realpathSync(this.root), realpathSync(path)) : relative(this.root, path);
    return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : way.replaceAll(sep, '/');
  }

  read(uri: string): Uint8Array {
    if (uri.startsWith('data:')) {
      const [header, body] = [uri.slice(0, uri.indexOf(',')), uri.slice(uri.indexOf(',') + 1)];
      return header.endsWith(';base64') ? Buffer.from(body, 'base64') : Buffer.from(decoded(body));
    }
    const path = this.pathOf(uri);
    if (!existsSync(path)) throw new Error(`there is no file ${relative('.', path)}`);
    return readFileSync(path);
  }

  /** For `loadXaml`'s option of this name. */
  readonly readXaml = (uri: string, from: string): { file: string; text: string } | undefined => {
    let path: string;
    try {
      path = this.pathOf(uri, existsSync(from) ? from : undefined);
    } catch {
      return undefined;
    }
    const file = relative('.', path);
    return existsSync(path) ? { file, text: readTextFile(file) } : undefined;
  };
}

export function readTextFile(file: string): string {
  return decodeText(readFileSync(file), file);
}
