import type { Signal } from '@preact/signals-core';
import type { DependencyObject } from '../properties/dependency-object.ts';
import type { TemplateBudget } from '../styling/template-budget.ts';

/** A name inside `x:Load`. */
interface DeferredName {
  readonly current: Signal<object | null>;
  load(): unknown;
}

/** The `x:Name`s of one document, or of one use of a template. */
export class NameScope {
  /** The scope in which the template was written. */
  readonly outer: NameScope | null;
  /** The control whose template this is. */
  readonly templatedParent: DependencyObject | null;
  /** The document's or the template's root object. */
  root: object | null = null;
  names: Map<string, object> | null = null;
  /** Set for a use of a template. */
  budget: TemplateBudget | null = null;
  declare deferred?: Map<string, DeferredName>;

  constructor(outer: NameScope | null = null, templatedParent: DependencyObject | null = null) {
    this.outer = outer;
    this.templatedParent = templatedParent;
  }

  register(name: string, object: object): void {
    (this.names ??= new Map()).set(name, object);
  }

  /** Builds an element that `x:Load` has put off. */
  findOwn(name: string): object | undefined {
    this.deferred?.get(name)?.load();
    return this.names?.get(name);
  }

  /** For a binding: it builds nothing, gives null for an element that is put off, and tells an effect when that changes. */
  follow(name: string): object | null | undefined {
    const deferred = this.deferred?.get(name);
    return deferred ? deferred.current.value : (this.names?.get(name) ?? this.outer?.follow(name));
  }

  find(name: string): object | undefined {
    return this.findOwn(name) ?? this.outer?.find(name);
  }
}

/** Looks in the markup that made `from`, and then in that of its ancestors. */
export function findName(from: DependencyObject, name: string): object | undefined {
  for (let object: DependencyObject | null = from; object; object = object.parent) {
    const found = object.nameScope?.find(name) ?? object.extras?.ownNames?.find(name);
    if (found) return found;
  }
  return undefined;
}
