import { Binding } from '../../core/binding/binding.ts';
import { setItemContext } from '../../core/binding/data-context.ts';
import { notArrived, PathFault, readPath, unwrap } from '../../core/binding/path-walk.ts';
import { PropertyPath } from '../../core/binding/property-path.ts';
import { diagnostic } from '../../core/markup/diagnostic.ts';
import { anything, displayText, instanceOf, string } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import {
  DataTemplate,
  dataTemplateType,
  itemsPanelTemplateType,
  templateSelectorType,
} from '../../core/styling/template.ts';
import type { DataTemplateSelector, ItemsPanelTemplate } from '../../core/styling/template.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { ContentControl } from '../content/content-control.ts';
import { ContentPresenter } from '../content/content-presenter.ts';
import { Control } from '../content/control.ts';
import type { Panel } from '../panels/panel.ts';
import { afterLayout } from '../scrolling/after-layout.ts';
import { TextBlock } from '../text/text-block.ts';
import { GroupItem, GroupStyle, StyleSelector } from './group-style.ts';
import { ItemGenerator } from './item-generator.ts';
import { itemsSourceType, type ItemsChange } from './item-source.ts';
import styles from './items-control.xaml';
import type { ScrollIntoViewAlignment } from './virtualization/virtualizer.ts';

const styleSelectorType = instanceOf('StyleSelector', () => StyleSelector);
const groupStyleType = instanceOf('GroupStyle', () => GroupStyle);
const look = { reference: true, changed: (control: ItemsControl) => control['onItemLookChanged']() };
const owners = new WeakMap<UIElement, ItemsControl>();

/** Shows a list of items, each in a container, in a panel. */
export class ItemsControl extends Control {
  static override readonly defaultStyles = styles;
  static readonly itemsProperty = collectionProperty(this, 'items', anything, { reference: true });
  static override readonly contentProperty = this.itemsProperty;
  static readonly itemsSourceProperty = property(this, 'itemsSource', itemsSourceType, {
    reference: true,
    changed: (control) => control.#useSource(),
  });
  static readonly itemTemplateProperty = property(this, 'itemTemplate', dataTemplateType, look);
  static readonly itemTemplateSelectorProperty = property(this, 'itemTemplateSelector', templateSelectorType, look);
  static readonly itemContainerStyleProperty = property(this, 'itemContainerStyle', styleType, look);
  static readonly itemContainerStyleSelectorProperty = property(
    this,
    'itemContainerStyleSelector',
    styleSelectorType,
    look,
  );
  static readonly displayMemberPathProperty = property(this, 'displayMemberPath', string, look);
  static readonly groupStyleProperty = collectionProperty(this, 'groupStyle', groupStyleType, {
    itemsChanged: (control) => control.onItemLookChanged(),
  });
  static readonly itemsPanelProperty = property(this, 'itemsPanel', itemsPanelTemplateType, {
    reference: true,
    changed: (control) => control.generator.dropPanel(),
  });

  /** The items to show while there is no `itemsSource`. `itemCount` and `itemAt` read whichever is in use. */
  declare readonly items: OwnedCollection<unknown>;
  /** An array, an iterable, an `ObservableCollection`, a signal of an array, or any object with `length` and `at`. */
  declare itemsSource: unknown;
  declare itemTemplate: DataTemplate | null;
  declare itemTemplateSelector: DataTemplateSelector | null;
  declare itemContainerStyle: Style | null;
  declare itemContainerStyleSelector: StyleSelector | null;
  /** The path to the text of an item that has no template. */
  declare displayMemberPath: string;
  /** The first of them gives the headers of a grouped `CollectionViewSource`. */
  declare readonly groupStyle: OwnedCollection<GroupStyle>;
  declare itemsPanel: ItemsPanelTemplate | null;

  /** @internal */
  readonly generator: ItemGenerator = new ItemGenerator(
    this,
    {
      itemAt: (index) => this.itemAt(index),
      kindOf: (item) =>
        this.isItemItsOwnContainerOverride(item) ? item : (this.templateForItem(item) ?? item instanceof UIElement),
      create: (item) =>
        this.isItemItsOwnContainerOverride(item) ? (item as UIElement) : this.getContainerForItemOverride(item),
      prepare: (container, item) => {
        owners.set(container, this);
        this.prepareContainerForItemOverride(container, item);
      },
      clear: (container, item) => this.clearContainerForItemOverride(container, item),
    },
    (change) => {
      this.onItemsChanging(change);
      this.generator.follow(change);
      this.onItemsChanged(change);
      this.generator.fill();
    },
  );
  #displayTemplate: DataTemplate | null = null;
  #stopChecking: (() => void) | null = null;

  constructor(init?: Init<ItemsControl>) {
    super();
    this.#useSource();
    this.initialize(init);
  }

  static itemsControlFromItemContainer(container: UIElement): ItemsControl | null {
    return owners.get(container) ?? null;
  }

  get itemCount(): number {
    return this.generator.source.count;
  }

  /** Null before the first layout. */
  get itemsPanelRoot(): Panel | null {
    return this.generator.panel;
  }

  /** Null outside the list. */
  itemAt(index: number): unknown {
    return this.generator.source.at(index);
  }

  /** @internal */
  indexOfItem(item: unknown): number {
    const { source, containers } = this.generator;
    const realized = source.sequence.indexOf ? -1 : containers.indexWhere((each) => each.item === item);
    return realized >= 0 ? realized : source.indexOf(item);
  }

  /** Null for an item that is not realized. */
  containerFromIndex<T = FrameworkElement>(index: number): T | null {
    return this.generator.containers.elementAt(index) as T | null;
  }

  containerFromItem<T = FrameworkElement>(item: unknown): T | null {
    return this.containerFromIndex(this.generator.containers.indexWhere((each) => each.item === item));
  }

  indexFromContainer(container: UIElement): number {
    return this.generator.containers.indexOf(container);
  }

  itemFromContainer(container: UIElement): unknown {
    return this.generator.containers.realized.get(this.indexFromContainer(container))?.item ?? null;
  }

  /** Scrolls to an item at the next layout, which may be the first. `Leading` puts it at the start of the view. */
  scrollIntoView(item: unknown, alignment: ScrollIntoViewAlignment = 'Default'): void {
    this.#reveal(() => {
      const index = this.indexOfItem(item);
      const message = `${this} cannot find the item to scroll to. Give its source an indexOf, or use scrollIndexIntoView.`;
      if (index < 0 && !this.generator.source.sequence.indexOf)
        this.surface?.report(diagnostic('bad-value', message, this.place));
      return index;
    }, alignment);
  }

  /** Scrolls to an item by its index, which needs no search of the source. */
  scrollIndexIntoView(index: number, alignment: ScrollIntoViewAlignment = 'Default'): void {
    if (!Number.isInteger(index))
      throw new RangeError(`${this} cannot scroll to index ${index}. It must be a whole number.`);
    this.#reveal(() => index, alignment);
  }

  /** @internal Scrolls to an item and lays the window out now, so that its container exists. */
  realizeIndex<T = FrameworkElement>(index: number): T | null {
    this.scrollIndexIntoView(index);
    this.updateLayout();
    return this.containerFromIndex<T>(index);
  }

  /** @internal The text that stands for an item, as type-ahead reads it. */
  textOfItem(item: unknown): string {
    const value = item instanceof ContentControl ? item.content : valueAt(item, this.displayMemberPath);
    return value instanceof UIElement ? value.shownText : displayText(value);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.generator.source.watch();
    this.#stopChecking = afterLayout(surface, 'fill', () => this.generator.checkView() && this.onContainersPlaced());
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#stopChecking?.();
    if (this.itemsSource !== null) this.generator.source.unwatch(this.indexesToRemember());
  }

  /** Whether an item needs no container around it. */
  protected isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof UIElement && !this.itemTemplate;
  }

  protected getContainerForItemOverride(_item: unknown): UIElement {
    return new ContentPresenter();
  }

  /** @internal */
  protected getContainerForGroupHeader(): ContentControl {
    return new GroupItem();
  }

  /** Gives a container its item. The container may have shown another before, and may not be in the tree yet. */
  protected prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    const style = this.itemContainerStyle ?? this.itemContainerStyleSelector?.selectStyle(item, container);
    if (container instanceof FrameworkElement && (style || this.itemContainerStyleSelector)) {
      const fits = style && (!style.targetType || container instanceof style.targetType || container !== item);
      container.storeValue(FrameworkElement.styleProperty, Precedence.template, fits ? style : unset);
    }
    if (container === item) return;
    if (!(item instanceof UIElement)) setItemContext(container, item);
    if (!(container instanceof ContentControl || container instanceof ContentPresenter)) return;
    const template = this.templateForItem(item);
    if (template) container.contentTemplate = template;
    container.content = item;
  }

  /** The container keeps its elements and their data for the next item. Undo here what that item would not overwrite. */
  protected clearContainerForItemOverride(container: UIElement, item: unknown): void {
    if (container !== item && item instanceof UIElement) (container as ContentControl).content = null;
  }

  /** @internal A container is reused only for items that get the same template. */
  protected templateForItem(item: unknown): DataTemplate | null {
    const template = this.itemTemplate ?? this.itemTemplateSelector?.selectTemplate(item, this);
    if (template || !this.displayMemberPath || item instanceof UIElement) return template ?? null;
    const path = this.displayMemberPath;
    return (this.#displayTemplate ??= new DataTemplate(() => new TextBlock({ text: new Binding({ path }) })));
  }

  /** @internal The items have changed, and the containers are still where they were. */
  protected onItemsChanging(_change: ItemsChange): void {}

  /** @internal The items have changed, and the containers that stay have their new indexes. */
  protected onItemsChanged(_change: ItemsChange): void {}

  /** @internal Runs after each layout of the window that leaves the containers in their final places. */
  protected onContainersPlaced(): void {}

  /** @internal The items to find again if the source changes while the control is out of the window. */
  protected indexesToRemember(): number[] {
    return [...this.generator.containers.realized.keys()];
  }

  private onItemLookChanged(): void {
    this.#displayTemplate = null;
    this.generator.regenerate();
  }

  #useSource(): void {
    const { source } = this.generator;
    const own = this.itemsSource === null;
    if (!own && !this.surface) source.unwatch();
    source.set(this.itemsSource ?? this.items);
    // Its own items cannot outlive it, so it follows them also outside a window.
    if (own) source.watch();
  }

  #reveal(index: () => number, alignment: ScrollIntoViewAlignment): void {
    this.generator.reveal = { index, alignment };
    this.generator.panel?.invalidateMeasure();
  }
}

/** What a path such as `SelectedValuePath` reaches on an item, or null. */
export function valueAt(item: unknown, path: string): unknown {
  try {
    const value = unwrap(path ? readPath(item, new PropertyPath(path).steps) : item);
    return value === notArrived ? null : (value ?? null);
  } catch (error) {
    if (error instanceof PathFault) return null;
    throw error;
  }
}
