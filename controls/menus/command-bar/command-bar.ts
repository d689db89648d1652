import type { Size } from '../../../renderer/geometry.ts';
import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { CollectionChange } from '../../../core/binding/observable-collection.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { tabStops } from '../../../core/input/tab-order.ts';
import { boolean, enumeration, type ValueOf } from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property, type Property } from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import { styleType, type Style } from '../../../core/styling/style.ts';
import { boundsInWindow } from '../../../core/tree/coordinates.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import { isVisuallyWithin } from '../../../core/tree/traversal.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { arrowAlongLine, stepThrough } from '../../buttons/arrow-keys.ts';
import type { ButtonBase } from '../../buttons/button-base.ts';
import { ContentControl } from '../../content/content-control.ts';
import type { Control } from '../../content/control.ts';
import { showPart } from '../../content/template-parts.ts';
import type { ItemsControl } from '../../items/items-control.ts';
import { placeBeside } from '../../overlays/placement.ts';
import { Popup } from '../../overlays/popup.ts';
import { zIndexProperty } from '../../panels/panel.ts';
import { showOnly } from '../../panels/show-only.ts';
import { StackPanel } from '../../panels/stack-panel.ts';
import { moveFocus } from '../menu-keys.ts';
import { AppBarSeparator } from './app-bar-fillers.ts';
import {
  commandElementType,
  isInMenu,
  labelProperty,
  menuViewOf,
  setRole,
  type CommandBarElement,
} from './bar-element.ts';
import styles from './command-bar.xaml';
import { commandsThatFit, withoutStraySeparators, type OverflowCandidate } from './overflow.ts';

const labelPosition = enumeration('CommandBarDefaultLabelPosition', ['Bottom', 'Right', 'Collapsed']);
const moreVisibility = enumeration('CommandBarOverflowButtonVisibility', ['Auto', 'Visible', 'Collapsed']);
const closedMode = enumeration('AppBarClosedDisplayMode', ['Compact', 'Minimal', 'Hidden']);

const layout = { affects: 'measure' } as const;
const commands = {
  ...layout,
  itemsChanged: (bar: CommandBar, { oldItems }: CollectionChange<CommandBarElement>) => bar['release'](oldItems),
};

const isSeparator = (command: Control): boolean => command instanceof AppBarSeparator;

function naturalWidth(element: UIElement | null): number {
  element?.measure({ width: Infinity, height: Infinity });
  return element?.desiredSize.width ?? 0;
}

/**
 * A row of commands, with a menu for the further ones and for those that do not fit. It fills its template's
 * items controls `PrimaryItemsControl` and `SecondaryItemsControl`, and opens the `OverflowPopup` around the second.
 */
export class CommandBar extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly primaryCommandsProperty = collectionProperty(this, 'primaryCommands', commandElementType, commands);
  static override readonly contentProperty = this.primaryCommandsProperty as Property;
  static readonly secondaryCommandsProperty = collectionProperty(
    this,
    'secondaryCommands',
    commandElementType,
    commands,
  );
  static readonly isOpenProperty = property(this, 'isOpen', boolean, {
    ...layout,
    changed: (bar) => bar.#followIsOpen(),
  });
  static readonly isStickyProperty = property(this, 'isSticky', boolean);
  static readonly isDynamicOverflowEnabledProperty = property(this, 'isDynamicOverflowEnabled', boolean, {
    ...layout,
    default: true,
  });
  static readonly defaultLabelPositionProperty = property(this, 'defaultLabelPosition', labelPosition, {
    ...layout,
    changed: (bar) => (bar.#widths = new WeakMap()),
  });
  static readonly overflowButtonVisibilityProperty = property(this, 'overflowButtonVisibility', moreVisibility, layout);
  static readonly closedDisplayModeProperty = property(this, 'closedDisplayMode', closedMode, layout);
  static readonly commandBarOverflowPresenterStyleProperty = property(
    this,
    'commandBarOverflowPresenterStyle',
    styleType,
    { reference: true },
  );
  static readonly openingEvent = event(this, 'opening');
  static readonly openedEvent = event(this, 'opened');
  static readonly closingEvent = event(this, 'closing');
  static readonly closedEvent = event(this, 'closed');

  declare readonly primaryCommands: OwnedCollection<CommandBarElement>;
  /** Always in the menu. */
  declare readonly secondaryCommands: OwnedCollection<CommandBarElement>;
  /** An open bar shows its menu, and the labels below its icons. */
  declare isOpen: boolean;
  /** A press outside leaves it open. */
  declare isSticky: boolean;
  /** Moves the primary commands that do not fit into the menu. */
  declare isDynamicOverflowEnabled: boolean;
  declare defaultLabelPosition: ValueOf<typeof labelPosition>;
  /** `Auto` shows the button when opening would show something more. */
  declare overflowButtonVisibility: ValueOf<typeof moreVisibility>;
  /** `Minimal` shows only the button that opens it. */
  declare closedDisplayMode: ValueOf<typeof closedMode>;
  declare commandBarOverflowPresenterStyle: Style | null;
  declare readonly opening: TypedEvent<this>;
  declare readonly opened: TypedEvent<this>;
  declare readonly closing: TypedEvent<this>;
  declare readonly closed: TypedEvent<this>;

  readonly #divider = new AppBarSeparator();
  /** Keeps the menu's commands in the window while it is closed, for their bindings and keys. */
  readonly #shelf = new StackPanel({ visibility: 'Collapsed' });
  #row: ItemsControl | null = null;
  #menu: ItemsControl | null = null;
  #popup: Popup | null = null;
  /** Between `opening` and `closed`. */
  #showsOpen = false;
  #inRow: readonly CommandBarElement[] = [];
  #inMenu: readonly CommandBarElement[] = [];
  /** As each was when last in the row. */
  #widths = new WeakMap<Control, number>();
  #moreWidth = 0;
  #closedHeight = 0;
  #opensUp = false;

  constructor(init?: Init<CommandBar>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  get shelvedCommands(): readonly UIElement[] {
    return this.#shelf.children.all.filter((command) => command.acceptsInput && command.visibility === 'Visible');
  }

  /** @internal */
  onCommandChosen(command: Control): void {
    if (!this.isSticky || isInMenu(command)) this.#setOpen(false);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'toolbar' };
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    if (this.isOpen) this.#followIsOpen();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    if (this.#showsOpen) this.#setOpen(false);
  }

  protected override onApplyTemplate(): void {
    this.#distribute([], []);
    this.#row = this.getTemplateChild<ItemsControl>('PrimaryItemsControl');
    this.#menu = this.getTemplateChild<ItemsControl>('SecondaryItemsControl');
    const popup = (this.#popup = this.getTemplateChild<Popup>('OverflowPopup'));
    if (this.visualChildren.length > 0) this.addVisualChild(this.#shelf);
    this.getTemplateChild<ButtonBase>('MoreButton')?.click.add(() => this.#setOpen(!this.isOpen));
    if (!popup) return;
    popup.placementTarget = popup.passThrough = this.visualChildren[0];
    popup.customPlacement = (size, bar, area) =>
      placeBeside(bar, size, area, 'BottomEdgeAlignedRight', { shrinks: true });
    popup.animates = popup.closesOnEscape = true;
    popup.opened.add(() => this.raiseEvent(CommandBar.openedEvent, undefined));
    popup.watchProperty(Popup.isOpenProperty, () => popup.isOpen || this.#setOpen(false));
  }

  protected override visualStates(): readonly string[] {
    const openness = !this.isOpen ? 'Closed' : this.#opensUp ? 'OpenUp' : 'OpenDown';
    const [primary, secondary] = [this.#inRow.length > 0, this.#inMenu.length > 0];
    return [
      this.isEnabled ? 'Normal' : 'Disabled',
      this.closedDisplayMode + openness,
      !secondary ? 'PrimaryCommandsOnly' : primary ? 'BothCommands' : 'SecondaryCommandsOnly',
      this.isDynamicOverflowEnabled ? 'DynamicOverflowEnabled' : 'DynamicOverflowDisabled',
    ];
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (!isVisuallyWithin(args.originalSource, this)) return;
    moveFocus(args, stepThrough(tabStops(this, null), args.originalSource, args, arrowAlongLine(args, this)));
  }

  /** An open bar reaches over the page, and takes no more room than a closed one. */
  protected override measureOverride(available: Size): Size {
    const root = this.visualChildren[0];
    if (!root) return super.measureOverride(available);
    this.updateVisualStates(false);
    this.#fit(available.width);
    root.measure({ width: available.width, height: this.isOpen ? Infinity : available.height });
    const { width, height } = root.desiredSize;
    if (!this.isOpen) this.#closedHeight = height;
    return { width, height: this.isLoaded ? this.#closedHeight : (this.#closedHeight = height) };
  }

  protected override arrangeOverride(final: Size): Size {
    const root = this.visualChildren[0];
    const height = this.isOpen && root ? Math.max(final.height, root.desiredSize.height) : final.height;
    root?.arrange({ x: 0, y: this.#opensUp ? final.height - height : 0, width: final.width, height });
    return final;
  }

  private release(gone: readonly CommandBarElement[]): void {
    const staying = (list: readonly CommandBarElement[]): CommandBarElement[] =>
      list.filter((each) => !gone.includes(each));
    this.#distribute(staying(this.#inRow), staying(this.#inMenu));
    for (const command of gone) setRole(command, null);
  }

  #needsMore(hasMenu: boolean): boolean {
    if (this.overflowButtonVisibility !== 'Auto') return this.overflowButtonVisibility === 'Visible';
    const hasLabels = this.primaryCommands.all.some((command) => command.getValue(labelProperty));
    return hasMenu || (hasLabels && this.defaultLabelPosition === 'Bottom') || this.closedDisplayMode === 'Minimal';
  }

  /** Decides which commands the row has room for. */
  #fit(width: number): void {
    const secondary = this.secondaryCommands.all;
    const candidates = this.#measureCommands();
    const room = this.isDynamicOverflowEnabled ? this.#roomFor(candidates, width) : Infinity;
    const inRow = commandsThatFit(candidates, room).map(({ command }) => command);
    const left = this.primaryCommands.all.filter((command) => !inRow.includes(command));
    const moved = withoutStraySeparators(left, isSeparator);
    const divider = moved.length > 0 && secondary.length > 0 ? [this.#divider] : [];
    this.#distribute(inRow, [...moved, ...divider, ...secondary]);
    showPart(this, 'MoreButton', this.#needsMore(this.#inMenu.length > 0));
    this.updateVisualStates(false);
  }

  /** A command is measured in the row, so one that has never been there goes there first. */
  #measureCommands(): (OverflowCandidate & { command: CommandBarElement })[] {
    const primary = this.primaryCommands.all;
    const inRow = primary.filter((command) => this.#inRow.includes(command) || !this.#widths.has(command));
    this.#distribute(
      inRow,
      this.#inMenu.filter((command) => !inRow.includes(command)),
    );
    // An items control puts its items in the tree when it is first measured.
    if (!this.#row?.itemsPanelRoot) naturalWidth(this.#row);
    for (const command of inRow) if (command.visibility === 'Visible') this.#widths.set(command, naturalWidth(command));
    return primary.map((command) => ({
      command,
      width: command.visibility === 'Visible' ? this.#widths.get(command)! : 0,
      order: command.dynamicOverflowOrder,
      isSeparator: isSeparator(command),
    }));
  }

  /** The content keeps its width. The More button needs none if all fits and it then has nothing to show. */
  #roomFor(candidates: readonly OverflowCandidate[], width: number): number {
    const sides = this.padding.left + this.padding.right + this.borderThickness.left + this.borderThickness.right;
    const room = width - sides - naturalWidth(this.getTemplateChild('ContentControl'));
    const allFit = commandsThatFit(candidates, room).length === candidates.length;
    const needsMore = this.#needsMore(!allFit || this.secondaryCommands.length > 0);
    this.#moreWidth = naturalWidth(this.getTemplateChild('MoreButton')) || this.#moreWidth;
    return needsMore ? room - this.#moreWidth : room;
  }

  /** Each command leaves its old panel before any joins a new one. */
  #distribute(inRow: readonly CommandBarElement[], inMenu: readonly CommandBarElement[]): void {
    this.#showInMenu(this.#inMenu.filter((command) => inMenu.includes(command)));
    showOnly(this.#row, inRow);
    this.#showInMenu(inMenu);
    [this.#inRow, this.#inMenu] = [inRow, inMenu];
    const view = { Bottom: this.isOpen ? 'FullSize' : 'Compact', Right: 'LabelOnRight', Collapsed: 'LabelCollapsed' }[
      this.defaultLabelPosition
    ];
    if (this.#popup?.child) this.#popup.child.visibility = inMenu.length > 0 ? 'Visible' : 'Collapsed';
    const menuView = menuViewOf(inMenu);
    for (const command of inRow) setRole(command, { host: this, view });
    for (const command of inMenu) setRole(command, { host: this, view: menuView });
  }

  #showInMenu(list: readonly CommandBarElement[]): void {
    const [from, to] = this.#showsOpen && this.#menu ? [this.#shelf, this.#menu] : [this.#menu, this.#shelf];
    showOnly(from, []);
    showOnly(to, list);
  }

  #setOpen(open: boolean): void {
    if (open !== this.isOpen) this.setCurrentValue(CommandBar.isOpenProperty, open);
  }

  #followIsOpen(): void {
    if (this.isOpen === this.#showsOpen || (this.isOpen && !this.isLoaded)) return;
    this.raiseEvent(this.isOpen ? CommandBar.openingEvent : CommandBar.closingEvent, undefined);
    if (this.isOpen === this.#showsOpen) return;
    if (!this.isOpen) this.#close();
    else if (this.surface) this.#open(this.surface);
  }

  #open(surface: Surface): void {
    const { y, height } = boundsInWindow(this);
    this.#showsOpen = true;
    this.#opensUp = y + 2 * height > surface.size.height && y > height;
    this.storeValue(zIndexProperty, Precedence.animation, 1_000_000);
    this.#showInMenu(this.#inMenu);
    const popup = this.#popup;
    if (!popup) return this.raiseEvent(CommandBar.openedEvent, undefined);
    popup.isLightDismissEnabled = !this.isSticky;
    popup.takesFocus = this.#inMenu.length > 0;
    popup.isOpen = true;
  }

  #close(): void {
    this.#showsOpen = false;
    if (this.#popup) this.#popup.isOpen = false;
    this.#showInMenu(this.#inMenu);
    this.storeValue(zIndexProperty, Precedence.animation, unset);
    this.raiseEvent(CommandBar.closedEvent, undefined);
  }
}
