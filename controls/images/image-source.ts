import type { Bitmap } from '../../renderer/bitmap.ts';
import type { Size } from '../../renderer/geometry.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { EventDeclaration } from '../../core/properties/event-declaration.ts';

/** An image that is ready to draw. */
export interface Picture {
  /** What it takes in layout when nothing stretches it. */
  readonly size: Size;
  /** Of the file, whatever size it was decoded at. */
  readonly pixelSize: Size;
  /** Its pixels, for showing at `zoom` device pixels to a unit of `size`. Only a vector image depends on that. */
  bitmapFor(zoom: number): Bitmap;
}

export interface ImageFailedEventArgs {
  readonly errorMessage: string;
}

/** Pixels for an Image, an ImageBrush or an icon. Many of them may share one. */
export abstract class ImageSource extends DependencyObject {
  /** @internal Null until it has loaded. */
  picture: Picture | null = null;
  /** @internal Why the last load failed. */
  failure: ImageFailedEventArgs | null = null;

  /** @internal */
  protected settle(picture: Picture | null, failure: ImageFailedEventArgs | null = null): void {
    if (picture === this.picture && failure === this.failure) return;
    this.picture = picture;
    this.failure = failure;
    this.markStale(null);
  }
}

const announced = new WeakMap<DependencyObject, object | null>();

/** Raises one of the events on `owner`, once for each outcome of its source, and never in the middle of a frame. */
export function announceLoad(
  owner: DependencyObject,
  source: ImageSource | null,
  opened: EventDeclaration<undefined>,
  failed: EventDeclaration<ImageFailedEventArgs>,
): void {
  const { picture = null, failure = null } = source ?? {};
  const outcome = picture ?? failure;
  if (!owner.surface || announced.get(owner) === outcome) return;
  announced.set(owner, outcome);
  if (!outcome) return;
  const raise = (): void => {
    if (announced.get(owner) !== outcome) return;
    if (failure) owner.raiseEvent(failed, failure);
    else owner.raiseEvent(opened, undefined);
  };
  void owner.surface.track(Promise.resolve().then(raise));
}
