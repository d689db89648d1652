import type { Point } from '../../renderer/geometry.ts';
import { translation, type Matrix } from '../../renderer/matrix.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { noModifiers } from '../../core/input/raw-input.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { ContentControl } from '../content/content-control.ts';
import { zIndexProperty } from '../panels/panel.ts';
import type { Selector } from './selector.ts';

/** The container of an item that can be selected. It tells its selector of a click, and shows what the selector decides. */
export abstract class SelectorItem extends ContentControl {
  static readonly isSelectedProperty = property(this, 'isSelected', boolean, {
    changed: (item, isSelected) => item.onIsSelectedChanged(isSelected),
  });

  declare isSelected: boolean;

  /** @internal Set while it stands for one of a selector's items. */
  selector: Selector | null = null;
  /** @internal */
  isPressed = false;
  /** It is being dragged to another place in its list, so the finger on it does not pan. */
  keepsTouch = false;
  /** @internal */
  protected isPointerOver = false;
  #displacement: Matrix | null = null;

  constructor() {
    super();
    this.takeFocusByDefault();
  }

  /** A list makes only one of its items a tab stop, but the arrow keys reach them all. */
  override get isFocusable(): boolean {
    return true;
  }

  override get extraTransform(): Matrix | null {
    return this.#displacement;
  }

  /** @internal Shows it away from its place while an item is being dragged. */
  displace(by: Point | null): void {
    const matrix = by && translation(this.roundForLayout(by.x), this.roundForLayout(by.y));
    if (matrix?.[4] === this.#displacement?.[4] && matrix?.[5] === this.#displacement?.[5]) return;
    this.#displacement = matrix;
    this.invalidateComposition();
  }

  /** @internal Lifts it above the others, or puts it down. Either way, the press that it had is no longer a click. */
  setDragged(isDragged: boolean): void {
    this.keepsTouch = isDragged;
    this.isPressed = false;
    this.storeValue(zIndexProperty, Precedence.coerced, isDragged ? 1 : unset);
    this.storeValue(SelectorItem.opacityProperty, Precedence.coerced, isDragged ? 0.8 : unset);
    this.updateVisualStates();
  }

  override automationPeer(): AutomationPeer {
    const { selector } = this;
    return {
      role: 'option',
      selected: this.isSelected,
      positionInSet: selector ? selector.indexFromContainer(this) + 1 : undefined,
      sizeOfSet: selector?.itemCount,
      invoke: () => selector?.['onItemClicked'](this, noModifiers),
    };
  }

  /** WinUI's item templates name the combined states in two ways, and both are tried. */
  protected override visualStates(): readonly (string | readonly string[])[] {
    const pointer = this.isPressed && this.isPointerOver ? 'Pressed' : this.isPointerOver ? 'PointerOver' : '';
    const common = this.isSelected ? [`${pointer}Selected`, `Selected${pointer}`, 'Selected'] : [pointer || 'Normal'];
    if (this.isEnabled) return [common, 'Enabled'];
    return [common, this.isSelected ? ['SelectedDisabled', 'Disabled'] : 'Disabled'];
  }

  /** @internal */
  protected onIsSelectedChanged(isSelected: boolean): void {
    this.updateVisualStates(this.selector !== null);
    this.selector?.['onContainerSelectedChanged'](this, isSelected);
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.isPointerOver = this.isPressed = false;
    super.onIsEnabledChanged(enabled);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    this.selector?.['onItemKeyDown'](this, args);
  }

  protected onPointerEntered(): void {
    this.isPointerOver = true;
    this.updateVisualStates();
  }

  protected onPointerExited(): void {
    this.isPointerOver = false;
    this.updateVisualStates();
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton || !this.capturePointer(args.pointer)) return;
    args.handled = this.isPressed = true;
    // A finger may be about to pan, which must leave the focus alone.
    if (args.input.device !== 'Touch') this.focus('Pointer');
    this.updateVisualStates();
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    if (!this.isPressed) return;
    args.handled = true;
    this.isPressed = false;
    this.updateVisualStates();
    if (!this.isPointerOver) return;
    this.focus('Pointer');
    this.selector?.['onItemClicked'](this, args.keyModifiers);
  }

  protected onPointerCaptureLost(args: PointerRoutedEventArgs): void {
    if (args.originalSource !== this || !this.isPressed) return;
    this.isPressed = false;
    this.updateVisualStates();
  }
}
