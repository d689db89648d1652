import { expect, test } from 'vitest';
import { Skyline } from '../../renderer/backends/skyline.ts';
import { rectEncloses, rectsMeet } from '../../renderer/geometry.ts';

test('pictures of mixed heights fill most of a page, and none overlaps another', () => {
  const page = { x: 0, y: 0, width: 1024, height: 128 };
  const room = new Skyline(page.width, page.height);
  const placed = [];
  for (let serial = 0; ; serial++) {
    const size = { width: 15 + ((serial * 37) % 70), height: 15 + ((serial * 53) % 70) };
    const corner = room.take(size.width, size.height);
    if (!corner) break;
    placed.push({ ...corner, ...size });
  }

  expect(placed.filter((rect) => !rectEncloses(page, rect))).toEqual([]);
  expect(placed.filter((rect) => placed.some((other) => other !== rect && rectsMeet(rect, other)))).toEqual([]);
  expect(placed.reduce((sum, rect) => sum + rect.width * rect.height, 0) / (1024 * 128)).toBeGreaterThan(0.5);
  room.clear();
  expect(room.take(1024, 128)).toEqual({ x: 0, y: 0 });
});
