// Fluent's base brushes in another palette. Every built-in template is painted from these, so all controls follow.
import { ResourceAlias, ResourceDictionary } from '../../../core/styling/resource-dictionary.ts';
import { accentColors } from '../fluent-colors.ts';
import type { Tint, Tints } from './palette.ts';

type Role =
  | 'text'
  | 'accent'
  | 'onAccent'
  | 'page'
  | 'card'
  | 'overlay'
  | 'fill'
  | 'outline'
  | 'stroke'
  | 'divider'
  | 'success'
  | 'caution'
  | 'error';

/** `outline` marks what a user must see, such as an empty check box; `stroke` is the edge of a button or a field. */
export type PaintRoles = Readonly<Record<Role, Tint>>;

/** Fluent's keys without `Brush`, by the role that paints them and by opacity. */
const painted: Readonly<Record<Role, Readonly<Record<number, string>>>> = {
  text: {
    1: 'TextFillColorPrimary',
    0.68: 'TextFillColorSecondary',
    0.55: 'TextFillColorTertiary',
    0.38: `TextFillColorDisabled AccentTextFillColorDisabled TextOnAccentFillColorDisabled
      ControlStrongFillColorDisabled ControlStrongStrokeColorDisabled`,
    0.14: 'ControlFillColorTertiary ControlAltFillColorQuarternary',
    0.12: 'SubtleFillColorTertiary AccentFillColorDisabled',
    0.1: 'ControlFillColorSecondary',
    0.08: 'SubtleFillColorSecondary ControlAltFillColorTertiary',
    0.04: 'ControlFillColorDisabled ControlAltFillColorSecondary',
  },
  accent: {
    1: `AccentFillColorDefault AccentTextFillColorPrimary SystemFillColorAttention FocusStrokeColorOuter
      AccentFillColorSelectedTextBackground TextControlElevationBorderFocused`,
    0.9: 'AccentFillColorSecondary AccentTextFillColorSecondary',
    0.8: 'AccentFillColorTertiary AccentTextFillColorTertiary',
    0.14: 'SystemFillColorAttentionBackground',
    0: 'AccentControlElevationBorder',
  },
  onAccent: { 1: 'TextOnAccentFillColorPrimary TextOnAccentFillColorSecondary TextOnAccentFillColorSelectedText' },
  page: {
    1: 'SolidBackgroundFillColorBase FocusStrokeColorInner LayerFillColorDefault',
    0: 'SolidBackgroundFillColorTransparent',
  },
  card: {
    1: 'CardBackgroundFillColorDefault SolidBackgroundFillColorSecondary SolidBackgroundFillColorBaseAlt',
    0.5: 'CardBackgroundFillColorSecondary',
  },
  overlay: {
    1: `SolidBackgroundFillColorTertiary SolidBackgroundFillColorQuarternary LayerFillColorAlt
      AcrylicInAppFillColorDefault AcrylicBackgroundFillColorDefault`,
  },
  fill: { 1: 'ControlFillColorDefault ControlFillColorInputActive' },
  outline: { 1: 'ControlStrongStrokeColorDefault ControlStrongFillColorDefault' },
  stroke: { 1: 'ControlElevationBorder TextControlElevationBorder' },
  divider: {
    1: 'DividerStrokeColorDefault',
    0.5: 'ControlStrokeColorDefault CardStrokeColorDefault CardStrokeColorDefaultSolid SurfaceStrokeColorFlyout',
  },
  success: { 1: 'SystemFillColorSuccess', 0.14: 'SystemFillColorSuccessBackground' },
  caution: { 1: 'SystemFillColorCaution', 0.14: 'SystemFillColorCautionBackground' },
  error: { 1: 'SystemFillColorCritical', 0.14: 'SystemFillColorCriticalBackground' },
};

export function fluentBrushes(roles: PaintRoles): Tints {
  const tints: Record<string, Tint> = {};
  for (const [role, [color, strength]] of Object.entries(roles)) {
    for (const [opacity, names] of Object.entries(painted[role as Role])) {
      for (const name of names.split(/\s+/)) tints[`${name}Brush`] = [color, strength * Number(opacity)];
    }
  }
  return tints;
}

export function fluentColorAliases({ accent }: PaintRoles): ResourceDictionary {
  const dictionary = new ResourceDictionary();
  for (const key in accentColors) dictionary.set(key, new ResourceAlias(accent[0]));
  return dictionary;
}
