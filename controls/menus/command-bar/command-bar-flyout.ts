import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { boolean } from '../../../core/properties/basic-types.ts';
import { tabStops } from '../../../core/input/tab-order.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { arrowAcrossLines, arrowAlongLine } from '../../buttons/arrow-keys.ts';
import type { ButtonBase } from '../../buttons/button-base.ts';
import { Control } from '../../content/control.ts';
import type { ItemsControl } from '../../items/items-control.ts';
import { FlyoutBase, type FlyoutPlacementMode, type FlyoutShowOptions } from '../../overlays/flyout-base.ts';
import type { Popup } from '../../overlays/popup.ts';
import { showOnly } from '../../panels/show-only.ts';
import { commandElementType, isInMenu, menuViewOf, setRole, type CommandBarElement } from './bar-element.ts';
import styles from './command-bar-flyout.xaml';
import { moveFocus, rowForKey } from '../menu-keys.ts';

/** The card of a CommandBarFlyout. A template may put `SecondaryItemsControl` in an `OverflowPopup`, as a bar's does. */
export class CommandBarFlyoutCommandBar extends Control {
  static override readonly defaultStyles = styles;

  /** @internal */
  readonly takesScrollKeys = true;

  /** @internal */
  flyout: CommandBarFlyout | null = null;
  #isExpanded = false;
  #hosts: readonly (ItemsControl | null)[] = [];

  constructor(init?: Init<CommandBarFlyoutCommandBar>) {
    super();
    this.initialize(init);
  }

  /** @internal A primary command leaves the flyout open, so that several can be tried. */
  onCommandChosen(command: Control): void {
    if (isInMenu(command)) this.flyout?.hide();
  }

  /** @internal */
  expand(expanded: boolean): void {
    this.#isExpanded = expanded;
    this.refresh();
  }

  /** @internal */
  refresh(): void {
    const lists = this.#lists;
    const views = ['LabelCollapsed', menuViewOf(lists[1])];
    lists.forEach((list, at) => {
      showOnly(this.#hosts[at], list);
      for (const command of list) setRole(command, { host: this, view: views[at] });
    });
    this.updateVisualStates();
    const popup = this.getTemplateChild<Popup>('OverflowPopup');
    if (popup) popup.isOpen = this.isLoaded && !['Collapsed', 'PrimaryCommandsOnly'].includes(this.#state);
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    this.refresh();
  }

  override automationPeer(): AutomationPeer {
    return { role: 'toolbar' };
  }

  protected override onApplyTemplate(): void {
    for (const host of this.#hosts) showOnly(host, []);
    this.#hosts = ['Primary', 'Secondary'].map((kind) => this.getTemplateChild<ItemsControl>(`${kind}ItemsControl`));
    this.getTemplateChild<ButtonBase>('MoreButton')?.click.add(() => this.expand(!this.#isExpanded));
    this.refresh();
  }

  protected override visualStates(): readonly string[] {
    return [this.#state];
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    moveFocus(args, rowForKey(tabStops(this, null), args, arrowAcrossLines(args) || arrowAlongLine(args, this)));
  }

  get #state(): string {
    const [primary, secondary] = this.#lists.map((list) => list.length > 0);
    if (!primary || !secondary) return primary ? 'PrimaryCommandsOnly' : 'SecondaryCommandsOnly';
    return this.flyout?.alwaysExpanded ? 'AlwaysExpanded' : this.#isExpanded ? 'Expanded' : 'Collapsed';
  }

  get #lists(): (readonly CommandBarElement[])[] {
    return [this.flyout?.primaryCommands.all ?? [], this.flyout?.secondaryCommands.all ?? []];
  }
}

const commands = { itemsChanged: (flyout: CommandBarFlyout) => flyout['bar'].refresh() };

/** A flyout with a row of icons above a menu. Shown as `Transient`, it starts with the row alone. */
export class CommandBarFlyout extends FlyoutBase {
  static readonly primaryCommandsProperty = collectionProperty(this, 'primaryCommands', commandElementType, commands);
  static override readonly contentProperty = this.primaryCommandsProperty;
  static readonly secondaryCommandsProperty = collectionProperty(
    this,
    'secondaryCommands',
    commandElementType,
    commands,
  );
  static readonly alwaysExpandedProperty = property(this, 'alwaysExpanded', boolean, {
    changed: commands.itemsChanged,
  });

  declare readonly primaryCommands: OwnedCollection<CommandBarElement>;
  declare readonly secondaryCommands: OwnedCollection<CommandBarElement>;
  /** Always shows the menu, and has no button to hide it. */
  declare alwaysExpanded: boolean;

  constructor(init?: Init<CommandBarFlyout>) {
    super();
    this.initialize(init);
  }

  override showAt(target: UIElement, options: FlyoutShowOptions = {}): void {
    this.bar.expand(!(options.showMode ?? this.showMode).startsWith('Transient'));
    super.showAt(target, options);
  }

  protected override createPresenter(): Control {
    return Object.assign(new CommandBarFlyoutCommandBar(), { flyout: this });
  }

  protected override get isEmpty(): boolean {
    return this.primaryCommands.length + this.secondaryCommands.length === 0;
  }

  protected override get placementAtPoint(): FlyoutPlacementMode {
    return this.placementOr('BottomEdgeAlignedLeft');
  }

  private get bar(): CommandBarFlyoutCommandBar {
    return this.presenter as CommandBarFlyoutCommandBar;
  }
}
