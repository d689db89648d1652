import type { BuildContext } from '../../../core/markup/build-context.ts';
import type { Slot } from '../../../core/markup/compile-object.ts';
import type { CompileScope } from '../../../core/markup/compile-scope.ts';
import { diagnostic } from '../../../core/markup/diagnostic.ts';
import { anything } from '../../../core/properties/basic-types.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import { Expression, ValueSource, type RefreshCause } from '../../../core/properties/expression.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property, type Property } from '../../../core/properties/property.ts';
import { unset, type Precedence } from '../../../core/properties/value-store.ts';
import {
  breakpoints,
  chooseBreakpoint,
  responsiveLayoutType,
  type Breakpoint,
  type ResponsiveLayout,
} from './responsive-layout.ts';

const choice = { keepsSources: true, default: undefined };

/** `{utu:Responsive Narrow=…, Wide=…}`: a value by the window's width. Each may be text, a resource or a binding. */
export class ResponsiveExtension extends DependencyObject {
  static readonly narrowestProperty = property(this, 'narrowest', anything, choice);
  static readonly narrowProperty = property(this, 'narrow', anything, choice);
  static readonly normalProperty = property(this, 'normal', anything, choice);
  static readonly wideProperty = property(this, 'wide', anything, choice);
  static readonly widestProperty = property(this, 'widest', anything, choice);
  static readonly layoutProperty = property(this, 'layout', responsiveLayoutType);

  declare narrowest: unknown;
  declare narrow: unknown;
  declare normal: unknown;
  declare wide: unknown;
  declare widest: unknown;
  /** Null takes the nearest resource with the key `DefaultResponsiveLayout`. */
  declare layout: ResponsiveLayout | null;

  constructor(init?: Init<ResponsiveExtension>) {
    super();
    this.initialize(init);
  }

  /** @internal Code passes the result to `setValue`. In markup, a bad value is a fault at any width. */
  provideValue(_context?: BuildContext, slot?: Slot, scope?: CompileScope): ValueSource {
    const offered = breakpoints.filter((each) => this[each] !== undefined);
    for (const each of offered) if (typeof this[each] === 'string') slot?.property?.type.convert(this[each]);
    const source = new ResponsiveSource(this, offered);
    source.place = scope?.place ?? null;
    return source;
  }
}

class ResponsiveSource extends ValueSource {
  readonly choices: ResponsiveExtension;
  readonly offered: readonly Breakpoint[];

  constructor(choices: ResponsiveExtension, offered: readonly Breakpoint[]) {
    super();
    this.choices = choices;
    this.offered = offered;
  }

  createExpression(target: DependencyObject, bound: Property, precedence: Precedence): Expression {
    return new ResponsiveExpression(this, target, bound, precedence);
  }
}

class ResponsiveExpression extends Expression {
  readonly #source: ResponsiveSource;
  #chosen: Breakpoint | undefined | null = null;
  /** Gives the value while the choice is a binding or a resource. */
  #inner: Expression | null = null;
  #stopWatching: (() => void) | undefined;

  constructor(source: ResponsiveSource, target: DependencyObject, bound: Property, precedence: Precedence) {
    super(target, bound, precedence);
    this.#source = source;
  }

  refresh(cause: RefreshCause): void {
    const { surface } = this.target;
    if (!surface) return;
    this.#stopWatching ??= surface.changed.add(() => this.#stopWatching && this.#choose());
    if (cause === 'data-context' || !this.#choose()) this.#inner?.refresh(cause);
  }

  override release(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#inner?.release();
  }

  /** Returns whether the choice is a new one. */
  #choose(): boolean {
    const { target } = this;
    const { choices, offered, place } = this.#source;
    const chosen = chooseBreakpoint(target, choices.layout, offered);
    if (chosen === this.#chosen) return false;
    this.#chosen = chosen;
    const value = chosen ? choices[chosen] : unset;
    this.#inner?.release();
    this.#inner = value instanceof ValueSource ? value.createExpression(target, this.property, this.precedence) : null;
    this.#inner?.refresh('connected');
    const fault = !this.#inner && this.supply(value);
    if (fault) {
      target.surface?.report(
        diagnostic('bad-value', `{Responsive} on ${this.property.xamlName}: ${fault.message}`, place),
      );
    }
    return true;
  }
}
