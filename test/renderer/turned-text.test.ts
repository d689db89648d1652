import { expect, test } from 'vitest';
import { black } from '../../renderer/color.ts';
import { rotation } from '../../renderer/matrix.ts';
import { PathBuilder } from '../../renderer/path.ts';
import { turnedTextBitmap } from '../../renderer/turned-text.ts';

const bounds = { x: 0, y: 0, width: 70, height: 12 };
const newRun = () => ({ bounds, outline: () => new PathBuilder().addRect(bounds).build(), rasterize: () => null });

test('a screen of 2,000 turned labels is rasterized once, and a new angle or colour again', () => {
  const runs = Array.from({ length: 2000 }, newRun);
  const frame = () => runs.map((run) => turnedTextBitmap(run, rotation(45), black));
  const first = frame();
  expect(frame().filter((bitmap, at) => bitmap !== first[at])).toHaveLength(0);

  expect(turnedTextBitmap(runs[0], rotation(0), black).image.height).toBe(12);
  expect(turnedTextBitmap(runs[1], rotation(45), { ...black, r: 200 }).image.color.r).toBe(200);
});
