import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { descendants } from '../../core/tree/traversal.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';

/** Builds the templates of a control's parts, and of their parts, without waiting for each to be measured. */
export function applyInnerTemplates(control: UIElement): void {
  const isPart = (element: UIElement): boolean => {
    const owner = (element as FrameworkElement).templatedParent as UIElement | null;
    return owner === control || (!!owner && isPart(owner));
  };
  // A part may hold an element of its own making, as a scroller's presenter does.
  for (const element of descendants(control)) {
    if (element !== control && (isPart(element) || isPart(element.visualParent!))) element.applyTemplate();
  }
}
