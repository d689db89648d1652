import type { Thickness } from '../../renderer/geometry.ts';
import { TemplateBinding } from '../../core/binding/template-binding.ts';
import { boolean, double, enumeration, type ValueOf } from '../../core/properties/basic-types.ts';
import { thickness } from '../../core/properties/geometry-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import { VisualStateManager } from '../../core/styling/visual-state-manager.ts';
import { ContentControl } from '../content/content-control.ts';
import { showPart } from '../content/template-parts.ts';
import { Shape } from '../shapes/shape.ts';
import styles from './item-presenters.xaml';

const checkMode = enumeration('ListViewItemPresenterCheckMode', ['Inline', 'Overlay']);
const look = { changed: (presenter: ListViewItemPresenter): void => presenter['show']() };

/** The root of a copy of WinUI's template for list and grid items. It shows the item's states in the brushes given. */
export class ListViewItemPresenter extends ContentControl {
  static override readonly defaultStyles = styles;
  static readonly pointerOverBackgroundProperty = property(this, 'pointerOverBackground', brush, look);
  static readonly pressedBackgroundProperty = property(this, 'pressedBackground', brush, look);
  static readonly selectedBackgroundProperty = property(this, 'selectedBackground', brush, look);
  static readonly selectedPointerOverBackgroundProperty = property(this, 'selectedPointerOverBackground', brush, look);
  static readonly selectedPressedBackgroundProperty = property(this, 'selectedPressedBackground', brush, look);
  static readonly selectedDisabledBackgroundProperty = property(this, 'selectedDisabledBackground', brush, look);
  static readonly pointerOverForegroundProperty = property(this, 'pointerOverForeground', brush, look);
  static readonly selectedForegroundProperty = property(this, 'selectedForeground', brush, look);
  static readonly selectedBorderBrushProperty = property(this, 'selectedBorderBrush', brush);
  static readonly selectedBorderThicknessProperty = property(this, 'selectedBorderThickness', thickness);
  static readonly selectionIndicatorBrushProperty = property(this, 'selectionIndicatorBrush', brush);
  static readonly selectionIndicatorVisualEnabledProperty = property(
    this,
    'selectionIndicatorVisualEnabled',
    boolean,
    look,
  );
  static readonly selectionCheckMarkVisualEnabledProperty = property(this, 'selectionCheckMarkVisualEnabled', boolean, {
    ...look,
    default: true,
  });
  static readonly checkModeProperty = property(this, 'checkMode', checkMode, look);
  static readonly checkBrushProperty = property(this, 'checkBrush', brush, look);
  static readonly checkBoxBrushProperty = property(this, 'checkBoxBrush', brush, look);
  static readonly checkBoxBorderBrushProperty = property(this, 'checkBoxBorderBrush', brush, look);
  static readonly checkBoxSelectedBrushProperty = property(this, 'checkBoxSelectedBrush', brush, look);
  static readonly contentMarginProperty = property(this, 'contentMargin', thickness);
  static readonly disabledOpacityProperty = property(this, 'disabledOpacity', double, { ...look, default: 0.3 });

  declare pointerOverBackground: Brush | null;
  declare pressedBackground: Brush | null;
  declare selectedBackground: Brush | null;
  declare selectedPointerOverBackground: Brush | null;
  declare selectedPressedBackground: Brush | null;
  declare selectedDisabledBackground: Brush | null;
  declare pointerOverForeground: Brush | null;
  declare selectedForeground: Brush | null;
  declare selectedBorderBrush: Brush | null;
  declare selectedBorderThickness: Thickness;
  declare selectionIndicatorBrush: Brush | null;
  /** Shows a bar at the start of a selected item. */
  declare selectionIndicatorVisualEnabled: boolean;
  /** Shows a check box in a list whose `selectionMode` is `Multiple`. */
  declare selectionCheckMarkVisualEnabled: boolean;
  /** The check box stands before the content, or over its top corner. */
  declare checkMode: ValueOf<typeof checkMode>;
  /** Of the check mark. */
  declare checkBrush: Brush | null;
  declare checkBoxBrush: Brush | null;
  declare checkBoxBorderBrush: Brush | null;
  declare checkBoxSelectedBrush: Brush | null;
  declare contentMargin: Thickness;
  declare disabledOpacity: number;

  #states: readonly string[] = [];

  constructor(init?: Init<ListViewItemPresenter>) {
    super();
    this.initialize(init);
  }

  /** @internal As in WinUI, it takes the item's content, background and border without being told to. */
  onMarkupLoaded(): void {
    const item = this.templatedParent;
    const { contentProperty, contentTemplateProperty, contentTemplateSelectorProperty } = ContentControl;
    const { backgroundProperty, borderBrushProperty, borderThicknessProperty } = ContentControl;
    const content = [contentProperty, contentTemplateProperty, contentTemplateSelectorProperty];
    for (const each of [...content, backgroundProperty, borderBrushProperty, borderThicknessProperty] as Property[]) {
      const isSet =
        this.precedenceOf(each) === Precedence.template || this.expressions.some((own) => own.property === each);
      if (item && !isSet) this.assignValue(each, new TemplateBinding(item, each), Precedence.template, true);
    }
  }

  /** @internal Called by the item with the names of its visual states. */
  showItemStates(states: readonly string[]): void {
    this.#states = states;
    this.show();
  }

  protected override onApplyTemplate(): void {
    this.show();
  }

  private show(): void {
    const is = (word: string): boolean => this.#states.some((state) => state.includes(word));
    const [selected, over, pressed, disabled] = [is('Selected'), is('PointerOver'), is('Pressed'), !this.isEnabled];
    const set = (part: string, target: Property, value: unknown): void =>
      this.getTemplateChild(part)?.storeValue(target, Precedence.animation, value ?? unset);
    const when = <T>(condition: boolean, value: T): T | null => (condition ? value : null);

    const plain = when(pressed, this.pressedBackground) ?? when(over, this.pointerOverBackground);
    const chosen =
      when(disabled, this.selectedDisabledBackground) ??
      when(pressed, this.selectedPressedBackground) ??
      when(over, this.selectedPointerOverBackground) ??
      this.selectedBackground;
    const foreground = when(selected, this.selectedForeground) ?? when(over || pressed, this.pointerOverForeground);
    set('Fill', ContentControl.backgroundProperty, selected ? chosen : plain);
    set('Content', ContentControl.foregroundProperty, foreground);
    set('Root', ContentControl.opacityProperty, when(disabled, this.disabledOpacity));

    const checks = is('MultiSelectEnabled') && this.selectionCheckMarkVisualEnabled;
    const filled = when(selected, this.checkBoxSelectedBrush);
    // The older templates give only `checkBoxBrush`, and mean an inline box's outline by it.
    const isOutline = !this.checkBoxBorderBrush && this.checkMode === 'Inline';
    set('Box', ContentControl.backgroundProperty, filled ?? when(!isOutline, this.checkBoxBrush));
    set('Box', ContentControl.borderBrushProperty, filled ?? this.checkBoxBorderBrush ?? this.checkBoxBrush);
    set('Check', Shape.strokeProperty, when(selected, this.checkBrush));
    showPart(this, 'Indicator', selected && !checks && this.selectionIndicatorVisualEnabled);
    showPart(this, 'SelectedBorder', selected);
    VisualStateManager.goToState(this, checks ? this.checkMode : 'NoCheckBox', false);
  }
}

/** The older name that grid items' templates use. */
export class GridViewItemPresenter extends ListViewItemPresenter {}
