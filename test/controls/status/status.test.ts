import { expect, test } from 'vitest';
import { signal, WriteableBitmap } from 'skaml';
import { colorAt, expectGolden, show } from '../../scenes.ts';
import { lightAndDark } from '../sheet.ts';

test('a progress bar fills in proportion to its value, whatever the order of its attributes', async () => {
  const app = await show('<ProgressBar x:Name="bar" Width="200" Value="150" Maximum="200" />');
  expect(app.bounds('DeterminateProgressBarIndicator').width).toBe(150);
  app.find('bar').value = 50;
  await app.settle();
  expect(app.bounds('DeterminateProgressBarIndicator').width).toBe(50);
  expect(app.surface.isAnimating).toBe(false);
});

test.each(['<ProgressRing x:Name="it" />', '<ProgressBar x:Name="it" IsIndeterminate="True" />'])(
  '%s moves only while it can be seen',
  async (control) => {
    const app = await show(`<Border x:Name="around">${control}</Border>`, { size: [60, 60] });
    const [around, it] = [app.find('around'), app.find('it')];
    const first = app.pixels().data.slice();
    await app.advance(100);
    expect(app.pixels().data).not.toEqual(first);
    for (const [target, name, hiding] of [
      [around, 'visibility', 'Collapsed'],
      [it, 'visibility', 'Collapsed'],
      [around, 'opacity', 0],
      [around, 'child', null],
      [it, 'isActive' in it ? 'isActive' : 'isIndeterminate', false],
      [it, 'isIndeterminate', false],
    ]) {
      const before = target[name];
      target[name] = hiding;
      await app.settle();
      expect(app.surface.isAnimating, name).toBe(false);
      target[name] = before;
      await app.settle();
      expect(app.surface.isAnimating, name).toBe(true);
    }
  },
);

test('the close button closes an info bar unless a handler cancels', async () => {
  const data = { open: signal(true) };
  const app = await show('<InfoBar x:Name="bar" Title="Saved" IsOpen="{Binding open, Mode=TwoWay}" />', { data });
  const reasons = [];
  const allow = app.find('bar').closing.add((_, args) => (args.cancel = true));
  app.find('bar').closed.add((_, { reason }) => reasons.push(reason));
  await app.click('CloseButton');
  expect([app.texts(), data.open.value]).toEqual([['Saved'], true]);
  allow();
  await app.press('Enter');
  expect([app.texts(), data.open.value, reasons]).toEqual([[], false, ['CloseButton']]);
});

test.each([
  ['Sample Middle Name', ['SN']],
  ['élan (guest)', ['É']],
  ['見本', []],
  ['', []],
])('the picture of "%s" shows %j', async (name, initials) => {
  const app = await show(`<PersonPicture x:Name="it" Height="40" DisplayName="${name}" />`);
  expect(app.texts()).toEqual(initials);
  expect(app.bounds('it')).toMatchObject({ width: 40, height: 40 });
});

test('the status controls look as their sheet does', async () => {
  const badges = ['Attention', 'Informational', 'Success', 'Caution', 'Critical'].map(
    (kind) => `<InfoBadge Style="{StaticResource ${kind}IconInfoBadgeStyle}" />`,
  );
  const sheet = lightAndDark(`
    <ProgressBar Value="60" /><ProgressBar Value="30" ShowPaused="True" /><ProgressBar Value="30" ShowError="True" />
    <ProgressBar IsIndeterminate="True" /><ProgressBar Value="20" FlowDirection="RightToLeft" />
    <StackPanel Orientation="Horizontal" Spacing="8">
      <ProgressRing /><ProgressRing IsIndeterminate="False" Value="75" Background="#40808080" />
      <InfoBadge /><InfoBadge Value="5" /><InfoBadge Value="128" />${badges.join('')}
    </StackPanel>
    <StackPanel Orientation="Horizontal" Spacing="8">
      <PersonPicture Width="48" DisplayName="Sample Name" BadgeNumber="3" />
      <PersonPicture Width="48" /><PersonPicture Width="48" IsGroup="True" /><PersonPicture Width="32" Initials="AB" />
    </StackPanel>
    <InfoBar IsOpen="True" Title="Note" Message="A short message." />
    <InfoBar IsOpen="True" Severity="Success" Message="Saved." IsClosable="False" />
    <InfoBar IsOpen="True" Severity="Warning" Title="Offline" />
    <InfoBar IsOpen="True" Severity="Error" Title="Not sent" Message="A message that is too long for a single line.">
      <InfoBar.ActionButton><Button Content="Retry" /></InfoBar.ActionButton>
    </InfoBar>`);
  await expectGolden('status/status', sheet, { size: [680, 490] });
});

test("a person's photo covers the initials", async () => {
  const app = await show('<PersonPicture x:Name="it" DisplayName="I" />', { size: [96, 96] });
  const photo = new WriteableBitmap(2, 2);
  for (let at = 0; at < 16; at += 4) photo.pixelBuffer.set([0, 255, 0, 255], at);
  photo.invalidate();
  app.find('it').profilePicture = photo;
  await app.settle();
  expect(colorAt(app, 48, 48)).toBe('#00FF00');
});

test.each([
  '<InfoBadge Style="{StaticResource SuccessIconInfoBadgeStyle}" />',
  '<PersonPicture Width="32" />',
  '<ProgressRing IsIndeterminate="False" Value="30" />',
])('right to left, the picture in %s is not mirrored', async (control) => {
  const photo = new WriteableBitmap(2, 1);
  photo.pixelBuffer.set([255, 0, 0, 255, 0, 0, 255, 255]);
  photo.invalidate();
  const app = await show(`<Border>${control}</Border>`, { size: [32, 32] });
  if ('profilePicture' in app.root.child) app.root.child.profilePicture = photo;
  await app.settle();
  const plain = app.pixels().data.slice();
  app.root.flowDirection = 'RightToLeft';
  await app.settle();
  expect(Math.max(...app.pixels().data.map((value, at) => Math.abs(value - plain[at])))).toBeLessThan(48);
});
