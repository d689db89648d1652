import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CupertinoTheme, MaterialTheme, Style } from 'skaml';
import { skaml } from '../../../platforms/vite/index.ts';
import { colorAt, show } from '../../scenes.ts';
import { appWith, button, dialog, fill, material, showIn } from './design-system-scenes.ts';

const palette = (light, dark) => `<ResourceDictionary><ResourceDictionary.ThemeDictionaries>
  <ResourceDictionary x:Key="Light"><Color x:Key="PrimaryColor">${light}</Color></ResourceDictionary>
  <ResourceDictionary x:Key="Dark"><Color x:Key="PrimaryColor">${dark}</Color></ResourceDictionary>
</ResourceDictionary.ThemeDictionaries></ResourceDictionary>`;

async function switchTo(app, theme) {
  const merged = app.surface.application.resources.mergedDictionaries;
  merged.clear();
  if (theme) merged.add(theme);
  await app.settle();
}

describe('switching while running', () => {
  const form = `<StackPanel>
    <TextBlock x:Name="title" Text="Order" /><TextBox x:Name="name" Header="Name" /><PasswordBox x:Name="secret" />
    <CheckBox x:Name="gift" Content="Gift" /><ToggleSwitch x:Name="fast" /><Slider x:Name="count" Value="30" />
    <ComboBox x:Name="fruit" SelectedIndex="1"><x:String>Apples</x:String><x:String>Pears</x:String></ComboBox>
    <ListView x:Name="list" SelectedIndex="0"><x:String>Post</x:String></ListView>
  </StackPanel>`;

  test('keeps typed text, the caret, the focus and every choice', async () => {
    const app = await showIn('', form, { size: [300, 500] });
    await app.click('gift');
    await app.press('Tab');
    await app.press('Space');
    await app.click('secret');
    await app.type('key');
    await app.click('name');
    await app.type('ad');
    await app.press('Left');

    for (const [theme, letter] of [
      [new MaterialTheme(), 'b'],
      [new CupertinoTheme(), 'c'],
      [null, '-'],
    ]) {
      await switchTo(app, theme);
      await app.type(letter);
      expect(app.texts()).toEqual(expect.arrayContaining(['Name', 'Gift', 'On', 'Pears', 'Post']));
    }

    expect([app.find('name').text, app.find('secret').password]).toEqual(['abc-d', 'key']);
    expect([app.find('gift').isChecked, app.find('count').value, app.find('list').selectedIndex]).toEqual([
      true,
      30,
      0,
    ]);
    expect(app.diagnostics).toEqual([]);
  });

  test('gives the same pixels as starting in that design system, and leaves nothing behind', async () => {
    const picture = (app) => Buffer.from(app.pixels().data);
    const app = await showIn('', form);
    const fluent = picture(app);
    for (const [theme, markup] of [
      [new MaterialTheme(), material],
      [new CupertinoTheme(), '<CupertinoTheme />'],
    ]) {
      await switchTo(app, theme);
      expect(picture(app).equals(fluent)).toBe(false);
      expect(picture(app).equals(picture(await showIn(markup, form))), markup).toBe(true);
    }
    await switchTo(app, null);
    expect(picture(app).equals(fluent)).toBe(true);
  });

  test('a button that named a Material style keeps its look once Material is gone', async () => {
    const app = await showIn(material, button.replace('/>', 'Style="{StaticResource FilledTonalButtonStyle}" />'));
    await switchTo(app, null);
    await app.setTheme('dark');
    expect([fill(app), app.diagnostics]).toEqual(['#433C52', []]);
  });

  test('a design system in an element’s resources dresses that element alone', async () => {
    const app = await show(`<StackPanel><TextBlock x:Name="outside" />
      <Border><Border.Resources>${material}</Border.Resources><TextBlock x:Name="inside" /></Border></StackPanel>`);
    expect(app.find('inside').fontFamily).toContain('Roboto');
    expect(app.find('outside').fontFamily).not.toContain('Roboto');
  });
});

describe('the palette', () => {
  test('is Uno’s by default, and follows the theme', async () => {
    const app = await showIn('<MaterialToolkitTheme xmlns="using:Uno.Toolkit.UI.Material" />', button);
    expect([fill(app), colorAt(app, 250, 300)]).toEqual(['#5946D2', '#FCFBFF']);
    await app.setTheme('dark');
    expect([fill(app), colorAt(app, 250, 300)]).toEqual(['#C7BFFF', '#1C1B1F']);
  });

  test('comes from a seed colour, which may change while running', async () => {
    const app = await showIn('<MaterialTheme SeedColor="#FF0000" />', button);
    expect(fill(app)).toBe('#C00100');
    app.surface.application.resources.mergedDictionaries.all[0].seedColor = '#0000FF';
    await app.settle();
    expect(fill(app)).toBe('#343DFF');
    await app.setTheme('dark');
    expect(fill(app)).toBe('#BEC2FF');
  });

  test('takes an override file over the seed, also in controls that keep Fluent’s template', async () => {
    const readXaml = (file) => ({ file, text: palette('#008000', '#80FF80') });
    const application = appWith('<MaterialTheme ColorOverrideSource="ms-appx:///Colors.xaml" SeedColor="Red" />', {
      readXaml,
    });
    const app = await show(`<Grid>${button}<ProgressBar Value="100" VerticalAlignment="Bottom" /></Grid>`, {
      size: [300, 100],
      application,
    });
    expect([fill(app), colorAt(app, 100, 98)]).toEqual(['#008000', '#008000']);
    await app.setTheme('dark');
    expect(fill(app)).toBe('#80FF80');
  });

  test('takes and drops an override dictionary while running', async () => {
    const app = await showIn(
      `<MaterialTheme><MaterialTheme.ColorOverrideDictionary>${palette('#008000', '#80FF80')}
      </MaterialTheme.ColorOverrideDictionary></MaterialTheme>`,
      button,
    );
    expect(fill(app)).toBe('#008000');
    app.surface.application.resources.mergedDictionaries.all[0].colorOverrideDictionary = null;
    await app.settle();
    expect(fill(app)).toBe('#5946D2');
  });

  test('a bad seed and an override file that is no dictionary are named', () => {
    expect(() => appWith('<MaterialTheme SeedColor="Purpel" />')).toThrow(/Purpel.*Did you mean "purple"/is);
    const readXaml = (file) => ({ file, text: '<Grid />' });
    expect(() => appWith('<MaterialTheme ColorOverrideSource="Colors.xaml" />', { readXaml })).toThrow(
      /Colors\.xaml.*ResourceDictionary/,
    );
  });

  test('gives way to the system’s colours in high contrast', async () => {
    const app = await showIn('<MaterialTheme SeedColor="Red" />', button);
    app.surface.highContrast = true;
    await app.settle();
    expect(app.find('button').background.color).toEqual(app.root.findResource('SystemColorHighlightColor'));
  });
});

test.each([MaterialTheme, CupertinoTheme].map((type) => [type.name, type]))(
  'every key of %s gives a value',
  (_, Theme) => {
    const theme = new Theme();
    const keys = [...theme.allKeys()];
    expect(keys.filter((key) => theme.get(key) === undefined)).toEqual([]);
    expect(
      keys.filter((key) => /Style$/.test(key) && typeof key === 'string' && !(theme.get(key) instanceof Style)),
    ).toEqual([]);
    expect(keys.length).toBeGreaterThan(200);
  },
);

test('a selected Cupertino segment stands out and stays readable in high contrast', async () => {
  const app = await showIn(
    '<CupertinoTheme />',
    '<SelectorBar><SelectorBarItem x:Name="day" Text="Day" IsSelected="True" /></SelectorBar>',
  );
  app.surface.highContrast = true;
  await app.settle();
  const { background, foreground } = app.find('day').getTemplateChild('Face');
  expect([background.color, foreground.color]).toEqual(
    ['Highlight', 'HighlightText'].map((name) => app.root.findResource(`SystemColor${name}Color`)),
  );
});

test('an app’s style can be based on a Material key, with or without the prefix', async () => {
  const app = await showIn(
    material,
    `<StackPanel><StackPanel.Resources>
    <Style x:Key="Heading" TargetType="TextBlock" BasedOn="{StaticResource MaterialHeadlineSmall}" />
    <Style TargetType="Button" BasedOn="{StaticResource FabStyle}" /></StackPanel.Resources>
    <TextBlock x:Name="text" Style="{StaticResource Heading}" /><Button x:Name="fab" /></StackPanel>`,
  );
  expect([app.find('text').fontSize, app.bounds('fab').height]).toEqual([24, 56]);
});

test.each([
  [material, '', 56],
  [material, 'MaxHeight="40"', 40],
  ['<CupertinoTheme />', '', 36],
])('under %s every kind of field %s is %i high', async (theme, limit, height) => {
  const kinds = [
    'TextBox',
    'PasswordBox',
    'ComboBox',
    'NumberBox',
    'AutoSuggestBox',
    'DatePicker',
    'TimePicker',
    'CalendarDatePicker',
  ];
  const app = await showIn(theme, `<StackPanel>${kinds.map((kind) => `<${kind} ${limit} />`).join('')}</StackPanel>`);
  expect(app.root.children.all.map((field) => field.actualHeight)).toEqual(kinds.map(() => height));
});

test.each([material, '<CupertinoToolkitTheme />'])('a dialog under %s answers its buttons', async (theme) => {
  const app = await showIn(theme, dialog, { size: [400, 300] });
  const result = app.find('dialog').showAsync();
  await app.settle();
  await app.click(app.getByRole('button', { name: 'Delete' }));
  expect(await result).toBe('Primary');
});

test('a bundle holds only the design system that its markup names, with its override file', async () => {
  const root = mkdtempSync(join(tmpdir(), 'skaml-themes-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'Colors.xaml'), palette('#123456', '#654321'));
  writeFileSync(
    join(root, 'main.js'),
    "import { Button } from 'skaml'; import page from './Page.xaml'; console.log(Button, page);",
  );
  const bundleOf = async (resources) => {
    writeFileSync(join(root, 'Page.xaml'), `<Grid><Grid.Resources>${resources}</Grid.Resources><Button /></Grid>`);
    const rolldownOptions = { input: join(root, 'main.js') };
    const options = { write: false, minify: false, rolldownOptions };
    const { output } = await build({ root, configFile: false, logLevel: 'error', plugins: [skaml()], build: options });
    const all = output.map((file) => file.fileName + (file.code ?? '')).join();
    return ['FilledTonal', 'Roboto_', 'CorePalette', '#123456', 'CupertinoBlue', 'Inter_'].filter((mark) =>
      all.includes(mark),
    );
  };

  expect(await bundleOf('<MaterialTheme ColorOverrideSource="ms-appx:///Colors.xaml" />')).toEqual([
    'FilledTonal',
    'Roboto_',
    'CorePalette',
    '#123456',
  ]);
  expect(await bundleOf('<CupertinoTheme />')).toEqual(['CupertinoBlue', 'Inter_']);
});
