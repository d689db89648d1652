import { LoadAction } from '../../core/animation/load-action.ts';
import { playEntrance } from '../../core/animation/tween.ts';
import { enumeration, instanceOf, type ValueOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

const slideEffect = enumeration('SlideNavigationTransitionEffect', ['FromBottom', 'FromLeft', 'FromRight']);

/** How a page comes into a frame. */
export abstract class NavigationTransitionInfo extends DependencyObject {
  /** @internal */
  abstract play(page: UIElement, goingBack: boolean): void;
}

/** The page rises and fades in. This is the default. */
export class EntranceNavigationTransitionInfo extends NavigationTransitionInfo {
  play(page: UIElement, goingBack: boolean): void {
    playEntrance(page, { y: goingBack ? 0 : 100 });
  }
}

/** The page fades in where it is. */
export class DrillInNavigationTransitionInfo extends NavigationTransitionInfo {
  play(page: UIElement): void {
    playEntrance(page, {});
  }
}

/** The page slides in from a side, and from the other side when going back. */
export class SlideNavigationTransitionInfo extends NavigationTransitionInfo {
  static readonly effectProperty = property(this, 'effect', slideEffect);

  declare effect: ValueOf<typeof slideEffect>;

  constructor(init?: Init<SlideNavigationTransitionInfo>) {
    super();
    this.initialize(init);
  }

  play(page: UIElement, goingBack: boolean): void {
    const distance = goingBack ? -200 : 200;
    playEntrance(
      page,
      this.effect === 'FromBottom' ? { y: distance } : { x: this.effect === 'FromLeft' ? -distance : distance },
    );
  }
}

export class SuppressNavigationTransitionInfo extends NavigationTransitionInfo {
  play(): void {}
}

const infoType = instanceOf('NavigationTransitionInfo', () => NavigationTransitionInfo);

/** In a frame's `ContentTransitions` or a page's `Transitions`, it names the transition for navigations that give none. */
export class NavigationThemeTransition extends LoadAction {
  static readonly defaultNavigationTransitionInfoProperty = property(this, 'defaultNavigationTransitionInfo', infoType);
  static override readonly contentProperty = this.defaultNavigationTransitionInfoProperty;

  declare defaultNavigationTransitionInfo: NavigationTransitionInfo | null;

  constructor(init?: Init<NavigationThemeTransition>) {
    super();
    this.initialize(init);
  }

  /** The frame plays it, as only the frame knows the direction. */
  play(): void {}
}
