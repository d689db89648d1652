import type { Control } from './control.ts';

/** The state of the group `CommonStates`. */
export function commonStateOf(control: Control, isPointerOver: boolean, isPressed: boolean): string {
  return !control.isEnabled ? 'Disabled' : isPressed ? 'Pressed' : isPointerOver ? 'PointerOver' : 'Normal';
}

/** Whether a pointer is over a control. Each change updates the control's visual states. */
export class Hover {
  isOver = false;
  readonly #control: Control;

  constructor(control: Control) {
    this.#control = control;
    const set = (isOver: boolean) => (): void => {
      this.isOver = isOver;
      control.updateVisualStates();
    };
    control.pointerEntered.add(set(true));
    control.pointerExited.add(set(false));
    control.isEnabledChanged.add(set(false));
  }

  commonState(isPressed = false): string {
    return commonStateOf(this.#control, this.isOver, isPressed);
  }
}
