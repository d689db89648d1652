import { Border, Canvas, loadXaml, StackPanel } from 'skaml';
import { launch } from 'skaml/testing';
import { liveCanvasKitObjects } from 'skaml/internal/renderer/backends/canvaskit.js';
import { skamlBoxes } from './boxes.mjs';
import { skamlStage } from './canvas-peers.mjs';
import { mailList, rotatedLabel, scrollList, tiles, view, wrappedLabels } from './scenes.mjs';

const megabytes = 2 ** 20;

async function usage() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc();
  }
  return process.memoryUsage();
}

async function bytesPerBorder() {
  const panel = new StackPanel();
  const app = await launch({ root: panel });
  const before = await usage();
  for (let count = 0; count < 50_000; count++) panel.children.add(new Border());
  await app.settle();
  const after = await usage();
  app.dispose();
  return (after.heapUsed - before.heapUsed) / 50_000;
}

function rotatedLabels(count) {
  return new Canvas({ children: Array.from({ length: count }, (_, serial) => rotatedLabel(serial)) });
}

/** The scene of each workload, at a multiple of its size. */
const scenes = {
  '10,000 fixed boxes': (times) => skamlBoxes(100 * times, false),
  '10,000 star-sized boxes': (times) => skamlBoxes(100 * times, true),
  '2,000 wrapped labels': (times) => wrappedLabels(2000 * times, 0),
  '100,000 rows': (times) => mailList(100_000 * times),
  '600 rotated labels': (times) => rotatedLabels(600 * times),
  '10,000 tiles': (times) => tiles(10_000 * times),
};

/** What a window gives back when the scene leaves it. */
async function sceneBytes(make) {
  const root = new Border({ child: make() });
  const app = await launch({ root, size: [view.width, view.height] });
  const shown = await usage();
  root.child = null;
  await app.settle();
  const empty = await usage();
  app.dispose();
  return shown.heapUsed + shown.arrayBuffers - empty.heapUsed - empty.arrayBuffers;
}

/** Scrolls through text that it has never shown, under a translucent group that turns. */
async function longRun(backend) {
  const root = loadXaml(`<Grid>
    <Border x:Name="card" Width="120" Height="80" Opacity="0.8" CornerRadius="8" Background="White" Canvas.ZIndex="1" Margin="300,0,0,0">
      <Border.RenderTransform><RotateTransform /></Border.RenderTransform>
      <TextBlock Text="A layer" />
    </Border>
  </Grid>`);
  const list = mailList(1_000_000);
  root.children.add(list);
  const { draw, dispose } = await skamlStage(root, backend);
  const samples = [];
  for (let frame = 1; frame <= 20_000; frame++) {
    scrollList(list, 40);
    root.findName('card').renderTransform.angle = frame;
    draw();
    if (frame % 20 === 0) await new Promise(setImmediate);
    if (frame % 1000 === 0) samples.push({ ...(await usage()), objects: liveCanvasKitObjects() });
  }
  dispose();
  // A cache that is full frees a quarter at once, so only peaks can be compared.
  const peaks = (part) =>
    Object.fromEntries(Object.keys(part[0]).map((key) => [key, Math.max(...part.map((sample) => sample[key]))]));
  return [peaks(samples.slice(0, 10)), peaks(samples.slice(10))];
}

export default async function (report) {
  report.amount('Heap for a plain Border in a window', await bytesPerBorder(), 700, 'bytes');
  for (const [name, make] of Object.entries(scenes)) {
    const [small, large] = [await sceneBytes(() => make(1)), await sceneBytes(() => make(10))];
    report.growth(`Memory of ${name} at ten times the size`, large / megabytes, small / megabytes, 12, 'MB');
  }
  for (const backend of ['napi', 'canvaskit']) {
    const [half, whole] = await longRun(backend);
    for (const [key, name] of Object.entries({ heapUsed: 'Heap', rss: 'RSS', external: 'Wasm and buffers' })) {
      report.growth(
        `${name} on ${backend}: peak of the second 10,000 frames against the first`,
        whole[key] / megabytes,
        half[key] / megabytes,
        1.1,
        'MB',
      );
    }
    if (backend === 'canvaskit')
      report.growth('Live CanvasKit objects in the same run', whole.objects, half.objects, 1.1, 'objects');
  }
}
