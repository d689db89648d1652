import type { Point } from '../../renderer/geometry.ts';
import type { PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { inputFeatures, type InputFeature } from '../../core/input/input-feature.ts';
import type { PointerInput, RawInput } from '../../core/input/raw-input.ts';
import { layerOf } from '../../core/input/tab-order.ts';
import { hasStrayed, holdMilliseconds } from '../../core/input/tap-recognizer.ts';
import { anything } from '../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { attachedProperty } from '../../core/properties/property.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isWithin, routeFrom } from '../../core/tree/traversal.ts';
import { elementType, UIElement } from '../../core/tree/ui-element.ts';
import { openLayers } from './popup-layer.ts';
import { tipPlacement, ToolTip, type PlacementMode } from './tool-tip.ts';

const firstDelay = 800;
/** Going from one tip to the next is quicker, if it takes no longer than `reshowWindow`. */
const reshowDelay = 200;
const reshowWindow = 400;

/** Shows one window's tool tips: for a resting pointer, a held finger and the keyboard focus. */
class ToolTipInput implements InputFeature {
  readonly #surface: Surface;
  /** The element whose tip is due, showing, or has been dismissed. */
  #owner: UIElement | null = null;
  #pointer: Point | undefined;
  #touch: PointerInput | null = null;
  #tip: ToolTip | null = null;
  #cancel: (() => void) | undefined;
  #closedAt = -Infinity;

  constructor(surface: Surface) {
    this.#surface = surface;
    surface.focus.changed.add((_, element) => {
      if (element?.focusState !== 'Keyboard') return;
      this.#pointer = undefined;
      this.#turnTo(element, firstDelay);
    });
  }

  intercept(input: RawInput): boolean {
    if (input.type === 'leave' || input.type === 'cancel') this.#turnTo(null, 0);
    else if (['keydown', 'down', 'wheel', 'deactivate'].includes(input.type)) this.#hide();
    return false;
  }

  onPointer({ input, originalSource }: PointerRoutedEventArgs): void {
    this.#pointer = input;
    if (input.device !== 'Touch') {
      if (input.type === 'move') this.#turnTo(originalSource, firstDelay);
    } else if (input.type === 'down') {
      this.#touch = input;
      this.#owner = null;
      this.#turnTo(originalSource, holdMilliseconds);
    } else if (input.type === 'up' || (this.#touch && hasStrayed(this.#touch, input))) this.#turnTo(null, 0);
  }

  onRemoved(element: DependencyObject): void {
    if (element === this.#owner) this.#turnTo(null, 0);
  }

  onTipChanged(owner: UIElement): void {
    if (owner !== this.#owner || !this.#tip?.isOpen) return;
    this.#hide();
    this.#show();
  }

  #turnTo(source: UIElement | null, delay: number): void {
    const owner = routeFrom(source).find(hasTip) ?? null;
    if (owner === this.#owner) return;
    this.#hide();
    this.#owner = owner;
    const follows = delay === firstDelay && this.#surface.host.clock.now() - this.#closedAt <= reshowWindow;
    if (owner) this.#cancel = this.#surface.setTimeout(() => this.#show(), follows ? reshowDelay : delay);
  }

  #show(): void {
    const owner = this.#owner;
    // A menu may have opened over it meanwhile.
    if (!owner?.surface || !hasTip(owner) || isCovered(owner)) return void (this.#owner = null);
    const content = ToolTipService.getToolTip(owner);
    const tip = content instanceof ToolTip ? content : wrap(content);
    if (!tip.isEnabled) return;
    const placement = ToolTipService.getPlacement(owner);
    this.#tip = tip;
    tip.showFor({ owner, pointer: this.#pointer, placement, target: ToolTipService.getPlacementTarget(owner) });
  }

  #hide(): void {
    this.#cancel?.();
    if (this.#tip?.isOpen) this.#closedAt = this.#surface.host.clock.now();
    this.#tip?.hide();
    this.#tip = null;
  }
}

function hasTip(element: UIElement): boolean {
  return (ToolTipService.getToolTip(element) ?? '') !== '';
}

function isCovered(element: UIElement): boolean {
  const layers = openLayers(element.surface);
  const above = layers.slice(layers.findIndex((layer) => layer === layerOf(element)) + 1);
  return above.some(
    ({ options }) => options.blocksInput && !(options.passThrough && isWithin(element, options.passThrough)),
  );
}

const wrappers = new WeakMap<UIElement, ToolTip>();

/** An element keeps the tip that it was first shown in, since it can have only one parent. */
function wrap(content: unknown): ToolTip {
  if (!(content instanceof UIElement)) return new ToolTip({ content });
  if (!wrappers.has(content)) wrappers.set(content, new ToolTip({ content }));
  return wrappers.get(content)!;
}

/** Gives any element a tool tip. */
export class ToolTipService {
  /** A ToolTip, or the content for one. */
  static readonly toolTipProperty = attachedProperty(this, 'toolTip', anything, {
    changed(owner, tip) {
      if (!(owner instanceof UIElement)) return;
      inputFeatures.add(ToolTipInput);
      owner.surface?.input.feature(ToolTipInput).onTipChanged(owner);
      if (!(tip instanceof ToolTip)) return;
      tip.occasion = { owner };
      if (tip.isOpen) owner.whenConnected(() => tip.isOpen && tip.showFor({ owner }));
    },
  });
  static readonly placementProperty = attachedProperty(this, 'placement', tipPlacement);
  static readonly placementTargetProperty = attachedProperty(this, 'placementTarget', elementType);

  static getToolTip(element: DependencyObject): unknown {
    return element.getValue(ToolTipService.toolTipProperty);
  }

  static setToolTip(element: DependencyObject, tip: unknown): void {
    element.setValue(ToolTipService.toolTipProperty, tip);
  }

  static getPlacement(element: DependencyObject): PlacementMode {
    return element.getValue(ToolTipService.placementProperty);
  }

  static setPlacement(element: DependencyObject, placement: PlacementMode): void {
    element.setValue(ToolTipService.placementProperty, placement);
  }

  static getPlacementTarget(element: DependencyObject): UIElement | null {
    return element.getValue(ToolTipService.placementTargetProperty);
  }

  static setPlacementTarget(element: DependencyObject, target: UIElement | null): void {
    element.setValue(ToolTipService.placementTargetProperty, target);
  }
}
