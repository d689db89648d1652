import type { Color } from '../../renderer/color.ts';
import type { Point } from '../../renderer/geometry.ts';
import { anything, double, instanceOf, parseNumbers, timeSpan } from '../properties/basic-types.ts';
import { color } from '../properties/color-type.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { point } from '../properties/geometry-types.ts';
import type { Init } from '../properties/init.ts';
import { Property, property, share } from '../properties/property.ts';
import { easingType, type EasingFunctionBase } from './easing.ts';
import { cubicBezier } from './tween.ts';

/** The two control points of an easing curve. */
export class KeySpline extends DependencyObject {
  static readonly controlPoint1Property = property(this, 'controlPoint1', point);
  static readonly controlPoint2Property = property(this, 'controlPoint2', point, { default: { x: 1, y: 1 } });

  declare controlPoint1: Point;
  declare controlPoint2: Point;

  constructor(init?: Init<KeySpline>) {
    super();
    this.initialize(init);
  }
}

function parseSpline(value: unknown): KeySpline | undefined {
  const numbers = typeof value === 'string' ? parseNumbers(value) : undefined;
  if (numbers?.length !== 4) return undefined;
  const [x1, y1, x2, y2] = numbers;
  return new KeySpline({ controlPoint1: { x: x1, y: y1 }, controlPoint2: { x: x2, y: y2 } });
}

const splineType = instanceOf('KeySpline', () => KeySpline, parseSpline);
const keySplineProperty = new Property(DependencyObject, 'keySpline', splineType, {}, false);
const easingFunctionProperty = new Property(DependencyObject, 'easingFunction', easingType, {}, false);

/** A value at a time, and the manner of getting there from the frame before. */
export abstract class KeyFrame<T = unknown> extends DependencyObject {
  static readonly keyTimeProperty = property(this, 'keyTime', timeSpan);

  declare keyTime: number;
  declare value: T;

  /** @internal A discrete frame keeps the value before it until its time. */
  readonly isDiscrete: boolean = false;

  constructor(init?: Init<KeyFrame<T> & { keySpline: KeySpline; easingFunction: EasingFunctionBase }>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  ease(time: number): number {
    const spline = this.getValue(keySplineProperty);
    if (!spline) return this.getValue(easingFunctionProperty)?.ease(time) ?? time;
    const { controlPoint1: a, controlPoint2: b } = spline;
    return cubicBezier(a.x, a.y, b.x, b.y)(time);
  }
}

export abstract class DoubleKeyFrame extends KeyFrame<number> {
  static readonly valueProperty = property(this, 'value', double);
}

export class LinearDoubleKeyFrame extends DoubleKeyFrame {}

export class DiscreteDoubleKeyFrame extends DoubleKeyFrame {
  override readonly isDiscrete = true;
}

export class EasingDoubleKeyFrame extends DoubleKeyFrame {
  static readonly easingFunctionProperty = share(this, easingFunctionProperty);
  declare easingFunction: EasingFunctionBase | null;
}

export class SplineDoubleKeyFrame extends DoubleKeyFrame {
  static readonly keySplineProperty = share(this, keySplineProperty);
  declare keySpline: KeySpline | null;
}

export abstract class ColorKeyFrame extends KeyFrame<Color> {
  static readonly valueProperty = property(this, 'value', color);
}

export class LinearColorKeyFrame extends ColorKeyFrame {}

export class DiscreteColorKeyFrame extends ColorKeyFrame {
  override readonly isDiscrete = true;
}

export class EasingColorKeyFrame extends ColorKeyFrame {
  static readonly easingFunctionProperty = share(this, easingFunctionProperty);
  declare easingFunction: EasingFunctionBase | null;
}

export class SplineColorKeyFrame extends ColorKeyFrame {
  static readonly keySplineProperty = share(this, keySplineProperty);
  declare keySpline: KeySpline | null;
}

export abstract class PointKeyFrame extends KeyFrame<Point> {
  static readonly valueProperty = property(this, 'value', point);
}

export class LinearPointKeyFrame extends PointKeyFrame {}

export class DiscretePointKeyFrame extends PointKeyFrame {
  override readonly isDiscrete = true;
}

export class EasingPointKeyFrame extends PointKeyFrame {
  static readonly easingFunctionProperty = share(this, easingFunctionProperty);
  declare easingFunction: EasingFunctionBase | null;
}

export class SplinePointKeyFrame extends PointKeyFrame {
  static readonly keySplineProperty = share(this, keySplineProperty);
  declare keySpline: KeySpline | null;
}

export class DiscreteObjectKeyFrame extends KeyFrame {
  static readonly valueProperty = property(this, 'value', anything);
  override readonly isDiscrete = true;
}
