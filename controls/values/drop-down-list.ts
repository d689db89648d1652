import type { Size } from '../../renderer/geometry.ts';
import { AutomationProperties } from '../../core/automation/automation-properties.ts';
import type { FocusState } from '../../core/input/input-element.ts';
import { anything, string } from '../../core/properties/basic-types.ts';
import { disconnect } from '../../core/properties/context.ts';
import type { DependencyObject } from '../../core/properties/dependency-object.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { styleType, type Style } from '../../core/styling/style.ts';
import { dataTemplateType, type DataTemplate } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { Control } from '../content/control.ts';
import type { ItemsChange } from '../items/item-source.ts';
import { Selector } from '../items/selector.ts';
import { lightDismissOverlayMode, type LightDismissOverlayMode } from '../overlays/popup-layer.ts';
import { Popup } from '../overlays/popup.ts';
import type { TextBox } from '../text/text-box.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { labelField } from './headered-field.ts';

/** For a property that changes what the control shows. */
export const relisting = { changed: (list: DropDownList): void => list['refresh']() };

/** A field with a list that opens from it, in the template's popup. The focus stays in the field all the while. */
export abstract class DropDownList extends Selector {
  static readonly headerProperty = property(this, 'header', anything, relisting);
  static readonly headerTemplateProperty = property(this, 'headerTemplate', dataTemplateType, {
    ...relisting,
    reference: true,
  });
  static readonly descriptionProperty = property(this, 'description', anything, relisting);
  static readonly placeholderTextProperty = property(this, 'placeholderText', string, relisting);
  static readonly textProperty = property(this, 'text', string, { changed: (list) => list.onTextChanged() });
  static readonly textBoxStyleProperty = property(this, 'textBoxStyle', styleType, { reference: true });
  static readonly lightDismissOverlayModeProperty = property(this, 'lightDismissOverlayMode', lightDismissOverlayMode);

  /** Text here is also its accessible name. */
  declare header: unknown;
  declare headerTemplate: DataTemplate | null;
  declare description: unknown;
  declare placeholderText: string;
  /** What is in the field that the user types in. */
  declare text: string;
  declare textBoxStyle: Style | null;
  /** `On` dims the page while the list is open. */
  declare lightDismissOverlayMode: LightDismissOverlayMode;

  #isTyping = false;
  /** The items whose bindings it keeps alive while the list, and so their panel, is in no window. */
  #waiting: readonly UIElement[] = [];

  /** Passes the focus on to the text box, if it has one. */
  override focus(state?: Exclude<FocusState, 'Unfocused'>): boolean {
    this.applyTemplate();
    return this.input?.focus(state) ?? super.focus(state);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    this.#holdItems();
  }

  override forEachChild(visit: (child: DependencyObject) => void): void {
    super.forEachChild(visit);
    for (const item of this.#waiting) visit(item);
  }

  override onDisconnected(surface: Surface): void {
    super.onDisconnected(surface);
    this.close();
  }

  /** @internal */
  protected abstract get popup(): Popup | null;
  /** @internal Null while the user cannot type. */
  protected abstract get input(): TextBox | null;
  /** @internal */
  protected abstract close(): void;

  /** @internal Whether the change of `text` that is under way is the user's. */
  protected get isTyping(): boolean {
    return this.#isTyping;
  }

  /** @internal Call it from `onApplyTemplate`. */
  protected connectParts(input: TextBox | null, placementTarget: UIElement | null): void {
    const { popup } = this;
    if (popup) Object.assign(popup, { takesFocus: false, placementTarget, isLightDismissEnabled: true });
    if (popup?.child) Object.assign(popup.child, { allowFocusOnInteraction: false });
    popup?.watchProperty(Popup.isOpenProperty, () => popup.isOpen || this.close());
    if (input) input.text = this.text;
    input?.textChanged.add(() => {
      if (input.text === this.text) return;
      this.#isTyping = true;
      this.setCurrentValue(DropDownList.textProperty, input.text);
      this.#isTyping = false;
    });
  }

  /** @internal */
  protected refresh(): void {
    labelField(this, this.input);
    this.updateVisualStates();
  }

  /** @internal */
  protected showList(isOpen: boolean): void {
    const { popup } = this;
    if (!popup) return;
    popup.child?.setValue(Control.minWidthProperty, this.actualWidth);
    popup.passThrough = this.input && popup.placementTarget;
    if (isOpen) popup.lightDismissOverlayMode = this.lightDismissOverlayMode;
    if (isOpen) this.#holdItems(false);
    popup.isOpen = isOpen;
    this.#holdItems();
  }

  protected override onItemsChanged(change: ItemsChange): void {
    super.onItemsChanged(change);
    this.#holdItems();
  }

  /** @internal */
  protected onTextChanged(): void {
    const { input, text } = this;
    if (!input || input.text === text) return;
    input.text = text;
    input.select(text.length, 0);
  }

  protected override arrangeOverride(final: Size): Size {
    if (this.popup?.isOpen) this.popup.child?.setValue(Control.minWidthProperty, final.width);
    return super.arrangeOverride(final);
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed === AutomationProperties.nameProperty) this.refresh();
  }

  protected override onIsEnabledChanged(enabled: boolean): void {
    if (!enabled) this.close();
    super.onIsEnabledChanged(enabled);
  }

  #holdItems(isClosed = !this.popup?.isOpen): void {
    const isBound = (item: unknown): item is UIElement =>
      this.isItemItsOwnContainerOverride(item) &&
      (item as UIElement).expressions.some(({ precedence }) => precedence >= Precedence.template);
    const before = new Set(this.#waiting);
    const wanted = (this.#waiting = isClosed && this.surface ? this.items.all.filter(isBound) : []);
    const added = wanted.filter((item) => !before.delete(item));
    for (const item of before) {
      disconnect(item);
      item.parent = null;
    }
    if (added.some((item) => item.visualParent)) this.generator.dropPanel();
    for (const item of added) item.connectTo(this);
  }
}
