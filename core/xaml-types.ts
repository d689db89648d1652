// The classes of core/ that markup can name.
export * from './animation/index.ts';

export { AutomationProperties } from './automation/automation-properties.ts';

export { Binding, RelativeSource } from './binding/binding.ts';
export { TemplateBinding } from './binding/template-binding.ts';

export { KeyboardAccelerator } from './input/keyboard-accelerator.ts';

export { DependencyObject } from './properties/dependency-object.ts';

export { Brush, SolidColorBrush } from './styling/brush.ts';
export { ResourceDictionary } from './styling/resource-dictionary.ts';
export { StaticResource, ThemeResource } from './styling/resource-reference.ts';
export { Setter } from './styling/setter.ts';
export { Style } from './styling/style.ts';
export { ControlTemplate, DataTemplate, DataTemplateSelector, ItemsPanelTemplate } from './styling/template.ts';
export { VisualStateManager } from './styling/visual-state-manager.ts';
export { VisualStateGroup } from './styling/visual-state-group.ts';
export { VisualState } from './styling/visual-state.ts';
export { AdaptiveTrigger, StateTrigger, StateTriggerBase } from './styling/state-triggers.ts';

export { Application } from './tree/application.ts';
export { FrameworkElement } from './tree/framework-element.ts';
export { Geometry } from './tree/geometry.ts';
export { Transform } from './tree/transform.ts';
export { UIElement } from './tree/ui-element.ts';
