import { clamp, type Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { rememberTabStop } from '../../core/input/tab-order.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { enumeration, integer, numberType, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import { arrowAcrossLines, arrowAlongLine } from '../buttons/arrow-keys.ts';
import { Button } from '../buttons/button.ts';
import { Control } from '../content/control.ts';
import { ItemsRepeater } from '../items/items-repeater.ts';
import { applyInnerTemplates } from './inner-templates.ts';
import { controlText } from '../content/control-text.ts';
import styles from './pips-pager.xaml';

const pipCount = numberType(
  'Int32',
  'a whole number from 0 to 1000',
  (n) => Number.isInteger(n) && n >= 0 && n <= 1000,
);
const buttonVisibility = enumeration('PipsPagerButtonVisibility', ['Visible', 'VisibleOnPointerOver', 'Collapsed']);
const wrapMode = enumeration('PipsPagerWrapMode', ['None', 'Wrap']);
export type PipsPagerButtonVisibility = ValueOf<typeof buttonVisibility>;

const shape = { affects: 'measure' } as const;
const look = { ...shape, reference: true };
const collapsed = { ...shape, default: 'Collapsed' } as const;

class Pip extends Button {
  page = 0;
  pager: PipsPager | null = null;

  override automationPeer(): AutomationPeer {
    const { numberOfPages, selectedPageIndex } = this.pager!;
    return {
      ...super.automationPeer(),
      role: 'tab',
      name: controlText(this, 'PageNumber').replace('{0}', `${this.page + 1}`),
      selected: this.page === selectedPageIndex,
      positionInSet: this.page + 1,
      sizeOfSet: numberOfPages,
    };
  }

  protected override visualStates(): readonly string[] {
    return [this.commonState, `${this.pager?.orientation}Orientation`];
  }
}

/** A row of dots that shows which page is open, and turns to another. */
export class PipsPager extends Control {
  static override readonly defaultStyles = styles;
  static readonly numberOfPagesProperty = property(this, 'numberOfPages', integer, { ...shape, default: -1 });
  static readonly selectedPageIndexProperty = property(this, 'selectedPageIndex', integer, {
    ...shape,
    changed: (pager): void => pager.raiseEvent(PipsPager.selectedIndexChangedEvent, undefined),
  });
  static readonly maxVisiblePipsProperty = property(this, 'maxVisiblePips', pipCount, { ...shape, default: 5 });
  static readonly orientationProperty = property(this, 'orientation', orientation, { ...shape, default: 'Horizontal' });
  static readonly wrapModeProperty = property(this, 'wrapMode', wrapMode, shape);
  static readonly previousButtonVisibilityProperty = property(
    this,
    'previousButtonVisibility',
    buttonVisibility,
    collapsed,
  );
  static readonly nextButtonVisibilityProperty = property(this, 'nextButtonVisibility', buttonVisibility, collapsed);
  static readonly previousButtonStyleProperty = property(this, 'previousButtonStyle', styleType, look);
  static readonly nextButtonStyleProperty = property(this, 'nextButtonStyle', styleType, look);
  static readonly normalPipStyleProperty = property(this, 'normalPipStyle', styleType, look);
  static readonly selectedPipStyleProperty = property(this, 'selectedPipStyle', styleType, look);
  static readonly selectedIndexChangedEvent = event(this, 'selectedIndexChanged');

  /** Below zero, there is no last page. */
  declare numberOfPages: number;
  /** One outside the pages is brought inside them at the next layout. */
  declare selectedPageIndex: number;
  /** With more pages than this, the dots that show are those around the selected one. */
  declare maxVisiblePips: number;
  declare orientation: Orientation;
  /** `Wrap` leads from the last page to the first, and back. */
  declare wrapMode: ValueOf<typeof wrapMode>;
  declare previousButtonVisibility: PipsPagerButtonVisibility;
  declare nextButtonVisibility: PipsPagerButtonVisibility;
  declare previousButtonStyle: Style | null;
  declare nextButtonStyle: Style | null;
  declare normalPipStyle: Style | null;
  declare selectedPipStyle: Style | null;
  declare readonly selectedIndexChanged: TypedEvent<this>;

  #isPointerOver = false;
  #host: ItemsRepeater | null = null;
  #pips: readonly Pip[] = [];

  constructor(init?: Init<PipsPager>) {
    super();
    this.initialize(init);
  }

  protected override onApplyTemplate(): void {
    const owner = { role: 'tablist', elementFor: (pip: Pip) => pip } as const;
    this.#host = ItemsRepeater.asPart(this.getTemplateChild('PipsPagerItemsRepeater'), owner);
    this.#pips = [];
    applyInnerTemplates(this);
    this.getTemplateChild<Button>('PreviousPageButton')?.click.add(() => this.#turnTo(this.#pageAfter(-1)));
    this.getTemplateChild<Button>('NextPageButton')?.click.add(() => this.#turnTo(this.#pageAfter(1)));
  }

  protected override visualStates(): readonly string[] {
    const isInUse = this.#isPointerOver || isWithin(this.surface?.focus.element ?? null, this);
    const stateOf = (asked: PipsPagerButtonVisibility, step: number): string => {
      if (asked === 'Collapsed') return asked;
      return this.#canTurn(step) && (asked === 'Visible' || isInUse) ? 'Visible' : 'Hidden';
    };
    return [
      `PreviousPageButton${stateOf(this.previousButtonVisibility, -1)}`,
      `NextPageButton${stateOf(this.nextButtonVisibility, 1)}`,
      `${this.orientation}OrientationView`,
    ];
  }

  protected override measureOverride(available: Size): Size {
    if (this.#pages > 0) this.#turnTo(this.selectedPageIndex);
    this.#showPips();
    this.getTemplateChild('PreviousPageButton')?.setValue(Control.isEnabledProperty, this.#canTurn(-1));
    this.getTemplateChild('NextPageButton')?.setValue(Control.isEnabledProperty, this.#canTurn(1));
    this.updateVisualStates();
    return super.measureOverride(available);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const step = arrowAlongLine(args, this) || arrowAcrossLines(args);
    const end = args.key === 'Home' ? 0 : args.key === 'End' ? this.#pages - 1 : Infinity;
    if (step === 0 && end === Infinity) return;
    args.handled = true;
    this.#turnTo(step === 0 ? end : this.#pageAfter(step));
  }

  protected onPointerEntered(): void {
    this.#isPointerOver = true;
    this.updateVisualStates();
  }

  protected onPointerExited(): void {
    this.#isPointerOver = false;
    this.updateVisualStates();
  }

  protected onGotFocus(): void {
    this.updateVisualStates();
  }

  protected onLostFocus(): void {
    this.updateVisualStates();
  }

  get #pages(): number {
    return this.numberOfPages < 0 ? Infinity : this.numberOfPages;
  }

  #pageAfter(step: number): number {
    const page = this.selectedPageIndex + step;
    const wraps = this.wrapMode === 'Wrap' && this.numberOfPages > 0;
    return wraps ? (page + this.#pages) % this.#pages : clamp(page, 0, this.#pages - 1);
  }

  #canTurn(step: number): boolean {
    return this.#pages > 0 && this.#pageAfter(step) !== this.selectedPageIndex;
  }

  #turnTo(wanted: number): void {
    const page = clamp(wanted, 0, this.#pages - 1);
    if (page !== this.selectedPageIndex) this.setCurrentValue(PipsPager.selectedPageIndexProperty, page);
  }

  /** There are only as many dots as show, and they are renumbered as the selection moves. */
  #showPips(): void {
    const host = this.#host;
    if (!host) return;
    const shown = Math.min(this.maxVisiblePips, this.#pages);
    const first = clamp(this.selectedPageIndex - Math.floor(shown / 2), 0, this.#pages - shown);
    const focused = this.surface?.focus.element;
    const newPip = (): Pip => new Pip({ click: (pip) => this.#turnTo((pip as Pip).page) });
    host.itemsSource = this.#pips = Array.from({ length: shown }, (_, index) => this.#pips[index] ?? newPip());
    host.keepRealized(() => true);
    this.#pips.forEach((pip, index) => {
      pip.pager = this;
      pip.page = first + index;
      const isSelected = pip.page === this.selectedPageIndex;
      pip.style = isSelected ? this.selectedPipStyle : this.normalPipStyle;
      pip.updateVisualStates();
      pip.invalidateAutomationPeer();
      if (!isSelected) return;
      if (focused instanceof Pip && focused.pager === this) pip.focus();
      rememberTabStop(pip);
    });
  }
}
