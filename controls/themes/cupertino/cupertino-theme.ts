import type { Init } from '../../../core/properties/init.ts';
import { ResourceDictionary } from '../../../core/styling/resource-dictionary.ts';
import { DesignSystem, type BundledFont } from '../design-system/design-system.ts';
import { setColors } from '../design-system/palette.ts';
import { cupertinoBrushes, cupertinoColors } from './cupertino-colors.ts';
import styles from './cupertino.xaml';

const inter: BundledFont = {
  family: 'Skaml Inter',
  faces: () => ({
    400: new URL('../../../renderer/text/fonts/Inter_400Regular.ttf', import.meta.url),
    500: new URL('../../../renderer/text/fonts/Inter_500Medium.ttf', import.meta.url),
    600: new URL('../../../renderer/text/fonts/Inter_600SemiBold.ttf', import.meta.url),
    700: new URL('../../../renderer/text/fonts/Inter_700Bold.ttf', import.meta.url),
  }),
};

/** The look of iOS. Merge it into the app's resources. */
export class CupertinoTheme extends DesignSystem {
  constructor(init?: Init<CupertinoTheme>) {
    super({
      colors: setColors(new ResourceDictionary(), cupertinoColors),
      brushes: cupertinoBrushes(),
      roles: {
        text: ['LabelColor', 1],
        accent: ['CupertinoBlueColor', 1],
        onAccent: ['CupertinoWhiteColor', 1],
        page: ['SystemBackgroundColor', 1],
        card: ['SecondarySystemBackgroundColor', 1],
        overlay: ['TertiarySystemBackgroundColor', 1],
        fill: ['TertiarySystemFillColor', 1],
        outline: ['CupertinoPrimaryGrayColor', 1],
        stroke: ['SeparatorColor', 0],
        divider: ['SeparatorColor', 1],
        success: ['CupertinoGreenColor', 1],
        caution: ['CupertinoOrangeColor', 1],
        error: ['CupertinoRedColor', 1],
      },
      contrast: [
        [/Background|Fill/, 'Window'],
        [/White|SegmentLabel/, 'HighlightText'],
        [/Link/, 'Hotlight'],
        [/^Cupertino(?!.*Gray|Black)|Segment/, 'Highlight'],
      ],
      font: inter,
      styles,
      keyedOnly: `CupertinoAppBarButtonStyle CupertinoCalendarDatePickerStyle CupertinoCalendarViewStyle
        CupertinoComboBoxStyle CupertinoComboBoxItemStyle CupertinoCommandBarStyle CupertinoDatePickerStyle
        CupertinoFlyoutPresenterStyle CupertinoHyperlinkButtonStyle CupertinoListViewStyle CupertinoNumberBoxStyle
        CupertinoPasswordBoxStyle CupertinoProgressBarStyle CupertinoRadioButtonStyle CupertinoSliderStyle
        CupertinoTextBoxStyle`,
    });
    this.initialize(init);
  }
}

/** Uno's name for Cupertino with the Toolkit's controls, which `CupertinoTheme` styles too. */
export class CupertinoToolkitTheme extends CupertinoTheme {}
