import type { Point } from '../../../renderer/geometry.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { PointerInput } from '../../../core/input/raw-input.ts';
import { hasStrayed } from '../../../core/input/tap-recognizer.ts';
import { pointFromWindow } from '../../../core/tree/coordinates.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';

/** Each offset is from where the drag began, in the element's own space. */
interface DragHandlers {
  /** Asked each time that the finger has clearly moved, until it says yes. */
  begins(offset: Point, source: UIElement): boolean;
  moved(offset: Point): void;
  /** With no offset when the finger was taken away. */
  ended(offset: Point): void;
}

const nowhere: Point = { x: 0, y: 0 };

/** Follows one finger or pen on an element, and takes it from the content once the element wants it. */
export class TouchDrag {
  isDragging = false;
  readonly #element: UIElement;
  readonly #handlers: DragHandlers;
  #start: PointerInput | null = null;

  constructor(element: UIElement, handlers: DragHandlers) {
    this.#element = element;
    this.#handlers = handlers;
    const always = { handledEventsToo: true };
    element.pointerPressed.add((_, { input }) => {
      if (!this.isDragging) this.#start = input.device === 'Mouse' ? null : input;
    }, always);
    element.pointerMoved.add((_, args) => this.#move(args), always);
    element.pointerReleased.add((_, { input }) => this.#end(input, true), always);
    element.pointerCanceled.add((_, { input }) => this.#end(input, false), always);
    element.pointerCaptureLost.add(
      (_, args) => args.originalSource === element && this.#end(args.input, false),
      always,
    );
  }

  #offsetOf(input: PointerInput): Point {
    const [from, to] = [this.#start!, input].map((point) => pointFromWindow(this.#element, point));
    return { x: to.x - from.x, y: to.y - from.y };
  }

  #move(args: PointerRoutedEventArgs): void {
    const { input } = args;
    if (input.pointerId !== this.#start?.pointerId || !args.pointer.isInContact) return;
    if (!this.isDragging) {
      if (!hasStrayed(this.#start, input)) return;
      if (!this.#handlers.begins(this.#offsetOf(input), args.originalSource)) return void (this.#start = input);
      this.isDragging = true;
      this.#element.surface?.input.pointers.taps.cancel(input.pointerId);
      this.#element.capturePointer(args.pointer);
    }
    args.handled = true;
    this.#handlers.moved(this.#offsetOf(input));
  }

  #end(input: PointerInput, isLifted: boolean): void {
    if (input.pointerId !== this.#start?.pointerId) return;
    const offset = isLifted ? this.#offsetOf(input) : nowhere;
    this.#start = null;
    if (!this.isDragging) return;
    this.isDragging = false;
    this.#handlers.ended(offset);
  }
}

/** Whether something between `source` and `owner` has its own use for a moving finger. */
export function isTouchTaken(source: UIElement, owner: UIElement): boolean {
  for (let step: UIElement | null = source; step && step !== owner; step = step.visualParent) {
    const { keepsTouch, touch } = step as { keepsTouch?: boolean; touch?: { isPanning: boolean } };
    if (keepsTouch || touch?.isPanning || !step.manipulationMode.includes('System')) return true;
  }
  return false;
}
