export { openWindow, type WindowClosingEventArgs, type DesktopWindow, type WindowOptions } from './open-window.ts';
export { WindowError, type WindowErrorCode } from './window-error.ts';
export type { WindowBackend } from './native-window.ts';
