import type { Point } from '../../../renderer/geometry.ts';
import { transformRect } from '../../../renderer/matrix.ts';
import { wordAt, type TextRange } from '../../../renderer/text/text-boundaries.ts';
import type { TextPosition } from '../../../renderer/text/text-geometry.ts';
import type { ShowableFlyout } from '../../../core/input/flyout-type.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { PointerInput } from '../../../core/input/raw-input.ts';
import { layerOf } from '../../../core/input/tab-order.ts';
import { doubleTapMilliseconds, hasStrayed } from '../../../core/input/tap-recognizer.ts';
import { matrixToAncestor } from '../../../core/tree/coordinates.ts';
import type { FrameworkElement } from '../../../core/tree/framework-element.ts';
import { isWithin } from '../../../core/tree/traversal.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { follow, isVertical, paragraphAt, readsRightToLeft } from '../editing/caret-motion.ts';
import type { Motion, ShownText } from '../editing/caret-motion.ts';
import type { EditActions } from './edit-menu.ts';
import { SelectionHandles } from './selection-handles.ts';

export interface Selection {
  readonly anchor: number;
  readonly caret: TextPosition;
  select(anchor: number, caret: TextPosition): void;
}

/** Whether the focus is in a menu that an element has opened, whose commands work on its selection. */
export function hasLentFocus(element: UIElement): boolean {
  const focused = element.surface?.focus.element;
  return Boolean(focused && isWithin(focused, element) && layerOf(focused) !== layerOf(element));
}

const dragMilliseconds = 50;

/**
 * Selects text by pointer and by key. A second and a third click select the word and the paragraph, and dragging goes
 * on by that unit. A finger selects a word by a second tap or by holding, and until then is left to scroll.
 */
export class SelectionInput {
  readonly #owner: UIElement;
  readonly #selection: Selection;
  readonly #shown: ShownText;
  readonly #space: UIElement;
  #press: { readonly input: PointerInput; readonly time: number; readonly count: number } | null = null;
  /** The finger that is down and may yet tap or hold. */
  #finger: PointerRoutedEventArgs | null = null;
  /** What the drag began with, and keeps selected. */
  #origin: TextRange | null = null;
  #handles: SelectionHandles | null = null;
  #cancelTimer: (() => void) | undefined;
  /** Where a run of Up and Down keys aims, for as long as the caret stays where the last one put it. */
  #column: { readonly x: number; readonly offset: number } | null = null;

  /** `owner` takes the focus and the capture. The points of `shown` are in `space`. */
  constructor(owner: UIElement, selection: Selection, shown: ShownText, space: UIElement) {
    this.#owner = owner;
    this.#selection = selection;
    this.#shown = shown;
    this.#space = space;
    owner.pointerPressed.add((_, args) => this.#pressed(args));
    owner.pointerMoved.add((_, args) => this.#moved(args));
    owner.pointerReleased.add((_, args) => this.#released(args));
    owner.holding.add((_, args) => args.holdingState === 'Started' && this.#held());
    for (const ending of [owner.pointerCanceled, owner.pointerCaptureLost]) ending.add(() => this.stop());
    for (const other of [owner.lostFocus, owner.previewKeyDown]) other.add(() => this.#showHandles(false));
  }

  get hasSeveralLines(): boolean {
    return this.#shown.blockAt(0).layout.lines.length > 1;
  }

  /** Where a motion would take the caret. */
  reach(motion: Motion, from = this.#selection.caret): TextPosition {
    const x = this.#column?.offset === from.offset ? this.#column.x : this.#shown.caretRect(from).x;
    const to = follow(this.#shown, from, motion, x, this.#owner.surface?.host.appleKeys ?? false);
    this.#column = isVertical(motion) ? { x, offset: to.offset } : null;
    return to;
  }

  move(motion: Motion, extend: boolean): void {
    const { anchor, caret } = this.#selection;
    const collapses = !extend && anchor !== caret.offset && (motion === 'left' || motion === 'right');
    const toEnd = collapses && (motion === 'right') !== readsRightToLeft(this.#shown, caret);
    const edge = { offset: (toEnd ? Math.max : Math.min)(anchor, caret.offset), upstream: toEnd };
    const to = collapses ? edge : this.reach(motion);
    this.#selection.select(extend ? anchor : to.offset, to);
  }

  /** The menu of editing commands, as a value for `contextFlyout`. Its code is fetched when it first opens. */
  menuOf(target: FrameworkElement, actions: EditActions): ShowableFlyout {
    let menu: ShowableFlyout | undefined;
    const show = async (position: Point | null): Promise<void> => {
      const { showEditMenu } = await import('./edit-menu.ts');
      if (!target.surface || !this.#space.surface) return;
      const caret = transformRect(matrixToAncestor(this.#space, target), this.#shown.caretRect(this.#selection.caret));
      // For a finger it stays clear of the handles, and leaves the focus and so the soft keyboard where they are.
      const forFinger = { exclusionRect: caret, placement: 'Top', showMode: 'Transient' } as const;
      const atPoint = { position: position ?? { x: caret.x, y: caret.y + caret.height } };
      menu?.hide();
      menu = showEditMenu(target, actions, position && this.#press?.input.device === 'Touch' ? forFinger : atPoint);
    };
    return {
      get isOpen() {
        return menu?.isOpen ?? false;
      },
      hide: () => menu?.hide(),
      showAt: (_, options) => void target.surface?.guard(() => target.surface!.track(show(options?.position ?? null))),
    };
  }

  stop(): void {
    this.#cancelTimer?.();
    this.#finger = this.#origin = null;
  }

  #pressed(args: PointerRoutedEventArgs): void {
    const { surface } = this.#space;
    const { input } = args;
    if (!surface) return void this.#owner.focus('Pointer');
    this.stop();
    if (input.button === 'Right') return this.#pointAt(args);
    if (!args.isPrimaryButton) return;
    const [last, time] = [this.#press, surface.host.clock.now()];
    const repeats = last && time - last.time < doubleTapMilliseconds && !hasStrayed(last.input, input);
    this.#press = { input, time, count: repeats ? (last.count % 3) + 1 : 1 };
    if (input.device === 'Touch' && this.#press.count === 1) this.#finger = args;
    else this.#startDrag(args);
  }

  #moved(args: PointerRoutedEventArgs): void {
    if (this.#finger && hasStrayed(this.#finger.input, args.input)) this.stop();
    if (!this.#origin || args.pointer.pointerId !== this.#press?.input.pointerId) return;
    args.handled = true;
    this.#drag(args);
  }

  /** The event goes on, to open the context menu. */
  #held(): void {
    if (!this.#finger) return;
    this.#press = { ...this.#press!, count: 2 };
    if (this.#isInSelection(this.#positionOf(this.#finger)) && this.#selection.anchor !== this.#selection.caret.offset)
      this.stop();
    else this.#startDrag(this.#finger);
  }

  #released(args: PointerRoutedEventArgs): void {
    if (this.#finger?.pointer.pointerId === args.pointer.pointerId) this.#startDrag(args);
    if (this.#origin) args.handled = true;
    this.stop();
  }

  #isInSelection({ offset }: TextPosition): boolean {
    return (offset - this.#selection.anchor) * (offset - this.#selection.caret.offset) <= 0;
  }

  #positionOf(args: PointerRoutedEventArgs): TextPosition {
    return this.#shown.positionAt(args.getPosition(this.#space));
  }

  /** A right click keeps the selection that it lands in. */
  #pointAt(args: PointerRoutedEventArgs): void {
    const at = this.#positionOf(args);
    args.handled = true;
    this.#press = null;
    this.#owner.focus('Pointer');
    if (!this.#isInSelection(at)) this.#selection.select(at.offset, at);
  }

  #unitAt({ offset, upstream }: TextPosition): TextRange {
    const { text, isOneWord } = this.#shown;
    if (this.#press!.count === 1) return { start: offset, end: offset };
    if (this.#press!.count === 3 || isOneWord) return paragraphAt(text, offset);
    return wordAt(text, upstream ? offset - 1 : offset);
  }

  #startDrag(args: PointerRoutedEventArgs): void {
    const at = this.#positionOf(args);
    args.handled = true;
    this.#owner.focus('Pointer');
    this.#owner.capturePointer(args.pointer);
    const { anchor } = this.#selection;
    this.#finger = this.#column = null;
    this.#origin = args.keyModifiers.shift ? { start: anchor, end: anchor } : this.#unitAt(at);
    this.#extendTo(at);
    this.#showHandles(args.input.device === 'Touch' && this.#selection.anchor !== this.#selection.caret.offset);
  }

  #showHandles(isShown: boolean): void {
    const { surface, focusState } = this.#owner;
    this.#handles?.surface?.removeOverlay(this.#handles);
    this.#handles =
      isShown && focusState !== 'Unfocused' ? new SelectionHandles(this.#selection, this.#shown, this.#space) : null;
    if (this.#handles) surface?.addOverlay(this.#handles, this.#owner);
  }

  /** It repeats while the pointer rests, for as long as that scrolls more text under it. */
  #drag(args: PointerRoutedEventArgs): void {
    const before = this.#selection.caret.offset;
    this.#cancelTimer?.();
    this.#extendTo(this.#positionOf(args));
    if (this.#selection.caret.offset === before) return;
    this.#cancelTimer = this.#owner.surface?.setTimeout(() => this.#origin && this.#drag(args), dragMilliseconds);
  }

  #extendTo(at: TextPosition): void {
    const [origin, unit] = [this.#origin!, this.#unitAt(at)];
    if (unit.start === unit.end && origin.start === origin.end) this.#selection.select(origin.start, at);
    else if (unit.start < origin.start) this.#selection.select(origin.end, { offset: unit.start });
    else this.#selection.select(origin.start, { offset: Math.max(unit.end, origin.end), upstream: true });
  }
}
