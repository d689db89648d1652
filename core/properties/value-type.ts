import type { CompileScope } from '../markup/compile-scope.ts';

/** What a property holds, and how XAML text and bound values become that. */
export interface ValueType<T> {
  /** As the reference shows it. */
  readonly name: string;
  /** The default of a property that names none. */
  readonly initial: T;
  /** Takes a value of the type, its XAML text, or a near type. Throws a `ValueError` for anything else. */
  convert(value: unknown): T;
  /** @internal For text that needs the markup around it, as the name of a type does. Runs once for each place. */
  fromMarkup?(text: string, scope: CompileScope): T;
  /** For values that are records. Others compare by identity. */
  equals?(a: T, b: T): boolean;
  /** The names of an enumeration. */
  readonly values?: readonly string[];
}

export type Class<T = object> = abstract new (...args: never[]) => T;

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'A function';
  return typeof value === 'object' && value ? `A value of type ${typeNameOf(value)}` : String(value);
}

export function typeNameOf(value: unknown): string {
  return (Object.getPrototypeOf(Object(value))?.constructor as Class | undefined)?.name || 'Object';
}

export class ValueError extends TypeError {
  constructor(value: unknown, expected: string, hint = '') {
    super(`${describeValue(value)} is not ${expected}.${hint}`);
  }
}
