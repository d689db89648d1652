import { clamp, type Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean, double, instanceOf, integer, numberType, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { DataTemplate } from '../../core/styling/template.ts';
import { Control } from '../content/control.ts';
import { showPart } from '../content/template-parts.ts';
import type { Panel } from '../panels/panel.ts';
import { RectangleGeometry } from '../shapes/geometries.ts';
import { controlText } from '../content/control-text.ts';
import { arrowStep } from './input-steps.ts';
import { RatingItemInfo } from './rating-item-info.ts';
import styles from './rating-control.xaml';

const itemInfoType = instanceOf('RatingItemInfo', () => RatingItemInfo);
const ratingCount = numberType('Int32', 'a whole number up to 1000', (n) => Number.isInteger(n) && n <= 1000);
const showing = { changed: (rating: RatingControl) => rating['refresh']() };
const rebuilding = { changed: (rating: RatingControl) => rating['rebuild']() };

/** A row of stars that shows a rating and lets the user give one. */
export class RatingControl extends Control {
  static override readonly defaultStyles = styles;
  static readonly valueProperty = property(this, 'value', double, {
    default: -1,
    changed: (rating) => rating.#onValueChanged(),
  });
  static readonly placeholderValueProperty = property(this, 'placeholderValue', double, { ...showing, default: -1 });
  static readonly maxRatingProperty = property(this, 'maxRating', ratingCount, { ...rebuilding, default: 5 });
  static readonly initialSetValueProperty = property(this, 'initialSetValue', integer, { default: 1 });
  static readonly isClearEnabledProperty = property(this, 'isClearEnabled', boolean, { default: true });
  static readonly isReadOnlyProperty = property(this, 'isReadOnly', boolean, showing);
  static readonly captionProperty = property(this, 'caption', string, showing);
  static readonly itemInfoProperty = property(this, 'itemInfo', itemInfoType, {
    ...rebuilding,
    contentChanged: rebuilding.changed,
  });
  static readonly valueChangedEvent = event(this, 'valueChanged');

  /** -1 is no rating. It shows as `maxRating` at most. */
  declare value: number;
  /** Shown while there is no value, such as an average. It may be a fraction. */
  declare placeholderValue: number;
  declare maxRating: number;
  /** The rating that the first arrow key gives. */
  declare initialSetValue: number;
  /** Whether the user can take a rating back. */
  declare isClearEnabled: boolean;
  declare isReadOnly: boolean;
  declare caption: string;
  declare itemInfo: RatingItemInfo | null;
  declare readonly valueChanged: TypedEvent<this>;

  /** The rating under the pointer. */
  #preview: number | null = null;
  #pressedAt: number | null = null;
  #hasSwept = false;
  #builtFor = '';

  constructor(init?: Init<RatingControl>) {
    super();
    this.takeFocusByDefault();
    this.initialize(init);
  }

  get keepsTouch(): boolean {
    return this.#hasSwept;
  }

  override automationPeer(): AutomationPeer {
    const now = clamp(this.value, 0, this.#count);
    return {
      role: 'slider',
      name: this.caption || controlText(this, 'Rating'),
      range: { min: 0, max: this.#count, now },
      readOnly: this.isReadOnly,
      leaf: true,
      setValue: (text) => void (!this.isReadOnly && Number.isFinite(Number(text)) && this.#rate(Number(text))),
    };
  }

  protected override onApplyTemplate(): void {
    this.rebuild();
  }

  protected override visualStates(): readonly string[] {
    return [this.#state];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    super.onIsEnabledChanged(enabled);
    this.onPointerCaptureLost();
  }

  protected override arrangeOverride(final: Size): Size {
    super.arrangeOverride(final);
    const row = this.#row('Foreground');
    const shown = clamp(this.#preview ?? (this.value >= 0 ? this.value : this.placeholderValue), 0, this.#count);
    const last = row?.visualChildren[Math.max(0, Math.ceil(shown) - 1)];
    if (!row || !last) return final;
    const width = shown > 0 ? last.actualOffset.x + last.renderSize.width * (shown % 1 || 1) : 0;
    row.clip = new RectangleGeometry({ rect: { x: 0, y: 0, width, height: row.actualHeight } });
    return final;
  }

  protected onPointerMoved(args: PointerRoutedEventArgs): void {
    if (this.isReadOnly) return;
    this.#preview = this.#ratingAt(args);
    this.#hasSwept ||= this.#pressedAt !== null && this.#pressedAt !== this.#preview;
    this.refresh();
  }

  protected onPointerExited(): void {
    if (this.#pressedAt === null) this.onPointerCaptureLost();
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    const rating = this.isReadOnly || !args.isPrimaryButton ? null : this.#ratingAt(args);
    if (rating === null || !this.capturePointer(args.pointer)) return;
    args.handled = true;
    this.focus('Pointer');
    this.#preview = this.#pressedAt = rating;
    this.refresh();
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#pressedAt === null) return;
    args.handled = true;
    const rating = this.#ratingAt(args)!;
    this.#rate(rating === this.value && this.isClearEnabled && !this.#hasSwept ? 0 : rating);
  }

  protected onPointerCaptureLost(): void {
    this.#preview = this.#pressedAt = null;
    this.#hasSwept = false;
    this.refresh();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const step = arrowStep(this, args.key);
    if (this.isReadOnly || !(step || args.key === 'Home' || args.key === 'End')) return;
    args.handled = true;
    this.#preview = null;
    if (!step) this.#rate(args.key === 'Home' ? 0 : this.#count);
    else if (this.value < 0) this.#rate(this.initialSetValue);
    else this.#rate((step > 0 ? Math.floor : Math.ceil)(Math.min(this.value, this.#count)) + step);
  }

  private rebuild(): void {
    this.#builtFor = '';
    this.#fillRow('Background', 'Unset');
    this.refresh();
  }

  private refresh(): void {
    const state = this.itemInfo ? this.#state : 'Set';
    if (state !== this.#builtFor) this.#fillRow('Foreground', (this.#builtFor = state));
    showPart(this, 'Caption', this.caption !== '');
    this.updateVisualStates();
    this.invalidateArrange();
  }

  get #count(): number {
    return Math.max(1, this.maxRating);
  }

  get #state(): string {
    return !this.isEnabled
      ? 'Disabled'
      : (this.#preview === null ? '' : 'PointerOver') + (this.value >= 0 ? 'Set' : 'Placeholder');
  }

  #row(layer: string): Panel | null {
    return this.getTemplateChild<Panel>(`Rating${layer}StackPanel`);
  }

  #fillRow(layer: string, state: string): void {
    const row = this.#row(layer);
    if (!row) return;
    const star = this.findResource<DataTemplate>(`${layer}GlyphDefaultTemplate`)!;
    const size = this.findResource<number>('RatingControlItemSize')!;
    const items = Array.from(
      { length: this.#count },
      () => this.itemInfo?.createItem(state, size) ?? star.loadContent(this)!,
    );
    row.children.replaceRange(0, row.children.length, items);
  }

  /** Null beside the stars, unless the pointer was pressed on them. */
  #ratingAt(args: PointerRoutedEventArgs): number | null {
    const row = this.#row('Background');
    const along = row ? args.getPosition(row).x / row.actualWidth : NaN;
    if (this.#pressedAt === null && !(along > 0 && along <= 1)) return null;
    return clamp(Math.ceil(along * this.#count), 0, this.#count);
  }

  #rate(rating: number): void {
    const lowest = this.isClearEnabled ? -1 : 1;
    this.setCurrentValue(RatingControl.valueProperty, rating < 1 ? lowest : Math.min(rating, this.#count));
  }

  #onValueChanged(): void {
    this.refresh();
    this.raiseEvent(RatingControl.valueChangedEvent, undefined);
  }
}
