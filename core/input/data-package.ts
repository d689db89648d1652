import { StandardDataFormats } from './data-formats.ts';

export type DataPackageOperation = 'None' | 'Copy' | 'Move' | 'Link';

/** The part of a browser's `File` that every host can give. */
export interface DroppedFile {
  readonly name: string;
  /** The media type, if it is known. */
  readonly type: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
  text(): Promise<string>;
}

/** What is dragged or copied, for reading. */
export class DataPackageView {
  /** Anything that the app wants to pass along to itself. */
  readonly properties = new Map<string, unknown>();
  requestedOperation: DataPackageOperation = 'None';
  /** @internal Undefined stands for a value that a browser keeps back until the drop. */
  protected readonly formats: Map<string, unknown>;

  constructor(formats: Iterable<readonly [string, unknown]> = []) {
    this.formats = new Map(formats);
  }

  get availableFormats(): string[] {
    return [...this.formats.keys()];
  }

  contains(format: string): boolean {
    return this.formats.has(format);
  }

  async getDataAsync<T = unknown>(format: string): Promise<T> {
    const value = this.formats.get(format);
    if (value !== undefined) return value as T;
    if (this.contains(format))
      throw new Error('What is dragged in from another app can be read only once it is dropped.');
    throw new Error(`The data has no format "${format}". It has: ${this.availableFormats.join(', ') || 'none'}.`);
  }

  getTextAsync(): Promise<string> {
    return this.getDataAsync(StandardDataFormats.text);
  }

  getHtmlFormatAsync(): Promise<string> {
    return this.getDataAsync(StandardDataFormats.html);
  }

  getWebLinkAsync(): Promise<string> {
    return this.getDataAsync(StandardDataFormats.webLink);
  }

  getStorageItemsAsync(): Promise<readonly DroppedFile[]> {
    return this.getDataAsync(StandardDataFormats.storageItems);
  }
}

/** What is dragged or copied, in any number of formats. */
export class DataPackage extends DataPackageView {
  getView(): DataPackageView {
    return this;
  }

  setData(format: string, value: unknown): void {
    this.formats.set(format, value ?? null);
  }

  setText(text: string): void {
    this.setData(StandardDataFormats.text, text);
  }

  setHtmlFormat(html: string): void {
    this.setData(StandardDataFormats.html, html);
  }

  setWebLink(uri: string): void {
    this.setData(StandardDataFormats.webLink, uri);
  }

  setStorageItems(files: readonly DroppedFile[]): void {
    this.setData(StandardDataFormats.storageItems, files);
  }
}
