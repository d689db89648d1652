import type { Bitmap } from '../bitmap.ts';
import { CopyCache } from '../copy-cache.ts';
import { Extent } from '../geometry.ts';
import { type Stencil, writeStencil } from '../stencil.ts';
import { Skyline } from './skyline.ts';

/** The part of a canvas element, an OffscreenCanvas or a Node canvas that the back end uses. */
export interface Canvas2d {
  width: number;
  height: number;
  getContext(kind: '2d'): unknown;
}

export type MakeCanvas = (width: number, height: number) => Canvas2d;

export function contextOf(canvas: Canvas2d): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The canvas gives no 2D context. A canvas that has served WebGL never does.');
  return context as CanvasRenderingContext2D;
}

/** Frees the pixels now, rather than when the garbage collector finds the canvas. */
export function releaseCanvas(canvas: Canvas2d): void {
  canvas.width = canvas.height = 1;
}

type Picture = Bitmap | Stencil;

function write(picture: Picture, { data, width: stride }: ImageData, x: number, y: number): void {
  const start = y * stride + x;
  if (!('data' in picture)) {
    const pixels = new Int32Array(data.buffer, data.byteOffset, data.length / 4);
    return writeStencil(picture, { pixels, start, stride }, false);
  }
  for (let row = 0, length = picture.width * 4; row < picture.height; row++) {
    data.set(picture.data.subarray(row * length, (row + 1) * length), (start + row * stride) * 4);
  }
}

/** Where a bitmap's top left pixel lies. */
export interface Upload {
  readonly context: CanvasRenderingContext2D;
  readonly x: number;
  readonly y: number;
}

interface Page {
  readonly context: CanvasRenderingContext2D;
  readonly room: Skyline;
  /** Counts the times that the page was emptied. */
  edition: number;
  lastUsed: number;
}

interface Slot extends Upload {
  readonly page: Page;
  readonly edition: number;
}

const pageWidth = 1024;
const pageHeight = 128;
/** There are more than the usual pages only once two frames in a row have needed them. */
const usualPages = 32;
const mostPages = 256;
const loosePixelBudget = 16_000_000;

/**
 * Puts bitmaps on canvases. Small ones share pages, because making a canvas costs far more than writing to one.
 * Writing to a page that has been drawn from copies the page, so new bitmaps gather in memory and go up together,
 * and drawing waits for them.
 */
export class Canvas2dUploads {
  private readonly makeCanvas: MakeCanvas;
  private readonly pages: Page[] = [];
  private current: Page | null = null;
  private readonly packed = new WeakMap<Picture, Slot>();
  private readonly loose = new CopyCache<Picture, Upload>(loosePixelBudget, ({ context }) =>
    releaseCanvas(context.canvas),
  );
  private clock = 0;
  /** The clock when the frame before this one began, and when this one did. */
  private frameStarts = [0, 0];
  /** A copy of the current page, and the part of it that the canvas still lacks. */
  private staged: ImageData | null = null;
  private readonly unsent = new Extent();
  private waiting: (() => void)[] | null = null;

  constructor(makeCanvas: MakeCanvas) {
    this.makeCanvas = makeCanvas;
  }

  /** `resampled` says that it will not be drawn pixel for pixel, so its neighbours on a page could show. */
  find(image: Picture, resampled: boolean): Upload {
    const { width, height } = image;
    if (resampled || width > pageWidth || height > pageHeight) {
      const known = this.loose.get(image);
      if (known) return known;
      // Adding may release a canvas that waiting drawing needs.
      this.send();
      const context = contextOf(this.makeCanvas(width, height));
      const pixels = context.createImageData(width, height);
      write(image, pixels, 0, 0);
      context.putImageData(pixels, 0, 0);
      // Even a tiny canvas has a cost.
      return this.loose.add(image, { context, x: 0, y: 0 }, width * height + 4096);
    }
    let slot = this.packed.get(image);
    if (!slot || slot.edition !== slot.page.edition) this.packed.set(image, (slot = this.stage(image)));
    slot.page.lastUsed = ++this.clock;
    return slot;
  }

  /** Runs `draw` now or in `send`. All drawing of a target goes through here, which keeps it in order. */
  whenSent(draw: () => void): void {
    if (this.waiting) this.waiting.push(draw);
    else draw();
  }

  send(): void {
    const { waiting, unsent } = this;
    if (!waiting) return;
    const { x, y, width, height } = unsent.toRect()!;
    this.current!.context.putImageData(this.staged!, 0, 0, x, y, width, height);
    unsent.clear();
    this.waiting = null;
    for (const draw of waiting) draw();
  }

  endFrame(): void {
    this.send();
    this.frameStarts = [this.frameStarts[1], this.clock];
  }

  dispose(): void {
    this.loose.clear();
    for (const page of this.pages.splice(0)) releaseCanvas(page.context.canvas);
  }

  private stage(image: Picture): Slot {
    const { width, height } = image;
    const slot = this.reserve(image);
    const { x, y } = slot;
    write(image, (this.staged ??= slot.context.createImageData(pageWidth, pageHeight)), x, y);
    this.unsent.add(x, y, x + width, y + height);
    this.waiting ??= [];
    return slot;
  }

  private reserve({ width, height }: Picture): Slot {
    for (let page = (this.current ??= this.emptyPage()); ; page = this.current = this.emptyPage()) {
      const corner = page.room.take(width, height);
      if (corner) return { context: page.context, x: corner.x, y: corner.y, page, edition: page.edition };
    }
  }

  private emptyPage(): Page {
    this.send();
    const stalest = this.pages.reduce((a, b) => (b.lastUsed < a.lastUsed ? b : a), this.pages[0]);
    const allAreInUse = stalest?.lastUsed > this.frameStarts[0];
    if (this.pages.length < (allAreInUse ? mostPages : usualPages)) {
      const context = contextOf(this.makeCanvas(pageWidth, pageHeight));
      const page = { context, room: new Skyline(pageWidth, pageHeight), edition: 0, lastUsed: 0 };
      this.pages.push(page);
      return page;
    }
    stalest.room.clear();
    stalest.edition++;
    return stalest;
  }
}
