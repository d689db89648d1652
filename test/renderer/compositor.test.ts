import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { comparePixels } from '../../platforms/headless/golden.ts';
import { createTarget } from '../../platforms/headless/targets.ts';
import { liveCanvasKitObjects } from '../../renderer/backends/canvaskit.ts';
import { black, colorFromArgb, transparent, white } from '../../renderer/color.ts';
import { Compositor } from '../../renderer/compositor.ts';
import { rotation, scaling } from '../../renderer/matrix.ts';
import { PathBuilder } from '../../renderer/path.ts';
import { collectGarbage } from '../garbage.ts';
import { bitmap, blue, linear, record, rect, red, round, sides, solid, visual } from './sample-drawing.ts';

const square = (x, y, paint = blue) => visual({ x, y, draw: (c) => c.fillRect(rect(0, 0, 20, 20), paint) });
const row = (y) =>
  visual({
    y,
    clip: rect(0, 0, 300, 33),
    draw(c) {
      c.fillRect(rect(0, 30, 300, 8), blue);
      c.fillPath(new PathBuilder().addEllipse(rect(4, 4, 21, 21)).build(), red);
    },
  });

describe.each(['napi', 'canvaskit'])('on %s', (backend) => {
  async function show(root, scale = 1) {
    const target = await createTarget(backend, 300, 200);
    onTestFinished(() => target.dispose());
    const compositor = new Compositor(root);
    const render = (background = white) => compositor.render(target, scale, background);
    const pixel = (x, y) => [...target.readPixels(rect(x, y, 1, 1)).data];
    expect(render()).toEqual([rect(0, 0, 300, 200)]);
    return { target, compositor, render, pixel };
  }

  test('a target lets go of its copies of a picture that nothing can draw again', async () => {
    const root = visual({});
    const { render } = await show(root);
    const drawOnce = () => {
      const picture = { width: 8, height: 8, data: new Uint8ClampedArray(256).fill(255) };
      const sizes = [8, 20, 50].map((side) => rect(0, 0, side, side));
      root.setContent(record((c) => sizes.forEach((size) => c.drawImage(picture, rect(0, 0, 8, 8), size))));
      render();
      root.setContent(null);
      render();
      return new WeakRef(picture);
    };
    const drawn = drawOnce();
    const withOnePicture = liveCanvasKitObjects();

    await collectGarbage();
    drawOnce();

    expect(drawn.deref()).toBeUndefined();
    expect(liveCanvasKitObjects()).toBe(withOnePicture);
  });

  test('setting the values that are already there needs no frame', async () => {
    const child = visual({ x: 5, clip: rect(0, 0, 9, 9), transform: rotation(10) }, square(0, 0));
    const { compositor, render } = await show(visual({}, child));

    child.setOffset(5, 0);
    child.setClip(rect(0, 0, 9, 9));
    child.setTransform(rotation(10));
    child.setChildren([...child.children]);

    expect(compositor.needsRender).toBe(false);
    expect(render()).toEqual([]);
  });

  test('a button that changes on a rounded card damages only itself', async () => {
    const look = (paint) => (c) => {
      c.fillRoundRect(rect(0, 0, 80, 32), round(4), paint);
      c.drawBorder(rect(0, 0, 80, 32), sides(1), round(4), linear(0, 0, 0, 32));
    };
    const button = visual({ x: 12, y: 12, draw: look(blue) });
    const card = visual({ draw: (c) => c.fillRoundRect(rect(0, 0, 220, 140), round(8), red) }, button);
    const { compositor, render } = await show(card, 1.25);

    button.setContent(record(look(solid(0xff000000))));

    expect(compositor.needsRender).toBe(true);
    expect(render()).toEqual([rect(15, 15, 100, 40)]);
  });

  test('one change among 2,000 visuals draws only the background and that visual', async () => {
    const rows = Array.from({ length: 40 }, (_, y) =>
      visual({ y: y * 20 }, ...Array.from({ length: 50 }, (_, x) => square(x * 20, 0))),
    );
    const { target, render } = await show(visual({}, ...rows));
    const clear = vi.spyOn(target.surface, 'clear').mockImplementation(() => {});
    const fillRect = vi.spyOn(target.surface, 'fillRect');

    rows[3].children[4].setOpacity(0.5);

    expect(render()).toEqual([rect(80, 60, 20, 20)]);
    expect([clear.mock.calls.length, fillRect.mock.calls.length]).toEqual([1, 1]);
  });

  test('only the children that came, went or changed order are repainted', async () => {
    const [a, b, c, d] = [0, 80, 160, 240].map((x) => square(x, x / 2));
    const root = visual({}, a, b, c);
    const { render } = await show(root);

    root.setChildren([b, c, a]);
    expect(render()).toEqual([rect(0, 0, 20, 20)]);

    root.setChildren([d, b, a]);
    expect(render()).toEqual([rect(160, 80, 20, 20), rect(240, 120, 20, 20)]);
  });

  test('scrolling paints the strip that comes into view and copies the rest', async () => {
    const content = visual({ scrolls: true }, ...Array.from({ length: 10 }, (_, i) => row(i * 40)));
    const { compositor, render, pixel } = await show(visual({ clip: rect(0, 0, 300, 200) }, content));

    content.setOffset(0, -30);

    expect(render()).toEqual([rect(0, 0, 300, 200)]);
    expect(compositor.paintedPixels).toBeLessThan(300 * 45);
    expect(pixel(100, 0)).toEqual([0, 103, 192, 255]);
  });

  test.each([1, 1.25, 3])('row 9,999,999 is drawn and clipped exactly like row 0 at scale %s', async (scale) => {
    const list = (y) =>
      visual({}, visual({ y: 8 - y, draw: (c) => c.fillRect(rect(40, -99, 9, y + 150), red) }, row(y)));
    const near = await show(list(0), scale);
    const far = await show(list(9_999_999 * 40), scale);

    expect(comparePixels(near.target.readPixels(), far.target.readPixels()).maxDifference).toBe(0);
    expect(far.pixel(80, 40 * scale)).toEqual([0, 103, 192, 255]);
  });

  test('an offset between pixels is snapped, so edges stay sharp', async () => {
    const { pixel } = await show(visual({}, square(10.4, 10.6)));

    expect([pixel(9, 11), pixel(10, 10), pixel(10, 11)]).toEqual([
      [255, 255, 255, 255],
      [255, 255, 255, 255],
      [0, 103, 192, 255],
    ]);
  });

  test('colour glyphs keep their colours when they are rotated', async () => {
    const rasterize = (scale) => {
      const side = Math.round(20 * scale);
      return {
        image: bitmap(side, side, (x) => (x < side / 2 ? [255, 0, 0, 255] : [0, 0, 255, 255])),
        left: 0,
        top: -side,
      };
    };
    const run = { bounds: rect(0, -20, 20, 20), hasColorGlyphs: true, rasterize };

    const { pixel } = await show(
      visual({ x: 50, y: 50, transform: rotation(90), draw: (c) => c.drawGlyphRun(run, 0, 0, blue) }),
    );

    expect(pixel(60, 54)).toEqual([255, 0, 0, 255]);
    expect(pixel(60, 66)).toEqual([0, 0, 255, 255]);
    expect(pixel(60, 72)).toEqual([255, 255, 255, 255]);
  });

  test('a change under a backdrop repaints all of the backdrop', async () => {
    const under = square(90, 90);
    const pane = visual({
      draw: (c) => c.fillRect(rect(50, 50, 100, 100), { kind: 'backdrop', sigma: 8, tint: transparent }),
    });
    const { render } = await show(visual({}, under, pane));

    under.setVisible(false);

    expect(render()).toEqual([rect(50, 50, 100, 100)]);
  });

  test('a visual that is flattened or placed at NaN draws nothing, and comes back', async () => {
    const [flat, lost] = [visual({ transform: scaling(0, 1) }, square(0, 0)), visual({ x: NaN }, square(30, 0))];
    const { render, pixel } = await show(visual({}, flat, lost));
    expect([pixel(0, 5)[0], pixel(35, 5)[0]]).toEqual([255, 255]);

    flat.setTransform(null);
    lost.setOffset(0, 0);
    render();

    expect([pixel(0, 5)[0], pixel(35, 5)[0]]).toEqual([0, 0]);
  });

  test('a new size or background repaints everything, and a transparent one keeps straight alpha', async () => {
    const { target, render, pixel } = await show(square(0, 0, solid(0x80ff0000)));

    expect(render(transparent)).toEqual([rect(0, 0, 300, 200)]);
    expect(pixel(5, 5)).toEqual([255, 0, 0, 128]);

    target.resize(0, 0);
    expect(render(black)).toEqual([]);
    target.resize(31, 17);
    expect(render(black)).toEqual([rect(0, 0, 31, 17)]);
    expect(pixel(30, 16)).toEqual([0, 0, 0, 255]);
  });

  test('a bitmap still draws after far more bitmaps than the cache holds', async () => {
    const whole = rect(0, 0, 1000, 100);
    const shade = (value) => ({ width: 1000, height: 100, data: new Uint8Array(400_000).fill(value) });
    const drawing = (image) => record((c) => c.drawImage(image, whole, whole, 1));
    const [first, root] = [drawing(bitmap(1000, 100, () => [1, 2, 3, 255])), visual({})];
    const { render, pixel } = await show(root);

    for (const content of [first, ...Array.from({ length: 170 }, () => drawing(shade(255))), first]) {
      root.setContent(content);
      render();
    }

    expect(pixel(5, 5)).toEqual([1, 2, 3, 255]);
  });

  test('misuse of a target is named', async () => {
    const { target, render } = await show(square(0, 0));

    expect(() => target.resize(10.5, 10)).toThrow('Cannot draw on 10.5×10 pixels');
    expect(() => target.readPixels(rect(290, 0, 20, 20))).toThrow('inside 300×200');
    target.dispose();
    expect(render).toThrow('has been disposed');
  });
});

test('live CanvasKit objects level off during an animation, and none outlives its target', async () => {
  const before = liveCanvasKitObjects();
  const target = await createTarget('canvaskit', 64, 64);
  const root = visual({ opacity: 0.5, clip: { ...rect(0, 0, 60, 60), radius: round(9) } }, square(0, 0));
  const compositor = new Compositor(root);
  const counts = [];

  for (let frame = 0; frame < 1200; frame++) {
    const points = Array.from({ length: 300 }, (_, i) => [i / 8, frame % 50]);
    const path = points.reduce((builder, [x, y]) => builder.lineTo(x, y), new PathBuilder()).build();
    root.setContent(
      record((c) => {
        c.strokePath(path, { width: 2, dashes: [40, 2], join: 'bevel' }, linear(0, 0, 60, 0));
        if (frame < 10) c.drawShadow(path, { color: colorFromArgb(0x80000000), sigma: 2, offsetX: 0, offsetY: 0 });
      }),
    );
    compositor.render(target, 1, white);
    counts.push(liveCanvasKitObjects() - before);
  }
  target.dispose();

  expect(Math.max(...counts.slice(600))).toBeLessThanOrEqual(Math.max(...counts.slice(0, 600)) + 10);
  expect(counts.at(-1)).toBeGreaterThan(0);
  expect(liveCanvasKitObjects()).toBe(before);
});
