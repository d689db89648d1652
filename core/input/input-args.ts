import type { Point } from '../../renderer/geometry.ts';
import { pointFromWindow } from '../tree/coordinates.ts';
import type { UIElement } from '../tree/ui-element.ts';
import type { KeyInput, KeyModifiers, PointerButton, PointerDeviceType, PointerInput } from './raw-input.ts';
import { RoutedEventArgs } from './routed-event.ts';
import type { VirtualKey } from './virtual-key.ts';

export interface Pointer {
  readonly pointerId: number;
  readonly pointerDeviceType: PointerDeviceType;
  readonly isInContact: boolean;
}

export interface PointerPoint extends Pointer {
  readonly position: Point;
  readonly properties: {
    readonly isLeftButtonPressed: boolean;
    readonly isRightButtonPressed: boolean;
    readonly isMiddleButtonPressed: boolean;
    readonly pressure: number;
    /** 120 for a notch away from the user, as in WinUI. */
    readonly mouseWheelDelta: number;
    readonly isHorizontalMouseWheel: boolean;
  };
}

export class PointerRoutedEventArgs extends RoutedEventArgs {
  /** @internal */
  readonly input: PointerInput;
  readonly pointer: Pointer;
  readonly #buttons: readonly PointerButton[];

  constructor(source: UIElement, input: PointerInput, buttons: readonly PointerButton[]) {
    super(source);
    this.input = input;
    this.#buttons = buttons;
    this.pointer = { pointerId: input.pointerId, pointerDeviceType: input.device, isInContact: buttons.length > 0 };
  }

  get keyModifiers(): KeyModifiers {
    return this.input.modifiers;
  }

  /** @internal Whether what went down or up is the left button, a finger or a pen's tip. */
  get isPrimaryButton(): boolean {
    return (this.input.button ?? 'Left') === 'Left';
  }

  /** In an element's space, or the window's. */
  getPosition(relativeTo: UIElement | null = null): Point {
    const { x, y } = this.input;
    return relativeTo ? pointFromWindow(relativeTo, { x, y }) : { x, y };
  }

  getCurrentPoint(relativeTo: UIElement | null = null): PointerPoint {
    const { deltaX = 0, deltaY = 0, pressure } = this.input;
    const horizontal = Math.abs(deltaX) > Math.abs(deltaY);
    const properties = {
      isLeftButtonPressed: this.#buttons.includes('Left'),
      isRightButtonPressed: this.#buttons.includes('Right'),
      isMiddleButtonPressed: this.#buttons.includes('Middle'),
      pressure: pressure ?? (this.pointer.isInContact ? 0.5 : 0),
      mouseWheelDelta: (horizontal ? deltaX : 0 - deltaY) * 2.5,
      isHorizontalMouseWheel: horizontal,
    };
    return { ...this.pointer, position: this.getPosition(relativeTo), properties };
  }
}

export class KeyRoutedEventArgs extends RoutedEventArgs {
  readonly key: VirtualKey;
  readonly modifiers: KeyModifiers;
  readonly repeat: boolean;
  /**
   * With `handled`: no other element gets the key, but the host still does what it would, such as a paste.
   * @internal
   */
  isLeftToHost = false;

  constructor(source: UIElement, input: KeyInput) {
    super(source);
    this.key = input.key;
    this.modifiers = input.modifiers;
    this.repeat = input.repeat ?? false;
  }
}

/** Text that was typed or committed by an input method. It may be several characters. */
export class CharacterReceivedRoutedEventArgs extends RoutedEventArgs {
  readonly character: string;

  constructor(source: UIElement, character: string) {
    super(source);
    this.character = character;
  }
}
