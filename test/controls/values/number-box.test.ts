import { expect, test } from 'vitest';
import { signal } from 'skaml';
import { show } from '../../scenes.ts';

async function showBox(attributes, options = {}) {
  const app = await show(
    `<StackPanel Width="200" Margin="40"><NumberBox x:Name="it" ${attributes} /><Button /></StackPanel>`,
    options,
  );
  await app.press('Tab');
  return [app, app.find('it')];
}

test.each([
  ['en-US', '1,234.5', 1234.5, '1234.5'],
  ['de-DE', '-1.234,5', -1234.5, '-1234,5'],
  ['de-DE', '1.5', 7, '7'],
  ['fr-FR', '1 234,5', 1234.5, '1234,5'],
  ['en-IN', '12,34,567', 1234567, '1234567'],
  ['sv-SE', '−2', -2, '−2'],
  ['ar-EG', '١٢٫٥', 12.5, '١٢٫٥'],
  ['en-US', '0.1 + 0.2', 0.3, '0.3'],
  ['en-US', '-(1 + 2) * 2^3^2 / 4', -384, '-384'],
  ['en-US', '1e-2*100', 1, '1'],
  ['en-US', '1/0', 7, '7'],
  ['en-US', '(1', 7, '7'],
  ['en-US', 'x^0', 7, '7'],
  ['en-US', ' ', NaN, ''],
])('in %s, typing "%s" over 7 gives %d', async (locale, typed, value, text) => {
  const [app, box] = await showBox('Value="7" AcceptsExpression="True"', { locale });
  await app.type(`${typed}\n`);
  expect([box.value, app.find('InputBox').text]).toEqual([value, text]);
});

test('a typed value is kept in range when the focus leaves, and Escape takes typing back', async () => {
  const data = { count: signal(3) };
  const [app, box] = await showBox('Value="{Binding count, Mode=TwoWay}" Maximum="10"', { data });
  await app.type('8');
  await app.press('Escape');
  expect(app.texts()).toEqual(['3']);
  await app.type('99\t');
  expect([data.count.value, box.text]).toEqual([10, '10']);
});

test('spin buttons, keys and the wheel step the value, and wrap when asked', async () => {
  const [app, box] = await showBox(
    'Value="0.1" Minimum="0" Maximum="0.3" SmallChange="0.1" SpinButtonPlacementMode="Inline"',
  );
  await app.click('UpSpinButton');
  await app.press('Up');
  expect([box.value, app.find('UpSpinButton').isEnabled]).toEqual([0.3, false]);
  await app.wheel('InputBox', 48);
  expect(box.value).toBe(0.2);
  Object.assign(box, { isWrapEnabled: true, spinButtonPlacementMode: 'Compact' });
  await app.press('PageUp');
  expect(box.value).toBe(0);
  await app.click('PopupDownSpinButton');
  expect(box.value).toBe(0.3);
});

test('a formatter that rounds does not change the value, and reads its own signs', async () => {
  const [app, box] = await showBox('Value="1.239"');
  box.numberFormatter = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  await app.press('Enter');
  expect([box.value, box.text]).toEqual([1.239, '$1.24']);
  await app.type('9\n');
  expect(box.value).toBe(1.249);
});

test('the language is inherited, and one that is no tag is reported', async () => {
  const [app, box] = await showBox('Value="1.5"');
  app.root.language = 'de';
  expect(box.text).toBe('1,5');
  app.root.language = 'not a tag';
  expect([box.text, app.diagnostics[0].code]).toEqual(['1.5', 'bad-value']);
});

test('a bound text gives the first value, and is not overwritten before it is read', async () => {
  const data = { typed: signal('42') };
  const [, box] = await showBox('Minimum="0" Text="{Binding typed, Mode=TwoWay}"', { data });
  expect([box.value, data.typed.value]).toEqual([42, '42']);
});

test('right to left, the spin buttons are on the left, and a finger steps by them', async () => {
  const [app, box] = await showBox('Value="1" SpinButtonPlacementMode="Inline" FlowDirection="RightToLeft"');
  expect(app.bounds('DownSpinButton').x).toBeLessThan(app.bounds('it').x + 10);
  await app.click('DownSpinButton', { device: 'Touch' });
  expect(box.value).toBe(0);
});

test('it asks for the keyboard for numbers, unless it is given another input scope', async () => {
  const scopeOf = async (attributes) =>
    (await showBox(attributes))[0].find('InputBox').inputScope.names.all[0].nameValue;
  expect([await scopeOf(''), await scopeOf('InputScope="Formula"')]).toEqual(['Number', 'Formula']);
});

test.each(['Number', 'Text'])('mirrored, a sum reads left to right and ends at the right: scope %s', async (scope) => {
  const [app, box] = await showBox(`FlowDirection="RightToLeft" AcceptsExpression="True" InputScope="${scope}"`);
  const sum = '-(1 + 2) * 4';
  await app.type(sum);

  const { view } = box.getTemplateChild('InputBox');
  const edges = Array.from({ length: sum.length + 1 }, (_, offset) => view.caretRect({ offset }).x);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(edges.at(-1)).toBeCloseTo(view.actualWidth - 1, 0);
});
