import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, share } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { headerText, writePart } from '../content/template-parts.ts';
import { FlyoutBase } from '../overlays/flyout-base.ts';
import type { LightDismissOverlayMode } from '../overlays/popup-layer.ts';
import { FieldPress } from '../values/field-press.ts';
import { HeaderedField, refreshing } from '../values/headered-field.ts';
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
  static readonly isGroupLabelVisibleProperty = share(this, CalendarView.isGroupLabelVisibleProperty);
  static readonly lightDismissOverlayModeProperty = share(this, FlyoutBase.lightDismissOverlayModeProperty);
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
  declare isGroupLabelVisible: boolean;
  /** `On` dims the page while the calendar is open. */
  declare lightDismissOverlayMode: LightDismissOverlayMode;

  readonly #press = new FieldPress(this, () => this.#setOpen(true));

  constructor(init?: Init<CalendarDatePicker>) {
    super();
    this.takeFocusByDefault();
    this.assignValue(CalendarDatePicker.placeholderTextProperty, new ControlText('PickDate'), Precedence.defaultStyle);
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    const name = [headerText(this), this.#text].filter(Boolean).join(', ');
    const expanded = this.isCalendarOpen;
    return { role: 'button', name, hasPopup: 'dialog', expanded, leaf: true, invoke: () => this.#setOpen(!expanded) };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#showCalendar();
  }

  protected get inputPart(): null {
    return null;
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    const [flyout, calendar] = [this.#flyout, this.getTemplateChild<CalendarView>('CalendarView')];
    flyout?.opened.add(() => {
      calendar?.focus();
      this.raiseEvent(CalendarDatePicker.openedEvent, undefined);
    });
    flyout?.closed.add(() => {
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
    return [this.#press.commonState, this.date ? 'Selected' : 'Unselected'];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    if (!enabled) this.#setOpen(false);
    super.onIsEnabledChanged(enabled);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.originalSource !== this || !(opensPicker(args) || args.key === 'Enter' || args.key === 'Space')) return;
    args.handled = true;
    this.#setOpen(true);
  }

  protected refresh(): void {
    writePart(this, 'DateText', this.#text);
  }

  get #text(): string {
    if (!this.date) return this.placeholderText;
    return formatDay(new WallClock(this).dayOf(this.date), localeOf(this), this.dateFormat);
  }

  get #flyout(): FlyoutBase | null {
    const root = this.getTemplateChild('Root');
    return root && FlyoutBase.getAttachedFlyout(root);
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isCalendarOpen) this.setCurrentValue(CalendarDatePicker.isCalendarOpenProperty, isOpen);
  }

  #showCalendar(): void {
    const [flyout, calendar] = [this.#flyout, this.getTemplateChild<CalendarView>('CalendarView')];
    const target = this.getTemplateChild('Background') ?? this;
    if (!flyout || flyout.isOpen === this.isCalendarOpen) return;
    if (!this.isCalendarOpen) return flyout.hide();
    if (!target.surface) return;
    if (calendar) {
      calendar.displayMode = this.displayMode;
      calendar.selectedDates.replaceRange(0, calendar.selectedDates.length, this.date ? [this.date] : []);
      calendar.setDisplayDate(this.date ?? target.surface.host.region.currentDate());
    }
    flyout.lightDismissOverlayMode = this.lightDismissOverlayMode;
    flyout.showAt(target);
  }

  #onDateChanged(args: DateChangedEventArgs): void {
    this.refreshIfShown();
    this.raiseEvent(CalendarDatePicker.dateChangedEvent, args);
  }
}
