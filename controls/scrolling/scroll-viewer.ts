import { clamp, intersectRects, offsetRect, rectAtOrigin, type Point } from '../../renderer/geometry.ts';
import { transformRect } from '../../renderer/matrix.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { anyDouble, boolean, double, enumeration, positive, type ValueOf } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { attachedProperty, property, share, type Property } from '../../core/properties/property.ts';
import type { Class, ValueType } from '../../core/properties/value-type.ts';
import { visibility, type Visibility } from '../../core/layout/layout-types.ts';
import type { BringIntoViewRequestedEventArgs } from '../../core/tree/bring-into-view.ts';
import { matrixToAncestor } from '../../core/tree/coordinates.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isVisuallyWithin } from '../../core/tree/traversal.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { ContentControl } from '../content/content-control.ts';
import { afterLayout } from './after-layout.ts';
import { ScrollAnchor } from './scroll-anchor.ts';
import { ScrollAxis } from './scroll-axis.ts';
import { ScrollBars } from './scroll-bars.ts';
import type { ScrollContentPresenter } from './scroll-content-presenter.ts';
import { scrollByKey, scrollByWheel } from './scroll-input.ts';
import { ScrollMotion } from './scroll-motion.ts';
import styles from './scroll-viewer.xaml';
import { snapPointsAlignment, snapPointsType, type SnapPointsAlignment, type SnapPointsType } from './snap-points.ts';
import { TouchPan } from './touch-pan.ts';

const barVisibility = enumeration('ScrollBarVisibility', ['Disabled', 'Auto', 'Hidden', 'Visible']);
const scrollMode = enumeration('ScrollMode', ['Disabled', 'Enabled', 'Auto']);
const zoomMode = enumeration('ZoomMode', ['Disabled', 'Enabled']);
export type ScrollBarVisibility = ValueOf<typeof barVisibility>;
export type ScrollMode = ValueOf<typeof scrollMode>;
export type ZoomMode = ValueOf<typeof zoomMode>;

export interface ScrollViewerViewChangedEventArgs {
  /** A drag, a glide or an animation is still going on. */
  readonly isIntermediate: boolean;
}

/** A property of the scroller that a control with a scroller in its template can also carry, as `ScrollViewer.Name`. */
function setting<T>(owner: Class<DependencyObject>, name: string, type: ValueType<T>, initial: T): Property<T> {
  const changed = (target: DependencyObject): unknown => target instanceof ScrollViewer && target['applySettings']();
  return share(owner, attachedProperty(owner, name, type, { default: initial, changed }));
}

const viewProperties: Property<number>[] = [];

/** A read-only measure of the view. Its changes are announced once layout has settled. */
function measureOfView(owner: Class<ScrollViewer>, name: string, read: (of: ScrollViewer) => number): Property<number> {
  viewProperties.push(property(owner, name, double, { read }));
  return viewProperties.at(-1)!;
}

/** Shows a part of content that is larger than itself. */
export class ScrollViewer extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly horizontalScrollBarVisibilityProperty = setting(
    this,
    'horizontalScrollBarVisibility',
    barVisibility,
    'Disabled',
  );
  static readonly verticalScrollBarVisibilityProperty = setting(
    this,
    'verticalScrollBarVisibility',
    barVisibility,
    'Visible',
  );
  static readonly horizontalScrollModeProperty = setting(this, 'horizontalScrollMode', scrollMode, 'Auto');
  static readonly verticalScrollModeProperty = setting(this, 'verticalScrollMode', scrollMode, 'Auto');
  static readonly isHorizontalRailEnabledProperty = setting(this, 'isHorizontalRailEnabled', boolean, true);
  static readonly isVerticalRailEnabledProperty = setting(this, 'isVerticalRailEnabled', boolean, true);
  static readonly isHorizontalScrollChainingEnabledProperty = setting(
    this,
    'isHorizontalScrollChainingEnabled',
    boolean,
    true,
  );
  static readonly isVerticalScrollChainingEnabledProperty = setting(
    this,
    'isVerticalScrollChainingEnabled',
    boolean,
    true,
  );
  static readonly isScrollInertiaEnabledProperty = setting(this, 'isScrollInertiaEnabled', boolean, true);
  static readonly isDeferredScrollingEnabledProperty = setting(this, 'isDeferredScrollingEnabled', boolean, false);
  static readonly bringIntoViewOnFocusChangeProperty = setting(this, 'bringIntoViewOnFocusChange', boolean, true);
  static readonly zoomModeProperty = setting(this, 'zoomMode', zoomMode, 'Disabled');
  static readonly minZoomFactorProperty = property(this, 'minZoomFactor', positive, {
    default: 0.1,
    changed: (viewer) => viewer.zoomTo(viewer.zoomFactor),
  });
  static readonly maxZoomFactorProperty = property(this, 'maxZoomFactor', positive, {
    default: 10,
    changed: (viewer) => viewer.zoomTo(viewer.zoomFactor),
  });

  static readonly horizontalSnapPointsTypeProperty = property(this, 'horizontalSnapPointsType', snapPointsType);
  static readonly verticalSnapPointsTypeProperty = property(this, 'verticalSnapPointsType', snapPointsType);
  static readonly horizontalSnapPointsAlignmentProperty = property(
    this,
    'horizontalSnapPointsAlignment',
    snapPointsAlignment,
  );
  static readonly verticalSnapPointsAlignmentProperty = property(
    this,
    'verticalSnapPointsAlignment',
    snapPointsAlignment,
  );
  static readonly horizontalAnchorRatioProperty = property(this, 'horizontalAnchorRatio', anyDouble);
  static readonly verticalAnchorRatioProperty = property(this, 'verticalAnchorRatio', anyDouble);

  static readonly horizontalOffsetProperty = measureOfView(this, 'horizontalOffset', ({ x }) => x.offset);
  static readonly verticalOffsetProperty = measureOfView(this, 'verticalOffset', ({ y }) => y.offset);
  static readonly zoomFactorProperty = measureOfView(this, 'zoomFactor', (viewer) => viewer.#zoom);
  static readonly extentWidthProperty = measureOfView(this, 'extentWidth', ({ x }) => x.extent);
  static readonly extentHeightProperty = measureOfView(this, 'extentHeight', ({ y }) => y.extent);
  static readonly viewportWidthProperty = measureOfView(this, 'viewportWidth', ({ x }) => x.viewport);
  static readonly viewportHeightProperty = measureOfView(this, 'viewportHeight', ({ y }) => y.viewport);
  static readonly scrollableWidthProperty = measureOfView(this, 'scrollableWidth', ({ x }) => x.scrollable);
  static readonly scrollableHeightProperty = measureOfView(this, 'scrollableHeight', ({ y }) => y.scrollable);
  static readonly computedHorizontalScrollBarVisibilityProperty = property(
    this,
    'computedHorizontalScrollBarVisibility',
    visibility,
    { readOnly: true, default: 'Collapsed' },
  );
  static readonly computedVerticalScrollBarVisibilityProperty = property(
    this,
    'computedVerticalScrollBarVisibility',
    visibility,
    { readOnly: true, default: 'Collapsed' },
  );
  static readonly viewChangedEvent = event<ScrollViewerViewChangedEventArgs>(this, 'viewChanged');

  /** `Disabled` also holds the content to the viewport's width. */
  declare horizontalScrollBarVisibility: ScrollBarVisibility;
  declare verticalScrollBarVisibility: ScrollBarVisibility;
  /** `Disabled` stops the wheel, the keys and touch. Code can still scroll. */
  declare horizontalScrollMode: ScrollMode;
  declare verticalScrollMode: ScrollMode;
  /** A pan that starts nearly along the axis stays on it. */
  declare isHorizontalRailEnabled: boolean;
  declare isVerticalRailEnabled: boolean;
  /** At its end, the scroller around this one takes over. */
  declare isHorizontalScrollChainingEnabled: boolean;
  declare isVerticalScrollChainingEnabled: boolean;
  declare isScrollInertiaEnabled: boolean;
  /** The content waits until the thumb is let go. */
  declare isDeferredScrollingEnabled: boolean;
  declare bringIntoViewOnFocusChange: boolean;
  /** Whether a pinch, or the wheel with Control, zooms. */
  declare zoomMode: ZoomMode;
  declare minZoomFactor: number;
  declare maxZoomFactor: number;
  /** The children of the content's panel give the snap points. `Single` goes no further than the next. */
  declare horizontalSnapPointsType: SnapPointsType;
  declare verticalSnapPointsType: SnapPointsType;
  declare horizontalSnapPointsAlignment: SnapPointsAlignment;
  declare verticalSnapPointsAlignment: SnapPointsAlignment;
  /** Where in the viewport the anchor is looked for, from 0 to 1. With 1, a view at the end stays there. NaN is off. */
  declare horizontalAnchorRatio: number;
  declare verticalAnchorRatio: number;
  declare readonly horizontalOffset: number;
  declare readonly verticalOffset: number;
  declare readonly zoomFactor: number;
  /** The content's size, zoomed. */
  declare readonly extentWidth: number;
  declare readonly extentHeight: number;
  declare readonly viewportWidth: number;
  declare readonly viewportHeight: number;
  /** The largest offset. */
  declare readonly scrollableWidth: number;
  declare readonly scrollableHeight: number;
  declare readonly computedHorizontalScrollBarVisibility: Visibility;
  declare readonly computedVerticalScrollBarVisibility: Visibility;
  /** An offset or the zoom has changed, and the content is in place. */
  declare readonly viewChanged: TypedEvent<this, ScrollViewerViewChangedEventArgs>;

  /** @internal */
  readonly x = new ScrollAxis();
  /** @internal */
  readonly y = new ScrollAxis();
  /** @internal */
  readonly motion = new ScrollMotion(this);
  /** @internal */
  readonly bars = new ScrollBars(this);
  /** @internal */
  readonly touch = new TouchPan(this);
  /** @internal */
  presenter: ScrollContentPresenter | null = null;
  readonly #anchor = new ScrollAnchor(this);
  #zoom = 1;
  #reported = viewProperties.map((each) => this.getValue(each));
  #wasMoving = false;
  #subscriptions: (() => void)[] = [];

  constructor(init?: Init<ScrollViewer>) {
    super();
    this.applySettings();
    this.initialize(init);
  }

  /** A click on its content gives it the keys, unless it is a part of another control. */
  override get isFocusable(): boolean {
    return this.isTabStop || (!this.templatedParent && this.x.scrollable + this.y.scrollable > 0);
  }

  /** The element that is being held still, if any. */
  get currentAnchor(): UIElement | null {
    return this.#anchor.element;
  }

  /** @internal The scroller that this one is in. */
  get outerViewer(): ScrollViewer | null {
    let above = this.visualParent;
    while (above && !(above instanceof ScrollViewer)) above = above.visualParent;
    return above;
  }

  /** Scrolls and zooms. Null leaves a value as it is. Returns whether there was anything to change. */
  changeView(
    horizontalOffset: number | null,
    verticalOffset: number | null,
    zoomFactor: number | null = null,
    disableAnimation = false,
  ): boolean {
    const asked = [horizontalOffset, verticalOffset, zoomFactor];
    if (asked.some((value) => value != null && (typeof value !== 'number' || Number.isNaN(value)))) {
      throw new RangeError(
        `${this} cannot change its view to ${asked.map(String).join(', ')}. Each must be a number or null.`,
      );
    }
    const now = [this.x.offset, this.y.offset, this.#zoom];
    this.motion.goTo(horizontalOffset, verticalOffset, zoomFactor, !disableAnimation);
    return asked.some((value, at) => value != null && value !== now[at]);
  }

  scrollToHorizontalOffset(offset: number): void {
    this.changeView(offset, null, null, true);
  }

  scrollToVerticalOffset(offset: number): void {
    this.changeView(null, offset, null, true);
  }

  /** Moves the content by exactly this much, as far as it goes. */
  scrollBy(dx: number, dy: number): void {
    if (dx !== 0) this.x.moveBy(dx);
    if (dy !== 0) this.y.moveBy(dy);
    this.presenter?.placeContent();
  }

  /** Zooms at once around a point of the viewport, by default its centre. */
  zoomTo(zoomFactor: number, centre: Point = { x: this.x.viewport / 2, y: this.y.viewport / 2 }): void {
    const zoom = clamp(zoomFactor, this.minZoomFactor, this.maxZoomFactor);
    if (zoom === this.#zoom) return;
    const growth = zoom / this.#zoom - 1;
    this.scrollBy((this.x.offset + centre.x) * growth, (this.y.offset + centre.y) * growth);
    this.#zoom = zoom;
    this.presenter?.setZoom(zoom);
  }

  /** @internal Whether the wheel, the keys and touch may move it along an axis. */
  userScrolls(axis: ScrollAxis): boolean {
    return (
      axis.scrollable > 0 && (axis === this.x ? this.horizontalScrollMode : this.verticalScrollMode) !== 'Disabled'
    );
  }

  /** @internal */
  chains(axis: ScrollAxis): boolean {
    return axis === this.x ? this.isHorizontalScrollChainingEnabled : this.isVerticalScrollChainingEnabled;
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#subscriptions = [
      afterLayout(surface, 'anchor', () => this.#anchor.restore()),
      afterLayout(surface, 'report', () => this.#report()),
    ];
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    for (const stop of this.#subscriptions) stop();
    this.motion.stop();
    this.bars.hide();
  }

  protected override onApplyTemplate(): void {
    const presenter = (this.presenter = this.getTemplateChild<ScrollContentPresenter>('ScrollContentPresenter'));
    this.bars.findParts();
    if (!presenter) return;
    presenter.x = this.x;
    presenter.y = this.y;
    presenter.interrupt = () => this.motion.stop();
    presenter.setZoom(this.#zoom);
    this.#passContentOn();
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed.owner === ContentControl) this.#passContentOn();
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    if (isVisuallyWithin(args.originalSource, this)) args.handled = scrollByWheel(this, args);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (isVisuallyWithin(args.originalSource, this)) args.handled = scrollByKey(this, args);
  }

  protected onPointerEntered(args: PointerRoutedEventArgs): void {
    this.bars.setPointerOver(args.input.device !== 'Touch');
  }

  protected onPointerExited(): void {
    this.bars.setPointerOver(false);
  }

  protected onBringIntoViewRequested(args: BringIntoViewRequestedEventArgs): void {
    const { presenter, x, y } = this;
    if (!presenter || !isVisuallyWithin(args.targetElement, presenter)) return;
    let target = transformRect(matrixToAncestor(args.targetElement, presenter), args.targetRect);
    if (this.bringIntoViewOnFocusChange || !args.forFocus) {
      const dx =
        x.scrollable && x.distanceToShow(target.x, target.width, args.horizontalAlignmentRatio) - args.horizontalOffset;
      const dy =
        y.scrollable && y.distanceToShow(target.y, target.height, args.verticalAlignmentRatio) - args.verticalOffset;
      const [toX, toY] = [clamp(x.offset + dx, 0, x.scrollable), clamp(y.offset + dy, 0, y.scrollable)];
      target = offsetRect(target, x.offset - toX, y.offset - toY);
      if (x.scrollable) args.horizontalOffset = 0;
      if (y.scrollable) args.verticalOffset = 0;
      if (dx !== 0 || dy !== 0) this.motion.goBy(dx, dy, args.animationDesired);
      // The request may come after the lists have filled for this frame.
      if (dx !== 0 || dy !== 0) this.invalidateArrange();
    }
    args.targetElement = presenter;
    args.targetRect = intersectRects(target, rectAtOrigin(presenter.renderSize));
  }

  /** @internal Whether the content may be as long as it wants along an axis. */
  protected opens(side: 'Horizontal' | 'Vertical'): boolean {
    return (side === 'Vertical' ? this.verticalScrollBarVisibility : this.horizontalScrollBarVisibility) !== 'Disabled';
  }

  /** @internal */
  protected applySettings(): void {
    this.x.isOpen = this.opens('Horizontal');
    this.y.isOpen = this.opens('Vertical');
    this.presenter?.invalidateMeasure();
  }

  #passContentOn(): void {
    const { presenter } = this;
    if (!presenter) return;
    presenter.sheet.contentTemplate = presenter.contentTemplate ?? this.contentTemplate;
    presenter.sheet.contentTemplateSelector = this.contentTemplateSelector;
    presenter.sheet.content = presenter.content ?? this.content;
  }

  #report(): void {
    // One that has not been shown yet keeps the offsets that it was asked for.
    if (!this.presenter) return;
    this.x.settle();
    this.y.settle();
    this.#anchor.choose();
    const before = this.#reported;
    const now = (this.#reported = viewProperties.map((each) => this.getValue(each)));
    this.bars.update();
    viewProperties.forEach((each, at) => now[at] !== before[at] && this.notifyChanged(each, now[at], before[at]));
    const isIntermediate = this.motion.isMoving || this.touch.isPanning || this.bars.isDragging;
    const moved = now[0] !== before[0] || now[1] !== before[1] || now[2] !== before[2];
    if (!moved && (isIntermediate || !this.#wasMoving)) return;
    this.#wasMoving = isIntermediate;
    this.raiseEvent(ScrollViewer.viewChangedEvent, { isIntermediate });
    // A handler may have scrolled another viewer, whose lists must fill before this frame is drawn.
    if (this.hasHandlers(ScrollViewer.viewChangedEvent)) this.invalidateArrange();
  }
}
