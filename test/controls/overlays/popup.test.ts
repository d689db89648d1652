import { expect, test } from 'vitest';
import { Popup, signal, TextBlock } from 'skaml';
import { colorAt, show } from '../../scenes.ts';

const page = (attributes) => `<StackPanel Padding="10">
  <Button x:Name="button" Content="Page" Width="80" />
  <Popup x:Name="popup" ${attributes}><Border x:Name="child" Width="60" Height="50" Background="Red" /></Popup>
  <Border x:Name="after" Height="10" />
</StackPanel>`;

test('a popup shows at its own place plus its offsets, and takes no room', async () => {
  const app = await show(page('IsOpen="True" HorizontalOffset="5" VerticalOffset="7"'));
  expect(app.bounds('child')).toEqual({ x: 15, y: 49, width: 60, height: 50 });
  expect([app.bounds('after').y, colorAt(app, 20, 60)]).toEqual([42, '#FF0000']);

  await app.click('button');
  await app.press('Escape');
  expect([app.focused.name, app.find('popup').isOpen]).toEqual(['button', true]);
});

test('light dismiss writes IsOpen back through its binding, and raises Closed once', async () => {
  const open = signal(true);
  const app = await show(page('IsOpen="{Binding Open, Mode=TwoWay}" IsLightDismissEnabled="True"'), { data: { open } });
  let closings = 0;
  app.find('popup').closed.add(() => closings++);

  await app.click('child');
  expect(open.value).toBe(true);
  await app.click({ x: 300, y: 300 });
  expect([open.value, closings]).toEqual([false, 1]);

  open.value = true;
  await app.press('Escape');
  expect([open.value, closings]).toEqual([false, 2]);
});

test('a popup beside a target flips when there is no room, and says so', async () => {
  const target = 'PlacementTarget="{Binding ElementName=button}" DesiredPlacement="TopEdgeAlignedRight"';
  const app = await show(page(`IsOpen="True" ${target}`));
  expect(app.bounds('child')).toMatchObject({ x: 30, y: 42 });
  expect(app.find('popup').actualPlacement).toBe('BottomEdgeAlignedRight');
});

test('a popup closes when it leaves the tree', async () => {
  const app = await show(page('IsOpen="True"'));
  app.root.children.removeAt(1);
  await app.settle();
  expect([app.find('popup').isOpen, app.find('child').surface]).toEqual([false, null]);
});

test('a popup does not show while its parent is collapsed', async () => {
  const app = await show(page('IsOpen="True"'));
  const colors = [];
  for (const visibility of ['Collapsed', 'Visible']) {
    app.root.visibility = visibility;
    await app.settle();
    colors.push(colorAt(app, 20, 45));
  }
  expect(colors).toEqual(['#F3F3F3', '#FF0000']);
});

test('a popup made in code opens in the window of its xamlRoot', async () => {
  const app = await show('<Grid />');
  const popup = new Popup({ child: new TextBlock({ text: 'Hello' }), horizontalOffset: 30, verticalOffset: 20 });
  popup.xamlRoot = app.root.xamlRoot;
  popup.isOpen = true;
  await app.settle();
  expect([app.texts(), app.bounds(popup.child)]).toMatchObject([['Hello'], { x: 30, y: 20 }]);
});

test('right to left a popup is offset leftwards, and a tap outside or Escape dismisses it', async () => {
  const app = await show(`<Grid FlowDirection="RightToLeft">
    <Popup x:Name="popup" HorizontalOffset="30" IsLightDismissEnabled="True"><Button x:Name="inside" Width="60" /></Popup>
  </Grid>`);
  for (const dismiss of [() => app.click({ x: 5, y: 300 }, { device: 'Touch' }), () => app.press('Escape')]) {
    app.find('popup').isOpen = true;
    await app.settle();
    expect([app.bounds('inside').x, app.focused.name]).toEqual([710, 'inside']);
    await dismiss();
    expect(app.find('popup').isOpen).toBe(false);
  }
});
