import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import { elementType, type UIElement } from '../../core/tree/ui-element.ts';

/** Shows its scroller. Older markup has one around the scroller of each repeater, which needs none here. */
export class ItemsRepeaterScrollHost extends FrameworkElement {
  static override readonly contentProperty = property(this, 'scrollViewer', elementType, {
    changed: (host, scrollViewer) => host.setVisualChild(scrollViewer),
  });

  declare scrollViewer: UIElement | null;

  constructor(init?: Init<ItemsRepeaterScrollHost>) {
    super();
    this.initialize(init);
  }
}
