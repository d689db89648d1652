import { clamp } from '../../renderer/geometry.ts';
import { double } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { Control, type PropertyChangedEventArgs } from '../content/control.ts';

export type RangeBaseValueChangedEventArgs = PropertyChangedEventArgs<number>;

const limit = { changed: (range: RangeBase) => range['onLimitChanged']() };

/** A value between two limits. One that is out of range reads as the limit, and comes back when the range grows. */
export abstract class RangeBase extends Control {
  static readonly minimumProperty = property(this, 'minimum', double, limit);
  static readonly maximumProperty = property(this, 'maximum', double, { ...limit, default: 1 });
  static readonly valueProperty = property(this, 'value', double, {
    changed: (range, newValue, oldValue) => {
      range.onValueChanged(oldValue, newValue);
      range.raiseEvent(RangeBase.valueChangedEvent, { oldValue, newValue });
    },
  });
  static readonly smallChangeProperty = property(this, 'smallChange', double, { default: 0.1 });
  static readonly largeChangeProperty = property(this, 'largeChange', double, { default: 1 });
  static readonly valueChangedEvent = event<RangeBaseValueChangedEventArgs>(this, 'valueChanged');

  declare minimum: number;
  /** Reads as `minimum` while it is set below it. */
  declare maximum: number;
  declare value: number;
  /** The step of an arrow key. */
  declare smallChange: number;
  /** The step of a page key. */
  declare largeChange: number;
  declare readonly valueChanged: TypedEvent<this, RangeBaseValueChangedEventArgs>;

  /** @internal How far the value is through the range, from 0 to 1. */
  get fraction(): number {
    const span = this.maximum - this.minimum;
    return span > 0 ? (this.value - this.minimum) / span : 0;
  }

  override storeValue(stored: Property, precedence: Precedence, value: unknown): void {
    const limited = stored === RangeBase.valueProperty || stored === RangeBase.maximumProperty;
    if (!limited || precedence === Precedence.coerced) return super.storeValue(stored, precedence, value);
    // The limit goes on first, so that no listener sees a value out of range.
    const allowed = value === unset ? value : this.#allowed(stored, value as number);
    if (allowed !== value) super.storeValue(stored, Precedence.coerced, allowed);
    super.storeValue(stored, precedence, value);
    this.#coerce(stored);
  }

  /** @internal How the control sets the value for the user: within the range, and through any two-way binding. */
  protected moveTo(value: number): void {
    this.setCurrentValue(RangeBase.valueProperty, clamp(value, this.minimum, this.maximum));
  }

  protected onValueChanged(_oldValue: number, _newValue: number): void {}

  /** @internal `minimum` or `maximum` has changed, and the value is within them. */
  protected onRangeChanged(): void {}

  private onLimitChanged(): void {
    this.#coerce(RangeBase.maximumProperty);
    this.#coerce(RangeBase.valueProperty);
    this.onRangeChanged();
  }

  #allowed(limited: Property, value: number): number {
    return clamp(value, this.minimum, limited === RangeBase.valueProperty ? this.maximum : Infinity);
  }

  #coerce(limited: Property): void {
    const asked = this.valueUpTo(limited, (Precedence.coerced - 1) as Precedence) as number;
    const allowed = this.#allowed(limited, asked);
    if (allowed !== asked) super.storeValue(limited, Precedence.coerced, allowed);
    else if (this.precedenceOf(limited) === Precedence.coerced) super.storeValue(limited, Precedence.coerced, unset);
  }
}
