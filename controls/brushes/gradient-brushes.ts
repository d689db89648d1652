import { fadeColor, transparent, type Color } from '../../renderer/color.ts';
import type { Point, Rect } from '../../renderer/geometry.ts';
import { identity, multiply, transformPoint, type Matrix } from '../../renderer/matrix.ts';
import type { LinearPaint, Paint } from '../../renderer/paint.ts';
import { double, enumeration, instanceOf, type ValueOf } from '../../core/properties/basic-types.ts';
import { color } from '../../core/properties/color-type.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { point } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { Brush } from '../../core/styling/brush.ts';
import { brushMatrix, unitTo } from './brush-space.ts';

const mappingMode = enumeration('BrushMappingMode', ['Absolute', 'RelativeToBoundingBox']);
const spreadMethod = enumeration('GradientSpreadMethod', ['Pad', 'Reflect', 'Repeat']);
const rendererSpreads = { Pad: 'pad', Reflect: 'reflect', Repeat: 'repeat' } as const;

/** A colour at a place along a gradient. */
export class GradientStop extends DependencyObject {
  static readonly colorProperty = property(this, 'color', color);
  static override readonly contentProperty = this.colorProperty;
  static readonly offsetProperty = property(this, 'offset', double);

  declare color: Color;
  /** 0 at the gradient's start and 1 at its end. */
  declare offset: number;

  constructor(init?: Init<GradientStop>) {
    super();
    this.initialize(init);
  }
}

type Ramp = Pick<LinearPaint, 'stops' | 'spread'>;
const stopType = instanceOf('GradientStop', () => GradientStop);

/** Colours that blend into each other. */
export abstract class GradientBrush extends Brush {
  static readonly gradientStopsProperty = collectionProperty(this, 'gradientStops', stopType);
  static override readonly contentProperty = this.gradientStopsProperty;
  static readonly mappingModeProperty = property(this, 'mappingMode', mappingMode, {
    default: 'RelativeToBoundingBox',
  });
  static readonly spreadMethodProperty = property(this, 'spreadMethod', spreadMethod);
  static readonly fallbackColorProperty = property(this, 'fallbackColor', color, { default: transparent });

  declare readonly gradientStops: OwnedCollection<GradientStop>;
  /** Whether its points are lengths, or fractions of the shape's bounds. */
  declare mappingMode: ValueOf<typeof mappingMode>;
  /** How it goes on beyond its ends. */
  declare spreadMethod: ValueOf<typeof spreadMethod>;
  /** Drawn while there is no gradient to draw, because it has no stops. */
  declare fallbackColor: Color;

  toPaint(bounds: Rect): Paint {
    const { opacity } = this;
    const stops = this.gradientStops.all
      .map((stop) => ({ offset: stop.offset, color: fadeColor(stop.color, opacity) }))
      .sort((a, b) => a.offset - b.offset);
    if (stops.length === 0) return { kind: 'solid', color: fadeColor(this.fallbackColor, opacity) };
    const mapping = this.mappingMode === 'Absolute' ? identity : unitTo(bounds);
    return this.shape({ stops, spread: rendererSpreads[this.spreadMethod] }, mapping, brushMatrix(this, bounds));
  }

  /** @internal `mapping` takes the brush's points to the drawing, and `transform` applies after it. */
  protected abstract shape(ramp: Ramp, mapping: Matrix, transform: Matrix): Paint;
}

/** A gradient along a line. */
export class LinearGradientBrush extends GradientBrush {
  static readonly startPointProperty = property(this, 'startPoint', point);
  static readonly endPointProperty = property(this, 'endPoint', point, { default: { x: 1, y: 1 } });

  declare startPoint: Point;
  declare endPoint: Point;

  constructor(init?: Init<LinearGradientBrush>) {
    super();
    this.initialize(init);
  }

  protected shape(ramp: Ramp, mapping: Matrix, transform: Matrix): Paint {
    const [start, end] = [this.startPoint, this.endPoint].map(({ x, y }) => transformPoint(mapping, x, y));
    return { kind: 'linear', ...ramp, start, end, transform };
  }
}

const middle = { default: { x: 0.5, y: 0.5 } };

/** A gradient from a point out to an ellipse. */
export class RadialGradientBrush extends GradientBrush {
  static readonly centerProperty = property(this, 'center', point, middle);
  static readonly gradientOriginProperty = property(this, 'gradientOrigin', point, middle);
  static readonly radiusXProperty = property(this, 'radiusX', double, { default: 0.5 });
  static readonly radiusYProperty = property(this, 'radiusY', double, { default: 0.5 });

  /** Of the ellipse. */
  declare center: Point;
  /** Where the gradient starts. */
  declare gradientOrigin: Point;
  declare radiusX: number;
  declare radiusY: number;

  constructor(init?: Init<RadialGradientBrush>) {
    super();
    this.initialize(init);
  }

  protected shape(ramp: Ramp, mapping: Matrix, transform: Matrix): Paint {
    const { center, gradientOrigin, radiusX, radiusY } = this;
    if (radiusX === 0 || radiusY === 0) return { kind: 'solid', color: ramp.stops.at(-1)!.color };
    return {
      kind: 'radial',
      ...ramp,
      center: { x: 0, y: 0 },
      origin: { x: (gradientOrigin.x - center.x) / radiusX, y: (gradientOrigin.y - center.y) / radiusY },
      radius: 1,
      transform: multiply(transform, multiply(mapping, [radiusX, 0, 0, radiusY, center.x, center.y])),
    };
  }
}
