import type { DrawingContext } from '../../../renderer/display-list.ts';
import { rectAtOrigin, type CornerRadius, type Point } from '../../../renderer/geometry.ts';
import { PathBuilder } from '../../../renderer/path.ts';
import { cubicBezier, tween } from '../../../core/animation/tween.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import { boolean } from '../../../core/properties/basic-types.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property, share } from '../../../core/properties/property.ts';
import type { Brush } from '../../../core/styling/brush.ts';
import { foregroundProperty } from '../../../core/styling/text-properties.ts';
import { FrameworkElement } from '../../../core/tree/framework-element.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { ButtonBase } from '../../buttons/button-base.ts';
import { cornerRadiusProperty } from '../../content/chrome.ts';
import { Control } from '../../content/control.ts';
import { CardContentControl } from '../../toolkit/card-content-control.ts';
import { opacities } from './material-colors.ts';

/** Material's curve for most motion. */
export const standardEasing = cubicBezier(0.2, 0, 0, 1);

/** In a template: tints its control under the pointer and the keyboard focus, and spreads a ripple from a press. */
export class StateLayer extends FrameworkElement {
  static readonly foregroundProperty = share(this, foregroundProperty);
  static readonly cornerRadiusProperty = share(this, cornerRadiusProperty);
  static readonly isCenteredProperty = property(this, 'isCentered', boolean);
  static readonly isRippleOnlyProperty = property(this, 'isRippleOnly', boolean);

  declare foreground: Brush | null;
  declare cornerRadius: CornerRadius;
  /** The ripple starts in the middle, wherever the press is. */
  declare isCentered: boolean;
  /** For a template whose own visual states show the pointer and the focus. */
  declare isRippleOnly: boolean;

  #isHovered = false;
  #isHeld = false;
  /** Null is the middle. */
  #origin: Point | null = null;
  #spread = 0;
  #strength = 0;
  #stopSpreading: (() => void) | undefined;
  #stopFading: (() => void) | undefined;
  #subscriptions: (() => void)[] = [];

  constructor(init?: Init<StateLayer>) {
    super();
    this.initialize(init);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    const control = this.templatedParent;
    if (!(control instanceof Control)) return;
    const always = { handledEventsToo: true };
    const release = (): void => this.#release();
    const leave = (): void => this.#hover(false);
    this.#subscriptions = [
      control.pointerEntered.add((_, { pointer }) => this.#hover(pointer.pointerDeviceType !== 'Touch'), always),
      control.pointerExited.add(leave, always),
      control.pointerPressed.add((_, args) => this.#onPressed(control, args), always),
      ...[control.pointerReleased, control.pointerCanceled, control.pointerCaptureLost].map((each) =>
        each.add(release, always),
      ),
      ...[control.gotFocus, control.lostFocus].map((each) => each.add(() => this.invalidateDrawing(), always)),
      control.isEnabledChanged.add(leave),
      // A press by keyboard.
      control.watchProperty(ButtonBase.isPressedProperty, () =>
        control.getValue(ButtonBase.isPressedProperty) ? this.#press(null) : release(),
      ),
    ];
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    for (const stop of [...this.#subscriptions.splice(0), this.#stopSpreading, this.#stopFading]) stop?.();
    this.#isHovered = this.#isHeld = false;
    this.#strength = 0;
    this.invalidateDrawing();
  }

  protected override drawOverride(context: DrawingContext): void {
    const control = this.templatedParent;
    const bounds = rectAtOrigin(this.renderSize);
    const paint = this.foreground?.toPaint(bounds);
    if (!paint || !(control instanceof Control) || !control.isEnabled) return;
    const tint = control.focusState === 'Keyboard' ? opacities.Focused : this.#isHovered ? opacities.Hover : 0;
    if (tint > 0 && !this.isRippleOnly) {
      context.pushOpacity(tint);
      context.fillRoundRect(bounds, this.cornerRadius, paint);
      context.restore();
    }
    if (this.#strength === 0) return;
    const { width, height } = bounds;
    const { x, y } = this.#origin ?? { x: width / 2, y: height / 2 };
    const reach = Math.hypot(Math.max(x, width - x), Math.max(y, height - y)) + 1;
    const radius = reach * (0.1 + 0.9 * this.#spread);
    const circle = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
    context.pushOpacity(opacities.Pressed * this.#strength);
    context.clipPath(new PathBuilder().addRoundRect(bounds, this.cornerRadius).build());
    context.fillPath(new PathBuilder().addEllipse(circle).build(), paint);
    context.restore();
  }

  #hover(isHovered: boolean): void {
    this.#isHovered = isHovered;
    if (!isHovered) this.#release();
    this.invalidateDrawing();
  }

  #onPressed(control: Control, args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton || !control.isEnabled) return;
    if (control instanceof CardContentControl && !control.isClickable) return;
    // A press on a control inside this one, such as a button in a row, is that control's.
    for (let step: UIElement | null = args.originalSource; step && step !== control; step = step.visualParent) {
      if (step.isFocusable) return;
    }
    this.#press(this.isCentered ? null : args.getPosition(this));
  }

  #press(origin: Point | null): void {
    this.#stopSpreading?.();
    this.#stopFading?.();
    this.#isHeld = true;
    this.#origin = origin;
    this.#strength = 1;
    this.#stopSpreading = tween(this, { duration: 450, easing: standardEasing }, (progress) => {
      this.#spread = progress;
      this.invalidateDrawing();
    });
  }

  #release(): void {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.#stopFading = tween(this, { duration: 375, easing: (time) => time * time }, (progress) => {
      this.#strength = 1 - progress;
      this.invalidateDrawing();
    });
  }
}
