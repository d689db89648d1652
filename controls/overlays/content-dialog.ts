import type { Rect, Size } from '../../renderer/geometry.ts';
import { commandType, type Command } from '../../core/binding/command.ts';
import { surfaceOf, type WindowReference } from '../../core/input/focus-manager.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { tabStops } from '../../core/input/tab-order.ts';
import { anything, boolean, enumeration, string, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { isWithin } from '../../core/tree/traversal.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import styles from './content-dialog.xaml';
import { DeferrableEventArgs } from './deferrable-args.ts';
import { FloatingControl } from './floating-control.ts';
import { centreIn } from './placement.ts';
import { openLayers } from './popup-layer.ts';

const dialogButton = enumeration('ContentDialogButton', ['None', 'Primary', 'Secondary', 'Close']);
export type ContentDialogButton = ValueOf<typeof dialogButton>;
export type ContentDialogResult = 'None' | 'Primary' | 'Secondary';
export type ContentDialogClosingEventArgs = DeferrableEventArgs & { readonly result: ContentDialogResult };
type Role = 'primary' | 'secondary' | 'close';

const parts = { primary: 'PrimaryButton', secondary: 'SecondaryButton', close: 'CloseButton' } as const;
const results = { primary: 'Primary', secondary: 'Secondary', close: 'None' } as const;

const restating = { changed: (dialog: ContentDialog) => dialog.updateVisualStates() };
const referring = { reference: true };

/** Asks the user something, and keeps the rest of the window shut until there is an answer. */
export class ContentDialog extends FloatingControl {
  static override readonly defaultStyles = styles;
  static readonly titleProperty = property(this, 'title', anything, restating);
  static readonly titleTemplateProperty = property(this, 'titleTemplate', dataTemplateType, restating);
  static readonly defaultButtonProperty = property(this, 'defaultButton', dialogButton, restating);
  static readonly fullSizeDesiredProperty = property(this, 'fullSizeDesired', boolean, {
    changed: (dialog) => dialog.layer?.invalidateMeasure(),
  });
  static readonly primaryButtonTextProperty = property(this, 'primaryButtonText', string, restating);
  static readonly primaryButtonCommandProperty = property(this, 'primaryButtonCommand', commandType, referring);
  static readonly primaryButtonCommandParameterProperty = property(
    this,
    'primaryButtonCommandParameter',
    anything,
    referring,
  );
  static readonly primaryButtonStyleProperty = property(this, 'primaryButtonStyle', styleType, referring);
  static readonly isPrimaryButtonEnabledProperty = property(this, 'isPrimaryButtonEnabled', boolean, { default: true });
  static readonly secondaryButtonTextProperty = property(this, 'secondaryButtonText', string, restating);
  static readonly secondaryButtonCommandProperty = property(this, 'secondaryButtonCommand', commandType, referring);
  static readonly secondaryButtonCommandParameterProperty = property(
    this,
    'secondaryButtonCommandParameter',
    anything,
    referring,
  );
  static readonly secondaryButtonStyleProperty = property(this, 'secondaryButtonStyle', styleType, referring);
  static readonly isSecondaryButtonEnabledProperty = property(this, 'isSecondaryButtonEnabled', boolean, {
    default: true,
  });
  static readonly closeButtonTextProperty = property(this, 'closeButtonText', string, restating);
  static readonly closeButtonCommandProperty = property(this, 'closeButtonCommand', commandType, referring);
  static readonly closeButtonCommandParameterProperty = property(
    this,
    'closeButtonCommandParameter',
    anything,
    referring,
  );
  static readonly closeButtonStyleProperty = property(this, 'closeButtonStyle', styleType, referring);
  static readonly primaryButtonClickEvent = event<DeferrableEventArgs>(this, 'primaryButtonClick');
  static readonly secondaryButtonClickEvent = event<DeferrableEventArgs>(this, 'secondaryButtonClick');
  static readonly closeButtonClickEvent = event<DeferrableEventArgs>(this, 'closeButtonClick');
  static readonly openedEvent = event(this, 'opened');
  static readonly closingEvent = event<ContentDialogClosingEventArgs>(this, 'closing');
  static readonly closedEvent = event<{ readonly result: ContentDialogResult }>(this, 'closed');

  declare title: unknown;
  declare titleTemplate: DataTemplate | null;
  /** Has the accent colour, and answers Enter. */
  declare defaultButton: ContentDialogButton;
  /** Makes it as tall as it may be. */
  declare fullSizeDesired: boolean;
  /** A button without text is not shown. */
  declare primaryButtonText: string;
  declare primaryButtonCommand: Command | null;
  declare primaryButtonCommandParameter: unknown;
  declare primaryButtonStyle: Style | null;
  declare isPrimaryButtonEnabled: boolean;
  declare secondaryButtonText: string;
  declare secondaryButtonCommand: Command | null;
  declare secondaryButtonCommandParameter: unknown;
  declare secondaryButtonStyle: Style | null;
  declare isSecondaryButtonEnabled: boolean;
  /** Escape does what this button does, also when it is not shown. */
  declare closeButtonText: string;
  declare closeButtonCommand: Command | null;
  declare closeButtonCommandParameter: unknown;
  declare closeButtonStyle: Style | null;
  declare readonly primaryButtonClick: TypedEvent<this, DeferrableEventArgs>;
  declare readonly secondaryButtonClick: TypedEvent<this, DeferrableEventArgs>;
  declare readonly closeButtonClick: TypedEvent<this, DeferrableEventArgs>;
  declare readonly opened: TypedEvent<this>;
  declare readonly closing: TypedEvent<this, ContentDialogClosingEventArgs>;
  declare readonly closed: TypedEvent<this, { readonly result: ContentDialogResult }>;

  #result: ContentDialogResult = 'None';
  /** The event whose handlers it waits for. No button works meanwhile. */
  #asking: DeferrableEventArgs | null = null;

  constructor(init?: Init<ContentDialog>) {
    super();
    this.initialize(init);
  }

  /** Resolves when it has closed. A dialog that no page holds needs `xamlRoot`, or any element as `window`. */
  showAsync(window?: WindowReference): Promise<ContentDialogResult> {
    return new Promise((resolve) => {
      const surface = this.surface ?? (window ? surfaceOf(window) : this.home?.surface);
      if (!surface)
        throw new Error(`${this} has no window to show in. Pass showAsync an element of one, or set xamlRoot.`);
      if (openLayers(surface).some(({ options }) => options.owner instanceof ContentDialog)) {
        throw new Error('Only one ContentDialog can be open in a window at a time. Await the first one.');
      }
      this.#result = 'None';
      this.float(surface.content ?? surface.root, {
        place: (size, _, area) => this.#place(size, area),
        inset: 12,
        blocksInput: true,
        trapsFocus: true,
        scrim: 'ContentDialogSmokeFill',
        animates: true,
        peer: () => ({ role: 'dialog', modal: true, name: typeof this.title === 'string' ? this.title : undefined }),
        firstFocus: () => this.#firstFocus,
        onEscape: () => this.#answer('close'),
        onOpened: () => this.raiseEvent(ContentDialog.openedEvent, undefined),
        onClosed: () => {
          this.#asking = null;
          resolve(this.#result);
          this.raiseEvent(ContentDialog.closedEvent, { result: this.#result });
        },
      });
    });
  }

  /** Closes it with the result `None`, unless a handler of `closing` cancels. */
  hide(): void {
    if (!(this.#asking && 'result' in this.#asking)) this.#close('None');
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    for (const role of ['primary', 'secondary', 'close'] as const)
      this.onPartClick(parts[role], () => this.#answer(role));
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    const shown = [
      this.primaryButtonText && 'Primary',
      this.secondaryButtonText && 'Secondary',
      this.closeButtonText && 'Close',
    ];
    const buttons = shown.every(Boolean) ? 'All' : shown.filter(Boolean).join('And') || 'None';
    return [
      // The layer draws the smoke.
      this.layer ? ['DialogShowingWithoutSmokeLayer', 'DialogShowing'] : 'DialogHidden',
      `${buttons}Visible`,
      this.defaultButton === 'None' ? 'NoDefaultButton' : `${this.defaultButton}AsDefaultButton`,
      this.title !== null || this.titleTemplate ? 'TitleVisible' : 'TitleCollapsed',
    ];
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    const button = args.key === 'Enter' && !args.repeat ? this.#defaultPart : null;
    if (!button) return;
    args.handled = true;
    // Taking the focus first has a text field pass its text on through its binding.
    if (button.focus()) button.automationPeer().invoke?.();
  }

  get #defaultPart(): ButtonBase | null {
    const button = this.getTemplateChild<ButtonBase>(`${this.defaultButton}Button`);
    return button && this.surface?.focus.canFocus(button) ? button : null;
  }

  /** A control in the content, or else the default button. */
  get #firstFocus(): UIElement | null {
    const commands = this.getTemplateChild('CommandSpace');
    const inContent = tabStops(this.layer!, null).find((stop) => !commands || !isWithin(stop, commands));
    return inContent ?? this.#defaultPart;
  }

  #place(size: Size, area: Rect): Rect {
    const { maxHeight } = this.layer!.options.child as FrameworkElement;
    return centreIn(this.fullSizeDesired ? { ...size, height: Math.min(maxHeight, area.height) } : size, area);
  }

  #answer(role: Role): void {
    if (this.#asking) return;
    const args = new DeferrableEventArgs();
    this.#asking = args;
    this.raiseEvent(ContentDialog[`${role}ButtonClickEvent`], args);
    this.#unlessCancelled(args, () => {
      this.run(this[`${role}ButtonCommand`], this[`${role}ButtonCommandParameter`]);
      this.#close(results[role]);
    });
  }

  #close(result: ContentDialogResult): void {
    if (!this.layer) return;
    const args = Object.assign(new DeferrableEventArgs(), { result });
    this.#asking = args;
    this.raiseEvent(ContentDialog.closingEvent, args);
    this.#unlessCancelled(args, () => {
      this.#result = result;
      this.layer?.close();
    });
  }

  #unlessCancelled(args: DeferrableEventArgs, action: () => void): void {
    args.whenAnswered(() => {
      if (this.#asking !== args) return;
      this.#asking = null;
      if (!args.cancel) action();
    });
  }
}
