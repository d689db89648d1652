import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { Init } from '../../../core/properties/init.ts';
import { share } from '../../../core/properties/property.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import { arrowAlongLine } from '../../buttons/arrow-keys.ts';
import { Button } from '../../buttons/button.ts';
import { ToggleButton } from '../../buttons/toggle-button.ts';
import type { IconElement } from '../../icons/icon-element.ts';
import { acceleratorTextProperty, showAcceleratorText } from '../accelerator-text.ts';
import styles from './app-bar-button.xaml';
import toggleStyles from './app-bar-toggle-button.xaml';
import * as bar from './bar-element.ts';

function peerOf(button: AppBarButton | AppBarToggleButton, plain: AutomationPeer): AutomationPeer {
  const peer = { ...plain, name: button.label || undefined };
  if (!button.isInOverflow) return peer;
  const { pressed, ...rest } = peer;
  return { ...rest, role: pressed === undefined ? 'menuitem' : 'menuitemcheckbox', checked: pressed };
}

/** Those that a finger brought into the window, as by opening their menu. */
const shownByTouch = new WeakSet<AppBarButton | AppBarToggleButton>();

function onShown(button: AppBarButton | AppBarToggleButton, surface: Surface): void {
  showAcceleratorText(button);
  if (surface.input.touchWasLast) shownByTouch.add(button);
  else shownByTouch.delete(button);
  button.updateVisualStates(false);
}

function sizeStates(button: AppBarButton | AppBarToggleButton): string[] {
  return [bar.viewOf(button), button.isInOverflow && shownByTouch.has(button) ? 'TouchInputMode' : 'InputModeDefault'];
}

/** A command with an icon and a label, for a CommandBar. */
export class AppBarButton extends Button {
  static override readonly defaultStyles = styles;
  static readonly labelProperty = share(this, bar.labelProperty);
  static readonly iconProperty = share(this, bar.iconProperty);
  static readonly labelPositionProperty = share(this, bar.labelPositionProperty);
  static readonly keyboardAcceleratorTextOverrideProperty = share(this, acceleratorTextProperty);
  static readonly isCompactProperty = share(this, bar.isCompactProperty);
  static readonly isInOverflowProperty = share(this, bar.isInOverflowProperty);
  static readonly dynamicOverflowOrderProperty = share(this, bar.dynamicOverflowOrderProperty);

  declare label: string;
  declare icon: IconElement | null;
  /** `Collapsed` hides the label in the bar, but not in its menu. */
  declare labelPosition: bar.CommandBarLabelPosition;
  /** The shortcut shown in the bar's menu. The default is its first keyboard accelerator. */
  declare keyboardAcceleratorTextOverride: string;
  /** Hides a label that would be below the icon. */
  declare isCompact: boolean;
  declare readonly isInOverflow: boolean;
  /** Commands with a number leave a narrow bar first, the lowest first and equal ones together. */
  declare dynamicOverflowOrder: number;

  constructor(init?: Init<AppBarButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return peerOf(this, super.automationPeer());
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    onShown(this, surface);
  }

  /** @internal An item of its menu has run. */
  onMenuItemChosen(): void {
    bar.roleOf(this)?.host.onCommandChosen(this);
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const flyout = !this.flyout ? 'NoFlyout' : this.isInOverflow ? 'HasSubMenu' : 'HasFlyout';
    return [...super.visualStates(), ...sizeStates(this), flyout];
  }

  protected override onClick(): void {
    super.onClick();
    if (!this.flyout) bar.roleOf(this)?.host.onCommandChosen(this);
  }

  protected override showFlyout(): void {
    const placement = this.isInOverflow ? 'RightEdgeAlignedTop' : this.flyout?.placementOr('BottomEdgeAlignedLeft');
    this.flyout?.showAt(this, { placement });
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (!this.flyout || !this.isInOverflow || arrowAlongLine(args, this) !== 1) return super.onKeyDown(args);
    args.handled = true;
    this.showFlyout();
  }
}

/** An AppBarButton that stays on or off. */
export class AppBarToggleButton extends ToggleButton {
  static override readonly defaultStyles = toggleStyles;
  static readonly labelProperty = share(this, bar.labelProperty);
  static readonly iconProperty = share(this, bar.iconProperty);
  static readonly labelPositionProperty = share(this, bar.labelPositionProperty);
  static readonly keyboardAcceleratorTextOverrideProperty = share(this, acceleratorTextProperty);
  static readonly isCompactProperty = share(this, bar.isCompactProperty);
  static readonly isInOverflowProperty = share(this, bar.isInOverflowProperty);
  static readonly dynamicOverflowOrderProperty = share(this, bar.dynamicOverflowOrderProperty);

  declare label: string;
  declare icon: IconElement | null;
  declare labelPosition: bar.CommandBarLabelPosition;
  declare keyboardAcceleratorTextOverride: string;
  declare isCompact: boolean;
  declare readonly isInOverflow: boolean;
  declare dynamicOverflowOrder: number;

  constructor(init?: Init<AppBarToggleButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return peerOf(this, super.automationPeer());
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    onShown(this, surface);
  }

  /** In a menu it shows a check mark instead of the accent colour. */
  protected override visualStates(): readonly (string | readonly string[])[] {
    const common = this.isInOverflow ? [this.commonState] : super.visualStates();
    return [...common, ...sizeStates(this), this.isChecked ? 'CheckMarkVisible' : 'CheckMarkCollapsed'];
  }

  protected override onClick(): void {
    super.onClick();
    bar.roleOf(this)?.host.onCommandChosen(this);
  }
}
