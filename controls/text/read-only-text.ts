import type { DrawingContext } from '../../renderer/display-list.ts';
import { clamp, type Rect, type Size, type Thickness } from '../../renderer/geometry.ts';
import type { Paint } from '../../renderer/paint.ts';
import type { TextFrame, TextLayout, TextLayoutOptions } from '../../renderer/text/text-layout.ts';
import type { AutomationPeer } from '../../core/automation/automation-peer.ts';
import { isInsideBounds } from '../../core/input/hit-test.ts';
import { RoutedEventArgs } from '../../core/input/routed-event.ts';
import { arrange } from '../../core/layout/arrange.ts';
import { boolean, count, nonNegative, string } from '../../core/properties/basic-types.ts';
import { event } from '../../core/properties/event-declaration.ts';
import type { TypedEvent } from '../../core/properties/event.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../../core/properties/owned-collection.ts';
import { property, share } from '../../core/properties/property.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import * as font from '../../core/styling/text-properties.ts';
import { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Surface } from '../../core/tree/surface.ts';
import type { UIElement } from '../../core/tree/ui-element.ts';
import { aroundChrome, chromeOf, insideChrome, paddingProperty } from '../content/chrome.ts';
import type { SelectionLayer } from './selection/selection-layer.ts';
import type { TextHighlighter } from './selection/text-highlighter.ts';
import * as types from './text-types.ts';

/** One layout and where it lies, in a space that is never mirrored. */
export interface PlacedText {
  readonly layout: TextLayout;
  readonly frame: TextFrame;
  /** The offset of the layout's first character in the element's text. */
  readonly start: number;
  paintOf(spanIndex: number): Paint | null;
}

export const shaping = { affects: 'text' } as const;
const selecting = { readOnly: true, affects: 'render' } as const;

/**
 * What TextBlock and RichTextBlock have in common. Inlines, highlighters and selection bring their own code, so a page
 * that has none of them loads none of it.
 */
export abstract class ReadOnlyText extends FrameworkElement {
  static readonly textWrappingProperty = property(this, 'textWrapping', types.textWrapping, shaping);
  static readonly textTrimmingProperty = property(this, 'textTrimming', types.textTrimming, shaping);
  static readonly textAlignmentProperty = property(this, 'textAlignment', types.textAlignment, {
    affects: ['text', 'render'],
  });
  static readonly horizontalTextAlignmentProperty = property(this, 'horizontalTextAlignment', types.textAlignment, {
    changed: (text, alignment) => text.setCurrentValue(ReadOnlyText.textAlignmentProperty, alignment),
  });
  static readonly textReadingOrderProperty = property(this, 'textReadingOrder', types.textReadingOrder, shaping);
  static readonly textLineBoundsProperty = property(this, 'textLineBounds', types.textLineBounds, shaping);
  static readonly textDecorationsProperty = share(this, types.textDecorationsProperty);
  static readonly maxLinesProperty = property(this, 'maxLines', count, shaping);
  static readonly lineHeightProperty = property(this, 'lineHeight', nonNegative, shaping);
  static readonly lineStackingStrategyProperty = property(
    this,
    'lineStackingStrategy',
    types.lineStackingStrategy,
    shaping,
  );
  static readonly paddingProperty = share(this, paddingProperty);
  static readonly foregroundProperty = share(this, font.foregroundProperty);
  static readonly fontFamilyProperty = share(this, font.fontFamilyProperty);
  static readonly fontSizeProperty = share(this, font.fontSizeProperty);
  static readonly fontWeightProperty = share(this, font.fontWeightProperty);
  static readonly fontStyleProperty = share(this, font.fontStyleProperty);
  static readonly fontStretchProperty = share(this, font.fontStretchProperty);
  static readonly characterSpacingProperty = share(this, font.characterSpacingProperty);
  static readonly isTextScaleFactorEnabledProperty = share(this, font.isTextScaleFactorEnabledProperty);
  static readonly isTextTrimmedProperty = property(this, 'isTextTrimmed', boolean, {
    readOnly: true,
    changed: (text) => text.raiseEvent(ReadOnlyText.isTextTrimmedChangedEvent, undefined),
  });
  static readonly textHighlightersProperty = collectionProperty(
    this,
    'textHighlighters',
    types.objectWith<TextHighlighter>('TextHighlighter', 'drawOver'),
    { affects: 'render' },
  );
  static readonly isTextSelectionEnabledProperty = property(this, 'isTextSelectionEnabled', boolean, {
    changed: (text) => text['updateSelectionLayer'](),
  });
  static readonly selectionHighlightColorProperty = property(this, 'selectionHighlightColor', brush, {
    affects: 'render',
  });
  static readonly selectionStartProperty = property(this, 'selectionStart', count, selecting);
  static readonly selectionEndProperty = property(this, 'selectionEnd', count, selecting);
  static readonly selectedTextProperty = property(this, 'selectedText', string, { readOnly: true });
  static readonly isTextTrimmedChangedEvent = event(this, 'isTextTrimmedChanged');
  static readonly selectionChangedEvent = event<RoutedEventArgs>(this, 'selectionChanged');

  declare textWrapping: types.TextWrapping;
  declare textTrimming: types.TextTrimming;
  declare textAlignment: types.TextAlignment;
  /** Another name for `textAlignment`. */
  declare horizontalTextAlignment: types.TextAlignment;
  /** `DetectFromContent` gives each paragraph the direction of its first letter. */
  declare textReadingOrder: types.TextReadingOrder;
  /** Cuts off the room above the first line's capitals, below the last line's baseline, or both. */
  declare textLineBounds: types.TextLineBounds;
  declare textDecorations: types.TextDecorations;
  /** 0 is no limit. */
  declare maxLines: number;
  /** 0 takes the font's. */
  declare lineHeight: number;
  declare lineStackingStrategy: types.LineStackingStrategy;
  declare padding: Thickness;
  declare foreground: Brush | null;
  declare fontFamily: string;
  declare fontSize: number;
  declare fontWeight: number;
  declare fontStyle: font.FontStyle;
  declare fontStretch: font.FontStretch;
  declare characterSpacing: number;
  /** Whether the text grows with the user's text size. */
  declare isTextScaleFactorEnabled: boolean;
  /** Whether some of the text did not fit. */
  declare readonly isTextTrimmed: boolean;
  declare readonly textHighlighters: OwnedCollection<TextHighlighter>;
  declare isTextSelectionEnabled: boolean;
  declare selectionHighlightColor: Brush | null;
  /** An offset in UTF-16 units. A line break, the end of a paragraph and an embedded element count one each. */
  declare readonly selectionStart: number;
  declare readonly selectionEnd: number;
  declare readonly selectedText: string;
  declare readonly isTextTrimmedChanged: TypedEvent<this>;
  declare readonly selectionChanged: TypedEvent<this, RoutedEventArgs>;

  /** @internal All of the text as offsets count it, with U+FFFC for each embedded element. */
  abstract get fullText(): string;

  override get shownText(): string {
    return types.withoutElements(this.fullText);
  }

  /** From the top of the element to the first line's baseline. */
  get baselineOffset(): number {
    const [first] = this.placedTexts();
    return first ? first.frame.y + first.layout.baseline : 0;
  }

  /** The offsets are cut to the text. */
  select(start: number, end: number): void {
    const { fullText } = this;
    const [from, to] = [start, end].map((at) => clamp(at, 0, fullText.length)).sort((a, b) => a - b);
    const selected = types.withoutElements(fullText.slice(from, to));
    if (from === this.selectionStart && to === this.selectionEnd && selected === this.selectedText) return;
    this.setValue(ReadOnlyText.selectionStartProperty, from);
    this.setValue(ReadOnlyText.selectionEndProperty, to);
    this.setValue(ReadOnlyText.selectedTextProperty, selected);
    this.raiseEvent(ReadOnlyText.selectionChangedEvent, new RoutedEventArgs(this));
  }

  selectAll(): void {
    this.select(0, Infinity);
  }

  copySelectionToClipboard(): void {
    if (this.selectedText) this.surface?.host.writeClipboard(this.selectedText.replace(/\r\n?/g, '\n'));
  }

  /** @internal As of the last layout. */
  placedTexts({ width, height } = this.renderSize): PlacedText[] {
    const inner = insideChrome({ width, height }, chromeOf(this));
    const x = this.isRightToLeft ? width - inner.x - inner.width : inner.x;
    return this.placeIn({ ...inner, x });
  }

  override automationPeer(): AutomationPeer | null {
    const name = this.shownText;
    return name ? { role: 'text', name } : null;
  }

  override hitTestSelf(x: number, y: number): boolean {
    return isInsideBounds(this, x, y);
  }

  override onConnected(surface: Surface): void {
    super.onConnected(surface);
    if (this.isTextSelectionEnabled) this.updateSelectionLayer();
  }

  /** @internal Lays the text out where it has to, and returns its size. */
  protected abstract layOutIn(room: Size): Size & { readonly isTrimmed: boolean };

  /** @internal */
  protected abstract placeIn(area: Rect): PlacedText[];

  /** @internal Arranges the links and the embedded elements. */
  protected abstract arrangeParts(placed: readonly PlacedText[], width: number): void;

  /** @internal */
  protected layoutOptions({ width, height }: Size): TextLayoutOptions {
    const detects = this.textReadingOrder === 'DetectFromContent' || this.textAlignment === 'DetectFromContent';
    return {
      maxWidth: width,
      maxHeight: height,
      wrapping: this.textWrapping,
      trimming: this.textTrimming,
      maxLines: this.maxLines,
      lineHeight: this.lineHeight,
      lineStacking: this.lineStackingStrategy,
      rightToLeft: detects ? 'auto' : this.isRightToLeft,
    };
  }

  /** @internal How much `textLineBounds` takes off the top of a first layout and off the bottom of a last one. */
  protected cutOff(first: TextLayout, last: TextLayout): readonly [top: number, bottom: number] {
    const bounds = this.textLineBounds;
    if (bounds === 'Full' || !this.surface) return [0, 0];
    const style = font.textStyleOf(this);
    const capitals = Math.round(this.surface.fonts.stackFor(style).primary.metrics.capHeight * style.fontSize);
    return [
      bounds === 'TrimToBaseline' || !capitals ? 0 : first.baseline - capitals,
      bounds === 'TrimToCapHeight' ? 0 : last.height - last.lines.at(-1)!.baseline,
    ];
  }

  /** @internal Makes these its children, above the selection layer. Those that stay keep their focus. */
  protected setParts(parts: readonly UIElement[]): void {
    const wanted = new Set(parts);
    const stale = this.visualChildren.filter((child) => !wanted.has(child) && child !== this.#selectionLayer);
    for (const child of stale) this.removeVisualChild(child);
    const first = this.#selectionLayer ? 1 : 0;
    parts.forEach((part, index) => {
      if (this.visualChildren[first + index] === part) return;
      if (part.visualParent instanceof ReadOnlyText) part.visualParent.removeVisualChild(part);
      this.spliceVisualChildren(first + index, 0, [part]);
    });
  }

  /** @internal The content has changed, and with it the meaning of every offset. */
  protected dropSelection(): void {
    if (this.selectionEnd > 0) this.select(0, 0);
  }

  protected override measureOverride(available: Size): Size {
    const padding = chromeOf(this);
    const { width, height, isTrimmed } = this.layOutIn(insideChrome(available, padding));
    if (isTrimmed !== this.isTextTrimmed) this.setValue(ReadOnlyText.isTextTrimmedProperty, isTrimmed);
    // Rounding down would leave the text too little room.
    const scale = this.layoutNode.box.rounding;
    const up = (length: number): number => (scale ? Math.ceil(length * scale - 1e-6) / scale : length);
    return aroundChrome(up(width), up(height), padding);
  }

  protected override arrangeOverride(final: Size): Size {
    if (this.visualChildren.length === 0) return final;
    if (this.#selectionLayer) arrange(this.#selectionLayer, 0, 0, final.width, final.height);
    this.arrangeParts(this.placedTexts(final), final.width);
    // The layer and the links are never mirrored, whatever the text's direction has become.
    for (const child of this.visualChildren) child.invalidateComposition();
    return final;
  }

  protected override drawOverride(context: DrawingContext): void {
    const highlighters = itemsOf(this, ReadOnlyText.textHighlightersProperty);
    context.save();
    // Its space is mirrored, and glyphs must not be.
    if (this.isRightToLeft) context.transform([-1, 0, 0, 1, this.layoutNode.width, 0]);
    for (const placed of this.placedTexts()) {
      placed.layout.draw(context, placed.frame, placed.paintOf);
      for (const highlighter of highlighters) highlighter.drawOver(context, placed);
      this.#selectionLayer?.drawOver(context, placed);
    }
    context.restore();
  }

  get #selectionLayer(): SelectionLayer | null {
    const first = this.visualChildren[0];
    return first && 'drawOver' in first ? (first as SelectionLayer) : null;
  }

  private updateSelectionLayer(): void {
    const { surface } = this;
    if (!this.isTextSelectionEnabled) {
      if (this.#selectionLayer) this.spliceVisualChildren(0, 1, []);
      return this.dropSelection();
    }
    const add = async (): Promise<void> => {
      const { SelectionLayer } = await import('./selection/selection-layer.ts');
      if (!this.isTextSelectionEnabled || this.#selectionLayer) return;
      this.spliceVisualChildren(0, 0, [new SelectionLayer(this)]);
      this.invalidateDrawing();
    };
    if (!this.#selectionLayer) surface?.guard(() => surface.track(add()));
  }
}
