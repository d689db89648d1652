import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { string } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { descendants } from '../../core/tree/traversal.ts';
import { arrowAcrossLines, arrowAlongLine, focusable, stepThrough } from './arrow-keys.ts';
import styles from './radio-button.xaml';
import { ToggleButton } from './toggle-button.ts';

/** The checked button of each named group in a window. */
const checkedByWindow = new WeakMap<Surface, Map<string, RadioButton>>();

/** One of several choices. Checking it clears the others of its group. */
export class RadioButton extends ToggleButton {
  static override readonly defaultStyles = styles;
  static readonly groupNameProperty = property(this, 'groupName', string, {
    changed(button, _, old) {
      button.#leaveGroup(button.surface, old);
      button.#clearOthers();
    },
  });

  /** Names a group that reaches through the window. Without it, the buttons of one parent are a group. */
  declare groupName: string;

  /** @internal False where a list of choices moves through them itself. */
  takesArrowKeys = true;

  constructor(init?: Init<RadioButton>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'radio', checked: this.isChecked === true, invoke: () => this.onClick() };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#clearOthers();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#leaveGroup(surface, this.groupName);
  }

  /** @internal Takes the focus from an arrow key. The check follows, unless Control is held. */
  arriveBy(args: KeyRoutedEventArgs): void {
    args.handled = true;
    if (this.focus('Keyboard') && !args.modifiers.control && !this.isChecked) this.onClick();
  }

  protected override get acceptsEnter(): boolean {
    return false;
  }

  protected override visualStates(): readonly string[] {
    return [this.commonState, this.checkState];
  }

  protected override onToggle(): void {
    this.setCurrentValue(ToggleButton.isCheckedProperty, true);
  }

  protected override onIsCheckedChanged(): void {
    if (this.isChecked) this.#clearOthers();
    else this.#leaveGroup(this.surface, this.groupName);
    super.onIsCheckedChanged();
  }

  protected override onKeyDown(args: KeyRoutedEventArgs): void {
    const step = arrowAcrossLines(args) || arrowAlongLine(args, this);
    if (!step || !this.takesArrowKeys || args.originalSource !== this) return super.onKeyDown(args);
    stepThrough(focusable(this.#group), this, args, step)?.arriveBy(args);
  }

  /** In tree order. */
  get #group(): RadioButton[] {
    const { groupName, surface } = this;
    const near = groupName && surface ? [...descendants(surface.root)] : (this.visualParent?.visualChildren ?? []);
    return near.filter((other) => other instanceof RadioButton).filter((other) => other.groupName === groupName);
  }

  #clearOthers(): void {
    const { groupName, surface } = this;
    if (!this.isChecked) return;
    let others: readonly (RadioButton | undefined)[];
    if (groupName && surface) {
      const checked = checkedByWindow.get(surface) ?? new Map<string, RadioButton>();
      others = [checked.get(groupName)];
      checkedByWindow.set(surface, checked.set(groupName, this));
    } else others = this.#group.filter((other) => other.surface === surface);
    for (const other of others) {
      if (other !== this && other?.isChecked) other.setCurrentValue(ToggleButton.isCheckedProperty, false);
    }
  }

  #leaveGroup(surface: Surface | null, name: string): void {
    const checked = surface && checkedByWindow.get(surface);
    if (checked?.get(name) === this) checked.delete(name);
  }
}
