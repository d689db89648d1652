import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { property, share, type Property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { showPart, writePart } from '../content/template-parts.ts';
import type { LightDismissOverlayMode } from '../overlays/popup-layer.ts';
import { HeaderedField, labelField } from '../values/headered-field.ts';
import { localeOf } from '../values/number-text.ts';
import { asSeen, nameOfField, type PickerField, type ShownField } from './picker-column.ts';
import { PickerFlyoutBase } from './picker-flyout-base.ts';

/** F4, or Alt with Down. */
export function opensPicker({ key, modifiers }: KeyRoutedEventArgs): boolean {
  return modifiers.menu ? key === 'Down' : key === 'F4';
}

/** What DatePicker and TimePicker share: a button that shows a value field by field, and opens a flyout of wheels. */
export abstract class WheelPicker extends HeaderedField {
  static readonly lightDismissOverlayModeProperty = share(this, PickerFlyoutBase.lightDismissOverlayModeProperty);
  static readonly flyoutPresenterStyleProperty = property(this, 'flyoutPresenterStyle', styleType, { reference: true });

  /** `On` dims the page while the flyout is open. */
  declare lightDismissOverlayMode: LightDismissOverlayMode;
  /** As in Uno, a style for the card of its flyout. */
  declare flyoutPresenterStyle: Style | null;

  /** @internal It has the picker's settings, as properties that the two share. */
  protected abstract readonly flyout: PickerFlyoutBase;
  /** @internal The day or the time that it shows. */
  protected abstract get pickedValue(): number | null;
  /** @internal All that its template may have a text block for, such as `DayTextBlock`. */
  protected abstract readonly fields: readonly PickerField[];
  /** @internal */
  protected abstract arrangeFields(shown: readonly ShownField[]): void;

  protected get inputPart(): ButtonBase | null {
    return this.getTemplateChild<ButtonBase>('FlyoutButton');
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    this.inputPart?.click.add(() => this.#open());
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === WheelPicker.flowDirectionProperty) this.refreshIfShown();
    if (!(changed.owner.prototype instanceof PickerFlyoutBase)) return;
    this.flyout.setValue(changed, this.getValue(changed));
    this.refreshIfShown();
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    if (!enabled) this.flyout.hide();
    super.onIsEnabledChanged(enabled);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (!opensPicker(args)) return;
    args.handled = true;
    this.#open();
  }

  protected refresh(): void {
    const value = this.pickedValue;
    const columns = this.flyout.columnsOf(value ?? 0, this);
    const texts = columns.map(({ field, index, textAt }) =>
      value === null && field !== 'Period' ? nameOfField(field, localeOf(this)) : textAt(index),
    );
    for (const field of this.fields) {
      const at = columns.findIndex((column) => column.field === field);
      showPart(this, `${field}TextBlock`, at >= 0);
      writePart(this, `${field}TextBlock`, texts[at] ?? '');
    }
    this.arrangeFields(asSeen(columns, this).map(({ field }) => [field, this.getTemplateChild(`${field}TextBlock`)]));
    labelField(this, this.inputPart, texts.join(' '));
  }

  #open(): void {
    const { flyout } = this;
    flyout.lightDismissOverlayMode = this.lightDismissOverlayMode;
    flyout.presenter.style = this.flyoutPresenterStyle;
    flyout.showAt(this.inputPart ?? this);
  }
}
