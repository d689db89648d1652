import type { Size } from '../../renderer/geometry.ts';
import { contentTransitionsProperty, type LoadAction } from '../../core/animation/load-action.ts';
import type { OwnedCollection } from '../../core/properties/owned-collection.ts';
import { setItemContext } from '../../core/binding/data-context.ts';
import { TemplateBinding } from '../../core/binding/template-binding.ts';
import { arrange } from '../../core/layout/arrange.ts';
import { alignedOffset, horizontalAlignment, verticalAlignment } from '../../core/layout/layout-types.ts';
import type { HorizontalAlignment, VerticalAlignment } from '../../core/layout/layout-types.ts';
import { NameScope } from '../../core/markup/name-scope.ts';
import { anything, count, displayText, nonNegative } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { findMember } from '../../core/properties/members.ts';
import { Property, property, share } from '../../core/properties/property.ts';
import { Precedence } from '../../core/properties/value-store.ts';
import { dataTemplateType, templateSelectorType } from '../../core/styling/template.ts';
import type { DataTemplate, DataTemplateSelector } from '../../core/styling/template.ts';
import type { Surface } from '../../core/tree/surface.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { TextBlock } from '../text/text-block.ts';
import { textWrapping, type TextWrapping } from '../text/text-types.ts';
import { insideChrome } from './chrome.ts';
import { TextChromeElement } from './text-chrome-element.ts';

const showing = { changed: (presenter: ContentPresenter) => presenter['update']() };

/** Shows any content: an element as it is, data through a template, and anything else as text. */
export class ContentPresenter extends TextChromeElement {
  static override readonly contentProperty = property(this, 'content', anything, showing);
  static readonly contentTemplateProperty = property(this, 'contentTemplate', dataTemplateType, {
    ...showing,
    reference: true,
  });
  static readonly contentTemplateSelectorProperty = property(
    this,
    'contentTemplateSelector',
    templateSelectorType,
    showing,
  );
  static readonly horizontalContentAlignmentProperty = property(
    this,
    'horizontalContentAlignment',
    horizontalAlignment,
    {
      default: 'Stretch',
      affects: 'arrange',
    },
  );
  static readonly verticalContentAlignmentProperty = property(this, 'verticalContentAlignment', verticalAlignment, {
    default: 'Stretch',
    affects: 'arrange',
  });
  static readonly textWrappingProperty = property(this, 'textWrapping', textWrapping, showing);
  static readonly maxLinesProperty = property(this, 'maxLines', count, showing);
  static readonly lineHeightProperty = property(this, 'lineHeight', nonNegative, showing);
  static readonly contentTransitionsProperty = share(this, contentTransitionsProperty);

  declare content: unknown;
  /** Theme transitions that play on new content. */
  declare readonly contentTransitions: OwnedCollection<LoadAction>;
  declare contentTemplate: DataTemplate | null;
  declare contentTemplateSelector: DataTemplateSelector | null;
  declare horizontalContentAlignment: HorizontalAlignment;
  declare verticalContentAlignment: VerticalAlignment;
  /** Like `maxLines` and `lineHeight`, for content that is shown as text. */
  declare textWrapping: TextWrapping;
  declare maxLines: number;
  declare lineHeight: number;

  /** What its child was made from. Undefined while the child is out of date. */
  #shown: DataTemplate | UIElement | 'text' | null | undefined = undefined;
  #hasHadContent = false;

  constructor(init?: Init<ContentPresenter>) {
    super();
    this.initialize(init);
  }

  /** @internal In a content control's template, a presenter that is given no content shows the control's. */
  onMarkupLoaded(): void {
    const control = this.templatedParent;
    const isSet = (each: Property): boolean =>
      this.precedenceOf(each) !== null || this.expressions.some((expression) => expression.property === each);
    const { contentProperty, contentTemplateProperty, contentTemplateSelectorProperty } = ContentPresenter;
    if (!control) return;
    const own = this.expressions.find((expression) => expression.property === contentProperty);
    if (isSet(contentProperty) && !TemplateBinding.binds(own, 'content')) return;
    for (const each of [contentProperty, contentTemplateProperty, contentTemplateSelectorProperty] as Property[]) {
      const source = findMember(control.constructor, each.name);
      if (source instanceof Property && !isSet(each))
        this.assignValue(each, new TemplateBinding(control, source), Precedence.template, true);
    }
  }

  override applyTemplate(): void {
    if (this.#shown !== undefined) return;
    const wanted = (this.#shown = this.#wanted());
    this.setVisualChild(null);
    if (wanted instanceof UIElement) return this.#adopt(wanted);
    const child = wanted === 'text' ? this.createLabel() : (wanted?.loadContent(this) ?? null);
    // Being part of a template keeps the app's implicit TextBlock style off it.
    if (wanted === 'text') child!.nameScope = new NameScope(null, this);
    if (child) this.#fill(child);
    this.setVisualChild(child);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    // What stands in for a host's own content belongs to that host.
    if (surface.host.standInFor?.(this.content)) this.update();
  }

  protected override arrangeOverride(final: Size): Size {
    const child = this.visualChildren[0];
    if (!child) return final;
    const inner = insideChrome(final, this.chrome);
    const { horizontalContentAlignment: across, verticalContentAlignment: down } = this;
    const width = across === 'Stretch' ? inner.width : Math.min(inner.width, child.layoutNode.desiredWidth);
    const height = down === 'Stretch' ? inner.height : Math.min(inner.height, child.layoutNode.desiredHeight);
    arrange(
      child,
      inner.x + alignedOffset(across, inner.width, width),
      inner.y + alignedOffset(down, inner.height, height),
      width,
      height,
    );
    return final;
  }

  /** @internal What shows content as text. */
  protected createLabel(): TextBlock {
    return new TextBlock();
  }

  /** New data in the same template keeps the elements, which is what makes recycling a row cheap. */
  private update(): void {
    if (this.#shown === undefined) return;
    const child = this.visualChildren[0];
    if (this.#shown === this.#wanted()) {
      if (child && child !== this.#shown) this.#fill(child);
      return;
    }
    this.#shown = undefined;
    this.setVisualChild(null);
    this.invalidateMeasure();
  }

  #wanted(): DataTemplate | UIElement | 'text' | null {
    const { content } = this;
    const template = this.contentTemplate ?? this.contentTemplateSelector?.selectTemplate(content, this);
    if (template) return template;
    return content === null || content instanceof UIElement
      ? content
      : (this.surface?.host.standInFor?.(content) ?? 'text');
  }

  #fill(child: UIElement): void {
    this.#hasHadContent ||= this.content !== null;
    if (this.#shown !== 'text') return this.#hasHadContent ? setItemContext(child, this.content) : undefined;
    const label = child as TextBlock;
    label.text = displayText(this.content);
    if (label.textWrapping !== this.textWrapping) label.textWrapping = this.textWrapping;
    if (label.maxLines !== this.maxLines) label.maxLines = this.maxLines;
    if (label.lineHeight !== this.lineHeight) label.lineHeight = this.lineHeight;
  }

  /** The presenter of a template that has been replaced gives its content up. */
  #adopt(element: UIElement): void {
    const former = element.visualParent;
    if (former instanceof ContentPresenter && !former.surface) {
      former.#shown = undefined;
      former.setVisualChild(null);
    }
    this.setVisualChild(element);
  }
}
