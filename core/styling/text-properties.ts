// The inherited properties of text. Controls, text blocks and inlines share them, so that they pass between all three.
import type { TextStyle } from '../../renderer/text/text-style.ts';
import {
  boolean,
  displayText,
  enumeration,
  integer,
  positive,
  string,
  type ValueOf,
} from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { pascalCase, suggestion } from '../properties/names.ts';
import { Property, type PropertyOptions } from '../properties/property.ts';
import { ValueError, type ValueType } from '../properties/value-type.ts';
import { brush } from './brush.ts';

export const FontWeights = {
  thin: 100,
  extraLight: 200,
  light: 300,
  semiLight: 350,
  normal: 400,
  medium: 500,
  semiBold: 600,
  bold: 700,
  extraBold: 800,
  black: 900,
  extraBlack: 950,
} as const;

export const fontWeight: ValueType<number> = {
  name: 'FontWeight',
  initial: 400,
  values: Object.keys(FontWeights).map(pascalCase),
  convert(value) {
    const word = displayText(value).trim().toLowerCase();
    const weight = Object.entries(FontWeights).find(([name]) => name.toLowerCase() === word)?.[1] ?? Number(word);
    if (weight >= 1 && weight <= 1000) return weight;
    throw new ValueError(value, 'a font weight', suggestion(word, Object.keys(FontWeights).map(pascalCase)));
  },
};
export const fontStyle = enumeration('FontStyle', ['Normal', 'Oblique', 'Italic']);
export type FontStyle = ValueOf<typeof fontStyle>;

/** As percentages of the normal width. */
const fontWidths = {
  Undefined: 100,
  UltraCondensed: 50,
  ExtraCondensed: 62.5,
  Condensed: 75,
  SemiCondensed: 87.5,
  Normal: 100,
  SemiExpanded: 112.5,
  Expanded: 125,
  ExtraExpanded: 150,
  UltraExpanded: 200,
};
export type FontStretch = keyof typeof fontWidths;
const fontStretch = enumeration('FontStretch', Object.keys(fontWidths) as FontStretch[]);

function textProperty<T>(name: string, type: ValueType<T>, options: PropertyOptions<DependencyObject, T>): Property<T> {
  return new Property(DependencyObject, name, type, { inherits: true, affects: 'text', ...options }, false);
}

export const foregroundProperty = textProperty('foreground', brush, { affects: 'render' });
export const fontFamilyProperty = textProperty('fontFamily', string, { default: 'XamlAutoFontFamily' });
export const fontSizeProperty = textProperty('fontSize', positive, { default: 14 });
export const fontWeightProperty = textProperty('fontWeight', fontWeight, {});
export const fontStyleProperty = textProperty('fontStyle', fontStyle, {});
export const fontStretchProperty = textProperty<FontStretch>('fontStretch', fontStretch, { default: 'Normal' });
export const characterSpacingProperty = textProperty('characterSpacing', integer, {});
export const isTextScaleFactorEnabledProperty = textProperty('isTextScaleFactorEnabled', boolean, { default: true });

/** As on Windows, the user's text size adds most to small text, and less and less to headings. */
function scaledFontSize(object: DependencyObject): number {
  const size = object.getValue(fontSizeProperty);
  const scale = object.surface?.textScale ?? 1;
  if (scale === 1 || !object.getValue(isTextScaleFactorEnabledProperty)) return size;
  return Math.max(size / 2, size + Math.max(0, 18 - Math.E * Math.log(size)) * (scale - 1));
}

export function textStyleOf(object: DependencyObject): TextStyle {
  const fontSize = scaledFontSize(object);
  return {
    fontFamily: object.getValue(fontFamilyProperty),
    fontSize,
    fontWeight: object.getValue(fontWeightProperty),
    fontWidth: fontWidths[object.getValue(fontStretchProperty)],
    italic: object.getValue(fontStyleProperty) !== 'Normal',
    letterSpacing: (object.getValue(characterSpacingProperty) * fontSize) / 1000,
  };
}
