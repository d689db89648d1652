import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { decodeText } from '../../markup/decode-text.ts';
import type { Surface } from '../../tree/surface.ts';
import type { HostFeature } from '../hosting/host-builder.ts';
import { WindowLink } from '../hosting/in-window.ts';
import { consoleLog, type Logger } from '../hosting/log.ts';
import { type FileSource, readFile } from '../storage/file-store.ts';
import type { SettingsContainer } from '../storage/settings-container.ts';
import { applicationDataOf } from '../storage/storage-feature.ts';
import { splitPath } from '../storage/storage-path.ts';
import { directionOf, matchingCultures, parseCulture } from './culture.ts';
import { parseJsonStrings, parseResw, type StringEntry } from './string-files.ts';

export interface LocalizationOptions {
  /** The cultures that have a folder of strings. The first is the default, which every other falls back to. */
  readonly cultures: readonly string[];
  /** The default is "Strings". */
  readonly folder?: string;
  /** Files besides Resources, without extension. Their strings are named "/File/Name". */
  readonly files?: readonly string[];
}

interface LocalizerSources {
  readonly appPackage: FileSource;
  /** The user's languages, best first. */
  readonly languages: readonly string[];
  /** Where the choice of culture is remembered. */
  readonly settings?: SettingsContainer;
  readonly log?: Logger;
}

/** One culture's strings with their fallbacks, by {@link lookupKey}. */
interface Catalog {
  readonly culture: string;
  readonly strings: ReadonlyMap<string, string>;
  readonly properties: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

/** The app's strings in the current culture. A binding or effect that reads one follows a change of culture. */
export class Localizer {
  readonly cultures: readonly string[];
  readonly #options: LocalizationOptions;
  readonly #sources: LocalizerSources;
  readonly #log: Logger;
  readonly #loaded = new Map<string, StringEntry[]>();
  readonly #reported = new Set<string>();
  readonly #catalog = signal<Catalog>({ culture: '', strings: new Map(), properties: new Map() });
  #switches = 0;

  /** One of {@link cultures}. */
  readonly culture: ReadonlySignal<string> = computed(() => this.#catalog.value.culture);
  /** The value for the root element's FlowDirection. */
  readonly direction: ReadonlySignal<'LeftToRight' | 'RightToLeft'> = computed(() => directionOf(this.culture.value));

  /** @internal */
  private constructor(options: LocalizationOptions, sources: LocalizerSources) {
    if (options.cultures.length === 0) throw new TypeError('Localization needs at least one culture.');
    options.cultures.forEach(checkCulture);
    this.cultures = options.cultures;
    this.#options = options;
    this.#sources = sources;
    this.#log = sources.log ?? consoleLog('Skaml.Localization');
  }

  /** @internal Starts in the remembered culture, or else in the first of the user's languages that the app has. */
  static async load(options: LocalizationOptions, sources: LocalizerSources): Promise<Localizer> {
    const localizer = new Localizer(options, sources);
    const remembered = sources.settings?.get('culture');
    const wanted = typeof remembered === 'string' ? [remembered, ...sources.languages] : sources.languages;
    localizer.#catalog.value = await localizer.#catalogFor(wanted);
    return localizer;
  }

  /** Switches to the nearest culture that the app has, and remembers it. Undefined follows the system again. */
  async setCulture(culture: string | undefined): Promise<void> {
    if (culture !== undefined) checkCulture(culture);
    const turn = ++this.#switches;
    const catalog = await this.#catalogFor(culture === undefined ? this.#sources.languages : [culture]);
    if (turn !== this.#switches) return;
    this.#catalog.value = catalog;
    await this.#sources.settings?.set('culture', culture);
  }

  /** The string, or undefined. "Save/Content" and "save.content" name the same one. */
  find(name: string): string | undefined {
    return this.#catalog.value.strings.get(lookupKey(name));
  }

  /** The string with `{0}`, `{1}`… filled in. A missing one is logged once, and shows as its name. */
  getString(name: string, ...values: unknown[]): string {
    const text = this.find(name);
    if (text === undefined && !this.#reported.has(name)) {
      this.#reported.add(name);
      this.#log.warn('There is no string "{name}" for {culture}.', { name, culture: this.culture.peek() });
    }
    if (text === undefined || values.length === 0) return text ?? name;
    const locale = parseCulture(this.culture.value);
    return text.replace(/\{\{|\}\}|\{(\d+)\}/g, (match, index: string | undefined) => {
      if (index === undefined) return match[0];
      const value = Number(index) < values.length ? values[Number(index)] : match;
      if (typeof value === 'number')
        return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 });
      return value instanceof Date ? value.toLocaleString(locale) : String(value ?? '');
    });
  }

  /** What an x:Uid sets: each member's name as XAML writes it ("Text", "ToolTipService.ToolTip") and its text. */
  propertiesFor(uid: string): ReadonlyMap<string, string> {
    return this.#catalog.value.properties.get(lookupKey(uid)) ?? new Map();
  }

  async #catalogFor(wanted: readonly string[]): Promise<Catalog> {
    const matches = wanted.map((each) => matchingCultures(each, this.cultures)).find((found) => found.length > 0) ?? [];
    const chain = [...new Set([...matches, ...matchingCultures(this.cultures[0], this.cultures)])];
    const entries = await Promise.all(chain.map((culture) => this.#entriesOf(culture)));
    const strings = new Map<string, string>();
    const properties = new Map<string, Map<string, string>>();
    for (const [name, value] of entries.flat()) {
      const key = lookupKey(name);
      if (strings.has(key)) continue;
      strings.set(key, value);
      const [, uid, member] = /^([^.]+)\.(.+)$/.exec(withoutNamespace(name)) ?? [];
      if (member) properties.set(lookupKey(uid), (properties.get(lookupKey(uid)) ?? new Map()).set(member, value));
    }
    return { culture: chain[0], strings, properties };
  }

  async #entriesOf(culture: string): Promise<StringEntry[]> {
    const known = this.#loaded.get(culture);
    if (known) return known;
    const { folder = 'Strings', files = [] } = this.#options;
    const tables = await Promise.all(
      ['Resources', ...files].map(async (file) => {
        const entries = await this.#readTable(`${folder}/${culture}/${file}`);
        return entries?.map(([name, value]): StringEntry => [`/${file}/${name}`, value]);
      }),
    );
    if (tables.every((table) => !table)) {
      throw new Error(
        `${folder}/${culture} has no Resources.resw or Resources.json in ${this.#sources.appPackage.location}.`,
      );
    }
    const entries = tables.flatMap((table) => table ?? []);
    this.#loaded.set(culture, entries);
    return entries;
  }

  async #readTable(stem: string): Promise<StringEntry[] | undefined> {
    for (const [extension, parse] of Object.entries({ resw: parseResw, json: parseJsonStrings })) {
      const file = `${stem}.${extension}`;
      const bytes = await readFile(this.#sources.appPackage, splitPath(file));
      if (bytes) return parse(decodeText(bytes, file), file);
    }
    return undefined;
  }
}

function checkCulture(culture: string): void {
  if (!parseCulture(culture))
    throw new TypeError(`"${culture}" is not a culture. Write a tag such as "fr" or "pt-BR".`);
}

function withoutNamespace(name: string): string {
  return name.replace(/\[using:[^\]]*\]/i, '');
}

function lookupKey(name: string): string {
  const path = withoutNamespace(name).replace(/^ms-resource:(\/\/)?/i, '');
  return (path.startsWith('/') ? path : `/Resources/${path}`).replaceAll('.', '/').toLowerCase();
}

/** Registers a {@link Localizer} over the package's `Strings/<culture>/Resources.resw` or `.json`. */
export function localization(options: LocalizationOptions): HostFeature {
  return async (context) => {
    const { appPackage, languages } = context.platform;
    const settings = await (await applicationDataOf(context)).openSettings('preferences');
    const log = context.log('Skaml.Localization');
    const localizer = await Localizer.load(options, { appPackage, languages, settings, log });
    context.services.addInstance(Localizer, localizer).addInstance(WindowLink, (surface) => follow(surface, localizer));
  };
}

function follow({ application, root }: Surface, localizer: Localizer): () => void {
  if (!application) throw new Error('x:Uid needs an Application. Add an App.xaml, or make one before the window.');
  application.localizer = localizer;
  return localizer.culture.subscribe((culture) => {
    root.language = culture;
    root.flowDirection = directionOf(culture);
  });
}
