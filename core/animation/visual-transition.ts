import type { BuildContext } from '../markup/build-context.ts';
import { string } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { property } from '../properties/property.ts';
import type { Surface } from '../tree/surface.ts';
import { AnimatedValue, sameSlot, type PropertySlot } from './animated-value.ts';
import { between, blendFor } from './blending.ts';
import { easingType, type EasingFunctionBase } from './easing.ts';
import { storyboardType, type Storyboard } from './storyboard.ts';
import { duration, type Duration } from './timeline.ts';

export interface RunningTransition {
  readonly activeSlots: readonly PropertySlot[];
  stop(): void;
}

/** How a group gets from one visual state to another. */
export class VisualTransition extends DependencyObject {
  static readonly fromProperty = property(this, 'from', string);
  static readonly toProperty = property(this, 'to', string);
  static readonly generatedDurationProperty = property(this, 'generatedDuration', duration, { default: 0 });
  static readonly generatedEasingFunctionProperty = property(this, 'generatedEasingFunction', easingType);
  static readonly storyboardProperty = property(this, 'storyboard', storyboardType, { deferred: true });
  static override readonly contentProperty = this.storyboardProperty;

  /** A state's name. Empty is any state. */
  declare from: string;
  declare to: string;
  /** In this time the numbers, colours and points of the two states' storyboards move to their new values. */
  declare generatedDuration: Duration;
  declare generatedEasingFunction: EasingFunctionBase | null;
  declare storyboard: Storyboard | null;

  #isDecorative = false;

  constructor(init?: Init<VisualTransition>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  onMarkupLoaded(context: BuildContext): void {
    this.#isDecorative = context.document.links.builtIn ?? false;
  }

  /** @internal The highest wins: naming both states, then the new one, then the old one. 0 is no match. */
  score(from: string, to: string, surface: Surface): number {
    if (this.#isDecorative ? !surface.playsTransitions : surface.reducedMotion) return 0;
    if ((this.from && this.from !== from) || (this.to && this.to !== to)) return 0;
    return 1 + (this.from ? 1 : 0) + (this.to ? 2 : 0);
  }

  /** @internal Calls `done` when it has ended. It holds its values until it is stopped. */
  play(
    surface: Surface,
    leaving: readonly PropertySlot[],
    next: Storyboard | null,
    done: () => void,
  ): RunningTransition {
    const { storyboard, generatedDuration, generatedEasingFunction: easing } = this;
    const length = typeof generatedDuration === 'number' ? generatedDuration : 0;
    const arriving = next?.resolve() ?? [];
    const driver = {};
    const moves = (length > 0 ? [...arriving, ...leaving] : []).flatMap((slot) => {
      const [from, base] = [slot.object.getValue(slot.property), slot.object.getAnimationBaseValue(slot.property)];
      const animation = arriving.find((other) => sameSlot(other, slot))?.animation;
      const blend = animation ? animation.blend : blendFor(from);
      return blend
        ? [{ slot: new AnimatedValue(slot, driver), blend, from, to: animation?.firstValue(base) ?? base }]
        : [];
    });
    for (const { slot, from } of moves) slot.set(from);
    storyboard?.begin();

    const start = surface.host.clock.now();
    const stopTicking = surface.addTicker({
      tick(now) {
        const time = length > 0 ? Math.min(1, (now - start) / length) : 1;
        const progress = time < 1 ? (easing?.ease(time) ?? time) : 1;
        for (const { slot, blend, from, to } of moves) slot.set(between(blend, from, to, progress));
        if (time < 1 || now - start < (storyboard?.endTime ?? 0)) return;
        stopTicking();
        done();
      },
    });
    return {
      activeSlots: moves.map(({ slot }) => slot),
      stop() {
        stopTicking();
        storyboard?.stop();
        for (const { slot } of moves) slot.release();
      },
    };
  }
}
