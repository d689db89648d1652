import { type CornerRadius, Extent, type Point, type Rect, emptyRect } from './geometry.ts';
import type { Matrix } from './matrix.ts';
import { Polylines, curveBounds } from './path-measure.ts';
import type { Stroke } from './paint.ts';

export type FillRule = 'nonzero' | 'evenodd';

/** Receives a path's segments. A 2D canvas context and `Path2D` both fit. */
export interface PathSink {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(x1: number, y1: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  closePath(): void;
}

// Skia's own numbers for the verbs, so that CanvasKit takes `commands` as they are.
const move = 0;
const line = 1;
const quad = 2;
const cubic = 4;
const close = 5;
const pointsOfVerb = [1, 1, 2, 0, 3, 0];

/** An immutable outline. Make one with `PathBuilder` or `parsePathData`. */
export class Path {
  /** @internal Each verb followed by its coordinates. Every figure begins with a move. */
  readonly commands: readonly number[];
  readonly fillRule: FillRule;
  private knownBounds: Rect | null = null;
  private knownHull: Rect | null = null;

  constructor(commands: readonly number[], fillRule: FillRule) {
    this.commands = commands;
    this.fillRule = fillRule;
  }

  get isEmpty(): boolean {
    return this.commands.length === 0;
  }

  /** Tight around the curves, not around their control points. */
  get bounds(): Rect {
    return (this.knownBounds ??= curveBounds(this) ?? emptyRect);
  }

  /** @internal Around the control points as well. */
  get hull(): Rect {
    if (this.knownHull) return this.knownHull;
    const { commands } = this;
    const extent = new Extent();
    for (let i = 0; i < commands.length;) {
      for (let points = pointsOfVerb[commands[i++]]; points > 0; points--)
        extent.addPoint(commands[i++], commands[i++]);
    }
    return (this.knownHull = extent.toRect() ?? emptyRect);
  }

  /** @internal `round` is applied to each new coordinate. */
  transformed(matrix: Matrix, round: (value: number) => number = Number): Path {
    const [a, b, c, d, e, f] = matrix;
    const commands = this.commands.slice();
    for (let i = 0; i < commands.length;) {
      for (let points = pointsOfVerb[commands[i++]]; points > 0; points--) {
        const x = commands[i];
        const y = commands[i + 1];
        commands[i++] = round(a * x + c * y + e);
        commands[i++] = round(b * x + d * y + f);
      }
    }
    return new Path(commands, this.fillRule);
  }

  /** Whether filling the path would cover the point. */
  contains(x: number, y: number): boolean {
    const box = this.bounds;
    if (x < box.x || y < box.y || x > box.x + box.width || y > box.y + box.height) return false;
    const winding = new Polylines(this).winding(x, y);
    return this.fillRule === 'nonzero' ? winding !== 0 : winding % 2 !== 0;
  }

  /** Whether the stroke covers the point. The gaps between dashes count as covered. */
  strokeContains(x: number, y: number, stroke: Stroke): boolean {
    return stroke.width > 0 && new Polylines(this).strokeContains(x, y, stroke);
  }

  /** @internal */
  trace(sink: PathSink): void {
    const c = this.commands;
    for (let i = 0; i < c.length; i += 1 + 2 * pointsOfVerb[c[i]]) {
      if (c[i] === move) sink.moveTo(c[i + 1], c[i + 2]);
      else if (c[i] === line) sink.lineTo(c[i + 1], c[i + 2]);
      else if (c[i] === quad) sink.quadraticCurveTo(c[i + 1], c[i + 2], c[i + 3], c[i + 4]);
      else if (c[i] === cubic) sink.bezierCurveTo(c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6]);
      else sink.closePath();
    }
  }
}

/** How far along the tangents a cubic's control points lie when it stands for a quarter of an ellipse. */
const quarterArc = (4 / 3) * (Math.SQRT2 - 1);

/** Shrinks all radii alike until neighbours no longer overlap along any side. */
export function fitRadius({ width, height }: Rect, radius: CornerRadius): CornerRadius {
  const [topLeft, topRight, bottomRight, bottomLeft] = [
    radius.topLeft,
    radius.topRight,
    radius.bottomRight,
    radius.bottomLeft,
  ].map((value) => Math.min(Math.max(0, value), 1e9));
  const across = Math.max(topLeft + topRight, bottomLeft + bottomRight);
  const down = Math.max(topLeft + bottomLeft, topRight + bottomRight);
  const by = Math.min(across > width ? width / across : 1, down > height ? height / down : 1);
  return { topLeft: topLeft * by, topRight: topRight * by, bottomRight: bottomRight * by, bottomLeft: bottomLeft * by };
}

/** Every method but `build` returns the builder. Closed shapes run clockwise. */
export class PathBuilder {
  private commands: number[] = [];
  private x = 0;
  private y = 0;
  private startX = 0;
  private startY = 0;
  private inFigure = false;

  /** Where the next segment starts. */
  get currentPoint(): Point {
    return { x: this.x, y: this.y };
  }

  moveTo(x: number, y: number): this {
    this.startX = this.x = x;
    this.startY = this.y = y;
    this.inFigure = false;
    return this;
  }

  lineTo(x: number, y: number): this {
    this.advance(x, y).push(line, x, y);
    return this;
  }

  quadTo(x1: number, y1: number, x: number, y: number): this {
    this.advance(x, y).push(quad, x1, y1, x, y);
    return this;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.advance(x, y).push(cubic, x1, y1, x2, y2, x, y);
    return this;
  }

  /** An elliptical arc as SVG gives it. Radii too small to reach the end point grow until they do. */
  arcTo(rx: number, ry: number, degrees: number, largeArc: boolean, clockwise: boolean, x: number, y: number): this {
    if (x === this.x && y === this.y) return this;
    if (rx === 0 || ry === 0) return this.lineTo(x, y);
    const cos = Math.cos((degrees * Math.PI) / 180);
    const sin = Math.sin((degrees * Math.PI) / 180);
    // Work where the ellipse is a unit circle and the chord runs from (-u, -v) to (u, v).
    let u = (cos * (x - this.x) + sin * (y - this.y)) / 2 / Math.abs(rx);
    let v = (cos * (y - this.y) - sin * (x - this.x)) / 2 / Math.abs(ry);
    const growth = Math.max(1, Math.hypot(u, v));
    u /= growth;
    v /= growth;
    const half = Math.min(1, Math.hypot(u, v));
    const side = (largeArc === clockwise ? -1 : 1) * (Math.sqrt(1 - half * half) / half);
    const [centerU, centerV] = [-v * side, u * side];
    const sweep = (largeArc ? 2 * (Math.PI - Math.asin(half)) : 2 * Math.asin(half)) * (clockwise ? 1 : -1);
    const [middleX, middleY] = [(this.x + x) / 2, (this.y + y) / 2];
    const at = (angle: number, along: number): [number, number] => {
      const px = (centerU + Math.cos(angle) - along * Math.sin(angle)) * Math.abs(rx) * growth;
      const py = (centerV + Math.sin(angle) + along * Math.cos(angle)) * Math.abs(ry) * growth;
      return [middleX + cos * px - sin * py, middleY + sin * px + cos * py];
    };
    const pieces = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
    const step = sweep / pieces;
    const reach = (4 / 3) * Math.tan(step / 4);
    for (let i = 1, angle = Math.atan2(-v - centerV, -u - centerU); i <= pieces; i++, angle += step) {
      const [endX, endY] = i === pieces ? [x, y] : at(angle + step, 0);
      this.cubicTo(...at(angle, reach), ...at(angle + step, -reach), endX, endY);
    }
    return this;
  }

  close(): this {
    if (this.inFigure) this.commands.push(close);
    return this.moveTo(this.startX, this.startY);
  }

  addRect({ x, y, width, height }: Rect): this {
    const right = x + width;
    const bottom = y + height;
    return this.moveTo(x, y).lineTo(right, y).lineTo(right, bottom).lineTo(x, bottom).close();
  }

  addRoundRect(rect: Rect, radius: CornerRadius): this {
    const { topLeft, topRight, bottomRight, bottomLeft } = fitRadius(rect, radius);
    const radii = [topLeft, topLeft, topRight, topRight, bottomRight, bottomRight, bottomLeft, bottomLeft];
    return this.addEllipticalRect(rect, radii);
  }

  /** `radii` holds an x and a y radius for each corner, clockwise from the top left. They must fit the rectangle. */
  addEllipticalRect({ x, y, width, height }: Rect, radii: readonly number[]): this {
    const right = x + width;
    const bottom = y + height;
    this.moveTo(x + radii[0], y);
    this.corner(right - radii[2], y, right, y, right, y + radii[3]);
    this.corner(right, bottom - radii[5], right, bottom, right - radii[4], bottom);
    this.corner(x + radii[6], bottom, x, bottom, x, bottom - radii[7]);
    this.corner(x, y + radii[1], x, y, x + radii[0], y);
    return this.close();
  }

  /** The ellipse that fills `rect`, starting at its rightmost point. */
  addEllipse({ x, y, width, height }: Rect): this {
    const [centerX, centerY, right, bottom] = [x + width / 2, y + height / 2, x + width, y + height];
    this.moveTo(right, centerY);
    this.corner(right, centerY, right, bottom, centerX, bottom);
    this.corner(centerX, bottom, x, bottom, x, centerY);
    this.corner(x, centerY, x, y, centerX, y);
    this.corner(centerX, y, right, y, right, centerY);
    return this.close();
  }

  addPath(path: Path, matrix?: Matrix): this {
    (matrix ? path.transformed(matrix) : path).trace({
      moveTo: this.moveTo.bind(this),
      lineTo: this.lineTo.bind(this),
      quadraticCurveTo: this.quadTo.bind(this),
      bezierCurveTo: this.cubicTo.bind(this),
      closePath: this.close.bind(this),
    });
    return this;
  }

  /** Leaves the builder empty. */
  build(fillRule: FillRule = 'nonzero'): Path {
    const path = new Path(this.commands, fillRule);
    this.commands = [];
    this.moveTo(0, 0);
    return path;
  }

  /** A line to the first point, then a quarter ellipse that cuts off the second and ends at the third. */
  corner(fromX: number, fromY: number, tipX: number, tipY: number, x: number, y: number): this {
    if (fromX !== this.x || fromY !== this.y) this.lineTo(fromX, fromY);
    if (fromX === x && fromY === y) return this;
    const toward = (from: number, tip: number): number => from + (tip - from) * quarterArc;
    return this.cubicTo(toward(fromX, tipX), toward(fromY, tipY), toward(x, tipX), toward(y, tipY), x, y);
  }

  /** A move is written only when a segment follows it, so a stray one never widens the bounds. */
  private advance(x: number, y: number): number[] {
    if (!this.inFigure) this.commands.push(move, this.x, this.y);
    this.inFigure = true;
    this.x = x;
    this.y = y;
    return this.commands;
  }
}
