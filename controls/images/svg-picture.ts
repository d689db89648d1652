// Draws SVG with resvg, in WebAssembly, so that every host gets the same pixels. Import it only on demand.
import { initWasm, Resvg, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import type { Bitmap } from '../../renderer/bitmap.ts';
import { clamp, type Size } from '../../renderer/geometry.ts';
import { LibraryError } from '../../renderer/library-error.ts';
import { LruCache } from '../../renderer/lru-cache.ts';
import { bundledFamily } from '../../renderer/text/bundled-fonts.ts';
import { decodeText } from '../../core/markup/decode-text.ts';
import type { Host } from '../../core/tree/host.ts';
import { isGzip } from './image-header.ts';
import type { Picture } from './image-source.ts';

/** Beyond this many pixels a side, the drawing is enlarged as a bitmap. */
const longestSide = 4096;
/** What all vector images keep of their drawings, together. */
const drawings = new LruCache<string, Bitmap>(32 << 20);
let pictureCount = 0;
let starting: Promise<void> | null = null;

function wasmUrl(): string {
  // Node resolves the package's name itself; a bundler finds the second form and copies the file.
  return import.meta.url.startsWith('file:')
    ? import.meta.resolve('@resvg/resvg-wasm/index_bg.wasm')
    : new URL('@resvg/resvg-wasm/index_bg.wasm', import.meta.url).href;
}

function start(host: Host): Promise<void> {
  return (starting ??= host
    .loadAsset(wasmUrl())
    .then((wasm) => initWasm(wasm as Uint8Array<ArrayBuffer>))
    .catch((error: unknown) => {
      // The app, or another copy of this module, may have started the same library.
      if (/^Already initialized/.test((error as Error).message)) return;
      starting = null;
      throw new LibraryError('the wasm file of resvg, which draws SVG, did not load', error);
    }));
}

function withStraightAlpha(premultiplied: Uint8Array): Uint8ClampedArray {
  const data = new Uint8ClampedArray(premultiplied.buffer, premultiplied.byteOffset, premultiplied.length);
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha > 0 && alpha < 255) for (let channel = at; channel < at + 3; channel++) data[channel] *= 255 / alpha;
  }
  return data;
}

class SvgPicture implements Picture {
  readonly size: Size;
  readonly #id = pictureCount++;
  readonly #file: Uint8Array | string;
  readonly #font: ResvgRenderOptions['font'];

  constructor(file: Uint8Array | string, fontBuffers: Uint8Array[]) {
    this.#file = file;
    this.#font = { fontBuffers, defaultFontFamily: 'Open Sans' };
    this.size = this.#parsed({ mode: 'original' }, ({ width, height }) => ({ width, height }));
  }

  get pixelSize(): Size {
    return this.size;
  }

  bitmapFor(zoom: number): Bitmap {
    const { width, height } = this.size;
    const side = clamp(Math.round(Math.max(width, height) * zoom), 1, longestSide);
    const key = `${this.#id} ${side}`;
    const known = drawings.get(key);
    if (known) return known;
    const bitmap = this.#parsed({ mode: width >= height ? 'width' : 'height', value: side }, (svg) => {
      const drawn = svg.render();
      try {
        return { width: drawn.width, height: drawn.height, data: withStraightAlpha(drawn.pixels) };
      } finally {
        drawn.free();
      }
    });
    return drawings.add(key, bitmap, bitmap.data.length);
  }

  #parsed<T>(fitTo: ResvgRenderOptions['fitTo'], use: (svg: InstanceType<typeof Resvg>) => T): T {
    const svg = new Resvg(this.#file, { fitTo, font: this.#font });
    try {
      return use(svg);
    } finally {
      svg.free();
    }
  }
}

/** Rejects with the cause for a file that is no SVG. It runs no script and fetches nothing that the file names. */
export async function openSvg(host: Host, bytes: Uint8Array): Promise<Picture> {
  // resvg unpacks gzip itself, and reads no other encoding than UTF-8.
  const file = isGzip(bytes) ? bytes : decodeText(bytes, 'SVG');
  const hasText = typeof file !== 'string' || /<(?:\w+:)?text[\s>]/.test(file);
  const [font] = await Promise.all([hasText && host.loadAsset(bundledFamily()[0].source as string), start(host)]);
  return new SvgPicture(file, font ? [font] : []);
}
