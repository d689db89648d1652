import type { Point, Rect, Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { boolean, double, enumeration, nullable, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { rect } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import { ContentControl } from '../content/content-control.ts';
import { isAboveOrBelow, placeBeside, type Placed } from './placement.ts';
import { PopupLayer } from './popup-layer.ts';
import styles from './tool-tip.xaml';

export const tipPlacement = enumeration('PlacementMode', ['Top', 'Bottom', 'Left', 'Right', 'Mouse']);
export type PlacementMode = ValueOf<typeof tipPlacement>;

/** What a tip describes, and how it was asked for. */
interface TipOccasion {
  readonly owner: UIElement;
  /** In window coordinates. */
  readonly pointer?: Point;
  readonly placement?: PlacementMode | null;
  readonly target?: UIElement | null;
}

const gap = 8;
/** About the room that a cursor or a fingertip takes. */
const pointerReach = 16;
/** On an element larger than this, the tip stays near the pointer. */
const largest = { width: 160, height: 64 };

const moving = { changed: (tip: ToolTip) => tip['layer']?.invalidateMeasure() };

/** A short text that explains an element. `ToolTipService.ToolTip` attaches it. */
export class ToolTip extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly isOpenProperty = property(this, 'isOpen', boolean, { changed: (tip) => tip.#show() });
  static readonly placementProperty = property(this, 'placement', tipPlacement, moving);
  static readonly placementTargetProperty = property(this, 'placementTarget', elementType, moving);
  static readonly placementRectProperty = property(this, 'placementRect', nullable(rect), moving);
  static readonly horizontalOffsetProperty = property(this, 'horizontalOffset', double, moving);
  static readonly verticalOffsetProperty = property(this, 'verticalOffset', double, moving);
  static readonly openedEvent = event(this, 'opened');
  static readonly closedEvent = event(this, 'closed');

  declare isOpen: boolean;
  declare placement: PlacementMode;
  /** The element to open beside, instead of the one that it describes. */
  declare placementTarget: UIElement | null;
  /** The part of the target to keep clear of. */
  declare placementRect: Rect | null;
  /** Further distance from the target, when it is to the left or right. */
  declare horizontalOffset: number;
  /** Further distance from the target, when it is above or below. */
  declare verticalOffset: number;
  declare readonly opened: TypedEvent<this>;
  declare readonly closed: TypedEvent<this>;

  /** @internal */
  occasion: TipOccasion | null = null;
  private layer: PopupLayer | null = null;

  constructor(init?: Init<ToolTip>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  hide(): void {
    if (this.isOpen) this.setCurrentValue(ToolTip.isOpenProperty, false);
  }

  /** @internal */
  showFor(occasion: TipOccasion): void {
    this.occasion = occasion;
    if (this.isOpen) this.#show();
    else this.setCurrentValue(ToolTip.isOpenProperty, true);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'tooltip' };
  }

  #show(): void {
    if (!this.isOpen) return this.layer?.close();
    const owner = this.occasion?.owner ?? this.placementTarget;
    if (this.layer || !owner?.surface) return;
    this.layer = new PopupLayer({
      owner,
      child: this,
      anchor: (layer) => this.#anchor(layer),
      place: (size, anchor, area) => this.#place(size, anchor, area),
      inset: 4,
      animates: true,
      onLightDismiss: () => this.hide(),
      onOpened: () => this.raiseEvent(ToolTip.openedEvent, undefined),
      onClosed: () => {
        this.layer = null;
        this.hide();
        this.raiseEvent(ToolTip.closedEvent, undefined);
      },
    });
    this.layer.isHitTestVisible = false;
    this.layer.open();
  }

  get #mode(): PlacementMode {
    return (this.precedenceOf(ToolTip.placementProperty) === null && this.occasion?.placement) || this.placement;
  }

  #anchor(layer: PopupLayer): Rect {
    const target = this.placementTarget ?? this.occasion?.target;
    const whole = layer.boundsOf(target ?? layer.options.owner, this.placementRect ?? undefined);
    const pointer = this.occasion?.pointer;
    if (!pointer || target || this.placementRect) return whole;
    const near = layer.fromWindow({ x: pointer.x, y: pointer.y - pointerReach, width: 0, height: 2 * pointerReach });
    const across =
      this.#mode === 'Mouse' || (whole.width > largest.width && /Top|Bottom/.test(this.#mode)) ? near : whole;
    const down = this.#mode === 'Mouse' || whole.height > largest.height ? near : whole;
    return { x: across.x, width: across.width, y: down.y, height: down.height };
  }

  #place(size: Size, anchor: Rect, area: Rect): Placed {
    const mode = this.#mode;
    const offset = mode === 'Mouse' || isAboveOrBelow(mode) ? this.verticalOffset : this.horizontalOffset;
    const wanted = mode === 'Mouse' ? 'BottomEdgeAlignedLeft' : mode;
    return placeBeside(anchor, size, area, wanted, { gap: gap + offset, anySide: true });
  }
}
