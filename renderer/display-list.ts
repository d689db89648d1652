import type { Bitmap } from './bitmap.ts';
import type { Color } from './color.ts';
import {
  type CornerRadius,
  Extent,
  type Rect,
  type Thickness,
  inflateRect,
  intersectRects,
  isEmptyRect,
  isSquare,
} from './geometry.ts';
import type { GlyphRun } from './glyph-run.ts';
import { type Matrix, identity, multiply, transformRect } from './matrix.ts';
import type { Paint, Stroke } from './paint.ts';
import { strokeReach } from './path-measure.ts';
import { type Path, fitRadius } from './path.ts';

export interface Shadow {
  readonly color: Color;
  /** The standard deviation of the blur. */
  readonly sigma: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** Falls inside the shape, as if it were a hole. */
  readonly inner?: boolean;
}

/** A rectangle with corners that fit it: filled, or only its border when it has a thickness. */
export interface BoxOp {
  readonly kind: 'box';
  readonly bounds: Rect;
  readonly radius: CornerRadius | null;
  readonly thickness: Thickness | null;
  readonly paint: Paint;
}

/** `bounds` is around all that the operation can touch, in the space that it is drawn in. */
export type DrawOp =
  | BoxOp
  | { readonly kind: 'path'; bounds: Rect; path: Path; stroke: Stroke | null; paint: Paint }
  | { readonly kind: 'image'; bounds: Rect; image: Bitmap; source: Rect; opacity: number }
  | { readonly kind: 'shadow'; bounds: Rect; path: Path; shadow: Shadow }
  | { readonly kind: 'glyphs'; bounds: Rect; run: GlyphRun; x: number; y: number; paint: Paint };

export type StateOp =
  | { readonly kind: 'save' | 'restore' }
  | { readonly kind: 'opacity'; opacity: number }
  | { readonly kind: 'transform'; matrix: Matrix }
  | { readonly kind: 'clipRect'; rect: Rect }
  | { readonly kind: 'clipPath'; path: Path };

/** An immutable recording. Its saves and restores balance. */
export interface DisplayList {
  readonly ops: readonly (DrawOp | StateOp)[];
  /** Around everything that it draws. */
  readonly bounds: Rect;
  /** The largest `bleed` of its operations. */
  readonly bleed: number;
}

/** A blur reaches this many standard deviations. */
export const blurReach = 3;

/** How many device pixels an operation may reach beyond its bounds, through snapping, filtering or a hairline. */
export function bleed(op: DrawOp): number {
  return op.kind === 'box' || op.kind === 'image' ? 0 : 2;
}

/** An odd list is gone through twice, as in SVG. A list that could never advance means no dashes. */
function withEvenDashes(stroke: Stroke): Stroke {
  const { dashes } = stroke;
  if (!dashes) return stroke;
  const usable = dashes.every((dash) => dash >= 0 && dash < Infinity) && dashes.some((dash) => dash > 0);
  return { ...stroke, dashes: !usable ? undefined : dashes.length % 2 ? [...dashes, ...dashes] : dashes };
}

function isInvisible(paint: Paint): boolean {
  if (paint.kind === 'solid') return paint.color.a === 0;
  if (paint.kind === 'image') return !(paint.opacity > 0) || isEmptyRect(paint.image);
  return paint.kind !== 'backdrop' && paint.stops.length === 0;
}

/** Records drawing into a display list. Drawing that is empty, invisible or not finite is left out. */
export class DrawingContext {
  private ops: (DrawOp | StateOp)[] = [];
  private extent = new Extent();
  private bleed = 0;
  private matrix = identity;
  private clip: Rect | null = null;
  private readonly saved: { matrix: Matrix; clip: Rect | null }[] = [];

  fillRect(rect: Rect, paint: Paint): void {
    this.box(rect, null, null, paint);
  }

  fillRoundRect(rect: Rect, radius: CornerRadius, paint: Paint): void {
    this.box(rect, radius, null, paint);
  }

  /** A border inside `rect`. `radius` is that of the outer edge; the inner edge's is smaller by the thickness. */
  drawBorder(rect: Rect, thickness: Thickness, radius: CornerRadius, paint: Paint): void {
    const { left, top, right, bottom } = thickness;
    if (!(left > 0 || top > 0 || right > 0 || bottom > 0)) return;
    this.box(rect, radius, left + right < rect.width && top + bottom < rect.height ? thickness : null, paint);
  }

  fillPath(path: Path, paint: Paint): void {
    this.draw({ kind: 'path', bounds: path.hull, path, stroke: null, paint }, paint);
  }

  strokePath(path: Path, stroke: Stroke, paint: Paint): void {
    if (path.isEmpty || !(stroke.width > 0)) return;
    const bounds = inflateRect(path.hull, strokeReach(stroke));
    this.draw({ kind: 'path', bounds, path, stroke: withEvenDashes(stroke), paint }, paint);
  }

  /** Stretches the part `source` of the bitmap, in its pixels, over `dest`. */
  drawImage(image: Bitmap, source: Rect, dest: Rect, opacity = 1): void {
    if (opacity > 0 && !isEmptyRect(source) && !isEmptyRect(image)) {
      this.draw({ kind: 'image', bounds: dest, image, source, opacity: Math.min(1, opacity) });
    }
  }

  /** Draws the shadow alone. An outer one also lies under the shape. */
  drawShadow(path: Path, shadow: Shadow): void {
    if (shadow.color.a === 0 || isEmptyRect(path.bounds)) return;
    const { x, y, width, height } = inflateRect(path.bounds, Math.max(0, shadow.sigma) * blurReach);
    const bounds = shadow.inner ? path.bounds : { x: x + shadow.offsetX, y: y + shadow.offsetY, width, height };
    this.draw({ kind: 'shadow', bounds, path, shadow });
  }

  /** @internal (x, y) is the start of the baseline. */
  drawGlyphRun(run: GlyphRun, x: number, y: number, paint: Paint): void {
    const ink = run.bounds;
    const bounds = { x: ink.x + x, y: ink.y + y, width: ink.width, height: ink.height };
    this.draw({ kind: 'glyphs', bounds, run, x, y, paint }, paint);
  }

  save(): void {
    this.open({ kind: 'save' });
  }

  /** Like `save`, and all that is drawn until the matching `restore` fades as one group. */
  pushOpacity(opacity: number): void {
    this.open({ kind: 'opacity', opacity });
  }

  restore(): void {
    const state = this.saved.pop();
    if (!state) throw new Error('DrawingContext.restore() has no save() or pushOpacity() to match.');
    this.matrix = state.matrix;
    this.clip = state.clip;
    this.ops.push({ kind: 'restore' });
  }

  transform(matrix: Matrix): void {
    this.matrix = multiply(this.matrix, matrix);
    this.ops.push({ kind: 'transform', matrix });
  }

  clipRect(rect: Rect): void {
    this.clip = this.visiblePart(rect);
    this.ops.push({ kind: 'clipRect', rect });
  }

  clipPath(path: Path): void {
    this.clip = this.visiblePart(path.bounds);
    this.ops.push({ kind: 'clipPath', path });
  }

  /** @internal Closes what is still open and readies the context for another recording. Null when nothing was drawn. */
  finish(): DisplayList | null {
    while (this.saved.length > 0) this.restore();
    const bounds = this.extent.toRect();
    // The copy has no spare capacity, which matters when each element keeps one.
    const list = bounds && { ops: this.ops.slice(), bounds, bleed: this.bleed };
    this.ops.length = 0;
    this.extent.clear();
    this.bleed = 0;
    this.clip = null;
    this.matrix = identity;
    return list;
  }

  private box(bounds: Rect, radius: CornerRadius | null, thickness: Thickness | null, paint: Paint): void {
    const fitted = radius && !isSquare(radius) ? fitRadius(bounds, radius) : null;
    this.draw({ kind: 'box', bounds, radius: fitted, thickness, paint }, paint);
  }

  private draw(op: DrawOp, paint?: Paint): void {
    if (isEmptyRect(op.bounds) || (paint && isInvisible(paint))) return;
    const seen = this.visiblePart(op.bounds);
    if (isEmptyRect(seen) || !Number.isFinite(seen.x + seen.y + seen.width + seen.height)) return;
    this.extent.add(seen.x, seen.y, seen.x + seen.width, seen.y + seen.height);
    this.bleed = Math.max(this.bleed, bleed(op));
    this.ops.push(op);
  }

  private open(op: StateOp): void {
    this.saved.push({ matrix: this.matrix, clip: this.clip });
    this.ops.push(op);
  }

  private visiblePart(rect: Rect): Rect {
    const placed = this.matrix === identity ? rect : transformRect(this.matrix, rect);
    return this.clip ? intersectRects(placed, this.clip) : placed;
  }
}
