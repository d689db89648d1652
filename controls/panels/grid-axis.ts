import { clamp } from '../../renderer/geometry.ts';
import { roundToPixels } from '../../core/layout/layout-node.ts';
import { gridLength, type GridLength, type TrackDefinition } from './grid-definitions.ts';

interface Track {
  /** While measuring without a bound, a star track counts as `Auto`. */
  readonly kind: GridLength['gridUnitType'];
  readonly isStar: boolean;
  readonly weight: number;
  readonly least: number;
  readonly max: number;
  /** Starts at `least` and grows to hold the content. */
  min: number;
  size: number;
  offset: number;
  /** The span of just this track, which most children have. */
  single: Span | null;
}

/** The tracks that a child covers. */
export interface Span {
  readonly start: number;
  readonly count: number;
  readonly hasStar: boolean;
  readonly hasAuto: boolean;
}

const wholeAxis = [{ sizing: { length: gridLength.initial, min: 0, max: Infinity } }];

/** The rows or the columns of a grid. It lasts until their definitions change. */
export class GridAxis {
  readonly tracks: readonly Track[];
  readonly bounded: boolean;
  readonly #definitions: readonly TrackDefinition[];
  readonly #stars: readonly Track[];
  readonly #spacing: number;
  readonly #rounding: number;
  #available = 0;

  constructor(definitions: readonly TrackDefinition[], spacing: number, bounded: boolean, rounding: number) {
    this.#spacing = roundToPixels(spacing, rounding);
    this.#rounding = rounding;
    this.bounded = bounded;
    this.#definitions = definitions.slice();
    this.tracks = (definitions.length > 0 ? definitions : wholeAxis).map(({ sizing: { length, min, max } }) => {
      const isStar = length.gridUnitType === 'Star';
      const kind = isStar && !bounded ? 'Auto' : length.gridUnitType;
      const least = roundToPixels(kind === 'Pixel' ? clamp(length.value, min, max) : min, rounding);
      return {
        kind,
        isStar,
        weight: length.value,
        least,
        max: Math.max(min, max),
        min: 0,
        size: 0,
        offset: 0,
        single: null,
      };
    });
    this.#stars = this.tracks.filter((track) => track.isStar);
  }

  /** Begins a measure. */
  reset(available: number): void {
    this.#available = available;
    for (const track of this.tracks) track.size = track.min = track.least;
  }

  /** What the content needs. */
  get desired(): number {
    let sum = this.#gaps(this.tracks.length);
    for (const track of this.tracks) sum += track.min;
    return sum;
  }

  /** An index or a span that reaches past the last track stops at it. */
  span(index: number, wanted: number): Span {
    const start = Math.min(index, this.tracks.length - 1);
    const count = Math.min(wanted, this.tracks.length - start);
    const first = this.tracks[start];
    if (count === 1)
      return (first.single ??= { start, count, hasStar: first.kind === 'Star', hasAuto: first.kind === 'Auto' });
    const kinds = this.tracks.slice(start, start + count).map((track) => track.kind);
    return { start, count, hasStar: kinds.includes('Star'), hasAuto: kinds.includes('Auto') };
  }

  /** The space in which a child is measured. */
  room({ start, count, hasAuto, hasStar }: Span): number {
    if (hasAuto && !hasStar) return Infinity;
    let room = this.#gaps(count);
    for (let at = start; at < start + count; at++) {
      const track = this.tracks[at];
      room += track.kind === 'Auto' ? track.min : track.size;
    }
    return Math.max(0, room);
  }

  /** Grows the tracks under a child until they hold it. Auto tracks grow last, so that they stay tight. */
  require({ start, count }: Span, size: number): void {
    if (count === 1) {
      const track = this.tracks[start];
      track.min = Math.max(track.min, Math.min(size, track.max));
      return;
    }
    const spanned = this.tracks.slice(start, start + count);
    const needed = size - this.#gaps(count);
    const missing = (): number => spanned.reduce((rest, track) => rest - track.min, needed);
    const sized = spanned.filter((track) => track.kind !== 'Auto');
    const stretchy = spanned.filter((track) => track.isStar);
    level(sized, missing(), (track) => track.size);
    share(stretchy, missing(), (track) => track.max);
    share(
      spanned.filter((track) => track.kind === 'Auto'),
      missing(),
      (track) => track.max,
    );
  }

  /** Gives the star tracks their sizes for measuring. */
  resolveStars(): void {
    if (this.bounded) this.#divide(this.#available);
  }

  /** Gives every track its final size and offset. */
  arrange(start: number, size: number): void {
    this.#divide(size);
    let offset = start;
    for (const track of this.tracks) {
      if (!track.isStar) track.size = track.min;
      track.offset = offset;
      offset += track.size + this.#spacing;
    }
    for (let at = 0; at < this.#definitions.length; at++) this.#definitions[at].actualSize = this.tracks[at].size;
  }

  /** The final size of a span. */
  extent({ start, count }: Span): number {
    const last = this.tracks[start + count - 1];
    return Math.max(0, last.offset + last.size - this.tracks[start].offset);
  }

  #gaps(count: number): number {
    return (count - 1) * this.#spacing;
  }

  /** Shares what the other tracks leave by weight. A track that its limits stop is fixed, and the rest share again. */
  #divide(total: number): void {
    const stars = this.#stars;
    let left = total - this.#gaps(this.tracks.length);
    for (const track of this.tracks) if (!track.isStar) left -= track.min;
    for (let open = stars; open.length > 0;) {
      let weight = 0;
      for (const track of open) weight += track.weight;
      const unit = weight > 0 ? Math.max(0, left) / weight : 0;
      let balance = 0;
      for (const track of open) {
        track.size = clamp(unit * track.weight, track.min, track.max);
        balance += track.size - unit * track.weight;
      }
      if (balance === 0) break;
      const stillOpen: Track[] = [];
      for (const track of open) {
        if ((track.size - unit * track.weight) * balance > 0) left -= track.size;
        else stillOpen.push(track);
      }
      open = stillOpen;
    }
    // Rounding the edges and not the sizes keeps the sum.
    let edge = 0;
    let rounded = 0;
    for (const track of stars) {
      const before = rounded;
      rounded = roundToPixels((edge += track.size), this.#rounding);
      track.size = rounded - before;
    }
  }
}

/** Adds equal parts of `amount` to the tracks' minimums, each up to its limit. */
function share(tracks: readonly Track[], amount: number, limit: (track: Track) => number): void {
  const room = (track: Track): number => Math.min(amount, Math.max(0, limit(track) - track.min));
  let left = amount;
  for (const [index, track] of tracks.toSorted((a, b) => room(a) - room(b)).entries()) {
    const part = Math.max(0, Math.min(room(track), left / (tracks.length - index)));
    track.min += part;
    left -= part;
  }
}

/** Adds `amount` so that the minimums become as equal as their limits allow. */
function level(tracks: readonly Track[], amount: number, limit: (track: Track) => number): void {
  for (let left = amount; left > 1e-9;) {
    const open = tracks.filter((track) => track.min < limit(track) - 1e-9);
    if (open.length === 0) return;
    const lowest = Math.min(...open.map((track) => track.min));
    const low = open.filter((track) => track.min < lowest + 1e-9);
    const stops = open.map((track) => (low.includes(track) ? limit(track) : track.min));
    const rise = Math.min(left / low.length, Math.min(...stops) - lowest);
    for (const track of low) track.min += rise;
    left -= rise * low.length;
  }
}
