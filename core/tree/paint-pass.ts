// Brings an element's visual up to date: its place in the composition, its children and its recorded look.
import { DrawingContext } from '../../renderer/display-list.ts';
import { intersectRects, type CornerRadius } from '../../renderer/geometry.ts';
import {
  around,
  invert,
  multiply,
  rotation,
  scaling,
  transformRect,
  translation,
  type Matrix,
} from '../../renderer/matrix.ts';
import { Dirty, type Clip, type Visual } from '../../renderer/visual.ts';
import { motionProperty } from '../animation/tween.ts';
import { layoutClipOf } from '../layout/arrange.ts';
import { Flag } from '../layout/layout-node.ts';
import { boxOf } from '../layout/measure.ts';
import type { UIElement } from './ui-element.ts';

let context = new DrawingContext();

export function paint(element: UIElement): void {
  const node = element.layoutNode;
  const { flags } = node;
  const drawn = flags & Flag.arranged && !node.box.collapsed;
  node.flags &= ~(Flag.queued | Flag.compose | Flag.children | (drawn ? Flag.record : 0));
  if (flags & Flag.children) element.visual.setChildren(childVisuals(element));
  if (flags & Flag.compose) compose(element);
  if (flags & Flag.record && drawn) record(element);
}

function childVisuals(element: UIElement): Visual[] {
  const visuals: Visual[] = [];
  for (const child of element.paintOrder) {
    if (child.layoutNode.flags & Flag.decorated && child.shadow) visuals.push(child.shadow.visualFor(child));
    visuals.push(child.visual);
  }
  return visuals;
}

function record(element: UIElement): void {
  element.surface!.stats.recorded++;
  try {
    element['drawOverride'](context);
    element.visual.setContent(context.finish());
  } catch (error) {
    context = new DrawingContext();
    element.surface!.reportError(error);
  }
}

function compose(element: UIElement): void {
  const { visual, layoutNode: node } = element;
  const decorated = node.flags & Flag.decorated;
  const rendered = decorated ? renderMatrixOf(element) : null;
  const wasVisible = visual.visible;
  visual.setVisible((node.flags & Flag.arranged) !== 0 && !boxOf(element).collapsed);
  visual.setTransform(decorated ? transformOf(element) : null);
  visual.setOpacity(
    decorated ? Math.min(1, Math.max(0, element.opacity)) * (element.getValue(motionProperty)?.opacity ?? 1) : 1,
  );

  let clip: Clip | null = layoutClipOf(element);
  const undo = clip && rendered && element.hasFixedLayoutClip && invert(rendered);
  if (clip && undo) clip = transformRect(undo, clip);
  const own = element.ownClip;
  if (own) clip = clip ? intersectRects(clip, own) : own;
  const radius = element.clipRadius;
  node.flags = radius ? node.flags | Flag.rounded : node.flags & ~Flag.rounded;
  if (radius && reachesCorner(element, radius)) clip = roundedClip(element, radius, clip);
  visual.setClip(clip);
  if (decorated) element.shadow?.visualFor(element);

  const { observer } = element.surface!;
  if (visual.visible !== wasVisible) observer?.(element.visualParent ?? element, 'children');
  observer?.(element, visual.dirty & (Dirty.moved | Dirty.reshaped) ? 'place' : 'size');
}

function renderMatrixOf(element: UIElement): Matrix | null {
  const matrix = element.renderTransform?.affine;
  const origin = element.renderTransformOrigin;
  const { width, height } = element.layoutNode;
  const rendered = matrix ? around(matrix, origin.x * width, origin.y * height) : null;
  const motion = element.getValue(motionProperty);
  return chain(
    motion && translation(motion.x, motion.y),
    chain(element.extraTransform, chain(rendered, poseOf(element))),
  );
}

/** Its `scale`, `rotation` and `translation`, in that order. */
function poseOf({ scale, rotation: degrees, translation: shift, centerPoint }: UIElement): Matrix | null {
  if (scale.x === 1 && scale.y === 1 && degrees === 0 && shift.x === 0 && shift.y === 0) return null;
  const turned = around(multiply(rotation(degrees), scaling(scale.x, scale.y)), centerPoint.x, centerPoint.y);
  return multiply(translation(shift.x, shift.y), turned);
}

function chain(outer: Matrix | null, inner: Matrix | null): Matrix | null {
  return outer && inner ? multiply(outer, inner) : (outer ?? inner);
}

/** From an element's own space to its parent's, less the offset. */
export function transformOf(element: UIElement): Matrix | null {
  if (!(element.layoutNode.flags & Flag.decorated)) return null;
  const rendered = renderMatrixOf(element);
  if (element.isRightToLeft === (element.visualParent?.isRightToLeft ?? false)) return rendered;
  const { width, box } = element.layoutNode;
  const mirror: Matrix = [-1, 0, 0, 1, Math.min(width, box.maxWidth), 0];
  return chain(mirror, rendered);
}

/** A rounded clip is dear, and most children keep clear of the corners. */
function reachesCorner(element: UIElement, radius: CornerRadius): boolean {
  const { width, height } = element.layoutNode;
  const reach = 0.3 * Math.max(radius.topLeft, radius.topRight, radius.bottomRight, radius.bottomLeft);
  return element.visualChildren.some((each) => {
    const { visual, layoutNode: child } = each;
    if (child.box.collapsed) return false;
    const across = Math.min(visual.x, width - visual.x - child.width);
    const down = Math.min(visual.y, height - visual.y - child.height);
    const clear =
      Math.min(across, down) >= reach || (Math.min(across, down) >= 0 && Math.max(across, down) >= reach / 0.3);
    return !clear || transformOf(each) !== null || ((child.flags & Flag.decorated) !== 0 && each.shadow !== null);
  });
}

function roundedClip(element: UIElement, radius: CornerRadius, other: Clip | null): Clip {
  const { width, height } = element.layoutNode;
  const whole = { x: 0, y: 0, width, height };
  if (!other) return { ...whole, radius };
  const cut = intersectRects(whole, other);
  const [left, top] = [cut.x === 0, cut.y === 0];
  const [right, bottom] = [cut.x + cut.width >= width, cut.y + cut.height >= height];
  return {
    ...cut,
    radius: {
      topLeft: top && left ? radius.topLeft : 0,
      topRight: top && right ? radius.topRight : 0,
      bottomRight: bottom && right ? radius.bottomRight : 0,
      bottomLeft: bottom && left ? radius.bottomLeft : 0,
    },
  };
}
