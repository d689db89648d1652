import type { Point, Size } from '../../renderer/geometry.ts';
import type { PathBuilder } from '../../renderer/path.ts';
import { boolean, double, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import { point, size } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { splitPoints } from './outline-types.ts';

const sweepDirection = enumeration('SweepDirection', ['Counterclockwise', 'Clockwise']);
export type SweepDirection = ValueOf<typeof sweepDirection>;

/** A piece of a figure. It starts where the one before it ends. */
export abstract class PathSegment extends DependencyObject {
  /** @internal */
  abstract appendTo(builder: PathBuilder): void;
}

/** A straight line. */
export class LineSegment extends PathSegment {
  static readonly pointProperty = property(this, 'point', point);

  declare point: Point;

  constructor(init?: Init<LineSegment>) {
    super();
    this.initialize(init);
  }

  appendTo(builder: PathBuilder): void {
    builder.lineTo(this.point.x, this.point.y);
  }
}

/** A part of an ellipse. */
export class ArcSegment extends PathSegment {
  static readonly pointProperty = property(this, 'point', point);
  static readonly sizeProperty = property(this, 'size', size);
  static readonly rotationAngleProperty = property(this, 'rotationAngle', double);
  static readonly isLargeArcProperty = property(this, 'isLargeArc', boolean);
  static readonly sweepDirectionProperty = property(this, 'sweepDirection', sweepDirection);

  declare point: Point;
  /** The two radii. */
  declare size: Size;
  declare rotationAngle: number;
  declare isLargeArc: boolean;
  declare sweepDirection: SweepDirection;

  constructor(init?: Init<ArcSegment>) {
    super();
    this.initialize(init);
  }

  appendTo(builder: PathBuilder): void {
    const { size: radii, point: end, rotationAngle, isLargeArc } = this;
    const clockwise = this.sweepDirection === 'Clockwise';
    builder.arcTo(radii.width, radii.height, rotationAngle, isLargeArc, clockwise, end.x, end.y);
  }
}

/** A curve with one control point. */
export class QuadraticBezierSegment extends PathSegment {
  static readonly point1Property = property(this, 'point1', point);
  static readonly point2Property = property(this, 'point2', point);

  declare point1: Point;
  declare point2: Point;

  constructor(init?: Init<QuadraticBezierSegment>) {
    super();
    this.initialize(init);
  }

  appendTo(builder: PathBuilder): void {
    builder.quadTo(this.point1.x, this.point1.y, this.point2.x, this.point2.y);
  }
}

/** A curve with two control points. */
export class BezierSegment extends PathSegment {
  static readonly point1Property = property(this, 'point1', point);
  static readonly point2Property = property(this, 'point2', point);
  static readonly point3Property = property(this, 'point3', point);

  declare point1: Point;
  declare point2: Point;
  declare point3: Point;

  constructor(init?: Init<BezierSegment>) {
    super();
    this.initialize(init);
  }

  appendTo(builder: PathBuilder): void {
    const { point1: a, point2: b, point3: c } = this;
    builder.cubicTo(a.x, a.y, b.x, b.y, c.x, c.y);
  }
}

abstract class PolySegment extends PathSegment {
  static readonly pointsProperty = collectionProperty(this, 'points', point, { split: splitPoints });

  declare readonly points: OwnedCollection<Point>;

  constructor(init?: Init<PolySegment>) {
    super();
    this.initialize(init);
  }
}

/** Straight lines from point to point. */
export class PolyLineSegment extends PolySegment {
  appendTo(builder: PathBuilder): void {
    for (const { x, y } of this.points.all) builder.lineTo(x, y);
  }
}

/** Curves of two points each: a control point and an end. */
export class PolyQuadraticBezierSegment extends PolySegment {
  appendTo(builder: PathBuilder): void {
    const points = this.points.all;
    for (let at = 0; at + 2 <= points.length; at += 2) {
      builder.quadTo(points[at].x, points[at].y, points[at + 1].x, points[at + 1].y);
    }
  }
}

/** Curves of three points each: two control points and an end. */
export class PolyBezierSegment extends PolySegment {
  appendTo(builder: PathBuilder): void {
    const points = this.points.all;
    for (let at = 0; at + 3 <= points.length; at += 3) {
      const [a, b, c] = points.slice(at, at + 3);
      builder.cubicTo(a.x, a.y, b.x, b.y, c.x, c.y);
    }
  }
}
