import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { CharacterReceivedRoutedEventArgs, KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import type { CompositionInput } from '../../core/input/raw-input.ts';
import { anything, count, string } from '../../core/properties/basic-types.ts';
import { event, type EventDeclaration } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { findMember } from '../../core/properties/members.ts';
import { Property, property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { Control } from '../content/control.ts';
import { Hover } from '../content/hover.ts';
import { headerText, showLabels, showPart } from '../content/template-parts.ts';
import { ScrollViewer } from '../scrolling/scroll-viewer.ts';
import { FieldEditing, type FieldRules } from './editing/field-editing.ts';
import { inputScopeType, isNumericScope, type InputScope } from './editing/input-scope.ts';
import { lineBreak, TextEditor } from './editing/text-editor.ts';
import { TextView, type ViewState } from './editing/text-view.ts';
import { selectionHighlight } from './selection/highlight.ts';
import { hasLentFocus, SelectionInput } from './selection/selection-input.ts';
import styles from './text-input-control.xaml';

/** Set `handled` to keep the control from doing it. */
export interface ClipboardEventArgs {
  handled: boolean;
}

/** For a property that changes what the field shows. */
export const showing = { changed: (field: TextInputControl): void => field['refresh']() };

/** What TextBox and PasswordBox have in common. The text is shown in the template's part `ContentElement`. */
export abstract class TextInputControl extends Control {
  static override readonly defaultStyles = styles;
  static readonly headerProperty = property(this, 'header', anything, showing);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, {
    ...showing,
    reference: true,
  });
  static readonly descriptionProperty = property(this, 'description', anything, showing);
  static readonly placeholderTextProperty = property(this, 'placeholderText', string);
  static readonly maxLengthProperty = property(this, 'maxLength', count);
  static readonly inputScopeProperty = property(this, 'inputScope', inputScopeType, showing);
  static readonly selectionHighlightColorProperty = property(this, 'selectionHighlightColor', brush, showing);
  static readonly pasteEvent = event<ClipboardEventArgs>(this, 'paste');

  /** Shown above the field. Text here is also its accessible name. */
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  /** Shown below the field. */
  declare description: unknown;
  declare placeholderText: string;
  /** How many UTF-16 units the user can enter; 0 is no limit. Code can set more. */
  declare maxLength: number;
  declare inputScope: InputScope | null;
  /** @internal It is the field of a NumberBox, whatever its input scope. */
  holdsNumbers = false;
  declare selectionHighlightColor: Brush | null;
  declare readonly paste: TypedEvent<this, ClipboardEventArgs>;

  /** @internal */
  protected readonly editor = new TextEditor({
    allows: (text) => this.allowsText(text),
    changed: () => this.#onEditorChanged(),
  });
  /** @internal */
  protected readonly view = new TextView();
  readonly #input = new SelectionInput(this, this.editor, this.view, this.view);
  /** @internal */
  protected readonly editing = new FieldEditing(
    { element: this, rules: () => this.rules, permits: (action) => this.#permits(action) },
    this.editor,
    this.#input,
  );
  readonly #hover = new Hover(this);
  #isPublishing = false;
  #takeViewOut: (() => void) | undefined;
  #stopTextInput: (() => void) | undefined;

  constructor() {
    super();
    this.storeValue(Control.isTabStopProperty, Precedence.created, true);
    this.storeValue(Control.protectedCursorProperty, Precedence.created, 'IBeam');
    this.storeValue(Control.contextFlyoutProperty, Precedence.created, this.#input.menuOf(this, this.editing));
  }

  selectAll(): void {
    this.editing.run('selectAll');
  }

  /** The text arrives once the host has read the clipboard. */
  pasteFromClipboard(): void {
    this.editing.run('paste');
  }

  override automationPeer(): AutomationPeer {
    const { kind, isReadOnly } = this.rules;
    return {
      role: 'textbox',
      name: headerText(this) ?? this.placeholderText,
      placeholder: this.placeholderText,
      value: kind === 'password' ? undefined : this.editor.text,
      password: kind === 'password',
      multiline: kind === 'lines',
      readOnly: isReadOnly,
      leaf: true,
      setValue: (value) => this.editing.replace(0, this.editor.text.length, value),
    };
  }

  override onComposition(composition: CompositionInput): void {
    if (!this.rules.isReadOnly) this.editor.compose(composition.text ? composition : null);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    surface.textFields.set(this, this.editing);
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    surface.textFields.delete(this);
    this.#input.stop();
  }

  /** @internal The property that holds the text. */
  protected abstract get valueProperty(): Property<string>;
  /** @internal */
  protected abstract get rules(): FieldRules;
  /** @internal Whether the template's button shows. */
  protected abstract get showsButton(): boolean;
  /** @internal How the view shows a text. */
  protected abstract present(text: string): Pick<ViewState, 'text' | 'wrapping' | 'alignment'>;
  /** @internal The value has changed, by the user or by code. */
  protected abstract onValueChanged(): void;

  /** @internal */
  protected allowsText(_text: string): boolean {
    return true;
  }

  /** @internal */
  protected onSelectionChanged(): void {}

  /** @internal */
  protected clipboardEventOf(action: 'copy' | 'cut' | 'paste'): EventDeclaration<ClipboardEventArgs> | null {
    return action === 'paste' ? TextInputControl.pasteEvent : null;
  }

  /** @internal The brush of a selection while the field lacks the focus. */
  protected get restingHighlight(): Brush | null {
    return null;
  }

  /** @internal */
  protected get hasRoomForButton(): boolean {
    return this.actualWidth > 5 * this.fontSize;
  }

  /** @internal */
  protected get hasFocus(): boolean {
    return this.focusState !== 'Unfocused';
  }

  /** @internal The `changed` callback of `valueProperty`. */
  protected takeValue(text: string): void {
    const { editor } = this;
    if (text !== editor.text) {
      if (!this.allowsText(text)) return this.setCurrentValue(this.valueProperty, editor.text);
      // A model that tidies each keystroke leaves the caret where the user had it.
      editor.reset(text, this.#isPublishing ? editor.end + text.length - editor.text.length : 0);
    }
    this.onValueChanged();
  }

  /** @internal Raises an event now, or for a control that is still being built, when it enters a window. */
  protected raiseInWindow<Args>(declaration: EventDeclaration<Args>, args: Args): void {
    this.whenConnected(() => this.raiseEvent(declaration, args));
  }

  /** @internal */
  protected refresh(revealsCaret = false): void {
    const { text, start, end, caret, composition } = this.editor;
    const { kind, inputScope, isReadOnly } = this.rules;
    const shown = composition ? text.slice(0, start) + composition.text + text.slice(end) : text;
    const isActive = this.hasFocus || hasLentFocus(this);
    const highlight = isActive ? this.selectionHighlightColor : this.restingHighlight;
    const isSelected = end > start && !composition && (isActive || highlight !== null);
    const state: ViewState = {
      ...this.present(kind === 'lines' ? shown : shown.replaceAll(lineBreak, ' ')),
      isSecret: kind === 'password',
      isNumeric: this.holdsNumbers || isNumericScope(inputScope),
      caret: composition ? { offset: start + Math.min(composition.caret, composition.text.length) } : caret,
      showsCaret: this.hasFocus && !isSelected && !isReadOnly && this.surface?.input.isActive === true,
      selection: isSelected ? selectionHighlight(this, { start, end }, highlight) : null,
      preEdit: composition && { start, end: start + composition.text.length },
    };
    this.view.show(state, revealsCaret && this.hasFocus);
    const scroller = this.getTemplateChild('ContentElement');
    const sideways = state.wrapping === 'NoWrap' ? unset : 'Disabled';
    scroller?.storeValue(ScrollViewer.horizontalScrollBarVisibilityProperty, Precedence.coerced, sideways);
    showPart(this, 'PlaceholderTextContentPresenter', shown === '');
    showLabels(this);
    this.updateVisualStates();
    this.invalidateAutomationPeer();
  }

  protected override onApplyTemplate(): void {
    this.#takeViewOut?.();
    this.view.visualParent?.removeVisualChild(this.view);
    const part = this.getTemplateChild('ContentElement');
    const content = part && (findMember(part.constructor, 'content') ?? findMember(part.constructor, 'child'));
    if (part && content instanceof Property) {
      part.setValue(content, this.view);
      this.#takeViewOut = () => part.clearValue(content);
      // A ContentControl would keep the view to the width of its text.
      if (part instanceof Control) part.horizontalContentAlignment = 'Stretch';
    }
    this.refresh();
  }

  protected override visualStates(): readonly (string | readonly string[])[] {
    return [
      this.isEnabled && this.hasFocus ? 'Focused' : this.#hover.commonState(),
      this.showsButton ? 'ButtonVisible' : 'ButtonCollapsed',
    ];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === Control.focusStateProperty) this.#onFocusChanged();
  }

  protected onPointerPressed(): void {
    if (!this.editor.composition) return;
    this.#commitComposition();
    // Starting text input anew makes the input method drop its copy of the pre-edit.
    this.#onFocusChanged();
  }

  protected onKeyDown(args: KeyRoutedEventArgs): void {
    if (args.originalSource !== this || this.editor.composition) return;
    this.updateLayout();
    if (this.view.surface) args.handled = this.editing.pressKey(args);
  }

  protected onCharacterReceived(args: CharacterReceivedRoutedEventArgs): void {
    if (args.originalSource !== this) return;
    args.handled = true;
    this.editing.type(args.character);
  }

  /** It runs before a binding writes on losing the focus, so the binding gets a pre-edit that was cut short. */
  #onFocusChanged(): void {
    const { surface } = this;
    this.#stopTextInput?.();
    this.#stopTextInput = undefined;
    if (!this.hasFocus) {
      this.#commitComposition();
      this.#input.stop();
      this.editor.history.close();
    } else if (surface) this.#stopTextInput = followCaret(surface, this, this.view, () => this.refresh());
    this.refresh(this.hasFocus && this.focusState !== 'Pointer');
  }

  #commitComposition(): void {
    if (this.editor.composition) this.editing.type(this.editor.composition.text);
  }

  #onEditorChanged(): void {
    this.refresh(true);
    if (this.editor.text !== this.getValue(this.valueProperty)) {
      this.#isPublishing = true;
      try {
        this.setCurrentValue(this.valueProperty, this.editor.text);
      } finally {
        this.#isPublishing = false;
      }
    }
    this.onSelectionChanged();
  }

  #permits(action: 'copy' | 'cut' | 'paste'): boolean {
    const [declaration, args] = [this.clipboardEventOf(action), { handled: false }];
    if (declaration) this.raiseEvent(declaration, args);
    return !args.handled;
  }
}

/** Tells the host where the caret is, now and whenever a frame has moved it. Returns a function that stops it. */
function followCaret(surface: Surface, element: Control, view: TextView, onActivation: () => void): () => void {
  let told = '';
  const tell = (): void => {
    const caret = view.surface && view.isLoaded ? view.caretInWindow : { x: 0, y: 0, width: 0, height: 0 };
    if (told !== (told = JSON.stringify(caret))) surface.host.setTextInput({ element, caret });
  };
  const stops = [surface.frameRendered.add(tell), surface.input.activationChanged.add(onActivation)];
  tell();
  return () => {
    for (const stop of stops) stop();
    surface.host.setTextInput(null);
  };
}
