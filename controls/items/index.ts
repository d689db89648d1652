export { CollectionViewSource } from './collection-view-source.ts';
export type { ContainerContentChangingEventArgs } from './content-phases.ts';
export { FlipViewItem } from './flip-view-item.ts';
export { FlipView } from './flip-view.ts';
export { GridViewHeaderItem, GridViewItem } from './grid-view-item.ts';
export { GridView } from './grid-view.ts';
export { GroupItem, GroupStyle, StyleSelector } from './group-style.ts';
export type { ItemIndexRange } from './index-ranges.ts';
export type { ItemSequence } from './item-source.ts';
export { GridViewItemPresenter, ListViewItemPresenter } from './item-presenters.ts';
export { ItemContainer } from './items-view/item-container.ts';
export { ItemsView, type ItemsViewItemInvokedEventArgs } from './items-view/items-view.ts';
export { ItemsControl } from './items-control.ts';
export { ItemsPresenter } from './items-presenter.ts';
export {
  ItemsRepeater,
  type ItemsRepeaterElementEventArgs,
  type ItemsRepeaterElementIndexChangedEventArgs,
} from './items-repeater.ts';
export { ItemsRepeaterScrollHost } from './items-repeater-scroll-host.ts';
export { ListBoxItem } from './list-box-item.ts';
export { ListBox } from './list-box.ts';
export {
  ListViewBase,
  type ItemClickEventArgs,
  type DragItemsCompletedEventArgs,
  type DragItemsStartingEventArgs,
} from './list-view-base.ts';
export { ListViewHeaderItem, ListViewItem } from './list-view-item.ts';
export { ListView } from './list-view.ts';
export type { ListViewSelectionMode } from './multi-selector.ts';
export {
  Layout,
  NonVirtualizingLayout,
  StackLayout,
  UniformGridLayout,
  VirtualizingLayout,
  type NonVirtualizingLayoutContext,
  type VirtualizingLayoutContext,
} from './repeater-layouts.ts';
export { SelectorItem } from './selector-item.ts';
export { Selector, type SelectionChangedEventArgs } from './selector.ts';
export { TreeViewItem } from './tree/tree-view-item.ts';
export { TreeViewList } from './tree/tree-view-list.ts';
export { TreeViewNode } from './tree/tree-view-node.ts';
export { TreeView, type TreeViewNodeEventArgs, type TreeViewSelectionChangedEventArgs } from './tree/tree-view.ts';
export {
  CarouselPanel,
  ItemsStackPanel,
  ItemsWrapGrid,
  VirtualizingStackPanel,
  WrapGrid,
  type ItemsUpdatingScrollMode,
  type VirtualizingPanel,
} from './virtualizing-panels.ts';
export type { ScrollIntoViewAlignment } from './virtualization/virtualizer.ts';
