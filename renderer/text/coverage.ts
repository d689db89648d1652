import type { Rect } from '../geometry.ts';
import type { Outline } from './glyph-outline.ts';

/**
 * How much of each pixel of `box` the outline covers, from 0 to 1, row after row. Each edge notes by how much it
 * changes the coverage from one pixel to the next, and a running sum along the row gives exact areas.
 */
export function rasterizeCoverage(outline: Outline, box: Rect): Float32Array {
  const { width, height } = box;
  const cells = new Float32Array(width * height);

  const addEdge = (x0: number, y0: number, x1: number, y1: number): void => {
    if (y0 === y1) return;
    const winding = y1 > y0 ? 1 : -1;
    const slope = (x1 - x0) / (y1 - y0);
    const bottom = Math.min(height, Math.max(y0, y1));
    for (let y = Math.max(0, Math.min(y0, y1)); y < bottom;) {
      const row = Math.floor(y);
      const next = Math.min(bottom, row + 1);
      const enter = x0 + (y - y0) * slope;
      const leave = x0 + (next - y0) * slope;
      addCrossing(row * width, Math.min(enter, leave), Math.max(enter, leave), (next - y) * winding);
      y = next;
    }
  };

  /** An edge that passes from `left` to `right` within one row while it falls by `fall`. */
  const addCrossing = (rowStart: number, left: number, right: number, fall: number): void => {
    for (let x = left; x < width;) {
      const column = Math.floor(x);
      const next = Math.min(right, x < 0 ? 0 : column + 1);
      const share = right > left ? (fall * (next - x)) / (right - left) : fall;
      const beyond = x < 0 ? 0 : share * ((x + next) / 2 - column);
      cells[rowStart + Math.max(0, column)] += share - beyond;
      if (beyond !== 0 && column + 1 < width) cells[rowStart + column + 1] += beyond;
      if (next >= right) break;
      x = next;
    }
  };

  for (const p of outline) {
    let x = p[0] - box.x;
    let y = p[1] - box.y;
    for (let i = 0; i + 7 < p.length; i += 6) {
      const bend =
        Math.abs(p[i] - 2 * p[i + 2] + p[i + 4]) +
        Math.abs(p[i + 1] - 2 * p[i + 3] + p[i + 5]) +
        Math.abs(p[i + 2] - 2 * p[i + 4] + p[i + 6]) +
        Math.abs(p[i + 3] - 2 * p[i + 5] + p[i + 7]);
      const steps = Math.min(64, Math.floor(Math.sqrt(bend * 12)) + 1);
      for (let step = 1; step <= steps; step++) {
        const t = step / steps;
        const u = 1 - t;
        const toX = u * u * (u * p[i] + 3 * t * p[i + 2]) + t * t * (3 * u * p[i + 4] + t * p[i + 6]) - box.x;
        const toY = u * u * (u * p[i + 1] + 3 * t * p[i + 3]) + t * t * (3 * u * p[i + 5] + t * p[i + 7]) - box.y;
        addEdge(x, y, toX, toY);
        x = toX;
        y = toY;
      }
    }
    addEdge(x, y, p[0] - box.x, p[1] - box.y);
  }

  for (let rowStart = 0; rowStart < cells.length; rowStart += width) {
    let sum = 0;
    for (let i = rowStart; i < rowStart + width; i++) cells[i] = Math.min(1, Math.abs((sum += cells[i])));
  }
  return cells;
}

/** The same from 0 to 255. */
export function coverageBytes(outline: Outline, box: Rect): Uint8Array {
  const coverage = rasterizeCoverage(outline, box);
  const bytes = new Uint8Array(coverage.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = coverage[i] * 255 + 0.5;
  return bytes;
}
