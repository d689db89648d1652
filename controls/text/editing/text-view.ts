import type { DrawingContext } from '../../../renderer/display-list.ts';
import { clamp, type Point, type Rect, type Size } from '../../../renderer/geometry.ts';
import { identity, invert, transformRect } from '../../../renderer/matrix.ts';
import { caretRect, positionAt, type TextPosition } from '../../../renderer/text/text-geometry.ts';
import { layoutText, type TextFrame, type TextLayout } from '../../../renderer/text/text-layout.ts';
import { isInsideBounds } from '../../../core/input/hit-test.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import { arrange } from '../../../core/layout/arrange.ts';
import { textStyleOf } from '../../../core/styling/text-properties.ts';
import { boundsInWindow, matrixToAncestor } from '../../../core/tree/coordinates.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import { TextChromeElement } from '../../content/text-chrome-element.ts';
import { afterLayout } from '../../scrolling/after-layout.ts';
import { viewportsAround } from '../../scrolling/scroll-content-presenter.ts';
import { drawHighlight, rangeRects, type Highlight } from '../selection/highlight.ts';
import { frameIn, type TextAlignment, type TextWrapping } from '../text-types.ts';
import type { ShownText } from './caret-motion.ts';
import { Caret } from './caret.ts';
import { ParagraphList, type Typesetter } from './paragraph-list.ts';

/** All that a view shows. Offsets are in `text`, which has the pre-edit in it and a password masked. */
export interface ViewState {
  readonly text: string;
  readonly isSecret: boolean;
  /** Without letters it reads left to right, whichever way the field flows. */
  readonly isNumeric: boolean;
  readonly wrapping: TextWrapping;
  readonly alignment: TextAlignment;
  readonly caret: TextPosition;
  readonly showsCaret: boolean;
  readonly selection: Highlight | null;
  readonly preEdit: { readonly start: number; readonly end: number } | null;
}

const nothing: ViewState = {
  text: '',
  isSecret: false,
  isNumeric: false,
  wrapping: 'NoWrap',
  alignment: 'Left',
  caret: { offset: 0 },
  showsCaret: false,
  selection: null,
  preEdit: null,
};

/** Up to this many paragraphs are all laid out, which makes the view's size exact. */
const fewParagraphs = 100;
const caretWidth = 1;

/** The text, selection and caret of a text field. It lays out and draws the paragraphs near the screen alone. */
export class TextView extends TextChromeElement implements ShownText {
  readonly paragraphs = new ParagraphList(this.#typesetter(Infinity));
  readonly #caret = new Caret();
  #state = nothing;
  /** The width that the typesetter was made for. NaN when the layouts no longer hold at any width. */
  #setWidth = NaN;
  /** The paragraphs that are drawn. */
  #first = 0;
  #last = 0;
  /** It scrolls by itself where the template gives it too little room and no ScrollViewer. */
  #scroll: Point = { x: 0, y: 0 };
  #revealsCaret = false;
  #stopWatching: (() => void) | undefined;

  constructor() {
    super();
    this.#caret.opacity = 0;
    this.addVisualChild(this.#caret);
  }

  get text(): string {
    return this.#state.text;
  }

  get isOneWord(): boolean {
    return this.#state.isSecret;
  }

  get pageHeight(): number {
    const [top, bottom] = this.#shownSpan();
    return bottom - top;
  }

  /** In window coordinates. */
  get caretInWindow(): Rect {
    return transformRect(matrixToAncestor(this, null), { ...this.caretRect(this.#state.caret), width: caretWidth });
  }

  override get shownText(): string {
    return this.#state.isSecret ? '' : this.text;
  }

  /** Its space is never mirrored, since glyphs must not be. */
  override get isRightToLeft(): boolean {
    return false;
  }

  override get ownClip(): Rect {
    // The margin is for glyphs that overhang their box.
    const { width, height } = this.layoutNode;
    const margin = this.paragraphs.width > width ? 0 : 2;
    return { x: -margin, y: 0, width: width + 2 * margin, height };
  }

  show(state: ViewState, revealsCaret: boolean): void {
    if (state.wrapping !== this.#state.wrapping || state.isNumeric !== this.#state.isNumeric) this.#setWidth = NaN;
    this.#state = state;
    this.#revealsCaret ||= revealsCaret;
    this.paragraphs.setText(state.text);
    const { count } = this.paragraphs;
    if (count <= fewParagraphs) [this.#first, this.#last] = [0, count - 1];
    else [this.#first, this.#last] = [Math.min(this.#first, count - 1), Math.min(this.#last, count - 1)];
    this.#caret.restart(state.showsCaret);
    this.invalidateMeasure();
  }

  blockAt(offset: number): { layout: TextLayout; start: number } {
    const index = this.paragraphs.indexAt(offset);
    return { layout: this.paragraphs.layoutOf(index), start: this.paragraphs.startOf(index) };
  }

  caretRect({ offset, upstream }: TextPosition): Rect {
    const { layout, start } = this.blockAt(offset);
    const rect = caretRect(layout, this.#frameOf(this.paragraphs.indexAt(offset)), {
      offset: offset - start,
      upstream,
    });
    // Spaces hang beyond the end of a wrapped line, and the caret stays in sight.
    return this.#wraps ? { ...rect, x: clamp(rect.x, 0, this.layoutNode.width - caretWidth) } : rect;
  }

  positionAt({ x, y }: Point): TextPosition {
    const index = this.paragraphs.indexAtY(y + this.#scroll.y);
    const { offset, upstream } = positionAt(this.paragraphs.layoutOf(index), this.#frameOf(index), x, y);
    return { offset: this.paragraphs.startOf(index) + offset, upstream };
  }

  override hitTestSelf(x: number, y: number): boolean {
    return isInsideBounds(this, x, y);
  }

  override invalidateText(): void {
    this.#setWidth = NaN;
    this.invalidateMeasure();
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#setWidth = NaN;
    this.#stopWatching = afterLayout(surface, 'fill', () => this.#fill());
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#stopWatching?.();
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    const y = clamp(this.#scroll.y + (args.input.deltaY ?? 0), 0, this.paragraphs.height - this.layoutNode.height);
    if (y === this.#scroll.y) return;
    args.handled = true;
    this.#scroll = { ...this.#scroll, y };
    this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    const { paragraphs } = this;
    const width = this.#wraps ? Math.max(0, available.width - caretWidth) : Infinity;
    if (width !== this.#setWidth) paragraphs.setTypesetter(this.#typesetter(width, Number.isNaN(this.#setWidth)));
    this.#setWidth = width;
    if (this.#revealsCaret) this.blockAt(this.#state.caret.offset);
    this.#layOutDrawn();
    this.invalidateDrawing();
    this.invalidateComposition();
    return {
      width: Math.min(available.width, Math.ceil(paragraphs.width) + caretWidth),
      height: Math.min(available.height, paragraphs.height),
    };
  }

  protected override arrangeOverride(final: Size): Size {
    Object.assign(this.layoutNode, final);
    let { x, y } = this.#scroll;
    if (this.#revealsCaret) {
      const caret = this.caretRect(this.#state.caret);
      x += Math.round(caret.x - clamp(caret.x, 0, final.width - caretWidth));
      y += caret.y - clamp(caret.y, 0, final.height - caret.height);
    }
    const hidden = this.#wraps ? 0 : Math.max(0, Math.ceil(this.paragraphs.width) + caretWidth - final.width);
    this.#scroll = {
      x: this.flowDirection === 'RightToLeft' ? clamp(x, -hidden, 0) : clamp(x, 0, hidden),
      y: clamp(y, 0, this.paragraphs.height - final.height),
    };
    if (this.#state.showsCaret) {
      const caret = this.caretRect(this.#state.caret);
      arrange(this.#caret, caret.x, caret.y, caretWidth, caret.height);
    }
    this.invalidateDrawing();
    this.invalidateComposition();
    return final;
  }

  protected override drawOverride(context: DrawingContext): void {
    const { selection, preEdit } = this.#state;
    const scale = this.surface!.scale;
    const paint = this.foreground?.toPaint({ x: 0, y: 0, ...this.renderSize }) ?? null;
    for (let index = this.#first; index <= this.#last; index++) {
      const [layout, frame] = [this.paragraphs.layoutOf(index), this.#frameOf(index)];
      const [from, to] = [this.paragraphs.startOf(index), this.paragraphs.endOf(index)];
      layout.draw(context, frame, () => paint);
      if (selection) drawHighlight(context, { layout, frame, start: from, paintOf: () => paint }, selection, scale);
      if (!paint || !preEdit || preEdit.start < from || preEdit.start > to) continue;
      for (const rect of rangeRects(layout, frame, { start: preEdit.start - from, end: preEdit.end - from }, scale)) {
        context.fillRect({ ...rect, y: rect.y + rect.height - 2, height: 1 }, paint);
      }
    }
  }

  get #wraps(): boolean {
    return this.#state.wrapping !== 'NoWrap';
  }

  #frameOf(index: number): TextFrame {
    const rightToLeft = this.flowDirection === 'RightToLeft';
    const room = this.layoutNode.width - caretWidth;
    const width = this.#wraps ? room : Math.max(room, Math.ceil(this.paragraphs.width));
    const area = { x: (rightToLeft ? room - width : 0) - this.#scroll.x, y: -this.#scroll.y, width };
    const layout = this.paragraphs.layoutOf(index);
    return frameIn(area, this.paragraphs.topOf(index), layout, this.#state.alignment, rightToLeft);
  }

  /** The top and the bottom of the part of the text that the window and the scrollers around it show. */
  #shownSpan(): [top: number, bottom: number] {
    let [top, bottom] = [0, this.layoutNode.height];
    const toView = invert(matrixToAncestor(this, null)) ?? identity;
    for (const around of [...viewportsAround(this), this.surface!.root]) {
      const { y, height } = transformRect(toView, boundsInWindow(around));
      [top, bottom] = [clamp(y, top, bottom), clamp(y + height, top, bottom)];
    }
    return [top + this.#scroll.y, bottom + this.#scroll.y];
  }

  /** Runs once layout has settled: scrolls to the caret, and lays out what has come into view. */
  #fill(): void {
    const { paragraphs } = this;
    if (!this.isLoaded && this.layoutNode.width === 0) return;
    if (this.#revealsCaret) {
      this.#revealsCaret = false;
      this.startBringIntoView({ targetRect: { ...this.caretRect(this.#state.caret), width: caretWidth } });
    }
    if (paragraphs.count <= fewParagraphs) return;
    const [top, bottom] = this.#shownSpan();
    const [first, last] = [paragraphs.indexAtY(top), paragraphs.indexAtY(bottom)];
    if (first >= this.#first && last <= this.#last) return;

    let anchor = first;
    while (anchor <= last && !paragraphs.isMeasured(anchor)) anchor++;
    if (anchor > last) anchor = first;
    const anchorTop = paragraphs.topOf(anchor);
    const margin = (bottom - top) / 2;
    [this.#first, this.#last] = [paragraphs.indexAtY(top - margin), paragraphs.indexAtY(bottom + margin)];
    paragraphs.keepOnly(this.#first - fewParagraphs, this.#last + fewParagraphs);
    this.#layOutDrawn();
    // Guessed heights have given way to true ones, and what is on screen must not move for it.
    const moved = paragraphs.topOf(anchor) - anchorTop;
    if (this.#scroll.y > 0) this.#scroll = { ...this.#scroll, y: this.#scroll.y + moved };
    else [...viewportsAround(this)].find(({ y }) => y.scrollable > 0)?.y.correct(moved);
    this.invalidateMeasure();
  }

  #layOutDrawn(): void {
    for (let index = this.#first; index <= this.#last; index++) this.paragraphs.layoutOf(index);
  }

  #typesetter(maxWidth: number, isRestyled = true): Typesetter {
    const style = textStyleOf(this);
    const layOut = (text: string): TextLayout =>
      layoutText(this.surface!.fonts, [{ text, style }], {
        maxWidth,
        wrapping: this.#state.wrapping,
        rightToLeft: /\p{L}/u.test(text) ? 'auto' : !this.#state.isNumeric && this.flowDirection === 'RightToLeft',
      });
    let lineHeight: number | undefined;
    return {
      layOut: (text) => (this.#state.isSecret ? this.surface!.fonts.inSecret(() => layOut(text)) : layOut(text)),
      keeps: (layout) => !isRestyled && layout.fits(maxWidth),
      guessHeight: (length) =>
        (lineHeight ??= layOut('').height) * Math.max(1, Math.ceil((length * style.fontSize) / 2 / (maxWidth || 1))),
    };
  }
}
