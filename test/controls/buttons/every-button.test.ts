import { expect, test } from 'vitest';
import { show } from '../../scenes.ts';

const clicking = ['Button', 'RepeatButton', 'HyperlinkButton', 'DropDownButton', 'SplitButton', 'AppBarButton'];
const checking = ['ToggleButton', 'ToggleSplitButton', 'CheckBox', 'RadioButton', 'AppBarToggleButton'];

test.each([...clicking, ...checking])(
  'a %s answers a click, a tap and Space, but no finger that slides off',
  async (type) => {
    let runs = 0;
    const app = await show(
      `<StackPanel><${type} x:Name="it" Content="A label" Command="{Binding Run}" HorizontalAlignment="Left" /></StackPanel>`,
      { data: { run: () => runs++ }, size: [200, 100] },
    );
    const [button, at] = [app.find('it'), { x: 12, y: 14 }];
    const actions = [() => app.click(at), () => app.click(at, { device: 'Touch' }), () => app.press('Space')];
    for (const [done, action] of actions.entries()) {
      if (checking.includes(type)) button.isChecked = false;
      await action();
      expect([runs, button.isChecked]).toEqual([done + 1, checking.includes(type) || undefined]);
    }

    await app.pointer('down', at, { device: 'Touch' });
    for (const step of ['move', 'up']) await app.pointer(step, { x: 190, y: 90 }, { device: 'Touch' });
    // A repeat button clicks as it is pressed.
    expect(runs).toBe(type === 'RepeatButton' ? 4 : 3);
  },
);

test.each([
  ['CheckBox', 'right'],
  ['RadioButton', 'right'],
  ['DropDownButton', 'left'],
  ['SplitButton', 'left'],
])('right to left, the mark of a %s is on the %s of its label', async (type, side) => {
  const app = await show(`<StackPanel FlowDirection="RightToLeft">
    <${type} x:Name="it" MinWidth="0" HorizontalAlignment="Left"><Border x:Name="label" Width="50" Height="16" /></${type}>
  </StackPanel>`);
  const [whole, label] = [app.bounds('it'), app.bounds('label')];
  expect(whole.x + whole.width).toBe(800);
  expect(label.x + 25 < whole.x + whole.width / 2 ? 'right' : 'left').toBe(side);
});

test('right to left, a split button opens from its left part, with the menu under its right edge', async () => {
  const app = await show(`<StackPanel FlowDirection="RightToLeft" Padding="20"><SplitButton x:Name="it" Content="Send">
    <SplitButton.Flyout><MenuFlyout x:Name="menu"><MenuFlyoutItem Text="Later" /></MenuFlyout></SplitButton.Flyout>
  </SplitButton></StackPanel>`);
  await app.click({ x: app.bounds('it').x + 10, y: 36 }, { device: 'Touch' });
  const menu = app.bounds(app.find('menu').presenter);
  expect([app.texts(), menu.x + menu.width]).toEqual([['Send', 'Later'], 780]);
});

test('right to left, a tap selects in RadioButtons, and Left goes to the next column', async () => {
  const app = await show(`<RadioButtons FlowDirection="RightToLeft" MaxColumns="2" ItemsSource="{Binding}" />`, {
    data: [...'abcd'],
  });
  await app.click({ x: 790, y: 56 }, { device: 'Touch' });
  expect(app.root.selectedItem).toBe('b');
  await app.press('Left');
  expect(app.root.selectedItem).toBe('d');
});
