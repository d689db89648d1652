import { withBuiltPage } from './built-page.mjs';
import { view } from './scenes.mjs';
import { summary } from './timing.mjs';

async function measure(page, report) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const run = (...args) => page.evaluate((each) => window.bench.run(...each), args);

  /** The main thread's CPU time for each frame. `steps(side, round)` gives the set-up and then the timed step. */
  async function frames(rounds, steps) {
    const times = { skaml: [], dom: [] };
    for (let round = -2; round < rounds; round++) {
      const shown = {};
      for (const side of ['skaml', 'dom']) {
        const all = steps(side, round + 2);
        for (const step of [['clear', 1], ...all.slice(0, -1)]) await run(...step);
        const before = await busy();
        await run(...all.at(-1));
        if (round >= 0) times[side].push(((await busy()) - before) / all.at(-1)[1]);
        shown[side] = await page.evaluate((name) => window.bench.texts[name](), side);
      }
      const missing = shown.dom.filter((text) => !shown.skaml.includes(text));
      if (shown.dom.length === 0 || missing.length > shown.dom.length / 20)
        throw new Error(`Skaml does not show ${missing}.`);
    }
    return [summary(times.skaml), summary(times.dom)];
  }

  for (const flexible of [false, true]) {
    const { build: made, resize } = await page.evaluate((each) => window.bench.boxes(each), flexible);
    const kind = flexible ? 'star-sized' : 'fixed';
    report.speed(`Chromium: build and lay out 10,000 ${kind} boxes`, made.skaml, 'DOM', made.dom, 3);
    report.speed(`Chromium: resize 10,000 ${kind} boxes`, resize.skaml, 'DOM', resize.dom, 4);
  }
  const labels = (count, rounds) => frames(rounds, (side, round) => [[`${side}Labels`, 1, count, round * count]]);
  const [first, domFirst] = await page.evaluate(() => window.bench.firstFrames(2000, 11));
  report.speed('Chromium: first frame of 2,000 wrapped labels', first, 'DOM', domFirst, 1);
  const [ours, theirs] = await labels(2000, 7);
  report.speed('The same in CPU time, with the next frame and its accessibility mirror', ours, 'DOM', theirs);
  report.growth('The same with 20,000', (await labels(20_000, 3))[0].median, ours.median, 12);
  for (const [name, step] of [
    ['40 px', 40],
    ['a page', view.height],
  ]) {
    const [skamlFrame, domFrame] = await frames(5, (side) => [
      [`${side}List`, 1],
      [`${side}Scroll`, 40, step],
    ]);
    report.speed(`Chromium: scroll 100,000 rows by ${name}`, skamlFrame, 'TanStack Virtual', domFrame, 1);
  }
}

export default function (report) {
  return withBuiltPage('browser', async (browser, url) => {
    const page = await browser.newPage({ viewport: view });
    page.on('pageerror', (error) => console.error(error));
    await page.goto(url);
    await page.evaluate((renderer) => window.bench.start(renderer), process.env.SKAML_RENDERER ?? 'auto');
    await measure(page, report);
  });
}
