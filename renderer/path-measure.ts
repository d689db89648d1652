import { Extent, type Point, type Rect } from './geometry.ts';
import type { Stroke } from './paint.ts';
import type { Path, PathSink } from './path.ts';

/** Skia's default, used when a stroke names none. */
export const defaultMiterLimit = 4;

/** No part of a stroke, nor any control point of its outline, lies farther than this from the path. */
export function strokeReach({ width, join = 'miter', miterLimit = defaultMiterLimit }: Stroke): number {
  return (width / 2) * Math.max(1.5, join === 'miter' ? miterLimit : 0);
}

/** Turns quadratic curves into cubic ones, so that measuring knows one kind of curve. */
abstract class CubicSink implements PathSink {
  protected x = 0;
  protected y = 0;

  abstract moveTo(x: number, y: number): void;
  abstract lineTo(x: number, y: number): void;
  abstract bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;

  closePath(): void {}

  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void {
    this.bezierCurveTo((this.x + 2 * x1) / 3, (this.y + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
  }
}

function cubicAt(t: number, p0: number, p1: number, p2: number, p3: number): number {
  const s = 1 - t;
  return s * s * s * p0 + 3 * s * t * (s * p1 + t * p2) + t * t * t * p3;
}

/** The parameters strictly inside a cubic at which one coordinate turns back. */
function turningPoints(p0: number, p1: number, p2: number, p3: number): number[] {
  const a = p3 - p0 + 3 * (p1 - p2);
  const b = 2 * (p0 - 2 * p1 + p2);
  const c = p1 - p0;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q].filter((t) => t > 1e-9 && t < 1 - 1e-9);
}

class BoundsSink extends CubicSink {
  readonly extent = new Extent();

  moveTo(x: number, y: number): void {
    this.lineTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.extent.addPoint((this.x = x), (this.y = y));
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    for (const t of [...turningPoints(this.x, x1, x2, x), ...turningPoints(this.y, y1, y2, y)]) {
      this.extent.addPoint(cubicAt(t, this.x, x1, x2, x), cubicAt(t, this.y, y1, y2, y));
    }
    this.lineTo(x, y);
  }
}

export function curveBounds(path: Path): Rect | null {
  const sink = new BoundsSink();
  path.trace(sink);
  return sink.extent.toRect();
}

interface Vertex extends Point {
  /** Inside a curve, where a stroke has no join of its own. */
  readonly smooth: boolean;
}

/** A stroke is the union of these: convex polygons, and discs of the stroke's width around single points. */
type StrokePiece = readonly Point[];

/** A path with its curves cut into short lines, for hit testing and measuring. */
export class Polylines extends CubicSink {
  private readonly figures: { vertices: Vertex[]; closed: boolean }[] = [];

  constructor(path: Path) {
    super();
    path.trace(this);
  }

  moveTo(x: number, y: number): void {
    this.figures.push({ vertices: [{ x: (this.x = x), y: (this.y = y), smooth: false }], closed: false });
  }

  lineTo(x: number, y: number, smooth = false): void {
    if (x !== this.x || y !== this.y) this.figures.at(-1)!.vertices.push({ x: (this.x = x), y: (this.y = y), smooth });
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { x: x0, y: y0 } = this;
    const length = Math.hypot(x1 - x0, y1 - y0) + Math.hypot(x2 - x1, y2 - y1) + Math.hypot(x - x2, y - y2);
    const steps = Math.min(256, 8 + Math.ceil(2 * Math.sqrt(length)));
    // The two very short end pieces give caps and joins the curve's true direction.
    const cuts = [1e-4, 1 - 1e-4, ...turningPoints(x0, x1, x2, x), ...turningPoints(y0, y1, y2, y)];
    for (let i = 1; i < steps; i++) cuts.push(i / steps);
    for (const t of cuts.sort((a, b) => a - b)) {
      this.lineTo(cubicAt(t, x0, x1, x2, x), cubicAt(t, y0, y1, y2, y), true);
    }
    this.lineTo(x, y);
  }

  override closePath(): void {
    const figure = this.figures.at(-1)!;
    const { vertices } = figure;
    if (vertices.length > 1 && vertices[0].x === this.x && vertices[0].y === this.y) vertices.pop();
    figure.closed = vertices.length > 1;
  }

  /** Whether `test` holds for any line, those that would close the figures included. */
  someLine(test: (from: Point, to: Point) => boolean): boolean {
    return this.figures.some(({ vertices }) => vertices.some((to, i) => test(vertices.at(i - 1)!, to)));
  }

  winding(x: number, y: number): number {
    return this.figures.reduce((sum, figure) => sum + polygonWinding(figure.vertices, x, y), 0);
  }

  strokeContains(x: number, y: number, stroke: Stroke): boolean {
    for (const piece of this.strokePieces(stroke)) {
      const isDisc = piece.length === 1;
      if (isDisc ? Math.hypot(x - piece[0].x, y - piece[0].y) <= stroke.width / 2 : polygonWinding(piece, x, y)) {
        return true;
      }
    }
    return false;
  }

  private *strokePieces(stroke: Stroke): Generator<StrokePiece> {
    const half = stroke.width / 2;
    for (const { vertices, closed } of this.figures) {
      const count = vertices.length;
      const segments = closed ? count : Math.max(1, count - 1);
      const capReach = !closed && stroke.cap === 'square' ? half : 0;
      if (!closed && stroke.cap === 'round') yield* [[vertices[0]], [vertices[count - 1]]];
      for (let i = 0; i < segments; i++) {
        const [from, to] = [vertices[i], vertices[(i + 1) % count]];
        const along = direction(from, to);
        const start = step(from, along, i === 0 ? -capReach : 0, 0);
        const end = step(to, along, i === segments - 1 ? capReach : 0, 0);
        yield [start, end].flatMap((p, k) => [
          step(p, along, 0, k ? half : -half),
          step(p, along, 0, k ? -half : half),
        ]);
        if (closed || i < segments - 1) yield joinPiece(to, along, direction(to, vertices[(i + 2) % count]), stroke);
      }
    }
  }
}

function joinPiece(at: Vertex, before: Point, after: Point, stroke: Stroke): StrokePiece {
  if (!at.smooth && stroke.join === 'round') return [at];
  const half = stroke.width / 2;
  const outward = before.x * after.y - before.y * after.x > 0 ? -half : half;
  const [first, last] = [step(at, before, 0, outward), step(at, after, 0, outward)];
  const miter = Math.sqrt(2 / (1 + before.x * after.x + before.y * after.y));
  const mitred = !at.smooth && stroke.join !== 'bevel' && miter <= (stroke.miterLimit ?? defaultMiterLimit);
  if (!mitred) return [at, first, last];
  return [at, first, step(first, before, half * Math.sqrt(Math.max(0, miter * miter - 1)), 0), last];
}

function direction(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return length > 0 ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

function step(from: Point, along: Point, forward: number, sideways: number): Point {
  return { x: from.x + along.x * forward - along.y * sideways, y: from.y + along.y * forward + along.x * sideways };
}

function polygonWinding(points: readonly Point[], x: number, y: number): number {
  let winding = 0;
  let from = points[points.length - 1];
  for (const to of points) {
    if (from.y <= y !== to.y <= y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) {
      winding += to.y > from.y ? 1 : -1;
    }
    from = to;
  }
  return winding;
}
