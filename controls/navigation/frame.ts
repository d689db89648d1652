import { ObservableCollection } from '../../core/binding/observable-collection.ts';
import { boolean, classType, count } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { itemsOf } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { describeValue } from '../../core/properties/value-type.ts';
import { ContentControl } from '../content/content-control.ts';
import styles from './frame.xaml';
import { PageStackEntry, type FrameNavigationOptions, type NavigationMode, type PageType } from './navigation-args.ts';
import type { NavigatingCancelEventArgs, NavigationEventArgs, NavigationFailedEventArgs } from './navigation-args.ts';
import {
  EntranceNavigationTransitionInfo,
  NavigationThemeTransition,
  NavigationTransitionInfo,
} from './navigation-transitions.ts';
import { Page } from './page.ts';

const status = { readOnly: true } as const;

/** Shows one page at a time, and remembers the way back and forward. */
export class Frame extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly sourcePageTypeProperty = property(this, 'sourcePageType', classType, {
    changed: (frame, type) => type && type !== frame.currentSourcePageType && frame.navigate(type as PageType),
  });
  static readonly cacheSizeProperty = property(this, 'cacheSize', count, {
    default: 10,
    changed: (frame) => frame.#trimCache(),
  });
  static readonly isNavigationStackEnabledProperty = property(this, 'isNavigationStackEnabled', boolean, {
    default: true,
  });
  static readonly currentSourcePageTypeProperty = property(this, 'currentSourcePageType', classType, status);
  static readonly canGoBackProperty = property(this, 'canGoBack', boolean, status);
  static readonly canGoForwardProperty = property(this, 'canGoForward', boolean, status);
  static readonly backStackDepthProperty = property(this, 'backStackDepth', count, status);
  static readonly navigatingEvent = event<NavigatingCancelEventArgs>(this, 'navigating');
  static readonly navigatedEvent = event<NavigationEventArgs>(this, 'navigated');
  static readonly navigationStoppedEvent = event<NavigationEventArgs>(this, 'navigationStopped');
  static readonly navigationFailedEvent = event<NavigationFailedEventArgs>(this, 'navigationFailed');

  /** Setting it navigates. */
  declare sourcePageType: PageType | null;
  /** How many pages whose cache mode is `Enabled` it keeps. */
  declare cacheSize: number;
  declare isNavigationStackEnabled: boolean;
  declare readonly currentSourcePageType: PageType | null;
  declare readonly canGoBack: boolean;
  declare readonly canGoForward: boolean;
  declare readonly backStackDepth: number;
  /** Before the page is asked. Set `cancel` to stay. */
  declare readonly navigating: TypedEvent<this, NavigatingCancelEventArgs>;
  declare readonly navigated: TypedEvent<this, NavigationEventArgs>;
  /** A navigation was cancelled. */
  declare readonly navigationStopped: TypedEvent<this, NavigationEventArgs>;
  /** The page's constructor threw. The frame stays as it was. */
  declare readonly navigationFailed: TypedEvent<this, NavigationFailedEventArgs>;

  /** In both stacks the last entry is the nearest. An app may edit them. */
  readonly backStack = new ObservableCollection<PageStackEntry>();
  readonly forwardStack = new ObservableCollection<PageStackEntry>();
  /** Makes each page. Replace it to give pages their models or services. */
  createPage: (entry: PageStackEntry) => Page = ({ sourcePageType }) => new sourcePageType();

  #current: PageStackEntry | null = null;
  /** The least recently shown first. */
  readonly #cache = new Map<PageType, Page>();
  #asking = false;

  constructor(init?: Init<Frame>) {
    super();
    for (const stack of [this.backStack, this.forwardStack]) stack.collectionChanged.add(() => this.#updateStatus());
    this.initialize(init);
  }

  /** @internal The page type and the parameter that it shows now. */
  get currentEntry(): PageStackEntry | null {
    return this.#current;
  }

  /** False when the navigation was cancelled, or failed and that was handled. */
  navigate(
    type: PageType,
    parameter: unknown = null,
    how: NavigationTransitionInfo | FrameNavigationOptions | null = null,
  ): boolean {
    if (type !== Page && !(type?.prototype instanceof Page)) {
      throw new TypeError(`${describeValue(type)} is not a class that extends Page, so a frame cannot navigate to it.`);
    }
    const options = how instanceof NavigationTransitionInfo ? { transitionInfoOverride: how } : (how ?? {});
    const entry = new PageStackEntry(type, parameter, options.transitionInfoOverride);
    return this.#go(entry, 'New', entry.navigationTransitionInfo, (left) => {
      this.forwardStack.clear();
      if (left && (options.isNavigationStackEnabled ?? this.isNavigationStackEnabled)) this.backStack.add(left);
    });
  }

  /** False when there is nothing to go back to, or it was cancelled. */
  goBack(transition = this.#current?.navigationTransitionInfo ?? null): boolean {
    return this.#step('Back', this.backStack, this.forwardStack, transition);
  }

  goForward(): boolean {
    return this.#step(
      'Forward',
      this.forwardStack,
      this.backStack,
      this.forwardStack.at(-1)?.navigationTransitionInfo ?? null,
    );
  }

  #step(
    mode: NavigationMode,
    from: Frame['backStack'],
    to: Frame['backStack'],
    transition: NavigationTransitionInfo | null,
  ): boolean {
    const entry = from.at(-1);
    if (!entry) return false;
    return this.#go(entry, mode, transition, (left) => {
      from.remove(entry);
      if (left) to.add(left);
    });
  }

  #go(
    entry: PageStackEntry,
    navigationMode: NavigationMode,
    transition: NavigationTransitionInfo | null,
    updateStacks: (left: PageStackEntry | null) => void,
  ): boolean {
    const leaving = this.content instanceof Page ? this.content : null;
    if (this.#asking) return false;
    const page = this.#mayLeave(leaving, entry, navigationMode) && this.#pageFor(entry);
    if (!page) {
      this.setCurrentValue(Frame.sourcePageTypeProperty, this.currentSourcePageType);
      return false;
    }
    this.present(page, entry, navigationMode, transition, updateStacks);
    return true;
  }

  /**
   * Shows a page without asking anyone. A routed frame is driven through this, as its router has asked already.
   * @internal
   */
  protected present(
    page: Page,
    entry: PageStackEntry,
    navigationMode: NavigationMode,
    transition: NavigationTransitionInfo | null,
    updateStacks: (left: PageStackEntry | null) => void,
  ): void {
    const leaving = this.content instanceof Page ? this.content : null;
    const left = this.#current;
    this.#current = entry;
    updateStacks(left);
    page.setValue(Page.frameProperty, this);
    this.content = page;
    this.setValue(Frame.currentSourcePageTypeProperty, entry.sourcePageType);
    this.setCurrentValue(Frame.sourcePageTypeProperty, entry.sourcePageType);
    if (left)
      page.whenConnected(() => (transition ?? this.#defaultTransition(page)).play(page, navigationMode === 'Back'));

    const args = { ...entry, navigationMode, content: page };
    this.raiseEvent(Frame.navigatedEvent, args);
    leaving?.['onNavigatedFrom'](args);
    if (leaving) this.#remember(leaving);
    this.#remember(page);
    // A handler may already have navigated on.
    if (this.#current === entry) page['onNavigatedTo'](args);
  }

  #mayLeave(page: Page | null, entry: PageStackEntry, navigationMode: NavigationMode): boolean {
    const args = { ...entry, navigationMode, cancel: false };
    this.#asking = true;
    try {
      this.raiseEvent(Frame.navigatingEvent, args);
      if (!args.cancel) page?.['onNavigatingFrom'](args);
    } finally {
      this.#asking = false;
    }
    if (args.cancel) this.raiseEvent(Frame.navigationStoppedEvent, { ...entry, navigationMode, content: this.content });
    return !args.cancel;
  }

  #pageFor(entry: PageStackEntry): Page | null {
    const cached = this.#cache.get(entry.sourcePageType);
    try {
      return cached && cached.navigationCacheMode !== 'Disabled' ? cached : this.createPage(entry);
    } catch (exception) {
      const args = { sourcePageType: entry.sourcePageType, exception, handled: false };
      this.raiseEvent(Frame.navigationFailedEvent, args);
      if (!args.handled) throw exception;
      return null;
    }
  }

  #remember(page: Page): void {
    const type = page.constructor as PageType;
    this.#cache.delete(type);
    if (page.navigationCacheMode !== 'Disabled') this.#cache.set(type, page);
    this.#trimCache();
  }

  #trimCache(): void {
    const optional = [...this.#cache].filter(([, page]) => page.navigationCacheMode !== 'Required');
    for (const [type] of optional.slice(0, Math.max(0, optional.length - this.cacheSize))) this.#cache.delete(type);
  }

  #defaultTransition(page: Page): NavigationTransitionInfo {
    const declared = [...itemsOf(page, Page.transitionsProperty), ...itemsOf(this, Frame.contentTransitionsProperty)];
    const theme = declared.find((each) => each instanceof NavigationThemeTransition);
    return theme?.defaultNavigationTransitionInfo ?? new EntranceNavigationTransitionInfo();
  }

  #updateStatus(): void {
    this.setValue(Frame.backStackDepthProperty, this.backStack.length);
    this.setValue(Frame.canGoBackProperty, this.backStack.length > 0);
    this.setValue(Frame.canGoForwardProperty, this.forwardStack.length > 0);
  }
}
