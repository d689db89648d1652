import { type Color, colorToArgb } from '../color.ts';
import type { Rect } from '../geometry.ts';
import type { GlyphRun, RunBitmap } from '../glyph-run.ts';
import { type Path, PathBuilder } from '../path.ts';
import { LruCache } from '../lru-cache.ts';
import { phases, Strike } from './glyph-images.ts';
import { InkBox } from './glyph-outline.ts';
import { coloredBitmap, GlyphStencil } from './placed-glyphs.ts';
import { worldTextLibrary } from './text-libraries.ts';
import { type GlyphImage, inkOf, type Word } from './typeface.ts';

export interface PlacedWord {
  readonly word: Word;
  readonly x: number;
}

/** Keyed by content, so that equal texts share one bitmap and one copy of it in each back end. */
const plainRuns = new LruCache<string, RunBitmap | null>(1 << 20);
const coloredRuns = new LruCache<string, RunBitmap | null>(32 << 20);

/** Words lie at whole steps of a pixel, so that a bitmap's key holds short numbers. */
const offsetSteps = 256;

/** Words of one size on one baseline. */
export class ShapedRun implements GlyphRun {
  readonly bounds: Rect;
  readonly hasColorGlyphs: boolean;
  readonly #words: readonly PlacedWord[];
  readonly #origin: number;
  readonly #size: number;
  /** A stencil is small, so a run holds on to its own, however many others are on screen. */
  #last: { scale: number; argb: number; bitmap: RunBitmap | null } | null = null;
  #path: Path | null = null;

  /** The words all have ink, and are all painted or all not. The run's origin lies at their x of `origin`. */
  constructor(words: readonly PlacedWord[], origin: number, size: number) {
    this.#words = words;
    this.#origin = origin;
    this.#size = size;
    this.hasColorGlyphs = words[0].word.face.isPainted;
    const ink = new InkBox();
    for (let i = 0; i < words.length; i++) ink.add(inkOf(words[i].word)!, words[i].x - origin, 0, size);
    // Snapping moves a glyph by less than a pixel.
    this.bounds = ink.toRect(1)!;
  }

  outline(): Path {
    if (this.#path) return this.#path;
    const builder = new PathBuilder();
    for (const { word, x } of this.#words) {
      for (const glyph of word.glyphs) {
        for (const contour of word.face.outline(glyph.id)) {
          const p = contour.map((value, i) =>
            i & 1 ? (value + glyph.y) * this.#size : x - this.#origin + (value + glyph.x) * this.#size,
          );
          builder.moveTo(p[0], p[1]);
          for (let i = 2; i < p.length; i += 6) builder.cubicTo(p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5]);
          builder.close();
        }
      }
    }
    return (this.#path = builder.build());
  }

  rasterize(scale: number, color: Color): RunBitmap | null {
    // The painter of colour glyphs may still be on its way; what is drawn without it must not be kept.
    if (this.hasColorGlyphs && !worldTextLibrary.module) return this.#compose(scale, color);
    const argb = colorToArgb(color);
    if (this.#last?.scale === scale && this.#last.argb === argb) return this.#last.bitmap;
    const parts = [this.#size, scale, argb];
    for (const { word, x } of this.#words) parts.push(word.id, this.#offsetOf(x));
    const key = parts.join();
    const cache = this.hasColorGlyphs ? coloredRuns : plainRuns;
    let bitmap = cache.get(key);
    if (bitmap === undefined) cache.add(key, (bitmap = this.#compose(scale, color)), this.#bytesOf(bitmap));
    if (!this.hasColorGlyphs) this.#last = { scale, argb, bitmap };
    return bitmap;
  }

  #bytesOf(bitmap: RunBitmap | null): number {
    if (bitmap && 'data' in bitmap.image) return 400 + bitmap.image.data.length;
    return this.#words.reduce((sum, { word }) => sum + 32 * word.glyphs.length, 400);
  }

  #offsetOf(x: number): number {
    return Math.round((x - this.#origin) * offsetSteps);
  }

  #compose(scale: number, color: Color): RunBitmap | null {
    const size = this.#size * scale;
    const opaque = { ...color, a: 255 };
    const images: GlyphImage[] = [];
    const corners: number[] = [];
    const ink = new InkBox();
    let strike: Strike | undefined;
    for (const { word, x: wordX } of this.#words) {
      if (strike?.face !== word.face) strike = new Strike(word.face, size);
      const origin = (this.#offsetOf(wordX) / offsetSteps) * scale;
      for (const glyph of word.glyphs) {
        const steps = Math.round((origin + glyph.x * size) * phases) | 0;
        const column = Math.floor(steps / phases);
        const image = strike.image(glyph, steps - column * phases, opaque);
        if (!image) continue;
        const y = Math.round(glyph.y * size) | 0;
        images.push(image);
        corners.push(column + image.x, y + image.y);
        ink.add(image, column, y, 1);
      }
    }
    const box = ink.toRect(0);
    if (!box?.width || !box.height) return null;
    const glyphs = { images, corners, box };
    const image = this.hasColorGlyphs ? coloredBitmap(glyphs, color) : new GlyphStencil(glyphs, color);
    return { image, left: box.x, top: box.y };
  }
}
