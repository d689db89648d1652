import {
  anything,
  boolean,
  enumeration,
  nonNegative,
  string,
  type ValueOf,
} from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import { styleType, type Style } from '../../../core/styling/style.ts';
import { dataTemplateType, templateSelectorType } from '../../../core/styling/template.ts';
import type { DataTemplate, DataTemplateSelector } from '../../../core/styling/template.ts';
import { elementType, type UIElement } from '../../../core/tree/ui-element.ts';
import { ContentControl } from '../../content/content-control.ts';
import { itemsSourceType } from '../../items/item-source.ts';
import type { NavigationTransitionInfo } from '../../navigation/navigation-transitions.ts';
import type { SplitViewPaneClosingEventArgs } from '../split-view.ts';
import type { NavigationViewItem } from './navigation-view-item.ts';

const paneDisplayMode = enumeration('NavigationViewPaneDisplayMode', [
  'Auto',
  'Left',
  'Top',
  'LeftCompact',
  'LeftMinimal',
]);
const displayMode = enumeration('NavigationViewDisplayMode', ['Minimal', 'Compact', 'Expanded']);
const backButtonVisible = enumeration('NavigationViewBackButtonVisible', ['Collapsed', 'Visible', 'Auto']);
const followsFocus = enumeration('NavigationViewSelectionFollowsFocus', ['Disabled', 'Enabled']);
export type NavigationViewPaneDisplayMode = ValueOf<typeof paneDisplayMode>;
export type NavigationViewDisplayMode = ValueOf<typeof displayMode>;

export interface NavigationViewItemInvokedEventArgs {
  /** The data item, or the content of an item that was given as an element. */
  readonly invokedItem: unknown;
  readonly invokedItemContainer: NavigationViewItem;
  readonly isSettingsInvoked: boolean;
  readonly recommendedNavigationTransitionInfo: NavigationTransitionInfo;
}

export interface NavigationViewSelectionChangedEventArgs {
  readonly selectedItem: unknown;
  readonly selectedItemContainer: NavigationViewItem | null;
  readonly isSettingsSelected: boolean;
  readonly recommendedNavigationTransitionInfo: NavigationTransitionInfo;
}

export interface NavigationViewItemExpandingEventArgs {
  readonly expandingItem: unknown;
  readonly expandingItemContainer: NavigationViewItem;
}

export interface NavigationViewItemCollapsedEventArgs {
  readonly collapsedItem: unknown;
  readonly collapsedItemContainer: NavigationViewItem;
}

const shape = { affects: 'measure' } as const;
const on = { ...shape, default: true };
const given = { ...shape, reference: true };
const rowLook = { ...given, changed: (view: NavigationViewBase) => view['onRowLookChanged']() };

/** What a NavigationView has. */
export abstract class NavigationViewBase extends ContentControl {
  static readonly menuItemsProperty = collectionProperty(this, 'menuItems', anything, given);
  static readonly menuItemsSourceProperty = property(this, 'menuItemsSource', itemsSourceType, given);
  static readonly footerMenuItemsProperty = collectionProperty(this, 'footerMenuItems', anything, given);
  static readonly footerMenuItemsSourceProperty = property(this, 'footerMenuItemsSource', itemsSourceType, given);
  static readonly menuItemTemplateProperty = property(this, 'menuItemTemplate', dataTemplateType, rowLook);
  static readonly menuItemTemplateSelectorProperty = property(
    this,
    'menuItemTemplateSelector',
    templateSelectorType,
    rowLook,
  );
  static readonly menuItemContainerStyleProperty = property(this, 'menuItemContainerStyle', styleType, rowLook);
  static readonly selectedItemProperty = property(this, 'selectedItem', anything, given);
  static readonly selectionFollowsFocusProperty = property(this, 'selectionFollowsFocus', followsFocus);
  static readonly paneDisplayModeProperty = property(this, 'paneDisplayMode', paneDisplayMode, shape);
  static readonly displayModeProperty = property(this, 'displayMode', displayMode, { readOnly: true });
  static readonly compactModeThresholdWidthProperty = property(this, 'compactModeThresholdWidth', nonNegative, {
    ...shape,
    default: 641,
  });
  static readonly expandedModeThresholdWidthProperty = property(this, 'expandedModeThresholdWidth', nonNegative, {
    ...shape,
    default: 1008,
  });
  static readonly openPaneLengthProperty = property(this, 'openPaneLength', nonNegative, { ...shape, default: 320 });
  static readonly compactPaneLengthProperty = property(this, 'compactPaneLength', nonNegative, {
    ...shape,
    default: 48,
  });
  static readonly isPaneOpenProperty = property(this, 'isPaneOpen', boolean, on);
  static readonly isPaneVisibleProperty = property(this, 'isPaneVisible', boolean, on);
  static readonly isPaneToggleButtonVisibleProperty = property(this, 'isPaneToggleButtonVisible', boolean, on);
  static readonly paneToggleButtonStyleProperty = property(this, 'paneToggleButtonStyle', styleType, given);
  static readonly isSettingsVisibleProperty = property(this, 'isSettingsVisible', boolean, on);
  static readonly isBackButtonVisibleProperty = property(this, 'isBackButtonVisible', backButtonVisible, {
    ...shape,
    default: 'Auto',
  });
  static readonly isBackEnabledProperty = property(this, 'isBackEnabled', boolean);
  static readonly headerProperty = property(this, 'header', anything, shape);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, given);
  static readonly alwaysShowHeaderProperty = property(this, 'alwaysShowHeader', boolean, on);
  static readonly paneTitleProperty = property(this, 'paneTitle', string, shape);
  static readonly paneHeaderProperty = property(this, 'paneHeader', elementType, shape);
  static readonly paneFooterProperty = property(this, 'paneFooter', elementType, shape);
  static readonly paneCustomContentProperty = property(this, 'paneCustomContent', elementType, shape);
  static readonly autoSuggestBoxProperty = property(this, 'autoSuggestBox', elementType, shape);

  static readonly itemInvokedEvent = event<NavigationViewItemInvokedEventArgs>(this, 'itemInvoked');
  static readonly selectionChangedEvent = event<NavigationViewSelectionChangedEventArgs>(this, 'selectionChanged');
  static readonly expandingEvent = event<NavigationViewItemExpandingEventArgs>(this, 'expanding');
  static readonly collapsedEvent = event<NavigationViewItemCollapsedEventArgs>(this, 'collapsed');
  static readonly backRequestedEvent = event(this, 'backRequested');
  static readonly displayModeChangedEvent = event<{ displayMode: NavigationViewDisplayMode }>(
    this,
    'displayModeChanged',
  );
  static readonly paneOpeningEvent = event(this, 'paneOpening');
  static readonly paneOpenedEvent = event(this, 'paneOpened');
  static readonly paneClosingEvent = event<SplitViewPaneClosingEventArgs>(this, 'paneClosing');
  static readonly paneClosedEvent = event(this, 'paneClosed');

  declare readonly menuItems: OwnedCollection<unknown>;
  declare menuItemsSource: unknown;
  /** At the end of the pane, before the settings item. They share one selection with the menu. */
  declare readonly footerMenuItems: OwnedCollection<unknown>;
  declare footerMenuItemsSource: unknown;
  /** Its root is either a whole item, header or separator, or the content of an item. */
  declare menuItemTemplate: DataTemplate | null;
  declare menuItemTemplateSelector: DataTemplateSelector | null;
  declare menuItemContainerStyle: Style | null;
  /** An item of any depth. One that is not there yet is selected when it arrives. */
  declare selectedItem: unknown;
  /** `Enabled` has the arrow keys select as they move. */
  declare selectionFollowsFocus: ValueOf<typeof followsFocus>;
  /** `Auto` chooses among the three left modes by the two thresholds. */
  declare paneDisplayMode: NavigationViewPaneDisplayMode;
  /** The mode in use. A top pane counts as `Minimal`. */
  declare readonly displayMode: NavigationViewDisplayMode;
  declare compactModeThresholdWidth: number;
  declare expandedModeThresholdWidth: number;
  declare openPaneLength: number;
  declare compactPaneLength: number;
  declare isPaneOpen: boolean;
  /** False leaves only the header and the content. */
  declare isPaneVisible: boolean;
  declare isPaneToggleButtonVisible: boolean;
  declare paneToggleButtonStyle: Style | null;
  declare isSettingsVisible: boolean;
  declare isBackButtonVisible: ValueOf<typeof backButtonVisible>;
  declare isBackEnabled: boolean;
  /** The title above the content. */
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  /** False shows the header only in the minimal mode. */
  declare alwaysShowHeader: boolean;
  declare paneTitle: string;
  declare paneHeader: UIElement | null;
  declare paneFooter: UIElement | null;
  declare paneCustomContent: UIElement | null;
  /** The search field. A compact pane shows a button that opens the pane and focuses it. */
  declare autoSuggestBox: UIElement | null;

  /** The user chose an item, selected already or not. It comes before `selectionChanged`. */
  declare readonly itemInvoked: TypedEvent<this, NavigationViewItemInvokedEventArgs>;
  declare readonly selectionChanged: TypedEvent<this, NavigationViewSelectionChangedEventArgs>;
  declare readonly expanding: TypedEvent<this, NavigationViewItemExpandingEventArgs>;
  declare readonly collapsed: TypedEvent<this, NavigationViewItemCollapsedEventArgs>;
  declare readonly backRequested: TypedEvent<this>;
  declare readonly displayModeChanged: TypedEvent<this, { displayMode: NavigationViewDisplayMode }>;
  declare readonly paneOpening: TypedEvent<this>;
  declare readonly paneOpened: TypedEvent<this>;
  declare readonly paneClosing: TypedEvent<this, SplitViewPaneClosingEventArgs>;
  declare readonly paneClosed: TypedEvent<this>;

  abstract get settingsItem(): NavigationViewItem;

  /** @internal */
  protected abstract onRowLookChanged(): void;
}
