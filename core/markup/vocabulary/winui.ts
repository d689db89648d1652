/**
 * What WinUI 3, Uno and the Uno Toolkit let markup name. It tells a feature that Skaml lacks from a typo.
 *
 * An entry of the tables is `Type… < Base… = Member…`, and goes on over indented lines. `A{B,C}` stands for `AB AC`.
 * `Type!` is abstract, and `$Name` is a set of members that is no type. The member `_` is content, and `*` is any.
 * The tables are model-written from the public API references, so they may lack a rare member.
 */
import { controlTypes } from './control-types.ts';
import { frameworkTypes } from './framework-types.ts';
import { namesOf } from './name-patterns.ts';

interface Entry {
  readonly bases: readonly string[];
  readonly members: ReadonlySet<string>;
  readonly isAbstract: boolean;
}

/** The types that one entry of the tables gives the same bases and members. An abstract one's name ends in `!`. */
interface Family {
  readonly names: readonly string[];
  readonly bases: readonly string[];
  readonly members: readonly string[];
}

export function winUIFamilies(): Family[] {
  return (frameworkTypes + controlTypes)
    .trim()
    .split(/\n(?=\S)/)
    .map((line) => {
      const [head, members] = line.split('=');
      const [names, bases] = head.split('<');
      return { names: namesOf(names), bases: namesOf(bases), members: namesOf(members) };
    });
}

function readTables(): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const { names, bases, members } of winUIFamilies()) {
    const shared = { bases, members: new Set(members) };
    for (const name of names) entries.set(name.replace('!', ''), { ...shared, isAbstract: name.endsWith('!') });
  }
  return entries;
}

let table: Map<string, Entry> | undefined;

function entryOf(type: string): Entry | undefined {
  return (table ??= readTables()).get(type);
}

export function isWinUI(type: string, member?: string): boolean {
  const entry = entryOf(type);
  if (!entry || member === undefined) return entry !== undefined;
  return entry.members.has(member) || entry.members.has('*') || entry.bases.some((base) => isWinUI(base, member));
}

export function isAbstractInWinUI(type: string): boolean {
  return entryOf(type)?.isAbstract ?? false;
}
