import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { CharacterReceivedRoutedEventArgs, KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import type { FocusState } from '../../core/input/input-element.ts';
import { noModifiers, type KeyModifiers } from '../../core/input/raw-input.ts';
import type { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { anything, boolean, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { IndexRanges, type ItemIndexRange } from './index-ranges.ts';
import { indexAfter, type ItemsChange } from './item-source.ts';
import { runsDown } from './items-presenter.ts';
import { canVisit, indexForKey, TypeAhead } from './list-navigation.ts';
import { SelectedItems } from './selected-items.ts';
import { SelectorItem } from './selector-item.ts';
import { Selector, type SelectionChangedEventArgs } from './selector.ts';

const selectionMode = enumeration('ListViewSelectionMode', ['None', 'Single', 'Multiple', 'Extended']);
export type ListViewSelectionMode = ValueOf<typeof selectionMode>;

/** What list boxes, list views and grid views share: the selection modes, the keys, type-ahead and one tab stop. */
export abstract class MultiSelector extends Selector {
  static readonly selectionModeProperty = property(this, 'selectionMode', selectionMode, {
    default: 'Single',
    changed: (list) => list.onSelectionModeChanged(),
  });
  static readonly singleSelectionFollowsFocusProperty = property(this, 'singleSelectionFollowsFocus', boolean, {
    default: true,
  });
  static readonly selectedItemsProperty = property(this, 'selectedItems', anything, {
    read: (list) => list.#selectedItems,
  });

  /** `Multiple` toggles an item with each click. `Extended` needs Control or Shift to select more than one. */
  declare selectionMode: ListViewSelectionMode;
  /** In `Single` mode, the arrow keys select the item that they move to. */
  declare singleSelectionFollowsFocus: boolean;
  declare readonly selectedItems: SelectedItems;

  readonly #selectedItems = new SelectedItems(this, (indexes, selected) => this.#change(indexes, selected));
  readonly #typeAhead = new TypeAhead();
  /** The item that has the focus, or would get it. */
  #current = -1;
  /** Where a range that Shift selects starts. */
  #anchor = -1;
  /** How the focus was held by an item that has just been removed. */
  #lostFocus: FocusState = 'Unfocused';

  get selectedRanges(): readonly ItemIndexRange[] {
    return this.selectedIndexes.ranges;
  }

  /** Does nothing unless several items can be selected. */
  selectAll(): void {
    if (this.canSelectMultiple) this.select(IndexRanges.span(0, this.itemCount));
  }

  selectRange({ firstIndex, length }: ItemIndexRange): void {
    this.#change(IndexRanges.span(firstIndex, length), true);
  }

  deselectRange({ firstIndex, length }: ItemIndexRange): void {
    this.#change(IndexRanges.span(firstIndex, length), false);
  }

  /** Gives the focus to the current item: the last that had it, or else the selected one, or else the first. */
  override focus(state: Exclude<FocusState, 'Unfocused'> = 'Programmatic'): boolean {
    const index = this.#current >= 0 ? this.#current : indexForKey(this, -1, 'Home');
    return (index >= 0 && this.focusIndex(index, state)) || super.focus(state);
  }

  /** @internal Scrolls to an item and gives it the focus. */
  focusIndex(index: number, state: Exclude<FocusState, 'Unfocused'> = 'Programmatic'): boolean {
    return this.realizeIndex(index)?.focus(state) ?? false;
  }

  override automationPeer(): AutomationPeer {
    const orientation = runsDown(this.itemsPanelRoot) ? 'vertical' : 'horizontal';
    if (this.selectionMode === 'None') return { role: 'list' };
    return { role: 'listbox', multiselectable: this.canSelectMultiple, orientation };
  }

  protected override get canSelectMultiple(): boolean {
    return this.selectionMode === 'Multiple' || this.selectionMode === 'Extended';
  }

  /** @internal */
  protected onSelectionModeChanged(): void {
    if (!this.canSelectMultiple && this.selection.size > (this.selectionMode === 'None' ? 0 : 1))
      this.select(IndexRanges.none);
    for (const { element } of this.generator.containers.realized.values()) {
      if (element instanceof SelectorItem) element.updateVisualStates();
    }
  }

  protected override onItemClicked(container: SelectorItem, modifiers: KeyModifiers): void {
    const index = this.indexFromContainer(container);
    const toggles = this.#isCommand(modifiers) || this.selectionMode === 'Multiple';
    if (index < 0 || this.selectionMode === 'None') return;
    if (modifiers.shift && this.canSelectMultiple) return this.#extendTo(index, toggles);
    this.#anchor = index;
    if (toggles) this.#change(IndexRanges.span(index), !this.selection.has(index));
    else this.select(IndexRanges.span(index));
  }

  protected override onSelectionChanged(args: SelectionChangedEventArgs): void {
    if (this.#focusedIndex() < 0 && this.selection.size === 1) this.#current = this.#anchor = this.selection.nth(0);
    this.#updateTabStop();
    super.onSelectionChanged(args);
  }

  protected override onItemsChanging(change: ItemsChange): void {
    const focused = this.#focusedIndex();
    if (focused >= 0 && indexAfter(change, focused) < 0) this.#lostFocus = this.surface!.focus.element!.focusState;
    const follow = (index: number): number => {
      const now = index < 0 ? index : indexAfter(change, index);
      return now >= 0 || index < 0
        ? now
        : Math.min(change.index + Math.min(index - change.index, change.added), this.itemCount - 1);
    };
    const isNewList = change.added === this.itemCount && this.#lostFocus === 'Unfocused';
    this.#current = isNewList && this.#current >= 0 ? indexAfter(change, this.#current) : follow(this.#current);
    this.#anchor = follow(this.#anchor);
  }

  protected override onContainersPlaced(): void {
    const state = this.#lostFocus;
    this.#lostFocus = 'Unfocused';
    if (state !== 'Unfocused' && !this.surface?.focus.element) this.containerFromIndex(this.#current)?.focus(state);
    this.#updateTabStop();
  }

  protected onGotFocus({ originalSource }: RoutedEventArgs): void {
    const index = this.generator.containers.indexAround(originalSource);
    if (index >= 0) this.#current = index;
    this.#updateTabStop();
  }

  protected override onItemKeyDown(container: SelectorItem, args: KeyRoutedEventArgs): void {
    const { key, modifiers } = args;
    const from = this.indexFromContainer(container);
    const isOwn = args.originalSource === container;
    if (modifiers.menu || (key === 'Space' && this.#typeAhead.isTyping(this))) return;
    if (key === 'A' && this.#isCommand(modifiers)) {
      args.handled = this.canSelectMultiple;
      this.selectAll();
    } else if (key === 'Space' || key === 'Enter') {
      args.handled = isOwn;
      if (isOwn) this.onItemClicked(container, modifiers);
    } else {
      const to = indexForKey(this, from, key);
      args.handled = to >= 0;
      if (to >= 0) this.#moveTo(from, to, modifiers);
    }
  }

  protected onCharacterReceived(args: CharacterReceivedRoutedEventArgs): void {
    const from = this.indexFromContainer(args.originalSource);
    const to = from < 0 ? -1 : this.#typeAhead.find(this, from, args.character);
    args.handled = to >= 0;
    if (to >= 0) this.#moveTo(from, to, noModifiers);
  }

  #moveTo(from: number, to: number, modifiers: KeyModifiers): void {
    const keepsSelection = this.#isCommand(modifiers);
    if (!this.focusIndex(to, 'Keyboard')) return;
    if (modifiers.shift && this.canSelectMultiple) {
      if (this.#anchor < 0) this.#anchor = from;
      return this.#extendTo(to, keepsSelection || this.selectionMode === 'Multiple');
    }
    if (keepsSelection) return;
    this.#anchor = to;
    const follows =
      this.selectionMode === 'Single' ? this.singleSelectionFollowsFocus : this.selectionMode === 'Extended';
    if (follows) this.select(IndexRanges.span(to));
  }

  #extendTo(index: number, keepsOthers: boolean): void {
    if (this.#anchor < 0) this.#anchor = index;
    const range = IndexRanges.span(Math.min(index, this.#anchor), Math.abs(index - this.#anchor) + 1);
    this.select(keepsOthers ? this.selection.with(range) : range);
  }

  #change(indexes: IndexRanges, selected: boolean): void {
    if (!selected) this.select(this.selection.without(indexes));
    else if (this.canSelectMultiple) this.select(this.selection.with(indexes));
    else if (this.selectionMode === 'Single' && indexes.size > 0) this.select(IndexRanges.span(indexes.nth(0)));
  }

  #isCommand(modifiers: KeyModifiers): boolean {
    return this.surface?.host.appleKeys ? modifiers.windows : modifiers.control;
  }

  #focusedIndex(): number {
    return this.generator.containers.indexAround(this.surface?.focus.element ?? null);
  }

  /** Tab enters the list at the current item, or where that has scrolled away, at the first in view. */
  #updateTabStop(): void {
    const { realized } = this.generator.containers;
    const open = [...realized.keys()].filter((index) => canVisit(this, index));
    const stop = open.includes(this.#current) ? this.#current : open.reduce((a, b) => Math.min(a, b), Infinity);
    for (const [index, { element }] of realized) {
      if (element.valueUpTo(UIElement.isTabStopProperty, Precedence.theme) === (index === stop)) continue;
      element.storeValue(UIElement.isTabStopProperty, Precedence.theme, index === stop);
    }
  }
}
