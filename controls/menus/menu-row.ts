import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { string } from '../../core/properties/basic-types.ts';
import { property } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { commonStateOf } from '../content/hover.ts';
import { iconType } from '../icons/font-icon.ts';
import type { IconElement } from '../icons/icon-element.ts';
import { MenuFlyoutItemBase } from './menu-flyout-item-base.ts';
import type { MenuFlyoutPresenter } from './menu-flyout-presenter.ts';

/** A row of a menu that the user can choose: an item or a submenu. */
export abstract class MenuRow extends MenuFlyoutItemBase {
  static readonly textProperty = property(this, 'text', string);
  static readonly iconProperty = property(this, 'icon', iconType, { changed: (row) => row.menu?.alignColumns() });

  declare text: string;
  declare icon: IconElement | null;

  /** @internal */
  readonly submenu: MenuFlyoutPresenter | null = null;
  #isPointerOver = false;
  #isPressed = false;

  constructor() {
    super();
    this.takeFocusByDefault();
  }

  /** @internal Whether the menu needs a column for its check mark. */
  get isCheckable(): boolean {
    return false;
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#setPointer(false, false);
  }

  /** @internal Does what a click does. */
  abstract choose(): void;

  /** @internal Opens its submenu, if it has one. */
  expand(): void {}

  /** @internal Closes its submenu. */
  hide(): void {}

  /** @internal */
  protected get commonState(): string {
    return commonStateOf(this, this.#isPointerOver, this.#isPressed);
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    return [this.commonState, ...(this.menu?.rowStates ?? [])];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#isPointerOver = this.#isPressed = false;
    super.onIsEnabledChanged(enabled);
  }

  protected onPointerEntered({ pointer }: PointerRoutedEventArgs): void {
    this.#setPointer(true, false);
    if (pointer.pointerDeviceType !== 'Touch') this.menu?.onRowHovered(this);
  }

  protected onPointerExited(): void {
    this.#setPointer(false, false);
    this.menu?.onRowHovered(null);
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton) return;
    args.handled = true;
    this.#setPointer(true, this.capturePointer(args.pointer));
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    if (!this.#isPressed) return;
    args.handled = true;
    this.#setPointer(true, false);
    this.choose();
  }

  protected onPointerCaptureLost(): void {
    this.#setPointer(this.#isPointerOver, false);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Enter' && args.key !== 'Space') return;
    args.handled = true;
    if (!args.repeat) this.choose();
  }

  #setPointer(over: boolean, pressed: boolean): void {
    this.#isPointerOver = over;
    this.#isPressed = pressed;
    this.updateVisualStates();
  }
}
