import { diagnostic, XamlError } from '../markup/diagnostic.ts';
import { classType, instanceOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { findMember } from '../properties/members.ts';
import { collectionProperty, type OwnedCollection } from '../properties/owned-collection.ts';
import { Property, property } from '../properties/property.ts';
import type { Class, ValueType } from '../properties/value-type.ts';
import { setterType, type Setter } from './setter.ts';

export const styleType: ValueType<Style | null> = instanceOf('Style', () => Style);

/** Values for the properties of elements of one type. It is fixed once it has been applied. */
export class Style extends DependencyObject {
  static readonly targetTypeProperty = property(this, 'targetType', classType);
  static readonly basedOnProperty = property(this, 'basedOn', styleType, { reference: true });
  static readonly settersProperty = collectionProperty(this, 'setters', setterType, { reference: true });
  static override readonly contentProperty = this.settersProperty;

  declare targetType: Class | null;
  declare basedOn: Style | null;
  declare readonly setters: OwnedCollection<Setter>;

  #values: ReadonlyMap<Property, unknown> | null = null;

  constructor(init?: Init<Style>) {
    super();
    this.initialize(init);
  }

  /** @internal Its setters over those of its bases. */
  get values(): ReadonlyMap<Property, unknown> {
    if (this.#values) return this.#values;
    const chain: Style[] = [this];
    for (let base = this.basedOn; base; base = base.basedOn) {
      if (chain.includes(base)) throw new XamlError(diagnostic('limit', 'A style is based on itself.', null));
      chain.unshift(base);
    }
    const values = new Map<Property, unknown>();
    for (const { setters, targetType } of chain) {
      for (const { property: set, target, value } of setters.all) {
        const [step] = target?.steps ?? [];
        const member = set ?? step?.property ?? (step && targetType && findMember(targetType, step.name));
        if (member instanceof Property) values.set(member, value);
      }
    }
    return (this.#values = values);
  }
}
