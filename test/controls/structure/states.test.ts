import { expect, test } from 'vitest';
import { loadXaml } from 'skaml';
import { matchGolden } from 'skaml/testing';
import { show } from '../../scenes.ts';
import { breadcrumbs, pager, selectorBar, tabs } from './samples.ts';

const [width, height] = [176, 52];
const scale = 1;

const menu = (
  mode,
  selected,
) => `<NavigationView PaneDisplayMode="${mode}" OpenPaneLength="${width}" IsSettingsVisible="False"
  IsBackButtonVisible="Collapsed" IsPaneToggleButtonVisible="False"><NavigationView.MenuItems>
  <NavigationViewItem Content="Home" Icon="Home" IsSelected="${selected}" /></NavigationView.MenuItems></NavigationView>`;
const pivot = '<Pivot><PivotItem Header="All" /><PivotItem Header="New" /></Pivot>';
const named = (role, name) => (app) => app.getByRole(role, { name });
const padded = (control) => `<Border Padding="8,12">${control}</Border>`;

/** A row of the sheet for each: its markup, and the part that is used. */
const rows = [
  [menu('Left', false), named('treeitem', 'Home')],
  [menu('Left', true), named('treeitem', 'Home')],
  [menu('Top', true), named('treeitem', 'Home')],
  ['<NavigationView PaneDisplayMode="LeftMinimal" IsBackEnabled="True" />', named('button', 'Back')],
  [tabs('TabWidthMode="Compact" IsAddTabButtonVisible="False"', ['A', 'B']), named('tab', 'B')],
  [tabs('', ['One']), named('tab', 'One')],
  [tabs('', ['One']), named('button', 'Add new tab')],
  [pivot, named('tab', 'All')],
  [pivot, named('tab', 'New')],
  [selectorBar, named('tab', 'Shared')],
  ['<Expander Header="Header" Margin="4,2" HorizontalAlignment="Stretch" />', named('button', 'Header')],
  [padded(breadcrumbs()), named('button', 'Design')],
  [padded(pager('SelectedPageIndex="1"')), named('tab', 'Page 4')],
  [padded(pager('SelectedPageIndex="1"')), named('button', 'Next page')],
  ['<InfoBar IsOpen="True" Title="Note" />', named('button', 'Close')],
];

/** A column for each, in this order. */
const steps = [
  (app) => app.settle(),
  (app, part) => app.hover(part),
  (app, part) => app.pointer('down', part),
  async (app, part) => {
    await app.pointer('cancel', part);
    await app.pointer('leave', { x: -1, y: -1 });
    expect(part.focus('Keyboard')).toBe(true);
    await app.settle();
  },
  (app) => ((app.root.isEnabled = false), app.settle()),
];

test.each(['light', 'dark'])(
  'at rest, under the pointer, pressed, focused and disabled, each looks right: %s',
  async (theme) => {
    for (const backend of ['napi', 'canvaskit']) {
      const app = await show('<UserControl />', { size: [width, height], scale, theme, backend });
      const sheet = { width: steps.length * width * scale, height: rows.length * height * scale };
      const data = new Uint8Array(sheet.width * sheet.height * 4);
      for (const [row, [xaml, partOf]] of rows.entries()) {
        Object.assign(app.root, { isEnabled: true, content: loadXaml(xaml) });
        await app.settle();
        const part = partOf(app);
        for (const [column, step] of steps.entries()) {
          await step(app, part);
          const cell = app.pixels();
          for (let y = 0; y < cell.height; y++) {
            const line = cell.data.subarray(y * cell.width * 4, (y + 1) * cell.width * 4);
            data.set(line, ((row * cell.height + y) * sheet.width + column * cell.width) * 4);
          }
        }
      }
      const golden = new URL(`../../../golden/structure/states-${theme}.png`, import.meta.url);
      await matchGolden({ ...sheet, data }, golden, { label: backend });
    }
  },
);
