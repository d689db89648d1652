import { type Color, colorToArgb } from '../color.ts';
import { LruCache } from '../lru-cache.ts';
import { identity } from '../matrix.ts';
import { pixelBounds } from '../pixel-grid.ts';
import { coverageBytes } from './coverage.ts';
import { type Outline, outlineBounds } from './glyph-outline.ts';
import type { GlyphImage, PlacedGlyph, Typeface } from './typeface.ts';

/** How many positions across a pixel a glyph can take. */
export const phases = 4;

/** Above this many pixels to the em, a blurred edge no longer shows. */
const largestSnappedSize = 32;

const images = new LruCache<string | number, GlyphImage | null>(12 << 20);

function keep(key: string | number, image: GlyphImage | null): GlyphImage | null {
  return images.add(key, image, 200 + (image?.data.length ?? 0));
}

/** Small numbers for the faces and sizes in use, so that a mask's key is a number. */
const strikeIds = new LruCache<string, number>(1000);
let lastStrikeId = 0;

/** The glyphs of one face at one size in device pixels. */
export class Strike {
  readonly face: Typeface;
  readonly size: number;
  readonly #id: number;

  constructor(face: Typeface, size: number) {
    this.face = face;
    this.size = size;
    const key = `${face.id}:${size}`;
    this.#id = strikeIds.get(key) ?? strikeIds.add(key, ++lastStrikeId);
  }

  /** The glyph moved right by `phase / phases` of a pixel. Null when it leaves no mark. */
  image({ id: glyph, isLowercase }: PlacedGlyph, phase: number, foreground: Color): GlyphImage | null {
    if (this.face.isPainted) {
      const key = `${this.#id}:${glyph}:${colorToArgb(foreground)}`;
      const painted = images.get(key) ?? this.face.paint?.(glyph, this.size, foreground);
      if (painted) return images.get(key) ?? keep(key, painted);
    }
    const key = ((this.#id * 65536 + glyph) * phases + phase) * 2 + +isLowercase;
    const known = images.get(key);
    return known === undefined ? keep(key, this.#mask(glyph, phase / phases, isLowercase)) : known;
  }

  #mask(glyph: number, shift: number, isLowercase: boolean): GlyphImage | null {
    const { face, size } = this;
    const snap = heightSnapper((isLowercase ? face.metrics.xHeight : face.metrics.capHeight) * size, size);
    const outline: Outline = face
      .outline(glyph)
      .map((points) => points.map((value, i) => (i & 1 ? -snap(-value * size) : value * size + shift)));
    const bounds = outlineBounds(outline);
    if (!bounds) return null;
    const { x, y, width, height } = pixelBounds(identity, bounds, 0);
    return { x, y, width, height, data: coverageBytes(outline, { x, y, width, height }), colored: false };
  }
}

/** Stretches a letter so that its top falls on a pixel's edge, which keeps it sharp. What lies above moves along. */
function heightSnapper(top: number, size: number): (height: number) => number {
  // Rounding up is the more legible choice.
  const growth = size > largestSnappedSize || top < 3 ? 0 : Math.round(top + 0.1) - top;
  return (height) => (growth && height > 0 ? height + growth * Math.min(1, height / top) : height);
}
