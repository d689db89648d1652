import { clamp, type Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import { enumeration, nonNegative, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { RangeBase } from './range-base.ts';
import styles from './scroll-bar.xaml';
import type { Thumb } from './thumb.ts';

const indicatorMode = enumeration('ScrollingIndicatorMode', ['None', 'TouchIndicator', 'MouseIndicator']);
export type ScrollingIndicatorMode = ValueOf<typeof indicatorMode>;

type Step = `${'Small' | 'Large'}${'Decrement' | 'Increment'}`;

export interface ScrollEventArgs {
  readonly newValue: number;
  readonly scrollEventType: Step | 'ThumbTrack' | 'EndScroll';
}

const repeatDelay = 400;
const repeatInterval = 50;

/** A thin line that shows a scroll position, and widens under the pointer into a thumb, a track and two arrows. */
export class ScrollBar extends RangeBase {
  static override readonly defaultStyles = styles;
  static readonly orientationProperty = property(this, 'orientation', orientation, {
    affects: 'measure',
    changed: (bar) => bar.updateVisualStates(),
  });
  static readonly viewportSizeProperty = property(this, 'viewportSize', nonNegative, {
    changed: (bar) => bar.#placeThumb(),
  });
  static readonly indicatorModeProperty = property(this, 'indicatorMode', indicatorMode, {
    changed: (bar) => bar.updateVisualStates(),
  });
  static readonly scrollEvent = event<ScrollEventArgs>(this, 'scroll');

  declare orientation: Orientation;
  /** How much of the content shows at once. It sets the length of the thumb. */
  declare viewportSize: number;
  /** `None` hides the bar until the pointer is over it. */
  declare indicatorMode: ScrollingIndicatorMode;
  /** The user has moved it. */
  declare readonly scroll: TypedEvent<this, ScrollEventArgs>;

  #isPointerOver = false;
  /** Where along the track the pointer has taken the thumb, which may be past an end. */
  #dragged: number | null = null;
  #press: { at: number; stop?: () => void } | null = null;

  constructor(init?: Init<ScrollBar>) {
    super();
    this.pointerPressed.add((_, args) => this.#startSteps(args), { handledEventsToo: true });
    this.initialize(init);
  }

  /** @internal */
  get isDragging(): boolean {
    return this.#dragged !== null;
  }

  override automationPeer(): AutomationPeer {
    const range = { min: this.minimum, max: this.maximum, now: this.value };
    return { role: 'scrollbar', range, orientation: this.#vertical ? 'vertical' : 'horizontal', leaf: true };
  }

  protected override visualStates(): readonly string[] {
    const active = this.isEnabled && (this.#isPointerOver || this.isDragging);
    const indicator = active ? 'MouseIndicator' : this.indicatorMode === 'None' ? 'NoIndicator' : this.indicatorMode;
    return [this.isEnabled ? 'Normal' : 'Disabled', indicator, active ? 'Expanded' : 'Collapsed'];
  }

  protected override onApplyTemplate(): void {
    for (const name of ['VerticalThumb', 'HorizontalThumb']) {
      const thumb = this.getTemplateChild<Thumb>(name);
      thumb?.dragStarted.add(() => (this.#dragged = this.fraction * this.#track().travel));
      thumb?.dragDelta.add((_, by) => this.#drag(this.#vertical ? by.verticalChange : by.horizontalChange));
      thumb?.dragCompleted.add(() => {
        this.#dragged = null;
        this.updateVisualStates();
        this.#scrollTo(this.value, 'EndScroll');
      });
    }
  }

  protected override measureOverride(available: Size): Size {
    for (const side of ['Vertical', 'Horizontal']) {
      const root = this.getTemplateChild(`${side}Root`);
      if (root) root.visibility = side === this.orientation ? 'Visible' : 'Collapsed';
    }
    return super.measureOverride(available);
  }

  protected override arrangeOverride(final: Size): Size {
    super.arrangeOverride(final);
    this.#placeThumb();
    return final;
  }

  protected override onValueChanged(): void {
    this.#placeThumb();
  }

  protected override onRangeChanged(): void {
    this.#placeThumb();
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#isPointerOver = false;
    this.onPointerCaptureLost();
    super.onIsEnabledChanged(enabled);
  }

  protected onPointerEntered(args: PointerRoutedEventArgs): void {
    this.#isPointerOver = args.input.device !== 'Touch';
    this.updateVisualStates();
  }

  protected onPointerExited(): void {
    this.#isPointerOver = false;
    this.updateVisualStates();
  }

  protected onPointerMoved(args: PointerRoutedEventArgs): void {
    if (this.#press) this.#press.at = this.#along(args);
  }

  protected onPointerCaptureLost(): void {
    this.#press?.stop?.();
    this.#press = null;
  }

  get #vertical(): boolean {
    return this.orientation === 'Vertical';
  }

  #part<T = FrameworkElement>(name: string): T | null {
    return this.getTemplateChild<T>(this.orientation + name);
  }

  #along(args: PointerRoutedEventArgs): number {
    return args.getPosition(this.#part('Root'))[this.#vertical ? 'y' : 'x'];
  }

  /** The stretch between the arrows, the thumb's length, and how far the thumb can go. */
  #track(): { start: number; length: number; thumb: number; travel: number } {
    const lengthOf = (name: string): number => this.#part(name)?.renderSize[this.#vertical ? 'height' : 'width'] ?? 0;
    const start = lengthOf('SmallDecrease');
    const length = Math.max(0, lengthOf('Root') - start - lengthOf('SmallIncrease'));
    const least = this.#part('Thumb')?.[this.#vertical ? 'minHeight' : 'minWidth'] ?? 0;
    const share = this.viewportSize / (this.maximum - this.minimum + this.viewportSize) || 0;
    const thumb = this.roundForLayout(clamp(length * share, least, length));
    return { start, length, thumb, travel: Math.max(0, length - thumb) };
  }

  #placeThumb(): void {
    const part = this.#part<Thumb>('Thumb');
    if (!part) return;
    const { thumb, travel } = this.#track();
    const side = this.#vertical ? 'height' : 'width';
    if (part[side] !== thumb) part[side] = thumb;
    if (this.#vertical) part.shiftTo(0, this.fraction * travel);
    else part.shiftTo(this.fraction * travel, 0);
  }

  #drag(by: number): void {
    const { travel } = this.#track();
    if (this.#dragged === null || travel === 0) return;
    this.#dragged += by;
    this.#scrollTo(this.minimum + (this.#dragged / travel) * (this.maximum - this.minimum), 'ThumbTrack');
  }

  #stepAt(at: number): Step | null {
    const { start, length, thumb, travel } = this.#track();
    const thumbStart = start + this.fraction * travel;
    if (at < thumbStart) return at < start ? 'SmallDecrement' : 'LargeDecrement';
    return at >= start + length ? 'SmallIncrement' : at >= thumbStart + thumb ? 'LargeIncrement' : null;
  }

  /** A press on an arrow or the track steps until it ends, or until the thumb reaches the pointer. */
  #startSteps(args: PointerRoutedEventArgs): void {
    if (this.isDragging || this.#press || args.input.device === 'Touch' || args.input.button !== 'Left') return;
    const step = this.#stepAt(this.#along(args));
    if (!step || !this.capturePointer(args.pointer)) return;
    args.handled = true;
    const press: { at: number; stop?: () => void } = (this.#press = { at: this.#along(args) });
    const repeat = (wait: number): void => {
      const size = step.startsWith('Small') ? this.smallChange : this.largeChange;
      press.stop = this.surface?.setTimeout(() => repeat(repeatInterval), wait);
      if (this.#stepAt(press.at) === step)
        this.#scrollTo(this.value + (step.endsWith('Increment') ? size : -size), step);
    };
    repeat(repeatDelay);
  }

  #scrollTo(value: number, scrollEventType: ScrollEventArgs['scrollEventType']): void {
    this.moveTo(value);
    this.raiseEvent(ScrollBar.scrollEvent, { newValue: this.value, scrollEventType });
  }
}
