import type { DrawingContext } from '../../renderer/display-list.ts';
import { inflateRect, type Rect } from '../../renderer/geometry.ts';
import type { Paint, Stroke } from '../../renderer/paint.ts';
import type { Path } from '../../renderer/path.ts';
import { stretch, type Stretch } from '../../core/layout/stretch.ts';
import { double, enumeration, parseNumbers, type ValueOf } from '../../core/properties/basic-types.ts';
import { property } from '../../core/properties/property.ts';
import { ValueError, type ValueType } from '../../core/properties/value-type.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';

const penLineCap = enumeration('PenLineCap', ['Flat', 'Square', 'Round', 'Triangle']);
const penLineJoin = enumeration('PenLineJoin', ['Miter', 'Bevel', 'Round']);
export type PenLineCap = ValueOf<typeof penLineCap>;
export type PenLineJoin = ValueOf<typeof penLineJoin>;

const doubles: ValueType<readonly number[]> = {
  name: 'DoubleCollection',
  initial: [],
  convert(value) {
    const numbers = typeof value === 'string' ? parseNumbers(value) : typeof value === 'number' ? [value] : value;
    if (numbers === null) return [];
    if (Array.isArray(numbers) && numbers.every(Number.isFinite)) return numbers;
    throw new ValueError(value, 'a list of numbers');
  },
};

/** A triangular cap on a dash is drawn round. */
export const rendererCaps = { Flat: 'butt', Square: 'square', Round: 'round', Triangle: 'round' } as const;
const rendererJoins = { Miter: 'miter', Bevel: 'bevel', Round: 'round' } as const;

const look = { affects: 'render' } as const;
export const reshaping = { affects: ['measure', 'render'] } as const;

/** An outline with a fill and a stroke. */
export abstract class Shape extends FrameworkElement {
  static readonly fillProperty = property(this, 'fill', brush, look);
  static readonly strokeProperty = property(this, 'stroke', brush, {
    ...look,
    changed: (shape, stroke, old) => void (!stroke !== !old && shape.invalidateMeasure()),
  });
  static readonly strokeThicknessProperty = property(this, 'strokeThickness', double, { ...reshaping, default: 1 });
  static readonly strokeDashArrayProperty = property(this, 'strokeDashArray', doubles, look);
  static readonly strokeDashOffsetProperty = property(this, 'strokeDashOffset', double, look);
  static readonly strokeDashCapProperty = property(this, 'strokeDashCap', penLineCap, look);
  static readonly strokeStartLineCapProperty = property(this, 'strokeStartLineCap', penLineCap, look);
  static readonly strokeEndLineCapProperty = property(this, 'strokeEndLineCap', penLineCap, look);
  static readonly strokeLineJoinProperty = property(this, 'strokeLineJoin', penLineJoin, look);
  static readonly strokeMiterLimitProperty = property(this, 'strokeMiterLimit', double, { ...look, default: 10 });
  static readonly stretchProperty = property(this, 'stretch', stretch, reshaping);

  declare fill: Brush | null;
  declare stroke: Brush | null;
  declare strokeThickness: number;
  /** Dashes and gaps in turn, in multiples of the thickness. */
  declare strokeDashArray: readonly number[];
  /** How far into the dash pattern the stroke starts, in multiples of the thickness. */
  declare strokeDashOffset: number;
  declare strokeDashCap: PenLineCap;
  declare strokeStartLineCap: PenLineCap;
  declare strokeEndLineCap: PenLineCap;
  declare strokeLineJoin: PenLineJoin;
  /** The longest mitre, in multiples of half the thickness. */
  declare strokeMiterLimit: number;
  /** How the outline fits the element. A Rectangle and an Ellipse fill it unless told otherwise. */
  declare stretch: Stretch;

  override hitTestSelf(x: number, y: number): boolean {
    if (this.fill && this.placedPath(true)?.contains(x, y)) return true;
    return this.placedPath(false)?.strokeContains(x, y, this.pen) ?? false;
  }

  /** @internal 0 when there is no stroke. */
  protected get penWidth(): number {
    return this.stroke ? Math.abs(this.strokeThickness) : 0;
  }

  /** @internal */
  protected get pen(): Stroke {
    const width = this.penWidth;
    const solid = { width, join: rendererJoins[this.strokeLineJoin], miterLimit: Math.max(1, this.strokeMiterLimit) };
    if (this.strokeDashArray.length === 0) return solid;
    const dashes = this.strokeDashArray.map((length) => Math.abs(length) * width);
    return { ...solid, dashes, dashOffset: this.strokeDashOffset * width, cap: rendererCaps[this.strokeDashCap] };
  }

  /** @internal The middle of the stroke, in the element's space. */
  protected abstract placedPath(filledOnly: boolean): Path | null;

  protected override drawOverride(context: DrawingContext): void {
    const area = this.fill && this.placedPath(true);
    const fill = area && this.fill?.toPaint(area.bounds);
    if (fill) this.drawFill(context, area, fill);
    const edge = this.penWidth > 0 ? this.placedPath(false) : null;
    const stroke = edge && this.stroke?.toPaint(this.#strokeArea(edge));
    if (stroke) this.drawStroke(context, edge, stroke);
  }

  /** @internal */
  protected drawFill(context: DrawingContext, path: Path, paint: Paint): void {
    context.fillPath(path, paint);
  }

  /** @internal */
  protected drawStroke(context: DrawingContext, path: Path, paint: Paint): void {
    context.strokePath(path, this.pen, paint);
  }

  #strokeArea(path: Path): Rect {
    return inflateRect(path.bounds, this.penWidth / 2);
  }
}
