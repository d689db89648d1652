import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import { setItemContext } from '../../../core/binding/data-context.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { KeyModifiers } from '../../../core/input/raw-input.ts';
import { Precedence } from '../../../core/properties/value-store.ts';
import type { DataTemplate } from '../../../core/styling/template.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { IndexRanges } from '../index-ranges.ts';
import { ListView } from '../list-view.ts';
import type { SelectorItem } from '../selector-item.ts';
import { TreeViewItem } from './tree-view-item.ts';
import type { TreeViewNode } from './tree-view-node.ts';
import type { TreeView } from './tree-view.ts';

/** The list in a tree view's template. Its items are the nodes that expansion shows; the tree owns the selection. */
export class TreeViewList extends ListView {
  /** Its rows come from its tree alone. */
  static override readonly contentProperty = null as never;

  /** @internal */
  constructor() {
    super();
    this.storeValue(ListView.singleSelectionFollowsFocusProperty, Precedence.created, false);
  }

  /** @internal */
  show(nodes: readonly TreeViewNode[], selected: ReadonlySet<TreeViewNode>): void {
    this.itemsSource = nodes;
    super.select(
      IndexRanges.of(selected.size === 0 ? [] : nodes.map((node, index) => (selected.has(node) ? index : -1))),
    );
    for (const container of this.#containers()) container.refresh();
  }

  override textOfItem(item: unknown): string {
    const content = this.containerFromItem<TreeViewItem>(item)?.content;
    return typeof content === 'string' ? content : String(item);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'tree', multiselectable: this.canSelectMultiple };
  }

  protected override select(indexes: IndexRanges): void {
    const nodesIn = (ranges: IndexRanges): TreeViewNode[] =>
      Array.from(ranges, (index) => this.itemAt(index) as TreeViewNode);
    this.#tree?.changeSelection(nodesIn(indexes.without(this.selection)), nodesIn(this.selection.without(indexes)));
  }

  protected override templateForItem(node: unknown): DataTemplate | null {
    return super.templateForItem((node as TreeViewNode).item);
  }

  protected override getContainerForItemOverride(node?: unknown): UIElement {
    const contentTemplate = this.templateForItem(node);
    const root = contentTemplate?.loadContent(this);
    return root instanceof TreeViewItem
      ? Object.assign(root, { isTemplateRoot: true })
      : new TreeViewItem({ contentTemplate });
  }

  protected override prepareContainerForItemOverride(container: UIElement, node: unknown): void {
    // Told that the container is its own item, the bases style and select it and leave its content alone.
    setItemContext(container, (node as TreeViewNode).item);
    (container as TreeViewItem).attach(node as TreeViewNode);
    super.prepareContainerForItemOverride(container, container);
  }

  protected override clearContainerForItemOverride(container: UIElement, node: unknown): void {
    const item = container as TreeViewItem;
    item.attach(null);
    super.clearContainerForItemOverride(container, node);
    if (!item.isTemplateRoot && !item.contentTemplate) item.content = null;
  }

  protected override onContainersPlaced(): void {
    for (const container of this.#containers()) container.link();
    super.onContainersPlaced();
  }

  protected override onItemClicked(container: SelectorItem, modifiers: KeyModifiers): void {
    const { node } = container as TreeViewItem;
    super.onItemClicked(container, modifiers);
    if (node) this.#tree?.['onItemInvoked'](node);
  }

  protected override onItemKeyDown(container: SelectorItem, args: KeyRoutedEventArgs): void {
    const { node } = container as TreeViewItem;
    if (!node || args.modifiers.menu || (args.key !== 'Left' && args.key !== 'Right'))
      return super.onItemKeyDown(container, args);
    const inwards = (args.key === 'Right') !== this.isRightToLeft;
    args.handled = true;
    if (node.hasChildren && node.isExpanded !== inwards) return void (node.isExpanded = inwards);
    const index = this.indexOfItem(inwards ? node.children.all[0] : node.parentNode);
    if (index >= 0) this.focusIndex(index, 'Keyboard');
  }

  get #tree(): TreeView | null {
    return this.templatedParent as TreeView | null;
  }

  #containers(): TreeViewItem[] {
    return Array.from(this.generator.containers.realized.values(), ({ element }) => element as TreeViewItem);
  }
}
