export { RangeBase, type RangeBaseValueChangedEventArgs } from './range-base.ts';
export { ScrollBar, type ScrollEventArgs, type ScrollingIndicatorMode } from './scroll-bar.ts';
export { ScrollContentPresenter } from './scroll-content-presenter.ts';
export {
  ScrollViewer,
  type ScrollBarVisibility,
  type ScrollMode,
  type ScrollViewerViewChangedEventArgs,
  type ZoomMode,
} from './scroll-viewer.ts';
export { ScrollView } from './scroll-view.ts';
export type { SnapPointsAlignment, SnapPointsType } from './snap-points.ts';
export { Thumb, type DragCompletedEventArgs, type DragDeltaEventArgs, type DragStartedEventArgs } from './thumb.ts';
