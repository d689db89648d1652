import { signal } from '@preact/signals-core';
import { AsyncCommand } from '../../core/mvux/async-command.ts';
import type { FeedBase } from '../../core/mvux/feed-base.ts';

/** The `DataContext` of a FeedView's templates. */
export class FeedViewState {
  readonly #feed = signal<FeedBase<unknown> | null>(null);
  readonly #parent = signal<unknown>(null);

  /** Loads the feed again, and is disabled meanwhile. */
  readonly refresh = new AsyncCommand(() => this.data?.refresh(), {
    canExecute: () => this.data !== null && !this.progress,
  });

  /** The feed itself. A path looks through it, so a two-way binding reaches a state. */
  get data(): FeedBase<unknown> | null {
    return this.#feed.value;
  }

  get progress(): boolean {
    return this.data?.progress ?? false;
  }

  get error(): Error | null {
    return this.data?.error ?? null;
  }

  /** The FeedView's own `DataContext`. */
  get parent(): unknown {
    return this.#parent.value;
  }

  /** @internal */
  protected follow(feed: FeedBase<unknown> | null, parent: unknown): void {
    this.#feed.value = feed;
    this.#parent.value = parent;
  }
}
