import { type Color, colorToArgb } from './color.ts';
import { toFinestStep } from './device-path.ts';
import { emptyRect, intersectRects, type Size } from './geometry.ts';
import type { GlyphRun, RunBitmap } from './glyph-run.ts';
import { LruCache } from './lru-cache.ts';
import { identity, type Matrix } from './matrix.ts';
import { pixelBounds } from './pixel-grid.ts';
import type { Stencil } from './stencil.ts';
import { coverageBytes } from './text/coverage.ts';
import { outlineBounds, OutlineBuilder } from './text/glyph-outline.ts';

interface Kept {
  readonly ticket: WeakRef<GlyphRun>;
  readonly placed: Matrix;
  readonly argb: number;
  readonly bitmap: RunBitmap;
}

const pixelBudget = 32_000_000;
/** Only a run's latest bitmap is kept, and it goes with the run. So neither spinning nor churning text fills the budget. */
const latest = new WeakMap<GlyphRun, Kept>();
const tickets = new LruCache<WeakRef<GlyphRun>, WeakRef<GlyphRun>>(pixelBudget, (ticket) => {
  const run = ticket.deref();
  if (run) latest.delete(run);
});

/**
 * A run's outline under a matrix that turns, mirrors or stretches it, as a bitmap to put down pixel for pixel. Unlike
 * an outline, it is cheap to draw again and can be repainted in part. The matrix moves by less than a pixel.
 */
export function turnedTextBitmap(run: GlyphRun, matrix: Matrix, color: Color): RunBitmap {
  const placed: Matrix = [matrix[0], matrix[1], matrix[2], matrix[3], toFinestStep(matrix[4]), toFinestStep(matrix[5])];
  const argb = colorToArgb(color);
  const known = latest.get(run);
  if (known?.argb === argb && known.placed.every((value, at) => value === placed[at])) {
    tickets.get(known.ticket);
    return known.bitmap;
  }
  if (known) tickets.delete(known.ticket);
  const bitmap = rasterize(run, placed, color);
  const ticket = known?.ticket ?? new WeakRef(run);
  tickets.add(ticket, ticket, bitmap.image.width * bitmap.image.height + 1024);
  latest.set(run, { ticket, placed, argb, bitmap });
  return bitmap;
}

function rasterize(run: GlyphRun, placed: Matrix, color: Color): RunBitmap {
  const outline = new OutlineBuilder();
  run.outline().transformed(placed).trace(outline);
  const box = intersectRects(
    pixelBounds(identity, outlineBounds(outline.contours) ?? emptyRect, 0),
    pixelBounds(placed, run.bounds, 0),
  );
  const image = keptStencil(box, color, coverageBytes(outline.contours, box));
  return { image, left: box.x, top: box.y };
}

function keptStencil({ width, height }: Size, color: Color, coverage: Uint8Array): Stencil {
  return { width, height, color, coverage: () => coverage };
}
