import { expect, test } from 'vitest';
import { ObservableCollection } from 'skaml';
import { expectGolden, sheet, show } from '../../scenes.ts';
import { breadcrumbs, inBothThemes, pager } from './samples.ts';

test('an Expander opens by click and closes by key, but not from a control in its header', async () => {
  const app = await show(`<Expander Width="300" Content="Details">
    <Expander.Header><CheckBox x:Name="box" Content="Sync" HorizontalAlignment="Left" /></Expander.Header></Expander>`);
  const log = [];
  app.root.expanding.add(() => log.push('expanding'));
  app.root.collapsed.add(() => log.push('collapsed'));
  await app.click('box');
  expect(app.texts()).toEqual(['Sync']);
  await app.click('ExpandCollapseChevron');
  expect([app.texts(), app.getByRole('button', { expanded: true })]).toEqual([['Sync', 'Details'], app.focused]);
  await app.press('Space');
  expect(log).toEqual(['expanding', 'collapsed']);
});

test('a narrow BreadcrumbBar moves its first steps into a menu, nearest first', async () => {
  const path = new ObservableCollection(['Home', 'Documents', 'Design', 'Icons'].map((name) => ({ name })));
  const app = await show(
    `<BreadcrumbBar ItemsSource="{Binding}" VerticalAlignment="Top"><BreadcrumbBar.ItemTemplate>
      <DataTemplate><TextBlock Text="{Binding Name}" /></DataTemplate></BreadcrumbBar.ItemTemplate></BreadcrumbBar>`,
    { data: path, size: [180, 300] },
  );
  app.root.itemClicked.add((_, { index }) => path.splice(index + 1, 9));
  expect(app.texts()).toEqual(['Design', 'Icons']);
  await app.click(app.getByRole('button', { name: 'More' }));
  expect(app.getAllByRole('menuitem').map((entry) => entry.text)).toEqual(['Documents', 'Home']);
  await app.click(app.getByRole('menuitem', { name: 'Documents' }));
  expect(app.texts()).toEqual(['Home', 'Documents']);
  app.getByRole('button', { name: 'Documents' }).focus();
  await app.press('Left');
  await app.press('Enter');
  expect(app.texts()).toEqual(['Home']);
});

test('a PipsPager turns by dot, button and key, keeps the dots around the page, and stays within the pages', async () => {
  const app = await show(pager());
  const dots = () => app.getAllByRole('tab').map((dot) => dot.page);
  await app.click(app.getByRole('tab', { name: 'Page 5' }));
  expect(dots()).toEqual([2, 3, 4, 5, 6]);
  await app.press('Right');
  expect(app.focused).toBe(app.getByRole('tab', { name: 'Page 6', selected: true }));
  app.root.numberOfPages = 3;
  await app.settle();
  expect([app.root.selectedPageIndex, app.find('NextPageButton').isEnabled]).toEqual([2, false]);
  app.root.wrapMode = 'Wrap';
  await app.settle();
  await app.click('NextPageButton');
  expect(app.root.selectedPageIndex).toBe(0);
});

const panes = (attributes) => `<TwoPaneView ${attributes}>
  <TwoPaneView.Pane1><Border Background="#4080A0C0"><TextBlock Text="List" Margin="8" /></Border></TwoPaneView.Pane1>
  <TwoPaneView.Pane2><TextBlock Text="Detail" Margin="8" /></TwoPaneView.Pane2></TwoPaneView>`;

test('a TwoPaneView is wide, tall or single by its size', async () => {
  const app = await show(panes('Pane1Length="200" PanePriority="Pane2" WideModeConfiguration="RightLeft"'));
  expect([app.root.mode, app.bounds(app.root.pane1)]).toEqual(['Wide', { x: 600, y: 0, width: 200, height: 600 }]);
  await app.resize(400, 800);
  expect([app.root.mode, app.bounds(app.root.pane1)]).toEqual(['Tall', { x: 0, y: 0, width: 400, height: 200 }]);
  await app.resize(400, 400);
  expect([app.root.mode, app.texts()]).toEqual(['SinglePane', ['Detail']]);
});

test('expanders, two panes, frames, breadcrumbs and pips look right, light and dark', async () => {
  const expander = (attributes) =>
    `<Expander Header="Header" Content="Content" Width="160" VerticalAlignment="Top" ${attributes} />`;
  const row = (...parts) =>
    `<StackPanel Orientation="Horizontal" Spacing="8" Margin="8">${parts.join('')}</StackPanel>`;
  const pieces = [
    row(expander('IsExpanded="True"'), expander('IsExpanded="True" ExpandDirection="Up" IsEnabled="False"')),
    row(expander(''), panes('Width="160" MinWideModeWidth="100"')),
    `<Frame Margin="8" Padding="8" CornerRadius="8" BorderThickness="1" BorderBrush="{ThemeResource ControlStrokeColorSecondaryBrush}">
      <Page Background="{ThemeResource CardBackgroundFillColorDefaultBrush}"><TextBlock Text="A page" Margin="8" /></Page></Frame>`,
    row(
      `<StackPanel>${breadcrumbs()}${breadcrumbs('Width="170" HorizontalAlignment="Left"')}${pager('SelectedPageIndex="1"')}</StackPanel>`,
      pager('Orientation="Vertical" MaxVisiblePips="3"'),
    ),
  ];
  await expectGolden('structure/wayfinding', ...sheet(inBothThemes(pieces), 2, [344, 120], { scale: 2 }));
});
