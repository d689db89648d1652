import { expect, onTestFinished, test } from 'vitest';
import { Button, loadXaml, ResourceDictionary, signal, Style, UserControl } from 'skaml';
import { limits } from '../../../core/markup/diagnostic.ts';
import { show } from '../../scenes.ts';

const times = (count, write) => Array.from({ length: count }, (_, at) => write(at)).join('');
const withResources = (entries, content = '') => `<Grid><Grid.Resources>${entries}</Grid.Resources>${content}</Grid>`;
const using = (key) => `<ContentControl Content="a" ContentTemplate="{StaticResource ${key}}" />`;
const limit = (words) => ({ code: 'limit', message: expect.stringContaining(words) });

class Nest extends UserControl {
  constructor() {
    super();
    loadXaml('<UserControl xmlns:my="using:A"><my:Nest /></UserControl>', { component: this, types: { Nest } });
  }
}

test.each([
  ['long markup', () => `<Grid Tag="${'a'.repeat(limits.markupCharacters)}" />`, 'longer than'],
  ['deep markup', () => '<Border>'.repeat(50_000), 'nest more than'],
  ['many attributes', () => `<Grid ${times(2000, (at) => `a${at}="" `)} />`, 'attributes'],
  ['a long extension', () => `<Grid Tag="{Binding '${'a'.repeat(200_000)}'}" />`, 'markup extension is longer'],
  ['deep extensions', () => `<Grid Tag="${'{Binding Source='.repeat(5000)}" />`, 'extensions nest'],
  ['deep calls', () => `<Grid Tag="{x:Bind ${'f('.repeat(9000)}${')'.repeat(9000)}}" />`, '{x:Bind} goes more'],
  [
    'resources in a ring',
    () => withResources('<StaticResource x:Key="A" ResourceKey="B" /><StaticResource x:Key="B" ResourceKey="A" />'),
    'refers to itself',
  ],
  [
    'styles based on each other',
    () => withResources(times(2, (at) => `<Style x:Key="S${at}" BasedOn="{StaticResource S${1 - at}}" />`)),
    'refers to itself',
  ],
  [
    'a long chain of resources',
    () => withResources(times(3000, (at) => `<Style x:Key="S${at}" BasedOn="{StaticResource S${at + 1}}" />`)),
    'nest more than',
  ],
  [
    'a data template that contains itself',
    () => withResources(`<DataTemplate x:Key="T"><Grid>${using('T')}${using('T')}</Grid></DataTemplate>`, using('T')),
    'Does a template contain itself?',
  ],
  [
    'a control template that contains its control',
    () =>
      withResources(
        `<Style TargetType="Button"><Setter Property="Template"><Setter.Value>
          <ControlTemplate><Button /></ControlTemplate></Setter.Value></Setter></Style>`,
        '<Button />',
      ),
    'Does a template contain itself?',
  ],
  ['a user control that contains itself', () => '<my:Nest xmlns:my="using:A" />', 'nest more than'],
])('%s is a limit error', async (_, xaml, words) => {
  await expect(show(xaml(), { preview: true, types: { Nest } })).rejects.toMatchObject(limit(words));
});

function lowerLimit(name, value) {
  const usual = limits[name];
  limits[name] = value;
  onTestFinished(() => void (limits[name] = usual));
}

const listOf = (source, key) =>
  `<ItemsControl ItemsSource="{Binding ${source}}" ItemTemplate="{StaticResource ${key}}" />`;

test('markup and data cannot make elements without end', async () => {
  lowerLimit('elements', 500);
  const rows = withResources('<DataTemplate x:Key="Row"><Grid><Grid /></Grid></DataTemplate>', listOf('', 'Row'));

  await expect(show(`<Grid>${'<Grid />'.repeat(500)}</Grid>`)).rejects.toMatchObject(limit('500 elements'));
  await expect(show(rows, { data: Array(200).fill(0) })).rejects.toMatchObject(limit('Templates have made'));
});

test.each([
  ['content', 'DataTemplate', (next) => using(next).repeat(2)],
  ['controls', 'ControlTemplate', (next) => `<Button Template="{StaticResource ${next}}" />`.repeat(10)],
  [
    'the items of a list',
    'DataTemplate',
    (next) =>
      `<ItemsControl ItemTemplate="{StaticResource ${next}}">${'<x:Int32>1</x:Int32>'.repeat(3)}</ItemsControl>`,
  ],
  ['a source inside itself', 'DataTemplate', (next) => listOf('DataContext, ElementName=page', next)],
])('templates that multiply through %s stop long before the window is full', async (_, kind, holding) => {
  lowerLimit('templateElements', 500);
  lowerLimit('elements', 2000);
  const levels = times(20, (at) => `<${kind} x:Key="T${at}"><Grid>${holding(`T${at + 1}`)}</Grid></${kind}>`);
  const xaml = withResources(`${levels}<${kind} x:Key="T20" />`, `<Grid x:Name="page">${holding('T0')}</Grid>`);

  await expect(show(xaml, { data: [1, 2, 3] })).rejects.toMatchObject({
    ...limit('One use of a template'),
    file: '<xaml>',
  });
});

test('a page may be large through its data, its length or its code, also inside a template', async () => {
  lowerLimit('templateElements', 50);
  const app = await show(
    withResources(
      `<DataTemplate x:Key="Cell"><Button /></DataTemplate>
      <DataTemplate x:Key="Row">${listOf('', 'Cell')}</DataTemplate>
      <DataTemplate x:Key="Table">${listOf('', 'Row')}</DataTemplate>
      <ControlTemplate x:Key="Shell"><Border><ContentPresenter /></Border></ControlTemplate>`,
      `<ContentControl Content="{Binding}" ContentTemplate="{StaticResource Table}" />
      <ContentControl Template="{StaticResource Shell}"><Grid x:Name="long">${'<Button />'.repeat(60)}</Grid></ContentControl>`,
    ),
    { data: Array(3).fill(Array(60).fill(0)) },
  );
  for (let count = 0; count < 60; count++) app.find('long').children.add(new Button());
  await app.settle();

  expect(app.getAllByRole('button')).toHaveLength(300);
});

test('a template may remake its parts any number of times', async () => {
  lowerLimit('templateElements', 20);
  const template = signal(null);
  const app = await show(
    withResources(
      `<DataTemplate x:Key="Part"><Button Content="Part" /></DataTemplate>
      <DataTemplate x:Key="Whole"><ContentControl ContentTemplate="{Binding Template}" /></DataTemplate>`,
      '<ContentControl Content="{Binding}" ContentTemplate="{StaticResource Whole}" />',
    ),
    { data: { template } },
  );
  for (let turn = 1; turn <= 41; turn++) {
    template.value = turn % 2 ? app.root.findResource('Part') : null;
    await app.settle();
  }

  expect(app.texts()).toEqual(['Part']);
});

test.each([
  ['each other', (number) => [1 - number], 'contains itself'],
  ['the next one twice', (number) => (number < 40 ? [number + 1, number + 1] : []), 'merges files'],
])('dictionary files that merge %s are a limit error', (_, next, words) => {
  const text = (number) => `<ResourceDictionary><ResourceDictionary.MergedDictionaries>
    ${next(number)
      .map((other) => `<ResourceDictionary Source="${other}" />`)
      .join('')}
    </ResourceDictionary.MergedDictionaries></ResourceDictionary>`;
  const readXaml = (file) => ({ file, text: text(Number(file)) });

  expect(() => loadXaml(text(0), { file: '0', readXaml })).toThrow(expect.objectContaining(limit(words)));
});

test('rings of dictionaries and styles that code makes are limit errors', () => {
  const [outer, inner, style] = [new ResourceDictionary(), new ResourceDictionary(), new Style()];
  outer.mergedDictionaries.add(inner);
  style.basedOn = new Style({ basedOn: style });

  expect(() => inner.mergedDictionaries.add(outer)).toThrow('limit: A dictionary cannot merge itself');
  expect(() => style.values).toThrow('limit: A style is based on itself');
});

class Next {
  convert = (value) => value + 1;
  convertBack = (value) => value + 1;
}

test('bindings that keep changing each other are a limit error', async () => {
  const bound = (name, other) =>
    `<Grid x:Name="${name}" Tag="{Binding Tag, ElementName=${other}, Converter={StaticResource Next}}" />`;
  const xaml = withResources('<my:Next xmlns:my="using:A" x:Key="Next" />', bound('a', 'b') + bound('b', 'a'));

  await expect(show(xaml, { types: { Next } })).rejects.toMatchObject(limit('keeps changing its own source'));
});

test('two two-way bindings that disagree come to rest', async () => {
  const count = signal(0);
  const bound = '<Grid Tag="{Binding Count, Mode=TwoWay, Converter={StaticResource Next}}" />';
  const xaml = withResources('<my:Next xmlns:my="using:A" x:Key="Next" />', bound + bound);
  const app = await show(xaml, { types: { Next }, data: { count } });

  app.root.children.at(0).tag = 10;

  expect([count.value, app.root.children.at(1).tag]).toEqual([11, 12]);
});

test('a long value is refused in a time that grows only with its length', async () => {
  const digits = '1'.repeat(300_000);
  for (const name of ['Width', 'Margin', 'RowDefinitions', 'Background', 'CornerRadius']) {
    await expect(show(`<Grid ${name}="${digits}x" />`)).rejects.toMatchObject({ code: 'bad-value' });
  }
}, 10_000);

test.each(['<PipsPager NumberOfPages="1e9" MaxVisiblePips="1e9" />', '<RatingControl MaxRating="1e9" />'])(
  'a count that would make elements without end, as in %s, is a bad value',
  async (xaml) => {
    await expect(show(xaml)).rejects.toMatchObject({ code: 'bad-value', message: expect.stringContaining('1000') });
  },
);
