import type { DrawingContext } from '../../renderer/display-list.ts';
import { inflateRect, zeroSize, type Rect, type Size } from '../../renderer/geometry.ts';
import type { Matrix } from '../../renderer/matrix.ts';
import type { Paint } from '../../renderer/paint.ts';
import type { Path } from '../../renderer/path.ts';
import { roundUpToPixels } from '../../core/layout/layout-node.ts';
import { lineCaps } from './line-caps.ts';
import { rendererCaps, Shape } from './shape.ts';

/** A shape with coordinates of its own, which `stretch` may fit to the element. The stroke keeps its thickness. */
export abstract class OutlineShape extends Shape {
  #fit: Matrix | null = null;

  /** @internal In the shape's own coordinates. */
  protected abstract outline(filledOnly: boolean): Path | null;

  protected override measureOverride(available: Size): Size {
    const path = this.outline(false);
    if (!path || path.isEmpty) return zeroSize;
    if (this.stretch !== 'None') return this.#roundedUp(this.#fitted(path.bounds, available).size);
    // As in WinUI, mitres and caps take no space.
    const { x, y, width, height } = inflateRect(path.bounds, this.penWidth / 2);
    return this.#roundedUp({ width: Math.max(0, x + width), height: Math.max(0, y + height) });
  }

  protected override arrangeOverride(final: Size): Size {
    const path = this.stretch === 'None' ? null : this.outline(false);
    const fitted = path && !path.isEmpty ? this.#fitted(path.bounds, final) : null;
    if (String(fitted?.matrix ?? null) !== String(this.#fit)) this.invalidateDrawing();
    this.#fit = fitted?.matrix ?? null;
    return fitted?.size ?? final;
  }

  protected placedPath(filledOnly: boolean): Path | null {
    const path = this.outline(filledOnly);
    return path && this.#fit ? path.transformed(this.#fit) : path;
  }

  protected override drawStroke(context: DrawingContext, path: Path, paint: Paint): void {
    const { pen, strokeStartLineCap: start, strokeEndLineCap: end } = this;
    const oneCap = start === end && start !== 'Triangle' && (!pen.dashes || start === this.strokeDashCap);
    context.strokePath(path, oneCap ? { ...pen, cap: rendererCaps[start] } : pen, paint);
    if (!oneCap) context.fillPath(lineCaps(path, pen.width, start, end), paint);
  }

  /** Rounding to the nearest pixel could cut the edge off. */
  #roundedUp({ width, height }: Size): Size {
    const { rounding } = this.layoutNode.box;
    return { width: roundUpToPixels(width, rounding), height: roundUpToPixels(height, rounding) };
  }

  #fitted(bounds: Rect, space: Size): { matrix: Matrix; size: Size } {
    const pen = this.penWidth;
    // NaN stands for an axis that gives no factor: the space has no bound, or the outline no extent.
    const factor = (room: number, length: number): number =>
      room < Infinity && length > 0 ? Math.max(0, room - pen) / length : NaN;
    let factors = [factor(space.width, bounds.width), factor(space.height, bounds.height)];
    const known = factors.filter(Number.isFinite);
    if (this.stretch !== 'Fill' && known.length > 0) {
      factors = factors.fill((this.stretch === 'Uniform' ? Math.min : Math.max)(...known));
    }
    const [across, down] = factors.map((each) => (Number.isFinite(each) ? each : 1));
    return {
      matrix: [across, 0, 0, down, pen / 2 - bounds.x * across, pen / 2 - bounds.y * down],
      size: { width: bounds.width * across + pen, height: bounds.height * down + pen },
    };
  }
}
