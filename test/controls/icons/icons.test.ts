import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ControlGlyph, SymbolIcon } from 'skaml';
import { iconType } from '../../../controls/icons/font-icon.ts';
import { colorAt, expectGolden, show } from '../../scenes.ts';

test('every Symbol has an icon', async () => {
  const icons = SymbolIcon.symbolProperty.type.values.map(
    (name, at) =>
      `<SymbolIcon Symbol="${name}" Canvas.Left="${4 + (at % 16) * 28}" Canvas.Top="${4 + (at >> 4) * 28}"/>`,
  );
  expect(icons).toHaveLength(197);
  await expectGolden('icons/symbols', `<Canvas>${icons.join('')}</Canvas>`, { size: [448, 364] });
});

test('icons take the foreground, and only those that point along the line mirror', async () => {
  const glyphs = ControlGlyph.kindProperty.type.values.map((kind) => `<ControlGlyph Kind="${kind}" FontSize="16"/>`);
  const picture = readFileSync(new URL('../../../examples/gallery/assets/leaf.svg', import.meta.url));
  const leaf = `data:image/svg+xml;base64,${picture.toString('base64')}`;
  const band = (attributes) => `
    <StackPanel Padding="8" Spacing="8" Background="{ThemeResource SolidBackgroundFillColorBaseBrush}" ${attributes}>
      <WrapPanel ItemSpacing="8" LineSpacing="8">${glyphs.slice(1).join('')}</WrapPanel>
      <StackPanel Orientation="Horizontal" Spacing="8">
        <FontIcon Glyph="&#xE72B;"/>
        <FontIcon Glyph="&#xE72B;" MirroredWhenRightToLeft="True"/>
        <FontIcon Glyph="&#xEB52;" FontSize="32" Foreground="Crimson"/>
        <FontIcon Glyph="Ab" FontFamily="Open Sans" FontWeight="Bold"/>
        <PathIcon Data="M0,0 L20,10 0,20 Z" VerticalAlignment="Center"/>
        <IconSourceElement><SymbolIconSource Symbol="Mail" Foreground="Teal"/></IconSourceElement>
        <IconSourceElement><FontIconSource Glyph="&#xE713;" FontSize="16"/></IconSourceElement>
        <TextBlock Text="&#xE700;&#xE74E;" FontFamily="Segoe MDL2 Assets" FontSize="16" VerticalAlignment="Center"/>
        <Button Content="&#xE74D;" FontFamily="{ThemeResource SymbolThemeFontFamily}"/>
        <TextBlock Text="&#xE74E; Save" VerticalAlignment="Center"/>
      </StackPanel>
      <StackPanel Orientation="Horizontal" Spacing="8" Height="20">
        <BitmapIcon UriSource="${leaf}"/>
        <BitmapIcon UriSource="${leaf}" ShowAsMonochrome="False"/>
        <ImageIcon Source="${leaf}"/>
        <IconSourceElement><BitmapIconSource UriSource="${leaf}" Foreground="Crimson"/></IconSourceElement>
        <IconSourceElement><ImageIconSource ImageSource="${leaf}"/></IconSourceElement>
        <IconSourceElement><PathIconSource Data="M0,0 L20,10 0,20 Z"/></IconSourceElement>
      </StackPanel>
    </StackPanel>`;
  const xaml = `<StackPanel>${band('')}${band('RequestedTheme="Dark" FlowDirection="RightToLeft"')}</StackPanel>`;
  await expectGolden('icons/kinds', xaml, { size: [420, 248] });
});

test('the name of a symbol is an icon, and a misspelt one names the nearest', () => {
  expect(iconType.convert('save')).toMatchObject({ symbol: 'Save' });
  expect(iconType.convert('57605')).toMatchObject({ symbol: 'Save' });
  expect(() => iconType.convert('Savee')).toThrow('Did you mean "Save"?');
});

test('every element that shows an icon source follows its changes', async () => {
  const app = await show(`
    <StackPanel>
      <StackPanel.Resources>
        <PathIconSource x:Key="square" Data="M0,0 H10 V10 H0 Z" Foreground="Red"/>
      </StackPanel.Resources>
      <IconSourceElement x:Name="first" IconSource="{StaticResource square}"/>
      <IconSourceElement IconSource="{StaticResource square}"/>
    </StackPanel>`);
  expect(colorAt(app, 5, 15)).toBe('#FF0000');

  app.find('first').iconSource.foreground = 'Blue';
  await app.settle();

  expect([colorAt(app, 5, 5), colorAt(app, 5, 15)]).toEqual(['#0000FF', '#0000FF']);
});

test('a glyph that the icon set lacks is reported', async () => {
  const app = await show('<FontIcon Glyph="&#xF7FE;"/>');
  expect(app.diagnostics).toMatchObject([{ code: 'missing-glyph', message: expect.stringContaining('U+F7FE') }]);
});
