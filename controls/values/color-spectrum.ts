import type { Bitmap } from '../../renderer/bitmap.ts';
import type { Color } from '../../renderer/color.ts';
import { clamp, type Rect, type Size } from '../../renderer/geometry.ts';
import type { Paint } from '../../renderer/paint.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { anything, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { ValueType } from '../../core/properties/value-type.ts';
import { Brush } from '../../core/styling/brush.ts';
import type { Shape } from '../shapes/shape.ts';
import { TranslateTransform } from '../transforms/transforms.ts';
import { controlText } from '../content/control-text.ts';
import { ColorControl } from './color-control.ts';
import { clampHsv, colorOfHsv, hsvChannels, hsvOfColor, hsvScale, type Hsv, type HsvChannel } from './hsv.ts';
import { arrowStep } from './input-steps.ts';
import styles from './color-spectrum.xaml';

export const spectrumShape = enumeration('ColorSpectrumShape', ['Box', 'Ring']);
export const spectrumComponents = enumeration('ColorSpectrumComponents', [
  'HueSaturation',
  'HueValue',
  'ValueHue',
  'ValueSaturation',
  'SaturationHue',
  'SaturationValue',
]);
export type ColorSpectrumShape = ValueOf<typeof spectrumShape>;
export type ColorSpectrumComponents = ValueOf<typeof spectrumComponents>;

/** The channel across or around the spectrum, the one up or outwards, and the one that it leaves out. */
export function channelsOf(components: ColorSpectrumComponents): HsvChannel[] {
  return [...new Set([...components.split(/(?=[A-Z])/), ...hsvChannels])] as HsvChannel[];
}

const samples = 128;

class SpectrumBrush extends Brush {
  readonly #image: Bitmap = {
    width: samples + 2,
    height: samples + 2,
    data: new Uint8ClampedArray(4 * (samples + 2) ** 2),
  };

  /** The picture has one sample more on each side, so that its edges do not fade. */
  constructor(colorAt: (x: number, y: number) => Color) {
    super();
    const { width, data } = this.#image;
    for (let at = 0; at < width ** 2; at++) {
      const { r, g, b } = colorAt(((at % width) - 0.5) / samples, (Math.floor(at / width) - 0.5) / samples);
      data.set([r, g, b, 255], 4 * at);
    }
  }

  toPaint({ x, y, width, height }: Rect): Paint {
    const [across, down] = [width / samples, height / samples];
    return { kind: 'image', image: this.#image, transform: [across, 0, 0, down, x - across, y - down], opacity: 1 };
  }
}

const repainting = { changed: (spectrum: ColorSpectrum) => spectrum['refresh']() };

/** Picks two channels of a colour by a point in a box or a disc. */
export class ColorSpectrum extends ColorControl {
  static override readonly defaultStyles = styles;
  static readonly hsvColorProperty = property(this, 'hsvColor', anything as ValueType<Hsv>, {
    default: { Hue: 0, Saturation: 0, Value: 1 },
    changed: (spectrum) => spectrum.#onHsvChanged(),
  });
  static readonly shapeProperty = property(this, 'shape', spectrumShape, repainting);
  static readonly componentsProperty = property(this, 'components', spectrumComponents, repainting);

  /** Unlike `color`, it keeps the hue of a grey. */
  declare hsvColor: Hsv;
  declare shape: ColorSpectrumShape;
  declare components: ColorSpectrumComponents;

  #isDragging = false;
  #painted = '';

  constructor(init?: Init<ColorSpectrum>) {
    super();
    this.takeFocusByDefault();
    this.initialize(init);
  }

  get keepsTouch(): boolean {
    return true;
  }

  override automationPeer(): AutomationPeer {
    const channels = channelsOf(this.components);
    const shown = channels.map((channel) => Math.round(this.hsvColor[channel] * hsvScale[channel]));
    const value = channels.map((channel, at) => `${controlText(this, channel)} ${shown[at]}`).join(', ');
    const [min, max] = this.limitsOf(channels[0]);
    return {
      role: 'slider',
      name: controlText(this, 'Color'),
      value,
      range: { min, max, now: clamp(shown[0], min, max) },
      leaf: true,
    };
  }

  protected override onApplyTemplate(): void {
    this.#painted = '';
    this.refresh();
  }

  protected onColorChanged(): void {
    this.setCurrentValue(ColorSpectrum.hsvColorProperty, hsvOfColor(this.color, this.hsvColor));
  }

  protected onRangeChanged(): void {
    this.refresh();
  }

  protected override visualStates(): readonly string[] {
    const { r, g, b } = colorOfHsv(this.#asPainted(this.hsvColor));
    const isLight = 0.3 * r + 0.59 * g + 0.11 * b > 128;
    return [
      this.isEnabled ? 'Normal' : 'Disabled',
      `${this.shape}Selected`,
      isLight ? 'SelectionEllipseDark' : 'SelectionEllipseLight',
    ];
  }

  protected override arrangeOverride(final: Size): Size {
    super.arrangeOverride(final);
    const [first, second] = channelsOf(this.components).map((channel) => {
      const [min, max] = this.range[channel];
      return max > min ? clamp((this.hsvColor[channel] - min) / (max - min), 0, 1) : 0;
    });
    const angle = 2 * Math.PI * first;
    const [x, y] =
      this.shape === 'Box'
        ? [first, 1 - second]
        : [Math.cos(angle), Math.sin(angle)].map((part) => (1 + part * second) / 2);
    const marker = this.getTemplateChild('SelectionEllipsePanel');
    if (marker) marker.renderTransform = new TranslateTransform({ x: x * final.width, y: y * final.height });
    return final;
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton || !this.capturePointer(args.pointer)) return;
    args.handled = this.#isDragging = true;
    this.focus('Pointer');
    this.onPointerMoved(args);
  }

  protected onPointerMoved(args: PointerRoutedEventArgs): void {
    if (!this.#isDragging) return;
    const { x, y } = args.getPosition(this);
    this.#pick(this.#hsvAt()(x / this.actualWidth, y / this.actualHeight));
  }

  protected onPointerCaptureLost(): void {
    this.#isDragging = false;
  }

  /** The arrows move by one unit of a channel, and by ten with Control. */
  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const step = arrowStep(this, args.key) * (args.modifiers.control ? 10 : 1);
    if (!step) return;
    args.handled = true;
    const channel = channelsOf(this.components)[args.key === 'Up' || args.key === 'Down' ? 1 : 0];
    this.#pick({ ...this.hsvColor, [channel]: this.hsvColor[channel] + step / hsvScale[channel] });
  }

  private refresh(): void {
    const field = this.getTemplateChild<Shape>(this.shape === 'Box' ? 'SpectrumRectangle' : 'SpectrumEllipse');
    const third = channelsOf(this.components)[2];
    const wanted = `${this.shape} ${this.components} ${this.#asPainted(this.hsvColor)[third]} ${Object.values(this.range)}`;
    if (field && wanted !== this.#painted) {
      const hsvAt = this.#hsvAt(this.#asPainted(this.hsvColor));
      field.fill = new SpectrumBrush((x, y) => colorOfHsv(hsvAt(x, y)));
      this.#painted = wanted;
    }
    this.updateVisualStates();
    this.invalidateArrange();
  }

  /** A spectrum without the value is painted at full value, or for a dark colour it would all be black. */
  #asPainted(hsv: Hsv): Hsv {
    return this.components.includes('Value') ? hsv : { ...hsv, Value: 1 };
  }

  /** From fractions of the width and the height to the colour there. */
  #hsvAt(base = this.hsvColor): (x: number, y: number) => Hsv {
    const [first, second] = channelsOf(this.components);
    const { range } = this;
    const along = ([min, max]: readonly number[], part: number): number => min + (max - min) * clamp(part, 0, 1);
    const at = (one: number, other: number): Hsv => {
      const hsv = { ...base };
      hsv[first] = along(range[first], one);
      hsv[second] = along(range[second], other);
      return hsv;
    };
    if (this.shape === 'Box') return (x, y) => at(x, 1 - y);
    return (x, y) => at((Math.atan2(y - 0.5, x - 0.5) / (2 * Math.PI) + 1) % 1, 2 * Math.hypot(x - 0.5, y - 0.5));
  }

  #pick(hsv: Hsv): void {
    this.setCurrentValue(ColorSpectrum.hsvColorProperty, clampHsv(hsv, this.range));
  }

  #onHsvChanged(): void {
    this.setCurrentValue(ColorSpectrum.colorProperty, colorOfHsv(this.hsvColor, this.color.a));
    this.refresh();
  }
}
