import { computed, type ReadonlySignal } from '@preact/signals-core';

/** A feed's state on its three independent axes: data, progress and error. */
export interface FeedMessage<T> {
  /** 'undefined' until data arrives; 'none' for null, undefined or an empty array; otherwise 'value'. */
  readonly data: 'undefined' | 'none' | 'value';
  /** The last data. It stays during a refresh and after an error. */
  readonly value: T | undefined;
  readonly progress: boolean;
  /** The last request's failure. It stays until another request ends. */
  readonly error: Error | undefined;
}

/** What a feed is made of. Reading `message` starts the work. */
export interface FeedSource<T> {
  readonly message: ReadonlySignal<FeedMessage<T>>;
  refresh(): void;
  /** Ends this source's own work, and not that of the sources that it reads. */
  dispose?(): void;
}

export const noData: FeedMessage<never> = { data: 'undefined', value: undefined, progress: false, error: undefined };

export function messageWith<T>(value: T): FeedMessage<T> {
  const none = value == null || (Array.isArray(value) && value.length === 0);
  return { data: none ? 'none' : 'value', value, progress: false, error: undefined };
}

export function sameData(one: FeedMessage<unknown>, other: FeedMessage<unknown>): boolean {
  return one.data === other.data && Object.is(one.value, other.value);
}

/** A computed message that keeps its identity while nothing in it changes, so nothing downstream runs. */
export function computedMessage<T>(
  compute: (previous: FeedMessage<T>) => FeedMessage<T>,
): ReadonlySignal<FeedMessage<T>> {
  let last: FeedMessage<T> = noData;
  return computed(() => {
    const next = compute(last);
    if (!sameData(next, last) || next.progress !== last.progress || next.error !== last.error) last = next;
    return last;
  });
}
