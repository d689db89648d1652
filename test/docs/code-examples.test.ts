// Saves the manual's code in an app that has the built package, checks its types, and runs what is a whole program.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildPackage, checkout, folderWith, start } from '../built-package.ts';
import { examples } from './manual.ts';

const names = readFileSync(new URL('example-names.d.ts', import.meta.url), 'utf8');
const saved = examples
  .filter(({ language, file }) => file || language === 'ts')
  .map(({ place, text, file }) => ({ text, file: file ?? `${place.replace(/\W/g, '-')}.ts` }));

async function appWith(files) {
  await buildPackage();
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    ...Object.fromEntries(saved.map(({ file, text }) => [file, text])),
    ...files,
  });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(checkout, join(folder, 'node_modules/skaml'), 'junction');
  for (const name of ['@types', 'vitest', 'zod']) {
    symlinkSync(join(checkout, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

const run = (folder, script, ...words) =>
  start(process.execPath, [join(checkout, 'node_modules', script), ...words], folder).ended;

test("each example fits the package's types, which refuse an old or an internal name", async () => {
  const compilerOptions = {
    module: 'nodenext',
    target: 'esnext',
    strict: true,
    noEmit: true,
    noImplicitOverride: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
  };
  const folder = await appWith({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    // Not a .d.ts file here, because skipLibCheck would leave it unchecked.
    'names.ts': names,
    'wrong.ts': `list.loadMoreItems();\npage.surface!.renderFrame;`,
  });

  const { stdout } = await run(folder, 'typescript/bin/tsc');

  expect(stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^wrong\.ts\(1,.*'loadMoreItems' does not exist/),
    expect.stringMatching(/^wrong\.ts\(2,.*'renderFrame' is private/),
  ]);
});

test('the examples that are whole programs or tests run', async () => {
  const freeNames = Array.from(names.matchAll(/^ +const (\w+)/gm), ([, name]) => name);
  const takes = (text, name) =>
    new RegExp(`(?<![\\w.'])${name}\\b(?!:)`).test(text) &&
    !new RegExp(`(const|class|import .*) ${name}\\b`).test(text);
  const needsAHost = /'skaml\/(browser|desktop)|Application\.current/;
  const programs = saved.filter(
    ({ file, text }) => file.endsWith('.ts') && !needsAHost.test(text) && !freeNames.some((name) => takes(text, name)),
  );
  const folder = await appWith({
    'all.test.ts': programs.map(({ file }) => `import './${file}';`).join('\n'),
    // Vitest would transform a linked package, and not an installed one.
    'vitest.config.js': `import config from './vite.config.js';
      export default { ...config, test: { server: { deps: { external: [/\\/dist\\//] } } } };`,
  });

  const { status, stdout, stderr } = await run(folder, 'vitest/vitest.mjs', 'run', 'all.test.ts');

  expect(status, stdout + stderr).toBe(0);
  expect(programs.map(({ file }) => file)).toEqual(expect.arrayContaining(['Counter.test.ts', 'lamp.test.ts']));
});
