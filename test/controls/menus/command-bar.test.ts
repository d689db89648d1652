import { expect, test } from 'vitest';
import { AppBarButton, StandardUICommand } from 'skaml';
import { show } from '../../scenes.ts';

const bar = (attributes = '', edit = '') => `<Grid><CommandBar x:Name="bar" ${attributes}>
  <AppBarButton x:Name="add" Label="Add" />
  <AppBarButton x:Name="edit" Label="Edit" ${edit} />
  <AppBarSeparator x:Name="line" />
  <AppBarToggleButton x:Name="pin" Label="Pin" />
  <CommandBar.SecondaryCommands>
    <AppBarButton x:Name="help" Label="Help" Command="{Binding Help}">
      <AppBarButton.KeyboardAccelerators><KeyboardAccelerator Key="F1" /></AppBarButton.KeyboardAccelerators>
    </AppBarButton>
    <AppBarButton x:Name="sort" Label="Sort">
      <AppBarButton.Flyout><MenuFlyout><MenuFlyoutItem x:Name="byName" Text="By name" /></MenuFlyout></AppBarButton.Flyout>
    </AppBarButton>
  </CommandBar.SecondaryCommands>
</CommandBar></Grid>`;
const inRow = (app) =>
  ['add', 'edit', 'line', 'pin'].filter((name) => !app.find(name).isInOverflow && app.find(name).surface);

test('commands leave a narrowing bar from its end, and come back', async () => {
  const app = await show(bar());
  const rows = [];
  for (const width of [261, 260, 187, 400]) {
    await app.resize(width, 300);
    rows.push(inRow(app).join(' '));
  }
  expect(rows).toEqual(['add edit line pin', 'add edit', 'add', 'add edit line pin']);
});

test('a command with a DynamicOverflowOrder leaves first', async () => {
  const app = await show(bar('', 'DynamicOverflowOrder="1"'), { size: [250, 300] });
  expect(inRow(app)).toEqual(['add', 'line', 'pin']);
});

test('More shows the labels and the menu without moving the page, and a command closes it', async () => {
  const app = await show(bar(), { size: [200, 300] });
  const log = [];
  for (const name of ['opening', 'opened', 'closing', 'closed']) app.find('bar')[name].add(() => log.push(name));
  await app.click('MoreButton');
  expect([app.texts(), app.bounds('bar').height]).toEqual([['Add', 'Edit', 'Pin', 'Help', 'F1', 'Sort'], 48]);
  await app.click('pin');
  expect([app.find('pin').isChecked, app.texts()]).toEqual([true, []]);
  expect(log).toEqual(['opening', 'opened', 'closing', 'closed']);
});

test('a bar at the foot of the window opens upwards', async () => {
  const app = await show(bar('VerticalAlignment="Bottom"'), { size: [400, 300] });
  await app.click('MoreButton');
  const add = app.bounds('add');
  expect(add.y + add.height).toBe(300);
  expect(app.bounds('sort').y).toBeLessThan(add.y);
  await app.click({ x: 5, y: 5 });
  expect(app.find('bar').isOpen).toBe(false);
});

test('the keyboard reaches the menu and its submenu, and accelerators work while it is closed', async () => {
  let helped = 0;
  const app = await show(bar(), { data: { help: () => helped++ } });
  const seen = [];
  for (const key of ['Tab', 'Right', 'End', 'Enter', 'Down', 'Right', 'Enter', 'F1']) {
    await app.press(key);
    seen.push(app.focused.name);
  }
  expect(seen.join(' ')).toBe('add edit MoreButton help sort byName MoreButton MoreButton');
  expect([helped, app.find('bar').isOpen]).toEqual([1, false]);
});

test('a bar follows its collections, and lets go of what it loses', async () => {
  const app = await show(bar('DefaultLabelPosition="Right"'));
  const { primaryCommands, secondaryCommands } = app.find('bar');
  const help = secondaryCommands.removeAt(0);
  expect([help.surface, help.isInOverflow]).toEqual([null, false]);
  primaryCommands.splice(0, 2, help, new AppBarButton({ label: 'New' }));
  await app.settle();
  expect(app.texts()).toEqual(['Help', 'New', 'Pin']);
  expect(() => primaryCommands.add('text')).toThrow('AppBarButton');
});

test('a transient CommandBarFlyout starts with its row, and only its menu closes it', async () => {
  const app = await show(`<Button Content="Open"><Button.Flyout>
    <CommandBarFlyout ShowMode="Transient">
      <AppBarToggleButton x:Name="bold" Label="Bold" />
      <CommandBarFlyout.SecondaryCommands><AppBarButton x:Name="crop" Label="Crop" /></CommandBarFlyout.SecondaryCommands>
    </CommandBarFlyout>
  </Button.Flyout></Button>`);
  await app.click(app.root);
  await app.click('bold');
  expect([app.find('bold').isChecked, app.texts()]).toEqual([true, ['Open']]);
  await app.click('MoreButton');
  await app.click('crop');
  expect(app.root.flyout.isOpen).toBe(false);
});

test('a standard command brings its label, icon and keys, and takes them away again', async () => {
  let saves = 0;
  const save = new StandardUICommand({ kind: 'Save', executeRequested: () => saves++ });
  const app = await show(
    `<StackPanel><AppBarButton x:Name="save" Command="{Binding Save}" /><Button Content="Mine" Command="{Binding Save}" /></StackPanel>`,
    { data: { save } },
  );
  await app.press('Control+S');
  expect([saves, app.texts(), app.find('save').icon.iconSource.symbol]).toEqual([1, ['Save', 'Mine'], 'Save']);

  save.canExecuteRequested.add((_, args) => (args.canExecute = false));
  save.notifyCanExecuteChanged();
  expect(app.find('save').isEnabled).toBe(false);
  app.find('save').command = null;
  expect([app.find('save').label, app.find('save').keyboardAccelerators.length]).toEqual(['', 0]);
});

const withField = (attributes = '') => `<Grid ${attributes}><CommandBar x:Name="bar">
  <AppBarButton x:Name="add" Label="Add" />
  <AppBarElementContainer x:Name="holder"><CheckBox x:Name="box" Content="Preview" /></AppBarElementContainer>
</CommandBar></Grid>`;

test('the content of an AppBarElementContainer works in the row and in the menu, which it leaves open', async () => {
  const app = await show(withField());
  await app.click('box');
  expect([app.find('box').isChecked, app.find('holder').isInOverflow]).toEqual([true, false]);

  await app.resize(180, 300);
  await app.click('MoreButton', { device: 'Touch' });
  await app.click('box', { device: 'Touch' });
  expect([app.find('box').isChecked, app.find('holder').isInOverflow, app.find('bar').isOpen]).toEqual([
    false,
    true,
    true,
  ]);
  await app.press('Space');
  await app.press('Escape');
  expect([app.find('box').isChecked, app.focused.name]).toEqual([true, 'MoreButton']);
});

test('right to left, a bar runs from the right, and Left goes on through it', async () => {
  const app = await show(withField('FlowDirection="RightToLeft"'));
  const seen = [];
  for (const key of ['Tab', 'Left', 'Left', 'Right']) {
    await app.press(key);
    seen.push(app.focused.name);
  }
  expect(seen.join(' ')).toBe('add box MoreButton box');
  expect([app.bounds('MoreButton').x, app.bounds('add').x > app.bounds('box').x]).toEqual([4, true]);
});

test('a sticky bar outlasts a press outside, and closes on Escape', async () => {
  const app = await show(bar('IsSticky="True"'));
  await app.click('MoreButton');
  await app.click({ x: 5, y: 300 });
  expect(app.texts()).toContain('Help');
  await app.press('Escape');
  expect([app.find('bar').isOpen, app.texts()]).toEqual([false, []]);
});

test('a minimal bar opens with the commands that fit, and closes when it leaves the page', async () => {
  const app = await show(bar('ClosedDisplayMode="Minimal"'), { size: [200, 300] });
  const minimal = app.find('bar');
  await app.click('MoreButton');
  expect([inRow(app), minimal.actualHeight]).toEqual([['add', 'edit'], 24]);
  app.root.children.clear();
  await app.settle();
  expect([minimal.isOpen, app.stats.elements]).toEqual([false, 2]);
});

test('the rows of the menu are taller when a finger opened it', async () => {
  const app = await show(bar());
  const heights = [];
  for (const device of ['Touch', 'Mouse']) {
    await app.click('MoreButton', { device });
    heights.push(app.bounds('help').height);
    await app.press('Escape');
  }
  expect(heights).toEqual([40, 32]);
});
