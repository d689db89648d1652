import type { Color } from '../../renderer/color.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { SolidColorBrush } from '../../core/styling/brush.ts';
import { ButtonBase } from '../buttons/button-base.ts';
import { Border } from '../content/border.ts';
import { restating, showPart, writePart } from '../content/template-parts.ts';
import type { Panel } from '../panels/panel.ts';
import type { DaySpan } from './calendar-page.ts';
import { dateType } from './civil-day.ts';
import styles from './calendar-view-item.xaml';

interface CalendarCell extends DaySpan {
  readonly text: string;
  readonly name: string;
  /** The month or the year that starts with it, if that is to show. */
  readonly groupLabel: string;
  readonly isToday: boolean;
  readonly isInScope: boolean;
  /** Undefined for a cell that cannot be selected. */
  readonly isSelected: boolean | undefined;
}

/** A month or a year in a CalendarView. */
export class CalendarViewItem extends ButtonBase {
  static override readonly defaultStyles = styles;

  /** @internal What it stands for now. A calendar uses the same items for each page. */
  cell: CalendarCell | null = null;

  constructor(init?: Init<CalendarViewItem>) {
    super();
    this.initialize(init);
  }

  /** Only one item is a tab stop, but the arrow keys reach them all. */
  override get isFocusable(): boolean {
    return true;
  }

  override automationPeer(): AutomationPeer {
    return { ...super.automationPeer(), name: this.cell?.name, pressed: this.cell?.isSelected, leaf: true };
  }

  /** @internal */
  show(cell: CalendarCell): void {
    this.cell = cell;
    this.content = cell.text;
    this.#showGroupLabel();
    this.updateVisualStates(false);
    this.invalidateAutomationPeer();
  }

  protected override onApplyTemplate(): void {
    this.#showGroupLabel();
  }

  /** @internal */
  protected get kindState(): string {
    const { isToday, isSelected, isInScope } = this.cell ?? {};
    if (isToday) return isSelected ? 'TodaySelected' : 'Today';
    return isSelected ? 'Selected' : !this.isEnabled ? 'Unavailable' : isInScope ? 'InScope' : 'OutOfScope';
  }

  protected override visualStates(): readonly string[] {
    return [this.commonState, this.kindState];
  }

  #showGroupLabel(): void {
    const label = this.cell?.groupLabel ?? '';
    showPart(this, 'GroupLabel', label !== '');
    writePart(this, 'GroupLabel', label);
  }
}

const mostDensityBars = 10;

/** A day in a CalendarView. */
export class CalendarViewDayItem extends CalendarViewItem {
  static readonly dateProperty = property(this, 'date', dateType, { readOnly: true });
  static readonly isBlackoutProperty = property(this, 'isBlackout', boolean, restating);

  declare readonly date: Date | null;
  /** It cannot be selected. Set it in `calendarViewDayItemChanging`. */
  declare isBlackout: boolean;

  #densityColors: readonly (Color | string)[] = [];

  constructor(init?: Init<CalendarViewDayItem>) {
    super();
    this.initialize(init);
  }

  /** Up to ten bars, from the bottom up, that show how busy the day is. Set them in `calendarViewDayItemChanging`. */
  setDensityColors(colors: Iterable<Color | string> | null): void {
    this.#densityColors = [...(colors ?? [])].slice(0, mostDensityBars);
    this.#showDensity();
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    this.#showDensity();
  }

  protected override get kindState(): string {
    return this.isBlackout ? 'Blackout' : super.kindState;
  }

  #showDensity(): void {
    const panel = this.getTemplateChild<Panel>('DensityBars');
    if (!panel || panel.visualChildren.length + this.#densityColors.length === 0) return;
    const bars = this.#densityColors.map((color) => new Border({ height: 3, background: new SolidColorBrush(color) }));
    panel.children.replaceRange(0, panel.children.length, bars.reverse());
  }
}
