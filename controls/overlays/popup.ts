import { offsetRect, zeroSize, type Rect, type Size } from '../../renderer/geometry.ts';
import { boolean, double, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import { edgeAlignedPlacements, keepInside, placeBeside, type Placed } from './placement.ts';
import { lightDismissOverlayMode, PopupLayer, smoke, type LightDismissOverlayMode } from './popup-layer.ts';

const placementMode = enumeration('PopupPlacementMode', [
  'Auto',
  'Top',
  'Bottom',
  'Left',
  'Right',
  ...edgeAlignedPlacements,
]);
export type PopupPlacementMode = ValueOf<typeof placementMode>;

const moving = { changed: (popup: Popup) => popup.invalidatePlacement() };
const reshowing = { changed: (popup: Popup) => popup['show']() };

/** Shows its child above the page while `isOpen` is true. It takes no room where it is written. */
export class Popup extends FrameworkElement {
  static readonly childProperty = property(this, 'child', elementType, reshowing);
  static override readonly contentProperty = this.childProperty;
  static readonly isOpenProperty = property(this, 'isOpen', boolean, reshowing);
  static readonly isLightDismissEnabledProperty = property(this, 'isLightDismissEnabled', boolean, reshowing);
  static readonly lightDismissOverlayModeProperty = property(
    this,
    'lightDismissOverlayMode',
    lightDismissOverlayMode,
    reshowing,
  );
  static readonly horizontalOffsetProperty = property(this, 'horizontalOffset', double, moving);
  static readonly verticalOffsetProperty = property(this, 'verticalOffset', double, moving);
  static readonly placementTargetProperty = property(this, 'placementTarget', elementType, moving);
  static readonly desiredPlacementProperty = property(this, 'desiredPlacement', placementMode, moving);
  static readonly actualPlacementProperty = property(this, 'actualPlacement', placementMode, {
    readOnly: true,
    changed: (popup) => popup.raiseEvent(Popup.actualPlacementChangedEvent, undefined),
  });
  static readonly openedEvent = event(this, 'opened');
  static readonly closedEvent = event(this, 'closed');
  static readonly actualPlacementChangedEvent = event(this, 'actualPlacementChanged');

  declare child: UIElement | null;
  declare isOpen: boolean;
  /** A press outside or Escape closes it. It then also takes the focus, and gives it back. */
  declare isLightDismissEnabled: boolean;
  /** `On` dims the page beneath a light-dismiss popup. */
  declare lightDismissOverlayMode: LightDismissOverlayMode;
  /** From the popup's own place, or from where `desiredPlacement` puts it. */
  declare horizontalOffset: number;
  declare verticalOffset: number;
  /** The element that it stays beside. A popup that is in no tree opens in this element's window. */
  declare placementTarget: UIElement | null;
  /** The side of the target. Without room there it takes the opposite side, and it always stays on screen. */
  declare desiredPlacement: PopupPlacementMode;
  declare readonly actualPlacement: PopupPlacementMode;
  declare readonly opened: TypedEvent<this>;
  declare readonly closed: TypedEvent<this>;
  declare readonly actualPlacementChanged: TypedEvent<this>;

  /** For a control that places the child by a rule of its own. The anchor is the target, or else the popup. */
  customPlacement: ((size: Size, anchor: Rect, area: Rect) => Placed) | null = null;
  /** False leaves the focus where it is when a light-dismiss popup opens, as a list of suggestions needs. */
  takesFocus = true;
  /** An element that still gets the pointer beneath a light-dismiss popup. */
  passThrough: UIElement | null = null;
  /** True has Escape close it also without light dismiss. */
  closesOnEscape = false;
  /** True has it slide in and fade out, as a flyout does. */
  animates = false;

  #layer: PopupLayer | null = null;
  #announcedOpen = false;

  constructor(init?: Init<Popup>) {
    super();
    this.initialize(init);
  }

  /** Has the child placed again. */
  invalidatePlacement(): void {
    if (this.#layer) this.#layer.invalidateMeasure();
    else this.show();
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.show();
  }

  protected override measureOverride(): Size {
    return zeroSize;
  }

  /** Makes what is on screen agree with the properties. */
  private show(): void {
    const old = this.#layer;
    this.#layer = null;
    old?.close();
    const { child, isOpen, isLightDismissEnabled: light } = this;
    const owner = this.surface ? this : (this.placementTarget ?? this.xamlRoot?.content);
    if (!isOpen) return this.#announce(false);
    if (!child || !owner?.surface) return;
    const dismiss = (): void => this.setCurrentValue(Popup.isOpenProperty, false);
    const layer: PopupLayer = new PopupLayer({
      owner,
      child,
      anchor: () => layer.boundsOf(this.placementTarget ?? owner),
      hidesWithOwner: true,
      place: (size, anchor, area) => this.#place(size, anchor, area),
      blocksInput: light,
      passThrough: this.passThrough,
      scrim: light && this.lightDismissOverlayMode === 'On' ? smoke : null,
      trapsFocus: light && this.takesFocus,
      bubbles: owner === this,
      animates: this.animates,
      onLightDismiss: light ? dismiss : null,
      onEscape: light || this.closesOnEscape ? dismiss : null,
      onPlaced: ({ placement }) => this.setValue(Popup.actualPlacementProperty, placement ?? 'Auto'),
      onOpened: () => this.#announce(true),
      onClosed: () => layer === this.#layer && dismiss(),
    });
    this.#layer = layer;
    layer.open();
  }

  #announce(open: boolean): void {
    if (open === this.#announcedOpen) return;
    this.#announcedOpen = open;
    this.raiseEvent(open ? Popup.openedEvent : Popup.closedEvent, undefined);
  }

  #place(desired: Size, anchor: Rect, area: Rect): Placed {
    const { horizontalOffset: dx, verticalOffset: dy, desiredPlacement, placementTarget } = this;
    const size = { width: this.width || desired.width, height: this.height || desired.height };
    if (this.customPlacement) return this.customPlacement(size, anchor, area);
    if (placementTarget && desiredPlacement !== 'Auto') {
      const placed = placeBeside(anchor, size, area, desiredPlacement, { shrinks: true });
      return { ...placed, ...keepInside(offsetRect(placed, dx, dy), area) };
    }
    const offset = { x: anchor.x + dx, y: anchor.y + dy, ...size };
    return placementTarget ? keepInside(offset, area) : offset;
  }
}
