import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { flyoutType } from '../../core/input/flyout-type.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { FlyoutBase } from '../overlays/flyout-base.ts';
import { isDropDownKey } from './arrow-keys.ts';
import { ButtonBase } from './button-base.ts';
import styles from './split-button.xaml';

/** A button in two parts: `PrimaryButton` clicks, and `SecondaryButton` opens a flyout. */
export class SplitButton extends ButtonBase {
  static override readonly defaultStyles = styles;
  static readonly flyoutProperty = property(this, 'flyout', flyoutType, {
    contentChanged: (button) => button.updateVisualStates(),
  });

  /** Also opens on F4 or Alt+Down, and while the command cannot run. */
  declare flyout: FlyoutBase | null;

  #primary: ButtonBase | null = null;
  #secondary: ButtonBase | null = null;

  constructor(init?: Init<SplitButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), ...this.flyout?.automationState(this), leaf: true };
  }

  protected override get canBeEnabled(): boolean {
    return true;
  }

  protected override updateIsEnabled(): void {
    super.updateIsEnabled();
    if (this.#primary) this.#primary.isEnabled = super.canBeEnabled;
    this.updateVisualStates();
  }

  protected override onApplyTemplate(): void {
    this.#primary = this.#findPart('PrimaryButton', () => this.onClick());
    this.#secondary = this.#findPart('SecondaryButton', () => this.#showFlyout());
    this.updateIsEnabled();
  }

  /** @internal Goes before the name of each state but `Disabled`. */
  protected get statePrefix(): string {
    return '';
  }

  protected override visualStates(): readonly string[] {
    const state = this.isEnabled ? this.statePrefix + this.#activity || 'Normal' : 'Disabled';
    return [state, super.canBeEnabled ? 'PrimaryEnabled' : 'PrimaryDisabled'];
  }

  protected override onClick(): void {
    if (!super.canBeEnabled) return;
    this.onPrimaryAction();
    super.onClick();
  }

  /** @internal */
  protected onPrimaryAction(): void {}

  /** Its parts take the pointer. */
  protected override onPointerPressed(): void {}

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    if (!isDropDownKey(args)) return super.onKeyDown(args);
    args.handled = true;
    this.#showFlyout();
  }

  get #activity(): string {
    if (this.flyout?.isOpen && this.flyout.target === this) return 'FlyoutOpen';
    if (this.isPressed) return 'TouchPressed';
    if (this.#primary?.isPressed) return 'PrimaryPressed';
    if (this.#secondary?.isPressed) return 'SecondaryPressed';
    return this.#primary?.isPointerOver
      ? 'PrimaryPointerOver'
      : this.#secondary?.isPointerOver
        ? 'SecondaryPointerOver'
        : '';
  }

  #findPart(name: string, action: () => void): ButtonBase | null {
    const part = this.getTemplateChild<ButtonBase>(name);
    part?.click.add(() => {
      this.focus('Pointer');
      action();
    });
    for (const flag of [ButtonBase.isPressedProperty, ButtonBase.isPointerOverProperty]) {
      part?.watchProperty(flag, () => this.updateVisualStates());
    }
    return part;
  }

  #showFlyout(): void {
    this.flyout?.showAt(this, { placement: this.flyout.placementOr('BottomEdgeAlignedLeft') });
  }
}

/** A split button whose first part stays on or off. */
export class ToggleSplitButton extends SplitButton {
  static readonly isCheckedProperty = property(this, 'isChecked', boolean, {
    changed(button) {
      button.updateVisualStates();
      button.raiseEvent(ToggleSplitButton.isCheckedChangedEvent, undefined);
    },
  });
  static readonly isCheckedChangedEvent = event(this, 'isCheckedChanged');

  declare isChecked: boolean;
  declare readonly isCheckedChanged: TypedEvent<this>;

  constructor(init?: Init<ToggleSplitButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), pressed: this.isChecked };
  }

  protected override get statePrefix(): string {
    return this.isChecked ? 'Checked' : '';
  }

  protected override onPrimaryAction(): void {
    this.setCurrentValue(ToggleSplitButton.isCheckedProperty, !this.isChecked);
  }
}
