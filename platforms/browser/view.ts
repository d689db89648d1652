import { createSurface, setSystemTheme, type ThemeName } from '../../controls/themes/themed-surface.ts';
import { limits } from '../../core/markup/diagnostic.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import type { Color } from '../../renderer/color.ts';
import type { RootOptions } from '../root.ts';
import { AriaMirror } from './aria-mirror.ts';
import { BrowserHost, type BrowserHostOptions } from './browser-host.ts';
import type { OpenScreen } from './canvaskit-screens.ts';
import { attachDrop } from './dom-drop.ts';
import { attachKeys, attachPointers } from './dom-input.ts';
import { attachForcedColors } from './forced-colors.ts';
import { attachSplash } from './page-splash.ts';
import { canvas2dScreen, type RendererName, type Screen } from './screen.ts';
import { notice, Stage, type SizeTo } from './stage.ts';
import { userTextScale, watchInsets, watchMedia, watchMetrics, type Metrics } from './surroundings.ts';
import { TextInputs } from './text-inputs.ts';

export interface ViewOptions extends RootOptions, BrowserHostOptions {
  /** The default follows the system. */
  readonly theme?: ThemeName | 'system';
  /** By default `host`, or `content-height` in a host that has a width and no height. */
  readonly sizeTo?: SizeTo;
  /** `auto`, the default, is `webgl` on a real GPU and `raster` otherwise. `canvas2d` never loads CanvasKit. */
  readonly renderer?: RendererName | 'auto';
  /** Draws nothing until CanvasKit has loaded, instead of starting on the browser's 2D canvas. */
  readonly waitForCanvasKit?: boolean;
  /** Where `canvaskit.wasm` is, if not beside the bundle. */
  readonly canvasKitUrl?: string;
  /** The default is the theme's page background. One that is not opaque lets the HTML behind show. */
  readonly background?: Color;
}

/** What a part of the browser host works with. It lets go of everything when `signal` aborts. */
export interface ViewParts {
  readonly stage: Stage;
  readonly surface: Surface;
  readonly host: BrowserHost;
  readonly signal: AbortSignal;
}

/** Everything that joins a surface to the DOM, besides its pixels. Each is called once, before the first frame. */
export const attachments: ((parts: ViewParts) => void)[] = [
  attachPointers,
  attachKeys,
  attachDrop,
  attachForcedColors,
  attachSplash,
  (parts: ViewParts): unknown => new TextInputs(parts, new AriaMirror(parts)),
];

/** How long the first frame waits for further font weights, so that text does not jump. */
const fontPatience = 300;
/** A GPU that keeps losing its context is left for the 2D canvas. */
const mostLosses = 3;

const mounted = new WeakMap<HTMLElement, View>();

function checkChoice(option: string, value: string | undefined, choices: string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new TypeError(`The option ${option} must be one of ${choices.join(', ')}, not "${value}".`);
}

/** A page that is mounted in the document. */
export class View {
  readonly surface: Surface;
  readonly canvas: HTMLCanvasElement;
  /** Resolves after the first frame, or on unmounting. Rejects when HarfBuzz or the default font cannot be loaded. */
  readonly ready: Promise<void>;
  /** Resolves when the renderer that will stay has drawn: CanvasKit, or the 2D canvas if that did not load. */
  readonly rendererReady: Promise<void>;
  readonly #life = new AbortController();
  readonly #stage: Stage;
  readonly #dark = matchMedia('(prefers-color-scheme: dark)');
  #theme: ThemeName | 'system' = 'system';
  #sizeTo: SizeTo | undefined;
  #metrics: Metrics | null = null;
  #screen: Screen | null = null;
  #openCanvasKit: OpenScreen | null = null;
  #losses = 0;
  #frame = 0;

  constructor(target: HTMLElement, root: UIElement, options: ViewOptions) {
    const { theme = 'system', renderer = 'auto', sizeTo } = options;
    checkChoice('theme', theme, ['system', 'light', 'dark']);
    checkChoice('renderer', renderer, ['auto', 'canvas2d', 'raster', 'webgl']);
    checkChoice('sizeTo', sizeTo, ['host', 'content-height', 'content']);
    mounted.get(target)?.unmount();
    const { signal } = this.#life;
    const stage = (this.#stage = new Stage(target, signal));
    this.canvas = stage.canvas;
    const host = new BrowserHost(stage, () => this.#requestFrame(), options, signal);
    const surface = (this.surface = createSurface(host, 'light', options.application));
    mounted.set(target, this);
    signal.addEventListener('abort', () => mounted.delete(target));
    this.theme = theme;
    surface.background = options.background ?? null;
    if (sizeTo) this.#setSizeTo(sizeTo);
    this.#dark.addEventListener('change', () => (this.theme = this.#theme), { signal });
    watchMedia('(forced-colors: active)', signal, (forced) => (surface.highContrast = forced));
    watchMedia('(prefers-reduced-motion: reduce)', signal, (reduce) => (surface.reducedMotion = reduce));
    surface.textScale = userTextScale();
    watchMetrics(stage, signal, (metrics) => this.#resize(metrics));
    watchInsets(stage, signal, (insets) => surface.setInsets(insets));
    stage.canvas.addEventListener('contextrestored', () => this.#screen && this.#openScreen(), { signal });
    for (const attach of attachments) attach({ stage, surface, host, signal });

    const load = (): Promise<void> | null =>
      renderer === 'canvas2d' || signal.aborted ? null : this.#loadCanvasKit(renderer, options.canvasKitUrl);
    this.ready = this.#start(root, options.waitForCanvasKit ? load() : null);
    this.rendererReady = this.ready.then(
      async () => void (options.waitForCanvasKit || (await load())),
      () => {},
    );
  }

  /** Null before the first frame and after unmounting. */
  get renderer(): RendererName | null {
    return this.#screen?.name ?? null;
  }

  get theme(): ThemeName | 'system' {
    return this.#theme;
  }

  set theme(theme: ThemeName | 'system') {
    setSystemTheme(this.surface, theme !== 'system' ? theme : this.#dark.matches ? 'dark' : 'light');
    this.#theme = theme;
  }

  /** Takes the view out of the document and frees all that it holds. Its root can be mounted again. */
  unmount(): void {
    if (this.#life.signal.aborted) return;
    cancelAnimationFrame(this.#frame);
    this.#screen?.dispose();
    this.#screen = null;
    this.surface.dispose();
    this.#life.abort();
  }

  async #start(root: UIElement, canvasKit: Promise<void> | null): Promise<void> {
    const { surface } = this;
    const { signal } = this.#life;
    try {
      // Two frames on, the size observer has reported, unless the host is hidden.
      await Promise.all([surface.fonts.ready(), canvasKit, nextFrame().then(nextFrame)]);
    } catch (error) {
      if (signal.aborted) return;
      this.#stage.overlay.append(notice(error as Error));
      reportError(error);
      throw error;
    }
    if (signal.aborted) return;
    if (!this.#sizeTo && this.#stage.canvas.checkVisibility?.())
      console.warn('Skaml draws nothing while its host is 0 wide. Give the host a width, or use sizeTo: "content".');
    surface.setContent(root);
    surface.guard(() => surface.updateLayout());
    const { pending } = surface.fonts;
    if (pending) await Promise.race([pending, new Promise((resolve) => setTimeout(resolve, fontPatience))]);
    if (signal.aborted) return;
    this.#openScreen();
    while (this.#fitContent() && !signal.aborted) await nextFrame().then(nextFrame);
  }

  async #loadCanvasKit(renderer: 'auto' | 'raster' | 'webgl', url: string | undefined): Promise<void> {
    try {
      this.#openCanvasKit = await (await import('./canvaskit-screens.ts')).loadScreens(renderer, url);
    } catch (error) {
      console.warn(
        `CanvasKit did not load, so Skaml goes on with the browser's 2D canvas. ${(error as Error).message}`,
      );
      return;
    }
    if (this.#screen) this.#openScreen();
  }

  /** The new screen draws in the same task, so the browser never shows the canvas between the two. */
  #openScreen(): void {
    this.#screen?.dispose();
    const onLost = (): void => {
      this.#losses++;
      this.#openScreen();
    };
    const open = (this.#losses < mostLosses && this.#openCanvasKit) || canvas2dScreen;
    this.#screen = open(this.canvas, onLost);
    this.#draw();
  }

  #setSizeTo(sizeTo: SizeTo): void {
    this.#sizeTo = sizeTo;
    this.surface.root.setUnbounded(sizeTo === 'content', sizeTo !== 'host');
  }

  #resize(metrics: Metrics): void {
    const { scale } = metrics;
    const pixelWidth = Math.min(metrics.pixelWidth, limits.windowPixels);
    const pixelHeight = Math.min(metrics.pixelHeight, limits.windowPixels);
    if (!this.#sizeTo && pixelWidth > 0) this.#setSizeTo(pixelHeight > 0 ? 'host' : 'content-height');
    this.#metrics = { pixelWidth, pixelHeight, scale };
    this.surface.resize({ width: pixelWidth / scale, height: pixelHeight / scale }, scale);
    // Drawing now, before the browser paints, keeps the old picture from showing stretched.
    this.#draw();
    // A size observer must not resize what it observes.
    if (this.#sizeTo !== 'host') this.#requestFrame();
  }

  /** Returns whether the view's box had to change. */
  #fitContent(): boolean {
    const { content, scale } = this.surface;
    if (!content || !this.#sizeTo || this.#sizeTo === 'host') return false;
    const fit = (length: number): number => Math.min(length, limits.windowPixels / scale);
    const { width, height } = content.desiredSize;
    return this.#stage.setSize({ width: this.#sizeTo === 'content' ? fit(width) : undefined, height: fit(height) });
  }

  #requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.surface.awaitsFrame) this.#draw();
      if (this.#screen) this.#fitContent();
    });
  }

  #draw(): void {
    const screen = this.#screen;
    if (!screen) return;
    screen.target.resize(this.#metrics?.pixelWidth ?? 0, this.#metrics?.pixelHeight ?? 0);
    const damage = this.surface.renderFrame(screen.target);
    if (screen === this.#screen) screen.present(damage);
  }
}

function nextFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}
