import { expect, test } from 'vitest';
import { Frame, NavigationView, NavigationViewItem, ObservableCollection, Page, signal } from 'skaml';
import { expectGolden, sheet, show } from '../../scenes.ts';

const view = (attributes = '') => `
  <NavigationView Header="Inbox" PaneTitle="Mail" OpenPaneLength="200" ${attributes}>
    <NavigationView.AutoSuggestBox><AutoSuggestBox PlaceholderText="Search" /></NavigationView.AutoSuggestBox>
    <NavigationView.MenuItems>
      <NavigationViewItem Content="Home" Icon="Home" IsSelected="True" />
      <NavigationViewItemSeparator />
      <NavigationViewItemHeader Content="Yours" />
      <NavigationViewItem Content="Folders" Icon="Folder" SelectsOnInvoked="False">
        <NavigationViewItem.MenuItems>
          <NavigationViewItem Content="Drafts" Icon="Edit" />
        </NavigationViewItem.MenuItems>
      </NavigationViewItem>
      <NavigationViewItem Content="Trash" Icon="Delete" IsEnabled="False" />
      <NavigationViewItem Content="People" Icon="People">
        <NavigationViewItem.InfoBadge><InfoBadge Value="5" /></NavigationViewItem.InfoBadge>
      </NavigationViewItem>
    </NavigationView.MenuItems>
  </NavigationView>`;
const item = (app, name) => app.getByRole('treeitem', { name });
const rows = (app) => app.getAllByRole('treeitem').map((row) => row.content);

test('a click invokes an item and then selects it, and the settings item says that it is that', async () => {
  const app = await show(view('PaneDisplayMode="Left"'));
  const log = [];
  expect(app.root.selectedItem.content).toBe('Home');
  app.root.itemInvoked.add((_, args) => log.push(`invoked ${args.invokedItem}`));
  app.root.selectionChanged.add((_, args) => log.push(`selected ${args.isSettingsSelected}`));

  for (const name of ['People', 'People', 'Trash', 'Settings']) await app.click(item(app, name));

  expect(log).toEqual(['invoked People', 'selected false', 'invoked People', 'invoked Settings', 'selected true']);
  expect(app.getByRole('treeitem', { selected: true })).toBe(app.root.settingsItem);
});

test('the pane adapts to the width, and one that the user closed stays closed', async () => {
  const app = await show(view(), { size: [1008, 500] });
  const state = () => [app.root.displayMode, app.root.isPaneOpen, app.bounds('ContentGrid').x];
  expect(state()).toEqual(['Expanded', true, 200]);
  await app.resize(1007, 500);
  expect(state()).toEqual(['Compact', false, 48]);
  await app.resize(640, 500);
  expect(state()).toEqual(['Minimal', false, 0]);
  await app.resize(1100, 500);
  expect(state()).toEqual(['Expanded', true, 200]);

  await app.click(app.getByRole('button', { name: 'Close navigation' }));
  await app.resize(700, 500);
  await app.resize(1100, 500);
  expect(state()).toEqual(['Expanded', false, 48]);
});

test('a minimal pane opens over the content, and closes on a choice or Escape', async () => {
  const app = await show(view('PaneDisplayMode="LeftMinimal"'));
  await app.click('TogglePaneButton');
  await app.click(item(app, 'People'), { device: 'Touch' });
  expect([app.root.isPaneOpen, app.root.selectedItem.content]).toEqual([false, 'People']);
  await app.click('TogglePaneButton');
  expect(app.focused).toBe(app.find('TogglePaneButton'));
  await app.press('Escape');
  expect(app.root.isPaneOpen).toBe(false);
});

test('the arrow keys walk the rows, past the disabled one, and open and close children', async () => {
  const app = await show(view('PaneDisplayMode="Left"'));
  await app.click(item(app, 'Home'));
  const visited = [];
  for (const key of ['Down', 'Right', 'Right', 'Enter', 'Left', 'Left', 'Down', 'End']) {
    await app.press(key);
    visited.push(app.focused.content);
  }
  expect(visited).toEqual(['Folders', 'Folders', 'Drafts', 'Drafts', 'Folders', 'Folders', 'People', 'Settings']);
  expect([app.root.selectedItem.content, item(app, 'Folders').isChildSelected]).toEqual(['Drafts', true]);
  expect(rows(app)).not.toContain('Drafts');
});

test('a compact pane shows children in a menu, and its search button leads to the field', async () => {
  const app = await show(view('PaneDisplayMode="LeftCompact"'));
  await app.click(item(app, 'Folders'));
  await app.click(app.getByRole('menuitem', { name: 'Drafts' }));
  expect(app.root.selectedItem.content).toBe('Drafts');
  await app.click(app.getByRole('button', { name: 'Search' }));
  await app.type('bills');
  expect(app.root.autoSuggestBox.text).toBe('bills');
});

test('a top bar moves what does not fit to a menu, and keeps the selected item in sight', async () => {
  const app = await show(view('PaneDisplayMode="Top"'), { size: [680, 400] });
  expect(rows(app)).toEqual(['Home', 'Settings']);
  await app.click(app.getByRole('button', { name: 'More' }));
  await app.click(app.getByRole('menuitem', { name: 'People' }));
  expect(rows(app)).toContain('People');
  await app.resize(1100, 400);
  expect(rows(app)).toEqual(['Home', 'Folders', 'Trash', 'People', 'Settings']);
  app.root.paneDisplayMode = 'Left';
  await app.settle();
  expect(app.bounds(item(app, 'People')).width).toBe(200);
});

test('rows follow nested data, and the selection is bound both ways even while the pane is closed', async () => {
  const leaf = { name: 'Leaf', parts: [] };
  const pages = new ObservableCollection([{ name: 'Branch', parts: [leaf] }]);
  const data = { pages, current: signal(leaf) };
  const app = await show(
    `<NavigationView PaneDisplayMode="LeftMinimal" MenuItemsSource="{Binding Pages}" SelectedItem="{Binding Current, Mode=TwoWay}">
      <NavigationView.MenuItemTemplate>
        <DataTemplate><NavigationViewItem Content="{Binding Name}" MenuItemsSource="{Binding Parts}" /></DataTemplate>
      </NavigationView.MenuItemTemplate>
    </NavigationView>`,
    { data },
  );
  expect(app.root.containerFromMenuItem(leaf).isSelected).toBe(true);

  pages.add({ name: 'Other', parts: [] });
  await app.click('TogglePaneButton');
  await app.click(item(app, 'Other'));
  expect(data.current.value.name).toBe('Other');

  pages.removeAt(1);
  await app.settle();
  expect(data.current.value).toBe(null);
  app.surface.setContent(null);
  expect(pages.collectionChanged.handlers).toHaveLength(0);
});

test('the indicator slides from the old item to the new one', async () => {
  const app = await show(view('PaneDisplayMode="Left"'), { transitions: true });
  const topOf = (name) => app.bounds(item(app, name).getTemplateChild('SelectionIndicator')).y;
  const [from, to] = [topOf('Home'), topOf('People')];
  await app.click(item(app, 'People'));
  expect(topOf('People')).toBe(from);
  await app.advance(400);
  expect(topOf('People')).toBe(to);
});

test('the chevron opens an item without selecting it, and children can arrive as it opens', async () => {
  const app = await show(`<NavigationView PaneDisplayMode="Left"><NavigationView.MenuItems>
    <NavigationViewItem Content="Lazy" HasUnrealizedChildren="True" /></NavigationView.MenuItems></NavigationView>`);
  app.root.expanding.add((_, args) => (args.expandingItemContainer.menuItemsSource = ['Late']));
  await app.click('ExpandCollapseChevron');
  expect([rows(app), app.root.selectedItem]).toEqual([['Lazy', 'Late', 'Settings'], null]);
});

test('an item that is selected on Loaded takes a Frame to its page', async () => {
  class HomePage extends Page {}
  const frame = new Frame();
  const root = new NavigationView({
    content: frame,
    menuItems: [new NavigationViewItem({ content: 'Home', tag: HomePage })],
    loaded: (view) => (view.selectedItem = view.menuItems.at(0)),
    selectionChanged: (_, args) =>
      frame.navigate(args.selectedItem.tag, null, args.recommendedNavigationTransitionInfo),
  });
  await show(undefined, { root });
  expect([frame.content.constructor, frame.canGoBack]).toEqual([HomePage, false]);
});

test('the back button asks to go back only while it is enabled', async () => {
  const app = await show(view());
  let asked = 0;
  app.root.backRequested.add(() => asked++);
  await app.click('NavigationViewBackButton');
  app.root.isBackEnabled = true;
  await app.click('NavigationViewBackButton');
  expect(asked).toBe(1);
});

test('each mode looks right, light and dark', async () => {
  const modes = ['"Left"', '"LeftCompact"', '"LeftMinimal" FlowDirection="RightToLeft"', '"Top"'];
  const cells = ['Light', 'Dark'].flatMap((theme) =>
    modes.map((mode) => {
      const markup = view(`PaneDisplayMode=${mode}`).replace('SelectsOnInvoked', 'IsExpanded="True" $&');
      const shown =
        mode === '"Top"' ? markup.replace(/<NavigationView.AutoS.*|PaneTitle="Mail"|IsExpanded="True"/g, '') : markup;
      return `<Border RequestedTheme="${theme}" Background="{ThemeResource SolidBackgroundFillColorBaseBrush}">${shown}</Border>`;
    }),
  );
  await expectGolden('structure/navigation-view', ...sheet(cells, 4, [360, 440]), (app) =>
    app.click(app.getAllByRole('button', { name: 'Open navigation' }).at(-1)),
  );
});

const longMenu = (
  attributes,
) => `<NavigationView MenuItemsSource="{Binding}" ${attributes}><NavigationView.MenuItemTemplate>
  <DataTemplate><NavigationViewItem Content="{Binding Name}" MenuItemsSource="{Binding Parts}" /></DataTemplate>
</NavigationView.MenuItemTemplate></NavigationView>`;
const manyPages = (length) =>
  Array.from({ length }, (_, at) => ({ name: `Page ${at}`, parts: at === 1 ? [{ name: 'Part', parts: [] }] : [] }));

test('a menu of 10,000 items has rows only for those in view, and keeps its selection and open items', async () => {
  const data = new ObservableCollection(manyPages(10_000));
  const app = await show(longMenu('PaneDisplayMode="Left" IsSettingsVisible="False"'), { data });
  await app.click(item(app, 'Page 1'));
  await app.click(item(app, 'Part'));
  await app.press('End');
  expect([app.focused.content, app.texts().at(-1)]).toEqual(['Page 9999', 'Page 9999']);
  expect(app.focused.automationPeer()).toMatchObject({ positionInSet: 10_000, sizeOfSet: 10_000 });
  expect(app.stats.elements).toBeLessThan(800);

  await app.press('Home');
  expect(app.texts().slice(0, 4)).toEqual(['Page 0', 'Page 1', 'Part', 'Page 2']);
  expect(item(app, 'Part').isSelected).toBe(true);
  app.root.selectedItem = data.at(5000);
  data.splice(100, 4800);
  data.splice(400, 4000);
  await app.settle();
  expect([app.root.containerFromMenuItem(data.at(200)).isSelected, item(app, 'Part').isSelected]).toEqual([
    true,
    false,
  ]);
  expect(app.root.containerFromMenuItem(data.at(data.length - 1))).toBe(null);
});

test('a top bar lists all the rest of a long menu, and the arrow keys reach that list', async () => {
  const app = await show(longMenu('PaneDisplayMode="Top"'), { data: manyPages(110), size: [330, 400] });
  await app.click(item(app, 'Page 0'));
  for (const key of ['Right', 'Right', 'Enter']) await app.press(key);
  app.getByRole('menuitem', { name: 'Page 109' }).focus();
  await app.press('Enter');
  expect([app.root.selectedItem.name, rows(app)]).toEqual(['Page 109', ['Page 0', 'Page 109', 'Settings']]);
});

test('right to left, the pane is at the right and the arrow that points left opens an item', async () => {
  const app = await show(view('PaneDisplayMode="Left" FlowDirection="RightToLeft"'));
  await app.click(item(app, 'Home'));
  for (const key of ['Down', 'Left', 'Left']) await app.press(key);
  expect([app.focused.content, app.bounds(app.focused).x]).toEqual(['Drafts', 600]);
});
