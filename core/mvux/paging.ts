import { signal } from '@preact/signals-core';
import { asError } from '../thrown.ts';
import { loadingSource } from './loading-source.ts';
import { computedMessage, type FeedSource, messageWith } from './message.ts';

export interface PageRequest<Cursor = unknown> {
  /** Counts pages from 0. */
  readonly index: number;
  /** How many items have been loaded. */
  readonly offset: number;
  /** How many items to ask for. It is the same for every page. */
  readonly size: number;
  /** The `next` of the page before. */
  readonly cursor: Cursor | undefined;
}

/** A list ends with an empty array, or with a page that has no `next`. */
export type PageResult<T, Cursor = unknown> =
  readonly T[] | { readonly items: readonly T[]; readonly next?: Cursor | null };

export interface Paging {
  readonly hasMore: boolean;
  readonly isLoadingMore: boolean;
  loadMore(): Promise<void>;
}

/** The pages of one query. A refresh or a new query aborts it and makes another. */
class Pages<T, Cursor> {
  readonly state = signal({
    items: [] as readonly T[],
    hasMore: true,
    loading: false,
    error: undefined as Error | undefined,
  });
  readonly #load: (request: PageRequest<Cursor>) => PageResult<T, Cursor> | PromiseLike<PageResult<T, Cursor>>;
  readonly #signal: AbortSignal;
  #request: PageRequest<Cursor>;
  #pending: Promise<void> | undefined;

  constructor(
    load: (request: PageRequest<Cursor>) => PageResult<T, Cursor> | PromiseLike<PageResult<T, Cursor>>,
    size: number,
    signal: AbortSignal,
  ) {
    this.#load = load;
    this.#signal = signal;
    this.#request = { index: 0, offset: 0, size, cursor: undefined };
  }

  /** Reads on past empty pages that have a `next`, since no row of theirs would come into view to ask for more. */
  async readPage(): Promise<void> {
    for (;;) {
      const page = (await this.#load(this.#request)) ?? [];
      this.#signal.throwIfAborted();
      const { items: added, next } = 'items' in page ? page : { items: page, next: undefined };
      const hasMore = 'items' in page ? next != null : added.length > 0;
      if (next != null && next === this.#request.cursor && added.length === 0) {
        throw new Error(`The page at ${String(next)} is empty and names itself as the next.`);
      }
      const items = this.state.peek().items.concat(added);
      this.#request = {
        ...this.#request,
        index: this.#request.index + 1,
        offset: items.length,
        cursor: next ?? undefined,
      };
      if (added.length > 0 || !hasMore)
        return void (this.state.value = { items, hasMore, loading: false, error: undefined });
    }
  }

  loadMore(): Promise<void> {
    if (this.state.peek().loading) return this.#pending ?? Promise.resolve();
    if (this.#signal.aborted || !this.state.peek().hasMore) return Promise.resolve();
    this.state.value = { ...this.state.peek(), loading: true };
    return (this.#pending = this.readPage().catch((thrown) => {
      this.state.value = {
        ...this.state.peek(),
        loading: false,
        error: this.#signal.aborted ? undefined : asError(thrown),
      };
    }));
  }
}

/** Loads the first page for each value of `input`, and the others on demand. */
export function pagedSource<Query, T, Cursor>(
  input: FeedSource<Query>,
  load: (
    query: NonNullable<Query>,
    request: PageRequest<Cursor>,
    signal: AbortSignal,
  ) => PageResult<T, Cursor> | PromiseLike<PageResult<T, Cursor>>,
  size = 20,
): { source: FeedSource<readonly T[] | undefined>; paging: Paging } {
  if (!Number.isInteger(size) || size < 1)
    throw new RangeError(`pageSize is ${size}, and must be a whole number above 0.`);
  const disposed = signal(false);
  const queries = loadingSource(input, async (query, signal) => {
    const pages = new Pages<T, Cursor>((request) => load(query, request, signal), size, signal);
    await pages.readPage();
    return pages;
  });
  const currentPages = (): Pages<T, Cursor> | undefined => {
    const { value, progress, error } = queries.message.value;
    return progress || error || disposed.value ? undefined : value;
  };
  const message = computedMessage<readonly T[] | undefined>(() => {
    const { data, value: pages, progress, error } = queries.message.value;
    if (!pages) return { data, value: undefined, progress, error };
    const state = pages.state.value;
    return { ...messageWith(state.items), progress, error: error ?? state.error };
  });
  const dispose = (): void => {
    queries.dispose?.();
    disposed.value = true;
  };
  return {
    source: { message, refresh: queries.refresh, dispose },
    paging: {
      get hasMore() {
        return currentPages()?.state.value.hasMore ?? false;
      },
      get isLoadingMore() {
        return currentPages()?.state.value.loading ?? false;
      },
      loadMore: async () => currentPages()?.loadMore(),
    },
  };
}
