import type { Color } from './color.ts';
import type { Rect, Size } from './geometry.ts';

/**
 * A shape in one colour, such as a run of text, to put down pixel for pixel. It holds no RGBA pixels of its own, so
 * new text costs little memory. Back ends may cache their copy by identity.
 */
export interface Stencil extends Size {
  readonly color: Color;
  /** How much of each pixel it covers, from 0 to 255, row after row. Good until the next call on any stencil. */
  coverage(): Uint8Array;
}

/** RGBA pixels as little-endian words, of which `start` is the stencil's top left one. */
export interface PixelRows {
  readonly pixels: Int32Array;
  readonly start: number;
  readonly stride: number;
}

/** Multiplies two channels at a time by `alpha / 255`, rounding exactly. */
export function premultiply(rgb: number, alpha: number): number {
  const redBlue = (Math.imul(rgb & 0xff00ff, alpha) + 0x800080) | 0;
  const green = ((rgb >> 8) & 0xff) * alpha + 0x80;
  return (
    (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((green + (green >> 8)) & 0xff00) | (alpha << 24)
  );
}

const straightShades = new Int32Array(256);
const premultipliedShades = new Int32Array(256);
let shadedWord = 0;

/** The pixel for each coverage. Neighbouring texts mostly have one colour, so the last table is kept. */
function shadesOf({ a, r, g, b }: Color, premultiplied: boolean): Int32Array {
  const rgb = r | (g << 8) | (b << 16);
  if (shadedWord !== (shadedWord = rgb | (a << 24))) {
    for (let coverage = 0; coverage < 256; coverage++) {
      const alpha = ((coverage * a + 127) / 255) | 0;
      straightShades[coverage] = rgb | (alpha << 24);
      premultipliedShades[coverage] = premultiply(rgb, alpha);
    }
  }
  return premultiplied ? premultipliedShades : straightShades;
}

/** Replaces pixels by the stencil's. */
export function writeStencil(stencil: Stencil, { pixels, start, stride }: PixelRows, premultiplied: boolean): void {
  // Sizes come from rectangles, whose fields V8 keeps as doubles, and the loops are several times faster on integers.
  const width = stencil.width | 0;
  const coverage = stencil.coverage();
  const shades = shadesOf(stencil.color, premultiplied);
  for (let row = 0, from = 0; row < stencil.height; row++) {
    for (let to = (start + row * stride) | 0, end = from + width; from < end; from++, to++)
      pixels[to] = shades[coverage[from]];
  }
}

/** The stencil as RGBA bytes. */
export function stencilBytes(stencil: Stencil, premultiplied: boolean): Uint8Array {
  const pixels = new Int32Array(stencil.width * stencil.height);
  writeStencil(stencil, { pixels, start: 0, stride: stencil.width }, premultiplied);
  return new Uint8Array(pixels.buffer);
}

/** Draws a part of the stencil over premultiplied pixels, with the arithmetic of Skia's own blitter. */
export function blendStencil(stencil: Stencil, rows: PixelRows, part: Rect): void {
  const { pixels, start, stride } = rows;
  const coverage = stencil.coverage();
  const shades = shadesOf(stencil.color, true);
  for (let row = part.y | 0; row < part.y + part.height; row++) {
    let from = (row * stencil.width + part.x) | 0;
    for (let to = (start + row * stride + part.x) | 0, end = (from + part.width) | 0; from < end; from++, to++) {
      // A test for clear pixels would cost more, in mispredicted branches, than blending them does.
      const shade = shades[coverage[from]];
      const behind = pixels[to];
      const kept = 256 - (shade >>> 24);
      const redBlue = (Math.imul(behind & 0xff00ff, kept) >>> 8) & 0xff00ff;
      pixels[to] = (shade + (redBlue | (Math.imul((behind >>> 8) & 0xff00ff, kept) & ~0xff00ff))) | 0;
    }
  }
}
