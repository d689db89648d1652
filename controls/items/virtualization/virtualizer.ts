import { clamp, type Rect, type Size } from '../../../renderer/geometry.ts';
import { needsLayout } from '../../../core/layout/invalidation.ts';
import { epsilon } from '../../../core/layout/layout-node.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import { indexAfter, type ItemsChange, type ItemSource } from '../item-source.ts';
import { orderChildren, type Containers } from './containers.ts';
import {
  effectiveViewport,
  lengthAlong,
  likelyViewport,
  correctScroller,
  scrollToSpan,
  scrollerOf,
  type Span,
} from './effective-viewport.ts';
import { fillSpan } from './fill.ts';
import { HeightTree } from './height-tree.ts';
import { LineLayout, type LineRules } from './line-layout.ts';
import { LineMap } from './line-map.ts';
import { StickyHeader } from './sticky-header.ts';

export type ScrollIntoViewAlignment = 'Default' | 'Leading';

/** The items that a panel shows, as their owner provides them. */
export interface VirtualizedItems {
  readonly source: ItemSource;
  readonly containers: Containers;
  /** Null where groups show no headers. */
  readonly headers: Containers | null;
  readonly showsGroups?: boolean;
  readonly hidesEmptyGroups?: boolean;
  /** Containers that keep their items wherever the view is. */
  readonly pinned: Set<UIElement>;
  /** An item to scroll to at the next layout, which may be the first. Its index is looked up then. */
  reveal: { readonly index: () => number; readonly alignment: ScrollIntoViewAlignment } | null;
}

/** A scroll by up to this distance measures every line that it passes, so it is exact. A longer one jumps. */
const longestWalk = 8000;

/**
 * The one engine under every virtualizing panel. It realizes the lines that the effective viewport shows, outwards from
 * an anchor line. Whatever that teaches it about sizes, the anchor stays where it was on screen: the scroller's offset
 * takes up the difference, within the same layout pass.
 */
export class Virtualizer {
  readonly sizes = new HeightTree();
  lines = new LineMap(0, 1);
  /** Where the first line starts in the panel. */
  inset = 0;
  readonly #panel: UIElement;
  readonly #items: VirtualizedItems;
  readonly #layout: LineLayout;
  readonly #sticky = new StickyHeader();
  /** In the space of `sizes`. Null before the first layout. */
  #view: Span | null = null;
  /** The unbroken run of lines that was realized for the view. */
  #first = 0;
  #last = -1;
  /** Those, and the pinned lines, in order. */
  #realized: number[] = [];
  #focused = -1;
  #target: { index: number; alignment: ScrollIntoViewAlignment; isReached: boolean } | null = null;

  #firstSize: Size | null = null;

  constructor(panel: UIElement, items: VirtualizedItems) {
    this.#panel = panel;
    this.#items = items;
    this.#layout = new LineLayout(items.containers, items.headers);
  }

  get vertical(): boolean {
    return this.#layout.rules.vertical;
  }

  /** The first and the last item that show, or -1. */
  get visibleIndexes(): readonly [number, number] {
    const { lines, sizes } = this;
    if (!this.#view || lines.itemCount === 0 || this.#view.end <= 0 || this.#view.start >= sizes.length)
      return [-1, -1];
    const last = lines.at(sizes.lineAt(this.#view.end - epsilon));
    return [lines.at(sizes.lineAt(this.#view.start + epsilon)).first, last.first + last.count - 1];
  }

  get viewLength(): number {
    return this.#view ? this.#view.end - this.#view.start : 0;
  }

  /** The start and the length of the lines around an offset in the panel, as snap points need them. */
  linesAround(offset: number): [number, number][] {
    const { sizes } = this;
    const middle = sizes.lineAt(offset - this.inset);
    const lines = [middle - 1, middle, middle + 1, middle + 2].filter((line) => line >= 0 && line < sizes.count);
    return lines.map((line) => [
      this.inset + sizes.offsetOf(line),
      sizes.sizeOf(line) - (this.#layout.rules.spacing ?? 0),
    ]);
  }

  /** Something before the panel has grown by this much. Once that has scrolled away, the rows hold still. */
  onPushed(distance: number): void {
    if (this.#view && this.#view.start > 0) correctScroller(this.#panel, this.vertical, distance);
  }

  /** An element is about to be brought into view, so the next layout must hold its line still. */
  anchorAt(element: UIElement): void {
    const index = this.#items.containers.indexAround(element);
    if (index >= 0) this.#target = { index, alignment: 'Default', isReached: true };
  }

  measure(available: Size, rules: LineRules): Size {
    const { sizes } = this;
    const layout = this.#layout;
    this.#adopt(available, rules);
    this.#takeRequest();
    const view = (this.#view ??= likelyViewport(this.#panel, rules.vertical));
    const anchor = this.#anchorLine(view);
    const anchoredAt = sizes.offsetOf(anchor);
    const held = this.#isPassed ? sizes.count : anchor;
    const heldAt = sizes.offsetOf(held);
    const wanted = this.#cached(view);
    const pinned = this.#pinnedLines();
    if (this.#last - this.#first + 1 === sizes.count) layout.breadth = 0;

    this.#keepOnly(sizes.lineAt(wanted.start), sizes.lineAt(wanted.end), pinned.concat(anchor, this.#stuckLine()));
    const walk = {
      count: sizes.count,
      measure: (line: number) => this.#measureLine(line),
      pass: (line: number) => pinned.includes(line) || layout.release(this.lines.at(line)),
    };
    [this.#first, this.#last] = sizes.count > 0 ? fillSpan(walk, anchor, anchoredAt, wanted) : [0, -1];
    if (rules.sticksHeaders && this.lines.hasHeaders) {
      for (let line = this.#first; line <= this.#last; line++)
        pinned.push(this.lines.headerOf(this.lines.at(line).group));
    }
    for (const line of pinned) if (line < this.#first || line > this.#last) this.#measureLine(line);
    this.#keepOnly(this.#first, this.#last, pinned);
    if (!layout.cells) sizes.refineEstimate((length) => this.#panel.roundForLayout(length));
    this.#shift(sizes.offsetOf(held) - heldAt);
    this.#finish(pinned);

    const length = Math.max(0, sizes.length - (rules.spacing ?? 0));
    return rules.vertical ? { width: layout.breadth, height: length } : { width: length, height: layout.breadth };
  }

  arrange(inner: Rect): void {
    const { lines, sizes, vertical } = this;
    this.inset = vertical ? inner.y : inner.x;
    const stuck = this.#stuckLine();
    let cover = -Infinity;
    const covered: UIElement[] = [];
    for (const line of this.#realized) {
      let offset = sizes.offsetOf(line);
      if (line === stuck) {
        const groupEnd = sizes.offsetOf(lines.headerOf(lines.at(line).group + 1));
        offset = this.#panel.roundForLayout(clamp(this.#view!.start, offset, groupEnd - sizes.sizeOf(line)));
        cover = offset + sizes.sizeOf(line);
      } else if (offset < cover - epsilon) covered.push(...this.#layout.elementsOf(lines.at(line)));
      this.#layout.arrange(
        lines.at(line),
        this.inset + offset,
        vertical ? inner.x : inner.y,
        lengthAlong(inner, !vertical),
      );
    }
    this.#sticky.cut(covered, this.inset + cover, vertical);
  }

  /** Call it after each layout. It asks for another if the view has moved on to other lines. Returns whether all is in place. */
  checkView(): boolean {
    const panel = this.#panel;
    if (!this.#view || needsLayout(panel)) return false;
    this.#scrollToTarget();
    const before = this.#view;
    const view = this.#readView();
    const moved = Math.abs(view.start - before.start) + Math.abs(view.end - before.end) > epsilon;
    const { start, end } = this.#cached(view);
    const sameLines =
      this.sizes.lineAt(start + epsilon) === this.#first && this.sizes.lineAt(end - epsilon) === this.#last;
    if ((moved && !sameLines && this.sizes.count > 0) || this.#focused !== this.#focusedIndex())
      panel.invalidateMeasure();
    else if (moved && this.#stuckLine() >= 0) panel.invalidateMeasure();
    else if (this.#target?.isReached) this.#target = null;
    return !needsLayout(panel);
  }

  /** Keeps the first visible item where it is. The containers have already followed the change. */
  onItemsChanged(change: ItemsChange): void {
    const { lines: old, sizes } = this;
    if (this.#view && this.#panel.surface && !needsLayout(this.#panel.surface.root)) this.#readView();
    if (this.#target) this.#target.index = indexAfter(change, this.#target.index);
    if (change.index === 0) this.#firstSize = null;
    this.#layout.breadth = 0;
    this.#remap(old.perLine, change, (lines) => {
      const replacesAll = change.removed === old.itemCount;
      const from = replacesAll ? 0 : old.lineOf(change.index);
      const removed = Math.max(
        old.count - lines.count,
        replacesAll ? old.count : old.lineOf(change.index + change.removed) - from,
      );
      if (replacesAll && (!change.find || lines.count !== old.count)) return sizes.reset(lines.count);
      if (lines.count === old.count) return;
      sizes.splice(Math.min(from, old.count - removed), removed, removed + lines.count - old.count);
    });
    this.#panel.invalidateMeasure();
  }

  /** Takes new rules or new room, and with them perhaps another number of items on a line. */
  #adopt(available: Size, rules: LineRules): void {
    const layout = this.#layout;
    const { containers, source, showsGroups = false } = this.#items;
    const room = lengthAlong(available, !rules.vertical);
    const turned = rules.vertical !== this.vertical;
    if (turned) this.#view = null;
    if (turned || room !== layout.room || rules.cells) layout.breadth = 0;
    const oldLength = layout.cells?.length;
    layout.rules = rules;
    layout.room = room;
    const firstSize = (space: Size): Size => {
      if (this.#firstSize && !containers.elementAt(0)) return this.#firstSize;
      containers.realize(0).measure(space);
      return (this.#firstSize = containers.realize(0).desiredSize);
    };
    const cells = (layout.cells = source.count > 0 ? (rules.cells?.(room, firstSize) ?? null) : null);
    const { lines, sizes } = this;
    const perLine = cells?.perLine ?? 1;
    const stale = lines.itemCount !== source.count || lines.hasHeaders !== showsGroups;
    if (turned || stale || perLine !== lines.perLine || cells?.length !== oldLength) {
      this.#remap(perLine, null, ({ count }) => {
        sizes.reset(count);
        if (cells) sizes.estimate = Math.max(1, cells.length + (rules.spacing ?? 0));
      });
    }
    const axis = rules.keeps === 'KeepLastItemInView' && !this.#target && scrollerOf(this.#panel, rules.vertical)?.axis;
    if (axis && !axis.isExact && !axis.canMove(1)) axis.moveBy(Infinity);
  }

  /** Builds the line map anew, lets `resize` bring the sizes in line with it, and keeps the anchor's item in place. */
  #remap(perLine: number, change: ItemsChange | null, resize: (lines: LineMap) => void): void {
    const { lines: old, sizes } = this;
    const { source, showsGroups, hidesEmptyGroups } = this.#items;
    const view = this.#view;
    let index = view && view.start > epsilon && old.itemCount > 0 ? old.at(this.#anchorLine(view)).first : -1;
    if (index === change?.moved) index++;
    index = Math.min(index, old.itemCount - 1);
    if (this.#isPassed) index = old.itemCount;
    const anchoredAt = index < 0 ? 0 : sizes.offsetOf(old.lineOf(index));
    const lines = (this.lines = new LineMap(
      source.count,
      perLine,
      showsGroups ? source.groups : null,
      hidesEmptyGroups,
    ));
    resize(lines);
    this.#realized = [];
    this.#first = this.#last = 0;
    if (!view || index < 0) return;
    let now = change ? indexAfter(change, index) : index;
    if (change && now < 0) {
      if (change.removed === old.itemCount) return this.#shift(-view.start);
      now = change.index + Math.min(index - change.index, change.added);
    }
    this.#first = this.#last = clamp(lines.lineOf(now), 0, lines.count - 1);
    if (!change || this.#layout.rules.keeps !== 'KeepScrollOffset')
      this.#shift(sizes.offsetOf(lines.lineOf(now)) - anchoredAt);
  }

  #takeRequest(): void {
    const { reveal } = this.#items;
    if (!reveal || this.lines.itemCount === 0) return;
    this.#items.reveal = null;
    this.#target = { index: reveal.index(), alignment: reveal.alignment, isReached: false };
  }

  /** All of the list is before the view, so it is the list's end that must hold still. */
  get #isPassed(): boolean {
    const { count, length } = this.sizes;
    return count > 0 && this.#last === count - 1 && this.#view !== null && this.#view.start >= length;
  }

  get #targetLine(): number {
    const index = this.#target?.index ?? -1;
    return index >= 0 && index < this.lines.itemCount ? this.lines.lineOf(index) : -1;
  }

  #scrollToTarget(): void {
    const { sizes, lines, vertical } = this;
    const target = this.#target;
    if (!target || target.isReached) return;
    target.isReached = true;
    const line = this.#targetLine;
    if (line < 0) return;
    const header =
      this.#layout.rules.sticksHeaders && lines.hasHeaders ? sizes.sizeOf(lines.headerOf(lines.at(line).group)) : 0;
    const start = this.inset + sizes.offsetOf(line) - header;
    const end = this.inset + sizes.offsetOf(line + 1) - (this.#layout.rules.spacing ?? 0);
    scrollToSpan(this.#panel, vertical, { start, end }, target.alignment === 'Leading');
  }

  /** A line whose place is known, in the view or within a walk of it. Failing that, whichever the view falls on. */
  #anchorLine(view: Span): number {
    const { sizes } = this;
    const target = this.#target?.isReached ? this.#targetLine : -1;
    if (target >= 0 && sizes.offsetOf(target) < view.end && sizes.offsetOf(target + 1) > view.start) return target;
    const seen = sizes.lineAt(view.start + epsilon);
    if (this.#last < this.#first || (seen >= this.#first && seen <= this.#last)) return seen;
    const known = Math.min(clamp(seen, this.#first, this.#last), Math.max(0, sizes.count - 1));
    const offset = sizes.offsetOf(known);
    const reach = scrollerOf(this.#panel, this.vertical)?.axis.isExact ? 0 : longestWalk;
    return offset < view.end + reach && offset > view.start - reach ? known : seen;
  }

  #measureLine(line: number): number {
    const size = this.#panel.roundForLayout(this.#layout.measure(this.lines.at(line)));
    this.sizes.setSize(line, size);
    return size;
  }

  #focusedIndex(): number {
    return this.#items.containers.indexAround(this.#panel.surface?.focus.element ?? null);
  }

  /** The neighbours of the focused item are among them, for Tab to go to. */
  #pinnedLines(): number[] {
    const { lines } = this;
    const focused = (this.#focused = this.#focusedIndex());
    const indexes = [
      ...Array.from(this.#items.pinned, (each) => this.#items.containers.indexOf(each)),
      this.#target?.index ?? -1,
      ...(focused < 0 ? [] : [focused - 1, focused, focused + 1]),
    ];
    const pinned = indexes.filter((index) => index >= 0 && index < lines.itemCount).map((index) => lines.lineOf(index));
    if (lines.hasHeaders && this.#targetLine >= 0) pinned.push(lines.headerOf(lines.at(this.#targetLine).group));
    return pinned;
  }

  /** The header that is held at the start of the view, or -1. */
  #stuckLine(): number {
    const { lines } = this;
    if (!this.#layout.rules.sticksHeaders || !lines.hasHeaders || lines.count === 0 || !this.#view) return -1;
    return lines.headerOf(lines.at(this.sizes.lineAt(this.#view.start + epsilon)).group);
  }

  #keepOnly(first: number, last: number, pinned: readonly number[]): void {
    const { lines } = this;
    const keeps = (line: number): boolean => (line >= first && line <= last) || pinned.includes(line);
    this.#items.containers.releaseAllBut((index) => keeps(lines.lineOf(index)));
    this.#items.headers?.releaseAllBut((group) => {
      const line = lines.headerOf(group);
      return lines.hasHeaders && line < lines.headerOf(group + 1) && keeps(line);
    });
  }

  #finish(pinned: readonly number[]): void {
    const run = Array.from({ length: this.#last - this.#first + 1 }, (_, at) => this.#first + at);
    this.#realized = [...new Set([...run, ...pinned])].sort((a, b) => a - b);
    const limit = this.sizes.count === 0 ? 0 : Math.max(16, 2 * this.lines.perLine);
    this.#items.containers.parkSpares(limit);
    this.#items.headers?.parkSpares(limit);
    orderChildren(
      this.#panel,
      this.#realized.flatMap((line) => this.#layout.elementsOf(this.lines.at(line))),
    );
  }

  #cached({ start, end }: Span): Span {
    const margin = ((end - start) * (this.#layout.rules.cacheLength ?? 0)) / 2;
    return { start: start - margin, end: end + margin };
  }

  #readView(): Span {
    const { start, end } = effectiveViewport(this.#panel, this.vertical);
    return (this.#view = { start: start - this.inset, end: end - this.inset });
  }

  /** What is on screen has moved this far within the panel. */
  #shift(distance: number): void {
    if (!this.#view || distance === 0) return;
    this.#view = { start: this.#view.start + distance, end: this.#view.end + distance };
    correctScroller(this.#panel, this.vertical, distance);
  }
}
