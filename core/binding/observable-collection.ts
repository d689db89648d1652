import { signal, type Signal } from '@preact/signals-core';
import { TypedEvent } from '../properties/event.ts';

/** At `index`, `removed` items left and then `added` items came. */
export interface CollectionChange<T = unknown> {
  readonly index: number;
  readonly removed: number;
  readonly added: number;
  readonly oldItems: readonly T[];
  /** Set on both halves of a `move`: first the removal, then the insertion. */
  readonly moving?: boolean;
}

/** A list that has more to load. List controls call it as its end comes into view. */
export interface IncrementalSource {
  readonly hasMoreItems: boolean;
  loadMoreItemsAsync(count: number): Promise<unknown>;
}

/** A list that reports its changes. A signal effect that reads it runs again when it changes. */
export class ObservableCollection<T> implements Iterable<T> {
  readonly collectionChanged = new TypedEvent<ObservableCollection<T>, CollectionChange<T>>();
  /** @internal */
  protected items: T[];
  #version: Signal<number> | null = null;

  constructor(items: Iterable<T> = []) {
    this.items = [...items];
  }

  get length(): number {
    return this.#read().length;
  }

  /** WinUI's name for `length`. */
  get count(): number {
    return this.length;
  }

  at(index: number): T | undefined {
    return this.#read().at(index);
  }

  indexOf(item: T): number {
    return this.#read().indexOf(item);
  }

  includes(item: T): boolean {
    return this.#read().includes(item);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#read()[Symbol.iterator]();
  }

  add(item: T): void {
    this.replaceRange(this.items.length, 0, [item]);
  }

  addRange(items: Iterable<T>): void {
    this.replaceRange(this.items.length, 0, [...items]);
  }

  insert(index: number, item: T): void {
    this.replaceRange(index, 0, [item]);
  }

  set(index: number, item: T): void {
    this.replaceRange(index, 1, [item]);
  }

  removeAt(index: number): T {
    return this.replaceRange(index, 1, [])[0];
  }

  /** False when the item is not there. */
  remove(item: T): boolean {
    const index = this.items.indexOf(item);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  move(from: number, to: number): void {
    this.#checkRange(to, 1);
    if (from !== to) this.#change(to, 0, this.#change(from, 1, [], true), true);
  }

  splice(index: number, count: number, ...items: T[]): T[] {
    return this.replaceRange(index, Math.min(count, this.items.length - index), items);
  }

  clear(): void {
    this.replaceRange(0, this.items.length, []);
  }

  /** Replaces `count` items at `index` in one change, and returns them. */
  replaceRange(index: number, count: number, items: readonly T[]): T[] {
    return this.#change(index, count, items, false);
  }

  /** @internal Runs after the items have changed and before any handler. */
  protected onChanged(_change: CollectionChange<T>): void {}

  #change(index: number, count: number, items: readonly T[], moving: boolean): T[] {
    this.#checkRange(index, count);
    if (count === 0 && items.length === 0) return [];
    let oldItems: T[];
    if (items.length === 1 && index === this.items.length) {
      this.items.push(items[0]);
      oldItems = [];
    } else if (items.length < 1000) oldItems = this.items.splice(index, count, ...items);
    else {
      // Spreading a long list into splice would overflow the stack.
      oldItems = this.items.slice(index, index + count);
      this.items = this.items.slice(0, index).concat(items, this.items.slice(index + count));
    }
    const change = { index, removed: count, added: items.length, oldItems };
    if (moving) Object.assign(change, { moving });
    this.onChanged(change);
    this.collectionChanged.raise(this, change);
    if (this.#version) this.#version.value = this.#version.peek() + 1;
    return oldItems;
  }

  #checkRange(index: number, count: number): void {
    if (Number.isInteger(index) && index >= 0 && count >= 0 && index + count <= this.items.length) return;
    throw new RangeError(`Index ${index} is outside a collection of ${this.items.length} items.`);
  }

  #read(): readonly T[] {
    void (this.#version ??= signal(0)).value;
    return this.items;
  }
}
