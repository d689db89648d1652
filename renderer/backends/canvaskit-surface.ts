import type * as Skia from 'canvaskit-wasm';
import type { Blend, Fill, PlacedPath, Surface } from '../backend.ts';
import type { Bitmap, Pixels } from '../bitmap.ts';
import { type Color, colorToArgb, rgbWord } from '../color.ts';
import { type Rect, intersectRects, offsetRect, rectAtOrigin, rectEncloses } from '../geometry.ts';
import { type Matrix, identity } from '../matrix.ts';
import type { Stroke } from '../paint.ts';
import { defaultMiterLimit } from '../path-measure.ts';
import type { Path } from '../path.ts';
import { blendStencil, premultiply, type Stencil } from '../stencil.ts';
import { type CanvasKitResources, own, release } from './canvaskit-resources.ts';

const mostPreparedPixels = 4_000_000;
const capNames = { butt: 'Butt', round: 'Round', square: 'Square' } as const;
const joinNames = { miter: 'Miter', round: 'Round', bevel: 'Bevel' } as const;

function edges({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y + height];
}

function isOpaque(pixels: Int32Array, from: number, to: number): boolean {
  let shared = -1;
  for (let i = from; i < to; i++) shared &= pixels[i];
  return shared >>> 24 === 255;
}

/** Owns a CanvasKit surface, raster or WebGL. Its canvas always has one open save, whose restore undoes the clip. */
export class CanvasKitSurface implements Surface {
  readonly width: number;
  readonly height: number;
  readonly skia: Skia.Surface;
  private readonly canvas: Skia.Canvas;
  private readonly resources: CanvasKitResources;

  constructor(resources: CanvasKitResources, made: Skia.Surface | null, width: number, height: number) {
    this.width = width;
    this.height = height;
    this.resources = resources;
    this.skia = own(made, `a surface of ${width}×${height} pixels`);
    this.canvas = this.skia.getCanvas();
    this.canvas.save();
  }

  setClip(outer: Rect, shapes: readonly PlacedPath[], inner: Rect): void {
    const { canvas, resources } = this;
    const { Intersect } = resources.kit.ClipOp;
    canvas.restore();
    canvas.save();
    canvas.clipRect(edges(outer), Intersect, false);
    for (const { path, matrix } of shapes) {
      // A canvas has no way to set its matrix, and a restore would undo the clip too.
      const placed = resources.makePath(path.transformed(matrix));
      canvas.clipPath(placed, Intersect, true);
      release(placed);
    }
    if (inner !== outer) canvas.clipRect(edges(inner), Intersect, false);
  }

  clear(rect: Rect, color: Color): void {
    const { fillPaint, kit } = this.resources;
    fillPaint.setBlendMode(kit.BlendMode.Src);
    this.fillRect(rect, { kind: 'solid', color });
    fillPaint.setBlendMode(kit.BlendMode.SrcOver);
  }

  fillRect({ x, y, width, height }: Rect, fill: Fill): void {
    const paint = this.resources.fillPaint;
    this.load(paint, fill);
    this.canvas.drawRect4f(x, y, x + width, y + height, paint);
    if (fill.kind !== 'solid') paint.setShader(null);
  }

  drawPath(path: Path, matrix: Matrix, fill: Fill, stroke: Stroke | null): void {
    const paint = stroke ? this.pen(stroke) : this.resources.fillPaint;
    this.load(paint, fill);
    this.enter(matrix);
    this.canvas.drawPath(this.resources.path(path), paint);
    this.canvas.restore();
    if (fill.kind !== 'solid') paint.setShader(null);
  }

  drawImage(image: Bitmap, source: Rect, dest: Rect, matrix: Matrix, opacity: number): void {
    const { resources } = this;
    const stretched = source.width !== dest.width || source.height !== dest.height;
    // Skia's bilinear sampler is many times slower in WebAssembly than a script, whose result can also be kept.
    const prepared =
      resources.isRaster && stretched && matrix === identity && dest.width * dest.height <= mostPreparedPixels;
    const uploaded = prepared ? resources.stretchedImage(image, source, dest) : resources.image(image);
    if (matrix !== identity) this.enter(matrix);
    this.blit(uploaded, prepared ? rectAtOrigin(dest) : source, dest, resources.kit.FilterMode.Linear, opacity);
    if (matrix !== identity) this.canvas.restore();
  }

  drawStencil(stencil: Stencil, dest: Rect, opacity: number): void {
    const { resources } = this;
    this.blit(resources.image(stencil), rectAtOrigin(dest), dest, resources.kit.FilterMode.Nearest, opacity);
  }

  drawSurface(from: CanvasKitSurface, source: Rect, dest: Rect, { opacity = 1, sigma = 0, mask }: Blend): void {
    const { imagePaint, kit } = this.resources;
    const blur = sigma > 0 ? own(kit.ImageFilter.MakeBlur(sigma, sigma, kit.TileMode.Decal, null), 'a blur') : null;
    imagePaint.setImageFilter(blur);
    this.copy(from, source, dest, mask ? kit.BlendMode.DstIn : kit.BlendMode.SrcOver, opacity);
    imagePaint.setImageFilter(null);
    if (blur) release(blur);
  }

  shift(dest: Rect, dx: number, dy: number): void {
    this.setClip(dest, [], dest);
    this.copy(this, offsetRect(dest, -dx, -dy), dest, this.resources.kit.BlendMode.Src, 1);
  }

  readPixels({ x, y, width, height }: Rect): Pixels {
    const format = { ...this.resources.format(width, height), alphaType: this.resources.kit.AlphaType.Unpremul };
    const data = this.canvas.readPixels(x, y, format);
    if (!(data instanceof Uint8Array))
      throw new Error('CanvasKit could not read the pixels. Its WebGL context may be lost.');
    return { width, height, data };
  }

  flush(): void {
    this.skia.flush();
  }

  dispose(): void {
    release(this.skia);
  }

  private enter([a, b, c, d, e, f]: Matrix): void {
    this.canvas.save();
    if (a === 1 && b === 0 && c === 0 && d === 1) this.canvas.translate(e, f);
    else this.canvas.concat([a, c, e, b, d, f, 0, 0, 1]);
  }

  private load(paint: Skia.Paint, fill: Fill): void {
    paint.setColorInt(fill.kind === 'solid' ? colorToArgb(fill.color) : 0xff000000);
    if (fill.kind === 'solid') return;
    const shader = this.resources.gradient(fill);
    paint.setShader(shader);
    release(shader);
  }

  private pen({
    width,
    cap = 'butt',
    join = 'miter',
    miterLimit = defaultMiterLimit,
    dashes,
    dashOffset,
  }: Stroke): Skia.Paint {
    const { strokePaint: paint, kit } = this.resources;
    paint.setStrokeWidth(width);
    paint.setStrokeCap(kit.StrokeCap[capNames[cap]]);
    paint.setStrokeJoin(kit.StrokeJoin[joinNames[join]]);
    paint.setStrokeMiter(Math.max(1, miterLimit));
    const effect = dashes ? own(kit.PathEffect.MakeDash([...dashes], dashOffset ?? 0), 'a dash pattern') : null;
    paint.setPathEffect(effect);
    if (effect) release(effect);
    return paint;
  }

  private copy(from: CanvasKitSurface, source: Rect, dest: Rect, mode: Skia.BlendMode, opacity: number): void {
    const { imagePaint, kit } = this.resources;
    const { image, part } = from.snapshot(source);
    imagePaint.setBlendMode(mode);
    this.blit(image, part, dest, kit.FilterMode.Nearest, opacity);
    imagePaint.setBlendMode(kit.BlendMode.SrcOver);
    release(image);
  }

  /** An image that holds `rect`, and where in it. A snapshot of a whole offscreen surface copies nothing. */
  protected snapshot(rect: Rect): { image: Skia.Image; part: Rect } {
    return { image: own(this.skia.makeImageSnapshot(), 'a snapshot'), part: rect };
  }

  private blit(image: Skia.Image, source: Rect, dest: Rect, filter: Skia.FilterMode, opacity: number): void {
    const { imagePaint, kit } = this.resources;
    imagePaint.setAlphaf(opacity);
    this.canvas.drawImageRectOptions(image, edges(source), edges(dest), filter, kit.MipmapMode.None, imagePaint);
  }
}

/** A raster surface on memory of our own, which can be scrolled and read without Skia. */
export class DirectSurface extends CanvasKitSurface {
  private readonly memory: Skia.MallocObj & { delete(): void };
  /** Drawing never makes an opaque pixel translucent. Only clearing does. */
  private isAllOpaque = false;
  /** Null while the clip is more than a rectangle. */
  private clip: Rect | null = null;

  constructor(resources: CanvasKitResources, width: number, height: number) {
    const { kit } = resources;
    const memory = kit.Malloc(Uint8Array, width * height * 4);
    const made = memory.byteOffset
      ? kit.MakeRasterDirectSurface(resources.format(width, height), memory, width * 4)
      : null;
    super(resources, made, width, height);
    this.memory = own(Object.assign(memory, { delete: () => kit.Free(memory) }), 'room for pixels');
    memory.toTypedArray().fill(0);
  }

  override setClip(outer: Rect, shapes: readonly PlacedPath[], inner: Rect): void {
    super.setClip(outer, shapes, inner);
    this.clip = shapes.length > 0 ? null : intersectRects(intersectRects(outer, inner), rectAtOrigin(this));
  }

  /** Blending in place needs no image in CanvasKit's memory. */
  override drawStencil(stencil: Stencil, dest: Rect, opacity: number): void {
    if (!this.clip || opacity < 1) return super.drawStencil(stencil, dest, opacity);
    const rows = { pixels: this.words(), start: dest.y * this.width + dest.x, stride: this.width };
    blendStencil(stencil, rows, offsetRect(intersectRects(dest, this.clip), -dest.x, -dest.y));
  }

  override clear(rect: Rect, color: Color): void {
    const pixels = this.words();
    const pixel = premultiply(rgbWord(color), color.a);
    const { x, y, width, height } = intersectRects(rect, rectAtOrigin(this));
    for (let row = y; row < y + height; row++) pixels.fill(pixel, row * this.width + x, row * this.width + x + width);
    this.isAllOpaque = color.a === 255 && (this.isAllOpaque || rectEncloses(rect, rectAtOrigin(this)));
  }

  override shift({ x, y, width, height }: Rect, dx: number, dy: number): void {
    const pixels = this.words();
    const distance = dy * this.width + dx;
    const [rows, length] = width === this.width ? [1, width * height] : [height, width];
    for (let i = 0; i < rows; i++) {
      const to = (dy > 0 ? y + rows - 1 - i : y + i) * this.width + x;
      pixels.copyWithin(to, to - distance, to - distance + length);
    }
  }

  override readPixels(rect: Rect): Pixels {
    const { x, width, height } = rect;
    const rows = this.peekRows(rect)?.data;
    if (!rows) return super.readPixels(rect);
    const data = new Uint8Array(width * height * 4);
    for (let row = 0; row < height; row++) {
      const from = (row * this.width + x) * 4;
      data.set(rows.subarray(from, from + width * 4), row * width * 4);
    }
    return { width, height, data };
  }

  /** Only opaque pixels are the same premultiplied or not. */
  peekRows({ x, y, width, height }: Rect): Pixels | null {
    const pixels = this.words().subarray(y * this.width, (y + height) * this.width);
    for (let from = x; from < pixels.length && !this.isAllOpaque; from += this.width) {
      if (!isOpaque(pixels, from, from + width)) return null;
    }
    return {
      width: this.width,
      height,
      data: new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength),
    };
  }

  override dispose(): void {
    super.dispose();
    release(this.memory);
  }

  /** Good until CanvasKit's memory grows. */
  private words(): Int32Array {
    const { buffer, byteOffset } = this.memory.toTypedArray();
    return new Int32Array(buffer, byteOffset, this.width * this.height);
  }

  /** Any snapshot of this surface is a copy, so it takes no more than is needed. */
  protected override snapshot(rect: Rect): { image: Skia.Image; part: Rect } {
    return { image: own(this.skia.makeImageSnapshot(edges(rect)), 'a snapshot'), part: rectAtOrigin(rect) };
  }
}
