import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as boundaries from '../../../renderer/text/text-boundaries.ts';
import { boxRects, caretRect, moveCaret, positionAt, selectionRects } from '../../../renderer/text/text-geometry.ts';
import { leftFrame, openFonts, span, useWorldFonts } from './sample-fonts.ts';

/** The positions that an arrow key visits until it stops. */
function walk(layout, from, side) {
  const visited = [from];
  for (let next; (next = moveCaret(layout, visited.at(-1), side)) !== visited.at(-1);) visited.push(next);
  return visited;
}

test('a click puts the caret at the nearest edge of a character, also inside a ligature', async () => {
  const { lay } = await openFonts();
  const layout = lay('office\ntwo');
  expect(layout.lines[0].pieces[0].word.glyphs).toHaveLength(4);
  for (let offset = 0; offset <= 10; offset++) {
    const { x, y } = caretRect(layout, leftFrame, { offset });
    expect(positionAt(layout, leftFrame, x + 1, y + 5).offset).toBe(offset);
  }
  expect(positionAt(layout, leftFrame, 999, -50).offset).toBe(6);
  expect(positionAt(layout, leftFrame, -9, 999).offset).toBe(7);
});

test('where a line wraps, the caret can stand on either line', async () => {
  const { lay } = await openFonts();
  const layout = lay('one two', { maxWidth: 30 });
  expect(caretRect(layout, leftFrame, { offset: 4 })).toEqual({ x: 0, y: 19, width: 0, height: 19 });
  expect(caretRect(layout, leftFrame, positionAt(layout, leftFrame, 99, 5)).y).toBe(0);
  expect(walk(layout, { offset: 0 }, 'right').map(({ offset }) => offset)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  expect(caretRect(lay(''), { ...leftFrame, alignment: 'Center' }, { offset: 0 }).x).toBe(150);
});

test('the arrow keys move across the screen through mixed directions', async () => {
  useWorldFonts();
  const { settled } = await openFonts();
  const layout = await settled('abאבג12cd');
  const positions = walk(layout, { offset: 0 }, 'right');
  expect(positions.map(({ offset }) => offset)).toEqual([0, 1, 2, 6, 7, 4, 3, 2, 8, 9]);
  const xs = (list) => list.map((position) => caretRect(layout, leftFrame, position).x);
  expect(xs(positions)).toEqual([...new Set(xs(positions))].sort((a, b) => a - b));
  expect(xs(walk(layout, positions.at(-1), 'left'))).toEqual(xs(positions).reverse());
  expect(selectionRects(layout, leftFrame, 1, 3)).toHaveLength(2);
});

test('the caret never enters a grapheme, and the arrow keys reach both ends', async () => {
  useWorldFonts();
  const { settled } = await openFonts();
  const parts = ['a', 'fi', ' ', '\n', '\r\n', 'e\u0301', 'אב', 'لا', '1', '👩‍💻', 'कि', 'น้ำ', '\t', '\u200f'];
  await settled(parts.join(''));
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 0, max: 90 }), fc.boolean(), async (chosen, maxWidth, rightToLeft) => {
      const text = chosen.join('');
      const layout = await settled(text, { maxWidth, rightToLeft });
      const allowed = [0, ...boundaries.graphemeEnds(text)];
      const forwards = walk(layout, { offset: 0 }, rightToLeft ? 'left' : 'right');
      const backwards = walk(layout, forwards.at(-1), rightToLeft ? 'right' : 'left');
      for (const { offset } of [...forwards, ...backwards]) expect(allowed).toContain(offset);
      expect(caretRect(layout, leftFrame, forwards.at(-1)).y).toBe(layout.lines.at(-1).top);
      expect(caretRect(layout, leftFrame, backwards.at(-1)).y).toBe(0);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test('a selection has one rectangle for each line, and shows an empty line', async () => {
  const { lay } = await openFonts();
  const layout = lay('one\n\ntwo');
  const rects = selectionRects(layout, leftFrame, 7, 1);
  expect(rects.map(({ y, width }) => [y, width > 0])).toEqual([0, 19, 38].map((y) => [y, true]));
  expect(rects[2].width).toBeCloseTo(lay('tw').width);
  expect(selectionRects(layout, leftFrame, 2, 2)).toEqual([]);
});

test('an inline box stands on the baseline and makes its line taller', async () => {
  const { lay } = await openFonts();
  const layout = lay([span('a'), { ...span(''), box: { width: 30, height: 40, baseline: 40 } }, span('b')]);
  expect(layout).toMatchObject({ baseline: 40, height: 44 });
  expect([...boxRects(layout, leftFrame)]).toEqual([[1, { x: lay('a').width, y: 0, width: 30, height: 40 }]]);
});

test('boundaries keep joined emoji and flags whole, however long the text is', () => {
  const text = `${'🇯🇵'.repeat(400)}x👨‍👩‍👧`;
  const whole = Array.from(new Intl.Segmenter().segment(text), (part) => part.index + part.segment.length);
  expect(boundaries.graphemeEnds(text)).toEqual(whole);
  expect(boundaries.previousGraphemeBoundary(text, 1600)).toBe(1596);
  expect(boundaries.nextGraphemeBoundary(text, 1601)).toBe(text.length);
});

test('word movement passes a word and the spaces beside it', () => {
  const text = "it's  done, now";
  expect(boundaries.wordAt(text, 2)).toEqual({ start: 0, end: 4 });
  expect([0, 6, 10, 12].map((offset) => boundaries.nextWordStart(text, offset))).toEqual([6, 10, 12, 15]);
  expect([15, 12, 6].map((offset) => boundaries.previousWordStart(text, offset))).toEqual([12, 10, 0]);
  expect(boundaries.nextWordEnd(text, 4)).toBe(10);
});
