// Each template here has only the parts that WinUI documents for its control.
import { expect, test } from 'vitest';
import { ItemsControl, MenuBarItem, ObservableCollection } from 'skaml';
import { show } from '../../scenes.ts';

const template = (type, parts) => `<Style TargetType="${type}"><Setter Property="Template">
  <ControlTemplate TargetType="${type}">${parts}</ControlTemplate>
</Setter></Style>`;
const across = (type) =>
  `<${type}.ItemsPanel><ItemsPanelTemplate><StackPanel Orientation="Horizontal" /></ItemsPanelTemplate></${type}.ItemsPanel>`;

async function styled(styles, content, options = {}) {
  const app = await show(`<Grid><Grid.Resources>${styles}</Grid.Resources>${content}</Grid>`, options);
  expect(app.diagnostics).toEqual([]);
  return app;
}

test('a menu lists its items in an ItemsPresenter, in the ItemsPanel of its style', async () => {
  const style = template(
    'MenuFlyoutPresenter',
    '<StackPanel><TextBlock Text="Mine" /><ItemsPresenter /></StackPanel>',
  ).replace(
    '</Style>',
    '<Setter Property="ItemsPanel"><ItemsPanelTemplate><StackPanel Orientation="Horizontal" /></ItemsPanelTemplate></Setter></Style>',
  );
  const app = await styled(
    style,
    `<Button x:Name="open"><Button.Flyout><MenuFlyout x:Name="menu">
      <MenuFlyoutItem x:Name="cut" Text="Cut" /><ToggleMenuFlyoutItem x:Name="wrap" Text="Wrap" />
    </MenuFlyout></Button.Flyout></Button>`,
  );
  await app.click('open');
  expect([app.texts(), app.bounds('wrap').y]).toEqual([['Mine', 'Cut', 'Wrap'], app.bounds('cut').y]);
  expect(ItemsControl.itemsControlFromItemContainer(app.find('cut'))).toBe(app.find('menu').presenter);
  await app.press('Down');
  await app.press('Enter');
  expect([app.find('wrap').isChecked, app.texts()]).toEqual([true, []]);
});

test('a menu bar fills its ContentRoot, and a title may be a ContentButton', async () => {
  const app = await styled(
    template(
      'MenuBar',
      `<Grid x:Name="LayoutRoot"><ItemsControl x:Name="ContentRoot">${across('ItemsControl')}</ItemsControl></Grid>`,
    ) +
      template(
        'MenuBarItem',
        '<Grid x:Name="ContentRoot"><Button x:Name="ContentButton" Content="{TemplateBinding Title}" IsTabStop="False" /></Grid>',
      ),
    `<MenuBar x:Name="bar" VerticalAlignment="Top">
      <MenuBarItem x:Name="file" Title="File"><MenuFlyoutItem Text="New" /></MenuBarItem>
      <MenuBarItem x:Name="edit" Title="Edit"><MenuFlyoutItem Text="Undo" /></MenuBarItem>
    </MenuBar>`,
  );
  app.find('bar').items.add(new MenuBarItem({ title: 'Help' }));
  await app.click('file');
  expect(app.texts()).toEqual(['File', 'Edit', 'Help', 'New']);
  await app.hover('edit');
  expect(app.texts()).toEqual(['File', 'Edit', 'Help', 'Undo']);
});

const barParts = `<Grid x:Name="LayoutRoot"><Grid x:Name="ContentRoot" ColumnDefinitions="*,Auto,Auto">
  <ContentControl x:Name="ContentControl" />
  <ItemsControl x:Name="PrimaryItemsControl" Grid.Column="1">${across('ItemsControl')}</ItemsControl>
  <Button x:Name="MoreButton" Grid.Column="2"><Border Width="16" Height="16" /></Button>
  <Popup x:Name="OverflowPopup"><Grid x:Name="OverflowContentRoot">
    <CommandBarOverflowPresenter x:Name="SecondaryItemsControl" />
  </Grid></Popup>
</Grid></Grid>`;
const commands = (type) => `<AppBarButton Label="Add" /><AppBarButton x:Name="edit" Label="Edit" />
  <${type}.SecondaryCommands><AppBarToggleButton x:Name="wrap" Label="Wrap" /></${type}.SecondaryCommands>`;
const overflow = template(
  'CommandBarOverflowPresenter',
  '<StackPanel><TextBlock Text="Mine" /><ItemsPresenter /></StackPanel>',
);

test('a command bar fills its two items controls, and opens its OverflowPopup', async () => {
  const app = await styled(
    template('CommandBar', barParts) + overflow,
    `<CommandBar x:Name="bar">${commands('CommandBar')}</CommandBar>`,
    { size: [180, 300] },
  );
  expect(app.find('edit').isInOverflow).toBe(false);
  await app.resize(179, 300);
  await app.click('MoreButton');
  expect([app.texts(), app.find('OverflowPopup').isOpen]).toEqual([['Add', 'Mine', 'Edit', 'Wrap'], true]);
  await app.click('wrap');
  expect([app.find('wrap').isChecked, app.find('bar').isOpen, app.texts()]).toEqual([true, false, []]);
});

test('a CommandBarFlyout takes the same parts', async () => {
  const app = await styled(
    template('CommandBarFlyoutCommandBar', barParts.replace('"OverflowPopup"', '"OverflowPopup" VerticalOffset="60"')) +
      overflow,
    `<Button x:Name="open"><Button.Flyout><CommandBarFlyout>${commands('CommandBarFlyout')}</CommandBarFlyout></Button.Flyout></Button>`,
  );
  await app.click('open');
  expect(app.texts()).toEqual(['Mine', 'Wrap']);
  await app.click('MoreButton');
  expect(app.texts()).toEqual([]);
  await app.click('MoreButton');
  await app.click('wrap');
  expect([app.find('wrap').isChecked, app.find('open').flyout.isOpen]).toEqual([true, false]);
});

test.each([
  [
    '<ColumnMajorUniformToLargestGridLayout MaxColumns="{Binding MaxColumns, RelativeSource={RelativeSource TemplatedParent}}" />',
  ],
  ['<StackLayout Orientation="Horizontal" />'],
])('RadioButtons fills its InnerRepeater under %s', async (layout) => {
  const sizes = new ObservableCollection([{ name: 'Small' }, { name: 'Large' }]);
  const app = await styled(
    template(
      'RadioButtons',
      `<ItemsRepeater x:Name="InnerRepeater" ItemTemplate="{TemplateBinding ItemTemplate}">
      <ItemsRepeater.Layout>${layout}</ItemsRepeater.Layout>
    </ItemsRepeater>`,
    ),
    `<RadioButtons x:Name="group" ItemsSource="{Binding}" MaxColumns="3" SelectedIndex="1">
      <RadioButtons.ItemTemplate><DataTemplate><TextBlock Text="{Binding Name}" /></DataTemplate></RadioButtons.ItemTemplate>
    </RadioButtons>`,
    { data: sizes },
  );
  sizes.add({ name: 'Huge' });
  await app.press('Tab');
  await app.press('Right');
  expect([app.texts(), app.find('group').selectedItem.name]).toEqual([['Small', 'Large', 'Huge'], 'Huge']);

  app.find('group').style = app.root.findResource('DefaultRadioButtonsStyle');
  await app.settle();
  await app.click(app.find('group').containerFromIndex(0));
  expect([app.texts().length, app.find('group').selectedIndex]).toEqual([3, 0]);
});

test('a switch whose template has a SwitchThumb flips on a click and on a drag', async () => {
  const app = await styled(
    template(
      'ToggleSwitch',
      `<Grid Width="40" Height="20">
      <Rectangle x:Name="SwitchKnobBounds" /><Grid x:Name="SwitchKnob" Width="20" /><Thumb x:Name="SwitchThumb" Background="Transparent" />
    </Grid>`,
    ),
    '<ToggleSwitch x:Name="it" MinWidth="0" HorizontalAlignment="Left" VerticalAlignment="Top" />',
  );
  await app.click('SwitchThumb');
  expect(app.find('it').isOn).toBe(true);
  for (const [step, x] of [
    ['down', 30],
    ['move', 5],
    ['up', 5],
  ])
    await app.pointer(step, { x, y: 10 });
  expect(app.find('it').isOn).toBe(false);
});

test('a dialog whose template shows its LayoutRoot in the state DialogShowing opens', async () => {
  const app = await styled(
    template(
      'ContentDialog',
      `<Border x:Name="Container">
      <VisualStateManager.VisualStateGroups><VisualStateGroup x:Name="DialogShowingStates">
        <VisualState x:Name="DialogHidden" />
        <VisualState x:Name="DialogShowing">
          <VisualState.Setters><Setter Target="LayoutRoot.Visibility" Value="Visible" /></VisualState.Setters>
        </VisualState>
      </VisualStateGroup></VisualStateManager.VisualStateGroups>
      <Grid x:Name="LayoutRoot" Visibility="Collapsed"><Button x:Name="PrimaryButton" Content="{TemplateBinding PrimaryButtonText}" /></Grid>
    </Border>`,
    ),
    '<ContentDialog x:Name="it" PrimaryButtonText="Go" />',
  );
  const result = app.find('it').showAsync();
  await app.settle();
  await app.click('PrimaryButton');
  expect(await result).toBe('Primary');
});

test('the arrow keys reach a radio button that a virtualizing InnerRepeater has not shown yet', async () => {
  const app = await styled(
    template('RadioButtons', '<ScrollViewer><ItemsRepeater x:Name="InnerRepeater" /></ScrollViewer>'),
    '<RadioButtons x:Name="group" ItemsSource="{Binding}" SelectedIndex="0" />',
    { data: [...'abcdefghij'], size: [200, 64] },
  );
  for (const key of ['Tab', ...Array(6).fill('Down')]) await app.press(key);
  expect([app.find('group').selectedItem, app.texts()]).toEqual(['g', ['f', 'g']]);
});
