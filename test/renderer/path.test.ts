import { expect, test } from 'vitest';
import { DrawingContext } from '../../renderer/display-list.ts';
import { scaling, translation } from '../../renderer/matrix.ts';
import { parsePathData } from '../../renderer/path-data.ts';
import { blue, record, rect, solid } from './sample-drawing.ts';

const near = (...box) =>
  Object.fromEntries(Object.entries(rect(...box)).map(([key, value]) => [key, expect.closeTo(value, 1)]));

test.each([
  ['m10,10 20,0 0,20 z l-5-5', 'M10 10 L30 10 L30 30 Z M10 10 L5 5'],
  ['M0 0h1e1v.5.5H-2V+3', 'M0 0 L10 0 L10 0.5 L10 1 L-2 1 L-2 3'],
  ['M0 0 c0 5 5 5 5 0 s5-5 5 0', 'M0 0 C0 5 5 5 5 0 C5 -5 10 -5 10 0'],
  ['M0 0 q5 5 10 0 t10 0', 'M0 0 Q5 5 10 0 Q15 -5 20 0'],
  ['\n M0 0a5 5 0 0110 0 ', 'M0,0 A5,5 0 0 1 10,0'],
])('the short form %j means the same as %j', (short, long) => {
  expect(parsePathData(short).commands).toEqual(parsePathData(long).commands);
});

test.each([
  ['M0 0 L10', 'a number at offset 8, but has the end'],
  ['M0 0 X1 2', 'a number at offset 5, but has "X1 2"'],
  ['5 5', 'a command such as M, L, C or Z at offset 0'],
  ['M0 0 A5 5 0 2 0 9 9', 'an arc flag, 0 or 1, at offset 12'],
  ['M0 1e999', 'a finite number at offset 3'],
])('the fault in %j is named with its offset', (data, message) => {
  expect(() => parsePathData(data)).toThrow(message);
});

test('bounds are tight around curves and ignore a stray move', () => {
  expect(parsePathData('M0 0 C0 40 40 40 40 0 M99 99').bounds).toEqual(near(0, 0, 40, 30));
  expect(parsePathData('M0 0 Q10 20 20 0').transformed(scaling(-2, 1)).bounds).toEqual(near(-40, 0, 40, 10));
});

test.each([
  ['A10 10 0 0 1 10 10', [0, 0, 10, 10]],
  ['A10 10 0 1 1 10 10', [0, -10, 20, 20]],
  ['A10 10 0 1 0 10 10', [-10, 0, 20, 20]],
  ['A1 1 0 0 1 20 0', [0, -10, 20, 10]],
  ['A20 10 90 0 0 20 0', [0, 0, 20, 20]],
])('the arc %s goes round the right side', (arc, box) => {
  expect(parsePathData(`M0 0 ${arc}`).bounds).toEqual(near(...box));
});

test('the fill rule decides whether an inner figure is a hole', () => {
  const nested = 'M0 0h30v30h-30z M10 10h10v10h-10z';

  expect(['', 'F0', 'F1'].map((rule) => parsePathData(`${rule} ${nested}`).contains(15, 15))).toEqual([
    false,
    false,
    true,
  ]);
  expect(parsePathData(nested).contains(5, 15)).toBe(true);
});

test('a stroke is hit with its caps and joins', () => {
  const corner = parsePathData('M0 0 H20 V20');

  expect(['miter', 'round', 'bevel'].map((join) => corner.strokeContains(21.3, -1.3, { width: 4, join }))).toEqual([
    true,
    true,
    false,
  ]);
  expect(['butt', 'round'].map((cap) => corner.strokeContains(-1, 0, { width: 4, cap }))).toEqual([false, true]);
  expect(corner.strokeContains(10, 10, { width: 4 })).toBe(false);
});

test('a display list is bounded by what shows through its transforms and clips', () => {
  const list = record((c) => {
    c.save();
    c.transform(translation(100, 0));
    c.clipRect(rect(0, 0, 10, 10));
    c.fillRect(rect(5, 5, 500, 500), blue);
    c.restore();
    c.fillRect(rect(0, 0, 1, 1), blue);
  });

  expect(list.bounds).toEqual(rect(0, 0, 110, 10));
});

test('a recording that shows nothing is null, and the context starts afresh', () => {
  const context = new DrawingContext();
  context.pushOpacity(0.5);
  context.transform(translation(50, 50));
  context.fillRect(rect(0, 0, 9, 9), solid(0x00ff0000));
  context.fillRect(rect(NaN, 0, 9, 9), blue);
  expect(context.finish()).toBeNull();

  context.fillRect(rect(0, 0, 9, 9), blue);
  expect(() => context.restore()).toThrow('has no save()');
  expect(context.finish().bounds).toEqual(rect(0, 0, 9, 9));
});
