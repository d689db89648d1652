import { clamp } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { CollectionChange } from '../../core/binding/observable-collection.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import type { FocusState } from '../../core/input/input-element.ts';
import { boolean, enumeration, nullable, type ValueOf } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { event } from '../../core/properties/event-declaration.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { ButtonBase } from '../buttons/button-base.ts';
import { Control } from '../content/control.ts';
import { writePart } from '../content/template-parts.ts';
import { Grid } from '../panels/grid.ts';
import type { Panel } from '../panels/panel.ts';
import { arrowStep, WheelSteps } from '../values/input-steps.ts';
import { localeOf } from '../values/number-text.ts';
import { controlText } from '../content/control-text.ts';
import {
  calendarMode,
  cellsOf,
  pageShapes,
  scopeOf,
  spansDay,
  stepCells,
  titleOf,
  type CalendarViewDisplayMode,
} from './calendar-page.ts';
import { CalendarViewDayItem, CalendarViewItem } from './calendar-view-item.ts';
import { addMonths, dateType, WallClock, type Day } from './civil-day.ts';
import { dayFormatType, firstWeekdayOf, formatDay, weekdayLabel } from './day-format.ts';
import styles from './calendar-view.xaml';

const selectionModeType = enumeration('CalendarViewSelectionMode', ['None', 'Single', 'Multiple']);
const weekdayType = enumeration('DayOfWeek', [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
]);
export type CalendarViewSelectionMode = ValueOf<typeof selectionModeType>;
export type DayOfWeek = ValueOf<typeof weekdayType>;

export interface CalendarViewSelectedDatesChangedEventArgs {
  readonly addedDates: readonly Date[];
  readonly removedDates: readonly Date[];
}

export interface CalendarViewDayItemChangingEventArgs {
  readonly item: CalendarViewDayItem;
}

/** CalendarDatePicker has these properties too, and leaves the showing to its calendar. */
const showing = { changed: (target: DependencyObject) => target instanceof CalendarView && target['refresh']() };
/** More than the height of a cell, so that a swipe is never also a press. */
const swipeLength = 60;

/** A month of days to pick from. Its title leads up to the months of a year and the years of a decade. */
export class CalendarView extends Control {
  static override readonly defaultStyles = styles;
  static readonly displayModeProperty = property(this, 'displayMode', calendarMode, showing);
  static readonly selectionModeProperty = property(this, 'selectionMode', selectionModeType, {
    default: 'Single',
    changed: (view) => view.#trimSelection(),
  });
  static readonly selectedDatesProperty = collectionProperty(this, 'selectedDates', dateType, {
    reference: true,
    itemsChanged: (view, change, dates) => view.#onSelected(change, dates),
  });
  static readonly minDateProperty = property(this, 'minDate', dateType, showing);
  static readonly maxDateProperty = property(this, 'maxDate', dateType, showing);
  static readonly firstDayOfWeekProperty = property(this, 'firstDayOfWeek', nullable(weekdayType), showing);
  static readonly dayOfWeekFormatProperty = property(this, 'dayOfWeekFormat', nullable(dayFormatType), showing);
  static readonly isTodayHighlightedProperty = property(this, 'isTodayHighlighted', boolean, {
    ...showing,
    default: true,
  });
  static readonly isOutOfScopeEnabledProperty = property(this, 'isOutOfScopeEnabled', boolean, {
    ...showing,
    default: true,
  });
  static readonly calendarViewDayItemStyleProperty = property(this, 'calendarViewDayItemStyle', styleType, {
    ...showing,
    reference: true,
  });
  static readonly selectedDatesChangedEvent = event<CalendarViewSelectedDatesChangedEventArgs>(
    this,
    'selectedDatesChanged',
  );
  static readonly calendarViewDayItemChangingEvent = event<CalendarViewDayItemChangingEventArgs>(
    this,
    'calendarViewDayItemChanging',
  );

  declare displayMode: CalendarViewDisplayMode;
  declare selectionMode: CalendarViewSelectionMode;
  declare readonly selectedDates: OwnedCollection<Date>;
  /** Null is a hundred years ago. */
  declare minDate: Date | null;
  /** Null is a hundred years from now. */
  declare maxDate: Date | null;
  /** Null takes that of the `language`. */
  declare firstDayOfWeek: DayOfWeek | null;
  declare dayOfWeekFormat: string | null;
  declare isTodayHighlighted: boolean;
  /** Dims the days of other months. */
  declare isOutOfScopeEnabled: boolean;
  declare calendarViewDayItemStyle: Style | null;
  declare readonly selectedDatesChanged: TypedEvent<this, CalendarViewSelectedDatesChangedEventArgs>;
  /** An item has been given a day to show. */
  declare readonly calendarViewDayItemChanging: TypedEvent<this, CalendarViewDayItemChangingEventArgs>;

  /** The user has pressed a day that can be selected, whether or not it was. */
  readonly dayPressed = new TypedEvent<CalendarView, Date>();
  readonly #wheel = new WheelSteps();
  /** A date to open at, until it is shown. */
  #wanted: Date | null = null;
  /** The day that the keyboard is on, which is always on the page. */
  #cursor: Day | null = null;
  #items: CalendarViewItem[] = [];
  #touchedAt: number | null = null;

  constructor(init?: Init<CalendarView>) {
    super();
    // The items mark their pointer events as handled.
    const always = { handledEventsToo: true };
    this.pointerPressed.add(
      (_, args) => (this.#touchedAt = args.input.device === 'Touch' ? args.input.y : null),
      always,
    );
    this.pointerReleased.add((_, args) => {
      const swept = (this.#touchedAt ?? args.input.y) - args.input.y;
      if (Math.abs(swept) > swipeLength) this.#turn(Math.sign(swept));
    }, always);
    this.initialize(init);
  }

  /** Turns to the page of a date. */
  setDisplayDate(date: Date): void {
    this.#wanted = dateType.convert(date);
    this.refresh();
  }

  /** Puts the focus on the current day. */
  override focus(state?: Exclude<FocusState, 'Unfocused'>): boolean {
    this.applyTemplate();
    return this.#items.find((item) => item.isTabStop)?.focus(state) ?? false;
  }

  override automationPeer(): AutomationPeer {
    return { role: 'group', name: controlText(this, 'Calendar') };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    for (const item of this.#items) item.cell = null;
    this.refresh();
  }

  protected override onApplyTemplate(): void {
    const onClick = (name: string, action: () => void): unknown =>
      this.getTemplateChild<ButtonBase>(name)?.click.add(action);
    onClick('HeaderButton', () => this.#zoom(1));
    onClick('PreviousButton', () => this.#turn(-1));
    onClick('NextButton', () => this.#turn(1));
    this.refresh();
  }

  protected override visualStates(): readonly string[] {
    return [this.isEnabled ? 'Normal' : 'Disabled', this.displayMode];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === Control.languageProperty) this.refresh();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const { key, modifiers, originalSource } = args;
    const [mode, cursor] = [this.displayMode, this.#cursor!];
    const step = arrowStep(this, key);
    const isVertical = key === 'Up' || key === 'Down';
    if (isVertical && modifiers.control) this.#zoom(step);
    else if (key === 'PageUp' || key === 'PageDown') this.#turn(key === 'PageUp' ? -1 : 1);
    else if (!(originalSource instanceof CalendarViewItem)) return;
    else if (step) this.#goTo(stepCells(mode, cursor, isVertical ? -step * pageShapes[mode].columns : step));
    else if (key === 'Home' || key === 'End') this.#goTo(scopeOf(mode, cursor)[key === 'Home' ? 'first' : 'last']);
    else return;
    args.handled = true;
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    args.handled = true;
    const step = this.#wheel.take(args);
    if (step) this.#turn(step);
  }

  private refresh(): void {
    if (!this.surface || this.visualChildren.length === 0) return;
    const [mode, clock, locale] = [this.displayMode, new WallClock(this), localeOf(this)];
    const { today } = clock;
    const [min, max] = clock.range(this.minDate, this.maxDate);
    const selected = this.selectedDates.all.map((date) => clock.dayOf(date));
    const cursor = (this.#cursor = clamp(
      this.#wanted ? clock.dayOf(this.#wanted) : (this.#cursor ?? selected[0] ?? today),
      min,
      max,
    ));
    const scope = scopeOf(mode, cursor);
    const cells = cellsOf(
      mode,
      scope,
      this.firstDayOfWeek ? weekdayType.values!.indexOf(this.firstDayOfWeek) : firstWeekdayOf(locale),
    );
    const hadFocus = this.#items.some((item) => item.focusState !== 'Unfocused');
    this.#wanted = null;
    this.#items = this.#itemsFor(mode);
    this.updateVisualStates();
    this.#items.forEach((item, at) => {
      const span = cells[at];
      const isNew = item.cell?.first !== span.first;
      item.show({
        ...span,
        text: formatDay(span.first, locale, pageShapes[mode].cellFormat),
        name: formatDay(span.first, locale, pageShapes[mode].nameFormat),
        isToday: this.isTodayHighlighted && spansDay(span, today),
        isInScope: !this.isOutOfScopeEnabled || spansDay(scope, span.first),
        isSelected: mode === 'Month' && this.selectionMode !== 'None' ? selected.includes(span.first) : undefined,
      });
      item.isEnabled = span.last >= min && span.first <= max;
      item.isTabStop = spansDay(span, cursor);
      if (item instanceof CalendarViewDayItem) this.#prepareDay(item, isNew ? clock.dateOn(span.first) : null);
    });
    for (let at = 0; mode === 'Month' && at < 7; at++) {
      const { first } = cells[at];
      writePart(
        this,
        `WeekDay${at + 1}`,
        this.dayOfWeekFormat ? formatDay(first, locale, this.dayOfWeekFormat) : weekdayLabel(first, locale),
      );
    }
    this.getTemplateChild('HeaderButton')?.setValue(ButtonBase.contentProperty, titleOf(mode, scope, locale));
    const usable = { HeaderButton: mode !== 'Decade', PreviousButton: scope.first > min, NextButton: scope.last < max };
    for (const [name, isUsable] of Object.entries(usable))
      this.getTemplateChild(name)?.setValue(Control.isEnabledProperty, isUsable);
    if (hadFocus) this.focus();
  }

  #prepareDay(item: CalendarViewDayItem, newDate: Date | null): void {
    if (item.style !== this.calendarViewDayItemStyle) item.style = this.calendarViewDayItemStyle;
    if (!newDate) return;
    item.isBlackout = false;
    item.setValue(CalendarViewDayItem.dateProperty, newDate);
    this.raiseEvent(CalendarView.calendarViewDayItemChangingEvent, { item });
  }

  /** Each mode's items are made when it is first shown. */
  #itemsFor(mode: CalendarViewDisplayMode): CalendarViewItem[] {
    const panel = this.getTemplateChild<Panel>(`${mode}ViewPanel`);
    const { columns, rows } = pageShapes[mode];
    for (let at = panel?.children.length ?? Infinity; at < columns * rows; at++) {
      const item = mode === 'Month' ? new CalendarViewDayItem() : new CalendarViewItem();
      item.setValue(Grid.rowProperty, Math.floor(at / columns));
      item.setValue(Grid.columnProperty, at % columns);
      item.click.add(() => this.#press(item));
      panel!.children.add(item);
    }
    return (panel?.children.all ?? []) as CalendarViewItem[];
  }

  #goTo(day: Day): void {
    this.#cursor = day;
    this.refresh();
  }

  #turn(pages: number): void {
    this.#goTo(addMonths(this.#cursor!, pages * pageShapes[this.displayMode].months));
  }

  #zoom(levels: number): void {
    const modes = calendarMode.values as CalendarViewDisplayMode[];
    this.setCurrentValue(
      CalendarView.displayModeProperty,
      modes[clamp(modes.indexOf(this.displayMode) + levels, 0, 2)],
    );
  }

  #press(item: CalendarViewItem): void {
    if (!spansDay(item.cell!, this.#cursor!)) this.#cursor = item.cell!.first;
    if (!(item instanceof CalendarViewDayItem)) return this.#zoom(-1);
    if (item.isBlackout || this.selectionMode === 'None') return this.refresh();
    const { selectedDates } = this;
    const [clock, date] = [new WallClock(this), item.date!];
    const index = selectedDates.all.findIndex((each) => clock.dayOf(each) === this.#cursor);
    if (index >= 0) selectedDates.replaceRange(index, 1, []);
    else if (this.selectionMode === 'Single') selectedDates.replaceRange(0, selectedDates.length, [date]);
    else selectedDates.add(date);
    this.dayPressed.raise(this, date);
  }

  #trimSelection(): void {
    const kept = { None: 0, Single: 1, Multiple: Infinity }[this.selectionMode];
    const { selectedDates } = this;
    if (selectedDates.length > kept) selectedDates.replaceRange(kept, selectedDates.length - kept, []);
    this.refresh();
  }

  #onSelected({ index, added, oldItems }: CollectionChange<Date>, dates: readonly Date[]): void {
    this.refresh();
    this.raiseEvent(CalendarView.selectedDatesChangedEvent, {
      addedDates: dates.slice(index, index + added),
      removedDates: oldItems,
    });
  }
}
