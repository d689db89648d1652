// How a calendar lays time out in rows: as days, as months or as years.
import { enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { addMonths, dayFrom, partsOf, type Day } from './civil-day.ts';
import { formatDay } from './day-format.ts';

export const calendarMode = enumeration('CalendarViewDisplayMode', ['Month', 'Year', 'Decade']);
export type CalendarViewDisplayMode = ValueOf<typeof calendarMode>;

export interface DaySpan {
  readonly first: Day;
  readonly last: Day;
}

export function spansDay({ first, last }: DaySpan, day: Day): boolean {
  return day >= first && day <= last;
}

const shapes = {
  Month: { columns: 7, months: 1, text: '{day.integer}', name: 'longdate', group: 'month.abbreviated' },
  Year: { columns: 4, months: 12, text: 'month.abbreviated', name: 'month year', group: 'year' },
  Decade: { columns: 4, months: 120, text: 'year', name: 'year', group: null },
} as const;
const weeksOfLongestMonth = 6;
const weekdayOfDayZero = 4;

/** One display mode's cells, numbered through all time. A scope is the month, the year or the decade in the title. */
export class CalendarPage {
  readonly mode: CalendarViewDisplayMode;
  readonly columns: number;
  /** How many are in view. */
  readonly rows: number;
  readonly #firstWeekday: number;

  constructor(mode: CalendarViewDisplayMode, firstWeekday: number, weeks: number) {
    this.mode = mode;
    this.columns = shapes[mode].columns;
    this.rows = mode === 'Month' ? weeks : 4;
    this.#firstWeekday = firstWeekday;
  }

  get showsWholeScope(): boolean {
    return this.mode !== 'Month' || this.rows >= weeksOfLongestMonth;
  }

  equals(other: CalendarPage): boolean {
    return this.mode === other.mode && this.rows === other.rows && this.#firstWeekday === other.#firstWeekday;
  }

  /** The days of the cell that is `cells` on from the start of a row. */
  cellAt(row: number, cells: number): DaySpan {
    const origin = this.mode === 'Month' ? this.#firstWeekday - weekdayOfDayZero : dayFrom(0, 0);
    const first = this.stepCells(origin, row * this.columns + cells);
    return { first, last: this.stepCells(first, 1) - 1 };
  }

  rowOf(day: Day): number {
    const { year, month } = partsOf(day);
    const cell = { Month: day + weekdayOfDayZero - this.#firstWeekday, Year: 12 * year + month, Decade: year };
    return Math.floor(cell[this.mode] / this.columns);
  }

  stepCells(day: Day, cells: number): Day {
    return this.mode === 'Month' ? day + cells : addMonths(day, this.mode === 'Year' ? cells : 12 * cells);
  }

  /** By whole scopes where they fit, and else by the rows in view. */
  stepPages(day: Day, pages: number): Day {
    if (this.showsWholeScope) return addMonths(day, pages * shapes[this.mode].months);
    return this.stepCells(day, pages * this.rows * this.columns);
  }

  scopeOf(day: Day): DaySpan {
    const { year, month } = partsOf(day);
    const first = dayFrom(this.mode === 'Decade' ? year - (year % 10) : year, this.mode === 'Month' ? month : 0);
    return { first, last: addMonths(first, shapes[this.mode].months) - 1 };
  }

  /** The days in view while this row is at the top. */
  viewAt(top: number): DaySpan {
    return { first: this.cellAt(top, 0).first, last: this.cellAt(top + this.rows, -1).last };
  }

  /** A day of the scope that fills most of that view. */
  middleAt(top: number): Day {
    return this.cellAt(top, Math.ceil((this.rows * this.columns) / 2) - 1).first;
  }

  /** The top row that opens the view at a day. */
  topFor(day: Day): number {
    return this.rowOf(this.showsWholeScope ? this.scopeOf(day).first : day);
  }

  /** The first and the last row that may be at the top. */
  limitsFor({ first, last }: DaySpan): [number, number] {
    const bottom = this.showsWholeScope ? this.topFor(last) : this.rowOf(last) - this.rows + 1;
    return [this.topFor(first), Math.max(this.topFor(first), bottom)];
  }

  titleOf({ first, last }: DaySpan, locale: string): string {
    if (this.mode !== 'Decade') return formatDay(first, locale, this.mode === 'Month' ? 'month year' : 'year');
    return [first, last].map((day) => formatDay(day, locale, 'year')).join(' – ');
  }

  /** What a cell shows and is called. Only the first cell of a month or a year has a group label. */
  wordsOf(day: Day, locale: string): { text: string; name: string; groupLabel: string } {
    const { text, name, group } = shapes[this.mode];
    const groupLabel = group && this.scopeOf(day).first === day ? formatDay(day, locale, group) : '';
    return { text: formatDay(day, locale, text), name: formatDay(day, locale, name), groupLabel };
  }
}
