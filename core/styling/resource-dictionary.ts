import { diagnostic, limits, XamlError } from '../markup/diagnostic.ts';
import { instanceOf } from '../properties/basic-types.ts';
import { hold, letGo } from '../properties/context.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../properties/owned-collection.ts';
import { property } from '../properties/property.ts';
import { unset } from '../properties/value-store.ts';
import type { ValueType } from '../properties/value-type.ts';
import { findSystemResource } from './system-resources.ts';
import { actualThemeProperty, type Theme } from './theme.ts';

/** An entry that is built when it is first asked for. */
export class LazyResource {
  readonly build: () => unknown;
  building = false;
  /** Its markup has a fault, which has been reported. */
  failed = false;

  constructor(build: () => unknown) {
    this.build = build;
  }
}

/** The dictionaries around a place in markup, the innermost first. */
export interface DictionaryChain {
  readonly dictionary: ResourceDictionary;
  readonly outer: DictionaryChain | null;
}

/** An entry that stands for another key, which is looked up in its place. */
export class ResourceAlias {
  readonly key: unknown;
  readonly written: DictionaryChain | null;

  constructor(key: unknown, written: DictionaryChain | null = null) {
    this.key = key;
    this.written = written;
  }
}

/** One lookup's theme, and what it met on its way. */
export interface ResourceSearch {
  readonly theme: Theme;
  highContrast?: boolean;
  /** The answer came from a theme dictionary. */
  themed?: boolean;
  /** An entry with the key was passed over because it is being built. */
  circular?: boolean;
  /** An entry with the key could not be built. */
  failed?: boolean;
}

export const dictionaryType: ValueType<ResourceDictionary | null> = instanceOf(
  'ResourceDictionary',
  () => ResourceDictionary,
);

function heldFor(entry: unknown): DependencyObject | null {
  return entry instanceof DependencyObject ? (entry.resourceLink ?? entry) : null;
}

/** Values by key. A key is a name, or a class for that class's implicit style. */
export class ResourceDictionary extends DependencyObject {
  static readonly mergedDictionariesProperty = collectionProperty(this, 'mergedDictionaries', dictionaryType, {
    check(dictionary, merged) {
      if (merged.includes(dictionary))
        throw new XamlError(diagnostic('limit', 'A dictionary cannot merge itself.', null));
    },
  });
  static readonly themeDictionariesProperty = property(this, 'themeDictionaries', dictionaryType, {
    create: () => new ResourceDictionary(),
  });

  /** Searched after its own entries, the last first. */
  declare readonly mergedDictionaries: OwnedCollection<ResourceDictionary>;
  /** Dictionaries under the keys `Light`, `Dark`, `HighContrast` and `Default`, searched last. */
  declare readonly themeDictionaries: ResourceDictionary;

  readonly #entries = new Map<unknown, unknown>();

  constructor(init?: Init<ResourceDictionary>) {
    super();
    this.initialize(init);
  }

  /** Of its own entries. */
  keys(): IterableIterator<unknown> {
    return this.#entries.keys();
  }

  has(key: unknown): boolean {
    return this.#entries.has(key);
  }

  /** Also searches the merged dictionaries, those of a theme and the built-in resources. Undefined when none has it. */
  get<T = unknown>(key: unknown, theme: Theme = this.getValue(actualThemeProperty)): T | undefined {
    const search = { theme, highContrast: this.surface?.highContrast };
    let found: unknown = new ResourceAlias(key);
    for (let step = 0; found instanceof ResourceAlias && step < limits.resourceAliases; step++) {
      const alias: ResourceAlias = found;
      found = this.lookUp(alias.key, search);
      for (let link = alias.written; link && found === unset; link = link.outer) {
        found = link.dictionary.lookUp(alias.key, search);
      }
      if (found === unset) found = findSystemResource(alias.key, search);
    }
    return found === unset || found instanceof ResourceAlias ? undefined : (found as T);
  }

  /** `{ThemeResource}` references and implicit styles follow the change. */
  set(key: unknown, value: unknown): this {
    const old = this.#entries.get(key);
    this.#put(key, value);
    if (this.surface) letGo(this, heldFor(old));
    this.markStale(null);
    return this;
  }

  delete(key: unknown): boolean {
    if (this.surface) letGo(this, heldFor(this.#entries.get(key)));
    const existed = this.#entries.delete(key);
    if (existed) this.markStale(null);
    return existed;
  }

  /** @internal `unset` when nothing has the key. */
  lookUp(key: unknown, search: ResourceSearch): unknown {
    const own = this.#own(key, search);
    if (own !== unset || this.storedValues[0] === undefined) return own;
    const merged = itemsOf(this, ResourceDictionary.mergedDictionariesProperty);
    for (let at = merged.length - 1; at >= 0; at--) {
      const found = merged[at].lookUp(key, search);
      if (found !== unset) return found;
    }
    const themed = this.#themeDictionary(search);
    const found = themed instanceof ResourceDictionary ? themed.lookUp(key, search) : unset;
    if (found !== unset) search.themed = true;
    return found;
  }

  /** @internal Every key that a lookup could find here, in any theme. */
  *allKeys(): Generator<unknown> {
    yield* this.keys();
    for (const inner of this.#inner()) yield* inner.allKeys();
  }

  /** @internal */
  includes(other: ResourceDictionary): boolean {
    return this === other || this.#inner().some((inner) => inner.includes(other));
  }

  override forEachExtraHeld(visit: (held: DependencyObject) => void): void {
    for (const entry of this.#entries.values()) {
      const held = heldFor(entry);
      if (held?.isShareable) visit(held);
    }
  }

  /** A change inside an entry reaches those who hold the entry. Only a change of keys concerns this one's holders. */
  override onHeldChanged(held: DependencyObject): void {
    if (held instanceof ResourceDictionary) this.markStale(null);
  }

  get #themes(): ResourceDictionary | null {
    return this.precedenceOf(ResourceDictionary.themeDictionariesProperty) === null ? null : this.themeDictionaries;
  }

  #themeDictionary({ theme, highContrast }: ResourceSearch): unknown {
    const themes = this.#themes;
    if (!themes) return null;
    const entries = themes.#entries;
    const contrast =
      highContrast &&
      (entries.get(theme === 'Dark' ? 'HighContrastBlack' : 'HighContrastWhite') ?? entries.get('HighContrast'));
    return contrast || (entries.get(theme) ?? entries.get('Default'));
  }

  #inner(): ResourceDictionary[] {
    const themes = this.#themes ? this.#themes.#entries.values() : [];
    const merged = itemsOf(this, ResourceDictionary.mergedDictionariesProperty);
    return [...merged, ...themes].filter((inner) => inner instanceof ResourceDictionary);
  }

  #own(key: unknown, search: ResourceSearch): unknown {
    const entry = this.#entries.get(key);
    if (entry === undefined) return unset;
    if (!(entry instanceof LazyResource)) return entry;
    // A style may be based on the outer one with its own key, so an entry does not find itself.
    if (entry.building) {
      search.circular = true;
      return unset;
    }
    entry.building = true;
    try {
      const value = entry.failed ? unset : entry.build();
      if (value === unset) search.failed = entry.failed = true;
      else this.#put(key, value);
      return value;
    } finally {
      entry.building = false;
    }
  }

  #put(key: unknown, value: unknown): void {
    this.#entries.set(key, value ?? null);
    if (this.surface) hold(this, heldFor(value));
  }
}
