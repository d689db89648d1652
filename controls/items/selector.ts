import { signal } from '@preact/signals-core';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import type { KeyModifiers } from '../../core/input/raw-input.ts';
import { anything, numberType, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { IndexRanges, type ItemIndexRange } from './index-ranges.ts';
import { indexAfter, type ItemsChange } from './item-source.ts';
import { ItemsControl, valueAt } from './items-control.ts';
import { SelectorItem } from './selector-item.ts';

export interface SelectionChangedEventArgs {
  /** A long list of items is read from the source only when it is asked for. The ranges cost nothing. */
  readonly addedItems: readonly unknown[];
  readonly removedItems: readonly unknown[];
  readonly addedRanges: readonly ItemIndexRange[];
  readonly removedRanges: readonly ItemIndexRange[];
}

/** Up to this many selected items are read one by one without being asked for. */
const fewItems = 1000;

function itemsIn(indexes: IndexRanges, at: (index: number) => unknown): () => readonly unknown[] {
  let items = indexes.size <= fewItems ? Array.from(indexes, at) : null;
  return () => (items ??= Array.from(indexes, at));
}

const indexOrNone = numberType('Int32', 'an index, or -1 for none', (n) => Number.isInteger(n) && n >= -1);

/** An items control with a selection. What is selected before its item exists is selected when the item arrives. */
export abstract class Selector extends ItemsControl {
  static readonly selectedIndexProperty: Property<number> = property(this, 'selectedIndex', indexOrNone, {
    default: -1,
    changed: (selector) => selector.#ask(Selector.selectedIndexProperty),
  });
  static readonly selectedItemProperty: Property<unknown> = property(this, 'selectedItem', anything, {
    reference: true,
    changed: (selector) => selector.#ask(Selector.selectedItemProperty),
  });
  static readonly selectedValueProperty: Property<unknown> = property(this, 'selectedValue', anything, {
    reference: true,
    changed: (selector) => selector.#ask(Selector.selectedValueProperty),
  });
  static readonly selectedValuePathProperty = property(this, 'selectedValuePath', string, {
    changed: (selector) => (selector.#waiting ? selector.#ask(selector.#waiting) : selector.#publish()),
  });
  static readonly selectionChangedEvent = event<SelectionChangedEventArgs>(this, 'selectionChanged');

  /** -1 for none. Of several, the one that was selected first. */
  declare selectedIndex: number;
  declare selectedItem: unknown;
  /** What `selectedValuePath` reaches on the selected item. */
  declare selectedValue: unknown;
  declare selectedValuePath: string;
  declare readonly selectionChanged: TypedEvent<this, SelectionChangedEventArgs>;

  readonly #selection = signal(IndexRanges.none);
  #primary = -1;
  #primaryItem: unknown = null;
  /** The property whose value names an item that is not there yet. */
  #waiting: Property | null = null;
  /** What it is writing to its own properties, which is then no request. */
  #publishing: readonly [Property, unknown] | null = null;
  #publishedContext: unknown = null;

  /** @internal The selected indexes. A signal effect that reads them runs again when they change. */
  get selectedIndexes(): IndexRanges {
    return this.#selection.value;
  }

  /** @internal */
  protected get selection(): IndexRanges {
    return this.#selection.peek();
  }

  /** @internal Whether an item's `isSelected` adds to the selection, and does not replace it. */
  protected get canSelectMultiple(): boolean {
    return false;
  }

  /** @internal Replaces the selection, through any two-way bindings. */
  protected select(indexes: IndexRanges): void {
    this.#waiting = null;
    this.#commit(indexes.within(0, this.itemCount));
  }

  /** @internal A container was clicked or tapped. */
  protected onItemClicked(container: SelectorItem, _modifiers: KeyModifiers): void {
    this.select(IndexRanges.span(this.indexFromContainer(container)));
  }

  /** @internal A key has reached a container. It comes here before a scroller in the template would take it. */
  protected onItemKeyDown(_container: SelectorItem, _args: KeyRoutedEventArgs): void {}

  /** @internal Runs before the event is raised. */
  protected onSelectionChanged(_args: SelectionChangedEventArgs): void {}

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    if (!(container instanceof SelectorItem)) return super.prepareContainerForItemOverride(container, item);
    const index = this.indexFromContainer(container);
    super.prepareContainerForItemOverride(container, item);
    const binding = container.expressions.find((each) => each.property === SelectorItem.isSelectedProperty);

    // A style's binding speaks for the new item, and must not stay hidden by what was set for the last.
    if (binding && binding.precedence < Precedence.local) container.clearValue(SelectorItem.isSelectedProperty);
    if (!binding || !(binding.isTwoWay || container.isSelected)) show(container, this.selection.has(index));
    container.selector = this;
    if (binding) this.onContainerSelectedChanged(container, container.isSelected);
  }

  protected override clearContainerForItemOverride(container: UIElement, item: unknown): void {
    if (container instanceof SelectorItem && container !== item) container.selector = null;
    super.clearContainerForItemOverride(container, item);
  }

  protected override onItemsChanged(change: ItemsChange): void {
    const { kept, lost } = this.selection.after(change);
    this.#selection.value = kept;
    if (this.#primary >= 0) this.#primary = indexAfter(change, this.#primary);
    const wanted = this.#adoptOwnContainers(change, kept);
    const asked = this.#waiting ?? this.#rebind();
    const index = asked ? this.#indexNamedBy(asked) : -1;
    this.#waiting = index < 0 && asked && !this.#namesNothing(asked) ? asked : null;
    this.#commit(index < 0 ? wanted : IndexRanges.span(index), lost, change);
  }

  protected override indexesToRemember(): number[] {
    return super.indexesToRemember().concat(this.selection.size <= fewItems ? [...this.selection] : []);
  }

  /** @internal */
  protected onContainerSelectedChanged(container: SelectorItem, isSelected: boolean): void {
    const realized = this.indexFromContainer(container);
    const index = realized >= 0 ? realized : this.indexOfItem(container);
    if (index < 0 || this.selection.has(index) === isSelected) return;
    const one = IndexRanges.span(index);
    this.select(!isSelected ? this.selection.without(one) : this.canSelectMultiple ? this.selection.with(one) : one);
  }

  /** Items that are containers count from the moment that they are added, realized or not. */
  #adoptOwnContainers(change: ItemsChange, selection: IndexRanges): IndexRanges {
    for (let index = change.index; index < change.index + Math.min(change.removed, fewItems); index++) {
      const item = this.itemsSource === null && change.oldAt(index);
      if (item instanceof SelectorItem) item.selector = null;
    }
    for (let index = change.index; this.itemsSource === null && index < change.index + change.added; index++) {
      const item = this.itemAt(index);
      if (!(item instanceof SelectorItem)) continue;
      item.selector = this;
      if (item.isSelected)
        selection = this.canSelectMultiple ? selection.with(IndexRanges.span(index)) : IndexRanges.span(index);
    }
    return selection;
  }

  /** New items may come from a new data context, whose own selection must be read before the old one is written to it. */
  #rebind(): Property | null {
    if (this.dataContext === this.#publishedContext) return null;
    const bound = this.expressions.find((each) => selectionProperties().includes(each.property));
    bound?.refresh('data-context');
    return bound?.property ?? null;
  }

  #namesNothing(asked: Property): boolean {
    return this.getValue(asked) === asked.defaultValue;
  }

  #indexNamedBy(asked: Property): number {
    if (this.#namesNothing(asked)) return -1;
    const value = this.getValue(asked);
    if (asked === Selector.selectedIndexProperty) return (value as number) < this.itemCount ? (value as number) : -1;
    if (asked === Selector.selectedItemProperty || !this.selectedValuePath) return this.indexOfItem(value);
    for (let index = 0; index < this.itemCount; index++) {
      if (valueAt(this.itemAt(index), this.selectedValuePath) === value) return index;
    }
    return -1;
  }

  #ask(asked: Property): void {
    if (this.#publishing?.[0] === asked && Object.is(this.#publishing[1], this.getValue(asked))) return;
    const index = this.#indexNamedBy(asked);
    this.#waiting = index < 0 && !this.#namesNothing(asked) ? asked : null;
    this.#commit(IndexRanges.span(index));
  }

  /** `lost` are former indexes of selected items that `change` took away. */
  #commit(next: IndexRanges, lost = IndexRanges.none, change?: ItemsChange): void {
    const [added, removed] = [next.without(this.selection), this.selection.without(next)];
    const at = (index: number): unknown => this.itemAt(index);
    const [gained, dropped] = [itemsIn(added, at), itemsIn(removed, at)];
    const gone = itemsIn(lost, (index) => change!.oldAt(index));
    if (!next.has(this.#primary)) {
      this.#primary = next.nth(0);
      this.#primaryItem = this.itemAt(this.#primary);
    }
    this.#selection.value = next;
    for (const index of [...this.generator.containers.realized.keys(), ...this.#ownIndexes(added.with(removed))]) {
      const container = this.containerFromIndex(index) ?? this.itemAt(index);
      if (container instanceof SelectorItem) show(container, this.selection.has(index));
    }
    this.#publish();
    if (added.size + removed.size + lost.size === 0) return;
    const args = {
      addedRanges: added.ranges,
      removedRanges: removed.ranges.concat(lost.ranges),
      get addedItems() {
        return gained();
      },
      get removedItems() {
        return dropped().concat(gone());
      },
    };
    this.onSelectionChanged(args);
    this.raiseEvent(Selector.selectionChangedEvent, args);
  }

  #ownIndexes(indexes: IndexRanges): Iterable<number> {
    return this.itemsSource === null ? indexes : [];
  }

  /** Each value is worked out as it is written, because a binding's source may answer with another selection. */
  #publish(): void {
    this.#publishedContext = this.dataContext;
    selectionProperties().forEach((each, at) => {
      const item = this.#primary < 0 ? null : this.#primaryItem;
      const value = at === 0 ? this.#primary : at === 1 ? item : valueAt(item, this.selectedValuePath);
      if (each === this.#waiting || Object.is(this.getValue(each), value)) return;
      const outer = this.#publishing;
      this.#publishing = [each, value];
      try {
        this.setCurrentValue(each, value);
      } finally {
        this.#publishing = outer;
      }
    });
  }
}

function selectionProperties(): Property[] {
  return [Selector.selectedIndexProperty, Selector.selectedItemProperty, Selector.selectedValueProperty];
}

function show(container: SelectorItem, isSelected: boolean): void {
  if (container.isSelected !== isSelected) container.setCurrentValue(SelectorItem.isSelectedProperty, isSelected);
}
