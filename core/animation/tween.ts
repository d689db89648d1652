// The light way for a control to move something itself. Unlike a storyboard, it jumps to its end when motion is off.
import { anything } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { Property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import type { UIElement } from '../tree/ui-element.ts';

/** The curve through (0, 0) and (1, 1) with these two control points. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): (time: number) => number {
  const along = (t: number, a: number, b: number): number => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3;
  return (time) => {
    if (time <= 0 || time >= 1) return time;
    let t = 0.5;
    for (let step = 0.25; step > 1e-7; step /= 2) t += along(t, x1, x2) < time ? step : -step;
    return along(t, y1, y2);
  };
}

/** Fluent's curve for things that arrive. */
const decelerate = cubicBezier(0.1, 0.9, 0.2, 1);

interface TweenOptions {
  readonly duration: number;
  readonly delay?: number;
  readonly easing?: (time: number) => number;
  /** Runs after the last step, unless the tween was cancelled. */
  readonly done?: () => void;
}

/** Calls `step` now and in each frame with a progress from 0 to 1. Returns a function that cancels the rest. */
export function tween(owner: DependencyObject, options: TweenOptions, step: (progress: number) => void): () => void {
  const { duration, delay = 0, easing = decelerate, done } = options;
  const { surface } = owner;
  if (!surface?.playsTransitions || duration <= 0) {
    step(1);
    done?.();
    return () => {};
  }
  const start = surface.host.clock.now() + delay;
  const stop = surface.addTicker({
    tick(now) {
      const time = owner.surface ? Math.max(0, now - start) / duration : 1;
      if (time >= 1) stop();
      step(time >= 1 ? 1 : easing(time));
      if (time >= 1) done?.();
    },
  });
  step(0);
  return stop;
}

/** A shift and a fade on top of an element's own transform and opacity. */
export interface Motion {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
}

export const motionProperty = new Property(
  DependencyObject,
  'motion',
  anything,
  { affects: 'compose' },
  true,
) as Property<Motion | null>;

const moving = new WeakMap<UIElement, () => void>();

/** Brings an element from `from` to where it is, with no layout and no recording. */
export function playEntrance(
  element: UIElement,
  from: Partial<Motion>,
  options: TweenOptions = { duration: 300 },
): void {
  const { x = 0, y = 0, opacity = 0 } = from;
  moving.get(element)?.();
  const step = (progress: number): void => {
    const motion = { x: x * (1 - progress), y: y * (1 - progress), opacity: opacity + (1 - opacity) * progress };
    element.storeValue(motionProperty, Precedence.animation, progress === 1 ? unset : motion);
  };
  moving.set(element, tween(element, options, step));
}
