import {
  clamp,
  deflateRect,
  inflateRect,
  rectFromEdges,
  type Rect,
  type Size,
  type Thickness,
} from '../../renderer/geometry.ts';
import { commandType, type Command } from '../../core/binding/command.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { anything, boolean, enumeration, string, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { thickness } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import { iconSourceType, type IconSource } from '../icons/icon-source.ts';
import type { TranslateTransform } from '../transforms/transforms.ts';
import { DeferrableEventArgs } from './deferrable-args.ts';
import { FloatingControl } from './floating-control.ts';
import {
  isAboveOrBelow,
  keepInside,
  placeBeside,
  sideOf,
  type Placed,
  type Placement,
  type Side,
} from './placement.ts';
import { ResourceLink } from './resource-link.ts';
import styles from './teaching-tip.xaml';

/** For each mode: the placement beside a target, and without one, how far across and down the window it lies. */
const modes = {
  Auto: ['Top', 0.5, 1],
  Top: ['Top', 0.5, 0],
  Bottom: ['Bottom', 0.5, 1],
  Left: ['Left', 0, 0.5],
  Right: ['Right', 1, 0.5],
  TopRight: ['TopEdgeAlignedLeft', 1, 0],
  TopLeft: ['TopEdgeAlignedRight', 0, 0],
  BottomRight: ['BottomEdgeAlignedLeft', 1, 1],
  BottomLeft: ['BottomEdgeAlignedRight', 0, 1],
  LeftTop: ['LeftEdgeAlignedBottom', 0, 0],
  LeftBottom: ['LeftEdgeAlignedTop', 0, 1],
  RightTop: ['RightEdgeAlignedBottom', 1, 0],
  RightBottom: ['RightEdgeAlignedTop', 1, 1],
  Center: ['Top', 0.5, 0.5],
} as const satisfies Record<string, readonly [Placement, number, number]>;

export type TeachingTipPlacementMode = keyof typeof modes;
export type TeachingTipCloseReason = 'CloseButton' | 'LightDismiss' | 'Programmatic';
export type TeachingTipClosingEventArgs = DeferrableEventArgs & { readonly reason: TeachingTipCloseReason };

const placementMode = enumeration('TeachingTipPlacementMode', Object.keys(modes) as TeachingTipPlacementMode[]);
const heroPlacement = enumeration('TeachingTipHeroContentPlacementMode', ['Auto', 'Top', 'Bottom']);
const tailVisibility = enumeration('TeachingTipTailVisibility', ['Auto', 'Visible', 'Collapsed']);

/** The least distance from a corner of the card to the point of its tail. */
const tailInset = 28;
const windowMargin = 16;

const restating = { changed: (tip: TeachingTip) => tip['refresh']() };
const referring = { reference: true };

/** A card that points something out, beside its target or at an edge of the window. The page stays usable. */
export class TeachingTip extends FloatingControl {
  static override readonly defaultStyles = styles;
  static readonly isOpenProperty = property(this, 'isOpen', boolean, { changed: (tip) => tip.#followIsOpen() });
  static readonly titleProperty = property(this, 'title', string, restating);
  static readonly subtitleProperty = property(this, 'subtitle', string, restating);
  static readonly iconSourceProperty = property(this, 'iconSource', iconSourceType, restating);
  static readonly heroContentProperty = property(this, 'heroContent', elementType);
  static readonly heroContentPlacementProperty = property(this, 'heroContentPlacement', heroPlacement, restating);
  static readonly targetProperty = property(this, 'target', elementType, restating);
  static readonly preferredPlacementProperty = property(this, 'preferredPlacement', placementMode, restating);
  static readonly placementMarginProperty = property(this, 'placementMargin', thickness, restating);
  static readonly tailVisibilityProperty = property(this, 'tailVisibility', tailVisibility, restating);
  static readonly isLightDismissEnabledProperty = property(this, 'isLightDismissEnabled', boolean, restating);
  static readonly actionButtonContentProperty = property(this, 'actionButtonContent', anything, restating);
  static readonly actionButtonStyleProperty = property(this, 'actionButtonStyle', styleType, referring);
  static readonly actionButtonCommandProperty = property(this, 'actionButtonCommand', commandType, referring);
  static readonly actionButtonCommandParameterProperty = property(
    this,
    'actionButtonCommandParameter',
    anything,
    referring,
  );
  static readonly closeButtonContentProperty = property(this, 'closeButtonContent', anything, restating);
  static readonly closeButtonStyleProperty = property(this, 'closeButtonStyle', styleType, referring);
  static readonly closeButtonCommandProperty = property(this, 'closeButtonCommand', commandType, referring);
  static readonly closeButtonCommandParameterProperty = property(
    this,
    'closeButtonCommandParameter',
    anything,
    referring,
  );
  static readonly actionButtonClickEvent = event(this, 'actionButtonClick');
  static readonly closeButtonClickEvent = event(this, 'closeButtonClick');
  static readonly closingEvent = event<TeachingTipClosingEventArgs>(this, 'closing');
  static readonly closedEvent = event<{ readonly reason: TeachingTipCloseReason }>(this, 'closed');

  declare isOpen: boolean;
  declare title: string;
  declare subtitle: string;
  declare iconSource: IconSource | null;
  /** A picture that reaches the edges of the card. */
  declare heroContent: UIElement | null;
  declare heroContentPlacement: ValueOf<typeof heroPlacement>;
  /** The element that it points at. */
  declare target: UIElement | null;
  /** The side of the target, or without one, the place in the window. */
  declare preferredPlacement: TeachingTipPlacementMode;
  /** Further distance from the target, or from the window's edges. */
  declare placementMargin: Thickness;
  declare tailVisibility: ValueOf<typeof tailVisibility>;
  /** A press outside closes it. It then takes the focus, and has no close button in its corner. */
  declare isLightDismissEnabled: boolean;
  declare actionButtonContent: unknown;
  declare actionButtonStyle: Style | null;
  declare actionButtonCommand: Command | null;
  declare actionButtonCommandParameter: unknown;
  /** Moves the close button from the corner to the foot of the card. */
  declare closeButtonContent: unknown;
  declare closeButtonStyle: Style | null;
  declare closeButtonCommand: Command | null;
  declare closeButtonCommandParameter: unknown;
  declare readonly actionButtonClick: TypedEvent<this>;
  declare readonly closeButtonClick: TypedEvent<this>;
  declare readonly closing: TypedEvent<this, TeachingTipClosingEventArgs>;
  declare readonly closed: TypedEvent<this, { readonly reason: TeachingTipCloseReason }>;

  /** @internal Among an element's resources it works as it does in the tree. */
  override readonly resourceLink: ResourceLink = new ResourceLink(this);

  #side: Side = 'Top';
  #reason: TeachingTipCloseReason = 'Programmatic';
  #isClosing = false;

  constructor(init?: Init<TeachingTip>) {
    super();
    this.initialize(init);
  }

  override onFirstLayout(): void {
    super.onFirstLayout();
    if (this.isOpen) this.#open();
  }

  protected override onContentChanged(): void {
    this.updateVisualStates();
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    const close = (): void => {
      this.raiseEvent(TeachingTip.closeButtonClickEvent, undefined);
      this.run(this.closeButtonCommand, this.closeButtonCommandParameter);
      this.#dismiss('CloseButton');
    };
    this.onPartClick('CloseButton', close);
    this.onPartClick('AlternateCloseButton', close);
    this.onPartClick('ActionButton', () => this.raiseEvent(TeachingTip.actionButtonClickEvent, undefined));
  }

  protected override visualStates(): readonly string[] {
    const [action, close] = [this.actionButtonContent !== null, this.closeButtonContent !== null];
    const buttons = action && close ? 'BothButtons' : action ? 'ActionButton' : close ? 'CloseButton' : 'NoButtons';
    const hasTail = this.tailVisibility === 'Auto' ? this.target : this.tailVisibility === 'Visible';
    const heroAtFoot =
      this.heroContentPlacement === 'Auto' ? this.#side === 'Bottom' : this.heroContentPlacement === 'Bottom';
    return [
      `${buttons}Visible`,
      close || this.isLightDismissEnabled ? 'FooterCloseButton' : 'HeaderCloseButton',
      this.iconSource ? 'Icon' : 'NoIcon',
      this.content === null ? 'NoContent' : 'Content',
      this.title ? 'ShowTitleTextBlock' : 'CollapseTitleTextBlock',
      this.subtitle ? 'ShowSubtitleTextBlock' : 'CollapseSubtitleTextBlock',
      heroAtFoot ? 'HeroContentBottom' : 'HeroContentTop',
      hasTail ? this.#side : 'Untargeted',
    ];
  }

  private refresh(): void {
    this.updateVisualStates();
    if (this.layer) this.layer.invalidateMeasure();
    else if (this.isOpen) this.#open();
  }

  #followIsOpen(): void {
    if (this.isOpen) return this.#open();
    if (!this.layer || this.#isClosing) return;
    const args = Object.assign(new DeferrableEventArgs(), { reason: this.#reason });
    this.#isClosing = true;
    this.raiseEvent(TeachingTip.closingEvent, args);
    args.whenAnswered(() => {
      this.#isClosing = false;
      if (args.cancel && this.layer) this.setCurrentValue(TeachingTip.isOpenProperty, true);
      if (!this.isOpen) this.layer?.close();
      this.#reason = 'Programmatic';
    });
  }

  #dismiss(reason: TeachingTipCloseReason): void {
    this.#reason = reason;
    this.setCurrentValue(TeachingTip.isOpenProperty, false);
  }

  #open(): void {
    const near = this.surface ? this : (this.target ?? this.home);
    if (this.layer || !near?.surface || (this.surface && !this.isLoaded)) return;
    const light = this.isLightDismissEnabled;
    const dismiss = light ? () => this.#dismiss('LightDismiss') : null;
    const stopKeys = near.surface.root.keyDown.add((_, args) => {
      if (args.key !== 'F6') return;
      args.handled = true;
      this.layer?.focusFirst();
    });
    this.float(near, {
      anchor: (layer) => layer.boundsOf(this.target ?? layer),
      place: (size, anchor, area) => this.#place(size, anchor, area),
      blocksInput: light,
      trapsFocus: light,
      animates: true,
      peer: () => ({ role: 'dialog', name: this.title || this.subtitle }),
      onLightDismiss: dismiss,
      onEscape: dismiss,
      onClosed: () => {
        stopKeys();
        if (this.isOpen) this.setCurrentValue(TeachingTip.isOpenProperty, false);
        this.raiseEvent(TeachingTip.closedEvent, { reason: this.#reason });
      },
    });
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key !== 'Escape') return;
    args.handled = true;
    this.#dismiss('LightDismiss');
  }

  #place(size: Size, target: Rect, area: Rect): Placed {
    const { preferredPlacement, placementMargin: margin } = this;
    const [wanted, across, down] = modes[preferredPlacement];
    if (!this.target) {
      const room = inflateRect(deflateRect(area, margin), -windowMargin);
      const x = room.x + (room.width - size.width) * across;
      return keepInside({ x, y: room.y + (room.height - size.height) * down, ...size }, area);
    }
    const centre = { x: target.x + target.width / 2, y: target.y + target.height / 2 };
    // A corner placement puts the tail, and not the card's edge, at the middle of the target.
    const spot = inflateRect({ ...centre, width: 0, height: 0 }, tailInset);
    const clear = rectFromEdges(
      target.x - margin.right,
      target.y - margin.bottom,
      target.x + target.width + margin.left,
      target.y + target.height + margin.top,
    );
    const first = placeBeside(
      preferredPlacement === 'Center' ? inflateRect(spot, -tailInset) : clear,
      size,
      area,
      wanted,
      { anySide: true },
    );
    const aligned = placeBeside(spot, size, inflateRect(area, 2 * (size.width + size.height)), first.placement);
    const side = sideOf(first.placement);
    const vertical = isAboveOrBelow(side);
    const placed = keepInside({ ...first, ...(vertical ? { x: aligned.x } : { y: aligned.y }) }, area);
    const along = (at: number, length: number): number => Math.round(clamp(at, tailInset, length - tailInset));
    const tail = this.getTemplateChild<TranslateTransform>('TailOffset');
    if (tail) {
      tail.x = vertical ? along(centre.x - placed.x, size.width) : 0;
      tail.y = vertical ? 0 : along(centre.y - placed.y, size.height);
    }
    this.#side = side;
    this.updateVisualStates();
    return { ...placed, placement: first.placement };
  }
}
