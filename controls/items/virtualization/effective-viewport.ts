import { rectAtOrigin, type Size } from '../../../renderer/geometry.ts';
import { invert, transformRect } from '../../../renderer/matrix.ts';
import { matrixToAncestor } from '../../../core/tree/coordinates.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import type { ScrollAxis } from '../../scrolling/scroll-axis.ts';
import { viewportsAround, type ScrollContentPresenter } from '../../scrolling/scroll-content-presenter.ts';

/** A stretch along a list's axis, in its panel's space. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function lengthAlong(size: Size, vertical: boolean): number {
  return vertical ? size.height : size.width;
}

/**
 * What can show of a panel along one axis: the nearest viewport around it that is no longer than the window, or else the
 * window. So a list that was given unbounded room looks through its own scroller to the next.
 */
export function effectiveViewport(panel: UIElement, vertical: boolean): Span {
  const window = panel.surface!.size;
  const fits = (each: UIElement): boolean => lengthAlong(each.renderSize, vertical) <= lengthAlong(window, vertical);
  const frame = [...viewportsAround(panel)].find(fits) ?? null;
  const inverse = invert(matrixToAncestor(panel, frame));
  if (!inverse) return { start: 0, end: 0 };
  const seen = transformRect(inverse, rectAtOrigin(frame?.renderSize ?? window));
  const start = vertical ? seen.y : seen.x;
  // A panel that is scaled almost to nothing, as at the start of an animation, would show without end.
  return { start, end: start + Math.min(lengthAlong(seen, vertical), lengthAlong(window, vertical) * widestZoom) };
}

const widestZoom = 10;

/** The best guess before the first layout. */
export function likelyViewport(panel: UIElement, vertical: boolean): Span {
  let end = panel.surface ? lengthAlong(panel.surface.size, vertical) : 0;
  for (const { layoutNode } of viewportsAround(panel)) {
    end = Math.min(end, vertical ? layoutNode.availableHeight : layoutNode.availableWidth);
  }
  return { start: 0, end };
}

interface Scroller {
  readonly presenter: ScrollContentPresenter;
  readonly axis: ScrollAxis;
}

/** The scroller that moves a panel along an axis: the nearest that has anywhere to go, or else the nearest that could. */
export function scrollerOf(panel: UIElement, vertical: boolean): Scroller | undefined {
  const all = Array.from(viewportsAround(panel), (presenter) => ({
    presenter,
    axis: vertical ? presenter.y : presenter.x,
  }));
  return all.find(({ axis }) => axis.scrollable > 0) ?? all.find(({ axis }) => axis.isOpen);
}

/** Where an offset in a panel shows in a scroller's viewport. */
function offsetInViewport(panel: UIElement, { presenter }: Scroller, vertical: boolean, offset: number): number {
  const matrix = matrixToAncestor(panel, presenter);
  return vertical ? matrix[3] * offset + matrix[5] : matrix[0] * offset + matrix[4];
}

/** Scrolls a span of a panel into view: to the near edge if `leading`, and else as little as it takes. */
export function scrollToSpan(panel: UIElement, vertical: boolean, span: Span, leading: boolean): void {
  const scroller = scrollerOf(panel, vertical);
  if (!scroller) return;
  const { presenter, axis } = scroller;
  const [a, b] = [span.start, span.end].map((offset) => offsetInViewport(panel, scroller, vertical, offset));
  presenter.interrupt();
  axis.moveBy(axis.distanceToShow(Math.min(a, b), Math.abs(b - a), leading ? 0 : NaN));
  presenter.placeContent();
}

/** Has the scroller follow content that has moved a distance within its panel. */
export function correctScroller(panel: UIElement, vertical: boolean, distance: number): void {
  const scroller = scrollerOf(panel, vertical);
  if (!scroller) return;
  const matrix = matrixToAncestor(panel, scroller.presenter);
  scroller.axis.correct(distance * matrix[vertical ? 3 : 0]);
  scroller.presenter.invalidateArrange();
}
