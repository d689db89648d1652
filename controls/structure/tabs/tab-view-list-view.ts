import type { Init } from '../../../core/properties/init.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import type { ButtonBase } from '../../buttons/button-base.ts';
import { Control } from '../../content/control.ts';
import type { ItemGenerator } from '../../items/item-generator.ts';
import type { ItemsControl } from '../../items/items-control.ts';
import { afterLayout } from '../../scrolling/after-layout.ts';
import type { ScrollViewer } from '../../scrolling/scroll-viewer.ts';
import styles from './tab-view-list-view.xaml';

const scrollStep = 50;

/** The strip in a TabView's template. It shows the view's tabs, and scrolls when they do not fit. */
export class TabViewListView extends Control {
  static override readonly defaultStyles = styles;

  #stopFollowing: (() => void) | null = null;

  constructor(init?: Init<TabViewListView>) {
    super();
    this.initialize(init);
  }

  /** @internal What the ItemsPresenter in its template shows. */
  get generator(): ItemGenerator | undefined {
    return (this.templatedParent as Partial<ItemsControl> | null)?.generator;
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#stopFollowing = afterLayout(surface, 'fill', () => this.#showScrollButtons());
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#stopFollowing?.();
  }

  protected override onApplyTemplate(): void {
    const scroller = this.#scroller;
    this.getTemplateChild<ButtonBase>('ScrollDecreaseButton')?.click.add(() => scroller?.scrollBy(-scrollStep, 0));
    this.getTemplateChild<ButtonBase>('ScrollIncreaseButton')?.click.add(() => scroller?.scrollBy(scrollStep, 0));
    scroller?.viewChanged.add(() => this.#showScrollButtons());
  }

  protected override visualStates(): readonly string[] {
    const room = this.actualWidth - this.padding.left - this.padding.right;
    return [(this.generator?.panel?.desiredSize.width ?? 0) > Math.max(0, room) + 1 ? 'TabsOverflow' : 'TabsFit'];
  }

  get #scroller(): ScrollViewer | null {
    return this.getTemplateChild<ScrollViewer>('ScrollViewer');
  }

  #showScrollButtons(): void {
    const { horizontalOffset = 0, scrollableWidth = 0 } = this.#scroller ?? {};
    const enable = (name: string, isEnabled: boolean): void =>
      this.getTemplateChild(name)?.setValue(Control.isEnabledProperty, isEnabled);
    enable('ScrollDecreaseButton', horizontalOffset > 0);
    enable('ScrollIncreaseButton', horizontalOffset < scrollableWidth);
    this.updateVisualStates();
  }
}
