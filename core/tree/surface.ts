import type { RenderTarget } from '../../renderer/backend.ts';
import { transparent, type Color } from '../../renderer/color.ts';
import { Compositor } from '../../renderer/compositor.ts';
import { zeroThickness, type Rect, type Size, type Thickness } from '../../renderer/geometry.ts';
import { FontCollection } from '../../renderer/text/font-collection.ts';
import { FocusVisual } from '../input/focus-visual.ts';
import { InputRouter } from '../input/input-router.ts';
import type { RawInput } from '../input/raw-input.ts';
import type { TextField } from '../input/text-field.ts';
import { WindowFocus } from '../input/window-focus.ts';
import { Flag } from '../layout/layout-node.ts';
import { LayoutPass } from '../layout/layout-pass.ts';
import { diagnostic, formatDiagnostic, type Diagnostic } from '../markup/diagnostic.ts';
import { connect, disconnect } from '../properties/context.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { TypedEvent } from '../properties/event.ts';
import type { SolidColorBrush } from '../styling/brush.ts';
import { refreshResources } from '../styling/resource-lookup.ts';
import { takeDefaultText } from '../styling/style-application.ts';
import type { Theme } from '../styling/theme.ts';
import { Application, type UnhandledExceptionEventArgs } from './application.ts';
import type { FrameworkElement } from './framework-element.ts';
import type { Host } from './host.ts';
import { paint } from './paint-pass.ts';
import { lendFonts } from './spare-fonts.ts';
import { descendants } from './traversal.ts';
import type { UIElement } from './ui-element.ts';
import { WindowRoot } from './window-root.ts';

/** How far system bars and the soft keyboard reach into the window. */
export interface Insets extends Thickness {
  readonly softInput: number;
}

/** `elements` are in the tree now. The rest count work, and only grow. */
export interface Stats {
  elements: number;
  measured: number;
  arranged: number;
  recorded: number;
  damagedPixels: number;
  frames: number;
}

/** The default is `properties`. `children` also counts those shown or hidden. A new `place` may come with a new size. */
export type TreeChange = 'properties' | 'children' | 'place' | 'size';

/** Runs at the start of each frame until it is removed. */
export interface Ticker {
  tick(now: number): void;
}

/** One window's tree, input and frames. A host gives it a size and input, and calls `renderFrame` when asked. */
export class Surface {
  /** @internal */
  readonly host: Host;
  readonly application: Application | null;
  /** @internal */
  readonly fonts: FontCollection;
  /** @internal */
  readonly root = new WindowRoot();
  /** @internal */
  readonly input = new InputRouter(this);
  /** @internal */
  readonly focus = new WindowFocus(this);
  readonly stats: Stats = { elements: 0, measured: 0, arranged: 0, recorded: 0, damagedPixels: 0, frames: 0 };
  /** The size, the scale or the insets have changed. */
  readonly changed = new TypedEvent<Surface>();
  readonly frameRendered = new TypedEvent<Surface, readonly Rect[]>();
  readonly unhandledException = new TypedEvent<Surface, UnhandledExceptionEventArgs>();
  /** @internal Loads of fonts and images. A test waits for them before it calls a frame settled. */
  readonly loads = new Set<Promise<unknown>>();
  /** @internal The editable texts in the tree, for a host that has text fields of its own. */
  readonly textFields = new Map<UIElement, TextField>();

  /** @internal The faults so far, as lines. */
  readonly reported = new Set<string>();

  size: Size = { width: 0, height: 0 };
  /** Device pixels per unit. */
  scale = 1;
  insets: Insets = { ...zeroThickness, softInput: 0 };
  /** Null takes the theme's page background. */
  background: Color | null = null;
  /** The user has asked the system for less motion. */
  reducedMotion = false;
  /** @internal Tests and screenshots turn it off, to see each control as it ends up. */
  decorativeMotion = true;
  content: UIElement | null = null;
  /** @internal Told of each element that changes. */
  observer: ((element: UIElement, change?: TreeChange) => void) | null = null;

  readonly #compositor = new Compositor(this.root.visual);
  readonly #focusVisual = new FocusVisual(this);
  readonly #layout = new LayoutPass();
  /** @internal The elements whose `layoutUpdated` someone listens to. */
  readonly layoutWatchers = this.#layout.watchers;
  readonly #tickers = new Set<Ticker>();
  readonly #timers = new Set<() => void>();
  readonly #stopWatching: (() => void) | undefined;
  #textScale = 1;
  #systemTheme: Theme = 'Light';
  #highContrast = false;
  #paintQueue: UIElement[] = [];
  /** The host draws the first frame unasked, once `fonts` is ready. */
  #frameRequested = true;
  #dirty = true;
  #disposed = false;

  constructor(host: Host, application = Application.current) {
    this.host = host;
    this.application = application;
    this.fonts = new FontCollection({
      ...host.fonts,
      load: (url) => host.loadAsset(url),
      onArrival: () => this.#invalidateAll((element) => element.invalidateText()),
      onProblem: (code, message) => this.report(diagnostic(code, message, null)),
    });
    this.root.language = host.region.locale;
    if (application) this.root.resources = application.resources;
    this.#stopWatching = application?.watchProperty(Application.requestedThemeProperty, () => this.#applyTheme());
    this.#applyTheme();
    takeDefaultText(this.root);
    connect(this.root, this);
  }

  /** The user's text size, where 1 is the normal one. */
  get textScale(): number {
    return this.#textScale;
  }

  set textScale(scale: number) {
    if (!(scale > 0 && scale <= 10))
      throw new RangeError(`The text scale must be above 0 and at most 10, not ${scale}.`);
    if (this.#textScale !== (this.#textScale = scale)) this.#invalidateAll((element) => element.invalidateText());
  }

  /** Whether the built-in transitions play. When they do not, controls jump to their end state. */
  get playsTransitions(): boolean {
    return this.decorativeMotion && !this.reducedMotion;
  }

  /** @internal Whether anything has changed since the last frame, apart from the time. */
  get isDirty(): boolean {
    return this.#dirty;
  }

  /**
   * It has asked for a frame, and asks for no other until it gets that, also if the reason has gone meanwhile.
   * @internal
   */
  get awaitsFrame(): boolean {
    return this.#frameRequested;
  }

  /** @internal */
  get isAnimating(): boolean {
    return this.#tickers.size > 0;
  }

  /** Resources come from the `HighContrast` theme dictionaries. A host sets it from the system's setting. */
  get highContrast(): boolean {
    return this.#highContrast;
  }

  set highContrast(on: boolean) {
    if (on === this.#highContrast) return;
    this.#highContrast = on;
    // An overlay inherits from its owner, whose children it is not among.
    for (const top of [this.root, ...this.root.visualChildren.filter((child) => child.parent !== this.root)]) {
      refreshResources(top);
    }
    this.#invalidateAll((element) => element.invalidateDrawing());
  }

  setContent(content: UIElement | null): void {
    this.root.spliceVisualChildren(0, this.content ? 1 : 0, content ? [content] : []);
    this.content = content;
  }

  /**
   * Shows an element above everything, with the whole window to place itself in. It inherits from `owner`.
   * @internal
   */
  addOverlay(overlay: UIElement, owner: DependencyObject = this.root): void {
    this.root.spliceVisualChildren(this.root.visualChildren.length, 0, [overlay], owner);
  }

  /** @internal */
  removeOverlay(overlay: UIElement): void {
    this.root.removeVisualChild(overlay);
  }

  /** @internal The size is in units; a host passes its pixels divided by `scale`. */
  resize(size: Size, scale = this.scale): void {
    if (size.width === this.size.width && size.height === this.size.height && scale === this.scale) return;
    const rescaled = scale !== this.scale;
    this.size = size;
    this.scale = scale;
    if (rescaled) {
      this.#invalidateAll((element) => {
        element.layoutNode.flags |= Flag.box;
        element.invalidateMeasure();
        element.invalidateDrawing();
      });
    }
    this.root.invalidateMeasure();
    this.guard(() => this.changed.raise(this, undefined));
  }

  /** @internal */
  setInsets(insets: Partial<Insets>): void {
    this.insets = { ...zeroThickness, softInput: 0, ...insets };
    this.guard(() => this.changed.raise(this, undefined));
  }

  /** @internal The theme of an app that asks for none. */
  setSystemTheme(theme: Theme): void {
    this.#systemTheme = theme;
    this.#applyTheme();
  }

  /** @internal Returns whether the app used the input. */
  dispatch(input: RawInput): boolean {
    if (this.stats.frames === 0) return false;
    // Input aims at the tree as it is, also where the frame that shows it is still to come.
    if (this.#dirty) this.#updateScene();
    return this.guard(() => this.input.route(input)) ?? false;
  }

  requestFrame(): void {
    this.#dirty = true;
    if (this.#frameRequested || this.#disposed) return;
    this.#frameRequested = true;
    this.host.requestFrame();
  }

  /** @internal Animates, lays out, records and composites. Returns the device pixels of `target` that changed. */
  renderFrame(target: RenderTarget): readonly Rect[] {
    this.#frameRequested = true;
    const now = this.host.clock.now();
    for (const ticker of this.#tickers) this.guard(() => ticker.tick(now));
    this.guard(() => {
      if (!this.#updateScene()) return;
      this.input.pointers.refreshHover();
      this.#updateScene();
    });
    this.guard(() => this.#focusVisual.update());
    this.#frameRequested = this.#dirty = false;
    const background = this.background ?? this.root.findResource<SolidColorBrush>(pageBackground)?.color;
    const damage = this.#compositor.render(target, this.scale, background ?? transparent);
    if (this.stats.frames++ === 0) lendFonts(this.fonts);
    for (const rect of damage) this.stats.damagedPixels += rect.width * rect.height;
    if (this.isAnimating) this.requestFrame();
    this.#dirty = false;
    this.guard(() => this.frameRendered.raise(this, damage));
    return damage;
  }

  /** @internal For a host whose target has lost its pixels or has been replaced. */
  repaintAll(): void {
    this.#compositor.invalidateAll();
    this.requestFrame();
  }

  updateLayout(): void {
    this.#layout.run(
      this.root,
      () => this.size,
      (action) => this.guard(action),
    );
  }

  /** @internal Calls `listener` each time that layout has settled. Returns a function that stops it. */
  onLayoutUpdated(listener: () => void): () => void {
    this.#layout.listeners.add(listener);
    return () => void this.#layout.listeners.delete(listener);
  }

  /** Keeps frames coming until the returned function is called. */
  addTicker(ticker: Ticker): () => void {
    this.#tickers.add(ticker);
    this.requestFrame();
    return () => void this.#tickers.delete(ticker);
  }

  /** On the window's clock, and never after it has closed. Returns a function that cancels the call. */
  setTimeout(callback: () => unknown, milliseconds: number): () => void {
    const cancel = (): void => {
      this.#timers.delete(cancel);
      cancelTimer();
    };
    const cancelTimer = this.host.clock.setTimeout(() => {
      this.#timers.delete(cancel);
      this.guard(callback);
    }, milliseconds);
    this.#timers.add(cancel);
    return cancel;
  }

  /** @internal Counts a promise among `loads` until it settles. */
  track<T>(load: Promise<T>): Promise<T> {
    const done = (): void => void this.loads.delete(load);
    this.loads.add(load);
    load.then(done, done);
    return load;
  }

  /** @internal Runs app code. Its exception, or the rejection of its promise, goes to `unhandledException`. */
  guard<T>(action: () => T): T | undefined {
    try {
      const result = action();
      if (result instanceof Promise) result.catch((error) => this.reportError(error));
      return result;
    } catch (error) {
      this.reportError(error);
      return undefined;
    }
  }

  /** @internal */
  reportError(exception: unknown): void {
    const args = { exception, handled: false };
    try {
      this.unhandledException.raise(this, args);
      this.application?.raiseEvent(Application.unhandledExceptionEvent, args);
    } catch (second) {
      this.host.fail(second);
    }
    if (!args.handled) this.host.fail(exception);
  }

  /** @internal Each fault is reported once, however many rows or frames meet it. */
  report(fault: Diagnostic): void {
    const key = formatDiagnostic(fault);
    if (this.reported.has(key) || this.reported.size >= 10_000) return;
    this.reported.add(key);
    this.host.report(fault);
  }

  /** @internal */
  queuePaint(element: UIElement): void {
    this.#paintQueue.push(element);
    this.requestFrame();
  }

  /** @internal */
  queueLoaded(element: FrameworkElement): void {
    this.#layout.loading.push(element);
  }

  /** @internal */
  queueSizeChange(element: UIElement, before: Size): void {
    if (!this.#layout.resized.has(element)) this.#layout.resized.set(element, before);
  }

  /** @internal */
  dispose(): void {
    this.#disposed = true;
    this.root.spliceVisualChildren(0, this.root.visualChildren.length, []);
    this.content = null;
    disconnect(this.root);
    this.#stopWatching?.();
    for (const cancel of this.#timers) cancel();
    this.#tickers.clear();
    this.#paintQueue = [];
    this.fonts.dispose();
  }

  /** Returns whether any visual may have changed. */
  #updateScene(): boolean {
    this.guard(() => this.updateLayout());
    const queue = this.#paintQueue;
    // Drawing may queue more, which this loop then reaches.
    for (const element of queue) if (element.surface === this && element.layoutNode.flags & Flag.queued) paint(element);
    this.#paintQueue = [];
    return queue.length > 0;
  }

  #applyTheme(): void {
    const asked = this.application?.requestedTheme ?? 'Default';
    this.root.requestedTheme = asked === 'Default' ? this.#systemTheme : asked;
    this.requestFrame();
  }

  #invalidateAll(invalidate: (element: UIElement) => void): void {
    for (const element of descendants(this.root)) invalidate(element);
  }
}

const pageBackground = 'ApplicationPageBackgroundThemeBrush';
