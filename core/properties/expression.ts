import { MarkupFault, type Place } from '../markup/diagnostic.ts';
import type { DependencyObject } from './dependency-object.ts';
import type { Property } from './property.ts';
import { unset, type Precedence } from './value-store.ts';
import { ValueError } from './value-type.ts';

/** Why an expression is asked to look at its source again. */
export type RefreshCause = 'connected' | 'data-context' | 'theme';

/** A binding, a resource reference or the like: assigned to a property, it keeps giving the value. */
export abstract class ValueSource {
  /** @internal Where markup wrote it. */
  place: Place | null = null;

  /** @internal */
  abstract createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression;
}

/**
 * A value source at work on one property of one object. It may listen to its source only while the target is in a
 * window, which is why a source never keeps a removed element alive.
 */
export abstract class Expression {
  readonly target: DependencyObject;
  readonly property: Property;
  /** @internal */
  readonly precedence: Precedence;

  constructor(target: DependencyObject, property: Property, precedence: Precedence) {
    this.target = target;
    this.property = property;
    this.precedence = precedence;
  }

  /** @internal Reads the source and supplies the value, if `cause` can have changed it. */
  abstract refresh(cause: RefreshCause): void;

  /** @internal Stops listening. The last value stays. */
  release(): void {}

  /** @internal A two-way expression survives a value set on its property, and is told through `targetChanged`. */
  get isTwoWay(): boolean {
    return false;
  }

  /** @internal */
  targetChanged(): void {}

  /** @internal */
  targetLostFocus(): void {}

  /**
   * Converts and stores a value. Returns the fault of one that the property cannot hold, which leaves it unset.
   * @internal
   */
  protected supply(value: unknown): Error | null {
    const { target, property, precedence } = this;
    let converted: unknown = unset;
    try {
      if (value !== unset) converted = property.type.convert(value);
      target.storeValue(property, precedence, converted);
      return null;
    } catch (error) {
      // Once converted, a value can still be refused, as an element that is to be its own child is.
      if (!(error instanceof (converted === unset ? ValueError : MarkupFault))) throw error;
      target.storeValue(property, precedence, unset);
      return error;
    }
  }
}
