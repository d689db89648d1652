import { colorToArgb, type Color } from '../../renderer/color.ts';
import { clamp } from '../../renderer/geometry.ts';

/** Hue, saturation and value, each from 0 to 1. */
export interface Hsv {
  readonly Hue: number;
  readonly Saturation: number;
  readonly Value: number;
}

export type HsvChannel = keyof Hsv;
export const hsvChannels: readonly HsvChannel[] = ['Hue', 'Saturation', 'Value'];

/** What each channel's highest value is called where the user sees it. */
export const hsvScale: Hsv = { Hue: 360, Saturation: 100, Value: 100 };

export function colorOfHsv({ Hue, Saturation, Value }: Hsv, a = 255): Color {
  const channel = (offset: number): number => {
    const sector = (offset + Hue * 6) % 6;
    return Math.round(255 * Value * (1 - Saturation * clamp(Math.min(sector, 4 - sector), 0, 1)));
  };
  return { a, r: channel(5), g: channel(3), b: channel(1) };
}

/** A grey has no hue and black no saturation, so those stay as they were `before`. */
export function hsvOfColor(color: Color, before: Hsv): Hsv {
  const { a, r, g, b } = color;
  if (colorToArgb(colorOfHsv(before, a)) === colorToArgb(color)) return before;
  const most = Math.max(r, g, b);
  const spread = most - Math.min(r, g, b);
  const sector = most === r ? (g - b) / spread + 6 : most === g ? (b - r) / spread + 2 : (r - g) / spread + 4;
  return {
    Hue: spread > 0 ? (sector % 6) / 6 : before.Hue,
    Saturation: most > 0 ? spread / most : before.Saturation,
    Value: most / 255,
  };
}

/** The least and the greatest that each channel may be. */
export type HsvRange = Readonly<Record<HsvChannel, readonly [min: number, max: number]>>;

export function clampHsv(hsv: Hsv, range: HsvRange): Hsv {
  const [Hue, Saturation, Value] = hsvChannels.map((channel) => clamp(hsv[channel], ...range[channel]));
  return { Hue, Saturation, Value };
}
