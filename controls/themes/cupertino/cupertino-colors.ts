import type { ColorTable, Tint, Tints } from '../design-system/palette.ts';

/** The system colours of iOS under Uno's keys. */
export const cupertinoColors: ColorTable = {
  CupertinoBlueColor: [0xff007aff, 0xff0a84ff],
  CupertinoGreenColor: [0xff34c759, 0xff30d158],
  CupertinoIndigoColor: [0xff5856d6, 0xff5e5ce6],
  CupertinoOrangeColor: [0xffff9500, 0xffff9f0a],
  CupertinoPinkColor: [0xffff2d55, 0xffff375f],
  CupertinoPurpleColor: [0xffaf52de, 0xffbf5af2],
  CupertinoRedColor: [0xffff3b30, 0xffff453a],
  CupertinoTealColor: [0xff5ac8fa, 0xff64d2ff],
  CupertinoYellowColor: [0xffffcc00, 0xffffd60a],
  CupertinoWhiteColor: [0xffffffff, 0xffffffff],
  CupertinoBlackColor: [0xff000000, 0xff000000],
  CupertinoPrimaryGrayColor: [0xff8e8e93, 0xff8e8e93],
  CupertinoSecondaryGrayColor: [0xffaeaeb2, 0xff636366],
  CupertinoTertiaryGrayColor: [0xffc7c7cc, 0xff48484a],
  CupertinoQuaternaryGrayColor: [0xffd1d1d6, 0xff3a3a3c],
  CupertinoQuinaryGrayColor: [0xffe5e5ea, 0xff2c2c2e],
  CupertinoSenaryGrayColor: [0xfff2f2f7, 0xff1c1c1e],
  LabelColor: [0xff000000, 0xffffffff],
  SecondaryLabelColor: [0x993c3c43, 0x99ebebf5],
  TertiaryLabelColor: [0x4c3c3c43, 0x4cebebf5],
  QuaternaryLabelColor: [0x2d3c3c43, 0x28ebebf5],
  PlaceholderTextColor: [0x4c3c3c43, 0x4cebebf5],
  SystemFillColor: [0x33787880, 0x5b787880],
  SecondarySystemFillColor: [0x28787880, 0x51787880],
  TertiarySystemFillColor: [0x1e767680, 0x3d767680],
  QuaternarySystemFillColor: [0x14747480, 0x2d767680],
  SystemBackgroundColor: [0xffffffff, 0xff000000],
  SecondarySystemBackgroundColor: [0xfff2f2f7, 0xff1c1c1e],
  TertiarySystemBackgroundColor: [0xffffffff, 0xff2c2c2e],
  SystemGroupedBackgroundColor: [0xfff2f2f7, 0xff000000],
  SecondarySystemGroupedBackgroundColor: [0xffffffff, 0xff1c1c1e],
  TertiarySystemGroupedBackgroundColor: [0xfff2f2f7, 0xff2c2c2e],
  SeparatorColor: [0x493c3c43, 0x99545458],
  OpaqueSeparatorColor: [0xffc6c6c8, 0xff38383a],
  LinkColor: [0xff007aff, 0xff0984ff],
  SelectedSegmentColor: [0xffffffff, 0xff636366],
  SelectedSegmentLabelColor: [0xff000000, 0xffffffff],
};

/** Every brush has the prefix, whether its colour has it or not: `LabelColor` gives `CupertinoLabelBrush`. */
export function cupertinoBrushes(): Tints {
  const tints: Record<string, Tint> = { CupertinoTintedFillBrush: ['CupertinoBlueColor', 0.15] };
  for (const key in cupertinoColors) tints[key.replace(/^(?:Cupertino)?(.*)Color$/, 'Cupertino$1Brush')] = [key, 1];
  return tints;
}
