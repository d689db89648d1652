import { clamp, rectAtOrigin, type Point, type Rect, type Size } from '../../../renderer/geometry.ts';
import { tween } from '../../../core/animation/tween.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { ManipulationRoutedEventArgs } from '../../../core/input/manipulation-args.ts';
import { boolean, enumeration, type ValueOf } from '../../../core/properties/basic-types.ts';
import {
  attachedProperty,
  property,
  share,
  type Property,
  type PropertyOptions,
} from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import type { Class, ValueType } from '../../../core/properties/value-type.ts';
import { brush, type Brush } from '../../../core/styling/brush.ts';
import type { FrameworkElement } from '../../../core/tree/framework-element.ts';
import { ContentControl } from '../../content/content-control.ts';

const openDirection = enumeration('DrawerOpenDirection', ['Right', 'Left', 'Down', 'Up']);
export type DrawerOpenDirection = ValueOf<typeof openDirection>;

/** In units a millisecond. A faster swipe goes all the way, however short it was. */
const flickSpeed = 0.4;

/** A property that a style can also set on a FlyoutPresenter, for the drawer in its template. */
export function drawerSetting<T>(
  owner: Class<ContentControl>,
  name: string,
  type: ValueType<T>,
  options: Pick<PropertyOptions<unknown, T>, 'default'> = {},
): Property<T> {
  return share(owner, attachedProperty(owner, name, type, { ...options, affects: 'measure' }));
}

/** Slides the part `Drawer` in from one edge, and fades the part `LightDismissOverlay` in behind it. */
export abstract class DrawerBase extends ContentControl {
  static readonly isOpenProperty = property(this, 'isOpen', boolean, { changed: (drawer) => drawer.onIsOpenChanged() });
  static readonly openDirectionProperty = drawerSetting(this, 'openDirection', openDirection);
  static readonly isGestureEnabledProperty = drawerSetting(this, 'isGestureEnabled', boolean, { default: true });
  static readonly isLightDismissEnabledProperty = drawerSetting(this, 'isLightDismissEnabled', boolean, {
    default: true,
  });
  static readonly lightDismissOverlayBackgroundProperty = drawerSetting(this, 'lightDismissOverlayBackground', brush);

  declare isOpen: boolean;
  /** The way that it moves as it opens: `Right` comes in from the left edge. */
  declare openDirection: DrawerOpenDirection;
  /** A swipe opens and closes it. */
  declare isGestureEnabled: boolean;
  /** A tap beside the drawer closes it. */
  declare isLightDismissEnabled: boolean;
  declare lightDismissOverlayBackground: Brush | null;

  /** @internal */
  protected drawer: FrameworkElement | null = null;
  #overlay: FrameworkElement | null = null;
  /** From 0, shut, to 1. */
  #openness = 0;
  #isDragged = false;
  #stopSliding: (() => void) | undefined;

  constructor() {
    super();
    this.sizeChanged.add(() => this.invalidateMeasure());
  }

  override get ownClip(): Rect | null {
    return super.ownClip ?? rectAtOrigin(this.renderSize);
  }

  /** @internal The drawer's width or height in this much room: a length, `Auto` for its content's, or `Stretch`. */
  protected abstract depthIn(room: number): number | 'Auto' | 'Stretch';

  /** @internal How far from the edge a swipe that opens it may start. */
  protected get swipeReach(): number {
    return Infinity;
  }

  /** @internal It has slid all the way out. */
  protected onShut(): void {}

  /** @internal */
  protected setOpen(isOpen: boolean): void {
    if (isOpen === this.isOpen) this.#slide();
    else this.setCurrentValue(DrawerBase.isOpenProperty, isOpen);
  }

  /** @internal */
  protected onIsOpenChanged(): void {
    this.#slide();
  }

  protected override onApplyTemplate(): void {
    this.drawer = this.getTemplateChild('Drawer');
    this.#overlay = this.getTemplateChild('LightDismissOverlay');
    this.drawer?.sizeChanged.add(() => this.#show(this.#openness));
    this.#overlay?.tapped.add((_, args) => {
      args.handled = true;
      if (this.isLightDismissEnabled) this.setOpen(false);
    });
  }

  protected override measureOverride(available: Size): Size {
    const { drawer, openDirection: direction } = this;
    const { size, axis } = this.#travel;
    const mode = this.isGestureEnabled ? [axis === 'x' ? 'TranslateX' : 'TranslateY'] : unset;
    this.assignValue(DrawerBase.manipulationModeProperty, mode, Precedence.theme);
    if (drawer) {
      // A parent may measure in several spaces, and the drawer's size must not swing between them.
      const room = this.renderSize[size] || Infinity;
      const depth = this.depthIn(room);
      const edge =
        depth === 'Stretch' ? depth : ({ Right: 'Left', Left: 'Right', Down: 'Top', Up: 'Bottom' } as const)[direction];
      const length = typeof depth === 'number' ? Math.min(depth, room) : NaN;
      drawer.setValue(DrawerBase.horizontalAlignmentProperty, axis === 'x' ? edge : 'Stretch');
      drawer.setValue(DrawerBase.verticalAlignmentProperty, axis === 'y' ? edge : 'Stretch');
      [drawer.width, drawer.height] = axis === 'x' ? [length, NaN] : [NaN, length];
    }
    this.#show(this.#openness);
    return super.measureOverride(available);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Escape' || !this.isOpen) return;
    args.handled = true;
    this.setOpen(false);
  }

  protected onManipulationStarted(args: ManipulationRoutedEventArgs): void {
    if (args.originalSource !== this) return;
    const { size, axis, sign } = this.#travel;
    const at = args.position[axis];
    const fromEdge = (sign > 0 ? at : this.renderSize[size] - at) - this.#inwards(args.cumulative.translation);
    if (!this.isOpen && fromEdge > this.swipeReach) return args.complete();
    this.#stopSliding?.();
    this.#isDragged = true;
    this.#show(this.#openness);
    this.updateLayout();
  }

  protected onManipulationDelta(args: ManipulationRoutedEventArgs): void {
    if (!this.#isDragged) return;
    const depth = this.drawer?.renderSize[this.#travel.size] || 1;
    this.#show(clamp(Number(this.isOpen) + this.#inwards(args.cumulative.translation) / depth, 0, 1));
  }

  protected onManipulationCompleted(args: ManipulationRoutedEventArgs): void {
    if (!this.#isDragged) return;
    this.#isDragged = false;
    const speed = this.#inwards(args.velocities.linear);
    this.setOpen(Math.abs(speed) > flickSpeed ? speed > 0 : this.#openness > (this.isOpen ? 2 / 3 : 1 / 3));
  }

  get #travel(): { size: 'width' | 'height'; axis: 'x' | 'y'; sign: number } {
    const direction = this.openDirection;
    const sign = direction === 'Right' || direction === 'Down' ? 1 : -1;
    return direction === 'Right' || direction === 'Left'
      ? { size: 'width', axis: 'x', sign }
      : { size: 'height', axis: 'y', sign };
  }

  /** The part of a movement in the window's space that opens it. */
  #inwards(movement: Point): number {
    const { axis, sign } = this.#travel;
    return movement[axis] * sign * (axis === 'x' && this.isRightToLeft ? -1 : 1);
  }

  #slide(): void {
    const [from, to] = [this.#openness, Number(this.isOpen)];
    this.#stopSliding?.();
    const options = { duration: this.isLoaded && from !== to ? 300 : 0, done: () => to === 0 && this.onShut() };
    this.#stopSliding = tween(this, options, (progress) => this.#show(from + (to - from) * progress));
  }

  #show(openness: number): void {
    this.#openness = openness;
    const { drawer } = this;
    const { size, axis, sign } = this.#travel;
    const visibility = openness > 0 || this.isOpen || this.#isDragged ? 'Visible' : 'Collapsed';
    if (this.#overlay) Object.assign(this.#overlay, { visibility, opacity: openness });
    if (!drawer) return;
    const shift = drawer.roundForLayout((openness - 1) * sign * drawer.renderSize[size]);
    drawer.visibility = visibility;
    drawer.translation = { x: 0, y: 0, z: drawer.translation.z, [axis]: shift };
  }
}
