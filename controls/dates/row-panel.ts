import { clamp, inflateRect, rectAtOrigin, type Point, type Rect, type Size } from '../../renderer/geometry.ts';
import { tween } from '../../core/animation/tween.ts';
import { glideDistance, VelocityTracker } from '../../core/input/inertia.ts';
import type { PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { SolidColorBrush } from '../../core/styling/brush.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { Panel } from '../panels/panel.ts';
import { TouchDrag } from '../structure/touch/touch-drag.ts';
import { WheelSteps } from '../values/input-steps.ts';

const roomForFocusVisual = 2;
const stepMilliseconds = 250;
const flingMilliseconds = 900;

/**
 * A window onto a long run of equal rows, which the wheel and a finger scroll and which rests on a whole row. It has
 * cells for the rows in view and one more. Its owner fills them, from the row `Math.floor(position)` on.
 */
export class RowPanel extends Panel {
  /** @internal Another row is at the top, or is nearest to it. */
  readonly moved = new TypedEvent<RowPanel>();
  /** @internal */
  readonly rested = new TypedEvent<RowPanel>();
  /** @internal The least and the greatest position. */
  limits: readonly [number, number] = [-Infinity, Infinity];

  #columns = 1;
  #rows = 1;
  #position = 0;
  #glide: { readonly to: number; readonly isFling: boolean; stop?: () => void } | null = null;
  #grabbedAt = 0;
  #velocity = new VelocityTracker();
  readonly #wheel = new WheelSteps();
  readonly #drag = new TouchDrag(this, {
    begins: (offset) => this.#grab(offset),
    moved: (offset) => this.#pull(offset),
    ended: () => this.#letGo(),
  });

  constructor(init?: Init<RowPanel>) {
    super();
    this.storeValue(Panel.backgroundProperty, Precedence.created, new SolidColorBrush('Transparent'));
    this.pointerPressed.add((_, args) => this.#catchFling(args), { handledEventsToo: true });
    this.initialize(init);
  }

  /** @internal The row at the top. It is a fraction while the rows move. */
  get position(): number {
    return this.#position;
  }

  /** @internal The row at which it will rest. */
  get destination(): number {
    return this.#glide?.to ?? Math.round(this.#position);
  }

  /** @internal */
  get isMoving(): boolean {
    return this.#glide !== null || this.#drag.isDragging;
  }

  /** @internal */
  get keepsTouch(): boolean {
    return true;
  }

  override get ownClip(): Rect {
    return inflateRect(rectAtOrigin(this.renderSize), roomForFocusVisual);
  }

  /** @internal Gives it the cells for this many rows in view, and returns them. */
  cellsFor<Cell extends UIElement>(columns: number, rows: number, create: () => Cell): readonly Cell[] {
    const { children } = this;
    const count = columns * (rows + 1);
    if (children.length !== count) {
      [this.#columns, this.#rows] = [columns, rows];
      children.replaceRange(0, children.length, Array.from({ length: count }, create));
      this.#place(this.#position);
    }
    return children.all as readonly Cell[];
  }

  /** @internal At once, and without its events. */
  jumpTo(row: number): void {
    this.#stopGlide();
    this.#place(clamp(row, ...this.limits));
  }

  /** @internal */
  scrollTo(row: number, duration = stepMilliseconds): void {
    this.#stopGlide();
    const [from, to] = [this.#position, clamp(row, ...this.limits)];
    const done = (): void => {
      this.#glide = null;
      this.rested.raise(this, undefined);
    };
    this.#glide = { to, isFling: duration === flingMilliseconds };
    const glide = this.#glide;
    glide.stop = tween(this, { duration, done }, (progress) => this.#move(to + (from - to) * (1 - progress)));
  }

  protected override measureOverride(): Size {
    let [width, height] = [0, 0];
    for (const cell of this.visualChildren) {
      cell.measure({ width: Infinity, height: Infinity });
      width = Math.max(width, cell.desiredSize.width);
      height = Math.max(height, cell.desiredSize.height);
    }
    return { width: width * this.#columns, height: height * this.#rows };
  }

  protected override arrangeOverride(final: Size): Size {
    const [width, height] = [final.width / this.#columns, final.height / this.#rows];
    const shift = this.#position - Math.floor(this.#position);
    this.visualChildren.forEach((cell, at) => {
      const [column, row] = [at % this.#columns, Math.floor(at / this.#columns)];
      cell.arrange({ x: column * width, y: (row - shift) * height, width, height });
    });
    return final;
  }

  /** At either end, the scroller around it gets the wheel. */
  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    const onward = this.destination + Math.sign(args.input.deltaY ?? 0);
    args.handled = clamp(onward, ...this.limits) !== this.destination;
    if (args.handled && this.#wheel.take(args)) this.scrollTo(onward);
  }

  get #now(): number {
    return this.surface?.host.clock.now() ?? 0;
  }

  #rowsIn(length: number): number {
    return (length * this.#rows) / this.actualHeight;
  }

  #stopGlide(): void {
    this.#glide?.stop?.();
    this.#glide = null;
  }

  /** A finger that stops a fling presses nothing. */
  #catchFling({ input, pointer }: PointerRoutedEventArgs): void {
    if (!this.#glide?.isFling || Math.abs(this.#glide.to - this.#position) < 0.5) return;
    this.surface?.input.pointers.taps.cancel(input.pointerId);
    this.capturePointer(pointer);
    this.scrollTo(Math.round(this.#position));
  }

  #grab({ x, y }: Point): boolean {
    if (Math.abs(y) < Math.abs(x)) return false;
    this.#stopGlide();
    this.#grabbedAt = this.#position;
    this.#velocity = new VelocityTracker();
    return true;
  }

  #pull(offset: Point): void {
    this.#velocity.add(this.#now, offset);
    this.#move(clamp(this.#grabbedAt - this.#rowsIn(offset.y), ...this.limits));
  }

  #letGo(): void {
    const rows = this.#rowsIn(glideDistance(this.#velocity.velocity(this.#now).y));
    this.scrollTo(Math.round(this.#position - rows), Math.abs(rows) > 1 ? flingMilliseconds : stepMilliseconds);
  }

  #move(position: number): void {
    const crosses = Math.floor(2 * position) !== Math.floor(2 * this.#position);
    this.#place(position);
    if (crosses) this.moved.raise(this, undefined);
  }

  #place(position: number): void {
    this.#position = position;
    for (const spare of this.visualChildren.slice(-this.#columns))
      spare.visibility = Number.isInteger(position) ? 'Collapsed' : 'Visible';
    this.invalidateArrange();
  }
}

/** Holds the days, the months or the years in a CalendarView's template, and scrolls them. */
export class CalendarPanel extends RowPanel {
  constructor(init?: Init<CalendarPanel>) {
    super();
    this.initialize(init);
  }
}
