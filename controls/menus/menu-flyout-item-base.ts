import { instanceOf } from '../../core/properties/basic-types.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Property } from '../../core/properties/property.ts';
import type { Class } from '../../core/properties/value-type.ts';
import { Control } from '../content/control.ts';
import type { MenuFlyoutPresenter } from './menu-flyout-presenter.ts';
import styles from './menu-flyout-separator.xaml';

/** Anything that a menu can list. */
export abstract class MenuFlyoutItemBase extends Control {
  /** @internal The list that it is in, open or not. */
  menu: MenuFlyoutPresenter | null = null;
}

/** A line between groups of a menu's items. */
export class MenuFlyoutSeparator extends MenuFlyoutItemBase {
  static override readonly defaultStyles = styles;

  constructor(init?: Init<MenuFlyoutSeparator>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return { role: 'separator' };
  }
}

const itemType = instanceOf('MenuFlyoutItemBase', () => MenuFlyoutItemBase);

/** Declares the `items` of a class that shows them in a menu. */
export function menuItemsProperty<Owner extends DependencyObject>(
  owner: Class<Owner>,
  menuOf: (owner: Owner) => MenuFlyoutPresenter,
): Property<OwnedCollection<MenuFlyoutItemBase>> {
  return collectionProperty(owner, 'items', itemType, {
    check(_, item) {
      if (item.menu) throw new Error(`${item} is already in a menu. Remove it there first.`);
    },
    itemsChanged: (target, _, items) => menuOf(target).setItems(items),
  });
}
