import { expect, test } from 'vitest';
import { ContentDialog, TextBlock } from 'skaml';
import { collectGarbage } from '../../garbage.ts';
import { colorAt, show } from '../../scenes.ts';

const red = '<Border x:Name="red" Width="60" Height="40" Background="Red" />';
const page = (inner, flow = 'LeftToRight') => `<Grid Background="White" FlowDirection="${flow}">
  <Button x:Name="button" Width="40" Height="20" Margin="20" HorizontalAlignment="Left" VerticalAlignment="Top">${inner}</Button>
</Grid>`;
const flyout = (attributes = '') =>
  `<Button.Flyout><Flyout x:Name="it" Placement="Bottom" ${attributes}>${red}</Flyout></Button.Flyout>`;
const submenu = `<Button.Flyout><MenuFlyout><MenuFlyoutSubItem x:Name="more" Text="More">
  <MenuFlyoutItem x:Name="red" Background="Red" />
</MenuFlyoutSubItem></MenuFlyout></Button.Flyout>`;
const listed = (markup) => `<Button.Resources>${markup}</Button.Resources>`;
const moving = { transitions: true, size: [400, 300] };

const click = (app) => app.click('button');
const escape = (app) => app.press('Escape');

/** Opens something, and gives the middle of its red part. */
async function opened(app, open = click) {
  await open(app);
  await app.advance(1200);
  const { x, y, width, height } = app.bounds('red');
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

test.each([
  ['flyout', page(flyout()), click, escape],
  ['right-to-left flyout', page(flyout(), 'RightToLeft'), click, escape],
  [
    'submenu',
    page(submenu),
    (app) =>
      click(app)
        .then(() => app.click('more'))
        .then(() => app.hover({ x: 390, y: 290 })),
    (app) => app.root.children.all[0].flyout.hide(),
  ],
  ['tool tip', page(`<ToolTipService.ToolTip>${red}</ToolTipService.ToolTip>`), (app) => app.hover('button'), escape],
  [
    'dialog',
    page(listed(`<ContentDialog x:Name="it">${red}</ContentDialog>`)),
    (app) => void app.find('it').showAsync(),
    escape,
  ],
  [
    'teaching tip',
    page(listed(`<TeachingTip x:Name="it" IsOpen="True" IsLightDismissEnabled="True">${red}</TeachingTip>`)),
    () => {},
    escape,
  ],
])('a %s fades out where it was, and then the window rests', async (_, xaml, open, close) => {
  const app = await show(xaml, moving);
  const { x, y } = await opened(app, open);
  await close(app);
  await app.settle();
  expect([colorAt(app, x, y), app.find('red').surface]).toEqual(['#FF0000', null]);
  await app.advance(40);
  expect(colorAt(app, x, y)).toMatch(/^#FF[67][0-9A-F]{3}$/);
  await app.advance(500);
  expect([colorAt(app, x, y), app.surface.root.visualChildren.length, app.surface.isAnimating]).toEqual([
    '#FFFFFF',
    1,
    false,
  ]);
});

test('a flyout is closed while it fades: the focus is back, the page gets the pointer, and it can open again', async () => {
  const app = await show(page(flyout()), moving);
  const log = [];
  app.find('it').closed.add(() => log.push('closed'));
  const middle = await opened(app);
  app.root.tapped.add(() => log.push('page'));
  await escape(app);
  expect([app.find('it').isOpen, app.focused.name, app.getAllByRole('dialog')]).toEqual([false, 'button', []]);
  await app.click(middle);
  expect(log).toEqual(['closed', 'page']);
  expect(await opened(app)).toEqual(middle);
  expect(colorAt(app, middle.x, middle.y)).toBe('#FF0000');
});

test.each([
  ['the user asks for less motion', '', true],
  ['its animations are off', 'AreOpenCloseAnimationsEnabled="False"', false],
])('a flyout goes at once when %s', async (_, attributes, reducedMotion) => {
  const app = await show(page(flyout(attributes)), moving);
  app.surface.reducedMotion = reducedMotion;
  const { x, y } = await opened(app);
  await escape(app);
  expect(colorAt(app, x, y)).toBe('#FFFFFF');
});

test('a dialog that has faded out is let go', async () => {
  const app = await show('<Grid />', moving);
  const showDialog = () => {
    const content = new TextBlock({ text: 'Hello' });
    new ContentDialog({ content }).showAsync(app.root);
    return new WeakRef(content);
  };
  const content = showDialog();
  await app.advance(300);
  await escape(app);
  await app.advance(100);
  await collectGarbage();
  expect(content.deref()).toBeUndefined();
});
