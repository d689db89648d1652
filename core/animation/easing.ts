import { count, double, enumeration, instanceOf, nonNegative, type ValueOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { property } from '../properties/property.ts';

const easingMode = enumeration('EasingMode', ['EaseOut', 'EaseIn', 'EaseInOut']);
export type EasingMode = ValueOf<typeof easingMode>;

/** Maps the share of the time that has passed to the share of the way. */
export abstract class EasingFunctionBase extends DependencyObject {
  static readonly easingModeProperty = property(this, 'easingMode', easingMode);

  declare easingMode: EasingMode;

  constructor(init?: Init<EasingFunctionBase>) {
    super();
    this.initialize(init);
  }

  ease(time: number): number {
    if (this.easingMode === 'EaseIn') return this.easeIn(time);
    if (this.easingMode === 'EaseOut') return 1 - this.easeIn(1 - time);
    return time < 0.5 ? this.easeIn(time * 2) / 2 : 1 - this.easeIn(2 - time * 2) / 2;
  }

  /** @internal */
  protected abstract easeIn(time: number): number;
}

export const easingType = instanceOf('EasingFunctionBase', () => EasingFunctionBase);

export class QuadraticEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => time ** 2;
}

export class CubicEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => time ** 3;
}

export class QuarticEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => time ** 4;
}

export class QuinticEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => time ** 5;
}

export class SineEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => 1 - Math.cos((time * Math.PI) / 2);
}

export class CircleEase extends EasingFunctionBase {
  protected easeIn = (time: number): number => 1 - Math.sqrt(1 - time * time);
}

export class PowerEase extends EasingFunctionBase {
  static readonly powerProperty = property(this, 'power', nonNegative, { default: 2 });

  declare power: number;

  constructor(init?: Init<PowerEase>) {
    super(init);
  }

  protected easeIn = (time: number): number => time ** this.power;
}

function exponential(time: number, exponent: number): number {
  return exponent === 0 ? time : Math.expm1(exponent * time) / Math.expm1(exponent);
}

export class ExponentialEase extends EasingFunctionBase {
  static readonly exponentProperty = property(this, 'exponent', double, { default: 2 });

  declare exponent: number;

  constructor(init?: Init<ExponentialEase>) {
    super(init);
  }

  protected easeIn = (time: number): number => exponential(time, this.exponent);
}

/** Draws back a little before it sets off. */
export class BackEase extends EasingFunctionBase {
  static readonly amplitudeProperty = property(this, 'amplitude', nonNegative, { default: 1 });

  declare amplitude: number;

  constructor(init?: Init<BackEase>) {
    super(init);
  }

  protected easeIn = (time: number): number => time ** 3 - time * this.amplitude * Math.sin(time * Math.PI);
}

/** Swings like a spring. */
export class ElasticEase extends EasingFunctionBase {
  static readonly oscillationsProperty = property(this, 'oscillations', count, { default: 3 });
  static readonly springinessProperty = property(this, 'springiness', nonNegative, { default: 3 });

  declare oscillations: number;
  declare springiness: number;

  constructor(init?: Init<ElasticEase>) {
    super(init);
  }

  protected easeIn = (time: number): number =>
    exponential(time, this.springiness) * Math.sin((2 * this.oscillations + 0.5) * Math.PI * time);
}

export class BounceEase extends EasingFunctionBase {
  static readonly bouncesProperty = property(this, 'bounces', count, { default: 3 });
  static readonly bouncinessProperty = property(this, 'bounciness', nonNegative, { default: 2 });

  declare bounces: number;
  /** How many times higher and longer each bounce is than its neighbour. */
  declare bounciness: number;

  constructor(init?: Init<BounceEase>) {
    super(init);
  }

  /** Walks back from the last arc, of which only the rising half is played, to the one that holds `time`. */
  protected easeIn(time: number): number {
    const ratio = Math.max(this.bounciness, 1.001);
    const arcs = Array.from({ length: Math.min(this.bounces, 100) + 1 }, (_, index) => ratio ** -index);
    let fromEnd = (1 - time) * arcs.reduce((sum, size) => sum + size, -0.5) + 0.5;
    for (const size of arcs) {
      if (fromEnd <= size) return 4 * fromEnd * (1 - fromEnd / size);
      fromEnd -= size;
    }
    return 0;
  }
}
