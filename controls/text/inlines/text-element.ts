import { string } from '../../../core/properties/basic-types.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, itemsOf, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property, share } from '../../../core/properties/property.ts';
import { Precedence } from '../../../core/properties/value-store.ts';
import { typeNameOf } from '../../../core/properties/value-type.ts';
import type { Brush } from '../../../core/styling/brush.ts';
import * as font from '../../../core/styling/text-properties.ts';
import { inlineType, textDecorationsProperty, type TextDecorations } from '../text-types.ts';
import { InlineFlow } from './inline-flow.ts';

/** A part of a text. What it does not set, it takes from the part or the element around it. */
export abstract class TextElement extends DependencyObject {
  static readonly nameProperty = property(this, 'name', string);
  static readonly foregroundProperty = share(this, font.foregroundProperty);
  static readonly fontFamilyProperty = share(this, font.fontFamilyProperty);
  static readonly fontSizeProperty = share(this, font.fontSizeProperty);
  static readonly fontWeightProperty = share(this, font.fontWeightProperty);
  static readonly fontStyleProperty = share(this, font.fontStyleProperty);
  static readonly fontStretchProperty = share(this, font.fontStretchProperty);
  static readonly characterSpacingProperty = share(this, font.characterSpacingProperty);
  static readonly isTextScaleFactorEnabledProperty = share(this, font.isTextScaleFactorEnabledProperty);
  static readonly textDecorationsProperty = share(this, textDecorationsProperty);

  declare name: string;
  declare foreground: Brush | null;
  declare fontFamily: string;
  declare fontSize: number;
  declare fontWeight: number;
  declare fontStyle: font.FontStyle;
  declare fontStretch: font.FontStretch;
  declare characterSpacing: number;
  declare isTextScaleFactorEnabled: boolean;
  declare textDecorations: TextDecorations;
}

/** A part of a paragraph. */
export abstract class Inline extends TextElement {
  /** @internal */
  abstract addTo(flow: InlineFlow): void;

  /** @internal A TextBlock asks an inline for this, so that it need not import the flow itself. */
  flowOf(owner: DependencyObject, inlines: readonly (Inline | string)[]): InlineFlow {
    return new InlineFlow(owner).addInlines(inlines, owner);
  }
}

export class Run extends Inline {
  static readonly textProperty = property(this, 'text', string);
  static override readonly contentProperty = this.textProperty;

  declare text: string;

  constructor(init?: Init<Run>) {
    super();
    this.initialize(init);
  }

  addTo(flow: InlineFlow): void {
    flow.addText(this.text, this);
  }
}

export class LineBreak extends Inline {
  constructor(init?: Init<LineBreak>) {
    super();
    this.initialize(init);
  }

  addTo(flow: InlineFlow): void {
    flow.addText('\n', this);
  }
}

/** Gives several inlines one look. */
export class Span extends Inline {
  static readonly inlinesProperty = collectionProperty(this, 'inlines', inlineType, {
    keepsSpaces: true,
    check(span, inline) {
      if (inline instanceof Span && inline.#holds(span))
        throw new Error(`A ${typeNameOf(span)} cannot be put inside itself.`);
    },
  });
  static override readonly contentProperty = this.inlinesProperty;

  /** A string among them is text in the span's own look. */
  declare readonly inlines: OwnedCollection<Inline | string>;

  constructor(init?: Init<Span>) {
    super();
    this.initialize(init);
  }

  addTo(flow: InlineFlow): void {
    flow.addInlines(itemsOf(this, Span.inlinesProperty), this);
  }

  #holds(other: Span): boolean {
    return (
      this === other || itemsOf(this, Span.inlinesProperty).some((each) => each instanceof Span && each.#holds(other))
    );
  }
}

export class Bold extends Span {
  constructor(init?: Init<Bold>) {
    super();
    this.storeValue(font.fontWeightProperty, Precedence.created, font.FontWeights.bold);
    this.initialize(init);
  }
}

export class Italic extends Span {
  constructor(init?: Init<Italic>) {
    super();
    this.storeValue(font.fontStyleProperty, Precedence.created, 'Italic');
    this.initialize(init);
  }
}

export class Underline extends Span {
  constructor(init?: Init<Underline>) {
    super();
    this.storeValue(textDecorationsProperty, Precedence.created, ['Underline']);
    this.initialize(init);
  }
}
