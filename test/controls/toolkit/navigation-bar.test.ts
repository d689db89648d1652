import { expect, test, vi } from 'vitest';
import { loadXaml, Page } from 'skaml';
import { inGrid, showToolkit } from './toolkit-page.ts';

const pageWith = (markup) =>
  class extends Page {
    constructor() {
      super({ content: loadXaml(inGrid(markup)) });
    }
  };
const First = pageWith('<utu:NavigationBar Content="First" />');
const withCommand = (attributes, button) =>
  pageWith(
    `<utu:NavigationBar Content="Second" ${attributes}><utu:NavigationBar.MainCommand>${button}</utu:NavigationBar.MainCommand></utu:NavigationBar>`,
  );

async function visit(pages, data = {}) {
  const app = await showToolkit('<Frame x:Name="frame" />', { data });
  for (const page of pages) app.find('frame').navigate(page);
  await app.settle();
  return app;
}

test('the back button shows only with a back stack, and goes back by itself', async () => {
  const app = await visit([First, pageWith('<utu:NavigationBar Content="Second" />')]);
  await app.click(app.getByRole('button', { name: 'Back' }));
  expect([app.texts(), app.getAllByRole('button')]).toEqual([['First'], []]);
});

test("an app's own main command keeps the arrow, runs, and still goes back, also by the system's Back", async () => {
  const leave = vi.fn();
  const app = await visit([First, withCommand('', '<AppBarButton Content="" Command="{Binding leave}" />')], { leave });
  expect(app.getByRole('button', { name: 'Back' }).icon.kind).toBe('Back');
  await app.press('Alt+Left');
  expect([app.texts(), leave.mock.calls.length]).toEqual([['First'], 1]);
});

test('clearing the back stack hides the button', async () => {
  const app = await visit([First, First]);
  app.find('frame').backStack.clear();
  await app.settle();
  expect(app.getAllByRole('button').length).toBe(0);
});

test('in Action mode the main command shows on the first page and never goes back', async () => {
  const open = vi.fn();
  const Menu = withCommand(
    'MainCommandMode="Action"',
    '<AppBarButton Icon="List" Label="Menu" Command="{Binding open}" />',
  );
  for (const pages of [[Menu], [First, Menu]]) {
    const app = await visit(pages, { open });
    await app.click(app.getByRole('button', { name: 'Menu' }));
    expect(app.texts()).toContain('Second');
  }
  expect(open).toHaveBeenCalledTimes(2);
});

test('primary commands that do not fit join the secondary ones in the menu', async () => {
  const share = vi.fn();
  const app = await showToolkit(
    `<utu:NavigationBar><TextBlock Text="Rich" Width="100" />
      <utu:NavigationBar.PrimaryCommands><AppBarButton Icon="Help" Label="Help" /><AppBarButton x:Name="mail" Icon="Mail" Label="Mail" /></utu:NavigationBar.PrimaryCommands>
      <utu:NavigationBar.SecondaryCommands><AppBarButton Icon="Share" Content="Share" Command="{Binding share}" /></utu:NavigationBar.SecondaryCommands>
    </utu:NavigationBar>`,
    { data: { share } },
  );
  expect(app.find('mail').isInOverflow).toBe(false);
  await app.resize(240, 400);
  await app.click(app.getByRole('button', { name: 'More' }));
  expect(app.getAllByRole('menuitem').map((item) => item.label)).toEqual(['Mail', 'Share']);
  await app.click(app.getByRole('menuitem', { name: 'Share' }));
  expect(share).toHaveBeenCalledOnce();
});

test("the buttons take the bar's foreground", async () => {
  const app = await showToolkit(`<utu:NavigationBar Foreground="Red" MainCommandMode="Action">
    <utu:NavigationBar.MainCommand><AppBarButton x:Name="main" /></utu:NavigationBar.MainCommand>
    <utu:NavigationBar.PrimaryCommands><AppBarButton x:Name="find" Icon="Find" /></utu:NavigationBar.PrimaryCommands>
  </utu:NavigationBar>`);
  for (const name of ['main', 'find']) expect(app.find(name).icon.foreground.color).toMatchObject({ r: 255, g: 0 });
  expect(app.diagnostics).toEqual([]);
});

test.each(['LeftToRight', 'RightToLeft'])(
  'a centred title keeps the middle until it meets a command: %s',
  async (flow) => {
    const app = await showToolkit(
      `<utu:NavigationBar x:Name="bar" Content="Title" HorizontalContentAlignment="Center" FlowDirection="${flow}">
      <utu:NavigationBar.PrimaryCommands><AppBarButton x:Name="add" Icon="Add" /><AppBarButton x:Name="find" Icon="Find" />
      </utu:NavigationBar.PrimaryCommands></utu:NavigationBar>`,
    );
    const title = app.find('bar').getTemplateChild('Title');
    const middleOf = (target) => app.bounds(target).x + app.bounds(target).width / 2;
    const offCentre = () => Math.abs(middleOf(title) - 200);
    expect(offCentre()).toBeLessThan(1);

    app.find('bar').content = 'A title that needs more room';
    await app.settle();
    const gap = Math.abs(middleOf(title) - middleOf('add')) - (title.actualWidth + 48) / 2;
    expect([Math.round(gap), title.isTextTrimmed]).toEqual([8, false]);

    app.find('find').visibility = 'Collapsed';
    await app.settle();
    expect(offCentre()).toBeLessThan(1);
  },
);
