import { expect, test } from 'vitest';
import { Border, StackPanel } from '../../../controls/index.ts';
import { liveCanvasKitObjects } from '../../../renderer/backends/canvaskit.ts';
import { colorAt, show } from '../../scenes.ts';

async function showBoxes(rows) {
  const app = await show('<StackPanel />');
  for (let row = 0; row < rows; row++) {
    const children = Array.from({ length: 20 }, () => new Border({ width: 10, height: 6, background: 'Blue' }));
    app.root.children.add(new StackPanel({ orientation: 'Horizontal', children }));
  }
  await app.settle();
  return { app, box: app.root.children.at(2).children.at(19) };
}

test('a box that changes colour is recorded and repainted alone, with no layout', async () => {
  const { app, box } = await showBoxes(100);
  box.background = 'Red';
  await app.settle();
  expect(app.stats).toMatchObject({ measured: 0, arranged: 0, recorded: 1 });
  expect(app.stats.damagedPixels).toBeLessThanOrEqual(12 * 8);
});

test('a box that changes size costs the same among ten times as many', async () => {
  const work = [];
  for (const rows of [10, 100]) {
    const { app, box } = await showBoxes(rows);
    box.width = 20;
    await app.settle();
    work.push([app.stats.measured, app.stats.arranged, app.stats.recorded, app.stats.damagedPixels]);
  }
  expect(work[1]).toEqual(work[0]);
  expect(work[0][0]).toBeGreaterThan(0);
  expect(work[0][0]).toBeLessThan(6);
});

test('a wider window lays out the rows and none of their fixed boxes', async () => {
  const { app } = await showBoxes(50);
  await app.resize(900, 600);
  expect(app.stats.measured).toBeLessThan(55);
  expect(app.stats.arranged).toBeLessThan(55);
});

test('a short scroll lays out and records only the rows that come, however long the list', async () => {
  const work = [];
  for (const length of [1000, 1_000_000]) {
    const app = await show('<ListView x:Name="list" />');
    app.root.itemsSource = { length, at: (index) => `Row ${index}` };
    await app.settle();
    await app.wheel('list', 2000);
    await app.wheel('list', 40);
    work.push(app.stats.measured, app.stats.recorded);
  }
  expect(Math.min(...work)).toBeGreaterThan(0);
  expect(Math.max(...work)).toBeLessThan(30);
});

test("new text makes no object in CanvasKit's memory", async () => {
  const app = await show('<ListView x:Name="list" />', { backend: 'canvaskit' });
  app.root.itemsSource = { length: 1000, at: (index) => `Row ${index}` };
  await app.settle();
  const before = liveCanvasKitObjects();

  app.root.scrollIntoView('Row 500');
  await app.settle();

  expect(app.texts()).toContain('Row 500');
  expect(liveCanvasKitObjects() - before).toBeLessThan(3);
});

test('a rounded parent begins to clip when its child is moved into a corner', async () => {
  const app = await show(`<Canvas><Grid Width="100" Height="100" CornerRadius="30">
    <Border x:Name="box" Width="20" Height="20" Background="Red" />
  </Grid></Canvas>`);
  const page = colorAt(app, 1, 1);

  app.find('box').translation = { x: -40, y: -40, z: 0 };
  await app.settle();

  expect(colorAt(app, 1, 1)).toEqual(page);
  expect(colorAt(app, 18, 18)).not.toEqual(page);
});
