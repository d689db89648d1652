import type { DrawingContext } from '../../renderer/display-list.ts';
import { rectAtOrigin, type Size } from '../../renderer/geometry.ts';
import { layoutText, type TextLayout, type TextSpan } from '../../renderer/text/text-layout.ts';
import { boolean, instanceOf, positive, string } from '../../core/properties/basic-types.ts';
import type { Init } from '../../core/properties/init.ts';
import { property } from '../../core/properties/property.ts';
import { fontStyle, fontWeight, type FontStyle } from '../../core/styling/text-properties.ts';
import { IconElement } from './icon-element.ts';
import { glyphOf, symbol, type SymbolName } from './symbol.ts';

const symbolFamily = 'Segoe Fluent Icons';
const symbolSize = 20;
const shaping = { affects: 'text' } as const;

/** An icon that is a character of a font, in the middle of the element. */
abstract class CharacterIcon extends IconElement {
  #layout: TextLayout | null = null;

  override invalidateText(): void {
    this.invalidateMeasure();
  }

  /** @internal */
  protected abstract get span(): TextSpan;

  /** @internal */
  protected get mirrors(): boolean {
    return false;
  }

  protected override measureOverride(): Size {
    const { span, surface } = this;
    this.#layout = surface && layoutText(surface.fonts, [span], { maxWidth: Infinity, wrapping: 'NoWrap' });
    this.invalidateDrawing();
    // Symbols are square, and knowing it keeps a page from shifting when their font arrives.
    const { fontFamily, fontSize } = span.style;
    if (fontFamily === symbolFamily && /^\p{Co}$/u.test(span.text)) return { width: fontSize, height: fontSize };
    return { width: Math.ceil(this.#layout?.width ?? 0), height: Math.ceil(this.#layout?.height ?? 0) };
  }

  protected override drawOverride(context: DrawingContext): void {
    const { renderSize } = this;
    const layout = this.#layout;
    const paint = this.foreground?.toPaint(rectAtOrigin(renderSize));
    if (!layout || !paint) return;
    if (this.isRightToLeft && !this.mirrors) context.transform([-1, 0, 0, 1, renderSize.width, 0]);
    const x = this.roundForLayout((renderSize.width - layout.width) / 2);
    const y = this.roundForLayout((renderSize.height - layout.height) / 2);
    layout.draw(context, { x, y, width: layout.width, alignment: 'Left' }, () => paint);
  }
}

/** One of the named symbols. */
export class SymbolIcon extends CharacterIcon {
  static readonly symbolProperty = property(this, 'symbol', symbol, shaping);
  static override readonly contentProperty = this.symbolProperty;

  declare symbol: SymbolName;

  constructor(init?: SymbolName | Init<SymbolIcon>) {
    super();
    this.initialize(typeof init === 'string' ? ({ symbol: init } as Init<SymbolIcon>) : init);
  }

  protected get span(): TextSpan {
    const style = { fontFamily: symbolFamily, fontSize: symbolSize, fontWeight: 400, italic: false, letterSpacing: 0 };
    return { text: glyphOf(this.symbol), style };
  }
}

/** A character of an icon font. It inherits no font property, only the foreground. */
export class FontIcon extends CharacterIcon {
  static readonly glyphProperty = property(this, 'glyph', string, shaping);
  static readonly fontFamilyProperty = property(this, 'fontFamily', string, { ...shaping, default: symbolFamily });
  static readonly fontSizeProperty = property(this, 'fontSize', positive, { ...shaping, default: symbolSize });
  static readonly fontWeightProperty = property(this, 'fontWeight', fontWeight, shaping);
  static readonly fontStyleProperty = property(this, 'fontStyle', fontStyle, shaping);
  static readonly mirroredWhenRightToLeftProperty = property(this, 'mirroredWhenRightToLeft', boolean, {
    affects: 'render',
  });

  /** Such as `&#xE74E;`. */
  declare glyph: string;
  declare fontFamily: string;
  declare fontSize: number;
  declare fontWeight: number;
  declare fontStyle: FontStyle;
  declare mirroredWhenRightToLeft: boolean;

  constructor(init?: Init<FontIcon>) {
    super();
    this.initialize(init);
  }

  protected get span(): TextSpan {
    const { glyph, fontFamily, fontSize, fontWeight } = this;
    const italic = this.fontStyle !== 'Normal';
    return { text: glyph, style: { fontFamily, fontSize, fontWeight, italic, letterSpacing: 0 } };
  }

  protected override get mirrors(): boolean {
    return this.mirroredWhenRightToLeft;
  }
}

/** An icon, or the name of a symbol: `Icon="Save"`. */
export const iconType = instanceOf<IconElement>(
  'IconElement',
  () => IconElement,
  (value) => (typeof value === 'string' ? new SymbolIcon(symbol.convert(value)) : undefined),
);
