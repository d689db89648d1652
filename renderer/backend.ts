import type { Bitmap, Pixels } from './bitmap.ts';
import type { Color } from './color.ts';
import { type Rect, type Size, isEmptyRect, rectEncloses } from './geometry.ts';
import type { Matrix } from './matrix.ts';
import { Offscreens } from './offscreens.ts';
import type { LinearPaint, RadialPaint, SolidPaint, Stroke } from './paint.ts';
import type { Path } from './path.ts';
import type { Stencil } from './stencil.ts';

/**
 * The paints that a back end knows. A gradient here has no transform, pads at its ends, and has at least two stops,
 * all from 0 to 1. Every other paint is built from these above the back end.
 */
export type Fill = SolidPaint | LinearPaint | RadialPaint;

export interface PlacedPath {
  readonly path: Path;
  readonly matrix: Matrix;
}

export interface Blend {
  readonly opacity?: number;
  /** Blurs the source, which counts as transparent all around. */
  readonly sigma?: number;
  /** Keeps the destination where the source is opaque, instead of drawing the source. */
  readonly mask?: boolean;
}

/** Pixels to draw on. Its only state is the clip. Rectangles with no matrix beside them are in its own pixels. */
export interface Surface extends Size {
  /** Replaces the clip by the intersection of all these, taken in this order. Both rectangles are on whole pixels. */
  setClip(outer: Rect, shapes: readonly PlacedPath[], inner: Rect): void;
  /** Replaces the pixels of `rect`, which is on whole pixels and inside the clip. */
  clear(rect: Rect, color: Color): void;
  fillRect(rect: Rect, fill: Fill): void;
  /** Fills the path, or strokes it. `fill` and `stroke` are in the path's space. */
  drawPath(path: Path, matrix: Matrix, fill: Fill, stroke: Stroke | null): void;
  /** Samples bilinearly. `matrix` maps `dest` to the surface; when it is `identity`, `dest` is on whole pixels. */
  drawImage(image: Bitmap, source: Rect, dest: Rect, matrix: Matrix, opacity: number): void;
  /** `dest` is on whole pixels and has the stencil's size. */
  drawStencil(stencil: Stencil, dest: Rect, opacity: number): void;
  /** Samples the nearest pixel of another surface of the same back end. */
  drawSurface(from: Surface, source: Rect, dest: Rect, blend: Blend): void;
  /** Gives `dest` the pixels that lay (dx, dy) before it. Leaves the clip undefined. */
  shift(dest: Rect, dx: number, dy: number): void;
  readPixels(rect: Rect): Pixels;
  /** The whole rows under `rect` without a copy, good until the next call. Null when `readPixels` has to do it. */
  peekRows?(rect: Rect): Pixels | null;
  /** Sends queued drawing on its way to the screen. */
  flush(): void;
  dispose(): void;
}

/** Makes surfaces, and owns what they share: uploaded bitmaps and the like. */
export interface Backend {
  /** The surface that the host shows. The one before it has been disposed. */
  createMainSurface(width: number, height: number): Surface;
  createOffscreen(width: number, height: number): Surface;
  dispose(): void;
}

/** The longest side that Skia and the browsers all accept. */
const longestSide = 32767;

function checkSize(width: number, height: number): void {
  if ([width, height].every((side) => Number.isInteger(side) && side >= 0 && side <= longestSide)) return;
  throw new RangeError(
    `Cannot draw on ${width}×${height} pixels: each side must be a whole number up to ${longestSide}.`,
  );
}

/** What a compositor draws on. It keeps its pixels between frames. Sizes are in device pixels. */
export class RenderTarget implements Size {
  width: number;
  height: number;
  readonly offscreens: Offscreens;
  private readonly backend: Backend;
  private main: Surface | null;

  constructor(backend: Backend, width: number, height: number) {
    checkSize(width, height);
    this.backend = backend;
    this.offscreens = new Offscreens(backend);
    this.width = width;
    this.height = height;
    this.main = backend.createMainSurface(width || 1, height || 1);
  }

  /** A new object after each resize, which tells a compositor that the pixels are gone. */
  get surface(): Surface {
    if (!this.main) throw new Error('This render target has been disposed.');
    return this.main;
  }

  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    checkSize(width, height);
    this.surface.dispose();
    this.main = null;
    this.main = this.backend.createMainSurface(width || 1, height || 1);
    this.width = width;
    this.height = height;
  }

  /** A copy, of the whole target by default. */
  readPixels(rect?: Rect): Pixels {
    const whole = { x: 0, y: 0, width: this.width, height: this.height };
    const { x, y, width, height } = (rect ??= whole);
    if (![x, y, width, height].every(Number.isInteger) || width < 0 || height < 0 || !rectEncloses(whole, rect)) {
      const wanted = `${width}×${height} pixels at (${x}, ${y})`;
      throw new RangeError(`Cannot read ${wanted}: they must be whole pixels inside ${this.width}×${this.height}.`);
    }
    return isEmptyRect(rect) ? { width, height, data: new Uint8Array(0) } : this.surface.readPixels(rect);
  }

  dispose(): void {
    if (!this.main) return;
    this.offscreens.dispose();
    this.main.dispose();
    this.main = null;
    this.backend.dispose();
  }
}
