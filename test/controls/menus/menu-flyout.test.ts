import { expect, test } from 'vitest';
import { MenuFlyoutItem, signal } from 'skaml';
import { show } from '../../scenes.ts';

async function launchMenu(flow = 'LeftToRight') {
  const log = [];
  const canCut = signal(true);
  const data = { cut: { execute: (what) => log.push(what), canExecute: () => canCut.value }, name: 'sample' };
  const app = await show(
    `<Button x:Name="page" Width="400" Height="300" FlowDirection="${flow}">
      <Button.ContextFlyout>
        <MenuFlyout x:Name="menu">
          <MenuFlyoutItem x:Name="cut" Text="Cut" Command="{Binding Cut}" CommandParameter="{Binding Name}">
            <MenuFlyoutItem.KeyboardAccelerators><KeyboardAccelerator Modifiers="Control" Key="X" /></MenuFlyoutItem.KeyboardAccelerators>
          </MenuFlyoutItem>
          <MenuFlyoutItem x:Name="paste" Text="Paste" IsEnabled="False" />
          <MenuFlyoutSeparator />
          <MenuFlyoutSubItem x:Name="view" Text="View">
            <RadioMenuFlyoutItem x:Name="list" Text="List" IsChecked="True" />
            <RadioMenuFlyoutItem x:Name="tiles" Text="Tiles" />
          </MenuFlyoutSubItem>
          <ToggleMenuFlyoutItem x:Name="wrap" Text="Wrap" />
        </MenuFlyout>
      </Button.ContextFlyout>
    </Button>`,
    { data, size: [400, 300] },
  );
  const open = (at = { x: 50, y: 40 }) => app.click(at, { button: 'Right' });
  return { app, log, canCut, open, menu: app.find('menu') };
}

test('a right click opens the menu at the pointer, and an item runs its command and closes it', async () => {
  const { app, log, open, menu } = await launchMenu();
  await open();
  expect(app.bounds(menu.presenter)).toMatchObject({ x: 50, y: 40 });
  expect(app.texts()).toEqual(['Cut', 'Ctrl+X', 'Paste', 'View', 'Wrap']);
  await app.click('paste');
  await app.click('cut');
  expect([log, menu.isOpen]).toEqual([['sample'], false]);
});

test('near a corner the menu opens the other way, and so does its submenu', async () => {
  const { app, open, menu } = await launchMenu();
  await open({ x: 390, y: 290 });
  await app.click('view');
  const { x, y, width, height } = app.bounds(menu.presenter);
  expect([x + width, y + height]).toEqual([390, 290]);
  expect(app.bounds('list').x).toBeLessThan(x);
});

test.each([
  ['LeftToRight', 'Right', 'Left'],
  ['RightToLeft', 'Left', 'Right'],
])('the keyboard walks a menu that reads %s', async (flow, into, back) => {
  const { app } = await launchMenu(flow);
  const seen = [];
  const keys = ['Tab', 'Shift+F10', 'Down', into, back, 'Enter', 'Escape', 'End', 'Down', 'v', into, 'Up', 'Enter'];
  for (const key of keys) {
    await app.press(key);
    seen.push(app.focused.name);
  }
  expect(seen.join(' ')).toBe('page cut view list view list view wrap cut view list tiles page');
  expect([app.find('list').isChecked, app.find('tiles').isChecked, app.texts()]).toEqual([false, true, []]);
});

test('a submenu opens for a resting pointer, and survives a quick crossing of another row', async () => {
  const { app, open } = await launchMenu();
  await open();
  await app.hover('view');
  await app.advance(400);
  await app.hover('wrap');
  await app.advance(100);
  await app.hover('tiles');
  await app.advance(1000);
  expect(app.texts()).toContain('Tiles');
  await app.hover('cut');
  await app.advance(400);
  expect(app.texts()).not.toContain('Tiles');
});

test('a long press opens the menu with taller rows, and does not click', async () => {
  const { app, menu } = await launchMenu();
  let clicks = 0;
  app.root.click.add(() => clicks++);
  await app.pointer('down', { x: 50, y: 40 }, { device: 'Touch' });
  await app.advance(600);
  await app.pointer('up', { x: 50, y: 40 }, { device: 'Touch' });
  expect([clicks, menu.isOpen, app.bounds('wrap').height]).toEqual([0, true, 40]);
  await app.click('wrap', { device: 'Touch' });
  expect([app.find('wrap').isChecked, menu.isOpen]).toEqual([true, false]);
});

test('the accelerator of a closed menu runs the command as it is now', async () => {
  const { app, log, canCut, open } = await launchMenu();
  await app.press('Control+X');
  canCut.value = false;
  await app.press('Control+X');
  await open();
  await app.press('Escape');
  expect(log).toEqual(['sample']);
  canCut.value = true;
  await app.press('Control+X');
  expect([log.length, app.find('cut').surface]).toEqual([2, null]);
});

test('a long menu scrolls to the row with the focus, and an item cannot be in two menus', async () => {
  const { app, open, menu } = await launchMenu();
  menu.opening.add(() =>
    menu.items.addRange(Array.from({ length: 20 }, (_, n) => new MenuFlyoutItem({ text: `Row ${n}` }))),
  );
  await open();
  await app.press('End');
  expect(app.texts()).toContain('Row 19');
  expect(app.texts()).not.toContain('Cut');
  expect(() => app.find('view').items.add(app.find('cut'))).toThrow('already in a menu');
});

test('one menu serves several elements, each with its own data', async () => {
  const app = await show(`<StackPanel>
    <StackPanel.Resources><MenuFlyout x:Key="menu"><MenuFlyoutItem x:Name="item" Text="{Binding}" /></MenuFlyout></StackPanel.Resources>
    <Button x:Name="a" DataContext="First" Flyout="{StaticResource menu}" />
    <Button x:Name="b" DataContext="Second" Flyout="{StaticResource menu}" />
  </StackPanel>`);
  const seen = [];
  for (const name of ['a', 'b']) {
    await app.click(name);
    seen.push(...app.texts());
    await app.press('Escape');
  }
  expect(seen).toEqual(['First', 'Second']);
});

const bar = `<StackPanel>
  <MenuBar>
    <MenuBarItem x:Name="file" Title="File"><MenuFlyoutItem x:Name="new" Text="New" /></MenuBarItem>
    <MenuBarItem x:Name="edit" Title="Edit">
      <MenuFlyoutItem x:Name="undo" Text="Undo" Command="{Binding Undo}">
        <MenuFlyoutItem.KeyboardAccelerators><KeyboardAccelerator Modifiers="Control" Key="Z" /></MenuFlyoutItem.KeyboardAccelerators>
      </MenuFlyoutItem>
    </MenuBarItem>
  </MenuBar>
  <Button x:Name="page" />
</StackPanel>`;

test('in a menu bar the pointer moves from menu to menu, and the focus returns to the page', async () => {
  let undone = 0;
  const app = await show(bar, { data: { undo: () => undone++ } });
  await app.click('page');
  await app.press('Control+Z');
  await app.click('file');
  await app.hover('edit');
  expect(app.texts()).toEqual(['File', 'Edit', 'Undo', 'Ctrl+Z']);
  await app.click('edit');
  expect([app.texts(), app.focused.name, undone]).toEqual([['File', 'Edit'], 'page', 1]);
});

test('the keyboard walks a menu bar', async () => {
  const app = await show(bar);
  const seen = [];
  for (const key of ['Tab', 'Right', 'Down', 'Right', 'Escape', 'Tab']) {
    await app.press(key);
    seen.push(app.focused.name);
  }
  expect(seen).toEqual(['file', 'edit', 'undo', 'new', 'file', 'page']);
});

test('right to left, a finger opens a menu of a bar under its title, and toggles an item of a submenu', async () => {
  const app = await show(`<Grid FlowDirection="RightToLeft"><MenuBar>
    <MenuBarItem x:Name="view" Title="View">
      <MenuFlyoutSubItem x:Name="more" Text="More"><ToggleMenuFlyoutItem x:Name="wrap" Text="Wrap" /></MenuFlyoutSubItem>
    </MenuBarItem>
    <MenuBarItem x:Name="help" Title="Help" /><MenuBarItem Title="Go" />
  </MenuBar></Grid>`);
  const right = (name) => app.bounds(name).x + app.bounds(name).width;
  await app.click('view', { device: 'Touch' });
  await app.click('more', { device: 'Touch' });
  expect([right('view'), right('more')]).toEqual([796, 795]);
  expect(right('wrap')).toBeLessThan(app.bounds('more').x + 8);
  await app.click('wrap', { device: 'Touch' });
  expect([app.find('wrap').isChecked, app.texts()]).toEqual([true, ['View', 'Help', 'Go']]);

  app.find('view').focus();
  await app.press('Left');
  expect(app.focused.name).toBe('help');
});

const commands = (names) =>
  names.map((name) => `<AppBarButton x:Name="${name}" Label="${name}" Height="30" />`).join('');
const longMenus = {
  MenuFlyout: (names) =>
    `<Button><Button.Flyout><MenuFlyout>${names.map((name) => `<MenuFlyoutItem x:Name="${name}" Text="${name}" Height="30" />`).join('')}
    </MenuFlyout></Button.Flyout></Button>`,
  CommandBarFlyout: (names) =>
    `<Button><Button.Flyout><CommandBarFlyout><CommandBarFlyout.SecondaryCommands>${commands(names)}
    </CommandBarFlyout.SecondaryCommands></CommandBarFlyout></Button.Flyout></Button>`,
  CommandBar: (names) =>
    `<CommandBar VerticalAlignment="Top"><CommandBar.SecondaryCommands>${commands(names)}
    </CommandBar.SecondaryCommands></CommandBar>`,
};

test.each(Object.keys(longMenus))(
  'keys move the focus through a %s that scrolls, and keep it in sight',
  async (kind) => {
    const names = Array.from({ length: 30 }, (_, at) => (at === 20 ? 'x20' : `r${at}`));
    const app = await show(longMenus[kind](names), { size: [200, 200] });
    const rowAfter = async (...keys) => {
      for (const key of keys) await app.press(key);
      await app.advance(500);
      const { y, height } = app.bounds(app.focused);
      expect([y >= 0, y + height <= 200]).toEqual([true, true]);
      return names.indexOf(app.focused.name);
    };
    await rowAfter('Tab', 'Enter');

    const seen = [];
    for (const key of ['Down', 'End', 'Up', 'End', 'PageDown', 'Home', 'PageUp']) seen.push(await rowAfter(key));
    expect(seen).toEqual([1, 29, 28, 29, 29, 0, 0]);
    expect([await rowAfter('Up'), await rowAfter('Down')]).toEqual([29, 0]);
    const page = await rowAfter('PageDown');
    expect([3, 4, 5]).toContain(page);
    expect([await rowAfter('PageDown'), await rowAfter('PageUp')]).toEqual([2 * page, page]);
    if (kind === 'MenuFlyout') expect(await rowAfter('x')).toBe(20);
  },
);
