import { clamp, type Size } from '../../renderer/geometry.ts';
import { diagnostic, limits, MarkupFault, XamlError } from '../markup/diagnostic.ts';
import { placeInApp } from '../tree/traversal.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { invalidateArrange, invalidateMeasure } from './invalidation.ts';
import { Flag, roundToPixels, sharedSize, type Box } from './layout-node.ts';

const dirty = Flag.measure | Flag.measureBelow;

export function boxOf(element: UIElement): Box {
  const node = element.layoutNode;
  if (node.flags & Flag.box) {
    node.flags &= ~Flag.box;
    node.box = element['resolveBox']();
  }
  return node.box;
}

/** Works out an element's desired size. It costs nothing when neither the element nor the space has changed. */
export function measure(element: UIElement, availableWidth: number, availableHeight: number): void {
  const node = element.layoutNode;
  const { desiredWidth, desiredHeight } = node;
  const sameSpace = node.availableWidth === availableWidth && node.availableHeight === availableHeight;
  node.flags |= node.flags & Flag.offered && !sameSpace ? Flag.probed : Flag.offered;
  if (sameSpace && !(node.flags & Flag.measure)) {
    if (!(node.flags & Flag.measureBelow)) return;
    if (!measureDirtyChildren(element)) return;
  }
  if (Number.isNaN(availableWidth) || Number.isNaN(availableHeight)) {
    throw new RangeError(`${element} cannot be measured in a space of ${availableWidth} × ${availableHeight}.`);
  }
  node.availableWidth = availableWidth;
  node.availableHeight = availableHeight;
  measureSelf(element);

  const parent = element.visualParent;
  if (!parent || parent.layoutNode.flags & Flag.measuring) return;
  invalidateArrange(element);
  if (desiredWidth !== node.desiredWidth || desiredHeight !== node.desiredHeight) invalidateMeasure(parent);
}

/** Measures dirty children in the space that they had. True when the element must then be measured itself. */
function measureDirtyChildren(element: UIElement): boolean {
  const node = element.layoutNode;
  node.flags &= ~Flag.measureBelow;
  if (node.box.collapsed) return false;
  node.flags |= Flag.measuring | Flag.arrangeBelow;
  let resized = false;
  for (const child of element.visualChildren) {
    const below = child.layoutNode;
    if (!(below.flags & dirty) || !(below.flags & Flag.measured)) continue;
    if (below.flags & Flag.probed) {
      resized = true;
      continue;
    }
    const { desiredWidth, desiredHeight } = below;
    measure(child, below.availableWidth, below.availableHeight);
    resized ||= desiredWidth !== below.desiredWidth || desiredHeight !== below.desiredHeight;
  }
  node.flags &= ~Flag.measuring;
  return resized || (node.flags & Flag.measure) !== 0;
}

let depth = 0;
/** A limit has been hit. Siblings would each hit it again, so nothing more is measured until the pass has unwound. */
let overLimit = false;

function measureSelf(element: UIElement): void {
  const node = element.layoutNode;
  const box = boxOf(element);
  if (box.collapsed) {
    node.flags = (node.flags & ~dirty) | Flag.measured | Flag.arrange;
    node.desiredWidth = node.desiredHeight = node.contentWidth = node.contentHeight = 0;
    return;
  }
  const { marginWidth, marginHeight } = box;
  const available = sharedSize(
    clamp(node.availableWidth - marginWidth, box.minWidth, box.maxWidth),
    clamp(node.availableHeight - marginHeight, box.minHeight, box.maxHeight),
  );
  const content = measureContent(element, available);
  node.contentWidth = roundToPixels(Math.max(content.width, box.minWidth), box.rounding);
  node.contentHeight = roundToPixels(Math.max(content.height, box.minHeight), box.rounding);
  const width = Math.min(Math.min(node.contentWidth, box.maxWidth) + marginWidth, node.availableWidth);
  const height = Math.min(Math.min(node.contentHeight, box.maxHeight) + marginHeight, node.availableHeight);
  node.desiredWidth = roundToPixels(Math.max(0, width), box.rounding);
  node.desiredHeight = roundToPixels(Math.max(0, height), box.rounding);
}

/** An exception in the element's own code is reported, and the element takes no space. */
function measureContent(element: UIElement, available: Size): Size {
  const node = element.layoutNode;
  const { surface } = element;
  node.flags |= Flag.measuring;
  depth++;
  try {
    if (depth > limits.treeDepth) {
      const message = `Elements nest more than ${limits.treeDepth} deep at ${element}. Does a template contain itself?`;
      throw new XamlError(diagnostic('limit', message, element.place));
    }
    if (overLimit) {
      node.flags &= ~dirty;
      return { width: 0, height: 0 };
    }
    element.applyTemplate();
    for (const child of element.visualChildren) child.layoutNode.flags &= ~(Flag.offered | Flag.probed);
    if (surface) surface.stats.measured++;
    node.flags &= ~dirty;
    const size = element['measureOverride'](available);
    if (size.width >= 0 && size.height >= 0 && size.width + size.height < Infinity) return size;
    throw new RangeError(
      `${element} measured itself as ${size.width} × ${size.height}. A size must be finite and not negative.`,
    );
  } catch (error) {
    node.flags &= ~dirty;
    if (!surface) throw error;
    overLimit ||= error instanceof XamlError && error.code === 'limit';
    if (error instanceof MarkupFault) surface.report(diagnostic(error.code, error.message, placeInApp(element)));
    else surface.reportError(error);
    return { width: 0, height: 0 };
  } finally {
    if (--depth === 0) overLimit = false;
    node.flags = (node.flags & ~Flag.measuring) | Flag.measured | Flag.arrange;
  }
}
