import type { CursorShape } from '../../core/input/raw-input.ts';
import type { Pixels } from '../../renderer/bitmap.ts';
import { clamp, type Rect } from '../../renderer/geometry.ts';
import type { NativeWindow, NativeWindowListener } from './native-window.ts';
import { WindowError } from './window-error.ts';

export interface WindowRequest {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly minWidth: number;
  readonly minHeight: number;
  readonly forcedScale: number | undefined;
}

/** Safe to call at any time, also from inside a native callback. */
export interface BackendListener extends NativeWindowListener {
  /** Another program destroyed the window. */
  destroyed(): void;
}

/** The window that it returns gets only checked arguments, is closed once, and is not called after that. */
export type OpenBackendWindow = (
  request: WindowRequest,
  events: BackendListener,
) => NativeWindow | Promise<NativeWindow>;

const longestSide = 16384;

/** A window's side in whole pixels, within what every system accepts. */
export function sideInPixels(length: number, scale: number): number {
  return clamp(Math.round(length * scale), 1, longestSide);
}

function checkSize(what: string, width: number, height: number, least: number): void {
  if ([width, height].every((side) => side >= least && side <= longestSide)) return;
  const rule = `from ${least} to ${longestSide} each way`;
  throw new WindowError('bad-value', `A window's ${what} must be ${rule}, not ${width}x${height}.`);
}

/** Native code would read past the end of too short an array. */
function isDrawable({ width, height, data }: Pixels): boolean {
  const whole = [width, height].every((side) => Number.isInteger(side) && side >= 0);
  if (whole && data.length >= width * height * 4) return width > 0 && height > 0;
  throw new WindowError('bad-value', `${data.length} bytes are not an RGBA picture of ${width}x${height} pixels.`);
}

/** Keeps the promises of `NativeWindow` that are the same on every system, so that no back end has to. */
export class GuardedWindow implements NativeWindow {
  private backend!: NativeWindow;
  private closed = false;

  static async open(
    open: OpenBackendWindow,
    request: WindowRequest,
    listener: NativeWindowListener,
  ): Promise<NativeWindow> {
    const { minWidth, minHeight } = request;
    checkSize('size', request.width, request.height, 1);
    checkSize('minimum size', minWidth, minHeight, 0);
    const window = new GuardedWindow();
    const size = { width: Math.max(request.width, minWidth), height: Math.max(request.height, minHeight) };
    window.backend = await open({ ...request, ...size }, window.defer(listener));
    return window;
  }

  /** App code never runs on a native stack, where an exception would be swallowed and `close` would free what is in use. */
  private defer(listener: NativeWindowListener): BackendListener {
    const later = (call: () => void): void => void setImmediate(() => this.closed || call());
    const fail = (error: WindowError): void => {
      this.close();
      listener.failed(error);
    };
    return {
      input: (event) => later(() => listener.input(event)),
      resized: () => later(() => listener.resized()),
      exposed: () => later(() => listener.exposed()),
      closeRequested: () => later(() => listener.closeRequested()),
      failed: (error) => later(() => fail(error)),
      destroyed() {
        later(() => listener.closeRequested());
        later(() => fail(new WindowError('display-lost', 'Another program destroyed the window.')));
      },
    };
  }

  private get live(): NativeWindow | undefined {
    return this.closed ? undefined : this.backend;
  }

  get pixelWidth(): number {
    return this.backend.pixelWidth;
  }

  get pixelHeight(): number {
    return this.backend.pixelHeight;
  }

  get scale(): number {
    return this.backend.scale;
  }

  present(pixels: Pixels, x: number, y: number): void {
    if (isDrawable(pixels)) this.live?.present(pixels, x, y);
  }

  setTitle(title: string): void {
    this.live?.setTitle(title);
  }

  setCursor(shape: CursorShape): void {
    this.live?.setCursor(shape);
  }

  async readClipboard(): Promise<string> {
    return this.live?.readClipboard() ?? '';
  }

  writeClipboard(text: string): void {
    this.live?.writeClipboard(text);
  }

  setTextInput(caret: Rect | null): void {
    this.live?.setTextInput(caret);
  }

  resize(width: number, height: number): void {
    checkSize('size', width, height, 1);
    this.live?.resize(width, height);
  }

  setMinimumSize(width: number, height: number): void {
    checkSize('minimum size', width, height, 0);
    this.live?.setMinimumSize(width, height);
  }

  setFullScreen(fullScreen: boolean): void {
    this.live?.setFullScreen(fullScreen);
  }

  setIcon(pixels: Pixels): void {
    if (isDrawable(pixels)) this.live?.setIcon(pixels);
  }

  close(): void {
    const backend = this.live;
    this.closed = true;
    backend?.close();
  }
}
