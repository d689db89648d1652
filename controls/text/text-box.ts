import { clamp, type Rect, type Thickness } from '../../renderer/geometry.ts';
import { matrixToAncestor } from '../../core/tree/coordinates.ts';
import { transformRect } from '../../renderer/matrix.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { boolean, count, displayText, enumeration, string, type ValueOf } from '../../core/properties/basic-types.ts';
import { event, type EventDeclaration } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { thickness } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { foregroundProperty } from '../../core/styling/text-properties.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import type { FieldRules } from './editing/field-editing.ts';
import { withLineBreaks } from './editing/text-editor.ts';
import type { ViewState } from './editing/text-view.ts';
import styles from './text-box.xaml';
import { showing, TextInputControl, type ClipboardEventArgs } from './text-input-control.ts';
import { textAlignment, textWrapping, type TextAlignment, type TextWrapping } from './text-types.ts';

const characterCasing = enumeration('CharacterCasing', ['Normal', 'Lower', 'Upper']);
export type CharacterCasing = ValueOf<typeof characterCasing>;

export interface BeforeTextChangingEventArgs {
  readonly newText: string;
  /** Set it to keep the text as it is. */
  cancel: boolean;
}

const editableText = { ...string, convert: (value: unknown) => withLineBreaks(displayText(value)) };

/** Plain text that the user can edit. */
export class TextBox extends TextInputControl {
  static override readonly defaultStyles = styles;
  static readonly textProperty = property(this, 'text', editableText, {
    commitsOnLostFocus: true,
    changed: (box, text) => box.takeValue(text),
  });
  static readonly isReadOnlyProperty = property(this, 'isReadOnly', boolean, showing);
  static readonly acceptsReturnProperty = property(this, 'acceptsReturn', boolean, showing);
  static readonly textWrappingProperty = property(this, 'textWrapping', textWrapping, showing);
  static readonly textAlignmentProperty = property(this, 'textAlignment', textAlignment, showing);
  static readonly horizontalTextAlignmentProperty = property(this, 'horizontalTextAlignment', textAlignment, {
    changed: (box, alignment) => box.setCurrentValue(TextBox.textAlignmentProperty, alignment),
  });
  static readonly characterCasingProperty = property(this, 'characterCasing', characterCasing);
  static readonly isTextPredictionEnabledProperty = property(this, 'isTextPredictionEnabled', boolean, {
    default: true,
  });
  static readonly isSpellCheckEnabledProperty = property(this, 'isSpellCheckEnabled', boolean, { default: true });
  static readonly placeholderForegroundProperty = property(this, 'placeholderForeground', brush, {
    changed: (box) => box.#paintPlaceholder(),
  });
  static readonly selectionHighlightColorWhenNotFocusedProperty = property(
    this,
    'selectionHighlightColorWhenNotFocused',
    brush,
    showing,
  );
  static readonly accessoryInsetProperty = property(this, 'accessoryInset', thickness);
  static readonly selectionStartProperty = property(this, 'selectionStart', count, {
    changed: (box, start) => box.#isReporting || box.select(start, box.selectionLength),
  });
  static readonly selectionLengthProperty = property(this, 'selectionLength', count, {
    changed: (box, length) => box.#isReporting || box.select(box.selectionStart, length),
  });
  static readonly selectedTextProperty = property(this, 'selectedText', editableText, {
    changed: (box, text) => box.#isReporting || box.#replaceSelection(text),
  });
  static readonly canUndoProperty = property(this, 'canUndo', boolean, { readOnly: true });
  static readonly canRedoProperty = property(this, 'canRedo', boolean, { readOnly: true });

  static readonly beforeTextChangingEvent = event<BeforeTextChangingEventArgs>(this, 'beforeTextChanging');
  static readonly textChangingEvent = event<{ isContentChanging: boolean }>(this, 'textChanging');
  static readonly textChangedEvent = event<RoutedEventArgs>(this, 'textChanged');
  static readonly selectionChangedEvent = event<RoutedEventArgs>(this, 'selectionChanged');
  static readonly copyingToClipboardEvent = event<ClipboardEventArgs>(this, 'copyingToClipboard');
  static readonly cuttingToClipboardEvent = event<ClipboardEventArgs>(this, 'cuttingToClipboard');

  /** Its lines end in `\r`, whatever was set or pasted. Setting it puts the caret at the start and ends undo. */
  declare text: string;
  declare isReadOnly: boolean;
  /** Whether Enter starts a new line. */
  declare acceptsReturn: boolean;
  declare textWrapping: TextWrapping;
  declare textAlignment: TextAlignment;
  /** Another name for `textAlignment`. */
  declare horizontalTextAlignment: TextAlignment;
  /** For what the user types or pastes. */
  declare characterCasing: CharacterCasing;
  /** Whether a soft keyboard may suggest and correct words. */
  declare isTextPredictionEnabled: boolean;
  /** False also stops a soft keyboard's corrections. Misspelt words are never marked. */
  declare isSpellCheckEnabled: boolean;
  declare placeholderForeground: Brush | null;
  /** Null shows no selection while the box lacks the focus. */
  declare selectionHighlightColorWhenNotFocused: Brush | null;
  /** Room that the template keeps clear at the field's end, for the buttons of a control that is built around it. */
  declare accessoryInset: Thickness;
  declare selectionStart: number;
  declare selectionLength: number;
  /** Setting it replaces the selected text. */
  declare selectedText: string;
  declare readonly canUndo: boolean;
  declare readonly canRedo: boolean;

  declare readonly beforeTextChanging: TypedEvent<this, BeforeTextChangingEventArgs>;
  /** After the text has changed and before `textChanged`: the place to amend it. */
  declare readonly textChanging: TypedEvent<this, { isContentChanging: boolean }>;
  /** Raised at once, for changes by the user and by code alike. */
  declare readonly textChanged: TypedEvent<this, RoutedEventArgs>;
  declare readonly selectionChanged: TypedEvent<this, RoutedEventArgs>;
  declare readonly copyingToClipboard: TypedEvent<this, ClipboardEventArgs>;
  declare readonly cuttingToClipboard: TypedEvent<this, ClipboardEventArgs>;

  /** The selection properties are being brought up to date with the editor. */
  #isReporting = false;
  #reported = { text: '', start: 0, end: 0 };

  constructor(init?: Init<TextBox>) {
    super();
    this.initialize(init);
  }

  /** The range is cut to the text, and grows to whole graphemes. */
  select(start: number, length: number): void {
    if (!(Number.isInteger(start) && Number.isInteger(length) && start >= 0 && length >= 0)) {
      throw new RangeError(`${this} cannot select ${length} characters from ${start}. Use whole numbers of 0 or more.`);
    }
    this.editing.select({ anchor: start, caret: start + length });
  }

  undo(): void {
    this.editing.undo();
  }

  redo(): void {
    this.editing.redo();
  }

  clearUndoRedoHistory(): void {
    this.editor.history.clear();
    this.onSelectionChanged();
  }

  copySelectionToClipboard(): void {
    this.editing.run('copy');
  }

  cutSelectionToClipboard(): void {
    this.editing.run('cut');
  }

  /** One edge of a character, in the box's own space. It has no width. */
  getRectFromCharacterIndex(index: number, trailingEdge = false): Rect {
    this.updateLayout();
    if (!this.view.surface) throw new Error(`${this} has no characters on screen while it is in no window.`);
    const offset = clamp(index + Number(trailingEdge), 0, this.text.length);
    return transformRect(matrixToAncestor(this.view, this), this.view.caretRect({ offset, upstream: trailingEdge }));
  }

  protected get valueProperty(): Property<string> {
    return TextBox.textProperty;
  }

  protected get rules(): FieldRules {
    return {
      kind: this.acceptsReturn ? 'lines' : 'line',
      inputScope: this.inputScope?.names.all[0]?.nameValue ?? 'Default',
      predictsText: this.isTextPredictionEnabled && this.isSpellCheckEnabled,
      isReadOnly: this.isReadOnly,
      maxLength: this.maxLength,
      casing: this.characterCasing,
    };
  }

  protected get showsButton(): boolean {
    const isOneLine = !this.acceptsReturn && this.textWrapping === 'NoWrap';
    return this.hasFocus && isOneLine && !this.isReadOnly && this.editor.text !== '' && this.hasRoomForButton;
  }

  protected override get restingHighlight(): Brush | null {
    return this.selectionHighlightColorWhenNotFocused;
  }

  protected present(text: string): Pick<ViewState, 'text' | 'wrapping' | 'alignment'> {
    return { text, wrapping: this.textWrapping, alignment: this.textAlignment };
  }

  protected override allowsText(newText: string): boolean {
    const args = { newText, cancel: false };
    this.raiseEvent(TextBox.beforeTextChangingEvent, args);
    return !args.cancel;
  }

  protected onValueChanged(): void {
    if (this.text === this.#reported.text) return;
    this.#reported.text = this.text;
    this.onSelectionChanged();
    const { text } = this;
    if (this.surface) this.raiseEvent(TextBox.textChangingEvent, { isContentChanging: true });
    if (this.text === text) this.raiseInWindow(TextBox.textChangedEvent, new RoutedEventArgs(this));
  }

  protected override onSelectionChanged(): void {
    const { start, end, selectedText } = this.editor;
    const report = <T>(declaration: Property<T>, value: T): void => {
      if (this.getValue(declaration) !== value) this.setCurrentValue(declaration, value);
    };
    this.#isReporting = true;
    report(TextBox.selectionStartProperty, start);
    report(TextBox.selectionLengthProperty, end - start);
    report(TextBox.selectedTextProperty, selectedText);
    report(TextBox.canUndoProperty, this.editing.can('undo'));
    report(TextBox.canRedoProperty, this.editing.can('redo'));
    this.#isReporting = false;
    if (start === this.#reported.start && end === this.#reported.end) return;
    Object.assign(this.#reported, { start, end });
    if (this.surface) this.raiseEvent(TextBox.selectionChangedEvent, new RoutedEventArgs(this));
  }

  protected override clipboardEventOf(action: 'copy' | 'cut' | 'paste'): EventDeclaration<ClipboardEventArgs> {
    return { copy: TextBox.copyingToClipboardEvent, cut: TextBox.cuttingToClipboardEvent, paste: TextBox.pasteEvent }[
      action
    ];
  }

  protected override onApplyTemplate(): void {
    super.onApplyTemplate();
    this.#paintPlaceholder();
    const button = this.getTemplateChild<ButtonBase>('DeleteButton');
    button?.click?.add(() => this.editing.replace(0, this.text.length, ''));
  }

  #paintPlaceholder(): void {
    const part = this.getTemplateChild('PlaceholderTextContentPresenter');
    part?.assignValue(foregroundProperty, this.placeholderForeground ?? unset, Precedence.local);
  }

  #replaceSelection(text: string): void {
    const { start, end } = this.editor;
    this.editor.replace(start, end, text, 'other');
    if (this.text.startsWith(text, start)) this.select(start, text.length);
  }
}
