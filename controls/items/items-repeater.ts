import type { Size } from '../../renderer/geometry.ts';
import type { AutomationPeer, AutomationRole } from '../../core/automation/automation-peer.ts';
import { setItemContext } from '../../core/binding/data-context.ts';
import { displayText, instanceOf, nonNegative } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { ValueType } from '../../core/properties/value-type.ts';
import { DataTemplate, DataTemplateSelector, dataTemplateType } from '../../core/styling/template.ts';
import type { BringIntoViewRequestedEventArgs } from '../../core/tree/bring-into-view.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { aroundChrome, insideChrome } from '../content/chrome.ts';
import { Panel } from '../panels/panel.ts';
import { afterLayout } from '../scrolling/after-layout.ts';
import { TextBlock } from '../text/text-block.ts';
import { checkedIndex, CustomLayoutRun } from './custom-layout-run.ts';
import { ItemSource, itemsSourceType, type ItemsChange } from './item-source.ts';
import { Layout, LinedLayout, StackLayout, VirtualizingLayout } from './repeater-layouts.ts';
import { Containers } from './virtualization/containers.ts';
import { Virtualizer, type VirtualizedItems } from './virtualization/virtualizer.ts';

export interface ItemsRepeaterElementEventArgs {
  readonly element: UIElement;
  readonly index: number;
}

export interface ItemsRepeaterElementIndexChangedEventArgs {
  readonly element: UIElement;
  readonly oldIndex: number;
  readonly newIndex: number;
}

/** A control that has a repeater as a part of its template, and makes the elements itself. */
export interface RepeaterOwner {
  /** What the repeater is to assistive technology. */
  readonly role: AutomationRole;
  elementFor(item: unknown): UIElement;
  release?(element: UIElement, item: unknown): void;
}

const layoutType = instanceOf('Layout', () => Layout);
const templateOrSelector: ValueType<DataTemplate | DataTemplateSelector | null> = {
  name: 'Object',
  initial: null,
  convert: (value) => (value instanceof DataTemplateSelector ? value : dataTemplateType.convert(value)),
};
const cache = { affects: 'measure' } as const;

/** Repeats a template for each item in view, with no containers, selection or scroller of its own. */
export class ItemsRepeater extends Panel {
  static readonly itemsSourceProperty = property(this, 'itemsSource', itemsSourceType, {
    reference: true,
    changed: (repeater, source) => repeater.#items.source.set(source),
  });
  static readonly itemTemplateProperty = property(this, 'itemTemplate', templateOrSelector, {
    reference: true,
    affects: 'measure',
    changed: (repeater) => repeater.#items.containers.reset(),
  });
  static readonly layoutProperty = property(this, 'layout', layoutType, {
    affects: 'measure',
    create: () => new StackLayout(),
  });
  static readonly horizontalCacheLengthProperty = property(this, 'horizontalCacheLength', nonNegative, cache);
  static readonly verticalCacheLengthProperty = property(this, 'verticalCacheLength', nonNegative, cache);
  static readonly elementPreparedEvent = event<ItemsRepeaterElementEventArgs>(this, 'elementPrepared');
  static readonly elementClearingEvent = event<ItemsRepeaterElementEventArgs>(this, 'elementClearing');
  static readonly elementIndexChangedEvent = event<ItemsRepeaterElementIndexChangedEventArgs>(
    this,
    'elementIndexChanged',
  );
  static override readonly contentProperty = this.itemTemplateProperty as never;

  declare itemsSource: unknown;
  declare itemTemplate: DataTemplate | DataTemplateSelector | null;
  declare layout: Layout | null;
  /** How many viewports of items the built-in layouts realize beyond the visible ones. */
  declare horizontalCacheLength: number;
  declare verticalCacheLength: number;
  declare readonly elementPrepared: TypedEvent<this, ItemsRepeaterElementEventArgs>;
  declare readonly elementClearing: TypedEvent<this, ItemsRepeaterElementEventArgs>;
  declare readonly elementIndexChanged: TypedEvent<this, ItemsRepeaterElementIndexChangedEventArgs>;

  /** @internal Null under a layout of the app's own. */
  virtualizer: Virtualizer | null = null;
  #owner: RepeaterOwner | null = null;
  #custom: CustomLayoutRun | null = null;
  #stopChecking: (() => void) | null = null;
  readonly #items: VirtualizedItems = {
    source: new ItemSource((change) => this.#onItemsChanged(change)),
    containers: new Containers({
      itemAt: (index) => this.#items.source.at(index),
      kindOf: (item) => {
        if (this.#owner) return item;
        const { itemTemplate } = this;
        const template =
          itemTemplate instanceof DataTemplateSelector ? itemTemplate.selectTemplate(item) : itemTemplate;
        return template ?? (item instanceof UIElement ? item : null);
      },
      create: (item, kind) =>
        this.#owner?.elementFor(item) ??
        (kind instanceof DataTemplate ? kind.loadContent(this) : (kind as UIElement | null)) ??
        new TextBlock(),
      prepare: (element, item, index, kind) => {
        if (kind === null) (element as TextBlock).text = displayText(item);
        if (element !== item && !this.#owner) setItemContext(element, item);
        this.raiseEvent(ItemsRepeater.elementPreparedEvent, { element, index });
      },
      clear: (element, item, index) => {
        this.raiseEvent(ItemsRepeater.elementClearingEvent, { element, index });
        this.#owner?.release?.(element, item);
      },
      reindexed: (element, oldIndex, newIndex) =>
        this.raiseEvent(ItemsRepeater.elementIndexChangedEvent, { element, oldIndex, newIndex }),
    }),
    headers: null,
    pinned: new Set(),
    reveal: null,
  };

  constructor(init?: Init<ItemsRepeater>) {
    super();
    this.#items.containers.panel = this;
    this.initialize(init);
  }

  /** @internal Hands a part over to the control of its template. Null for a part that is no repeater. */
  static asPart(part: unknown, owner: RepeaterOwner): ItemsRepeater | null {
    if (!(part instanceof ItemsRepeater)) return null;
    part.itemsSource = [];
    part.#owner = owner;
    return part;
  }

  get itemCount(): number {
    return this.#items.source.count;
  }

  /** Null outside the list. */
  itemAt(index: number): unknown {
    return this.#items.source.at(index);
  }

  /** @internal */
  indexOfItem(item: unknown): number {
    return this.#items.source.indexOf(item);
  }

  /** Null for an item that is not realized. */
  tryGetElement(index: number): UIElement | null {
    return this.#items.containers.elementAt(index);
  }

  getElementIndex(element: UIElement): number {
    return this.#items.containers.indexOf(element);
  }

  /** Realizes an item wherever it is, and keeps it until the next call. Its `startBringIntoView` then scrolls to it. */
  getOrCreateElement(index: number): UIElement {
    const { containers, pinned } = this.#items;
    const element = containers.realize(checkedIndex(index, this.itemCount));
    pinned.clear();
    pinned.add(element);
    this.invalidateMeasure();
    return element;
  }

  /** @internal Has elements for the items that match, in view or not and from now on, until the next call. */
  keepRealized<T>(matches: (item: T) => boolean): void {
    const { containers, pinned } = this.#items;
    const before = new Set(pinned);
    pinned.clear();
    for (let index = 0; index < this.itemCount; index++)
      if (matches(this.itemAt(index) as T)) pinned.add(containers.realize(index));
    if (pinned.size !== before.size || [...pinned].some((element) => !before.has(element))) this.invalidateMeasure();
  }

  override automationPeer(): AutomationPeer | null {
    if (!this.#owner || this.visualChildren.length === 0) return null;
    const isHorizontal = this.layout instanceof LinedLayout && !this.layout.rules.vertical;
    return { role: this.#owner.role, orientation: isHorizontal ? 'horizontal' : 'vertical' };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#items.source.watch();
    this.#stopChecking = afterLayout(surface, 'fill', () => void (this.virtualizer ?? this.#custom)?.checkView());
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#stopChecking?.();
    this.#items.source.unwatch(this.#items.containers.realized.keys());
  }

  protected override measureOverride(available: Size): Size {
    const layout = this.layout ?? new StackLayout();
    if (!(layout instanceof LinedLayout)) {
      this.virtualizer = null;
      if (this.#custom?.layout !== layout)
        this.#custom = new CustomLayoutRun(this, this.#items, layout as VirtualizingLayout);
      return this.#custom.measure(available);
    }
    this.#custom = null;
    this.virtualizer ??= new Virtualizer(this, this.#items);
    const { rules } = layout;
    const cacheLength = rules.vertical ? this.verticalCacheLength : this.horizontalCacheLength;
    const { width, height } = this.virtualizer.measure(insideChrome(available, this.chrome), { ...rules, cacheLength });
    return aroundChrome(width, height, this.chrome);
  }

  protected override arrangeOverride(final: Size): Size {
    this.virtualizer?.arrange(insideChrome(final, this.chrome));
    return this.#custom?.arrange(final) ?? final;
  }

  protected onBringIntoViewRequested(args: BringIntoViewRequestedEventArgs): void {
    this.virtualizer?.anchorAt(args.originalSource);
  }

  #onItemsChanged(change: ItemsChange): void {
    this.#items.containers.follow(change);
    this.virtualizer?.onItemsChanged(change);
    if (this.#custom?.layout instanceof VirtualizingLayout)
      this.#custom.layout.onItemsChangedCore(this.#custom, change);
    this.invalidateMeasure();
  }
}
