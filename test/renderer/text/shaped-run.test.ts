import { expect, test } from 'vitest';
import { PathBuilder } from '../../../renderer/path.ts';
import { rasterizeCoverage } from '../../../renderer/text/coverage.ts';
import { OutlineBuilder } from '../../../renderer/text/glyph-outline.ts';
import { bitmapOf, blackPaint, bytesOf, drawn, inkArea, openFonts, span } from './sample-fonts.ts';

function coverageOf(path, box) {
  const outline = new OutlineBuilder();
  path.build().trace(outline);
  return [...rasterizeCoverage(outline.contours, box)];
}

test('coverage is the area of each pixel inside the outline, also where the box cuts it', () => {
  const box = { x: 0, y: 0, width: 3, height: 2 };
  const rectangle = new PathBuilder().addRect({ x: 0.5, y: 0.75, width: 9, height: 9 });
  expect(coverageOf(rectangle, box)).toEqual([0.125, 0.25, 0.25, 0.5, 1, 1]);
  const triangle = new PathBuilder().moveTo(-2, -1).lineTo(4, 2).lineTo(-2, 2).close();
  expect(coverageOf(triangle, box)).toEqual([0.75, 0.25, 0, 1, 1, 0.75]);
  const disc = coverageOf(new PathBuilder().addEllipse({ x: 0.3, y: 0.1, width: 20, height: 20 }), {
    ...box,
    width: 21,
    height: 21,
  });
  expect(disc.reduce((sum, share) => sum + share) / (Math.PI * 100)).toBeCloseTo(1, 2);
});

test('the tops of letters are sharp at every scale, and the ink stays inside the bounds', async () => {
  const { lay } = await openFonts();
  for (const scale of [1, 1.25, 1.5, 2]) {
    for (const letter of ['T', 'z']) {
      const { image } = bitmapOf(lay(letter), scale);
      // At scale 1 the bar of the z is 0.95 px thick, and all of it lies in the first row.
      expect(image.coverage()[image.width >> 1] / 255, `${letter} at ${scale}`).toBeGreaterThan(0.94);
    }
    const [{ run }] = drawn(lay([span('jÅfy', { italic: true })])).runs;
    const { image, left, top } = run.rasterize(scale, blackPaint.color);
    const { x, y, width, height } = run.bounds;
    expect(left).toBeGreaterThanOrEqual(Math.floor(x * scale));
    expect(top).toBeGreaterThanOrEqual(Math.floor(y * scale));
    expect(left + image.width).toBeLessThanOrEqual(Math.ceil((x + width) * scale));
    expect(top + image.height).toBeLessThanOrEqual(Math.ceil((y + height) * scale));
    expect(run.outline().bounds.width).toBeCloseTo(width - 2, 0);
  }
});

test('equal texts share one bitmap, and a translucent colour thins it', async () => {
  const { lay } = await openFonts();
  expect(bitmapOf(lay('Reply all'))).toBe(bitmapOf(lay('Reply all')));
  const faint = bitmapOf(lay('Reply all'), 1, { a: 128, r: 9, g: 8, b: 7 });
  expect([...bytesOf(faint).subarray(0, 3)]).toEqual([9, 8, 7]);
  expect(inkArea(faint) / inkArea(bitmapOf(lay('Reply all')))).toBeCloseTo(0.5, 1);
});

test('a very long line is drawn as runs of bounded width', async () => {
  const { lay } = await openFonts();
  const { runs } = drawn(lay('m'.repeat(5000)));
  expect(Math.max(...runs.map(({ run }) => run.bounds.width))).toBeLessThan(3000);
});
