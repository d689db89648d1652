import type { UIElement } from '../tree/ui-element.ts';
import { Flag } from './layout-node.ts';

/** Leaves a trail from the root, so that one changed leaf costs its depth and not the tree. */
function markAncestors(element: UIElement, below: number): void {
  for (let above = element.visualParent; above; above = above.visualParent) above.layoutNode.flags |= below;
  element.surface?.requestFrame();
}

export function invalidateMeasure(element: UIElement): void {
  element.layoutNode.flags |= Flag.measure;
  if (element.surface) markAncestors(element, Flag.measureBelow);
}

export function invalidateArrange(element: UIElement): void {
  element.layoutNode.flags |= Flag.arrange;
  if (element.surface) markAncestors(element, Flag.arrangeBelow);
}

/** `what` is any of `record`, `compose` and `children`. */
export function invalidatePaint(element: UIElement, what: number): void {
  const node = element.layoutNode;
  node.flags |= what;
  if (node.flags & Flag.queued || !element.surface) return;
  node.flags |= Flag.queued;
  element.surface.queuePaint(element);
}

/** The element lies elsewhere in its parent. Whether a rounded parent must clip depends on that. */
export function invalidatePlace(element: UIElement, what = 0): void {
  invalidatePaint(element, Flag.compose | what);
  const parent = element.visualParent;
  if (parent && parent.layoutNode.flags & Flag.rounded) invalidatePaint(parent, Flag.compose);
}

/** Whether the element, or anything in it, is waiting for layout or is being measured. */
export function needsLayout({ layoutNode }: UIElement): boolean {
  const busy = Flag.measure | Flag.measureBelow | Flag.measuring | Flag.arrange | Flag.arrangeBelow;
  return (layoutNode.flags & busy) !== 0;
}
