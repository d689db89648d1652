import { inflateRect, rectContains, zeroSize, type Point, type Rect, type Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { flyoutType } from '../../core/input/flyout-type.ts';
import { boolean, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { attachedProperty, property } from '../../core/properties/property.ts';
import { typeNameOf } from '../../core/properties/value-type.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import type { Control } from '../content/control.ts';
import { centreIn, edgeAlignedPlacements, placeBeside, type Placed, type Placement } from './placement.ts';
import { lightDismissOverlayMode, PopupLayer, smoke, type LightDismissOverlayMode } from './popup-layer.ts';

const placementMode = enumeration('FlyoutPlacementMode', [
  'Top',
  'Bottom',
  'Left',
  'Right',
  'Full',
  ...edgeAlignedPlacements,
  'Auto',
]);
const showMode = enumeration('FlyoutShowMode', [
  'Auto',
  'Standard',
  'Transient',
  'TransientWithDismissOnPointerMoveAway',
]);
export type FlyoutPlacementMode = ValueOf<typeof placementMode>;
export type FlyoutShowMode = ValueOf<typeof showMode>;

export interface FlyoutShowOptions {
  /** A point in the target's space to open at, instead of beside the whole target. */
  readonly position?: Point | null;
  /** A rectangle in the target's space to open beside, such as a selection. */
  readonly exclusionRect?: Rect | null;
  readonly placement?: FlyoutPlacementMode;
  readonly showMode?: FlyoutShowMode;
}

export interface CancelEventArgs {
  cancel: boolean;
}

const gap = 4;
const pointerMoveAwayDistance = 80;

/** Something that opens beside an element, and closes on Escape or a press outside. */
export abstract class FlyoutBase extends DependencyObject {
  /** A flyout that code opens with `FlyoutBase.showAttachedFlyout`. */
  static readonly attachedFlyoutProperty = attachedProperty(this, 'attachedFlyout', flyoutType);
  static readonly placementProperty = property(this, 'placement', placementMode);
  static readonly showModeProperty = property(this, 'showMode', showMode);
  static readonly lightDismissOverlayModeProperty = property(this, 'lightDismissOverlayMode', lightDismissOverlayMode);
  static readonly areOpenCloseAnimationsEnabledProperty = property(this, 'areOpenCloseAnimationsEnabled', boolean, {
    default: true,
  });
  static readonly overlayInputPassThroughElementProperty = property(
    this,
    'overlayInputPassThroughElement',
    elementType,
  );
  static readonly isOpenProperty = property(this, 'isOpen', boolean, { readOnly: true });
  static readonly targetProperty = property(this, 'target', elementType, { readOnly: true });
  static readonly openingEvent = event(this, 'opening');
  static readonly openedEvent = event(this, 'opened');
  static readonly closingEvent = event<CancelEventArgs>(this, 'closing');
  static readonly closedEvent = event(this, 'closed');

  /** The side of the target. Without room there it takes another, and it always stays on screen. */
  declare placement: FlyoutPlacementMode;
  /** A transient flyout leaves the focus where it is, and lets the press that closes it through. */
  declare showMode: FlyoutShowMode;
  /** `On` dims the page beneath. */
  declare lightDismissOverlayMode: LightDismissOverlayMode;
  declare areOpenCloseAnimationsEnabled: boolean;
  /** An element that still gets the pointer while the flyout is open. */
  declare overlayInputPassThroughElement: UIElement | null;
  declare readonly isOpen: boolean;
  /** The element at which it is open. Its content has that element's data context. */
  declare readonly target: UIElement | null;
  declare readonly opening: TypedEvent<this>;
  declare readonly opened: TypedEvent<this>;
  declare readonly closing: TypedEvent<this, CancelEventArgs>;
  declare readonly closed: TypedEvent<this>;

  #presenter: Control | null = null;
  #layer: PopupLayer | null = null;
  #asking = false;

  static getAttachedFlyout(element: UIElement): FlyoutBase | null {
    return element.getValue(FlyoutBase.attachedFlyoutProperty) as FlyoutBase | null;
  }

  static setAttachedFlyout(element: UIElement, flyout: FlyoutBase | null): void {
    element.setValue(FlyoutBase.attachedFlyoutProperty, flyout);
  }

  static showAttachedFlyout(element: UIElement): void {
    const flyout = FlyoutBase.getAttachedFlyout(element);
    if (!flyout) throw new Error(`${element} has no FlyoutBase.AttachedFlyout to show.`);
    flyout.showAt(element);
  }

  /** @internal The control that shows it, made on first use. */
  get presenter(): Control {
    return (this.#presenter ??= this.createPresenter());
  }

  showAt(target: UIElement, options: FlyoutShowOptions = {}): void {
    if (!target?.surface) throw new Error(`A ${typeNameOf(this)} cannot open at ${target}, which is not in a window.`);
    if (this.#asking) return;
    this.hide();
    if (this.#layer) return;
    this.setValue(FlyoutBase.targetProperty, target);
    const cancelled = this.#ask((args) => {
      this.raiseEvent(FlyoutBase.openingEvent, undefined);
      args.cancel = this.target === null || !target.surface || this.isEmpty;
    });
    if (cancelled) this.hide();
    else this.#open(target, options);
  }

  /** Closes it, unless a handler of `closing` cancels. In a handler of `opening`, it keeps the flyout from opening. */
  hide(): void {
    if (!this.#layer) return this.clearValue(FlyoutBase.targetProperty);
    if (this.#asking || this.#ask((args) => this.raiseEvent(FlyoutBase.closingEvent, args))) return;
    this.#layer?.close();
  }

  /** @internal Its `placement` if the app has set one, or else the one that suits the control that opens it. */
  placementOr(usual: FlyoutPlacementMode): FlyoutPlacementMode {
    return this.precedenceOf(FlyoutBase.placementProperty) === null ? usual : this.placement;
  }

  /** @internal What the automation peer of an element that opens it adds to its own state. */
  automationState(opener: UIElement): Pick<AutomationPeer, 'hasPopup' | 'expanded'> {
    const hasPopup = this.presenter.automationPeer()?.role === 'menu' ? 'menu' : 'dialog';
    return { hasPopup, expanded: this.isOpen && this.target === opener };
  }

  protected abstract createPresenter(): Control;

  /** @internal With nothing to show after `opening`, it does not open. */
  protected get isEmpty(): boolean {
    return false;
  }

  /** @internal Where it opens from a point, when `showAt` is given no placement. */
  protected get placementAtPoint(): FlyoutPlacementMode {
    return this.placement;
  }

  /** @internal Whether it may open to the side when there is no room above or below, or the other way round. */
  protected get takesAnySide(): boolean {
    return true;
  }

  #ask(raise: (args: CancelEventArgs) => void): boolean {
    const args = { cancel: false };
    this.#asking = true;
    try {
      raise(args);
    } finally {
      this.#asking = false;
    }
    return args.cancel;
  }

  #open(target: UIElement, { position, exclusionRect, ...options }: FlyoutShowOptions): void {
    const mode = options.showMode ?? this.showMode;
    const standard = !mode.startsWith('Transient');
    const part = exclusionRect ?? (position ? { ...position, ...zeroSize } : undefined);
    const placement = options.placement ?? (position ? this.placementAtPoint : this.placement);
    const layer: PopupLayer = new PopupLayer({
      owner: target,
      child: this.presenter,
      anchor: () => layer.boundsOf(target, part),
      place: (size, anchor, area) => this.place(placement, size, anchor, area),
      inset: gap,
      blocksInput: standard,
      trapsFocus: standard,
      passThrough: this.overlayInputPassThroughElement,
      scrim: this.lightDismissOverlayMode === 'On' ? smoke : null,
      animates: this.areOpenCloseAnimationsEnabled,
      onLightDismiss: () => this.hide(),
      onEscape: () => this.hide(),
      onOpened: () => this.raiseEvent(FlyoutBase.openedEvent, undefined),
      onClosed: () => {
        stopWatching?.();
        this.#layer = null;
        this.setValue(FlyoutBase.isOpenProperty, false);
        this.raiseEvent(FlyoutBase.closedEvent, undefined);
        if (!this.#layer) this.clearValue(FlyoutBase.targetProperty);
      },
    });
    const stopWatching = mode === 'TransientWithDismissOnPointerMoveAway' ? this.#hideOnMoveAway(layer) : null;
    this.#layer = layer;
    layer.open();
    this.setValue(FlyoutBase.isOpenProperty, true);
  }

  #hideOnMoveAway(layer: PopupLayer): () => void {
    return layer.options.owner.surface!.root.pointerMoved.add(
      (_, args) => {
        const { x, y } = args.getPosition(layer);
        if (!rectContains(inflateRect(layer.placed, pointerMoveAwayDistance), x, y)) this.hide();
      },
      { handledEventsToo: true },
    );
  }

  /** @internal Where a presenter of this size goes. `area` is the part of the window that it may use. */
  protected place(mode: FlyoutPlacementMode, size: Size, anchor: Rect, area: Rect): Placed {
    if (mode === 'Full') {
      const { maxWidth, maxHeight } = this.presenter;
      return centreIn({ width: Math.min(maxWidth, area.width), height: Math.min(maxHeight, area.height) }, area);
    }
    const wanted: Placement = mode === 'Auto' ? 'Top' : mode;
    const atPoint = anchor.width === 0 && anchor.height === 0;
    return placeBeside(anchor, size, area, wanted, atPoint ? {} : { gap, anySide: this.takesAnySide, shrinks: true });
  }
}
