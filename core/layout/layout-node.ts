import { zeroSize, zeroThickness, type Size, type Thickness } from '../../renderer/geometry.ts';
import type { HorizontalAlignment, VerticalAlignment } from './layout-types.ts';

/** An element's sizing properties, resolved. `Width` and `Height` are folded into the limits. */
export interface Box {
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly minHeight: number;
  readonly maxHeight: number;
  readonly margin: Thickness;
  /** Both margins of an axis together, rounded. */
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly horizontal: HorizontalAlignment;
  readonly vertical: VerticalAlignment;
  /** Device pixels per unit, or 0 where layout is not rounded. */
  readonly rounding: number;
  readonly collapsed: boolean;
}

export const plainBox: Box = {
  minWidth: 0,
  maxWidth: Infinity,
  minHeight: 0,
  maxHeight: Infinity,
  margin: zeroThickness,
  marginWidth: 0,
  marginHeight: 0,
  horizontal: 'Stretch',
  vertical: 'Stretch',
  rounding: 1,
  collapsed: false,
};

export const Flag = {
  measure: 1,
  /** Some descendant needs measuring. */
  measureBelow: 2,
  arrange: 4,
  arrangeBelow: 8,
  record: 16,
  compose: 32,
  /** The visual's children are out of date. */
  children: 64,
  /** Waiting in the surface's paint queue. */
  queued: 128,
  /** `box` is out of date. */
  box: 256,
  measured: 512,
  arranged: 1024,
  measuring: 2048,
  /** Its content overflows its slot or its maximum size. */
  clipped: 4096,
  loaded: 8192,
  pointerOver: 16384,
  /** Has a transform, a clip, an opacity or a direction, so composing it takes more than an offset. */
  decorated: 32768,
  /** As last composed, it has rounded corners, which cut the children that reach them. */
  rounded: 65536,
  /** Measured since its parent's last measure began. */
  offered: 1 << 20,
  /** Measured in more than one space since then, so its last size is not all that its parent depends on. */
  probed: 1 << 21,
} as const;

/** What the layout passes know of one element. One shape for all elements keeps the passes' reads fast. */
export class LayoutNode {
  flags: number = Flag.measure | Flag.arrange | Flag.box | Flag.record | Flag.compose;
  box = plainBox;
  availableWidth = 0;
  availableHeight = 0;
  /** With the margin, and no larger than what was available. */
  desiredWidth = 0;
  desiredHeight = 0;
  /** Without the margin, and cut by nothing. */
  contentWidth = 0;
  contentHeight = 0;
  slotX = 0;
  slotY = 0;
  slotWidth = 0;
  slotHeight = 0;
  width = 0;
  height = 0;
}

let lastSize = zeroSize;

/** Neighbours are mostly offered one size, and so get one object. */
export function sharedSize(width: number, height: number): Size {
  return lastSize.width === width && lastSize.height === height ? lastSize : (lastSize = { width, height });
}

/** To the nearest device pixel, halves up, as WinUI rounds. */
export function roundToPixels(value: number, scale: number): number {
  if (scale === 1) return Math.floor(value + 0.500000001);
  return scale === 0 ? value : Math.floor(value * scale + 0.500000001) / scale;
}

/** To the next device pixel, for content that must not lose a part of one. */
export function roundUpToPixels(value: number, scale: number): number {
  return scale === 0 ? value : Math.ceil(value * scale - 1e-6) / scale + 0;
}

export function roundThickness(sides: Thickness, scale: number): Thickness {
  const left = roundToPixels(sides.left, scale);
  const top = roundToPixels(sides.top, scale);
  const right = roundToPixels(sides.right, scale);
  const bottom = roundToPixels(sides.bottom, scale);
  const same = left === sides.left && top === sides.top && right === sides.right && bottom === sides.bottom;
  return same ? sides : { left, top, right, bottom };
}

/** Lengths closer than this are equal to layout. */
export const epsilon = 1e-4;
