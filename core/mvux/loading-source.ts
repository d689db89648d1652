import { batch, computed, type Signal, signal, untracked } from '@preact/signals-core';
import { asError } from '../thrown.ts';
import { computedMessage, type FeedMessage, type FeedSource, messageWith, noData } from './message.ts';
import { constantSource } from './operators.ts';

/** One value, now or later, or a stream of them. */
export type Answer<T> = T | PromiseLike<T> | AsyncIterable<T>;

/** Only a function can be asked again by a refresh, or told to stop. */
export type Loader<T> = ((signal: AbortSignal) => Answer<T>) | PromiseLike<T> | AsyncIterable<T>;

export function loaderSource<T>(loader: Loader<T>): FeedSource<T> {
  if (typeof loader === 'function')
    return loadingSource(constantSource(true), (_, signal) => loader(signal)) as FeedSource<T>;
  // A promise that fails before anything reads the feed is still the feed's to report.
  if (loader instanceof Promise) loader.catch(() => {});
  return { ...(loadingSource(constantSource(true), () => loader) as FeedSource<T>), refresh() {} };
}

/**
 * Makes one request for each settled value of `input`, and for each refresh. Requests start from a computed signal,
 * so nothing loads until the feed is read, and a feed that nobody watches holds no subscription to its input.
 */
export function loadingSource<T, R>(
  input: FeedSource<T>,
  load: (value: NonNullable<T>, signal: AbortSignal) => Answer<R>,
): FeedSource<R | undefined> {
  const refreshes = signal(0);
  const disposed = signal(false);
  let controller: AbortController | undefined;
  let outcome: Signal<FeedMessage<R | undefined>> = signal(noData);

  const begin = (from: FeedMessage<T>): void => {
    controller?.abort();
    const previous = outcome.value;
    if (from.progress) outcome = signal({ ...previous, progress: true });
    else if (from.error) outcome = signal({ ...previous, progress: false, error: from.error });
    else if (from.data !== 'value') outcome = signal(from.data === 'none' ? messageWith(undefined) : noData);
    else {
      outcome = signal({ ...previous, progress: true });
      controller = new AbortController();
      void receive((signal) => load(from.value as NonNullable<T>, signal), controller.signal, outcome);
    }
  };

  const request = computed(() => {
    if (disposed.value) return outcome;
    void refreshes.value;
    const from = input.message.value;
    untracked(() => begin(from));
    return outcome;
  });
  const message = computedMessage(() => request.value.value);

  return {
    message,
    refresh: () =>
      batch(() => {
        if (disposed.peek()) return;
        input.refresh();
        refreshes.value = refreshes.peek() + 1;
      }),
    dispose: () =>
      batch(() => {
        const last = outcome.peek();
        const error = last.data === 'undefined' ? new DOMException('The feed was disposed.', 'AbortError') : undefined;
        outcome.value = { ...last, progress: false, error: last.error ?? error };
        disposed.value = true;
        controller?.abort();
      }),
  };
}

async function receive<T>(
  load: (signal: AbortSignal) => Answer<T>,
  signal: AbortSignal,
  outcome: Signal<FeedMessage<T | undefined>>,
): Promise<void> {
  // Published apart from the `try` blocks, so that a failing observer is not mistaken for a failing request.
  let last: FeedMessage<T | undefined> | undefined;
  const publish = (message: FeedMessage<T | undefined>): void => {
    last = message;
    queueMicrotask(() => {
      if (!signal.aborted) outcome.value = message;
    });
  };
  try {
    const answer = await load(signal);
    if (!isAsyncIterable<T>(answer)) return publish(messageWith(answer as T));
    const iterator = answer[Symbol.asyncIterator]();
    // Ends a stream that is waiting for its next value, which leaving a `for await` could not.
    const close = (): void => void Promise.allSettled([iterator.return?.()]);
    if (signal.aborted) return close();
    signal.addEventListener('abort', close, { once: true });
    for (let step = await iterator.next(); !step.done && !signal.aborted; step = await iterator.next()) {
      publish(messageWith(step.value));
    }
    if (!last) publish(messageWith(undefined));
  } catch (thrown) {
    publish({ ...(last ?? outcome.peek()), progress: false, error: asError(thrown) });
  }
}

function isAsyncIterable<T>(value: unknown): value is AsyncIterable<T> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}
