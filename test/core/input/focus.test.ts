import { expect, test } from 'vitest';
import { Button, FocusManager, StackPanel, type Panel } from 'skaml';
import { colorAt, expectGolden, show } from '../../scenes.ts';

const buttons = (...names) => names.map((name) => `<Button x:Name="${name}" Content="${name}" />`).join('');
const three = `<StackPanel x:Name="page" Padding="10" Spacing="10">${buttons('a', 'b', 'c')}</StackPanel>`;
const focused = (app) => app.focused?.name ?? null;

async function walk(app, ...keys) {
  const visited = [];
  for (const key of keys) {
    await app.press(key);
    visited.push(focused(app));
  }
  return visited.join(' ');
}

test('Tab goes round by TabIndex, then by the tree, and skips what is hidden, disabled or no tab stop', async () => {
  const app = await show(`<StackPanel>${buttons('a')}
    <Button Visibility="Collapsed" /><Button IsEnabled="False" /><Button x:Name="never" IsTabStop="False" />
    <Button x:Name="first" TabIndex="1" />${buttons('b')}</StackPanel>`);

  expect(await walk(app, 'Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab')).toBe('first a b first b');
  expect(app.find('never').focus()).toBe(false);
});

test('Tab enters a Once group where it last left it, and never leaves a Cycle group', async () => {
  const app = await show(`<StackPanel>
    <ContentControl TabNavigation="Once"><StackPanel>${buttons('a', 'b')}</StackPanel></ContentControl>${buttons('c')}
    <StackPanel TabFocusNavigation="Cycle">${buttons('d', 'e')}</StackPanel></StackPanel>`);
  await app.click('b');

  expect(await walk(app, 'Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab', 'Tab')).toBe('c b c d e d');
});

test.each([
  ['disabled', (app) => (app.find('b').isEnabled = false)],
  ['collapsed', (app) => (app.find('b').visibility = 'Collapsed')],
  ['removed', (app) => app.find('page').children.remove(app.find('b'))],
])('the focus moves on when its element is %s', async (_how, withdraw) => {
  const app = await show(three);
  await walk(app, 'Tab', 'Tab');

  withdraw(app);
  await app.settle();

  expect([focused(app), app.focused.focusState]).toEqual(['c', 'Keyboard']);
});

test('the focus moves back from the last control, and into content that replaces its own', async () => {
  const app = await show(three);
  const { children } = app.find<Panel>('page');
  await app.click('c');

  children.removeAt(2);
  await app.settle();
  expect(focused(app)).toBe('b');

  children.clear();
  children.add(new Button({ name: 'next' }));
  await app.settle();
  expect(focused(app)).toBe('next');
});

test('the focus returns from an overlay that closes', async () => {
  const app = await show(three);
  const inner = new Button();
  const overlay = new StackPanel({ children: [inner] });
  await app.click('a');
  app.surface.addOverlay(overlay);
  inner.focus();

  app.surface.removeOverlay(overlay);
  await app.settle();

  expect(focused(app)).toBe('a');
});

test('a click on empty space takes the focus away, and Tab goes on from there', async () => {
  const app = await show(
    `<StackPanel>${buttons('a')}<TextBlock x:Name="note" Text="Note" />${buttons('b')}</StackPanel>`,
  );
  await app.click('a');

  await app.click('note');

  expect(focused(app)).toBe(null);
  expect(await walk(app, 'Tab')).toBe('b');
});

test('AllowFocusOnInteraction leaves the focus alone on a click, but not on Tab', async () => {
  const app = await show(
    `<StackPanel>${buttons('a')}<Border AllowFocusOnInteraction="False">${buttons('b')}</Border></StackPanel>`,
  );
  await app.click('a');

  await app.click('b');

  expect(focused(app)).toBe('a');
  expect(await walk(app, 'Tab')).toBe('b');
});

test('LosingFocus can stop a move and GettingFocus can redirect it', async () => {
  const app = await show(three);
  await app.press('Tab');
  const allow = app.find('a').losingFocus.add((_, args) => args.tryCancel());
  expect(await walk(app, 'Tab')).toBe('a');

  allow();
  app.find('b').gettingFocus.add((_, args) => args.direction === 'Next' && args.trySetNewFocusedElement(app.find('c')));

  expect(await walk(app, 'Tab', 'Shift+Tab')).toBe('c b');
});

test('FocusManager finds and moves the focus within a part of the page', async () => {
  const app = await show(three);
  const searchRoot = app.root;
  expect(FocusManager.findLastFocusableElement(searchRoot)).toBe(app.find('c'));
  FocusManager.findFirstFocusableElement(searchRoot).focus();

  const moves = (['Next', 'Down', 'Next', 'Left'] as const).map((way) =>
    FocusManager.tryMoveFocus(way, { searchRoot }),
  );

  expect(moves).toEqual([true, true, false, false]);
  expect(FocusManager.getFocusedElement(searchRoot)).toBe(app.find('c'));
});

test('arrow keys move the focus by position inside an enabled area, and follow overrides', async () => {
  const row = (inner) => `<StackPanel Orientation="Horizontal">${inner}</StackPanel>`;
  const app = await show(`<StackPanel><StackPanel XYFocusKeyboardNavigation="Enabled">
    ${row(buttons('a', 'b'))}${row(`${buttons('c')}<Button x:Name="d" Content="d" XYFocusRight="{Binding ElementName=a}" />`)}
    </StackPanel>${buttons('outside')}</StackPanel>`);

  expect(await walk(app, 'Tab', 'Right', 'Down', 'Down', 'Left', 'Up', 'Down', 'Right', 'Right')).toBe(
    'a b d d c a c d a',
  );
});

test('the focus visual shows for the keyboard only, and not in an inactive window', async () => {
  const app = await show(three);
  const ring = () => colorAt(app, 25, 7);
  const page = ring();

  await app.click('a');
  expect(ring()).toBe(page);
  await walk(app, 'Tab', 'Shift+Tab');
  expect(ring()).toBe('#1A1A1A');
  await app.send({ type: 'deactivate' });
  expect(ring()).toBe(page);
});

test.each([
  ['SystemControlFocusVisualPrimaryBrush', 'SystemControlFocusVisualSecondaryBrush'],
  ['FocusStrokeColorOuterBrush', 'FocusStrokeColorInnerBrush'],
])('an app recolours the focus visual with %s and %s', async (outer, inner) => {
  const app = await show(
    `<Grid><Grid.Resources><SolidColorBrush x:Key="${outer}" Color="Red" /><SolidColorBrush x:Key="${inner}" Color="Blue" />
    </Grid.Resources><Button Margin="10" Width="40" Height="40" FocusVisualMargin="-3" /></Grid>`,
    { size: [60, 60] },
  );
  await app.press('Tab');
  expect([colorAt(app, 7, 30), colorAt(app, 9, 30)]).toEqual(['#FF0000', '#0000FF']);
});

test('focus visuals follow corners, margins, brushes and the theme', async () => {
  const cases = [
    '',
    'RequestedTheme="Dark"',
    'CornerRadius="16"',
    'FocusVisualPrimaryBrush="Red" FocusVisualSecondaryBrush="Blue" FocusVisualMargin="-7" FocusVisualSecondaryThickness="3"',
  ];
  for (const [index, attributes] of cases.entries()) {
    const xaml = `<Border Padding="9" Background="${index === 1 ? '#202020' : '#F3F3F3'}"><Button ${attributes}>Save</Button></Border>`;
    await expectGolden(`input/focus-visual-${index + 1}`, xaml, { size: [74, 50], scale: 2 }, (app) =>
      app.press('Tab'),
    );
  }
});

test('arrow keys move the focus before they scroll, and the focus visual scrolls out of sight with its element', async () => {
  const app = await show(
    `<ScrollViewer x:Name="scroller" Margin="0,50" Height="100" VerticalAlignment="Top">
    <StackPanel XYFocusKeyboardNavigation="Enabled" Height="400" Padding="10" Spacing="10">${buttons('a', 'b')}</StackPanel>
  </ScrollViewer>`,
    { size: [80, 160] },
  );
  const ringRows = () => Array.from({ length: 160 }, (_, y) => y).filter((y) => colorAt(app, 16, y) === '#1A1A1A');

  expect(await walk(app, 'Tab', 'Down', 'Up')).toBe('a b a');
  expect(ringRows()).toEqual([57, 58, 93, 94]);
  await app.wheel('scroller', 20);

  expect(ringRows()).toEqual([73, 74]);
});
