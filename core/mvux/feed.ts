import type { ReadonlySignal } from '@preact/signals-core';
import { type Bindable, bindable } from '../binding/bindable.ts';
import { borrowed, FeedBase, source } from './feed-base.ts';
import { type Answer, type Loader, loaderSource, loadingSource } from './loading-source.ts';
import type { FeedSource } from './message.ts';
import { combineSources, selectSource, signalSource } from './operators.ts';

type ValuesOf<Feeds> = {
  -readonly [Index in keyof Feeds]: Feeds[Index] extends FeedBase<infer T> ? NonNullable<T> : never;
};

/** A value that arrives later, with its progress and its error. */
export class Feed<T> extends FeedBase<T> {
  readonly [bindable]: Bindable[typeof bindable] = { read: () => this.readForBinding() };

  /** From a promise or an async iterable, or a function that gives one. It is called once, however many read. */
  static async<T>(loader: Loader<T>): Feed<T> {
    return new Feed(loaderSource(loader));
  }

  /** Follows a signal, or another kind of feed. */
  static from<T>(other: ReadonlySignal<T> | FeedBase<T>): Feed<T> {
    return new Feed(sourceOf(other));
  }

  /** The values of several feeds as a tuple. It is None while any of them is. */
  static combine<Feeds extends readonly FeedBase<unknown>[]>(...feeds: Feeds): Feed<ValuesOf<Feeds> | undefined> {
    return new Feed(combineSources(feeds.map((feed) => feed[source])) as FeedSource<ValuesOf<Feeds> | undefined>);
  }

  /** `project` is not called for None, and what it throws becomes the error. */
  select<R>(project: (value: NonNullable<T>) => R): Feed<R | undefined> {
    return new Feed(selectSource(this[source], project));
  }

  /** A newer value aborts the request for the last, whose answer is then dropped. */
  selectAsync<R>(load: (value: NonNullable<T>, signal: AbortSignal) => Answer<R>): Feed<R | undefined> {
    return new Feed(loadingSource(this[source], load));
  }

  /** None while the value fails the test. */
  where(test: (value: NonNullable<T>) => boolean): Feed<T | undefined> {
    return this.select((value) => (test(value) ? value : undefined));
  }

  /** @internal To a binding, undefined means that data has not arrived, so None is null. */
  protected readForBinding(): unknown {
    const { data, value } = this.message;
    return data === 'undefined' ? undefined : (value ?? null);
  }
}

export function sourceOf<T>(other: ReadonlySignal<T> | FeedBase<T>): FeedSource<T> {
  return other instanceof FeedBase ? borrowed(other) : signalSource(other);
}
