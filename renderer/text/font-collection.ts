import { LibraryError, reasonOf } from '../library-error.ts';
import { LruCache } from '../lru-cache.ts';
import { bundledFamily, symbolEntries } from './bundled-fonts.ts';
import { type FaceSupply, openFontFile } from './font-file.ts';
import { fallbackFamilies, type FontEntry, observeRegistry, registeredFamily, wholeFont } from './font-registry.ts';
import { FontStack } from './font-stack.ts';
import { SystemFace, type SystemText } from './system-face.ts';
import { harfBuzzLibrary, type WorldText, worldTextLibrary } from './text-libraries.ts';
import type { FontRequest } from './text-style.ts';
import type { Typeface } from './typeface.ts';

export { type FontRegistration, registerFont } from './font-registry.ts';

/** What a host gives to text. URLs are `ms-appx:///…`, those of the bundled fonts, and those given to `registerFont`. */
export interface FontSource {
  load(url: string): Promise<Uint8Array>;
  /** Lets a layout be right the first time. Null leaves the URL to `load`. */
  loadSync?(url: string): Uint8Array | null;
  /** Draws what no font covers: a cluster, or a whole word so that its letters join. Null when the host cannot. */
  systemFallback?(text: string, font: FontRequest, rightToLeft: boolean): SystemText | null;
  /** Text that was laid out before this call is to be laid out again. Never called during a layout. */
  onArrival(): void;
  onProblem(code: 'missing-asset' | 'missing-glyph', message: string): void;
}

export type FontState = FaceSupply | 'loading' | 'failed';

const symbolFamilyName = /^(?:segoe (?:fluent icons|mdl2 assets)|symbols)$/i;
const maxMissingGlyphReports = 100;

/** The bundled files are the same for every host, so one fetch serves all collections. */
const bundledFiles = new Map<FontEntry, FaceSupply>();

/** The fonts of one window. It fetches a file when a text first needs it. */
export class FontCollection {
  /** Rises whenever layouts go out of date. */
  version = 0;
  /** Null when nothing is loading. It never rejects. */
  pending: Promise<unknown> | null = null;
  readonly #source: FontSource;
  readonly #states = new WeakMap<FontEntry, FontState>();
  readonly #entriesByUrl = new Map<string, FontEntry>();
  readonly #systemFaces = new LruCache<string, Typeface | null>(4000);
  readonly #missingGlyphs = new Set<string>();
  readonly #stopObserving = observeRegistry(this);
  #stacks = new LruCache<string, FontStack>(256);
  #lastStack: FontStack | null = null;
  #worldTextRequested = false;
  #registryChanged = false;
  #disposed = false;
  #isSecret = false;

  constructor(source: FontSource) {
    this.#source = source;
  }

  /** Resolves when text can be laid out. Rejects when HarfBuzz or the default font cannot be loaded. */
  async ready(): Promise<void> {
    const regular = bundledFamily()[0];
    const url = regular.source as string;
    try {
      const [bytes] = await Promise.all([
        bundledFiles.has(regular) ? null : (this.#source.loadSync?.(url) ?? this.#source.load(url)),
        harfBuzzLibrary.load(),
        this.#source.loadSync && worldTextLibrary.load(),
      ]);
      if (bytes) bundledFiles.set(regular, await openFontFile(bytes, regular.family));
    } catch (cause) {
      throw new LibraryError(`Text cannot start without HarfBuzz and ${url}`, cause);
    }
  }

  /** Ends the calls to the source's `onArrival` and `onProblem`. */
  dispose(): void {
    this.#disposed = true;
    this.#stopObserving();
  }

  /** The faces that serve a style. It is valid until `version` rises. */
  stackFor({ fontFamily, fontWeight, fontWidth = 100, italic }: FontRequest): FontStack {
    const last = this.#lastStack;
    const isSame = last?.fontFamily === fontFamily && last.fontWeight === fontWeight && last.italic === italic;
    if (isSame && last.fontWidth === fontWidth) return last;
    const key = `${fontWeight}${italic}${fontWidth} ${fontFamily}`;
    return (this.#lastStack =
      this.#stacks.get(key) ??
      this.#stacks.add(
        key,
        new FontStack(this, { fontFamily, fontWeight, fontWidth, italic }, this.#families(fontFamily)),
      ));
  }

  /** Undefined for a file that nothing has asked for yet. */
  stateOf(entry: FontEntry): FontState | undefined {
    return bundledFiles.get(entry) ?? this.#states.get(entry);
  }

  /** Starts loading the file if nothing has. */
  request(entry: FontEntry): FontState {
    const state = this.stateOf(entry);
    if (state) return state;
    const { source, family } = entry;
    const settle = (result: FontState): FontState => {
      this.#states.set(entry, result);
      if (typeof result === 'object' && bundledFamily().includes(entry)) bundledFiles.set(entry, result);
      return result;
    };
    const fail = (error: unknown): FontState => {
      const name = typeof source === 'string' ? source : `"${family}"`;
      this.#report('missing-asset', `The font ${name} cannot be used: ${reasonOf(error)}.`);
      return settle('failed');
    };
    try {
      const file = this.#open(entry);
      if (!(file instanceof Promise)) return settle(file);
      this.#track(file.then(settle, fail));
      return settle('loading');
    } catch (error) {
      return fail(error);
    }
  }

  /** The rules for text beyond plain Latin, or null while they load. */
  worldText(): WorldText | null {
    if (!worldTextLibrary.module && !this.#worldTextRequested) {
      this.#worldTextRequested = true;
      const fail = (error: unknown): void =>
        this.#report('missing-asset', `The script for non-Latin text did not load: ${reasonOf(error)}.`);
      this.#track(worldTextLibrary.load().catch(fail));
    }
    return worldTextLibrary.module;
  }

  /** Runs a layout whose characters must reach no report. */
  inSecret<T>(layOut: () => T): T {
    this.#isSecret = true;
    try {
      return layOut();
    } finally {
      this.#isSecret = false;
    }
  }

  /** The host's drawing of a text that no font covers. Reports the text when the host has none. */
  systemFace(text: string, font: FontRequest, rightToLeft: boolean): Typeface | null {
    const key = `${font.fontWeight}${font.italic}${rightToLeft}${font.fontFamily}\n${text}`;
    const known = this.#systemFaces.get(key);
    if (known !== undefined) return known;
    const drawn = this.#source.systemFallback?.(text, font, rightToLeft);
    if (!drawn && this.#isSecret) return null;
    if (!drawn && !this.#missingGlyphs.has(text) && this.#missingGlyphs.size < maxMissingGlyphReports) {
      this.#missingGlyphs.add(text);
      const code = text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      this.#report(
        'missing-glyph',
        `No font has "${text}" (U+${code}). Add one with registerFont({ fallback: true }).`,
      );
    }
    return this.#systemFaces.add(key, drawn ? new SystemFace(drawn) : null);
  }

  /** Called by the registry. Many registrations in a row make one arrival. */
  fontsChanged(): void {
    if (!this.#lastStack && this.version === 0) return;
    this.#outdateLayouts();
    if (this.#registryChanged) return;
    this.#registryChanged = true;
    this.#track(Promise.resolve().then(() => (this.#registryChanged = false)));
  }

  #families(fontFamily: string): (readonly FontEntry[])[] {
    const named = fontFamily.split(',').map((part) => {
      const name = part.trim().replace(/^(['"])(.*)\1$/, '$2');
      const file = /^(.*\.(?:[ot]t[fc]|woff2?)|.*[/\\].*?)(?:#(.*))?$/i.exec(name);
      if (file) return [this.#fileEntry(file[1], file[2] ?? '')];
      const family = registeredFamily(name);
      if (!family.length && symbolFamilyName.test(name)) return [symbolEntries.named];
      return !family.length && /^open sans$/i.test(name) ? bundledFamily() : family;
    });
    return [...named, bundledFamily(), ...fallbackFamilies(), [symbolEntries.fallback]];
  }

  #fileEntry(path: string, family: string): FontEntry {
    const url = /^[a-z][\w+.-]+:/i.test(path) ? path : `ms-appx:///${path.replaceAll('\\', '/').replace(/^\.?\//, '')}`;
    const key = `${url}#${family}`;
    if (!this.#entriesByUrl.has(key)) this.#entriesByUrl.set(key, wholeFont(family, url));
    return this.#entriesByUrl.get(key)!;
  }

  #open({ source, family }: FontEntry): FaceSupply | Promise<FaceSupply> {
    if (source instanceof Uint8Array) return openFontFile(source, family);
    if (typeof source === 'function') return source();
    if (typeof source !== 'string') return source;
    const bytes = this.#source.loadSync?.(source);
    return bytes ? openFontFile(bytes, family) : this.#source.load(source).then((got) => openFontFile(got, family));
  }

  #track(load: Promise<unknown>): void {
    const arrival = load.then(() => {
      this.#outdateLayouts();
      if (!this.#disposed) this.#source.onArrival();
    });
    const all = Promise.all([this.pending, arrival]).finally(() => {
      if (this.pending === all) this.pending = null;
    });
    this.pending = all;
  }

  #outdateLayouts(): void {
    this.version++;
    this.#stacks = new LruCache(256);
    this.#lastStack = null;
  }

  #report(code: 'missing-asset' | 'missing-glyph', message: string): void {
    if (!this.#disposed) this.#source.onProblem(code, message);
  }
}
