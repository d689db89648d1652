import { createSurface, setSystemTheme, type ThemeName } from '../../controls/themes/themed-surface.ts';
import type { RawInput } from '../../core/input/raw-input.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { RenderTarget } from '../../renderer/backend.ts';
import type { Pixels } from '../../renderer/bitmap.ts';
import { createTarget } from '../headless/targets.ts';
import { elementOf, withOptions, type Root, type RootOptions } from '../root.ts';
import { DesktopHost, type DesktopHostOptions } from './desktop-host.ts';
import { createNativeWindow, type NativeWindow, type WindowBackend } from './native-window.ts';
import { systemTheme } from './system-theme.ts';
import { briefIfUncaught } from './window-error.ts';

type Dimensions = readonly [width: number, height: number];

export interface WindowOptions extends RootOptions, DesktopHostOptions {
  /** An element, or an imported `.xaml` file. */
  readonly root: Root;
  readonly title?: string;
  /** 800 × 600 by default. */
  readonly size?: Dimensions;
  readonly minimumSize?: Dimensions;
  readonly fullScreen?: boolean;
  /** Pixels, or the URI of an image among the app's assets. */
  readonly icon?: Pixels | string;
  /** `system`, the default, is the system's as the window opens. */
  readonly theme?: ThemeName | 'system';
  readonly windowBackend?: WindowBackend;
}

export interface WindowClosingEventArgs {
  /** Set it to keep the window open. To ask the user first, cancel and call `close` later. */
  cancel: boolean;
}

const frameInterval = 1000 / 60;

/** Opens a window and resolves after its first frame. Rejects with a `WindowError` when the system gives none. */
export function openWindow(root: Root | WindowOptions, more?: Omit<WindowOptions, 'root'>): Promise<DesktopWindow> {
  return DesktopWindow.open(withOptions(root, more));
}

/** A page in a window of the system. It keeps the process alive until it closes. */
export class DesktopWindow {
  readonly surface: Surface;
  /** The user wants to close the window. `close` does not raise it. */
  readonly closing = new TypedEvent<DesktopWindow, WindowClosingEventArgs>();
  /** Resolves when the window has closed. Rejects with a `WindowError` when the display is lost. */
  readonly closed: Promise<void>;
  readonly #host: DesktopHost;
  #native!: NativeWindow;
  #target: RenderTarget | null = null;
  #finish!: (error?: Error) => void;
  #title: string;
  #theme: ThemeName;
  #fullScreen = false;
  #timer: NodeJS.Timeout | undefined;
  #frameDue = 0;
  #presentAll = true;
  /** As in a browser, a key that the app used types nothing. */
  #usedKey = false;

  private constructor(options: WindowOptions, theme: ThemeName) {
    this.#title = options.title ?? 'Skaml';
    this.#theme = theme;
    this.#host = new DesktopHost(() => this.#requestFrame(), options);
    this.surface = createSurface(this.#host, this.#theme, options.application);
    this.closed = new Promise(
      (resolve, reject) => (this.#finish = (error) => (error ? reject(briefIfUncaught(error)) : resolve())),
    );
  }

  /** @internal */
  static async open(options: WindowOptions): Promise<DesktopWindow> {
    const { theme = 'system' } = options;
    const window = new DesktopWindow(options, theme === 'system' ? await systemTheme() : theme);
    try {
      await window.#show(options);
      return window;
    } catch (error) {
      window.close();
      throw briefIfUncaught(error);
    }
  }

  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    this.#native.setTitle((this.#title = title));
  }

  get theme(): ThemeName {
    return this.#theme;
  }

  set theme(theme: ThemeName) {
    setSystemTheme(this.surface, theme);
    this.#theme = theme;
  }

  /** What was last asked for. */
  get fullScreen(): boolean {
    return this.#fullScreen;
  }

  set fullScreen(fullScreen: boolean) {
    this.#native.setFullScreen((this.#fullScreen = fullScreen));
  }

  /** A request to the system. `surface.size` follows when it has been granted. */
  resize(width: number, height: number): void {
    this.#native.resize(width, height);
  }

  setMinimumSize(width: number, height: number): void {
    this.#native.setMinimumSize(width, height);
  }

  async setIcon(icon: Pixels | string): Promise<void> {
    this.#native.setIcon(await this.#pixelsOf(icon));
  }

  close(): void {
    this.#end();
  }

  async #show(options: WindowOptions): Promise<void> {
    const { surface } = this;
    const { size: [width, height] = [800, 600], minimumSize: [minWidth, minHeight] = [0, 0] } = options;
    const root = elementOf(options.root, options);
    const [target, icon] = await Promise.all([
      createTarget('napi', 0, 0),
      options.icon && this.#pixelsOf(options.icon),
      surface.fonts.ready(),
    ]);
    const request = { title: this.#title, width, height, minWidth, minHeight, backend: options.windowBackend };
    this.#native = this.#host.window = await createNativeWindow(request, {
      input: (input) => this.#dispatch(input),
      resized: () => this.#refresh(),
      exposed: () => this.#refresh(),
      closeRequested: () => {
        const args = { cancel: false };
        surface.guard(() => this.closing.raise(this, args));
        if (!args.cancel) this.close();
      },
      failed: (error) => this.#end(error),
    });
    this.#target = target;
    if (icon) this.#native.setIcon(icon);
    if (options.fullScreen) this.fullScreen = true;
    this.#followSize();
    surface.setContent(root);
    this.#draw();
  }

  async #pixelsOf(icon: Pixels | string): Promise<Pixels> {
    if (typeof icon !== 'string') return icon;
    try {
      return await this.#host.decodeImage(await this.#host.loadAsset(icon));
    } catch (cause) {
      throw new Error(`The icon ${icon} cannot be used: ${(cause as Error).message}`, { cause });
    }
  }

  #dispatch(input: RawInput): void {
    const swallowed = input.type === 'text' && this.#usedKey;
    const used = !swallowed && this.surface.dispatch(input);
    this.#usedKey = used && input.type === 'keydown';
  }

  #refresh(): void {
    this.#presentAll = true;
    this.#requestFrame();
  }

  #followSize(): void {
    const { pixelWidth, pixelHeight, scale } = this.#native;
    this.#target?.resize(pixelWidth, pixelHeight);
    this.surface.resize({ width: pixelWidth / scale, height: pixelHeight / scale }, scale);
  }

  /** A change after a pause is drawn at once, and a run of changes at most sixty times a second. */
  #requestFrame(): void {
    if (!this.#target) return;
    this.#timer ??= setTimeout(() => this.#draw(), Math.max(0, this.#frameDue - performance.now()));
  }

  #draw(): void {
    this.#followSize();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const target = this.#target;
    if (!target) return;
    // Counting from when the frame was due, not from when the timer fired, keeps the rate steady.
    this.#frameDue = Math.max(this.#frameDue, performance.now() - 2) + frameInterval;
    let damage = this.surface.renderFrame(target);
    if (this.#presentAll) damage = [{ x: 0, y: 0, width: target.width, height: target.height }];
    this.#presentAll = false;
    if (this.#target) for (const rect of damage) this.#native.present(target.readPixels(rect), rect.x, rect.y);
  }

  #end(error?: Error): void {
    const target = this.#target;
    this.#target = null;
    clearTimeout(this.#timer);
    this.surface.dispose();
    this.#host.window?.close();
    // A handler may close the window in the middle of a frame, which still draws on the target.
    queueMicrotask(() => target?.dispose());
    this.#finish(error);
  }
}
