import { expect, onTestFinished, test } from 'vitest';
import * as skaml from 'skaml';
import { matchGolden } from 'skaml/testing';
import { descendants } from '../../core/tree/traversal.ts';
import { findTopics, topics } from '../../examples/gallery/catalog.ts';
import { controlSamples } from '../controls/control-samples.ts';
import { textAt } from '../controls/sheet.ts';
import { collectGarbage } from '../garbage.ts';
import { colorAt } from '../scenes.ts';
import { launchGallery } from './open-gallery.ts';

async function openGallery(options = {}) {
  const opened = await launchGallery(options);
  onTestFinished(opened.close);
  return opened;
}

const madeByItsOwner =
  /(Item|Presenter|List|TabViewListView|Card|Visualizer|Selector|CommandBar)$|^(ColorSpectrum|ContentControl|Page|ScrollBar|Thumb|Window)$/;
const writtenByApps = Object.keys(controlSamples).filter((name) => !madeByItsOwner.test(name));

const heading = (app) => app.getByRole('heading', { level: 1 }).text;

async function choose(app, box, choice) {
  await app.click(app.getByRole('combobox', { name: box }));
  await app.click(app.getByRole('option', { name: choice }));
}

async function replaceText(app, text) {
  await app.click('editor');
  await app.press('Control+A');
  await app.send({ type: 'text', text });
}

test('the home page matches its golden on both raster back ends', async () => {
  for (const backend of ['napi', 'canvaskit']) {
    const { app } = await openGallery({ backend });
    await matchGolden(app.pixels(), new URL('../../golden/examples/gallery.png', import.meta.url), { label: backend });
  }
});

test.each(['Fluent', 'Material', 'Cupertino'])(
  'in %s every page loads with no diagnostic, and is collected once it is closed',
  async (designSystem) => {
    const { app, gallery, visit } = await openGallery({ size: [1100, 500] });
    await choose(app, 'Design system', designSystem);
    const closed = new Map();
    for (const title of gallery.titles) {
      await visit(title);
      closed.set(title, new WeakRef(gallery.main.child));
    }
    await visit('Home');
    await collectGarbage();

    expect(app.diagnostics).toEqual([]);
    expect(gallery.titles.filter((title) => closed.get(title).deref())).toEqual([]);
  },
);

test('a sample is live beside the very text that made it, which can be copied and edited', async () => {
  const { app } = await openGallery();
  await app.click(app.getByRole('button', { name: /^Buttons/ }));
  const { xaml } = topics[0].samples[0];
  await app.click(app.getByRole('button', { name: 'Accent' }));
  expect(app.texts()).toEqual(expect.arrayContaining(['Clicks: 1', xaml]));

  await app.click(app.getAllByRole('link', { name: 'Copy' })[0]);
  expect(await skaml.Clipboard.getText(app.root)).toBe(xaml);
  await app.click(app.getAllByRole('link', { name: 'Edit' })[0]);
  expect(heading(app)).toBe('Playground');
  expect(app.find('editor').text.replaceAll('\r', '\n')).toBe(xaml);
});

test('search finds a page by its title or by its XAML', async () => {
  const { app } = await openGallery();
  for (const [words, title] of [
    ['slider', 'Slider'],
    ['bitmapicon', 'Icons'],
    ['no such thing', 'Icons'],
  ]) {
    await app.click('search');
    await app.type(`${words}\n`);
    expect(heading(app)).toBe(title);
  }
});

test('a search for the name of a control, an icon or a flyout leads first to a page that shows it', () => {
  const icons = ['Symbol', 'Font', 'Path', 'Bitmap', 'Image'].flatMap((kind) => [`${kind}Icon`, `${kind}IconSource`]);
  const items = ['ToggleMenuFlyoutItem', 'MenuFlyoutSubItem', 'MenuFlyout', 'Flyout', 'ContextFlyout', 'Popup'];
  const shows = (name) =>
    findTopics(name)[0]?.samples.some(({ xaml }) => new RegExp(`<(\\w+[:.])?${name}[\\s>]`).test(xaml));

  expect([...writtenByApps, ...icons, ...items].filter((name) => !shows(name))).toEqual([]);
  expect(findTopics('Page')[0].title).toBe('Frame');
});

test('the switches change the design system, the theme and the direction, and the page stays', async () => {
  const { app, visit } = await openGallery();
  await visit('Button');
  const heights = () => ['Standard', 'Accent'].map((name) => app.bounds(app.getByRole('button', { name })).height);
  await choose(app, 'Design system', 'Material');
  expect(heights()).toEqual([40, 40]);
  await choose(app, 'Design system', 'Fluent');
  expect(heights()).toEqual([32, 32]);

  await choose(app, 'Theme', 'Dark');
  expect(colorAt(app, 400, 4)).toBe('#202020');
  await app.click('direction');
  expect(app.bounds('search').x).toBeGreaterThan(1000);
  expect(heading(app)).toBe('Button');
});

test('the samples with code open a dialog, add and close tabs, and navigate', async () => {
  const { app, visit } = await openGallery();
  const press = (name) => app.click(app.getAllByRole('button', { name })[0]);
  await visit('ContentDialog');
  await press('Close the document');
  expect(app.getByRole('dialog', { name: 'Save your changes?' })).toBeDefined();
  await press('Cancel');

  await visit('TabView');
  await press(/add/i);
  await app.click('CloseButton');
  expect(app.getAllByRole('tab').map((tab) => tab.header)).toEqual(['Budget', 'Untitled']);

  await visit('Frame');
  await press('Next page');
  expect(app.texts()).toContain('Page 2');
  await press('Back');
  expect(app.texts()).toContain('Page 1');
});

test('the playground shows each edit, and for a faulty one its place and the last good page', async () => {
  const { app } = await openGallery();
  await app.click(textAt(app, 'Open the playground'));
  await replaceText(app, '<Button Content="First" />');
  const staged = () => [...descendants(app.find('stage'))].map((each) => each.shownText).join('');
  expect(staged()).toBe('First');

  await replaceText(app, '<Grid>\n  <Button Contnet="Second" />\n</Grid>');
  expect(app.find('faultBar')).toMatchObject({ isOpen: true, severity: 'Error', title: 'Line 2, column 11' });
  expect(app.find('faultBar').message).toContain('Did you mean "Content"?');
  await app.click('goToFault');
  expect(app.find('editor').text.slice(app.find('editor').selectionStart)).toMatch(/^Contnet/);

  const endless = `<Button><Button.Resources><Style TargetType="Button"><Setter Property="Template">
    <ControlTemplate><Button /></ControlTemplate></Setter></Style></Button.Resources></Button>`;
  for (const faulty of ['<Grid>', '', '<SolidColorBrush />', endless]) {
    await replaceText(app, faulty);
    expect([app.find('faultBar').isOpen, staged()]).toEqual([true, 'First']);
  }

  await replaceText(app, '<Button Content="Third" />');
  expect([app.find('faultBar').isOpen, staged()]).toEqual([false, 'Third']);
});
