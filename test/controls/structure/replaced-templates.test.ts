// Templates that an app might write, with the parts and states that WinUI documents.
import { expect, test } from 'vitest';
import { colorAt, show } from '../../scenes.ts';
import { breadcrumbs, pager, pivot, selectorBar, swipe, tabs } from './samples.ts';

const setting = (name) => `{Binding TemplateSettings.${name}, RelativeSource={RelativeSource TemplatedParent}}`;
const sideways = '<ItemsRepeater.Layout><StackLayout Orientation="Horizontal" /></ItemsRepeater.Layout>';

/** Shows a control with another template. The control is `app.root.child`. */
function showWith(template, control, options = {}) {
  const [, type] = /<(\w+)/.exec(control);
  return show(
    `<Border><Border.Resources><Style TargetType="${type}"><Setter Property="Template">
      <ControlTemplate TargetType="${type}">${template}</ControlTemplate>
    </Setter></Style></Border.Resources>${control}</Border>`,
    options,
  );
}

const navigationTemplate = `<Grid x:Name="RootGrid" RowDefinitions="Auto,*">
  <Grid x:Name="TopNavGrid" ColumnDefinitions="Auto,Auto,*,Auto" Visibility="${setting('TopPaneVisibility')}">
    <ItemsRepeaterScrollHost><ScrollViewer VerticalScrollBarVisibility="Disabled">
      <ItemsRepeater x:Name="TopNavMenuItemsHost">${sideways}</ItemsRepeater>
    </ScrollViewer></ItemsRepeaterScrollHost>
    <Button x:Name="TopNavOverflowButton" Grid.Column="1" Content="Others" />
    <ItemsRepeater x:Name="TopFooterMenuItemsHost" Grid.Column="3">${sideways}</ItemsRepeater>
  </Grid>
  <SplitView x:Name="RootSplitView" Grid.Row="1" OpenPaneLength="${setting('OpenPaneLength')}"
    IsPaneOpen="{Binding IsPaneOpen, Mode=TwoWay, RelativeSource={RelativeSource TemplatedParent}}">
    <SplitView.Pane><Grid RowDefinitions="Auto,*,Auto,Auto" Visibility="${setting('LeftPaneVisibility')}">
      <Button x:Name="TogglePaneButton" Style="{TemplateBinding PaneToggleButtonStyle}" />
      <ItemsRepeaterScrollHost Grid.Row="1"><ScrollViewer><ItemsRepeater x:Name="MenuItemsHost">
        <ItemsRepeater.Layout><StackLayout Spacing="10" /></ItemsRepeater.Layout>
      </ItemsRepeater></ScrollViewer></ItemsRepeaterScrollHost>
      <ContentControl x:Name="FooterContentBorder" Grid.Row="2" />
      <ItemsRepeater x:Name="FooterMenuItemsHost" Grid.Row="3" />
    </Grid></SplitView.Pane>
    <ContentPresenter x:Name="ContentGrid" Content="{TemplateBinding Content}" />
  </SplitView></Grid>`;
const navigation = (mode) => `<NavigationView PaneDisplayMode="${mode}" OpenPaneLength="180" Content="Page">
  <NavigationView.PaneFooter><TextBlock Text="Foot" /></NavigationView.PaneFooter>
  <NavigationView.MenuItems>${['Inbox', 'Drafts', 'Archive', 'Deleted'].map((name) => `<NavigationViewItem Content="${name}" />`).join('')}
  </NavigationView.MenuItems></NavigationView>`;

test('a NavigationView fills the repeaters of its pane, by their own layout', async () => {
  const app = await showWith(navigationTemplate, navigation('Left'));
  const row = (name) => app.getByRole('treeitem', { name });
  expect(app.texts()).toEqual(['Page', 'Inbox', 'Drafts', 'Archive', 'Deleted', 'Foot', 'Settings']);
  expect([app.bounds(row('Drafts')).y - app.bounds(row('Inbox')).y, app.bounds('ContentGrid').x]).toEqual([50, 180]);
  await app.click(row('Inbox'));
  await app.press('Down');
  await app.press('Enter');
  await app.click('TogglePaneButton');
  expect([app.root.child.selectedItem.content, app.bounds('ContentGrid').x, app.diagnostics]).toEqual([
    'Drafts',
    48,
    [],
  ]);
});

test('a NavigationView on top shows the overflow button of its template only when it is needed', async () => {
  const app = await showWith(navigationTemplate, navigation('Top'));
  expect(app.texts()).toEqual(['Inbox', 'Drafts', 'Archive', 'Deleted', 'Page']);
  await app.resize(280, 300);
  expect(app.texts()).toEqual(['Inbox', 'Drafts', 'Others', 'Page']);
  await app.click('TopNavOverflowButton');
  await app.click(app.getByRole('menuitem', { name: 'Deleted' }));
  expect(app.texts()).toContain('Deleted');
});

test('a TabView shows its tabs in the TabListView, beside the other parts', async () => {
  const app = await showWith(
    `<Grid RowDefinitions="*,Auto"><ContentPresenter x:Name="TabContentPresenter" />
      <Grid x:Name="TabContainerGrid" Grid.Row="1" ColumnDefinitions="Auto,Auto,*" Padding="10,0">
        <primitives:TabViewListView xmlns:primitives="using:Microsoft.UI.Xaml.Controls.Primitives" x:Name="TabListView"
          ItemsSource="{TemplateBinding TabItemsSource}" CanReorderItems="{TemplateBinding CanReorderTabs}"
          CanDragItems="{TemplateBinding CanDragTabs}" />
        <Button x:Name="AddButton" Grid.Column="1" Width="30" Content="+" />
      </Grid></Grid>`,
    tabs(),
    { size: [500, 200] },
  );
  let added = 0;
  app.root.child.addTabButtonClick.add(() => added++);
  await app.click(app.getByRole('tab', { name: 'Two' }));
  await app.click('AddButton');
  expect([app.texts()[0], app.bounds(app.root.child.selectedItem).width, added]).toEqual(['Page Two', 150, 1]);
  expect(new Set(app.diagnostics.map(({ code }) => code))).toEqual(new Set(['unsupported']));
});

test('an Expander follows a ToggleButton that is bound to it', async () => {
  const app = await showWith(
    `<StackPanel><VisualStateManager.VisualStateGroups><VisualStateGroup><VisualState x:Name="CollapseUp" />
      <VisualState x:Name="ExpandDown"><VisualState.Setters><Setter Target="ExpanderContent.Visibility" Value="Visible" />
      </VisualState.Setters></VisualState></VisualStateGroup></VisualStateManager.VisualStateGroups>
      <ToggleButton x:Name="ExpanderHeader" Content="{TemplateBinding Header}" Style="{StaticResource ExpanderHeaderDownStyle}"
        IsChecked="{Binding IsExpanded, Mode=TwoWay, RelativeSource={RelativeSource TemplatedParent}}" />
      <Border x:Name="ExpanderContent" Visibility="Collapsed"><ContentPresenter /></Border></StackPanel>`,
    '<Expander Header="Head" Content="Body" />',
  );
  await app.click('ExpanderHeader');
  expect(app.texts()).toEqual(['Head', 'Body']);
  await app.click('ExpanderHeader');
  expect(app.texts()).toEqual(['Head']);
});

test('a SplitView gives a template its lengths, and a PipsPager fills a repeater', async () => {
  const split = await showWith(
    `<Grid><Grid.ColumnDefinitions><ColumnDefinition Width="${setting('OpenPaneGridLength')}" /><ColumnDefinition /></Grid.ColumnDefinitions>
      <Border x:Name="ContentRoot" Grid.Column="1" Child="{TemplateBinding Content}" /></Grid>`,
    '<SplitView OpenPaneLength="120"><TextBlock Text="Page" /></SplitView>',
  );
  expect(split.bounds('ContentRoot').x).toBe(120);
  split.root.child.openPaneLength = 90;
  await split.settle();
  expect([split.bounds('ContentRoot').x, split.diagnostics]).toEqual([90, []]);

  const pips = await showWith(
    `<ScrollViewer x:Name="PipsPagerScrollViewer"><ItemsRepeater x:Name="PipsPagerItemsRepeater">${sideways}</ItemsRepeater></ScrollViewer>`,
    pager(),
  );
  await pips.click(pips.getByRole('tab', { name: 'Page 3' }));
  expect(pips.root.child.selectedPageIndex).toBe(2);
});

test.each(
  [
    navigation('Left'),
    navigation('Top'),
    tabs(),
    pivot(),
    selectorBar,
    breadcrumbs(),
    pager(),
    swipe(),
    ...['Expander', 'SplitView', 'TwoPaneView', 'RefreshContainer', 'Frame'].map((type) => `<${type} />`),
    ...['InfoBar', 'InfoBadge', 'PersonPicture', 'ProgressBar', 'ProgressRing'].map((type) => `<${type} />`),
  ].map((control) => [/\w+/.exec(control)[0], control]),
)('%s does without any of its parts', async (_, control) => {
  const app = await showWith('<Border Width="80" Height="40" Background="Red" />', control, { size: [80, 40] });
  await app.click({ x: 10, y: 20 });
  await app.pointer('down', { x: 10, y: 5 }, { device: 'Touch' });
  await app.pointer('move', { x: 70, y: 10 }, { device: 'Touch' });
  await app.pointer('up', { x: 70, y: 10 }, { device: 'Touch' });
  for (const key of ['Tab', 'Right', 'Control+Tab']) await app.press(key);
  expect([colorAt(app, 40, 20), app.diagnostics]).toEqual(['#FF0000', []]);
});

test.each([
  ['TabViewItemHeaderCloseButtonBackgroundPointerOver', tabs(), 'CloseButton'],
  ['TabViewButtonBackgroundPointerOver', tabs(), 'AddButton'],
  ['TopNavigationViewItemBackgroundPointerOver', navigation('Top'), 'LayoutRoot'],
  ['PivotHeaderItemBackgroundSelected', pivot(), 'Grid'],
  ['ExpanderChevronPointerOverBackground', '<Expander Header="Head" />', 'ExpandCollapseChevronBorder'],
])('the key %s restyles its part', async (key, control, part) => {
  const app = await show(
    `<Border><Border.Resources><SolidColorBrush x:Key="${key}" Color="Red" /></Border.Resources>${control}</Border>`,
  );
  await app.hover(part);
  const { x, y } = app.bounds(part);
  expect(colorAt(app, x + 4, y + 4)).toBe('#FF0000');
});
