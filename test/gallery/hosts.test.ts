import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { comparePixels } from 'skaml/testing';
import { decodeImage } from '../../platforms/headless/png.ts';
import { axeFindings, openTab, screenshot, servePage, settle } from '../browser/served-page.ts';
import { checkout, startDev, startSkaml } from '../built-package.ts';
import { eventually, XDisplay } from '../desktop/x-display.ts';
import { describeWithChromium, describeWithDisplay } from '../prerequisites.ts';
import { galleryFolder } from './open-gallery.ts';

const { scripts } = JSON.parse(readFileSync(`${checkout}package.json`, 'utf8'));
const argumentsOf = (script) => scripts[script].split(' ').slice(2);

async function expectHomePage(pixels) {
  const golden = await decodeImage(readFileSync(`${checkout}golden/examples/gallery.png`));
  expect(comparePixels(pixels, golden)).toMatchObject({ differingPixels: 0 });
}

describeWithChromium('the gallery in Chromium', () => {
  // This comes first as it needs no dist/, which another worker may still be building.
  test('gives axe-core nothing to report on any page', async () => {
    const page = await servePage({
      module: 'examples/gallery/GalleryPage.xaml.ts',
      size: [1100, 700],
      prepare: (tab) =>
        tab.route('**/assets/*.svg', (route) =>
          route.fulfill({ path: galleryFolder + new URL(route.request().url()).pathname }),
        ),
    });
    const titles = await page.evaluate(`globalThis.gallery = new fixture.GalleryPage();
      globalThis.view = skaml.mount(document.body, gallery, { renderer: 'canvas2d' });
      view.surface.decorativeMotion = false;
      gallery.titles`);
    const findings = [];
    for (const title of titles) {
      // Left open, the menu's groups would be audited again with every page.
      await page.evaluate(`gallery.open('${title}'); gallery.menu.isPaneVisible = ${titles.indexOf(title) < 3}`);
      await settle(page);
      expect(await page.locator('[aria-level="1"][role=heading]').first().textContent()).toContain(
        title.replace('Home', 'XAML'),
      );
      findings.push(...(await axeFindings(page)).map((finding) => `${title}: ${finding}`));
    }
    expect(findings).toEqual([]);
    expect(page.problems.filter((problem) => !problem.includes('willReadFrequently'))).toEqual([]);
  }, 600_000);

  test('is what npm start serves', async () => {
    const { url } = await startDev(checkout, ...argumentsOf('start').slice(1));
    const page = await openTab({ size: [1280, 760] });
    await page.goto(url);
    await page.getByRole('heading', { name: 'XAML, drawn by Skia' }).waitFor();
    await page.evaluate('skamlView.rendererReady');
    await eventually(async () => expectHomePage(await screenshot(page)));
    await page.getByRole('button', { name: /^Buttons/ }).click();
    await page.getByRole('button', { name: 'Accent' }).click();
    await page.getByText('Clicks: 1').waitFor();
    expect(page.problems).toEqual([]);
  });
});

describeWithDisplay('the gallery in a window', () => {
  test('is what npm run desktop opens', async () => {
    const display = await XDisplay.start(1400, 900);
    onTestFinished(() => display.stop());
    await display.xdotool('mousemove', 1390, 890);
    const run = await startSkaml(checkout, argumentsOf('desktop'), display.env);
    const window = await display.findWindow('Gallery');
    await eventually(() => expectHomePage(display.screenshot(window)));
    display.requestClose(window);
    expect(await run.ended).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});
