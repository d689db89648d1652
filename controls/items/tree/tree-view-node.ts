import { anything, boolean, displayText, instanceOf } from '../../../core/properties/basic-types.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import type { ValueType } from '../../../core/properties/value-type.ts';
import { indexAfter, ItemSource, type ItemsChange } from '../item-source.ts';
import type { TreeView } from './tree-view.ts';

export const nodeType: ValueType<TreeViewNode | null> = instanceOf('TreeViewNode', () => TreeViewNode);

const shape = { changed: (node: TreeViewNode) => node.tree?.invalidateNodes() };

/** One entry of a tree view, and those under it. */
export class TreeViewNode extends DependencyObject {
  static override readonly contentProperty = property(this, 'content', anything, { ...shape, reference: true });
  static readonly childrenProperty = collectionProperty(this, 'children', nodeType, {
    check(node, child) {
      if (child.parentNode) throw new Error(`The node "${child}" is already in a tree. Remove it there first.`);
      if (node.isAtOrUnder(child)) throw new Error(`The node "${child}" cannot be put inside itself.`);
    },
    itemsChanged(node, { index, added, oldItems }, children) {
      for (const child of oldItems) child.parentNode = null;
      for (const child of children.slice(index, index + added)) child.parentNode = node;
      node.tree?.invalidateNodes();
    },
  });
  static readonly isExpandedProperty = property(this, 'isExpanded', boolean, {
    changed: (node) => node.tree?.['onNodeToggled'](node),
  });
  static readonly hasUnrealizedChildrenProperty = property(this, 'hasUnrealizedChildren', boolean, shape);

  declare content: unknown;
  declare readonly children: OwnedCollection<TreeViewNode>;
  declare isExpanded: boolean;
  /** It can be expanded although it has no children yet. Add them in the tree's `expanding` event. */
  declare hasUnrealizedChildren: boolean;

  /** For a root node, the tree's own hidden node. */
  parentNode: TreeViewNode | null = null;
  /** @internal Set on that hidden node alone. */
  owner: TreeView | null = null;
  /** @internal It stands for an item of an `ItemsSource`, which is then its content. */
  isFromSource = false;
  /** @internal A container has shown it, and has told it whether it starts expanded. */
  hasBeenShown = false;
  #source: ItemSource | null = null;

  constructor(init?: Init<TreeViewNode>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  get tree(): TreeView | null {
    return this.owner ?? this.parentNode?.tree ?? null;
  }

  /** 0 for a root node. */
  get depth(): number {
    return this.parentNode ? this.parentNode.depth + 1 : -1;
  }

  get hasChildren(): boolean {
    return this.hasUnrealizedChildren || this.children.all.length > 0;
  }

  /** @internal What the tree's templates, events and `selectedItem` see: the source's item, or else the node. */
  get item(): unknown {
    return this.isFromSource ? this.content : this;
  }

  /** @internal */
  isAtOrUnder(other: TreeViewNode): boolean {
    return this === other || (this.parentNode?.isAtOrUnder(other) ?? false);
  }

  /** @internal The nodes below it, parents first. With `openOnly`, just those that expansion shows. */
  *descendants(openOnly = false): Generator<TreeViewNode> {
    const waiting = this.children.all.toReversed();
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      yield node;
      if (node.isExpanded || !openOnly) for (const child of node.children.all.toReversed()) waiting.push(child);
    }
  }

  /** @internal Keeps one child for each item of a source. */
  mirror(source: unknown): void {
    if (source === null && !this.#source) return;
    this.#source ??= new ItemSource((change) => this.#follow(change));
    this.#source.set(source);
    if (this.surface) this.#source.watch();
  }

  override onConnected(): void {
    this.#source?.watch();
  }

  override onDisconnected(): void {
    this.#source?.unwatch(this.children.all.keys());
  }

  override toString(): string {
    return displayText(this.content);
  }

  #follow(change: ItemsChange): void {
    const { index, removed, added } = change;
    const kept = new Map(
      this.children.all.slice(index, index + removed).map((node, at) => [indexAfter(change, index + at), node]),
    );
    const nodeFor = (at: number): TreeViewNode =>
      Object.assign(new TreeViewNode({ content: this.#source!.at(at) }), { isFromSource: true });
    this.children.replaceRange(
      index,
      removed,
      Array.from({ length: added }, (_, at) => kept.get(index + at) ?? nodeFor(index + at)),
    );
  }
}
