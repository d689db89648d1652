import { expect, onTestFinished, test } from 'vitest';
import { Application, Binding, signal, TeachingTip } from 'skaml';
import { show } from '../../scenes.ts';

const tools = `<StackPanel Orientation="Horizontal" Padding="100" VerticalAlignment="Top">
  <Button x:Name="a" Width="40" Height="40" ToolTipService.ToolTip="{Binding Tip}" />
  <Button x:Name="b" Width="40" Height="40" ToolTipService.Placement="Bottom">
    <ToolTipService.ToolTip><TextBlock x:Name="rich" Text="Second" /></ToolTipService.ToolTip>
  </Button>
</StackPanel>`;

test('a tool tip shows for a resting pointer, follows its binding, and the next one comes sooner', async () => {
  const tip = signal('First');
  const app = await show(tools, { data: { tip } });
  await app.hover('a');
  await app.advance(799);
  expect(app.texts()).toEqual([]);
  await app.advance(1);
  tip.value = 'Changed';
  await app.settle();
  expect(app.texts()).toEqual(['Changed']);

  await app.hover('b');
  await app.advance(200);
  expect(app.texts()).toEqual(['Second']);
  expect(app.bounds('rich').y).toBeGreaterThan(140);
  await app.click('b');
  await app.advance(2000);
  expect(app.texts()).toEqual([]);
});

test('a tool tip shows for the keyboard focus until Escape, and under a held finger until it lifts', async () => {
  const app = await show(tools, { data: { tip: 'First' } });
  const shown = [];
  const touch = (type) => app.pointer(type, 'b', { device: 'Touch' });
  for (const act of [() => app.press('Tab'), () => app.press('Escape'), () => touch('down'), () => touch('up')]) {
    await act();
    await app.advance(800);
    shown.push(app.texts().join());
  }
  expect(shown).toEqual(['First', '', 'Second', '']);
});

test('a tool tip leaves with its element', async () => {
  const app = await show(tools, { data: { tip: 'First' } });
  await app.hover('a');
  await app.advance(800);
  app.root.children.clear();
  await app.settle();
  expect(app.surface.root.visualChildren).toHaveLength(1);
});

const taught = (attributes) => `<Grid>
  <Button x:Name="save" Width="40" Height="40" HorizontalAlignment="Center" />
  <TeachingTip x:Name="tip" Title="Tip" IsOpen="{Binding Open, Mode=TwoWay}" ${attributes} />
</Grid>`;
const targeted = 'Target="{Binding ElementName=save}"';

test.each([
  ['Top', 400, 280],
  ['BottomRight', 400, 320],
  ['Left', 380, 300],
  ['RightTop', 420, 300],
])('a teaching tip placed %s points at its target', async (placement, x, y) => {
  const app = await show(taught(`${targeted} PreferredPlacement="${placement}"`), { data: { open: signal(true) } });
  const tail = app.bounds('Tail');
  expect(Math.hypot(tail.x + tail.width / 2 - x, tail.y + tail.height / 2 - y)).toBeLessThan(6);
});

test('a teaching tip leaves the page usable, and closes from its button unless that is cancelled', async () => {
  const open = signal(true);
  const app = await show(taught(''), { data: { open } });
  const reasons = [];
  app.find('tip').closed.add((_, { reason }) => reasons.push(reason));
  const allow = app.find('tip').closing.add((_, args) => (args.cancel = true));
  await app.click('save');
  await app.click('AlternateCloseButton');
  expect([open.value, app.texts()]).toEqual([true, ['Tip']]);

  allow();
  await app.click('save');
  await app.press('F6');
  await app.press('Enter');
  expect([open.value, reasons, app.focused.name]).toEqual([false, ['CloseButton'], 'save']);
});

test('a light-dismiss teaching tip closes on a press outside', async () => {
  const open = signal(true);
  const app = await show(taught(`${targeted} IsLightDismissEnabled="True"`), { data: { open } });
  await app.click({ x: 5, y: 5 });
  expect([open.value, app.texts()]).toEqual([false, []]);
});

test('a teaching tip among the resources of its target opens from code, more than once', async () => {
  const app = await show(`<Grid><Button x:Name="save" Width="40" Height="40" HorizontalAlignment="Center">
    <Button.Resources><TeachingTip x:Name="tip" Title="Tip" ${targeted} /></Button.Resources>
  </Button></Grid>`);
  for (let round = 0; round < 2; round++) {
    app.find('tip').isOpen = true;
    await app.settle();
    expect([app.texts(), app.bounds('Tail').y]).toEqual([['Tip'], 271]);
    await app.click('AlternateCloseButton');
    expect(app.surface.root.visualChildren).toHaveLength(1);
  }
});

test.each([
  ['a binding', '{Binding Open, Mode=TwoWay}'],
  ['a binding to an element', '{Binding DataContext.Open, ElementName=save, Mode=TwoWay}'],
])('a teaching tip among the resources follows %s, and leaves with their owner', async (_, binding) => {
  const open = signal(true);
  const app = await show(
    `<Grid><Button x:Name="save" Width="40" Height="40" HorizontalAlignment="Center">
      <Button.Resources><TeachingTip x:Name="tip" Title="{Binding Title}" IsOpen="${binding}" ${targeted} /></Button.Resources>
    </Button></Grid>`,
    { data: { open, title: 'First' } },
  );
  expect([app.texts(), app.bounds('Tail').y]).toEqual([['First'], 271]);
  await app.click('AlternateCloseButton', { device: 'Touch' });
  expect([open.value, app.texts()]).toEqual([false, []]);

  app.root.dataContext = { open, title: 'Second' };
  open.value = true;
  await app.settle();
  expect(app.texts()).toEqual(['Second']);

  const [save, tip] = [app.find('save'), app.find('tip')];
  app.root.children.clear();
  await app.settle();
  expect([app.texts(), app.stats.elements, tip.parent]).toEqual([[], 2, null]);

  app.root.children.add(save);
  open.value = true;
  await app.settle();
  expect([app.texts(), app.diagnostics]).toEqual([['Second'], []]);
});

test.each([
  ['teaching tip', taught(`${targeted} PreferredPlacement="Left"`)],
  [
    'tool tip',
    '<Button x:Name="save" Width="40" Height="40" HorizontalAlignment="Center" ToolTipService.Placement="Left"><ToolTipService.ToolTip><TextBlock x:Name="TitleTextBlock" Text="Tip" /></ToolTipService.ToolTip></Button>',
  ],
])('right to left, a %s placed Left is on the right', async (_, markup) => {
  const app = await show(`<Grid FlowDirection="RightToLeft">${markup}</Grid>`, { data: { open: signal(true) } });
  await app.hover('save');
  await app.advance(800);
  expect(app.bounds('TitleTextBlock').x).toBeGreaterThan(420);
});

test("a teaching tip among the application's resources opens at its target, with that one's data", async () => {
  const tip = new TeachingTip({ title: new Binding('Title') });
  const application = new Application();
  onTestFinished(() => void (Application.current = null));
  application.resources.set('Tip', tip);
  const app = await show('<Button />', { application, data: { title: 'Mine' } });
  tip.target = app.root;
  tip.isOpen = true;
  await app.settle();
  expect(app.texts()).toEqual(['Mine']);
});
