import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { flyoutType } from '../../core/input/flyout-type.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { FlyoutBase } from '../overlays/flyout-base.ts';
import { ButtonBase } from './button-base.ts';
import styles from './button.xaml';

/** Raises `click` and runs its command. `AccentButtonStyle` marks the main action of a page. */
export class Button extends ButtonBase {
  static override readonly defaultStyles = styles;
  static readonly flyoutProperty = property(this, 'flyout', flyoutType, {
    changed: (button) => button.updateVisualStates(),
    contentChanged: (button) => button.updateVisualStates(),
  });

  /** Opens on a click. */
  declare flyout: FlyoutBase | null;

  constructor(init?: Init<Button>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), ...this.flyout?.automationState(this) };
  }

  protected override onClick(): void {
    super.onClick();
    if (this.surface) this.showFlyout();
  }

  /** @internal */
  protected showFlyout(): void {
    this.flyout?.showAt(this);
  }
}
