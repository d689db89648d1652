// Days of the Gregorian calendar as whole numbers, so that no time zone or clock change can upset a sum.
import { LruCache } from '../../renderer/lru-cache.ts';
import { ValueError, type ValueType } from '../../core/properties/value-type.ts';
import { systemRegion, type Region } from '../../core/tree/host.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

/** Days since 1 January 1970. */
export type Day = number;

export const dayLength = 86_400_000;

/** Dates that were written without a zone. They mean the same day everywhere, and hold it as UTC. */
const zoneless = new WeakSet<Date>();

/** A `Date`, its milliseconds, or ISO text. */
export const dateType: ValueType<Date | null> = {
  name: 'DateTimeOffset?',
  initial: null,
  convert(value) {
    if (value == null || value === '') return null;
    const text =
      typeof value === 'string'
        ? /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:[\d:.]+)(Z|[+-]\d\d:\d\d)?)?$/.exec(value.trim())
        : null;
    const written = text && new Date(`${text[1]}T${text[2] ?? '12:00'}${text[3] ?? 'Z'}`);
    const date = written ?? (typeof value === 'number' ? new Date(value) : value);
    const isReal = !text || new Date(text[1]).getUTCDate() === Number(text[1].slice(8));
    if (!(date instanceof Date && isReal && Math.abs(date.getUTCFullYear() - 5000) < 5000)) {
      throw new ValueError(value, 'a date such as 2025-06-18');
    }
    if (text && !text[3]) zoneless.add(date);
    return date;
  },
  equals: (a, b) => a?.getTime() === b?.getTime(),
};

/** The month counts from 0. It and the day may overflow. */
export function dayFrom(year: number, month: number, dayOfMonth = 1): Day {
  return new Date(0).setUTCFullYear(year, month, dayOfMonth) / dayLength;
}

export function partsOf(day: Day): { year: number; month: number; dayOfMonth: number; weekday: number } {
  const date = new Date(day * dayLength);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth(),
    dayOfMonth: date.getUTCDate(),
    weekday: date.getUTCDay(),
  };
}

/** A day that the other month lacks becomes its last. */
export function addMonths(day: Day, months: number): Day {
  const { year, month, dayOfMonth } = partsOf(day);
  return Math.min(dayFrom(year, month + months, dayOfMonth), dayFrom(year, month + months + 1, 0));
}

const formats = new LruCache<string, Intl.DateTimeFormat>(200);

/** A Gregorian format, in UTC unless the options name a zone. They are dear to make, so the latest are kept. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  return (
    formats.get(key) ??
    formats.add(key, new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options }))
  );
}

/** Turns dates into days and back, by the time zone of an element's window. */
export class WallClock {
  readonly #region: Region;

  constructor(element: UIElement) {
    this.#region = element.surface?.host.region ?? systemRegion();
  }

  get today(): Day {
    return this.dayOf(this.#region.currentDate());
  }

  /** Milliseconds since midnight. */
  get timeNow(): number {
    return this.#read(this.#region.currentDate()) - this.today * dayLength;
  }

  dayOf(date: Date): Day {
    return Math.floor(this.#read(date) / dayLength);
  }

  /** At the same time of day as `like`, or else at noon, which is on that day in most other zones too. */
  dateOn(day: Day, like: Date | null = null): Date {
    const wall = day * dayLength + (like ? this.#read(like) - this.dayOf(like) * dayLength : dayLength / 2);
    const date = new Date(wall - this.#offsetAt(wall - this.#offsetAt(wall)));
    // A clock change may have skipped that time.
    return like && this.dayOf(date) !== day ? this.dateOn(day) : date;
  }

  /** From the day of `min` to that of `max`. One that is not given lies a hundred years from today. */
  range(min: Date | null, max: Date | null): [Day, Day] {
    const { year } = partsOf(this.today);
    const first = min ? this.dayOf(min) : dayFrom(year - 100, 0);
    return [first, Math.max(first, max ? this.dayOf(max) : dayFrom(year + 100, 11, 31))];
  }

  #read(date: Date): number {
    return date.getTime() + (zoneless.has(date) ? 0 : this.#offsetAt(date.getTime()));
  }

  #offsetAt(time: number): number {
    const text = dateFormat('en-US', { timeZone: this.#region.timeZone, timeZoneName: 'longOffset' }).format(time);
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
    return (sign === '+' ? 1000 : -1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
  }
}
