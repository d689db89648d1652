import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import { anything, boolean, nonNegative } from '../../../core/properties/basic-types.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property, type Property } from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import { isWithin } from '../../../core/tree/traversal.ts';
import { elementType, type UIElement } from '../../../core/tree/ui-element.ts';
import { ButtonBase } from '../../buttons/button-base.ts';
import { ContentControl } from '../../content/content-control.ts';
import { iconType } from '../../icons/font-icon.ts';
import type { IconElement } from '../../icons/icon-element.ts';
import { itemsSourceType } from '../../items/item-source.ts';
import { ToolTipService } from '../../overlays/tool-tip-service.ts';
import { forgetWidth } from '../../content/hiding.ts';
import headerStyles from './navigation-view-item-header.xaml';
import separatorStyles from './navigation-view-item-separator.xaml';
import styles from './navigation-view-item.xaml';

export type RowPosition = 'OnLeftNavigation' | 'ClosedCompact' | 'OnTopNavigation' | 'IconOnlyOnTop';

/** What an item tells the view that shows it. */
export interface ItemOwner {
  changed(item: NavigationViewItem, changed: Property): void;
  invoke(item: NavigationViewItem, byChevron: boolean): void;
}

/** Where the view has put an item. */
interface ItemPlace {
  readonly position: RowPosition;
  readonly depth: number;
  readonly hasChildren: boolean;
  readonly hasIndicator: boolean;
  /** For an item of a list whose rows are not all there. */
  readonly inSet?: Pick<AutomationPeer, 'positionInSet' | 'sizeOfSet'>;
}

const look = { changed: (item: NavigationViewItem) => item.updateVisualStates() };

/** A destination in a NavigationView, which may have destinations of its own. */
export class NavigationViewItem extends ButtonBase {
  static override readonly defaultStyles = styles;
  static readonly iconProperty = property(this, 'icon', iconType, look);
  static readonly infoBadgeProperty = property(this, 'infoBadge', elementType, look);
  static readonly isSelectedProperty = property(this, 'isSelected', boolean, look);
  static readonly isExpandedProperty = property(this, 'isExpanded', boolean, look);
  static readonly isChildSelectedProperty = property(this, 'isChildSelected', boolean, { readOnly: true });
  static readonly selectsOnInvokedProperty = property(this, 'selectsOnInvoked', boolean, { default: true });
  static readonly hasUnrealizedChildrenProperty = property(this, 'hasUnrealizedChildren', boolean);
  static readonly menuItemsProperty = collectionProperty(this, 'menuItems', anything, { reference: true });
  static readonly menuItemsSourceProperty = property(this, 'menuItemsSource', itemsSourceType, { reference: true });
  static readonly compactPaneLengthProperty = property(this, 'compactPaneLength', nonNegative, {
    default: 48,
    readOnly: true,
  });
  static readonly indentProperty = property(this, 'indent', nonNegative, { readOnly: true });

  declare icon: IconElement | null;
  /** An InfoBadge, after the label or on the icon of a compact pane. */
  declare infoBadge: UIElement | null;
  declare isSelected: boolean;
  declare isExpanded: boolean;
  declare readonly isChildSelected: boolean;
  /** False for an item that only acts or only holds others. */
  declare selectsOnInvoked: boolean;
  /** Shows the chevron before there are children, for a handler of the view's `expanding` to add them. */
  declare hasUnrealizedChildren: boolean;
  declare readonly menuItems: OwnedCollection<unknown>;
  declare menuItemsSource: unknown;
  /** The view's, for the template. */
  declare readonly compactPaneLength: number;
  /** Its depth times the resource `NavigationViewItemIndentation`, for the template. */
  declare readonly indent: number;

  /** @internal */
  owner: ItemOwner | null = null;
  #place: ItemPlace = { position: 'OnLeftNavigation', depth: 0, hasChildren: false, hasIndicator: false };
  #isOnChevron = false;

  constructor(init?: Init<NavigationViewItem>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  showAt(place: ItemPlace, compactPaneLength: number): void {
    this.#place = place;
    const step = place.depth > 0 ? (this.findResource<number>('NavigationViewItemIndentation') ?? 0) : 0;
    this.setValue(NavigationViewItem.indentProperty, place.depth * step);
    this.setValue(NavigationViewItem.compactPaneLengthProperty, compactPaneLength);
    const isIconOnly = place.position === 'ClosedCompact' || place.position === 'IconOnlyOnTop';
    const tip = isIconOnly && typeof this.content === 'string' ? this.content : unset;
    this.storeValue(ToolTipService.toolTipProperty, Precedence.template, tip);
    this.updateVisualStates();
  }

  /** @internal Raises `click` and runs the command, for the menu entry that stands in for it. */
  runCommand(): void {
    super.onClick();
  }

  override automationPeer(): AutomationPeer {
    const { depth, hasChildren, inSet } = this.#place;
    return {
      ...super.automationPeer(),
      ...inSet,
      role: 'treeitem',
      name: typeof this.content === 'string' ? this.content : undefined,
      level: depth + 1,
      selected: this.isSelected,
      expanded: hasChildren ? this.isExpanded : undefined,
    };
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const { position, hasChildren, hasIndicator } = this.#place;
    const common = this.commonState;
    const selected = common === 'Normal' ? ['Selected'] : [`${common}Selected`, common];
    const pointer = this.isSelected || hasIndicator ? selected : [common];
    return [
      position.includes('Top') ? [...pointer.map((state) => `OnTop${state}`), ...pointer] : pointer,
      // Without an icon, the start of its label is all that tells it from the others.
      position === 'ClosedCompact' && !this.icon ? 'OnLeftNavigation' : position,
      this.icon ? 'IconVisible' : 'IconCollapsed',
      this.infoBadge ? 'InfoBadgeVisible' : 'InfoBadgeCollapsed',
      !hasChildren ? 'ChevronHidden' : this.isExpanded ? 'ChevronVisibleOpen' : 'ChevronVisibleClosed',
      hasIndicator ? 'IndicatorVisible' : 'IndicatorHidden',
      `${position.includes('Top') ? 'Top' : 'Left'}Indicator${common === 'Disabled' ? common : ''}`,
    ];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === ContentControl.contentProperty) forgetWidth(this);
    this.owner?.changed(this, changed);
  }

  protected override onPointerReleased(args: PointerRoutedEventArgs): void {
    super.onPointerReleased(args);
    this.#isOnChevron = false;
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    const chevron = this.getTemplateChild('ExpandCollapseChevron');
    this.#isOnChevron = chevron !== null && isWithin(args.originalSource, chevron);
    super.onPointerPressed(args);
  }

  protected override onClick(): void {
    super.onClick();
    this.owner?.invoke(this, this.#isOnChevron);
  }
}

/** A row of a NavigationView that cannot be chosen. */
export abstract class NavigationViewDivider extends ContentControl {
  /** @internal */
  protected position: RowPosition = 'OnLeftNavigation';

  /** @internal */
  showAt({ position }: ItemPlace): void {
    this.position = position;
    this.updateVisualStates();
  }
}

/** A label above a group of items. A compact pane leaves it out. */
export class NavigationViewItemHeader extends NavigationViewDivider {
  static override readonly defaultStyles = headerStyles;

  constructor(init?: Init<NavigationViewItemHeader>) {
    super();
    this.initialize(init);
  }

  protected override visualStates(): readonly string[] {
    return [this.position === 'ClosedCompact' ? 'HeaderTextCollapsed' : 'HeaderTextVisible'];
  }
}

/** A line between groups of items. */
export class NavigationViewItemSeparator extends NavigationViewDivider {
  static override readonly defaultStyles = separatorStyles;

  constructor(init?: Init<NavigationViewItemSeparator>) {
    super();
    this.initialize(init);
  }

  protected override visualStates(): readonly string[] {
    return [this.position === 'OnTopNavigation' ? 'VerticalLine' : 'HorizontalLine'];
  }
}
