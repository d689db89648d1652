// An element's values as the inspector shows them.
import type { Binding } from '../../core/binding/binding.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Expression } from '../../core/properties/expression.ts';
import { membersOf } from '../../core/properties/members.ts';
import { Property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { typeNameOf } from '../../core/properties/value-type.ts';
import type { Color } from '../../renderer/color.ts';

interface InspectedValue {
  readonly name: string;
  readonly value: string;
  /** Such as `local`, `style`, `inherited` or `local {Binding Name}`. */
  readonly origin: string;
}

const originNames = new Map<number, string>(
  Object.entries(Precedence).map(([name, level]) => [level, name.replace('defaultStyle', 'default style')]),
);

/** The fields of an app's object are never read: a model may hold the text of a secret property. */
function textOf(value: unknown, property: Property): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  if (typeof value === 'function') return value.name;
  if (typeof value !== 'object' || value === null) return Number.isNaN(value) ? 'Auto' : String(value);
  if (property.options.items) return `${(value as unknown[]).length} items`;
  if (value instanceof DependencyObject) {
    const { color } = value as { color?: Color };
    return typeNameOf(value) + (color?.a === undefined ? '' : ` ${colorText(color)}`);
  }
  return property.type.equals ? Object.values(value).join(', ') : typeNameOf(value);
}

function colorText({ a, r, g, b }: Color): string {
  return `#${[a, r, g, b].map((channel) => channel.toString(16).padStart(2, '0').toUpperCase()).join('')}`;
}

function sourceOf(expression: Expression | undefined): string {
  if (!expression) return '';
  const binding = (expression as { parentBinding?: Binding }).parentBinding;
  if (binding) return ` {${'bindBack' in binding ? 'x:Bind' : 'Binding'} ${binding.path ?? '.'}}`;
  return 'resourceKey' in expression ? ` {Resource ${expression.resourceKey}}` : ' {TemplateBinding}';
}

function originOf(object: DependencyObject, property: Property): string {
  const precedence = object.precedenceOf(property);
  const expressions = object.expressions.filter((each) => each.property === property);
  // A binding that has failed gives no value, and is what the developer is looking for.
  const source = sourceOf(expressions.find((each) => each.precedence === precedence) ?? expressions.at(-1));
  if (precedence !== null && precedence !== Precedence.created) return originNames.get(precedence) + source;
  if (property.options.read) return 'computed';
  for (let above = property.inherits ? object.parent : null; above; above = above.parent) {
    if (above.precedenceOf(property) !== null) return `inherited from ${above}${source}`;
  }
  return `default${source}`;
}

/** Its own properties and the attached ones that are set, by name. Reading them builds nothing. */
export function inspectValues(object: DependencyObject): InspectedValue[] {
  const declared = membersOf(object.constructor).filter((member) => member instanceof Property && !member.attached);
  const stored = object.storedValues.filter((each, at) => each && at % 3 === 0);
  const properties = [...new Set([...declared, ...stored])] as Property[];
  return properties
    .filter((property) => !(property.options.create || property.options.deferred) || stored.includes(property))
    .map((property) => ({
      name: property.attached ? `${property}` : property.xamlName,
      value: property.options.isSecret ? '(secret)' : textOf(object.getValue(property), property),
      origin: originOf(object, property),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}
