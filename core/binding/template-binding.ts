import type { BuildContext } from '../markup/build-context.ts';
import { MarkupFault } from '../markup/diagnostic.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { Expression, ValueSource, type RefreshCause } from '../properties/expression.ts';
import { findMember } from '../properties/members.ts';
import { Property } from '../properties/property.ts';
import type { Precedence } from '../properties/value-store.ts';
import { typeNameOf } from '../properties/value-type.ts';
import { propertyPath, type PropertyPath } from './property-path.ts';

/** `{TemplateBinding}`: one property of the control whose template this is. */
export class TemplateBinding extends ValueSource {
  /** @internal */
  static readonly positionalMembers = ['property'];
  /** @internal */
  static readonly memberTypes = {
    property: {
      ...propertyPath,
      fromMarkup: ((text, scope) =>
        propertyPath.fromMarkup!(/^[^(].*\./.test(text) ? `(${text})` : text, scope)) as typeof propertyPath.fromMarkup,
    },
  };

  property: PropertyPath | null = null;
  /** @internal */
  control: DependencyObject | null;
  /** @internal */
  sourceProperty: Property | null;

  constructor(control: DependencyObject | null = null, sourceProperty: Property | null = null) {
    super();
    this.control = control;
    this.sourceProperty = sourceProperty;
  }

  /** @internal Whether an expression is a template binding to the control's property of that name. */
  static binds(expression: Expression | undefined, name: string): boolean {
    return expression instanceof TemplateExpression && expression.source.name === name;
  }

  /** @internal */
  provideValue(context: BuildContext): unknown {
    const step = this.property?.steps[0];
    // A template that is nested in a control's template binds to that control too.
    let names = context.names;
    while (!names.templatedParent && names.outer) names = names.outer;
    this.control = names.templatedParent;
    if (!this.control || !step)
      throw new MarkupFault('binding', '{TemplateBinding} needs a property, and a ControlTemplate around it.');
    // `Owner.Name` lets a template serve also the controls that lack the property, which give its default.
    const member = (!step.property?.attached && findMember(this.control.constructor, step.name)) || step.property;
    if (!(member instanceof Property))
      throw context.document.missingMember(typeNameOf(this.control), this.control.constructor, step.name, 'binding');
    this.sourceProperty = member;
    return this;
  }

  createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new TemplateExpression(this, target, property, precedence);
  }
}

class TemplateExpression extends Expression {
  readonly #control: DependencyObject;
  readonly source: Property;
  #stop: (() => void) | null = null;

  constructor(binding: TemplateBinding, target: DependencyObject, property: Property, precedence: Precedence) {
    super(target, property, precedence);
    this.#control = binding.control!;
    this.source = binding.sourceProperty!;
  }

  refresh(cause: RefreshCause): void {
    if (cause !== 'connected') return;
    const update = (): unknown => this.supply(this.#control.getValue(this.source));
    if (this.target.surface) this.#stop ??= this.#control.watchProperty(this.source, update);
    update();
  }

  override release(): void {
    this.#stop?.();
    this.#stop = null;
  }
}
