import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { commandType, type Command } from '../../core/binding/command.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { anything, boolean, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, share } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { CommandSource } from '../buttons/command-source.ts';
import { acceleratorTextProperty, showAcceleratorText } from './accelerator-text.ts';
import styles from './menu-flyout-item.xaml';
import { MenuRow } from './menu-row.ts';
import radioStyles from './radio-menu-flyout-item.xaml';
import toggleStyles from './toggle-menu-flyout-item.xaml';

const commandPart = { reference: true, changed: (item: MenuFlyoutItem) => item['commandSource'].refresh() };

/** An item of a menu that raises `click`, runs its command and closes the menu. */
export class MenuFlyoutItem extends MenuRow {
  static override readonly defaultStyles = styles;
  static override readonly contentProperty = this.textProperty;
  static readonly commandProperty = property(this, 'command', commandType, commandPart);
  static readonly commandParameterProperty = property(this, 'commandParameter', anything, commandPart);
  static readonly keyboardAcceleratorTextOverrideProperty = share(this, acceleratorTextProperty);
  static readonly clickEvent = event<RoutedEventArgs>(this, 'click');

  declare command: Command | null;
  declare commandParameter: unknown;
  /** The shortcut shown at the end of the row. The default is its first keyboard accelerator. */
  declare keyboardAcceleratorTextOverride: string;
  declare readonly click: TypedEvent<this, RoutedEventArgs>;

  private readonly commandSource = new CommandSource(this, () => this.updateIsEnabled());

  constructor(init?: Init<MenuFlyoutItem>) {
    super();
    this.initialize(init);
  }

  /** The menu closes last, so that a handler still sees the item's data context. */
  override choose(): void {
    const { menu } = this;
    this.raiseEvent(MenuFlyoutItem.clickEvent, new RoutedEventArgs(this));
    this.commandSource.execute();
    menu?.rootMenu.closeAfterChoice();
  }

  override automationPeer(): AutomationPeer {
    return { role: 'menuitem', name: this.text, leaf: true, invoke: () => this.choose() };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.commandSource.refresh();
    showAcceleratorText(this);
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.commandSource.refresh();
  }

  protected override get canBeEnabled(): boolean {
    return this.commandSource.canExecute;
  }
}

/** A menu item with a mark that is on or off. */
abstract class CheckableMenuItem extends MenuFlyoutItem {
  static readonly isCheckedProperty = property(this, 'isChecked', boolean, {
    changed: (item) => item.onIsCheckedChanged(),
  });

  declare isChecked: boolean;

  override get isCheckable(): boolean {
    return true;
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    return [...super.visualStates(), this.isChecked ? 'Checked' : 'Unchecked'];
  }

  /** @internal */
  protected onIsCheckedChanged(): void {
    this.updateVisualStates();
  }
}

/** A menu item that each click turns on or off. */
export class ToggleMenuFlyoutItem extends CheckableMenuItem {
  static override readonly defaultStyles = toggleStyles;

  constructor(init?: Init<ToggleMenuFlyoutItem>) {
    super();
    this.initialize(init);
  }

  override choose(): void {
    this.setCurrentValue(CheckableMenuItem.isCheckedProperty, !this.isChecked);
    super.choose();
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), role: 'menuitemcheckbox', checked: this.isChecked };
  }
}

/** A menu item that turns the others of its group off. */
export class RadioMenuFlyoutItem extends CheckableMenuItem {
  static override readonly defaultStyles = radioStyles;
  static readonly groupNameProperty = property(this, 'groupName', string);

  /** A named group reaches through the whole menu and its submenus. The unnamed items of one list are a group too. */
  declare groupName: string;

  constructor(init?: Init<RadioMenuFlyoutItem>) {
    super();
    this.initialize(init);
  }

  override choose(): void {
    this.setCurrentValue(CheckableMenuItem.isCheckedProperty, true);
    super.choose();
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), role: 'menuitemradio', checked: this.isChecked };
  }

  protected override onIsCheckedChanged(): void {
    super.onIsCheckedChanged();
    const { menu, groupName } = this;
    if (!this.isChecked || !menu) return;
    for (const other of groupName ? menu.rootMenu.allItems : menu.items.all) {
      if (other === this || !(other instanceof RadioMenuFlyoutItem) || other.groupName !== groupName) continue;
      if (other.isChecked) other.setCurrentValue(CheckableMenuItem.isCheckedProperty, false);
    }
  }
}
