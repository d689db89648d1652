import type { DrawingContext } from '../../renderer/display-list.ts';
import { zeroSize, type CornerRadius, type Point, type Rect, type Size } from '../../renderer/geometry.ts';
import { identity, invert, multiply, type Matrix } from '../../renderer/matrix.ts';
import { Visual } from '../../renderer/visual.ts';
import type { AutomationPeer } from '../automation/automation-peer.ts';
import { GestureElement } from '../input/gesture-element.ts';
import { routedEvent, type RoutedHandlers } from '../input/routed-event.ts';
import { arrange } from '../layout/arrange.ts';
import { invalidateArrange, invalidateMeasure, invalidatePaint, invalidatePlace } from '../layout/invalidation.ts';
import { Flag, LayoutNode, plainBox, roundToPixels, type Box } from '../layout/layout-node.ts';
import { visibility, type Visibility } from '../layout/layout-types.ts';
import { boxOf, measure } from '../layout/measure.ts';
import { MarkupFault, type Place } from '../markup/diagnostic.ts';
import { boolean, double, instanceOf } from '../properties/basic-types.ts';
import { disconnect } from '../properties/context.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { point, vector3, type Vector3 } from '../properties/geometry-types.ts';
import { property, type Property } from '../properties/property.ts';
import { bringIntoView, type BringIntoViewOptions, type BringIntoViewRequestedEventArgs } from './bring-into-view.ts';
import { matrixToAncestor } from './coordinates.ts';
import { Geometry } from './geometry.ts';
import { Shadow } from './shadow.ts';
import type { Surface } from './surface.ts';
import { FixedTransform, transformType, type Transform } from './transform.ts';
import { isWithin } from './traversal.ts';

const noChildren: readonly UIElement[] = [];
const composing = { affects: 'compose' } as const;
const shadowType = instanceOf('Shadow', () => Shadow);
const chosenWindows = new WeakMap<UIElement, Surface | null>();
const geometryType = instanceOf('Geometry', () => Geometry);

/** Only in these do scrollers look for an anchor. */
export const windowsWithScrollAnchors = new WeakSet<Surface>();

/** A node of the visual tree. Callers use `measure` and `arrange`; subclasses override the `…Override` methods. */
export abstract class UIElement extends GestureElement {
  static readonly visibilityProperty = property(this, 'visibility', visibility, {
    affects: ['box', 'parent-measure'],
    changed(element) {
      // Its panel need not arrange a collapsed child.
      invalidatePaint(element, Flag.compose);
      element.surface?.input.onAvailabilityChanged(element);
    },
  });
  static readonly useLayoutRoundingProperty = property(this, 'useLayoutRounding', boolean, {
    default: true,
    inherits: true,
    affects: ['box', 'render'],
  });
  static readonly opacityProperty = property(this, 'opacity', double, { default: 1, affects: 'compose' });
  static readonly clipProperty = property(this, 'clip', geometryType, { affects: 'compose' });
  static readonly renderTransformProperty = property(this, 'renderTransform', transformType, { affects: 'compose' });
  static readonly renderTransformOriginProperty = property(this, 'renderTransformOrigin', point, {
    affects: 'compose',
  });
  static readonly translationProperty = property(this, 'translation', vector3, composing);
  static readonly rotationProperty = property(this, 'rotation', double, composing);
  static readonly scaleProperty = property(this, 'scale', vector3, { ...composing, default: vector3.convert(1) });
  static readonly centerPointProperty = property(this, 'centerPoint', vector3, composing);
  static readonly shadowProperty = property(this, 'shadow', shadowType, {
    ...composing,
    changed: (element) => element.visualParent?.invalidatePaintOrder(),
  });
  static readonly canBeScrollAnchorProperty = property(this, 'canBeScrollAnchor', boolean, {
    changed: (element) => element.whenConnected((surface) => windowsWithScrollAnchors.add(surface)),
  });
  static readonly bringIntoViewRequestedEvent = routedEvent<BringIntoViewRequestedEventArgs>(
    this,
    'bringIntoViewRequested',
  );

  declare readonly bringIntoViewRequested: RoutedHandlers<this, BringIntoViewRequestedEventArgs>;
  declare visibility: Visibility;
  declare useLayoutRounding: boolean;
  /** The scroller around it may hold it still while the content before it changes size. */
  declare canBeScrollAnchor: boolean;
  /** Of the element and its children as one group. */
  declare opacity: number;
  /** Cuts the element to the bounds of a geometry. */
  declare clip: Geometry | null;
  declare renderTransform: Transform | null;
  /** The transform's fixed point, as fractions of the element's size. */
  declare renderTransformOrigin: Point;
  /** Moves it without layout. Z is its height above the page, for `shadow`. */
  declare translation: Vector3;
  /** In degrees, clockwise, around `centerPoint`. */
  declare rotation: number;
  /** Around `centerPoint`. */
  declare scale: Vector3;
  declare centerPoint: Vector3;
  declare shadow: Shadow | null;

  /** @internal */
  declare readonly visual: Visual;
  /** @internal */
  declare readonly layoutNode: LayoutNode;
  /** Differs from `parent` only for an overlay, which the window lays out. */
  declare visualParent: UIElement | null;
  declare visualChildren: readonly UIElement[];
  /** @internal Where markup made it. */
  declare place: Place | null;

  constructor() {
    super();
    this.visual = new Visual();
    this.layoutNode = new LayoutNode();
    this.visualParent = this.place = null;
    this.visualChildren = noChildren;
  }

  override get isShareable(): boolean {
    return false;
  }

  /** The window that shows it. Setting it tells a popup or a dialog that is in no tree where to open. */
  get xamlRoot(): Surface | null {
    return this.surface ?? chosenWindows.get(this) ?? null;
  }

  set xamlRoot(surface: Surface | null) {
    chosenWindows.set(this, surface);
  }

  get desiredSize(): Size {
    return { width: this.layoutNode.desiredWidth, height: this.layoutNode.desiredHeight };
  }

  get renderSize(): Size {
    return { width: this.layoutNode.width, height: this.layoutNode.height };
  }

  /** Where layout put it in its parent. */
  get actualOffset(): Point {
    return { x: this.visual.x, y: this.visual.y };
  }

  measure(available: Size): void {
    measure(this, available.width, available.height);
  }

  arrange(slot: Rect): void {
    arrange(this, slot.x, slot.y, slot.width, slot.height);
  }

  invalidateMeasure(): void {
    invalidateMeasure(this);
  }

  invalidateArrange(): void {
    invalidateArrange(this);
  }

  /** Has `drawOverride` run again in the next frame. */
  invalidateDrawing(): void {
    invalidatePaint(this, Flag.record);
  }

  /** @internal Call it when `ownClip`, `clipRadius` or `extraTransform` has changed. */
  invalidateComposition(): void {
    invalidatePlace(this, Flag.decorated);
  }

  /** Lays the whole window out now. */
  updateLayout(): void {
    this.surface?.updateLayout();
  }

  /** Has the scrollers around it show it, innermost first. */
  startBringIntoView(options: BringIntoViewOptions = {}): void {
    bringIntoView(this, UIElement.bringIntoViewRequestedEvent, options);
  }

  /** From this element's space to another's, or to the window's. */
  transformToVisual(other: UIElement | null = null): Transform {
    const fromWindow = (other && invert(matrixToAncestor(other, null))) ?? identity;
    return new FixedTransform(multiply(fromWindow, matrixToAncestor(this, null)));
  }

  /** A length on this element's pixel grid. */
  roundForLayout(length: number): number {
    return roundToPixels(length, boxOf(this).rounding);
  }

  /** Builds the children that a template or a content gives. Runs before each measure. */
  applyTemplate(): void {}

  /** @internal A font property has changed or a font has arrived. An element that lays text out does so again. */
  invalidateText(): void {}

  /** Whether a point in its own space is on what the element itself draws. */
  hitTestSelf(_x: number, _y: number): boolean {
    return false;
  }

  /** How assistive technology sees it now. Null leaves it out, and shows its children. */
  automationPeer(): AutomationPeer | null {
    return null;
  }

  /** Call it when what `automationPeer` returns has changed while no property has. */
  invalidateAutomationPeer(): void {
    this.surface?.observer?.(this);
  }

  /** The text that the element itself draws, as tests and tree dumps see it. Never a password. */
  get shownText(): string {
    return '';
  }

  /** @internal The children from back to front. After a change of order, call `invalidatePaintOrder`. */
  get paintOrder(): readonly UIElement[] {
    return this.visualChildren;
  }

  /** @internal A rectangle in its own space that cuts the element and its children. */
  get ownClip(): Rect | null {
    return this.layoutNode.flags & Flag.decorated ? (this.clip?.bounds ?? null) : null;
  }

  /** @internal The corners to which its children are cut. */
  get clipRadius(): CornerRadius | null {
    return null;
  }

  /** @internal Applied after `renderTransform`, for a control's own use. */
  get extraTransform(): Matrix | null {
    return null;
  }

  /** @internal */
  get ignoresLayoutClip(): boolean {
    return false;
  }

  /** @internal As in WinUI, a panel's layout clip stays at its slot. Any other element's moves with its transform. */
  get hasFixedLayoutClip(): boolean {
    return false;
  }

  /** Its space is mirrored: x grows towards the left of the screen. */
  get isRightToLeft(): boolean {
    return false;
  }

  /** @internal */
  invalidatePaintOrder(): void {
    invalidatePaint(this, Flag.children);
  }

  /** @internal Replaces `count` visual children at `index`. The new ones inherit from `parent`. */
  spliceVisualChildren(
    index: number,
    count: number,
    added: readonly UIElement[],
    parent: DependencyObject = this,
  ): void {
    const removed = count === 0 ? noChildren : this.visualChildren.slice(index, index + count);
    const leaving = count > 0 && added.length > 0 ? new Set(removed) : null;
    for (const child of added) if (!leaving?.has(child)) this.checkNewChild(child);
    for (const child of removed) this.surface?.focus.onWithdrawing(child);
    if (count === 0 && index > 0 && index === this.visualChildren.length && added.length === 1) {
      (this.visualChildren as UIElement[]).push(added[0]);
    } else
      this.visualChildren = this.visualChildren.slice(0, index).concat(added, this.visualChildren.slice(index + count));
    this.invalidatePaintOrder();
    for (const child of removed) {
      disconnect(child);
      child.visualParent = child.parent = null;
    }
    for (const child of added) {
      child.visualParent = this;
      child.connectTo(parent);
    }
    invalidatePaint(this, Flag.compose);
    if (!(this.layoutNode.flags & Flag.measuring)) invalidateMeasure(this);
    this.surface?.observer?.(this, 'children');
  }

  addVisualChild(child: UIElement): void {
    this.spliceVisualChildren(this.visualChildren.length, 0, [child]);
  }

  removeVisualChild(child: UIElement): void {
    const index = this.visualChildren.indexOf(child);
    if (index >= 0) this.spliceVisualChildren(index, 1, []);
  }

  /** For an element that has one child at most. */
  setVisualChild(child: UIElement | null): void {
    if ((this.visualChildren[0] ?? null) === child) return;
    this.spliceVisualChildren(0, this.visualChildren.length, child ? [child] : noChildren);
  }

  /** @internal */
  checkNewChild(child: UIElement): void {
    if (child.visualParent)
      throw new MarkupFault(
        'bad-value',
        `${child} is already a child of ${child.visualParent}. Remove it there first.`,
      );
    if (isWithin(this, child)) throw new MarkupFault('bad-value', `${child} cannot be put inside itself.`);
  }

  override forEachChild(visit: (child: DependencyObject) => void): void {
    super.forEachChild(visit);
    for (const child of this.visualChildren) if (child.parent === this) visit(child);
  }

  override markStale(changed: Property | null): void {
    if (!changed) return;
    this.surface?.observer?.(this);
    // An inherited value passes through elements that have no use for it.
    if (changed.inherits && !changed.attached && !(changed.name in this)) return;
    for (const effect of changed.affects) {
      if (effect === 'box') this.layoutNode.flags |= Flag.box;
      if (effect === 'box' || effect === 'measure') invalidateMeasure(this);
      else if (effect === 'text') this.invalidateText();
      else if (effect === 'arrange') invalidateArrange(this);
      else if (effect === 'render') invalidatePaint(this, Flag.record);
      else if (effect === 'compose') this.invalidateComposition();
      else if (effect === 'parent-measure') this.visualParent?.invalidateMeasure();
      else this.visualParent?.invalidateArrange();
    }
  }

  override onConnected(surface: Surface): void {
    const node = this.layoutNode;
    node.flags = (node.flags & ~(Flag.queued | Flag.arranged | Flag.measured)) | Flag.measure | Flag.arrange | Flag.box;
    surface.stats.elements++;
    invalidatePaint(this, Flag.record | Flag.compose | (this.visualChildren.length > 0 ? Flag.children : 0));
  }

  override onDisconnected(surface: Surface): void {
    surface.stats.elements--;
    surface.input.onRemoved(this);
  }

  /** Returns the size that the content wants, having measured the children. `available` may be infinite. */
  protected measureOverride(available: Size): Size {
    const child = this.visualChildren[0];
    if (!child) return zeroSize;
    measure(child, available.width, available.height);
    return child.desiredSize;
  }

  /** Arranges the children and returns the size used. */
  protected arrangeOverride(final: Size): Size {
    const child = this.visualChildren[0];
    if (child) arrange(child, 0, 0, final.width, final.height);
    return final;
  }

  /** Records the element's own look, behind its children, in its own space. */
  protected drawOverride(_context: DrawingContext): void {}

  /** @internal */
  protected resolveBox(): Box {
    const rounding = this.useLayoutRounding ? (this.surface?.scale ?? 1) : 0;
    return { ...plainBox, rounding, collapsed: this.visibility === 'Collapsed' };
  }
}

export const elementType = instanceOf('UIElement', () => UIElement);
