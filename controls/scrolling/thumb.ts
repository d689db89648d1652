import type { Point } from '../../renderer/geometry.ts';
import { translation, type Matrix } from '../../renderer/matrix.ts';
import type { PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { Control } from '../content/control.ts';
import { Hover } from '../content/hover.ts';
import styles from './thumb.xaml';

export interface DragStartedEventArgs {
  readonly horizontalOffset: number;
  readonly verticalOffset: number;
}

/** Since the last event, in the space of the thumb's parent. */
export interface DragDeltaEventArgs {
  readonly horizontalChange: number;
  readonly verticalChange: number;
}

/** Since the drag began. */
export interface DragCompletedEventArgs extends DragDeltaEventArgs {
  readonly canceled: boolean;
}

/** A handle that reports being dragged. Its owner moves it. */
export class Thumb extends Control {
  static override readonly defaultStyles = styles;
  static readonly isDraggingProperty = property(this, 'isDragging', boolean, {
    readOnly: true,
    changed: (thumb) => thumb.updateVisualStates(),
  });
  static readonly dragStartedEvent = event<DragStartedEventArgs>(this, 'dragStarted');
  static readonly dragDeltaEvent = event<DragDeltaEventArgs>(this, 'dragDelta');
  static readonly dragCompletedEvent = event<DragCompletedEventArgs>(this, 'dragCompleted');

  declare readonly isDragging: boolean;
  declare readonly dragStarted: TypedEvent<this, DragStartedEventArgs>;
  declare readonly dragDelta: TypedEvent<this, DragDeltaEventArgs>;
  declare readonly dragCompleted: TypedEvent<this, DragCompletedEventArgs>;

  #drag: { readonly pointerId: number; readonly start: Point; last: Point } | null = null;
  readonly #hover = new Hover(this);
  #shift: Matrix | null = null;

  constructor(init?: Init<Thumb>) {
    super();
    this.initialize(init);
  }

  override get extraTransform(): Matrix | null {
    return this.#shift;
  }

  /** A finger on it drags it, and does not pan the scroller around it. */
  get keepsTouch(): boolean {
    return true;
  }

  /** @internal Moves it from where layout put it, at no cost in layout. */
  shiftTo(x: number, y: number): void {
    const shift = translation(this.roundForLayout(x), this.roundForLayout(y));
    if (shift[4] === this.#shift?.[4] && shift[5] === this.#shift[5]) return;
    this.#shift = shift;
    this.invalidateComposition();
  }

  cancelDrag(): void {
    this.#finish(true);
    this.releasePointerCaptures();
  }

  protected override visualStates(): readonly string[] {
    return [this.#hover.commonState(this.isDragging)];
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    this.#finish(true);
    super.onIsEnabledChanged(enabled);
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (this.#drag || !args.isPrimaryButton || !this.capturePointer(args.pointer)) return;
    args.handled = true;
    const start = args.getPosition(this.visualParent);
    this.#drag = { pointerId: args.pointer.pointerId, start, last: start };
    this.setValue(Thumb.isDraggingProperty, true);
    this.raiseEvent(Thumb.dragStartedEvent, { horizontalOffset: start.x, verticalOffset: start.y });
  }

  protected onPointerMoved(args: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId !== args.pointer.pointerId) return;
    args.handled = true;
    const { last } = this.#drag;
    const { x, y } = (this.#drag.last = args.getPosition(this.visualParent));
    if (x === last.x && y === last.y) return;
    this.raiseEvent(Thumb.dragDeltaEvent, { horizontalChange: x - last.x, verticalChange: y - last.y });
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId !== args.pointer.pointerId) return;
    args.handled = true;
    this.#finish(false);
  }

  protected onPointerCaptureLost(args: PointerRoutedEventArgs): void {
    if (this.#drag?.pointerId === args.pointer.pointerId) this.#finish(true);
  }

  #finish(canceled: boolean): void {
    if (!this.#drag) return;
    const { start, last } = this.#drag;
    this.#drag = null;
    this.setValue(Thumb.isDraggingProperty, false);
    const moved = { horizontalChange: last.x - start.x, verticalChange: last.y - start.y };
    this.raiseEvent(Thumb.dragCompletedEvent, { ...moved, canceled });
  }
}
