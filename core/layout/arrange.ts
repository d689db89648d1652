import { intersectRects, type Rect, type Size } from '../../renderer/geometry.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { invalidatePlace } from './invalidation.ts';
import { epsilon, Flag, roundToPixels, sharedSize, type LayoutNode } from './layout-node.ts';
import { alignedOffset } from './layout-types.ts';
import { measure } from './measure.ts';

const dirty = Flag.arrange | Flag.arrangeBelow;

/** Sizes and places an element within a slot of its parent. Moving a slot does not arrange its content again. */
export function arrange(element: UIElement, x: number, y: number, width: number, height: number): void {
  const node = element.layoutNode;
  if (!Number.isFinite(x + y + width + height)) {
    throw new RangeError(`${element} cannot be arranged at ${x}, ${y} in ${width} × ${height}. A slot must be finite.`);
  }
  if (!(node.flags & Flag.measured)) measure(element, width, height);
  else if (node.flags & Flag.measure) measure(element, node.availableWidth, node.availableHeight);

  const resized = node.slotWidth !== width || node.slotHeight !== height;
  const moved = node.slotX !== x || node.slotY !== y;
  node.slotX = x;
  node.slotY = y;
  node.slotWidth = width;
  node.slotHeight = height;
  if (resized || node.flags & Flag.arrange) arrangeSelf(element);
  else {
    if (node.flags & Flag.arrangeBelow) arrangeDirtyChildren(element);
    if (!moved) return;
  }
  place(element);
}

function arrangeDirtyChildren(element: UIElement): void {
  element.layoutNode.flags &= ~Flag.arrangeBelow;
  if (element.layoutNode.box.collapsed) return;
  for (const child of element.visualChildren) {
    const below = child.layoutNode;
    if (below.flags & dirty && below.flags & Flag.arranged) {
      arrange(child, below.slotX, below.slotY, below.slotWidth, below.slotHeight);
    }
  }
}

function spaceAcross({ slotWidth, box }: LayoutNode): number {
  return Math.max(0, slotWidth - box.marginWidth);
}

function spaceDown({ slotHeight, box }: LayoutNode): number {
  return Math.max(0, slotHeight - box.marginHeight);
}

function arrangeSelf(element: UIElement): void {
  const node = element.layoutNode;
  const { box, contentWidth, contentHeight, width: oldWidth, height: oldHeight } = node;
  const first = !(node.flags & Flag.arranged);
  node.flags = (node.flags & ~(dirty | Flag.clipped)) | Flag.arranged;
  if (box.collapsed) node.width = node.height = 0;
  else {
    const across = roundToPixels(spaceAcross(node), box.rounding);
    const down = roundToPixels(spaceDown(node), box.rounding);
    const final = sharedSize(
      box.horizontal === 'Stretch' ? Math.max(contentWidth, Math.min(across, box.maxWidth)) : contentWidth,
      box.vertical === 'Stretch' ? Math.max(contentHeight, Math.min(down, box.maxHeight)) : contentHeight,
    );
    const size = arrangeContent(element, final);
    // WinUI rounds what it offers and where it puts the result, but not the result.
    node.width = size.width;
    node.height = size.height;
    const overflows =
      Math.max(node.width, contentWidth) > Math.min(across, box.maxWidth) + epsilon ||
      Math.max(node.height, contentHeight) > Math.min(down, box.maxHeight) + epsilon;
    if (overflows) node.flags |= Flag.clipped;
  }
  const resized = node.width !== oldWidth || node.height !== oldHeight;
  if (resized && element.extras) element.surface?.queueSizeChange(element, { width: oldWidth, height: oldHeight });
  if (resized || first) node.flags |= Flag.record;
}

function arrangeContent(element: UIElement, final: Size): Size {
  const { surface } = element;
  try {
    if (surface) surface.stats.arranged++;
    const size = element['arrangeOverride'](final);
    if (size.width >= 0 && size.height >= 0 && size.width + size.height < Infinity) return size;
    throw new RangeError(
      `${element} arranged itself as ${size.width} × ${size.height}. A size must be finite and not negative.`,
    );
  } catch (error) {
    if (!surface) throw error;
    surface.reportError(error);
    return final;
  }
}

function place(element: UIElement): void {
  const node = element.layoutNode;
  const { box } = node;
  if (box.collapsed) element.visual.setOffset(0, 0);
  else {
    const x = alignedOffset(box.horizontal, spaceAcross(node), Math.min(node.width, box.maxWidth));
    const y = alignedOffset(box.vertical, spaceDown(node), Math.min(node.height, box.maxHeight));
    element.visual.setOffset(
      roundToPixels(node.slotX + box.margin.left + x, box.rounding),
      roundToPixels(node.slotY + box.margin.top + y, box.rounding),
    );
  }
  invalidatePlace(element);
}

/** What stays visible of an element that overflows its slot or its maximum size, in its untransformed space. */
export function layoutClipOf(element: UIElement): Rect | null {
  const { layoutNode: node, visual } = element;
  if (!(node.flags & Flag.clipped) || element.ignoresLayoutClip) return null;
  const { box } = node;
  const slot = {
    x: roundToPixels(node.slotX + box.margin.left, box.rounding) - visual.x,
    y: roundToPixels(node.slotY + box.margin.top, box.rounding) - visual.y,
    width: roundToPixels(spaceAcross(node), box.rounding),
    height: roundToPixels(spaceDown(node), box.rounding),
  };
  if (node.width <= box.maxWidth + epsilon && node.height <= box.maxHeight + epsilon) return slot;
  const width = Math.min(node.width, box.maxWidth);
  return intersectRects(slot, { x: 0, y: 0, width, height: Math.min(node.height, box.maxHeight) });
}
