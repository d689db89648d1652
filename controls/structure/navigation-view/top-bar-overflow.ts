import type { Size } from '../../../renderer/geometry.ts';
import { measure } from '../../../core/layout/measure.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { naturalWidth, setHidden } from '../../content/hiding.ts';
import { NavigationViewDivider } from './navigation-view-item.ts';

interface TopBar {
  /** The whole bar, around `host` and `button`. */
  readonly bar: UIElement;
  readonly host: UIElement;
  /** Shows in place of the rows that do not fit. */
  readonly button: UIElement;
  readonly rows: readonly UIElement[];
  /** Stays wherever it stands in the order. */
  readonly kept: UIElement | null;
  /** Whether the menu goes on beyond `rows`. */
  readonly hasMore: boolean;
}

/** Hides the rows for which a top bar has no room. */
export function fitTopBar({ bar, host, button, rows, kept, hasMore }: TopBar, { width, height }: Size): void {
  measure(bar, Infinity, height);
  const free = width - Math.max(0, bar.desiredSize.width - host.desiredSize.width - button.desiredSize.width);
  const widthOf = (row: UIElement | null): number => (row ? naturalWidth(row, height) : 0);
  const allFit = !hasMore && rows.reduce((sum, row) => sum + widthOf(row), 0) <= free;
  let room = allFit ? Infinity : free - widthOf(button) - widthOf(kept);
  const fitting = rows.filter((row) => row !== kept && room >= 0 && (room -= widthOf(row)) >= 0);
  // A header or a separator goes with the items after it.
  const leadsToKept = (row: UIElement): boolean => rows[rows.indexOf(row) + 1] === kept;
  while (!allFit && fitting.at(-1) instanceof NavigationViewDivider && !leadsToKept(fitting.at(-1)!)) fitting.pop();
  for (const row of rows) setHidden(row, row !== kept && !fitting.includes(row));
  setHidden(button, allFit);
}
