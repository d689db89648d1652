import { test } from 'vitest';
import { ComboBoxItem } from 'skaml';
import { expectGolden, sheet as table } from '../../scenes.ts';
import { withEachFocused } from '../../sheets.ts';
import { holdPointers, lightAndDark, pointIn } from '../sheet.ts';
import { inBothThemes } from '../structure/samples.ts';

const items =
  '<x:String>Apple</x:String><x:String>Banana</x:String><ComboBoxItem IsEnabled="False">Cherry</ComboBoxItem>';
const row = (controls) => `<StackPanel Orientation="Horizontal" Spacing="8">${controls}</StackPanel>`;

test('sliders and ratings look as their sheet does', async () => {
  const sheet = lightAndDark(`
    <Slider x:Name="over" Header="Volume" Value="50" /><Slider x:Name="focused" Value="50" TickFrequency="10" />
    <Slider Value="25" TickFrequency="25" TickPlacement="Outside" IsDirectionReversed="True" />
    <Slider Header="Disabled" Value="70" IsEnabled="False" /><Slider x:Name="held" Value="50" />
    <StackPanel Orientation="Horizontal" Spacing="12">
      <Slider Orientation="Vertical" Value="30" TickFrequency="20" TickPlacement="TopLeft" />
      <StackPanel>
        <RatingControl Value="3" Caption="Yours" /><RatingControl PlaceholderValue="3.5" Caption="Average" />
        <RatingControl Value="4" Tag="Focused" /><RatingControl Value="2" IsEnabled="False" /><RatingControl Value="1" FlowDirection="RightToLeft" />
        ${row('<RatingControl x:Name="starsOver" /><RatingControl x:Name="starsHeld" Value="1" MaxRating="3" />')}
      </StackPanel>
    </StackPanel>`);
  await expectGolden(
    'values/slider-and-rating',
    sheet,
    { size: [560, 462] },
    async (app) => {
      const thumbOf = (name) => app.find(name).getTemplateChild('HorizontalThumb') ?? name;
      await holdPointers(app, { over: ['over', 'starsOver'], pressed: ['held', 'starsHeld'] }, thumbOf);
      app.find('focused').focus('Keyboard');
      await app.settle();
    },
    withEachFocused,
  );
});

test('the fields look as their sheet does', async () => {
  const box = (attributes) => `<ComboBox SelectedIndex="0" ${attributes}>${items}</ComboBox>`;
  const sheet = lightAndDark(`
    <NumberBox Header="Amount" Value="12.5" Maximum="12.5" SpinButtonPlacementMode="Inline" />
    ${row(`<NumberBox x:Name="numberOver" Width="80" Value="1" /><NumberBox x:Name="spin" Width="140" Value="2" SpinButtonPlacementMode="Inline" />`)}
    <NumberBox PlaceholderText="Number" SpinButtonPlacementMode="Compact" Description="A description" />
    <NumberBox Value="3" SpinButtonPlacementMode="Inline" IsEnabled="False" />
    <AutoSuggestBox x:Name="search" PlaceholderText="Search" QueryIcon="Find" />
    <AutoSuggestBox Text="Focused" QueryIcon="Find" Tag="Focused" />
    <AutoSuggestBox Text="Disabled" QueryIcon="Find" IsEnabled="False" />
    ${row(`<ComboBox Header="Fruit" PlaceholderText="Pick one" />${box('Header="Disabled" IsEnabled="False"')}`)}
    ${row(box('x:Name="over"') + box('x:Name="held"'))}
    ${row(box('x:Name="focused"') + box('IsEditable="True" Width="130"'))}`);
  await expectGolden(
    'values/fields',
    sheet,
    { size: [520, 500] },
    async (app) => {
      const partOf = (name) =>
        app.find(name).getTemplateChild(name.startsWith('spin') ? 'UpSpinButton' : 'QueryButton');
      await holdPointers(
        app,
        { over: ['numberOver', 'over', 'search'], pressed: ['held', 'spin'] },
        (name) => partOf(name) ?? name,
      );
      app.find('focusedDark').focus('Keyboard');
      await app.settle();
    },
    withEachFocused,
  );
});

test('the open fields look as their sheet does', async () => {
  const sheet = lightAndDark(`
    ${row(`<ComboBox Width="110" SelectedIndex="0" IsDropDownOpen="True">${items.replace(/<x:String>Banana.*?>/, '<ComboBoxItem x:Name="over" Content="Banana" />')}</ComboBox>
      <AutoSuggestBox Width="110" Text="A" IsSuggestionListOpen="True"><x:String>Apple</x:String><x:String>Apricot</x:String></AutoSuggestBox>`)}
    <NumberBox x:Name="number" Margin="0,120,0,0" Value="4" SpinButtonPlacementMode="Compact" />`);
  await expectGolden('values/open-fields', sheet, { size: [520, 240] }, async (app) => {
    for (const name of ['over', 'overDark']) app.find(name).setValue(ComboBoxItem.isHighlightedProperty, true);
    app.find('number').focus('Keyboard');
    await app.settle();
  });
});

test('the colour picker looks as its sheet does', async () => {
  const sheet = lightAndDark(
    `<ColorPicker x:Name="it" Color="#C02E8B57" PreviousColor="Orange" IsAlphaEnabled="True" />
    <ColorPicker IsEnabled="False" Color="Teal" IsColorSpectrumVisible="False" IsMoreButtonVisible="True" />`,
  );
  await expectGolden('values/color-picker', sheet, { size: [680, 600] }, async (app) => {
    app.find('itDark').colorSpectrumShape = 'Ring';
    await app.hover(pointIn(app, app.find('it').getTemplateChild('AlphaSlider'), 0.74));
    await app.press('Tab');
  });
  const wide =
    '<ColorPicker Margin="12" Orientation="Horizontal" IsAlphaEnabled="True" Color="Teal" MinHue="120" MaxHue="240" MinSaturation="30" />';
  await expectGolden('values/color-picker-horizontal', ...table(inBothThemes([wide]), 1, [710, 280]));
});
