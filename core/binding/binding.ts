import type { Place } from '../markup/diagnostic.ts';
import { findName } from '../markup/name-scope.ts';
import type { BuildContext } from '../markup/build-context.ts';
import type { NameScope } from '../markup/name-scope.ts';
import { anything, enumeration, instanceOf, parseNumber, string, type ValueOf } from '../properties/basic-types.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { ValueSource, type Expression, type RefreshCause } from '../properties/expression.ts';
import type { Property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';
import { dataContextProperty } from './data-context.ts';
import { notArrived, PathFault, readPath, unwrap, writePath, type Watch } from './path-walk.ts';
import { propertyPath, type PathStep, type PropertyPath } from './property-path.ts';
import { SourceExpression } from './source-expression.ts';

export const bindingMode = enumeration('BindingMode', ['OneWay', 'OneTime', 'TwoWay']);
const updateSourceTrigger = enumeration('UpdateSourceTrigger', ['Default', 'PropertyChanged', 'Explicit', 'LostFocus']);
const relativeSourceMode = enumeration('RelativeSourceMode', ['None', 'TemplatedParent', 'Self']);

export type BindingMode = ValueOf<typeof bindingMode>;
export type UpdateSourceTrigger = ValueOf<typeof updateSourceTrigger>;

/** `targetType` is the name of the property's type, such as `Visibility`. */
export interface ValueConverter {
  convert(value: unknown, targetType: string, parameter: unknown, language: string): unknown;
  convertBack?(value: unknown, targetType: string, parameter: unknown, language: string): unknown;
}

const converterType: ValueType<ValueConverter | null> = {
  name: 'IValueConverter',
  initial: null,
  convert(value) {
    if (value == null || typeof (value as ValueConverter).convert === 'function')
      return (value ?? null) as ValueConverter;
    throw new ValueError(value, 'an object with a convert method');
  },
};

export class RelativeSource {
  /** @internal */
  static readonly positionalMembers = ['mode'];
  /** @internal */
  static readonly memberTypes = { mode: relativeSourceMode };

  mode: ValueOf<typeof relativeSourceMode>;

  constructor(mode: RelativeSource['mode'] = 'None') {
    this.mode = mode;
  }
}

type BindingInit = Partial<Omit<Binding, 'path'>> & { path?: string };

/** `{Binding}`: a path from the data context, a named element or a given source. */
export class Binding extends ValueSource {
  /** @internal */
  static readonly positionalMembers = ['path'];
  /** @internal */
  static readonly memberTypes = {
    path: propertyPath,
    mode: bindingMode,
    source: anything,
    elementName: string,
    relativeSource: instanceOf('RelativeSource', () => RelativeSource),
    converter: converterType,
    converterParameter: anything,
    converterLanguage: string,
    fallbackValue: anything,
    targetNullValue: anything,
    updateSourceTrigger,
  };

  path: PropertyPath | null = null;
  mode: BindingMode = 'OneWay';
  source: unknown = undefined;
  elementName = '';
  relativeSource: RelativeSource | null = null;
  converter: ValueConverter | null = null;
  converterParameter: unknown = null;
  converterLanguage = '';
  /** For a path that is wrong or whose data has not arrived. */
  fallbackValue: unknown = undefined;
  targetNullValue: unknown = undefined;
  updateSourceTrigger: UpdateSourceTrigger = 'Default';
  /** @internal The names of the markup that it was written in. */
  names: NameScope | null = null;

  constructor(init?: string | BindingInit) {
    super();
    if (init === undefined) return;
    const { path, ...rest } = typeof init === 'string' ? { path: init } : init;
    Object.assign(this, rest);
    this.path = propertyPath.convert(path);
  }

  /** @internal */
  provideValue(context: BuildContext): unknown {
    this.names = context.names;
    return this;
  }

  createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new BindingExpression(this, target, property, precedence);
  }
}

export class BindingExpression extends SourceExpression {
  readonly parentBinding: Binding;
  #edited = false;
  #writing = false;
  /** What a one-time binding has read from. */
  #readFrom: unknown = unset;
  /** The number that typed text was last written back as. */
  #typed: number | undefined;

  constructor(binding: Binding, target: DependencyObject, property: Property, precedence: Precedence) {
    super(target, property, precedence);
    this.parentBinding = binding;
  }

  override get isTwoWay(): boolean {
    return this.parentBinding.mode === 'TwoWay';
  }

  refresh(cause: RefreshCause): void {
    const { mode, source, elementName, relativeSource } = this.parentBinding;
    const usesContext = source === undefined && !elementName && !relativeSource;
    if (cause !== 'connected' && !(cause === 'data-context' && usesContext)) return;
    if (mode !== 'OneTime') return this.evaluate(true);
    const from = usesContext ? this.resolveSource() : this;
    if (from === this.#readFrom) return;
    this.#readFrom = from;
    this.evaluate(false);
  }

  override targetChanged(): void {
    if (!this.isTwoWay) return;
    const trigger = this.parentBinding.updateSourceTrigger;
    const focused = this.target.surface?.focus.element === this.target;
    const waits = trigger === 'LostFocus' || (trigger === 'Default' && this.property.options.commitsOnLostFocus);
    this.#edited = true;
    if (trigger !== 'Explicit' && !(waits && focused)) this.updateSource();
  }

  override targetLostFocus(): void {
    if (this.#edited && this.parentBinding.updateSourceTrigger !== 'Explicit') this.updateSource();
  }

  /** Writes the target's value to the source now. */
  updateSource(): void {
    if (this.#writing || !this.isTwoWay) return;
    const { converter, converterParameter, converterLanguage, targetNullValue } = this.parentBinding;
    const value = this.target.getAnimationBaseValue(this.property);
    this.#edited = false;
    this.#writing = true;
    try {
      this.writeSource((current) => {
        if (converter?.convertBack)
          return converter.convertBack(value, typeof current, converterParameter, converterLanguage);
        const written = targetNullValue !== undefined && value === targetNullValue ? null : likeCurrent(value, current);
        this.#typed = typeof written === 'number' && typeof value === 'string' ? written : undefined;
        return written;
      });
    } catch (error) {
      if (!(error instanceof ValueError)) this.fail(error);
      else this.report(this.property.options.isSecret ? 'The source does not take the value.' : error.message);
    } finally {
      this.#writing = false;
    }
  }

  protected get place(): Place | null {
    return this.parentBinding.place;
  }

  protected get fallback(): unknown {
    const { fallbackValue } = this.parentBinding;
    // A data context that cannot be found must not give way to the parent's.
    return fallbackValue !== undefined ? fallbackValue : this.property === dataContextProperty ? null : unset;
  }

  protected describe(): string {
    return `{Binding ${this.parentBinding.path ?? ''}} on ${this.property.xamlName}`;
  }

  protected read(watch: Watch | undefined): unknown {
    const { converter, converterParameter, converterLanguage, targetNullValue } = this.parentBinding;
    const end = this.readSource(watch);
    let value = this.property.options.keepsHolders ? end : unwrap(end);
    if (value === notArrived || (value === undefined && end !== undefined)) return this.fallback;
    // "1." and "1.50" must not turn into "1" and "1.5" under the user's hands.
    if (this.#typed !== undefined && value === this.#typed) return this.target.getAnimationBaseValue(this.property);
    this.#typed = undefined;
    if (converter) value = converter.convert(value, this.property.type.name, converterParameter, converterLanguage);
    if (value != null) return value;
    if (targetNullValue !== undefined) return targetNullValue;
    return this.property.type.initial === null || this.property.type.initial === '' ? null : this.fallback;
  }

  /** @internal */
  protected readSource(watch: Watch | undefined): unknown {
    return readPath(this.resolveSource(watch), this.#steps, watch);
  }

  /** @internal */
  protected writeSource(convert: (current: unknown) => unknown): void {
    writePath(this.resolveSource(), this.#steps, convert);
  }

  /** @internal */
  protected resolveSource(_watch?: Watch): unknown {
    const { source, elementName, relativeSource, names } = this.parentBinding;
    const { target } = this;
    if (source !== undefined) return source;
    if (relativeSource?.mode === 'Self') return target;
    if (relativeSource?.mode === 'TemplatedParent')
      return names?.templatedParent ?? target.nameScope?.templatedParent ?? null;
    if (!elementName) {
      const context = target.valueUpTo(
        dataContextProperty,
        this.property === dataContextProperty ? Precedence.theme : Precedence.coerced,
      );
      return context ?? (this.parentBinding.converter && this.#steps.length === 0 ? null : notArrived);
    }
    const written = names?.follow(elementName);
    const named = written === undefined ? findName(target, elementName) : (written ?? notArrived);
    if (named) return named;
    throw new PathFault(`No element is named "${elementName}".`);
  }

  get #steps(): readonly PathStep[] {
    return this.parentBinding.path?.steps ?? [];
  }
}

/** Typed text goes back into a number or a Boolean as one. */
function likeCurrent(value: unknown, current: unknown): unknown {
  if (typeof current === 'boolean' && (value === 'Visible' || value === 'Collapsed')) return value === 'Visible';
  if (typeof current === 'string' && typeof value === 'number') return String(value);
  if (typeof current !== 'number' || typeof value !== 'string') return value;
  const number = parseNumber(value);
  if (number === undefined) throw new ValueError('The text', 'a number');
  return number;
}
