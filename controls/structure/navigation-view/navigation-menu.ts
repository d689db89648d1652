import type { Size } from '../../../renderer/geometry.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { Property } from '../../../core/properties/property.ts';
import type { FrameworkElement } from '../../../core/tree/framework-element.ts';
import { arrowAcrossLines, arrowAlongLine } from '../../buttons/arrow-keys.ts';
import { ControlText } from '../../content/control-text.ts';
import { ControlGlyph } from '../../icons/control-glyph.ts';
import { MenuFlyout } from '../../menus/menu-flyout.ts';
import {
  EntranceNavigationTransitionInfo,
  SlideNavigationTransitionInfo,
} from '../../navigation/navigation-transitions.ts';
import type { NavigationTransitionInfo } from '../../navigation/navigation-transitions.ts';
import { MenuRows } from './menu-rows.ts';
import { MenuLevel, MenuNode } from './menu-tree.ts';
import { NavigationViewBase } from './navigation-view-base.ts';
import { NavigationViewItem, type ItemOwner, type RowPosition } from './navigation-view-item.ts';
import { menuItemsFor } from './rows-as-menu.ts';

/** Where the arrow keys can lead: an item, or a top bar's overflow button. */
type Stop = MenuNode | FrameworkElement;

const reshapes = /^(isExpanded|menuItemsSource|hasUnrealizedChildren|visibility|content)$/;

/** The items of a NavigationView, their selection, and what the user does with them. */
export class NavigationMenu implements ItemOwner {
  readonly settings = new NavigationViewItem({
    content: new ControlText('Settings'),
    icon: new ControlGlyph({ kind: 'Settings', fontSize: 16 }),
  });
  readonly rows: MenuRows;
  /** Whether the items or their rows have changed since the last `show`. */
  isStale = false;
  readonly #view: NavigationViewBase;
  readonly #settingsItems = [this.settings];
  readonly #levels: readonly MenuLevel[];
  /** The nodes of the menu and those of the footer, parents first, as of the last `read`. */
  #lists: readonly MenuNode[][] = [[], []];
  #nodes: readonly MenuNode[] = [];
  #selected: MenuNode | null = null;
  /** A node that leaves the menu forgets its row, which must still be deselected. */
  #selectedRow: NavigationViewItem | null = null;
  #flyout: MenuFlyout | null = null;

  constructor(view: NavigationViewBase) {
    this.#view = view;
    this.rows = new MenuRows(view, () => (this.isStale = true));
    const context = { view, changed: () => this.#invalidate() };
    this.#levels = [new MenuLevel(context), new MenuLevel(context), new MenuLevel(context)];
  }

  /** Catches up with the sources. */
  read(): void {
    const view = this.#view;
    const [menu, footer, settings] = this.#levels;
    const main = menu.read(view.menuItemsSource ?? view.menuItems);
    const end = footer.read(view.footerMenuItemsSource ?? view.footerMenuItems);
    const last = settings.read(this.#settingsItems);
    this.#lists = [main, view.isSettingsVisible ? end.concat(last) : end];
    this.#nodes = main.concat(end, last);
    for (const { destination } of this.#nodes) if (destination) destination.owner = this;
  }

  unwatch(): void {
    for (const level of this.#levels) level.unwatch();
  }

  rebuild(): void {
    for (const level of this.#levels) level.clear();
  }

  show(position: RowPosition, available: Size): void {
    const { rows } = this;
    if (position !== rows.position) this.#flyout?.hide();
    rows.position = position;
    // A row's own children may be bound, and arrive only as it enters the window.
    do {
      this.read();
      this.isStale = false;
      rows.fill(this.#lists);
    } while (this.isStale);
    rows.place(this.#nodes);
    rows.fit(this.#levels[0].nodes, available);
  }

  /** Brings the rows in line with `selectedItem`. */
  resolveSelection(): void {
    const view = this.#view;
    const [old, wanted] = [this.#selected, view.selectedItem];
    const stays = old !== null && this.#nodes.includes(old) && (old.item === wanted || old.row === wanted);
    const next = stays ? old : this.nodeFor(wanted);
    if (next === old) return;
    if (!next && wanted === old?.item) return this.#select(null);
    const recommendedNavigationTransitionInfo = this.#transitionTo(next);
    const [oldRow, nextRow] = [this.#selectedRow, next?.element];
    this.#selected = next;
    this.#selectedRow = next?.destination ?? null;
    this.rows.path = next ? [next, ...next.ancestors] : [];
    const above = next?.ancestors.map((node) => node.row) ?? [];
    for (const item of new Set([...this.#nodes.map((node) => node.destination), oldRow])) {
      if (item && item.isSelected !== (item === nextRow))
        item.setCurrentValue(NavigationViewItem.isSelectedProperty, item === nextRow);
      item?.setValue(NavigationViewItem.isChildSelectedProperty, above.includes(item));
    }
    this.#invalidate();
    if (next && next.item === old?.item) return;
    view.raiseEvent(NavigationViewBase.selectionChangedEvent, {
      selectedItem: next?.item ?? null,
      selectedItemContainer: next?.destination ?? null,
      isSettingsSelected: nextRow === this.settings,
      recommendedNavigationTransitionInfo,
    });
  }

  /** After a layout: a row that came with `isSelected` set takes the selection. */
  settleSelection(): void {
    this.resolveSelection();
    const claimant = this.#nodes.find((node) => node !== this.#selected && node.destination?.isSelected);
    if (claimant) this.#select(claimant);
  }

  /** By its item or by its element. */
  nodeFor(item: unknown): MenuNode | null {
    return (item !== null && this.#nodes.find((node) => node.item === item || node.row === item)) || null;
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
    const node = this.nodeFor(item);
    if (!node) return;
    if (!byChevron) this.#choose(node);
    if (node.hasChildren) this.#expand(node, !(item.isExpanded && this.rows.nestsInline));
  }

  /** Lists what the top bar has no room for. */
  openOverflow(button: FrameworkElement): void {
    this.#openMenu(
      button,
      this.#levels[0].nodes.filter(({ row }) => !row?.surface || row.visibility !== 'Visible'),
    );
  }

  /** The arrow keys walk the rows that show, and open and close those that have children. */
  onKeyDown(args: KeyRoutedEventArgs): void {
    const { isTop, nestsInline } = this.rows;
    const { originalSource: source, key } = args;
    const overflow = (isTop && this.#view.getTemplateChild('TopNavOverflowButton')) || null;
    const node = source instanceof NavigationViewItem ? this.nodeFor(source) : null;
    const from = node ?? (source === overflow ? overflow : null);
    if (!from || args.modifiers.menu) return;
    const steps = [arrowAcrossLines(args), arrowAlongLine(args, source)];
    const [along, inwards] = isTop ? steps.reverse() : steps;
    if (along === 0 && inwards === 0 && key !== 'Home' && key !== 'End') return;
    args.handled = true;
    if (inwards === 0) {
      const [menu, footer] = this.#lists;
      const onBar = isTop ? menu.filter(({ row }) => row?.surface) : menu;
      const stops: Stop[] = [...onBar, ...(overflow ? [overflow] : []), ...footer];
      if (along < 0 || key === 'End') stops.reverse();
      const next = along === 0 ? 0 : stops.indexOf(from) + 1;
      return this.#focusFirst(stops.slice(next).concat(stops.slice(0, next)));
    }
    if (!node) return inwards > 0 ? this.openOverflow(overflow!) : undefined;
    const isOpen = node.destination!.isExpanded && nestsInline;
    if (node.hasChildren && isOpen !== inwards > 0) this.#expand(node, !isOpen);
    else this.#focusFirst(inwards > 0 ? node.children!.nodes : node.ancestors);
  }

  #focusFirst(stops: readonly Stop[]): void {
    const reached = stops.find((stop) => {
      if (!(stop instanceof MenuNode)) return stop.focus('Keyboard');
      if (!this.rows.isUncovered(stop)) return false;
      if (!stop.row?.surface) this.#demandRows((node) => node === stop);
      return stop.destination?.focus('Keyboard');
    });
    const follows = this.#view.selectionFollowsFocus === 'Enabled';
    if (follows && reached instanceof MenuNode && reached.destination?.selectsOnInvoked) this.#select(reached);
  }

  /** Has these nodes' rows in the window from now until the next call. */
  #demandRows(isAskedFor: (node: MenuNode) => boolean): void {
    this.rows.isAskedFor = isAskedFor;
    this.#invalidate();
    this.#view.updateLayout();
  }

  #invalidate(): void {
    this.isStale = true;
    this.#view.invalidateMeasure();
  }

  #select(node: MenuNode | null): void {
    this.#view.setCurrentValue(NavigationViewBase.selectedItemProperty, node?.item ?? null);
  }

  #choose(node: MenuNode): void {
    const view = this.#view;
    const item = node.destination;
    if (!item) return;
    view.raiseEvent(NavigationViewBase.itemInvokedEvent, {
      invokedItem: node.item === item ? item.content : node.item,
      invokedItemContainer: item,
      isSettingsInvoked: item === this.settings,
      recommendedNavigationTransitionInfo: this.#transitionTo(node),
    });
    if (item.selectsOnInvoked) this.#select(node);
    const closes = view.displayMode !== 'Expanded' && view.isPaneOpen && !node.hasChildren;
    if (closes) view.setCurrentValue(NavigationViewBase.isPaneOpenProperty, false);
  }

  #expand(node: MenuNode, expanded: boolean): void {
    const item = node.destination;
    item?.setCurrentValue(NavigationViewItem.isExpandedProperty, expanded);
    if (!item || this.rows.nestsInline || !expanded) return;
    this.#view.updateLayout();
    this.#openMenu(item, node.children?.nodes ?? []);
  }

  #openMenu(at: FrameworkElement, nodes: readonly MenuNode[]): void {
    const listed = new Set(nodes);
    this.#demandRows((node) => listed.has(node) || node.ancestors.some((above) => listed.has(above)));
    if (!at.surface) return;
    const flyout = (this.#flyout = new MenuFlyout());
    const choose = (node: MenuNode): void => {
      node.destination?.runCommand();
      this.#choose(node);
    };
    flyout.items.addRange(menuItemsFor(nodes, choose));
    flyout.closed.add(() => {
      this.#flyout = null;
      this.rows.isAskedFor = () => false;
      if (at instanceof NavigationViewItem) at.setCurrentValue(NavigationViewItem.isExpandedProperty, false);
    });
    flyout.showAt(at, { placement: this.rows.isTop ? 'BottomEdgeAlignedLeft' : 'RightEdgeAlignedTop' });
  }

  /** Pages of a top bar come in from the side on which their item lies. */
  #transitionTo(next: MenuNode | null): NavigationTransitionInfo {
    if (!this.rows.isTop || !next || !this.#selected) return new EntranceNavigationTransitionInfo();
    const isLater = this.#nodes.indexOf(next) > this.#nodes.indexOf(this.#selected);
    return new SlideNavigationTransitionInfo({ effect: isLater ? 'FromRight' : 'FromLeft' });
  }
}
