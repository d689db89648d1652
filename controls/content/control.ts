import { reachableElements, tabNavigationProperty, type KeyboardNavigationMode } from '../../core/input/tab-order.ts';
import { horizontalAlignment, verticalAlignment } from '../../core/layout/layout-types.ts';
import type { HorizontalAlignment, VerticalAlignment } from '../../core/layout/layout-types.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { attachedProperty, property, share } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { controlTemplateType, type ControlTemplate } from '../../core/styling/template.ts';
import { VisualStateManager } from '../../core/styling/visual-state-manager.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { findAncestor } from '../../core/tree/traversal.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { TextChromeElement } from './text-chrome-element.ts';

export interface PropertyChangedEventArgs<T> {
  readonly oldValue: T;
  readonly newValue: T;
}

/** An element whose look is a template. A subclass says which visual states it is in; the template shows them. */
export class Control extends TextChromeElement {
  static readonly templateProperty = property(this, 'template', controlTemplateType, {
    affects: 'measure',
    reference: true,
  });
  static readonly isEnabledProperty = property(this, 'isEnabled', boolean, {
    default: true,
    affects: 'compose',
    changed: (control, enabled) => control.onIsEnabledChanged(enabled),
  });
  static readonly horizontalContentAlignmentProperty = property(
    this,
    'horizontalContentAlignment',
    horizontalAlignment,
    {
      default: 'Center',
    },
  );
  static readonly verticalContentAlignmentProperty = property(this, 'verticalContentAlignment', verticalAlignment, {
    default: 'Center',
  });
  static readonly tabNavigationProperty = share(this, tabNavigationProperty);
  /** On a part of a template: the focus visual goes around this part and not the whole control. */
  static readonly isTemplateFocusTargetProperty = attachedProperty(this, 'isTemplateFocusTarget', boolean);
  static readonly isEnabledChangedEvent = event<PropertyChangedEventArgs<boolean>>(this, 'isEnabledChanged');

  declare template: ControlTemplate | null;
  /** Reads false also under a disabled control, and while a command cannot run. */
  declare isEnabled: boolean;
  declare horizontalContentAlignment: HorizontalAlignment;
  declare verticalContentAlignment: VerticalAlignment;
  /** The same as `tabFocusNavigation`. */
  declare tabNavigation: KeyboardNavigationMode;
  declare readonly isEnabledChanged: TypedEvent<this, PropertyChangedEventArgs<boolean>>;

  private appliedTemplate: ControlTemplate | null = null;

  constructor(init?: Init<Control>) {
    super();
    this.initialize(init);
  }

  override get acceptsInput(): boolean {
    return this.isEnabled;
  }

  override get focusVisualTarget(): UIElement {
    for (const part of reachableElements(this)) {
      if (part.nameScope?.templatedParent === this && part.getValue(Control.isTemplateFocusTargetProperty)) return part;
    }
    return this;
  }

  override applyTemplate(): void {
    const { template } = this;
    if (template === this.appliedTemplate) return;
    this.appliedTemplate = template;
    this.setVisualChild(null);
    this.setVisualChild(template?.loadContent(this) ?? null);
    this.onApplyTemplate();
    this.updateVisualStates(false);
  }

  /** A named part of the template. A template may leave any part out. */
  getTemplateChild<T = FrameworkElement>(name: string): T | null {
    const names = this.visualChildren[0]?.nameScope;
    return names?.templatedParent === this ? ((names.findOwn(name) ?? null) as T | null) : null;
  }

  /** Call it when what `visualStates` gives may have changed. */
  updateVisualStates(useTransitions = true): void {
    if (this.visualChildren.length === 0) return;
    for (const state of this.visualStates()) {
      if (typeof state === 'string') VisualStateManager.goToState(this, state, useTransitions);
      else state.some((each) => VisualStateManager.goToState(this, each, useTransitions));
    }
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.updateIsEnabled();
  }

  protected override get showsChrome(): boolean {
    return false;
  }

  /** One state for each group. An array lists a state and then those to try if the template lacks it. */
  protected visualStates(): readonly (string | readonly string[])[] {
    return [];
  }

  /** For the constructor of a control that works by keyboard. A style or a local value can still say otherwise. */
  protected takeFocusByDefault(): void {
    this.storeValue(Control.isTabStopProperty, Precedence.created, true);
    this.storeValue(Control.useSystemFocusVisualsProperty, Precedence.created, true);
  }

  /** Find the template's parts here. */
  protected onApplyTemplate(): void {}

  /** @internal False disables the control whatever `isEnabled` was set to. After a change, call `updateIsEnabled`. */
  protected get canBeEnabled(): boolean {
    return true;
  }

  /** @internal */
  protected updateIsEnabled(): void {
    const allowed = this.canBeEnabled && (findAncestor(this, Control)?.isEnabled ?? true);
    const held = this.precedenceOf(Control.isEnabledProperty) === Precedence.coerced;
    if (allowed === held) this.storeValue(Control.isEnabledProperty, Precedence.coerced, allowed ? unset : false);
  }

  protected onIsEnabledChanged(enabled: boolean): void {
    const visit = (child: DependencyObject): void => {
      if (child instanceof Control) child.updateIsEnabled();
      else child.forEachChild(visit);
    };
    this.surface?.input.onAvailabilityChanged(this);
    this.forEachChild(visit);
    this.updateVisualStates();
    this.raiseEvent(Control.isEnabledChangedEvent, { oldValue: !enabled, newValue: enabled });
  }
}
