import type { FrameworkElement } from '../../../core/tree/framework-element.ts';
import type { ControlTextName } from '../../content/english-texts.ts';
import { MenuFlyoutItem } from '../../menus/menu-flyout-item.ts';
import { MenuFlyout } from '../../menus/menu-flyout.ts';
import type { FlyoutShowOptions } from '../../overlays/flyout-base.ts';
import type { EditAction } from '../editing/edit-keys.ts';
import { controlText } from '../../content/control-text.ts';

export interface EditActions {
  can(action: EditAction): boolean;
  run(action: EditAction): void;
}

const rows: readonly (readonly [action: EditAction, label: ControlTextName, key: string, appleKey?: string])[] = [
  ['cut', 'Cut', 'X'],
  ['copy', 'Copy', 'C'],
  ['paste', 'Paste', 'V'],
  ['undo', 'Undo', 'Z'],
  ['redo', 'Redo', 'Y', 'Shift+Z'],
  ['selectAll', 'SelectAll', 'A'],
];

/** As in WinUI, it lists only what can be done now. */
export function showEditMenu(target: FrameworkElement, actions: EditActions, options: FlyoutShowOptions): MenuFlyout {
  const { appleKeys } = target.surface!.host;
  const items = rows
    .filter(([action]) => actions.can(action))
    .map(([action, label, key, appleKey = key]) => {
      const shortcut = appleKeys ? `Cmd+${appleKey}` : `${controlText(target, 'CtrlKey')}+${key}`;
      return new MenuFlyoutItem({
        text: controlText(target, label),
        keyboardAcceleratorTextOverride: options.showMode === 'Transient' ? '' : shortcut,
        click: () => actions.run(action),
      });
    });
  const menu = new MenuFlyout({ items });
  menu.showAt(target, options);
  return menu;
}
