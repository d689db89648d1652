import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { boolean, displayText, maximum, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import type { ButtonBase } from '../buttons/button-base.ts';
import { headerText } from '../content/template-parts.ts';
import { iconType } from '../icons/font-icon.ts';
import type { IconElement } from '../icons/icon-element.ts';
import { IndexRanges } from '../items/index-ranges.ts';
import type { ItemsChange } from '../items/item-source.ts';
import { valueAt } from '../items/items-control.ts';
import type { ListViewBase } from '../items/list-view-base.ts';
import { ListViewItem } from '../items/list-view-item.ts';
import type { SelectorItem } from '../items/selector-item.ts';
import type { Popup } from '../overlays/popup.ts';
import type { TextBox } from '../text/text-box.ts';
import { DropDownList, relisting } from './drop-down-list.ts';
import styles from './auto-suggest-box.xaml';

export type AutoSuggestionBoxTextChangeReason = 'UserInput' | 'ProgrammaticChange' | 'SuggestionChosen';

export interface AutoSuggestBoxTextChangedEventArgs {
  readonly reason: AutoSuggestionBoxTextChangeReason;
  /** False once the text has changed again, so that a slow search can drop its result. */
  checkCurrent(): boolean;
}

export interface AutoSuggestBoxQuerySubmittedEventArgs {
  readonly queryText: string;
  /** Null when the user submitted their own text. */
  readonly chosenSuggestion: unknown;
}

/** A text box whose items are suggestions. The app sets them as the text changes, and they show while it has the focus. */
export class AutoSuggestBox extends DropDownList {
  static override readonly defaultStyles = styles;
  static readonly isSuggestionListOpenProperty = property(this, 'isSuggestionListOpen', boolean, {
    changed: (box, isOpen) => box.#onOpenChanged(isOpen),
  });
  static readonly maxSuggestionListHeightProperty = property(this, 'maxSuggestionListHeight', maximum, {
    default: 374,
  });
  static readonly textMemberPathProperty = property(this, 'textMemberPath', string);
  static readonly updateTextOnSelectProperty = property(this, 'updateTextOnSelect', boolean, { default: true });
  static readonly queryIconProperty = property(this, 'queryIcon', iconType, relisting);
  static readonly textChangedEvent = event<AutoSuggestBoxTextChangedEventArgs>(this, 'textChanged');
  static readonly suggestionChosenEvent = event<{ selectedItem: unknown }>(this, 'suggestionChosen');
  static readonly querySubmittedEvent = event<AutoSuggestBoxQuerySubmittedEventArgs>(this, 'querySubmitted');

  declare isSuggestionListOpen: boolean;
  declare maxSuggestionListHeight: number;
  /** The path to the text that a chosen suggestion puts in the box. */
  declare textMemberPath: string;
  declare updateTextOnSelect: boolean;
  /** Shown on a button that submits the query. */
  declare queryIcon: IconElement | null;
  declare readonly textChanged: TypedEvent<this, AutoSuggestBoxTextChangedEventArgs>;
  declare readonly suggestionChosen: TypedEvent<this, { selectedItem: unknown }>;
  declare readonly querySubmitted: TypedEvent<this, AutoSuggestBoxQuerySubmittedEventArgs>;

  /** The text without any suggestion, which Escape brings back. */
  #typed = '';
  #isChoosing = false;
  /** False from a submit or Escape until the user types again, so that late results do not open the list. */
  #wantsSuggestions = true;

  constructor(init?: Init<AutoSuggestBox>) {
    super();
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    return {
      role: 'combobox',
      name: headerText(this) ?? this.placeholderText,
      value: this.text,
      hasPopup: 'listbox',
      expanded: this.isSuggestionListOpen,
      controls: this.isSuggestionListOpen ? this.popup?.child : null,
    };
  }

  protected get popup(): Popup | null {
    return this.getTemplateChild<Popup>('SuggestionsPopup');
  }

  protected get input(): TextBox | null {
    return this.getTemplateChild<TextBox>('TextBox');
  }

  protected close(): void {
    this.#wantsSuggestions = false;
    this.#setOpen(false);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ListViewItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ListViewItem({ isTabStop: false });
  }

  protected override onApplyTemplate(): void {
    this.connectParts(this.input, this.input);
    this.getTemplateChild<ButtonBase>('QueryButton')?.click.add(() => this.#submit(null));
    const [list, { popup }] = [this.#list, this];
    if (popup?.desiredPlacement === 'Auto') popup.desiredPlacement = 'BottomEdgeAlignedLeft';
    if (list) list.isItemClickEnabled = true;
    list?.itemClick.add((_, { clickedItem }) => this.#click(this.indexOfItem(clickedItem)));
    this.#fillList();
    this.refresh();
    this.showList(this.isSuggestionListOpen);
  }

  protected override visualStates(): readonly string[] {
    return [this.isEnabled ? 'Normal' : 'Disabled', this.queryIcon ? 'QueryButtonVisible' : 'QueryButtonCollapsed'];
  }

  protected override onItemsChanged(change: ItemsChange): void {
    super.onItemsChanged(change);
    this.#fillList();
    if (this.input) this.#suggest();
  }

  protected override onItemClicked(container: SelectorItem): void {
    this.#click(this.indexFromContainer(container));
  }

  protected override onSelectionChanged(): void {
    const list = this.#list;
    if (list) list.selectedIndex = this.selectedIndex;
    if (this.selectedIndex >= 0) (list ?? this).scrollIndexIntoView(this.selectedIndex);
  }

  protected override onTextChanged(): void {
    super.onTextChanged();
    const { text } = this;
    const reason = this.#isChoosing ? 'SuggestionChosen' : this.isTyping ? 'UserInput' : 'ProgrammaticChange';
    if (!this.#isChoosing) this.#typed = text;
    if (reason === 'UserInput') {
      this.#wantsSuggestions = true;
      this.select(IndexRanges.none);
    }
    this.raiseEvent(AutoSuggestBox.textChangedEvent, { reason, checkCurrent: () => this.text === text });
    if (reason === 'UserInput') this.#suggest();
  }

  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const { key } = args;
    if (key === 'Enter') this.#submit(this.selectedItem);
    else if (key === 'Escape' && this.isSuggestionListOpen) {
      this.#choose(-1);
      this.close();
    } else if ((key === 'Down' || key === 'Up') && this.itemCount > 0) {
      // The typed text is a stop between the last suggestion and the first.
      const stops = this.itemCount + 1;
      this.#setOpen(true);
      this.#choose(((this.selectedIndex + 1 + (key === 'Down' ? 1 : -1) + stops) % stops) - 1);
    } else return;
    args.handled = true;
  }

  protected onGotFocus(): void {
    this.#wantsSuggestions = true;
  }

  protected onLostFocus(): void {
    this.close();
  }

  /** A template may show the suggestions in a list of their own, as WinUI's does, and not in an `ItemsPresenter`. */
  get #list(): ListViewBase | null {
    return this.getTemplateChild<ListViewBase>('SuggestionsList');
  }

  #fillList(): void {
    if (this.#list) this.#list.itemsSource = this.itemsSource ?? this.items;
  }

  #click(index: number): void {
    const item = this.itemAt(index);
    if (index !== this.selectedIndex) this.#choose(index);
    this.#submit(item);
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isSuggestionListOpen) this.setCurrentValue(AutoSuggestBox.isSuggestionListOpenProperty, isOpen);
  }

  #onOpenChanged(isOpen: boolean): void {
    if (isOpen && this.#list) this.#list.selectedIndex = -1;
    if (!isOpen) this.select(IndexRanges.none);
    this.showList(isOpen);
  }

  #suggest(): void {
    const wanted = this.#wantsSuggestions;
    if (this.itemCount === 0) this.#setOpen(false);
    else if (wanted && this.input?.focusState !== 'Unfocused') this.#setOpen(true);
    this.#wantsSuggestions = wanted;
  }

  #choose(index: number): void {
    const selectedItem = this.itemAt(index);
    this.select(IndexRanges.span(index));
    const text = this.textMemberPath
      ? displayText(valueAt(selectedItem, this.textMemberPath))
      : this.textOfItem(selectedItem);
    this.#isChoosing = true;
    if (index < 0 || this.updateTextOnSelect)
      this.setCurrentValue(DropDownList.textProperty, index < 0 ? this.#typed : text);
    if (index >= 0) this.raiseEvent(AutoSuggestBox.suggestionChosenEvent, { selectedItem });
    this.#isChoosing = false;
  }

  #submit(chosenSuggestion: unknown): void {
    this.close();
    this.#typed = this.text;
    this.raiseEvent(AutoSuggestBox.querySubmittedEvent, { queryText: this.text, chosenSuggestion });
  }
}
