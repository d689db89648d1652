import { tween } from '../../core/animation/tween.ts';
import { observable } from '../../core/binding/observable.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { tabStops } from '../../core/input/tab-order.ts';
import { boolean, enumeration, length, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';
import { Control } from '../content/control.ts';
import styles from './split-view.xaml';

const displayMode = enumeration('SplitViewDisplayMode', ['Overlay', 'Inline', 'CompactOverlay', 'CompactInline']);
const panePlacement = enumeration('SplitViewPanePlacement', ['Left', 'Right']);
const overlayMode = enumeration('LightDismissOverlayMode', ['Auto', 'On', 'Off']);

export type SplitViewDisplayMode = ValueOf<typeof displayMode>;

export interface SplitViewPaneClosingEventArgs {
  /** Keeps the pane open when the user dismisses it. */
  cancel: boolean;
}

const shape = { changed: (view: SplitView) => view['update']() };

function lengthsOf({ openPaneLength: open, compactPaneLength: compact }: SplitView): Record<string, number | string> {
  return {
    openPaneLength: open,
    openPaneGridLength: Number.isNaN(open) ? 'Auto' : open,
    compactPaneGridLength: compact,
    negativeOpenPaneLength: -open,
    openPaneLengthMinusCompactLength: open - compact,
    negativeOpenPaneLengthMinusCompactLength: compact - open,
  };
}

/** Content with a pane at one side, which opens over it or beside it. */
export class SplitView extends Control {
  static override readonly defaultStyles = styles;
  static override readonly contentProperty = property(this, 'content', elementType);
  static readonly paneProperty = property(this, 'pane', elementType);
  static readonly paneBackgroundProperty = property(this, 'paneBackground', brush);
  static readonly displayModeProperty = property(this, 'displayMode', displayMode, shape);
  static readonly panePlacementProperty = property(this, 'panePlacement', panePlacement, shape);
  static readonly openPaneLengthProperty = property(this, 'openPaneLength', length, { ...shape, default: 320 });
  static readonly compactPaneLengthProperty = property(this, 'compactPaneLength', nonNegative, {
    ...shape,
    default: 48,
  });
  static readonly lightDismissOverlayModeProperty = property(this, 'lightDismissOverlayMode', overlayMode, shape);
  static readonly isPaneOpenProperty = property(this, 'isPaneOpen', boolean, {
    changed: (view, open) => view.#toggle(open),
  });
  static readonly paneOpeningEvent = event(this, 'paneOpening');
  static readonly paneOpenedEvent = event(this, 'paneOpened');
  static readonly paneClosingEvent = event<SplitViewPaneClosingEventArgs>(this, 'paneClosing');
  static readonly paneClosedEvent = event(this, 'paneClosed');

  declare content: UIElement | null;
  declare pane: UIElement | null;
  declare paneBackground: Brush | null;
  declare displayMode: SplitViewDisplayMode;
  declare panePlacement: ValueOf<typeof panePlacement>;
  /** `Auto` takes the pane's own width. */
  declare openPaneLength: number;
  /** What shows of a closed pane in the compact modes. */
  declare compactPaneLength: number;
  /** `On` dims the content under an open overlay. */
  declare lightDismissOverlayMode: ValueOf<typeof overlayMode>;
  declare isPaneOpen: boolean;
  declare readonly paneOpening: TypedEvent<this>;
  declare readonly paneOpened: TypedEvent<this>;
  declare readonly paneClosing: TypedEvent<this, SplitViewPaneClosingEventArgs>;
  declare readonly paneClosed: TypedEvent<this>;

  /** What a template can bind to. */
  readonly templateSettings = observable(lengthsOf(this));
  /** @internal From 0, closed, to 1, open. */
  openness = 0;
  #stopMoving: (() => void) | null = null;
  #dismissing = false;
  #focusBefore: UIElement | null = null;

  constructor(init?: Init<SplitView>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  get isOverlay(): boolean {
    return this.displayMode.endsWith('Overlay');
  }

  /** @internal */
  get isCompact(): boolean {
    return this.displayMode.startsWith('Compact');
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#focusBefore = null;
  }

  protected override onApplyTemplate(): void {
    this.getTemplateChild('LightDismissLayer')?.pointerPressed.add((_, args) => (args.handled = this.dismiss()));
    this.update();
  }

  protected override visualStates(): readonly string[] {
    const mode = this.isOverlay ? 'Overlay' : 'Inline';
    const moving = this.openness > 0 || this.isPaneOpen;
    const open = `Open${this.isCompact && this.isOverlay ? 'Compact' : ''}${mode}${this.panePlacement}`;
    const closed = this.isCompact ? `ClosedCompact${this.panePlacement}` : 'Closed';
    return [moving ? open : closed, this.lightDismissOverlayMode === 'On' ? 'OverlayVisible' : 'OverlayNotVisible'];
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key === 'Escape') args.handled = this.dismiss();
  }

  private update(): void {
    Object.assign(this.templateSettings, lengthsOf(this));
    this.updateVisualStates();
    this.visualChildren[0]?.invalidateMeasure();
  }

  /** @internal Closes an open overlay as the user would, so `paneClosing` can cancel. Returns whether there was one. */
  dismiss(): boolean {
    if (!this.isPaneOpen || !this.isOverlay) return false;
    const args = { cancel: false };
    this.raiseEvent(SplitView.paneClosingEvent, args);
    this.#dismissing = true;
    if (!args.cancel) this.setCurrentValue(SplitView.isPaneOpenProperty, false);
    this.#dismissing = false;
    return true;
  }

  #toggle(open: boolean): void {
    if (open) this.raiseEvent(SplitView.paneOpeningEvent, undefined);
    else if (!this.#dismissing) this.raiseEvent(SplitView.paneClosingEvent, { cancel: false });
    if (!open) this.#giveFocusBack();
    const from = this.openness;
    const done = (): void => this.raiseEvent(open ? SplitView.paneOpenedEvent : SplitView.paneClosedEvent, undefined);
    this.#stopMoving?.();
    this.#stopMoving = tween(this, { duration: this.isLoaded ? (open ? 300 : 150) : 0, done }, (progress) => {
      this.openness = from + (Number(open) - from) * progress;
      this.update();
    });
    if (open && this.isOverlay && this.isLoaded) this.#takeFocus();
  }

  #takeFocus(): void {
    const focused = this.surface!.focus.element;
    if (!this.pane || isWithin(focused, this.pane)) return;
    this.#focusBefore = focused;
    this.updateLayout();
    tabStops(this.pane, null)[0]?.focus();
  }

  #giveFocusBack(): void {
    if (this.pane && isWithin(this.surface?.focus.element ?? null, this.pane)) this.#focusBefore?.focus();
    this.#focusBefore = null;
  }
}
