import { decodeText } from '../../markup/decode-text.ts';
import { deserialize, type Schema, serialize } from '../json.ts';
import { bytesOf, change, infoOf, place, type StorageFile } from './storage-item.ts';

const asText = (lines: Iterable<string>): string => [...lines].map((line) => `${line}\n`).join('');

/** Reads and writes whole files. A write is atomic. Text is written as UTF-8, and read in the encoding that it marks. */
export const FileIO = {
  readBytes(file: StorageFile): Promise<Uint8Array> {
    return bytesOf(file);
  },

  async readText(file: StorageFile): Promise<string> {
    return decodeText(await bytesOf(file), file.uri);
  },

  async readLines(file: StorageFile): Promise<string[]> {
    const lines = (await FileIO.readText(file)).split(/\r\n|\r|\n/);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  },

  async readJson<T>(file: StorageFile, schema: Schema<T>): Promise<T> {
    return deserialize(schema, await FileIO.readText(file), file.uri);
  },

  writeBytes(file: StorageFile, bytes: Uint8Array): Promise<void> {
    // The caller may reuse its buffer while the write waits its turn.
    const copy = new Uint8Array(bytes);
    return change(file, async (store) => {
      await infoOf(file);
      await store.write(file[place].path, copy);
    });
  },

  async writeText(file: StorageFile, text: string): Promise<void> {
    return FileIO.writeBytes(file, encode(text));
  },

  writeLines(file: StorageFile, lines: Iterable<string>): Promise<void> {
    return FileIO.writeText(file, asText(lines));
  },

  async writeJson(file: StorageFile, value: unknown): Promise<void> {
    return FileIO.writeText(file, serialize(value, 2));
  },

  /** Rewrites the whole file, so its cost grows with the file. */
  appendText(file: StorageFile, text: string): Promise<void> {
    return change(file, async (store) => store.write(file[place].path, encode((await FileIO.readText(file)) + text)));
  },

  appendLines(file: StorageFile, lines: Iterable<string>): Promise<void> {
    return FileIO.appendText(file, asText(lines));
  },
};

function encode(text: string): Uint8Array {
  if (text.includes('\0')) throw new TypeError('Text with a zero character could not be read back. Use writeBytes.');
  return new TextEncoder().encode(text);
}
