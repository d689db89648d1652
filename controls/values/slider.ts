import type { Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { ValueConverter } from '../../core/binding/binding.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { orientation, type Orientation } from '../../core/layout/layout-types.ts';
import {
  anything,
  boolean,
  displayText,
  enumeration,
  nonNegative,
  type ValueOf,
} from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import type { ValueType } from '../../core/properties/value-type.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import { Hover } from '../content/hover.ts';
import { headerText, labelling, showLabels, showPart, writePart } from '../content/template-parts.ts';
import type { Popup } from '../overlays/popup.ts';
import { RangeBase } from '../scrolling/range-base.ts';
import { ScaleTransform } from '../transforms/transforms.ts';
import { arrowStep } from './input-steps.ts';
import { localeOf, tidy } from './number-text.ts';
import { TickBar } from './tick-bar.ts';
import styles from './slider.xaml';

const snapsToType = enumeration('SliderSnapsTo', ['StepValues', 'Ticks']);
const placementType = enumeration('TickPlacement', ['None', 'TopLeft', 'BottomRight', 'Outside', 'Inline']);
export type SliderSnapsTo = ValueOf<typeof snapsToType>;
export type TickPlacement = ValueOf<typeof placementType>;

const tickBars: Readonly<Record<string, readonly TickPlacement[]>> = {
  TopTickBar: ['TopLeft', 'Outside'],
  LeftTickBar: ['TopLeft', 'Outside'],
  BottomTickBar: ['BottomRight', 'Outside'],
  RightTickBar: ['BottomRight', 'Outside'],
  HorizontalInlineTickBar: ['Inline'],
  VerticalInlineTickBar: ['Inline'],
};

const showing = { changed: (slider: Slider) => slider['refresh']() };

/** Picks a value from a range by a thumb on a track. The range is 0 to 100 unless it is set. */
export class Slider extends RangeBase {
  static override readonly defaultStyles = styles;
  static readonly orientationProperty = property(this, 'orientation', orientation, {
    ...showing,
    default: 'Horizontal',
  });
  static readonly isDirectionReversedProperty = property(this, 'isDirectionReversed', boolean, showing);
  static readonly stepFrequencyProperty = property(this, 'stepFrequency', nonNegative, { default: 1 });
  static readonly snapsToProperty = property(this, 'snapsTo', snapsToType);
  static readonly tickFrequencyProperty = property(this, 'tickFrequency', nonNegative, showing);
  static readonly tickPlacementProperty = property(this, 'tickPlacement', placementType, {
    ...showing,
    default: 'Inline',
  });
  static readonly isThumbToolTipEnabledProperty = property(this, 'isThumbToolTipEnabled', boolean, {
    ...showing,
    default: true,
  });
  static readonly thumbToolTipValueConverterProperty = property(
    this,
    'thumbToolTipValueConverter',
    anything as ValueType<ValueConverter | null>,
    showing,
  );
  static readonly headerProperty = property(this, 'header', anything, labelling);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, {
    ...labelling,
    reference: true,
  });

  declare orientation: Orientation;
  /** Puts the maximum at the start, or at the bottom. */
  declare isDirectionReversed: boolean;
  /** The user's values are multiples of it, counted from the minimum. */
  declare stepFrequency: number;
  declare snapsTo: SliderSnapsTo;
  /** 0 draws no ticks. */
  declare tickFrequency: number;
  declare tickPlacement: TickPlacement;
  /** Shows the value while the user changes it. */
  declare isThumbToolTipEnabled: boolean;
  declare thumbToolTipValueConverter: ValueConverter | null;
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;

  readonly #hover = new Hover(this);
  /** `grip` is how far from the value's place the pointer took hold. */
  #drag: { readonly pointerId: number; readonly grip: number } | null = null;
  #isKeyed = false;

  constructor(init?: Init<Slider>) {
    super();
    this.takeFocusByDefault();
    this.storeValue(RangeBase.maximumProperty, Precedence.created, 100);
    this.storeValue(RangeBase.smallChangeProperty, Precedence.created, 1);
    this.storeValue(RangeBase.largeChangeProperty, Precedence.created, 10);
    // The thumb marks the events of its own drag as handled.
    const always = { handledEventsToo: true };
    this.pointerPressed.add((_, args) => this.#press(args), always);
    this.pointerMoved.add((_, args) => this.#dragTo(args), always);
    this.pointerCaptureLost.add(() => this.#letGo(), always);
    this.initialize(init);
  }

  /** A finger on it moves the thumb, and does not pan the scroller around it. */
  get keepsTouch(): boolean {
    return this.#drag !== null;
  }

  override automationPeer(): AutomationPeer {
    return {
      role: 'slider',
      name: headerText(this),
      range: { min: this.minimum, max: this.maximum, now: this.value },
      value: this.thumbToolTipValueConverter ? this.#valueText : undefined,
      orientation: this.orientation === 'Vertical' ? 'vertical' : 'horizontal',
      leaf: true,
      setValue: (text) => void (Number.isFinite(Number(text)) && this.moveTo(Number(text))),
    };
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#letGo();
  }

  protected override onApplyTemplate(): void {
    showLabels(this);
    this.refresh();
  }

  protected override visualStates(): readonly string[] {
    return [this.#hover.commonState(this.#drag !== null)];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#letGo();
    super.onIsEnabledChanged(enabled);
  }

  protected override onValueChanged(): void {
    this.invalidateArrange();
    this.#showTip();
  }

  protected override onRangeChanged(): void {
    this.refresh();
  }

  protected override arrangeOverride(final: Size): Size {
    super.arrangeOverride(final);
    const { travel, thumb } = this.#lengths;
    const filled = this.#part('DecreaseRect');
    if (filled) filled[this.orientation === 'Vertical' ? 'height' : 'width'] = travel * this.fraction;
    for (const name in tickBars) this.getTemplateChild(name)?.setValue(TickBar.insetProperty, thumb / 2);
    return final;
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const { key } = args;
    const arrow = arrowStep(this, key) * (this.isDirectionReversed ? -1 : 1);
    const page = key === 'PageUp' ? 1 : key === 'PageDown' ? -1 : 0;
    if (args.originalSource !== this || args.modifiers.menu || !(arrow || page || key === 'Home' || key === 'End'))
      return;
    args.handled = this.#isKeyed = true;
    if (arrow || page) this.#stepBy(arrow || page, arrow ? this.smallChange : this.largeChange);
    else this.moveTo(key === 'Home' ? this.minimum : this.maximum);
    this.#showTip();
  }

  protected onLostFocus(): void {
    this.#isKeyed = false;
    this.#showTip();
  }

  private refresh(): void {
    const isVertical = this.orientation === 'Vertical';
    const span = this.maximum - this.minimum;
    showPart(this, 'HorizontalTemplate', !isVertical);
    showPart(this, 'VerticalTemplate', isVertical);
    for (const [name, placements] of Object.entries(tickBars)) {
      showPart(this, name, this.tickFrequency > 0 && placements.includes(this.tickPlacement));
      this.getTemplateChild(name)?.setValue(TickBar.intervalProperty, span > 0 ? this.tickFrequency / span : 0);
    }
    const track = this.#part('Template');
    if (track && (this.isDirectionReversed || track.renderTransform)) {
      track.renderTransformOrigin = { x: 0.5, y: 0.5 };
      track.renderTransform = this.isDirectionReversed
        ? new ScaleTransform(isVertical ? { scaleY: -1 } : { scaleX: -1 })
        : null;
    }
    this.onValueChanged();
  }

  #part(name: string): FrameworkElement | null {
    return this.getTemplateChild(this.orientation + name);
  }

  get #lengths(): { travel: number; thumb: number } {
    const side = this.orientation === 'Vertical' ? 'height' : 'width';
    const thumb = this.#part('Thumb')?.desiredSize[side] ?? 0;
    return { thumb, travel: Math.max(0, (this.#part('Template')?.renderSize[side] ?? 0) - thumb) };
  }

  get #step(): number {
    return (this.snapsTo === 'Ticks' && this.tickFrequency) || this.stepFrequency;
  }

  get #valueText(): string {
    const converted = this.thumbToolTipValueConverter?.convert(this.value, 'String', null, this.language);
    return displayText(converted ?? this.value.toLocaleString(localeOf(this), { maximumFractionDigits: 4 }));
  }

  /** The nearest step. The maximum is one too, even where the steps do not come out even. */
  #snap(value: number): number {
    const { minimum, maximum } = this;
    const stepped = this.#step > 0 ? tidy(minimum + Math.round((value - minimum) / this.#step) * this.#step) : value;
    return maximum - value < Math.abs(value - stepped) ? maximum : stepped;
  }

  #stepBy(direction: number, change: number): void {
    const { minimum, value } = this;
    const step = this.#step;
    if (step === 0) return this.moveTo(tidy(value + direction * change));
    const from = (direction > 0 ? Math.floor : Math.ceil)(Number(((value - minimum) / step).toFixed(6)));
    this.moveTo(tidy(minimum + (from + direction * Math.max(1, Math.round(change / step))) * step));
  }

  #valueAt(args: PointerRoutedEventArgs): number {
    const { travel, thumb } = this.#lengths;
    const { x, y } = args.getPosition(this.#part('Template'));
    const along = this.orientation === 'Vertical' ? travel + thumb / 2 - y : x - thumb / 2;
    return travel > 0 ? this.minimum + (along / travel) * (this.maximum - this.minimum) : this.value;
  }

  #press(args: PointerRoutedEventArgs): void {
    const track = this.getTemplateChild('SliderContainer') ?? this;
    if (this.#drag || !args.isPrimaryButton || !isWithin(args.originalSource, track)) return;
    const isOnThumb = args.handled;
    if (!isOnThumb && !this.capturePointer(args.pointer)) return;
    args.handled = true;
    this.focus('Pointer');
    this.#drag = { pointerId: args.pointer.pointerId, grip: isOnThumb ? this.#valueAt(args) - this.value : 0 };
    if (!isOnThumb) this.#dragTo(args);
    this.updateVisualStates();
    this.#showTip();
  }

  #dragTo(args: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId === args.pointer.pointerId)
      this.moveTo(this.#snap(this.#valueAt(args) - this.#drag.grip));
  }

  #letGo(): void {
    this.#drag = null;
    this.#isKeyed = false;
    this.updateVisualStates();
    this.#showTip();
  }

  #showTip(): void {
    const tip = this.getTemplateChild<Popup>('ValueTip');
    const isShown = this.isThumbToolTipEnabled && (this.#drag !== null || this.#isKeyed);
    if (tip && isShown) {
      writePart(this, 'ValueTipText', this.#valueText);
      tip.placementTarget = this.#part('Thumb');
      tip.desiredPlacement = this.orientation === 'Vertical' ? 'Left' : 'Top';
    }
    if (tip) tip.isOpen = isShown;
  }
}
