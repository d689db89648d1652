import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { findAncestor } from '../../core/tree/traversal.ts';
import { UIElement } from '../../core/tree/ui-element.ts';

/** Hangs an element under the dictionary that lists it, so that it has the window and the data of that one's owner. */
export class ResourceLink extends DependencyObject {
  readonly #element: UIElement;

  constructor(element: UIElement) {
    super();
    this.#element = element;
  }

  override forEachChild(visit: (child: DependencyObject) => void): void {
    if (this.#element.parent === this) visit(this.#element);
  }

  /** The application's resources belong to no one window, so what is listed there stays outside. */
  override onConnected(surface: Surface): void {
    if (findAncestor(this, UIElement) !== surface.root) this.#element.parent ??= this;
  }

  override onDisconnected(): void {
    if (this.#element.parent === this) this.#element.parent = null;
  }
}
