import { colorToArgb, white, type Color } from '../../renderer/color.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { AutomationProperties } from '../../core/automation/automation-properties.ts';
import { boolean, nullable } from '../../core/properties/basic-types.ts';
import { color, parseColor } from '../../core/properties/color-type.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { GradientStop, LinearGradientBrush } from '../brushes/gradient-brushes.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { Control } from '../content/control.ts';
import { showPart } from '../content/template-parts.ts';
import { Selector } from '../items/selector.ts';
import { TextBox } from '../text/text-box.ts';
import { controlText } from '../content/control-text.ts';
import {
  channelsOf,
  ColorSpectrum,
  spectrumComponents,
  spectrumShape,
  type ColorChangedEventArgs,
  type ColorSpectrumComponents,
  type ColorSpectrumShape,
} from './color-spectrum.ts';
import { colorOfHsv, hsvOfColor, hsvScale, type Hsv, type HsvChannel } from './hsv.ts';
import { Slider } from './slider.ts';
import styles from './color-picker.xaml';

const showing = { changed: (picker: ColorPicker) => picker['refresh']() };
const shown = { ...showing, default: true };
const rgbChannels = { Red: 'r', Green: 'g', Blue: 'b' } as const;
const channels = ['Red', 'Green', 'Blue', 'Hue', 'Saturation', 'Value', 'Alpha'] as const;
type Channel = (typeof channels)[number];

/** Picks a colour from a spectrum, by sliders, or by typing its channels. */
export class ColorPicker extends Control {
  static override readonly defaultStyles = styles;
  static readonly colorProperty = property(this, 'color', color, {
    default: white,
    changed: (picker, newColor, oldColor) => picker.#onColorChanged({ oldColor, newColor }),
  });
  static readonly previousColorProperty = property(this, 'previousColor', nullable(color), showing);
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
  static readonly colorChangedEvent = event<ColorChangedEventArgs>(this, 'colorChanged');

  declare color: Color;
  /** Shown beside the new colour. */
  declare previousColor: Color | null;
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
  declare readonly colorChanged: TypedEvent<this, ColorChangedEventArgs>;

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

  protected override visualStates(): readonly string[] {
    const isHsv = this.getTemplateChild<Selector>('ColorRepresentationComboBox')?.selectedIndex === 1;
    return [isHsv ? 'HsvSelected' : 'RgbSelected', this.#isExpanded ? 'Expanded' : 'Collapsed'];
  }

  /** Text that is no colour gives way to the colour's own. */
  protected onLostFocus(): void {
    this.refresh();
  }

  private refresh(): void {
    if (this.visualChildren.length === 0) return;
    const { color: picked, isAlphaEnabled } = this;
    for (const [name, isShown] of Object.entries({
      ColorSpectrum: this.isColorSpectrumVisible,
      ColorPreviewRectangleGrid: this.isColorPreviewVisible,
      PreviousColorRectangle: this.previousColor !== null,
      ThirdDimensionSlider: this.isColorSliderVisible,
      AlphaSlider: isAlphaEnabled && this.isAlphaSliderVisible,
      MoreButton: this.isMoreButtonVisible,
      TextEntryGrid: this.#isExpanded || !this.isMoreButtonVisible,
      ColorRepresentationComboBox: this.isColorChannelTextInputVisible,
      ColorChannelTextInputPanel: this.isColorChannelTextInputVisible,
      AlphaPanel: isAlphaEnabled && this.isAlphaTextInputVisible,
      HexTextBox: this.isHexInputVisible,
    }))
      showPart(this, name, isShown);
    const hex = colorToArgb(picked).toString(16).toUpperCase().padStart(8, '0');
    this.#isWriting = true;
    this.getTemplateChild('ColorSpectrum')?.setValue(ColorSpectrum.hsvColorProperty, this.#hsv);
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
    const gradientStops = Array.from(
      { length: 7 },
      (_, at) => new GradientStop({ offset: at / 6, color: colorAt(at / 6) }),
    );
    slider.background = new LinearGradientBrush({ gradientStops, endPoint: { x: 1, y: 0 } });
    slider.maximum = channel === 'Alpha' ? 100 : hsvScale[channel];
    slider.value = this.#channel(channel);
    AutomationProperties.setName(slider, channel === 'Alpha' ? 'Opacity' : channel);
  }

  #channel(channel: Channel): number {
    if (channel === 'Alpha') return Math.round(this.color.a / 2.55);
    return isRgb(channel) ? this.color[rgbChannels[channel]] : Math.round(this.#hsv[channel] * hsvScale[channel]);
  }

  #setChannel(channel: Channel, value: number): void {
    if (channel === 'Alpha') this.#setColor({ ...this.color, a: Math.round((255 * Math.min(value, 100)) / 100) });
    else if (isRgb(channel)) this.#setColor({ ...this.color, [rgbChannels[channel]]: Math.min(value, 255) });
    else this.#setHsv({ ...this.#hsv, [channel]: Math.min(1, value / hsvScale[channel]) });
  }

  #setHsv(hsv: Hsv): void {
    const before = this.color;
    this.#hsv = hsv;
    this.#setColor(colorOfHsv(hsv, before.a));
    if (colorToArgb(before) === colorToArgb(this.color)) this.refresh();
  }

  #setColor(picked: Color): void {
    this.setCurrentValue(ColorPicker.colorProperty, picked);
  }

  #onColorChanged(args: ColorChangedEventArgs): void {
    this.#hsv = hsvOfColor(this.color, this.#hsv);
    this.refresh();
    this.raiseEvent(ColorPicker.colorChangedEvent, args);
  }
}

function isRgb(channel: Channel): channel is keyof typeof rgbChannels {
  return channel in rgbChannels;
}
