// Uno's Material colour keys, their default values, and how a seed colour gives them.
import { CorePalette } from '@material/material-color-utilities';
import { colorToArgb, type Color } from '../../../renderer/color.ts';
import type { ColorTable, Tint, Tints } from '../design-system/palette.ts';

type Ramp = 'a1' | 'a2' | 'a3' | 'n1' | 'n2' | 'error';

/** The default light and dark colour; then the tonal ramp of a seed, with the light and the dark tone on it. */
const roles: Readonly<Record<string, readonly [number, number, Ramp, number, number]>> = {
  Primary: [0xff5946d2, 0xffc7bfff, 'a1', 40, 80],
  PrimaryInverse: [0xffc8bfff, 0xff2a009f, 'a1', 80, 40],
  OnPrimary: [0xffffffff, 0xff2a009f, 'a1', 100, 20],
  PrimaryContainer: [0xffe5deff, 0xff4129ba, 'a1', 90, 30],
  OnPrimaryContainer: [0xff170065, 0xffe4dfff, 'a1', 10, 90],
  PrimaryVariantDark: [0xff0021c1, 0xff4128ba, 'a1', 25, 30],
  PrimaryVariantLight: [0xff9679ff, 0xffc8bfff, 'a1', 60, 85],
  Secondary: [0xff6b4ea2, 0xffcdc2dc, 'a2', 40, 80],
  OnSecondary: [0xffffffff, 0xff332d41, 'a2', 100, 20],
  SecondaryContainer: [0xffebddff, 0xff433c52, 'a2', 90, 30],
  OnSecondaryContainer: [0xff220555, 0xffeddfff, 'a2', 10, 90],
  SecondaryVariantDark: [0xff3b2574, 0xff441f8a, 'a2', 25, 30],
  SecondaryVariantLight: [0xff9b7bd5, 0xffebe6f1, 'a2', 60, 90],
  Tertiary: [0xff0061a4, 0xff9fcaff, 'a3', 40, 80],
  OnTertiary: [0xffffffff, 0xff003258, 'a3', 100, 20],
  TertiaryContainer: [0xffcfe4ff, 0xff00497d, 'a3', 90, 30],
  OnTertiaryContainer: [0xff001d36, 0xffd1e4ff, 'a3', 10, 90],
  Error: [0xffb3261e, 0xffffb4ab, 'error', 40, 80],
  OnError: [0xffffffff, 0xff690005, 'error', 100, 20],
  ErrorContainer: [0xfff9dedc, 0xff93000a, 'error', 90, 30],
  OnErrorContainer: [0xff410e0b, 0xffffdad6, 'error', 10, 90],
  Background: [0xfffcfbff, 0xff1c1b1f, 'n1', 99, 10],
  OnBackground: [0xff1c1b1f, 0xffe5e1e6, 'n1', 10, 90],
  Surface: [0xffffffff, 0xff302d37, 'n1', 100, 20],
  OnSurface: [0xff1c1b1f, 0xffe6e1e5, 'n1', 10, 90],
  SurfaceVariant: [0xfff2eff5, 0xff47464f, 'n2', 94, 30],
  OnSurfaceVariant: [0xff8a8494, 0xffc9c5d0, 'n2', 30, 80],
  SurfaceInverse: [0xff313033, 0xffe6e1e5, 'n1', 20, 90],
  OnSurfaceInverse: [0xfff4eff4, 0xff1c1b1f, 'n1', 95, 10],
  SurfaceTint: [0xff5946d2, 0xffc7bfff, 'a1', 40, 80],
  Outline: [0xff79747e, 0xff928f99, 'n2', 50, 60],
  OutlineVariant: [0xffc9c5d0, 0xff57545d, 'n2', 80, 35],
  Shadow: [0xff000000, 0xff000000, 'n1', 0, 0],
};

/** Material has no roles for these two, and a seed does not tint them. */
const signals: ColorTable = { SuccessColor: [0xff188038, 0xff6dd58c], CautionColor: [0xffc77700, 0xffffba38] };

export const opacities: Readonly<Record<string, number>> = {
  Hover: 0.08,
  Focused: 0.12,
  Pressed: 0.12,
  Dragged: 0.16,
  Selected: 0.08,
  Medium: 0.64,
  Low: 0.32,
  Disabled: 0.12,
};

/** A seed that is wholly transparent counts as none. */
export function materialColors(seed?: Color): ColorTable {
  const ramps = seed?.a ? CorePalette.of(colorToArgb({ ...seed, a: 255 })) : null;
  const palette: ColorTable = Object.fromEntries(
    Object.entries(roles).map(([name, [light, dark, ramp, lightTone, darkTone]]) => [
      `${name}Color`,
      ramps ? [ramps[ramp].tone(lightTone), ramps[ramp].tone(darkTone)] : [light, dark],
    ]),
  );
  return { ...palette, ...signals };
}

/** `PrimaryBrush`, `PrimaryHoverBrush` and so on, for each colour and each opacity. */
export function materialBrushes(): Tints {
  const tints: Record<string, Tint> = { PrimaryTrackBrush: ['PrimaryColor', 0.22] };
  for (const name in roles) {
    for (const [state, opacity] of Object.entries({ '': 1, ...opacities }))
      tints[`${name}${state}Brush`] = [`${name}Color`, opacity];
  }
  return tints;
}
