import { setImmediate } from 'node:timers/promises';
import type { RenderTarget } from '../../renderer/backend.ts';
import type { Pixels } from '../../renderer/bitmap.ts';
import { isEmptyRect, type Point, type Rect } from '../../renderer/geometry.ts';
import type { AutomationRole } from '../../core/automation/automation-peer.ts';
import { automationTree, printAutomationTree } from '../../core/automation/automation-tree.ts';
import {
  type CursorShape,
  noModifiers,
  type KeyModifiers,
  type PointerInput,
  type RawInput,
} from '../../core/input/raw-input.ts';
import { keyOfCharacter } from '../../core/input/virtual-key.ts';
import { diagnostic, limits, XamlError, type Diagnostic } from '../../core/markup/diagnostic.ts';
import { findName } from '../../core/markup/name-scope.ts';
import { suggestion } from '../../core/properties/names.ts';
import { boundsInWindow, visibleBounds } from '../../core/tree/coordinates.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Insets, Stats, Surface } from '../../core/tree/surface.ts';
import { descendants } from '../../core/tree/traversal.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { setSystemTheme, type ThemeName } from '../../controls/themes/themed-surface.ts';
import type { HeadlessHost } from './headless-host.ts';
import { parseChord, type KeyChord } from './key-chord.ts';
import { findAllByRole, findByRole, type RoleQuery } from './role-query.ts';
import { createTarget, type BackendName } from './targets.ts';

/** An `x:Name` or an element. */
export type Target = string | UIElement;
export type PointerOptions = Partial<Pick<PointerInput, 'button' | 'device' | 'pointerId' | 'deltaX' | 'deltaY'>> & {
  readonly modifiers?: Partial<KeyModifiers>;
};

/** What the app has asked of a system that is not there. */
export interface TestHost {
  /** Its text. Set it for the app to paste. */
  clipboard: string;
  readonly cursor: CursorShape;
  readonly openedUris: readonly string[];
}

const frameInterval = 1000 / 60;

/** A running app without a screen. Each action settles before it resolves, and rejects if the app threw. */
export class TestApp {
  readonly surface: Surface;
  readonly host: TestHost;
  /** The elements in the tree, and the work done since the action before the last one ended. */
  stats: Stats;
  readonly #host: HeadlessHost;
  readonly #target: RenderTarget;
  #counted: Stats;
  #disposed = false;

  constructor(surface: Surface, host: HeadlessHost, target: RenderTarget) {
    this.surface = surface;
    this.host = this.#host = host;
    this.#target = target;
    this.stats = this.#counted = { ...surface.stats };
  }

  get root(): FrameworkElement {
    return this.surface.content as FrameworkElement;
  }

  get diagnostics(): Diagnostic[] {
    return this.#host.diagnostics;
  }

  get focused(): UIElement | null {
    return this.surface.focus.element;
  }

  /** By `x:Name`: in the page's own markup first, and then anywhere in the tree. */
  find<T = FrameworkElement>(name: string): T {
    const named = [...descendants(this.surface.root)] as FrameworkElement[];
    const found = (this.root && findName(this.root, name)) ?? named.find((element) => element.name === name);
    if (found) return found as T;
    const known = [...(this.root?.extras?.ownNames?.names?.keys() ?? []), ...named.map((element) => element.name)];
    throw new Error(`Nothing is named "${name}".${suggestion(name, known.filter(Boolean))}`);
  }

  /** The one element that assistive technology knows by this role, name and state. */
  getByRole<T = FrameworkElement>(role: AutomationRole, query: RoleQuery = {}): T {
    return findByRole(this.surface, role, query).element as T;
  }

  /** In reading order. */
  getAllByRole<T = FrameworkElement>(role: AutomationRole, query: RoleQuery = {}): T[] {
    return findAllByRole(this.surface, role, query).map((node) => node.element as T);
  }

  /** What a screen reader is told, one node a line. */
  automationTree(): string {
    return printAutomationTree(automationTree(this.surface));
  }

  /** In window coordinates. */
  bounds(target: Target): Rect {
    return boundsInWindow(this.#element(target));
  }

  /** The text of each text element that is on screen, in tree order. */
  texts(): string[] {
    const shown = [...descendants(this.surface.root)].filter((element) => element.shownText !== '');
    return shown
      .filter((element) => !isEmptyRect(visibleBounds(element)) && !isFaded(element))
      .map((element) => element.shownText);
  }

  pixels(): Pixels {
    return this.#target.readPixels();
  }

  /** @internal The window as a back end draws it afresh, whichever the app was launched with. */
  async pixelsOn(backend: BackendName): Promise<Pixels> {
    await this.#runFrames();
    const { surface } = this;
    const target = await createTarget(backend, this.#target.width, this.#target.height);
    const counted = { ...surface.stats };
    try {
      for (const each of [target, this.#target]) {
        surface.repaintAll();
        surface.renderFrame(each);
      }
      return target.readPixels();
    } finally {
      Object.assign(surface.stats, counted);
      target.dispose();
    }
  }

  /** Presses and releases in the middle of what shows of the target, or at a point. */
  async click(target: Target | Point, options: PointerOptions = {}): Promise<void> {
    const at = this.#pointOf(target);
    const steps = options.device === 'Touch' ? (['down', 'up'] as const) : (['move', 'down', 'up'] as const);
    await this.#act(steps.map((type) => pointerInput(type, at, options)));
  }

  hover(target: Target | Point): Promise<void> {
    return this.pointer('move', target);
  }

  /** One step of a gesture. */
  async pointer(type: PointerInput['type'], target: Target | Point, options: PointerOptions = {}): Promise<void> {
    await this.#act([pointerInput(type, this.#pointOf(target), options)]);
  }

  wheel(target: Target | Point, deltaY: number, deltaX = 0): Promise<void> {
    return this.pointer('wheel', target, { deltaX, deltaY });
  }

  /** Such as `Enter`, `Shift+Tab` or `Control+A`. */
  async press(chord: string): Promise<void> {
    await this.#strike(parseChord(chord));
    await this.settle();
  }

  async type(text: string): Promise<void> {
    for (const { segment } of new Intl.Segmenter().segment(text)) {
      const named = /^[\r\n]+$/.test(segment) ? 'Enter' : segment === '\t' ? 'Tab' : null;
      await this.#strike(
        named ? parseChord(named) : { key: keyOfCharacter(segment), modifiers: noModifiers, text: segment },
      );
    }
    await this.settle();
  }

  /** Input just as a host would give it. */
  send(...inputs: RawInput[]): Promise<void> {
    return this.#act(inputs);
  }

  async resize(width: number, height: number, scale = this.surface.scale): Promise<void> {
    const [pixelWidth, pixelHeight] = pixelSize(width, height, scale);
    this.#target.resize(pixelWidth, pixelHeight);
    this.surface.resize({ width: pixelWidth / scale, height: pixelHeight / scale }, scale);
    this.surface.requestFrame();
    await this.settle();
  }

  async setInsets(insets: Partial<Insets>): Promise<void> {
    this.surface.setInsets(insets);
    await this.settle();
  }

  async setTheme(theme: ThemeName): Promise<void> {
    setSystemTheme(this.surface, theme);
    await this.settle();
  }

  /** Moves the clock, with a frame for each sixtieth of a second while anything animates. */
  async advance(milliseconds: number): Promise<void> {
    if (!(milliseconds >= 0 && milliseconds < Infinity))
      throw new RangeError(`The clock cannot advance by ${milliseconds} ms.`);
    const { clock } = this.#host;
    const end = clock.now() + milliseconds;
    await this.#runFrames();
    while (clock.now() < end) {
      clock.stepTowards(this.surface.isAnimating ? Math.min(end, clock.now() + frameInterval) : end);
      if (this.surface.isAnimating) this.surface.requestFrame();
      await this.#runFrames();
    }
    await this.settle();
  }

  /** Runs ready promises and frames. It does not move the clock or wait for pending data. */
  async settle(): Promise<void> {
    await this.#runFrames();
    const now = { ...this.surface.stats };
    const work = Object.entries(now).map(([name, total]) => [name, total - this.#counted[name as keyof Stats]]);
    this.stats = { ...Object.fromEntries(work), elements: now.elements };
    this.#counted = now;
    if (this.#host.errors.length > 0) throw this.#host.errors.splice(0)[0];
  }

  dispose(): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.surface.dispose();
    this.#target.dispose();
  }

  async #runFrames(): Promise<void> {
    const { surface } = this;
    if (this.#disposed) throw new Error('The app has been disposed.');
    for (let round = 0; round < 1000; round++) {
      await setImmediate();
      const loads = [...surface.loads, surface.fonts.pending].filter(Boolean);
      if (this.#disposed || (!surface.isDirty && loads.length === 0)) return;
      if (surface.isDirty) surface.renderFrame(this.#target);
      await Promise.allSettled(loads);
    }
    throw new Error('The app did not settle in 1000 frames: each frame changes something for the next.');
  }

  async #act(inputs: readonly RawInput[]): Promise<void> {
    for (const input of inputs) {
      this.surface.dispatch(input);
      await this.#runFrames();
    }
    await this.settle();
  }

  /** As in a browser, a key that the app used types nothing. */
  async #strike({ key, modifiers, text }: KeyChord): Promise<void> {
    const used = this.surface.dispatch({ type: 'keydown', key, modifiers });
    if (text && !used) this.surface.dispatch({ type: 'text', text });
    this.surface.dispatch({ type: 'keyup', key, modifiers });
    await this.#runFrames();
  }

  #element(target: Target): UIElement {
    const element = typeof target === 'string' ? this.find<unknown>(target) : target;
    if (element instanceof UIElement) return element;
    throw new TypeError(`${typeof target === 'string' ? `"${target}"` : 'The target'} is not an element.`);
  }

  #pointOf(target: Target | Point): Point {
    if (typeof target === 'object' && !(target instanceof UIElement)) return target;
    const element = this.#element(target);
    const shown = visibleBounds(element);
    if (isEmptyRect(shown)) throw new Error(`${element} is not on screen.`);
    return { x: shown.x + shown.width / 2, y: shown.y + shown.height / 2 };
  }
}

function isFaded(element: UIElement | null): boolean {
  return element !== null && (element.visual.opacity === 0 || isFaded(element.visualParent));
}

function pointerInput(type: PointerInput['type'], { x, y }: Point, options: PointerOptions): PointerInput {
  const { device = 'Mouse', pointerId = device === 'Mouse' ? 1 : 2, button = 'Left' } = options;
  const modifiers = { ...noModifiers, ...options.modifiers };
  return {
    ...options,
    type,
    x,
    y,
    device,
    pointerId,
    modifiers,
    button: type === 'down' || type === 'up' ? button : undefined,
  };
}

/** A window's size in device pixels. Throws for one that no window can have. */
export function pixelSize(width: number, height: number, scale: number): [number, number] {
  if (!(width >= 0 && height >= 0 && scale > 0)) {
    throw new RangeError(`A window cannot be ${width} × ${height} at a scale of ${scale}.`);
  }
  if (Math.max(width, height) * scale > limits.windowPixels) {
    const message = `A window of ${width} × ${height} at a scale of ${scale} is over ${limits.windowPixels} pixels on a side.`;
    throw new XamlError(diagnostic('limit', message, null));
  }
  return [Math.round(width * scale), Math.round(height * scale)];
}
