import { type Blend, type Fill, type PlacedPath, RenderTarget, type Surface } from '../backend.ts';
import type { Bitmap, Pixels } from '../bitmap.ts';
import type { Color } from '../color.ts';
import { type Rect, offsetRect, rectAtOrigin, rectEncloses } from '../geometry.ts';
import { type Matrix, identity } from '../matrix.ts';
import type { Stroke } from '../paint.ts';
import { defaultMiterLimit } from '../path-measure.ts';
import type { Path } from '../path.ts';
import { isOnPixels } from '../pixel-grid.ts';
import type { Stencil } from '../stencil.ts';
import { type Canvas2d, Canvas2dUploads, type MakeCanvas, contextOf, releaseCanvas } from './canvas2d-uploads.ts';

/**
 * Draws on `canvas` at its present size, and resizes it with the target. `makeCanvas` supplies offscreen ones.
 * Disposing the target leaves the picture on `canvas`, unless the target owns it.
 */
export function createCanvas2dTarget(canvas: Canvas2d, makeCanvas: MakeCanvas, ownsCanvas = false): RenderTarget {
  const uploads = new Canvas2dUploads(makeCanvas);
  const backend = {
    createMainSurface(width: number, height: number): Surface {
      if (canvas.width !== width) canvas.width = width;
      if (canvas.height !== height) canvas.height = height;
      return new Canvas2dSurface(canvas, uploads, ownsCanvas);
    },
    createOffscreen: (width: number, height: number) => new Canvas2dSurface(makeCanvas(width, height), uploads, true),
    dispose: () => uploads.dispose(),
  };
  return new RenderTarget(backend, canvas.width, canvas.height);
}

function cssColor({ r, g, b, a }: Color): string {
  return `#${(0x100000000 + r * 0x1000000 + (g << 16) + (b << 8) + a).toString(16).slice(1)}`;
}

/** The context always has one open save, whose restore undoes the clip. */
class Canvas2dSurface implements Surface {
  readonly width: number;
  readonly height: number;
  private readonly context: CanvasRenderingContext2D;
  private readonly uploads: Canvas2dUploads;
  private readonly ownsCanvas: boolean;
  // What the context is set to. Each change is a call into native code.
  private matrix = identity;
  private opacity = 1;
  private fillColor: Color | null = null;

  constructor(canvas: Canvas2d, uploads: Canvas2dUploads, ownsCanvas: boolean) {
    this.width = canvas.width;
    this.height = canvas.height;
    this.context = contextOf(canvas);
    this.uploads = uploads;
    this.ownsCanvas = ownsCanvas;
    this.context.imageSmoothingEnabled = false;
    this.context.save();
  }

  setClip(outer: Rect, shapes: readonly PlacedPath[], inner: Rect): void {
    this.uploads.whenSent(() => {
      const { context } = this;
      context.restore();
      context.save();
      this.matrix = identity;
      this.opacity = 1;
      this.fillColor = null;
      this.clipRect(outer);
      for (const { path, matrix } of shapes) {
        this.trace(path, matrix);
        context.clip(path.fillRule);
      }
      if (inner !== outer) this.clipRect(inner);
    });
  }

  clear(rect: Rect, color: Color): void {
    if (color.a < 255) {
      this.uploads.whenSent(() => {
        this.use(identity, 1);
        this.context.clearRect(rect.x, rect.y, rect.width, rect.height);
      });
    }
    if (color.a > 0) this.fillRect(rect, { kind: 'solid', color });
  }

  fillRect({ x, y, width, height }: Rect, fill: Fill): void {
    this.uploads.whenSent(() => {
      this.use(identity, 1);
      this.fillWith(fill);
      this.context.fillRect(x, y, width, height);
    });
  }

  drawPath(path: Path, matrix: Matrix, fill: Fill, stroke: Stroke | null): void {
    this.uploads.whenSent(() => {
      const { context } = this;
      this.trace(path, matrix);
      if (!stroke) {
        this.fillWith(fill);
        return context.fill(path.fillRule);
      }
      context.strokeStyle = this.style(fill);
      context.lineWidth = stroke.width;
      context.lineCap = stroke.cap ?? 'butt';
      context.lineJoin = stroke.join ?? 'miter';
      context.miterLimit = Math.max(1, stroke.miterLimit ?? defaultMiterLimit);
      if (!stroke.dashes) return context.stroke();
      context.setLineDash([...stroke.dashes]);
      context.lineDashOffset = stroke.dashOffset ?? 0;
      context.stroke();
      // While dashes are set, @napi-rs/canvas fills rectangles as paths, with coarser edges.
      context.setLineDash([]);
    });
  }

  drawImage(image: Bitmap, source: Rect, dest: Rect, matrix: Matrix, opacity: number): void {
    const sameSize = source.width === dest.width && source.height === dest.height;
    const exact = matrix === identity && sameSize && isOnPixels(source) && isOnPixels(dest);
    const { context, x, y } = this.uploads.find(image, !(exact && rectEncloses(rectAtOrigin(image), source)));
    this.uploads.whenSent(() => {
      this.use(matrix, opacity);
      if (exact) return this.blit(context, offsetRect(source, x, y), dest);
      // Native Skia resamples upright images with only 16 steps between pixels, up to 10 levels off CanvasKit.
      // A skew too small to move anything makes it use the sampler that both share.
      this.context.save();
      this.context.imageSmoothingEnabled = true;
      this.context.transform(1, 1e-20, 0, 1, 0, 0);
      this.blit(context, source, dest);
      this.context.restore();
    });
  }

  drawStencil(stencil: Stencil, dest: Rect, opacity: number): void {
    const { context, x, y } = this.uploads.find(stencil, false);
    this.uploads.whenSent(() => {
      this.use(identity, opacity);
      this.blit(context, { x, y, width: dest.width, height: dest.height }, dest);
    });
  }

  drawSurface(from: Canvas2dSurface, source: Rect, dest: Rect, { opacity = 1, sigma = 0, mask }: Blend): void {
    this.uploads.whenSent(() => {
      this.use(identity, opacity);
      this.blitNearest(from.context, source, dest, mask ? 'destination-in' : 'source-over', sigma);
    });
  }

  shift(dest: Rect, dx: number, dy: number): void {
    this.setClip(dest, [], dest);
    this.uploads.whenSent(() => this.blitNearest(this.context, offsetRect(dest, -dx, -dy), dest, 'copy', 0));
  }

  readPixels({ x, y, width, height }: Rect): Pixels {
    this.uploads.send();
    return { width, height, data: this.context.getImageData(x, y, width, height).data };
  }

  flush(): void {
    this.uploads.endFrame();
  }

  dispose(): void {
    this.uploads.send();
    this.context.restore();
    if (this.ownsCanvas) releaseCanvas(this.context.canvas);
  }

  private use(matrix: Matrix, opacity: number): void {
    if (matrix !== this.matrix) this.context.setTransform(...(this.matrix = matrix));
    if (opacity !== this.opacity) this.context.globalAlpha = this.opacity = opacity;
  }

  private trace(path: Path, matrix: Matrix): void {
    this.context.beginPath();
    this.use(matrix, 1);
    path.trace(this.context);
  }

  private clipRect({ x, y, width, height }: Rect): void {
    this.context.beginPath();
    this.use(identity, this.opacity);
    this.context.rect(x, y, width, height);
    this.context.clip();
  }

  private blit(from: CanvasRenderingContext2D, { x, y, width, height }: Rect, dest: Rect): void {
    this.context.drawImage(from.canvas, x, y, width, height, dest.x, dest.y, dest.width, dest.height);
  }

  private blitNearest(
    from: CanvasRenderingContext2D,
    source: Rect,
    dest: Rect,
    mode: GlobalCompositeOperation,
    sigma: number,
  ): void {
    const { context } = this;
    context.save();
    context.globalCompositeOperation = mode;
    if (sigma > 0) context.filter = `blur(${sigma.toFixed(4)}px)`;
    if (sigma > 0 || source.width !== dest.width || source.height !== dest.height) this.blit(from, source, dest);
    else {
      // A whole canvas under a clip is drawn several times faster than a part of one.
      this.clipRect(dest);
      context.drawImage(from.canvas, dest.x - source.x, dest.y - source.y);
    }
    context.restore();
  }

  private fillWith(fill: Fill): void {
    const color = fill.kind === 'solid' ? fill.color : null;
    if (!color || color !== this.fillColor) this.context.fillStyle = this.style(fill);
    this.fillColor = color;
  }

  private style(fill: Fill): string | CanvasGradient {
    if (fill.kind === 'solid') return cssColor(fill.color);
    const gradient =
      fill.kind === 'linear'
        ? this.context.createLinearGradient(fill.start.x, fill.start.y, fill.end.x, fill.end.y)
        : this.context.createRadialGradient(fill.origin.x, fill.origin.y, 0, fill.center.x, fill.center.y, fill.radius);
    for (const { offset, color } of fill.stops) gradient.addColorStop(offset, cssColor(color));
    return gradient;
  }
}
