import type { Size } from '../../renderer/geometry.ts';
import { diagnostic, limits, XamlError } from '../markup/diagnostic.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import { descendants } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { arrange } from './arrange.ts';
import { Flag } from './layout-node.ts';
import { measure } from './measure.ts';

const measureDirty = Flag.measure | Flag.measureBelow;
const layoutDirty = measureDirty | Flag.arrange | Flag.arrangeBelow;

/** Lays one window out until it settles, and then tells the elements. */
export class LayoutPass {
  /** Run each time that the tree is clean. One that invalidates layout causes another round before the frame. */
  readonly listeners = new Set<() => void>();
  /** Told only when something was laid out. */
  readonly watchers = new Set<FrameworkElement>();
  loading: FrameworkElement[] = [];
  resized = new Map<UIElement, Size>();
  #running = false;
  #laidOut = false;

  /** `guard` runs app code, whose exceptions must not end the pass. */
  run(root: UIElement, size: () => Size, guard: (action: () => void) => void): void {
    if (this.#running) return;
    const node = root.layoutNode;
    for (let round = 0; round < limits.layoutPasses; round++) {
      this.#running = true;
      this.#laidOut ||= (node.flags & layoutDirty) !== 0;
      try {
        const { width, height } = size();
        measure(root, width, height);
        if (!(node.flags & measureDirty)) arrange(root, 0, 0, width, height);
      } finally {
        this.#running = false;
      }
      if (!(node.flags & layoutDirty)) this.#notify(root, guard);
      if (!(node.flags & layoutDirty) && this.resized.size === 0 && this.loading.length === 0) return;
    }
    this.#giveUp(root);
  }

  #notify(root: UIElement, guard: (action: () => void) => void): void {
    const { resized } = this;
    if (resized.size > 0) this.resized = new Map();
    for (const [element, before] of resized) guard(() => (element as FrameworkElement).raiseSizeChanged(before));
    for (const listener of this.listeners) guard(listener);
    const watchers = this.#laidOut ? [...this.watchers] : [];
    this.#laidOut = false;
    for (const watcher of watchers) guard(() => watcher.raiseLayoutUpdated());
    if (root.layoutNode.flags & layoutDirty) return;
    const { loading } = this;
    this.loading = [];
    // Children first, as in WinUI.
    for (let at = loading.length - 1; at >= 0; at--) {
      const element = loading[at];
      if (!element.surface || element.isLoaded) continue;
      try {
        element.onFirstLayout();
      } catch (error) {
        root.surface?.reportError(error);
      }
    }
  }

  #giveUp(root: UIElement): never {
    const culprits: UIElement[] = [];
    for (const element of descendants(root)) {
      const node = element.layoutNode;
      if (node.flags & (Flag.measure | Flag.arrange) && node.flags & Flag.arranged) culprits.unshift(element);
      if (node.flags & Flag.arranged) node.flags &= ~layoutDirty;
    }
    this.resized.clear();
    const message = `Layout did not settle in ${limits.layoutPasses} passes. Still changing: ${culprits.slice(0, 5).join(', ')}.`;
    throw new XamlError(diagnostic('limit', message, culprits[0]?.place));
  }
}
