import { boolean, double } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { Init } from '../properties/init.ts';
import { property } from '../properties/property.ts';
import type { Surface } from '../tree/surface.ts';

/** Puts its visual state in force while it is active. A subclass calls `setActive`. */
export class StateTriggerBase extends DependencyObject {
  #active = false;

  /** @internal Null while inactive. Among active triggers the highest wins, compared number by number. */
  get priority(): readonly number[] | null {
    return this.#active ? [Infinity, Infinity] : null;
  }

  override onConnected(_surface: Surface): void {
    this.markStale(null);
  }

  protected setActive(active: boolean): void {
    this.#active = active;
    this.markStale(null);
  }
}

export class StateTrigger extends StateTriggerBase {
  static readonly isActiveProperty = property(this, 'isActive', boolean, {
    changed: (trigger, active) => trigger.setActive(active),
  });

  declare isActive: boolean;

  constructor(init?: Init<StateTrigger>) {
    super();
    this.initialize(init);
  }
}

/** Active while the window is at least a size. The widest that fits wins, and then the tallest. */
export class AdaptiveTrigger extends StateTriggerBase {
  static readonly minWindowWidthProperty = property(this, 'minWindowWidth', double, { default: -1 });
  static readonly minWindowHeightProperty = property(this, 'minWindowHeight', double, { default: -1 });

  declare minWindowWidth: number;
  declare minWindowHeight: number;

  #stop: (() => void) | null = null;

  constructor(init?: Init<AdaptiveTrigger>) {
    super();
    this.initialize(init);
  }

  override get priority(): readonly number[] | null {
    const { minWindowWidth: width, minWindowHeight: height } = this;
    const size = this.surface?.size;
    return size && Math.max(width, height) >= 0 && size.width >= width && size.height >= height
      ? [width, height]
      : null;
  }

  override onConnected(surface: Surface): void {
    this.#stop = surface.changed.add(() => this.markStale(null));
    super.onConnected(surface);
  }

  override onDisconnected(): void {
    this.#stop?.();
  }
}
