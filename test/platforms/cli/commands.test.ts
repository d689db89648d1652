import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { comparePixels } from 'skaml/testing';
import { decodeImage } from '../../../platforms/headless/png.ts';
import { openTab } from '../../browser/served-page.ts';
import { folderWith, namespaces, skaml, startDev, writeFiles } from '../../built-package.ts';
import { describeWithChromium } from '../../prerequisites.ts';
import { show } from '../../scenes.ts';

const greeting = `<StackPanel ${namespaces}>
  <TextBlock x:Name="greeting" Text="{Binding Name}" />
  <Button Content="Go" />
</StackPanel>`;
const misspelt = `<StackPanel ${namespaces}>\n  <Button Contnet="Go" />\n  <TextBlock Text="Still here" /></StackPanel>`;

const app = {
  'App.xaml': `<Application x:Class="Sample.App" ${namespaces}><Application.Resources><ResourceDictionary>
    <ResourceDictionary.MergedDictionaries><ResourceDictionary Source="ms-appx:///styles/words.xaml" />
    </ResourceDictionary.MergedDictionaries></ResourceDictionary></Application.Resources></Application>`,
  'Styles/Words.xaml': `<ResourceDictionary ${namespaces}><x:String x:Key="Word">Shared</x:String></ResourceDictionary>`,
  'Pages/Main.xaml': `<Page x:Class="Sample.Main" ${namespaces}><StackPanel>
    <TextBlock Text="{StaticResource Word}" /><TextBlock x:Name="label" /><Button Content="Go" Click="OnGo" />
    </StackPanel></Page>`,
  'Pages/Main.xaml.ts': `import { loadComponent, Page, type TextBlock } from 'skaml';
    import markup from './Main.xaml';
    export class Main extends Page {
      declare label: TextBlock;
      constructor() { super(); loadComponent(this, markup); this.label.text = 'From code'; setInterval(() => {}, 1000); }
      onGo() {}
    }`,
};

test.each(['napi', 'canvaskit'])('render draws what launch draws, with data, on %s', async (backend) => {
  const data = Buffer.from('\uFEFF{ // a comment\n "name": "Grüße", }', 'utf16le');
  const folder = folderWith({ 'page.xaml': greeting, 'model.json': data });
  const options = `--size 201x90 --scale 1.5 --theme dark --backend ${backend} --data model.json`;
  expect(await skaml(folder, `render page.xaml -o out/page.png ${options}`)).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });

  const launched = await show(greeting, { size: [201, 90], scale: 1.5, theme: 'dark', data: { name: 'Grüße' } });
  const drawn = await decodeImage(readFileSync(join(folder, 'out/page.png')));
  expect(comparePixels(drawn, launched.pixels()).differingPixels).toBe(0);
});

test("tree runs a page's code and App.xaml in a folder with no node_modules, and leaves nothing there", async () => {
  const folder = folderWith(app);
  const { stdout, stderr, status } = await skaml(folder, 'tree Pages/Main.xaml --json');
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toMatchObject({
    type: 'Main',
    bounds: { x: 0, y: 0, width: 800, height: 600 },
    children: [{ children: [{ text: 'Shared' }, { name: 'label', text: 'From code' }, { type: 'Button' }] }],
  });
  expect(readdirSync(folder).sort()).toEqual(['App.xaml', 'Pages', 'Styles']);
});

test('a page and its data give the same tree under a Turkish locale', async () => {
  const page = `<StackPanel ${namespaces} Spacing="1.5" Orientation="HORIZONTAL"><TextBlock Text="{Binding Price}" />
    <TextBlock Text="{Binding Id}" Visibility="VISIBLE" FontSize="12.5" /></StackPanel>`;
  const folder = folderWith({ 'page.xaml': page, 'data.json': '{ "price": 1234.5, "id": "I" }' });
  const treeUnder = (LC_ALL) => skaml(folder, 'tree page.xaml --data data.json', { ...process.env, LC_ALL });

  const [plain, turkish] = await Promise.all([treeUnder('C'), treeUnder('tr_TR.ISO-8859-9')]);

  expect(plain.stdout).toMatch(/"1234\.5"[^]*"I"/);
  expect(turkish).toEqual(plain);
});

test('a preview reports a fault once and shows the rest', async () => {
  const { status, stdout, stderr } = await skaml(folderWith({ 'page.xaml': misspelt }), 'tree page.xaml --preview');
  expect(status).toBe(0);
  expect(stderr).toMatch(/^page\.xaml:2:11 unknown-member: .*Did you mean "Content"\?\n$/);
  expect(stdout).toMatch(/^ {2}TextBlock "Still here" 0,\d+ 800×19$/m);
});

test.each([
  ['rendre good.xaml', 2, 'Did you mean "render"?'],
  ['render good.xaml --szie 10x10', 2, 'Did you mean "--size"?'],
  ['render good.xaml --size big', 2, '--size must be a width and a height such as 800x600, not "big".'],
  ['render good.xaml --size 0x600', 2, '--size must be a width and a height'],
  ['render good.xaml --theme blue', 2, '--theme must be light or dark, not "blue".'],
  ['render good.xaml -o good.xaml', 2, 'cannot be named good.xaml'],
  ['render good.xaml -o good.xaml/out/page.png', 1, 'Cannot write good.xaml/out/page.png'],
  ['render absent.xaml', 1, 'There is no file absent.xaml.'],
  ['render bad.xaml', 1, 'bad.xaml:2:11 unknown-member'],
  ['render good.xaml --data bad.json', 1, 'bad.json:2:1 syntax'],
  ['render coded.xaml', 1, 'coded.xaml:2:1 syntax'],
  ['run good.xaml', 1, 'Cannot open a window: there is no display'],
])('skaml %s ends with status %i and one line, and writes nothing', async (line, expected, message) => {
  const files = {
    'bad.json': '{ "a": 1\n"b": 2 }',
    'bad.xaml': misspelt,
    'coded.xaml': `<Page ${namespaces}>\n<`,
    'coded.xaml.ts': `export { default } from './coded.xaml';`,
    'good.xaml': `<Button ${namespaces} />`,
  };
  const folder = folderWith(files);
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', SKAML_WINDOW_BACKEND: 'x11' };
  const { status, stderr } = await skaml(folder, line, env);
  expect(stderr).toContain(message);
  expect([status, stderr.trim().split('\n').length]).toEqual([expected, 1]);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(files));
});

test.each([
  ['harfbuzz', /^Text cannot start without HarfBuzz .*: CompileError: .*\d$/],
  ['canvaskit', /^CanvasKit did not load\. .*: CompileError: .*\d$/],
  ['index_bg', /^page\.xaml:1:\d+ missing-asset: .* a\.svg .* resvg, which draws SVG, did not load: /],
])('a damaged %s.wasm ends in a line that says so, with no stack', async (name, line) => {
  const folder = folderWith({
    'page.xaml': '<Image Source="a.svg" />',
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4" />',
    'damage.cjs': `const fs = require('node:fs'), { readFileSync } = fs;
      fs.readFileSync = (file, ...rest) =>
        String(file).endsWith('${name}.wasm') ? readFileSync(file).subarray(0, 3000) : readFileSync(file, ...rest);
      require('node:module').syncBuiltinESMExports();`,
  });
  const env = { ...process.env, NODE_OPTIONS: '--require ./damage.cjs' };

  const { stderr } = await skaml(folder, 'render page.xaml -o page.png --backend canvaskit', env);

  expect(stderr.trim().split('\n').at(-1)).toMatch(line);
});

describeWithChromium('skaml dev', () => {
  test('serves a page with its code from a folder with no node_modules, and follows edits and faults', async () => {
    const folder = folderWith({ ...app, 'Assets/Note.txt': 'a note', '.env': 'private' });
    const dev = await startDev(folder, 'Pages/Main.xaml');
    const page = await openTab();
    const shows = (text) =>
      page.waitForFunction(`globalThis.skamlView?.renderer === 'raster' &&
        skamlView.surface.content.content.visualChildren.map((child) => child.shownText).join() === '${text}'`);
    await page.goto(dev.url);
    await shows('Shared,From code,');
    expect(page.problems).toEqual([]);
    const read = (uri) => page.evaluate(`skamlView.surface.host.loadAsset('${uri}').then((got) => got.length, String)`);
    expect(await read('ms-appx:///assets/note.txt')).toBe(6);
    expect(await read('ms-appx:///.env')).toContain('404');

    const second = await skaml(folder, `dev Pages/Main.xaml --port ${new URL(dev.url).port}`);
    expect([second.status, second.stderr]).toEqual([1, expect.stringContaining('is in use')]);

    writeFiles(folder, { 'Styles/Words.xaml': app['Styles/Words.xaml'].replace('"Word"', '"Wrod"') });
    expect(await page.locator('vite-error-overlay .message-body').textContent()).toContain('unknown-resource');
    await shows('Shared,From code,');
    writeFiles(folder, {
      'Styles/Words.xaml': app['Styles/Words.xaml'].replace('</R', '<x:Double x:Key="a">&lt;img src=x></x:Double></R'),
    });
    await page.locator('vite-error-overlay .message-body').filter({ hasText: '<img src=x>' }).waitFor();
    expect(await page.locator('img').count()).toBe(0);
    writeFiles(folder, { 'Styles/Words.xaml': app['Styles/Words.xaml'].replace('Shared', 'Edited') });
    await shows('Edited,From code,');
    expect(dev.stderr).toContain('unknown-resource');
  });
});
