import { expect, test } from 'vitest';
import { ObservableCollection, signal, TabViewItem } from 'skaml';
import { expectGolden, sheet, show } from '../../scenes.ts';
import { drag, inBothThemes, pivot, selectorBar, tabs } from './samples.ts';

const tab = (app, name) => app.getByRole('tab', { name });
const order = (app) => app.getAllByRole('tab').map((each) => each.header);

test('a TabView shows the first tab, then the one that is clicked or reached with Control+Tab', async () => {
  const app = await show(tabs());
  const page = () => app.texts().at(-1);
  expect(page()).toBe('Page One');
  await app.click(tab(app, 'Three'));
  expect(page()).toBe('Page Three');
  await app.press('Control+Tab');
  expect(page()).toBe('Page One');
  await app.press('Right');
  expect(page()).toBe('Page One');
  await app.press('Enter');
  expect(page()).toBe('Page Two');
});

test('a tab closes by its button, the middle button or Control+F4, and its neighbour takes over', async () => {
  const app = await show(tabs('SelectedIndex="1"', ['A', 'B', 'C', 'D']));
  app.root.tabCloseRequested.add((view, args) => view.tabItems.remove(args.item));
  await app.click(tab(app, 'B').getTemplateChild('CloseButton'));
  expect(app.root.selectedItem.header).toBe('C');
  await app.click(tab(app, 'A'), { button: 'Middle' });
  await app.click(tab(app, 'D'));
  await app.press('Control+F4');
  expect([order(app), app.focused]).toEqual([['C'], tab(app, 'C')]);
  tab(app, 'C').isClosable = false;
  await app.press('Delete');
  expect(order(app)).toEqual(['C']);
});

test('tabs share the width until they must scroll, and a new selected tab comes into sight', async () => {
  const app = await show(tabs(), { size: [498, 200] });
  app.root.addTabButtonClick.add((view) => view.tabItems.add(new TabViewItem({ header: 'New', isSelected: true })));
  expect(app.bounds(tab(app, 'One')).width).toBe(150);
  for (let added = 0; added < 3; added++) await app.click('AddButton');
  const last = app.bounds(app.root.selectedItem);
  const strip = app.bounds('ScrollViewer');
  expect([app.root.selectedIndex, last.width, last.x + last.width]).toEqual([5, 100, strip.x + strip.width]);
  await app.click('ScrollDecreaseButton');
  await app.advance(500);
  expect(app.bounds(app.root.selectedItem).x).toBe(last.x + 50);
});

test('bound tabs are reordered by dragging and by keys, and keep their selection', async () => {
  const files = new ObservableCollection(['a', 'b', 'c'].map((name) => ({ name, text: `Text ${name}` })));
  const data = { files, open: signal(files.at(1)) };
  const app = await show(
    `<TabView TabItemsSource="{Binding Files}" SelectedItem="{Binding Open, Mode=TwoWay}"><TabView.TabItemTemplate>
      <DataTemplate><TabViewItem Header="{Binding Name}"><TextBlock Text="{Binding Text}" /></TabViewItem></DataTemplate>
    </TabView.TabItemTemplate></TabView>`,
    { data },
  );
  await drag(app, { x: 60, y: 24 }, [480, 0], { device: 'Mouse' });
  expect(order(app)).toEqual(['b', 'c', 'a']);
  await app.press('Alt+Shift+Left');
  expect([...files].map((file) => file.name)).toEqual(['b', 'a', 'c']);
  expect([data.open.value.name, app.texts().at(-1), app.diagnostics]).toEqual(['b', 'Text b', []]);
});

test('a Pivot turns by click, arrow and swipe, past a disabled page, unless it is locked', async () => {
  const app = await show(pivot());
  await app.click(tab(app, 'Unread'));
  expect(app.texts()).toEqual(['All', 'Junk', 'Unread', 'Nothing new']);
  await app.press('Left');
  expect(app.getByRole('tabpanel').header).toBe('All');
  await drag(app, { x: 400, y: 200 }, [-200, 0]);
  expect(app.root.selectedIndex).toBe(2);
  app.root.isLocked = true;
  await drag(app, { x: 400, y: 200 }, [200, 0]);
  expect(app.texts()).toEqual(['Unread', 'Nothing new']);
});

test('a SelectorBar is one tab stop whose arrows select', async () => {
  const app = await show(selectorBar);
  const seen = [];
  app.root.selectionChanged.add((bar) => seen.push(bar.selectedItem.text));
  for (const key of ['Tab', 'Right', 'Right']) await app.press(key);
  await app.click(tab(app, 'Old'));
  await app.click(tab(app, 'Shared'));
  expect(seen).toEqual(['Shared', 'Recent', 'Shared']);
});

test('tabs, pivots and selector bars look right, light and dark', async () => {
  const pieces = [
    tabs('', ['One', 'Two']),
    tabs('SelectedIndex="3"', ['One', 'Two', 'Three', 'Four']),
    tabs('TabWidthMode="Compact" SelectedIndex="1" FlowDirection="RightToLeft"'),
    pivot(),
    selectorBar,
  ];
  await expectGolden('structure/tabs', ...sheet(inBothThemes(pieces), 2, [360, 76], { scale: 2 }));
});

test('a header that is too long for its tab ends in an ellipsis', async () => {
  const app = await show(tabs('', ['One', 'A header that is far too long for a tab']), { size: [300, 80] });
  const labels = app.getAllByRole('tab').map((each) => each.getTemplateChild('ContentPresenter').visualChildren[0]);
  expect(labels.map((label) => label.isTextTrimmed)).toEqual([false, true]);
});
