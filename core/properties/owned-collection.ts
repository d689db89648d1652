import { ObservableCollection, type CollectionChange } from '../binding/observable-collection.ts';
import { hold, letGo } from './context.ts';
import type { DependencyObject } from './dependency-object.ts';
import { attachedProperty, property, type Property, type PropertyOptions } from './property.ts';
import { ValueError, type Class, type ValueType } from './value-type.ts';

export interface CollectionOptions<Target, Item> extends Pick<
  PropertyOptions<Target, unknown>,
  'affects' | 'contentChanged' | 'reference'
> {
  /** @internal As a property's. */
  deferred?: boolean;
  /** Runs after items have come or gone. */
  itemsChanged?(target: Target, change: CollectionChange<Item>, items: readonly Item[]): void;
  /** Throws for an item that cannot join, before anything changes. */
  check?(target: Target, item: Item): void;
  /** Cuts XAML text into the items that it stands for. */
  split?(text: string): unknown[];
  /** XAML white space between the items counts, as it does between inlines. */
  keepsSpaces?: boolean;
}

/** The value of a collection property. Its shareable items are held by its owner, as a property's value is. */
export class OwnedCollection<T> extends ObservableCollection<T> {
  readonly #owner: DependencyObject;
  readonly #property: Property;

  constructor(owner: DependencyObject, declaration: Property) {
    super();
    this.#owner = owner;
    this.#property = declaration;
  }

  /** @internal The items, not copied and not tracked by signal effects. */
  get all(): readonly T[] {
    return this.items;
  }

  /** @internal */
  holds(item: unknown): boolean {
    return this.items.includes(item as T);
  }

  override replaceRange(index: number, count: number, items: readonly T[]): T[] {
    const { items: itemType, check } = this.#options;
    const converted = items.map((item) => itemType!.convert(item) as T);
    const leaving = check && count > 0 ? new Set(this.items.slice(index, index + count)) : null;
    for (const item of converted) {
      if (item === null && itemType!.name !== 'Object') throw new ValueError(item, `an item of ${this.#property}`);
      if (!leaving?.has(item)) check?.(this.#owner, item);
    }
    return super.replaceRange(index, count, converted);
  }

  protected override onChanged(change: CollectionChange<T>): void {
    const owner = this.#owner;
    if (owner.surface && !this.#options.reference) {
      for (let at = 0; at < change.added; at++) hold(owner, this.items[change.index + at]);
      for (const item of change.oldItems) letGo(owner, item);
    }
    this.#options.itemsChanged?.(owner, change, this.items);
    owner.markStale(this.#property);
  }

  get #options(): CollectionOptions<DependencyObject, T> & { items?: ValueType<unknown> } {
    return this.#property.options;
  }
}

function declareCollection<Target extends DependencyObject, Item>(
  declare: typeof attachedProperty,
  owner: Class,
  name: string,
  items: ValueType<Item | null>,
  options: CollectionOptions<Target, Item>,
): Property<OwnedCollection<Item>> {
  const type: ValueType<unknown> = {
    name: `${items.name}[]`,
    initial: null,
    convert(value) {
      if (typeof value === 'string') return (options.split?.(value) ?? [value]).map(items.convert);
      return value == null ? [] : Symbol.iterator in Object(value) ? value : [items.convert(value)];
    },
  };
  const create = (target: DependencyObject): unknown => new OwnedCollection(target, declaration);
  const declaration: Property = declare(owner, name, type, { ...(options as object), items, create });
  return declaration as Property<OwnedCollection<Item>>;
}

/** Declares a property that holds a list, made on first use. */
export function collectionProperty<Target extends DependencyObject, Item>(
  owner: Class<Target>,
  name: string,
  items: ValueType<Item | null>,
  options: CollectionOptions<Target, NoInfer<Item>> = {},
): Property<OwnedCollection<Item>> {
  return declareCollection(property as typeof attachedProperty, owner, name, items, options);
}

export function attachedCollectionProperty<Item>(
  owner: Class,
  name: string,
  items: ValueType<Item | null>,
  options: CollectionOptions<DependencyObject, NoInfer<Item>> = {},
): Property<OwnedCollection<Item>> {
  return declareCollection(attachedProperty, owner, name, items, options);
}

const noItems: readonly never[] = [];

/** The items of a collection property, without making the collection for an object that has none. */
export function itemsOf<Item>(target: DependencyObject, declaration: Property<OwnedCollection<Item>>): readonly Item[] {
  const mayExist =
    target.precedenceOf(declaration) !== null || (declaration.options.deferred && target.extras?.deferred?.length);
  return mayExist ? target.getValue(declaration).all : noItems;
}
