import { enumeration, nullable, numberType, timeSpan, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, share } from '../../core/properties/property.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { localeOf } from '../values/number-text.ts';
import { dateFormat, dayLength, WallClock } from './civil-day.ts';
import {
  arrangeTime,
  timeFields,
  inOrderOf,
  type PickerColumn,
  type PickerField,
  type ShownField,
} from './picker-column.ts';
import { PickerFlyoutBase } from './picker-flyout-base.ts';
import { TimePickerFlyoutPresenter } from './picker-flyout-presenter.ts';
import { WheelPicker } from './wheel-picker.ts';
import styles from './time-picker.xaml';

const clockType = enumeration('ClockIdentifier', ['12HourClock', '24HourClock']);
const incrementType = numberType(
  'Int32',
  'a whole number from 0 to 59',
  (n) => Number.isInteger(n) && n >= 0 && n < 60,
);
export type ClockIdentifier = ValueOf<typeof clockType>;

export interface TimeChangedEventArgs {
  readonly oldTime: number | null;
  readonly newTime: number | null;
}

const minuteLength = 60_000;
const hourLength = 60 * minuteLength;

/** Wheels for the hour, the minute and, on a 12-hour clock, the half of the day. */
export class TimePickerFlyout extends PickerFlyoutBase {
  static readonly timeProperty = property(this, 'time', nullable(timeSpan));
  static readonly clockIdentifierProperty = property(this, 'clockIdentifier', nullable(clockType));
  static readonly minuteIncrementProperty = property(this, 'minuteIncrement', incrementType, { default: 1 });
  static readonly timePickedEvent = event<TimeChangedEventArgs>(this, 'timePicked');

  /** Milliseconds since midnight. Null starts the wheels at the present time. */
  declare time: number | null;
  /** Null takes the clock of the `language`. */
  declare clockIdentifier: ClockIdentifier | null;
  /** 0 offers whole hours only. */
  declare minuteIncrement: number;
  declare readonly timePicked: TypedEvent<this, TimeChangedEventArgs>;

  constructor(init?: Init<TimePickerFlyout>) {
    super();
    this.initialize(init);
  }

  columnsOf(asked: number, place: FrameworkElement): readonly PickerColumn[] {
    const [locale, time, increment] = [localeOf(place), this.#offered(asked), this.minuteIncrement || 60];
    const isTwelve = this.clockIdentifier
      ? this.clockIdentifier === '12HourClock'
      : dateFormat(locale, { hour: 'numeric' }).resolvedOptions().hour12;
    const format = dateFormat(locale, { hour: 'numeric', minute: '2-digit', hourCycle: isTwelve ? 'h12' : 'h23' });
    const column = (field: PickerField, part: string, count: number, unit: number, within: number): PickerColumn => {
      const index = Math.floor((time % within) / unit);
      const timeAt = (at: number): number => time + (at - index) * unit;
      const textAt = (at: number): string =>
        format.formatToParts(timeAt(at)).find(({ type }) => type === part)?.value ?? '';
      return { field, count, index, loops: true, valueAt: timeAt, textAt };
    };
    const hours = isTwelve ? 12 : 24;
    return inOrderOf(format, [
      column('Hour', 'hour', hours, hourLength, hours * hourLength),
      column('Minute', 'minute', Math.ceil(60 / increment), increment * minuteLength, hourLength),
      ...(isTwelve ? [column('Period', 'dayPeriod', 2, dayLength / 2, dayLength)] : []),
    ]);
  }

  protected createWheels(): TimePickerFlyoutPresenter {
    return new TimePickerFlyoutPresenter();
  }

  protected startingValue(place: FrameworkElement): number {
    return this.#offered(this.time ?? new WallClock(place).timeNow);
  }

  protected onConfirmed(newTime: number): void {
    const oldTime = this.time;
    this.setCurrentValue(TimePickerFlyout.timeProperty, newTime);
    this.raiseEvent(TimePickerFlyout.timePickedEvent, { oldTime, newTime });
  }

  /** Within one day, and rounded down to the increment. */
  #offered(time: number): number {
    const ofDay = ((time % dayLength) + dayLength) % dayLength;
    return ofDay - ((ofDay % hourLength) % ((this.minuteIncrement || 60) * minuteLength));
  }
}

/** Picks a time of day. */
export class TimePicker extends WheelPicker {
  static override readonly defaultStyles = styles;
  static readonly clockIdentifierProperty = share(this, TimePickerFlyout.clockIdentifierProperty);
  static readonly minuteIncrementProperty = share(this, TimePickerFlyout.minuteIncrementProperty);
  static readonly selectedTimeProperty = property(this, 'selectedTime', nullable(timeSpan), {
    changed: (picker, newTime, oldTime) => picker.#onSelected({ oldTime, newTime }),
  });
  static readonly timeProperty = property(this, 'time', nullable(timeSpan), {
    changed: (picker) => picker.#onTimeChanged(),
  });
  static readonly selectedTimeChangedEvent = event<TimeChangedEventArgs>(this, 'selectedTimeChanged');
  static readonly timeChangedEvent = event<TimeChangedEventArgs>(this, 'timeChanged');

  /** Milliseconds since midnight, or null until a time is picked. */
  declare selectedTime: number | null;
  /** Another name for `selectedTime`. */
  declare time: number | null;
  declare readonly selectedTimeChanged: TypedEvent<this, TimeChangedEventArgs>;
  declare readonly timeChanged: TypedEvent<this, TimeChangedEventArgs>;
  declare clockIdentifier: ClockIdentifier | null;
  declare minuteIncrement: number;

  protected readonly flyout = new TimePickerFlyout();
  protected readonly fields = timeFields;

  #startsWithPeriod = false;

  constructor(init?: Init<TimePicker>) {
    super();
    this.flyout.timePicked.add((_, { newTime }) => this.setCurrentValue(TimePicker.selectedTimeProperty, newTime));
    this.initialize(init);
  }

  protected get pickedValue(): number | null {
    return this.selectedTime;
  }

  protected arrangeFields(shown: readonly ShownField[]): void {
    this.#startsWithPeriod = shown[0][0] === 'Period';
    arrangeTime(this, 'TextBlockColumn', 'ColumnDivider', shown);
  }

  protected override visualStates(): readonly string[] {
    return [
      this.isEnabled ? 'Normal' : 'Disabled',
      this.selectedTime === null ? 'HasNoTime' : 'HasTime',
      this.#startsWithPeriod ? 'PeriodFirst' : 'PeriodLast',
    ];
  }

  #onTimeChanged(): void {
    if (this.time !== this.selectedTime) this.setCurrentValue(TimePicker.selectedTimeProperty, this.time);
  }

  #onSelected(args: TimeChangedEventArgs): void {
    this.flyout.time = this.selectedTime;
    if (this.time !== this.selectedTime) this.setCurrentValue(TimePicker.timeProperty, this.selectedTime);
    this.refreshIfShown();
    this.raiseEvent(TimePicker.timeChangedEvent, args);
    this.raiseEvent(TimePicker.selectedTimeChangedEvent, args);
  }
}
