import type { Watch } from '../binding/path-walk.ts';
import { SourceExpression } from '../binding/source-expression.ts';
import { anything } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { ValueSource, type Expression, type RefreshCause } from '../properties/expression.ts';
import { Property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import { ValueError, type Class } from '../properties/value-type.ts';
import { Application } from '../tree/application.ts';
import type { Build } from './compile-object.ts';
import type { CompileScope } from './compile-scope.ts';
import { diagnostic, MarkupFault, type Place } from './diagnostic.ts';
import type { MemberNode, ObjectNode } from './syntax-tree.ts';

type Strings = ReadonlyMap<string, string>;

/** `x:Uid`: sets the properties that the application's `localizer` has for it, and follows a change of culture. */
export class XUid extends ValueSource {
  readonly uid: string;
  readonly scope: CompileScope;

  constructor(uid: string, scope: CompileScope) {
    super();
    this.uid = uid;
    this.scope = scope;
  }

  static wrapBuild(build: Build, { values: [uid] }: MemberNode, _node: ObjectNode, scope: CompileScope): Build {
    if (typeof uid !== 'string') throw new MarkupFault('bad-value', 'x:Uid takes a name.');
    const source = new XUid(uid, scope);
    return (context, existing, slot) => {
      const object = build(context, existing, slot);
      if (!(object instanceof DependencyObject)) return object;
      object.assignValue(stringsProperty, source, Precedence.local, true);
      // Now, so that what the code-behind sets next is not overwritten.
      expressionOn(object)!.apply(context.application?.localizer?.propertiesFor(uid));
      return object;
    };
  }

  createExpression(target: DependencyObject, property: Property, precedence: Precedence): Expression {
    return new UidExpression(this, target, property, precedence);
  }
}

const stringsProperty: Property = new Property(
  XUid,
  'uid',
  anything,
  { changed: (object: DependencyObject, strings) => expressionOn(object)?.apply(strings as Strings | null) },
  true,
);

function expressionOn(object: DependencyObject): UidExpression | undefined {
  return object.expressions.find((expression) => expression instanceof UidExpression);
}

class UidExpression extends SourceExpression {
  readonly #source: XUid;
  /** What it has set, and the markup's own value beneath that. */
  readonly #applied = new Map<Property, { readonly value: unknown; readonly written: unknown }>();

  constructor(source: XUid, target: DependencyObject, property: Property, precedence: Precedence) {
    super(target, property, precedence);
    this.#source = source;
  }

  refresh(cause: RefreshCause): void {
    if (cause === 'connected') this.evaluate(true);
  }

  /** A binding, and a value that code has set since, are left alone. */
  apply(strings: Strings | null | undefined): void {
    const { target } = this;
    const wanted = new Map([...(strings ?? [])].flatMap(([name, text]) => this.#convert(name, text)));
    for (const property of new Set([...this.#applied.keys(), ...wanted.keys()])) {
      const isSet = target.precedenceOf(property)! >= Precedence.local;
      const current = isSet ? target.valueUpTo(property, Precedence.local) : unset;
      const before = this.#applied.get(property) ?? { value: current, written: current };
      const isBound = target.expressions.some(
        (one) => one.property === property && one.precedence >= Precedence.template && one instanceof SourceExpression,
      );
      if (isBound || !Object.is(before.value, current)) continue;
      const value = wanted.has(property) ? wanted.get(property) : before.written;
      this.#applied.set(property, { value, written: before.written });
      target.assignValue(property, value, Precedence.local);
    }
  }

  protected get place(): Place {
    return this.#source.scope.place;
  }

  protected get fallback(): unknown {
    return unset;
  }

  protected describe(): string {
    return `x:Uid="${this.#source.uid}"`;
  }

  protected read(watch: Watch | undefined): unknown {
    const application = this.target.surface?.application;
    if (application) watch?.(application, Application.localizerProperty);
    return application?.localizer?.propertiesFor(this.#source.uid) ?? unset;
  }

  #convert(name: string, text: string): [Property, unknown][] {
    try {
      const property = this.#source.scope.with({ targetType: this.target.constructor as Class }).resolveProperty(name);
      return [[property, property.type.convert(text)]];
    } catch (error) {
      if (!(error instanceof MarkupFault || error instanceof ValueError)) throw error;
      const code = error instanceof MarkupFault ? error.code : 'bad-value';
      const fault = diagnostic(code, `The string "${this.#source.uid}.${name}": ${error.message}`, this.place);
      this.target.whenConnected((surface) => surface.report(fault));
      return [];
    }
  }
}
