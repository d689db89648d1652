import type { CompileScope } from '../markup/compile-scope.ts';
import type { Place } from '../markup/diagnostic.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { findMember } from '../properties/members.ts';
import { camelCase } from '../properties/names.ts';
import { Property } from '../properties/property.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';
import { ObservableCollection } from './observable-collection.ts';

export interface PathStep {
  /** As written, without brackets. */
  readonly name: string;
  readonly camelName: string;
  /** For `[index]` and `[key]`. */
  readonly indexed?: boolean;
  /** For `(Owner.Name)`. */
  readonly property?: Property;
}

/** Such as `Orders[0].Customer.Name` or `(Grid.Row)`. An empty path, or `.`, is the source itself. */
export class PropertyPath {
  readonly text: string;
  /** @internal */
  readonly steps: readonly PathStep[];
  readonly place: Place | null;

  constructor(text: string, scope?: CompileScope) {
    this.text = text.trim();
    this.steps = this.text === '.' ? [] : parseSteps(this.text, scope);
    this.place = scope?.place ?? null;
  }

  toString(): string {
    return this.text;
  }
}

function parseSteps(text: string, scope?: CompileScope): PathStep[] {
  const steps: PathStep[] = [];
  const pattern = /\s*(?:(\.?)\s*(?:\(([^()]+)\)|([^\s.()[\]]+))|\[([^\]]+)\])/y;
  while (pattern.lastIndex < text.length) {
    const at = pattern.lastIndex;
    const [, dot, qualified, plain, index] = pattern.exec(text) ?? [];
    const name = (qualified ?? plain ?? index)?.trim();
    if (!name || (index === undefined && (dot === '') !== (at === 0))) {
      throw new ValueError(text, 'a property path', ` It goes wrong at character ${at + 1}.`);
    }
    if (index !== undefined) {
      const key = name.replace(/^(['"])(.*)\1$/, '$2');
      steps.push({ name: key, camelName: key, indexed: true });
    } else {
      const property = qualified?.includes('.') ? scope?.resolveProperty(name) : undefined;
      const last = name.slice(name.lastIndexOf('.') + 1);
      steps.push({ name: last, camelName: camelCase(last), property });
    }
  }
  return steps;
}

export const propertyPath: ValueType<PropertyPath | null> = {
  name: 'PropertyPath',
  initial: null,
  fromMarkup: (text, scope) => new PropertyPath(text, scope),
  convert(value) {
    if (value == null || value instanceof PropertyPath) return value ?? null;
    if (typeof value === 'string') return new PropertyPath(value);
    throw new ValueError(value, 'a property path');
  },
};

/** The declared property that a step names on an object. */
export function propertyAt(object: DependencyObject, step: PathStep): Property | undefined {
  // `(Shape.Fill)` on another class that has a `Fill` means that class's.
  if (step.property?.attached) return step.property;
  const member = step.indexed ? undefined : findMember(object.constructor, step.name);
  return member instanceof Property ? member : step.property?.inherits ? step.property : undefined;
}

/** Follows the path of a setter or an animation through declared properties, to the one that it sets. */
export function resolveTarget(
  start: object,
  steps: readonly PathStep[],
): { object: DependencyObject; property: Property } | null {
  let object: unknown = start;
  for (const step of steps) {
    if (step.indexed && object instanceof ObservableCollection) object = object.at(Number(step.name));
    else {
      const property = object instanceof DependencyObject ? propertyAt(object, step) : undefined;
      if (!property) return null;
      if (step === steps.at(-1)) return { object: object as DependencyObject, property };
      object = (object as DependencyObject).getValue(property);
    }
  }
  return null;
}
