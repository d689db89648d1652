import {
  boolean,
  displayText,
  enumeration,
  nullable,
  positive,
  timeSpan,
  type ValueOf,
} from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { event } from '../properties/event-declaration.ts';
import type { TypedEvent } from '../properties/event.ts';
import { property } from '../properties/property.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';

/** Milliseconds, or one of two words. */
export type Duration = number | 'Automatic' | 'Forever';
/** A number of runs, or a length of time in milliseconds. */
export type RepeatBehavior = { readonly count: number } | { readonly duration: number } | 'Forever';

const fillBehavior = enumeration('FillBehavior', ['HoldEnd', 'Stop']);
export type FillBehavior = ValueOf<typeof fillBehavior>;

export const duration: ValueType<Duration> = {
  name: 'Duration',
  initial: 'Automatic',
  convert(value) {
    const word = displayText(value).trim().toLowerCase();
    if (word === 'automatic' || word === 'forever') return word === 'forever' ? 'Forever' : 'Automatic';
    const length = timeSpan.convert(value);
    if (length < 0) throw new ValueError(value, 'a duration of 0 or more');
    return length;
  },
};

const repeatBehavior: ValueType<RepeatBehavior> = {
  name: 'RepeatBehavior',
  initial: { count: 1 },
  convert(value) {
    if (typeof value === 'object' && value && ('count' in value || 'duration' in value)) return value as RepeatBehavior;
    const word = displayText(value).trim().toLowerCase();
    if (word === 'forever') return 'Forever';
    if (/^\d*\.?\d+x$/.test(word)) return { count: parseFloat(word) };
    if (word.includes(':')) return { duration: timeSpan.convert(word) };
    throw new ValueError(value, 'Forever, a count such as 3x, or a time span');
  },
};

/** A stretch of time within its parent's. */
export abstract class Timeline extends DependencyObject {
  static readonly beginTimeProperty = property(this, 'beginTime', nullable(timeSpan), { default: 0 });
  static readonly durationProperty = property(this, 'duration', duration);
  static readonly autoReverseProperty = property(this, 'autoReverse', boolean);
  static readonly repeatBehaviorProperty = property(this, 'repeatBehavior', repeatBehavior);
  static readonly fillBehaviorProperty = property(this, 'fillBehavior', fillBehavior);
  static readonly speedRatioProperty = property(this, 'speedRatio', positive, { default: 1 });
  static readonly completedEvent = event(this, 'completed');

  /** Null never begins. */
  declare beginTime: number | null;
  /** Of one run forwards. */
  declare duration: Duration;
  declare autoReverse: boolean;
  declare repeatBehavior: RepeatBehavior;
  /** Whether the last value stays once it has ended. */
  declare fillBehavior: FillBehavior;
  declare speedRatio: number;
  declare readonly completed: TypedEvent<this>;

  /** @internal Of one run forwards, in its own time. */
  get simpleDuration(): number {
    const { duration: length } = this;
    return length === 'Automatic' ? this.naturalDuration : length === 'Forever' ? Infinity : length;
  }

  /** @internal In its parent's time. */
  get endTime(): number {
    return this.beginTime === null ? 0 : this.beginTime + this.#activeDuration / this.speedRatio;
  }

  /** @internal Its own time at a time of its parent's. Null while it has no effect. */
  timeAt(parentTime: number): number | null {
    const { beginTime, simpleDuration: simple, autoReverse } = this;
    if (beginTime === null || parentTime < beginTime) return null;
    const ended = parentTime >= this.endTime;
    if (ended && this.fillBehavior === 'Stop') return null;
    if (simple === 0) return 0;
    const elapsed = ended ? this.#activeDuration : (parentTime - beginTime) * this.speedRatio;
    const cycle = autoReverse ? 2 * simple : simple;
    const within = ended && elapsed > 0 ? elapsed % cycle || cycle : elapsed % cycle;
    return within > simple ? cycle - within : within;
  }

  /** @internal */
  protected abstract get naturalDuration(): number;

  get #activeDuration(): number {
    const repeat = this.repeatBehavior;
    const cycle = this.simpleDuration * (this.autoReverse ? 2 : 1);
    if (repeat === 'Forever') return cycle === 0 ? 0 : Infinity;
    return 'count' in repeat ? repeat.count && cycle * repeat.count : repeat.duration;
  }
}
