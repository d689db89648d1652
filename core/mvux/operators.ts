import { computed, type ReadonlySignal } from '@preact/signals-core';
import { asError } from '../thrown.ts';
import { computedMessage, type FeedMessage, type FeedSource, messageWith, noData } from './message.ts';

export function constantSource<T>(value: T): FeedSource<T> {
  return signalSource(computed(() => value));
}

export function signalSource<T>(value: ReadonlySignal<T>): FeedSource<T> {
  return { message: computed(() => messageWith(value.value)), refresh() {} };
}

/** `project` runs for each new value and when a signal that it reads changes. None passes through as undefined. */
export function selectSource<T, R>(
  source: FeedSource<T>,
  project: (value: NonNullable<T>) => R,
): FeedSource<R | undefined> {
  const input = computedMessage<T>(() => ({ ...source.message.value, progress: false, error: undefined }));
  const output = computedMessage<R | undefined>((previous) => {
    const { data, value } = input.value;
    if (data === 'undefined') return noData;
    try {
      return messageWith(data === 'none' ? undefined : project(value as NonNullable<T>));
    } catch (thrown) {
      return { ...previous, error: asError(thrown) };
    }
  });
  return {
    message: computedMessage(() => {
      const { progress, error } = source.message.value;
      return { ...output.value, progress, error: error ?? output.value.error };
    }),
    refresh: () => source.refresh(),
  };
}

/** Has a value when every source has one. It is in progress while any is, and has the first error. */
export function combineSources(sources: readonly FeedSource<unknown>[]): FeedSource<unknown[] | undefined> {
  const dataOf = (
    messages: FeedMessage<unknown>[],
    previous: unknown[] | undefined,
  ): FeedMessage<unknown[] | undefined> => {
    if (messages.some(({ data }) => data === 'undefined')) return noData;
    if (messages.some(({ data }) => data === 'none')) return messageWith(undefined);
    const unchanged = previous && messages.every(({ value }, index) => Object.is(value, previous[index]));
    return messageWith(unchanged ? previous : messages.map(({ value }) => value));
  };
  return {
    message: computedMessage((previous) => {
      const messages = sources.map((source) => source.message.value);
      return {
        ...dataOf(messages, previous.value),
        progress: messages.some(({ progress }) => progress),
        error: messages.find(({ error }) => error)?.error,
      };
    }),
    refresh: () => sources.forEach((source) => source.refresh()),
  };
}
