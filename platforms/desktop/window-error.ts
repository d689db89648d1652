export type WindowErrorCode = 'no-display' | 'missing-library' | 'display-lost' | 'unsupported' | 'bad-value';

/** Why a window could not open or stay open. The message is one line for the user; a stack adds nothing. */
export class WindowError extends Error {
  override readonly name = 'WindowError';
  readonly code: WindowErrorCode;

  constructor(code: WindowErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function noDisplay(): WindowError {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  const name = DISPLAY || WAYLAND_DISPLAY;
  const cause = name
    ? `the display "${name}" does not accept a connection`
    : 'there is no display (DISPLAY is not set)';
  return new WindowError('no-display', `Cannot open a window: ${cause}. Run in a desktop session or under xvfb-run.`);
}

export function displayLost(): WindowError {
  return new WindowError('display-lost', 'The window closed because the connection to the display was lost.');
}

function exitWithMessage(error: unknown): void {
  if (!(error instanceof WindowError) || process.listenerCount('uncaughtException') > 0) return;
  console.error(error.message);
  process.exit(1);
}

/** A `WindowError` that nothing catches ends the process as any error does, but with its one line and no stack. */
export function briefIfUncaught(error: unknown): unknown {
  if (error instanceof WindowError) {
    process.off('uncaughtExceptionMonitor', exitWithMessage).on('uncaughtExceptionMonitor', exitWithMessage);
  }
  return error;
}
