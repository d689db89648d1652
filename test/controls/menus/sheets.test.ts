import { test } from 'vitest';
import { expectSheet, states } from '../../sheets.ts';

test('a menu bar, a menu and a submenu look right', () =>
  expectSheet(
    'menus/menus',
    `<MenuBar VerticalAlignment="Top">
      <MenuBarItem Title="File" Tag="Open">
        <MenuFlyoutItem Text="New" Icon="Add" KeyboardAcceleratorTextOverride="Ctrl+N" Tag="Focused" />
        <MenuFlyoutItem Text="Open" KeyboardAcceleratorTextOverride="Ctrl+O" Tag="Pressed" />
        <MenuFlyoutItem Text="Save" Icon="Save" KeyboardAcceleratorTextOverride="Ctrl+S" Tag="PointerOver" />
        <MenuFlyoutSubItem Text="View" Tag="Open">
          <ToggleMenuFlyoutItem Text="Ruler" IsChecked="True" Tag="Focused" />
          <ToggleMenuFlyoutItem Text="Grid" Tag="Pressed" />
          <MenuFlyoutSeparator />
          <RadioMenuFlyoutItem Text="List" IsChecked="True" Tag="PointerOver" />
          <RadioMenuFlyoutItem Text="Tiles" IsEnabled="False" />
        </MenuFlyoutSubItem>
        <MenuFlyoutSubItem Text="Share" IsEnabled="False" />
        <MenuFlyoutSeparator />
        <MenuFlyoutItem Text="Delete" Icon="Delete" IsEnabled="False" KeyboardAcceleratorTextOverride="Del" />
      </MenuBarItem>
      <MenuBarItem Title="Edit" Tag="PointerOver" />
      <MenuBarItem Title="View" Tag="Focused" />
      <MenuBarItem Title="Go" />
      <MenuBarItem Title="Help" IsEnabled="False" />
    </MenuBar>`,
    [340, 320],
    (element) => element.automationPeer().invoke(),
  ));

const commands = `<AppBarButton Icon="Add" Label="Add" />
  <AppBarToggleButton Icon="Bold" Label="Bold" IsChecked="True" />
  <AppBarSeparator />
  <AppBarButton Icon="Edit" Label="Edit" Tag="PointerOver" />
  <AppBarButton Icon="Share" Label="Share" IsEnabled="False" />`;

test('command bars look right closed, open, and as a flyout', () =>
  expectSheet(
    'menus/command-bars',
    `<StackPanel Spacing="4">
      <CommandBar>${commands}</CommandBar>
      <CommandBar DefaultLabelPosition="Right">${commands}</CommandBar>
      <CommandBar Tag="Open">
        <CommandBar.Content><TextBlock Text="Documents" Margin="8,14" /></CommandBar.Content>
        ${commands}
        <CommandBar.SecondaryCommands>
          <AppBarToggleButton Label="Wrap" IsChecked="True" KeyboardAcceleratorTextOverride="Alt+Z" />
          <AppBarButton Icon="Sort" Label="Sort"><AppBarButton.Flyout><MenuFlyout /></AppBarButton.Flyout></AppBarButton>
        </CommandBar.SecondaryCommands>
      </CommandBar>
      <Border Tag="Open" Width="8" Height="8" Margin="0,20" HorizontalAlignment="Left">
        <Border.ContextFlyout>
          <CommandBarFlyout Placement="BottomEdgeAlignedLeft">
            <AppBarButton Icon="Copy" Label="Copy" />
            <AppBarToggleButton Icon="Italic" Label="Italic" IsChecked="True" />
            <CommandBarFlyout.SecondaryCommands>
              <AppBarButton Icon="Rotate" Label="Rotate" /><AppBarButton Label="Resize" />
            </CommandBarFlyout.SecondaryCommands>
          </CommandBarFlyout>
        </Border.ContextFlyout>
      </Border>
    </StackPanel>`,
    [390, 350],
    (element) => (element.contextFlyout ? element.contextFlyout.showAt(element) : (element.isOpen = true)),
  ));

test('the elements of a command bar look right in their states', () =>
  expectSheet(
    'menus/bar-elements',
    `<StackPanel>
      <StackPanel Orientation="Horizontal">${states('AppBarButton', 'Icon="Add" Label="Add"')}</StackPanel>
      <StackPanel Orientation="Horizontal">${states('AppBarToggleButton', 'Icon="Pin" Label="Pin"')}</StackPanel>
      <StackPanel Orientation="Horizontal">
        ${states('AppBarToggleButton', 'Icon="Pin" Label="Pin" IsChecked="True"', 'Checked')}
      </StackPanel>
      <CommandBar FlowDirection="RightToLeft" DefaultLabelPosition="Right" Tag="Open">
        <AppBarButton Icon="Sort" Label="Sort"><AppBarButton.Flyout><MenuFlyout /></AppBarButton.Flyout></AppBarButton>
        <AppBarSeparator />
        <AppBarElementContainer VerticalContentAlignment="Center" Padding="4,0"><SplitButton Content="Send" /></AppBarElementContainer>
        <CommandBar.SecondaryCommands>
          <AppBarButton Label="Print" Tag="PointerOver" />
          <AppBarButton Label="Export" Tag="Focused" />
          <AppBarElementContainer><CheckBox Content="Preview" IsChecked="True" /></AppBarElementContainer>
        </CommandBar.SecondaryCommands>
      </CommandBar>
    </StackPanel>`,
    [370, 380],
    (bar) => (bar.isOpen = true),
  ));
