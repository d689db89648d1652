import { intersectRects, type Point, type Rect } from '../../renderer/geometry.ts';
import { identity, invert, multiply, transformPoint, transformRect, translation } from '../../renderer/matrix.ts';
import type { Matrix } from '../../renderer/matrix.ts';
import { transformOf } from './paint-pass.ts';
import type { UIElement } from './ui-element.ts';

function matrixToParent(element: UIElement): Matrix {
  const offset = translation(element.visual.x, element.visual.y);
  const transform = transformOf(element);
  return transform ? multiply(offset, transform) : offset;
}

/** From an element's space to an ancestor's, or to the window's for null. */
export function matrixToAncestor(element: UIElement, ancestor: UIElement | null): Matrix {
  let matrix = identity;
  for (let step: UIElement | null = element; step && step !== ancestor; step = step.visualParent) {
    matrix = multiply(matrixToParent(step), matrix);
  }
  return matrix;
}

export function boundsInWindow(element: UIElement): Rect {
  const { width, height } = element.layoutNode;
  return transformRect(matrixToAncestor(element, null), { x: 0, y: 0, width, height });
}

/** The part of an element's bounds that the window and its ancestors' clips leave, as of the last frame. */
export function visibleBounds(element: UIElement): Rect {
  let bounds: Rect = { x: 0, y: 0, width: element.layoutNode.width, height: element.layoutNode.height };
  for (let step: UIElement | null = element; step; step = step.visualParent) {
    if (!step.visual.visible) return { x: 0, y: 0, width: 0, height: 0 };
    if (step.visual.clip) bounds = intersectRects(bounds, step.visual.clip);
    bounds = transformRect(matrixToParent(step), bounds);
  }
  return intersectRects(bounds, { x: 0, y: 0, ...(element.surface?.size ?? { width: 0, height: 0 }) });
}

/** A point of the window in an element's space. */
export function pointFromWindow(element: UIElement, { x, y }: Point): Point {
  return transformPoint(invert(matrixToAncestor(element, null)) ?? identity, x, y);
}
