import { PropertyPath } from '../../core/binding/property-path.ts';
import { notArrived, readPath } from '../../core/binding/path-walk.ts';
import { anything, boolean, string } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { countUpTo } from './index-ranges.ts';
import {
  finderOf,
  indexAfter,
  ItemSource,
  itemsSourceType,
  type ComposedSequence,
  type ItemGroup,
  type ItemsChange,
} from './item-source.ts';

interface Group extends ItemGroup {
  readonly items: ItemSource;
}

const rebuilding = { reference: true, changed: (view: CollectionViewSource) => view['rebuild']() };

function itemIn(groups: readonly Group[], index: number): unknown {
  const group = groups[countUpTo(groups.length, (at) => groups[at].start <= index) - 1];
  return group?.items.at(index - group.start);
}

/** Presents a list of groups as one list of items, to use as an `ItemsSource`. */
export class CollectionViewSource extends DependencyObject implements ComposedSequence {
  static readonly sourceProperty = property(this, 'source', itemsSourceType, {
    reference: true,
    changed: (view, source) => view.#outer.set(source),
  });
  static readonly isSourceGroupedProperty = property(this, 'isSourceGrouped', boolean, rebuilding);
  static readonly itemsPathProperty = property(this, 'itemsPath', string, rebuilding);
  static readonly viewProperty = property(this, 'view', anything, { read: (view) => view });

  declare source: unknown;
  /** Each item of `source` is a group. */
  declare isSourceGrouped: boolean;
  /** The path from a group to its items. Without one, the group is itself a list. */
  declare itemsPath: string;
  /** The same object: binding to either gives the items. */
  declare readonly view: unknown;

  /** @internal */
  groups: readonly Group[] | null = null;
  readonly #outer = new ItemSource((change) => this.#onOuterChanged(change));
  readonly #listeners = new Set<(change: ItemsChange) => void>();

  constructor(init?: Init<CollectionViewSource>) {
    super();
    this.initialize(init);
  }

  get length(): number {
    const last = this.groups?.at(-1);
    return this.groups ? (last ? last.start + last.count : 0) : this.#outer.count;
  }

  at(index: number): unknown {
    return this.groups ? itemIn(this.groups, index) : this.#outer.at(index);
  }

  indexOf(item: unknown): number {
    for (const { items, start } of this.groups ?? [{ items: this.#outer, start: 0 }]) {
      const index = items.indexOf(item);
      if (index >= 0) return start + index;
    }
    return -1;
  }

  /** @internal */
  watch(listener: (change: ItemsChange) => void): () => void {
    this.#outer.watch();
    for (const { items } of this.groups ?? []) items.watch();
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size > 0) return;
      this.#outer.unwatch(this.groups?.keys());
      for (const { items } of this.groups ?? []) items.unwatch();
    };
  }

  private rebuild(): void {
    const [before, removed] = [this.groups, this.length];
    for (const { items } of before ?? []) items.unwatch();
    this.groups = this.isSourceGrouped
      ? this.#counted(Array.from({ length: this.#outer.count }, (_, at) => this.#open(at)))
      : null;
    this.#tell({
      index: 0,
      removed,
      added: this.length,
      oldAt: (index) => (before ? itemIn(before, index) : this.#outer.at(index)),
    });
  }

  #onOuterChanged(change: ItemsChange): void {
    const [before, oldLength] = [this.groups, this.length];
    if (!before) return this.#tell(change);
    const kept = new Map<number, Group>();
    before.forEach((group, at) => {
      const now = indexAfter(change, at);
      if (now >= 0) kept.set(now, group);
      else group.items.unwatch();
    });
    this.groups = this.#counted(Array.from({ length: this.#outer.count }, (_, at) => kept.get(at) ?? this.#open(at)));
    const index = before[change.index]?.start ?? oldLength;
    const removed = (before[change.index + change.removed]?.start ?? oldLength) - index;
    const added = removed + this.length - oldLength;
    const oldAt = (old: number): unknown => itemIn(before, old);
    const find = finderOf(oldAt, (now) => this.at(now), index, added);
    this.#tell({ index, removed, added, oldAt, find });
  }

  #onGroupChanged(items: ItemSource, change: ItemsChange): void {
    const start = this.groups?.find((group) => group.items === items)?.start;
    if (start === undefined) return;
    this.groups = this.#counted(this.groups!);
    const { find, moved } = change;
    this.#tell({
      ...change,
      index: start + change.index,
      moved: moved === undefined ? moved : start + moved,
      oldAt: (old) => change.oldAt(old - start),
      find: find && ((old) => (find(old - start) < 0 ? -1 : start + find(old - start))),
    });
  }

  #open(at: number): Omit<Group, 'start' | 'count'> {
    const group = this.#outer.at(at);
    const items: ItemSource = new ItemSource((change) => this.#onGroupChanged(items, change));
    const source = readPath(group, new PropertyPath(this.itemsPath).steps);
    // Markup may set `ItemsPath` after the source, and until then a group need not be a list.
    const isList = this.itemsPath !== '' || Symbol.iterator in Object(source) || 'at' in Object(source);
    items.set(source === notArrived || !isList ? null : source);
    if (this.#listeners.size > 0) items.watch();
    return { group, items };
  }

  #counted(groups: readonly Omit<Group, 'start' | 'count'>[]): Group[] {
    let next = 0;
    return groups.map(({ group, items }) => ({
      group,
      items,
      count: items.count,
      start: (next += items.count) - items.count,
    }));
  }

  #tell(change: ItemsChange): void {
    for (const listener of [...this.#listeners]) listener(change);
  }
}
