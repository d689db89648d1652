import { expect, test } from 'vitest';
import { DataTemplateSelector, loadXaml, ObservableCollection, type GridView } from 'skaml';
import { expectGolden, show } from '../../scenes.ts';
import { swipe } from '../scrolling/swipe.ts';
import { expectCovered, listOf, onScreen, placeOf, row, rows, rowTemplate, showList, virtualRows } from './rows.ts';

const grouped = (list = 'ListView', attributes = '') => `<Grid>
  <Grid.Resources><CollectionViewSource x:Key="view" Source="{Binding Rows}" IsSourceGrouped="True" ItemsPath="Items" /></Grid.Resources>
  <${list} x:Name="list" ItemsSource="{Binding Source={StaticResource view}}" ${attributes}>
    <${list}.GroupStyle><GroupStyle HidesIfEmpty="True">
      <GroupStyle.HeaderTemplate><DataTemplate><TextBlock Text="{Binding Key}" /></DataTemplate></GroupStyle.HeaderTemplate>
    </GroupStyle></${list}.GroupStyle>
  </${list}>
</Grid>`;
const groupOf = (key, count) => ({
  key,
  items: new ObservableCollection(Array.from({ length: count }, (_, at) => `${key}${at}`)),
});

test('a group header sticks until the next one pushes it out, and hides the rows under it', async () => {
  const groups = new ObservableCollection([groupOf('A', 20), groupOf('B', 0), groupOf('C', 300)]);
  const { app, list } = await showList(groups, grouped(), { size: [160, 200] });
  expect(app.texts()).toEqual(['A', 'A0', 'A1', 'A2', 'A3']);

  await app.wheel('list', 200);
  expect(app.texts()).toEqual(['A', 'A5', 'A6', 'A7', 'A8']);
  await app.wheel('list', 620);
  expect(app.texts()).toEqual(['A', 'C', 'C0', 'C1', 'C2']);

  list.scrollIntoView('C200', 'Leading');
  await app.settle();
  const texts = app.texts();
  expect(texts).toEqual(['C', 'C200', 'C201', 'C202', 'C203']);

  list.selectedItem = 'C201';
  groups.at(1).items.add('B0');
  groups.insert(0, groupOf('Z', 7));
  groups.removeAt(1);
  await app.settle();
  expect([app.texts(), list.selectedIndex]).toEqual([texts, 209]);
});

test('a grid view wraps ten million items, moves by line, and keeps its place when its width changes', async () => {
  const app = await show(
    `<GridView x:Name="grid" ItemsSource="{Binding}"><GridView.ItemTemplate><DataTemplate>
      <TextBlock Width="96" Height="46" Text="{Binding Name}" /></DataTemplate></GridView.ItemTemplate></GridView>`,
    { data: virtualRows(10_000_000), size: [310, 200] },
  );
  const grid = app.find<GridView>('grid');
  for (const key of ['Tab', 'Down', 'Right', 'Down']) await app.press(key);
  expect(app.bounds(grid.containerFromIndex(grid.selectedIndex))).toEqual({ x: 100, y: 100, width: 96, height: 46 });

  grid.scrollIndexIntoView(6_000_000, 'Leading');
  await app.settle();
  await app.resize(520, 200);

  expect(app.texts()).toEqual(Array.from({ length: 20 }, (_, at) => `Row ${6_000_000 + at}`));
});

test('a header and a footer scroll with the rows', async () => {
  const { app, list, viewer } = await showList(rows(1000), listOf('Header="Top" Footer="Bottom"'));
  expect(app.texts().slice(0, 2)).toEqual(['Top', 'Row 0']);

  await app.wheel('list', 500);
  const places = onScreen(app);
  list.header = 'A header\nof two lines';
  await app.settle();
  expect(onScreen(app)).toEqual(places);

  viewer.changeView(null, viewer.scrollableHeight);
  await app.settle();
  expect(app.texts().slice(-2)).toEqual(['Row 999', 'Bottom']);
});

test('each template recycles its own containers', async () => {
  const templates = ['even', 'odd'].map((word) =>
    loadXaml(`<DataTemplate><TextBlock Tag="${word}" Text="{Binding Name}" /></DataTemplate>`),
  );
  const { app, list } = await showList(rows(500), '<ListView x:Name="list" ItemsSource="{Binding Rows}" />');
  list.itemTemplateSelector = Object.assign(new DataTemplateSelector(), {
    selectTemplateCore: ({ id }) => templates[id % 2],
  });
  const roots = new Set();

  for (let turn = 0; turn < 12; turn++) {
    await app.wheel('list', 130);
    for (const { index } of onScreen(app)) {
      roots.add(list.containerFromIndex(index).contentTemplateRoot);
      expect(list.containerFromIndex(index).contentTemplateRoot.tag).toBe(index % 2 ? 'odd' : 'even');
    }
  }
  expect(roots.size).toBeLessThanOrEqual(14);
});

test('more items load as the end comes into view, one request at a time, and a failure is not repeated', async () => {
  const requests = [];
  const items = Object.assign(new ObservableCollection(), {
    hasMoreItems: true,
    loadMoreItemsAsync: () => new Promise((resolve, reject) => requests.push({ resolve, reject })),
  });
  const { app } = await showList(items);
  await app.wheel('list', 10);
  expect(requests.length).toBe(1);

  items.addRange(rows(30));
  requests[0].resolve();
  await app.settle();
  expect(requests.length).toBe(1);

  await app.wheel('list', 7000);
  requests[1].reject(new Error('offline'));
  await expect(app.settle()).rejects.toThrow('offline');
  await app.settle();
  expect(requests.length).toBe(2);
});

test('x:Phase and ContainerContentChanging fill a recycled row in later frames', async () => {
  const { app, list } = await showList(
    rows(100),
    listOf().replace(
      rowTemplate,
      `<DataTemplate><StackPanel Height="400">
    <TextBlock Text="{Binding Name}" /><TextBlock x:Phase="2" Text="{x:Bind Id}" /></StackPanel></DataTemplate>`,
    ),
  );
  const log = [];
  list.containerContentChanging.add((_, args) => {
    log.push(`${args.inRecycleQueue ? 'leaves' : 'comes'} ${args.item.id}`);
    args.registerUpdateCallback((_, later) => log.push(`phase ${later.phase} of ${later.itemIndex}`));
  });
  app.surface.frameRendered.add(() => log.push(app.texts().join()));

  list.scrollIndexIntoView(1, 'Leading');
  await app.settle();
  await app.wheel({ x: 5, y: 5 }, 400);

  expect(log.slice(log.indexOf('leaves 1'))).toEqual(
    expect.arrayContaining(['comes 2', 'Row 2', 'phase 1 of 2', 'Row 2,2']),
  );
  expect(app.texts()).toEqual(['Row 2', '2']);
});

test('a row is dragged to a new place by mouse, by a held finger or by keys, and Escape puts it back', async () => {
  const items = new ObservableCollection([...'abcdefghijklmnop']);
  const { app, list, viewer } = await showList(
    items,
    '<ListView x:Name="list" ItemsSource="{Binding Rows}" CanReorderItems="True" />',
  );
  const order = () => [...items].slice(0, 5).join('');
  const at = (y) => ({ x: 50, y });

  await app.pointer('down', at(20));
  await app.pointer('move', at(100));
  expect([app.bounds(list.containerFromItem('a')).y, app.bounds(list.containerFromItem('c')).y]).toEqual([80, 40]);
  await app.pointer('up', at(100));
  expect([order(), list.selectedIndex]).toEqual(['bcade', -1]);

  await app.press('Alt+Shift+Down');
  expect(order()).toBe('bcdae');

  await app.pointer('down', at(180), { device: 'Touch' });
  await app.advance(600);
  await app.pointer('move', at(60), { device: 'Touch' });
  await app.pointer('up', at(60), { device: 'Touch' });
  expect(order()).toBe('becda');

  await app.pointer('down', at(20));
  await app.pointer('move', at(399));
  await app.advance(500);
  await app.press('Escape');
  await app.pointer('up', at(399));
  expect([order(), viewer.verticalOffset]).toEqual(['becda', 240]);
});

test('the selected rows can be dragged out to a drop target', async () => {
  const { app, list } = await showList(
    ['a', 'b', 'c'],
    `<StackPanel><ListView x:Name="list" ItemsSource="{Binding Rows}" CanDragItems="True" SelectionMode="Multiple" />
    <Border x:Name="bin" Height="50" Background="Gray" AllowDrop="True" /></StackPanel>`,
  );
  const log = [];
  app.find('bin').dragOver.add((_, args) => (args.acceptedOperation = 'Move'));
  list.dragItemsCompleted.add((_, args) => log.push(args));
  list.selectRange({ firstIndex: 1, length: 2 });

  await app.pointer('down', list.containerFromIndex(1));
  for (const type of ['move', 'move', 'up']) await app.pointer(type, 'bin');

  expect(log).toEqual([{ items: ['b', 'c'], dropResult: 'Move' }]);
});

test('a fling through unmeasured rows leaves no gap, and selects nothing', async () => {
  const { app, list } = await showList(virtualRows(100_000));
  list.scrollIndexIntoView(50_000, 'Leading');

  await swipe(app, { x: 50, y: 20 }, { x: 50, y: 120 }, { rest: true });
  expect(placeOf(app, 50_000)).toBe(100);
  await swipe(app, { x: 50, y: 20 }, { x: 50, y: 320 });
  await app.advance(300);

  expect([expectCovered(app, row)[0].id < 49_995, list.selectedIndex]).toEqual([true, -1]);
});

test('lists look right in both themes', async () => {
  const words = (item, last = '') =>
    `<${item}>One</${item}><${item} IsSelected="True">Two</${item}><${item} IsEnabled="False" ${last}>Three</${item}>`;
  const sheet = (
    theme,
  ) => `<StackPanel Orientation="Horizontal" Spacing="8" Padding="8" Height="156" RequestedTheme="${theme}"
      Background="{ThemeResource SolidBackgroundFillColorBaseBrush}">
    <ListView Width="100">${words('ListViewItem')}</ListView>
    <ListView Width="110" SelectionMode="Multiple">${words('ListViewItem')}</ListView>
    <ListBox Width="80">${words('ListBoxItem')}</ListBox>
    <GridView Width="140" SelectionMode="Multiple"><GridView.ItemContainerStyle><Style TargetType="GridViewItem">
      <Setter Property="Width" Value="66" /><Setter Property="Height" Value="66" /></Style></GridView.ItemContainerStyle>${words('GridViewItem')}</GridView>
    <Border Width="100">${grouped().replace('x:Name="list"', `x:Name="${theme}"`)}</Border>
    <TreeView Width="150" x:Name="${theme}Tree" SelectionMode="${theme === 'Dark' ? 'Multiple' : 'Single'}"><TreeView.RootNodes>
      <TreeViewNode Content="Fruit" IsExpanded="True"><TreeViewNode.Children><TreeViewNode Content="Fig" /><TreeViewNode Content="Plum" /></TreeViewNode.Children></TreeViewNode>
      <TreeViewNode Content="Nuts" HasUnrealizedChildren="True" />
    </TreeView.RootNodes></TreeView>
    <FlipView x:Name="${theme}Flip" Width="90" SelectedIndex="1" Background="{ThemeResource AccentFillColorDefaultBrush}"><Border /><Border /><Border /></FlipView>
  </StackPanel>`;
  const options = { size: [836, 312], data: { rows: [groupOf('A', 9)] } };
  await expectGolden(
    'items/lists',
    `<StackPanel>${sheet('Light')}${sheet('Dark')}</StackPanel>`,
    options,
    async (app) => {
      for (const theme of ['Light', 'Dark']) {
        app.find(`${theme}Tree`).selectedNode = app.find(`${theme}Tree`).rootNodes.at(0).children.at(0);
        await app.wheel(theme, 62);
      }
      await app.hover('LightFlip');
    },
  );
});
