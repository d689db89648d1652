import { isWithin } from '../../../core/tree/traversal.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { setHidden } from '../../content/hiding.ts';
import { indexAfter, type ItemsChange } from '../item-source.ts';

/** Makes the elements that show items, and gives them their data. */
export interface ContainerFactory {
  itemAt(index: number): unknown;
  /** Containers of one kind can stand in for each other. One whose kind is its own item is never reused. */
  kindOf(item: unknown): unknown;
  create(item: unknown, kind: unknown): UIElement;
  prepare(container: UIElement, item: unknown, index: number, kind: unknown): void;
  clear(container: UIElement, item: unknown, index: number): void;
  reindexed?(container: UIElement, oldIndex: number, index: number): void;
}

interface Realized {
  readonly element: UIElement;
  readonly item: unknown;
  readonly kind: unknown;
}

/**
 * The containers that now stand for items, by index. One that is released waits in the tree, collapsed, for another
 * item, because leaving the window and coming back would resolve all its bindings and resources again.
 */
export class Containers {
  realized = new Map<number, Realized>();
  /** The virtualizing panel that holds them. Without one, the caller puts them in the tree and none is reused. */
  panel: UIElement | null = null;
  readonly #factory: ContainerFactory;
  readonly #spares = new Map<unknown, UIElement[]>();

  constructor(factory: ContainerFactory) {
    this.#factory = factory;
  }

  elementAt(index: number): UIElement | null {
    return this.realized.get(index)?.element ?? null;
  }

  indexWhere(matches: (realized: Realized) => boolean): number {
    for (const [index, realized] of this.realized) if (matches(realized)) return index;
    return -1;
  }

  indexOf(container: UIElement): number {
    return this.indexWhere((each) => each.element === container);
  }

  /** The index of the container that is, or holds, an element. */
  indexAround(element: UIElement | null): number {
    return element ? this.indexWhere((each) => isWithin(element, each.element)) : -1;
  }

  realize(index: number): UIElement {
    const known = this.realized.get(index);
    if (known) return known.element;
    const item = this.#factory.itemAt(index);
    const kind = this.#factory.kindOf(item);
    const spare = this.#spares.get(kind)?.pop();
    const element = spare ?? this.#factory.create(item, kind);
    if (!spare) this.panel?.checkNewChild(element);
    this.realized.set(index, { element, item, kind });
    if (spare) setHidden(spare, false);
    this.#factory.prepare(element, item, index, kind);
    if (!spare) this.panel?.addVisualChild(element);
    return element;
  }

  release(index: number): void {
    const realized = this.realized.get(index);
    this.realized.delete(index);
    if (realized) this.#recycle(realized, index);
  }

  releaseAllBut(keeps: (index: number) => boolean): void {
    for (const index of this.realized.keys()) if (!keeps(index)) this.release(index);
  }

  /** Hides the containers that found no new item, and drops all but `limit` of each kind. */
  parkSpares(limit: number): void {
    for (const [kind, spares] of this.#spares) {
      for (const extra of spares.splice(limit)) this.panel?.removeVisualChild(extra);
      for (const spare of spares) setHidden(spare, true);
      if (spares.length === 0) this.#spares.delete(kind);
    }
  }

  /** Lets go of every container. */
  reset(): void {
    this.releaseAllBut(() => false);
    this.parkSpares(0);
  }

  /** Keeps each container with its item. */
  follow(change: ItemsChange): void {
    const before = [...this.realized].map(([old, each]) => [old, each, indexAfter(change, old)] as const);
    this.realized = new Map(before.filter(([, , index]) => index >= 0).map(([, each, index]) => [index, each]));
    for (const [old, each, index] of before) {
      if (index < 0) this.#recycle(each, old);
      else if (index !== old) this.#factory.reindexed?.(each.element, old, index);
    }
  }

  #recycle({ element, item, kind }: Realized, index: number): void {
    const { surface } = element;
    // The focus, a press and a hover all belong to the item that is leaving.
    if (surface && isWithin(surface.focus.element, element)) surface.focus.clear();
    surface?.input.pointers.withdraw(element);
    this.#factory.clear(element, item, index);
    if (!this.panel || kind === item) return this.panel?.removeVisualChild(element);
    const spares = this.#spares.get(kind);
    if (spares) spares.push(element);
    else this.#spares.set(kind, [element]);
  }
}

/** Puts a panel's children in reading order, which Tab and screen readers follow. None leaves the window for it. */
export function orderChildren(panel: UIElement, first: readonly UIElement[]): void {
  if (first.every((child, at) => panel.visualChildren[at] === child)) return;
  const placed = new Set(first);
  panel.visualChildren = first.concat(panel.visualChildren.filter((child) => !placed.has(child)));
  panel.invalidatePaintOrder();
  panel.surface?.observer?.(panel, 'children');
}
