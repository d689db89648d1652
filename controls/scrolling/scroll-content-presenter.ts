import { rectAtOrigin, type Rect, type Size } from '../../renderer/geometry.ts';
import type { Matrix } from '../../renderer/matrix.ts';
import { arrange } from '../../core/layout/arrange.ts';
import { needsLayout } from '../../core/layout/invalidation.ts';
import { measure } from '../../core/layout/measure.ts';
import { anything } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { ContentPresenter } from '../content/content-presenter.ts';
import { ScrollAxis } from './scroll-axis.ts';

/** The one element that moves and scales. */
class ScrolledSheet extends ContentPresenter {
  zoom = 1;

  override get extraTransform(): Matrix | null {
    return this.zoom === 1 ? null : [this.zoom, 0, 0, this.zoom, 0, 0];
  }
}

/** A scroller's viewport. It gives the content all the room that it wants along the open axes, and shows a part of it. */
export class ScrollContentPresenter extends FrameworkElement {
  static override readonly contentProperty = property(this, 'content', anything, {
    changed: (presenter, content) => (presenter.sheet.content = content),
  });
  static readonly contentTemplateProperty = property(this, 'contentTemplate', dataTemplateType, {
    reference: true,
    changed: (presenter, template) => (presenter.sheet.contentTemplate = template),
  });

  declare content: unknown;
  declare contentTemplate: DataTemplate | null;

  /** @internal A scroller puts its own axes here, so that they outlast its template. */
  x = new ScrollAxis();
  /** @internal */
  y = new ScrollAxis();
  /** @internal */
  readonly sheet = new ScrolledSheet();
  /** @internal Ends the scroller's glide or animation, for a list that is about to move it. */
  interrupt = (): void => {};

  constructor(init?: Init<ScrollContentPresenter>) {
    super();
    this.sheet.visual.scrolls = true;
    this.setVisualChild(this.sheet);
    this.initialize(init);
  }

  override get ownClip(): Rect {
    return rectAtOrigin(this.renderSize);
  }

  /** @internal */
  setZoom(zoom: number): void {
    if (zoom === this.sheet.zoom) return;
    this.sheet.zoom = zoom;
    this.sheet.invalidateComposition();
    this.invalidateArrange();
    this.#updateExtents();
  }

  /** @internal Puts the content where the axes say. That changes the composition alone. */
  placeContent(): void {
    if (needsLayout(this)) return this.invalidateArrange();
    const { slotWidth, slotHeight } = this.sheet.layoutNode;
    arrange(this.sheet, -this.x.offset, -this.y.offset, slotWidth, slotHeight);
  }

  protected override measureOverride(available: Size): Size {
    measure(this.sheet, this.x.isOpen ? Infinity : available.width, this.y.isOpen ? Infinity : available.height);
    const { desiredWidth, desiredHeight } = this.sheet.layoutNode;
    return { width: Math.min(available.width, desiredWidth), height: Math.min(available.height, desiredHeight) };
  }

  protected override arrangeOverride(final: Size): Size {
    const { x, y, sheet } = this;
    x.viewport = final.width;
    y.viewport = final.height;
    this.#updateExtents();
    const room = (axis: ScrollAxis, desired: number): number =>
      axis.isOpen ? Math.max(desired, axis.viewport / sheet.zoom) : axis.viewport;
    const { desiredWidth, desiredHeight } = sheet.layoutNode;
    arrange(sheet, -x.offset, -y.offset, room(x, desiredWidth), room(y, desiredHeight));
    return final;
  }

  #updateExtents(): void {
    const { x, y, sheet } = this;
    x.extent = sheet.zoom * (x.isOpen ? sheet.layoutNode.desiredWidth : x.viewport);
    y.extent = sheet.zoom * (y.isOpen ? sheet.layoutNode.desiredHeight : y.viewport);
  }
}

/** The viewports that an element shows through, innermost first. */
export function* viewportsAround(element: UIElement): Generator<ScrollContentPresenter> {
  for (let above = element.visualParent; above; above = above.visualParent) {
    if (above instanceof ScrollContentPresenter) yield above;
  }
}
