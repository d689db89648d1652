import { colorToArgb, type Color } from '../../renderer/color.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { AutomationProperties } from '../../core/automation/automation-properties.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { boolean, nullable } from '../../core/properties/basic-types.ts';
import { color, parseColor } from '../../core/properties/color-type.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { SolidColorBrush } from '../../core/styling/brush.ts';
import { GradientStop, LinearGradientBrush } from '../brushes/gradient-brushes.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import type { Control } from '../content/control.ts';
import { showPart } from '../content/template-parts.ts';
import { Selector } from '../items/selector.ts';
import { Shape } from '../shapes/shape.ts';
import { TextBox } from '../text/text-box.ts';
import { ControlText, controlText } from '../content/control-text.ts';
import { ColorControl } from './color-control.ts';
import {
  channelsOf,
  ColorSpectrum,
  spectrumComponents,
  spectrumShape,
  type ColorSpectrumComponents,
  type ColorSpectrumShape,
} from './color-spectrum.ts';
import { clampHsv, colorOfHsv, hsvOfColor, hsvScale, type Hsv, type HsvChannel } from './hsv.ts';
import { Slider } from './slider.ts';
import styles from './color-picker.xaml';

const showing = { changed: (picker: ColorPicker) => picker['refresh']() };
const shown = { ...showing, default: true };
const rgbChannels = { Red: 'r', Green: 'g', Blue: 'b' } as const;
const channels = ['Red', 'Green', 'Blue', 'Hue', 'Saturation', 'Value', 'Alpha'] as const;
type Channel = (typeof channels)[number];

/** Picks a colour from a spectrum, by sliders, or by typing its channels. */
export class ColorPicker extends ColorControl {
  static override readonly defaultStyles = styles;
  static readonly previousColorProperty = property(this, 'previousColor', nullable(color), showing);
  static readonly orientationProperty = property(this, 'orientation', orientation, { ...showing, default: 'Vertical' });
  static readonly isAlphaEnabledProperty = property(this, 'isAlphaEnabled', boolean, showing);
  static readonly isColorSpectrumVisibleProperty = property(this, 'isColorSpectrumVisible', boolean, shown);
  static readonly isColorPreviewVisibleProperty = property(this, 'isColorPreviewVisible', boolean, shown);
  static readonly isColorSliderVisibleProperty = property(this, 'isColorSliderVisible', boolean, shown);
  static readonly isAlphaSliderVisibleProperty = property(this, 'isAlphaSliderVisible', boolean, shown);
  static readonly isMoreButtonVisibleProperty = property(this, 'isMoreButtonVisible', boolean, showing);
  static readonly isColorChannelTextInputVisibleProperty = property(
    this,
    'isColorChannelTextInputVisible',
    boolean,
    shown,
  );
  static readonly isAlphaTextInputVisibleProperty = property(this, 'isAlphaTextInputVisible', boolean, shown);
  static readonly isHexInputVisibleProperty = property(this, 'isHexInputVisible', boolean, shown);
  static readonly colorSpectrumShapeProperty = property(this, 'colorSpectrumShape', spectrumShape);
  static readonly colorSpectrumComponentsProperty = property(
    this,
    'colorSpectrumComponents',
    spectrumComponents,
    showing,
  );

  /** Shown beside the new colour. */
  declare previousColor: Color | null;
  /** `Horizontal` puts the sliders and the text boxes beside the spectrum, and has no More button. */
  declare orientation: Orientation;
  declare isAlphaEnabled: boolean;
  declare isColorSpectrumVisible: boolean;
  declare isColorPreviewVisible: boolean;
  declare isColorSliderVisible: boolean;
  declare isAlphaSliderVisible: boolean;
  /** Hides the text boxes behind a button. */
  declare isMoreButtonVisible: boolean;
  declare isColorChannelTextInputVisible: boolean;
  declare isAlphaTextInputVisible: boolean;
  declare isHexInputVisible: boolean;
  declare colorSpectrumShape: ColorSpectrumShape;
  declare colorSpectrumComponents: ColorSpectrumComponents;

  #hsv: Hsv = { Hue: 0, Saturation: 0, Value: 1 };
  #isExpanded = false;
  /** The parts are being brought up to date, and their changes are not the user's. */
  #isWriting = false;
  /** The box that is being typed in, whose text is left alone. */
  #typedIn: TextBox | null = null;

  constructor(init?: Init<ColorPicker>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'group', name: controlText(this, 'ColorPicker') };
  }

  protected override onApplyTemplate(): void {
    const follow = <Part extends Control>(name: string, watched: Property, react: (part: Part) => void): void => {
      const part = this.getTemplateChild<Part>(name);
      part?.watchProperty(watched, () => this.#isWriting || react(part));
    };
    const followText = (name: string, react: (text: string) => void): void =>
      follow<TextBox>(`${name}TextBox`, TextBox.textProperty, (box) => {
        this.#typedIn = box;
        react(box.text.trim());
        this.#typedIn = null;
      });
    follow<ColorSpectrum>('ColorSpectrum', ColorSpectrum.hsvColorProperty, ({ hsvColor }) => this.#setHsv(hsvColor));
    follow<Slider>('ThirdDimensionSlider', Slider.valueProperty, ({ value }) => this.#setChannel(this.#third, value));
    follow<Slider>('AlphaSlider', Slider.valueProperty, ({ value }) => this.#setChannel('Alpha', value));
    follow('ColorRepresentationComboBox', Selector.selectedIndexProperty, () => this.updateVisualStates());
    for (const channel of channels)
      followText(channel, (text) => /^\d+%?$/.test(text) && this.#setChannel(channel, parseInt(text)));
    followText('Hex', (text) => {
      const digits = (this.isAlphaEnabled ? /^#?((?:[\da-f]{2}){3,4})$/i : /^#?([\da-f]{6})$/i).exec(text)?.[1];
      if (digits) this.#setColor({ ...parseColor(`#${digits}`)!, ...(digits.length === 6 && { a: this.color.a }) });
    });
    this.getTemplateChild<ButtonBase>('MoreButton')?.click.add(() => {
      this.#isExpanded = !this.#isExpanded;
      this.refresh();
    });
    this.refresh();
  }

  protected onColorChanged(): void {
    this.#hsv = hsvOfColor(this.color, this.#hsv);
    this.refresh();
  }

  /** Limits that markup sets leave the colour as it was given. */
  protected onRangeChanged(): void {
    if (this.isLoaded) this.#setHsv(this.#hsv);
  }

  protected override visualStates(): readonly string[] {
    const isHsv = this.getTemplateChild<Selector>('ColorRepresentationComboBox')?.selectedIndex === 1;
    return [
      this.isEnabled ? 'Normal' : 'Disabled',
      this.orientation,
      isHsv ? 'HsvSelected' : 'RgbSelected',
      this.#isExpanded ? 'Expanded' : 'Collapsed',
    ];
  }

  /** Text that is no colour gives way to the colour's own. */
  protected onLostFocus(): void {
    this.refresh();
  }

  private refresh(): void {
    if (this.visualChildren.length === 0) return;
    const { color: picked, isAlphaEnabled } = this;
    const hasMoreButton = this.isMoreButtonVisible && this.orientation === 'Vertical';
    for (const [name, isShown] of Object.entries({
      ColorSpectrum: this.isColorSpectrumVisible,
      ColorPreviewRectangleGrid: this.isColorPreviewVisible,
      PreviousColorRectangle: this.previousColor !== null,
      ThirdDimensionSlider: this.isColorSliderVisible,
      AlphaSlider: isAlphaEnabled && this.isAlphaSliderVisible,
      MoreButton: hasMoreButton,
      TextEntryGrid: this.#isExpanded || !hasMoreButton,
      ColorRepresentationComboBox: this.isColorChannelTextInputVisible,
      ColorChannelTextInputPanel: this.isColorChannelTextInputVisible,
      AlphaPanel: isAlphaEnabled && this.isAlphaTextInputVisible,
      HexTextBox: this.isHexInputVisible,
    }))
      showPart(this, name, isShown);
    const hex = colorToArgb(picked).toString(16).toUpperCase().padStart(8, '0');
    this.#isWriting = true;
    this.getTemplateChild('ColorSpectrum')?.setValue(ColorSpectrum.hsvColorProperty, this.#hsv);
    this.#writePreview('ColorPreviewRectangle', picked);
    this.#writePreview('PreviousColorRectangle', this.previousColor);
    this.#writeSlider('ThirdDimensionSlider', this.#third, (part) => colorOfHsv({ ...this.#hsv, [this.#third]: part }));
    this.#writeSlider('AlphaSlider', 'Alpha', (part) => ({ ...picked, a: Math.round(255 * part) }));
    for (const channel of channels)
      this.#writeText(channel, `${this.#channel(channel)}${channel === 'Alpha' ? '%' : ''}`);
    this.#writeText('Hex', `#${hex.slice(isAlphaEnabled ? 0 : 2)}`);
    this.#isWriting = false;
    this.updateVisualStates();
  }

  get #third(): HsvChannel {
    return channelsOf(this.colorSpectrumComponents)[2];
  }

  #writeText(name: string, text: string): void {
    const box = this.getTemplateChild<TextBox>(`${name}TextBox`);
    if (box && box !== this.#typedIn) box.text = text;
  }

  #writeSlider(name: string, channel: HsvChannel | 'Alpha', colorAt: (part: number) => Color): void {
    const slider = this.getTemplateChild<Slider>(name);
    if (!slider) return;
    const [min, max] = channel === 'Alpha' ? [0, 1] : this.range[channel];
    const gradientStops = Array.from(
      { length: 7 },
      (_, at) => new GradientStop({ offset: at / 6, color: colorAt(min + ((max - min) * at) / 6) }),
    );
    const [startPoint, endPoint] = this.orientation === 'Vertical' ? ['0,0', '1,0'] : ['0,1', '0,0'];
    slider.orientation = this.orientation === 'Vertical' ? 'Horizontal' : 'Vertical';
    slider.background = new LinearGradientBrush({ gradientStops, startPoint, endPoint });
    [slider.minimum, slider.maximum] = channel === 'Alpha' ? [0, 100] : this.limitsOf(channel);
    slider.value = this.#channel(channel);
    slider.setValue(AutomationProperties.nameProperty, new ControlText(channel === 'Alpha' ? 'Opacity' : channel));
  }

  /** A preview that is a shape, as in WinUI's template, has no binding to its colour. */
  #writePreview(name: string, shown: Color | null): void {
    const part = this.getTemplateChild(name);
    if (part instanceof Shape) part.fill = shown && new SolidColorBrush(shown);
  }

  #channel(channel: Channel): number {
    if (channel === 'Alpha') return Math.round(this.color.a / 2.55);
    if (isRgb(channel)) return this.color[rgbChannels[channel]];
    return Math.min(359, Math.round(this.#hsv[channel] * hsvScale[channel]));
  }

  #setChannel(channel: Channel, value: number): void {
    if (channel === 'Alpha') this.#setColor({ ...this.color, a: Math.round((255 * Math.min(value, 100)) / 100) });
    else if (isRgb(channel)) this.#setColor({ ...this.color, [rgbChannels[channel]]: Math.min(value, 255) });
    else this.#setHsv({ ...this.#hsv, [channel]: value / hsvScale[channel] });
  }

  #setColor(picked: Color): void {
    this.#setHsv(hsvOfColor(picked, this.#hsv), picked.a);
  }

  #setHsv(hsv: Hsv, alpha = this.color.a): void {
    const before = this.color;
    this.#hsv = clampHsv(hsv, this.range);
    this.setCurrentValue(ColorPicker.colorProperty, colorOfHsv(this.#hsv, alpha));
    if (colorToArgb(before) === colorToArgb(this.color)) this.refresh();
  }
}

function isRgb(channel: Channel): channel is keyof typeof rgbChannels {
  return channel in rgbChannels;
}
