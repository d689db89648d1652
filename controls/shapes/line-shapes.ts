import type { Point } from '../../renderer/geometry.ts';
import { PathBuilder, type Path } from '../../renderer/path.ts';
import { double } from '../../core/properties/basic-types.ts';
import { point } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { OutlineShape } from './outline-shape.ts';
import { fillRule, rendererFillRules, splitPoints, type FillRule } from './outline-types.ts';
import { reshaping } from './shape.ts';

/** A straight line between two points. */
export class Line extends OutlineShape {
  static readonly x1Property = property(this, 'x1', double, reshaping);
  static readonly y1Property = property(this, 'y1', double, reshaping);
  static readonly x2Property = property(this, 'x2', double, reshaping);
  static readonly y2Property = property(this, 'y2', double, reshaping);

  declare x1: number;
  declare y1: number;
  declare x2: number;
  declare y2: number;

  constructor(init?: Init<Line>) {
    super();
    this.initialize(init);
  }

  protected outline(filledOnly: boolean): Path | null {
    return filledOnly ? null : new PathBuilder().moveTo(this.x1, this.y1).lineTo(this.x2, this.y2).build();
  }
}

abstract class PointsShape extends OutlineShape {
  static readonly pointsProperty = collectionProperty(this, 'points', point, { ...reshaping, split: splitPoints });
  static readonly fillRuleProperty = property(this, 'fillRule', fillRule, { affects: 'render' });

  /** In XAML also as text: `Points="0,0 10,5"`. */
  declare readonly points: OwnedCollection<Point>;
  declare fillRule: FillRule;

  /** @internal */
  protected throughPoints(closed: boolean): Path {
    const builder = new PathBuilder();
    this.points.all.forEach(({ x, y }, at) => (at === 0 ? builder.moveTo(x, y) : builder.lineTo(x, y)));
    return (closed ? builder.close() : builder).build(rendererFillRules[this.fillRule]);
  }
}

/** Straight lines from point to point. */
export class Polyline extends PointsShape {
  constructor(init?: Init<Polyline>) {
    super();
    this.initialize(init);
  }

  protected outline(): Path {
    return this.throughPoints(false);
  }
}

/** Straight lines from point to point and back to the first. */
export class Polygon extends PointsShape {
  constructor(init?: Init<Polygon>) {
    super();
    this.initialize(init);
  }

  protected outline(): Path {
    return this.throughPoints(true);
  }
}
