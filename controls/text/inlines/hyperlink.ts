import { offsetRect, rectContains, unionRects, type Rect } from '../../../renderer/geometry.ts';
import { selectionRects } from '../../../renderer/text/text-geometry.ts';
import type { AutomationPeer } from '../../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs, PointerRoutedEventArgs } from '../../../core/input/input-args.ts';
import type { FocusState } from '../../../core/input/input-element.ts';
import { RoutedEventArgs } from '../../../core/input/routed-event.ts';
import { boolean, enumeration, integer, string, type ValueOf } from '../../../core/properties/basic-types.ts';
import { event } from '../../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../../core/properties/event.ts';
import type { Init } from '../../../core/properties/init.ts';
import { property } from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import { ThemeResource } from '../../../core/styling/resource-reference.ts';
import { foregroundProperty } from '../../../core/styling/text-properties.ts';
import { FrameworkElement } from '../../../core/tree/framework-element.ts';
import { openUri } from '../../../core/tree/open-uri.ts';
import { textDecorationsProperty, withoutElements } from '../text-types.ts';
import resources from './hyperlink.xaml';
import type { InlineFlow } from './inline-flow.ts';
import { Span } from './text-element.ts';

const underlineStyle = enumeration('UnderlineStyle', ['None', 'Single']);
export type UnderlineStyle = ValueOf<typeof underlineStyle>;

/** A link in running text. The pointer, Tab and Enter reach it. */
export class Hyperlink extends Span {
  static readonly navigateUriProperty = property(this, 'navigateUri', string);
  static readonly underlineStyleProperty = property(this, 'underlineStyle', underlineStyle, {
    default: 'Single',
    changed: (link) => link.#underline(),
  });
  static readonly isTabStopProperty = property(this, 'isTabStop', boolean, { default: true });
  static readonly tabIndexProperty = property(this, 'tabIndex', integer, { default: 2 ** 31 - 1 });
  static readonly clickEvent = event<RoutedEventArgs>(this, 'click');
  static readonly gotFocusEvent = event<RoutedEventArgs>(this, 'gotFocus');
  static readonly lostFocusEvent = event<RoutedEventArgs>(this, 'lostFocus');

  /** Opened after `click`, if its scheme is http, https, mailto, tel or sms. */
  declare navigateUri: string;
  declare underlineStyle: UnderlineStyle;
  declare isTabStop: boolean;
  declare tabIndex: number;
  declare readonly click: TypedEvent<this, RoutedEventArgs>;
  declare readonly gotFocus: TypedEvent<this, RoutedEventArgs>;
  declare readonly lostFocus: TypedEvent<this, RoutedEventArgs>;

  /** @internal What takes the input and the focus for it. */
  readonly element = new LinkArea(this);

  constructor(init?: Init<Hyperlink>) {
    super();
    resources().asSystemResources();
    this.#underline();
    this.element.showState('');
    this.initialize(init);
  }

  get focusState(): FocusState {
    return this.element.focusState;
  }

  focus(state: Exclude<FocusState, 'Unfocused'> = 'Programmatic'): boolean {
    return this.element.focus(state);
  }

  override addTo(flow: InlineFlow): void {
    const { element } = this;
    const start = flow.text.length;
    flow.parts.push({
      element,
      place: ({ layout, frame }) => element.cover(selectionRects(layout, frame, start, end)),
    });
    super.addTo(flow);
    const end = flow.text.length;
    element.label = withoutElements(flow.text.slice(start));
  }

  #underline(): void {
    this.storeValue(
      textDecorationsProperty,
      Precedence.defaultStyle,
      this.underlineStyle === 'None' ? unset : ['Underline'],
    );
  }
}

/** Lies over the text of a link, on one line or several, and draws nothing. */
class LinkArea extends FrameworkElement {
  label = '';
  readonly #link: Hyperlink;
  #rects: readonly Rect[] = [];
  #isOver = false;
  #isHeld = false;

  constructor(link: Hyperlink) {
    super({ protectedCursor: 'Hand', useSystemFocusVisuals: true, focusVisualMargin: -3 });
    this.#link = link;
  }

  override get isRightToLeft(): boolean {
    return false;
  }

  override get isFocusable(): boolean {
    return this.#rects.length > 0;
  }

  /** Returns the bounds of the rectangles. */
  cover(rects: readonly Rect[]): Rect | null {
    const bounds = rects.length ? rects.reduce((all, rect) => unionRects(all, rect)) : null;
    this.#rects = rects.map((rect) => offsetRect(rect, -bounds!.x, -bounds!.y));
    this.isTabStop = this.#link.isTabStop && bounds !== null;
    this.tabIndex = this.#link.tabIndex;
    return bounds;
  }

  showState(state: '' | 'PointerOver' | 'Pressed'): void {
    const brush = new ThemeResource(`HyperlinkForeground${state}`);
    this.#link.assignValue(foregroundProperty, brush, Precedence.defaultStyle, true);
  }

  override hitTestSelf(x: number, y: number): boolean {
    return this.#rects.some((rect) => rectContains(rect, x, y));
  }

  override automationPeer(): AutomationPeer {
    return { role: 'link', name: this.label, invoke: () => this.#follow() };
  }

  protected onPointerEntered(): void {
    this.#setPointer(true, this.#isHeld);
  }

  protected onPointerExited(): void {
    this.#setPointer(false, this.#isHeld);
  }

  protected onPointerPressed(args: PointerRoutedEventArgs): void {
    if (!args.isPrimaryButton) return;
    args.handled = true;
    this.focus('Pointer');
    this.#setPointer(true, this.capturePointer(args.pointer));
  }

  protected onPointerReleased(args: PointerRoutedEventArgs): void {
    args.handled = this.#isHeld;
    if (this.#isHeld && this.#isOver) this.#follow();
  }

  protected onPointerCaptureLost(): void {
    this.#setPointer(this.#isOver, false);
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    args.handled = args.key === 'Enter' || args.key === 'Space';
    if (args.handled && !args.repeat) this.#follow();
  }

  protected onGotFocus(args: RoutedEventArgs): void {
    this.#link.raiseEvent(Hyperlink.gotFocusEvent, args);
  }

  protected onLostFocus(args: RoutedEventArgs): void {
    this.#link.raiseEvent(Hyperlink.lostFocusEvent, args);
  }

  #setPointer(isOver: boolean, isHeld: boolean): void {
    [this.#isOver, this.#isHeld] = [isOver, isHeld];
    this.showState(!isOver ? '' : isHeld ? 'Pressed' : 'PointerOver');
  }

  #follow(): void {
    const { surface, visualParent } = this;
    this.#link.raiseEvent(Hyperlink.clickEvent, new RoutedEventArgs(visualParent ?? this));
    if (surface && this.#link.navigateUri) openUri(surface, this.#link.navigateUri, visualParent?.place);
  }
}
