import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { instanceOf, string } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { findAncestor } from '../../core/tree/traversal.ts';
import { arrowAcrossLines, arrowAlongLine, focusable, stepThrough } from '../buttons/arrow-keys.ts';
import { Control } from '../content/control.ts';
import type { ItemsControl } from '../items/items-control.ts';
import { showOnly } from '../panels/show-only.ts';
import itemStyles from './menu-bar-item.xaml';
import styles from './menu-bar.xaml';
import { menuItemsProperty, type MenuFlyoutItemBase } from './menu-flyout-item-base.ts';
import type { MenuFlyoutPresenter } from './menu-flyout-presenter.ts';
import { MenuFlyout } from './menu-flyout.ts';

/** A title in a MenuBar, with the menu that drops from it. */
export class MenuBarItem extends Control {
  static override readonly defaultStyles = itemStyles;
  static readonly titleProperty = property(this, 'title', string);
  static readonly itemsProperty = menuItemsProperty(this, (item) => item.#menu);
  static override readonly contentProperty = this.itemsProperty;

  declare title: string;
  declare readonly items: OwnedCollection<MenuFlyoutItemBase>;

  readonly #flyout = new MenuFlyout({ placement: 'BottomEdgeAlignedLeft' });
  #isPointerOver = false;

  constructor(init?: Init<MenuBarItem>) {
    super();
    this.takeFocusByDefault();
    this.#flyout.watchProperty(MenuFlyout.isOpenProperty, () => this.updateVisualStates());
    // Left and Right that a menu has no use for, however deep in its submenus, go to the neighbouring menu.
    this.#menu.onSidewaysKey = (args) => this.#step(args, true);
    // A template may draw the title with a button, which handles the press.
    this.pointerPressed.add((_, args) => this.#onPressed(args), { handledEventsToo: true });
    this.initialize(init);
  }

  override forEachExtraHeld(visit: (held: DependencyObject) => void): void {
    visit(this.#flyout);
  }

  override automationPeer(): AutomationPeer {
    const state = this.#flyout.automationState(this);
    return { role: 'menuitem', name: this.title, leaf: true, ...state, invoke: () => this.#toggle() };
  }

  protected override visualStates(): readonly string[] {
    if (!this.isEnabled) return ['Disabled'];
    return [this.#flyout.isOpen ? 'Selected' : this.#isPointerOver ? 'PointerOver' : 'Normal'];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#isPointerOver = false;
    this.#flyout.hide();
    super.onIsEnabledChanged(enabled);
  }

  protected onPointerEntered(): void {
    this.#isPointerOver = true;
    this.updateVisualStates();
  }

  /** While one menu is open, the others open as the pointer moves over them. */
  protected onPointerMoved({ pointer }: PointerRoutedEventArgs): void {
    const anotherIsOpen = this.#siblings.some((item) => item !== this && item.#flyout.isOpen);
    if (anotherIsOpen && pointer.pointerDeviceType !== 'Touch') this.#open();
  }

  protected onPointerExited(): void {
    this.#isPointerOver = false;
    this.updateVisualStates();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Enter' && args.key !== 'Space' && !arrowAcrossLines(args)) return this.#step(args, false);
    args.handled = true;
    this.#open();
  }

  get #menu(): MenuFlyoutPresenter {
    return this.#flyout.presenter as MenuFlyoutPresenter;
  }

  get #siblings(): readonly MenuBarItem[] {
    return findAncestor(this, MenuBar)?.items.all ?? [this];
  }

  #onPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton) return;
    args.handled = true;
    this.#toggle();
  }

  #step(args: KeyRoutedEventArgs, opens: boolean): void {
    const next = stepThrough(focusable(this.#siblings), this, args, arrowAlongLine(args, this));
    if (!next) return;
    args.handled = true;
    if (opens) next.#open();
    else next.focus('Keyboard');
  }

  #toggle(): void {
    if (this.#flyout.isOpen) this.#flyout.hide();
    else this.#open();
  }

  /** The focus is not taken from the page for a pointer, so that it returns there when the menu closes. */
  #open(): void {
    for (const item of this.#siblings) item.#flyout.hide();
    if (this.#siblings.some((item) => item.focusState !== 'Unfocused')) this.focus();
    this.#flyout.overlayInputPassThroughElement = this.visualParent;
    this.#flyout.showAt(this);
  }
}

/** A row of menus, as at the top of a window. Its items go in its template's items control `ContentRoot`. */
export class MenuBar extends Control {
  static override readonly defaultStyles = styles;
  static readonly itemsProperty = collectionProperty(
    this,
    'items',
    instanceOf('MenuBarItem', () => MenuBarItem),
    { itemsChanged: (bar, _, items) => showOnly(bar.#host, items) },
  );
  static override readonly contentProperty = this.itemsProperty;

  declare readonly items: OwnedCollection<MenuBarItem>;

  #host: ItemsControl | null = null;

  constructor(init?: Init<MenuBar>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'menubar' };
  }

  protected override onApplyTemplate(): void {
    showOnly(this.#host, []);
    this.#host = this.getTemplateChild<ItemsControl>('ContentRoot');
    showOnly(this.#host, this.items.all);
  }
}
