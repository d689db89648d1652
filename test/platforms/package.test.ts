import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openTab } from '../browser/served-page.ts';
import { buildPackage, checkout, folderWith, namespaces, start, urlPrintedBy, writeFiles } from '../built-package.ts';
import { eventually, XDisplay } from '../desktop/x-display.ts';
import { describeWith, describeWithChromium, program } from '../prerequisites.ts';
import { chromium } from '../programs.mjs';

const files = {
  'package.json': '{ "name": "sample", "private": true, "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      skipDefaultLibCheck: true,
      noEmit: true,
      module: 'nodenext',
      allowImportingTsExtensions: true,
    },
    files: ['main.ts', 'launch.ts'],
  }),
  'vite.config.js': `import { skaml } from 'skaml/vite';
    export default { base: './', plugins: [skaml()] };`,
  'index.html': '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  'Hello.xaml': `<Page x:Class="Sample.Hello" ${namespaces}><StackPanel>
    <Button x:Name="go" Content="Go" Click="OnGo" /><TextBlock Text="{Binding}" /></StackPanel></Page>`,
  'Hello.xaml.ts': `import { loadComponent, Page } from 'skaml';
    import markup from './Hello.xaml';
    export class Hello extends Page {
      constructor() { super(); loadComponent(this, markup); this.dataContext = 'Hello'; }
      onGo() { this.dataContext = 'Clicked'; }
    }`,
  'main.ts': `import { mount } from 'skaml/browser';
    import { Hello } from './Hello.xaml.ts';
    Object.assign(globalThis, { view: mount(document.body, new Hello()) });`,
  'launch.ts': `import { launch } from 'skaml/testing';
    import { Hello } from './Hello.xaml.ts';
    export async function clickedTexts() {
      const app = await launch({ root: new Hello() });
      await app.click('go');
      const texts: string[] = app.texts();
      return texts;
    }`,
  'wrong.ts': `import { launch } from 'skaml/testing';\nawait launch({ theme: 'blue' });`,
};

let folder;

async function run(program, ...words) {
  const { status, stdout, stderr } = await start(program, words, folder).ended;
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const node = (...words) => run(process.execPath, ...words);
const vite = 'node_modules/vite/bin/vite.js';

/** The nodes of the ARIA mirror lie where their elements are drawn. */
async function clickOn(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

async function clickGo(page) {
  await page.mouse.click(20, 16);
  await page.waitForFunction(`view.surface.content.dataContext === 'Clicked'`);
}

describe('the packed package, installed in an empty folder', () => {
  beforeAll(async () => {
    await buildPackage();
    folder = mkdtempSync(join(tmpdir(), 'skaml-installed-'));
    writeFiles(folder, files);
    const npm = (...words) => execFileSync('npm', [...words, '--loglevel=error'], { cwd: folder, stdio: 'pipe' });
    npm('pack', checkout);
    const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
    npm('install', `./${tarball}`, '--prefer-offline', '--no-audit', '--no-fund');
  });
  afterAll(() => folder && rmSync(folder, { recursive: true, force: true }));

  test('renders through npx, and ships the licence of its fonts', async () => {
    await run('npx', '--no', 'skaml', 'render', 'Hello.xaml', '-o', 'hello.png');
    expect(readFileSync(join(folder, 'hello.png')).readUInt32BE(16)).toBe(800);
    expect(readdirSync(join(folder, 'node_modules/skaml/dist/renderer/text/fonts'))).toContain('OpenSans-LICENSE.txt');
  });

  test('lets plain Node import each entry point and launch a page', async () => {
    const { exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    const names = Object.keys(exports).filter((name) => exports[name].default);
    const script = `${names.map((name) => `import 'skaml${name.slice(1)}';`).join('')}
      import { launch } from 'skaml/testing';
      console.log((await launch({ xaml: '<Button ${namespaces} Content="Go" />' })).texts()[0]);`;
    expect(await node('--input-type=module', '-e', script)).toBe('Go\n');
  });

  test('has types that accept an app and refuse a wrong option', async () => {
    const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
    const settings = JSON.parse(files['tsconfig.json']);
    writeFiles(folder, {
      'others.ts': `import 'skaml/desktop'; import 'skaml/hosting'; import 'skaml/mvux'; import 'skaml/platform';`,
      'all.json': JSON.stringify({ ...settings, files: [...settings.files, 'others.ts', 'wrong.ts'] }),
    });
    const { stdout } = await start(process.execPath, [tsc, '-p', 'all.json'], folder).ended;
    expect(stdout).toMatch(/^wrong\.ts\(2,16\): error TS2322: Type '"blue"'.*\n$/);
  });

  test('is one copy in a build for Node', async () => {
    await node(vite, 'build', '--ssr', 'launch.ts', '--outDir', 'server');
    const script = `import('./server/launch.js').then(async (app) => console.log(String(await app.clickedTexts())))`;
    expect(await node('-e', script)).toBe('Go,Clicked\n');
  });

  describe('an app from skaml new', { timeout: 300_000 }, () => {
    const inApp = (...path) => join(folder, 'My app', ...path);
    const npm = (...words) => start('npm', words, inApp(), { ...process.env, CI: 'true' }).ended;
    const edit = (file, from, to) =>
      writeFiles(inApp(), { [file]: readFileSync(inApp(file), 'utf8').replace(from, to) });
    const passes = ({ status, stdout, stderr }) => expect(status, stdout + stderr).toBe(0);

    // It finds Skaml in the folder above, and borrows the checkout's tools in place of a second install.
    beforeAll(() => {
      const env = { ...process.env, XDG_CACHE_HOME: join(folder, '.cache') };
      execFileSync('npx', ['--no', 'skaml', 'new', 'My app'], { cwd: folder, env });
      for (const name of ['vitest', 'typescript', '@types/node', '.bin/vitest', '.bin/tsc']) {
        mkdirSync(dirname(inApp('node_modules', name)), { recursive: true });
        symlinkSync(realpathSync(join(checkout, 'node_modules', name)), inApp('node_modules', name));
      }
    });

    test('carries the Skaml that made it, and is never written over', async () => {
      const tarball = JSON.parse(readFileSync(inApp('package.json'), 'utf8')).dependencies.skaml.replace('file:', '');
      expect(await run('tar', '-tzf', inApp(tarball))).toContain('package/dist/skaml.xsd');
      const again = await start('npx', ['--no', 'skaml', 'new', 'My app'], folder).ended;
      expect([again.status, again.stderr]).toEqual([1, expect.stringContaining('Nothing was written')]);
    });

    test('is one copy under Vitest, passes its test, fails it with a report after an edit, and takes the new picture with -u', async () => {
      passes(await npm('test'));
      edit('Pages/MainPage.xaml', 'Add one', '&lt;b>Add');
      expect((await npm('test')).status).toBe(1);
      expect(readFileSync(inApp('test-results/screenshots.html'), 'utf8')).toContain('<li>&#60;b&#62;Add</li>');
      passes(await npm('test', '--', '-u'));
      expect(readdirSync(inApp('test-results'))).toEqual([]);
    });

    test('has tsc check fields, handlers and x:Bind paths, at the lines of the markup', async () => {
      writeFiles(inApp(), {
        'Typed.xaml': `<Page x:Class="App.Typed" ${namespaces} xmlns:own="using:App"><StackPanel x:Name="Content">
          <Button x:Name="Save" Click="OnSave" Content="{x:Bind Describe(Rows.Count, 'a')}" IsEnabled="{x:Bind Save.IsPressed}" />
          <Button x:Name="Visual" Click="OnSaev" />
          <Button Click="OnKey" />
          <TextBlock Text="{x:Bind Chosen.Title.Length}" Tag="{x:Bind own:Typed.Limit}" />
          <TextBlock Text="{x:Bind Chosen.Titel}" />
          <ListView ItemsSource="{x:Bind Rows}"><ListView.ItemTemplate><DataTemplate x:DataType="own:Row">
            <TextBlock Text="{x:Bind Title}" Tag="{x:Bind Rows}" />
          </DataTemplate></ListView.ItemTemplate></ListView></StackPanel></Page>`,
        'Typed.xaml.ts': `import { Page, signal, type KeyRoutedEventArgs } from 'skaml';
          export interface Row { title: string }
          export class Typed extends Page {
            static limit = 3;
            private rows: Row[] = [];
            readonly chosen = signal<Row | null>(null);
            private onSave() { this.save.isEnabled = false; this.save.text = ''; }
            onKey(_: unknown, args: KeyRoutedEventArgs) {}
            describe(count: number, unit: string) { return count + unit; }
          }`,
      });
      passes(await npm('exec', '--no', 'skaml', 'types'));
      const { stdout } = await npm('exec', '--no', 'tsc');
      for (const file of ['Typed.xaml', 'Typed.xaml.ts']) rmSync(inApp(file));
      const places = [3, 4, 6, 8].map((line) => `.skaml/Typed.xaml.ts(${line}`);
      expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual([...places, 'Typed.xaml.ts(7']);
    });

    describeWith(
      [chromium, program('Xvfb', 'xvfb'), program('xdotool')],
      'with a control and assets of its own',
      () => {
        const shows = (page, text) => page.locator('body > div', { hasText: text }).waitFor({ state: 'attached' });
        beforeAll(() => {
          writeFiles(inApp(), {
            'Controls/badge.ts': `import { TextBlock } from 'skaml';
            import { place } from './place.ts';
            export class Badge extends TextBlock { constructor() { super(); this.text = place; } }`,
            'Controls/place.browser.ts': `export const place = 'In a tab';`,
            'Controls/place.desktop.ts': `export const place = 'In a window'; console.log(place);`,
            'Pictures/logo.svg': readFileSync(inApp('Assets/icon.svg')),
            'Strings/en/Resources.resw': '<root />',
            'appsettings.json': '{}',
          });
          const more = `<own:Badge xmlns:own="using:App.Controls" /><Image Width="16" Source="ms-appx:///Pictures/logo.svg" />`;
          edit('Pages/MainPage.xaml', '</StackPanel>', `${more}</StackPanel>`);
        });

        test('builds into files that run under a sub-path and a strict policy, and a folder that Node runs', async () => {
          const built = await npm('run', 'build');
          passes(built);
          expect(built.stderr).not.toContain('externalized');
          for (const target of ['browser', 'desktop']) {
            const shipped = readdirSync(inApp('dist', target), { recursive: true });
            expect(shipped).toEqual(
              expect.arrayContaining(['Assets/icon.svg', 'Strings/en/Resources.resw', 'appsettings.json']),
            );
          }
          const page = await openTab();
          const headers = { 'content-security-policy': `default-src 'self'; script-src 'self' 'wasm-unsafe-eval'` };
          const served: string[] = [];
          await page.route('**/*', (route) => {
            const path = inApp('dist/browser', new URL(route.request().url()).pathname.replace('/sub/path', ''));
            served.push(path.endsWith('.js') ? readFileSync(path, 'utf8') : path);
            return route.fulfill({ path, headers });
          });
          await page.goto('http://localhost/sub/path/index.html');
          await shows(page, 'In a tab');
          await clickOn(page, page.getByRole('button'));
          await shows(page, '1');
          await eventually(() => expect(served.join()).toMatch(/(?=.*logo\.svg,)(?=.*canvaskit[^,]*\.wasm(,|$))/sy));
          expect(await page.evaluate('document.baseURI')).toBe('http://localhost/sub/path/');
          expect(served.join()).not.toMatch(/skaml:fault|Skaml inspector/);
          expect(page.problems).toEqual([]);

          const elsewhere = folderWith();
          cpSync(inApp('dist/desktop'), elsewhere, { recursive: true });
          expect(readdirSync(elsewhere)).toContain('window-thread.js');
          const display = await XDisplay.start();
          onTestFinished(() => display.stop());
          const app = start(process.execPath, [join(elsewhere, 'main.js')], tmpdir(), display.env);
          const window = await Promise.race([display.findWindow('My app'), app.ended.then(passes)]);
          // The accent button and the picture are the only colour.
          const hasColour = (data, at) => data[at + 2] - data[at] > 100;
          await eventually(() => {
            const { data, width } = display.screenshot(window);
            const column = Array.from({ length: 480 }, (_, y) => +hasColour(data, (y * width + width / 2 - 6) * 4));
            expect(column.join('')).toMatch(/10{40,}1/);
          });
          display.requestClose(window);
          expect(await app.ended).toEqual({ status: 0, stdout: 'In a window\n', stderr: '' });
        });

        test('is one copy under Vite, follows edits, shows a faulty one in the overlay, and has an inspector', async () => {
          const page = await openTab({ size: [1000, 600] });
          edit('main.browser.ts', 'mount(', 'globalThis.view = mount(');
          const server = start(process.execPath, [join(folder, vite), '--host', '127.0.0.1', '--port', '0'], inApp());
          const url = await urlPrintedBy(server);
          await page.goto(`${url}a/deep/link`);
          await shows(page, 'In a tab');
          expect(await page.evaluate('document.baseURI')).toBe(url);
          await clickOn(page, page.getByRole('button'));
          await shows(page, '1');
          await page.waitForFunction(`globalThis.view?.renderer === 'raster'`);
          expect(page.problems).toEqual([]);

          edit('Pages/MainPage.xaml', 'Spacing="12"', 'Spacing="&lt;b>wide"');
          const overlay = page.locator('vite-error-overlay');
          expect(await overlay.locator('.message-body').textContent()).toContain(
            'MainPage.xaml:5:71 bad-value: StackPanel.Spacing: "<b>wide"',
          );
          expect(await overlay.locator('.frame').textContent()).toMatch(/5 \| +<StackPanel/);
          await shows(page, 'In a tab');
          edit(
            'Pages/MainPage.xaml',
            'Spacing="&lt;b>wide">',
            '><TextBlock Text="Edited" /><PasswordBox Password="sample" Tag="{Binding Nope, Source=1}" />',
          );
          await shows(page, 'Edited');
          expect(await overlay.count()).toBe(0);
          await clickOn(page, page.getByRole('button', { name: 'Add' }));
          await shows(page, '2');

          await page.keyboard.press('Control+Shift+X');
          await page.getByRole('button', { name: 'Pick' }).click();
          const field = await page.locator('input[type=password]').boundingBox();
          await page.mouse.click(field.x + 5, field.y + 5);
          const region = (name) => page.getByRole('region', { name }).innerText();
          const values = await region('Values');
          expect(values).toMatch(/^PasswordBox .* Pages\/MainPage.xaml:5/);
          expect(values).toMatch(/Password\s+\(secret\)\s+local/);
          expect(values).toMatch(/Tag\s+null\s+default {Binding Nope}/);
          expect(values).not.toContain('sample');
          expect(await region('Faults')).toContain('Nope');
          expect(await region('Frame')).toMatch(/[\d.]+ ms, .* damaged pixels/);
        });
      },
    );
  });

  describeWithChromium('in a browser', () => {
    test('a built text and button answer a click after 450 kB, of which 110 kB is Skaml’s script', async () => {
      await node(vite, 'build');
      const page = await openTab();
      const downloaded = { all: 0, script: 0, harfBuzz: 0 };
      let letCanvasKitLoad;
      const held = new Promise((resolve) => (letCanvasKitLoad = resolve));
      await page.route('**/*', async (route) => {
        const path = join(folder, 'dist', new URL(route.request().url()).pathname.replace('/sub/path', ''));
        if (/assets.canvaskit/.test(path)) await held;
        const content = readFileSync(path);
        const bytes = gzipSync(content).length;
        downloaded.all += bytes;
        // HarfBuzz is a chunk of its own, known by a function that its wasm file exports.
        if (path.endsWith('.js')) downloaded[content.includes('hb_blob_create') ? 'harfBuzz' : 'script'] += bytes;
        await route.fulfill({ path });
      });
      await page.goto('http://localhost/sub/path/index.html');
      await page.waitForFunction(`globalThis.view?.renderer === 'canvas2d'`);
      await clickGo(page);
      console.info(`Gzipped bytes before the first click: ${downloaded.all}, of which Skaml’s: ${downloaded.script}`);
      expect(downloaded.script).toBeLessThanOrEqual(110_000);
      expect(downloaded.harfBuzz, 'Skaml’s script was counted as HarfBuzz’s').toBeLessThan(15_000);
      expect(downloaded.all).toBeLessThanOrEqual(450_000);

      letCanvasKitLoad();
      await page.waitForFunction(`view.renderer === 'raster'`);
      expect(page.problems).toEqual([]);
    });
  });
});
