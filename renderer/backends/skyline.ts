import type { Point } from '../geometry.ts';

const columnWidth = 8;

/** Hands out room on a page from the top down, by keeping how far each narrow column is filled. */
export class Skyline {
  private readonly filled: Uint16Array;
  private readonly height: number;

  constructor(width: number, height: number) {
    this.filled = new Uint16Array(width / columnWidth);
    this.height = height;
  }

  /** The corner of the highest free place for this size, or null when there is none. */
  take(width: number, height: number): Point | null {
    const { filled } = this;
    const span = Math.ceil(width / columnWidth);
    let best = -1;
    let top = this.height - height + 1;
    for (let start = 0; start + span <= filled.length; start++) {
      let deepest = start;
      for (let at = start + 1; at < start + span; at++) if (filled[at] >= filled[deepest]) deepest = at;
      if (filled[deepest] < top) [best, top] = [start, filled[deepest]];
      // No place that includes this column can be higher.
      start = deepest;
    }
    if (best < 0) return null;
    filled.fill(top + height, best, best + span);
    return { x: best * columnWidth, y: top };
  }

  clear(): void {
    this.filled.fill(0);
  }
}
