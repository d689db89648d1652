import type { Color } from '../../renderer/color.ts';
import type { Point } from '../../renderer/geometry.ts';
import { boolean, double, nullable } from '../properties/basic-types.ts';
import { color } from '../properties/color-type.ts';
import { point } from '../properties/geometry-types.ts';
import type { Init } from '../properties/init.ts';
import { property } from '../properties/property.ts';
import { between, blendColors, blendNumbers, blendPoints, type Blend } from './blending.ts';
import { easingType, type EasingFunctionBase } from './easing.ts';
import { Timeline } from './timeline.ts';

/** A timeline that gives one property its values. */
export abstract class Animation<T = unknown> extends Timeline {
  static readonly enableDependentAnimationProperty = property(this, 'enableDependentAnimation', boolean);

  /** As in WinUI, an animation that causes layout in each frame runs only when this is set. */
  declare enableDependentAnimation: boolean;

  /** @internal The path of the property that it animates when the storyboard names none. */
  get defaultPath(): string | null {
    return null;
  }

  /** @internal Whether it takes the values between its steps. */
  abstract get isContinuous(): boolean;

  /** @internal Null when it can animate any value. */
  abstract get blend(): Blend<T> | null;

  /** @internal `start` is the value when the storyboard began, and `base` the value without animations. */
  abstract valueAt(time: number, start: T, base: T): T;

  /** @internal The value that a transition into its visual state makes for. */
  abstract firstValue(base: T): T;
}

abstract class FromToAnimation<T> extends Animation<T> {
  static readonly easingFunctionProperty = property(this, 'easingFunction', easingType);

  declare easingFunction: EasingFunctionBase | null;
  /** Null starts from the value that the property has. */
  declare from: T | null;
  /** With neither this nor `by`, it ends at the value without animations. */
  declare to: T | null;
  declare by: T | null;

  abstract override get blend(): Blend<T>;

  get isContinuous(): boolean {
    return this.simpleDuration > 0;
  }

  valueAt(time: number, start: T, base: T): T {
    const from = this.from ?? start;
    const to = this.to ?? (this.by === null ? base : this.blend(from, 1, this.by, 1));
    if (time >= this.simpleDuration) return to;
    const progress = time / this.simpleDuration;
    return between(this.blend, from, to, this.easingFunction?.ease(progress) ?? progress);
  }

  firstValue(base: T): T {
    return this.from ?? this.to ?? base;
  }

  protected get naturalDuration(): number {
    return 1000;
  }
}

export class DoubleAnimation extends FromToAnimation<number> {
  static readonly fromProperty = property(this, 'from', nullable(double));
  static readonly toProperty = property(this, 'to', nullable(double));
  static readonly byProperty = property(this, 'by', nullable(double));

  constructor(init?: Init<DoubleAnimation>) {
    super();
    this.initialize(init);
  }

  get blend(): Blend<number> {
    return blendNumbers;
  }
}

export class ColorAnimation extends FromToAnimation<Color> {
  static readonly fromProperty = property(this, 'from', nullable(color));
  static readonly toProperty = property(this, 'to', nullable(color));
  static readonly byProperty = property(this, 'by', nullable(color));

  constructor(init?: Init<ColorAnimation>) {
    super();
    this.initialize(init);
  }

  get blend(): Blend<Color> {
    return blendColors;
  }
}

export class PointAnimation extends FromToAnimation<Point> {
  static readonly fromProperty = property(this, 'from', nullable(point));
  static readonly toProperty = property(this, 'to', nullable(point));
  static readonly byProperty = property(this, 'by', nullable(point));

  constructor(init?: Init<PointAnimation>) {
    super();
    this.initialize(init);
  }

  get blend(): Blend<Point> {
    return blendPoints;
  }
}
