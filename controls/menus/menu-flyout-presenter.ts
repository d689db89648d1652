import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type {
  CharacterReceivedRoutedEventArgs,
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
} from '../../core/input/input-args.ts';
import type { Init } from '../../core/properties/init.ts';
import type { OwnedCollection } from '../../core/properties/owned-collection.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { arrowAlongLine, focusable } from '../buttons/arrow-keys.ts';
import { ItemsControl } from '../items/items-control.ts';
import { showOnly } from '../panels/show-only.ts';
import type { MenuFlyoutItemBase } from './menu-flyout-item-base.ts';
import styles from './menu-flyout-presenter.xaml';
import { rowForKey } from './menu-keys.ts';
import { MenuRow } from './menu-row.ts';

/** Long enough for the pointer to cross other rows on its way to an open submenu. */
const submenuDelay = 400;

/** The flyout, or the row of another menu, that a menu opens from. */
interface MenuOwner {
  readonly menu?: MenuFlyoutPresenter | null;
  /** The element at which a flyout is open. */
  readonly target?: (UIElement & { onMenuItemChosen?(): void }) | null;
  hide(): void;
}

/** The card that lists a menu's items. */
export class MenuFlyoutPresenter extends ItemsControl {
  static override readonly defaultStyles = styles;

  declare readonly items: OwnedCollection<MenuFlyoutItemBase>;

  /** @internal */
  readonly takesScrollKeys = true;
  /** @internal */
  owner: MenuOwner = { hide() {} };
  /** @internal The visual states that line the rows up: which columns they leave free, and how tall they are. */
  rowStates: readonly string[] = [];
  /** @internal Gets Left and Right where the menu and its submenus have no use for them. */
  onSidewaysKey: ((args: KeyRoutedEventArgs) => void) | null = null;

  #isForTouch = false;
  #cancelHover: (() => void) | undefined;

  constructor(init?: Init<MenuFlyoutPresenter>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  get rootMenu(): MenuFlyoutPresenter {
    return this.owner.menu?.rootMenu ?? this;
  }

  /** @internal With those of its submenus. */
  get allItems(): MenuFlyoutItemBase[] {
    return this.items.all.flatMap((item) => [item, ...((item instanceof MenuRow && item.submenu?.allItems) || [])]);
  }

  /** @internal */
  get hasFocusWithin(): boolean {
    return isWithin(this.surface?.focus.element ?? null, this);
  }

  /** @internal */
  ownedBy(owner: MenuOwner): this {
    this.owner = owner;
    return this;
  }

  /** @internal */
  setItems(items: readonly MenuFlyoutItemBase[]): void {
    for (const item of this.items.all) item.menu = null;
    for (const item of items) item.menu = this;
    showOnly(this, items);
    this.alignColumns();
  }

  /** @internal */
  alignColumns(): void {
    const rows = this.#rows;
    const columns = [rows.some((row) => row.isCheckable) && 'Check', rows.some((row) => row.icon) && 'Icon'];
    const placeholder = `${columns.filter(Boolean).join('And') || 'No'}Placeholder`;
    this.rowStates = [placeholder, this.#isForTouch ? 'DefaultPadding' : 'NarrowPadding'];
    for (const row of rows) row.updateVisualStates(false);
  }

  /** @internal */
  closeAfterChoice(): void {
    const { target } = this.owner;
    this.owner.hide();
    target?.onMenuItemChosen?.();
  }

  /** @internal */
  focusRow(index: number): void {
    focusable(this.#rows).at(index)?.focus();
  }

  /** @internal Closes any other row's submenu, and opens this row's if it has one. */
  expandOnly(row: MenuRow): void {
    this.#cancelHover?.();
    for (const other of this.#rows) if (other !== row) other.hide();
    row.expand();
  }

  /** @internal Null when the pointer has left a row. */
  onRowHovered(row: MenuRow | null): void {
    this.#cancelHover?.();
    if (!row) return;
    this.#cancelHover = this.surface?.setTimeout(() => this.expandOnly(row), submenuDelay);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'menu', orientation: 'vertical' };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#isForTouch = surface.input.touchWasLast;
    this.alignColumns();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#cancelHover?.();
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof UIElement;
  }

  /** The arrow keys go on from the row that the pointer last moved over. */
  protected onPointerMoved({ originalSource }: PointerRoutedEventArgs): void {
    const row = this.#rows.find((each) => isWithin(originalSource, each));
    if (row && this.rootMenu.hasFocusWithin) row.focus('Pointer');
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const next = rowForKey(focusable(this.#rows), args);
    const goesBack = arrowAlongLine(args, this) < 0 && Boolean(this.owner.menu);
    if (next) this.#moveTo(next);
    else if (goesBack) this.owner.hide();
    else if (args.key === 'Tab') this.rootMenu.owner.hide();
    else return this.rootMenu.onSidewaysKey?.(args);
    args.handled = true;
  }

  /** A letter goes to the next row that begins with it. */
  protected onCharacterReceived(args: CharacterReceivedRoutedEventArgs): void {
    const rows = focusable(this.#rows);
    const after = rows.indexOf(args.originalSource as MenuRow) + 1;
    const typed = args.character.toLocaleLowerCase();
    const next = [...rows.slice(after), ...rows].find(({ text }) => text.toLocaleLowerCase().startsWith(typed));
    if (next) this.#moveTo(next);
    args.handled = true;
  }

  get #rows(): MenuRow[] {
    return this.items.all.filter((item) => item instanceof MenuRow);
  }

  #moveTo(row: MenuRow): void {
    this.#cancelHover?.();
    for (const each of this.#rows) each.hide();
    row.focus('Keyboard');
  }
}
