import { clamp, type Size } from '../../../renderer/geometry.ts';
import { commandType, type Command } from '../../../core/binding/command.ts';
import { setItemContext } from '../../../core/binding/data-context.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { measure } from '../../../core/layout/measure.ts';
import { anything, boolean, enumeration, type ValueOf } from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import {
  dataTemplateType,
  templateSelectorType,
  type DataTemplate,
  type DataTemplateSelector,
} from '../../../core/styling/template.ts';
import { isWithin } from '../../../core/tree/traversal.ts';
import { UIElement } from '../../../core/tree/ui-element.ts';
import { arrowAlongLine, stepThrough } from '../../buttons/arrow-keys.ts';
import type { ButtonBase } from '../../buttons/button-base.ts';
import type { ContentPresenter } from '../../content/content-presenter.ts';
import type { Control } from '../../content/control.ts';
import { showPart } from '../../content/template-parts.ts';
import { ItemReorder } from '../../items/item-reorder.ts';
import { itemsSourceType, type ItemsChange } from '../../items/item-source.ts';
import { isWanted } from '../../content/hiding.ts';
import { applyInnerTemplates } from '../inner-templates.ts';
import { TabSelector } from './tab-selector.ts';
import { TabViewItem, type TabViewTabCloseRequestedEventArgs } from './tab-view-item.ts';
import styles from './tab-view.xaml';

const widthMode = enumeration('TabViewWidthMode', ['Equal', 'SizeToContent', 'Compact']);
const overlayMode = enumeration('TabViewCloseButtonOverlayMode', ['Auto', 'OnPointerOver', 'Always']);
export type TabViewWidthMode = ValueOf<typeof widthMode>;

const given = { reference: true };
const tabLook = { reference: true, changed: (view: TabView) => view.generator.regenerate() };

/** Documents in a strip of tabs that the user can add, close and reorder. */
export class TabView extends TabSelector {
  static override readonly defaultStyles = styles;
  static readonly tabItemsProperty = collectionProperty(this, 'tabItems', anything, given);
  static override readonly contentProperty = this.tabItemsProperty;
  static readonly tabItemsSourceProperty = property(this, 'tabItemsSource', itemsSourceType, {
    reference: true,
    changed: (view, source) => void (view.itemsSource = source ?? view.tabItems),
  });
  static readonly tabItemTemplateProperty = property(this, 'tabItemTemplate', dataTemplateType, tabLook);
  static readonly tabItemTemplateSelectorProperty = property(
    this,
    'tabItemTemplateSelector',
    templateSelectorType,
    tabLook,
  );
  static readonly tabWidthModeProperty = property(this, 'tabWidthMode', widthMode, { affects: 'measure' });
  static readonly closeButtonOverlayModeProperty = property(this, 'closeButtonOverlayMode', overlayMode, {
    affects: 'measure',
  });
  static readonly isAddTabButtonVisibleProperty = property(this, 'isAddTabButtonVisible', boolean, {
    default: true,
    affects: 'measure',
  });
  static readonly addTabButtonCommandProperty = property(this, 'addTabButtonCommand', commandType, given);
  static readonly addTabButtonCommandParameterProperty = property(
    this,
    'addTabButtonCommandParameter',
    anything,
    given,
  );
  static readonly canReorderTabsProperty = property(this, 'canReorderTabs', boolean, { default: true });
  static readonly tabStripHeaderProperty = property(this, 'tabStripHeader', anything);
  static readonly tabStripHeaderTemplateProperty = property(this, 'tabStripHeaderTemplate', dataTemplateType, given);
  static readonly tabStripFooterProperty = property(this, 'tabStripFooter', anything);
  static readonly tabStripFooterTemplateProperty = property(this, 'tabStripFooterTemplate', dataTemplateType, given);
  static readonly addTabButtonClickEvent = event(this, 'addTabButtonClick');
  static readonly tabCloseRequestedEvent = event<TabViewTabCloseRequestedEventArgs>(this, 'tabCloseRequested');
  static readonly tabItemsChangedEvent = event<{ index: number; removed: number; added: number }>(
    this,
    'tabItemsChanged',
  );

  /** The tabs to show while there is no `tabItemsSource`. */
  declare readonly tabItems: OwnedCollection<unknown>;
  declare tabItemsSource: unknown;
  /** Its root is either a whole TabViewItem or the header of one. */
  declare tabItemTemplate: DataTemplate | null;
  declare tabItemTemplateSelector: DataTemplateSelector | null;
  /** `Compact` shrinks the unselected tabs to their icons. */
  declare tabWidthMode: TabViewWidthMode;
  declare closeButtonOverlayMode: ValueOf<typeof overlayMode>;
  declare isAddTabButtonVisible: boolean;
  declare addTabButtonCommand: Command | null;
  declare addTabButtonCommandParameter: unknown;
  /** By dragging, or Alt+Shift with an arrow. A source must have `move`, as an ObservableCollection has. */
  declare canReorderTabs: boolean;
  declare tabStripHeader: unknown;
  declare tabStripHeaderTemplate: DataTemplate | null;
  declare tabStripFooter: unknown;
  declare tabStripFooterTemplate: DataTemplate | null;
  declare readonly addTabButtonClick: TypedEvent<this>;
  /** The view closes nothing itself: the handler removes the item. */
  declare readonly tabCloseRequested: TypedEvent<this, TabViewTabCloseRequestedEventArgs>;
  declare readonly tabItemsChanged: TypedEvent<this, { index: number; removed: number; added: number }>;

  readonly #reorder = new ItemReorder(this);

  constructor(init?: Init<TabView>) {
    super();
    this.itemsSource = this.tabItems;
    this.initialize(init);
  }

  /** @internal */
  get canReorderItems(): boolean {
    return this.canReorderTabs;
  }

  /** @internal Asks the app to close a tab, as its close button does. False for one that cannot be closed. */
  requestClose(tab: TabViewItem | null): boolean {
    if (!tab?.isClosable) return false;
    const args = { item: this.itemFromContainer(tab), tab };
    const hadFocus = isWithin(this.surface?.focus.element ?? null, this);
    this.raiseEvent(TabView.tabCloseRequestedEvent, args);
    tab.raiseEvent(TabViewItem.closeRequestedEvent, args);
    if (hadFocus && !tab.surface && !this.surface?.focus.element) this.#selectedTab?.focus();
    return true;
  }

  protected override get selectsOnArrows(): boolean {
    return false;
  }

  protected override onApplyTemplate(): void {
    const add = (): void => this.raiseEvent(TabView.addTabButtonClickEvent, undefined);
    this.getTemplateChild<ButtonBase>('AddButton')?.click.add(add);
    // The tabs must exist before the first measure, which shows the selected one's content.
    applyInnerTemplates(this);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof TabViewItem;
  }

  protected override getContainerForItemOverride(item: unknown): UIElement {
    const template = this.tabItemTemplate ?? this.tabItemTemplateSelector?.selectTemplate(item, this);
    const root = template?.loadContent(this);
    const tab = root instanceof TabViewItem ? root : new TabViewItem({ header: root ?? item });
    setItemContext(tab, item);
    return tab;
  }

  protected override prepareContainerForItemOverride(tab: TabViewItem): void {
    const claimsSelection = tab.isSelected;
    super.prepareContainerForItemOverride(tab, tab);
    if (claimsSelection) this.selectAt(this.indexFromContainer(tab));
  }

  protected override clearContainerForItemOverride(tab: TabViewItem): void {
    tab.selector = null;
    tab.setCurrentValue(TabViewItem.isSelectedProperty, false);
  }

  protected override onItemsChanged(change: ItemsChange): void {
    super.onItemsChanged(change);
    const { index, removed, added } = change;
    this.raiseEvent(TabView.tabItemsChangedEvent, { index, removed, added });
  }

  protected override measureOverride(available: Size): Size {
    for (const tab of this.headers) tab.updateVisualStates();
    showPart(this, 'AddButton', this.isAddTabButtonVisible);
    this.#sizeTabs(available);
    const presenter = this.getTemplateChild<ContentPresenter>('TabContentPresenter');
    const tab = this.#selectedTab;
    if (presenter) {
      // The content that leaves must not see the data of the one that comes.
      if (presenter.content instanceof UIElement && presenter.content !== tab?.content) presenter.content = null;
      presenter.dataContext = tab?.dataContext ?? null;
      presenter.contentTemplate = tab?.contentTemplate ?? null;
      presenter.contentTemplateSelector = tab?.contentTemplateSelector ?? null;
      presenter.content = tab?.content ?? null;
    }
    return super.measureOverride(available);
  }

  protected override onContainersPlaced(): void {
    this.#reorder.update();
    super.onContainersPlaced();
  }

  protected override onItemKeyDown(tab: TabViewItem, args: KeyRoutedEventArgs): void {
    const step = args.modifiers.menu && args.modifiers.shift ? arrowAlongLine(args, this) : 0;
    const from = this.indexFromContainer(tab);
    if (args.key === 'Delete' && args.originalSource === tab) args.handled = this.requestClose(tab);
    if (step === 0) return;
    args.handled = this.#reorder.move(from, clamp(from + step, 0, this.itemCount - 1));
    tab.focus('Keyboard');
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const { key, modifiers } = args;
    if (!modifiers.control) return;
    if (key === 'F4') args.handled = this.requestClose(this.#selectedTab);
    const step = key === 'Tab' ? (modifiers.shift ? -1 : 1) : key === 'PageUp' ? -1 : key === 'PageDown' ? 1 : 0;
    const next = step === 0 ? undefined : stepThrough(this.usableIndexes(), this.selectedIndex, args, step);
    if (next === undefined) return;
    args.handled = true;
    this.headers[next]?.focus('Keyboard');
    this.selectAt(next);
  }

  get #selectedTab(): TabViewItem | null {
    return this.containerFromIndex<TabViewItem>(this.selectedIndex);
  }

  /** The strip has the width that the parts beside it leave. */
  #sizeTabs({ width, height }: Size): void {
    const strip = this.getTemplateChild<Partial<Control>>('TabListView');
    const sides = ({ left, right } = { left: 0, right: 0 }): number => left + right;
    const row = this.getTemplateChild<Partial<Control>>('TabContainerGrid');
    let room = width - sides(row?.margin) - sides(row?.padding) - sides(strip?.margin);
    for (const name of ['LeftContentPresenter', 'AddButton', 'RightContentPresenter']) {
      const part = this.getTemplateChild(name);
      if (part) measure(part, Infinity, height);
      room -= part?.desiredSize.width ?? 0;
    }
    if (strip) strip.maxWidth = Math.max(0, room);
    const tabs = this.headers.filter(isWanted);
    const [least = 0, most = 240] = ['Min', 'Max'].map((end) => this.findResource<number>(`TabViewItem${end}Width`));
    const share = room < Infinity ? Math.floor((room - sides(strip?.padding)) / tabs.length) : most;
    const equal = this.tabWidthMode === 'Equal' ? Math.max(least, share) : unset;
    for (const tab of tabs) tab.storeValue(TabViewItem.widthProperty, Precedence.template, equal);
  }
}
