import type { Size } from '../../../renderer/geometry.ts';
import { rememberTabStop } from '../../../core/input/tab-order.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { ItemsRepeater, type RepeaterOwner } from '../../items/items-repeater.ts';
import { isWanted, setHidden } from '../../content/hiding.ts';
import { slideIndicator } from '../sliding-indicator.ts';
import { shortList, type MenuNode } from './menu-tree.ts';
import type { NavigationViewBase } from './navigation-view-base.ts';
import type { NavigationViewItem, RowPosition } from './navigation-view-item.ts';
import { fitTopBar } from './top-bar-overflow.ts';

/** The parts for the menu and the footer at the left, and then for both on top. */
const hostNames = ['MenuItemsHost', 'FooterMenuItemsHost', 'TopNavMenuItemsHost', 'TopFooterMenuItemsHost'];

/** Puts a NavigationView's rows in the repeaters of its template. Rows of all depths stand one after another. */
export class MenuRows implements RepeaterOwner {
  readonly role = 'tree';
  position: RowPosition = 'OnLeftNavigation';
  /** The selected node and those above it. */
  path: readonly MenuNode[] = [];
  /** Which further nodes must have a row in the window, for the focus or a menu. */
  isAskedFor: (node: MenuNode) => boolean = () => false;
  readonly #view: NavigationViewBase;
  readonly #rowsChanged: () => void;
  #hosts: readonly (ItemsRepeater | null)[] = [];
  /** The row that has the selection's indicator. */
  #marked: NavigationViewItem | null = null;

  constructor(view: NavigationViewBase, rowsChanged: () => void) {
    this.#view = view;
    this.#rowsChanged = rowsChanged;
  }

  get isTop(): boolean {
    return this.position === 'OnTopNavigation';
  }

  get nestsInline(): boolean {
    return this.position === 'OnLeftNavigation';
  }

  /** Moves to the parts of a new template. */
  findHosts(): void {
    for (const host of this.#hosts) if (host) host.itemsSource = [];
    this.#hosts = hostNames.map((name) => ItemsRepeater.asPart(this.#view.getTemplateChild(name), this));
  }

  /** Takes the nodes of the menu and those of the footer. */
  fill(lists: readonly (readonly MenuNode[])[]): void {
    const stays = (node: MenuNode): boolean =>
      node.isPermanent ||
      this.path.includes(node) ||
      this.isAskedFor(node) ||
      (this.isTop && !node.parent && node.index < shortList);
    const isListed = (node: MenuNode): boolean => stays(node) || (!this.isTop && this.isUncovered(node));
    const listed = (this.isTop ? [[], [], ...lists] : [...lists, [], []]).map((nodes) => nodes.filter(isListed));
    // A row must leave one host before it enters another.
    for (const [at, host] of this.#hosts.entries()) if (host) host.itemsSource = listed[at];
    for (const host of this.#hosts) host?.keepRealized(stays);
  }

  /** Tells each row where it stands. */
  place(nodes: readonly MenuNode[]): void {
    const old = this.#marked;
    const marked = (this.#marked = this.path.find((node) => this.isUncovered(node))?.destination ?? null);
    for (const node of nodes) if (node.row) this.#placeRow(node);
    if (marked && marked !== old) rememberTabStop(marked);
    if (marked?.visualParent === old?.visualParent) slideIndicator(old, marked);
  }

  /** Leaves out of a top bar what it has no room for. `nodes` are the menu's, without their children. */
  fit(nodes: readonly MenuNode[], available: Size): void {
    const host = this.#hosts[2];
    const button = this.#view.getTemplateChild('TopNavOverflowButton');
    if (!this.isTop || !host || !button) return;
    const rows = nodes.flatMap(({ row }) => (row?.visualParent === host ? row : []));
    const kept = rows.find((row) => row === this.#marked) ?? null;
    const bar = this.#view.getTemplateChild('TopNavGrid') ?? host;
    fitTopBar({ bar, host, button, rows, kept, hasMore: rows.length < nodes.length }, available);
  }

  /** Whether every item above it is open in the pane. */
  isUncovered({ parent }: MenuNode): boolean {
    if (!parent) return true;
    return this.nestsInline && !!parent.destination?.isExpanded && isWanted(parent.element) && this.isUncovered(parent);
  }

  elementFor(node: MenuNode): UIElement {
    if (!node.row) this.#rowsChanged();
    this.#placeRow(node);
    return node.element;
  }

  release(row: UIElement, node: MenuNode): void {
    setHidden(row, false);
    const hasState = node.destination?.isExpanded || this.path.includes(node);
    if (node.row !== row || row === node.item || node.isPermanent || hasState) return;
    node.dropRow();
    this.#rowsChanged();
  }

  #placeRow(node: MenuNode): void {
    const { element, level } = node;
    if (node.parent || !this.isTop) setHidden(element, !this.isUncovered(node));
    const isIconOnly = this.isTop && element === this.#view.settingsItem;
    const place = {
      position: isIconOnly ? 'IconOnlyOnTop' : this.position,
      depth: node.ancestors.length,
      hasChildren: node.hasChildren,
      hasIndicator: element === this.#marked,
      inSet: node.isPermanent ? undefined : { positionInSet: node.index + 1, sizeOfSet: level.nodes.length },
    } as const;
    element.showAt(place, this.#view.compactPaneLength);
  }
}
