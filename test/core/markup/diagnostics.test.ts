import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import * as skaml from 'skaml';
import { linkXaml } from '../../../controls/link-xaml.ts';
import { compileXaml } from '../../../platforms/vite/compile-xaml.ts';
import { show } from '../../scenes.ts';

const compile = (xaml) => compileXaml(xaml, { file: 'page.xaml', platform: 'desktop', specifierOf: (path) => path });

/** Links what the Vite plugin writes, as importing the module would. */
function loadCompiled(xaml, options) {
  const [, tree, names, vocabulary] =
    /linkXaml\("page.xaml", (.*), \{ types: \{(.*?)\}.*vocabulary: (.*) \}\)\);/s.exec(compile(xaml));
  const types = Object.fromEntries((names.match(/\w+/g) ?? []).map((name) => [name, skaml[name]]));
  return linkXaml('page.xaml', runInThisContext(tree), { types, vocabulary: JSON.parse(vocabulary) }).load(options);
}

class Fancy extends skaml.Button {}

const styled = (setter) => `<Grid><Grid.Style><Style TargetType="Grid">${setter}</Style></Grid.Style></Grid>`;

describe.each([
  ['loaded', skaml.loadXaml],
  ['compiled', loadCompiled],
])('%s markup', (_, load) => {
  test.each([
    ['<Button Contnet="a" />', 'unknown-member', 'Button has no property "Contnet". Did you mean "Content"?'],
    ['<Grid><Buton /></Grid>', 'unknown-type', 'Did you mean "Button"?'],
    ['<Button Text="a" />', 'unknown-member', 'Button has no property "Text"'],
    ['<Button ElementSoundMode="Off" />', 'unsupported', 'Button.ElementSoundMode has no effect'],
    ['<my:Fancy xmlns:my="using:A" ElementSoundMode="Off" />', 'unsupported', 'Fancy.ElementSoundMode'],
    ['<Grid><MapControl /></Grid>', 'unsupported', 'MapControl is not supported'],
    ['<Grid RevealBrush.State="Normal" />', 'unsupported', 'RevealBrush is not supported'],
    [styled('<Setter Property="Lights" Value="{x:Null}" />'), 'unsupported', 'Grid.Lights'],
    [styled('<Setter Property="ActualWidth" Value="1" />'), 'bad-value', 'cannot set ActualWidth'],
    [styled('<Setter Property="Width" Value="{StaticResource Wide}" />'), 'unknown-resource', '"Wide"'],
    ['<Grid Width="wide" />', 'bad-value', 'Grid.Width: "wide" is not'],
    ['<Grid><Grid.RenderTransform><Transform /></Grid.RenderTransform></Grid>', 'bad-value', 'Transform is abstract'],
    ['<Grid x:Nmae="a" />', 'unknown-member', 'Did you mean "Name"?'],
    ['<Button Click="Save" />', 'missing-code', 'The handler "Save" is missing'],
    ['<Grid Tag="{Binding A, StringFormat={}{0:N2}}" />', 'unknown-member', 'write {x:Bind x:String.Format('],
    ['<Grid Tag="{x:Static Colors.Red}" />', 'unknown-type', 'write {x:Bind prefix:Class.Member}'],
    ['<Grid Tag="{DynamicResource A}" />', 'unknown-type', 'write {ThemeResource}'],
    [styled('<Style.Triggers><Trigger /></Style.Triggers>'), 'unknown-member', 'write a VisualState'],
    ['<Grid><DockPanel /></Grid>', 'unknown-type', 'That is WPF. In WinUI, write a Grid'],
  ])('%s is %s', (xaml, code, message) => {
    const found = [];
    const options = { application: null, types: { Fancy }, onDiagnostic: (fault) => found.push(fault) };

    load(xaml, { ...options, preview: true });

    expect(found).toMatchObject([{ code, line: 1, message: expect.stringContaining(message) }]);
    if (code === 'unsupported') load(xaml, options);
    else expect(() => load(xaml, options)).toThrow(skaml.XamlError);
  });
});

test('compiling keeps quotes, backslashes and line ends in a text', () => {
  const block = loadCompiled(String.raw`<TextBlock Text="It's &quot;C:\new\'&quot;&#10;&#x2028;" />`);

  expect(block.text).toBe(`It's "C:\\new\\'"\n\u2028`);
});

test('a compiled page carries only the directives and the vocabulary that it names', () => {
  expect(compile('<Button Content="{Binding A}" />')).not.toMatch(/x-bind|x-load|x-uid|system-brushes|MapControl|WPF/);
  expect(compile('<Button Content="{x:Bind A}" Tag="{ThemeResource SystemBaseLowColor}" />')).toMatch(
    /x-bind[^]*system-brushes/,
  );
});

test('a resource that is unsupported does not make those who name it fail', async () => {
  const app = await show(`<Grid><Grid.Resources><MicaBackdrop x:Key="Glow" /></Grid.Resources>
    <TextBlock Foreground="{StaticResource Glow}" Text="drawn" /></Grid>`);

  expect([app.texts(), app.diagnostics.map(({ code }) => code)]).toEqual([['drawn'], ['unsupported']]);
});

test.each([
  ['<Grid>\n  <Border>\n</Grid>', 3, '<Border> from line 2 is still open'],
  ['<Grid\r\n Tag="{Binding A" />', 2, 'a closing "}"'],
  ['<Grid>\n<my:Thing /></Grid>', 2, 'The prefix "my" is not declared'],
  ['<!DOCTYPE a [<!ENTITY b "c">]><Grid />', 1, 'DTD'],
  ['', 1, 'root element'],
])('%j is a syntax error at line %i, in a preview too', async (xaml, line, message) => {
  const expected = { code: 'syntax', line, message: expect.stringContaining(message) };

  await expect(show(xaml, { preview: true })).rejects.toMatchObject(expected);
});
