import type { UIElement } from '../tree/ui-element.ts';

/** Offsets count UTF-16 units. `anchor` is the end that stays when a selection is extended. */
export interface TextSelection {
  readonly anchor: number;
  readonly caret: number;
}

/** An editable text as a host with text fields of its own sees it. Edits made here count as the user's. */
export interface TextField {
  readonly element: UIElement;
  /** A host gives a password to nothing but a password field of its own. */
  readonly text: string;
  readonly selection: TextSelection;
  readonly kind: 'line' | 'lines' | 'password';
  /** One of WinUI's `InputScopeNameValue` names. */
  readonly inputScope: string;
  readonly predictsText: boolean;
  readonly isReadOnly: boolean;
  select(selection: TextSelection): void;
  /** Replaces a range, as a correction or an autofill does. */
  replace(start: number, end: number, text: string): void;
  /** Null when there is nothing that may leave the app. A cut takes the text out. */
  selectionForClipboard(action: 'copy' | 'cut'): string | null;
  /** Asks the app's `Paste` handlers first. */
  paste(text: string): void;
  undo(): void;
  redo(): void;
}

/** The part of `before` from `start` to `end` gave way to `inserted`. */
interface TextDifference {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
}

const stride = 512;

/** The shortest replacement that turns one text into another and starts no later than `from`. */
export function differenceOf(before: string, after: string, from = Infinity): TextDifference {
  const shorter = Math.min(before.length, after.length);
  const headLimit = Math.min(shorter, from);
  let head = 0;
  while (head + stride <= headLimit && before.slice(head, head + stride) === after.slice(head, head + stride)) {
    head += stride;
  }
  while (head < headLimit && before[head] === after[head]) head++;
  if (head > 0 && /[\ud800-\udbff]/.test(before[head - 1])) head--;

  let tail = 0;
  const ending = (text: string, length: number): string => text.slice(text.length - tail - length, text.length - tail);
  while (tail + stride <= shorter - head && ending(before, stride) === ending(after, stride)) tail += stride;
  while (tail < shorter - head && ending(before, 1) === ending(after, 1)) tail++;
  if (tail > 0 && /[\udc00-\udfff]/.test(before[before.length - tail])) tail--;
  return { start: head, end: before.length - tail, inserted: after.slice(head, after.length - tail) };
}
