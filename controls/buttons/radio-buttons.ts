import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import type { KeyRoutedEventArgs } from '../../core/input/input-args.ts';
import { rememberTabStop } from '../../core/input/tab-order.ts';
import { anything, integer } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import type { Init } from '../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property } from '../../core/properties/property.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { Control } from '../content/control.ts';
import { restating } from '../content/template-parts.ts';
import { ItemSource, itemsSourceType } from '../items/item-source.ts';
import type { ItemsRepeater } from '../items/items-repeater.ts';
import type { SelectionChangedEventArgs } from '../items/selector.ts';
import { arrowAcrossLines, arrowAlongLine } from './arrow-keys.ts';
import { columnCount } from './column-major-layout.ts';
import { RadioButton } from './radio-button.ts';
import styles from './radio-buttons.xaml';

type SelectionChange = Pick<SelectionChangedEventArgs, 'addedItems' | 'removedItems'>;

interface Choice {
  readonly item: unknown;
  readonly button: RadioButton;
  readonly stops: readonly (() => void)[];
}

/** A headed group of radio buttons, made from items. They go in its template's repeater `InnerRepeater`. */
export class RadioButtons extends Control {
  static override readonly defaultStyles = styles;
  static readonly itemsProperty = collectionProperty(this, 'items', anything, {
    itemsChanged: (group) => group.#rebuild(),
  });
  static override readonly contentProperty = this.itemsProperty;
  static readonly itemsSourceProperty = property(this, 'itemsSource', itemsSourceType, {
    reference: true,
    changed(group, source) {
      group.#source.set(source);
      group.#rebuild();
    },
  });
  static readonly itemTemplateProperty = property(this, 'itemTemplate', dataTemplateType, {
    reference: true,
    changed(group) {
      group.#setChoices([]);
      group.#rebuild();
    },
  });
  static readonly headerProperty = property(this, 'header', anything, restating);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, restating);
  static readonly maxColumnsProperty = property(this, 'maxColumns', columnCount, { default: 1 });
  static readonly selectedIndexProperty = property(this, 'selectedIndex', integer, {
    default: -1,
    changed: (group, index) => group.#ask({ index }),
  });
  static readonly selectedItemProperty = property(this, 'selectedItem', anything, {
    reference: true,
    changed: (group, item) => group.#ask({ item }),
  });
  static readonly selectionChangedEvent = event<SelectionChange>(this, 'selectionChanged');

  /** Radio buttons, or data to make them from. */
  declare readonly items: OwnedCollection<unknown>;
  /** Takes the place of `items`. */
  declare itemsSource: unknown;
  /** Makes an item's label, or its whole button if its root is a RadioButton. */
  declare itemTemplate: DataTemplate | null;
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  /** The buttons fill one column, and then the next. */
  declare maxColumns: number;
  declare selectedIndex: number;
  declare selectedItem: unknown;
  declare readonly selectionChanged: TypedEvent<this, SelectionChange>;

  #repeater: ItemsRepeater | null = null;
  #choices: readonly Choice[] = [];
  #selected: Choice | undefined;
  /** A selection that was asked for before its item came. */
  #wanted: { index?: number; item?: unknown } | null = null;
  #isSelecting = false;
  readonly #source = new ItemSource(() => this.#rebuild());

  constructor(init?: Init<RadioButtons>) {
    super();
    this.initialize(init);
  }

  containerFromIndex(index: number): RadioButton | null {
    return this.#choices[index]?.button ?? null;
  }

  override automationPeer(): AutomationPeer {
    return { role: 'radiogroup', name: typeof this.header === 'string' ? this.header : undefined };
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#source.watch();
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.#source.unwatch();
  }

  protected override visualStates(): readonly string[] {
    const hasHeader = this.header !== null || this.headerTemplate !== null;
    return [this.isEnabled ? 'Normal' : 'Disabled', hasHeader ? 'HeaderVisible' : 'HeaderCollapsed'];
  }

  protected override onApplyTemplate(): void {
    if (this.#repeater) this.#repeater.itemsSource = null;
    this.#repeater = this.getTemplateChild<ItemsRepeater>('InnerRepeater');
    // Its items are the finished buttons.
    if (this.#repeater) this.#repeater.itemTemplate = null;
    this.#showChoices();
  }

  /**
   * Up and Down go through all the buttons, Left and Right to the next column. Neither wraps round. The preview comes
   * before a scroller in the template can take the key.
   */
  protected onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const buttons = this.#choices.map(({ button }) => button);
    const from = args.originalSource as RadioButton;
    const [down, across] = [arrowAcrossLines(args), arrowAlongLine(args, this)];
    if (!buttons.includes(from) || !(down || across)) return;
    const isLevel = (button: RadioButton): boolean => button.isLoaded && button.actualOffset.y === from.actualOffset.y;
    const usable = buttons.filter((button) => button.isEnabled && button.visibility === 'Visible');
    const line = down ? usable : usable.filter(isLevel);
    const next = line[line.indexOf(from) + down + across];
    // Under a layout that virtualizes, it may not be in the tree yet.
    if (next) this.#repeater?.getOrCreateElement(buttons.indexOf(next));
    next?.arriveBy(args);
    args.handled = true;
  }

  #rebuild(): void {
    const spare = [...this.#choices];
    const bound = Array.from({ length: this.#source.count }, (_, index) => this.#source.at(index));
    const choices = (this.itemsSource === null ? this.items.all : bound).map((item) => {
      const at = spare.findIndex((choice) => choice.item === item);
      return at < 0 ? this.#makeChoice(item) : spare.splice(at, 1)[0];
    });
    this.#setChoices(choices);
    const kept = this.#selected && choices.find(({ item }) => item === this.#selected!.item);
    if (this.#wanted) this.#ask(this.#wanted);
    else this.#select(choices.find(({ button }) => button.isChecked) ?? kept);
  }

  #makeChoice(item: unknown): Choice {
    const made = item instanceof RadioButton ? item : this.itemTemplate?.loadContent(this);
    const button = made instanceof RadioButton ? made : new RadioButton({ contentTemplate: this.itemTemplate });
    if (button !== made) button.content = item;
    else if (button !== item) button.dataContext = item;
    button.takesArrowKeys = false;
    const follow = (): void => {
      const checked = this.#choices.filter((each) => each.button.isChecked);
      if (!this.#isSelecting) this.#select(checked.find((each) => each.button === button) ?? checked[0]);
    };
    const stops = [
      button.watchProperty(RadioButton.isCheckedProperty, follow),
      button.loaded.add(() => button.isChecked && this.#enterAtSelection()),
    ];
    return { item, button, stops };
  }

  #setChoices(choices: readonly Choice[]): void {
    for (const old of this.#choices) {
      if (choices.includes(old)) continue;
      for (const stop of old.stops) stop();
      old.button.takesArrowKeys = true;
    }
    this.#choices = choices;
    this.#showChoices();
  }

  #showChoices(): void {
    if (this.#repeater) this.#repeater.itemsSource = this.#choices.map(({ button }) => button);
  }

  #ask(wanted: { index?: number; item?: unknown }): void {
    if (this.#isSelecting) return;
    const choice = this.#choices.find(({ item }, index) => index === wanted.index || item === wanted.item);
    if (choice || wanted.index === -1 || wanted.item === null) return this.#select(choice);
    this.#select(undefined, 'index' in wanted ? 'index' : 'item');
    this.#wanted = wanted;
  }

  #select(choice: Choice | undefined, keeps?: 'index' | 'item'): void {
    const old = this.#selected;
    this.#selected = choice;
    this.#wanted = null;
    this.#isSelecting = true;
    try {
      const index = choice ? this.#choices.indexOf(choice) : -1;
      const item = choice?.item ?? null;
      for (const { button } of this.#choices) {
        const checked = button === choice?.button;
        if (button.isChecked !== checked) button.setCurrentValue(RadioButton.isCheckedProperty, checked);
      }
      if (keeps !== 'index' && index !== this.selectedIndex)
        this.setCurrentValue(RadioButtons.selectedIndexProperty, index);
      if (keeps !== 'item' && item !== this.selectedItem) this.setCurrentValue(RadioButtons.selectedItemProperty, item);
    } finally {
      this.#isSelecting = false;
    }
    this.#enterAtSelection();
    if (old?.item === choice?.item) return;
    const change = { addedItems: choice ? [choice.item] : [], removedItems: old ? [old.item] : [] };
    this.raiseEvent(RadioButtons.selectionChangedEvent, change);
  }

  #enterAtSelection(): void {
    if (this.#selected) rememberTabStop(this.#selected.button);
  }
}
