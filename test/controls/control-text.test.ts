import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Application, StandardUICommand } from 'skaml';
import { englishTexts } from '../../controls/content/english-texts.ts';
import { localization, Localizer } from '../../core/services/index.ts';
import { appFolder } from '../core/services/app-folder.ts';
import { show } from '../scenes.ts';

const root = new URL('../../', import.meta.url);
const controls = `<ToggleSwitch /><CalendarDatePicker /><InfoBar IsOpen="True" /><Button Command="{Binding save}" />`;

test('a resource replaces a word for the controls under it, also when it is set later', async () => {
  const app = await show(`<StackPanel>
    <StackPanel><StackPanel.Resources><x:String x:Key="ControlText.Off">Aus</x:String></StackPanel.Resources>
      <ToggleSwitch /><ToggleSwitch OffContent="Never" />
    </StackPanel>
    <ToggleSwitch /><PipsPager NumberOfPages="2" />
  </StackPanel>`);
  expect(app.texts()).toEqual(['Aus', 'Never', 'Off']);

  app.root.resources.set('ControlText.Off', 'Av').set('ControlText.PageNumber', '{0}. side');
  await app.settle();

  expect(app.texts()).toEqual(['Aus', 'Never', 'Av']);
  expect(app.getAllByRole('tab', { name: '2. side' })).toHaveLength(1);
});

test('the words come from the .resw file of the culture, follow a switch, and stay English where it has none', async () => {
  const french = {
    'ControlText.Off': 'Non',
    'ControlText.Close': 'Fermer',
    'ControlText.Save': 'Sauver',
    'Wifi.OffContent': 'Coupé',
  };
  const data = Object.entries(french).map(([name, value]) => `<data name="${name}"><value>${value}</value></data>`);
  const files = { 'Strings/en/Resources.json': '{}', 'Strings/fr/Resources.resw': `<root>${data.join('')}</root>` };
  const host = await appFolder(files).launch(localization({ cultures: ['en', 'fr'] }));
  const localizer = host.services.get(Localizer);
  onTestFinished(() => void (Application.current = null));
  const app = await show(`<StackPanel>${controls}<ToggleSwitch x:Uid="Wifi" /></StackPanel>`, {
    application: new Application({ localizer }),
    data: { save: new StandardUICommand('Save') },
  });
  const words = () => app.texts().filter((text) => /\p{L}{2}/u.test(text));
  expect(words()).toEqual(['Off', 'Pick a date', 'Save', 'Off']);

  await localizer.setCulture('fr');
  await app.settle();

  expect(words()).toEqual(['Non', 'Pick a date', 'Sauver', 'Coupé']);
  expect(app.getAllByRole('button', { name: 'Fermer' })).toHaveLength(1);
});

test('a misspelt word is an error that names the right one', async () => {
  await expect(show('<Button Content="{ControlText Clsoe}" />')).rejects.toThrow('Did you mean "Close"?');
});

test('the manual lists every word with its English', () => {
  const table = readFileSync(new URL('docs/hosting.md', root), 'utf8').split('| Used by')[1].split('\n\n')[0];
  const cells = table.split('\n').map((row) => row.split('|')[2] ?? '');
  const listed = [...cells.join().matchAll(/`(\w+)`(?: \((.*?)\))?/g)].map(([, name, text]) => [name, text ?? name]);
  expect(Object.fromEntries(listed)).toEqual(englishTexts);
});

test('no built-in template has words of its own, or names one that does not exist', () => {
  const folder = new URL('controls/', root);
  const markup = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.xaml'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('');
  const literal = /\b(?:AutomationProperties\.Name|Text|Header|Label|ToolTip)(?:" Value)?="[A-Za-z][^"]*"/g;
  expect(markup.match(literal)).toBeNull();
  const named = [...markup.matchAll(/\{ControlText (\w+)\}/g)].map(([, name]) => name);
  expect(named).toContain('Close');
  expect(named.filter((name) => !(name in englishTexts))).toEqual([]);
});
