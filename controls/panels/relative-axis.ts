// One axis of a RelativePanel. Across, `start` is the left edge; down, it is the top.

/** The start, the middle or the end of a sibling, or of the panel for null. */
export interface Anchor<Child> {
  readonly of: Child | null;
  readonly at: 0 | 0.5 | 1;
}

/** A child is held by its middle only when neither edge is held. */
export interface Anchors<Child> {
  readonly start?: Anchor<Child>;
  readonly end?: Anchor<Child>;
  readonly middle?: Anchor<Child>;
}

interface Interval {
  readonly start: number;
  readonly length: number;
}

/** Places children one after another in a panel of a known length. A child's anchors must be placed before it. */
export class RelativeAxis<Child> {
  readonly #length: number;
  readonly #placed = new Map<Child, Interval>();

  constructor(length: number) {
    this.#length = length;
  }

  /** The space that its anchors leave a child. */
  room({ start, end, middle }: Anchors<Child>): Interval {
    if (this.#length === Infinity) return { start: 0, length: Infinity };
    if (middle) {
      const center = this.#position(middle);
      const reach = Math.max(0, Math.min(center, this.#length - center));
      return { start: center - reach, length: 2 * reach };
    }
    const from = start ? this.#position(start) : 0;
    const to = end ? this.#position(end) : this.#length;
    return { start: from, length: Math.max(0, to - from) };
  }

  place(child: Child, anchors: Anchors<Child>, desired: number): Interval {
    const room = this.room(anchors);
    const length = anchors.start && anchors.end ? room.length : Math.min(desired, room.length);
    const share = anchors.middle ? 0.5 : anchors.end ? 1 : 0;
    const placed = { start: room.start + (room.length < Infinity ? (room.length - length) * share : 0), length };
    this.#placed.set(child, placed);
    return placed;
  }

  #position({ of, at }: Anchor<Child>): number {
    const { start, length } = of ? this.#placed.get(of)! : { start: 0, length: this.#length };
    return start + at * length;
  }
}

/** A position as `share` of the panel's length plus `offset`. */
type Edge = readonly [share: number, offset: number];

/**
 * The least length in which every child has its desired size and lies inside the panel. Each edge is linear in the
 * panel's length, so each demand gives a lower bound; one that no length can meet is left out.
 */
export function leastLength<Child>(children: Iterable<readonly [Child, Anchors<Child>, number]>): number {
  const panel = [
    [0, 0],
    [1, 0],
  ] as const;
  const edges = new Map<Child, readonly [Edge, Edge]>();
  const edgeOf = ({ of, at }: Anchor<Child>, shift = 0): Edge => {
    const [start, end] = of ? edges.get(of)! : panel;
    return [start[0] + (end[0] - start[0]) * at, start[1] + (end[1] - start[1]) * at + shift];
  };
  let least = 0;
  const demand = (from: Edge, to: Edge, gap: number): void => {
    if (to[0] > from[0]) least = Math.max(least, (gap + from[1] - to[1]) / (to[0] - from[0]));
  };
  for (const [child, { start, end, middle }, desired] of children) {
    const first = start
      ? edgeOf(start)
      : end
        ? edgeOf(end, -desired)
        : middle
          ? edgeOf(middle, -desired / 2)
          : panel[0];
    const last: Edge = end ? edgeOf(end) : [first[0], first[1] + desired];
    edges.set(child, [first, last]);
    demand(panel[0], first, 0);
    demand(first, last, desired);
    demand(last, panel[1], 0);
  }
  return least;
}
