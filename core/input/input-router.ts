import { TypedEvent } from '../properties/event.ts';
import type { Surface } from '../tree/surface.ts';
import { isWithin } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { CharacterReceivedRoutedEventArgs, KeyRoutedEventArgs } from './input-args.ts';
import { InputElement } from './input-element.ts';
import { inputFeatures, type InputFeature, type InputFeatureClass } from './input-feature.ts';
import { PointerRouter } from './pointer-router.ts';
import type { KeyInput, RawInput } from './raw-input.ts';
import { requestContext } from './tap-recognizer.ts';

/** Where all of one window's input enters. */
export class InputRouter {
  readonly pointers: PointerRouter;
  keyboardWasLast = false;
  touchWasLast = false;
  /** Whether the window has the keyboard. */
  isActive = true;
  readonly activationChanged = new TypedEvent<InputRouter>();
  readonly #surface: Surface;
  readonly #features = new Map<InputFeatureClass, InputFeature>();

  constructor(surface: Surface) {
    this.#surface = surface;
    this.pointers = new PointerRouter(surface);
  }

  /** This window's instance of each feature that the app uses. */
  get features(): InputFeature[] {
    return [...inputFeatures].map((type) => this.feature(type));
  }

  feature<Feature extends InputFeature>(type: InputFeatureClass<Feature>): Feature {
    inputFeatures.add(type);
    if (!this.#features.has(type)) this.#features.set(type, new type(this.#surface));
    return this.#features.get(type) as Feature;
  }

  /** Returns whether the app used the input. A host leaves what was not used to its surroundings. */
  route(input: RawInput): boolean {
    if (input.type === 'keydown' || input.type === 'down') this.keyboardWasLast = input.type === 'keydown';
    if (input.type === 'keydown' || input.type === 'down')
      this.touchWasLast = 'device' in input && input.device === 'Touch';
    if (this.features.some((feature) => feature.intercept?.(input))) return true;
    switch (input.type) {
      case 'keydown':
      case 'keyup':
        return this.#routeKey(input);
      case 'text':
        return InputElement.characterReceivedEvent.bubble(
          new CharacterReceivedRoutedEventArgs(this.#keyTarget, input.text),
        );
      case 'composition':
        this.#surface.focus.element?.onComposition(input);
        return true;
      case 'activate':
      case 'deactivate':
        this.isActive = input.type === 'activate';
        if (this.#surface.focus.element) this.#surface.requestFrame();
        this.activationChanged.raise(this, undefined);
        return false;
      case 'drag':
        return false;
      default:
        return this.pointers.route(input);
    }
  }

  /** Offers a key to accelerators, access keys and arrow-key focus. True when one of them used it. */
  tryShortcuts(args: KeyRoutedEventArgs): boolean {
    return this.features.some((feature) => feature.onUnhandledKey?.(args));
  }

  /** An element was shown, hidden, enabled or disabled. */
  onAvailabilityChanged(element: UIElement): void {
    if (element.visibility === 'Visible' && element.acceptsInput) return;
    this.pointers.withdraw(element);
    const { focus } = this.#surface;
    focus.onWithdrawing(element);
    if (isWithin(focus.element, element)) focus.clear();
  }

  onRemoved(element: UIElement): void {
    this.pointers.withdraw(element);
    for (const feature of this.#features.values()) feature.onRemoved?.(element);
    if (this.#surface.focus.element === element) this.#surface.focus.clear();
  }

  get #keyTarget(): UIElement {
    return this.#surface.focus.origin ?? this.#surface.content ?? this.#surface.root;
  }

  #routeKey(input: KeyInput): boolean {
    const args = new KeyRoutedEventArgs(this.#keyTarget, input);
    const down = input.type === 'keydown';
    (down ? InputElement.previewKeyDownEvent : InputElement.previewKeyUpEvent).tunnel(args);
    if ((down ? InputElement.keyDownEvent : InputElement.keyUpEvent).bubble(args)) return !args.isLeftToHost;
    const { control, menu, windows, shift } = input.modifiers;
    if (!down) return false;
    if (this.tryShortcuts(args)) return true;
    if (control || menu || windows) return false;
    if (input.key === 'Application' || (input.key === 'F10' && shift)) return requestContext(this.#keyTarget, null);
    return input.key === 'Tab' && this.#surface.focus.tab(shift);
  }
}
