import type { OwnedCollection } from '../../core/properties/owned-collection.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import type { ItemsControl } from '../items/items-control.ts';
import type { Panel } from './panel.ts';

/**
 * Makes these a panel's children, or an items control's items. Those that it already has in this order stay, and so
 * keep the focus.
 */
export function showOnly(host: Panel | ItemsControl | null, wanted: readonly UIElement[]): void {
  if (!host) return;
  const shown = ('children' in host ? host.children : host.items) as OwnedCollection<UIElement>;
  const staying = new Set(wanted);
  for (const element of [...shown.all]) if (!staying.has(element)) shown.remove(element);
  wanted.forEach((element, index) => {
    if (shown.all[index] === element) return;
    shown.remove(element);
    shown.insert(index, element);
  });
}
