import { white, type Color } from '../../renderer/color.ts';
import { numberType } from '../../core/properties/basic-types.ts';
import { color } from '../../core/properties/color-type.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { property } from '../../core/properties/property.ts';
import type { ValueType } from '../../core/properties/value-type.ts';
import { Control } from '../content/control.ts';
import { hsvScale, type HsvChannel, type HsvRange } from './hsv.ts';

export interface ColorChangedEventArgs {
  readonly oldColor: Color;
  readonly newColor: Color;
}

const upTo = (most: number): ValueType<number> =>
  numberType('Int32', `a whole number from 0 to ${most}`, (n) => Number.isInteger(n) && n >= 0 && n <= most);
const lastHue = 359;
const [degrees, percent] = [upTo(lastHue), upTo(100)];
const limit = (initial: number): { default: number; changed(control: ColorControl): void } => ({
  default: initial,
  changed: (control) => control['onRangeChanged'](),
});

/** What ColorPicker and ColorSpectrum share: a colour, and the limits within which the user picks it. */
export abstract class ColorControl extends Control {
  static readonly colorProperty = property(this, 'color', color, {
    default: white,
    changed(control, newColor, oldColor) {
      control.onColorChanged();
      control.raiseEvent(ColorControl.colorChangedEvent, { oldColor, newColor });
    },
  });
  static readonly minHueProperty = property(this, 'minHue', degrees, limit(0));
  static readonly maxHueProperty = property(this, 'maxHue', degrees, limit(lastHue));
  static readonly minSaturationProperty = property(this, 'minSaturation', percent, limit(0));
  static readonly maxSaturationProperty = property(this, 'maxSaturation', percent, limit(100));
  static readonly minValueProperty = property(this, 'minValue', percent, limit(0));
  static readonly maxValueProperty = property(this, 'maxValue', percent, limit(100));
  static readonly colorChangedEvent = event<ColorChangedEventArgs>(this, 'colorChanged');

  /** One that the app sets may lie outside the limits. */
  declare color: Color;
  /** From 0 to 359. */
  declare minHue: number;
  declare maxHue: number;
  /** From 0 to 100. */
  declare minSaturation: number;
  declare maxSaturation: number;
  /** From 0 to 100. */
  declare minValue: number;
  declare maxValue: number;
  declare readonly colorChanged: TypedEvent<this, ColorChangedEventArgs>;

  /** @internal */
  protected abstract onColorChanged(): void;
  /** @internal */
  protected abstract onRangeChanged(): void;

  /** @internal In the units that the user sees. A maximum below its minimum counts as that minimum. */
  protected limitsOf(channel: HsvChannel): [number, number] {
    const min = this[`min${channel}`];
    return [min, Math.max(min, this[`max${channel}`])];
  }

  /** @internal From 0 to 1. The last degree of hue closes the circle. */
  protected get range(): HsvRange {
    const of = (channel: HsvChannel): [number, number] => {
      const [min, max] = this.limitsOf(channel);
      return [min / hsvScale[channel], max === lastHue ? 1 : max / hsvScale[channel]];
    };
    return { Hue: of('Hue'), Saturation: of('Saturation'), Value: of('Value') };
  }
}
