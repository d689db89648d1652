import type { Property } from './property.ts';

/** Where a value came from. A higher one hides a lower one, and all hide an inherited value. */
export const Precedence = {
  created: 0,
  theme: 1,
  defaultStyle: 2,
  style: 3,
  template: 4,
  local: 5,
  state: 6,
  animation: 7,
  /** Forced by the class, as `IsEnabled` is under a disabled parent. */
  coerced: 8,
} as const;
export type Precedence = (typeof Precedence)[keyof typeof Precedence];

export const unset = Symbol('unset');

/**
 * An object's values as a flat run of (property, precedence, value), which ends at the first undefined property. The
 * entries of a property stand in falling precedence, so the first is the effective one. Objects hold few values: a
 * scan beats a map in time and size.
 */
export type ValueStore = unknown[];

/** A store grows by this much, so that most objects make only one. */
const growth = 4 * 3;

export const emptyStore: ValueStore = [undefined];

/** The index of the property's highest entry at or below `ceiling`, or -1. */
export function findEntry(store: ValueStore, property: Property, ceiling: number = Precedence.coerced): number {
  for (let at = 0; store[at] !== undefined; at += 3) {
    if (store[at] === property && (store[at + 1] as number) <= ceiling) return at;
  }
  return -1;
}

/** Sets one entry, or removes it for `unset`. `at` is what `findEntry` gives for that precedence. Returns the store to keep. */
export function writeEntry(
  store: ValueStore,
  at: number,
  property: Property,
  precedence: Precedence,
  value: unknown,
): ValueStore {
  const exists = at >= 0 && store[at + 1] === precedence;
  // Moving entries makes a copy, since a walk of the old store may be under way.
  if (value === unset) return exists ? store.toSpliced(at, 3) : store;
  if (at >= 0 && !exists) return store.toSpliced(at, 0, property, precedence, value);
  if (at < 0) {
    for (at = 0; store[at] !== undefined;) at += 3;
    if (at + 3 >= store.length) store = grown(store, at);
  }
  store[at] = property;
  store[at + 1] = precedence;
  store[at + 2] = value;
  return store;
}

function grown(store: ValueStore, used: number): ValueStore {
  const larger: ValueStore = new Array(used + growth + 1);
  for (let at = 0; at < used; at++) larger[at] = store[at];
  return larger;
}
