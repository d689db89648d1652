import type * as Skia from 'canvaskit-wasm';
import type { Fill } from '../backend.ts';
import { resampled } from '../bitmap-copies.ts';
import type { Bitmap } from '../bitmap.ts';
import { CopyCache } from '../copy-cache.ts';
import type { Rect, Size } from '../geometry.ts';
import { LruCache } from '../lru-cache.ts';
import type { Path } from '../path.ts';
import { premultiply, type Stencil, stencilBytes } from '../stencil.ts';

interface Deletable {
  delete(): void;
}

let liveObjects = 0;

/** How many CanvasKit objects all targets together now own. No garbage collector frees them. */
export function liveCanvasKitObjects(): number {
  return liveObjects;
}

/** Every CanvasKit object passes through `own` when it is made and `release` when its owner is done with it. */
export function own<Made extends Deletable>(made: Made | null, what: string): Made {
  if (!made) throw new Error(`CanvasKit could not make ${what}.`);
  liveObjects++;
  return made;
}

export function release(object: Deletable): void {
  liveObjects--;
  object.delete();
}

const imagePixelBudget = 16_000_000;
const pathNumberBudget = 500_000;

/** What the surfaces of one target share. */
export class CanvasKitResources {
  readonly kit: Skia.CanvasKit;
  readonly isRaster: boolean;
  /** For images and surfaces. */
  readonly imagePaint: Skia.Paint;
  readonly fillPaint: Skia.Paint;
  readonly strokePaint: Skia.Paint;
  private readonly images = new CopyCache<Bitmap | Stencil, Skia.Image>(imagePixelBudget, release);
  private readonly stretchedImages = new CopyCache<Bitmap | Stencil, Skia.Image>(imagePixelBudget, release);
  private readonly paths = new LruCache<Path, Skia.Path>(pathNumberBudget, release);

  constructor(kit: Skia.CanvasKit, isRaster: boolean) {
    this.kit = kit;
    this.isRaster = isRaster;
    [this.imagePaint, this.fillPaint, this.strokePaint] = [0, 1, 2].map(() => {
      const paint = own(new kit.Paint(), 'a paint');
      paint.setAntiAlias(true);
      return paint;
    });
    this.strokePaint.setStyle(kit.PaintStyle.Stroke);
  }

  /** Premultiplied RGBA is the one format that CanvasKit draws quickly. */
  format(width: number, height: number): Skia.ImageInfo {
    const { AlphaType, ColorSpace, ColorType } = this.kit;
    return { width, height, alphaType: AlphaType.Premul, colorType: ColorType.RGBA_8888, colorSpace: ColorSpace.SRGB };
  }

  /** Valid until the next call. */
  image(bitmap: Bitmap | Stencil): Skia.Image {
    return this.images.get(bitmap) ?? this.upload(this.images, bitmap, bitmap, premultiplied(bitmap));
  }

  /** The part `source` of a bitmap at the size that it shows at. Valid until the next call. */
  stretchedImage(bitmap: Bitmap, source: Rect, size: Size): Skia.Image {
    const variant = [source.x, source.y, source.width, source.height, size.width, size.height].join();
    const known = this.stretchedImages.get(bitmap, variant);
    if (known) return known;
    const bytes = resampled({ width: bitmap.width, height: bitmap.height, data: premultiplied(bitmap) }, source, size);
    return this.upload(this.stretchedImages, bitmap, size, bytes, variant);
  }

  /** Valid until the next call. */
  path(path: Path): Skia.Path {
    return this.paths.get(path) ?? this.paths.add(path, this.makePath(path), path.commands.length + 100);
  }

  /** The caller releases it. */
  makePath({ commands, fillRule }: Path): Skia.Path {
    const { FillType, Path } = this.kit;
    const made = own(Path.MakeFromCmds(new Float32Array(commands)), 'a path');
    made.setFillType(fillRule === 'evenodd' ? FillType.EvenOdd : FillType.Winding);
    return made;
  }

  /** The caller releases it. */
  gradient(fill: Exclude<Fill, { kind: 'solid' }>): Skia.Shader {
    const { Shader, TileMode } = this.kit;
    const colors = fill.stops.map(({ color }) =>
      Float32Array.of(color.r / 255, color.g / 255, color.b / 255, color.a / 255),
    );
    const offsets = fill.stops.map(({ offset }) => offset);
    if (fill.kind === 'linear') {
      const { start, end } = fill;
      return own(
        Shader.MakeLinearGradient([start.x, start.y], [end.x, end.y], colors, offsets, TileMode.Clamp),
        'a gradient',
      );
    }
    const [origin, center] = [fill.origin, fill.center].map(({ x, y }) => [x, y]);
    return own(
      Shader.MakeTwoPointConicalGradient(origin, 0, center, fill.radius, colors, offsets, TileMode.Clamp),
      'a gradient',
    );
  }

  dispose(): void {
    this.images.clear();
    this.stretchedImages.clear();
    this.paths.clear();
    [this.imagePaint, this.fillPaint, this.strokePaint].forEach(release);
  }

  private upload(
    cache: CopyCache<Bitmap | Stencil, Skia.Image>,
    bitmap: Bitmap | Stencil,
    { width, height }: Size,
    bytes: Uint8Array,
    variant?: string,
  ): Skia.Image {
    const made = this.kit.MakeImage(this.format(width, height), bytes, width * 4);
    return cache.add(bitmap, own(made, `an image of ${width}×${height} pixels`), width * height + 1024, variant);
  }
}

function premultiplied(picture: Bitmap | Stencil): Uint8Array {
  if (!('data' in picture)) return stencilBytes(picture, true);
  const bytes = new Uint8Array(picture.data);
  const pixels = new Int32Array(bytes.buffer);
  for (let i = 0; i < pixels.length; i++) pixels[i] = premultiply(pixels[i], pixels[i] >>> 24);
  return bytes;
}
