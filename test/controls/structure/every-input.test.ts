import { describe, expect, test } from 'vitest';
import { show } from '../../scenes.ts';
import { breadcrumbs, drag, pager, pivot, selectorBar, tabs } from './samples.ts';

const menu = (
  mode,
) => `<NavigationView PaneDisplayMode="${mode}" IsBackButtonVisible="Collapsed" IsPaneToggleButtonVisible="False">
  <NavigationView.MenuItems><NavigationViewItem Content="Inbox" /><NavigationViewItem Content="Sent" /></NavigationView.MenuItems>
</NavigationView>`;

/** The markup, what is used, the keys that do the same, and the event that tells of it. `Onward` follows the reading order. */
const uses = {
  NavigationView: [menu('Left'), 'treeitem', 'Sent', 'Tab Down Enter', 'itemInvoked'],
  'NavigationView on top': [menu('Top'), 'treeitem', 'Sent', 'Tab Onward Space', 'itemInvoked'],
  TabView: [tabs(), 'tab', 'Two', 'Tab Onward Enter', 'selectionChanged'],
  Pivot: [pivot(), 'tab', 'Unread', 'Tab Onward', 'selectionChanged'],
  SelectorBar: [selectorBar, 'tab', 'Shared', 'Tab Onward', 'selectionChanged'],
  BreadcrumbBar: [breadcrumbs(), 'button', 'Documents', 'Tab Onward Enter', 'itemClicked'],
  PipsPager: [pager(), 'tab', 'Page 2', 'Tab Onward', 'selectedIndexChanged'],
  Expander: ['<Expander Header="More" />', 'button', 'More', 'Tab Enter', 'expanding'],
  InfoBar: ['<InfoBar IsOpen="True" Title="Note" />', 'button', 'Close', 'Tab Space', 'closeButtonClick'],
};

describe.each(Object.keys(uses))('%s', (title) => {
  const [xaml, role, name, keys, event] = uses[title];
  const open = (direction) => show(`<Border FlowDirection="${direction}">${xaml}</Border>`, { size: [520, 160] });

  test.each(['LeftToRight', 'RightToLeft'])(
    'answers alike to the mouse, a finger and the keys: %s',
    async (direction) => {
      const onward = direction === 'LeftToRight' ? 'Right' : 'Left';
      for (const device of ['Mouse', 'Touch', 'Keyboard']) {
        const app = await open(direction);
        const [control, part] = [app.root.child, app.getByRole(role, { name })];
        let count = 0;
        control[event].add(() => count++);
        if (device !== 'Keyboard') await app.click(part, { device });
        else for (const key of keys.split(' ')) await app.press(key.replace('Onward', onward));
        expect(count, device).toBe(1);
        if (control.isOpen !== false) expect(app.focused, device).toBe(part);
      }
    },
  );

  test('is its mirror image right to left', async () => {
    const [plain, mirrored] = [await open('LeftToRight'), await open('RightToLeft')].map((app) =>
      app.bounds(app.getByRole(role, { name })),
    );
    expect(mirrored).toEqual({ ...plain, x: 520 - plain.x - plain.width });
  });
});

test('right to left, a swipe to the right turns a Pivot onward', async () => {
  const app = await show(pivot('FlowDirection="RightToLeft"'));
  await drag(app, { x: 400, y: 200 }, [200, 0]);
  expect(app.root.selectedIndex).toBe(2);
});

test('right to left, the first pane of a TwoPaneView is at the right', async () => {
  const app = await show(`<TwoPaneView FlowDirection="RightToLeft" Pane1Length="200">
    <TwoPaneView.Pane1><Border x:Name="first" /></TwoPaneView.Pane1></TwoPaneView>`);
  expect(app.bounds('first').x).toBe(600);
});

test('a tap outside closes the overlay of a SplitView', async () => {
  const app = await show('<SplitView IsPaneOpen="True" />');
  await app.click({ x: 600, y: 300 }, { device: 'Touch' });
  expect(app.root.isPaneOpen).toBe(false);
});

test('a finger scrolls a strip of tabs without selecting one', async () => {
  const app = await show(tabs('', [...'ABCDEFGH']), { size: [400, 200] });
  const first = app.getByRole('tab', { name: 'A' });
  const before = app.bounds(first).x;
  await drag(app, { x: 260, y: 24 }, [-120, 0]);
  expect([app.bounds(first).x < before - 80, app.root.selectedIndex]).toEqual([true, 0]);
});
