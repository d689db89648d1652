// Puts glyph images together into the picture of a run.
import type { Bitmap } from '../bitmap.ts';
import { type Color, rgbWord } from '../color.ts';
import type { Rect } from '../geometry.ts';
import type { Stencil } from '../stencil.ts';
import type { GlyphImage } from './typeface.ts';

/** Glyph images, each with the x and y of its top left pixel, and the box around them all. */
export interface PlacedGlyphs {
  readonly images: readonly GlyphImage[];
  readonly corners: readonly number[];
  readonly box: Rect;
}

const scratch = new Uint8Array(1 << 17);

/** Glyphs without colours of their own. They are put together each time, which is cheaper than keeping the result. */
export class GlyphStencil implements Stencil {
  readonly width: number;
  readonly height: number;
  readonly color: Color;
  readonly #glyphs: PlacedGlyphs;

  constructor(glyphs: PlacedGlyphs, color: Color) {
    this.width = glyphs.box.width;
    this.height = glyphs.box.height;
    this.color = color;
    this.#glyphs = glyphs;
  }

  coverage(): Uint8Array {
    const { images, corners, box } = this.#glyphs;
    const { width } = this;
    const size = width * this.height;
    const coverage = size > scratch.length ? new Uint8Array(size) : scratch.fill(0, 0, size);
    for (let i = 0; i < images.length; i++) {
      addCoverage(coverage, (corners[2 * i + 1] - box.y) * width + corners[2 * i] - box.x, 1, width, images[i]);
    }
    return coverage;
  }
}

/** For a run in which some glyphs have colours of their own. The others take `color`. */
export function coloredBitmap({ images, corners, box }: PlacedGlyphs, color: Color): Bitmap {
  const { width, height } = box;
  // Clear pixels hold the colour too, so that filtering darkens no edge.
  const data = new Uint8Array(new Uint32Array(width * height).fill(rgbWord(color)).buffer);
  for (const [i, image] of images.entries()) {
    const start = ((corners[2 * i + 1] - box.y) * width + corners[2 * i] - box.x) * 4;
    if (image.colored) addColors(data, start, width * 4, image);
    else addCoverage(data, start + 3, 4, width * 4, image);
  }
  if (color.a < 255) for (let i = 3; i < data.length; i += 4) data[i] = (data[i] * color.a + 127) / 255;
  return { width, height, data };
}

/** Coverages add up, so that joined letters show no seam where they share a pixel. */
function addCoverage(target: Uint8Array, start: number, step: number, stride: number, image: GlyphImage): void {
  const { data, width, height } = image;
  for (let row = 0, from = 0; row < height; row++) {
    for (let to = (start + row * stride) | 0, end = (from + width) | 0; from < end; from++, to += step) {
      const sum = target[to] + data[from];
      target[to] = sum > 255 ? 255 : sum;
    }
  }
}

function addColors(target: Uint8Array, start: number, stride: number, { data, width, height }: GlyphImage): void {
  for (let row = 0, from = 0; row < height; row++) {
    for (let to = start + row * stride, end = from + width * 4; from < end; from += 4, to += 4) {
      const alpha = data[from + 3];
      if (!alpha) continue;
      const behind = (target[to + 3] * (255 - alpha)) / 255;
      for (let c = 0; c < 3; c++)
        target[to + c] = (data[from + c] * alpha + target[to + c] * behind) / (alpha + behind) + 0.5;
      target[to + 3] = alpha + behind + 0.5;
    }
  }
}
