import type { Rect, Size } from '../../renderer/geometry.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type {
  CharacterReceivedRoutedEventArgs,
  KeyRoutedEventArgs,
  PointerRoutedEventArgs,
} from '../../core/input/input-args.ts';
import type { VirtualKey } from '../../core/input/virtual-key.ts';
import { anything, boolean, enumeration, maximum, type ValueOf } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import type { ContentPresenter } from '../content/content-presenter.ts';
import { Control } from '../content/control.ts';
import { headerText, showPart } from '../content/template-parts.ts';
import { IndexRanges } from '../items/index-ranges.ts';
import { indexAfter, type ItemsChange } from '../items/item-source.ts';
import { indexForKey, indexOfText, TypeAhead } from '../items/list-navigation.ts';
import type { SelectorItem } from '../items/selector-item.ts';
import { Selector } from '../items/selector.ts';
import { keepInside, placeBeside, type Placed } from '../overlays/placement.ts';
import type { Popup } from '../overlays/popup.ts';
import type { TextBox } from '../text/text-box.ts';
import { ComboBoxItem } from './combo-box-item.ts';
import { DropDownList } from './drop-down-list.ts';
import { FieldPress } from './field-press.ts';
import { arrowStep, WheelSteps } from './input-steps.ts';
import styles from './combo-box.xaml';

const trigger = enumeration('ComboBoxSelectionChangedTrigger', ['Committed', 'Always']);
export type ComboBoxSelectionChangedTrigger = ValueOf<typeof trigger>;

export interface ComboBoxTextSubmittedEventArgs {
  readonly text: string;
  /** Set it to keep the text from becoming `selectedItem`. */
  handled: boolean;
}

/** Shows the selected item, and opens a list to pick another from. */
export class ComboBox extends DropDownList {
  static override readonly defaultStyles = styles;
  static readonly isDropDownOpenProperty = property(this, 'isDropDownOpen', boolean, {
    changed: (box) => box.#onOpenChanged(),
  });
  static readonly isEditableProperty = property(this, 'isEditable', boolean, {
    changed: (box) => box.#onEditableChanged(),
  });
  static readonly isTextSearchEnabledProperty = property(this, 'isTextSearchEnabled', boolean, { default: true });
  static readonly maxDropDownHeightProperty = property(this, 'maxDropDownHeight', maximum, { default: 504 });
  static readonly selectionChangedTriggerProperty = property(this, 'selectionChangedTrigger', trigger);
  static readonly placeholderForegroundProperty = property(this, 'placeholderForeground', brush);
  static readonly selectionBoxItemProperty = property(this, 'selectionBoxItem', anything, {
    readOnly: true,
    reference: true,
  });
  static readonly selectionBoxItemTemplateProperty = property(this, 'selectionBoxItemTemplate', dataTemplateType, {
    readOnly: true,
    reference: true,
  });
  static readonly dropDownOpenedEvent = event(this, 'dropDownOpened');
  static readonly dropDownClosedEvent = event(this, 'dropDownClosed');
  static readonly textSubmittedEvent = event<ComboBoxTextSubmittedEventArgs>(this, 'textSubmitted');

  declare isDropDownOpen: boolean;
  /** The user can type an item's text, or a value that is not in the list. */
  declare isEditable: boolean;
  /** Typing goes to the item that starts with what was typed. */
  declare isTextSearchEnabled: boolean;
  declare maxDropDownHeight: number;
  /** `Always` selects as the keys move through the open list. */
  declare selectionChangedTrigger: ComboBoxSelectionChangedTrigger;
  declare placeholderForeground: Brush | null;
  /** What the closed box shows. */
  declare readonly selectionBoxItem: unknown;
  declare readonly selectionBoxItemTemplate: DataTemplate | null;
  declare readonly dropDownOpened: TypedEvent<this>;
  declare readonly dropDownClosed: TypedEvent<this>;
  declare readonly textSubmitted: TypedEvent<this, ComboBoxTextSubmittedEventArgs>;

  readonly #press = new FieldPress(this, () => this.#setOpen(!this.isDropDownOpen));
  readonly #typeAhead = new TypeAhead();
  readonly #wheel = new WheelSteps();
  #highlighted = -1;
  /** The placeholder, in a template that writes it inside the presenter of the selection. */
  #emptyContent: unknown = null;
  #stopFollowing: (() => void) | null = null;
  /** How far down the open list the middle of the selected item is. */
  #selectedMiddle: number | null = null;

  constructor(init?: Init<ComboBox>) {
    super();
    this.takeFocusByDefault();
    this.characterReceived.add(() => this.#complete(), { handledEventsToo: true });
    this.initialize(init);
  }

  override automationPeer(): AutomationPeer {
    const item = this.#highlighted >= 0 ? this.itemAt(this.#highlighted) : this.selectedItem;
    return {
      role: 'combobox',
      name: headerText(this) ?? this.placeholderText,
      value: this.isEditable ? this.text : this.textOfItem(item),
      hasPopup: 'listbox',
      expanded: this.isDropDownOpen,
      controls: this.isDropDownOpen ? this.popup?.child : null,
      leaf: !this.isEditable,
      invoke: () => this.#setOpen(!this.isDropDownOpen),
    };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.refresh();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#followContent(null);
  }

  protected get popup(): Popup | null {
    return this.getTemplateChild<Popup>('Popup');
  }

  protected get input(): TextBox | null {
    return this.isEditable ? this.getTemplateChild<TextBox>('EditableText') : null;
  }

  protected close(): void {
    this.#setOpen(false);
  }

  protected override isItemItsOwnContainerOverride(item: unknown): boolean {
    return item instanceof ComboBoxItem;
  }

  protected override getContainerForItemOverride(): UIElement {
    return new ComboBoxItem();
  }

  protected override prepareContainerForItemOverride(container: UIElement, item: unknown): void {
    super.prepareContainerForItemOverride(container, item);
    container.setValue(ComboBoxItem.isHighlightedProperty, this.indexFromContainer(container) === this.#highlighted);
  }

  protected override onApplyTemplate(): void {
    this.connectParts(this.getTemplateChild<TextBox>('EditableText'), this.getTemplateChild('Background') ?? this);
    const written = this.getTemplateChild<ContentPresenter>('ContentPresenter')?.content;
    this.#emptyContent = written === this.getTemplateChild('PlaceholderTextBlock') ? written : null;
    const { popup } = this;
    if (popup) popup.customPlacement = (size, anchor, area) => this.#place(size, anchor, area);
    popup?.opened.add(() => this.#alignSelected());
    this.refresh();
    this.showList(this.isDropDownOpen);
  }

  protected override visualStates(): readonly string[] {
    return [
      this.#press.commonState,
      this.isDropDownOpen ? 'Opened' : 'Closed',
      this.isEditable ? 'Editable' : 'NotEditable',
    ];
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed !== Selector.selectedItemProperty && !itemLook.includes(changed)) return;
    const isAnotherItem = changed === Selector.selectedItemProperty;
    if (this.isEditable && (isAnotherItem || this.selectedItem !== null)) this.#showSelectedText();
    this.refresh();
  }

  protected override onItemsChanged(change: ItemsChange): void {
    if (this.#highlighted >= 0) this.#highlighted = indexAfter(change, this.#highlighted);
    super.onItemsChanged(change);
    this.refresh();
  }

  protected override onSelectionChanged(): void {
    this.refresh();
  }

  protected override onItemClicked(container: SelectorItem): void {
    this.#pick(this.indexFromContainer(container));
    this.close();
  }

  /** An element can be in one place only, so it leaves the box while the list is open. */
  protected override refresh(): void {
    const item = this.selectedIndex >= 0 ? this.itemAt(this.selectedIndex) : null;
    const content = item instanceof ComboBoxItem ? item.content : item;
    const template =
      item instanceof ComboBoxItem ? item.contentTemplate : item === null ? null : this.templateForItem(item);
    const isLent = content instanceof UIElement && this.isDropDownOpen;
    const box = this.getTemplateChild<ContentPresenter>('ContentPresenter');
    if (box) Object.assign(box, { minWidth: isLent ? box.actualWidth : 0, minHeight: isLent ? box.actualHeight : 0 });
    this.#followContent(item);
    this.setValue(ComboBox.selectionBoxItemProperty, isLent || this.isEditable ? null : content);
    this.setValue(ComboBox.selectionBoxItemTemplateProperty, this.isEditable ? null : template);
    const shown = item === null ? this.#emptyContent : this.selectionBoxItem;
    if (box) Object.assign(box, { content: shown, contentTemplate: this.selectionBoxItemTemplate });
    showPart(this, 'EditableText', this.isEditable);
    showPart(this, 'PlaceholderTextBlock', item === null && !this.isEditable);
    super.refresh();
  }

  protected override onTextChanged(): void {
    super.onTextChanged();
    if (!this.isTyping || !this.isDropDownOpen) return;
    this.#highlight(this.isTextSearchEnabled ? indexOfText(this, this.text, 'start') : -1);
  }

  protected onPointerWheelChanged(args: PointerRoutedEventArgs): void {
    if (this.isDropDownOpen) args.handled = true;
    if (this.isDropDownOpen || this.focusState === 'Unfocused') return;
    args.handled = true;
    const step = this.#wheel.take(args);
    if (step) this.#moveTo(this.#indexForKey(step > 0 ? 'Down' : 'Up'));
  }

  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const { key, modifiers } = args;
    const { isDropDownOpen: isOpen, isEditable } = this;
    const isPress = key === 'Enter' || (key === 'Space' && !isEditable && !this.#typeAhead.isTyping(this));
    const toggles = key === 'F4' ? !modifiers.menu : modifiers.menu && (key === 'Down' || key === 'Up');
    const moves = isEditable ? /^(Page)?(Up|Down)$/ : /^((Page)?(Up|Down)|Home|End|Left|Right)$/;
    if (key === 'Tab') return isOpen ? this.#accept() : undefined;
    if (key === 'Escape' && isEditable) this.#showSelectedText();
    if (isPress && (isOpen || isEditable)) this.#accept();
    else if (isPress || toggles) this.#setOpen(!isOpen);
    else if (moves.test(key) && !modifiers.menu) this.#moveTo(this.#indexForKey(key));
    else return;
    args.handled = true;
  }

  protected onCharacterReceived(args: CharacterReceivedRoutedEventArgs): void {
    if (!this.isTextSearchEnabled || this.isEditable) return;
    args.handled = true;
    this.#moveTo(this.#typeAhead.find(this, this.#current, args.character));
  }

  protected onLostFocus(): void {
    this.#submitText();
    this.close();
  }

  get #current(): number {
    return this.#highlighted >= 0 ? this.#highlighted : this.selectedIndex;
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen !== this.isDropDownOpen) this.setCurrentValue(ComboBox.isDropDownOpenProperty, isOpen);
  }

  #onOpenChanged(): void {
    const isOpen = this.isDropDownOpen;
    this.#highlight(-1);
    this.#selectedMiddle = null;
    if (isOpen) this.refresh();
    if (isOpen && this.selectedIndex >= 0) this.scrollIndexIntoView(this.selectedIndex);
    this.showList(isOpen);
    if (!isOpen) this.refresh();
    this.raiseEvent(isOpen ? ComboBox.dropDownOpenedEvent : ComboBox.dropDownClosedEvent, undefined);
  }

  #onEditableChanged(): void {
    this.storeValue(Control.isTabStopProperty, Precedence.coerced, this.isEditable ? false : unset);
    if (this.isEditable && this.selectedItem !== null) this.#showSelectedText();
    super.onTextChanged();
    this.refresh();
  }

  #followContent(item: unknown): void {
    this.#stopFollowing?.();
    this.#stopFollowing =
      this.surface && item instanceof ComboBoxItem
        ? item.watchProperty(ComboBoxItem.contentProperty, () => this.refresh())
        : null;
  }

  /** The list opens with the selected item over the box. Under a text box, or with nothing selected, it opens below. */
  #place(size: Size, anchor: Rect, area: Rect): Placed {
    if (this.#selectedMiddle === null)
      return placeBeside(anchor, size, area, 'BottomEdgeAlignedLeft', { gap: 4, shrinks: true });
    return keepInside({ x: anchor.x, y: anchor.y + anchor.height / 2 - this.#selectedMiddle, ...size }, area);
  }

  #alignSelected(): void {
    const opensBelow = this.isEditable || this.popup!.desiredPlacement === 'Bottom';
    const container = opensBelow ? null : this.containerFromIndex(this.selectedIndex);
    if (!container) return;
    const middle = { x: 0, y: container.actualHeight / 2 };
    this.#selectedMiddle = container.transformToVisual(this.popup!.child).transformPoint(middle).y;
    this.popup!.invalidatePlacement();
  }

  #indexForKey(key: VirtualKey): number {
    const vertical = key === 'Left' || key === 'Right' ? (arrowStep(this, key) > 0 ? 'Down' : 'Up') : key;
    if (this.#current < 0) return indexForKey(this, -1, key === 'End' ? key : 'Home');
    return indexForKey(
      this,
      this.#current,
      this.isDropDownOpen ? vertical : (vertical.replace('Page', '') as VirtualKey),
    );
  }

  #highlight(index: number): void {
    for (const [at, { element }] of this.generator.containers.realized) {
      element.setValue(ComboBoxItem.isHighlightedProperty, at === index);
    }
    this.#highlighted = index;
    if (index >= 0) this.scrollIndexIntoView(index);
    this.invalidateAutomationPeer();
  }

  #moveTo(index: number): void {
    if (index < 0) return;
    if (this.isDropDownOpen) this.#highlight(index);
    if (!this.isDropDownOpen || this.selectionChangedTrigger === 'Always') this.#pick(index);
  }

  #pick(index: number): void {
    this.select(IndexRanges.span(index));
    if (this.isEditable) this.#showSelectedText();
    this.input?.selectAll();
  }

  #accept(): void {
    if (this.#highlighted >= 0) this.#pick(this.#highlighted);
    else this.#submitText();
    this.close();
  }

  #showSelectedText(): void {
    this.setCurrentValue(DropDownList.textProperty, this.#selectedText);
  }

  get #selectedText(): string {
    const item = this.selectedItem;
    return typeof item === 'string' ? item : this.textOfItem(item);
  }

  /** Typing at the end is completed from the list, with the rest selected so that more typing replaces it. */
  #complete(): void {
    const { input, text } = this;
    const index =
      this.isTextSearchEnabled && input?.selectionStart === text.length ? indexOfText(this, text, 'start') : -1;
    if (index < 0) return;
    const rest = this.textOfItem(this.itemAt(index)).slice(text.length);
    this.setCurrentValue(DropDownList.textProperty, text + rest);
    input!.select(text.length, rest.length);
  }

  #submitText(): void {
    const { text } = this;
    if (!this.isEditable || text === this.#selectedText) return;
    const index = indexOfText(this, text, 'whole');
    if (index >= 0) return this.#pick(index);
    const args = { text, handled: false };
    if (text) this.raiseEvent(ComboBox.textSubmittedEvent, args);
    if (!args.handled) this.setCurrentValue(Selector.selectedItemProperty, text || null);
  }
}

const itemLook: readonly Property[] = [
  Selector.itemTemplateProperty,
  Selector.itemTemplateSelectorProperty,
  Selector.displayMemberPathProperty,
];
