import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { rememberTabStop } from '../../../core/input/tab-order.ts';
import { findAncestor, isWithin } from '../../../core/tree/traversal.ts';
import { arrowAlongLine, focusable, stepThrough } from '../../buttons/arrow-keys.ts';
import { Control } from '../../content/control.ts';
import { IndexRanges } from '../../items/index-ranges.ts';
import type { ItemsChange } from '../../items/item-source.ts';
import { Selector } from '../../items/selector.ts';
import { ScrollViewer } from '../../scrolling/scroll-viewer.ts';
import { isWanted } from '../../content/hiding.ts';
import { slideIndicator } from '../sliding-indicator.ts';

/** A selector with a row of headers, one of which is selected. The arrow keys walk the row. */
export abstract class TabSelector extends Selector {
  #marked: Control | null = null;

  override applyTemplate(): void {
    super.applyTemplate();
    // Only now, because a bound or a written selection may come after the items.
    const isAsked = this.selectedIndex >= 0 || this.selectedItem !== null;
    if (this.keepsSelection && !isAsked && this.itemCount > 0) this.selectNear(0);
  }

  /** @internal Whether it selects an item by itself when none is. */
  protected get keepsSelection(): boolean {
    return true;
  }

  /** @internal Whether the arrow keys select as they move. */
  protected get selectsOnArrows(): boolean {
    return true;
  }

  /** @internal The element in the row for each item. */
  protected get headers(): readonly Control[] {
    return (this.itemsPanelRoot?.visualChildren ?? []) as Control[];
  }

  /** @internal */
  protected selectAt(index: number): void {
    this.select(IndexRanges.span(index));
  }

  /** @internal Selects the first usable item from `index` on, or else the last one before it. */
  protected selectNear(index: number): void {
    const usable = this.usableIndexes();
    const next = usable.find((each) => each >= index) ?? usable.at(-1);
    if (next !== undefined) this.selectAt(next);
  }

  /** @internal */
  protected usableIndexes(): number[] {
    return Array.from({ length: this.itemCount }, (_, index) => index).filter((index) => {
      const item = this.containerFromIndex(index) ?? this.itemAt(index);
      return !(item instanceof Control) || (isWanted(item) && item.getAnimationBaseValue(Control.isEnabledProperty));
    });
  }

  protected override onItemsChanged(change: ItemsChange): void {
    const hadSelection = this.selection.size > 0;
    super.onItemsChanged(change);
    if (this.keepsSelection && hadSelection && this.selection.size === 0) this.selectNear(change.index);
    this.invalidateMeasure();
  }

  protected override onContainersPlaced(): void {
    const header = this.headers[this.selectedIndex] ?? null;
    if (header === this.#marked) return;
    slideIndicator(this.#marked, header);
    this.#marked = header;
    if (!header) return;
    rememberTabStop(header);
    this.#reveal(header);
  }

  protected override onSelectionChanged(): void {
    this.invalidateMeasure();
  }

  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const { headers } = this;
    const current = args.originalSource as Control;
    if (!headers.includes(current) || args.modifiers.menu || args.modifiers.shift) return;
    const presses = args.key === 'Enter' || args.key === 'Space';
    const next = presses ? current : stepThrough(focusable(headers), current, args, arrowAlongLine(args, this));
    if (!next) return;
    args.handled = true;
    next.focus('Keyboard');
    if (presses || this.selectsOnArrows) this.selectAt(headers.indexOf(next));
  }

  /** Scrolls the row alone, where bringing into view would also move the page around it. */
  #reveal(header: Control): void {
    const scroller = findAncestor(header, ScrollViewer);
    if (!scroller || !isWithin(scroller, this)) return;
    const { x } = header.actualOffset;
    scroller.scrollToHorizontalOffset(
      Math.min(x, Math.max(scroller.horizontalOffset, x + header.actualWidth - scroller.viewportWidth)),
    );
  }
}
