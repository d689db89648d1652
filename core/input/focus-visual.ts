import { DrawingContext } from '../../renderer/display-list.ts';
import { deflateRect, intersectRects, rectAtOrigin, rectFromEdges, squareCorners } from '../../renderer/geometry.ts';
import type { CornerRadius, Rect, Thickness } from '../../renderer/geometry.ts';
import { invert, transformRect } from '../../renderer/matrix.ts';
import { Visual } from '../../renderer/visual.ts';
import { roundThickness } from '../layout/layout-node.ts';
import type { Brush } from '../styling/brush.ts';
import { matrixToAncestor } from '../tree/coordinates.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import type { Surface } from '../tree/surface.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { layerOf } from './tab-order.ts';

/** The two rings around what the keyboard has focused. They lie above its page or popup, and below later popups. */
export class FocusVisual {
  readonly #surface: Surface;
  readonly #visual = new Visual();
  #drawn = '';

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** Runs in each frame, once the elements' visuals are in place. */
  update(): void {
    const { focus, input, root } = this.#surface;
    const element = focus.element as FrameworkElement | null;
    const wanted = element?.focusState === 'Keyboard' && element.useSystemFocusVisuals && input.isActive;
    const shown = wanted && this.#place(element);
    if (!shown && !this.#visual.parent) return;
    const layers = root.visual.children.filter((layer) => layer !== this.#visual);
    if (shown) layers.splice(layers.indexOf(layerOf(element).visual) + 1, 0, this.#visual);
    root.visual.setChildren(layers);
  }

  #place(element: FrameworkElement): boolean {
    const target = element.focusVisualTarget;
    const matrix = matrixToAncestor(target, null);
    const fromWindow = invert(matrix);
    if (!fromWindow) return false;
    let view = rectAtOrigin(this.#surface.size);
    let opacity = 1;
    for (let step: UIElement | null = element; step; step = step.visualParent) {
      if (!step.visual.visible) return false;
      opacity *= step.visual.opacity;
      const clip = step !== element && step.ownClip;
      if (clip) view = intersectRects(view, transformRect(matrixToAncestor(step, null), clip));
    }
    view = transformRect(fromWindow, view);
    const bounds = rectAtOrigin(target.renderSize);
    const margin = roundThickness(element.focusVisualMargin, this.#surface.scale);
    const radius = (target as { cornerRadius?: CornerRadius }).cornerRadius ?? squareCorners;
    this.#record(element, keptInView(deflateRect(bounds, margin), bounds, view), inset(radius, margin));
    this.#visual.setTransform(matrix);
    this.#visual.setClip(view);
    this.#visual.setOpacity(opacity);
    return true;
  }

  #record(element: FrameworkElement, outer: Rect, radius: CornerRadius): void {
    const paint = (own: Brush | null, ring: string): ReturnType<Brush['toPaint']> | undefined =>
      (own ?? element.findResource<Brush>(`SystemControlFocusVisual${ring}Brush`))?.toPaint(outer);
    const primary = paint(element.focusVisualPrimaryBrush, 'Primary');
    const secondary = paint(element.focusVisualSecondaryBrush, 'Secondary');
    const first = roundThickness(element.focusVisualPrimaryThickness, this.#surface.scale);
    const second = roundThickness(element.focusVisualSecondaryThickness, this.#surface.scale);
    const look = JSON.stringify([outer, radius, primary, secondary, first, second], (key, value) =>
      key === 'image' ? null : value,
    );
    if (look === this.#drawn) return;
    this.#drawn = look;
    const context = new DrawingContext();
    if (secondary) context.drawBorder(deflateRect(outer, first), second, inset(radius, first), secondary);
    if (primary) context.drawBorder(outer, first, radius, primary);
    this.#visual.setContent(context.finish());
  }
}

/** A side of the ring moves in where it would be cut off though that side of the element shows. */
function keptInView(ring: Rect, bounds: Rect, view: Rect): Rect {
  const span = (start: 'x' | 'y', length: 'width' | 'height'): [number, number] => {
    const end = (rect: Rect): number => rect[start] + rect[length];
    return [
      bounds[start] > view[start] - 0.5 ? Math.max(ring[start], view[start]) : ring[start],
      end(bounds) < end(view) + 0.5 ? Math.min(end(ring), end(view)) : end(ring),
    ];
  };
  const [[left, right], [top, bottom]] = [span('x', 'width'), span('y', 'height')];
  return rectFromEdges(left, top, right, bottom);
}

/** Square corners stay square. */
function inset(radius: CornerRadius, by: Thickness): CornerRadius {
  const corner = (size: number, a: number, b: number): number => size && Math.max(0, size - Math.max(a, b));
  return {
    topLeft: corner(radius.topLeft, by.left, by.top),
    topRight: corner(radius.topRight, by.right, by.top),
    bottomRight: corner(radius.bottomRight, by.right, by.bottom),
    bottomLeft: corner(radius.bottomLeft, by.left, by.bottom),
  };
}
