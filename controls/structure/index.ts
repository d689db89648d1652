export { SplitView, type SplitViewDisplayMode, type SplitViewPaneClosingEventArgs } from './split-view.ts';
export type {
  NavigationViewDisplayMode,
  NavigationViewItemCollapsedEventArgs,
  NavigationViewItemExpandingEventArgs,
  NavigationViewItemInvokedEventArgs,
  NavigationViewPaneDisplayMode,
  NavigationViewSelectionChangedEventArgs,
} from './navigation-view/navigation-view-base.ts';
export {
  NavigationViewItem,
  NavigationViewItemHeader,
  NavigationViewItemSeparator,
} from './navigation-view/navigation-view-item.ts';
export { NavigationView } from './navigation-view/navigation-view.ts';
export { BreadcrumbBarItem } from './breadcrumb-bar-item.ts';
export { BreadcrumbBar, type BreadcrumbBarItemClickedEventArgs } from './breadcrumb-bar.ts';
export { Expander, type ExpandDirection } from './expander.ts';
export { PipsPager, type PipsPagerButtonVisibility } from './pips-pager.ts';
export { Pivot, PivotHeaderItem, PivotItem } from './tabs/pivot.ts';
export { SelectorBar, SelectorBarItem } from './tabs/selector-bar.ts';
export { TabViewItem, type TabViewTabCloseRequestedEventArgs } from './tabs/tab-view-item.ts';
export { TabViewListView } from './tabs/tab-view-list-view.ts';
export { TabView, type TabViewWidthMode } from './tabs/tab-view.ts';
export { RefreshContainer, type RefreshPullDirection } from './touch/refresh-container.ts';
export {
  RefreshVisualizer,
  type RefreshRequestedEventArgs,
  type RefreshStateChangedEventArgs,
  type RefreshVisualizerState,
} from './touch/refresh-visualizer.ts';
export { SwipeControl } from './touch/swipe-control.ts';
export { SwipeItem, SwipeItems, type SwipeItemInvokedEventArgs, type SwipeMode } from './touch/swipe-items.ts';
export { TwoPaneView, type TwoPaneViewMode } from './two-pane-view.ts';
