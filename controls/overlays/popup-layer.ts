import type { DrawingContext } from '../../renderer/display-list.ts';
import { deflateRect, emptyRect, inflateRect, rectAtOrigin, rectContains, zeroSize } from '../../renderer/geometry.ts';
import type { Rect, Size } from '../../renderer/geometry.ts';
import { transformRect } from '../../renderer/matrix.ts';
import { playEntrance } from '../../core/animation/tween.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import type { InputFeature } from '../../core/input/input-feature.ts';
import type { RawInput } from '../../core/input/raw-input.ts';
import { tabStops } from '../../core/input/tab-order.ts';
import { enumeration, instanceOf, type ValueOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { rect as rectType } from '../../core/properties/geometry-types.ts';
import { attachedCollectionProperty } from '../../core/properties/owned-collection.ts';
import type { Brush } from '../../core/styling/brush.ts';
import { matrixToAncestor } from '../../core/tree/coordinates.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { leaveAfterimage } from './afterimage.ts';
import { sideOf, type Placed } from './placement.ts';

export const lightDismissOverlayMode = enumeration('LightDismissOverlayMode', ['Auto', 'On', 'Off']);
export type LightDismissOverlayMode = ValueOf<typeof lightDismissOverlayMode>;

export const smoke = 'SmokeFillColorDefaultBrush';

/** Rectangles are in the layer's space, which is the window's, mirrored under an owner that reads right to left. */
export interface LayerOptions {
  /** The child inherits from it, and the layer closes when it leaves its window. */
  readonly owner: UIElement;
  readonly child: UIElement;
  /** What to stay beside. The child is placed again whenever this moves. */
  anchor?(layer: PopupLayer): Rect;
  /** Where a child of this size goes. `area` is the part of the window that nothing covers. */
  place(size: Size, anchor: Rect, area: Rect): Placed;
  /** The distance to keep from the window's edges. */
  readonly inset?: number;
  /** Whether the page beneath gets no pointer input. */
  readonly blocksInput?: boolean;
  /** An element beneath that gets it all the same. */
  readonly passThrough?: UIElement | null;
  /** The key of a brush that dims the page beneath. */
  readonly scrim?: string | null;
  /** Takes the focus and keeps Tab inside. */
  readonly trapsFocus?: boolean;
  /** The child's events go on to the owner. Otherwise they go from the layer straight to the window. */
  readonly bubbles?: boolean;
  /** It slides in, and its afterimage fades out. */
  readonly animates?: boolean;
  /** Without light dismiss, it is collapsed for as long as its owner is. */
  readonly hidesWithOwner?: boolean;
  /** How assistive technology sees the layer, where its child is only a template's part. */
  peer?(): AutomationPeer;
  /** Where the focus goes first, instead of the first tab stop. */
  firstFocus?(): UIElement | null;
  /** The user pressed outside or left the window, or the owner was hidden. */
  readonly onLightDismiss?: (() => void) | null;
  readonly onEscape?: (() => void) | null;
  /** After the child's first layout. */
  onOpened?(): void;
  onPlaced?(placed: Placed): void;
  /** However it came to close. */
  onClosed?(): void;
}

/** Hangs a layer under its owner, so that inherited values reach it and it leaves when the owner does. */
class LayerLink extends DependencyObject {
  readonly #layer: PopupLayer;

  constructor(layer: PopupLayer) {
    super();
    this.#layer = layer;
  }

  override forEachChild(visit: (child: DependencyObject) => void): void {
    if (this.#layer.parent === this) visit(this.#layer);
  }

  override onDisconnected(): void {
    this.#layer.close();
  }
}

const linksProperty = attachedCollectionProperty(
  LayerLink,
  'links',
  instanceOf('LayerLink', () => LayerLink),
);

/** The open layers of a window, from back to front. */
export function openLayers(surface: Surface | null): PopupLayer[] {
  return surface?.root.visualChildren.filter((child) => child instanceof PopupLayer) ?? [];
}

/** Closes a window's layers on Escape, and when the user turns to another window. */
class Dismissal implements InputFeature {
  readonly #surface: Surface;

  constructor(surface: Surface) {
    this.#surface = surface;
  }

  intercept({ type }: RawInput): boolean {
    if (type === 'deactivate')
      for (const layer of openLayers(this.#surface).reverse()) layer.options.onLightDismiss?.();
    return false;
  }

  /** Escape goes to the frontmost layer that has a use for it, wherever the focus is. */
  onUnhandledKey({ key, repeat }: KeyRoutedEventArgs): boolean {
    const front = key === 'Escape' && openLayers(this.#surface).findLast(({ options }) => options.onEscape);
    if (front && !repeat) front.options.onEscape!();
    return Boolean(front);
  }
}

/** One showing of something above the page. Popups, flyouts, menus, tips and dialogs all open one. */
export class PopupLayer extends FrameworkElement {
  readonly options: LayerOptions;
  /** Where the child is now. */
  placed: Placed = emptyRect;

  readonly #link = new LayerLink(this);
  #window: Surface | null = null;
  #focusedBefore: UIElement | null = null;
  #anchor = emptyRect;
  #area = emptyRect;
  #stops: (() => void)[] = [];

  constructor(options: LayerOptions) {
    super();
    this.options = options;
    if (options.trapsFocus) this.tabFocusNavigation = 'Cycle';
  }

  /** The owner must be in a window. */
  open(): void {
    const { owner, child } = this.options;
    const surface = owner.surface!;
    this.setVisualChild(child);
    this.#window = surface;
    this.#focusedBefore = surface.focus.element;
    surface.input.feature(Dismissal);
    this.#stops = [
      surface.onLayoutUpdated(() => this.#follow()),
      surface.changed.add(() => this.invalidateMeasure()),
      surface.root.pointerPressed.add((_, args) => this.#onPressedAnywhere(args), { handledEventsToo: true }),
    ];
    owner.getValue(linksProperty).add(this.#link);
    surface.addOverlay(this, this.#link);
  }

  close(): void {
    const surface = this.#window;
    if (!surface) return;
    this.#window = null;
    for (const stop of this.#stops.splice(0)) stop();
    const { element } = surface.focus;
    if (element ? isWithin(element, this) : this.options.trapsFocus) {
      this.#focusedBefore?.focus(surface.input.keyboardWasLast ? 'Keyboard' : 'Pointer');
    }
    // A dialog that a menu item opened returns the focus to where the menu would have.
    for (const other of openLayers(surface)) {
      if (isWithin(other.#focusedBefore, this)) other.#focusedBefore = this.#focusedBefore;
    }
    this.#focusedBefore = null;
    if (this.options.animates) leaveAfterimage(this, surface);
    surface.removeOverlay(this);
    this.setVisualChild(null);
    this.options.owner.getValue(linksProperty).remove(this.#link);
    surface.guard(() => this.options.onClosed?.());
  }

  /** An element's bounds, or a rectangle in its space, in the layer's space. */
  boundsOf(element: UIElement, part: Rect = rectAtOrigin(element.renderSize)): Rect {
    return this.fromWindow(transformRect(matrixToAncestor(element, null), part));
  }

  fromWindow(rect: Rect): Rect {
    return this.isRightToLeft ? { ...rect, x: (this.#window?.size.width ?? 0) - rect.x - rect.width } : rect;
  }

  /** Focuses the first tab stop inside, or else the layer, so that keys do not reach the page. */
  focusFirst(): void {
    (this.options.firstFocus?.() ?? tabStops(this, null)[0] ?? this).focus();
  }

  override automationPeer(): AutomationPeer | null {
    return this.options.peer?.() ?? null;
  }

  override get isFocusable(): boolean {
    return this.options.trapsFocus ?? false;
  }

  override get endsRoute(): boolean {
    return !this.options.bubbles;
  }

  override hitTestSelf(x: number, y: number): boolean {
    const { blocksInput = false, passThrough } = this.options;
    return blocksInput && !(passThrough?.surface && rectContains(this.boundsOf(passThrough), x, y));
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    const { child, animates, trapsFocus } = this.options;
    if (animates) {
      const side = this.placed.placement && sideOf(this.placed.placement);
      const [x, y] = side ? { Top: [0, 12], Bottom: [0, -12], Left: [12, 0], Right: [-12, 0] }[side] : [0, 0];
      playEntrance(child, { x, y }, { duration: 250 });
      if (this.options.scrim) playEntrance(this, {}, { duration: 83, easing: (time) => time });
    }
    if (trapsFocus && !isWithin(this.surface!.focus.element, this)) this.focusFirst();
    this.options.onOpened?.();
  }

  protected override measureOverride(available: Size): Size {
    const { child, inset = 0 } = this.options;
    if (!this.#window) return zeroSize;
    const { insets } = this.#window;
    const covered = { ...insets, bottom: Math.max(insets.bottom, insets.softInput) };
    const area = inflateRect(this.fromWindow(deflateRect(rectAtOrigin(available), covered)), -inset);
    this.#area = { ...area, width: Math.max(0, area.width), height: Math.max(0, area.height) };
    this.#anchor = this.options.anchor?.(this) ?? emptyRect;
    child.measure(this.#area);
    const wanted = child.desiredSize;
    this.placed = this.options.place(wanted, this.#anchor, this.#area);
    if (this.placed.width !== wanted.width || this.placed.height !== wanted.height) child.measure(this.placed);
    this.options.onPlaced?.(this.placed);
    return zeroSize;
  }

  protected override arrangeOverride(final: Size): Size {
    this.visualChildren[0]?.arrange(this.placed);
    return final;
  }

  protected override drawOverride(context: DrawingContext): void {
    const whole = rectAtOrigin(this.renderSize);
    const paint = this.options.scrim && this.findResource<Brush>(this.options.scrim)?.toPaint(whole);
    if (paint) context.fillRect(whole, paint);
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (args.originalSource !== this) return;
    args.handled = true;
    this.options.onLightDismiss?.();
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    args.handled = true;
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    args.handled = this.#window?.input.feature(Dismissal).onUnhandledKey(args) ?? false;
  }

  #onPressedAnywhere({ originalSource }: PointerRoutedEventArgs): void {
    if (this.#window && !this.options.blocksInput && !isWithin(originalSource, this)) this.options.onLightDismiss?.();
  }

  #follow(): void {
    const { owner, onLightDismiss } = this.options;
    if (onLightDismiss && isHidden(owner)) onLightDismiss();
    if (!this.#window) return;
    if (this.options.hidesWithOwner && isHidden(owner) !== isHidden(this)) {
      this.visibility = isHidden(owner) ? 'Collapsed' : 'Visible';
    }
    if (!isHidden(this) && !rectType.equals!(this.options.anchor?.(this) ?? emptyRect, this.#anchor))
      this.invalidateMeasure();
  }
}

function isHidden(element: UIElement | null): boolean {
  return element !== null && (element.visibility === 'Collapsed' || isHidden(element.visualParent));
}
