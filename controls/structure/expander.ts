import type { CornerRadius, Size } from '../../renderer/geometry.ts';
import { playEntrance } from '../../core/animation/tween.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { AutomationProperties } from '../../core/automation/automation-properties.ts';
import { anything, boolean, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { cornerRadius } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import {
  dataTemplateType,
  templateSelectorType,
  type DataTemplate,
  type DataTemplateSelector,
} from '../../core/styling/template.ts';
import { ToggleButton } from '../buttons/toggle-button.ts';
import { ContentControl } from '../content/content-control.ts';
import styles from './expander.xaml';

const expandDirection = enumeration('ExpandDirection', ['Down', 'Up']);
export type ExpandDirection = ValueOf<typeof expandDirection>;

/** A header that shows and hides the content below or above it. */
export class Expander extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly headerProperty = property(this, 'header', anything);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, { reference: true });
  static readonly headerTemplateSelectorProperty = property(this, 'headerTemplateSelector', templateSelectorType);
  static readonly expandDirectionProperty = property(this, 'expandDirection', expandDirection, { affects: 'measure' });
  static readonly isExpandedProperty = property(this, 'isExpanded', boolean, {
    affects: 'measure',
    changed: (expander, isExpanded) => expander.#toggle(isExpanded),
  });
  static readonly headerCornerRadiusProperty = property(this, 'headerCornerRadius', cornerRadius, { readOnly: true });
  static readonly contentCornerRadiusProperty = property(this, 'contentCornerRadius', cornerRadius, { readOnly: true });
  static readonly expandingEvent = event(this, 'expanding');
  static readonly collapsedEvent = event(this, 'collapsed');

  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare headerTemplateSelector: DataTemplateSelector | null;
  declare expandDirection: ExpandDirection;
  declare isExpanded: boolean;
  /** For the template: `cornerRadius`, square where the header meets the content. */
  declare readonly headerCornerRadius: CornerRadius;
  declare readonly contentCornerRadius: CornerRadius;
  declare readonly expanding: TypedEvent<this>;
  declare readonly collapsed: TypedEvent<this>;

  constructor(init?: Init<Expander>) {
    super();
    this.initialize(init);
  }

  protected override visualStates(): readonly string[] {
    const { isExpanded, expandDirection } = this;
    // The content collapses against the way that it expands.
    const motion = isExpanded ? `Expand${expandDirection}` : expandDirection === 'Down' ? 'CollapseUp' : 'CollapseDown';
    return [motion, expandDirection];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === Expander.cornerRadiusProperty) this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    const whole = this.cornerRadius;
    const halves = [
      { ...whole, bottomLeft: 0, bottomRight: 0 },
      { ...whole, topLeft: 0, topRight: 0 },
    ];
    const [header, content] = this.expandDirection === 'Down' ? halves : halves.reverse();
    this.setValue(Expander.headerCornerRadiusProperty, this.isExpanded ? header : whole);
    this.setValue(Expander.contentCornerRadiusProperty, content);
    this.updateVisualStates();
    return super.measureOverride(available);
  }

  #toggle(isExpanded: boolean): void {
    this.raiseEvent(isExpanded ? Expander.expandingEvent : Expander.collapsedEvent, undefined);
    const content = this.getTemplateChild('ExpanderContent');
    if (content && isExpanded && this.isLoaded)
      playEntrance(content, { y: this.expandDirection === 'Down' ? -40 : 40 });
  }
}

/** The button in an Expander's template, which assistive technology sees as expanded and not as pressed. */
export class ExpanderHeader extends ToggleButton {
  static override readonly defaultStyles = styles;

  override automationPeer(): AutomationPeer {
    const name = AutomationProperties.getName(this.templatedParent ?? this) || undefined;
    return { ...super.automationPeer(), name, pressed: undefined, expanded: this.isChecked === true };
  }
}
