import type { Bitmap } from './bitmap.ts';
import type { Color } from './color.ts';
import type { Rect } from './geometry.ts';
import type { Path } from './path.ts';
import type { Stencil } from './stencil.ts';

/** The top left of `image` lies `left` and `top` whole device pixels from the run's origin. */
export interface RunBitmap {
  /** A bitmap where the run has colour glyphs. */
  readonly image: Stencil | Bitmap;
  readonly left: number;
  readonly top: number;
}

/** Shaped glyphs, ready to draw. The origin is on the baseline. */
export interface GlyphRun {
  /** Around the ink. */
  readonly bounds: Rect;
  /** True when `outline` cannot show the run, as with emoji. Such a run is always drawn from its bitmap. */
  readonly hasColorGlyphs?: boolean;
  outline(): Path;
  /** Called on every repaint, so it should return a cached image. Null when there is no ink. */
  rasterize(scale: number, color: Color): RunBitmap | null;
}
