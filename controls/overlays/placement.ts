// Where something that floats goes beside its anchor. Right to left needs no code here: the whole space is mirrored.
import { clamp, type Rect, type Size } from '../../renderer/geometry.ts';

export type Side = 'Top' | 'Bottom' | 'Left' | 'Right';

export const edgeAlignedPlacements = [
  'TopEdgeAlignedLeft',
  'TopEdgeAlignedRight',
  'BottomEdgeAlignedLeft',
  'BottomEdgeAlignedRight',
  'LeftEdgeAlignedTop',
  'LeftEdgeAlignedBottom',
  'RightEdgeAlignedTop',
  'RightEdgeAlignedBottom',
] as const;

/** A side of the anchor, and the edge that the two share. A side alone centres. */
export type Placement = Side | (typeof edgeAlignedPlacements)[number];

interface PlacementOptions {
  /** The distance from the anchor. */
  readonly gap?: number;
  /** Where neither the side nor its opposite has room, the other two are tried. */
  readonly anySide?: boolean;
  /** The content scrolls, so it may be made lower instead of covering the anchor. */
  readonly shrinks?: boolean;
}

export interface Placed extends Rect {
  /** The placement that it got. */
  readonly placement?: Placement;
}

const fallbacks: Readonly<Record<Side, readonly Side[]>> = {
  Top: ['Top', 'Bottom', 'Right', 'Left'],
  Bottom: ['Bottom', 'Top', 'Right', 'Left'],
  Left: ['Left', 'Right', 'Bottom', 'Top'],
  Right: ['Right', 'Left', 'Bottom', 'Top'],
};

/** Lower than this, covering the anchor serves better than scrolling. */
const leastUsefulHeight = 96;

export function sideOf(placement: Placement): Side {
  return placement.split('EdgeAligned')[0] as Side;
}

export function isAboveOrBelow(side: Side): boolean {
  return side === 'Top' || side === 'Bottom';
}

/** Moves a rectangle the least that brings it into `area`, and cuts it if it is the larger. */
export function keepInside(rect: Rect, area: Rect): Rect {
  const width = Math.min(rect.width, area.width);
  const height = Math.min(rect.height, area.height);
  return {
    x: clamp(rect.x, area.x, area.x + area.width - width),
    y: clamp(rect.y, area.y, area.y + area.height - height),
    width,
    height,
  };
}

export function centreIn({ width, height }: Size, area: Rect): Rect {
  return { x: area.x + (area.width - width) / 2, y: area.y + (area.height - height) / 2, width, height };
}

/** On the wanted side of `anchor` if there is room, else on another, and always inside `area`. */
export function placeBeside(
  anchor: Rect,
  size: Size,
  area: Rect,
  wanted: Placement,
  { gap = 0, anySide = false, shrinks = false }: PlacementOptions = {},
): Required<Placed> {
  const room: Record<Side, number> = {
    Top: anchor.y - area.y - gap,
    Bottom: area.y + area.height - anchor.y - anchor.height - gap,
    Left: anchor.x - area.x - gap,
    Right: area.x + area.width - anchor.x - anchor.width - gap,
  };
  const [first, opposite, ...others] = fallbacks[sideOf(wanted)];
  const fits = (side: Side): boolean => room[side] >= (isAboveOrBelow(side) ? size.height : size.width);
  const roomier = room[opposite] > room[first] ? opposite : first;
  const side = [first, opposite, ...(anySide ? others : [])].find(fits) ?? roomier;
  const vertical = isAboveOrBelow(side);
  let edge = vertical === isAboveOrBelow(first) ? wanted.split('EdgeAligned')[1] : undefined;
  // From a point it opens the other way, since sliding along would put it under the pointer.
  if (anchor.width === 0 && edge === 'Left' && !fits('Right') && fits('Left')) edge = 'Right';

  const { width } = size;
  const height =
    shrinks && vertical && room[side] >= leastUsefulHeight ? Math.min(size.height, room[side]) : size.height;
  const share = !edge ? 0.5 : edge === 'Left' || edge === 'Top' ? 0 : 1;
  const beside = side === 'Left' ? anchor.x - gap - width : anchor.x + anchor.width + gap;
  const over = side === 'Top' ? anchor.y - gap - height : anchor.y + anchor.height + gap;
  const x = vertical ? anchor.x + (anchor.width - width) * share : beside;
  const y = vertical ? over : anchor.y + (anchor.height - height) * share;
  const placement = (edge ? `${side}EdgeAligned${edge}` : side) as Placement;
  return { ...keepInside({ x, y, width, height }, area), placement };
}
