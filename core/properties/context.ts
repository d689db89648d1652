// How objects enter and leave a window, and how what they inherit reaches them.
import type { Surface } from '../tree/surface.ts';
import type { DependencyObject } from './dependency-object.ts';
import type { RefreshCause } from './expression.ts';
import type { OwnedCollection } from './owned-collection.ts';
import type { Property } from './property.ts';

function isShareable(value: unknown): value is DependencyObject {
  return typeof value === 'object' && value !== null && (value as DependencyObject).isShareable === true;
}

type HeldVisitor = (held: DependencyObject, holder: DependencyObject) => void;

/**
 * Visits each shareable value of an object, hidden ones too, and each shareable item of its collections.
 * With `childrenOnly`, it leaves out those that take their context from another holder.
 */
export function forEachHeld(holder: DependencyObject, visit: HeldVisitor, childrenOnly = false): void {
  const values = holder.storedValues;
  for (let at = 0; values[at] !== undefined; at += 3) {
    const value = values[at + 2];
    if (typeof value !== 'object') continue;
    const { options } = values[at] as Property;
    if (options.reference) continue;
    if (options.items) {
      for (const item of (value as OwnedCollection<unknown>).all) {
        if (isShareable(item) && (!childrenOnly || item.parent === holder)) visit(item, holder);
      }
    } else if (isShareable(value) && (!childrenOnly || value.parent === holder)) visit(value, holder);
  }
  if (holder.forEachExtraHeld) visitExtraHeld(holder, visit, childrenOnly);
}

function visitExtraHeld(holder: DependencyObject, visit: HeldVisitor, childrenOnly: boolean): void {
  holder.forEachExtraHeld!((held) => (!childrenOnly || held.parent === holder) && visit(held, holder));
}

/** The first holder is the parent. Most objects have no other, and so need no map. */
function addHolder(held: DependencyObject, holder: DependencyObject): void {
  // A binding can give an object itself or its owner, and a change would then go round for ever.
  for (let above: DependencyObject | null = holder; above?.isShareable; above = above.parent)
    if (above === held) return;
  if (!held.parent) return void (held.parent = holder);
  const holders = (held.ensureExtras().holders ??= new Map());
  holders.set(holder, (holders.get(holder) ?? 0) + 1);
}

function dropFurtherHolder(held: DependencyObject, holder: DependencyObject): boolean {
  const holders = held.extras?.holders;
  const count = holders?.get(holder) ?? 0;
  if (count > 1) holders!.set(holder, count - 1);
  else holders?.delete(holder);
  return count > 0;
}

function removeHolder(held: DependencyObject, holder: DependencyObject): void {
  if (dropFurtherHolder(held, holder) || held.parent !== holder) return;
  disconnect(held);
  held.parent = null;
  for (const next of held.extras?.holders?.keys() ?? []) {
    if (!next.surface) continue;
    dropFurtherHolder(held, next);
    return held.connectTo(next);
  }
}

/** A holder in a window begins to use a value. A shareable value takes its context from its first holder. */
export function hold(holder: DependencyObject, value: unknown): void {
  if (!isShareable(value)) return;
  addHolder(value, holder);
  connectChild(value);
}

export function letGo(holder: DependencyObject, value: unknown): void {
  if (isShareable(value)) removeHolder(value, holder);
}

function connectChild(child: DependencyObject): void {
  const surface = child.parent?.surface;
  if (surface) connect(child, surface);
}

/** Brings an object and all below it into a window. */
export function connect(object: DependencyObject, surface: Surface): void {
  if (object.surface) return;
  object.surface = surface;
  // What is held connects last, as it may bind to a data context that an expression here is about to give.
  forEachHeld(object, addHolder);
  if (object.expressions.length > 0) refreshExpressions(object, 'connected');
  object.onConnected(surface);
  if (object.extras?.whenConnected) for (const action of object.extras.whenConnected.splice(0)) action(surface);
  object.forEachChild(connectChild);
}

export function disconnect(object: DependencyObject): void {
  const { surface } = object;
  if (!surface) return;
  object.surface = null;
  for (const expression of object.expressions) expression.release();
  forEachHeld(object, removeHolder);
  object.forEachChild(disconnect);
  object.onDisconnected(surface);
}

export function refreshExpressions(object: DependencyObject, cause: RefreshCause): void {
  // One expression's value may replace a later one, as a style does.
  const { expressions } = object;
  for (const expression of expressions) {
    if (expressions === object.expressions || object.expressions.includes(expression)) expression.refresh(cause);
  }
}

/** Visits the descendants that inherit a property from `ancestor`, parents first. */
export function passDown(
  ancestor: DependencyObject,
  visit: (heir: DependencyObject) => void,
  property: Property,
): void {
  const step = (child: DependencyObject): void => {
    if (child.precedenceOf(property) !== null) return property.options.hiddenChanged?.(child);
    visit(child);
    child.forEachChild(step);
  };
  ancestor.forEachChild(step);
}
