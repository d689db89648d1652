// How to make each control that Skaml exports. A new control needs a line here.
import { Feed } from 'skaml/mvux';
import { breadcrumbs, pivot, selectorBar, swipe, tabs } from './structure/samples.ts';

export interface ControlSample {
  readonly xaml: string;
  /** What assistive technology finds, with a name, on the control or inside it. */
  readonly role: string;
  /** The keys that bring focus to it, or for a passive one that bring it on screen. */
  readonly keys: string;
  /** It takes no focus itself: it only shows something, or its owner has the keys. */
  readonly isPassive?: boolean;
  /** Its owner changes it, whether it is enabled or not. */
  readonly followsOwner?: boolean;
}

const focusable = (role, xaml, keys = 'Tab'): ControlSample => ({ role, xaml, keys });
const passive = (role, xaml, keys = ''): ControlSample => ({ role, xaml, keys, isPassive: true });

const named = 'AutomationProperties.Name="Sample"';
const strings = '<x:String>One</x:String><x:String>Two</x:String>';
const button = '<Button Content="Inside" />';
const list = (type) => `<${type} ${named} Height="120">${strings}</${type}>`;
const opening = (flyout, type = 'Button') =>
  `<${type} Content="Open"><${type}.Flyout>${flyout}</${type}.Flyout></${type}>`;
const menu = (items) => opening(`<MenuFlyout>${items}</MenuFlyout>`);
const item = '<MenuFlyoutItem Text="Copy" />';
const commands = '<AppBarButton Icon="Add" Label="Add" /><AppBarToggleButton Icon="Pin" Label="Pin" />';
const commandBar = `<CommandBar>${commands}<AppBarSeparator /><AppBarElementContainer>${button}</AppBarElementContainer>
  <CommandBar.SecondaryCommands><AppBarButton Label="Settings" /></CommandBar.SecondaryCommands></CommandBar>`;
const menuBar = `<MenuBar><MenuBarItem Title="File">${item}</MenuBarItem></MenuBar>`;
const tree = `<TreeView ${named} Height="120"><TreeView.RootNodes><TreeViewNode Content="One" /></TreeView.RootNodes></TreeView>`;
const navigation = `<NavigationView PaneDisplayMode="Left" OpenPaneLength="200" Height="300" IsBackButtonVisible="Collapsed"
  IsPaneToggleButtonVisible="False"><NavigationView.MenuItems><NavigationViewItem Content="Inbox" />
  <NavigationViewItemSeparator /><NavigationViewItemHeader Content="Folders" /></NavigationView.MenuItems></NavigationView>`;
const grouped = (type) => `<Grid>
  <Grid.Resources><CollectionViewSource x:Key="View" IsSourceGrouped="True" Source="{Binding Groups}" ItemsPath="Items" /></Grid.Resources>
  <${type} ${named} Height="200" ItemsSource="{Binding Source={StaticResource View}}"><${type}.GroupStyle><GroupStyle>
    <GroupStyle.HeaderTemplate><DataTemplate><TextBlock Text="{Binding Key}" /></DataTemplate></GroupStyle.HeaderTemplate>
  </GroupStyle></${type}.GroupStyle></${type}></Grid>`;
const presented = (type) => `<${type} ${named} Height="120"><${type}.ItemContainerStyle><Style TargetType="${type}Item">
  <Setter Property="Template"><ControlTemplate><${type}ItemPresenter /></ControlTemplate></Setter>
  </Style></${type}.ItemContainerStyle>${strings}</${type}>`;
const itemsView = `<ItemsView ${named} Height="120" ItemsSource="{Binding Groups[0].Items}" />`;
const scrolling = (type) => `<${type} Height="80"><StackPanel Height="400">${button}</StackPanel></${type}>`;
const calendar = `<CalendarView ${named} />`;
const timePicker = '<TimePicker Header="Alarm" />';
const comboBox = `<ComboBox Header="Size">${strings}</ComboBox>`;
const slider = '<Slider Header="Volume" />';
const refresh = `<RefreshContainer>${list('ListView')}</RefreshContainer>`;
const chips = `<utu:ChipGroup ${named} SelectionMode="Multiple"><utu:Chip Content="Near" /></utu:ChipGroup>`;
const tabBar = '<utu:TabBar><utu:TabBarItem Content="Home" /><utu:TabBarItem Content="Mail" /></utu:TabBar>';
const around = (type, attributes = '') => focusable('button', `<${type} ${attributes}>${button}</${type}>`);
const template = `<DataTemplate>${button}</DataTemplate>`;

/** What the samples bind to. */
export const sampleData = {
  groups: [{ key: 'A', items: ['Apple'] }],
  run() {},
  done: { isExecuting: false },
  feed: Feed.async(async () => 1),
};

/** Classes that exist to be extended. */
export const baseClasses = [
  'ButtonBase',
  'Control',
  'ListViewBase',
  'MenuFlyoutItemBase',
  'RangeBase',
  'Selector',
  'SelectorItem',
];

export const controlSamples: Record<string, ControlSample> = {
  Button: focusable('button', button),
  CheckBox: focusable('checkbox', '<CheckBox Content="Agree" />'),
  DropDownButton: focusable('button', opening(`<MenuFlyout>${item}</MenuFlyout>`, 'DropDownButton')),
  HyperlinkButton: focusable('link', '<HyperlinkButton Content="More" />'),
  RadioButton: focusable('radio', '<RadioButton Content="One" />'),
  RadioButtons: focusable('radiogroup', `<RadioButtons Header="Size">${strings}</RadioButtons>`),
  RepeatButton: focusable('button', '<RepeatButton Content="Up" />'),
  SplitButton: focusable('button', opening(`<MenuFlyout>${item}</MenuFlyout>`, 'SplitButton')),
  ToggleButton: focusable('button', '<ToggleButton Content="Bold" />'),
  ToggleSplitButton: focusable('button', opening(`<MenuFlyout>${item}</MenuFlyout>`, 'ToggleSplitButton')),
  ToggleSwitch: focusable('switch', '<ToggleSwitch Header="Sound" />'),

  ContentControl: around('ContentControl'),
  Frame: around('Frame'),
  Page: around('Page'),
  UserControl: around('UserControl'),
  Window: around('Window'),

  AutoSuggestBox: focusable('combobox', `<AutoSuggestBox Header="Find" QueryIcon="Find">${strings}</AutoSuggestBox>`),
  PasswordBox: focusable('textbox', '<PasswordBox Header="Password" />'),
  TextBox: focusable('textbox', '<TextBox Header="Name" Text="Sample" />'),

  CalendarDatePicker: focusable('button', '<CalendarDatePicker Header="Arrival" />'),
  CalendarView: focusable('group', calendar),
  CalendarViewDayItem: focusable('button', calendar, 'Tab Tab Tab Tab'),
  CalendarViewItem: focusable('button', calendar, 'Tab Enter Tab Tab Tab'),
  DatePicker: focusable('button', '<DatePicker Header="Birthday" />'),
  LoopingSelector: focusable('spinbutton', timePicker, 'Tab Enter'),
  LoopingSelectorItem: { ...passive('', timePicker, 'Tab Enter'), followsOwner: true },
  DatePickerFlyoutPresenter: focusable('dialog', '<DatePicker Header="Birthday" />', 'Tab Enter'),
  TimePickerFlyoutPresenter: focusable('dialog', timePicker, 'Tab Enter'),
  TimePicker: focusable('button', timePicker),

  ColorPicker: focusable('slider', '<ColorPicker IsMoreButtonVisible="True" />'),
  ColorSpectrum: focusable('slider', '<ColorSpectrum Width="200" Height="200" />'),
  ComboBox: focusable('combobox', comboBox),
  ComboBoxItem: passive('option', comboBox, 'Tab F4'),
  NumberBox: focusable('spinbutton', '<NumberBox Header="Count" Value="1" SpinButtonPlacementMode="Inline" />'),
  RatingControl: focusable('slider', `<RatingControl ${named} />`),
  Slider: focusable('slider', slider),

  FlipView: focusable('listbox', list('FlipView')),
  FlipViewItem: passive('option', list('FlipView')),
  GridView: focusable('listbox', list('GridView')),
  GridViewHeaderItem: passive('heading', grouped('GridView')),
  GridViewItem: focusable('option', list('GridView')),
  GroupItem: passive('heading', grouped('ItemsControl')),
  GridViewItemPresenter: passive('', presented('GridView')),
  ItemContainer: focusable('option', itemsView),
  ItemsView: focusable('listbox', itemsView),
  ListViewItemPresenter: passive('', presented('ListView')),
  ItemsControl: around('ItemsControl'),
  ListBox: focusable('listbox', list('ListBox')),
  ListBoxItem: focusable('option', list('ListBox')),
  ListView: focusable('listbox', list('ListView')),
  ListViewHeaderItem: passive('heading', grouped('ListView')),
  ListViewItem: focusable('option', list('ListView')),
  TreeView: focusable('tree', tree),
  TreeViewItem: focusable('treeitem', tree),
  TreeViewList: focusable('treeitem', tree),

  AppBarButton: focusable('button', commandBar),
  AppBarElementContainer: focusable('button', commandBar, 'Tab Right Right'),
  AppBarSeparator: passive('', commandBar),
  AppBarToggleButton: focusable('button', commandBar, 'Tab Right'),
  CommandBar: focusable('button', commandBar),
  CommandBarFlyoutCommandBar: focusable(
    'button',
    opening(`<CommandBarFlyout>${commands}</CommandBarFlyout>`),
    'Tab Enter',
  ),
  CommandBarOverflowPresenter: focusable('menuitem', commandBar, 'Tab End Enter'),
  MenuBar: focusable('menuitem', menuBar),
  MenuBarItem: focusable('menuitem', menuBar),
  MenuFlyoutItem: focusable('menuitem', menu(item), 'Tab Enter'),
  MenuFlyoutPresenter: focusable('menuitem', menu(item), 'Tab Enter'),
  MenuFlyoutSeparator: passive('', menu(`${item}<MenuFlyoutSeparator />${item}`), 'Tab Enter'),
  MenuFlyoutSubItem: focusable(
    'menuitem',
    menu(`<MenuFlyoutSubItem Text="More">${item}</MenuFlyoutSubItem>`),
    'Tab Enter',
  ),
  RadioMenuFlyoutItem: focusable('menuitemradio', menu('<RadioMenuFlyoutItem Text="Name" />'), 'Tab Enter'),
  ToggleMenuFlyoutItem: focusable('menuitemcheckbox', menu('<ToggleMenuFlyoutItem Text="Grid" />'), 'Tab Enter'),

  ContentDialog: focusable(
    'dialog',
    '<ContentDialog Title="Save?" PrimaryButtonText="Save" CloseButtonText="Cancel" />',
  ),
  FlyoutPresenter: focusable('button', opening(`<Flyout>${button}</Flyout>`), 'Tab Enter'),
  TeachingTip: focusable('button', '<TeachingTip Title="Tip" IsOpen="True" />', 'F6'),
  ToolTip: {
    ...passive('tooltip', '<Button Content="Save" ToolTipService.ToolTip="Keeps it" />', 'Tab'),
    followsOwner: true,
  },

  ScrollBar: passive('', '<ScrollBar Height="100" Maximum="100" ViewportSize="20" IndicatorMode="MouseIndicator" />'),
  ScrollView: focusable('button', scrolling('ScrollView')),
  ScrollViewer: focusable('button', scrolling('ScrollViewer')),
  Thumb: passive('', slider),

  InfoBadge: passive('status', '<InfoBadge Value="3" />'),
  InfoBar: focusable('button', '<InfoBar IsOpen="True" Title="Saved" />'),
  PersonPicture: passive('img', '<PersonPicture DisplayName="Sample User" />'),
  ProgressBar: passive('progressbar', `<ProgressBar ${named} IsIndeterminate="True" />`),
  ProgressRing: passive('progressbar', `<ProgressRing ${named} />`),

  BreadcrumbBar: focusable('navigation', breadcrumbs()),
  BreadcrumbBarItem: focusable('button', breadcrumbs()),
  Expander: focusable('button', '<Expander Header="More" Content="Details" />'),
  NavigationView: focusable('treeitem', navigation),
  NavigationViewItem: focusable('treeitem', navigation),
  NavigationViewItemHeader: passive('text', navigation),
  NavigationViewItemSeparator: passive('', navigation),
  PipsPager: focusable('tab', '<PipsPager NumberOfPages="3" />'),
  Pivot: focusable('tab', pivot()),
  PivotHeaderItem: focusable('tab', pivot()),
  PivotItem: passive('text', pivot()),
  RefreshContainer: focusable('listbox', refresh),
  RefreshVisualizer: passive('', refresh),
  SelectorBar: focusable('tab', selectorBar),
  SelectorBarItem: focusable('tab', selectorBar),
  SplitView: around('SplitView', 'Height="100"'),
  SwipeControl: passive('text', swipe()),
  TabView: focusable('tab', tabs()),
  TabViewItem: focusable('tab', tabs()),
  TabViewListView: focusable('tab', tabs()),
  TwoPaneView: focusable('button', `<TwoPaneView><TwoPaneView.Pane1>${button}</TwoPaneView.Pane1></TwoPaneView>`),

  FeedView: focusable('button', `<mvux:FeedView Source="{Binding Feed}">${template}</mvux:FeedView>`),

  Card: focusable('button', '<utu:Card HeaderContent="Walk" utu:CommandExtensions.Command="{Binding Run}" />'),
  CardContentControl: around('utu:CardContentControl'),
  Chip: focusable('button', chips),
  ChipGroup: focusable('group', chips),
  Divider: passive('', '<utu:Divider />'),
  DrawerControl: around('utu:DrawerControl', 'Height="100"'),
  DrawerFlyoutPresenter: focusable(
    'button',
    opening(
      `<Flyout Placement="Full" FlyoutPresenterStyle="{StaticResource DrawerFlyoutPresenterStyle}">${button}</Flyout>`,
    ),
    'Tab Enter',
  ),
  ElevatedView: around('toolkit:ElevatedView'),
  ExtendedSplashScreen: around('utu:ExtendedSplashScreen', 'Source="{Binding Done}"'),
  LoadingView: around('utu:LoadingView', 'Source="{Binding Done}"'),
  NavigationBar: focusable(
    'button',
    `<utu:NavigationBar Content="Inbox"><utu:NavigationBar.PrimaryCommands>${commands}</utu:NavigationBar.PrimaryCommands></utu:NavigationBar>`,
  ),
  ResponsiveView: focusable(
    'button',
    `<utu:ResponsiveView><utu:ResponsiveView.NarrowTemplate>${template}</utu:ResponsiveView.NarrowTemplate></utu:ResponsiveView>`,
  ),
  SafeArea: around('utu:SafeArea'),
  ShadowContainer: around('utu:ShadowContainer'),
  TabBar: focusable('tab', tabBar),
  TabBarItem: focusable('tab', tabBar),
  ZoomContentControl: around('utu:ZoomContentControl', 'Height="100"'),
};
