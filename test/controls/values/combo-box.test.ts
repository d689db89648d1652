import { expect, test } from 'vitest';
import { signal } from 'skaml';
import { show } from '../../scenes.ts';
import { pointIn, textAt } from '../sheet.ts';

const fruit = ['Apple', 'Banana', 'Blueberry', 'Cherry'];

async function showBox(markup, data = {}) {
  const app = await show(`<StackPanel Width="200" Margin="200">${markup}<Button x:Name="next" /></StackPanel>`, {
    data: { fruit, ...data },
  });
  return [app, app.find('it')];
}

test.each(['Mouse', 'Touch'])('a %s opens the list and picks from it', async (device) => {
  const picked = signal(null);
  const [app, box] = await showBox(
    '<ComboBox x:Name="it" PlaceholderText="Pick" ItemsSource="{Binding fruit}" SelectedItem="{Binding picked, Mode=TwoWay}" />',
    { picked },
  );
  await app.click('it', { device });
  expect(app.texts()).toEqual(['Pick', ...fruit]);
  await app.click(textAt(app, 'Cherry'), { device });
  expect([picked.value, app.texts(), app.focused]).toEqual(['Cherry', ['Cherry'], box]);

  await app.click('it', { device });
  expect(pointIn(app, box.containerFromIndex(3), 0).y).toBeCloseTo(pointIn(app, 'it', 0).y, -0.1);
  await app.click({ x: 5, y: 5 }, { device });
  expect([box.isDropDownOpen, picked.value]).toEqual([false, 'Cherry']);
});

test('keys select at once while it is closed, and only on Enter while it is open', async () => {
  const [app, box] = await showBox('<ComboBox x:Name="it" ItemsSource="{Binding fruit}" />');
  const picked = [];
  box.selectionChanged.add(() => picked.push(box.selectedItem));
  for (const key of ['Tab', 'Down', 'Space', 'End', 'Escape', 'Alt+Down', 'Down', 'Down', 'Enter'])
    await app.press(key);
  await app.type('ch');
  expect([picked, box.isDropDownOpen]).toEqual([['Apple', 'Blueberry', 'Cherry'], false]);
});

test('a list of a million opens at its selected item with few containers', async () => {
  const many = { length: 1e6, at: (index) => `Item ${index}` };
  const [app] = await showBox('<ComboBox x:Name="it" ItemsSource="{Binding many}" SelectedIndex="500000" />', { many });
  await app.click('it');
  expect(app.texts().filter((text) => text === 'Item 500000')).toHaveLength(2);
  expect(app.stats.elements).toBeLessThan(600);
});

test('an item that is an element moves between the box and the list', async () => {
  const [app] = await showBox(
    '<ComboBox x:Name="it"><ComboBoxItem IsSelected="True"><TextBlock Text="One" /></ComboBoxItem><TextBlock Text="Two" /></ComboBox>',
  );
  for (const [shown, next] of [
    ['One', 'Two'],
    ['Two', 'One'],
  ]) {
    expect(app.texts()).toEqual([shown]);
    await app.click('it');
    expect(app.texts()).toEqual(['One', 'Two']);
    await app.click(textAt(app, next));
  }
  expect(app.texts()).toEqual(['One']);
});

test('the box shows each item through its template, or by its display path', async () => {
  const rows = fruit.map((name) => ({ name }));
  const [app, box] = await showBox(
    '<ComboBox x:Name="it" ItemsSource="{Binding rows}" SelectedIndex="1" DisplayMemberPath="name" />',
    { rows },
  );
  expect(app.texts()).toEqual(['Banana']);
  box.selectedIndex = -1;
  await app.settle();
  expect([app.texts(), app.diagnostics]).toEqual([[], []]);
});

test('an editable box completes what is typed, and takes text that is not in the list', async () => {
  const [app, box] = await showBox(
    '<ComboBox x:Name="it" Width="200" IsEditable="True" ItemsSource="{Binding fruit}" />',
  );
  const submitted = [];
  box.textSubmitted.add((_, { text }) => submitted.push(text));
  await app.type('\tbl\n');
  expect([box.selectedIndex, box.text]).toEqual([2, 'Blueberry']);
  await app.type('Bay\t');
  expect([box.selectedIndex, box.selectedItem, submitted, app.focused.name]).toEqual([-1, 'Bay', ['Bay'], 'next']);
  await app.click('DropDownOverlay');
  await app.click(textAt(app, 'Apple'));
  expect(app.texts()).toEqual(['Apple']);
});

test('suggestions follow the typing, the arrows try them, and a click submits one', async () => {
  const [app, box] = await showBox('<AutoSuggestBox x:Name="it" />');
  const queries = [];
  box.textChanged.add((_, { reason }) => {
    if (reason === 'UserInput') box.itemsSource = fruit.filter((each) => each.startsWith(box.text));
  });
  box.querySubmitted.add((_, { queryText, chosenSuggestion }) => queries.push([queryText, chosenSuggestion]));
  await app.type('\tB');
  expect(app.texts()).toEqual(['B', 'Banana', 'Blueberry']);
  await app.press('Up');
  expect(box.text).toBe('Blueberry');
  await app.press('Escape');
  expect(app.texts()).toEqual(['B']);
  await app.type('a');
  await app.click(textAt(app, 'Banana'));
  await app.type('s\n');
  expect(queries).toEqual([
    ['Banana', 'Banana'],
    ['Bananas', null],
  ]);
  expect(app.texts()).toEqual(['Bananas']);
});

test('a finger picks a suggestion and submits by the query button', async () => {
  const [app, box] = await showBox('<AutoSuggestBox x:Name="it" QueryIcon="Find" ItemsSource="{Binding fruit}" />');
  const queries = [];
  box.querySubmitted.add((_, { queryText, chosenSuggestion }) => queries.push([queryText, chosenSuggestion]));
  await app.click('it', { device: 'Touch' });
  await app.type('x');
  await app.click(textAt(app, 'Cherry'), { device: 'Touch' });
  await app.click('QueryButton', { device: 'Touch' });
  expect(queries).toEqual([
    ['Cherry', 'Cherry'],
    ['Cherry', null],
  ]);
});

test.each(['ComboBox', 'AutoSuggestBox'])('right to left, the list of a %s starts at its right edge', async (type) => {
  const [app, box] = await showBox(
    `<${type} x:Name="it" Width="70" FlowDirection="RightToLeft" ItemsSource="{Binding fruit}" />`,
  );
  await app.press('Tab');
  await app.press(type === 'ComboBox' ? 'F4' : 'Down');
  const list = app.getByRole('listbox');
  expect(pointIn(app, list, 1).x).toBe(pointIn(app, box, 1).x);
  expect(pointIn(app, textAt(app, 'Blueberry'), 1).x).toBeGreaterThan(pointIn(app, list, 0.75).x);
});

test('an editable box keeps the text that markup gave it', async () => {
  const [app] = await showBox('<ComboBox x:Name="it" IsEditable="True" Text="Own" DisplayMemberPath="name" />');
  expect(app.texts()).toEqual(['Own']);
});

test('a finger pans a long list without picking from it or moving the page', async () => {
  const rows = Array.from({ length: 100 }, (_, at) => `Row ${at}`);
  const xaml =
    '<ScrollViewer><Grid Height="2000"><ComboBox x:Name="it" ItemsSource="{Binding}" /></Grid></ScrollViewer>';
  const app = await show(xaml, { data: rows });
  await app.click('it', { device: 'Touch' });
  for (const [type, y] of [
    ['down', 400],
    ['move', 350],
    ['move', 100],
    ['up', 100],
  ]) {
    await app.advance(200);
    await app.pointer(type, { x: 30, y }, { device: 'Touch' });
  }
  expect(app.texts()).toContain('Row 16');
  expect([app.find('it').selectedIndex, app.root.verticalOffset]).toEqual([-1, 0]);
});

test('items written in markup follow their bindings while the list is closed, before and after it has been open', async () => {
  const [first, second] = [signal('Small'), signal('Large')];
  const app = await show(
    `<ComboBox x:Name="it" SelectedIndex="0">
      <ComboBoxItem Content="{Binding first}" /><ComboBoxItem Content="{Binding second}" />
    </ComboBox>`,
    { data: { first, second } },
  );
  expect(app.texts()).toEqual(['Small']);
  await app.click('it');
  await app.click(textAt(app, 'Large'));
  second.value = 'Huge';
  await app.settle();
  expect(app.texts()).toEqual(['Huge']);
  await app.click('it');
  expect(app.texts()).toEqual(['Huge', 'Small', 'Huge']);
});
