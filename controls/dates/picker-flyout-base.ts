import type { Rect, Size } from '../../renderer/geometry.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Control } from '../content/control.ts';
import { FlyoutBase, type FlyoutPlacementMode } from '../overlays/flyout-base.ts';
import { keepInside, type Placed } from '../overlays/placement.ts';
import { asSeen, type PickerColumn } from './picker-column.ts';
import type { PickerFlyoutPresenter } from './picker-flyout-presenter.ts';

/** A flyout that edits a day or a time, and changes nothing until the user accepts. */
export abstract class PickerFlyoutBase extends FlyoutBase {
  constructor() {
    super();
    this.opening.add(() => {
      const target = this.target as FrameworkElement;
      (this.presenter as PickerFlyoutPresenter).show(this.startingValue(target), (value) =>
        asSeen(this.columnsOf(value, target), target),
      );
    });
  }

  /** @internal The language and the time zone are those of `place`. */
  abstract columnsOf(value: number, place: FrameworkElement): readonly PickerColumn[];
  /** @internal */
  protected abstract createWheels(): PickerFlyoutPresenter;
  /** @internal */
  protected abstract startingValue(place: FrameworkElement): number;
  /** @internal */
  protected abstract onConfirmed(value: number, place: FrameworkElement): void;

  protected createPresenter(): Control {
    const presenter = this.createWheels();
    presenter.finished.add((_, value) => {
      const target = this.target as FrameworkElement;
      this.hide();
      if (value !== null) this.onConfirmed(value, target);
    });
    return presenter;
  }

  /** The selection lies over the target. */
  protected override place(_mode: FlyoutPlacementMode, size: Size, anchor: Rect, area: Rect): Placed {
    const buttons = this.presenter.getTemplateChild('AcceptDismissHostGrid')?.desiredSize.height ?? 0;
    const y = anchor.y + (anchor.height - size.height + buttons) / 2;
    return keepInside({ x: anchor.x, y, width: Math.max(size.width, anchor.width), height: size.height }, area);
  }
}
