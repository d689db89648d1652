import { describeElement, inSetOrder, type ElementDescription } from '../../core/automation/element-description.ts';
import { isBehind } from '../../core/automation/modality.ts';
import { isAvailable } from '../../core/input/tab-order.ts';
import type { TreeChange } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { withFieldMerged } from './aria-attributes.ts';
import { AriaNode, isSheet, isViewport } from './aria-node.ts';
import type { ViewParts } from './view.ts';

let idCount = 0;
/** How many busy frames in a row the mirror sits out between two updates. */
const mostSkippedFrames = 29;
/** A frame that places more elements than this reaches the screen before the mirror follows it. */
const largestPromptChange = 1000;

/**
 * Unseen HTML over the canvas that gives the page's meaning to screen readers, the browser's search and test tools.
 * After a frame it visits only the elements that changed in it.
 */
export class AriaMirror {
  readonly #parts: ViewParts;
  readonly #root: AriaNode;
  readonly #nodes = new Map<UIElement, AriaNode>();
  readonly #byBox = new WeakMap<EventTarget, AriaNode>();
  readonly #inputs = new Map<UIElement, HTMLElement>();
  readonly #changed: Record<TreeChange, Set<UIElement>> = {
    properties: new Set(),
    children: new Set(),
    place: new Set(),
    size: new Set(),
  };
  /** The nodes that any change may concern: modal ones, main landmarks, viewports, and those that refer to others. */
  readonly #watched = new Set<AriaNode>();
  /** Those whose list of children has to be made again. */
  readonly #stale = new Set<AriaNode>();
  #inert = new Set<AriaNode>();
  #hasScrolled = false;
  /** In the frame that is being made. */
  #placedElements = 0;
  /** Frames in a row that have scrolled or placed much, since the focus last moved. */
  #busyFrames = 0;

  constructor(parts: ViewParts) {
    const { stage, surface, signal } = (this.#parts = parts);
    this.#root = new AriaNode(surface.root, stage.mirror);
    this.#nodes.set(surface.root, this.#root);
    surface.observer = (element, change = 'properties') => {
      this.#changed[change].add(element);
      if (change === 'place') this.#placedElements++;
      if (change === 'place' && isSheet(element)) this.#hasScrolled = true;
      // A change of meaning alone draws nothing, and would get no frame.
      if (change === 'properties') surface.requestFrame();
    };
    surface.frameRendered.add(() => this.#afterFrame());
    surface.focus.changed.add(() => {
      this.#busyFrames = 0;
      this.#followFocus();
    });
    this.#listen();
    signal.addEventListener('abort', () => (surface.observer = null));
  }

  /** Makes a real input a text field's node, and puts it in the document. Null takes it out again. */
  setInput(element: UIElement, input: HTMLElement | null): void {
    const old = this.#inputs.get(element);
    const node = this.#nodes.get(element);
    const hadFocus = (old ?? node?.box) === this.#activeElement;
    this.#inputs.delete(element);
    if (input) this.#inputs.set(element, input);
    if (input) (node ?? this.#root).box.prepend(input);
    if (hadFocus) this.#focus(input ?? this.#parts.stage.canvas);
    old?.remove();
    node?.setInput(input);
    if (node) this.#describe(node);
  }

  get #activeElement(): Element | null {
    return (this.#root.box.getRootNode() as Document | ShadowRoot).activeElement;
  }

  #listen(): void {
    const { stage, surface, signal } = this.#parts;
    const on = (target: EventTarget, type: string, handle: (event: Event) => unknown): void =>
      target.addEventListener(type, (event) => surface.guard(() => handle(event)), { signal, capture: true });
    // A click that ends a press has reached the control as pointer events. Any other is an activation.
    let releasedAt = -Infinity;
    for (const part of [stage.canvas, stage.mirror]) {
      on(part, 'pointerup', (event) => (releasedAt = event.timeStamp));
      on(part, 'click', (event) => {
        if (event.timeStamp - releasedAt > 500) this.#activate(event.target as HTMLElement);
        releasedAt = -Infinity;
      });
      // The browser would focus what lies under the pointer, and close a phone's keyboard on the way.
      on(part, 'mousedown', (event) => {
        event.preventDefault();
        this.#focus(this.#focusTarget);
      });
    }
    on(stage.mirror, 'focus', ({ target }) => stage.isMovingFocus || this.#byBox.get(target!)?.element.focus());
    on(stage.mirror, 'scroll', ({ target }) => this.#byBox.get(target!)?.followScroll());
    // A press can come before the browser has told of its scrolling.
    on(stage.mirror, 'pointerdown', () =>
      this.#watched.forEach((node) => isViewport(node.element) && node.followScroll()),
    );
    // Once the canvas has been entered, and has picked the first control.
    stage.canvas.addEventListener('focusin', () => queueMicrotask(() => this.#followFocus()), { signal });
  }

  #activate(target: HTMLElement): void {
    for (let node = this.#byBox.get(target) ?? null; node; node = node.parent) {
      if (!isAvailable(node.element) || this.#inert.has(node)) return;
      const peer = node.element.automationPeer();
      if (!peer?.invoke) continue;
      node.element.focus();
      return peer.invoke();
    }
  }

  /** Keeping up with a scroll or a large new page costs as much as drawing it. The first calm frame catches up. */
  #afterFrame(): void {
    const isLarge = this.#placedElements > largestPromptChange;
    const isBusy = isLarge || this.#hasScrolled;
    this.#busyFrames = isBusy ? this.#busyFrames + 1 : 0;
    if (isBusy) this.#parts.surface.requestFrame();
    this.#hasScrolled = false;
    this.#placedElements = 0;
    if ((this.#busyFrames === 1 && !isLarge) || this.#busyFrames % (mostSkippedFrames + 1) === 0) this.#update();
  }

  #update(): void {
    const { surface } = this.#parts;
    const [properties, children, place, size] = Object.values(this.#changed).map((set) => {
      const elements = [...set].filter((element) => element.surface === surface);
      set.clear();
      return elements;
    });
    if (properties.length + children.length + place.length + size.length === 0) return;
    // A name or a state may come from anything inside a node.
    const around = new Set<AriaNode>();
    const visit = (element: UIElement, hasNewChildren: boolean): void => {
      const owner = this.#ownerOf(element);
      if (!owner) return;
      const isNew = owner.element !== element && !hasNewChildren && this.#descriptionOf(element, owner.hidesParts);
      if (hasNewChildren || isNew) this.#stale.add(owner);
      for (let node = owner; node.parent && !around.has(node); node = node.parent) around.add(node);
    };
    // The length of a list, which its rows tell, changes with that of its sheet.
    for (const element of [...children, ...size.filter(isSheet)]) visit(element, true);
    for (const element of properties) visit(element, false);
    for (const node of around) this.#describe(node);
    const isRestructured = this.#stale.size > 0;
    for (const node of this.#stale) if (this.#nodes.get(node.element) === node) this.#rebuild(node);
    this.#stale.clear();
    const moved = new Set<AriaNode>();
    const seen = new Set<UIElement>();
    for (const element of place) this.#findNodes(element, moved, seen);
    for (const element of size) if (this.#nodes.has(element)) moved.add(this.#nodes.get(element)!);
    for (const node of moved) node.place();

    for (const node of [...this.#watched]) if (node.description.refersToOthers) this.#describe(node);
    this.#updateRegions();
    for (const node of this.#watched) {
      if (isViewport(node.element) && (isRestructured || moved.has(node.children[0]))) node.applyScroll();
    }
    this.#followFocus();
  }

  /** The element's own node or the nearest above it. Null for an element that does not show. */
  #ownerOf(element: UIElement): AriaNode | null {
    for (let step: UIElement | null = element; step?.visual.visible; step = step.visualParent) {
      const node = this.#nodes.get(step);
      if (node) return node;
    }
    return null;
  }

  /** The outermost nodes from an element down. */
  #findNodes(element: UIElement, found: Set<AriaNode>, seen = new Set<UIElement>()): Set<AriaNode> {
    if (seen.has(element) || !element.visual.visible) return found;
    seen.add(element);
    const node = this.#nodes.get(element);
    if (node) found.add(node);
    else for (const child of element.visualChildren) this.#findNodes(child, found, seen);
    return found;
  }

  #descriptionOf(element: UIElement, isInLeaf: boolean): ElementDescription | null {
    const scrolls = !isInLeaf && (isSheet(element) || isViewport(element));
    const own = describeElement(element, isInLeaf);
    return own ? withFieldMerged(element, own) : scrolls ? { role: 'generic' } : null;
  }

  #describe(node: AriaNode, description = this.#descriptionOf(node.element, node.isInLeaf)): void {
    const before = node.description;
    if (!description || description.positionInSet !== before.positionInSet) this.#stale.add(node.parent!);
    if (!description) return;
    if (Boolean(description.leaf) !== Boolean(before.leaf)) this.#stale.add(node);
    const [controlled] = description.controls ? this.#findNodes(description.controls, new Set()) : [];
    node.describe(description, { 'aria-controls': controlled && (controlled.box.id ||= `skaml-${++idCount}`) });
    const { modal, refersToOthers, role } = description;
    if (modal || refersToOthers || role === 'main' || isViewport(node.element)) this.#watched.add(node);
    else this.#watched.delete(node);
  }

  /** Makes a node's list of children. It goes no deeper into those that it already had. */
  #rebuild(parent: AriaNode): void {
    const children: AriaNode[] = [];
    const { hidesParts } = parent;
    const collect = (element: UIElement): void => {
      if (!element.visual.visible) return;
      const description = this.#descriptionOf(element, hidesParts);
      if (!description) return element.visualChildren.forEach(collect);
      const known = this.#nodes.get(element);
      const node = known?.parent === parent ? known : this.#create(element, parent);
      this.#describe(node, description);
      node.place();
      children.push(node);
      if (node !== known) this.#rebuild(node);
    };
    parent.element.visualChildren.forEach(collect);
    const kept = new Set(children);
    for (const child of parent.children) if (!kept.has(child)) this.#remove(child);
    parent.setChildren(
      inSetOrder(children, (child) => child.description),
      (box) => this.#takeFocusFrom(box),
    );
    this.#stale.delete(parent);
  }

  #create(element: UIElement, parent: AriaNode): AriaNode {
    const node = new AriaNode(element);
    node.parent = parent;
    this.#nodes.get(element)?.setInput(null);
    this.#nodes.set(element, node);
    this.#byBox.set(node.box, node);
    const input = this.#inputs.get(element);
    if (!input) return node;
    this.#takeFocusFrom(input);
    node.box.append(input);
    node.setInput(input);
    return node;
  }

  #remove(node: AriaNode): void {
    this.#takeFocusFrom(node.box);
    node.box.remove();
    const forget = (gone: AriaNode): void => {
      if (this.#nodes.get(gone.element) === gone) this.#nodes.delete(gone.element);
      gone.setInput(null);
      this.#watched.delete(gone);
      gone.children.forEach(forget);
    };
    forget(node);
  }

  /** Shuts off what the topmost modal dialog covers, and sees that a view which fills the tab has a main landmark. */
  #updateRegions(): void {
    const watched = [...this.#watched];
    const modals = watched.filter((node) => node.description.modal);
    const modal = modals.reduce((top, node) => (isBehind(top.element, node.element) ? node : top), modals[0]);
    const inert = new Set<AriaNode>();
    for (let node = modal?.parent; node; node = node.parent) {
      for (const child of node.children) if (isBehind(child.element, modal.element)) inert.add(child);
    }
    for (const node of new Set([...this.#inert, ...inert])) {
      if (inert.has(node) === this.#inert.has(node)) continue;
      this.#takeFocusFrom(node.box);
      node.box.inert = inert.has(node);
      node.box.ariaHidden = inert.has(node) || node.description.silent ? 'true' : null;
    }
    this.#inert = inert;
    this.#parts.stage.setIsMain(!watched.some((node) => node.description.role === 'main'));
  }

  /** Where the browser's focus belongs while the view has it. */
  get #focusTarget(): HTMLElement {
    const { surface, stage } = this.#parts;
    const { element } = surface.focus;
    const input = element && this.#inputs.get(element);
    let node = element && this.#ownerOf(element);
    while (node?.isInLeaf && !node.input) node = node.parent;
    const isOwn = node && (node.element === element || node.description.leaf) && node.target.hasAttribute('tabindex');
    const target = input ?? (isOwn ? node!.target : stage.canvas);
    return target.isConnected && !target.closest('[inert]') ? target : stage.canvas;
  }

  /** The view never takes the focus from the rest of the page. */
  #followFocus(): void {
    const { canvas, mirror } = this.#parts.stage;
    const active = this.#activeElement;
    if (active === canvas || mirror.contains(active)) this.#focus(this.#focusTarget);
  }

  /** A box that leaves the document with the focus would hand it to the page. */
  #takeFocusFrom(box: HTMLElement): void {
    if (box.isConnected && box.contains(this.#activeElement)) this.#focus(this.#parts.stage.canvas);
  }

  #focus(target: HTMLElement): void {
    if (target !== this.#activeElement) this.#parts.stage.moveFocus(target);
  }
}
