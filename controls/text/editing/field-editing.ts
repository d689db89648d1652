import { graphemeEnds } from '../../../renderer/text/text-boundaries.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { TextField, TextSelection } from '../../../core/input/text-field.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import type { SelectionInput } from '../selection/selection-input.ts';
import type { Edit } from './edit-history.ts';
import { commandOf, type EditAction, type EditCommand } from './edit-keys.ts';
import { lineBreak, snapToGrapheme, withLineBreaks, type TextEditor } from './text-editor.ts';

/** What a control lets its user do. */
export interface FieldRules extends Pick<TextField, 'kind' | 'inputScope' | 'predictsText' | 'isReadOnly'> {
  /** 0 is no limit. */
  readonly maxLength: number;
  readonly casing: 'Normal' | 'Lower' | 'Upper';
}

interface FieldOwner {
  readonly element: UIElement;
  rules(): FieldRules;
  /** False when the app's handler has taken the action over. */
  permits(action: 'copy' | 'cut' | 'paste'): boolean;
}

/** All that a user does to a field's text, whether by key, by menu or through the host. */
export class FieldEditing implements TextField {
  readonly #owner: FieldOwner;
  readonly #editor: TextEditor;
  readonly #input: SelectionInput;

  constructor(owner: FieldOwner, editor: TextEditor, input: SelectionInput) {
    this.#owner = owner;
    this.#editor = editor;
    this.#input = input;
  }

  get element(): UIElement {
    return this.#owner.element;
  }

  get text(): string {
    return this.#editor.text;
  }

  get selection(): TextSelection {
    return this.#editor.selection;
  }

  get kind(): TextField['kind'] {
    return this.#owner.rules().kind;
  }

  get inputScope(): string {
    return this.#owner.rules().inputScope;
  }

  get predictsText(): boolean {
    return this.#owner.rules().predictsText;
  }

  get isReadOnly(): boolean {
    return this.#owner.rules().isReadOnly;
  }

  select({ anchor, caret }: TextSelection): void {
    this.#editor.select(anchor, { offset: caret, upstream: true });
  }

  type(text: string): void {
    this.replace(this.#editor.start, this.#editor.end, text, 'typing');
  }

  replace(start: number, end: number, text: string, kind: Edit['kind'] = 'other'): void {
    const rules = this.#owner.rules();
    if (rules.isReadOnly) return;
    const all = this.#editor.text;
    const room = rules.maxLength ? rules.maxLength - (all.length - (end - start)) : Infinity;
    const admitted = admit(text, rules, room);
    if (text && !admitted) this.#editor.compose(null);
    else this.#editor.replace(start, end, admitted, kind);
  }

  paste(text: string): void {
    if (text && !this.isReadOnly && this.#owner.permits('paste')) this.#insert(text);
  }

  selectionForClipboard(action: 'copy' | 'cut'): string | null {
    const { selectedText } = this.#editor;
    if (!this.can(action) || !this.#owner.permits(action)) return null;
    if (action === 'cut') this.#insert('');
    return selectedText.replaceAll(lineBreak, '\n');
  }

  undo(): void {
    if (this.can('undo')) this.#editor.undo();
  }

  redo(): void {
    if (this.can('redo')) this.#editor.redo();
  }

  can(action: EditAction): boolean {
    const { kind, isReadOnly } = this.#owner.rules();
    const { start, end, text, history } = this.#editor;
    const canCopy = end > start && kind !== 'password';
    if (action === 'selectAll') return end - start < text.length;
    if (action === 'copy') return canCopy;
    if (action === 'undo' || action === 'redo') {
      return !isReadOnly && (action === 'undo' ? history.done : history.undone).length > 0;
    }
    return !isReadOnly && (action === 'cut' ? canCopy : action === 'paste' || kind === 'lines');
  }

  run(action: EditAction): void {
    const { surface } = this.element;
    if (!this.can(action)) return;
    if (action === 'selectAll') this.select({ anchor: 0, caret: this.text.length });
    else if (action === 'undo' || action === 'redo') this[action]();
    else if (action === 'newLine') this.#insert(lineBreak);
    else if (action === 'paste') surface?.guard(() => this.#pasteFromClipboard());
    else if (surface) {
      const text = this.selectionForClipboard(action);
      if (text !== null) surface.host.writeClipboard(text);
    }
  }

  /** False for a key that is left to the elements around the field. */
  pressKey(args: KeyRoutedEventArgs): boolean {
    const { host } = this.element.surface!;
    const command = commandOf(args, host.appleKeys);
    if (!command || this.#leaves(command)) return false;
    if ('action' in command) {
      args.isLeftToHost = Boolean(host.raisesClipboardEvents) && ['copy', 'cut', 'paste'].includes(command.action);
      if (!args.isLeftToHost) this.run(command.action);
    } else if ('move' in command) this.#input.move(command.move, args.modifiers.shift);
    else if (this.#editor.selectedText) this.#insert('');
    else {
      const ends = [this.#editor.start, this.#input.reach(command.erase).offset].sort((a, b) => a - b);
      this.replace(ends[0], ends[1], '', 'erasing');
    }
    return true;
  }

  /** One line has no use for Enter, Up and Down, and a list or a number around it has. */
  #leaves(command: EditCommand): boolean {
    if ('action' in command) return command.action === 'newLine' && !this.can('newLine');
    if (!('move' in command) || this.kind === 'lines' || !/^(up|down|page)/.test(command.move)) return false;
    return !this.#input.hasSeveralLines;
  }

  #insert(text: string): void {
    this.replace(this.#editor.start, this.#editor.end, text);
  }

  async #pasteFromClipboard(): Promise<void> {
    const surface = this.element.surface!;
    if (!this.#owner.permits('paste')) return;
    const text = await surface.track(surface.host.readClipboard());
    if (text && this.element.surface === surface) this.#insert(text);
  }
}

/** The part of typed or pasted text that a field takes: one line unless it has several, and whole graphemes. */
function admit(text: string, { kind, casing }: FieldRules, room: number): string {
  const lines = withLineBreaks(text).replace(/[^\P{Cc}\t\r]/gu, '');
  const plain = kind === 'lines' ? lines : (lines.split(lineBreak).find(Boolean) ?? '');
  const cased = casing === 'Upper' ? plain.toUpperCase() : casing === 'Lower' ? plain.toLowerCase() : plain;
  return cased.slice(0, snapToGrapheme(cased, room, 'start'));
}

/** One mark for each grapheme, padded with invisible joiners so that every offset stays what it was. */
export function mask(text: string, mark: string): string {
  return graphemeEnds(text)
    .map((end, index, ends) => mark + '\u200c'.repeat(end - (ends[index - 1] ?? 0) - 1))
    .join('');
}
