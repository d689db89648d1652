import { type Color, rgbWord } from './color.ts';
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

/** Gives the pixel for each coverage. Neighbouring texts mostly have one colour, so the last table is kept. */
function shadeTable(pixelOf: (rgb: number, alpha: number) => number): (color: Color) => Int32Array {
  const shades = new Int32Array(256);
  let shaded = 0;
  return (color) => {
    const rgb = rgbWord(color);
    if (shaded === (shaded = rgb | (color.a << 24))) return shades;
    for (let coverage = 0; coverage < 256; coverage++)
      shades[coverage] = pixelOf(rgb, ((coverage * color.a + 127) / 255) | 0);
    return shades;
  };
}

const straightShades = shadeTable((rgb, alpha) => rgb | (alpha << 24));
const premultipliedShades = shadeTable(premultiply);

/** Replaces pixels by the stencil's. */
export function writeStencil(stencil: Stencil, { pixels, start, stride }: PixelRows, premultiplied: boolean): void {
  // Sizes come from rectangles, whose fields V8 keeps as doubles. `| 0` keeps the loops on integers.
  const width = stencil.width | 0;
  const coverage = stencil.coverage();
  const shades = (premultiplied ? premultipliedShades : straightShades)(stencil.color);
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
  const shades = premultipliedShades(stencil.color);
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
