import type { DisplayList } from '../../renderer/display-list.ts';
import { Visual } from '../../renderer/visual.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import type { UIElement } from './ui-element.ts';

const visuals = new WeakMap<UIElement, Visual>();

/** What an element casts on the things behind it. It has a visual of its own, so the element's clip does not cut it. */
export abstract class Shadow extends DependencyObject {
  /** @internal In the element's space. The same list must come back while the look is the same. */
  abstract castBy(element: UIElement): DisplayList | null;

  /** @internal The visual to draw just before the element's, brought in step with that one. */
  visualFor(element: UIElement): Visual {
    const visual = visuals.get(element) ?? new Visual();
    visuals.set(element, visual);
    const { x, y, transform, opacity, visible } = element.visual;
    visual.setOffset(x, y);
    visual.setTransform(transform);
    visual.setOpacity(opacity);
    visual.setVisible(visible);
    visual.setContent(this.castBy(element));
    return visual;
  }
}
