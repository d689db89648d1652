import type { RawInput } from '../../../core/input/raw-input.ts';
import { clamp, type Rect } from '../../../renderer/geometry.ts';
import type { Pointer } from '../system-library.ts';
import { win32, wm, type Message } from './win32.ts';

const part = { composition: 0x8, caret: 0x80, result: 0x800 };
const showCompositionWindow = 0x80000000n;
const defaultContext = 0x10;
const placement = { atPoint: 0x2, besideRectangle: 0x80 };
const cancelComposition = [0x15, 0x4, 0];

/** One window's input method. The app draws the composition and Windows the candidates. */
export class Ime {
  private readonly window: Pointer;
  private readonly input: (event: RawInput) => void;
  private caret: Rect | null = null;
  private composition = '';

  constructor(window: Pointer, input: (event: RawInput) => void) {
    this.window = window;
    this.input = input;
    win32().ImmAssociateContextEx(window, null, 0);
  }

  /** The caret is in pixels. Null turns the input method off. */
  setCaret(caret: Rect | null): void {
    if (!caret) {
      this.withContext((context) => win32().ImmNotifyIME(context, ...cancelComposition));
      this.compose('', 0);
    }
    if (!caret !== !this.caret) win32().ImmAssociateContextEx(this.window, null, caret ? defaultContext : 0);
    this.caret = caret;
    this.placeCandidates();
  }

  /** Undefined for a message that is not the input method's. */
  handle({ type, w, l }: Message): number | undefined {
    if (type === wm.imeSetContext) return win32().DefWindowProcW(this.window, type, w, l & ~showCompositionWindow);
    if (type === wm.imeStart) this.placeCandidates();
    else if (type === wm.imeEnd) this.compose('', 0);
    else if (type === wm.imeComposition) this.withContext((context) => this.update(context, Number(l)));
    else return undefined;
    return 0;
  }

  private update(context: Pointer, changed: number): void {
    const read = (which: number): string => {
      if (!(changed & which)) return '';
      const bytes = Buffer.alloc(Math.max(win32().ImmGetCompositionStringW(context, which, null, 0), 0));
      win32().ImmGetCompositionStringW(context, which, bytes, bytes.length);
      return bytes.toString('utf16le');
    };
    const result = read(part.result);
    if (result) {
      this.composition = '';
      this.input({ type: 'text', text: result });
    }
    // A message that names no part at all means that the composition was cancelled.
    const onlyCaretMoved = changed !== 0 && !(changed & part.composition);
    const text = onlyCaretMoved ? this.composition : read(part.composition);
    this.compose(
      text,
      changed & part.caret ? win32().ImmGetCompositionStringW(context, part.caret, null, 0) : text.length,
    );
  }

  private compose(text: string, caret: number): void {
    if (!text && !this.composition) return;
    this.composition = text;
    this.input({ type: 'composition', text, caret: clamp(caret, 0, text.length) });
  }

  private placeCandidates(): void {
    if (!this.caret) return;
    const { x, y, width, height } = this.caret;
    const place = [x, y, x, y, x + width, y + height];
    // Input methods differ in which of the two they follow.
    this.withContext((context) => {
      win32().ImmSetCompositionWindow(context, Int32Array.of(placement.atPoint, ...place));
      win32().ImmSetCandidateWindow(context, Int32Array.of(0, placement.besideRectangle, ...place));
    });
  }

  private withContext(use: (context: Pointer) => void): void {
    const context = win32().ImmGetContext(this.window);
    if (!context) return;
    use(context);
    win32().ImmReleaseContext(this.window, context);
  }
}
