import { LruCache } from '../lru-cache.ts';
import type { FontCollection } from './font-collection.ts';
import { claims, type FontEntry, rankFamily } from './font-registry.ts';
import { harfBuzz } from './text-libraries.ts';
import type { FontRequest } from './text-style.ts';
import { invisible, type Typeface } from './typeface.ts';

/** A face, or why there is none. */
export type FontMatch = Typeface | 'loading' | 'missing';

const emoji = /^(?!.\ufe0e)(?:\p{Emoji_Presentation}|\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier}))/u;

/** The font files that may serve one family list, weight and slant, in the order in which they are tried. */
export class FontStack implements FontRequest {
  readonly fontFamily: string;
  readonly fontWeight: number;
  readonly fontWidth: number | undefined;
  readonly italic: boolean;
  /** Gives lines their height, and missing characters their box. */
  readonly primary: Typeface;
  /** Whether `primary` is the first choice for every character that it has. */
  readonly primaryComesFirst: boolean;
  readonly #fonts: FontCollection;
  readonly #entries: readonly FontEntry[];
  readonly #matches = new LruCache<string, FontMatch>(20_000);

  constructor(fonts: FontCollection, request: FontRequest, families: readonly (readonly FontEntry[])[]) {
    harfBuzz();
    this.#fonts = fonts;
    this.fontFamily = request.fontFamily;
    this.fontWeight = request.fontWeight;
    this.fontWidth = request.fontWidth;
    this.italic = request.italic;
    this.#entries = [...new Set(families.flatMap((family) => this.#bestFiles(family)))];
    const primary = this.#find([0x20], () => true);
    if (typeof primary === 'string') throw new Error('Text was laid out before FontCollection.ready() had resolved.');
    this.primary = primary;
    const first = this.#entries[0];
    this.primaryComesFirst = !first.ranges && typeof fonts.stateOf(first) === 'object';
  }

  /** The first face that has all of a grapheme. An emoji prefers a face with colour. */
  match(cluster: string): FontMatch {
    return this.#matches.get(cluster) ?? this.#matches.add(cluster, this.#match(cluster));
  }

  #match(cluster: string): FontMatch {
    const needed = [...cluster].filter((char) => !invisible.test(char)).map((char) => char.codePointAt(0)!);
    const has = (face: Typeface): boolean => needed.every((codePoint) => face.hasCharacter(codePoint));
    const isWhole = (face: Typeface): boolean => has(face) && face.shape(cluster).glyphs.length === 1;
    if (emoji.test(cluster)) {
      // Slices of an emoji font share characters, and only one of them may hold the joined glyph.
      let found = this.#find(needed, (face) => face.isPainted && isWhole(face));
      if (found === 'missing') found = this.#find(needed, (face) => face.isPainted && has(face));
      if (found !== 'missing') return found;
    }
    const found = this.#find(needed, has);
    if (found !== 'missing') return found;
    // HarfBuzz makes up unusual spaces, and composes or decomposes accented letters.
    if (this.primary.shape(cluster).complete) return this.primary;
    return needed.length > 1 ? this.match(String.fromCodePoint(needed[0])) : found;
  }

  /** Loads one file at a time; while that is on its way, a later one that is already here stands in. */
  #find(needed: readonly number[], suits: (face: Typeface) => boolean): FontMatch {
    let loading = false;
    for (const entry of this.#entries) {
      if (!needed.every((codePoint) => claims(entry, codePoint))) continue;
      const state: ReturnType<FontCollection['stateOf']> = loading
        ? this.#fonts.stateOf(entry)
        : this.#fonts.request(entry);
      if (state === 'loading') loading = true;
      if (typeof state !== 'object') continue;
      const face = state.face(this.fontWeight, this.italic, this.fontWidth, entry.weights[0] >= 600);
      if (!suits(face)) continue;
      if (face.isPainted) this.#fonts.worldText();
      return face;
    }
    return loading ? 'loading' : 'missing';
  }

  /** The slices of the family's best weight and slant, then those of its regular face. */
  #bestFiles(family: readonly FontEntry[]): FontEntry[] {
    return [rankFamily(family, this.fontWeight, this.italic), rankFamily(family, 400, false)].flatMap((ranked) =>
      ranked.filter(({ weights, italic }) => italic === ranked[0].italic && `${weights}` === `${ranked[0].weights}`),
    );
  }
}
