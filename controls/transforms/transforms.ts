import { around, identity, multiply, rotation, scaling, translation, type Matrix } from '../../renderer/matrix.ts';
import { double } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { Transform, transformType } from '../../core/tree/transform.ts';

function skewing(degreesX: number, degreesY: number): Matrix {
  return [1, Math.tan((degreesY * Math.PI) / 180), Math.tan((degreesX * Math.PI) / 180), 1, 0, 0];
}

/** Moves. */
export class TranslateTransform extends Transform {
  static readonly xProperty = property(this, 'x', double);
  static readonly yProperty = property(this, 'y', double);

  declare x: number;
  declare y: number;

  constructor(init?: Init<TranslateTransform>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    return translation(this.x, this.y);
  }
}

/** A transform that leaves one point where it is. */
abstract class CenteredTransform extends Transform {
  static readonly centerXProperty = property(this, 'centerX', double);
  static readonly centerYProperty = property(this, 'centerY', double);

  declare centerX: number;
  declare centerY: number;

  /** @internal */
  protected aroundCenter(matrix: Matrix): Matrix {
    return around(matrix, this.centerX, this.centerY);
  }
}

/** Enlarges, shrinks or flips. */
export class ScaleTransform extends CenteredTransform {
  static readonly scaleXProperty = property(this, 'scaleX', double, { default: 1 });
  static readonly scaleYProperty = property(this, 'scaleY', double, { default: 1 });

  declare scaleX: number;
  declare scaleY: number;

  constructor(init?: Init<ScaleTransform>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    return this.aroundCenter(scaling(this.scaleX, this.scaleY));
  }
}

/** Turns. */
export class RotateTransform extends CenteredTransform {
  static readonly angleProperty = property(this, 'angle', double);

  /** In degrees, clockwise. */
  declare angle: number;

  constructor(init?: Init<RotateTransform>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    return this.aroundCenter(rotation(this.angle));
  }
}

/** Slants. */
export class SkewTransform extends CenteredTransform {
  static readonly angleXProperty = property(this, 'angleX', double);
  static readonly angleYProperty = property(this, 'angleY', double);

  /** In degrees from the y axis. */
  declare angleX: number;
  /** In degrees from the x axis. */
  declare angleY: number;

  constructor(init?: Init<SkewTransform>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    return this.aroundCenter(skewing(this.angleX, this.angleY));
  }
}

/** Scales, slants, turns and moves, in that order. */
export class CompositeTransform extends CenteredTransform {
  static readonly scaleXProperty = property(this, 'scaleX', double, { default: 1 });
  static readonly scaleYProperty = property(this, 'scaleY', double, { default: 1 });
  static readonly skewXProperty = property(this, 'skewX', double);
  static readonly skewYProperty = property(this, 'skewY', double);
  static readonly rotationProperty = property(this, 'rotation', double);
  static readonly translateXProperty = property(this, 'translateX', double);
  static readonly translateYProperty = property(this, 'translateY', double);

  declare scaleX: number;
  declare scaleY: number;
  declare skewX: number;
  declare skewY: number;
  /** In degrees, clockwise. */
  declare rotation: number;
  declare translateX: number;
  declare translateY: number;

  constructor(init?: Init<CompositeTransform>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    const shaped = multiply(skewing(this.skewX, this.skewY), scaling(this.scaleX, this.scaleY));
    const turned = this.aroundCenter(multiply(rotation(this.rotation), shaped));
    return multiply(translation(this.translateX, this.translateY), turned);
  }
}

/** Applies its children from first to last. */
export class TransformGroup extends Transform {
  static readonly childrenProperty = collectionProperty(this, 'children', transformType);
  static override readonly contentProperty = this.childrenProperty;

  declare readonly children: OwnedCollection<Transform>;

  constructor(init?: Init<TransformGroup>) {
    super();
    this.initialize(init);
  }

  get affine(): Matrix {
    return this.children.all.reduce((matrix, child) => multiply(child.affine, matrix), identity);
  }
}
