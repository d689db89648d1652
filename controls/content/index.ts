export { Border } from './border.ts';
export type { BackgroundSizing } from './chrome.ts';
export { ContentControl } from './content-control.ts';
export { ContentPresenter } from './content-presenter.ts';
export { Control } from './control.ts';
export { UserControl } from './user-control.ts';
export { ControlText } from './control-text.ts';
