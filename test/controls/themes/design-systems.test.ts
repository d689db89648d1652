import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ControlExtensions, CupertinoTheme, MaterialTheme, Style } from 'skaml';
import { skaml } from '../../../platforms/vite/index.ts';
import { colorAt, show } from '../../scenes.ts';
import { appWith, dialog, styled } from './design-system-scenes.ts';

const material = '<MaterialTheme />';
const showIn = (theme, xaml, options = {}) => show(xaml, { size: [300, 400], application: appWith(theme), ...options });
const button = '<Button x:Name="button" Width="200" VerticalAlignment="Top" />';
const fill = (app) => colorAt(app, 100, 20);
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
  const app = await showIn('<CupertinoTheme />', '<SelectorBar><SelectorBarItem x:Name="day" Text="Day" IsSelected="True" /></SelectorBar>');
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

test('the type scale has Material’s sizes, line heights and weights', async () => {
  const scale = {
    Display: ['57/64', '45/52', '36/44'],
    Headline: ['32/40', '28/36', '24/32'],
    Title: ['22/28', '16/24 Medium', '14/20 Medium'],
    Body: ['16/24', '14/20', '12/16'],
    Label: ['14/20 Medium', '12/16 Medium', '11/16 Medium'],
  };
  const keys = Object.keys(scale).flatMap((role) => ['Large', 'Medium', 'Small'].map((size) => role + size));
  const blocks = keys.map((key) => styled('TextBlock', key));
  const app = await showIn(material, `<StackPanel>${blocks.join('')}</StackPanel>`);
  const written = ({ fontSize, lineHeight, fontWeight }) =>
    `${fontSize}/${lineHeight} ${fontWeight}`.replace(/ (Normal|400)/, '').replace('500', 'Medium');
  expect(app.root.children.all.map(written)).toEqual(Object.values(scale).flat());
});

test('SemiBold text in Material is set in Roboto Medium', async () => {
  const pictureOf = async (weight) =>
    Buffer.from((await showIn(material, `<TextBlock Text="Title" FontWeight="${weight}" />`)).pixels().data);
  const semiBold = await pictureOf('SemiBold');
  expect([semiBold.equals(await pictureOf('Medium')), semiBold.equals(await pictureOf('Bold'))]).toEqual([true, false]);
});

test('floating action buttons come in three sizes and four colours', async () => {
  const keys = ['SmallFab', 'Fab', 'LargeFab', 'SurfaceFab', 'SecondaryFab', 'TertiaryFab'];
  const buttons = keys.map((key) => styled('Button', `${key}Style`, `x:Name="${key}"`));
  const app = await showIn(material, `<StackPanel>${buttons.join('')}</StackPanel>`);
  const lookOf = ({ y, width, height }) => `${width}x${height} ${colorAt(app, 20, y + 20)}`;
  expect(keys.map((key) => lookOf(app.bounds(key)))).toEqual([
    '40x40 #E5DEFF',
    '56x56 #E5DEFF',
    '96x96 #E5DEFF',
    '56x56 #FFFFFF',
    '56x56 #EBDDFF',
    '56x56 #CFE4FF',
  ]);
});

test('a shadow deepens with each level of elevation and under the pointer, and a disabled button has none', async () => {
  const app = await showIn(material, button);
  const raised = app.find('button');
  const lightBelow = () => parseInt(colorAt(app, 100, 43).slice(1, 3), 16);
  const lights = [];
  for (const level of [0, 1, 2, 3, 4, 5]) {
    raised.setValue(ControlExtensions.elevationProperty, level);
    await app.settle();
    lights.push(lightBelow());
  }
  expect([...new Set(lights)].sort((a, b) => b - a)).toEqual(lights);

  raised.setValue(ControlExtensions.elevationProperty, 1);
  await app.hover(raised);
  expect(lightBelow()).toBe(lights[2]);
  raised.isEnabled = false;
  await app.settle();
  expect(lightBelow()).toBe(lights[0]);
});

describe('the ripple', () => {
  test('spreads from the finger, fades after it lifts, and then no frame runs', async () => {
    const app = await showIn(material, button, { transitions: true });
    const [rest, at] = [fill(app), { x: 20, y: 20 }];
    await app.pointer('down', at, { device: 'Touch' });
    await app.advance(30);
    expect(colorAt(app, 20, 20)).not.toBe(rest);
    expect(colorAt(app, 180, 20)).toBe(rest);
    await app.advance(500);
    expect(colorAt(app, 180, 20)).toBe(colorAt(app, 20, 20));

    await app.pointer('up', at, { device: 'Touch' });
    await app.advance(100);
    expect(fill(app)).not.toBe(rest);
    await app.advance(300);
    expect([fill(app), app.surface.isAnimating]).toEqual([rest, false]);
    await app.advance(1000);
    expect(app.stats).toMatchObject({ recorded: 0, damagedPixels: 0 });
  });

  test('plays for the space bar, and stops when its button is removed', async () => {
    const app = await showIn(material, `<Grid>${button}</Grid>`, { transitions: true });
    await app.press('Tab');
    await app.press('Space');
    expect(app.surface.isAnimating).toBe(true);
    app.root.children.clear();
    await app.settle();
    expect(app.surface.isAnimating).toBe(false);
  });

  test.each([
    ['a menu item', '<MenuFlyoutItem Text="Copy" />'],
    ['a toggle menu item', '<ToggleMenuFlyoutItem Text="Wrap" />'],
    ['a radio menu item', '<RadioMenuFlyoutItem Text="Wrap" />'],
    ['a submenu item', '<MenuFlyoutSubItem Text="Share" />'],
    ['a chip', '<Chip HorizontalAlignment="Stretch" />'],
    [
      'a chip in a group',
      `<ChipGroup Style="{StaticResource FilterChipGroupStyle}"><x:String>${'_'.repeat(40)}</x:String></ChipGroup>`,
    ],
    ['a card', '<Card Height="50" />'],
    [
      'a card around any content',
      '<CardContentControl Height="50" Style="{StaticResource FilledCardContentControlStyle}" />',
    ],
    ['a drop-down button', '<DropDownButton HorizontalAlignment="Stretch" />'],
    ['a split button', '<SplitButton Width="300" />'],
    ['a tab', '<TabViewItem MaxWidth="300" />'],
    ['a button of a command bar', '<AppBarButton Width="300" />'],
    ['an expander', '<Expander HorizontalAlignment="Stretch" />'],
    ['a navigation item', '<NavigationViewItem />'],
    ['a list row', '<ListView><x:String>Figs</x:String></ListView>'],
  ])('spreads across %s', async (_, control) => {
    const app = await showIn(material, `<StackPanel>${control}</StackPanel>`, { size: [300, 60], transitions: true });
    const [near, far] = [() => colorAt(app, 24, 10), () => colorAt(app, 220, 10)];
    await app.pointer('down', { x: 24, y: 12 });
    await app.advance(30);
    expect(near()).not.toBe(far());
    await app.advance(500);
    expect([near(), app.diagnostics]).toEqual([far(), []]);
  });

  test('stays off a card that is not clickable', async () => {
    const app = await showIn(material, '<Card IsClickable="False" />');
    const rest = fill(app);
    await app.pointer('down', { x: 100, y: 20 });
    expect(fill(app)).toBe(rest);
  });

  test('stays off a row when a button in the row is pressed', async () => {
    const app = await showIn(material, '<ListView><Button x:Name="inner" Content="Add" /></ListView>');
    const rest = colorAt(app, 280, 24);
    await app.pointer('down', 'inner', { device: 'Touch' });
    expect(colorAt(app, 280, 24)).toBe(rest);
  });
});

describe('a Material field', () => {
  test('floats its label while it has the focus or text, and shows the placeholder only under a floated label', async () => {
    const app = await showIn(
      material,
      `<StackPanel Padding="12"><TextBox x:Name="mail" Header="Mail" PlaceholderText="Hint" />
      <Button x:Name="away" /></StackPanel>`,
    );
    const labelTop = () => app.bounds(app.find('Frame').visualChildren[0]).y - app.bounds('mail').y;
    expect([app.texts(), labelTop()]).toEqual([['Mail'], 18]);
    await app.click('mail');
    expect([app.texts(), labelTop()]).toEqual([['Mail', 'Hint'], -7]);
    await app.type('a');
    await app.click('away');
    expect(labelTop()).toBe(-7);
    app.find('mail').text = '';
    await app.settle();
    expect(labelTop()).toBe(18);
  });

  test('that is a number box steps by its buttons and takes typing, under one label', async () => {
    const app = await showIn(
      material,
      '<NumberBox x:Name="count" Header="Count" Value="3" SpinButtonPlacementMode="Inline" VerticalAlignment="Top" />',
    );
    for (const name of ['Increase', 'Increase', 'Decrease']) await app.click(app.getByRole('button', { name }));
    expect(app.texts()).toEqual(['Count', '4']);
    await app.click('count');
    await app.press('Control+A');
    await app.type('12');
    await app.press('Enter');
    expect(app.find('count').value).toBe(12);
  });

  test('that is a search box offers its suggestions below itself', async () => {
    const app = await showIn(material, '<AutoSuggestBox x:Name="search" Header="Fruit" />');
    const search = app.find('search');
    search.textChanged.add(() => (search.itemsSource = ['Figs']));
    await app.click(search);
    await app.type('f');
    const option = app.getByRole('option', { name: 'Figs' });
    expect(app.bounds(option).y).toBeGreaterThanOrEqual(56);
    await app.click(option);
    expect(search.text).toBe('Figs');
  });

  test.each([
    ['en-US', '7:30AM'],
    ['ko', '오전7:30'],
  ])('that is a time picker has its colon after the hour in %s', async (language, written) => {
    const app = await showIn(material, `<TimePicker SelectedTime="7:30" Language="${language}" />`);
    const parts = ['HourTextBlock', 'MinuteTextBlock', 'PeriodTextBlock', 'FirstColumnDivider', 'SecondColumnDivider'];
    const inOrder = parts.map((name) => app.root.getTemplateChild(name)).sort((a, b) => app.bounds(a).x - app.bounds(b).x);
    expect(inOrder.map(({ text }) => text).join('')).toBe(written);
  });

  test.each([
    ['DatePicker', 'selectedDate', 'button', 'Accept'],
    ['TimePicker', 'selectedTime', 'button', 'Accept'],
    ['CalendarDatePicker', 'date', 'gridcell', /June 11/],
  ])('that is a %s opens and takes a choice', async (kind, value, role, name) => {
    const app = await showIn(material, `<Grid><${kind} x:Name="field" Header="When" /></Grid>`, { size: [340, 800] });
    await app.click('field');
    await app.click(app.getByRole(role, { name }));
    expect([app.find('field')[value], app.texts()[0], app.diagnostics]).toEqual([expect.anything(), 'When', []]);
  });

  test('that is a combo box takes a choice, and opens its list below itself', async () => {
    const app = await showIn(
      material,
      '<ComboBox x:Name="fruit" PlaceholderText="Fruit"><x:String>Figs</x:String></ComboBox>',
    );
    await app.click('fruit');
    await app.click(app.getByRole('option', { name: 'Figs' }));
    expect(app.texts()).toEqual(['Fruit', 'Figs']);
    await app.click('fruit');
    expect(app.bounds('PopupBorder').y).toBeGreaterThanOrEqual(app.bounds('fruit').height);
  });
});

test.each([
  [material, '', 56],
  [material, 'MaxHeight="40"', 40],
  ['<CupertinoTheme />', '', 36],
])('under %s every kind of field %s is %i high', async (theme, limit, height) => {
  const kinds = ['TextBox', 'PasswordBox', 'ComboBox', 'NumberBox', 'AutoSuggestBox', 'DatePicker', 'TimePicker', 'CalendarDatePicker'];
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
