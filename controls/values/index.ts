export {
  AutoSuggestBox,
  type AutoSuggestBoxQuerySubmittedEventArgs,
  type AutoSuggestBoxTextChangedEventArgs,
  type AutoSuggestionBoxTextChangeReason,
} from './auto-suggest-box.ts';
export type { ColorChangedEventArgs } from './color-control.ts';
export { ColorPicker } from './color-picker.ts';
export { ColorSpectrum, type ColorSpectrumComponents, type ColorSpectrumShape } from './color-spectrum.ts';
export { ComboBoxItem } from './combo-box-item.ts';
export { ComboBox, type ComboBoxTextSubmittedEventArgs, type ComboBoxSelectionChangedTrigger } from './combo-box.ts';
export { NumberBox, type NumberBoxSpinButtonPlacementMode, type NumberBoxValidationMode } from './number-box.ts';
export type { NumberFormatter } from './number-text.ts';
export { RatingControl } from './rating-control.ts';
export { RatingItemInfo } from './rating-item-info.ts';
export { RatingItemFontInfo, RatingItemImageInfo } from './rating-item-kinds.ts';
export { Slider, type SliderSnapsTo, type TickPlacement } from './slider.ts';
export { TickBar } from './tick-bar.ts';
