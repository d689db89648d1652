import type { Fill, RenderTarget, Surface } from './backend.ts';
import { halved, withMargin } from './bitmap-copies.ts';
import type { Bitmap } from './bitmap.ts';
import { blurBackdrop, shadowPatch } from './blur-effects.ts';
import { type Color, black, fadeColor } from './color.ts';
import { toDevicePath, toDeviceStroke } from './device-path.ts';
import {
  type Rect,
  inflateRect,
  intersectRects,
  isEmptyRect,
  offsetRect,
  rectAtOrigin,
  rectEncloses,
  rectsMeet,
} from './geometry.ts';
import type { RunBitmap } from './glyph-run.ts';
import { gradientFill } from './gradient.ts';
import { type Matrix, identity, invert, multiply, transformPoint, transformRect, translation } from './matrix.ts';
import type { Offscreens } from './offscreens.ts';
import type { BackdropPaint, Paint } from './paint.ts';
import { PathBuilder } from './path.ts';
import { keepsAxes, nearestPixel, pixelBefore, pixelBounds, placeRect } from './pixel-grid.ts';
import { type OpOfKind, SceneWalker, type Shape, showsTextUpright } from './scene-walker.ts';
import { turnedTextBitmap } from './turned-text.ts';
import type { Visual } from './visual.ts';

interface Layer {
  readonly surface: Surface;
  /** Where its top left pixel lies on the target. */
  readonly x: number;
  readonly y: number;
  /** The surface's clip, when that is known and is a plain rectangle. */
  clippedTo: Rect | null;
}

/** Colour glyphs have no outline to fall back on, so their bitmap is stretched beyond this many pixels a side. */
const longestTextBitmapSide = 4096;
const textMargin = 2;

/** Paints one area of a target. While a layer is open, device pixels are counted from the layer's corner. */
export class Painter extends SceneWalker {
  private readonly offscreens: Offscreens;
  private readonly layers: Layer[];

  constructor({ width, height, surface, offscreens }: RenderTarget, area: Rect, scale: number) {
    super({ x: 0, y: 0, width, height }, area, scale);
    this.offscreens = offscreens;
    this.layers = [{ surface, x: 0, y: 0, clippedTo: null }];
  }

  paint(root: Visual, background: Color): void {
    this.surfaceFor(this.clip.rect).clear(this.clip.area, background);
    this.walk(root);
  }

  protected rect(rect: Rect, paint: Paint, paintMatrix: Matrix): void {
    // Cutting it here keeps a rectangle of any size exact in Skia's floats.
    const near = intersectRects(rect, this.clip.rect);
    const fill = this.fillFor(paint, paintMatrix, rect);
    if (fill) return this.surfaceFor(near).fillRect(near, fill);
    const outerClip = this.clip;
    this.narrowClip(placeRect(identity, near, nearestPixel));
    this.cover(paint, paintMatrix);
    this.clip = outerClip;
  }

  protected shape({ path, matrix, stroke, bounds }: Shape, paint: Paint, paintMatrix: Matrix): void {
    const devicePen = stroke && toDeviceStroke(stroke, matrix);
    const placed = stroke && !devicePen ? { path, matrix } : toDevicePath(path, matrix);
    const pen = devicePen ?? stroke;
    const toShape = invert(placed.matrix)!;
    const fill = this.fillFor(paint, multiply(toShape, paintMatrix), transformRect(toShape, bounds));
    if (fill) return this.surfaceFor(bounds).drawPath(placed.path, placed.matrix, fill, pen);
    if (!stroke) {
      const outerClip = this.clip;
      this.clipToPath(path, matrix);
      this.cover(paint, paintMatrix);
      this.clip = outerClip;
      return;
    }
    // A stroke cannot be a clip, so it masks a layer.
    this.group(bounds, 1, identity, (onLayer) => {
      const { rect, area } = this.clip;
      if (isEmptyRect(area)) return;
      this.cover(paint, multiply(onLayer, paintMatrix));
      const mask = this.offscreens.borrow(rect, area);
      mask.drawPath(placed.path, multiply(onLayer, placed.matrix), { kind: 'solid', color: black }, pen);
      this.surfaceFor(rect).drawSurface(mask, area, area, { mask: true });
      this.offscreens.giveBack(mask);
    });
  }

  protected image({ image, source, bounds: dest, opacity }: OpOfKind<'image'>, matrix: Matrix): void {
    this.drawBitmap(image, source, dest, matrix, opacity);
  }

  protected shadow({ path, shadow }: OpOfKind<'shadow'>, matrix: Matrix, bounds: Rect): void {
    const { surface, source } = shadowPatch(this.offscreens, path, shadow, matrix, bounds);
    this.surfaceFor(bounds).drawSurface(surface, source, bounds, { opacity: this.opacity });
  }

  protected textBitmap(op: OpOfKind<'glyphs'>, matrix: Matrix, bounds: Rect): void {
    const { run, paint } = op;
    const color = paint.kind === 'solid' ? paint.color : 'stops' in paint ? paint.stops[0].color : black;
    const finest = longestTextBitmapSide / Math.max(run.bounds.width, run.bounds.height);
    const { x, y } = transformPoint(matrix, op.x, op.y);
    if (showsTextUpright(matrix) && (matrix[0] <= finest || !run.hasColorGlyphs)) {
      this.stamp(run.rasterize(matrix[0], color), nearestPixel(x), nearestPixel(y));
    } else if (run.hasColorGlyphs) {
      // Sampling softens a bitmap, so it is made larger than it shows, in steps that an animation can reuse.
      const shown = Math.max(Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3]));
      const scale = Math.min(finest, 2 ** (Math.floor(2 * Math.log2(shown) + 2.001) / 2));
      this.resampleText(
        run.rasterize(scale, color),
        multiply(matrix, [1 / scale, 0, 0, 1 / scale, op.x, op.y]),
        bounds,
      );
    } else {
      const [left, top] = [pixelBefore(x), pixelBefore(y)];
      this.stamp(
        turnedTextBitmap(run, [matrix[0], matrix[1], matrix[2], matrix[3], x - left, y - top], color),
        left,
        top,
      );
    }
  }

  protected group(bounds: Rect, opacity: number, matrix: Matrix, draw: (matrix: Matrix) => void): void {
    const outerClip = this.clip;
    // The layer's corner does not depend on the area, so a partial repaint computes with the very same numbers.
    const rect = intersectRects(bounds, outerClip.rect);
    const area = intersectRects(bounds, outerClip.area);
    if (isEmptyRect(area)) {
      this.narrowClip(area);
      draw(matrix);
      this.clip = outerClip;
      return;
    }
    const below = this.layers[this.layers.length - 1];
    const source = offsetRect(area, -rect.x, -rect.y);
    const surface = this.offscreens.borrow(rect, source);
    this.layers.push({ surface, x: below.x + rect.x, y: below.y + rect.y, clippedTo: source });
    this.clip = { rect: rectAtOrigin(rect), area: source, shapes: [] };
    try {
      draw(multiply(translation(-rect.x, -rect.y), matrix));
      this.layers.pop();
      this.clip = outerClip;
      this.surfaceFor(bounds).drawSurface(surface, source, area, { opacity });
    } finally {
      this.offscreens.giveBack(surface);
    }
  }

  private stamp(bitmap: RunBitmap | null, x: number, y: number): void {
    if (!bitmap || isEmptyRect(bitmap.image)) return;
    const { image } = bitmap;
    const dest = { x: x + bitmap.left, y: y + bitmap.top, width: image.width, height: image.height };
    if ('data' in image) this.surfaceFor(dest).drawImage(image, rectAtOrigin(image), dest, identity, this.opacity);
    else this.surfaceFor(dest).drawStencil(image, dest, this.opacity);
  }

  private resampleText(bitmap: RunBitmap | null, matrix: Matrix, bounds: Rect): void {
    if (!bitmap || !('data' in bitmap.image)) return;
    const image = withMargin(bitmap.image, textMargin);
    const dest = offsetRect(rectAtOrigin(image), bitmap.left - textMargin, bitmap.top - textMargin);
    this.surfaceFor(bounds).drawImage(image, rectAtOrigin(image), dest, matrix, this.opacity);
  }

  /** The current surface, clipped for drawing that stays inside `bounds`. */
  private surfaceFor(bounds: Rect): Surface {
    const layer = this.layers[this.layers.length - 1];
    const { rect, area, shapes } = this.clip;
    const cutting =
      shapes.length > 0 ? shapes.filter(({ zones }) => zones.some((zone) => rectsMeet(zone, bounds))) : shapes;
    const { surface, clippedTo } = layer;
    if (cutting.length > 0) {
      const outlines = cutting.map(({ path, matrix }) => toDevicePath(path, matrix));
      surface.setClip(rect, outlines, intersectRects(area, pixelBounds(identity, bounds, 0)));
      layer.clippedTo = null;
      return surface;
    }
    // Skia draws an outline a little differently when the clip merely touches it.
    const roomy = inflateRect(bounds, 1);
    if (clippedTo && rectEncloses(clippedTo, roomy) && rectEncloses(area, roomy)) return surface;
    // What cannot leave the area gets the very clip that a full repaint gives it.
    const wanted = rectEncloses(area, intersectRects(bounds, rect)) ? rect : area;
    if (!clippedTo || !rectEncloses(clippedTo, wanted) || !rectEncloses(wanted, clippedTo)) {
      surface.setClip(wanted, cutting, wanted);
      layer.clippedTo = wanted;
    }
    return surface;
  }

  /** Null for a paint that no back end can fill a shape with. `matrix` maps its space to that of `bounds`. */
  private fillFor(paint: Paint, matrix: Matrix, bounds: Rect): Fill | null {
    const { opacity } = this;
    if (paint.kind === 'solid') return opacity < 1 ? { kind: 'solid', color: fadeColor(paint.color, opacity) } : paint;
    return 'stops' in paint ? gradientFill(paint, matrix, bounds, opacity) : null;
  }

  /** Paints the whole clip. */
  private cover(paint: Paint, matrix: Matrix): void {
    if (isEmptyRect(this.clip.area) || paint.kind === 'solid') return;
    if (paint.kind === 'backdrop') return this.coverWithBackdrop(paint, matrix);
    const placed = multiply(matrix, paint.transform ?? identity);
    const inverse = invert(placed);
    if (!inverse) return;
    if (paint.kind === 'image') {
      return this.drawBitmap(paint.image, rectAtOrigin(paint.image), rectAtOrigin(paint.image), placed, paint.opacity);
    }
    const box = transformRect(inverse, inflateRect(this.clip.rect, 2));
    const fill = gradientFill({ ...paint, transform: undefined }, identity, box, this.opacity)!;
    this.surfaceFor(inflateRect(this.clip.rect, 1)).drawPath(
      new PathBuilder().addRect(box).build(),
      placed,
      fill,
      null,
    );
  }

  private coverWithBackdrop({ sigma, tint }: BackdropPaint, matrix: Matrix): void {
    const { area } = this.clip;
    if (tint.a < 255) {
      const top = this.layers[this.layers.length - 1];
      const behind = this.layers.map(({ surface, x, y }) => ({
        surface,
        source: offsetRect(area, top.x - x, top.y - y),
      }));
      const blurred = blurBackdrop(this.offscreens, behind, area, sigma * Math.hypot(matrix[0], matrix[1]));
      this.surfaceFor(area).drawSurface(blurred, rectAtOrigin(area), area, {});
      this.offscreens.giveBack(blurred);
    }
    this.surfaceFor(area).fillRect(area, { kind: 'solid', color: tint });
  }

  private drawBitmap(image: Bitmap, source: Rect, dest: Rect, matrix: Matrix, opacity: number): void {
    const shownWidth = dest.width * Math.hypot(matrix[0], matrix[1]);
    const shownHeight = dest.height * Math.hypot(matrix[2], matrix[3]);
    while (source.width >= 2 * shownWidth && source.height >= 2 * shownHeight && image.width * image.height > 1) {
      const half = halved(image);
      source = transformRect([half.width / image.width, 0, 0, half.height / image.height, 0, 0], source);
      image = half;
    }
    if (keepsAxes(matrix)) {
      // Its edges are snapped, as a browser snaps them: back ends do not agree on how to soften them.
      const [a, b, c, d] = matrix.map(Math.sign);
      dest = transformRect([a, c, b, d, 0, 0], placeRect(matrix, dest, nearestPixel));
      matrix = a > 0 && d > 0 ? identity : [a, b, c, d, 0, 0];
    }
    if (isEmptyRect(dest)) return;
    const bounds = pixelBounds(matrix, dest, keepsAxes(matrix) ? 0 : 1);
    this.surfaceFor(bounds).drawImage(image, source, dest, matrix, opacity * this.opacity);
  }
}
