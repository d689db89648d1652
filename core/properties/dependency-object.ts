import type { NameScope } from '../markup/name-scope.ts';
import type { Surface } from '../tree/surface.ts';
import { connect, forEachHeld, hold, letGo, passDown } from './context.ts';
import { EventDeclaration } from './event-declaration.ts';
import type { Handler, TypedEvent } from './event.ts';
import { ValueSource, type Expression } from './expression.ts';
import type { Init } from './init.ts';
import { findMember, membersOf } from './members.ts';
import { suggestion } from './names.ts';
import { OwnedCollection } from './owned-collection.ts';
import type { Property } from './property.ts';
import { emptyStore, findEntry, Precedence, unset, writeEntry, type ValueStore } from './value-store.ts';
import { typeNameOf, ValueError } from './value-type.ts';

const noListeners: readonly never[] = [];

/** What few objects have, kept aside so that the others stay small. */
class Extras {
  events: Map<EventDeclaration, TypedEvent<never, never>> | null = null;
  listeners: readonly { readonly property: Property; readonly call: () => void }[] = noListeners;
  /** Beside its `parent`, the objects in a window that hold this one, each with how many times. */
  holders: Map<DependencyObject, number> | null = null;
  whenConnected: ((surface: Surface) => void)[] | null = null;
  deferred: (() => void)[] | null = null;
  /** The names in the markup that this object was loaded from as a component. */
  ownNames: NameScope | null = null;
}

const noExpressions: readonly Expression[] = [];

/** An object whose properties can be bound, styled, animated and inherited. */
export class DependencyObject {
  /** The member that takes this type's content in XAML. */
  static readonly contentProperty?: Property;

  /** Where inherited values, resources and the theme come from: the parent element, or a holder of this object. */
  declare parent: DependencyObject | null;
  /** The window that shows it. */
  declare surface: Surface | null;
  /** @internal The names and the template around the markup that made it. */
  declare nameScope: NameScope | null;
  /** @internal */
  declare storedValues: ValueStore;
  /** @internal */
  declare expressions: readonly Expression[];
  /** @internal */
  declare extras: Extras | null;
  /** @internal What a resource dictionary holds in its place, for an element that works from there. */
  declare readonly resourceLink?: DependencyObject;
  declare private storedMask: number;

  // In a base of many classes V8 assigns a field several times faster than it runs a field's initializer.
  constructor() {
    this.parent = this.surface = this.nameScope = this.extras = null;
    this.storedValues = emptyStore;
    this.expressions = noExpressions;
    this.storedMask = 0;
  }

  /**
   * True for a brush, a transform or the like, which many may hold. False for an element, which has one parent.
   * @internal
   */
  get isShareable(): boolean {
    return true;
  }

  getValue<T>(property: Property<T>): T {
    const { options } = property;
    if (options.deferred && this.extras?.deferred) for (const build of this.extras.deferred.splice(0)) build();
    if (this.storedMask & property.bit) {
      const at = findEntry(this.storedValues, property);
      if (at >= 0) return this.storedValues[at + 2] as T;
    }
    if (options.read) return options.read(this);
    if (!options.create) return this.inheritedValue(property);
    const created = options.create(this);
    this.storeValue(property, Precedence.created, created);
    return created;
  }

  /** The value without animations. */
  getAnimationBaseValue<T>(property: Property<T>): T {
    return this.valueUpTo(property, Precedence.state);
  }

  /** @internal Where the effective value was set, or null when it is inherited or the default. */
  precedenceOf(property: Property): Precedence | null {
    const at = this.storedMask & property.bit ? findEntry(this.storedValues, property) : -1;
    return at < 0 ? null : (this.storedValues[at + 1] as Precedence);
  }

  /** Sets the local value. That ends a one-way binding, and is passed on by a two-way binding. */
  setValue<T>(property: Property<T>, value: T | ValueSource | string): void {
    const twoWay = this.expressions.length > 0 && this.bindingOf(property)?.isTwoWay;
    if (twoWay && !(value instanceof ValueSource)) this.setCurrentValue(property, value as T);
    else this.assignValue(property, value, Precedence.local);
  }

  /** How a control sets its own property for the user: any binding stays, and a two-way one passes the value on. */
  setCurrentValue<T>(property: Property<T>, value: T): void {
    const expression = this.bindingOf(property);
    this.storeValue(property, expression?.precedence ?? Precedence.local, this.convertValue(property, value));
    expression?.targetChanged();
  }

  setBinding(property: Property, source: ValueSource): void {
    this.assignValue(property, source, Precedence.local);
  }

  clearValue(property: Property): void {
    this.assignValue(property, unset, Precedence.local);
  }

  /**
   * Replaces what stands at one precedence with a value, a value source or `unset`.
   * With `wait`, a source is first read when the object enters a window.
   * @internal
   */
  assignValue(property: Property, value: unknown, precedence: Precedence, wait = false): void {
    const isSource = value instanceof ValueSource && !property.options.keepsSources;
    const converted = isSource || value === unset ? unset : this.convertValue(property, value);
    for (const old of this.expressions) {
      if (old.property !== property || old.precedence !== precedence) continue;
      old.release();
      this.expressions = this.expressions.filter((other) => other !== old);
    }
    if (!isSource) return this.storeValue(property, precedence, converted);
    const expression = value.createExpression(this, property, precedence);
    this.expressions = this.expressions.concat(expression);
    if (this.surface || !wait) expression.refresh('connected');
  }

  /**
   * Writes a converted value or `unset`, and does all that follows from a change. Expressions are left alone.
   * @internal
   */
  storeValue(property: Property, precedence: Precedence, value: unknown): void {
    if (property.options.items && precedence !== Precedence.created) {
      const own = this.getValue(property) as OwnedCollection<unknown>;
      if (own !== value) own.replaceRange(0, own.length, value === unset ? [] : [...(value as Iterable<unknown>)]);
      return;
    }
    const values = this.storedValues;
    const top = this.storedMask & property.bit ? findEntry(values, property) : -1;
    const at = top < 0 ? -1 : findEntry(values, property, precedence);
    const replaced = at >= 0 && values[at + 1] === precedence ? values[at + 2] : unset;
    if (replaced === value) return;
    const old = top < 0 ? this.inheritedValue(property) : values[top + 2];
    this.storedValues = writeEntry(values, at, property, precedence, value);
    this.storedMask |= property.bit;
    if (this.surface && !property.options.reference) {
      hold(this, value);
      letGo(this, replaced);
    }
    const current = top < 0 ? value : this.valueUpTo(property, Precedence.coerced);
    // A forced value may have been worked out from the one that it hides.
    if (top >= 0 && values[top + 1] === Precedence.coerced) this.surface?.requestFrame();
    if (precedence === Precedence.created || property.equal(old, current)) return;
    this.notifyChanged(property, current, old);
    if (property.inherits) notifyHeirs(this, property, current, old);
  }

  /** Calls `listener` after each change of a property. Returns a function that stops it. */
  watchProperty(property: Property, listener: () => void): () => void {
    const extras = this.ensureExtras();
    const entry = { property, call: listener };
    extras.listeners = extras.listeners.concat(entry);
    return () => void (extras.listeners = extras.listeners.filter((other) => other !== entry));
  }

  notifyChanged<T>(property: Property<T>, value: T, oldValue: T): void {
    this.markStale(property);
    property.options.changed?.(this, value, oldValue);
    this.onPropertyChanged(property);
    if (this.extras) for (const listener of this.extras.listeners) if (listener.property === property) listener.call();
  }

  /** @internal Marks stale what depends on a property. For a shareable object that is whatever holds it. */
  markStale(changed: Property | null): void {
    // An inherited value passes through objects that have no use for it.
    if (changed?.inherits && !(changed.name in this)) return;
    this.parent?.onHeldChanged(this);
    if (this.extras?.holders) for (const holder of this.extras.holders.keys()) holder.onHeldChanged(this);
  }

  /** @internal Something changed inside an object that this one holds. */
  onHeldChanged(held: DependencyObject): void {
    const values = this.storedValues;
    for (let at = 0; values[at] !== undefined; at += 3) {
      const value = values[at + 2];
      if (value !== held && !(value instanceof OwnedCollection && value.holds(held))) continue;
      const property = values[at] as Property;
      this.markStale(property);
      property.options.contentChanged?.(this);
      if (property.inherits && property.affects.length) passDown(this, (heir) => heir.markStale(property), property);
    }
  }

  /** @internal Visits the objects whose `parent` this is. */
  forEachChild(visit: (child: DependencyObject) => void): void {
    forEachHeld(this, visit, true);
  }

  /** @internal Visits each shareable object that this one holds outside its properties. */
  forEachExtraHeld?(visit: (held: DependencyObject) => void): void;

  /** Runs when the object has entered a window, parents first. Inherited values may have changed unannounced. */
  onConnected(_surface: Surface): void {}

  /** Runs when it has left. Stop timers and drop subscriptions here. */
  onDisconnected(_surface: Surface): void {}

  /** Runs after the effective value of any property has changed. */
  protected onPropertyChanged(_property: Property): void {}

  /** Runs `action` once, as soon as the object is in a window. */
  whenConnected(action: (surface: Surface) => void): void {
    if (this.surface) action(this.surface);
    else (this.ensureExtras().whenConnected ??= []).push(action);
  }

  /** @internal Makes this object inherit from `parent` and share its window. */
  connectTo(parent: DependencyObject): void {
    this.parent = parent;
    if (parent.surface) connect(this, parent.surface);
  }

  /** @internal */
  eventOf<Args>(declaration: EventDeclaration<Args>): TypedEvent<this, Args> {
    const events = (this.ensureExtras().events ??= new Map());
    if (!events.has(declaration)) events.set(declaration, declaration.create());
    return events.get(declaration);
  }

  /** @internal */
  hasHandlers(declaration: EventDeclaration): boolean {
    return Boolean(this.extras?.events?.get(declaration)?.handlers.length);
  }

  /** In a window, a handler's exception or rejection goes to `unhandledException` and the other handlers still run. */
  raiseEvent<Args>(declaration: EventDeclaration<Args>, args: NoInfer<Args>): void {
    for (const handler of this.extras?.events?.get(declaration)?.handlers ?? []) {
      const call = (): unknown => (handler as Handler<this, Args>)(this, args);
      if (this.surface) this.surface.guard(call);
      else call();
    }
  }

  /** @internal */
  ensureExtras(): Extras {
    return (this.extras ??= new Extras());
  }

  /** Applies a constructor's argument. Each concrete class calls it itself, once its own fields exist. */
  protected initialize(init: Init<DependencyObject> | undefined): void {
    if (!init) return;
    for (const name in init) {
      const value = (init as Record<string, unknown>)[name];
      const member = findMember(this.constructor, name);
      if (value === undefined) continue;
      if (member instanceof EventDeclaration) this.eventOf(member).add(value as Handler<this, unknown>);
      else if (member) (this as Record<string, unknown>)[member.name] = value;
      else {
        const known = membersOf(this.constructor).map((known) => known.name);
        throw new TypeError(`${typeNameOf(this)} has no property "${name}".${suggestion(name, known)}`);
      }
    }
  }

  private convertValue<T>(property: Property<T>, value: unknown): T {
    try {
      return property.type.convert(value);
    } catch (error) {
      if (error instanceof ValueError) error.message = `${typeNameOf(this)}.${property.xamlName}: ${error.message}`;
      throw error;
    }
  }

  /** The binding that gives the value, visual states and animations aside. */
  private bindingOf(property: Property): Expression | undefined {
    const at = findEntry(this.storedValues, property, Precedence.local);
    const floor = at < 0 ? 0 : (this.storedValues[at + 1] as number);
    // Of a style's sources only a two-way binding stays in charge: any other is hidden by what the control sets.
    const lowest = (one: Expression): number => Math.max(floor, one.isTwoWay ? Precedence.style : Precedence.template);
    return this.expressions.find(
      (one) => one.property === property && one.precedence >= lowest(one) && one.precedence <= Precedence.local,
    );
  }

  /** @internal The value if nothing above `ceiling` were set. */
  valueUpTo<T>(property: Property<T>, ceiling: Precedence): T {
    const at = this.storedMask & property.bit ? findEntry(this.storedValues, property, ceiling) : -1;
    return at >= 0 ? (this.storedValues[at + 2] as T) : this.inheritedValue(property);
  }

  private inheritedValue<T>(property: Property<T>): T {
    if (!property.inherits) return property.defaultValue;
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      const at = ancestor.storedMask & property.bit ? findEntry(ancestor.storedValues, property) : -1;
      if (at >= 0) return ancestor.storedValues[at + 2] as T;
    }
    return property.defaultValue;
  }
}

/** Apart from `storeValue`, where the closure would cost every call an allocation. */
function notifyHeirs(ancestor: DependencyObject, property: Property, value: unknown, oldValue: unknown): void {
  passDown(ancestor, (heir) => heir.notifyChanged(property, value, oldValue), property);
}
