import type { LoadAction } from '../../core/animation/load-action.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { DataPackage, type DataPackageOperation } from '../../core/input/data-package.ts';
import type { DragStartingEventArgs } from '../../core/input/drag-args.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import type { KeyModifiers } from '../../core/input/raw-input.ts';
import { anything, boolean, enumeration, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property, share } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { ContentPhases, type ContainerContentChangingEventArgs } from './content-phases.ts';
import type { ListViewItemPresenter } from './item-presenters.ts';
import { ItemReorder } from './item-reorder.ts';
import { ItemsPresenter } from './items-presenter.ts';
import { indexForKey } from './list-navigation.ts';
import styles from './list-template.xaml';
import { MultiSelector } from './multi-selector.ts';
import { SelectorItem } from './selector-item.ts';

export interface ItemClickEventArgs {
  readonly clickedItem: unknown;
}

export interface DragItemsStartingEventArgs {
  readonly items: readonly unknown[];
  /** What a drop elsewhere receives. */
  readonly data: DataPackage;
  cancel: boolean;
}

export interface DragItemsCompletedEventArgs {
  readonly items: readonly unknown[];
  readonly dropResult: DataPackageOperation;
}

const loadingTrigger = enumeration('IncrementalLoadingTrigger', ['Edge', 'None']);

/** A selectable list with a header and a footer, item clicks, reordering, and loading as it is scrolled. */
export abstract class ListViewBase extends MultiSelector {
  static override readonly defaultStyles = styles;
  static readonly headerProperty = property(this, 'header', anything, { reference: true });
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, { reference: true });
  static readonly footerProperty = property(this, 'footer', anything, { reference: true });
  static readonly footerTemplateProperty = property(this, 'footerTemplate', dataTemplateType, { reference: true });
  static readonly headerTransitionsProperty = share(this, ItemsPresenter.headerTransitionsProperty);
  static readonly footerTransitionsProperty = share(this, ItemsPresenter.footerTransitionsProperty);
  static readonly isItemClickEnabledProperty = property(this, 'isItemClickEnabled', boolean);
  static readonly isMultiSelectCheckBoxEnabledProperty = property(this, 'isMultiSelectCheckBoxEnabled', boolean, {
    default: true,
    changed: (list) => list.onSelectionModeChanged(),
  });
  static readonly canReorderItemsProperty = property(this, 'canReorderItems', boolean, {
    changed: (list) => list.#onDraggingChanged(),
  });
  static readonly canDragItemsProperty = property(this, 'canDragItems', boolean, {
    changed: (list) => list.#onDraggingChanged(),
  });
  static readonly incrementalLoadingTriggerProperty = property(this, 'incrementalLoadingTrigger', loadingTrigger, {
    affects: 'arrange',
  });
  static readonly incrementalLoadingThresholdProperty = property(this, 'incrementalLoadingThreshold', nonNegative, {
    affects: 'arrange',
  });
  static readonly dataFetchSizeProperty = property(this, 'dataFetchSize', nonNegative, { default: 3 });
  static readonly containerContentChangingEvent = event<ContainerContentChangingEventArgs>(
    this,
    'containerContentChanging',
  );
  static readonly dragItemsStartingEvent = event<DragItemsStartingEventArgs>(this, 'dragItemsStarting');
  static readonly dragItemsCompletedEvent = event<DragItemsCompletedEventArgs>(this, 'dragItemsCompleted');
  static readonly itemClickEvent = event<ItemClickEventArgs>(this, 'itemClick');

  /** Scrolls with the items, before them. */
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare footer: unknown;
  declare footerTemplate: DataTemplate | null;
  /** Theme transitions that play as the header appears. */
  declare readonly headerTransitions: OwnedCollection<LoadAction>;
  declare readonly footerTransitions: OwnedCollection<LoadAction>;
  declare isItemClickEnabled: boolean;
  /** Items show a check box in `Multiple` mode. */
  declare isMultiSelectCheckBoxEnabled: boolean;
  /** By pointer, Enter or Space, before the selection changes. */
  declare readonly itemClick: TypedEvent<this, ItemClickEventArgs>;

  /** By dragging, or by Alt+Shift and an arrow. The source needs a `move`, as an `ObservableCollection` has. */
  declare canReorderItems: boolean;
  /** Items can be dragged to an element with `allowDrop`, unless `canReorderItems` keeps the drag inside the list. */
  declare canDragItems: boolean;
  /** `Edge` calls the source's `loadMoreItemsAsync` as its end comes near. */
  declare incrementalLoadingTrigger: ValueOf<typeof loadingTrigger>;
  /** How near, in viewports. */
  declare incrementalLoadingThreshold: number;
  /** How many viewports of items to ask for. */
  declare dataFetchSize: number;
  /** A container has got an item, or is losing it. */
  declare readonly containerContentChanging: TypedEvent<this, ContainerContentChangingEventArgs>;
  declare readonly dragItemsStarting: TypedEvent<this, DragItemsStartingEventArgs>;
  declare readonly dragItemsCompleted: TypedEvent<this, DragItemsCompletedEventArgs>;

  readonly #phases = new ContentPhases(this);
  #reorder: ItemReorder | null = null;
  #dragged: readonly unknown[] = [];
  /** Containers that have got an item in this layout, and whose templates may not exist before it ends. */
  readonly #fresh = new Set<SelectorItem>();
  /** The last request for more. One that failed or brought nothing is not repeated while the view stays at the end. */
  #load: { readonly sequence: unknown; readonly count: number; isPending: boolean } | null = null;

  /** Asks the source for `dataFetchSize` viewports of items, if it has more. */
  async loadMoreItemsAsync(): Promise<void> {
    const { sequence, count } = this.generator.source;
    if (!sequence.hasMoreItems || (this.#load?.isPending && this.#load.sequence === sequence)) return;
    const load = { sequence, count, isPending: true };
    this.#load = load;
    try {
      await sequence.loadMoreItemsAsync?.(Math.max(1, Math.ceil(this.dataFetchSize * this.#itemsInView())));
    } finally {
      load.isPending = false;
      this.surface?.requestFrame();
    }
  }

  protected override onItemKeyDown(container: SelectorItem, args: KeyRoutedEventArgs): void {
    if (!args.modifiers.menu || !args.modifiers.shift) return super.onItemKeyDown(container, args);
    const from = this.indexFromContainer(container);
    const to = indexForKey(this, from, args.key);
    args.handled = to >= 0 && (this.#reorder?.move(from, to) ?? false);
    if (args.handled) this.scrollIndexIntoView(to);
  }

  protected override onItemClicked(container: SelectorItem, modifiers: KeyModifiers): void {
    const item = this.itemFromContainer(container);
    const clickedItem = item === container ? container.content : item;
    if (this.isItemClickEnabled) this.raiseEvent(ListViewBase.itemClickEvent, { clickedItem });
    super.onItemClicked(container, modifiers);
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    if (!(container instanceof SelectorItem)) return super.prepareContainerForItemOverride(container, item);
    this.#phases.holdBack(container);
    super.prepareContainerForItemOverride(container, item);
    container.displace(null);
    this.#allowDrag(container);
    container.updateVisualStates(false);
    if (this.hasHandlers(ListViewBase.containerContentChangingEvent)) this.#fresh.add(container);
  }

  protected override clearContainerForItemOverride(container: UIElement, item: unknown): void {
    if (container instanceof SelectorItem) {
      this.#phases.cancel(container);
      if (!this.#fresh.delete(container)) this.#announce(container, item, true);
    }
    super.clearContainerForItemOverride(container, item);
  }

  protected override onContainersPlaced(): void {
    super.onContainersPlaced();
    this.#reorder?.update();
    for (const container of this.#fresh) {
      this.#fresh.delete(container);
      this.#announce(container, this.itemFromContainer(container), false);
    }
    const { sequence, count } = this.generator.source;
    if (this.incrementalLoadingTrigger === 'None' || !sequence.hasMoreItems) return;
    const last = this.generator.virtualizer?.visibleIndexes[1] ?? count - 1;
    if (count - 1 - last <= this.incrementalLoadingThreshold * this.#itemsInView()) {
      if (this.#load?.sequence !== sequence || this.#load.count !== count)
        void this.surface?.guard(() => this.loadMoreItemsAsync());
    } else if (!this.#load?.isPending) this.#load = null;
  }

  /** @internal Returns whether the drag may go ahead. */
  protected startDrag(items: readonly unknown[], data = new DataPackage()): boolean {
    const args = { items, data, cancel: false };
    this.raiseEvent(ListViewBase.dragItemsStartingEvent, args);
    this.#dragged = args.cancel ? [] : items;
    return !args.cancel;
  }

  /** @internal */
  protected endDrag(dropResult: DataPackageOperation): void {
    const items = this.#dragged;
    this.#dragged = [];
    this.raiseEvent(ListViewBase.dragItemsCompletedEvent, { items, dropResult });
  }

  /**
   * Called by a container, which alone is told of its drag. One that is selected takes the whole selection along.
   * @internal
   */
  protected startDragOf(container: SelectorItem, args: DragStartingEventArgs): void {
    const index = this.indexFromContainer(container);
    args.cancel = !this.startDrag(
      this.selection.has(index) ? [...this.selectedItems] : [this.itemAt(index)],
      args.data,
    );
    const stop = container.dropCompleted.add((_, { dropResult }) => {
      stop();
      this.endDrag(dropResult);
    });
    if (args.cancel) stop();
  }

  #onDraggingChanged(): void {
    if (this.canReorderItems) this.#reorder ??= new ItemReorder(this);
    for (const { element } of this.generator.containers.realized.values()) this.#allowDrag(element);
  }

  #allowDrag(container: UIElement): void {
    const allowed = this.canDragItems && !this.canReorderItems;
    if (allowed !== container.canDrag) container.storeValue(SelectorItem.canDragProperty, Precedence.template, allowed);
  }

  #announce(container: SelectorItem, item: unknown, inRecycleQueue: boolean): void {
    if (!this.hasHandlers(ListViewBase.containerContentChangingEvent)) return;
    this.raiseEvent(
      ListViewBase.containerContentChangingEvent,
      this.#phases.argsFor(container, item, 0, inRecycleQueue),
    );
  }

  #itemsInView(): number {
    const { virtualizer } = this.generator;
    return virtualizer ? Math.ceil(virtualizer.viewLength / virtualizer.sizes.estimate) * virtualizer.lines.perLine : 1;
  }
}

/** What the containers of list views and grid views share. */
export abstract class ListViewBaseItem extends SelectorItem {
  override automationPeer(): AutomationPeer {
    const peer = super.automationPeer();
    const isPlain = this.selector instanceof ListViewBase && this.selector.selectionMode === 'None';
    return isPlain ? { ...peer, role: 'listitem', selected: undefined } : peer;
  }

  override updateVisualStates(useTransitions = true): void {
    super.updateVisualStates(useTransitions);
    const presenter = this.visualChildren[0] as Partial<Pick<ListViewItemPresenter, 'showItemStates'>> | undefined;
    presenter?.showItemStates?.(this.visualStates().flat());
  }

  protected onDragStarting(args: DragStartingEventArgs): void {
    if (this.selector instanceof ListViewBase && this.selector.canDragItems) this.selector['startDragOf'](this, args);
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const list = this.selector instanceof ListViewBase ? this.selector : null;
    const checks = list?.selectionMode === 'Multiple' && list.isMultiSelectCheckBoxEnabled;
    return [...super.visualStates(), checks ? 'MultiSelectEnabled' : 'MultiSelectDisabled'];
  }
}
