import type { Size } from '../../../renderer/geometry.ts';
import { anything, enumeration, type ValueOf } from '../../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../../core/properties/dependency-object.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import type { OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import { styleType, type Style } from '../../../core/styling/style.ts';
import {
  dataTemplateType,
  templateSelectorType,
  type DataTemplate,
  type DataTemplateSelector,
} from '../../../core/styling/template.ts';
import { Control } from '../../content/control.ts';
import { itemsSourceType } from '../item-source.ts';
import type { TreeViewItem } from './tree-view-item.ts';
import type { TreeViewList } from './tree-view-list.ts';
import { nodeType, TreeViewNode } from './tree-view-node.ts';
import styles from './tree-view.xaml';

const selectionMode = enumeration('TreeViewSelectionMode', ['None', 'Single', 'Multiple']);

export interface TreeViewNodeEventArgs {
  readonly node: TreeViewNode;
  readonly item: unknown;
}

export interface TreeViewSelectionChangedEventArgs {
  readonly addedItems: readonly unknown[];
  readonly removedItems: readonly unknown[];
}

/** A hierarchy of nodes that expand and collapse, shown as one virtualized list. */
export class TreeView extends Control {
  static override readonly defaultStyles = styles;
  static readonly rootNodesProperty = property(this, 'rootNodes', TreeViewNode.childrenProperty.type, {
    reference: true,
    items: nodeType,
    create: (tree) => tree.#root.children,
  });
  static readonly itemsSourceProperty = property(this, 'itemsSource', itemsSourceType, {
    reference: true,
    changed: (tree, source) => tree.#root.mirror(source),
  });
  static readonly itemTemplateProperty = property(this, 'itemTemplate', dataTemplateType, { reference: true });
  static readonly itemTemplateSelectorProperty = property(this, 'itemTemplateSelector', templateSelectorType);
  static readonly itemContainerStyleProperty = property(this, 'itemContainerStyle', styleType, { reference: true });
  static readonly selectionModeProperty = property(this, 'selectionMode', selectionMode, {
    default: 'Single',
    changed: (tree) => tree.changeSelection([], tree.selectedNodes),
  });
  static readonly selectedItemProperty = property(this, 'selectedItem', anything, {
    reference: true,
    changed: (tree) => tree.#selectAskedItem(),
  });
  static readonly itemInvokedEvent = event<{ readonly invokedItem: unknown }>(this, 'itemInvoked');
  static readonly expandingEvent = event<TreeViewNodeEventArgs>(this, 'expanding');
  static readonly collapsedEvent = event<TreeViewNodeEventArgs>(this, 'collapsed');
  static readonly selectionChangedEvent = event<TreeViewSelectionChangedEventArgs>(this, 'selectionChanged');

  declare readonly rootNodes: OwnedCollection<TreeViewNode>;
  /** The root items. An `itemTemplate` whose root is a `TreeViewItem` gives each one's children. */
  declare itemsSource: unknown;
  declare itemTemplate: DataTemplate | null;
  declare itemTemplateSelector: DataTemplateSelector | null;
  declare itemContainerStyle: Style | null;
  /** In `Multiple` mode a node is selected with all below it. */
  declare selectionMode: ValueOf<typeof selectionMode>;
  /** An item that has no node yet is selected when it gets one. */
  declare selectedItem: unknown;
  declare readonly itemInvoked: TypedEvent<this, { readonly invokedItem: unknown }>;
  declare readonly expanding: TypedEvent<this, TreeViewNodeEventArgs>;
  declare readonly collapsed: TypedEvent<this, TreeViewNodeEventArgs>;
  declare readonly selectionChanged: TypedEvent<this, TreeViewSelectionChangedEventArgs>;

  readonly #root = Object.assign(new TreeViewNode(), { owner: this as TreeView });
  #list: TreeViewList | null = null;
  #selected = new Set<TreeViewNode>();
  #partlySelected = new Set<TreeViewNode>();
  #isStale = true;

  constructor(init?: Init<TreeView>) {
    super();
    this.initialize(init);
  }

  get selectedNodes(): readonly TreeViewNode[] {
    return [...this.#selected];
  }

  get selectedItems(): readonly unknown[] {
    return this.selectedNodes.map((node) => node.item);
  }

  get selectedNode(): TreeViewNode | null {
    return this.#selected.values().next().value ?? null;
  }

  set selectedNode(node: TreeViewNode | null) {
    this.changeSelection(node ? [node] : [], this.selectedNodes);
  }

  expand(node: TreeViewNode): void {
    node.isExpanded = true;
  }

  collapse(node: TreeViewNode): void {
    node.isExpanded = false;
  }

  selectAll(): void {
    if (this.selectionMode === 'Multiple') this.changeSelection(this.rootNodes.all, []);
  }

  /** Null for a node that is not realized. */
  containerFromNode(node: TreeViewNode): TreeViewItem | null {
    return this.#list?.containerFromItem<TreeViewItem>(node) ?? null;
  }

  /** @internal Some of the nodes below it are selected, and it is not. */
  isPartlySelected(node: TreeViewNode): boolean {
    return this.#partlySelected.has(node);
  }

  /** @internal Deselects some nodes and then selects others. */
  changeSelection(add: readonly TreeViewNode[], remove: readonly TreeViewNode[]): void {
    const before = this.#selected;
    const multiple = this.selectionMode === 'Multiple';
    const selected = (this.#selected = new Set(multiple || add.length === 0 ? before : []));
    const withAllBelow = (node: TreeViewNode): TreeViewNode[] => (multiple ? [node, ...node.descendants()] : [node]);
    for (const node of remove.flatMap(withAllBelow)) selected.delete(node);
    for (const node of this.selectionMode === 'None' ? [] : add.flatMap(withAllBelow)) selected.add(node);
    this.#partlySelected = new Set();
    if (multiple) this.#updateParents();
    const addedItems = [...selected].filter((node) => !before.has(node)).map((node) => node.item);
    const removedItems = [...before].filter((node) => !selected.has(node)).map((node) => node.item);
    this.invalidateNodes();
    if (addedItems.length + removedItems.length === 0) return;
    this.setCurrentValue(TreeView.selectedItemProperty, this.selectedNode?.item ?? null);
    this.raiseEvent(TreeView.selectionChangedEvent, { addedItems, removedItems });
  }

  /** @internal The rows are worked out again at the next layout, once for any number of changes. */
  invalidateNodes(): void {
    this.#isStale = true;
    this.invalidateMeasure();
  }

  override forEachExtraHeld(visit: (held: DependencyObject) => void): void {
    visit(this.#root);
  }

  protected override onApplyTemplate(): void {
    this.#list = this.getTemplateChild<TreeViewList>('ListControl');
    this.#isStale = true;
  }

  protected override measureOverride(available: Size): Size {
    if (this.#isStale) {
      const gone = this.selectedNodes.filter((node) => node.tree !== this);
      // Children that arrive under a selected node are selected with it.
      const whole =
        this.selectionMode === 'Multiple'
          ? this.selectedNodes.filter(
              (node) => node.tree === this && node.children.all.some((child) => !this.#selected.has(child)),
            )
          : [];
      if (gone.length + whole.length > 0) this.changeSelection(whole, gone);
      this.#selectAskedItem();
      this.#isStale = false;
      this.#list?.show([...this.#root.descendants(true)], this.#selected);
    }
    return super.measureOverride(available);
  }

  /** @internal */
  protected onNodeToggled(node: TreeViewNode): void {
    const container = this.containerFromNode(node);
    const focused = this.#list?.itemAt(
      this.#list.generator.containers.indexAround(this.surface?.focus.element ?? null),
    );
    if (!node.isExpanded && (focused as TreeViewNode | null)?.isAtOrUnder(node)) container?.focus();
    this.invalidateNodes();
    this.raiseEvent(node.isExpanded ? TreeView.expandingEvent : TreeView.collapsedEvent, { node, item: node.item });
  }

  /** @internal */
  protected onItemInvoked(node: TreeViewNode): void {
    this.raiseEvent(TreeView.itemInvokedEvent, { invokedItem: node.item });
  }

  #selectAskedItem(): void {
    const asked = this.selectedItem;
    if (asked === (this.selectedNode?.item ?? null)) return;
    const node = asked === null ? null : [...this.#root.descendants()].find((each) => each.item === asked);
    if (node !== undefined) this.selectedNode = node;
  }

  /** A parent is selected when all its children are. */
  #updateParents(): void {
    const [selected, partly] = [this.#selected, this.#partlySelected];
    for (const node of [...this.#root.descendants()].reverse()) {
      const children = node.children.all;
      if (children.length === 0) continue;
      if (children.every((child) => selected.has(child))) selected.add(node);
      else {
        selected.delete(node);
        if (children.some((child) => selected.has(child) || partly.has(child))) partly.add(node);
      }
    }
  }
}
