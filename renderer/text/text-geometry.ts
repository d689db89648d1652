import type { Rect } from '../geometry.ts';
import type { Piece } from './paragraph.ts';
import { graphemeEnds } from './text-boundaries.ts';
import type { TextLayout } from './text-layout.ts';
import { alignLine, type TextFrame, type TextLine } from './text-line.ts';

/** A place for the caret. One offset has two places where a line wraps and where the direction changes. */
export interface TextPosition {
  readonly offset: number;
  /** Whether the caret stays with the character before the offset rather than the one after it. */
  readonly upstream?: boolean;
}

/** One grapheme or inline box as it is shown. */
interface Cell {
  start: number;
  end: number;
  left: number;
  right: number;
  readonly rightToLeft: boolean;
}

const anyFrame: TextFrame = { x: 0, y: 0, width: Infinity, alignment: 'Left' };

/** The caret position nearest to a point. */
export function positionAt(layout: TextLayout, frame: TextFrame, x: number, y: number): TextPosition {
  const line = layout.lines[lineIndexAtY(layout, y - frame.y)];
  const cells = cellsOf(layout, line, frame);
  const cell = cells.find((candidate) => x < candidate.right) ?? cells.at(-1);
  return cell
    ? edgeOf(cell, x < (cell.left + cell.right) / 2 ? 'left' : 'right')
    : { offset: line.start, upstream: false };
}

export function lineIndexAt({ lines }: TextLayout, { offset, upstream }: TextPosition): number {
  const index = lastLineWhere(lines, (line) => line.start <= offset);
  return upstream && offset === lines[index].start && lines[index - 1]?.isWrapped ? index - 1 : index;
}

/** As high as its line and without width. */
export function caretRect(layout: TextLayout, frame: TextFrame, position: TextPosition): Rect {
  const line = layout.lines[lineIndexAt(layout, position)];
  const cells = cellsOf(layout, line, frame);
  const gap = gapOf(cells, position);
  const x = cells[gap]?.left ?? cells.at(-1)?.right ?? alignLine(line, frame).left;
  return { x, y: frame.y + line.top, width: 0, height: line.height };
}

/** The position one grapheme to the left or right on screen, which goes on in the next line at a line's end. */
export function moveCaret(layout: TextLayout, position: TextPosition, side: 'left' | 'right'): TextPosition {
  const index = lineIndexAt(layout, position);
  const line = layout.lines[index];
  const cells = cellsOf(layout, line, anyFrame);
  const passed = cells[gapOf(cells, position) - (side === 'left' ? 1 : 0)];
  if (passed) return edgeOf(passed, side);
  const onwards = (side === 'right') !== line.rightToLeft;
  const next = layout.lines[index + (onwards ? 1 : -1)];
  if (!next) return position;
  const entry = onwards === next.rightToLeft ? 'right' : 'left';
  const cell = cellsOf(layout, next, anyFrame).at(entry === 'left' ? 0 : -1);
  if (!cell) return { offset: next.start, upstream: false };
  // The two sides of a wrap are one offset, and a key press should pass a character.
  const entered = edgeOf(cell, entry);
  return entered.offset === position.offset ? edgeOf(cell, side) : entered;
}

/** Covers the characters from `start` to `end`, with a sliver for each line end among them. */
export function selectionRects(layout: TextLayout, frame: TextFrame, start: number, end: number): Rect[] {
  if (start > end) return selectionRects(layout, frame, end, start);
  const { lines } = layout;
  const rects: Rect[] = [];
  for (let i = lineIndexAt(layout, { offset: start }); start < end && i < lines.length && lines[i].start < end; i++) {
    const line = lines[i];
    const cells = cellsOf(layout, line, frame);
    const stretches = cells
      .filter((cell) => cell.end > start && cell.start < end)
      .map(({ left, right }) => [left, right]);
    if (!line.isWrapped && i + 1 < lines.length && end > line.end) {
      const edge = (line.rightToLeft ? cells[0]?.left : cells.at(-1)?.right) ?? alignLine(line, frame).left;
      if (line.rightToLeft) stretches.unshift([edge - line.height / 5, edge]);
      else stretches.push([edge, edge + line.height / 5]);
    }
    for (let j = 0; j < stretches.length; j++) {
      const [x] = stretches[j];
      while (j + 1 < stretches.length && stretches[j + 1][0] - stretches[j][1] < 0.01) j++;
      rects.push({ x, y: frame.y + line.top, width: stretches[j][1] - x, height: line.height });
    }
  }
  return rects;
}

/** Where each inline box lies, by the index of its span. A box that was trimmed away has no entry. */
export function boxRects(layout: TextLayout, frame: TextFrame): Map<number, Rect> {
  const rects = new Map<number, Rect>();
  for (const line of layout.lines) {
    const { left, pieces } = alignLine(line, frame);
    for (const { kind, span, x } of pieces) {
      if (kind !== 'box') continue;
      const { width, height, baseline } = span.box!;
      rects.set(span.index, { x: left + x, y: frame.y + line.baseline - baseline, width, height });
    }
  }
  return rects;
}

function lineIndexAtY({ lines }: TextLayout, y: number): number {
  return lastLineWhere(lines, (line) => line.top <= y);
}

function lastLineWhere(lines: readonly TextLine[], holds: (line: TextLine) => boolean): number {
  let found = 0;
  for (let beyond = lines.length; beyond - found > 1;) {
    const middle = (found + beyond) >> 1;
    if (holds(lines[middle])) found = middle;
    else beyond = middle;
  }
  return found;
}

function edgeOf(cell: Cell, side: 'left' | 'right'): TextPosition {
  const isEnd = (side === 'right') !== cell.rightToLeft;
  return { offset: isEnd ? cell.end : cell.start, upstream: isEnd };
}

/** How many cells lie to the left of a position. */
function gapOf(cells: readonly Cell[], { offset, upstream }: TextPosition): number {
  const after = cells.findIndex((cell) => cell.start <= offset && offset < cell.end);
  const before = cells.findIndex((cell) => cell.end === offset);
  if (after >= 0 && !(upstream && before >= 0)) return after + +cells[after].rightToLeft;
  // An offset in text that was trimmed away goes to the end of what is left.
  const last = before >= 0 ? before : cells.reduce((best, cell, i) => (cell.end > cells[best].end ? i : best), 0);
  return cells.length && last + +!cells[last].rightToLeft;
}

/** From left to right. Pieces that share a grapheme, as a letter and an accent in another span do, share its cell. */
function cellsOf({ text }: TextLayout, line: TextLine, frame: TextFrame): Cell[] {
  const ends = graphemeEnds(text.slice(line.start, line.end));
  const graphemeOf = new Int32Array(line.end - line.start);
  ends.forEach((end, index) => graphemeOf.fill(index, ends[index - 1] ?? 0, end));
  const { left, pieces } = alignLine(line, frame);
  const cells: Cell[] = [];
  for (const piece of pieces) {
    if (piece.kind === 'sign') continue;
    const rightToLeft = piece.level % 2 === 1;
    let x = left + piece.x;
    for (const cluster of clustersOf(piece)) {
      if (piece.kind === 'box') {
        cells.push({ start: piece.start, end: piece.end, left: x, right: x + piece.width, rightToLeft });
        continue;
      }
      // The graphemes of a ligature share its width equally.
      const first = graphemeOf[cluster.start - line.start];
      const count = graphemeOf[cluster.end - 1 - line.start] - first + 1;
      for (let i = 0; i < count; i++) {
        const grapheme = first + (rightToLeft ? count - 1 - i : i);
        const start = line.start + (ends[grapheme - 1] ?? 0);
        const right = x + cluster.width / count;
        if (cells.at(-1)?.start === start) cells[cells.length - 1].right = right;
        else cells.push({ start, end: line.start + ends[grapheme], left: x, right, rightToLeft });
        x = right;
      }
    }
  }
  return cells;
}

/** The least parts of a piece that have glyphs of their own, from left to right. */
function clustersOf(piece: Piece): { start: number; end: number; width: number }[] {
  const { word, start, end, width } = piece;
  if (!word?.glyphs.length) return [{ start, end, width }];
  const widths = new Map<number, number>();
  const share = word.advance && width / word.advance;
  for (const { cluster, advance } of word.glyphs) widths.set(cluster, (widths.get(cluster) ?? 0) + advance * share);
  const clusters = [...widths]
    .sort(([a], [b]) => a - b)
    .map(([offset, width], i, all) => ({
      start: start + offset,
      end: all[i + 1] ? start + all[i + 1][0] : end,
      width,
    }));
  return piece.level % 2 ? clusters.reverse() : clusters;
}
