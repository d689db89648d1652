import { graphemeAt } from '../../../renderer/text/text-boundaries.ts';
import type { TextPosition } from '../../../renderer/text/text-geometry.ts';
import type { CompositionInput } from '../../../core/input/raw-input.ts';
import type { TextSelection } from '../../../core/input/text-field.ts';
import { EditHistory, type Edit } from './edit-history.ts';

/** What ends a line in a text field, as in WinUI. */
export const lineBreak = '\r';

/** Text that needs no change is not copied. */
export function withLineBreaks(text: string): string {
  return text.includes('\n') ? text.replace(/\r?\n/g, lineBreak) : text;
}

/** The offset itself, or the nearest grapheme boundary on one side of it. */
export function snapToGrapheme(text: string, offset: number, side: 'start' | 'end'): number {
  if (offset <= 0 || offset >= text.length) return offset > 0 ? text.length : 0;
  const grapheme = graphemeAt(text, offset);
  return grapheme.start === offset ? offset : grapheme[side];
}

interface EditorOwner {
  /** False refuses an edit that would give this text. */
  allows(text: string): boolean;
  /** The editor has a new text, selection or composition. */
  changed(): void;
}

/** A text, its selection and its history. Both ends of the selection always lie between graphemes. */
export class TextEditor {
  readonly history = new EditHistory();
  text = '';
  anchor = 0;
  caret: TextPosition = { offset: 0 };
  /** An input method's pre-edit. It is shown in place of the selection, and is no part of `text`. */
  composition: CompositionInput | null = null;
  readonly #owner: EditorOwner;

  constructor(owner: EditorOwner) {
    this.#owner = owner;
  }

  get start(): number {
    return Math.min(this.anchor, this.caret.offset);
  }

  get end(): number {
    return Math.max(this.anchor, this.caret.offset);
  }

  get selection(): TextSelection {
    return { anchor: this.anchor, caret: this.caret.offset };
  }

  get selectedText(): string {
    return this.text.slice(this.start, this.end);
  }

  /** A range that cuts a grapheme grows to hold all of it. */
  select(anchor: number, caret: TextPosition): void {
    const before = this.selection;
    this.#place(anchor, caret);
    if (before.anchor !== this.anchor || before.caret !== this.caret.offset) this.history.close();
    this.#owner.changed();
  }

  compose(composition: CompositionInput | null): void {
    this.composition = composition;
    this.#owner.changed();
  }

  /** Takes a text that was not edited into being. Nothing before it can be undone. */
  reset(text: string, caret: number): void {
    this.text = text;
    this.composition = null;
    this.history.clear();
    this.#place(caret, { offset: caret });
    this.#owner.changed();
  }

  /** Leaves the caret after what it inserted. */
  replace(start: number, end: number, inserted: string, kind: Edit['kind']): void {
    const edit = { start, removed: this.text.slice(start, end), inserted, before: this.selection, kind };
    const isEdited = inserted === edit.removed || this.#apply(start, end, inserted);
    if (isEdited && inserted !== edit.removed) this.history.record(edit);
    if (isEdited) this.#placeAfter(start + inserted.length, inserted !== '');
    this.composition = null;
    this.#owner.changed();
  }

  undo(): void {
    const edit = this.history.done.at(-1);
    if (!edit || !this.#apply(edit.start, edit.start + edit.inserted.length, edit.removed)) return;
    this.history.step('undo');
    this.#place(edit.before.anchor, { offset: edit.before.caret });
    this.#owner.changed();
  }

  redo(): void {
    const edit = this.history.undone.at(-1);
    if (!edit || !this.#apply(edit.start, edit.start + edit.removed.length, edit.inserted)) return;
    this.history.step('redo');
    this.#placeAfter(edit.start + edit.inserted.length, edit.inserted !== '');
    this.#owner.changed();
  }

  #apply(start: number, end: number, inserted: string): boolean {
    const old = this.text;
    const text = old.slice(0, start) + inserted + old.slice(end);
    // The owner may set another text while it is being asked.
    if (!this.#owner.allows(text) || this.text !== old) return false;
    this.text = text;
    return true;
  }

  /** An edit can join its neighbours into one grapheme. */
  #placeAfter(offset: number, hasInserted: boolean): void {
    this.anchor = snapToGrapheme(this.text, offset, hasInserted ? 'end' : 'start');
    this.caret = { offset: this.anchor, upstream: true };
  }

  #place(anchor: number, { offset, upstream }: TextPosition): void {
    this.anchor = snapToGrapheme(this.text, anchor, anchor > offset ? 'end' : 'start');
    this.caret = { offset: snapToGrapheme(this.text, offset, offset > anchor ? 'end' : 'start'), upstream };
  }
}
