import type { ReadonlySignal } from '@preact/signals-core';
import { type Bindable, bindable } from '../binding/bindable.ts';
import { type EditableSource, editableSource, withValueAt } from './editable-source.ts';
import { Feed, sourceOf } from './feed.ts';
import type { FeedBase } from './feed-base.ts';
import { type Loader, loaderSource } from './loading-source.ts';
import { constantSource } from './operators.ts';

/** A feed that code and two-way bindings can change. Its value is replaced, never mutated. */
export class State<T> extends Feed<T> {
  readonly #source: EditableSource<T>;

  override readonly [bindable]: Bindable[typeof bindable] = {
    read: () => this.readForBinding(),
    write: (path, value) => {
      if (path.length === 0) this.set(value as T);
      else this.update((current) => withValueAt(current, path, value) as T);
    },
  };

  /** @internal */
  constructor(source: EditableSource<T>) {
    super(source);
    this.#source = source;
  }

  /** Starts with a value, or with what a function returns. */
  static value<T>(initial: T | (() => T)): State<T> {
    return new State(editableSource(constantSource(initialValue(initial))));
  }

  /** Starts as None. */
  static empty<T>(): State<T | undefined> {
    return State.value<T | undefined>(undefined);
  }

  /** Each answer of the loader replaces the edits made before it. */
  static override async<T>(loader: Loader<T>): State<T> {
    return new State(editableSource(loaderSource(loader)));
  }

  /** An editable copy, which takes each new value of the original and does not write back. */
  static override from<T>(other: ReadonlySignal<T> | FeedBase<T>): State<T> {
    return new State(editableSource(sourceOf(other)));
  }

  set(value: T): void {
    this.#source.set(value);
  }

  /** Before the first data has come, `change` waits for it. */
  update(change: (current: T) => T): void {
    this.#source.update(change);
  }
}

export function initialValue<T>(initial: T | (() => T)): T {
  return typeof initial === 'function' ? (initial as () => T)() : initial;
}
