import { expect, test } from 'vitest';
import { RefreshContainer, VisualStateManager } from 'skaml';
import { descendants } from '../../../core/tree/traversal.ts';
import { expectGolden, sheet, show } from '../../scenes.ts';
import { drag, inBothThemes, swipe } from './samples.ts';

async function swipeRow() {
  const app = await show(
    `<ScrollViewer><StackPanel Height="2000">${swipe('x:Name="row"')}</StackPanel></ScrollViewer>`,
  );
  const { leftItems, rightItems } = app.find('row');
  const log = [];
  for (const item of [...leftItems.items, ...rightItems.items]) item.invoked.add(() => log.push(item.text));
  return { app, log, shift: () => app.bounds('ContentRoot').x };
}

test('a swipe uncovers buttons, which close again after a tap on one or elsewhere', async () => {
  const { app, log, shift } = await swipeRow();
  await drag(app, { x: 300, y: 30 }, [60, 0]);
  await drag(app, { x: 300, y: 30 }, [200, 0], { device: 'Mouse' });
  expect(shift()).toBe(0);
  await drag(app, { x: 300, y: 30 }, [200, 0]);
  expect(shift()).toBe(136);
  await app.click(app.getByRole('button', { name: 'Pin' }), { device: 'Touch' });
  expect([log, shift()]).toEqual([['Pin'], 0]);
  await drag(app, { x: 300, y: 30 }, [200, 0]);
  await app.click({ x: 300, y: 300 });
  expect(shift()).toBe(0);
});

test('a long swipe runs an Execute item, a short one does not, and an upward one scrolls', async () => {
  const { app, log } = await swipeRow();
  await drag(app, { x: 300, y: 30 }, [-80, 0]);
  expect(log).toEqual([]);
  await drag(app, { x: 300, y: 30 }, [-160, 0]);
  await drag(app, { x: 300, y: 50 }, [0, -48]);
  expect(log).toEqual(['Delete']);
  expect(app.root.verticalOffset).toBeGreaterThan(0);
});

test('top items open downwards in a scroller, and left items open from the right when mirrored', async () => {
  const top = swipe().replaceAll('LeftItems', 'TopItems');
  const app = await show(
    `<ScrollViewer><StackPanel Height="2000">${top}${swipe('x:Name="mirrored" FlowDirection="RightToLeft"')}</StackPanel></ScrollViewer>`,
  );
  await drag(app, { x: 300, y: 4 }, [0, 60]);
  expect(app.bounds('ContentRoot').y).toBe(56);
  await drag(app, { x: 300, y: 80 }, [-200, 0]);
  expect([app.bounds('ContentRoot').y, app.bounds(app.find('mirrored').getTemplateChild('ContentRoot')).x]).toEqual([
    0, -136,
  ]);
});

test('a pull at the top of a list refreshes until the deferral is complete', async () => {
  const data = Array.from({ length: 100 }, (_, index) => `Row ${index}`);
  const app = await show('<RefreshContainer><ListView x:Name="list" ItemsSource="{Binding}" /></RefreshContainer>', {
    data,
  });
  const [deferrals, states] = [[], []];
  app.root.refreshRequested.add((_, args) => deferrals.push(args.getDeferral()));
  app.root.visualizer.refreshStateChanged.add((_, args) => states.push(args.newState));
  await drag(app, { x: 300, y: 100 }, [0, 200]);
  app.root.requestRefresh();
  expect([deferrals.length, app.bounds('list').y, app.find('list').selectedIndex]).toEqual([1, 80, -1]);
  deferrals[0].complete();
  await app.settle();
  expect([states, app.bounds('list').y]).toEqual([['Interacting', 'Pending', 'Refreshing', 'Idle'], 0]);

  await drag(app, { x: 300, y: 100 }, [0, 60]);
  await app.wheel('list', 1000);
  await app.advance(500);
  await drag(app, { x: 300, y: 100 }, [0, 200]);
  expect([deferrals.length, app.bounds('list').y]).toEqual([1, 0]);
});

test('swipes and pulls look right, light and dark', async () => {
  const pull = '<RefreshContainer><TextBlock Text="The list" HorizontalAlignment="Center" /></RefreshContainer>';
  const row = swipe('Margin="0,22"');
  const cells = sheet(inBothThemes([row, row, pull, row, pull]), 2, [300, 100], { scale: 2 });
  await expectGolden('structure/touch', ...cells, async (app) => {
    const moves = [
      [140, 0],
      [140, 0],
      [-60, 0],
      [-110, 0],
      [0, 90],
      [0, 130],
      [140, 0],
      [140, 0],
    ];
    const starts = moves.map((_, at) => ({ x: 130 + (at % 2) * 304, y: 40 + Math.floor(at / 2) * 104 }));
    for (const [at, start] of starts.entries())
      await app.pointer('down', start, { device: 'Touch', pointerId: 10 + at });
    for (const [at, { x, y }] of starts.entries()) {
      for (const part of [0.3, 1]) {
        await app.pointer(
          'move',
          { x: x + moves[at][0] * part, y: y + moves[at][1] * part },
          { device: 'Touch', pointerId: 10 + at },
        );
      }
    }
    // The last two rows: both items pressed, and a refresh under way.
    const items = app.getAllByRole('button').slice(-4);
    for (const item of items) VisualStateManager.goToState(item, 'Pressed', false);
    for (const list of [...descendants(app.root)].filter((each) => each instanceof RefreshContainer).slice(-2)) {
      list.refreshRequested.add((_, args) => args.getDeferral());
      list.requestRefresh();
    }
    await app.advance(400);
  });
});
