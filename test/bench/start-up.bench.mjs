import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { benchPath, withBuiltPage } from './built-page.mjs';
import { checkSame, interleave, summary } from './timing.mjs';

const connection = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8 };

/** From the start of navigation, with an empty cache, to a frame whose button then takes a click. */
async function firstFrame(browser, url, waits) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', connection);
  await page.goto(waits ? `${url}?wait` : url);
  const { time, renderer } = await page.evaluate(() => window.firstFrame);
  checkSame('The first renderer and the one asked for', renderer !== 'canvas2d', waits);
  await page.mouse.click(20, 16);
  await page.waitForFunction(() => window.clicked);
  await page.close();
  return time;
}

async function commandLine(report) {
  const folder = mkdtempSync(join(tmpdir(), 'skaml-bench-'));
  const node = (...words) => ({ run: () => execFileSync(process.execPath, [...words, join(folder, 'page.png')]) });
  const { skaml, bare } = await interleave(
    {
      skaml: node(benchPath('../../dist/platforms/cli/skaml.js'), 'render', benchPath('start/Hello.xaml'), '-o'),
      bare: node(benchPath('start/bare.mjs')),
    },
    { rounds: 21 },
  ).finally(() => rmSync(folder, { recursive: true }));
  report.cost('`skaml render` of a text and a button', skaml, 'A bare script', bare, 2);
}

export default async function (report) {
  await withBuiltPage('start', async (browser, url) => {
    const [progressive, waiting] = [[], []];
    for (let round = 0; round < 3; round++) {
      progressive.push(await firstFrame(browser, url, false));
      waiting.push(await firstFrame(browser, url, true));
    }
    const workload = 'First interactive frame at 9 Mbit/s and 60 ms';
    report.speed(workload, summary(progressive), 'Waiting for CanvasKit', summary(waiting));
  });
  await commandLine(report);
}
