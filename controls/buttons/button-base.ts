import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { commandType, type Command } from '../../core/binding/command.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { anything, boolean, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { property } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { ContentControl } from '../content/content-control.ts';
import { commonStateOf } from '../content/hover.ts';
import { CommandSource } from './command-source.ts';

const clickMode = enumeration('ClickMode', ['Release', 'Press', 'Hover']);
export type ClickMode = ValueOf<typeof clickMode>;

const stateFlag = { readOnly: true, changed: (button: ButtonBase) => button.updateVisualStates() };
const commandPart = { reference: true, changed: (button: ButtonBase) => button['commandSource'].refresh() };

/** What all buttons do: press by pointer, Space or Enter, then click and run a command. */
export abstract class ButtonBase extends ContentControl {
  static readonly commandProperty = property(this, 'command', commandType, commandPart);
  static readonly commandParameterProperty = property(this, 'commandParameter', anything, commandPart);
  static readonly clickModeProperty = property(this, 'clickMode', clickMode);
  static readonly isPressedProperty = property(this, 'isPressed', boolean, stateFlag);
  static readonly isPointerOverProperty = property(this, 'isPointerOver', boolean, stateFlag);
  static readonly clickEvent = event<RoutedEventArgs>(this, 'click');

  declare command: Command | null;
  declare commandParameter: unknown;
  declare clickMode: ClickMode;
  declare readonly isPressed: boolean;
  declare readonly isPointerOver: boolean;
  declare readonly click: TypedEvent<this, RoutedEventArgs>;

  private readonly commandSource = new CommandSource(this, () => this.updateIsEnabled());
  #heldBy: 'pointer' | 'key' | null = null;

  constructor() {
    super();
    this.takeFocusByDefault();
  }

  override automationPeer(): AutomationPeer {
    return { role: 'button', invoke: () => this.onClick() };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.commandSource.refresh();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.commandSource.refresh();
    this.#hold(null);
  }

  protected override get canBeEnabled(): boolean {
    return this.commandSource.canExecute;
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#hold(null);
    this.setValue(ButtonBase.isPointerOverProperty, false);
    super.onIsEnabledChanged(enabled);
  }

  /** @internal `Normal`, `PointerOver`, `Pressed` or `Disabled`. */
  protected get commonState(): string {
    return commonStateOf(this, this.isPointerOver, this.isPressed);
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    return [this.commonState];
  }

  /** @internal Whether Enter presses it, as Space does. */
  protected get acceptsEnter(): boolean {
    return true;
  }

  protected onClick(): void {
    this.raiseEvent(ButtonBase.clickEvent, new RoutedEventArgs(this));
    this.commandSource.execute();
  }

  protected onPointerEntered(): void {
    this.setValue(ButtonBase.isPointerOverProperty, true);
    if (this.#heldBy === 'pointer') this.#hold('pointer');
    if (this.clickMode === 'Hover') this.onClick();
  }

  protected onPointerExited(): void {
    this.setValue(ButtonBase.isPointerOverProperty, false);
    if (this.#heldBy === 'pointer') this.setValue(ButtonBase.isPressedProperty, false);
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton || this.clickMode === 'Hover') return;
    args.handled = true;
    this.focus('Pointer');
    if (!this.capturePointer(args.pointer)) return;
    this.#hold('pointer');
    if (this.clickMode === 'Press') this.onClick();
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#heldBy !== 'pointer') return;
    args.handled = true;
    this.#letGo();
  }

  protected onPointerCaptureLost(args: PointerRoutedEventArgs): void {
    if (args.originalSource === this && this.#heldBy === 'pointer') this.#hold(null);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key === 'Escape' && this.#heldBy === 'key') this.#hold(null);
    if (!this.#isPressKey(args) || args.modifiers.menu) return;
    args.handled = true;
    if (this.#heldBy || args.repeat) return;
    this.#hold('key');
    if (this.clickMode === 'Press') this.onClick();
  }

  protected onKeyUp(args: KeyRoutedEventArgs): void {
    if (this.#heldBy !== 'key' || !this.#isPressKey(args)) return;
    args.handled = true;
    this.#letGo();
  }

  protected onLostFocus(): void {
    if (this.#heldBy === 'key') this.#hold(null);
  }

  #isPressKey({ key, originalSource }: KeyRoutedEventArgs): boolean {
    return originalSource === this && (key === 'Space' || (key === 'Enter' && this.acceptsEnter));
  }

  #hold(by: 'pointer' | 'key' | null): void {
    this.#heldBy = by;
    if (this.isPressed !== (by !== null)) this.setValue(ButtonBase.isPressedProperty, by !== null);
  }

  #letGo(): void {
    const clicks = this.isPressed && this.clickMode === 'Release';
    this.#hold(null);
    if (clicks) this.onClick();
  }
}
