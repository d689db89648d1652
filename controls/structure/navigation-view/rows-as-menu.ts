// Shows rows that have no room in the pane as a menu: the children of a compact or a top item, and the overflow.
import { membersOf } from '../../../core/properties/members.ts';
import { Property } from '../../../core/properties/property.ts';
import type { IconElement } from '../../icons/icon-element.ts';
import { MenuFlyoutItem, MenuFlyoutSeparator, MenuFlyoutSubItem, ToggleMenuFlyoutItem } from '../../menus/index.ts';
import type { MenuFlyoutItemBase } from '../../menus/menu-flyout-item-base.ts';
import { isWanted } from '../../content/hiding.ts';
import { labelOf } from '../label-of.ts';
import type { MenuNode } from './menu-tree.ts';
import { NavigationViewItem, NavigationViewItemSeparator } from './navigation-view-item.ts';

export function menuItemsFor(nodes: readonly MenuNode[], choose: (node: MenuNode) => void): MenuFlyoutItemBase[] {
  return nodes
    .filter(
      ({ element }, index) => isWanted(element) && !(index === 0 && element instanceof NavigationViewItemSeparator),
    )
    .map((node) => {
      const { element, children } = node;
      if (element instanceof NavigationViewItemSeparator) return new MenuFlyoutSeparator();
      const text = labelOf(element);
      if (!(element instanceof NavigationViewItem)) return new MenuFlyoutItem({ text, isEnabled: false });
      const face = () => ({ text, isEnabled: element.isEnabled, icon: element.icon && copyOf(element.icon) });
      const click = (): void => choose(node);
      const entry = element.isSelected
        ? new ToggleMenuFlyoutItem({ ...face(), click, isChecked: true })
        : new MenuFlyoutItem({ ...face(), click });
      if (!children?.nodes.length) return entry;
      const submenu = new MenuFlyoutSubItem(face());
      if (element.selectsOnInvoked) submenu.items.addRange([entry, new MenuFlyoutSeparator()]);
      submenu.items.addRange(menuItemsFor(children.nodes, choose));
      return submenu;
    });
}

/** An element has one parent, so the menu needs an icon of its own. */
function copyOf(icon: IconElement): IconElement {
  const copy = new (icon.constructor as new () => IconElement)();
  for (const member of membersOf(icon.constructor)) {
    const isSet = member instanceof Property && !member.isReadOnly && icon.precedenceOf(member) !== null;
    if (isSet && !member.options.create) copy.setValue(member, icon.getValue(member));
  }
  return copy;
}
