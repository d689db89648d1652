import { expect, test } from 'vitest';
import type { TextBox } from 'skaml';
import { descendants } from '../../../core/tree/traversal.ts';
import { expectGolden, show } from '../../scenes.ts';

const form = `<StackPanel Padding="8" Spacing="8">
  <TextBox x:Name="box" Text="one two" />
  <PasswordBox x:Name="secret" Password="hidden" />
  <TextBlock x:Name="label" Text="A label" IsTextSelectionEnabled="True">
    <TextBlock.Resources><x:String x:Key="ControlText.Copy">Kopieren</x:String></TextBlock.Resources>
  </TextBlock>
  <TextBox x:Name="bare" Text="No menu" ContextFlyout="{x:Null}" />
</StackPanel>`;

const itemsOf = (app) =>
  [...descendants(app.surface.root)].filter((each) => each.automationPeer()?.role === 'menuitem');
const labels = (app) => itemsOf(app).map((item) => item.text);
const choose = (app, text) => app.click(itemsOf(app).find((item) => item.text === text));
const right = { button: 'Right' } as const;

test('the menu lists what can be done, does it, and gives the focus back', async () => {
  const app = await show(form);
  const box = app.find<TextBox>('box');
  box.select(0, 4);

  await app.click({ x: 25, y: 24 }, right);
  expect(labels(app)).toEqual(['Cut', 'Copy', 'Paste', 'Select all']);
  await choose(app, 'Cut');
  await app.press('End');
  await app.press('Shift+F10');
  expect(labels(app)).toEqual(['Paste', 'Undo', 'Select all']);
  await app.press('Enter');

  expect([box.text, app.focused]).toEqual(['twoone ', box]);
});

test('a password offers no Cut or Copy, a label no Paste, and a null ContextFlyout nothing', async () => {
  const app = await show(form);
  await app.click('secret');
  await app.press('Control+A');
  await app.press('Application');
  expect(labels(app)).toEqual(['Paste']);
  await app.press('Escape');
  await app.click('bare', right);
  expect(labels(app)).toEqual([]);

  await app.click('label', right);
  await choose(app, 'Select all');
  await app.click('label', right);
  await choose(app, 'Kopieren');

  expect(app.host.clipboard).toBe('A label');
});

test('holding a finger on a word selects it and opens the menu, and the box keeps the focus', async () => {
  const app = await show(form);
  const at = { x: 60, y: 24 };

  await app.pointer('down', at, { device: 'Touch' });
  await app.advance(600);
  await app.pointer('up', at, { device: 'Touch' });
  expect(app.focused).toBe(app.find('box'));
  await choose(app, 'Copy');

  expect(app.host.clipboard).toBe('two');
});

test('the selection stays in sight under the menu', async () => {
  await expectGolden('text/edit-menu', form, { size: [240, 200] }, async (app) => {
    app.find<TextBox>('box').select(0, 7);
    await app.click({ x: 66, y: 30 }, right);
  });
});
