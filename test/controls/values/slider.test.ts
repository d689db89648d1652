import { expect, test } from 'vitest';
import { signal } from 'skaml';
import { show } from '../../scenes.ts';
import { pointIn } from '../sheet.ts';

async function showSlider(attributes) {
  const app = await show(`<Slider x:Name="it" Width="218" Height="218" Margin="60" ${attributes} />`);
  return [app, app.find('it')];
}

test.each([
  ['', 'Horizontal', 0.25, 0.5, 23],
  ['IsDirectionReversed="True"', 'Horizontal', 0.25, 0.5, 77],
  ['FlowDirection="RightToLeft"', 'Horizontal', 0.25, 0.5, 77],
  ['Orientation="Vertical"', 'Vertical', 0.5, 0.25, 77],
  ['Orientation="Vertical" IsDirectionReversed="True"', 'Vertical', 0.5, 0.25, 23],
  ['TickFrequency="25" SnapsTo="Ticks"', 'Horizontal', 0.25, 0.5, 25],
  ['Maximum="1" StepFrequency="0.1"', 'Horizontal', 0.3, 0.5, 0.3],
  ['StepFrequency="30"', 'Horizontal', 0.99, 0.5, 100],
  ['IsEnabled="False"', 'Horizontal', 0.25, 0.5, 0],
])('a click on the track of a slider with %s sets its value', async (attributes, axis, across, down, value) => {
  const [app, slider] = await showSlider(attributes);
  await app.click(pointIn(app, `${axis}Template`, across, down));
  expect(slider.value).toBe(value);
});

test.each(['Mouse', 'Touch'])(
  'the thumb follows a %s without a jump, and shows the value meanwhile',
  async (device) => {
    const data = { level: signal(50) };
    const xaml =
      '<ScrollViewer><Grid Height="900"><Slider Width="218" Margin="60" Value="{Binding level, Mode=TwoWay}" /></Grid></ScrollViewer>';
    const app = await show(xaml, { data });
    const { x, y } = pointIn(app, 'HorizontalThumb', 0.8);
    await app.pointer('down', { x, y }, { device });
    expect(data.level.value).toBe(50);
    await app.pointer('move', { x: x + 40, y: y - 30 }, { device });
    expect([data.level.value, app.texts()]).toEqual([70, ['70']]);
    expect(pointIn(app, 'HorizontalThumb', 0.8).x).toBeCloseTo(x + 40);
    await app.pointer('up', { x: x + 40, y }, { device });
    expect(app.texts()).toEqual([]);
  },
);

test('keys step a slider by no less than its step frequency', async () => {
  const [app, slider] = await showSlider('StepFrequency="5" Value="12"');
  const values = [];
  slider.valueChanged.add((_, { newValue }) => values.push(newValue));
  for (const key of ['Tab', 'Right', 'Up', 'PageUp', 'Left', 'End', 'Right', 'Home']) await app.press(key);
  expect(values).toEqual([15, 20, 30, 25, 100, 0]);
});

test('a click gives a rating, a second takes it back, and keys step it', async () => {
  const app = await show('<RatingControl x:Name="it" InitialSetValue="2" />');
  const rating = app.find('it');
  await app.click(pointIn(app, 'it', 0.72));
  expect(rating.value).toBe(4);
  await app.click(pointIn(app, 'it', 0.72), { device: 'Touch' });
  expect(rating.value).toBe(-1);
  for (const key of ['Right', 'Right']) await app.press(key);
  expect(rating.value).toBe(3);
  rating.isClearEnabled = false;
  await app.press('Home');
  expect(rating.value).toBe(1);
  rating.isReadOnly = true;
  await app.press('End');
  await app.click(pointIn(app, 'it', 0.5));
  expect(rating.value).toBe(1);
});

test('right to left, the stars count from the right, for a finger that sweeps them and for the arrows', async () => {
  const app = await show('<RatingControl x:Name="it" FlowDirection="RightToLeft" />');
  for (const [type, across] of [
    ['down', 0.9],
    ['move', 0.5],
    ['up', 0.5],
  ])
    await app.pointer(type, pointIn(app, 'it', across), { device: 'Touch' });
  expect(app.find('it').value).toBe(3);
  await app.press('Left');
  expect(app.find('it').value).toBe(4);
});

test('right to left, Left raises a slider, whose tip writes the value as the language does', async () => {
  const [app] = await showSlider('FlowDirection="RightToLeft" Language="de" StepFrequency="0.5" SmallChange="0.5"');
  await app.press('Tab');
  await app.press('Left');
  expect(app.texts()).toEqual(['0,5']);
});
