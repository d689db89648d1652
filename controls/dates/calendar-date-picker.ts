import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, share } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import type { Button } from '../buttons/button.ts';
import { writePart } from '../content/template-parts.ts';
import type { Popup } from '../overlays/popup.ts';
import { HeaderedField, labelField, refreshing } from '../values/headered-field.ts';
import { localeOf } from '../values/number-text.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { ControlText } from '../content/control-text.ts';
import type { CalendarViewDisplayMode } from './calendar-page.ts';
import { CalendarView, type CalendarViewDayItemChangingEventArgs, type DayOfWeek } from './calendar-view.ts';
import { dateType, WallClock } from './civil-day.ts';
import { dayFormatType, formatDay } from './day-format.ts';
import { opensPicker } from './wheel-picker.ts';
import styles from './calendar-date-picker.xaml';

export interface DateChangedEventArgs {
  readonly oldDate: Date | null;
  readonly newDate: Date | null;
}

/** Shows a date, and opens a calendar to pick another from. */
export class CalendarDatePicker extends HeaderedField {
  static override readonly defaultStyles = styles;
  static readonly minDateProperty = share(this, CalendarView.minDateProperty);
  static readonly maxDateProperty = share(this, CalendarView.maxDateProperty);
  static readonly displayModeProperty = share(this, CalendarView.displayModeProperty);
  static readonly firstDayOfWeekProperty = share(this, CalendarView.firstDayOfWeekProperty);
  static readonly dayOfWeekFormatProperty = share(this, CalendarView.dayOfWeekFormatProperty);
  static readonly isTodayHighlightedProperty = share(this, CalendarView.isTodayHighlightedProperty);
  static readonly isOutOfScopeEnabledProperty = share(this, CalendarView.isOutOfScopeEnabledProperty);
  static readonly dateProperty = property(this, 'date', dateType, {
    changed: (picker, newDate, oldDate) => picker.#onDateChanged({ oldDate, newDate }),
  });
  static readonly dateFormatProperty = property(this, 'dateFormat', dayFormatType, {
    ...refreshing,
    default: 'shortdate',
  });
  static readonly placeholderTextProperty = property(this, 'placeholderText', string, refreshing);
  static readonly isCalendarOpenProperty = property(this, 'isCalendarOpen', boolean, {
    changed: (picker) => picker.#showCalendar(),
  });
  static readonly calendarViewStyleProperty = property(this, 'calendarViewStyle', styleType, { reference: true });
  static readonly dateChangedEvent = event<DateChangedEventArgs>(this, 'dateChanged');
  static readonly calendarViewDayItemChangingEvent = event<CalendarViewDayItemChangingEventArgs>(
    this,
    'calendarViewDayItemChanging',
  );
  static readonly openedEvent = event(this, 'opened');
  static readonly closedEvent = event(this, 'closed');

  /** Picking another day keeps its time of day. */
  declare date: Date | null;
  declare dateFormat: string;
  /** It starts as the words "Pick a date". */
  declare placeholderText: string;
  declare isCalendarOpen: boolean;
  declare calendarViewStyle: Style | null;
  declare readonly dateChanged: TypedEvent<this, DateChangedEventArgs>;
  declare readonly calendarViewDayItemChanging: TypedEvent<this, CalendarViewDayItemChangingEventArgs>;
  declare readonly opened: TypedEvent<this>;
  declare readonly closed: TypedEvent<this>;
  declare minDate: Date | null;
  declare maxDate: Date | null;
  declare displayMode: CalendarViewDisplayMode;
  declare firstDayOfWeek: DayOfWeek | null;
  declare dayOfWeekFormat: string | null;
  declare isTodayHighlighted: boolean;
  declare isOutOfScopeEnabled: boolean;

  constructor(init?: Init<CalendarDatePicker>) {
    super();
    this.assignValue(CalendarDatePicker.placeholderTextProperty, new ControlText('PickDate'), Precedence.defaultStyle);
    this.initialize(init);
  }

  protected get inputPart(): Button | null {
    return this.getTemplateChild<Button>('FlyoutButton');
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    const [popup, calendar] = [
      this.getTemplateChild<Popup>('Popup'),
      this.getTemplateChild<CalendarView>('CalendarView'),
    ];
    this.inputPart?.click.add(() => this.#setOpen(true));
    popup?.opened.add(() => {
      calendar?.focus();
      this.raiseEvent(CalendarDatePicker.openedEvent, undefined);
    });
    popup?.closed.add(() => {
      this.#setOpen(false);
      this.raiseEvent(CalendarDatePicker.closedEvent, undefined);
    });
    calendar?.calendarViewDayItemChanging.add((_, args) =>
      this.raiseEvent(CalendarDatePicker.calendarViewDayItemChangingEvent, args),
    );
    calendar?.dayPressed.add((_, pressed) => {
      const clock = new WallClock(this);
      this.#setOpen(false);
      this.setCurrentValue(CalendarDatePicker.dateProperty, clock.dateOn(clock.dayOf(pressed), this.date));
    });
    this.#showCalendar();
  }

  protected override visualStates(): readonly string[] {
    return [this.isEnabled ? 'Normal' : 'Disabled', this.date || !this.isEnabled ? 'Selected' : 'Unselected'];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    if (!enabled) this.#setOpen(false);
    super.onIsEnabledChanged(enabled);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (!opensPicker(args) || this.isCalendarOpen) return;
    args.handled = true;
    this.#setOpen(true);
  }

  protected refresh(): void {
    const text = this.date
      ? formatDay(new WallClock(this).dayOf(this.date), localeOf(this), this.dateFormat)
      : this.placeholderText;
    writePart(this, 'DateText', text);
    labelField(this, this.inputPart, text);
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isCalendarOpen) this.setCurrentValue(CalendarDatePicker.isCalendarOpenProperty, isOpen);
  }

  #showCalendar(): void {
    const [popup, calendar] = [
      this.getTemplateChild<Popup>('Popup'),
      this.getTemplateChild<CalendarView>('CalendarView'),
    ];
    if (!popup) return;
    if (calendar && this.isCalendarOpen) {
      calendar.displayMode = this.displayMode;
      calendar.selectedDates.replaceRange(0, calendar.selectedDates.length, this.date ? [this.date] : []);
      calendar.setDisplayDate(this.date ?? this.surface?.host.region.currentDate() ?? new Date());
    }
    popup.placementTarget = this.inputPart;
    popup.isOpen = this.isCalendarOpen;
  }

  #onDateChanged(args: DateChangedEventArgs): void {
    this.refreshIfShown();
    this.raiseEvent(CalendarDatePicker.dateChangedEvent, args);
  }
}
