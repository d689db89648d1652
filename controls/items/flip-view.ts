import type { Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import type { Button } from '../buttons/button.ts';
import type { ScrollViewer } from '../scrolling/scroll-viewer.ts';
import { FlipViewItem } from './flip-view-item.ts';
import styles from './flip-view.xaml';
import { IndexRanges } from './index-ranges.ts';
import type { ItemsChange } from './item-source.ts';
import { runsDown } from './items-presenter.ts';
import type { SelectorItem } from './selector-item.ts';
import { Selector } from './selector.ts';
import { lengthAlong } from './virtualization/effective-viewport.ts';

/** A trackpad sends many small turns for one swipe. Only after a pause this long does another turn flip again. */
const wheelPause = 200;

/** Shows its selected item, filling it, and flips to the others by swipe, wheel, arrow key or button. */
export class FlipView extends Selector {
  static override readonly defaultStyles = styles;
  static readonly useTouchAnimationsForAllNavigationProperty = property(
    this,
    'useTouchAnimationsForAllNavigation',
    boolean,
    { default: true },
  );

  /** Keys, buttons and code slide to a neighbouring item, as a finger does. */
  declare useTouchAnimationsForAllNavigation: boolean;

  /** @internal The room for one item. */
  pageSize: Size = { width: Infinity, height: Infinity };
  #viewer: ScrollViewer | null = null;
  /** The item that the view is on, or is sliding to. */
  #shown = -1;
  #isPointerOver = false;
  #lastWheel = { time: -Infinity, way: 0 };

  constructor(init?: Init<FlipView>) {
    super();
    this.takeFocusByDefault();
    this.initialize(init);
  }

  /** @internal */
  get isVertical(): boolean {
    return this.itemsPanelRoot !== null && runsDown(this.itemsPanelRoot);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'listbox', orientation: this.isVertical ? 'vertical' : 'horizontal' };
  }

  /** @internal Called by its items, before the scroller around them would take the wheel. */
  flipByWheel(args: PointerRoutedEventArgs): void {
    const { deltaX = 0, deltaY = 0 } = args.input;
    const way = Math.sign(Math.abs(deltaX) > Math.abs(deltaY) ? (this.isRightToLeft ? -deltaX : deltaX) : deltaY);
    const time = this.surface!.host.clock.now();
    if (args.keyModifiers.control) return;
    const continues = way === this.#lastWheel.way && time - this.#lastWheel.time < wheelPause;
    args.handled = continues || this.#flipTo(this.selectedIndex + way);
    if (args.handled) this.#lastWheel = { time, way };
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof FlipViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new FlipViewItem();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    container.invalidateMeasure();
  }

  protected override onApplyTemplate(): void {
    this.#shown = -1;
    this.#viewer = this.getTemplateChild<ScrollViewer>('ScrollingHost');
    this.#viewer?.viewChanged.add((_, { isIntermediate }) => isIntermediate || this.#selectShown());
    for (const side of ['Horizontal', 'Vertical']) {
      this.getTemplateChild<Button>(`PreviousButton${side}`)?.click.add(() => this.#flipTo(this.selectedIndex - 1));
      this.getTemplateChild<Button>(`NextButton${side}`)?.click.add(() => this.#flipTo(this.selectedIndex + 1));
    }
  }

  protected override measureOverride(available: Size): Size {
    const { borderThickness: border, padding } = this;
    const width = Math.max(0, available.width - border.left - border.right - padding.left - padding.right);
    const height = Math.max(0, available.height - border.top - border.bottom - padding.top - padding.bottom);
    if (width !== this.pageSize.width || height !== this.pageSize.height) {
      this.pageSize = { width, height };
      for (const { element } of this.generator.containers.realized.values()) element.invalidateMeasure();
      this.#shown = -1;
    }
    const size = super.measureOverride(available);
    if (lengthAlong(available, this.isVertical) < Infinity) return size;
    // With no bound of its own it is as long as one item, and not as all of them.
    const item = this.containerFromIndex(this.selectedIndex)?.desiredSize ?? { width: 0, height: 0 };
    const bounded = this.isVertical ? { ...available, height: item.height } : { ...available, width: item.width };
    return super.measureOverride(bounded);
  }

  protected override onItemsChanged(change: ItemsChange): void {
    const before = this.selectedIndex;
    super.onItemsChanged(change);
    const isNewList = change.added === this.itemCount;
    if (this.selectedIndex < 0 && this.selectedItem === null && this.selectedValue === null) {
      this.select(IndexRanges.span(isNewList ? 0 : Math.min(Math.max(0, before), this.itemCount - 1)));
    }
    this.#shown = -1;
  }

  protected override onSelectionChanged(): void {
    this.invalidateArrange();
  }

  protected override onContainersPlaced(): void {
    const { isVertical } = this;
    const index = this.selection.nth(0);
    const viewer = this.#viewer;
    for (const [name, target] of [
      ['Previous', index - 1],
      ['Next', index + 1],
    ] as const) {
      for (const side of ['Horizontal', 'Vertical']) {
        const shows =
          this.#isPointerOver && (side === 'Vertical') === isVertical && target >= 0 && target < this.itemCount;
        const button = this.getTemplateChild(`${name}Button${side}`);
        if (button && shows !== (button.visibility === 'Visible')) button.visibility = shows ? 'Visible' : 'Collapsed';
      }
    }
    if (!viewer || index < 0) return;
    if (viewer.y.isOpen !== isVertical || viewer.x.isOpen === isVertical) {
      viewer.horizontalScrollBarVisibility = isVertical ? 'Disabled' : 'Hidden';
      viewer.verticalScrollBarVisibility = isVertical ? 'Hidden' : 'Disabled';
      this.#shown = -1;
    } else if (index !== this.#shown) {
      const slides = this.useTouchAnimationsForAllNavigation && this.#shown >= 0 && Math.abs(index - this.#shown) === 1;
      const step = (index - this.#shown) * lengthAlong(this.pageSize, isVertical);
      this.#shown = index;
      if (slides && Number.isFinite(step) && this.surface!.playsTransitions && !viewer.motion.isMoving) {
        viewer.motion.goBy(isVertical ? 0 : step, isVertical ? step : 0, true);
      } else this.scrollIndexIntoView(index, 'Leading');
    }
  }

  protected override onItemClicked(): void {
    this.focus('Pointer');
  }

  protected override onItemKeyDown(_container: SelectorItem, args: KeyRoutedEventArgs): void {
    this.onKeyDown(args);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const forward = this.isRightToLeft ? -1 : 1;
    const { selectedIndex: now, itemCount } = this;
    const targets: Partial<Record<string, number>> = {
      Left: now - forward,
      Right: now + forward,
      Up: now - 1,
      Down: now + 1,
      Home: 0,
      End: itemCount - 1,
    };
    args.handled = !args.modifiers.menu && this.#flipTo(targets[args.key] ?? -1);
  }

  protected onPointerEntered(args: PointerRoutedEventArgs): void {
    this.#isPointerOver = args.input.device !== 'Touch';
    this.invalidateArrange();
  }

  protected onPointerExited(): void {
    this.#isPointerOver = false;
    this.invalidateArrange();
  }

  #flipTo(index: number): boolean {
    if (index < 0 || index >= this.itemCount || index === this.selectedIndex) return false;
    this.select(IndexRanges.span(index));
    return true;
  }

  /** A swipe has come to rest. */
  #selectShown(): void {
    const side = this.isVertical ? 'y' : 'x';
    const axis = this.#viewer![side];
    const middle = axis.offset + axis.viewport / 2;
    const index = this.generator.containers.indexWhere(({ element }) => {
      const start = element.actualOffset[side];
      return start <= middle && middle < start + lengthAlong(element.renderSize, this.isVertical);
    });
    if (index < 0 || this.#shown !== this.selectedIndex) return;
    this.#shown = index;
    this.#flipTo(index);
  }
}
