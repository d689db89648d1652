/** An sRGB colour with straight alpha. Each channel is an integer from 0 to 255. */
export interface Color {
  readonly a: number;
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

/** From `0xAARRGGBB`. */
export function colorFromArgb(argb: number): Color {
  return { a: argb >>> 24, r: (argb >>> 16) & 255, g: (argb >>> 8) & 255, b: argb & 255 };
}

/** To an unsigned `0xAARRGGBB`. */
export function colorToArgb({ a, r, g, b }: Color): number {
  return ((a << 24) | (r << 16) | (g << 8) | b) >>> 0;
}

/** Red, green and blue as they lie in a little-endian RGBA pixel, whose alpha is left 0. */
export function rgbWord({ r, g, b }: Color): number {
  return r | (g << 8) | (b << 16);
}

export function fadeColor(color: Color, opacity: number): Color {
  if (opacity >= 1) return color;
  return { a: Math.round(color.a * Math.max(0, opacity)), r: color.r, g: color.g, b: color.b };
}

export const transparent: Color = colorFromArgb(0x00ffffff);
export const black: Color = colorFromArgb(0xff000000);
export const white: Color = colorFromArgb(0xffffffff);
