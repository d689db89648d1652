import type { Storyboard } from '../animation/storyboard.ts';
import { instanceOf, string } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../properties/owned-collection.ts';
import { property } from '../properties/property.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';
import { setterType, type Setter } from './setter.ts';
import type { StateTriggerBase } from './state-triggers.ts';

/** Knows a class by one of its members, so that templates which never use the class do not import it. */
export function typeWith<T>(name: string, member: keyof T & string): ValueType<T | null> {
  return {
    name,
    initial: null,
    convert(value) {
      if (value == null || (value instanceof DependencyObject && member in value)) return (value ?? null) as T | null;
      throw new ValueError(value, `a ${name}`);
    },
  };
}

const storyboardType = typeWith<Storyboard>('Storyboard', 'skipToFill');
const triggerType = typeWith<StateTriggerBase>('StateTriggerBase', 'priority');

/** One look of a control. */
export class VisualState extends DependencyObject {
  static readonly nameProperty = property(this, 'name', string);
  static readonly settersProperty = collectionProperty(this, 'setters', setterType, {
    reference: true,
    deferred: true,
  });
  static readonly storyboardProperty = property(this, 'storyboard', storyboardType, { deferred: true });
  static override readonly contentProperty = this.storyboardProperty;
  static readonly stateTriggersProperty = collectionProperty(this, 'stateTriggers', triggerType);

  declare name: string;
  declare readonly setters: OwnedCollection<Setter>;
  declare storyboard: Storyboard | null;
  /** While one of them is active, the state needs no `goToState`. */
  declare readonly stateTriggers: OwnedCollection<StateTriggerBase>;

  constructor(init?: Init<VisualState>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  get triggers(): readonly StateTriggerBase[] {
    return itemsOf(this, VisualState.stateTriggersProperty);
  }
}

export const visualStateType = instanceOf('VisualState', () => VisualState);
