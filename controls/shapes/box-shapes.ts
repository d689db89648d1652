// The shapes that have no size of their own and take that of their element.
import type { DrawingContext } from '../../renderer/display-list.ts';
import { zeroSize, type Rect, type Size } from '../../renderer/geometry.ts';
import type { Paint } from '../../renderer/paint.ts';
import { PathBuilder, type Path } from '../../renderer/path.ts';
import { double } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { Shape } from './shape.ts';

abstract class BoxShape extends Shape {
  constructor() {
    super();
    this.storeValue(Shape.stretchProperty, Precedence.created, 'Fill');
  }

  protected override measureOverride({ width, height }: Size): Size {
    if (this.stretch !== 'UniformToFill') return zeroSize;
    const side = Math.max(0, ...[width, height].filter(Number.isFinite));
    return { width: side, height: side };
  }

  protected override arrangeOverride(final: Size): Size {
    if (this.stretch !== 'UniformToFill') return final;
    const side = Math.max(final.width, final.height);
    return { width: side, height: side };
  }

  protected placedPath(): Path | null {
    let { width, height } = this.layoutNode;
    if (this.stretch === 'Uniform') width = height = Math.min(width, height);
    if (this.stretch === 'None' || width === 0 || height === 0) return null;
    const pen = this.penWidth;
    // A side of no length would lose the stroke's corners.
    const inside = (length: number): number => Math.max(length - pen, Math.min(pen, 1e-3));
    return this.pathIn({ x: pen / 2, y: pen / 2, width: inside(width), height: inside(height) });
  }

  /** @internal */
  protected abstract pathIn(bounds: Rect): Path;
}

/** A rectangle, with corners that may be rounded. Its stroke lies inside its bounds. */
export class Rectangle extends BoxShape {
  static readonly radiusXProperty = property(this, 'radiusX', double, { affects: 'render' });
  static readonly radiusYProperty = property(this, 'radiusY', double, { affects: 'render' });

  declare radiusX: number;
  declare radiusY: number;

  constructor(init?: Init<Rectangle>) {
    super();
    this.initialize(init);
  }

  protected pathIn(bounds: Rect): Path {
    const [x, y] = this.#radii(bounds);
    return new PathBuilder().addEllipticalRect(bounds, [x, y, x, y, x, y, x, y]).build();
  }

  protected override drawFill(context: DrawingContext, path: Path, paint: Paint): void {
    const [x, y] = this.#radii(path.hull);
    // A box is cheaper than a path, but its edges snap to pixels and would then part from a stroke.
    if (x !== y || this.penWidth > 0) super.drawFill(context, path, paint);
    else context.fillRoundRect(path.hull, { topLeft: x, topRight: x, bottomRight: x, bottomLeft: x }, paint);
  }

  #radii({ width, height }: Rect): [number, number] {
    if (this.radiusX === 0 || this.radiusY === 0) return [0, 0];
    return [Math.min(Math.abs(this.radiusX), width / 2), Math.min(Math.abs(this.radiusY), height / 2)];
  }
}

/** An ellipse. Its stroke lies inside its bounds. */
export class Ellipse extends BoxShape {
  constructor(init?: Init<Ellipse>) {
    super();
    this.initialize(init);
  }

  protected pathIn(bounds: Rect): Path {
    return new PathBuilder().addEllipse(bounds).build();
  }
}
