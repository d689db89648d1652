import type { Point, Rect } from '../../renderer/geometry.ts';
import { identity, invert, transformPoint, transformRect, type Matrix } from '../../renderer/matrix.ts';
import { instanceOf, parseNumbers } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';

/** A map from one coordinate space to another. */
export abstract class Transform extends DependencyObject {
  /** @internal In canvas order. */
  abstract get affine(): Matrix;

  /** Null for a transform that flattens the plane. */
  get inverse(): Transform | null {
    const inverse = invert(this.affine);
    return inverse && new FixedTransform(inverse);
  }

  transformPoint({ x, y }: Point): Point {
    return transformPoint(this.affine, x, y);
  }

  transformBounds(rect: Rect): Rect {
    return transformRect(this.affine, rect);
  }
}

export class FixedTransform extends Transform {
  readonly #matrix: Matrix;

  constructor(matrix: Matrix) {
    super();
    this.#matrix = matrix;
  }

  get affine(): Matrix {
    return this.#matrix;
  }
}

/** Reads `Identity`, or six numbers: M11, M12, M21, M22, OffsetX, OffsetY. */
export function parseMatrix(text: string): Matrix | undefined {
  if (text.trim().toLowerCase() === 'identity') return identity;
  const numbers = parseNumbers(text);
  return numbers?.length === 6 ? (numbers as unknown as Matrix) : undefined;
}

/** The text of a matrix is a transform. */
export const transformType = instanceOf<Transform>(
  'Transform',
  () => Transform,
  (value) => {
    const matrix = typeof value === 'string' ? parseMatrix(value) : undefined;
    return matrix && new FixedTransform(matrix);
  },
);
