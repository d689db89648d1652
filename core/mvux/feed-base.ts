import { effect, untracked } from '@preact/signals-core';
import { type Bindable, bindable } from '../binding/bindable.ts';
import { asError } from '../thrown.ts';
import { type FeedMessage, type FeedSource, noData, sameData } from './message.ts';

/** The key of a feed's source, which the package does not export. */
export const source = Symbol('source');

/** What feeds, states and their list forms share. Reading one in a binding or an effect follows it. */
export abstract class FeedBase<T> implements Bindable, PromiseLike<T> {
  readonly [source]: FeedSource<T>;
  readonly #stops = new Set<() => void>();

  constructor(from: FeedSource<T>) {
    this[source] = from;
  }

  abstract readonly [bindable]: Bindable[typeof bindable];

  /** The first read starts the loading. */
  get message(): FeedMessage<T> {
    return this[source].message.value;
  }

  get value(): T | undefined {
    return this.message.value;
  }

  get progress(): boolean {
    return this.message.progress;
  }

  get error(): Error | undefined {
    return this.message.error;
  }

  /** Asks again, here and in the feeds that this one is made from. It resolves when that has ended, well or badly. */
  async refresh(): Promise<void> {
    this[source].refresh();
    await this.#settled();
  }

  /** Awaiting a feed waits out any request in progress, and gives its value or throws its error. */
  then<Fulfilled = T, Rejected = never>(
    onValue?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onError?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this.#settled()
      .then(({ value, error }) => (error ? Promise.reject(error) : (value as T)))
      .then(onValue, onError);
  }

  /**
   * Calls `action` with the present data and each new one, None included, until the returned function is called. The
   * signal aborts when newer data comes.
   */
  forEach(
    action: (value: T, signal: AbortSignal) => unknown,
    onError: (error: Error) => void = console.error,
  ): () => void {
    let seen: FeedMessage<T> = noData;
    let controller: AbortController | undefined;
    const run = async (value: T): Promise<void> => {
      controller?.abort();
      const { signal } = (controller = new AbortController());
      try {
        await action(value, signal);
      } catch (thrown) {
        const error = asError(thrown);
        if (!signal.aborted || error.name !== 'AbortError') onError(error);
      }
    };
    const stopEffect = effect(() => {
      const { message } = this;
      if (message.data === 'undefined' || sameData(message, seen)) return;
      seen = message;
      untracked(() => void run(message.value as T));
    });
    return this.own(() => {
      stopEffect();
      controller?.abort();
    });
  }

  /** Aborts this feed's request or stream and ends its `forEach` calls. The feeds that it is made from go on. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    this[source].dispose?.();
  }

  /** @internal Has `stop` called on disposal, or sooner through the returned function. */
  protected own(stop: () => void): () => void {
    const release = (): void => {
      this.#stops.delete(release);
      stop();
    };
    this.#stops.add(release);
    return release;
  }

  async #settled(): Promise<FeedMessage<T>> {
    let stop = (): void => {};
    try {
      return await new Promise((resolve) => {
        stop = effect(() => {
          const { message } = this;
          if (!message.progress && (message.data !== 'undefined' || message.error)) resolve(message);
        });
      });
    } finally {
      stop();
    }
  }
}

/** For a feed that reads another, and must not dispose it. */
export function borrowed<T>(feed: FeedBase<T>): FeedSource<T> {
  return { message: feed[source].message, refresh: () => feed[source].refresh() };
}
