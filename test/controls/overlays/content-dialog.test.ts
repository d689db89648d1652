import { expect, test } from 'vitest';
import { ContentDialog, MessageDialog, signal } from 'skaml';
import { show } from '../../scenes.ts';

const page = `<StackPanel>
  <Button x:Name="page" Content="Page">
    <Button.Flyout><MenuFlyout><MenuFlyoutItem x:Name="item" Text="Rename" /></MenuFlyout></Button.Flyout>
  </Button>
  <ContentDialog x:Name="dialog" Title="Rename" PrimaryButtonText="OK" CloseButtonText="Cancel" DefaultButton="Primary">
    <TextBox x:Name="field" Text="{Binding Name, Mode=TwoWay}" />
  </ContentDialog>
</StackPanel>`;

async function launchDialog() {
  const name = signal('');
  const app = await show(page, { data: { name } });
  const dialog = app.find('dialog');
  const results = [];
  app.find('item').click.add(async () => results.push(await dialog.showAsync()));
  for (const key of ['Tab', 'Enter', 'Enter']) await app.press(key);
  return { app, dialog, name, results };
}

test('a dialog opened from a menu takes the focus, commits its field on Enter, and gives the focus back', async () => {
  const { app, name, results } = await launchDialog();
  await app.type('Notes\n');
  expect([results, name.value, app.focused.name, app.texts()]).toEqual([['Primary'], 'Notes', 'page', ['Page']]);
});

test('the page behind a dialog gets neither the pointer nor Tab, and Escape closes it', async () => {
  const { app, results } = await launchDialog();
  await app.click('page');
  const seen = [];
  for (const key of ['Tab', 'Tab', 'Tab', 'Escape']) {
    await app.press(key);
    seen.push(app.focused.name);
  }
  expect([seen, results]).toEqual([['PrimaryButton', 'CloseButton', 'field', 'page'], ['None']]);
});

test('a handler can hold the dialog open with a deferral, and then cancel', async () => {
  const { app, dialog, results } = await launchDialog();
  const asked = [];
  dialog.primaryButtonClick.add((_, args) => asked.push({ args, deferral: args.getDeferral() }));
  await app.click('PrimaryButton');
  await app.click('PrimaryButton');
  asked[0].args.cancel = true;
  asked[0].deferral.complete();
  await app.click('PrimaryButton');
  expect([asked.length, results]).toEqual([2, []]);
  asked[1].deferral.complete();
  await app.settle();
  expect(results).toEqual(['Primary']);
});

test('Enter does nothing while the default button is disabled, and a dialog whose page leaves resolves', async () => {
  const { app, dialog, results } = await launchDialog();
  dialog.isPrimaryButtonEnabled = false;
  await app.press('Enter');
  expect(results).toEqual([]);
  app.surface.setContent(null);
  await app.settle();
  expect([results, app.surface.root.visualChildren]).toEqual([['None'], []]);
});

test('a dialog made in code needs a window, shows alone, and leaves nothing behind', async () => {
  const app = await show('<Grid />');
  const { elements } = app.stats;
  const dialog = new ContentDialog({ content: 'Hello', secondaryButtonText: 'Fine' });
  await expect(dialog.showAsync()).rejects.toThrow('no window');
  dialog.xamlRoot = app.root.xamlRoot;
  for (let round = 0; round < 2; round++) {
    const result = dialog.showAsync();
    await expect(new ContentDialog().showAsync(app.root)).rejects.toThrow('Only one');
    await app.settle();
    expect(app.texts()).toEqual(['Hello', 'Fine']);
    await app.click('SecondaryButton');
    expect([await result, app.stats.elements]).toEqual(['Secondary', elements]);
  }
});

test.each([
  ['Enter', 'Yes'],
  ['Escape', 'No'],
])('%s in a message dialog chooses %s', async (key, label) => {
  const app = await show('<Grid />');
  const message = Object.assign(new MessageDialog('Go on?'), { cancelCommandIndex: 1 });
  message.commands.push({ label: 'Yes' }, { label: 'No' });
  const chosen = message.showAsync(app.root);
  await app.press(key);
  expect((await chosen).label).toBe(label);
});

test.each(['Mouse', 'Touch'])(
  'a right-to-left message has its first command on the right, for a %s',
  async (device) => {
    const app = await show('<Grid FlowDirection="RightToLeft" />');
    const message = new MessageDialog('Go on?');
    message.commands.push({ label: 'Yes' }, { label: 'No' });
    const chosen = message.showAsync(app.root);
    await app.settle();
    await app.click({ x: 5, y: 5 }, { device });
    await app.click({ x: 480, y: app.bounds('PrimaryButton').y + 10 }, { device });
    expect((await chosen).label).toBe('Yes');
  },
);
