import { differenceOf, type TextField } from '../../core/input/text-field.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { clamp, type Rect } from '../../renderer/geometry.ts';
import { styled } from './stage.ts';

/** Password managers pass over a field without opacity, hence the filter. Below 16px an iPhone zooms in. */
const unseen =
  'position:absolute;box-sizing:border-box;margin:0;padding:0;border:0;outline:0;min-width:0;resize:none;' +
  'overflow:hidden;white-space:pre;font:16px sans-serif;filter:opacity(0);pointer-events:auto;cursor:inherit;' +
  '-webkit-user-select:text;user-select:text';

/** Of a longer text the element holds this much around the caret, as the browser would lay all of it out. */
const mostHeld = 20_000;

/**
 * The real `<input>` or `<textarea>` of one field. It holds the field's text and selection, so that keyboards, screen
 * readers and autofill work on it as on any other, and what they do to it is then done to the field.
 */
export class TextInput {
  readonly node: HTMLInputElement | HTMLTextAreaElement;
  readonly kind: TextField['kind'];
  readonly #field: TextField;
  readonly #surface: Surface;
  /** The field's text when the element was last brought up to date, and the part of it that the element got. */
  #text: string | null = null;
  #from = 0;
  #value = '';
  #start = 0;
  #end = 0;
  #isComposing = false;
  #placed = '';

  constructor(field: TextField, surface: Surface) {
    this.#field = field;
    this.#surface = surface;
    this.kind = field.kind;
    this.node = styled(this.kind === 'lines' ? 'textarea' : 'input', unseen);
    if (this.kind !== 'lines') this.node.setAttribute('type', this.kind === 'password' ? 'password' : 'text');
    Object.assign(this.node, { tabIndex: -1, spellcheck: false });

    this.#on('focus', () => surface.focus.element === field.element || field.element.focus());
    for (const type of ['keydown', 'select', 'selectionchange'] as const) this.#on(type, () => this.#readSelection());
    this.#on('beforeinput', (event) => this.#beforeInput(event));
    this.#on('input', (event) => this.#input(event as InputEvent));
    this.#on('change', () => this.#isComposing || this.#readValue(false));
    this.#on('compositionstart', () => {
      this.#readSelection();
      this.#isComposing = true;
    });
    this.#on('compositionend', (event) => this.#endComposition(event.data));
    for (const type of ['copy', 'cut', 'paste'] as const) this.#on(type, (event) => this.#useClipboard(type, event));
  }

  get isComposing(): boolean {
    return this.#isComposing;
  }

  /** Within the field's box. */
  place({ x, y, width, height }: Rect): void {
    const box = { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
    if (this.#placed !== (this.#placed = Object.values(box).join())) Object.assign(this.node.style, box);
  }

  /** Brings the element up to date with the field. It writes only what differs, which keeps a keyboard's own state. */
  write(): void {
    const { node } = this;
    const { text, selection } = this.#field;
    if (this.#isComposing && text === this.#text) return;
    // The field has ended the composition itself. A new value makes the input method drop its own.
    if (this.#isComposing) node.value = '';
    this.#isComposing = false;

    const from = clamp(Math.floor(selection.caret / (mostHeld / 2) - 0.5) * (mostHeld / 2), 0, text.length - mostHeld);
    const isNew = text !== this.#text || from !== this.#from;
    if (isNew) this.#value = text.slice(from, from + mostHeld).replace(/[\r\n]/g, this.kind === 'lines' ? '\n' : ' ');
    const isRewritten = isNew && node.value !== this.#value;
    if (isRewritten) node.value = this.#value;
    const [anchor, caret] = [selection.anchor, selection.caret].map((offset) =>
      clamp(offset - from, 0, this.#value.length),
    );
    const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
    const hasMoved = isNew || start !== this.#start || end !== this.#end;
    if (hasMoved && (start !== node.selectionStart || end !== node.selectionEnd)) {
      node.setSelectionRange(start, end, caret < anchor ? 'backward' : 'forward');
    }
    [this.#text, this.#from, this.#start, this.#end] = [text, from, start, end];
  }

  #on<Type extends keyof HTMLElementEventMap>(type: Type, handle: (event: HTMLElementEventMap[Type]) => unknown): void {
    (this.node as HTMLElement).addEventListener(type, (event) => this.#surface.guard(() => handle(event)));
  }

  get #hasFocus(): boolean {
    return this.#surface.focus.element === this.#field.element;
  }

  /** Takes a selection that was made in the element, and otherwise gives it the field's. */
  #readSelection(): void {
    const { selectionStart: start, selectionEnd: end, selectionDirection, value } = this.node;
    if (this.#isComposing || value !== this.#value) return;
    if ((start !== this.#start || end !== this.#end) && this.#field.text === this.#text) {
      const isAll = start === 0 && end === value.length;
      const [first, last] = isAll ? [0, this.#text.length] : [this.#from + start!, this.#from + end!];
      const isBackward = selectionDirection === 'backward';
      this.#field.select({ anchor: isBackward ? last : first, caret: isBackward ? first : last });
      this.#start = -1;
    }
    this.write();
  }

  #beforeInput(event: InputEvent): void {
    this.#readSelection();
    if (!event.inputType.startsWith('history')) return;
    event.preventDefault();
    this.#field[event.inputType === 'historyUndo' ? 'undo' : 'redo']();
  }

  #input({ inputType, data }: InputEvent): void {
    if (!this.#isComposing) return this.#readValue(inputType === 'insertText');
    const preEdit = data ?? '';
    const start = this.#findPreEdit(preEdit);
    if (start < 0 || !this.#hasFocus) return;
    // A phone's keyboard composes over the word at the caret, which was not selected.
    const end = this.#value.length - (this.node.value.length - start - preEdit.length);
    if (start !== this.#start || end !== this.#end) {
      this.#field.select({ anchor: this.#from + start, caret: this.#from + end });
      [this.#start, this.#end] = [start, end];
    }
    this.#surface.dispatch({
      type: 'composition',
      text: preEdit,
      caret: clamp(this.node.selectionEnd! - start, 0, preEdit.length),
    });
  }

  /** Where the element has the pre-edit, with the old text unchanged on both sides of it. */
  #findPreEdit(preEdit: string): number {
    const { value, selectionEnd } = this.node;
    const fits = (at: number): boolean =>
      at >= 0 &&
      value.startsWith(preEdit, at) &&
      value.length - preEdit.length <= this.#value.length &&
      this.#value.startsWith(value.slice(0, at)) &&
      this.#value.endsWith(value.slice(at + preEdit.length));
    const aroundCaret = Array.from({ length: preEdit.length + 1 }, (_, step) => selectionEnd! - preEdit.length + step);
    return [this.#start, ...aroundCaret].find(fits) ?? -1;
  }

  #endComposition(text: string): void {
    if (!this.#isComposing) return;
    this.#isComposing = false;
    if (this.#hasFocus && this.#field.text === this.#text) {
      if (text) this.#surface.dispatch({ type: 'text', text });
      this.#surface.dispatch({ type: 'composition', text: '', caret: 0 });
      if (!text) return this.#readValue(false);
    }
    this.#rewrite();
  }

  /** Does to the field what has been done to the element's value. */
  #readValue(isTyped: boolean): void {
    const [before, after] = [this.#value, this.node.value];
    const [head, tail] = [before.slice(0, this.#start), before.slice(this.#end)];
    const keepsSides = after.length > head.length + tail.length && after.startsWith(head) && after.endsWith(tail);
    if (isTyped && keepsSides && this.#hasFocus) {
      this.#surface.dispatch({ type: 'text', text: after.slice(head.length, after.length - tail.length) });
    } else if (after !== before && this.#field.text === this.#text) {
      const { start, end, inserted } = differenceOf(before, after, Math.min(this.#start, this.node.selectionStart!));
      this.#field.replace(this.#from + start, this.#from + end, inserted);
    }
    this.#rewrite();
  }

  /** The field may have refused or changed what the element took. */
  #rewrite(): void {
    this.#text = null;
    this.write();
  }

  #useClipboard(type: 'copy' | 'cut' | 'paste', event: ClipboardEvent): void {
    event.preventDefault();
    this.#readSelection();
    if (type === 'paste') this.#field.paste(event.clipboardData?.getData('text/plain') ?? '');
    else {
      const text = this.#field.selectionForClipboard(type);
      if (text !== null) event.clipboardData?.setData('text/plain', text);
    }
    this.write();
  }
}
