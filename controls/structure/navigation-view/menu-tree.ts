import { setItemContext } from '../../../core/binding/data-context.ts';
import { Precedence } from '../../../core/properties/value-store.ts';
import { UIElement } from '../../../core/tree/ui-element.ts';
import { ItemSource } from '../../items/item-source.ts';
import type { NavigationViewBase } from './navigation-view-base.ts';
import { NavigationViewDivider, NavigationViewItem } from './navigation-view-item.ts';

export type RowElement = NavigationViewItem | NavigationViewDivider;

interface MenuContext {
  readonly view: NavigationViewBase;
  changed(): void;
}

/** A list of more items than this has rows only for those that are needed. */
export const shortList = 100;

const isRow = (value: unknown): value is RowElement =>
  value instanceof NavigationViewItem || value instanceof NavigationViewDivider;

/** One of a menu's items, with the element that shows it. */
export class MenuNode {
  readonly item: unknown;
  readonly parent: MenuNode | null;
  readonly level: MenuLevel;
  index = 0;
  /** Null until `element` is read. */
  row: RowElement | null = null;
  children: MenuLevel | null = null;
  readonly #context: MenuContext;

  constructor(item: unknown, parent: MenuNode | null, level: MenuLevel, context: MenuContext) {
    this.item = item;
    this.parent = parent;
    this.level = level;
    this.#context = context;
    if (isRow(item)) this.#adopt(item);
  }

  get element(): RowElement {
    return this.row ?? this.#adopt(isRow(this.item) ? this.item : this.#build());
  }

  /** Its row, if it has one that can be chosen. */
  get destination(): NavigationViewItem | null {
    return this.row instanceof NavigationViewItem ? this.row : null;
  }

  /** The nodes above it, nearest first. */
  get ancestors(): MenuNode[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  get hasChildren(): boolean {
    return Boolean(this.children?.nodes.length || this.destination?.hasUnrealizedChildren);
  }

  /** In no long list. Its row stays in the window, shown or not, so that its bindings are live. */
  get isPermanent(): boolean {
    return this.level.nodes.length <= shortList && (this.parent?.isPermanent ?? true);
  }

  dropRow(): void {
    if (this.destination) this.destination.owner = null;
    this.children?.clear();
    this.row = this.children = null;
  }

  #adopt(row: RowElement): RowElement {
    this.row = row;
    if (!(row instanceof NavigationViewItem)) return row;
    const style = this.#context.view.menuItemContainerStyle;
    if (style) row.storeValue(NavigationViewItem.styleProperty, Precedence.template, style);
    this.children = new MenuLevel(this.#context);
    return row;
  }

  /** A template gives either the whole row or what is in it. */
  #build(): RowElement {
    const { item } = this;
    const { view } = this.#context;
    if (item instanceof UIElement) return new NavigationViewItem({ content: item });
    const template = view.menuItemTemplate ?? view.menuItemTemplateSelector?.selectTemplate(item, view);
    const root = template?.loadContent(view);
    const element = isRow(root) ? root : new NavigationViewItem({ content: root ?? item });
    setItemContext(element, item);
    return element;
  }
}

/** The items of a menu or of one item. An item keeps its node for as long as it stays. */
export class MenuLevel {
  nodes: readonly MenuNode[] = [];
  readonly #context: MenuContext;
  readonly #source: ItemSource;
  #given: unknown = null;
  #isCurrent = false;

  constructor(context: MenuContext) {
    this.#context = context;
    this.#source = new ItemSource(() => {
      this.#isCurrent = false;
      context.changed();
    });
  }

  /** Catches up with `given`. Adds its nodes and all that are known below them to `all`, parents first. */
  read(given: unknown, all: MenuNode[] = [], parent: MenuNode | null = null): MenuNode[] {
    if (given !== this.#given) this.#source.set((this.#given = given));
    this.#source.watch();
    if (!this.#isCurrent) this.#matchNodes(parent);
    if (!this.#context.view.surface) this.unwatch();
    for (const node of this.nodes) {
      all.push(node);
      const row = node.isPermanent ? node.element : node.row;
      if (row instanceof NavigationViewItem) node.children!.read(row.menuItemsSource ?? row.menuItems, all, node);
    }
    return all;
  }

  /** Lets go of the sources until the next `read`. */
  unwatch(): void {
    this.#source.unwatch();
    this.#isCurrent = false;
    for (const node of this.nodes) node.children?.unwatch();
  }

  /** Has the next `read` make new nodes. */
  clear(): void {
    for (const node of this.nodes) node.dropRow();
    this.nodes = [];
    this.unwatch();
  }

  #matchNodes(parent: MenuNode | null): void {
    const spare = new Map<unknown, MenuNode[]>();
    for (const node of this.nodes) if (!spare.get(node.item)?.push(node)) spare.set(node.item, [node]);
    this.nodes = Array.from({ length: this.#source.count }, (_, index) => {
      const item = this.#source.at(index);
      const node = spare.get(item)?.shift() ?? new MenuNode(item, parent, this, this.#context);
      node.index = index;
      return node;
    });
    for (const node of [...spare.values()].flat()) node.dropRow();
    this.#isCurrent = true;
  }
}
