import type { Size } from '../../../renderer/geometry.ts';
import { AutomationProperties } from '../../../core/automation/automation-properties.ts';
import { observable } from '../../../core/binding/observable.ts';
import type { KeyRoutedEventArgs } from '../../../core/input/input-args.ts';
import { tabStops } from '../../../core/input/tab-order.ts';
import type { Init } from '../../../core/properties/init.ts';
import type { Property } from '../../../core/properties/property.ts';
import type { Surface } from '../../../core/tree/surface.ts';
import type { UIElement } from '../../../core/tree/ui-element.ts';
import type { Button } from '../../buttons/button.ts';
import type { ContentPresenter } from '../../content/content-presenter.ts';
import { showPart } from '../../content/template-parts.ts';
import { afterLayout } from '../../scrolling/after-layout.ts';
import { applyInnerTemplates } from '../inner-templates.ts';
import { SplitView } from '../split-view.ts';
import { Precedence } from '../../../core/properties/value-store.ts';
import { ControlText } from '../../content/control-text.ts';
import type { RowElement } from './menu-tree.ts';
import { NavigationMenu } from './navigation-menu.ts';
import { NavigationViewBase, type NavigationViewDisplayMode } from './navigation-view-base.ts';
import { NavigationViewItem } from './navigation-view-item.ts';
import styles from './navigation-view.xaml';

const fixedModes = { Left: 'Expanded', LeftCompact: 'Compact', LeftMinimal: 'Minimal', Top: 'Minimal' } as const;
const splitModes = { Expanded: 'CompactInline', Compact: 'CompactOverlay', Minimal: 'Overlay' } as const;
/** What the app puts in the pane, with the part that shows it at the left and the one that shows it on top. */
const slots = [
  ['paneHeader', 'PaneHeaderContentBorder', 'PaneHeaderOnTopPane'],
  ['paneFooter', 'FooterContentBorder', 'PaneFooterOnTopPane'],
  ['paneCustomContent', 'PaneCustomContentBorder', 'PaneCustomContentOnTopPane'],
  ['autoSuggestBox', 'PaneAutoSuggestBoxPresenter', 'TopPaneAutoSuggestBoxPresenter'],
] as const;

/** An app's top-level navigation: a pane of destinations, at the left or on top, that adapts to the width. */
export class NavigationView extends NavigationViewBase {
  static override readonly defaultStyles = styles;

  /** What a template can bind to. */
  readonly templateSettings = observable({
    backButtonVisibility: 'Visible',
    paneToggleButtonVisibility: 'Visible',
    leftPaneVisibility: 'Visible',
    topPaneVisibility: 'Collapsed',
    openPaneLength: 320,
  });

  readonly #menu = new NavigationMenu(this);
  #splitView: SplitView | null = null;
  #hasAdapted = false;
  /** Closed while there was room for it, so more room does not open it again. */
  #staysClosed = false;
  #isSelectionStale = false;
  /** What the top bar wanted when its rows were last fitted. */
  #barWidth = 0;
  #stopSettling: (() => void) | null = null;

  constructor(init?: Init<NavigationView>) {
    super();
    this.initialize(init);
  }

  get settingsItem(): NavigationViewItem {
    return this.#menu.settings;
  }

  /** Null also for an item of a long list that is out of view. */
  containerFromMenuItem<T extends RowElement = NavigationViewItem>(item: unknown): T | null {
    this.#menu.read();
    return (this.#menu.nodeFor(item)?.row ?? null) as T | null;
  }

  menuItemFromContainer(container: UIElement): unknown {
    return this.#menu.nodeFor(container)?.item ?? null;
  }

  expand(item: NavigationViewItem): void {
    item.setCurrentValue(NavigationViewItem.isExpandedProperty, true);
  }

  collapse(item: NavigationViewItem): void {
    item.setCurrentValue(NavigationViewItem.isExpandedProperty, false);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#stopSettling = afterLayout(surface, 'fill', () => {
      if (this.#menu.isStale || this.#barWidth !== this.#desiredBarWidth) this.invalidateMeasure();
      if (!this.#isSelectionStale) return;
      this.#isSelectionStale = false;
      this.#menu.settleSelection();
    });
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#stopSettling?.();
    this.#menu.unwatch();
  }

  protected override onApplyTemplate(): void {
    const onClick = (name: string, act: () => void): unknown => this.getTemplateChild<Button>(name)?.click.add(act);
    const goBack = (): void => this.raiseEvent(NavigationView.backRequestedEvent, undefined);
    onClick('NavigationViewBackButton', goBack);
    onClick('TopNavBackButton', goBack);
    this.getTemplateChild<Button>('TogglePaneButton')?.click.add((button) => {
      const { focusState } = button;
      this.#setOpen(!this.isPaneOpen);
      // An overlay would focus its search field, and raise a phone's keyboard.
      if (focusState !== 'Unfocused') button.focus(focusState);
    });
    onClick('PaneAutoSuggestButton', () => {
      this.#setOpen(true);
      this.updateLayout();
      if (this.autoSuggestBox) tabStops(this.autoSuggestBox, null)[0]?.focus('Keyboard');
    });
    const overflow = this.getTemplateChild<Button>('TopNavOverflowButton');
    overflow?.click.add(() => this.#menu.openOverflow(overflow));
    if (overflow) overflow.flyout = null;
    showPart(this, 'NavigationViewCloseButton', false);
    // The rows' bindings are needed also while the pane is closed, and so never laid out.
    applyInnerTemplates(this);
    this.#menu.rows.findHosts();
    const split = (this.#splitView = this.getTemplateChild<SplitView>('RootSplitView'));
    if (!split) return;
    split.watchProperty(SplitView.isPaneOpenProperty, () => this.#hasLeftPane && this.#setOpen(split.isPaneOpen));
    split.paneOpening.add(() => this.isLoaded && this.raiseEvent(NavigationView.paneOpeningEvent, undefined));
    split.paneOpened.add(() => this.isLoaded && this.raiseEvent(NavigationView.paneOpenedEvent, undefined));
    split.paneClosing.add((_, args) => this.raiseEvent(NavigationView.paneClosingEvent, args));
    split.paneClosed.add(() => this.raiseEvent(NavigationView.paneClosedEvent, undefined));
  }

  protected override measureOverride(available: Size): Size {
    this.#adapt(available.width);
    this.#showPane();
    const position = this.#isTop ? 'OnTopNavigation' : this.#isClosedCompact ? 'ClosedCompact' : 'OnLeftNavigation';
    this.#menu.show(position, available);
    this.#isSelectionStale = true;
    const size = super.measureOverride(available);
    this.#barWidth = this.#desiredBarWidth;
    return size;
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const { displayMode, isPaneOpen, isPaneVisible } = this;
    const shown = (part: string, isShown: unknown): string => part + (isShown ? 'Visible' : 'Collapsed');
    const hasHeader = this.header !== null || this.headerTemplate !== null;
    const left = displayMode === 'Minimal' && this.#hasBackButton ? ['MinimalWithBackButton', 'Minimal'] : displayMode;
    return [
      !isPaneVisible ? 'Minimal' : this.#isTop ? 'TopNavigationMinimal' : left,
      shown('Pane', isPaneVisible),
      this.#isClosedCompact ? 'ClosedCompact' : 'NotClosedCompact',
      isPaneOpen && displayMode !== 'Expanded' ? 'PaneOverlaying' : 'PaneNotOverlaying',
      this.#isClosedCompact ? 'ListSizeCompact' : 'ListSizeFull',
      shown('BackButton', this.#hasBackButton),
      shown('TogglePaneButton', isPaneVisible && this.isPaneToggleButtonVisible),
      shown('Header', hasHeader && (this.alwaysShowHeader || (displayMode === 'Minimal' && !this.#isTop))),
      shown('PaneTitle', this.paneTitle),
      shown('AutoSuggestBox', this.autoSuggestBox),
    ];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === NavigationView.selectedItemProperty && this.visualChildren.length > 0) {
      this.#menu.read();
      this.#menu.resolveSelection();
    } else if (changed === NavigationView.isPaneOpenProperty && this.#hasAdapted) {
      if (this.displayMode === 'Expanded') this.#staysClosed = !this.isPaneOpen;
      this.#showPane();
    }
  }

  protected override onRowLookChanged(): void {
    this.#menu.rebuild();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.key === 'Escape' && this.#splitView?.dismiss()) args.handled = true;
  }

  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    this.#menu.onKeyDown(args);
  }

  get #isTop(): boolean {
    return this.paneDisplayMode === 'Top';
  }

  get #hasLeftPane(): boolean {
    return this.isPaneVisible && !this.#isTop;
  }

  get #hasBackButton(): boolean {
    return this.isPaneVisible && this.isBackButtonVisible !== 'Collapsed';
  }

  get #desiredBarWidth(): number {
    return (this.#isTop && this.getTemplateChild('TopNavGrid')?.desiredSize.width) || 0;
  }

  get #isClosedCompact(): boolean {
    return !this.isPaneOpen && this.displayMode !== 'Minimal';
  }

  #setOpen(open: boolean): void {
    if (open !== this.isPaneOpen) this.setCurrentValue(NavigationView.isPaneOpenProperty, open);
  }

  #modeFor(width: number): NavigationViewDisplayMode {
    if (this.paneDisplayMode !== 'Auto') return fixedModes[this.paneDisplayMode];
    if (width >= this.expandedModeThresholdWidth) return 'Expanded';
    return width >= this.compactModeThresholdWidth ? 'Compact' : 'Minimal';
  }

  #adapt(width: number): void {
    const displayMode = this.#modeFor(width);
    const hasChanged = displayMode !== this.displayMode;
    if (this.#hasAdapted && !hasChanged) return;
    if (!this.#hasAdapted) this.#staysClosed = !this.isPaneOpen;
    this.#hasAdapted = true;
    this.setValue(NavigationView.displayModeProperty, displayMode);
    this.#setOpen(displayMode === 'Expanded' && !this.#staysClosed);
    if (hasChanged) this.raiseEvent(NavigationView.displayModeChangedEvent, { displayMode });
  }

  #showPane(): void {
    if (this.#isTop) this.#setOpen(false);
    const visibility = (isShown: boolean): string => (isShown ? 'Visible' : 'Collapsed');
    Object.assign(this.templateSettings, {
      backButtonVisibility: visibility(this.#hasBackButton),
      paneToggleButtonVisibility: visibility(this.#hasLeftPane && this.isPaneToggleButtonVisible),
      leftPaneVisibility: visibility(this.#hasLeftPane),
      topPaneVisibility: visibility(this.isPaneVisible && this.#isTop),
      openPaneLength: this.openPaneLength,
    });
    this.updateVisualStates();
    const toggle = this.getTemplateChild('TogglePaneButton');
    const action = new ControlText(this.isPaneOpen ? 'CloseNavigation' : 'OpenNavigation');
    toggle?.assignValue(AutomationProperties.nameProperty, action, Precedence.local);
    for (const [name, ...parts] of slots) {
      const [used, idle] = (this.#isTop ? parts.reverse() : parts).map((part) =>
        this.getTemplateChild<ContentPresenter>(part),
      );
      if (idle) idle.content = null;
      if (used) used.content = this[name];
    }
    if (!this.#splitView) return;
    this.#splitView.displayMode = this.#hasLeftPane ? splitModes[this.displayMode] : 'Overlay';
    this.#splitView.isPaneOpen = this.#hasLeftPane && this.isPaneOpen;
  }
}
