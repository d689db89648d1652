import type { Color } from '../../../renderer/color.ts';
import { color } from '../../../core/properties/color-type.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property } from '../../../core/properties/property.ts';
import { LazyResource, ResourceDictionary } from '../../../core/styling/resource-dictionary.ts';
import { DesignSystem, type BundledFont } from '../design-system/design-system.ts';
import { setColors } from '../design-system/palette.ts';
import { materialBrushes, materialColors, opacities } from './material-colors.ts';
import styles from './material.xaml';

const roboto: BundledFont = {
  family: 'Skaml Roboto',
  faces: () => ({
    300: new URL('../../../renderer/text/fonts/Roboto_300Light.ttf', import.meta.url),
    400: new URL('../../../renderer/text/fonts/Roboto_400Regular.ttf', import.meta.url),
    500: new URL('../../../renderer/text/fonts/Roboto_500Medium.ttf', import.meta.url),
    // Material's emphasis is Medium, so that is what the SemiBold of Fluent's templates and text styles gets.
    600: new URL('../../../renderer/text/fonts/Roboto_500Medium.ttf', import.meta.url),
    700: new URL('../../../renderer/text/fonts/Roboto_700Bold.ttf', import.meta.url),
  }),
};

const styleKey = /Style$|^(Display|Headline|Title|Label|Body|Caption)(Large|Medium|Small|ExtraSmall)$/;

/** Material 3. Merge it into the app's resources. */
export class MaterialTheme extends DesignSystem {
  static readonly seedColorProperty = property(this, 'seedColor', color, {
    changed: (theme, seed) => void setColors(theme.#colors, materialColors(seed)),
  });

  /** Gives the whole palette, light and dark. Colours of the override dictionary still win. */
  declare seedColor: Color;

  readonly #colors: ResourceDictionary;

  constructor(init?: Init<MaterialTheme>) {
    const colors = setColors(new ResourceDictionary(), materialColors());
    super({
      colors,
      brushes: materialBrushes(),
      roles: {
        text: ['OnSurfaceColor', 1],
        accent: ['PrimaryColor', 1],
        onAccent: ['OnPrimaryColor', 1],
        page: ['BackgroundColor', 1],
        card: ['SurfaceColor', 1],
        overlay: ['SurfaceContainerColor', 1],
        fill: ['SurfaceColor', 0],
        outline: ['OutlineColor', 1],
        stroke: ['OutlineColor', 1],
        divider: ['OutlineVariantColor', 1],
        success: ['SuccessColor', 1],
        caution: ['CautionColor', 1],
        error: ['ErrorColor', 1],
      },
      contrast: [
        [/^On(Primary|Secondary|Tertiary|Error)/, 'HighlightText'],
        [/^(Primary|Secondary|Tertiary|Error|SurfaceTint)/, 'Highlight'],
        [/^(Background|Surface(?!Inverse)|OnSurfaceInverse)/, 'Window'],
      ],
      font: roboto,
      styles,
      keyedOnly: `CommandBarStyle FlyoutPresenterStyle ListViewStyle MenuFlyoutSeparatorStyle NavigationViewStyle
        PipsPagerStyle ProgressBarStyle ProgressRingStyle RatingControlStyle SliderStyle`,
    });
    this.#colors = colors;
    for (const [state, opacity] of Object.entries(opacities)) colors.set(`${state}Opacity`, opacity);
    const prefixed = new ResourceDictionary();
    for (const key of this.allKeys()) {
      if (typeof key === 'string' && styleKey.test(key))
        prefixed.set(`Material${key}`, new LazyResource(() => this.get(key)));
    }
    this.mergedDictionaries.insert(0, prefixed);
    this.initialize(init);
  }
}

/** Uno's name for Material with the Toolkit's controls, which `MaterialTheme` styles too. */
export class MaterialToolkitTheme extends MaterialTheme {}
