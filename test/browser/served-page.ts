import { createRequire } from 'node:module';
// Pages in real Chromium, bundled from the source. One server and one browser serve all the tests of a worker.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { build } from 'vite';
import { onTestFinished } from 'vitest';
import type { MountOptions } from '../../platforms/browser/index.ts';
import { decodeImage } from '../../platforms/headless/png.ts';
import { skaml } from '../../platforms/vite/index.ts';
import { launchChromium } from '../prerequisites.ts';

export interface PageOptions {
  /** Mounted in the element `#host`, or else in the body. The page gets the view as `view`. */
  xaml?: string;
  /** A module to import instead, from the project's root. The page gets its exports as `fixture`. */
  module?: string;
  /** The body's HTML. */
  html?: string;
  /** For `mount`, as far as they are plain data. The renderer is `canvas2d` unless it is given. */
  mount?: Partial<MountOptions>;
  size?: [width: number, height: number];
  scale?: number;
  context?: BrowserContextOptions;
  /** In place of the shared one. */
  browser?: Browser;
  /** Runs before the page loads. */
  prepare?(page: Page): unknown;
}

/** `problems` are the page's uncaught errors, and its console's errors and warnings. */
export type ServedPage = Page & { problems: string[] };

const root = fileURLToPath(new URL('../../', import.meta.url));
const mediaTypes = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
const files = new Map<string, string | Uint8Array>([['/favicon.ico', '']]);
const bundles = new Map<string | undefined, Promise<string>>();
let shared: ReturnType<typeof start> | undefined;

async function start() {
  const server = createServer(({ url }, response) => {
    const type = mediaTypes[extname(url!)] ?? 'application/octet-stream';
    response.writeHead(files.has(url!) ? 200 : 404, { 'content-type': type }).end(files.get(url!));
  });
  const [browser] = await Promise.all([launchChromium(), once(server.listen(0, '127.0.0.1').unref(), 'listening')]);
  return { browser, origin: `http://127.0.0.1:${server.address().port}` };
}

/** A tab loads one bundle several times faster than the hundreds of modules in it. Gives the bundle's folder. */
async function bundle(module: string | undefined): Promise<string> {
  const base = `/bundle-${bundles.size}/`;
  const input = { 'page-script': `${root}test/browser/page-script.ts`, ...(module && { fixture: root + module }) };
  const output = { entryFileNames: '[name].js', assetFileNames: '[name][extname]' };
  const built = await build({
    root,
    base,
    configFile: false,
    logLevel: 'error',
    plugins: [skaml()],
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input, output, preserveEntrySignatures: 'allow-extension' },
    },
  });
  for (const file of built.output) files.set(base + file.fileName, file.code ?? file.source);
  return base;
}

/** A tab for the length of one test. */
export async function openTab({
  size = [400, 300],
  scale = 1,
  context,
  browser: own,
}: PageOptions = {}): Promise<ServedPage> {
  const { browser } = await (shared ??= start());
  const viewport = { width: size[0], height: size[1] };
  const page = await (own ?? browser).newPage({ viewport, deviceScaleFactor: scale, ...context });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(100_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && problems.push(message.text()));
  return Object.assign(page, { problems });
}

/** Resolves once the page has settled. In it, `skaml` holds the exports of `skaml` and `skaml/browser`. */
export async function servePage(options: PageOptions): Promise<ServedPage> {
  const { xaml, module, html = '', mount } = options;
  if (!bundles.has(module)) bundles.set(module, bundle(module));
  const [page, base] = await Promise.all([openTab(options), bundles.get(module)]);
  const path = `/page-${files.size}.html`;
  files.set(
    path,
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width, viewport-fit=cover"><body style="margin:0">${html}`,
  );
  await options.prepare?.(page);
  await page.goto((await shared!).origin + path);
  await page.evaluate(`import('${base}page-script.js').then(({ start }) =>
    start(${JSON.stringify({ xaml, mount })}, ${module ? `() => import('${base}fixture.js')` : null}))`);
  return page;
}

/** Waits until `view` has loaded and drawn all that it has to. */
export function settle(page: Page): Promise<void> {
  return page.evaluate('settle()');
}

/** The middle of the element of `view` that has this `x:Name`, in the tab's coordinates. */
export function middleOf(page: Page, name: string): Promise<[x: number, y: number]> {
  return page.evaluate(`middleOf(${JSON.stringify(name)})`);
}

/** What the tab shows, or one element of it. */
export async function screenshot(page: Page, selector?: string) {
  return decodeImage(await (selector ? page.locator(selector) : page).screenshot());
}

/** Each rule of axe-core that the tab breaks, once for each element that does. */
export async function axeFindings(page: Page): Promise<string[]> {
  const path = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
  if (!(await page.evaluate('"axe" in globalThis'))) await page.addScriptTag({ path });
  return page.evaluate(
    `axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ' ' + html)))`,
  );
}
