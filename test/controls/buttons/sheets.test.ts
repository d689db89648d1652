import { test } from 'vitest';
import { expectSheet, states } from '../../sheets.ts';

const rows = (...lines) =>
  `<StackPanel Spacing="8">${lines.map((line) => `<StackPanel Orientation="Horizontal" Spacing="8">${line}</StackPanel>`).join('')}</StackPanel>`;

test('buttons look right in their states', () =>
  expectSheet(
    'buttons/states',
    rows(
      states('Button', 'Content="Button"'),
      states('Button', 'Content="Accent" Style="{StaticResource AccentButtonStyle}"'),
      states('ToggleButton', 'Content="Toggle"'),
      states('ToggleButton', 'Content="Toggle" IsChecked="True"', 'Checked'),
      states('RepeatButton', 'Content="Repeat"'),
      states('HyperlinkButton', 'Content="Link"'),
      states('Button', 'Content="Subtle" Style="{StaticResource SubtleButtonStyle}"') +
        '<Button Style="{StaticResource NavigationBackButtonSmallStyle}" />',
      states('DropDownButton', 'Content="Drop"'),
      states('SplitButton', 'Content="Split"', 'Primary'),
      states('SplitButton', 'Content="Split"', 'Secondary'),
      states('ToggleSplitButton', 'Content="Split" IsChecked="True"', 'CheckedPrimary'),
      states('ToggleSplitButton', 'Content="Split" IsChecked="True"', 'CheckedSecondary'),
    ),
    [496, 496],
  ));

test('check boxes, radio buttons and switches look right in their states', () =>
  expectSheet(
    'buttons/choices',
    rows(
      states('CheckBox', 'Content="Check" MinWidth="86"', 'Unchecked'),
      states('CheckBox', 'Content="Check" MinWidth="86" IsChecked="True"', 'Checked'),
      states('CheckBox', 'Content="Check" MinWidth="86" IsChecked="{x:Null}"', 'Indeterminate'),
      states('RadioButton', 'Content="Radio" MinWidth="86"'),
      states('RadioButton', 'Content="Radio" MinWidth="86" IsChecked="True"').replace(
        /<[^>]+>/g,
        '<Border>$&</Border>',
      ),
      states('ToggleSwitch', 'MinWidth="86"'),
      states('ToggleSwitch', 'MinWidth="86" IsOn="True" Header="Header"'),
      `<RadioButtons Header="Size" MaxColumns="2" SelectedIndex="1">
        <x:String>Small</x:String><x:String>Medium</x:String><x:String>Large</x:String>
      </RadioButtons>
      <RadioButtons Header="Off" IsEnabled="False" SelectedIndex="0"><RadioButton Content="Only" MinWidth="70" /></RadioButtons>
      <StackPanel FlowDirection="RightToLeft" Width="110">
        <CheckBox Content="Mirror" IsChecked="True" MinWidth="0" /><ToggleSwitch IsOn="True" MinWidth="0" />
      </StackPanel>`,
    ),
    [490, 444],
  ));
