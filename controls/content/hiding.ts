// How a control hides an element that belongs to the app, and leaves the app's own `Visibility` as it was set.
import { measure } from '../../core/layout/measure.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { UIElement } from '../../core/tree/ui-element.ts';

const lastWidths = new WeakMap<UIElement, number>();

export function setHidden(element: UIElement, hidden: boolean): void {
  element.storeValue(UIElement.visibilityProperty, Precedence.coerced, hidden ? 'Collapsed' : unset);
}

/** Whether the app wants it shown. */
export function isWanted(element: UIElement): boolean {
  return element.getAnimationBaseValue(UIElement.visibilityProperty) === 'Visible';
}

/** The width that it asks for, or that it last asked for while it showed. */
export function naturalWidth(element: UIElement, height: number): number {
  if (!isWanted(element)) return 0;
  if (!lastWidths.has(element)) setHidden(element, false);
  if (element.visibility === 'Visible') {
    measure(element, Infinity, height);
    lastWidths.set(element, element.desiredSize.width);
  }
  return lastWidths.get(element)!;
}

/** Call it when a hidden element may want another width. */
export function forgetWidth(element: UIElement): void {
  lastWidths.delete(element);
}
