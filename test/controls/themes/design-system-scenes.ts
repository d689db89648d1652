import { Application, loadXaml } from 'skaml';
import { colorAt, show } from '../../scenes.ts';

/** An app whose App.xaml merges this markup. It does not become the current one, which other tests would find. */
export function appWith(theme, options = {}) {
  const before = Application.current;
  const application = loadXaml<Application>(
    `<Application><Application.Resources><ResourceDictionary>
      <ResourceDictionary.MergedDictionaries>${theme}</ResourceDictionary.MergedDictionaries>
    </ResourceDictionary></Application.Resources></Application>`,
    options,
  );
  Application.current = before;
  return application;
}

export const material = '<MaterialTheme />';
export const showIn = (theme, xaml, options = {}) =>
  show(xaml, { size: [300, 400], application: appWith(theme), ...options });
export const button = '<Button x:Name="button" Width="200" VerticalAlignment="Top" />';
/** The colour of `button`. */
export const fill = (app) => colorAt(app, 100, 20);

/** The markup in the light theme and, beside it, in the dark. An `x:Name` names the light copy. */
export function lightAndDark(markup) {
  const side = (theme, column, content) =>
    `<StackPanel Grid.Column="${column}" RequestedTheme="${theme}" Padding="12" Spacing="12"
      Background="{ThemeResource ApplicationPageBackgroundThemeBrush}">${content}</StackPanel>`;
  const dark = markup.replaceAll('x:Name="', 'x:Name="dark_');
  return `<Grid ColumnDefinitions="*,*">${side('Light', 0, markup)}${side('Dark', 1, dark)}</Grid>`;
}

export const row = (...cells) => `<StackPanel Orientation="Horizontal" Spacing="8">${cells.join('')}</StackPanel>`;
export const styled = (type, key, rest = '') => `<${type} Style="{StaticResource ${key}}" ${rest} />`;
const add = 'ControlExtensions.Icon="Add"';
const off = 'IsEnabled="False"';

const choices = [
  row(
    ...['False', 'True', '{x:Null}'].map((is) => `<CheckBox Content="Box" MinWidth="0" IsChecked="${is}" />`),
    `<CheckBox Content="Off" IsChecked="True" ${off} />`,
  ),
  row(
    ...['x:Name="hovered"', 'IsChecked="True"', off].map(
      (rest) => `<RadioButton Content="Radio" MinWidth="0" ${rest} />`,
    ),
  ),
  row(...['', 'IsOn="True"', off, `IsOn="True" ${off}`].map((rest) => `<ToggleSwitch ${rest} />`)),
  row(
    '<Slider Width="130" Value="40" />',
    `<Slider Width="90" Value="60" ${off} />`,
    '<ProgressBar Width="80" Value="60" />',
    '<ProgressRing />',
  ),
  row(
    '<ToggleButton Content="Off" />',
    '<ToggleButton Content="On" IsChecked="True" />',
    '<DropDownButton Content="More" />',
    '<HyperlinkButton Content="Link" />',
  ),
  row(
    '<SplitButton Content="Send" />',
    '<ToggleSplitButton Content="On" IsChecked="True" />',
    `<SplitButton Content="Off" ${off} />`,
  ),
].join('');

const lists = `<Grid ColumnDefinitions="*,*" ColumnSpacing="8">
  <ListView SelectedIndex="1"><x:String>Apples</x:String><x:String>Pears</x:String><ListViewItem Content="Plums" ${off} /></ListView>
  <ListView Grid.Column="1" SelectionMode="Multiple" SelectedIndex="0"><x:String>Apples</x:String><x:String>Pears</x:String></ListView></Grid>
  <NavigationView Height="150" PaneDisplayMode="Left" OpenPaneLength="180" IsSettingsVisible="False" IsBackButtonVisible="Collapsed">
    <NavigationView.MenuItems><NavigationViewItem Content="Home" Icon="Home" IsSelected="True" /><NavigationViewItem Content="Mail" Icon="Mail" /></NavigationView.MenuItems>
  </NavigationView>`;

const structure = [
  '<Pivot><PivotItem Header="All" /><PivotItem Header="Unread" /><PivotItem Header="Off" IsEnabled="False" /></Pivot>',
  `<SelectorBar><SelectorBarItem Text="Recent" Icon="Clock" IsSelected="True" /><SelectorBarItem Text="Shared" />
    <SelectorBarItem Text="Off" ${off} /></SelectorBar>`,
  '<TabView><TabViewItem Header="Notes" /><TabViewItem Header="Budget" /></TabView>',
  `<CommandBar DefaultLabelPosition="Right" HorizontalAlignment="Left"><AppBarButton Icon="Add" Label="New" />
    <AppBarToggleButton Icon="Pin" Label="Pin" IsChecked="True" /><AppBarButton Icon="Edit" Label="Off" ${off} /></CommandBar>`,
  '<Expander Header="Details" Content="Sample" IsExpanded="True" HorizontalAlignment="Stretch" />',
  ...[
    ['Informational', 'Success'],
    ['Warning', 'Error'],
  ].map((pair) => row(...pair.map((name) => `<InfoBar Width="184" IsOpen="True" Severity="${name}" Title="Note" />`))),
  row(
    '<PersonPicture Width="40" Height="40" Initials="SU" BadgeNumber="3" />',
    '<InfoBadge Value="12" /><InfoBadge />',
    '<RatingControl Value="3" /><PipsPager NumberOfPages="3" VerticalAlignment="Center" />',
  ),
].join('');

const pickers = [
  row(
    '<NumberBox Width="180" Header="Count" Value="12" SpinButtonPlacementMode="Inline" />',
    '<AutoSuggestBox Width="180" Header="Search" QueryIcon="Find" />',
  ),
  row('<DatePicker Header="Day" />'),
  row(
    '<TimePicker Header="Time" MinWidth="180" Time="7:30" ClockIdentifier="24HourClock" />',
    '<CalendarDatePicker Width="180" Header="Arrival" />',
  ),
  '<CalendarView x:Name="calendar" />',
].join('');

const pickDay = async (app) => {
  for (const name of ['calendar', 'dark_calendar']) app.find(name).selectedDates.add(new Date('2025-06-11T12:00Z'));
  await app.settle();
};

const combo = (rest) =>
  `<ComboBox Width="180" ${rest}><x:String>Apples</x:String><x:String>Pears</x:String></ComboBox>`;
const fields = (style) =>
  [
    row(
      `<TextBox Width="180" PlaceholderText="Empty" VerticalAlignment="Top" ${style('TextBox')} />`,
      `<TextBox Width="180" Header="Name" Text="Sample" Description="Supporting text" ${style('TextBox')} />`,
    ),
    row(
      `<PasswordBox Width="180" Header="Password" Password="secret" ${style('PasswordBox')} />`,
      `<TextBox Width="180" Header="Disabled" Text="Sample" ${off} ${style('TextBox')} />`,
    ),
    row(
      combo(`PlaceholderText="Fruit" ${style('ComboBox')}`),
      combo(`Header="Fruit" SelectedIndex="1" ${style('ComboBox')}`),
    ),
  ].join('');

const hoverAndFocus = async (app) => {
  await app.hover('hovered');
  app.find('focused').focus('Keyboard');
  await app.settle();
};
const typeIn = async (app) => {
  await app.click('typed');
  await app.type('Hi');
};

const tabs = (style, items) =>
  `<TabBar Style="{StaticResource ${style}}" SelectedIndex="0">${items.map((rest) => `<TabBarItem ${rest} />`).join('')}</TabBar>`;
const named = ['Content="Day"', 'Content="Week"', `Content="Year" ${off}`];
const bars = [
  '<NavigationBar Content="Inbox"><NavigationBar.PrimaryCommands><AppBarButton Icon="Find" Label="Find" /></NavigationBar.PrimaryCommands></NavigationBar>',
  tabs('TopTabBarStyle', named),
  tabs('SegmentedStyle', named),
  tabs('BottomTabBarStyle', [
    'Content="Home" Icon="Home"',
    'Content="Mail" Icon="Mail" BadgeVisibility="Visible" BadgeValue="3"',
    'Content="People" Icon="People" BadgeVisibility="Visible"',
  ]),
].join('');

const cards = [
  row(
    ...['Outlined', 'Filled', 'Elevated'].map((name) =>
      styled('Card', `${name}CardStyle`, `Width="118" HeaderContent="${name}" SubHeaderContent="Sample"`),
    ),
  ),
  '<Divider SubHeader="Chips" />',
  row(
    styled('Chip', 'FilterChipStyle', 'Content="Off"'),
    styled('Chip', 'FilterChipStyle', 'Content="On" IsChecked="True"'),
    styled('Chip', 'InputChipStyle', 'Content="Input" CanRemove="True"'),
    styled('Chip', 'ElevatedAssistChipStyle', 'Content="Raised"'),
  ),
].join('');

const overlays = {
  markup: `<Button x:Name="menu" Content="Menu"><Button.Flyout><MenuFlyout Placement="BottomEdgeAlignedLeft">
      <MenuFlyoutItem Text="Copy" Icon="Copy" /><ToggleMenuFlyoutItem Text="Wrap" IsChecked="True" /><MenuFlyoutSeparator />
      <MenuFlyoutSubItem Text="Share" /><MenuFlyoutItem Text="Paste" ${off} /></MenuFlyout></Button.Flyout></Button>`,
  height: 290,
  async act(app) {
    for (const button of [app.find('menu'), app.find('dark_menu')]) button.flyout.showAt(button);
    await app.settle();
  },
};

/** By design system and name: the markup for one theme, its height, and what brings it into the state to picture. */
export const scenes = {
  material: {
    buttons: {
      height: 330,
      markup: [
        row(
          ...['Filled', 'FilledTonal', 'Elevated'].map((name) =>
            styled('Button', `${name}ButtonStyle`, `Content="${name}"`),
          ),
        ),
        row(
          ...['Outlined', 'Text'].map((name) => styled('Button', `Material${name}ButtonStyle`, `Content="${name}"`)),
          styled('Button', 'IconButtonStyle', add),
          `<Button Content="Icon" ${add} />`,
        ),
        row(
          ...['Filled', 'Outlined', 'Text'].map((name) =>
            styled('Button', `${name}ButtonStyle`, `Content="Off" ${off}`),
          ),
        ),
        row(
          styled('Button', 'OutlinedButtonStyle', 'x:Name="hovered" Content="Hovered"'),
          '<Button x:Name="focused" Content="Focused" />',
        ),
        row(
          ...['Small', '', 'SurfaceLarge'].map((name) => styled('Button', `${name}FabStyle`, add)),
          styled('Button', 'TertiaryFabStyle', `${add} Content="New"`),
        ),
      ].join(''),
      act: hoverAndFocus,
    },
    choices: { height: 328, markup: choices, act: (app) => app.hover('hovered') },
    fields: {
      height: 582,
      markup:
        fields(() => '') +
        fields((type) => `Style="{StaticResource Filled${type}Style}"`) +
        row(
          '<TextBox x:Name="typed" Width="180" Header="Focused" ControlExtensions.Icon="Find" />',
          combo('Header="Editable" IsEditable="True" Text="Figs"'),
        ) +
        row(
          ...['Outlined', 'Filled'].map((name) =>
            styled('TextBox', `${name}TextBoxStyle`, 'Width="180" Height="44" Header="Low" Text="Sample"'),
          ),
        ),
      act: typeIn,
    },
    lists: { height: 330, markup: lists },
    pickers: { height: 580, markup: pickers, act: pickDay },
    structure: { height: 560, markup: structure },
    menu: overlays,
    toolkit: { height: 450, markup: bars + cards },
    'type-scale': {
      height: 304,
      markup: ['Display', 'Headline', 'Title', 'Body', 'Label']
        .map(
          (role) =>
            `<WrapPanel HorizontalSpacing="8">${['Large', 'Medium', 'Small'].map((size) => styled('TextBlock', role + size, `Text="${role}"`)).join('')}</WrapPanel>`,
        )
        .join(''),
    },
  },
  cupertino: {
    buttons: {
      height: 250,
      markup: [
        row(
          ...['', 'Gray', 'Tinted', 'Contained'].map((name) =>
            styled('Button', `Cupertino${name}ButtonStyle`, `Content="${name || 'Plain'}"`),
          ),
        ),
        row(
          styled('Button', 'CupertinoDestructiveButtonStyle', 'Content="Delete"'),
          styled('Button', 'CupertinoIconButtonStyle', add),
          `<Button Content="Icon" ${add} />`,
          `<Button Content="Off" ${off} />`,
        ),
        row(
          styled('Button', 'AccentButtonStyle', 'x:Name="hovered" Content="Hovered"'),
          '<Button x:Name="focused" Content="Focused" />',
        ),
        row(
          ...['LargeTitle', 'SecondaryTitle'].map((name) => styled('TextBlock', `Cupertino${name}`, `Text="${name}"`)),
        ),
        row(
          ...['Headline', 'Body', 'Subhead', 'Footnote'].map((name) =>
            styled('TextBlock', `Cupertino${name}`, `Text="${name}"`),
          ),
        ),
      ].join(''),
      act: hoverAndFocus,
    },
    choices: { height: 302, markup: choices, act: (app) => app.hover('hovered') },
    fields: {
      height: 310,
      markup: fields(() => '') + row('<TextBox x:Name="typed" Width="180" />', combo('IsEditable="True" Text="Figs"')),
      act: typeIn,
    },
    lists: { height: 318, markup: lists },
    pickers: { height: 600, markup: pickers, act: pickDay },
    structure: { height: 530, markup: structure },
    menu: overlays,
    toolkit: { height: 386, markup: bars + cards },
  },
};

export const dialog = `<Grid><ContentDialog x:Name="dialog" Title="Delete the draft?" Content="This cannot be undone."
  PrimaryButtonText="Delete" CloseButtonText="Cancel" DefaultButton="Primary" /></Grid>`;
