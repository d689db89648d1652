import type { Color } from '../color.ts';
import type { Rect } from '../geometry.ts';
import { LruCache } from '../lru-cache.ts';
import { InkBox, type Outline } from './glyph-outline.ts';

/** In ems. Offsets run downwards from the baseline to the top of the stroke. */
export interface FontMetrics {
  readonly ascent: number;
  /** With the font's line gap. */
  readonly descent: number;
  readonly underlineOffset: number;
  readonly strikethroughOffset: number;
  readonly strokeThickness: number;
  /** The tops of small and of capital letters, which small text snaps to pixels. Zero where the face has none. */
  readonly xHeight: number;
  readonly capHeight: number;
}

export interface ShapedGlyph {
  readonly id: number;
  /** The offset in the word of the first code unit that this glyph stands for. */
  readonly cluster: number;
  readonly x: number;
  readonly y: number;
  readonly advance: number;
}

/** A glyph whose `x` is measured from the start of its word. */
export interface PlacedGlyph extends ShapedGlyph {
  readonly isLowercase: boolean;
}

/** Text shaped in one face, in ems, with its glyphs from left to right. */
export interface Word {
  /** Never given to another word. */
  readonly id: number;
  readonly face: Typeface;
  readonly glyphs: readonly PlacedGlyph[];
  readonly advance: number;
  /** False when the face lacks one of the characters. */
  readonly complete: boolean;
  /** Filled in by `inkOf`. */
  ink: Rect | null | undefined;
}

export interface ShapingOptions {
  readonly rightToLeft: boolean;
  /** Ems added after each cluster. */
  readonly spacing: number;
  /** The letters next to the word, where they may join it. */
  readonly before: string;
  readonly after: string;
}

/** A glyph's pixels, placed from its origin: one coverage byte each, or RGBA with straight alpha when `colored`. */
export interface GlyphImage extends Rect {
  readonly data: Uint8Array | Uint8ClampedArray;
  readonly colored: boolean;
}

export const plainShaping: ShapingOptions = { rightToLeft: false, spacing: 0, before: '', after: '' };

/** Characters that take no room and need no glyph. */
export const invisible = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/u;

const lowercase = /\p{Ll}/u;

let lastId = 0;

/** A font at one weight and slant. Lengths are in ems, with y pointing down. Glyph 0 stands for a missing character. */
export abstract class Typeface {
  readonly id = ++lastId;
  abstract readonly metrics: FontMetrics;
  readonly #words = new LruCache<string, Word>(60_000);
  /** Every second word. */
  #space: Word | undefined;

  abstract hasCharacter(codePoint: number): boolean;
  abstract outline(glyph: number): Outline;
  abstract bounds(glyph: number): Rect | null;
  protected abstract shapeGlyphs(text: string, options: ShapingOptions): ShapedGlyph[];

  /** Whether the face's glyphs come from `paint`, so that their outlines do not show them. */
  readonly isPainted: boolean = false;

  /** The glyph in its own colours at `size` pixels to the em, or null when its outline is to be filled. */
  paint?(glyph: number, size: number, foreground: Color): GlyphImage | null;

  shape(text: string, options = plainShaping): Word {
    if (text === ' ' && options === plainShaping) return (this.#space ??= this.#shapeWord(text, options));
    const { rightToLeft, spacing, before, after } = options;
    const key = options === plainShaping ? text : `\n${+rightToLeft}${spacing}\n${before}\n${after}\n${text}`;
    return this.#words.get(key) ?? this.#words.add(key, this.#shapeWord(text, options), text.length + 3);
  }

  #shapeWord(text: string, options: ShapingOptions): Word {
    let advance = 0;
    const glyphs = this.shapeGlyphs(text, options).map(({ id, cluster, x, y, advance: own }, i, all): PlacedGlyph => {
      const spaced = all[i + 1]?.cluster === cluster ? own : own + options.spacing;
      const glyph = { id, cluster, x: advance + x, y, advance: spaced, isLowercase: lowercase.test(text[cluster]) };
      advance += spaced;
      return glyph;
    });
    const complete = glyphs.every((glyph) => glyph.id !== 0);
    return { id: ++lastId, face: this, glyphs, advance, complete, ink: undefined };
  }
}

/** The rectangle around a word's marks, or null when it leaves none. */
export function inkOf(word: Word): Rect | null {
  if (word.ink !== undefined) return word.ink;
  const ink = new InkBox();
  for (const glyph of word.glyphs) {
    const bounds = word.face.bounds(glyph.id);
    if (bounds) ink.add(bounds, glyph.x, glyph.y, 1);
  }
  return (word.ink = ink.toRect(0));
}

/** For faces that bring no metrics of their own: exactly one em high. */
export function emBoxMetrics(ascent: number): FontMetrics {
  const strokes = { underlineOffset: 0.05, strikethroughOffset: -0.3, strokeThickness: 0.05 };
  return { ascent, descent: 1 - ascent, ...strokes, xHeight: 0, capHeight: 0 };
}
