import { rectAtOrigin, rectContains } from '../../renderer/geometry.ts';
import type { PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { isVisuallyWithin, isWithin } from '../../core/tree/traversal.ts';
import type { Control } from '../content/control.ts';
import { Hover } from '../content/hover.ts';

/** Makes a field that opens something answer the pointer as a button does. A press on its header does nothing. */
export class FieldPress {
  readonly #field: Control;
  readonly #hover: Hover;
  #isPressed = false;

  constructor(field: Control, clicked: () => void) {
    this.#field = field;
    this.#hover = new Hover(field);
    field.pointerPressed.add((_, args) => this.#press(args));
    field.pointerCaptureLost.add(() => this.#setPressed(false));
    field.pointerReleased.add((_, args) => {
      if (!this.#isPressed) return;
      args.handled = true;
      const { x, y } = args.getPosition(field);
      if (!rectContains(rectAtOrigin(field.renderSize), x, y)) return;
      field.focus('Pointer');
      clicked();
    });
    field.isEnabledChanged.add(() => this.#setPressed(false));
  }

  /** The state of the group `CommonStates`. */
  get commonState(): string {
    return this.#hover.commonState(this.#isPressed);
  }

  #press(args: PointerRoutedEventArgs): void {
    const [field, source] = [this.#field, args.originalSource];
    const header = field.getTemplateChild('HeaderContentPresenter');
    const isOnField = source === field || (isVisuallyWithin(source, field) && !(header && isWithin(source, header)));
    if (!args.isPrimaryButton || !isOnField || !field.capturePointer(args.pointer)) return;
    args.handled = true;
    this.#setPressed(true);
  }

  #setPressed(isPressed: boolean): void {
    this.#isPressed = isPressed;
    this.#field.updateVisualStates();
  }
}
