import { expect, test } from 'vitest';
import { colorAt, show } from '../../scenes.ts';
import { pointIn, textAt } from '../sheet.ts';

test('the spectrum, the sliders and the text boxes all change one colour', async () => {
  const app = await show('<ColorPicker x:Name="it" IsAlphaEnabled="True" />');
  const [picker, hex] = [app.find('it'), app.find('HexTextBox')];
  const retype = async (name, text) => {
    await app.click(name);
    await app.press('Control+A');
    await app.type(text);
  };
  await app.click(pointIn(app, 'ColorSpectrum', 0.5, 0));
  expect(hex.text).toBe('#FF00FFFF');
  expect(colorAt(app, 300, 40)).toBe('#00FFFF');

  await app.click(pointIn(app, 'ThirdDimensionSlider', 0.01));
  expect(hex.text).toBe('#FF000000');
  await app.press('End');
  expect(hex.text).toBe('#FF00FFFF');

  await retype('HexTextBox', '#80102030');
  expect(picker.color).toEqual({ a: 128, r: 16, g: 32, b: 48 });
  await retype('RedTextBox', '999\t');
  await retype('GreenTextBox', 'x\t');
  expect(['Red', 'Green', 'Alpha'].map((name) => app.find(`${name}TextBox`).text)).toEqual(['255', '32', '50%']);
});

test('the limits hold the spectrum, the slider and typed colours', async () => {
  const app = await show('<ColorPicker x:Name="it" MinHue="120" MaxHue="240" MinSaturation="50" MinValue="20" />');
  const hex = app.find('HexTextBox');
  expect(hex.text).toBe('#FFFFFF');
  await app.click(pointIn(app, 'ColorSpectrum', 0, 0), { device: 'Touch' });
  await app.press('Left');
  expect(hex.text).toBe('#00FF00');
  expect(colorAt(app, 128, 254)).toMatch(/^#7[EF]F[EF]F[EF]$/);
  await app.click(pointIn(app, 'ThirdDimensionSlider', 0.01));
  expect(hex.text).toBe('#003300');
  await app.click(hex);
  await app.press('Control+A');
  await app.type('FF00FF\t');
  expect(hex.text).toBe('#0000FF');
  app.find('it').maxHue = 180;
  expect(hex.text).toBe('#00FFFF');
});

test('a horizontal picker has upright sliders between the spectrum and the text boxes', async () => {
  const app = await show('<ColorPicker x:Name="it" Orientation="Horizontal" IsMoreButtonVisible="True" Color="Red" />');
  const lefts = ['ColorSpectrum', 'ThirdDimensionSlider', 'HexTextBox'].map((name) => app.bounds(name).x);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  await app.click(pointIn(app, 'ThirdDimensionSlider', 0.5, 0.99));
  expect([app.find('HexTextBox').text, app.find('MoreButton').visibility]).toEqual(['#000000', 'Collapsed']);
});

test('right to left, the spectrum is mirrored, and More shows the channels in either model', async () => {
  const app = await show('<ColorPicker FlowDirection="RightToLeft" IsMoreButtonVisible="True" />');
  await app.click(pointIn(app, 'ColorSpectrum', 0.75, 0));
  await app.press('Left');
  await app.click('MoreButton');
  await app.click('ColorRepresentationComboBox');
  await app.click(textAt(app, 'HSV'));
  expect(app.texts().join(' ')).toBe('Less HSV #7BFF00 Hue 91 Saturation 100 Value 100');
});
