import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { type Bindable, bindable } from '../binding/bindable.ts';
import { type IncrementalSource, ObservableCollection } from '../binding/observable-collection.ts';
import { sourceOf } from './feed.ts';
import { FeedBase, source } from './feed-base.ts';
import { applyDifferences, defaultKey, type KeyOf, reuseUnchanged } from './keyed-diff.ts';
import { type Loader, loaderSource, loadingSource } from './loading-source.ts';
import { computedMessage, type FeedSource, messageWith } from './message.ts';
import { constantSource, selectSource } from './operators.ts';
import { type PageResult, pagedSource, type PageRequest, type Paging } from './paging.ts';
import { State } from './state.ts';

/** Null counts as an empty list. */
export type Items<T> = readonly T[] | null | undefined;

export interface ListOptions<T> {
  /** What makes an item the same one after a reload. The default is its `id` or `key`, or else the item itself. */
  readonly key?: KeyOf<T>;
}

export interface PagedListOptions<T> extends ListOptions<T> {
  /** The default is 20. */
  readonly pageSize?: number;
}

/** The rows of a list feed, as a list control sees them. */
class FeedCollection<T> extends ObservableCollection<T> implements IncrementalSource {
  readonly #feed: ListFeed<T>;

  constructor(feed: ListFeed<T>) {
    super();
    this.#feed = feed;
  }

  /** False after a failed page, or a list would ask again without end. */
  get hasMoreItems(): boolean {
    return this.#feed.hasMore && !this.#feed.error;
  }

  async loadMoreItemsAsync(): Promise<{ count: number }> {
    const before = this.items.length;
    await this.#feed.loadMore();
    return { count: Math.max(0, this.items.length - before) };
  }
}

/** A feed of a list, which is None when it is empty. Its operators work on items. */
export class ListFeed<T> extends FeedBase<readonly T[]> {
  /** @internal */
  protected readonly keyOf: KeyOf<T>;
  readonly #paging: Paging | undefined;
  readonly #arrived = computed(() => this.message.data !== 'undefined');
  /** Counts the updates that the collection has finished. */
  readonly #updates = signal(0);
  #updating = false;
  #collection: FeedCollection<T> | undefined;

  readonly [bindable]: Bindable[typeof bindable] = {
    read: () => {
      const { collection } = this;
      return this.#arrived.value ? collection : undefined;
    },
  };

  /** @internal */
  constructor(from: FeedSource<Items<T>>, { key = defaultKey }: ListOptions<T> = {}, paging?: Paging) {
    super(listSource(from, key));
    this.keyOf = key;
    this.#paging = paging;
  }

  /** From a promise or an async iterable of whole lists, or a function that gives one. */
  static async<T>(loader: Loader<Items<T>>, options?: ListOptions<T>): ListFeed<T> {
    return new ListFeed(loaderSource(loader), options);
  }

  /** From a feed or a signal whose value is a list. */
  static from<T>(other: FeedBase<Items<T>> | ReadonlySignal<Items<T>>, options?: ListOptions<T>): ListFeed<T> {
    return new ListFeed(sourceOf(other), options);
  }

  /** Loads one page, and the next each time a list control nears its end. */
  static paginated<T, Cursor = unknown>(
    load: (
      page: PageRequest<Cursor>,
      signal: AbortSignal,
    ) => PageResult<T, Cursor> | PromiseLike<PageResult<T, Cursor>>,
    options: PagedListOptions<T> = {},
  ): ListFeed<T> {
    const paged = pagedSource<true, T, Cursor>(
      constantSource(true),
      (_, page, signal) => load(page, signal),
      options.pageSize,
    );
    return new ListFeed(paged.source, options, paged.paging);
  }

  /** Like `paginated`, and starts again from the first page for each value of `query`. */
  static paginatedBy<Query, T, Cursor = unknown>(
    query: FeedBase<Query> | ReadonlySignal<Query>,
    load: (
      query: NonNullable<Query>,
      page: PageRequest<Cursor>,
      signal: AbortSignal,
    ) => PageResult<T, Cursor> | PromiseLike<PageResult<T, Cursor>>,
    options: PagedListOptions<T> = {},
  ): ListFeed<T> {
    const paged = pagedSource(sourceOf(query), load, options.pageSize);
    return new ListFeed(paged.source, options, paged.paging);
  }

  /** What a binding gets: always the same collection, which follows this feed by keyed differences until disposal. */
  get collection(): ObservableCollection<T> & IncrementalSource {
    if (this.#collection) return this.#collection;
    const collection = (this.#collection = new FeedCollection(this));
    const items = computed(() => this.value);
    this.own(effect(() => this.#update(collection, items.value ?? [])));
    return collection;
  }

  get hasMore(): boolean {
    return this.#paging?.hasMore ?? false;
  }

  /** True while a page after the first loads. `progress` stays false, as the rows that are there remain good. */
  get isLoadingMore(): boolean {
    return this.#paging?.isLoadingMore ?? false;
  }

  /** Loads the next page, or tries a failed one again. A failure becomes the feed's error. */
  async loadMore(): Promise<void> {
    await untracked(() => this.#paging?.loadMore());
  }

  select<R>(project: (item: T) => R, options?: ListOptions<R>): ListFeed<R> {
    const projected = selectSource(this[source], (items) => items.map((item) => project(item)));
    return new ListFeed(projected, options, this.#paging);
  }

  selectAsync<R>(load: (item: T, signal: AbortSignal) => R | PromiseLike<R>, options?: ListOptions<R>): ListFeed<R> {
    const loaded = loadingSource(this[source], (items, signal) => Promise.all(items.map((item) => load(item, signal))));
    return new ListFeed<R>(loaded, options, this.#paging);
  }

  where(test: (item: T) => boolean): ListFeed<T> {
    const passing = selectSource(this[source], (items) => items.filter((item) => test(item)));
    return new ListFeed(passing, { key: this.keyOf }, this.#paging);
  }

  /** A state to bind SelectedItem to in both directions. It holds the item by key, and is None while that is absent. */
  selection(): State<T | undefined> {
    const chosen = signal<{ key: unknown } | undefined>(undefined);
    void this.collection;
    // A new message after every update makes the binding select again a row that the control has let go.
    const message = computed(() => {
      void this.#updates.value;
      const choice = chosen.value;
      const items = untracked(() => [...this.collection]);
      return messageWith(choice && items.find((item) => Object.is(this.keyOf(item), choice.key)));
    });
    const set = (item: T | undefined): void => {
      // A control clears its selection when the selected row is replaced, which is not the user's choice.
      if (!this.#updating) chosen.value = item == null ? undefined : { key: this.keyOf(item) };
    };
    return new State({ message, set, update: (change) => set(change(message.peek().value)), refresh() {} });
  }

  #update(collection: FeedCollection<T>, items: readonly T[]): void {
    this.#updating = true;
    try {
      untracked(() => applyDifferences(collection, items, this.keyOf));
    } finally {
      this.#updating = false;
    }
    this.#updates.value = this.#updates.peek() + 1;
  }
}

function listSource<T>(from: FeedSource<Items<T>>, keyOf: KeyOf<T>): FeedSource<readonly T[]> {
  let seen: Items<T>;
  const message = computedMessage<readonly T[]>((previous) => {
    const { data, value, progress, error } = from.message.value;
    if (data === 'undefined') return { data, value: undefined, progress, error };
    if (value != null && !Array.isArray(value)) {
      return {
        ...previous,
        progress,
        error: error ?? new TypeError(`A list feed needs an array, and got ${typeof value}.`),
      };
    }
    const items =
      previous.value && value === seen ? previous.value : reuseUnchanged(previous.value ?? [], value ?? [], keyOf);
    seen = value;
    return { ...messageWith(items), progress, error };
  });
  return { message, refresh: () => from.refresh(), dispose: () => from.dispose?.() };
}
