import { AutomationProperties } from '../../core/automation/automation-properties.ts';
import type { FocusState } from '../../core/input/input-element.ts';
import { anything } from '../../core/properties/basic-types.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { Control } from '../content/control.ts';
import { headerText, labelling, showLabels, type LabelledControl } from '../content/template-parts.ts';

/** A control that takes a value from the user, with a header above it and a description below. */
export abstract class HeaderedField extends Control {
  static readonly headerProperty = property(this, 'header', anything, { changed: (field) => field.refreshIfShown() });
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, {
    ...labelling,
    reference: true,
  });
  static readonly descriptionProperty = property(this, 'description', anything, labelling);

  /** Text here is also its accessible name. */
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare description: unknown;

  /** Passes the focus on to the part that takes input. */
  override focus(state?: Exclude<FocusState, 'Unfocused'>): boolean {
    this.applyTemplate();
    return this.inputPart?.focus(state) ?? super.focus(state);
  }

  /** Its language and its time zone may be others in this window. */
  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.refreshIfShown();
  }

  /** @internal */
  protected abstract get inputPart(): Control | null;

  /** @internal Brings the template's parts up to date with the properties. */
  protected abstract refresh(): void;

  /** @internal */
  protected refreshIfShown(): void {
    if (this.visualChildren.length === 0) return;
    labelField(this, this.inputPart);
    this.refresh();
    this.updateVisualStates();
  }

  protected override onApplyTemplate(): void {
    this.refreshIfShown();
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === Control.languageProperty || changed === AutomationProperties.nameProperty) this.refreshIfShown();
  }
}

/** For a property that changes what the field shows. */
export const refreshing = { changed: (field: HeaderedField): void => field['refreshIfShown']() };

/** Shows a control's labels, and passes its accessible name on to the part that takes the focus. */
export function labelField(field: LabelledControl, input: Control | null, value = ''): void {
  showLabels(field);
  const name = AutomationProperties.getName(field) || headerText(field);
  input?.setValue(AutomationProperties.nameProperty, [name, value].filter(Boolean).join(', '));
}
