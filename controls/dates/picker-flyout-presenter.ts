import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { Control } from '../content/control.ts';
import { Panel } from '../panels/panel.ts';
import { arrowStep } from '../values/input-steps.ts';
import { localeOf } from '../values/number-text.ts';
import { LoopingSelector } from './looping-selector.ts';
import { arrangeDate, arrangeTime, nameOfField } from './picker-column.ts';
import type { PickerColumn, PickerField, ShownField } from './picker-column.ts';
import dateStyles from './date-picker-flyout-presenter.xaml';
import timeStyles from './time-picker-flyout-presenter.xaml';

/** The card of a date or time flyout: a wheel for each field, and the parts `AcceptButton` and `DismissButton`. */
export abstract class PickerFlyoutPresenter extends Control {
  /** @internal With the value that was accepted, or null. */
  readonly finished = new TypedEvent<PickerFlyoutPresenter, number | null>();
  #columnsOf: (value: number) => readonly PickerColumn[] = () => [];
  #value = 0;
  /** In the order in which they show. */
  #wheels = new Map<PickerField, LoopingSelector>();

  override automationPeer(): AutomationPeer {
    const locale = localeOf(this);
    return { role: 'dialog', name: [...this.#wheels.keys()].map((field) => nameOfField(field, locale)).join(', ') };
  }

  /** @internal */
  show(value: number, columnsOf = this.#columnsOf): void {
    this.#value = value;
    this.#columnsOf = columnsOf;
    const columns = columnsOf(value);
    if (`${columns.map(({ field }) => field)}` !== `${[...this.#wheels.keys()]}`) {
      this.#wheels = new Map(columns.map(({ field }) => [field, this.#createWheel(field)]));
      this.arrangeWheels([...this.#wheels]);
    }
    for (const column of columns) this.#wheels.get(column.field)!.show(column);
  }

  /** @internal Puts new wheels in the template, in place of any that are there. */
  protected abstract arrangeWheels(wheels: readonly ShownField[]): void;

  protected override onApplyTemplate(): void {
    this.getTemplateChild<ButtonBase>('AcceptButton')?.click.add(() => this.#accept());
    this.getTemplateChild<ButtonBase>('DismissButton')?.click.add(() => this.finished.raise(this, null));
    this.#wheels.clear();
    this.show(this.#value);
  }

  /** Left and Right go from wheel to wheel. */
  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const wheels = [...this.#wheels.values()];
    const [from, step] = [wheels.indexOf(args.originalSource as LoopingSelector), arrowStep(this, args.key)];
    if (args.key === 'Enter') this.#accept();
    else if (from >= 0 && step) wheels[from + step]?.focus('Keyboard');
    else return;
    args.handled = true;
  }

  #createWheel(field: PickerField): LoopingSelector {
    const wheel = new LoopingSelector({ name: `${field}LoopingSelector` });
    if (field === 'Month') wheel.horizontalContentAlignment = 'Left';
    wheel.turned.add((_, value) => this.show(value));
    return wheel;
  }

  #accept(): void {
    for (const wheel of this.#wheels.values()) wheel.finishTurning();
    this.finished.raise(this, this.#value);
  }
}

/** The card of a DatePickerFlyout. Its wheels go in `PickerHostGrid`, in `DayColumn`, `MonthColumn` and `YearColumn`. */
export class DatePickerFlyoutPresenter extends PickerFlyoutPresenter {
  static override readonly defaultStyles = dateStyles;

  constructor(init?: Init<DatePickerFlyoutPresenter>) {
    super();
    this.initialize(init);
  }

  protected arrangeWheels(wheels: readonly ShownField[]): void {
    const host = this.getTemplateChild('PickerHostGrid');
    if (!(host instanceof Panel)) return;
    for (const old of host.children.all.filter((child) => child instanceof LoopingSelector)) host.children.remove(old);
    host.children.addRange(wheels.map(([, wheel]) => wheel!));
    arrangeDate(this, 'PickerHostGrid', wheels);
  }
}

/** The card of a TimePickerFlyout. Its wheels go in `FirstPickerHost`, `SecondPickerHost` and `ThirdPickerHost`. */
export class TimePickerFlyoutPresenter extends PickerFlyoutPresenter {
  static override readonly defaultStyles = timeStyles;

  constructor(init?: Init<TimePickerFlyoutPresenter>) {
    super();
    this.initialize(init);
  }

  protected arrangeWheels(wheels: readonly ShownField[]): void {
    arrangeTime(this, 'PickerHostColumn', 'PickerSpacing', wheels);
  }
}
