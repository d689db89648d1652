import { boolean, enumeration, instanceOf, integer, nullable, type ValueOf } from '../properties/basic-types.ts';
import { DependencyObject } from '../properties/dependency-object.ts';
import { property, share, type Property } from '../properties/property.ts';
import type { Class } from '../properties/value-type.ts';
import type { UIElement } from '../tree/ui-element.ts';
import type { FocusChangingEventArgs } from './focus-args.ts';
import { flyoutType, type ShowableFlyout } from './flyout-type.ts';
import type { ContextRequestedEventArgs, HoldingRoutedEventArgs, TappedRoutedEventArgs } from './gesture-args.ts';
import { loadInputFeature, type InputFeatureClass } from './input-feature.ts';
import type { CharacterReceivedRoutedEventArgs, KeyRoutedEventArgs } from './input-args.ts';
import type { Pointer, PointerRoutedEventArgs } from './input-args.ts';
import { cursorShapes, type CompositionInput, type CursorShape } from './raw-input.ts';
import { routedEvent, type RoutedEventArgs, type RoutedHandlers } from './routed-event.ts';
import { tabFocusNavigationProperty, type KeyboardNavigationMode } from './tab-order.ts';

const focusState = enumeration('FocusState', ['Unfocused', 'Pointer', 'Keyboard', 'Programmatic']);
const arrowMode = enumeration('XYFocusKeyboardNavigationMode', ['Auto', 'Enabled', 'Disabled']);
const cursor = nullable(enumeration('InputSystemCursorShape', cursorShapes));

export type FocusState = ValueOf<typeof focusState>;
export type XYFocusKeyboardNavigationMode = ValueOf<typeof arrowMode>;
export type { KeyboardNavigationMode };

const on = { default: true };
/** The type of a property that points to another element. */
export const referredElement = instanceOf('UIElement', () => InputElement as Class as Class<UIElement>);
const loadArrowFocus = async (): Promise<InputFeatureClass> => (await import('./arrow-focus.ts')).ArrowFocus;

function arrowOverride(owner: Class<InputElement>, direction: string): Property<UIElement | null> {
  return property(owner, `xyFocus${direction}`, referredElement, { reference: true, xamlName: `XYFocus${direction}` });
}

/** The half of `UIElement` that takes input. A subclass handles an event `name` in a method `onName`. */
export abstract class InputElement extends DependencyObject {
  static readonly isHitTestVisibleProperty = property(this, 'isHitTestVisible', boolean, {
    default: true,
    affects: 'compose',
  });
  static readonly isTabStopProperty = property(this, 'isTabStop', boolean);
  static readonly tabIndexProperty = property(this, 'tabIndex', integer, { default: 2 ** 31 - 1 });
  static readonly tabFocusNavigationProperty = share(this, tabFocusNavigationProperty);
  static readonly allowFocusOnInteractionProperty = property(this, 'allowFocusOnInteraction', boolean, {
    default: true,
    inherits: true,
  });
  static readonly useSystemFocusVisualsProperty = property(this, 'useSystemFocusVisuals', boolean, {
    affects: 'compose',
  });
  static readonly xyFocusKeyboardNavigationProperty = property(this, 'xyFocusKeyboardNavigation', arrowMode, {
    xamlName: 'XYFocusKeyboardNavigation',
    changed: (target) => loadInputFeature(target, loadArrowFocus),
  });
  static readonly xyFocusUpProperty = arrowOverride(this, 'Up');
  static readonly xyFocusDownProperty = arrowOverride(this, 'Down');
  static readonly xyFocusLeftProperty = arrowOverride(this, 'Left');
  static readonly xyFocusRightProperty = arrowOverride(this, 'Right');
  static readonly isTapEnabledProperty = property(this, 'isTapEnabled', boolean, on);
  static readonly isDoubleTapEnabledProperty = property(this, 'isDoubleTapEnabled', boolean, on);
  static readonly isRightTapEnabledProperty = property(this, 'isRightTapEnabled', boolean, on);
  static readonly isHoldingEnabledProperty = property(this, 'isHoldingEnabled', boolean, on);
  static readonly focusStateProperty = property(this, 'focusState', focusState, { readOnly: true });
  static readonly contextFlyoutProperty = property(this, 'contextFlyout', flyoutType);
  static readonly protectedCursorProperty = property(this, 'protectedCursor', cursor);

  static readonly pointerEnteredEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerEntered');
  static readonly pointerExitedEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerExited');
  static readonly pointerMovedEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerMoved');
  static readonly pointerPressedEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerPressed');
  static readonly pointerReleasedEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerReleased');
  static readonly pointerCanceledEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerCanceled');
  static readonly pointerCaptureLostEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerCaptureLost');
  static readonly pointerWheelChangedEvent = routedEvent<PointerRoutedEventArgs>(this, 'pointerWheelChanged');
  static readonly previewKeyDownEvent = routedEvent<KeyRoutedEventArgs>(this, 'previewKeyDown');
  static readonly previewKeyUpEvent = routedEvent<KeyRoutedEventArgs>(this, 'previewKeyUp');
  static readonly keyDownEvent = routedEvent<KeyRoutedEventArgs>(this, 'keyDown');
  static readonly keyUpEvent = routedEvent<KeyRoutedEventArgs>(this, 'keyUp');
  static readonly characterReceivedEvent = routedEvent<CharacterReceivedRoutedEventArgs>(this, 'characterReceived');
  static readonly gotFocusEvent = routedEvent(this, 'gotFocus');
  static readonly lostFocusEvent = routedEvent(this, 'lostFocus');
  static readonly gettingFocusEvent = routedEvent<FocusChangingEventArgs>(this, 'gettingFocus');
  static readonly losingFocusEvent = routedEvent<FocusChangingEventArgs>(this, 'losingFocus');
  static readonly tappedEvent = routedEvent<TappedRoutedEventArgs>(this, 'tapped');
  static readonly doubleTappedEvent = routedEvent<TappedRoutedEventArgs>(this, 'doubleTapped');
  static readonly rightTappedEvent = routedEvent<TappedRoutedEventArgs>(this, 'rightTapped');
  static readonly holdingEvent = routedEvent<HoldingRoutedEventArgs>(this, 'holding');
  static readonly contextRequestedEvent = routedEvent<ContextRequestedEventArgs>(this, 'contextRequested');
  static readonly contextCanceledEvent = routedEvent(this, 'contextCanceled');

  declare isHitTestVisible: boolean;
  declare isTabStop: boolean;
  declare tabIndex: number;
  declare tabFocusNavigation: KeyboardNavigationMode;
  /** False leaves the focus where it is when this element or one inside it is clicked. */
  declare allowFocusOnInteraction: boolean;
  /** Whether rings are drawn around it when the keyboard has focused it. */
  declare useSystemFocusVisuals: boolean;
  /** `Enabled` lets the arrow keys move the focus inside it. `Auto` takes after its parent. */
  declare xyFocusKeyboardNavigation: XYFocusKeyboardNavigationMode;
  /** Where an arrow key goes from here, in place of the nearest element that way. */
  declare xyFocusUp: UIElement | null;
  declare xyFocusDown: UIElement | null;
  declare xyFocusLeft: UIElement | null;
  declare xyFocusRight: UIElement | null;
  /** Whether the gesture can start on this element. One that starts on a child still bubbles through it. */
  declare isTapEnabled: boolean;
  declare isDoubleTapEnabled: boolean;
  declare isRightTapEnabled: boolean;
  declare isHoldingEnabled: boolean;
  declare readonly focusState: FocusState;
  /** The cursor over it and its children. */
  declare protectedCursor: CursorShape | null;
  /** Opens on a right click, a long press, the menu key or Shift+F10, unless `contextRequested` is handled. */
  declare contextFlyout: ShowableFlyout | null;

  declare readonly pointerEntered: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerExited: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerMoved: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerPressed: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerReleased: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerCanceled: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerCaptureLost: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly pointerWheelChanged: RoutedHandlers<this, PointerRoutedEventArgs>;
  declare readonly previewKeyDown: RoutedHandlers<this, KeyRoutedEventArgs>;
  declare readonly previewKeyUp: RoutedHandlers<this, KeyRoutedEventArgs>;
  declare readonly keyDown: RoutedHandlers<this, KeyRoutedEventArgs>;
  declare readonly keyUp: RoutedHandlers<this, KeyRoutedEventArgs>;
  declare readonly characterReceived: RoutedHandlers<this, CharacterReceivedRoutedEventArgs>;
  declare readonly gotFocus: RoutedHandlers<this, RoutedEventArgs>;
  declare readonly lostFocus: RoutedHandlers<this, RoutedEventArgs>;
  declare readonly gettingFocus: RoutedHandlers<this, FocusChangingEventArgs>;
  declare readonly losingFocus: RoutedHandlers<this, FocusChangingEventArgs>;
  declare readonly tapped: RoutedHandlers<this, TappedRoutedEventArgs>;
  declare readonly doubleTapped: RoutedHandlers<this, TappedRoutedEventArgs>;
  declare readonly rightTapped: RoutedHandlers<this, TappedRoutedEventArgs>;
  /** A finger or a pen rests on it. */
  declare readonly holding: RoutedHandlers<this, HoldingRoutedEventArgs>;
  /** A right click, a long press, Shift+F10 or the menu key. */
  declare readonly contextRequested: RoutedHandlers<this, ContextRequestedEventArgs>;
  /** The finger whose long press asked for a menu has moved on. */
  declare readonly contextCanceled: RoutedHandlers<this, RoutedEventArgs>;

  /** @internal False for a disabled control, which then takes no input and lets none reach its children. */
  get acceptsInput(): boolean {
    return true;
  }

  /**
   * Events go from here straight to the window, as they do from a flyout, and not to the element that owns it.
   * @internal
   */
  get endsRoute(): boolean {
    return false;
  }

  /** @internal Whether it can take the focus at all. The Tab key also asks for `isTabStop`. */
  get isFocusable(): boolean {
    return this.isTabStop;
  }

  /** False when it cannot take the focus. */
  focus(this: UIElement, state: Exclude<FocusState, 'Unfocused'> = 'Programmatic'): boolean {
    return this.surface?.focus.focus(this, state) ?? false;
  }

  /** Sends all of a pointer's events here until it lifts. False when it is not down. */
  capturePointer(this: UIElement, pointer: Pointer): boolean {
    return this.surface?.input.pointers.capture(this, pointer.pointerId) ?? false;
  }

  releasePointerCapture(this: UIElement, pointer: Pointer): void {
    this.surface?.input.pointers.release(this, pointer.pointerId);
  }

  releasePointerCaptures(this: UIElement): void {
    this.surface?.input.pointers.release(this);
  }

  /** @internal An input method's pre-edit text, for the focused element. */
  onComposition(_composition: CompositionInput): void {}
}
