// The types with which generated files let TypeScript follow markup. They mirror how a binding path is read.
import type { ReadonlySignal } from '@preact/signals-core';
import type { Bindable } from '../../core/binding/bindable.ts';

/** TypeScript's `any`, for what only the running app knows. */
export type Unchecked = ReturnType<typeof JSON.parse>;

type Unwrapped<T> = unknown extends T
  ? Unchecked
  : T extends ReadonlySignal<infer Value>
    ? Unwrapped<Value>
    : T extends Bindable
      ? T extends PromiseLike<infer Value>
        ? Unwrapped<Value>
        : Unchecked
      : NonNullable<T>;

type Spelled<T, Keys extends keyof T = keyof T> = { [Key in Keys as Key | Capitalize<Key & string>]-?: T[Key] };
type Counted<T> = T extends { length: number } | { size: number } ? { Count: number } : unknown;
type Valued<T> = T extends ReadonlySignal<infer Value> ? { Value: Value } : unknown;

type Members<T> = 0 extends 1 & Unwrapped<T> ? Unchecked : Spelled<Unwrapped<T>> & Counted<Unwrapped<T>> & Valued<T>;

type HandlerOf<T, Event> = Event extends keyof T
  ? T[Event] extends { remove(handler: infer Handler): void }
    ? Handler
    : unknown
  : unknown;

/** A class does not match a public member, even an optional one, whose name it keeps private. */
type IsFree<Base, Key extends PropertyKey> = Key extends keyof Base
  ? false
  : Base extends object & Partial<Record<Key, unknown>>
    ? true
    : false;

/** The `x:Name`s that become fields: those that the base class does not have. */
export type Fields<Named, Base> = { [Key in keyof Named as IsFree<Base, Key> extends true ? Key : never]: Named[Key] };

export interface MarkupChecks {
  /** A value of a type. */
  of<T>(): T;
  members<T>(owner: T): Members<T>;
  value<T>(holder: T): Unwrapped<T>;
  unchecked(...values: unknown[]): Unchecked;
  handles<T, Event extends string>(handler: HandlerOf<T, Event>): void;
}
