import { clamp } from '../../renderer/geometry.ts';
import { playEntrance } from '../../core/animation/tween.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { CollectionChange } from '../../core/binding/observable-collection.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import type { FocusState } from '../../core/input/input-element.ts';
import { boolean, enumeration, nullable, numberType, type ValueOf } from '../../core/properties/basic-types.ts';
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
import { arrowStep } from '../values/input-steps.ts';
import { localeOf } from '../values/number-text.ts';
import { controlText } from '../content/control-text.ts';
import { calendarMode, CalendarPage, spansDay, type CalendarViewDisplayMode, type DaySpan } from './calendar-page.ts';
import { CalendarViewBase } from './calendar-view-base.ts';
import { CalendarViewDayItem, CalendarViewItem } from './calendar-view-item.ts';
import { dateType, WallClock, type Day } from './civil-day.ts';
import { dayFormatType, firstWeekdayOf, formatDay, weekdayLabel } from './day-format.ts';
import { CalendarPanel } from './row-panel.ts';
import styles from './calendar-view.xaml';

const selectionModeType = enumeration('CalendarViewSelectionMode', ['None', 'Single', 'Multiple']);
const weekdays = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;
const weekdayType = enumeration('DayOfWeek', weekdays);
const weekCount = numberType('Int32', 'a whole number from 2 to 8', (n) => Number.isInteger(n) && n >= 2 && n <= 8);
const modes = calendarMode.values as CalendarViewDisplayMode[];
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
const within = ({ first, last }: DaySpan, day: Day): Day => clamp(day, first, last);

/** Weeks of days to scroll through and pick from. Its title leads up to the months of a year and the years of a decade. */
export class CalendarView extends CalendarViewBase {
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
  static readonly isGroupLabelVisibleProperty = property(this, 'isGroupLabelVisible', boolean, showing);
  static readonly numberOfWeeksInViewProperty = property(this, 'numberOfWeeksInView', weekCount, {
    ...showing,
    default: 6,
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
  /** Names the month over its first day, and the year over its first month. */
  declare isGroupLabelVisible: boolean;
  /** From 2 to 8. */
  declare numberOfWeeksInView: number;
  declare calendarViewDayItemStyle: Style | null;
  declare readonly selectedDatesChanged: TypedEvent<this, CalendarViewSelectedDatesChangedEventArgs>;
  /** An item has been given a day to show. */
  declare readonly calendarViewDayItemChanging: TypedEvent<this, CalendarViewDayItemChangingEventArgs>;

  /** @internal The user has pressed a day that can be selected, whether or not it was. */
  readonly dayPressed = new TypedEvent<CalendarView, Date>();
  /** A date to open at, until it is shown. */
  #wanted: Date | null = null;
  /** The day that the keyboard is on, which is always in view. */
  #cursor: Day | null = null;
  /** What is in view, once it has been shown. */
  #shown: { readonly page: CalendarPage; readonly panel: CalendarPanel; readonly scope: DaySpan } | null = null;
  #items: readonly CalendarViewItem[] = [];

  constructor(init?: Init<CalendarView>) {
    super();
    this.initialize(init);
  }

  /** Scrolls to a date. */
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
    super.onApplyTemplate();
    const onClick = (name: string, action: () => void): unknown =>
      this.getTemplateChild<ButtonBase>(name)?.click.add(action);
    onClick('HeaderButton', () => this.#zoom(1));
    onClick('PreviousButton', () => this.#turn(-1));
    onClick('NextButton', () => this.#turn(1));
    for (const mode of modes) this.#panelOf(mode)?.moved.add(() => this.refresh());
    this.#shown = null;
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
    if (!this.#shown) return;
    const { key, modifiers, originalSource } = args;
    const [{ page }, cursor] = [this.#shown, this.#cursor!];
    const step = arrowStep(this, key);
    const isVertical = key === 'Up' || key === 'Down';
    if (isVertical && modifiers.control) this.#zoom(step);
    else if (key === 'PageUp' || key === 'PageDown') this.#goTo(page.stepPages(cursor, key === 'PageUp' ? -1 : 1));
    else if (!(originalSource instanceof CalendarViewItem)) return;
    else if (step) this.#goTo(page.stepCells(cursor, isVertical ? -step * page.columns : step));
    else if (key === 'Home' || key === 'End') this.#goTo(page.scopeOf(cursor)[key === 'Home' ? 'first' : 'last']);
    else return;
    args.handled = true;
  }

  private refresh(): void {
    this.updateVisualStates();
    const panel = this.#panelOf(this.displayMode);
    if (!this.surface || !panel) return;
    const [clock, locale] = [new WallClock(this), localeOf(this)];
    const firstWeekday = this.firstDayOfWeek ? weekdays.indexOf(this.firstDayOfWeek) : firstWeekdayOf(locale);
    const page = new CalendarPage(this.displayMode, firstWeekday, this.numberOfWeeksInView);
    const allowed = this.#allowedDays;
    const hadFocus = this.#items.some((item) => item.focusState !== 'Unfocused');
    const first = this.#wanted ?? (this.#cursor === null ? this.selectedDates.all[0] : null);
    const cursor = within(allowed, first ? clock.dayOf(first) : (this.#cursor ?? clock.today));
    panel.limits = page.limitsFor(allowed);
    if (this.#wanted || !this.#shown?.page.equals(page)) panel.jumpTo(page.topFor(cursor));
    else if (!panel.isMoving) panel.jumpTo(panel.position);
    if (this.#shown && this.#shown.panel !== panel) {
      this.#shown.panel.jumpTo(this.#shown.panel.destination);
      playEntrance(panel, {});
    }
    const top = Math.round(panel.position);
    const scope = page.scopeOf(within(allowed, page.middleAt(top)));
    const view = page.viewAt(top);
    this.#wanted = null;
    this.#cursor = spansDay(view, cursor) ? cursor : within(allowed, within(view, within(scope, cursor)));
    this.#shown = { page, panel, scope };
    this.#showItems(clock, locale, allowed);
    this.#showHeader(locale);
    if (hadFocus) this.focus();
  }

  get #allowedDays(): DaySpan {
    const [first, last] = new WallClock(this).range(this.minDate, this.maxDate);
    return { first, last };
  }

  #panelOf(mode: CalendarViewDisplayMode): CalendarPanel | null {
    const part = this.getTemplateChild(`${mode}ViewPanel`);
    return part instanceof CalendarPanel ? part : null;
  }

  #showItems(clock: WallClock, locale: string, allowed: DaySpan): void {
    const { page, panel, scope } = this.#shown!;
    const { today } = clock;
    const selects = page.mode === 'Month' && this.selectionMode !== 'None';
    const selected = new Set(this.selectedDates.all.map((date) => clock.dayOf(date)));
    this.#items = panel.cellsFor(page.columns, page.rows, () => {
      const item = page.mode === 'Month' ? new CalendarViewDayItem() : new CalendarViewItem();
      item.click.add(() => this.#press(item));
      return item;
    });
    this.#items.forEach((item, at) => {
      const span = page.cellAt(Math.floor(panel.position), at);
      const isNew = item.cell?.first !== span.first;
      item.show({
        ...span,
        ...page.wordsOf(span.first, locale),
        ...(!this.isGroupLabelVisible && { groupLabel: '' }),
        isToday: this.isTodayHighlighted && spansDay(span, today),
        isInScope: !this.isOutOfScopeEnabled || spansDay(scope, span.first),
        isSelected: selects ? selected.has(span.first) : undefined,
      });
      item.isEnabled = span.last >= allowed.first && span.first <= allowed.last;
      item.isTabStop = spansDay(span, this.#cursor!);
      if (item instanceof CalendarViewDayItem) this.#prepareDay(item, isNew ? clock.dateOn(span.first) : null);
    });
  }

  #prepareDay(item: CalendarViewDayItem, newDate: Date | null): void {
    if (item.style !== this.calendarViewDayItemStyle) item.style = this.calendarViewDayItemStyle;
    if (!newDate) return;
    item.isBlackout = false;
    item.setDensityColors(null);
    item.setValue(CalendarViewDayItem.dateProperty, newDate);
    this.raiseEvent(CalendarView.calendarViewDayItemChangingEvent, { item });
  }

  #showHeader(locale: string): void {
    const { page, panel, scope } = this.#shown!;
    for (let at = 0; page.mode === 'Month' && at < page.columns; at++) {
      const [{ first }, format] = [page.cellAt(0, at), this.dayOfWeekFormat];
      writePart(this, `WeekDay${at + 1}`, format ? formatDay(first, locale, format) : weekdayLabel(first, locale));
    }
    this.getTemplateChild('HeaderButton')?.setValue(ButtonBase.contentProperty, page.titleOf(scope, locale));
    for (const [name, isUsable] of Object.entries({
      HeaderButton: page.mode !== 'Decade',
      PreviousButton: panel.destination > panel.limits[0],
      NextButton: panel.destination < panel.limits[1],
    }))
      this.getTemplateChild(name)?.setValue(Control.isEnabledProperty, isUsable);
  }

  /** Moves the keyboard's day. The view follows at once, so that the next key finds it there. */
  #goTo(day: Day): void {
    const { page, panel, scope } = this.#shown!;
    const cursor = (this.#cursor = within(this.#allowedDays, day));
    const row = page.rowOf(cursor);
    const leavesScope = page.showsWholeScope && !spansDay(scope, cursor);
    panel.jumpTo(leavesScope ? page.topFor(cursor) : clamp(panel.destination, row - page.rows + 1, row));
    this.refresh();
  }

  #turn(pages: number): void {
    if (!this.#shown) return;
    const { page, panel } = this.#shown;
    const from = page.showsWholeScope ? page.middleAt(panel.destination) : page.viewAt(panel.destination).first;
    panel.scrollTo(page.topFor(page.stepPages(from, pages)));
  }

  #zoom(levels: number): void {
    if (levels > 0 && this.#shown) this.#cursor = within(this.#shown.scope, this.#cursor!);
    const mode = modes[clamp(modes.indexOf(this.displayMode) + levels, 0, modes.length - 1)];
    this.setCurrentValue(CalendarView.displayModeProperty, mode);
  }

  #press(item: CalendarViewItem): void {
    const cell = item.cell!;
    if (!spansDay(cell, this.#cursor!)) this.#cursor = cell.first;
    if (!(item instanceof CalendarViewDayItem)) return this.#zoom(-1);
    if (item.isBlackout || this.selectionMode === 'None') return this.refresh();
    const { selectedDates } = this;
    const [clock, date] = [new WallClock(this), item.date!];
    const index = selectedDates.all.findIndex((each) => clock.dayOf(each) === cell.first);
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
