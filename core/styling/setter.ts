import { propertyPath, type PropertyPath } from '../binding/property-path.ts';
import { MarkupFault } from '../markup/diagnostic.ts';
import { anything, instanceOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { ValueSource } from '../properties/expression.ts';
import type { Init } from '../properties/init.ts';
import { Property, property } from '../properties/property.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';

/** In markup, a property of the style's or the template's `TargetType`, or `Owner.Name`. */
const propertyType: ValueType<Property | null> = {
  name: 'DependencyProperty',
  initial: null,
  fromMarkup: (text, scope) => scope.resolveProperty(text),
  convert(value) {
    if (value == null || value instanceof Property) return value ?? null;
    throw new ValueError(value, 'a property');
  },
};

/** A value for a property: in a style by `property`, in a visual state by `target`. */
export class Setter extends DependencyObject {
  static readonly propertyProperty = property(this, 'property', propertyType);
  static readonly targetProperty = property(this, 'target', propertyPath);
  static readonly valueProperty = property(this, 'value', anything, { keepsSources: true, reference: true });
  static override readonly contentProperty = this.valueProperty;

  declare property: Property | null;
  /** An element's name and then a path, as in `Root.Background` or `Icon.(Grid.Row)`. */
  declare target: PropertyPath | null;
  declare value: unknown;

  constructor(init?: Init<Setter>) {
    super();
    this.initialize(init);
  }

  /** @internal Converts the value now, so that a bad one is reported at its place and all targets share a good one. */
  onMarkupLoaded(): void {
    const { property: target, value } = this;
    if (target?.isReadOnly || target?.name === 'style') {
      throw new MarkupFault('bad-value', `A setter cannot set ${target.xamlName}.`);
    }
    // Its value had a fault, which has been reported.
    if (this.precedenceOf(Setter.valueProperty) === null && target?.type.initial !== null) this.property = null;
    if (!this.property || !target || value instanceof ValueSource || target.options.items) return;
    this.value = target.type.convert(value);
  }
}

export const setterType = instanceOf('Setter', () => Setter);
