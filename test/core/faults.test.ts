import { describe, expect, test } from 'vitest';
import { Application, Border, Button, DataTemplate, DrawingCanvas, Panel, signal } from 'skaml';
import { colorAt, show } from '../scenes.ts';

const fault = new Error('sample fault');
const fail = () => {
  throw fault;
};

/** A page with a swatch, whose application takes every exception. */
async function showCatching(content, options = {}) {
  const [application, caught] = [new Application(), []];
  application.unhandledException.add((_, args) => (args.handled = caught.push(args.exception) > 0));
  const app = await show(
    `<StackPanel xmlns:my="using:A"><Border x:Name="swatch" Height="10" Background="Red" />${content}</StackPanel>`,
    { application, size: [200, 200], ...options },
  );
  return { app, caught };
}

async function expectNextFrame(app) {
  app.find('swatch').background = 'Blue';
  await app.settle();
  expect(colorAt(app, 5, 5)).toBe('#0000FF');
}

const panelWith = (members) => ({
  Odd: class extends Panel {
    constructor() {
      super();
      Object.assign(this, members);
    }
  },
});

describe('an exception goes to UnhandledException, and the next frame draws', () => {
  test.each([
    ['a handler', fail],
    ['an asynchronous handler', async () => fail()],
  ])('from %s', async (_, handler) => {
    const { app, caught } = await showCatching('<Button x:Name="button" Content="a" />');
    app.find('button').click.add(handler);

    await app.click('button');

    expect(caught).toEqual([fault]);
    await expectNextFrame(app);
  });

  test.each(['loaded', 'unloaded', 'sizeChanged', 'layoutUpdated'])('from a handler of %s', async (name) => {
    const { app, caught } = await showCatching('');
    const button = new Button();
    const stop = button[name].add(fail);

    app.root.children.add(button);
    await app.settle();
    app.root.children.remove(button);
    await app.settle();
    stop();

    expect(caught[0]).toBe(fault);
    await expectNextFrame(app);
  });

  test('from a converter, at first and after a change', async () => {
    const count = signal(1);
    const { app, caught } = await showCatching(
      `<Grid><Grid.Resources><my:Odd x:Key="odd" /></Grid.Resources>
        <TextBlock Text="{Binding Count, Converter={StaticResource odd}}" /></Grid>`,
      {
        data: { count },
        types: {
          Odd: class {
            convert = (value) => (value % 2 ? fail() : value);
          },
        },
      },
    );

    expect(new Set(caught.splice(0))).toEqual(new Set([fault]));

    for (const value of [2, 3]) {
      count.value = value;
      await app.settle();
    }

    expect(caught).toEqual([fault]);
    await expectNextFrame(app);
  });

  test.each([
    ['<ContentControl x:Name="host" Content="a" />', 'contentTemplate', new DataTemplate(fail)],
    ['<ListView x:Name="host"><x:String>a</x:String></ListView>', 'itemTemplate', new DataTemplate(fail)],
    ['<ItemsControl x:Name="host"><x:String>a</x:String></ItemsControl>', 'itemTemplate', new DataTemplate(fail)],
  ])('from a template in %s', async (xaml, member, template) => {
    const { app, caught } = await showCatching(xaml);

    app.find('host')[member] = template;
    await app.settle();

    expect(new Set(caught)).toEqual(new Set([fault]));
    await expectNextFrame(app);
  });

  test.each(['measureOverride', 'arrangeOverride', 'drawOverride'])('from a custom %s', async (name) => {
    const { app, caught } = await showCatching('<my:Odd Height="9" />', { types: panelWith({ [name]: fail }) });

    expect(caught).toEqual([fault]);
    await expectNextFrame(app);
  });

  test('from the drawing of a canvas', async () => {
    const { app, caught } = await showCatching('');

    app.root.children.add(new DrawingCanvas({ height: 9, draw: fail }));
    await app.settle();

    expect(caught).toEqual([fault]);
    await expectNextFrame(app);
  });
});

describe('a size that cannot be', () => {
  test.each([
    ['Width="-1"', 'Border.Width: "-1" is not Auto or a finite number of 0 or more'],
    ['Height="Infinity"', 'Border.Height: "Infinity" is not'],
    ['MinWidth="NaN"', 'Border.MinWidth: "NaN" is not a finite number of 0 or more'],
    ['MaxHeight="-5"', 'Border.MaxHeight: "-5" is not a number of 0 or more'],
    ['Margin="1,NaN"', 'Border.Margin: "1,NaN" is not'],
    ['Padding="1e999"', 'Border.Padding: "1e999" is not'],
  ])('in markup, as %s, is a bad value', async (attribute, words) => {
    await expect(show(`<Border ${attribute} />`)).rejects.toMatchObject({
      code: 'bad-value',
      message: expect.stringContaining(words),
    });
  });

  test('from code throws and changes nothing, and from a binding is reported', async () => {
    const border = new Border({ width: 5 });
    const app = await show('<Border Width="{Binding Size}" />', { data: { size: -Infinity } });

    expect(() => (border.width = -1)).toThrow('-1 is not Auto or a finite number of 0 or more');
    expect(border.width).toBe(5);
    expect(app.diagnostics).toMatchObject([{ code: 'binding', message: expect.stringContaining('-Infinity is not') }]);
  });

  test.each([
    ['measureOverride', NaN, 'measured itself as NaN × 1'],
    ['measureOverride', Infinity, 'measured itself as Infinity × 1'],
    ['measureOverride', -4, 'measured itself as -4 × 1'],
    ['arrangeOverride', NaN, 'arranged itself as NaN × 1'],
    ['arrangeOverride', -4, 'arranged itself as -4 × 1'],
  ])('from a custom %s, as %s, names the element', async (name, width, words) => {
    const types = panelWith({ [name]: () => ({ width, height: 1 }) });
    const { app, caught } = await showCatching('<my:Odd x:Name="odd" />', { types });

    expect(caught.map(String)).toEqual([expect.stringMatching(new RegExp(`odd.* ${words}`))]);
    await expectNextFrame(app);
  });

  test.each([
    [[-1, 600], /-1 × 600/],
    [[NaN, 600], /NaN × 600/],
    [[20_000, 600], /limit: .*16384/],
  ])('of a window, as %s, is refused at launch and on resizing', async (size, words) => {
    const { app } = await showCatching('');

    await expect(show('<Grid />', { size })).rejects.toThrow(words);
    await expect(async () => app.resize(...size)).rejects.toThrow(words);
    await expectNextFrame(app);
  });

  test.each([{ size: [0, 600] }, { size: [800, 0] }, { scale: 0.0001 }])(
    'a window with no pixels, as with %j, is refused at launch',
    (options) => expect(show('<Grid />', options)).rejects.toThrow(/^A window of \d+ × \d+ .* has no pixels/),
  );

  test('a window that its host shrinks to nothing draws again when it has room', async () => {
    const { app, caught } = await showCatching('<ListView><TextBox Text="a" /><Slider /></ListView>');

    app.surface.resize({ width: 0, height: 0 });
    await app.settle();
    app.surface.resize({ width: 200, height: 200 });

    await expectNextFrame(app);
    expect([caught, app.texts()]).toEqual([[], ['a']]);
  });
});

test.each([
  ['sizeChanged', (grower) => grower.sizeChanged.add(() => (grower.height += 1))],
  ['layoutUpdated', (grower) => grower.layoutUpdated.add(() => (grower.height += 1))],
  [
    'arrangeOverride',
    (grower) => {
      grower.arrangeOverride = (size) => (grower.invalidateMeasure(), size);
      return () => delete grower.arrangeOverride;
    },
  ],
])('a layout that %s never lets settle names its element, and the next frame draws', async (_, unsettle) => {
  const { app, caught } = await showCatching('<Canvas><Border x:Name="grower" Height="1" /></Canvas>');
  const stop = unsettle(app.find('grower'));

  app.find('grower').height = 2;
  await app.settle();
  stop();

  expect(caught[0]).toMatchObject({ code: 'limit', message: expect.stringMatching(/did not settle.*grower/) });
  await expectNextFrame(app);
});
