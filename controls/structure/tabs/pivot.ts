import type { Size } from '../../../renderer/geometry.ts';
import { playEntrance } from '../../../core/animation/tween.ts';
import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import { anything, boolean } from '../../../core/properties/basic-types.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property, type Property } from '../../../core/properties/property.ts';
import { dataTemplateType, type DataTemplate } from '../../../core/styling/template.ts';
import { UIElement } from '../../../core/tree/ui-element.ts';
import { ButtonBase } from '../../buttons/button-base.ts';
import { ContentControl } from '../../content/content-control.ts';
import { ItemsControl } from '../../items/items-control.ts';
import type { Panel } from '../../panels/panel.ts';
import { isWanted, setHidden } from '../../content/hiding.ts';
import { isTouchTaken, TouchDrag } from '../touch/touch-drag.ts';
import { TabSelector } from './tab-selector.ts';
import headerStyles from './pivot-header-item.xaml';
import itemStyles from './pivot-item.xaml';
import styles from './pivot.xaml';

const reshaping = { affects: 'measure', reference: true } as const;
/** How far a finger must go to turn the page. */
const turningDistance = 60;

/** One page of a Pivot. */
export class PivotItem extends ContentControl {
  static override readonly defaultStyles = itemStyles;
  static readonly headerProperty = property(this, 'header', anything);

  declare header: unknown;

  constructor(init?: Init<PivotItem>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'tabpanel', name: typeof this.header === 'string' ? this.header : undefined };
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (/^(header|isEnabled)$/.test(changed.name))
      ItemsControl.itemsControlFromItemContainer(this)?.invalidateMeasure();
  }
}

/** The header that a Pivot makes for each of its pages. */
export class PivotHeaderItem extends ButtonBase {
  static override readonly defaultStyles = headerStyles;
  static readonly isSelectedProperty = property(this, 'isSelected', boolean, {
    readOnly: true,
    changed: (header) => header.updateVisualStates(),
  });

  declare readonly isSelected: boolean;

  constructor(init?: Init<PivotHeaderItem>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), role: 'tab', selected: this.isSelected };
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const resting = this.isSelected ? 'Selected' : 'Unselected';
    return [this.isEnabled ? [resting + this.commonState, resting] : 'Disabled'];
  }
}

/** Pages under a row of headers. A finger turns them too. */
export class Pivot extends TabSelector {
  static override readonly defaultStyles = styles;
  static readonly titleProperty = property(this, 'title', anything, { affects: 'measure' });
  static readonly titleTemplateProperty = property(this, 'titleTemplate', dataTemplateType, reshaping);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, reshaping);
  static readonly leftHeaderProperty = property(this, 'leftHeader', anything);
  static readonly leftHeaderTemplateProperty = property(this, 'leftHeaderTemplate', dataTemplateType, reshaping);
  static readonly rightHeaderProperty = property(this, 'rightHeader', anything);
  static readonly rightHeaderTemplateProperty = property(this, 'rightHeaderTemplate', dataTemplateType, reshaping);
  static readonly isLockedProperty = property(this, 'isLocked', boolean, { affects: 'measure' });

  declare title: unknown;
  declare titleTemplate: DataTemplate | null;
  declare headerTemplate: DataTemplate | null;
  declare leftHeader: unknown;
  declare leftHeaderTemplate: DataTemplate | null;
  declare rightHeader: unknown;
  declare rightHeaderTemplate: DataTemplate | null;
  /** Keeps the user on the selected page, and hides the other headers. */
  declare isLocked: boolean;

  readonly #drag = new TouchDrag(this, {
    begins: ({ x, y }, source) => !this.isLocked && Math.abs(x) > Math.abs(y) && !isTouchTaken(source, this),
    moved: ({ x }) => this.#shiftPage(x),
    ended: ({ x }) => {
      this.#shiftPage(0);
      const usable = this.usableIndexes();
      const next = usable[usable.indexOf(this.selectedIndex) - Math.sign(x)];
      if (Math.abs(x) >= turningDistance && next !== undefined) this.selectAt(next);
    },
  });
  #shownIndex = -1;

  constructor(init?: Init<Pivot>) {
    super();
    this.initialize(init);
  }

  get keepsTouch(): boolean {
    return this.#drag.isDragging;
  }

  protected override get headers(): readonly PivotHeaderItem[] {
    return (this.getTemplateChild('HeaderPanel')?.visualChildren ?? []) as PivotHeaderItem[];
  }

  protected override visualStates(): readonly string[] {
    return [this.title === null && !this.titleTemplate ? 'TitleCollapsed' : 'TitleVisible'];
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof PivotItem;
  }

  protected override getContainerForItemOverride(item: unknown): UIElement {
    return new PivotItem({
      header: item instanceof UIElement ? null : this.headerTemplate ? item : this.textOfItem(item),
    });
  }

  protected override clearContainerForItemOverride(container: UIElement, item: unknown): void {
    setHidden(container, false);
    super.clearContainerForItemOverride(container, item);
  }

  protected override measureOverride(available: Size): Size {
    this.updateVisualStates();
    this.getTemplateChild('PivotItemPresenter')?.applyTemplate();
    const pages = (this.itemsPanelRoot?.visualChildren ?? []) as PivotItem[];
    const { selectedIndex } = this;
    pages.forEach((page, index) => setHidden(page, index !== selectedIndex));
    this.#showHeaders(pages);
    if (pages[selectedIndex] && this.#shownIndex >= 0 && this.#shownIndex !== selectedIndex) {
      playEntrance(pages[selectedIndex], { x: selectedIndex > this.#shownIndex ? 40 : -40 });
    }
    this.#shownIndex = selectedIndex;
    return super.measureOverride(available);
  }

  #showHeaders(pages: readonly PivotItem[]): void {
    const row = this.getTemplateChild<Panel>('HeaderPanel')?.children;
    if (!row) return;
    while (row.length > pages.length) row.removeAt(pages.length);
    while (row.length < pages.length)
      row.add(new PivotHeaderItem({ click: (header) => this.selectAt(row.indexOf(header)) }));
    const headers = row.all as PivotHeaderItem[];
    // A header that is an element must leave its old place before it takes a new one.
    for (const [index, header] of headers.entries()) if (header.content !== pages[index].header) header.content = null;
    for (const [index, header] of headers.entries()) {
      const page = pages[index];
      header.contentTemplate = this.headerTemplate;
      header.content = page.header;
      header.isEnabled = page.isEnabled;
      header.setValue(PivotHeaderItem.isSelectedProperty, index === this.selectedIndex);
      setHidden(header, !isWanted(page) || (this.isLocked && !header.isSelected));
    }
  }

  #shiftPage(x: number): void {
    this.containerFromIndex(this.selectedIndex)?.setValue(UIElement.translationProperty, { x, y: 0, z: 0 });
  }
}
