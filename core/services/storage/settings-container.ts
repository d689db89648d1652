import { batch, computed, signal } from '@preact/signals-core';
import { decodeText } from '../../markup/decode-text.ts';
import { parseJson } from '../../markup/lenient-json.ts';
import { TextFileError } from '../../markup/text-file-error.ts';
import { isRecord, serialize } from '../json.ts';
import { type FileStore, freeName } from './file-store.ts';
import { StorageError } from './storage-error.ts';
import type { StoragePath } from './storage-path.ts';

const format = 1;

type Values = Map<string, unknown>;

/**
 * Named JSON values in one file. Reading is synchronous, and a binding or effect that reads follows changes. Each save
 * starts from the file as it is then, so two windows or tabs do not undo each other's keys.
 */
export class SettingsContainer {
  readonly #store: FileStore;
  readonly #name: string;
  readonly #path: StoragePath;
  readonly #report: (problem: StorageError) => void;
  readonly #saved = signal<Values>(new Map());
  /** Changes that show already and are not saved yet. */
  readonly #pending = signal<readonly ((values: Values) => void)[]>([]);
  readonly #values = computed(() => {
    const values = new Map(this.#saved.value);
    for (const change of this.#pending.value) change(values);
    return values;
  });
  #lastSave: Promise<unknown> = Promise.resolve();

  private constructor(store: FileStore, name: string, report: (problem: StorageError) => void) {
    this.#store = store;
    this.#name = name;
    this.#path = ['settings', `${name}.json`];
    this.#report = report;
  }

  /** @internal */
  static async open(
    store: FileStore,
    name: string,
    report: (problem: StorageError) => void,
  ): Promise<SettingsContainer> {
    const container = new SettingsContainer(store, name, report);
    try {
      // A launch waits for no lock unless there is a damaged file to move.
      const values = await container.#read();
      if (values instanceof Map) container.#saved.value = values;
      else await container.reload();
    } catch (error) {
      if (!(error instanceof StorageError && error.code === 'newer-format')) throw error;
      report(error);
    }
    return container;
  }

  get(key: string): unknown {
    return this.#values.value.get(key);
  }

  has(key: string): boolean {
    return this.#values.value.has(key);
  }

  keys(): string[] {
    return [...this.#values.value.keys()];
  }

  /** The value shows at once, as it will read after a restart. If saving fails it is taken back, and this rejects. */
  async set(key: string, value: unknown): Promise<void> {
    if (value === undefined) return this.remove(key);
    const stored: unknown = JSON.parse(serialize(value));
    return this.#showAndSave((values) => values.set(key, stored));
  }

  remove(key: string): Promise<void> {
    return this.#showAndSave((values) => values.delete(key));
  }

  clear(): Promise<void> {
    return this.#showAndSave((values) => values.clear());
  }

  /** Changes the newest saved values as one step, with no other writer in between. They show once they are saved. */
  edit(change: (values: Map<string, unknown>) => unknown): Promise<void> {
    const save = this.#lock(async () => {
      const values = await this.#readOrSetAside();
      await change(values);
      const text = `${serialize({ format, values: Object.fromEntries(values) }, 2)}\n`;
      await this.#store.write(this.#path, new TextEncoder().encode(text));
      batch(() => {
        this.#saved.value = new Map(Object.entries(JSON.parse(text).values));
        this.#withdraw(change);
      });
    });
    this.#lastSave = Promise.allSettled([save]);
    return save;
  }

  /** Takes up what another window or tab has saved. */
  reload(): Promise<void> {
    return this.#lock(async () => void (this.#saved.value = await this.#readOrSetAside()));
  }

  /** Resolves when every change made so far is saved, or has failed. */
  async flush(): Promise<void> {
    await this.#lastSave;
  }

  async #showAndSave(change: (values: Values) => void): Promise<void> {
    const save = this.edit(change);
    this.#pending.value = [...this.#pending.peek(), change];
    try {
      await save;
    } catch (error) {
      this.#withdraw(change);
      throw error;
    }
  }

  #withdraw(change: unknown): void {
    this.#pending.value = this.#pending.peek().filter((other) => other !== change);
  }

  #lock(action: () => Promise<void>): Promise<void> {
    return this.#store.lock(`settings-${this.#name}`, action);
  }

  /** The saved values, or the cause of the file's damage. */
  async #read(): Promise<Values | string> {
    const bytes = await this.#store.read(this.#path);
    if (!bytes) return new Map();
    const file = this.#path.join('/');
    let content: unknown;
    try {
      content = parseJson(decodeText(bytes, file), file);
    } catch (error) {
      if (error instanceof TextFileError) return error.message;
      throw error;
    }
    if (isRecord(content) && typeof content.format === 'number' && content.format > format) {
      const message = `${file} in ${this.#store.location} has format ${content.format}, from a newer release.`;
      throw new StorageError('newer-format', `${message} It is neither read nor changed.`);
    }
    if (isRecord(content) && content.format === format && isRecord(content.values)) {
      return new Map(Object.entries(content.values));
    }
    return `${file} is not of the form { "format": ${format}, "values": { … } }.`;
  }

  async #readOrSetAside(): Promise<Values> {
    const values = await this.#read();
    if (values instanceof Map) return values;
    const aside = ['settings', await freeName(this.#store, ['settings'], `${this.#name}.damaged.json`)];
    await this.#store.move(this.#path, aside);
    const message = `${values} The damaged file is kept as ${aside.join('/')} in ${this.#store.location}.`;
    this.#report(new StorageError('damaged', message));
    return new Map(this.#saved.peek());
  }
}
