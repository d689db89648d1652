import { NameScope } from '../markup/name-scope.ts';
import { classType, instanceOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { property } from '../properties/property.ts';
import type { Class } from '../properties/value-type.ts';
import type { UIElement } from '../tree/ui-element.ts';

/** Builds a template's elements. `owner` is where they will stand, and `names` takes their `x:Name`s. */
type TemplateFactory = (owner: DependencyObject | null, names: NameScope) => UIElement | null;

/** Elements that are built anew for each use. Markup compiles its content into the factory once. */
export abstract class FrameworkTemplate extends DependencyObject {
  /** @internal */
  factory: TemplateFactory | null;
  /** @internal The names around the template's markup. */
  outerNames: NameScope | null = null;

  constructor(factory: TemplateFactory | null = null) {
    super();
    this.factory = factory;
  }

  loadContent(owner: DependencyObject | null = null): UIElement | null {
    return this.instantiate(owner, new NameScope(this.outerNames));
  }

  /** @internal */
  protected instantiate(owner: DependencyObject | null, names: NameScope): UIElement | null {
    const root = this.factory?.(owner, names) ?? null;
    names.root = root;
    if (root) root.nameScope ??= names;
    return root;
  }
}

/** How a data item looks. */
export class DataTemplate extends FrameworkTemplate {}

/** The panel that lays out a list's items. */
export class ItemsPanelTemplate extends FrameworkTemplate {}

/** How a control looks. */
export class ControlTemplate extends FrameworkTemplate {
  static readonly targetTypeProperty = property(this, 'targetType', classType);

  declare targetType: Class | null;

  override loadContent(control: DependencyObject | null = null): UIElement | null {
    return this.instantiate(control, new NameScope(this.outerNames, control));
  }
}

/** Chooses a template for each item. Subclasses override `selectTemplateCore`. */
export class DataTemplateSelector {
  selectTemplate(item: unknown, container: UIElement | null = null): DataTemplate | null {
    return this.selectTemplateCore(item, container);
  }

  protected selectTemplateCore(_item: unknown, _container: UIElement | null): DataTemplate | null {
    return null;
  }
}

export const dataTemplateType = instanceOf('DataTemplate', () => DataTemplate);
export const controlTemplateType = instanceOf('ControlTemplate', () => ControlTemplate);
export const itemsPanelTemplateType = instanceOf('ItemsPanelTemplate', () => ItemsPanelTemplate);
export const templateSelectorType = instanceOf('DataTemplateSelector', () => DataTemplateSelector);
