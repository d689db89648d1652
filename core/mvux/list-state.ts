import type { ReadonlySignal } from '@preact/signals-core';
import { bindable } from '../binding/bindable.ts';
import { type EditableSource, editableSource, withValueAt } from './editable-source.ts';
import { sourceOf } from './feed.ts';
import type { FeedBase } from './feed-base.ts';
import { type Items, ListFeed, type ListOptions } from './list-feed.ts';
import { type Loader, loaderSource } from './loading-source.ts';
import type { FeedSource } from './message.ts';
import { constantSource } from './operators.ts';
import { initialValue } from './state.ts';

/** A list feed that can be changed. Each change makes a new array. */
export class ListState<T> extends ListFeed<T> {
  readonly #source: EditableSource<Items<T>>;

  /** @internal */
  constructor(from: FeedSource<Items<T>>, options?: ListOptions<T>) {
    const source = editableSource(from);
    super(source, options);
    this.#source = source;
    this[bindable].write = (path, value) => this.update((items) => withValueAt(items, path, value) as Items<T>);
  }

  static value<T>(initial: readonly T[] | (() => readonly T[]), options?: ListOptions<T>): ListState<T> {
    return new ListState(constantSource(initialValue(initial)), options);
  }

  static empty<T>(options?: ListOptions<T>): ListState<T> {
    return ListState.value<T>([], options);
  }

  /** Each answer of the loader replaces the edits made before it. */
  static override async<T>(loader: Loader<Items<T>>, options?: ListOptions<T>): ListState<T> {
    return new ListState(loaderSource(loader), options);
  }

  /** An editable copy, which takes each new value of the original and does not write back. */
  static override from<T>(
    other: FeedBase<Items<T>> | ReadonlySignal<Items<T>>,
    options?: ListOptions<T>,
  ): ListState<T> {
    return new ListState(sourceOf(other), options);
  }

  set(items: Items<T>): void {
    this.#source.set(items);
  }

  /** Before the first data has come, `change` waits for it. So do the methods below. */
  update(change: (items: readonly T[]) => Items<T>): void {
    this.#source.update((items) => change(items ?? []));
  }

  add(item: T): void {
    this.update((items) => [...items, item]);
  }

  insert(index: number, item: T): void {
    this.update((items) => [...items.slice(0, index), item, ...items.slice(index)]);
  }

  /** Removes the item with this one's key. */
  remove(item: T): void {
    this.removeAll(this.#hasKeyOf(item));
  }

  removeAll(test: (item: T) => boolean): void {
    this.update((items) => items.filter((item) => !test(item)));
  }

  /** Puts the item in place of the one with its key. */
  replace(item: T): void {
    this.updateAll(this.#hasKeyOf(item), () => item);
  }

  updateAll(test: (item: T) => boolean, change: (item: T) => T): void {
    this.update((items) => items.map((item) => (test(item) ? change(item) : item)));
  }

  #hasKeyOf(item: T): (other: T) => boolean {
    const key = this.keyOf(item);
    return (other) => Object.is(this.keyOf(other), key);
  }
}
