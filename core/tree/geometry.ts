import type { Rect } from '../../renderer/geometry.ts';
import type { Path } from '../../renderer/path.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { property } from '../properties/property.ts';
import { transformType, type Transform } from './transform.ts';

/** An outline that markup can describe. */
export abstract class Geometry extends DependencyObject {
  static readonly transformProperty = property(this, 'transform', transformType);

  declare transform: Transform | null;

  /** With `filledOnly`, figures that take no fill are left out. */
  toPath(filledOnly = false): Path {
    const path = this.outline(filledOnly);
    return this.transform ? path.transformed(this.transform.affine) : path;
  }

  get bounds(): Rect {
    return this.toPath().bounds;
  }

  /** @internal Before `transform`. */
  protected abstract outline(filledOnly: boolean): Path;
}
