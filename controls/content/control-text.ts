import type { Watch } from '../../core/binding/path-walk.ts';
import { SourceExpression } from '../../core/binding/source-expression.ts';
import { MarkupFault, type Place } from '../../core/markup/diagnostic.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { ValueSource, type Expression, type RefreshCause } from '../../core/properties/expression.ts';
import { suggestion } from '../../core/properties/names.ts';
import type { Property } from '../../core/properties/property.ts';
import { unset, type Precedence } from '../../core/properties/value-store.ts';
import { findResource } from '../../core/styling/resource-lookup.ts';
import { Application } from '../../core/tree/application.ts';
import { englishTexts, type ControlTextName } from './english-texts.ts';

/**
 * One of the controls' own words as it reads at `place`: the resource `ControlText.NAME`, or else the localizer's
 * string of that name, or else English.
 */
export function controlText(place: DependencyObject, name: ControlTextName): string {
  const application = place.surface ? place.surface.application : Application.current;
  const resource = findResource(`ControlText.${name}`, { from: place, theme: 'Light', shared: application?.resources });
  if (typeof resource === 'string') return resource;
  return application?.localizer?.propertiesFor('ControlText').get(name) ?? englishTexts[name];
}

/** `{ControlText Close}`: one of the controls' own words, which follows the app's resources and culture. */
export class ControlText extends ValueSource {
  /** @internal */
  static readonly positionalMembers = ['name'];

  name: ControlTextName;

  constructor(name?: ControlTextName) {
    super();
    this.name = name!;
  }

  /** @internal */
  provideValue(): this {
    if (Object.hasOwn(englishTexts, this.name)) return this;
    const hint = suggestion(`${this.name}`, Object.keys(englishTexts));
    throw new MarkupFault('unknown-resource', `The controls have no text "${this.name}".${hint}`);
  }

  createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new ControlTextExpression(this, target, property, precedence);
  }
}

class ControlTextExpression extends SourceExpression {
  readonly #source: ControlText;

  constructor(source: ControlText, target: DependencyObject, property: Property, precedence: Precedence) {
    super(target, property, precedence);
    this.#source = source;
  }

  refresh(cause: RefreshCause): void {
    if (cause !== 'data-context') this.evaluate(true);
  }

  protected get place(): Place | null {
    return this.#source.place;
  }

  protected get fallback(): unknown {
    return unset;
  }

  protected describe(): string {
    return `{ControlText ${this.#source.name}}`;
  }

  protected read(watch: Watch | undefined): string {
    const application = this.target.surface?.application;
    if (application) watch?.(application, Application.localizerProperty);
    return controlText(this.target, this.#source.name);
  }
}
