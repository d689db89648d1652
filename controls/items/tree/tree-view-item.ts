import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import { boolean } from '../../../core/properties/basic-types.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property, type Property } from '../../../core/properties/property.ts';
import { isWithin } from '../../../core/tree/traversal.ts';
import { itemsSourceType } from '../item-source.ts';
import { SelectorItem } from '../selector-item.ts';
import styles from './tree-view-item.xaml';
import type { TreeViewNode } from './tree-view-node.ts';

const indentPerLevel = 16;

/** The container of a node. As the root of a tree's `ItemTemplate`, it binds the item's children and expansion. */
export class TreeViewItem extends SelectorItem {
  static override readonly defaultStyles = styles;
  static readonly itemsSourceProperty = property(this, 'itemsSource', itemsSourceType, {
    reference: true,
    changed: (item, source) => item.#linked?.mirror(source),
  });
  static readonly isExpandedProperty = property(this, 'isExpanded', boolean, {
    changed: (item, isExpanded) => item.#linked && (item.#linked.isExpanded = isExpanded),
  });
  static readonly hasUnrealizedChildrenProperty = property(this, 'hasUnrealizedChildren', boolean, {
    changed: (item, has) => item.#linked && (item.#linked.hasUnrealizedChildren = has),
  });

  /** The item's children. */
  declare itemsSource: unknown;
  declare isExpanded: boolean;
  declare hasUnrealizedChildren: boolean;

  /** @internal */
  node: TreeViewNode | null = null;
  /** @internal It came from the item template, which then gives it its content. */
  isTemplateRoot = false;
  /** Its node, once its bindings have caught up with the node's item. */
  #linked: TreeViewNode | null = null;
  #startsExpanded: boolean | undefined;

  constructor(init?: Init<TreeViewItem>) {
    super();
    this.initialize(init);
  }

  /** @internal Gives it a node to show, or takes it away. */
  attach(node: TreeViewNode | null): void {
    this.node = node;
    this.#linked = null;
    this.refresh();
  }

  /** @internal After layout, which must not change the rows: tells the node what the template says of it. */
  link(): void {
    const { node } = this;
    if (!node || this.#linked) return;
    const isBound = (each: Property): boolean => this.expressions.some((expression) => expression.property === each);
    const asked = isBound(TreeViewItem.isExpandedProperty)
      ? this.isExpanded
      : (this.#startsExpanded ??= this.isExpanded);
    const twoWay = this.expressions.some((each) => each.property === TreeViewItem.isExpandedProperty && each.isTwoWay);
    if (node.isFromSource || this.itemsSource !== null) node.mirror(this.itemsSource);
    if (node.isFromSource) node.hasUnrealizedChildren = this.hasUnrealizedChildren;
    if (twoWay || (asked && !node.hasBeenShown)) node.isExpanded = asked;
    node.hasBeenShown = true;
    this.#linked = node;
    this.refresh();
  }

  /** @internal Shows its node as the node now is. */
  refresh(): void {
    const { node } = this;
    if (!node) return;
    const indentation = this.getTemplateChild('Indentation');
    if (indentation) indentation.width = node.depth * indentPerLevel;
    if (this.#linked && this.isExpanded !== node.isExpanded)
      this.setCurrentValue(TreeViewItem.isExpandedProperty, node.isExpanded);
    if (!this.isTemplateRoot) this.content = this.contentTemplate ? node.item : node.content;
    this.updateVisualStates(false);
  }

  override automationPeer(): AutomationPeer {
    const { node } = this;
    const siblings = node?.parentNode?.children.all;
    return {
      ...super.automationPeer(),
      role: 'treeitem',
      level: (node?.depth ?? 0) + 1,
      expanded: node?.hasChildren ? node.isExpanded : undefined,
      positionInSet: siblings && siblings.indexOf(node!) + 1,
      sizeOfSet: siblings?.length,
    };
  }

  protected override onApplyTemplate(): void {
    this.refresh();
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const { node } = this;
    const tree = node?.tree;
    const check = this.isSelected ? 'Selected' : node && tree?.isPartlySelected(node) ? 'Partial' : 'Unselected';
    const expansion = !node?.hasChildren ? 'Leaf' : node.isExpanded ? 'Expanded' : 'Collapsed';
    return [
      ...super.visualStates(),
      expansion,
      `TreeViewMultiSelect${tree?.selectionMode === 'Multiple' ? `Enabled${check}` : 'Disabled'}`,
    ];
  }

  protected override onPointerPressed(args: PointerRoutedEventArgs): void {
    const chevron = this.getTemplateChild('ExpandCollapseChevron');
    const toggles =
      this.node?.hasChildren && chevron && isWithin(args.originalSource, chevron) && args.input.button === 'Left';
    if (!toggles) return super.onPointerPressed(args);
    args.handled = true;
    this.focus('Pointer');
    this.node!.isExpanded = !this.node!.isExpanded;
  }
}
