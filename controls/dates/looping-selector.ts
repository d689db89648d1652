import { clamp } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import type { VirtualKey } from '../../core/input/virtual-key.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { ContentControl } from '../content/content-control.ts';
import { Control } from '../content/control.ts';
import { Hover } from '../content/hover.ts';
import { restating } from '../content/template-parts.ts';
import { localeOf } from '../values/number-text.ts';
import { nameOfField, type PickerColumn } from './picker-column.ts';
import { RowPanel } from './row-panel.ts';
import styles from './looping-selector.xaml';

/** A row of a LoopingSelector. */
export class LoopingSelectorItem extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly isSelectedProperty = property(this, 'isSelected', boolean, restating);

  declare isSelected: boolean;

  readonly #hover = new Hover(this);

  constructor(init?: Init<LoopingSelectorItem>) {
    super();
    this.initialize(init);
  }

  protected override visualStates(): readonly string[] {
    return [this.isSelected ? 'Selected' : this.content === '' ? 'Normal' : this.#hover.commonState()];
  }
}

const rowsEachWay = 4;
const rowsPerPage = 5;

/** A column of choices that turns under the selection in its middle. */
export class LoopingSelector extends Control {
  static override readonly defaultStyles = styles;

  /** @internal It has come to rest on another choice. Its owner then shows it the column anew. */
  readonly turned = new TypedEvent<LoopingSelector, number>();
  readonly #hover = new Hover(this);
  #column: PickerColumn | null = null;
  #isTouched = false;

  constructor(init?: Init<LoopingSelector>) {
    super();
    this.takeFocusByDefault();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer | null {
    if (!this.#column) return null;
    const { field, count, index, textAt } = this.#column;
    return {
      role: 'spinbutton',
      name: nameOfField(field, localeOf(this)),
      value: textAt(index),
      range: { min: 0, max: count - 1, now: index },
      leaf: true,
    };
  }

  /** @internal */
  show(column: PickerColumn): void {
    this.#column = column;
    const panel = this.#panel;
    if (panel) panel.limits = this.#loops ? [-Infinity, Infinity] : [0, column.count - 1];
    if (panel && !panel.isMoving) panel.jumpTo(column.index);
    this.#fill();
    this.invalidateAutomationPeer();
  }

  /** @internal Goes at once to where it would come to rest. */
  finishTurning(): void {
    if (this.#panel?.isMoving) this.#panel.scrollTo(this.#panel.destination, 0);
  }

  protected override onApplyTemplate(): void {
    const panel = this.#panel;
    panel?.moved.add(() => this.#fill());
    panel?.rested.add(() => this.#choose(panel.position));
    for (const [name, step] of Object.entries({ UpButton: -1, DownButton: 1 }))
      this.getTemplateChild<ButtonBase>(name)?.click.add(() => panel?.scrollTo(panel.destination + step));
    if (this.#column) this.show(this.#column);
  }

  protected override visualStates(): readonly string[] {
    return [this.#hover.isOver && !this.#isTouched ? 'PointerOver' : 'Normal'];
  }

  protected onPointerEntered(args: PointerRoutedEventArgs): void {
    this.#isTouched = args.input.device === 'Touch';
    this.updateVisualStates();
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    args.handled = true;
    this.focus('Pointer');
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    this.finishTurning();
    const { index = 0, count = 1 } = this.#column ?? {};
    const rows: Partial<Record<VirtualKey, number>> = {
      Up: index - 1,
      Down: index + 1,
      PageUp: index - rowsPerPage,
      PageDown: index + rowsPerPage,
      Home: 0,
      End: count - 1,
    };
    if (rows[args.key] === undefined) return;
    args.handled = true;
    this.#choose(rows[args.key]!);
  }

  get #panel(): RowPanel | null {
    const part = this.getTemplateChild('Rows');
    return part instanceof RowPanel ? part : null;
  }

  /** Two choices, such as AM and PM, would only alternate. */
  get #loops(): boolean {
    return this.#column !== null && this.#column.loops && this.#column.count > 2;
  }

  #indexOf(row: number): number {
    const { count } = this.#column!;
    return this.#loops ? ((row % count) + count) % count : row;
  }

  /** The panel's position is the row in its middle. */
  #fill(): void {
    const [panel, column] = [this.#panel, this.#column];
    if (!panel || !column) return;
    const items = panel.cellsFor(1, 2 * rowsEachWay + 1, () => this.#createItem(panel));
    items.forEach((item, at) => {
      const row = Math.floor(panel.position) + at - rowsEachWay;
      const index = this.#indexOf(row);
      item.content = index >= 0 && index < column.count ? column.textAt(index) : '';
      item.isSelected = row === Math.round(panel.position);
      item.updateVisualStates();
    });
  }

  #createItem(panel: RowPanel): LoopingSelectorItem {
    const item = new LoopingSelectorItem({ horizontalContentAlignment: this.horizontalContentAlignment });
    item.tapped.add(() => {
      if (item.content !== '') panel.scrollTo(Math.floor(panel.position) + panel.children.indexOf(item) - rowsEachWay);
    });
    return item;
  }

  #choose(row: number): void {
    const column = this.#column;
    if (column) this.turned.raise(this, column.valueAt(clamp(this.#indexOf(row), 0, column.count - 1)));
  }
}
