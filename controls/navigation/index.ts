export { Frame } from './frame.ts';
export { PageStackEntry, type FrameNavigationOptions, type NavigationMode, type PageType } from './navigation-args.ts';
export type { NavigatingCancelEventArgs, NavigationEventArgs, NavigationFailedEventArgs } from './navigation-args.ts';
export { DrillInNavigationTransitionInfo, EntranceNavigationTransitionInfo } from './navigation-transitions.ts';
export { NavigationThemeTransition, NavigationTransitionInfo } from './navigation-transitions.ts';
export { SlideNavigationTransitionInfo, SuppressNavigationTransitionInfo } from './navigation-transitions.ts';
export { Page, type NavigationCacheMode } from './page.ts';
export { SystemNavigationManager, type BackRequestedEventArgs } from './system-navigation-manager.ts';
export { Window } from './window.ts';
