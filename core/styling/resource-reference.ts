import type { BuildContext } from '../markup/build-context.ts';
import { diagnostic, MarkupFault } from '../markup/diagnostic.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { Expression, ValueSource, type RefreshCause } from '../properties/expression.ts';
import { suggestion } from '../properties/names.ts';
import type { Property } from '../properties/property.ts';
import { unset, type Precedence } from '../properties/value-store.ts';
import { findResource, visibleKeys, type DictionaryChain, type ResourceQuery } from './resource-lookup.ts';
import { actualThemeProperty, type Theme } from './theme.ts';

function missing(key: unknown, query: ResourceQuery): MarkupFault {
  if (query.circular)
    return new MarkupFault('limit', `The resource "${key}" refers to itself, directly or through others.`);
  return new MarkupFault(
    'unknown-resource',
    `No resource has the key "${key}".${suggestion(`${key}`, visibleKeys(query))}`,
  );
}

/** `{ThemeResource}`: follows the theme and the resources of wherever its target is. */
export class ThemeResource extends ValueSource {
  /** @internal */
  static readonly positionalMembers = ['resourceKey'];

  resourceKey: unknown;
  /** @internal */
  written: DictionaryChain | null = null;
  /** @internal Inside a theme dictionary, that dictionary's theme. */
  fixedTheme: Theme | null = null;
  /** @internal Keeps the value that it finds when its target first enters a window. */
  once = false;
  /** @internal What the key gave when the markup was loaded. */
  loadedValue: unknown = unset;

  constructor(resourceKey?: unknown) {
    super();
    this.resourceKey = resourceKey;
  }

  /** @internal */
  provideValue(context: BuildContext): unknown {
    this.written = context.dictionaries;
    this.fixedTheme = context.theme;
    // The built-in templates are built often and name only keys that exist.
    if (!this.once && context.document.links.builtIn) return this;
    const query = context.resourceQuery();
    this.loadedValue = findResource(this.resourceKey, query);
    if (this.loadedValue === unset && query.failed) return unset;
    if (this.loadedValue === unset) throw missing(this.resourceKey, query);
    return this.once && (!query.themed || context.theme) ? this.loadedValue : this;
  }

  createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new ResourceExpression(this, target, property, precedence);
  }
}

/** `{StaticResource}`: looked up once. One that differs by theme waits to learn the theme of its target. */
export class StaticResource extends ThemeResource {
  override once = true;
}

class ResourceExpression extends Expression {
  readonly #source: ThemeResource;
  #settled = false;

  constructor(source: ThemeResource, target: DependencyObject, property: Property, precedence: Precedence) {
    super(target, property, precedence);
    this.#source = source;
  }

  get resourceKey(): unknown {
    return this.#source.resourceKey;
  }

  refresh(cause: RefreshCause): void {
    if (cause === 'data-context' || this.#settled) return;
    const { target } = this;
    const { resourceKey, written, fixedTheme, once, place, loadedValue } = this.#source;
    const query = {
      from: target,
      theme: fixedTheme ?? target.getValue(actualThemeProperty),
      written,
      writtenFirst: once,
    };
    const found = findResource(resourceKey, query);
    this.#settled = once && target.surface !== null;
    if (found === unset && loadedValue === unset) {
      const { code, message } = missing(resourceKey, query);
      target.surface?.report(diagnostic(code, message, place));
    }
    const fault = this.supply(found === unset ? loadedValue : found);
    if (fault)
      target.surface?.report(
        diagnostic(
          'bad-value',
          `The resource "${resourceKey}" does not suit ${this.property.xamlName}. ${fault.message}`,
          place,
        ),
      );
  }
}
