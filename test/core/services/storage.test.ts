import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync, watch } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import {
  ApplicationData,
  authentication,
  AuthenticationService,
  FileIO,
  localization,
  Localizer,
  settings,
  storage,
  ThemeService,
  themeSwitching,
  WritableSection,
  writableSections,
} from '../../../core/services/index.ts';
import { describeWith, program } from '../../prerequisites.ts';
import { appFolder } from './app-folder.ts';
import { bundle } from './bundle.ts';
import { expectedFileStory, fileStory } from './file-story.ts';

const run = promisify(execFile);
const open = async (app) => (await app.launch(storage())).services.get(ApplicationData);
const saved = (app, name) => readFileSync(join(app.dataFolder, 'settings', name), 'utf8');

let writerCode;
async function writer(app, job) {
  app.put('writer.mjs', (writerCode ??= await bundle(new URL('writer-process.ts', import.meta.url), 'node')));
  return [join(app.root, 'writer.mjs'), app.dataFolder, job];
}

test('files and folders behave as on Windows, and no path leaves its root', async () => {
  expect(await fileStory(await open(appFolder({ 'assets/Sample.json': '{}' })))).toEqual(expectedFileStory);
});

test('a link cannot lead out of the package or the local folder', async () => {
  const app = appFolder({ 'a.txt': '' });
  const data = await open(app);
  await data.localSettings.set('a', 1);
  symlinkSync(join(app.dataFolder, 'settings'), join(app.assets, 'link'), 'junction');
  symlinkSync(join(app.dataFolder, 'settings'), join(app.dataFolder, 'local', 'link'), 'junction');
  await expect(data.getFileFromApplicationUri('ms-appx:///link/local.json')).rejects.toMatchObject({
    code: 'bad-path',
  });
  await expect(data.localFolder.createFile('link/new.json')).rejects.toMatchObject({ code: 'bad-path' });
});

test('a setting shows at once and survives a restart, and two windows keep each other’s keys', async () => {
  const app = appFolder();
  const [one, other] = [(await open(app)).localSettings, (await open(app)).localSettings];
  const saves = [one.set('a', [1]), other.set('__proto__', false), one.set('c', 1), one.remove('c')];
  expect([one.get('a'), one.has('c')]).toEqual([[1], false]);
  await Promise.all(saves);
  expect((await open(app)).localSettings.keys().sort()).toEqual(['__proto__', 'a']);
});

test.each(['{ "format": 1, "values": { "a"', '', '[1]', '\0\0\0\0'])(
  'damaged settings %j are kept aside and reported',
  async (content) => {
    const app = appFolder();
    app.put('data/settings/local.damaged.json', 'earlier');
    app.put('data/settings/local.json', content);
    const data = await open(app);
    await data.localSettings.set('a', 1);
    expect([saved(app, 'local.damaged.json'), saved(app, 'local.damaged (2).json')]).toEqual(['earlier', content]);
    expect(data.problems.value.map(({ code }) => code)).toEqual(['damaged']);
    expect(app.logged.join()).toContain('local.damaged (2).json');
  },
);

test('settings of a newer format are reported and left untouched', async () => {
  const app = appFolder();
  app.put('data/settings/local.json', '{ "format": 2 }');
  const { localSettings, problems } = await open(app);
  await expect(localSettings.set('a', 1)).rejects.toMatchObject({ code: 'newer-format' });
  expect([problems.value.length, localSettings.has('a'), saved(app, 'local.json')]).toEqual([
    1,
    false,
    '{ "format": 2 }',
  ]);
});

test('what format 1 stored is still read', async () => {
  const app = appFolder({ 'Strings/en/Resources.json': '{}', 'Strings/fr/Resources.json': '{}' });
  cpSync(new URL('fixtures/format-1', import.meta.url), app.dataFolder, { recursive: true });
  const View = new WritableSection('View', z.object({ Columns: z.number(), Filter: z.string().optional() }));
  const { services } = await app.launch(
    settings({ View: { Columns: 1, Filter: 'all' } }),
    writableSections(View),
    themeSwitching(),
    localization({ cultures: ['en', 'fr'] }),
    authentication({ providers: [{ name: 'password' }] }),
  );
  const data = services.get(ApplicationData);
  expect(data.localSettings.get('favourites')).toEqual([3, 5]);
  expect(await FileIO.readLines(await data.localFolder.getFile('notes.txt'))).toEqual(['Buy basil']);
  expect(services.get(View).value).toEqual({ Columns: 4 });
  expect([services.get(ThemeService).theme.value, services.get(Localizer).culture.value]).toEqual(['dark', 'fr']);
  expect(await services.get(AuthenticationService).getAccessToken()).toBe('sample');
});

test('two processes that count in one setting lose no step', async () => {
  const app = appFolder();
  const command = await writer(app, 'count');
  await Promise.all([run(process.execPath, command), run(process.execPath, command)]);
  expect((await open(app)).localSettings.get('count')).toBe(30);
});

test('a process killed in the middle of a write leaves the old content or the new', async () => {
  const app = appFolder();
  const file = await (await open(app)).localFolder.createFile('big.txt');
  await FileIO.writeText(file, 'old');
  const child = spawn(process.execPath, await writer(app, 'rewrite'), { stdio: 'inherit' });
  const watchers = ['.work', 'local'].map((folder) =>
    watch(
      join(app.dataFolder, folder),
      (event, name) => event === 'change' && !name.endsWith('.lock') && child.kill('SIGKILL'),
    ),
  );
  onTestFinished(() => watchers.forEach((watcher) => watcher.close()));
  expect((await once(child, 'exit'))[1]).toBe('SIGKILL');
  const text = await FileIO.readText(file);
  expect(text === 'old' || text === 'b'.repeat(8_000_000)).toBe(true);
});

describeWith([program('prlimit', 'util-linux')], 'with no room to write', () => {
  test('a setting keeps its old value, on disk and in the app', async () => {
    const app = appFolder();
    await (await open(app)).localSettings.set('name', 'old');
    const { stdout } = await run('prlimit', ['--fsize=4096', process.execPath, ...(await writer(app, 'overflow'))]);
    expect([stdout.trim(), (await open(app)).localSettings.get('name')]).toEqual(['full old', 'old']);
    expect(readdirSync(join(app.dataFolder, '.work'))).toEqual([]);
  });
});
