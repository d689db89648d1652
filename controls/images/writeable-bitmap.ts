import { ImageSource } from './image-source.ts';
import { bitmapPicture, checkPixelSize } from './picture-loading.ts';

/** Pixels that the app writes. They show after `invalidate()`. */
export class WriteableBitmap extends ImageSource {
  /** @internal */
  static readonly needsArguments = true;

  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** Row after row, as in WinUI: blue, green, red and alpha, with the colours premultiplied. */
  readonly pixelBuffer: Uint8Array;

  constructor(pixelWidth: number, pixelHeight: number) {
    super();
    if (![pixelWidth, pixelHeight].every((side) => Number.isInteger(side) && side > 0)) {
      throw new RangeError(`A WriteableBitmap needs whole sides of 1 or more, not ${pixelWidth} × ${pixelHeight}.`);
    }
    checkPixelSize({ width: pixelWidth, height: pixelHeight });
    this.pixelWidth = pixelWidth;
    this.pixelHeight = pixelHeight;
    this.pixelBuffer = new Uint8Array(pixelWidth * pixelHeight * 4);
    this.invalidate();
  }

  /** Shows what `pixelBuffer` holds now. */
  invalidate(): void {
    const { pixelWidth: width, pixelHeight: height, pixelBuffer: from } = this;
    const data = new Uint8ClampedArray(from.length);
    for (let at = 0; at < from.length; at += 4) {
      const gain = 255 / (from[at + 3] || 255);
      data[at] = from[at + 2] * gain;
      data[at + 1] = from[at + 1] * gain;
      data[at + 2] = from[at] * gain;
      data[at + 3] = from[at + 3];
    }
    this.settle(bitmapPicture({ width, height, data }, { width, height }));
  }
}
