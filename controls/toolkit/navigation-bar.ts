import type { Size } from '../../renderer/geometry.ts';
import { enumeration, instanceOf, string, type ValueOf } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { ThemeResource } from '../../core/styling/resource-reference.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { findAncestor } from '../../core/tree/traversal.ts';
import { isAvailable } from '../../core/input/tab-order.ts';
import { ContentControl } from '../content/content-control.ts';
import { restating, showPart } from '../content/template-parts.ts';
import { ControlGlyph } from '../icons/control-glyph.ts';
import { AppBarButton } from '../menus/command-bar/app-bar-buttons.ts';
import { CommandBar } from '../menus/command-bar/command-bar.ts';
import { Frame } from '../navigation/frame.ts';
import { SystemNavigationManager } from '../navigation/system-navigation-manager.ts';
import { ControlText } from '../content/control-text.ts';
import { behavior, type Stops } from './behavior.ts';
import styles from './navigation-bar.xaml';
import { TitleSlot } from './title-slot.ts';

const mainCommandMode = enumeration('MainCommandMode', ['Back', 'Action']);
const buttonType = instanceOf('AppBarButton', () => AppBarButton);

const connectMainCommand = behavior((bar: NavigationBar, surface) => bar['connect'](surface));

/** A page's title between a back button and its commands. Its template adds `MainCommandPresenter` to a CommandBar's parts. */
export class NavigationBar extends CommandBar {
  static override readonly defaultStyles = styles;
  static override readonly contentProperty = ContentControl.contentProperty as Property;
  static readonly subtitleProperty = property(this, 'subtitle', string, restating);
  static readonly titleForegroundProperty = property(this, 'titleForeground', brush);
  static readonly mainCommandProperty = property(this, 'mainCommand', buttonType, {
    create: () => new AppBarButton(),
    changed: connectMainCommand,
  });
  static readonly mainCommandModeProperty = property(this, 'mainCommandMode', mainCommandMode, {
    changed: connectMainCommand,
  });
  static readonly mainCommandStyleProperty = property(this, 'mainCommandStyle', styleType, {
    reference: true,
    changed: connectMainCommand,
  });

  declare subtitle: string;
  /** For a title in another colour than the buttons. The default style takes `foreground`. */
  declare titleForeground: Brush | null;
  /** The button before the title. Without an icon of its own it shows the back arrow. */
  declare mainCommand: AppBarButton | null;
  /** In `Back` it shows while the frame around it can go back, and does so. In `Action` it is an ordinary button. */
  declare mainCommandMode: ValueOf<typeof mainCommandMode>;
  declare mainCommandStyle: Style | null;

  constructor(init?: Init<NavigationBar>) {
    super();
    connectMainCommand(this);
    this.initialize(init);
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    this.#showMainCommand();
  }

  protected override onContentChanged(): void {
    this.updateVisualStates();
  }

  protected override visualStates(): readonly string[] {
    const title = typeof this.content === 'string' && !this.contentTemplate ? 'TextTitle' : 'CustomTitle';
    return [...super.visualStates(), title, this.subtitle ? 'SubtitleVisible' : 'SubtitleCollapsed'];
  }

  protected override measureOverride(available: Size): Size {
    for (const command of [this.mainCommand, ...this.primaryCommands.all, ...this.secondaryCommands.all]) {
      if (command instanceof AppBarButton) labelByContent(command, this.secondaryCommands.holds(command));
    }
    const size = super.measureOverride(available);
    this.#balanceTitle();
    return size;
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === NavigationBar.horizontalContentAlignmentProperty) this.#balanceTitle();
  }

  /** A centred title is centred in the bar, not in the room that the commands leave. */
  #balanceTitle(): void {
    const slot = this.getTemplateChild('TitleSlot');
    if (slot instanceof TitleSlot) {
      const widthOf = (part: string): number => this.getTemplateChild(part)?.desiredSize.width ?? 0;
      const before = widthOf('MainCommandPresenter') + slot.margin.left;
      const after = slot.margin.right + widthOf('PrimaryItemsControl') + widthOf('MoreButton');
      slot.imbalance = this.horizontalContentAlignment === 'Center' ? after - before : 0;
    }
  }

  private connect(surface: Surface): Stops {
    const { mainCommand: button } = this;
    const goesBack = this.mainCommandMode === 'Back';
    const frame = findAncestor(this, Frame);
    this.#showMainCommand();
    if (!button) return [];
    button.storeValue(AppBarButton.styleProperty, Precedence.template, this.mainCommandStyle ?? unset);
    button.assignValue(AppBarButton.labelProperty, goesBack ? new ControlText('Back') : unset, Precedence.theme);
    if (!button.icon && (goesBack || !button.content))
      button.storeValue(AppBarButton.iconProperty, Precedence.theme, backArrow());
    if (!goesBack || !frame) return [];
    return [
      frame.watchProperty(Frame.canGoBackProperty, () => this.#showMainCommand()),
      // A handler of the app's may already have left the page.
      button.click.add(() => this.surface && frame.goBack()),
      SystemNavigationManager.getForView(surface.root).backRequested.add((_, args) => {
        args.handled = frame.canGoBack && isAvailable(button);
        if (args.handled) button.automationPeer().invoke?.();
      }),
    ];
  }

  #showMainCommand(): void {
    const isOwn = (this.precedenceOf(NavigationBar.mainCommandProperty) ?? Precedence.created) > Precedence.created;
    const shows = this.mainCommandMode === 'Back' ? findAncestor(this, Frame)?.canGoBack : isOwn;
    showPart(this, 'MainCommandPresenter', Boolean(shows));
  }
}

function backArrow(): ControlGlyph {
  const arrow = new ControlGlyph({ fontSize: 16 });
  arrow.assignValue(ControlGlyph.kindProperty, new ThemeResource('NavigationBarBackGlyph'), Precedence.local, true);
  return arrow;
}

/** Pages written for a phone's native bar name a command by its `Content`, which would be drawn over its icon. */
function labelByContent(button: AppBarButton, isInMenu: boolean): void {
  const text = button.getAnimationBaseValue(AppBarButton.contentProperty);
  const isLabel = typeof text === 'string' && text !== '' && (isInMenu || button.icon !== null);
  button.storeValue(AppBarButton.labelProperty, Precedence.defaultStyle, isLabel ? text : unset);
  button.storeValue(AppBarButton.contentProperty, Precedence.coerced, isLabel ? null : unset);
}
