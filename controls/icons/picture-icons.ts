import type { Bitmap } from '../../renderer/bitmap.ts';
import type { Color } from '../../renderer/color.ts';
import type { DrawingContext } from '../../renderer/display-list.ts';
import { rectAtOrigin, type Size } from '../../renderer/geometry.ts';
import { boolean, string } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { Property, property, share } from '../../core/properties/property.ts';
import { imageSourceType } from '../images/file-images.ts';
import type { ImageSource } from '../images/image-source.ts';
import { preparePicture, stretchedSize } from '../images/picture-layout.ts';
import { IconElement } from './icon-element.ts';
import { IconSource } from './icon-source.ts';

/** No markup can name it. */
const shownProperty = new Property(IconElement, 'shown', imageSourceType, { affects: ['measure', 'render'] }, false);

function tinted({ width, height, data: from }: Bitmap, { r, g, b, a }: Color): Bitmap {
  const data = new Uint8ClampedArray(from.length);
  for (let at = 0; at < data.length; at += 4) {
    data[at] = r;
    data[at + 1] = g;
    data[at + 2] = b;
    data[at + 3] = (from[at + 3] * a) / 255;
  }
  return { width, height, data };
}

/** An icon that is a picture, scaled to fit. */
abstract class PictureIcon extends IconElement {
  protected override measureOverride(available: Size): Size {
    return stretchedSize(this.getValue(shownProperty)?.picture, 'Uniform', available);
  }

  protected override arrangeOverride(final: Size): Size {
    return this.measureOverride(final);
  }

  protected override drawOverride(context: DrawingContext): void {
    const picture = this.getValue(shownProperty)?.picture;
    if (!picture) return;
    const bitmap = this.recolor(preparePicture(this, picture, context));
    context.drawImage(bitmap, rectAtOrigin(bitmap), rectAtOrigin(this.renderSize));
  }

  /** @internal */
  protected recolor(bitmap: Bitmap): Bitmap {
    return bitmap;
  }
}

/** An image file as an icon. */
export class BitmapIcon extends PictureIcon {
  static readonly uriSourceProperty = property(this, 'uriSource', string, {
    changed: (icon, uri) => icon.setValue(shownProperty, uri || null),
  });
  static readonly showAsMonochromeProperty = property(this, 'showAsMonochrome', boolean, {
    default: true,
    affects: 'render',
  });

  declare uriSource: string;
  /** Draws the image's shape in the foreground's colour, when that is solid. */
  declare showAsMonochrome: boolean;

  constructor(init?: Init<BitmapIcon>) {
    super();
    this.initialize(init);
  }

  protected override recolor(bitmap: Bitmap): Bitmap {
    const paint = this.showAsMonochrome ? this.foreground?.toPaint(rectAtOrigin(bitmap)) : null;
    return paint?.kind === 'solid' ? tinted(bitmap, paint.color) : bitmap;
  }
}

/** Any image source as an icon, in its own colours. */
export class ImageIcon extends PictureIcon {
  static readonly sourceProperty = property(this, 'source', imageSourceType, {
    changed: (icon, source) => icon.setValue(shownProperty, source),
  });

  declare source: ImageSource | null;

  constructor(init?: Init<ImageIcon>) {
    super();
    this.initialize(init);
  }
}

/** Describes a BitmapIcon. */
export class BitmapIconSource extends IconSource {
  static readonly uriSourceProperty = property(this, 'uriSource', string);
  static readonly showAsMonochromeProperty = share(this, BitmapIcon.showAsMonochromeProperty);

  declare uriSource: string;
  declare showAsMonochrome: boolean;

  constructor(init?: Init<BitmapIconSource>) {
    super();
    this.initialize(init);
  }

  createIconElement(): BitmapIcon {
    return this.describe(new BitmapIcon());
  }
}

/** Describes an ImageIcon. */
export class ImageIconSource extends IconSource {
  static readonly imageSourceProperty = property(this, 'imageSource', imageSourceType);

  declare imageSource: ImageSource | null;

  constructor(init?: Init<ImageIconSource>) {
    super();
    this.initialize(init);
  }

  createIconElement(): ImageIcon {
    return new ImageIcon({ source: this.imageSource });
  }
}
