import { batch, signal, untracked } from '@preact/signals-core';
import { isRecord } from '../services/json.ts';
import { asError } from '../thrown.ts';
import { computedMessage, type FeedMessage, type FeedSource, messageWith, noData, sameData } from './message.ts';

export interface EditableSource<T> extends FeedSource<T> {
  set(value: T): void;
  update(change: (current: T) => T): void;
}

/**
 * Lays edits over a source until it brings new data. Edits made before its first data are applied to that data when
 * it comes, so that none is lost to a slow load.
 */
export function editableSource<T>(source: FeedSource<T>): EditableSource<T> {
  const edits = signal(0);
  let seen: FeedMessage<T> = noData;
  let current: FeedMessage<T> = noData;
  let early: ((current: T) => T)[] = [];

  const adopt = (from: FeedMessage<T>): FeedMessage<T> => {
    const changes = early;
    early = [];
    try {
      return messageWith(changes.reduce((value, change) => change(value), from.value as T));
    } catch (thrown) {
      return { ...messageWith(from.value as T), error: asError(thrown) };
    }
  };

  const message = computedMessage<T>(() => {
    void edits.value;
    const from = source.message.value;
    const answered = from !== seen && (!sameData(from, seen) || (!from.progress && !from.error));
    if (answered && from.data !== 'undefined') current = untracked(() => adopt(from));
    seen = from;
    return { ...current, progress: from.progress, error: from.error ?? current.error };
  });

  const edit = (change: (current: T) => T, needsCurrent: boolean): void =>
    batch(() => {
      const { data, value } = message.peek();
      if (data !== 'undefined' || !needsCurrent) current = messageWith(untracked(() => change(value as T)));
      if (seen.data === 'undefined') early.push(change);
      edits.value = edits.peek() + 1;
    });

  return {
    message,
    refresh: () => source.refresh(),
    dispose: () => source.dispose?.(),
    set: (value) => edit(() => value, false),
    update: (change) => edit(change, true),
  };
}

/** A copy of `target` with `value` at `path`. What is off the path is shared, and nothing is mutated. */
export function withValueAt(target: unknown, path: readonly (string | number)[], value: unknown): unknown {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  if (typeof target !== 'object' || target === null) {
    throw new TypeError(`"${step}" cannot be set, because the state holds ${String(target)} there.`);
  }
  const name = String(step);
  const inherited = !Object.hasOwn(target, name) && (name in target || !isRecord(target));
  if (inherited || (Array.isArray(target) && name === 'length')) {
    throw new TypeError(`"${step}" cannot be set, because it is not a field of the state's value.`);
  }
  const before: unknown = Reflect.get(target, name);
  const after = withValueAt(before, rest, value);
  if (Object.is(before, after)) return target;
  const copy = Array.isArray(target)
    ? [...target]
    : Object.assign(Object.create(Object.getPrototypeOf(target)), target);
  return Object.assign(copy, { [name]: after });
}
