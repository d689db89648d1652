import { clamp } from '../../renderer/geometry.ts';
import { tween } from '../../core/animation/tween.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import type { PointerInput } from '../../core/input/raw-input.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { hasStrayed } from '../../core/input/tap-recognizer.ts';
import { anything, boolean } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import { Control } from '../content/control.ts';
import { Hover } from '../content/hover.ts';
import { TranslateTransform } from '../transforms/transforms.ts';
import { ControlText } from '../content/control-text.ts';
import styles from './toggle-switch.xaml';

const restating = { changed: (toggle: ToggleSwitch) => toggle.updateVisualStates() };

interface Press {
  readonly start: PointerInput;
  readonly x: number;
  /** How far the knob is along its way, from 0 to 1, once it is being dragged. */
  dragged: number | null;
}

/** A switch that turns something on or off at once. A click, Space or dragging the knob across flips it. */
export class ToggleSwitch extends Control {
  static override readonly defaultStyles = styles;
  static readonly isOnProperty = property(this, 'isOn', boolean, {
    changed(toggle) {
      toggle.#settle();
      toggle.raiseEvent(ToggleSwitch.toggledEvent, new RoutedEventArgs(toggle));
    },
  });
  static readonly headerProperty = property(this, 'header', anything, restating);
  static override readonly contentProperty = this.headerProperty;
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, restating);
  static readonly onContentProperty = property(this, 'onContent', anything);
  static readonly onContentTemplateProperty = property(this, 'onContentTemplate', dataTemplateType);
  static readonly offContentProperty = property(this, 'offContent', anything);
  static readonly offContentTemplateProperty = property(this, 'offContentTemplate', dataTemplateType);
  static readonly toggledEvent = event<RoutedEventArgs>(this, 'toggled');

  declare isOn: boolean;
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  /** Shown beside the switch while it is on. It starts as the word "On". */
  declare onContent: unknown;
  declare onContentTemplate: DataTemplate | null;
  declare offContent: unknown;
  declare offContentTemplate: DataTemplate | null;
  declare readonly toggled: TypedEvent<this, RoutedEventArgs>;

  readonly #hover = new Hover(this);
  #press: Press | null = null;
  #stopSliding: (() => void) | undefined;

  constructor(init?: Init<ToggleSwitch>) {
    super();
    this.takeFocusByDefault();
    this.assignValue(ToggleSwitch.onContentProperty, new ControlText('On'), Precedence.defaultStyle);
    this.assignValue(ToggleSwitch.offContentProperty, new ControlText('Off'), Precedence.defaultStyle);
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    const name = typeof this.header === 'string' ? this.header : undefined;
    return { role: 'switch', leaf: true, name, checked: this.isOn, invoke: () => this.#turn(!this.isOn) };
  }

  /** The switch drags its knob itself, so it takes the pointer over from a template's `SwitchThumb`. */
  protected override onApplyTemplate(): void {
    const takeOver = (_: unknown, args: PointerRoutedEventArgs): void => this.onPointerPressed(args);
    this.getTemplateChild('SwitchThumb')?.pointerPressed.add(takeOver, { handledEventsToo: true });
  }

  protected override visualStates(): readonly string[] {
    const side = this.isOn ? 'On' : 'Off';
    const header = this.header !== null || this.headerTemplate ? 'HeaderVisible' : 'HeaderCollapsed';
    return [this.#hover.commonState(this.#press !== null), side, `${side}Content`, header];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    super.onIsEnabledChanged(enabled);
    this.onPointerCaptureLost();
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton || !this.capturePointer(args.pointer)) return;
    args.handled = true;
    this.focus('Pointer');
    this.#press = { start: args.input, x: args.getPosition(this).x, dragged: null };
    this.updateVisualStates();
  }

  protected onPointerMoved(args: PointerRoutedEventArgs): void {
    const press = this.#press;
    if (press?.start.pointerId !== args.pointer.pointerId) return;
    if (press.dragged === null && !hasStrayed(press.start, { x: args.input.x, y: press.start.y }, 0.5)) return;
    const widthOf = (part: string): number => this.getTemplateChild(part)?.actualWidth ?? 0;
    const travel = Math.max(1, widthOf('SwitchKnobBounds') - widthOf('SwitchKnob'));
    args.handled = true;
    press.dragged = clamp(Number(this.isOn) + (args.getPosition(this).x - press.x) / travel, 0, 1);
    this.#stopSliding?.();
    this.#holdKnob(press.dragged * travel);
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    const press = this.#press;
    if (press?.start.pointerId !== args.pointer.pointerId) return;
    args.handled = true;
    if (press.dragged !== null) this.#turn(press.dragged >= 0.5);
    else if (this.#hover.isOver) this.#turn(!this.isOn);
  }

  protected onPointerCaptureLost(): void {
    if (!this.#press) return;
    this.#press = null;
    this.#settle();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Space' || args.originalSource !== this) return;
    args.handled = true;
    if (!args.repeat) this.#turn(!this.isOn);
  }

  get #knob(): TranslateTransform | null {
    return this.getTemplateChild<TranslateTransform>('KnobTranslateTransform');
  }

  #turn(on: boolean): void {
    this.setCurrentValue(ToggleSwitch.isOnProperty, on);
  }

  #holdKnob(x: number | typeof unset): void {
    this.#knob?.storeValue(TranslateTransform.xProperty, Precedence.animation, x);
  }

  /** Slides the knob from where it is to where the template's state puts it. */
  #settle(): void {
    const from = this.#knob?.x ?? 0;
    this.#stopSliding?.();
    this.#holdKnob(unset);
    this.updateVisualStates();
    const to = this.#knob?.x ?? 0;
    if (from === to) return;
    const step = (progress: number): void => this.#holdKnob(progress === 1 ? unset : from + (to - from) * progress);
    this.#stopSliding = tween(this, { duration: 250 }, step);
  }
}
