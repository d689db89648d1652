export { MenuBar, MenuBarItem } from './menu-bar.ts';
export { MenuFlyoutItemBase, MenuFlyoutSeparator } from './menu-flyout-item-base.ts';
export { MenuFlyoutItem, RadioMenuFlyoutItem, ToggleMenuFlyoutItem } from './menu-flyout-item.ts';
export { MenuFlyoutPresenter } from './menu-flyout-presenter.ts';
export { MenuFlyoutSubItem } from './menu-flyout-sub-item.ts';
export { MenuFlyout } from './menu-flyout.ts';
export { AppBarButton, AppBarToggleButton } from './command-bar/app-bar-buttons.ts';
export { AppBarElementContainer, AppBarSeparator } from './command-bar/app-bar-fillers.ts';
export type { CommandBarElement, CommandBarLabelPosition } from './command-bar/bar-element.ts';
export { CommandBarFlyout, CommandBarFlyoutCommandBar } from './command-bar/command-bar-flyout.ts';
export { CommandBarExtensions } from './command-bar/command-bar-extensions.ts';
export { CommandBar } from './command-bar/command-bar.ts';
export { CommandBarOverflowPresenter } from './command-bar/overflow-presenter.ts';
export {
  StandardUICommand,
  XamlUICommand,
  type StandardUICommandKind,
  type CanExecuteRequestedEventArgs,
} from './ui-command.ts';
