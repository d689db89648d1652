import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { boundsInWindow } from '../../core/tree/coordinates.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { arrowAcrossLines, stepThrough } from '../buttons/arrow-keys.ts';
import { scrollerOf } from '../items/virtualization/effective-viewport.ts';

/** The row of a menu that Up, Down, Home, End or a page key leads to. Only Up and Down wrap round. */
export function rowForKey<Row extends UIElement>(
  rows: readonly Row[],
  args: KeyRoutedEventArgs,
  step = arrowAcrossLines(args),
): Row | undefined {
  const { key, originalSource } = args;
  if (key !== 'PageUp' && key !== 'PageDown') return stepThrough(rows, originalSource, args, step);
  const current = rows.find((row) => row === originalSource) ?? rows[0];
  if (!current) return undefined;
  const viewport = scrollerOf(current, true)?.presenter;
  const { y, height } = boundsInWindow(current);
  const page = viewport ? Math.max(height, boundsInWindow(viewport).height - height) : Infinity;
  const inReach = rows.filter((row) => Math.abs(boundsInWindow(row).y - y) <= page);
  return inReach.at(key === 'PageUp' ? 0 : -1);
}

/** Answers a key by focusing what it leads to, if anything. */
export function moveFocus(args: KeyRoutedEventArgs, next: UIElement | undefined): void {
  if (next) args.handled = next.focus('Keyboard');
}
