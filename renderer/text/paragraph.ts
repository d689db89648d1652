import type { FontCollection } from './font-collection.ts';
import type { FontMatch, FontStack } from './font-stack.ts';
import { isPlainText, plainBreaks } from './plain-breaks.ts';
import { blankFace } from './system-face.ts';
import { graphemeEnds } from './text-boundaries.ts';
import type { InlineBox, TextStyle } from './text-style.ts';
import { plainShaping, type ShapingOptions, type Typeface, type Word } from './typeface.ts';
import type { ParagraphAnalysis } from './unicode-analysis.ts';

/** A span with its place in the whole text and its fonts. */
export interface StyledRange {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly style: TextStyle;
  readonly box: InlineBox | undefined;
  readonly stack: FontStack;
}

/** A stretch of one span, face, script and direction with no line break inside. */
export interface Piece {
  /** A `sign` is an ellipsis or a hyphen that the layout added; it has no offsets of its own. */
  readonly kind: 'word' | 'space' | 'tab' | 'box' | 'sign';
  readonly start: number;
  readonly end: number;
  readonly span: StyledRange;
  readonly word: Word | null;
  /** Odd for right to left. */
  level: number;
  /** From the left end of the line's visible text. */
  x: number;
  width: number;
  breakAfter: boolean;
}

/** The text between two line ends, in reading order. */
export interface Paragraph {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly pieces: Piece[];
  /** The span at its start, which gives an empty paragraph its height. */
  readonly span: StyledRange;
}

const joining = /[\u0620-\u08ff\u1806-\u18aa\u200d]/;
const control = /^\p{Cc}/u;
/** Latin, Greek and Cyrillic letters, which need no context and are never emoji. */
const ordinary = /^[ -\u02ff\u0370-\u052f]*$/;
const none: readonly number[] = [];

/** Longer words are shaped in parts, which keeps breaking one over many lines linear. */
const longestWord = 128;

let blanks: { hidden: Typeface; awaited: Typeface } | undefined;

/** Cuts a text into pieces and shapes them. */
export class Itemizer {
  readonly text: string;
  readonly #fonts: FontCollection;
  readonly #spans: readonly StyledRange[];
  #spanIndex = 0;

  constructor(fonts: FontCollection, text: string, spans: readonly StyledRange[]) {
    this.#fonts = fonts;
    this.text = text;
    this.#spans = spans;
  }

  /** Paragraphs must be asked for in order. Without `needsBreaks`, plain text gets no break opportunities. */
  paragraph(start: number, end: number, direction: 'ltr' | 'rtl' | 'auto', needsBreaks: boolean): Paragraph {
    const own = this.text.slice(start, end);
    const isPlain = isPlainText(own);
    const analysis: ParagraphAnalysis = ((!isPlain || direction === 'rtl') &&
      this.#fonts.worldText()?.analyzeParagraph(own, direction)) || {
      breaks: needsBreaks ? plainBreaks(own) : none,
      levels: null,
      level: +(direction === 'rtl'),
      scriptChanges: none,
    };
    const { breaks, levels, level, scriptChanges } = analysis;
    const pieces: Piece[] = [];
    const firstSpan = this.#spanAt(start);
    let nextBreak = 0;
    let nextScript = 0;
    for (let from = 0; from < own.length;) {
      const span = this.#spanAt(start + from);
      const pieceLevel = levels ? levels[from] : level;
      let to = Math.min(own.length, span.end - start);
      while (nextBreak < breaks.length && breaks[nextBreak] <= from) nextBreak++;
      while (nextScript < scriptChanges.length && scriptChanges[nextScript] <= from) nextScript++;
      if (span.box) {
        if (pieces.length) pieces[pieces.length - 1].breakAfter = true;
        pieces.push(piece('box', start + from, start + to, span, null, pieceLevel, span.box.width));
      } else {
        if (nextBreak < breaks.length) to = Math.min(to, breaks[nextBreak]);
        if (nextScript < scriptChanges.length) to = Math.min(to, scriptChanges[nextScript]);
        to = endOfStretch(own, from, to, levels);
        this.shapeInto(pieces, start + from, start + to, span, pieceLevel, isPlain);
      }
      pieces[pieces.length - 1].breakAfter =
        span.box !== undefined || (nextBreak < breaks.length && breaks[nextBreak] === to);
      from = to;
    }
    return { start, end, level, pieces, span: firstSpan };
  }

  /** Adds one piece for each face that a stretch of one script and direction needs. */
  shapeInto(pieces: Piece[], start: number, end: number, span: StyledRange, level: number, isPlain = false): void {
    const text = this.text.slice(start, end);
    if (text === '\t') return void pieces.push(piece('tab', start, end, span, null, level, 0));
    const { stack } = span;
    if (stack.primaryComesFirst && (isPlain || ordinary.test(text))) {
      const word = stack.primary.shape(text, shapingOf(span.style, level, false, '', ''));
      if (word.complete) return void pieces.push(wordPiece(text, start, span, word, level));
    }
    let from = 0;
    let at = 0;
    let match: FontMatch | undefined;
    for (const next of graphemeEnds(text)) {
      const cluster = text.slice(at, next);
      const found = control.test(cluster) ? sharedBlanks().hidden : stack.match(cluster);
      if (match && (found !== match || found === 'loading')) {
        pieces.push(this.#shape(start + from, start + at, span, level, match));
        from = at;
      }
      match = found;
      at = next;
    }
    pieces.push(this.#shape(start + from, end, span, level, match!));
  }

  /** An ellipsis or a hyphen at `offset`. */
  sign(text: string, offset: number, span: StyledRange, level: number): Piece {
    const match = span.stack.match(text);
    const word = (typeof match === 'string' ? span.stack.primary : match).shape(text);
    return piece('sign', offset, offset, span, word, level, word.advance * span.style.fontSize);
  }

  #shape(start: number, end: number, span: StyledRange, level: number, match: FontMatch): Piece {
    const text = this.text.slice(start, end);
    let face: Typeface;
    if (match === 'loading') face = sharedBlanks().awaited;
    else if (match !== 'missing') face = match;
    else face = this.#fonts.systemFace(text, span.stack, level % 2 === 1) ?? span.stack.primary;
    const joins = joining.test(text);
    const before = joins ? /\S\p{M}*$/u.exec(this.text.slice(Math.max(0, start - 4), start))?.[0] : '';
    const after = joins ? /^\p{M}*\S/u.exec(this.text.slice(end, end + 4))?.[0] : '';
    const word = face.shape(text, shapingOf(span.style, level, joins, before ?? '', after ?? ''));
    return wordPiece(text, start, span, word, level);
  }

  #spanAt(offset: number): StyledRange {
    while (this.#spanIndex < this.#spans.length - 1 && this.#spans[this.#spanIndex].end <= offset) this.#spanIndex++;
    return this.#spans[this.#spanIndex];
  }
}

/** A stretch is a tab, a run of spaces, or other characters of one level. */
function endOfStretch(text: string, from: number, limit: number, levels: Uint8Array | null): number {
  const first = text.charCodeAt(from);
  if (first === 9) return from + 1;
  const isSpace = isBlank(first);
  let to = from + 1;
  for (; to < limit; to++) {
    const code = text.charCodeAt(to);
    if (code === 9 || isBlank(code) !== isSpace || (levels && levels[to] !== levels[from])) break;
    if (to - from > longestWord) return from + (graphemeEnds(text.slice(from, to)).at(-3) ?? to - from);
  }
  return to;
}

/** Spaces that hang at the end of a line. */
function isBlank(code: number): boolean {
  return code === 32 || code === 0x3000 || (code >= 0x2000 && code <= 0x200a && code !== 0x2007);
}

function shapingOf(style: TextStyle, level: number, joins: boolean, before: string, after: string): ShapingOptions {
  const spacing = style.letterSpacing && style.fontSize && !joins ? style.letterSpacing / style.fontSize : 0;
  const rightToLeft = level % 2 === 1;
  return spacing || rightToLeft || joins ? { rightToLeft, spacing, before, after } : plainShaping;
}

function sharedBlanks(): NonNullable<typeof blanks> {
  return (blanks ??= { hidden: blankFace(0), awaited: blankFace(0.7) });
}

function wordPiece(text: string, start: number, span: StyledRange, word: Word, level: number): Piece {
  const kind = isBlank(text.charCodeAt(0)) ? 'space' : 'word';
  return piece(kind, start, start + text.length, span, word, level, word.advance * span.style.fontSize);
}

function piece(
  kind: Piece['kind'],
  start: number,
  end: number,
  span: StyledRange,
  word: Word | null,
  level: number,
  width: number,
): Piece {
  return { kind, start, end, span, word, level, x: 0, width, breakAfter: false };
}

export function isWhitespace({ kind }: Piece): boolean {
  return kind === 'space' || kind === 'tab';
}
