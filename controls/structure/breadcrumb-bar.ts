import type { Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { setItemContext } from '../../core/binding/data-context.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { arrowAlongLine, focusable, stepThrough } from '../buttons/arrow-keys.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { ItemsControl } from '../items/items-control.ts';
import { MenuFlyoutItem } from '../menus/menu-flyout-item.ts';
import { MenuFlyout } from '../menus/menu-flyout.ts';
import { controlText } from '../content/control-text.ts';
import { BreadcrumbBarItem } from './breadcrumb-bar-item.ts';
import { isWanted, naturalWidth, setHidden } from '../content/hiding.ts';
import { labelOf } from './label-of.ts';
import styles from './breadcrumb-bar.xaml';

export interface BreadcrumbBarItemClickedEventArgs {
  readonly index: number;
  readonly item: unknown;
}

/** The path to where the user is. Short of room, its first steps move into a menu behind an ellipsis. */
export class BreadcrumbBar extends ItemsControl {
  static override readonly defaultStyles = styles;
  static readonly itemClickedEvent = event<BreadcrumbBarItemClickedEventArgs>(this, 'itemClicked');

  declare readonly itemClicked: TypedEvent<this, BreadcrumbBarItemClickedEventArgs>;

  readonly #stopClicks = new WeakMap<UIElement, () => void>();

  constructor(init?: Init<BreadcrumbBar>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'navigation', name: controlText(this, 'Breadcrumb') };
  }

  protected override onApplyTemplate(): void {
    this.getTemplateChild<ButtonBase>('PART_Ellipsis')?.click.add((ellipsis) => {
      const flyout = new MenuFlyout();
      for (const step of this.#steps.filter((each) => each.visibility !== 'Visible' && isWanted(each)).reverse()) {
        flyout.items.add(
          new MenuFlyoutItem({ text: labelOf(step), isEnabled: step.isEnabled, click: () => this.#choose(step) }),
        );
      }
      flyout.showAt(ellipsis, { placement: 'BottomEdgeAlignedLeft' });
    });
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof BreadcrumbBarItem;
  }

  /** A template gives either the whole item or what is in it. */
  protected override getContainerForItemOverride(item: unknown): UIElement {
    const root = this.templateForItem(item)?.loadContent(this);
    const step = root instanceof BreadcrumbBarItem ? root : new BreadcrumbBarItem({ content: root ?? item });
    setItemContext(step, item);
    return step;
  }

  protected override prepareContainerForItemOverride(step: BreadcrumbBarItem): void {
    super.prepareContainerForItemOverride(step, step);
    this.#stopClicks.set(
      step,
      step.click.add(() => this.#choose(step)),
    );
  }

  protected override clearContainerForItemOverride(step: UIElement, item: unknown): void {
    this.#stopClicks.get(step)?.();
    setHidden(step, false);
    super.clearContainerForItemOverride(step, item);
  }

  protected override onItemsChanged(): void {
    this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    this.getTemplateChild('PART_Items')?.applyTemplate();
    const steps = this.#steps;
    steps.forEach((step, index) => step.setLast(index === steps.length - 1));
    const ellipsis = this.getTemplateChild('PART_Ellipsis');
    if (ellipsis) {
      const widthOf = (step: UIElement): number => naturalWidth(step, available.height);
      let room = available.width - this.padding.left - this.padding.right;
      const allFit = steps.length < 2 || steps.reduce((sum, step) => sum + widthOf(step), 0) <= room;
      room = allFit ? Infinity : room - widthOf(ellipsis);
      steps.toReversed().forEach((step, back) => setHidden(step, (room -= widthOf(step)) < 0 && back > 0));
      setHidden(ellipsis, allFit);
    }
    return super.measureOverride(available);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const stops = focusable([this.getTemplateChild('PART_Ellipsis') ?? [], this.#steps].flat());
    const next = stepThrough(stops, args.originalSource, args, arrowAlongLine(args, this));
    if (next && stops.includes(args.originalSource as FrameworkElement)) args.handled = next.focus('Keyboard');
  }

  get #steps(): readonly BreadcrumbBarItem[] {
    return (this.itemsPanelRoot?.visualChildren ?? []) as BreadcrumbBarItem[];
  }

  #choose(step: UIElement): void {
    const index = this.indexFromContainer(step);
    if (index >= 0) this.raiseEvent(BreadcrumbBar.itemClickedEvent, { index, item: this.itemAt(index) });
  }
}
