import { describe, expect, test } from 'vitest';
import { ControlExtensions } from 'skaml';
import { colorAt } from '../../scenes.ts';
import { button, fill, material, showIn, styled } from './design-system-scenes.ts';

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
    ['en-US', /^7:30AM$/],
    ['ko', /^\D+7:30$/],
  ])('that is a time picker has its colon after the hour in %s', async (language, written) => {
    const app = await showIn(material, `<TimePicker SelectedTime="7:30" Language="${language}" />`);
    const parts = ['HourTextBlock', 'MinuteTextBlock', 'PeriodTextBlock', 'FirstColumnDivider', 'SecondColumnDivider'];
    const inOrder = parts
      .map((name) => app.root.getTemplateChild(name))
      .sort((a, b) => app.bounds(a).x - app.bounds(b).x);
    expect(inOrder.map(({ text }) => text).join('')).toMatch(written);
  });

  test.each([
    ['DatePicker', 'selectedDate', 'Accept'],
    ['TimePicker', 'selectedTime', 'Accept'],
    ['CalendarDatePicker', 'date', /June 11/],
  ])('that is a %s opens and takes a choice', async (kind, value, name) => {
    const app = await showIn(material, `<Grid><${kind} x:Name="field" Header="When" /></Grid>`, { size: [340, 800] });
    await app.click('field');
    await app.click(app.getByRole('button', { name }));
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
