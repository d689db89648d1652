import { clamp, zeroThickness, type Thickness } from '../../renderer/geometry.ts';
import type { Property } from '../properties/property.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import { plainBox, roundToPixels, type Box } from './layout-node.ts';
import type { HorizontalAlignment, VerticalAlignment } from './layout-types.ts';

/** Neighbours mostly have equal boxes, which they then share. */
let last = plainBox;

function limit(size: number, open: number, min: number, max: number, rounding: number): number {
  return roundToPixels(clamp(Number.isNaN(size) ? open : size, min, max), rounding);
}

/** Reads the sizing properties in one walk of the stored values, backwards, so that the effective ones come last. */
export function resolveBox(element: FrameworkElement): Box {
  let width = NaN;
  let height = NaN;
  let minWidth = 0;
  let minHeight = 0;
  let maxWidth = Infinity;
  let maxHeight = Infinity;
  let margin = zeroThickness;
  let horizontal: HorizontalAlignment = 'Stretch';
  let vertical: VerticalAlignment = 'Stretch';
  let collapsed = false;
  const values = element.storedValues;
  for (let at = values.length - 4; at >= 0; at -= 3) {
    if (values[at] === undefined) continue;
    const { name, affects } = values[at] as Property;
    if (affects[0] !== 'box') continue;
    const value = values[at + 2];
    if (name === 'width') width = value as number;
    else if (name === 'height') height = value as number;
    else if (name === 'margin') margin = value as Thickness;
    else if (name === 'horizontalAlignment') horizontal = value as HorizontalAlignment;
    else if (name === 'verticalAlignment') vertical = value as VerticalAlignment;
    else if (name === 'visibility') collapsed = value === 'Collapsed';
    else if (name === 'minWidth') minWidth = value as number;
    else if (name === 'minHeight') minHeight = value as number;
    else if (name === 'maxWidth') maxWidth = value as number;
    else if (name === 'maxHeight') maxHeight = value as number;
  }
  const rounding = element.useLayoutRounding ? (element.surface?.scale ?? 1) : 0;
  const leastWidth = limit(width, 0, minWidth, maxWidth, rounding);
  const mostWidth = limit(width, Infinity, minWidth, maxWidth, rounding);
  const leastHeight = limit(height, 0, minHeight, maxHeight, rounding);
  const mostHeight = limit(height, Infinity, minHeight, maxHeight, rounding);
  const sameWidth = last.minWidth === leastWidth && last.maxWidth === mostWidth;
  const sameHeight = last.minHeight === leastHeight && last.maxHeight === mostHeight;
  const samePlacing = last.margin === margin && last.horizontal === horizontal && last.vertical === vertical;
  if (sameWidth && sameHeight && samePlacing && last.rounding === rounding && last.collapsed === collapsed) return last;
  return (last = {
    minWidth: leastWidth,
    maxWidth: mostWidth,
    minHeight: leastHeight,
    maxHeight: mostHeight,
    margin,
    marginWidth: roundToPixels(margin.left + margin.right, rounding),
    marginHeight: roundToPixels(margin.top + margin.bottom, rounding),
    horizontal,
    vertical,
    rounding,
    collapsed,
  });
}
