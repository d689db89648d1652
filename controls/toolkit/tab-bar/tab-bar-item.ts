import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import { commandType, type Command } from '../../../core/binding/command.ts';
import { flyoutType } from '../../../core/input/flyout-type.ts';
import { RoutedEventArgs } from '../../../core/input/routed-event.ts';
import { visibility, type Visibility } from '../../../core/layout/layout-types.ts';
import { anything, boolean, string } from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property } from '../../../core/properties/property.ts';
import { CommandSource } from '../../buttons/command-source.ts';
import { restating } from '../../content/template-parts.ts';
import { iconType } from '../../icons/font-icon.ts';
import type { IconElement } from '../../icons/icon-element.ts';
import { SelectorItem } from '../../items/selector-item.ts';
import type { FlyoutBase } from '../../overlays/flyout-base.ts';
import { behavior } from '../behavior.ts';
import styles from './tab-bar-item.xaml';

const followCommand = behavior((item: TabBarItem) => {
  const refresh = (): void => item['commandSource'].refresh();
  refresh();
  return [refresh];
});
const commandPart = { reference: true, changed: followCommand };

/** One tab: an icon, a label and a badge. A click selects it, runs its command and opens its flyout. */
export class TabBarItem extends SelectorItem {
  static override readonly defaultStyles = styles;
  static readonly iconProperty = property(this, 'icon', iconType, restating);
  static readonly badgeValueProperty = property(this, 'badgeValue', string, restating);
  static readonly badgeVisibilityProperty = property(this, 'badgeVisibility', visibility, {
    ...restating,
    default: 'Collapsed',
  });
  static readonly isSelectableProperty = property(this, 'isSelectable', boolean, { default: true });
  static readonly commandProperty = property(this, 'command', commandType, commandPart);
  static readonly commandParameterProperty = property(this, 'commandParameter', anything, commandPart);
  static readonly flyoutProperty = property(this, 'flyout', flyoutType);
  static readonly clickEvent = event<RoutedEventArgs>(this, 'click');

  declare icon: IconElement | null;
  /** Without one, a visible badge is a dot. */
  declare badgeValue: string;
  declare badgeVisibility: Visibility;
  /** False makes it a button among the tabs, whose click leaves the selection alone. */
  declare isSelectable: boolean;
  declare command: Command | null;
  declare commandParameter: unknown;
  declare flyout: FlyoutBase | null;
  declare readonly click: TypedEvent<this, RoutedEventArgs>;

  private readonly commandSource = new CommandSource(this, () => this.updateIsEnabled());

  constructor(init?: Init<TabBarItem>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), role: 'tab', ...this.flyout?.automationState(this) };
  }

  /** @internal Called by its bar, after any change of the selection. */
  onClick(): void {
    this.raiseEvent(TabBarItem.clickEvent, new RoutedEventArgs(this));
    this.commandSource.execute();
    if (this.surface) this.flyout?.showAt(this);
  }

  protected override get canBeEnabled(): boolean {
    return this.commandSource.canExecute;
  }

  protected override onContentChanged(): void {
    this.updateVisualStates();
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const hasContent = (this.content ?? '') !== '';
    const face = !this.icon ? 'ContentOnly' : hasContent ? 'IconAndContent' : 'IconOnly';
    const badge = this.badgeVisibility === 'Collapsed' ? 'NoBadge' : this.badgeValue ? 'ValueBadge' : 'DotBadge';
    return [...super.visualStates(), face, badge];
  }
}
