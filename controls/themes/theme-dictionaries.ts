import type { BuiltInResources } from '../../core/styling/system-resources.ts';
import acrylic from '../brushes/acrylic.xaml';
import accentButton from '../buttons/accent-button.xaml';
import pickerStyles from '../dates/picker-styles.xaml';
import systemBrushes from './system-brushes.ts';
import subtleButton from '../buttons/subtle-button.xaml';
import hyperlink from '../text/inlines/hyperlink.xaml';
import namedStyles from './named-styles.xaml';
import templateResources from './template-resources.ts';
import typeRamp from './type-ramp.xaml';

/** The built-in dictionaries that are no control's `defaultStyles`, for markup that is loaded at run time. */
export const themeDictionaries: readonly BuiltInResources[] = [
  systemBrushes,
  accentButton,
  acrylic,
  hyperlink,
  subtleButton,
  pickerStyles,
  typeRamp,
  namedStyles,
  templateResources,
];
