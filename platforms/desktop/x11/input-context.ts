import koffi from 'koffi';
import { clamp } from '../../../renderer/geometry.ts';
import type { CompositionInput } from '../../../core/input/raw-input.ts';
import { memoryAt, nativeCallback, type Pointer } from '../system-library.ts';
import { longs, xlib, type XEvent } from './xlib.ts';

const inputStyle = { drawnByApp: 0x402, drawnByServer: 0x408 };
const lookupStatus = { overflow: -1, text: 2, both: 4 };
const caretMove = { forward: 0, backward: 1, lineStart: 8, lineEnd: 9, absolute: 10 };

/** Xlib's nested list of names and values. It holds bare addresses, so `parts` keeps what they point to alive. */
class AttributeList {
  readonly list: BigUint64Array;
  readonly parts: ArrayBufferView[];

  constructor(attributes: Record<string, ArrayBufferView>) {
    this.parts = Object.entries(attributes).flatMap(([name, value]) => [Buffer.from(`${name}\0`), value]);
    this.list = longs([...this.parts.map((part) => koffi.address(part)), 0, 0]);
  }
}

/** One window's conversation with one input method. */
export class InputContext {
  private readonly handle: Pointer | null;
  private readonly composed: (composition: CompositionInput) => void;
  /** XIM counts in code points. */
  private characters: string[] = [];
  private caret = 0;
  private readonly spot = new Int16Array(2);
  private readonly spotAttribute = new AttributeList({ spotLocation: this.spot });
  private readonly callbacks = Object.entries({
    // The answer is the longest pre-edit that fits: no limit.
    preeditStartCallback: nativeCallback('int', [], () => -1),
    preeditDoneCallback: nativeCallback('void', [], () => this.clear()),
    preeditDrawCallback: this.withData((data) => this.draw(data)),
    preeditCaretCallback: this.withData((data) => this.moveCaret(data)),
  });
  private readonly callbackAttributes = new AttributeList(
    Object.fromEntries(this.callbacks.map(([name, callback]) => [name, longs([0, callback])])),
  );

  constructor(method: Pointer | null, window: number, composed: (composition: CompositionInput) => void) {
    this.composed = composed;
    const windows = ['str', 'clientWindow', 'ulong', window, 'str', 'focusWindow', 'ulong', window];
    const create = (style: number, ...more: unknown[]): Pointer | null =>
      method ? xlib().XCreateIC(method, 'inputStyle', 'ulong', style, ...windows, ...more, 'void*', null) : null;
    this.handle =
      create(inputStyle.drawnByApp, 'str', 'preeditAttributes', 'void*', this.callbackAttributes.list) ??
      create(inputStyle.drawnByServer);
  }

  /** Only a focused context is offered the window's keys. */
  setFocused(focused: boolean): void {
    if (this.handle) (focused ? xlib().XSetICFocus : xlib().XUnsetICFocus)(this.handle);
  }

  /** Puts the candidate window below a pixel of the window. */
  placeCandidates(x: number, y: number): void {
    this.spot.set([x, y]);
    if (this.handle)
      xlib().XSetICValues(this.handle, 'preeditAttributes', 'void*', this.spotAttribute.list, 'void*', null);
  }

  /** The text of a key press, or of the press without a key code by which an input method commits. */
  textOf(event: XEvent, capacity = 256): string {
    const bytes = Buffer.alloc(capacity);
    if (!this.handle) return bytes.toString('utf8', 0, xlib().XLookupString(event.bytes, bytes, capacity, null, null));
    const status = new Int32Array(1);
    const length = xlib().Xutf8LookupString(this.handle, event.bytes, bytes, capacity, null, status);
    if (status[0] === lookupStatus.overflow) return this.textOf(event, length + 1);
    return status[0] === lookupStatus.text || status[0] === lookupStatus.both ? bytes.toString('utf8', 0, length) : '';
  }

  /** Abandons the composition. */
  reset(): void {
    if (this.handle && this.characters.length > 0) xlib().XFree(xlib().Xutf8ResetIC(this.handle));
    this.clear();
  }

  destroy(): void {
    if (this.handle) xlib().XDestroyIC(this.handle);
    this.forget();
  }

  /** For a context that Xlib has destroyed already. */
  forget(): void {
    this.clear();
    for (const [, callback] of this.callbacks) koffi.unregister(callback);
  }

  private withData(use: (data: Pointer) => void): Pointer {
    return nativeCallback('void', ['void*', 'void*', 'void*'], (_context, _client, data: Pointer) => use(data));
  }

  private draw(data: Pointer): void {
    const change = memoryAt(data, 24);
    const [caret, first, length] = [0, 4, 8].map((offset) => change.readInt32LE(offset));
    const textPointer = change.readBigUInt64LE(16);
    let inserted = '';
    if (textPointer) {
      const text = memoryAt(textPointer, 32);
      const [count, isWide, string] = [text.readUInt16LE(0), text.readInt32LE(16), text.readBigUInt64LE(24)];
      // A text with a length and no string only restyles what is there.
      if (!string && count > 0) return this.report(caret);
      if (string) inserted = isWide ? koffi.decode.string32(string, count) : koffi.decode.string(string);
    }
    this.characters.splice(first, length, ...inserted);
    this.report(caret);
  }

  private moveCaret(data: Pointer): void {
    const move = memoryAt(data, 8);
    const targets = {
      [caretMove.forward]: this.caret + 1,
      [caretMove.backward]: this.caret - 1,
      [caretMove.lineStart]: 0,
      [caretMove.lineEnd]: this.characters.length,
      [caretMove.absolute]: move.readInt32LE(0),
    };
    if (this.characters.length > 0) this.report(targets[move.readInt32LE(4)] ?? this.caret);
    move.writeInt32LE(this.caret, 0);
  }

  private clear(): void {
    if (this.characters.splice(0).length > 0) this.report(0);
  }

  private report(caret: number): void {
    this.caret = clamp(caret, 0, this.characters.length);
    const before = this.characters.slice(0, this.caret).join('');
    this.composed({ type: 'composition', text: this.characters.join(''), caret: before.length });
  }
}
