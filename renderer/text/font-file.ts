import type { Face } from 'harfbuzzjs';
import { LruCache } from '../lru-cache.ts';
import { OpenTypeFace } from './open-type-face.ts';
import { harfBuzz } from './text-libraries.ts';
import type { Typeface } from './typeface.ts';

/** Whatever a family's faces are made from. */
export interface FaceSupply {
  /** A file that is `registeredBold` is not thickened, whatever weight it gives itself. */
  face(weight: number, italic: boolean, width?: number, registeredBold?: boolean): Typeface;
}

/** A parsed font, shared by every collection that loads the same bytes. */
export class FontFile implements FaceSupply {
  readonly #face: Face;
  readonly #axes: ReturnType<Face['getAxisInfos']>;
  readonly #weight: number;
  readonly #italic: boolean;
  readonly #instances = new LruCache<string, Typeface>(32);

  /** Throws with the cause when the bytes are no usable TrueType or OpenType font. */
  constructor(bytes: Uint8Array, name: string) {
    checkTables(bytes);
    const { Blob, Face } = harfBuzz();
    const blob = new Blob(bytes);
    const faces = Array.from({ length: faceOffsets(bytes).length }, (_, index) => new Face(blob, index));
    this.#face = faces.find((face) => face.getName(1, 'en').toLowerCase() === name.toLowerCase()) ?? faces[0];
    this.#axes = this.#face.getAxisInfos();
    const style = this.#face.referenceTable('OS/2');
    this.#weight = style ? style[4] * 256 + style[5] : 400;
    this.#italic = style ? (style[63] & 1) === 1 : false;
    if (!this.#face.collectUnicodes().length)
      throw new Error('it is damaged: its character map is empty or unreadable');
  }

  /** Uses the font's variation axes where it has them, and thickens or slants its outlines where it has none. */
  face(weight: number, italic: boolean, width = 100, registeredBold = false): Typeface {
    const { wght, wdth, ital, slnt } = this.#axes;
    const variations: Record<string, number> = {};
    if (wght) variations.wght = weight;
    if (wdth) variations.wdth = width;
    if (italic && ital) variations.ital = 1;
    else if (italic && slnt) variations.slnt = Math.max(slnt.min, -14);
    const bold = weight >= 600 && !registeredBold && (wght?.max ?? this.#weight) < 600;
    const slanted = italic && !this.#italic && !ital && !slnt;
    const key = JSON.stringify([variations, bold, slanted]);
    return (
      this.#instances.get(key) ?? this.#instances.add(key, new OpenTypeFace(this.#face, variations, bold, slanted))
    );
  }
}

const parsedFiles = new LruCache<string, FontFile>(96 << 20);

/** Only WOFF2 that has not been seen before gives a promise. `name` picks a font out of a collection file. */
export function openFontFile(bytes: Uint8Array, name: string): FontFile | Promise<FontFile> {
  const key = `${fingerprint(bytes)}#${tagAt(bytes, 0) === 'ttcf' ? name : ''}`;
  const parse = (plain: Uint8Array): FontFile =>
    parsedFiles.get(key) ?? parsedFiles.add(key, new FontFile(plain, name), plain.length);
  return parsedFiles.get(key) ?? (tagAt(bytes, 0) === 'wOF2' ? decompress(bytes).then(parse) : parse(bytes));
}

async function decompress(bytes: Uint8Array): Promise<Uint8Array> {
  const { default: decompressWoff2 } = await import('woff2-encoder/decompress');
  try {
    return await decompressWoff2(bytes);
  } catch (cause) {
    throw new Error('it is damaged: its WOFF2 data cannot be decompressed', { cause });
  }
}

function fingerprint(bytes: Uint8Array): string {
  let first = 0;
  let second = 1;
  for (let i = 0; i < bytes.length; i++) {
    first = Math.imul(first ^ bytes[i], 16777619);
    second = (Math.imul(second, 31) + (first >>> 15)) | 0;
  }
  return `${bytes.length}:${first}:${second}`;
}

function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

function numberAt(bytes: Uint8Array, offset: number, length: number): number {
  if (offset + length > bytes.length) throw new Error('it is damaged: the file ends inside its list of tables');
  return bytes.subarray(offset, offset + length).reduce((value, byte) => value * 256 + byte, 0);
}

function faceOffsets(bytes: Uint8Array): number[] {
  if (tagAt(bytes, 0) !== 'ttcf') return [0];
  const count = Math.max(1, Math.min(256, numberAt(bytes, 8, 4)));
  return Array.from({ length: count }, (_, index) => numberAt(bytes, 12 + 4 * index, 4));
}

/** HarfBuzz opens anything without complaint, and then draws nothing. */
function checkTables(bytes: Uint8Array): void {
  const kind = tagAt(bytes, 0);
  if (!bytes.length) throw new Error('the file is empty');
  if (kind === 'wOFF') throw new Error('it is WOFF 1; use the WOFF2, TTF or OTF file of this font');
  if (!['\0\x01\0\0', 'OTTO', 'true', 'ttcf'].includes(kind)) {
    throw new Error(`it is not a TTF, OTF or WOFF2 font: it begins with ${JSON.stringify(kind)}`);
  }
  for (const start of faceOffsets(bytes)) {
    const tables = Array.from({ length: numberAt(bytes, start + 4, 2) }, (_, index) => {
      const record = start + 12 + 16 * index;
      if (numberAt(bytes, record + 8, 4) + numberAt(bytes, record + 12, 4) > bytes.length) {
        throw new Error(`it is damaged: the file ends inside its "${tagAt(bytes, record)}" table`);
      }
      return tagAt(bytes, record);
    });
    const absent = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'].find((tag) => !tables.includes(tag));
    if (absent) throw new Error(`it is damaged: it has no "${absent}" table`);
    const hasOutlines = ['glyf', 'CFF ', 'CFF2'].some((tag) => tables.includes(tag));
    if (!hasOutlines || (!tables.includes('COLR') && ['CBDT', 'sbix'].some((tag) => tables.includes(tag)))) {
      throw new Error('its glyphs are not outlines; for colour, use a COLR font');
    }
  }
}
