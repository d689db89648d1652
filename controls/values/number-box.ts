import { clamp } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import type { VirtualKey } from '../../core/input/virtual-key.ts';
import { anyDouble, boolean, double, enumeration, string, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { ValueError, type ValueType } from '../../core/properties/value-type.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import type { PropertyChangedEventArgs } from '../content/control.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { headerText } from '../content/template-parts.ts';
import { centreIn, keepInside } from '../overlays/placement.ts';
import type { Popup } from '../overlays/popup.ts';
import { inputScopeType, type InputScope } from '../text/editing/input-scope.ts';
import type { TextBox } from '../text/text-box.ts';
import { textAlignment, type TextAlignment } from '../text/text-types.ts';
import { HeaderedField, refreshing } from './headered-field.ts';
import { WheelSteps } from './input-steps.ts';
import { evaluate, intlFormatter, localeOf, tidy, type NumberFormatter } from './number-text.ts';
import styles from './number-box.xaml';

const spinPlacement = enumeration('NumberBoxSpinButtonPlacementMode', ['Hidden', 'Compact', 'Inline']);
const validationType = enumeration('NumberBoxValidationMode', ['InvalidInputOverwritten', 'Disabled']);
export type NumberBoxSpinButtonPlacementMode = ValueOf<typeof spinPlacement>;
export type NumberBoxValidationMode = ValueOf<typeof validationType>;

const numberOrNone: ValueType<number> = {
  ...anyDouble,
  convert: (value) => anyDouble.convert((value ?? '') === '' ? NaN : value),
};
const formatterType: ValueType<NumberFormatter | Intl.NumberFormat | null> = {
  name: 'NumberFormatter',
  initial: null,
  convert(value) {
    if (value == null || value instanceof Intl.NumberFormat) return value ?? null;
    if ('formatDouble' in Object(value) && 'parseDouble' in Object(value)) return value as NumberFormatter;
    throw new ValueError(value, 'an Intl.NumberFormat, or an object with formatDouble and parseDouble');
  },
};
const limiting = { changed: (box: NumberBox) => box['keepInRange']() };

/** A field for a number, written and read as its `language` does. Enter or leaving it commits what was typed. */
export class NumberBox extends HeaderedField {
  static override readonly defaultStyles = styles;
  static readonly valueProperty = property(this, 'value', numberOrNone, {
    default: NaN,
    changed: (box) => box.keepInRange(),
  });
  static readonly minimumProperty = property(this, 'minimum', anyDouble, { ...limiting, default: -Number.MAX_VALUE });
  static readonly maximumProperty = property(this, 'maximum', anyDouble, { ...limiting, default: Number.MAX_VALUE });
  static readonly smallChangeProperty = property(this, 'smallChange', double, { default: 1 });
  static readonly largeChangeProperty = property(this, 'largeChange', double, { default: 10 });
  static readonly textProperty = property(this, 'text', string, {
    changed: (box, text) => box.#isWriting || box.#read(text),
  });
  static readonly placeholderTextProperty = property(this, 'placeholderText', string);
  static readonly inputScopeProperty = property(this, 'inputScope', inputScopeType, {
    default: inputScopeType.convert('Number'),
  });
  static readonly textAlignmentProperty = property(this, 'textAlignment', textAlignment);
  static readonly spinButtonPlacementModeProperty = property(
    this,
    'spinButtonPlacementMode',
    spinPlacement,
    refreshing,
  );
  static readonly validationModeProperty = property(this, 'validationMode', validationType, limiting);
  static readonly isWrapEnabledProperty = property(this, 'isWrapEnabled', boolean, refreshing);
  static readonly acceptsExpressionProperty = property(this, 'acceptsExpression', boolean);
  static readonly numberFormatterProperty = property(this, 'numberFormatter', formatterType, refreshing);
  static readonly valueChangedEvent = event<PropertyChangedEventArgs<number>>(this, 'valueChanged');

  /** NaN while it is empty. */
  declare value: number;
  declare minimum: number;
  declare maximum: number;
  /** The step of an arrow key, a spin button and the wheel. */
  declare smallChange: number;
  /** The step of a page key. */
  declare largeChange: number;
  /** The value as it is shown. Setting it is like typing and committing it. */
  declare text: string;
  declare placeholderText: string;
  /** Chooses the on-screen keyboard, which starts as that for `Number`. */
  declare inputScope: InputScope | null;
  declare textAlignment: TextAlignment;
  /** `Compact` shows the buttons in a popup while it has the focus. */
  declare spinButtonPlacementMode: NumberBoxSpinButtonPlacementMode;
  /** `Disabled` leaves bad text and values out of range as they are. */
  declare validationMode: NumberBoxValidationMode;
  /** A step past one limit goes to the other. */
  declare isWrapEnabled: boolean;
  /** Works out sums with + - * / ^ and brackets. */
  declare acceptsExpression: boolean;
  declare numberFormatter: NumberFormatter | Intl.NumberFormat | null;
  declare readonly valueChanged: TypedEvent<this, PropertyChangedEventArgs<number>>;

  readonly #wheel = new WheelSteps();
  #announced = NaN;
  #isWriting = false;
  #isEditing = false;

  constructor(init?: Init<NumberBox>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    const range = Number.isNaN(this.value) ? undefined : { min: this.minimum, max: this.maximum, now: this.value };
    return {
      role: 'spinbutton',
      name: headerText(this) ?? this.placeholderText,
      value: this.text,
      range,
      setValue: (text) => this.#read(text),
    };
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#setEditing(false);
  }

  protected get inputPart(): TextBox | null {
    return this.getTemplateChild<TextBox>('InputBox');
  }

  protected override onApplyTemplate(): void {
    for (const place of ['', 'Popup']) {
      this.getTemplateChild<ButtonBase>(`${place}UpSpinButton`)?.click.add(() => this.#step(this.smallChange));
      this.getTemplateChild<ButtonBase>(`${place}DownSpinButton`)?.click.add(() => this.#step(-this.smallChange));
    }
    if (this.inputPart) this.inputPart.holdsNumbers = true;
    super.onApplyTemplate();
  }

  protected override visualStates(): readonly string[] {
    const { value, spinButtonPlacementMode: mode } = this;
    const spins = (hasRoom: boolean): string =>
      !Number.isNaN(value) && (hasRoom || this.isWrapEnabled || !this.#validates) ? 'Enabled' : 'Disabled';
    return [
      this.isEnabled ? 'Normal' : 'Disabled',
      { Hidden: 'SpinButtonsCollapsed', Inline: 'SpinButtonsVisible', Compact: 'SpinButtonsPopup' }[mode],
      `UpSpinButton${spins(value < this.maximum)}`,
      `DownSpinButton${spins(value > this.minimum)}`,
    ];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#setEditing(false);
    super.onIsEnabledChanged(enabled);
  }

  protected refresh(): void {
    this.#write(Number.isNaN(this.value) ? '' : this.#formatter.formatDouble(tidy(this.value)));
    this.#setEditing(this.#isEditing);
  }

  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const { smallChange, largeChange } = this;
    const steps: Partial<Record<VirtualKey, number>> = {
      Up: smallChange,
      Down: -smallChange,
      PageUp: largeChange,
      PageDown: -largeChange,
    };
    const change = steps[args.key];
    if (change !== undefined) this.#step(change);
    else if (args.key === 'Escape' && this.inputPart?.text !== this.text) this.refresh();
    else return args.key === 'Enter' ? this.#commit() : undefined;
    args.handled = true;
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    if (!this.#isEditing) return;
    args.handled = true;
    this.#step(-this.#wheel.take(args) * this.smallChange);
  }

  protected onGotFocus(): void {
    this.inputPart?.selectAll();
    this.#setEditing(true);
  }

  protected onLostFocus(): void {
    this.#commit();
    this.#setEditing(false);
  }

  /** The limits apply once it is in a window, because markup and bindings may set them after the value. */
  private keepInRange(): void {
    if (!this.surface) return this.whenConnected(() => this.#limit());
    this.#limit();
  }

  #limit(): void {
    const [oldValue, newValue] = [this.#announced, this.#allowed(this.value)];
    if (!Object.is(newValue, this.value)) return this.setCurrentValue(NumberBox.valueProperty, newValue);
    this.refresh();
    this.updateVisualStates();
    this.#announced = newValue;
    if (!Object.is(oldValue, newValue)) this.raiseEvent(NumberBox.valueChangedEvent, { oldValue, newValue });
  }

  get #validates(): boolean {
    return this.validationMode === 'InvalidInputOverwritten';
  }

  get #formatter(): NumberFormatter {
    const format =
      this.numberFormatter ??
      new Intl.NumberFormat(localeOf(this), { useGrouping: false, maximumSignificantDigits: 17 });
    return format instanceof Intl.NumberFormat ? intlFormatter(format) : format;
  }

  #allowed(value: number): number {
    return this.#validates && !Number.isNaN(value) ? clamp(value, this.minimum, this.maximum) : value;
  }

  #setEditing(isEditing: boolean): void {
    this.#isEditing = isEditing;
    const popup = this.getTemplateChild<Popup>('UpDownPopup');
    if (!popup) return;
    popup.placementTarget = this.getTemplateChild('PopupIndicator');
    popup.customPlacement = (size, anchor, area) => keepInside(centreIn(size, anchor), area);
    popup.isOpen = isEditing && this.spinButtonPlacementMode === 'Compact';
  }

  #write(text: string): void {
    this.#isWriting = true;
    this.setCurrentValue(NumberBox.textProperty, text);
    this.#isWriting = false;
    const input = this.inputPart;
    if (!input || input.text === text) return;
    input.text = text;
    if (this.#isEditing) input.select(text.length, 0);
  }

  /** Text that was not edited is not read, since its format may have rounded the value. */
  #commit(): void {
    const typed = this.inputPart?.text ?? this.text;
    if (typed !== this.text) this.#read(typed);
  }

  #read(text: string): void {
    if (!this.surface) return this.whenConnected(() => this.#read(text));
    const formatter = this.#formatter;
    const number = text.trim()
      ? (formatter.parseDouble(text) ?? (this.acceptsExpression ? evaluate(text, formatter) : null))
      : NaN;
    const isValid = number !== null && Math.abs(number) !== Infinity;
    if (isValid) this.setCurrentValue(NumberBox.valueProperty, this.#allowed(number));
    if (isValid || this.#validates) this.refresh();
    else this.#write(text);
  }

  #step(change: number): void {
    this.#commit();
    const { minimum, maximum } = this;
    const next = tidy(this.value + change);
    const wrapped = !this.isWrapEnabled ? next : next > maximum ? minimum : next < minimum ? maximum : next;
    this.setCurrentValue(NumberBox.valueProperty, this.#allowed(wrapped));
  }
}
