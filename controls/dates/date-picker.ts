import { clamp } from '../../renderer/geometry.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, share } from '../../core/properties/property.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { localeOf } from '../values/number-text.ts';
import type { DateChangedEventArgs } from './calendar-date-picker.ts';
import { addMonths, dateFormat, dateType, dayFrom, partsOf, WallClock, type Day } from './civil-day.ts';
import { dayFormatType, formatDay } from './day-format.ts';
import {
  arrangeDate,
  dateFields,
  inOrderOf,
  type PickerColumn,
  type PickerField,
  type ShownField,
} from './picker-column.ts';
import { PickerFlyoutBase } from './picker-flyout-base.ts';
import { DatePickerFlyoutPresenter } from './picker-flyout-presenter.ts';
import { WheelPicker } from './wheel-picker.ts';
import styles from './date-picker.xaml';

/** Wheels for a day, a month and a year, in the order of the target's `language`. */
export class DatePickerFlyout extends PickerFlyoutBase {
  static readonly dateProperty = property(this, 'date', dateType);
  static readonly minYearProperty = property(this, 'minYear', dateType);
  static readonly maxYearProperty = property(this, 'maxYear', dateType);
  static readonly dayVisibleProperty = property(this, 'dayVisible', boolean, { default: true });
  static readonly monthVisibleProperty = property(this, 'monthVisible', boolean, { default: true });
  static readonly yearVisibleProperty = property(this, 'yearVisible', boolean, { default: true });
  static readonly dayFormatProperty = property(this, 'dayFormat', dayFormatType, { default: '{day.integer}' });
  static readonly monthFormatProperty = property(this, 'monthFormat', dayFormatType, { default: 'month.full' });
  static readonly yearFormatProperty = property(this, 'yearFormat', dayFormatType, { default: 'year.full' });
  static readonly datePickedEvent = event<DateChangedEventArgs>(this, 'datePicked');

  /** Null starts the wheels at today. Picking another day keeps its time of day. */
  declare date: Date | null;
  /** Only its year counts. Null is a hundred years ago. */
  declare minYear: Date | null;
  /** Only its year counts. Null is a hundred years from now. */
  declare maxYear: Date | null;
  declare dayVisible: boolean;
  declare monthVisible: boolean;
  declare yearVisible: boolean;
  declare dayFormat: string;
  declare monthFormat: string;
  declare yearFormat: string;
  declare readonly datePicked: TypedEvent<this, DateChangedEventArgs>;

  constructor(init?: Init<DatePickerFlyout>) {
    super();
    this.initialize(init);
  }

  columnsOf(day: Day, place: FrameworkElement): readonly PickerColumn[] {
    const locale = localeOf(place);
    const { year, month, dayOfMonth } = partsOf(day);
    const [firstYear, lastYear] = this.#years(place);
    const column = (
      field: PickerField,
      format: string,
      count: number,
      index: number,
      step: (by: number) => Day,
    ): PickerColumn => ({
      field,
      count,
      index,
      loops: field !== 'Year',
      valueAt: (at) => step(at - index),
      textAt: (at) => formatDay(step(at - index), locale, format),
    });
    const days = dayFrom(year, month + 1) - dayFrom(year, month);
    const columns = [
      this.dayVisible && column('Day', this.dayFormat, days, dayOfMonth - 1, (by) => day + by),
      this.monthVisible && column('Month', this.monthFormat, 12, month, (by) => addMonths(day, by)),
      this.yearVisible &&
        column('Year', this.yearFormat, lastYear - firstYear + 1, year - firstYear, (by) => addMonths(day, 12 * by)),
    ];
    return inOrderOf(
      dateFormat(locale, {}),
      columns.filter((each) => each !== false),
    );
  }

  protected createWheels(): DatePickerFlyoutPresenter {
    return new DatePickerFlyoutPresenter();
  }

  protected startingValue(place: FrameworkElement): Day {
    const clock = new WallClock(place);
    const day = this.date ? clock.dayOf(this.date) : clock.today;
    const { year } = partsOf(day);
    return addMonths(day, 12 * (clamp(year, ...this.#years(place)) - year));
  }

  protected onConfirmed(day: Day, place: FrameworkElement): void {
    const [oldDate, newDate] = [this.date, new WallClock(place).dateOn(day, this.date)];
    this.setCurrentValue(DatePickerFlyout.dateProperty, newDate);
    this.raiseEvent(DatePickerFlyout.datePickedEvent, { oldDate, newDate });
  }

  #years(place: FrameworkElement): [number, number] {
    const [first, last] = new WallClock(place).range(this.minYear, this.maxYear);
    return [partsOf(first).year, partsOf(last).year];
  }
}

/** Picks a date that the user knows, such as a birthday, without a calendar. */
export class DatePicker extends WheelPicker {
  static override readonly defaultStyles = styles;
  static readonly minYearProperty = share(this, DatePickerFlyout.minYearProperty);
  static readonly maxYearProperty = share(this, DatePickerFlyout.maxYearProperty);
  static readonly dayVisibleProperty = share(this, DatePickerFlyout.dayVisibleProperty);
  static readonly monthVisibleProperty = share(this, DatePickerFlyout.monthVisibleProperty);
  static readonly yearVisibleProperty = share(this, DatePickerFlyout.yearVisibleProperty);
  static readonly dayFormatProperty = share(this, DatePickerFlyout.dayFormatProperty);
  static readonly monthFormatProperty = share(this, DatePickerFlyout.monthFormatProperty);
  static readonly yearFormatProperty = share(this, DatePickerFlyout.yearFormatProperty);
  static readonly selectedDateProperty = property(this, 'selectedDate', dateType, {
    changed: (picker, newDate, oldDate) => picker.#onSelected({ oldDate, newDate }),
  });
  static readonly dateProperty = property(this, 'date', dateType, { changed: (picker) => picker.#onDateChanged() });
  static readonly selectedDateChangedEvent = event<DateChangedEventArgs>(this, 'selectedDateChanged');
  static readonly dateChangedEvent = event<DateChangedEventArgs>(this, 'dateChanged');

  /** Null until one is picked. */
  declare selectedDate: Date | null;
  /** Another name for `selectedDate`. */
  declare date: Date | null;
  declare readonly selectedDateChanged: TypedEvent<this, DateChangedEventArgs>;
  declare readonly dateChanged: TypedEvent<this, DateChangedEventArgs>;
  declare minYear: Date | null;
  declare maxYear: Date | null;
  declare dayVisible: boolean;
  declare monthVisible: boolean;
  declare yearVisible: boolean;
  declare dayFormat: string;
  declare monthFormat: string;
  declare yearFormat: string;

  protected readonly flyout = new DatePickerFlyout();
  protected readonly fields = dateFields;

  constructor(init?: Init<DatePicker>) {
    super();
    this.flyout.datePicked.add((_, { newDate }) => this.setCurrentValue(DatePicker.selectedDateProperty, newDate));
    this.initialize(init);
  }

  protected get pickedValue(): Day | null {
    return this.selectedDate && new WallClock(this).dayOf(this.selectedDate);
  }

  protected arrangeFields(shown: readonly ShownField[]): void {
    arrangeDate(this, 'FlyoutButtonContentGrid', shown);
  }

  protected override visualStates(): readonly string[] {
    return [this.isEnabled ? 'Normal' : 'Disabled', this.selectedDate === null ? 'HasNoDate' : 'HasDate'];
  }

  #onDateChanged(): void {
    if (this.date !== this.selectedDate) this.setCurrentValue(DatePicker.selectedDateProperty, this.date);
  }

  #onSelected(args: DateChangedEventArgs): void {
    this.flyout.date = this.selectedDate;
    if (this.date !== this.selectedDate) this.setCurrentValue(DatePicker.dateProperty, this.selectedDate);
    this.refreshIfShown();
    this.raiseEvent(DatePicker.dateChangedEvent, args);
    this.raiseEvent(DatePicker.selectedDateChangedEvent, args);
  }
}
