import { epsilon } from '../../../core/layout/layout-node.ts';
import type { Span } from './effective-viewport.ts';

/** Collapsed items fill no space, so a run of them could realize the whole list. */
const longestEmptyRun = 500;

interface LineWalk {
  readonly count: number;
  /** Realizes a line and returns its length. */
  measure(line: number): number;
  /** The line was only on the way. */
  pass(line: number): void;
}

/**
 * Measures lines outwards from an anchor, which starts at `anchoredAt`, until a span is covered. Returns the first and
 * the last line in the span. Where the span misses the list, that is the nearest line, which gives the list a breadth.
 */
export function fillSpan(walk: LineWalk, anchor: number, anchoredAt: number, span: Span): [number, number] {
  const [from, to] = [span.start + epsilon, span.end - epsilon];
  let [first, last, empty] = [Infinity, -Infinity, 0];
  const visit = (line: number, edge: number, backwards: boolean): number => {
    const size = walk.measure(line);
    const start = backwards ? edge - size : edge;
    empty = size > 0 ? 0 : empty + 1;
    if (start < to && start + (size || 2 * epsilon) > from)
      [first, last] = [Math.min(first, line), Math.max(last, line)];
    else if (line !== anchor) walk.pass(line);
    return size;
  };
  let [after, end] = [anchor, anchoredAt];
  do end += visit(after++, end, false);
  while (after < walk.count && end < to && empty < longestEmptyRun);
  let [before, start] = [anchor, anchoredAt];
  for (empty = 0; before > 0 && start > from && empty < longestEmptyRun;) start -= visit(--before, start, true);
  if (first <= last) return [first, last];
  const nearest = span.end <= anchoredAt ? before : after - 1;
  walk.measure(nearest);
  return [nearest, nearest];
}
