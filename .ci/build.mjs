// Builds dist/, unless it is newer than every source file. Several processes may ask at once.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lock } from 'proper-lockfile';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);
const run = (...words) => execFileSync(process.execPath, words, { stdio: 'inherit' });
const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => statSync(path).isFile());
const sourceFiles = () => ['renderer', 'core', 'controls', 'platforms'].flatMap(filesIn);
const stamp = 'dist/.built';

function isUpToDate() {
  const built = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs;
  const inputs = [
    ...sourceFiles().filter((file) => !file.includes('/fonts/')),
    'package.json',
    'tsconfig.json',
    ...filesIn('.ci'),
  ];
  return inputs.every((file) => statSync(file).mtimeMs < built);
}

async function compileMarkup() {
  const { runnerImport } = await import('vite');
  const { module: source } = await runnerImport('./platforms/vite/manifest.ts');
  writeFileSync('dist/manifest.json', JSON.stringify(source.scanSource()));
  const { compileXaml } = await import('../dist/platforms/vite/compile-xaml.js');
  for (const file of sourceFiles().filter((name) => name.endsWith('.xaml'))) {
    const specifierOf = (path) => `./${posix.relative(posix.dirname(file), path).replace(/\.ts$/, '.js')}`;
    const code = compileXaml(read(file), { file, builtIn: true, platform: 'desktop', specifierOf });
    cpSync(file, `dist/${file}.js`);
    writeFileSync(`dist/${file}.js`, code);
  }
  const markupImport = /(\bfrom |\bimport\()(["'])(\.[^"']*\.xaml)\2/g;
  for (const file of filesIn('dist').filter((name) => name.endsWith('.js'))) {
    writeFileSync(file, read(file).replace(markupImport, '$1$2$3.js$2'));
  }
}

async function hideInternalMembers() {
  const { hideInternals } = await import('./hide-internals.mjs');
  const declarationsOf = (file) => `dist/${file.replace(/ts$/, 'd.ts')}`;
  const files = sourceFiles().filter((file) => /(?<!\.d)\.ts$/.test(file));
  const texts = hideInternals(files, (file) => read(declarationsOf(file)));
  files.forEach((file, index) => writeFileSync(declarationsOf(file), texts[index]));
}

/** Importing `skaml` also tells TypeScript what importing a `.xaml` file gives. */
function completeTypes() {
  const refer = (file, to) => writeFileSync(file, `/// <reference ${to} />\n${read(file)}`);
  refer('dist/controls/index.d.ts', 'path="./xaml-module.d.ts"');
  // LogTape's types name Disposable, which an app's target may lack.
  refer('dist/core/services/hosting/logging.d.ts', 'lib="esnext.disposable"');
  // The types of LogTape use `Disposable`, which an app's `lib` may lack.
  const logging = 'dist/core/services/hosting/logging.d.ts';
  writeFileSync(logging, `/// <reference lib="esnext.disposable" />\n${read(logging)}`);
  // The types of harfbuzzjs use this name and do not declare it.
  appendFileSync('dist/renderer/text/text-libraries.d.ts', 'declare global { interface EmscriptenModule {} }\n');
}

async function writeSchema() {
  const { xamlSchema } = await import('../dist/platforms/cli/xaml-schema.js');
  writeFileSync('dist/skaml.xsd', xamlSchema());
}

async function bundlePlainPage() {
  const { build } = await import('vite');
  const folder = 'dist/platforms/cli';
  const keepOwnUrl = (code, id) =>
    code.replaceAll(
      'import.meta.url',
      `new URL(${JSON.stringify(relative(folder, id).replaceAll('\\', '/'))}, import.meta.url).href`,
    );
  await build({
    configFile: false,
    logLevel: 'error',
    // Node would load its dozens of modules one by one.
    ssr: { noExternal: ['@material/material-color-utilities'] },
    plugins: [{ name: 'keep-own-url', transform: keepOwnUrl }],
    build: {
      ssr: `${folder}/plain-page.js`,
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: {
        external: (id) => id.endsWith('/code-runner.js'),
        output: { chunkFileNames: 'plain-page.[hash].js', keepNames: true },
      },
    },
  });
}

const unlock = await lock('dist', {
  realpath: false,
  stale: 120_000,
  retries: { retries: 1200, factor: 1, minTimeout: 500 },
});
try {
  if (!isUpToDate()) {
    rmSync('dist', { recursive: true, force: true });
    run('.ci/assets.mjs');
    run(require.resolve('typescript/bin/tsc'), '--project', '.ci/tsconfig.build.json');
    for (const file of sourceFiles()) if (!/(?<!\.d)\.ts$|\.xaml$/.test(file)) cpSync(file, `dist/${file}`);
    await compileMarkup();
    await hideInternalMembers();
    completeTypes();
    await writeSchema();
    await bundlePlainPage();
    chmodSync('dist/platforms/cli/skaml.js', 0o755);
    writeFileSync(stamp, '');
  }
} finally {
  await unlock();
}
