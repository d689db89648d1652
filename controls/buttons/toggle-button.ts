import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { boolean, nullable } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { ButtonBase } from './button-base.ts';
import styles from './toggle-button.xaml';

/** A button that stays on or off. */
export class ToggleButton extends ButtonBase {
  static override readonly defaultStyles = styles;
  static readonly isCheckedProperty = property(this, 'isChecked', nullable(boolean), {
    default: false,
    changed: (button) => button.onIsCheckedChanged(),
  });
  static readonly isThreeStateProperty = property(this, 'isThreeState', boolean);
  static readonly checkedEvent = event<RoutedEventArgs>(this, 'checked');
  static readonly uncheckedEvent = event<RoutedEventArgs>(this, 'unchecked');
  static readonly indeterminateEvent = event<RoutedEventArgs>(this, 'indeterminate');

  /** Null is the third, indeterminate state. */
  declare isChecked: boolean | null;
  /** Whether a click goes from checked to indeterminate. */
  declare isThreeState: boolean;
  declare readonly checked: TypedEvent<this, RoutedEventArgs>;
  declare readonly unchecked: TypedEvent<this, RoutedEventArgs>;
  declare readonly indeterminate: TypedEvent<this, RoutedEventArgs>;

  constructor(init?: Init<ToggleButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), pressed: this.isChecked ?? 'mixed' };
  }

  /** @internal `Checked`, `Unchecked` or `Indeterminate`. */
  protected get checkState(): string {
    return this.isChecked === null ? 'Indeterminate' : this.isChecked ? 'Checked' : 'Unchecked';
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const { commonState, checkState } = this;
    if (this.isChecked === false) return [commonState];
    return [[checkState + commonState.replace('Normal', ''), checkState, commonState]];
  }

  protected override onClick(): void {
    this.onToggle();
    super.onClick();
  }

  protected onToggle(): void {
    const next = this.isChecked && this.isThreeState ? null : this.isChecked === false;
    this.setCurrentValue(ToggleButton.isCheckedProperty, next);
  }

  /** @internal */
  protected onIsCheckedChanged(): void {
    const { checkedEvent, uncheckedEvent, indeterminateEvent } = ToggleButton;
    this.updateVisualStates();
    const raised = this.isChecked === null ? indeterminateEvent : this.isChecked ? checkedEvent : uncheckedEvent;
    this.raiseEvent(raised, new RoutedEventArgs(this));
  }
}
