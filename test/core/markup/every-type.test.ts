import { expect, onTestFinished, test, vi } from 'vitest';
import { Grid, loadXaml, XamlError } from 'skaml';
import * as xamlTypes from '../../../controls/xaml-types.ts';
import { membersOf } from '../../../core/properties/members.ts';
import { show } from '../../scenes.ts';

const types = Object.entries(xamlTypes).filter(([name, type]) => /^[A-Z]/.test(name) && typeof type === 'function');

/** The exceptions, other than diagnostics, of showing each piece of markup in turn. */
async function plainErrorsOf(pieces) {
  const app = await show('<Grid />', { size: [60, 60] });
  const errors = [];
  const note = (xaml, error) => error instanceof XamlError || errors.push(`${xaml.slice(0, 90)}: ${error}`);
  for (const xaml of pieces) {
    const stop = app.surface.unhandledException.add((_, args) => (args.handled = !!note(xaml, args.exception)));
    try {
      const root = loadXaml(xaml, { preview: true, application: null, onDiagnostic() {} });
      if (root instanceof Grid) app.surface.setContent(root);
      await app.settle();
    } catch (error) {
      note(xaml, error);
    }
    stop();
  }
  return errors;
}

test('every type, empty or around an element or text, gives no failure but a diagnostic', async () => {
  const pieces = types.map(([name]) => `<Grid><${name} /><${name}><Border /></${name}><${name}>text</${name}></Grid>`);

  expect(await plainErrorsOf(pieces)).toEqual([]);
}, 60_000);

test('every type that is no element can stand where its kind is wanted', async () => {
  const slots = [
    ['Border', 'Background'],
    ['Border', 'RenderTransform'],
    ['Border', 'Shadow'],
    ['Border', 'Transitions'],
    ['Path', 'Data'],
    ['Image', 'Source'],
    ['Button', 'Flyout'],
    ['IconSourceElement', 'IconSource'],
    ['ItemsRepeater', 'Layout'],
    ['TextBlock', 'Inlines'],
    ['RichTextBlock', 'Blocks'],
  ];
  const pieces = types
    .filter(([, type]) => !(type.prototype instanceof xamlTypes.UIElement))
    .map(([name]) =>
      slots.map(
        ([owner, member]) => `<${owner} Width="9"><${owner}.${member}><${name} /></${owner}.${member}></${owner}>`,
      ),
    )
    .map((children) => `<Grid>${children.join('')}</Grid>`);

  expect(await plainErrorsOf(pieces)).toEqual([]);
}, 60_000);

test('an element bound as its own content, child or header gives no failure but a diagnostic', async () => {
  const pieces = types
    .filter(([, type]) => type.prototype instanceof xamlTypes.UIElement)
    .map(([name, type]) =>
      membersOf(type)
        .filter((member) => /^(content|child|header|pane|icon)$/.test(member.name) && !member.attached)
        .map((member) => `<${name} ${member.xamlName}="{Binding RelativeSource={RelativeSource Self}}" />`),
    )
    .filter((children) => children.length > 0)
    .map((children) => `<Grid>${children.join('')}</Grid>`);

  expect(await plainErrorsOf(pieces)).toEqual([]);
}, 60_000);

test.each([
  ['<Image><Image.Source><WriteableBitmap /></Image.Source></Image>', 'WriteableBitmap cannot be made in markup'],
  [
    '<TextBlock><TextBlock.TextHighlighters><TextHighlighter><Border /></TextHighlighter></TextBlock.TextHighlighters></TextBlock>',
    'A value of type Border is not a TextRange',
  ],
  ['<ContentControl x:Name="me" Content="{Binding ElementName=me}" />', 'is already a child of'],
  ['<Border x:Name="me" Child="{Binding ElementName=me}" />', 'is already a child of'],
])('%s is reported at its place, and the rest draws', async (xaml, words) => {
  const app = await show(`<Grid>\n${xaml}<TextBlock Text="drawn" /></Grid>`, { preview: true });

  expect(app.diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining(words) }]);
  expect(app.texts()).toEqual(['drawn']);
});

test('a built-in constructor that fails is reported with its cause', () => {
  const initialize = vi.spyOn(Grid.prototype, 'initialize').mockImplementation(() => {
    throw new RangeError('Out of room.');
  });
  onTestFinished(() => initialize.mockRestore());

  expect(() => loadXaml('<Grid />')).toThrow('Grid could not be constructed. RangeError: Out of room.');
});

test('every type can be made without arguments, or says that it needs them', () => {
  for (const [name, type] of types) if (!type.needsArguments) expect(() => new type(), name).not.toThrow();
});
