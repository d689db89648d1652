import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { rememberTabStop } from '../../../core/input/tab-order.ts';
import type { Property } from '../../../core/properties/property.ts';
import { arrowAcrossLines, arrowAlongLine, focusable, stepThrough } from '../../buttons/arrow-keys.ts';
import { ControlGlyph } from '../../icons/control-glyph.ts';
import { MenuFlyout } from '../../menus/menu-flyout.ts';
import {
  EntranceNavigationTransitionInfo,
  SlideNavigationTransitionInfo,
} from '../../navigation/navigation-transitions.ts';
import type { NavigationTransitionInfo } from '../../navigation/navigation-transitions.ts';
import { isWanted, setHidden } from '../hiding.ts';
import { slideIndicator } from '../sliding-indicator.ts';
import { ControlText } from '../../content/control-text.ts';
import { ancestorsOf, MenuLevel, type MenuNode } from './menu-tree.ts';
import type { NavigationMenuPanel } from './navigation-menu-panel.ts';
import { NavigationViewBase } from './navigation-view-base.ts';
import { NavigationViewItem, type ItemOwner, type RowPosition } from './navigation-view-item.ts';
import { menuItemsFor } from './rows-as-menu.ts';

const itemOf = (node: MenuNode | null | undefined): NavigationViewItem | null =>
  node?.element instanceof NavigationViewItem ? node.element : null;
const glyphItem = (kind: 'Settings' | 'More'): NavigationViewItem =>
  new NavigationViewItem({ content: new ControlText(kind), icon: new ControlGlyph({ kind, fontSize: 16 }) });
const reshapes = /^(isExpanded|menuItemsSource|hasUnrealizedChildren|visibility|content)$/;

/**
 * The rows of a NavigationView and their selection. Rows of all depths stand in one flat panel, those that do not show
 * collapsed, so that their bindings are live and any of them can be selected.
 */
export class NavigationMenu implements ItemOwner {
  readonly settings = glyphItem('Settings');
  /** Parents first, as of the last `read`. */
  nodes: readonly MenuNode[] = [];
  readonly #view: NavigationViewBase;
  readonly #more = glyphItem('More');
  readonly #settingsItems = [this.settings];
  readonly #levels: readonly MenuLevel[];
  #position: RowPosition = 'OnLeftNavigation';
  #selected: MenuNode | null = null;
  #marked: NavigationViewItem | null = null;
  #flyout: MenuFlyout | null = null;
  #isStale = false;

  constructor(view: NavigationViewBase) {
    this.#view = view;
    this.#more.owner = this;
    const context = { view, owner: this, changed: () => this.#invalidate() };
    this.#levels = [new MenuLevel(context), new MenuLevel(context), new MenuLevel(context)];
  }

  /** Catches up with the sources. Returns the nodes of the menu and those of the footer. */
  read(): MenuNode[][] {
    const view = this.#view;
    const [menu, footer, settings] = this.#levels;
    const lists = [
      menu.read(view.menuItemsSource ?? view.menuItems),
      footer.read(view.footerMenuItemsSource ?? view.footerMenuItems).concat(settings.read(this.#settingsItems)),
    ];
    this.nodes = lists.flat();
    return lists;
  }

  unwatch(): void {
    for (const level of this.#levels) level.unwatch();
  }

  rebuild(): void {
    for (const level of this.#levels) level.clear();
  }

  /** Puts the rows in the menu's panel and the footer's, and takes them out of the `idle` ones. */
  show(hosts: readonly (NavigationMenuPanel | null)[], idle: typeof hosts, position: RowPosition): void {
    if (position !== this.#position) this.#flyout?.hide();
    this.#position = position;
    for (const panel of idle) panel?.keepOnly([]);
    // A row's own children may be bound, and arrive only as it enters the window.
    do {
      const lists = this.read().map((nodes) => nodes.map((node) => node.element));
      this.#isStale = false;
      if (!this.#view.isSettingsVisible) lists[1].pop();
      if (this.#isTop) lists[0].push(this.#more);
      hosts.forEach((panel, at) => panel?.keepOnly(lists[at]));
      hosts.forEach((panel, at) => panel?.fill(lists[at]));
    } while (this.#isStale);
    this.#place(hosts[0]);
  }

  /** Brings the rows in line with `selectedItem`. */
  resolveSelection(): void {
    const view = this.#view;
    const [old, wanted] = [this.#selected, view.selectedItem];
    const stays = old !== null && this.nodes.includes(old) && (old.item === wanted || old.element === wanted);
    const next = stays ? old : this.nodeFor(wanted);
    if (next === old) return;
    if (!next && wanted === old?.item) return this.#select(null);
    const recommendedNavigationTransitionInfo = this.#transitionTo(next);
    this.#selected = next;
    const path = next ? ancestorsOf(next) : [];
    for (const node of new Set([...this.nodes, ...(old ? [old] : [])])) {
      const item = itemOf(node);
      if (item && item.isSelected !== (node === next))
        item.setCurrentValue(NavigationViewItem.isSelectedProperty, node === next);
      item?.setValue(NavigationViewItem.isChildSelectedProperty, path.includes(node));
    }
    this.#invalidate();
    if (next && next.item === old?.item) return;
    view.raiseEvent(NavigationViewBase.selectionChangedEvent, {
      selectedItem: next?.item ?? null,
      selectedItemContainer: itemOf(next),
      isSettingsSelected: next?.element === this.settings,
      recommendedNavigationTransitionInfo,
    });
  }

  /** After a layout: a row that came with `isSelected` set takes the selection. */
  settleSelection(): void {
    this.resolveSelection();
    const claimant = this.nodes.find((node) => node !== this.#selected && itemOf(node)?.isSelected);
    if (claimant) this.#select(claimant);
  }

  /** By its item or by its element. */
  nodeFor(item: unknown): MenuNode | null {
    return (item !== null && this.nodes.find((node) => node.item === item || node.element === item)) || null;
  }

  changed(item: NavigationViewItem, changed: Property): void {
    if (reshapes.test(changed.name)) this.#invalidate();
    const isExpansion = changed === NavigationViewItem.isExpandedProperty;
    const node = isExpansion || changed === NavigationViewItem.isSelectedProperty ? this.nodeFor(item) : null;
    if (!node) return;
    if (!isExpansion) {
      if (item.isSelected !== (node === this.#selected)) this.#select(item.isSelected ? node : null);
    } else if (item.isExpanded) {
      this.#view.raiseEvent(NavigationViewBase.expandingEvent, {
        expandingItem: node.item,
        expandingItemContainer: item,
      });
    } else {
      this.#view.raiseEvent(NavigationViewBase.collapsedEvent, {
        collapsedItem: node.item,
        collapsedItemContainer: item,
      });
    }
  }

  invoke(item: NavigationViewItem, byChevron: boolean): void {
    if (item === this.#more) {
      return this.#openMenu(
        item,
        this.#levels[0].nodes.filter((node) => node.element.visibility !== 'Visible'),
      );
    }
    const node = this.nodeFor(item);
    if (!node) return;
    if (!byChevron) this.#choose(node);
    if (hasChildren(node)) this.#expand(node, !(item.isExpanded && this.#nestsInline));
  }

  /** The arrow keys walk the rows that show, and open and close those that have children. */
  onKeyDown(args: KeyRoutedEventArgs): void {
    const item = args.originalSource;
    if (!(item instanceof NavigationViewItem) || item.owner !== this || args.modifiers.menu) return;
    const node = this.nodeFor(item);
    const steps = [arrowAcrossLines(args), arrowAlongLine(args, item)];
    const [along, inwards] = this.#isTop ? steps.reverse() : steps;
    const rows = this.nodes.map(itemOf).filter((row) => row !== null);
    if (this.#isTop)
      rows.splice(rows.findLastIndex((row) => row.visualParent === this.#more.visualParent) + 1, 0, this.#more);
    let next = stepThrough(focusable(rows), item, args, along);
    if (node && inwards !== 0) {
      const isOpen = item.isExpanded && this.#nestsInline;
      if (hasChildren(node) && isOpen !== inwards > 0) this.#expand(node, !isOpen);
      else next = itemOf(inwards > 0 ? node.children?.nodes.find(itemOf) : node.parent) ?? undefined;
    }
    args.handled = next !== undefined || inwards !== 0;
    if (!next?.focus('Keyboard') || this.#view.selectionFollowsFocus === 'Disabled') return;
    const reached = this.nodeFor(next);
    if (reached && next.selectsOnInvoked) this.#select(reached);
  }

  get #isTop(): boolean {
    return this.#position === 'OnTopNavigation';
  }

  get #nestsInline(): boolean {
    return this.#position === 'OnLeftNavigation';
  }

  #invalidate(): void {
    this.#isStale = true;
    this.#view.invalidateMeasure();
  }

  #select(node: MenuNode | null): void {
    this.#view.setCurrentValue(NavigationViewBase.selectedItemProperty, node?.item ?? null);
  }

  #place(host: NavigationMenuPanel | null): void {
    const { compactPaneLength } = this.#view;
    const shows = (node: MenuNode): boolean =>
      ancestorsOf(node).every((above) => this.#nestsInline && itemOf(above)!.isExpanded && isWanted(above.element));
    const path = this.#selected ? [this.#selected, ...ancestorsOf(this.#selected)] : [];
    const marked = itemOf(path.find(shows));
    const rows = this.#levels[0].nodes.map((node) => node.element);
    for (const node of this.nodes) {
      const { element } = node;
      if (node.parent || !this.#isTop) setHidden(element, !shows(node));
      const position = this.#isTop && element === this.settings ? 'IconOnlyOnTop' : this.#position;
      const depth = ancestorsOf(node).length;
      element.showAt(
        { position, depth, hasChildren: hasChildren(node), hasIndicator: element === marked },
        compactPaneLength,
      );
    }
    this.#more.showAt(
      { position: 'IconOnlyOnTop', depth: 0, hasChildren: false, hasIndicator: false },
      compactPaneLength,
    );
    if (host && this.#isTop) {
      host.overflow = { rows, button: this.#more, kept: marked && rows.includes(marked) ? marked : null };
      host.invalidateMeasure();
    }
    if (marked !== this.#marked && marked) rememberTabStop(marked);
    if (marked?.visualParent === this.#marked?.visualParent) slideIndicator(this.#marked, marked);
    this.#marked = marked;
  }

  #choose(node: MenuNode): void {
    const view = this.#view;
    const item = itemOf(node)!;
    view.raiseEvent(NavigationViewBase.itemInvokedEvent, {
      invokedItem: node.item === item ? item.content : node.item,
      invokedItemContainer: item,
      isSettingsInvoked: item === this.settings,
      recommendedNavigationTransitionInfo: this.#transitionTo(node),
    });
    if (item.selectsOnInvoked) this.#select(node);
    const closes = view.displayMode !== 'Expanded' && view.isPaneOpen && !hasChildren(node);
    if (closes) view.setCurrentValue(NavigationViewBase.isPaneOpenProperty, false);
  }

  #expand(node: MenuNode, expanded: boolean): void {
    const item = itemOf(node)!;
    item.setCurrentValue(NavigationViewItem.isExpandedProperty, expanded);
    if (this.#nestsInline || !expanded) return;
    this.#view.updateLayout();
    this.#openMenu(item, node.children!.nodes);
  }

  #openMenu(at: NavigationViewItem, nodes: readonly MenuNode[]): void {
    if (!at.surface) return;
    const flyout = (this.#flyout = new MenuFlyout());
    const choose = (node: MenuNode): void => {
      itemOf(node)!.runCommand();
      this.#choose(node);
    };
    flyout.items.addRange(menuItemsFor(nodes, choose));
    flyout.closed.add(() => {
      this.#flyout = null;
      at.setCurrentValue(NavigationViewItem.isExpandedProperty, false);
    });
    flyout.showAt(at, { placement: this.#isTop ? 'BottomEdgeAlignedLeft' : 'RightEdgeAlignedTop' });
  }

  /** Pages of a top bar come in from the side on which their item lies. */
  #transitionTo(next: MenuNode | null): NavigationTransitionInfo {
    if (!this.#isTop || !next || !this.#selected) return new EntranceNavigationTransitionInfo();
    const isLater = this.nodes.indexOf(next) > this.nodes.indexOf(this.#selected);
    return new SlideNavigationTransitionInfo({ effect: isLater ? 'FromRight' : 'FromLeft' });
  }
}

function hasChildren(node: MenuNode): boolean {
  return Boolean(node.children?.nodes.length || itemOf(node)?.hasUnrealizedChildren);
}
