import type { Point } from '../../renderer/geometry.ts';
import type { Surface } from '../tree/surface.ts';
import { routeFrom } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { ContextRequestedEventArgs, HoldingRoutedEventArgs, TappedRoutedEventArgs } from './gesture-args.ts';
import type { HoldingState } from './gesture-args.ts';
import type { PointerRoutedEventArgs } from './input-args.ts';
import { InputElement } from './input-element.ts';
import type { PointerInput } from './raw-input.ts';
import { RoutedEventArgs } from './routed-event.ts';

export const holdMilliseconds = 500;
export const doubleTapMilliseconds = 500;

/** Whether a pointer has gone too far from where it went down to count as resting. */
export function hasStrayed(start: PointerInput, now: Point, slack = 1): boolean {
  return Math.hypot(now.x - start.x, now.y - start.y) > slack * (start.device === 'Mouse' ? 4 : 10);
}

interface Press {
  readonly start: PointerInput;
  readonly source: UIElement;
  readonly cancelHold?: () => void;
  readonly args: PointerRoutedEventArgs;
  /** What had the focus before the press. */
  readonly focused: UIElement | null;
  held: boolean;
  contextShown: boolean;
}

/** Makes taps, holds and context requests of a pointer that goes down and stays in place. */
export class TapRecognizer {
  readonly #surface: Surface;
  #press: Press | null = null;
  #lastTap: { readonly input: PointerInput; readonly time: number } | null = null;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  /** A second pointer ends the first one's gesture and begins none. */
  pressed(args: PointerRoutedEventArgs, isAlone: boolean): void {
    this.cancel();
    if (!isAlone) return;
    const { input: start, originalSource: source } = args;
    const canHold = start.device !== 'Mouse' && (start.button ?? 'Left') === 'Left' && source.isHoldingEnabled;
    const cancelHold = canHold ? this.#surface.setTimeout(() => this.#hold(press), holdMilliseconds) : undefined;
    const focused = this.#surface.focus.element;
    const press: Press = (this.#press = { start, source, cancelHold, args, focused, held: false, contextShown: false });
  }

  moved(input: PointerInput): void {
    if (this.#press && hasStrayed(this.#press.start, input)) this.cancel(input.pointerId);
  }

  /** Returns whether a gesture's event was handled. */
  released(release: PointerRoutedEventArgs): boolean {
    const { input, handled } = release;
    this.moved(input);
    const press = this.#take(input.pointerId);
    if (!press?.source.surface) return false;
    const { source, held, start } = press;
    if (held) this.#raiseHolding(press, 'Completed');
    if (held || start.button === 'Right') {
      const args = new TappedRoutedEventArgs(source, input);
      if (source.isRightTapEnabled && !press.contextShown) InputElement.rightTappedEvent.bubble(args);
      return args.handled || (held ? press.contextShown : requestContext(source, input));
    }
    if ((start.button ?? 'Left') !== 'Left') return false;
    const { focus } = this.#surface;
    if (this.#tap(source, input)) return true;
    if (!press.args.handled && !handled && focus.element === press.focused) focus.onEmptySpaceTapped(source);
    return false;
  }

  /** No gesture comes of a pointer's present press, or of any. */
  cancel(pointerId = this.#press?.start.pointerId): void {
    const press = this.#take(pointerId);
    if (!press) return;
    this.#lastTap = null;
    if (press.held) this.#raiseHolding(press, 'Canceled');
    if (press.contextShown) InputElement.contextCanceledEvent.bubble(new RoutedEventArgs(press.source));
  }

  #take(pointerId: number | undefined): Press | null {
    const press = this.#press;
    if (!press || press.start.pointerId !== pointerId) return null;
    press.cancelHold?.();
    this.#press = null;
    return press;
  }

  /** Where nothing listens for a double tap, quick taps are all taps. */
  #tap(source: UIElement, input: PointerInput): boolean {
    const time = this.#surface.host.clock.now();
    const last = this.#lastTap;
    const follows = last?.input.device === input.device && time - last.time <= doubleTapMilliseconds;
    const listens = (element: UIElement): boolean =>
      element.hasHandlers(InputElement.doubleTappedEvent) || 'onDoubleTapped' in element;
    const isDouble =
      follows && !hasStrayed(last.input, input, 2) && source.isDoubleTapEnabled && routeFrom(source).some(listens);
    this.#lastTap = isDouble ? null : { input, time };
    const args = new TappedRoutedEventArgs(source, input);
    if (isDouble) return InputElement.doubleTappedEvent.bubble(args);
    return source.isTapEnabled && InputElement.tappedEvent.bubble(args);
  }

  #hold(press: Press): void {
    if (!press.source.surface) return;
    press.held = true;
    if (this.#raiseHolding(press, 'Started') || this.#press !== press) return;
    press.contextShown = requestContext(press.source, press.start);
    // A button under the finger must not click once its menu has opened.
    if (press.contextShown) this.#surface.input.pointers.endCapture(press.start.pointerId);
  }

  #raiseHolding({ source, start }: Press, state: HoldingState): boolean {
    return InputElement.holdingEvent.bubble(new HoldingRoutedEventArgs(source, start, state));
  }
}

/** `input` is null for the keyboard. Returns whether anything answered. */
export function requestContext(source: UIElement, input: PointerInput | null): boolean {
  const args = new ContextRequestedEventArgs(source, input);
  for (const element of routeFrom(source)) {
    if (InputElement.contextRequestedEvent.deliver([element], args) || !element.surface) continue;
    args.handled = element.contextFlyout !== null;
    element.contextFlyout?.showAt(element, { position: args.tryGetPosition(element) });
  }
  return args.handled;
}
