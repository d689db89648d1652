import type { DrawingContext } from '../../../renderer/display-list.ts';
import { count, instanceOf } from '../../../core/properties/basic-types.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';
import { brush, SolidColorBrush, type Brush } from '../../../core/styling/brush.ts';
import type { PlacedText } from '../read-only-text.ts';
import { drawHighlight } from './highlight.ts';

export class TextRange extends DependencyObject {
  static readonly startIndexProperty = property(this, 'startIndex', count);
  static readonly lengthProperty = property(this, 'length', count);

  declare startIndex: number;
  declare length: number;

  constructor(init?: Init<TextRange>) {
    super();
    this.initialize(init);
  }
}

const rangeType = instanceOf(
  'TextRange',
  () => TextRange,
  (value) => (typeof value === 'object' ? new TextRange(value as Init<TextRange>) : undefined),
);

/** Colours ranges of a text without touching its inlines, as for the matches of a search. */
export class TextHighlighter extends DependencyObject {
  static readonly backgroundProperty = property(this, 'background', brush);
  static readonly foregroundProperty = property(this, 'foreground', brush);
  static readonly rangesProperty = collectionProperty(this, 'ranges', rangeType);
  static override readonly contentProperty = this.rangesProperty;

  /** Null is yellow. */
  declare background: Brush | null;
  /** Null is black on the yellow, and the text's own colour on any other background. */
  declare foreground: Brush | null;
  declare readonly ranges: OwnedCollection<Pick<TextRange, 'startIndex' | 'length'>>;

  constructor(init?: Init<TextHighlighter>) {
    super();
    this.initialize(init);
  }

  /** @internal */
  drawOver(context: DrawingContext, placed: PlacedText): void {
    const background = this.background ?? new SolidColorBrush('Yellow');
    const foreground = this.foreground ?? (this.background ? null : new SolidColorBrush('Black'));
    for (const { startIndex: start, length } of this.ranges.all) {
      drawHighlight(context, placed, { start, end: start + length, background, foreground }, this.surface?.scale ?? 1);
    }
  }
}
