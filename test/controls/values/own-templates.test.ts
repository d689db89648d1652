import { expect, test } from 'vitest';
import { colorAt, show } from '../../scenes.ts';
import { pointIn, textAt } from '../sheet.ts';

const templateOf = (type, parts) => `<ControlTemplate TargetType="${type}">${parts}</ControlTemplate>`;
const styleOf = (type, parts) =>
  `<Style TargetType="${type}"><Setter Property="Template">${templateOf(type, parts)}</Setter></Style>`;
const columns = (...names) =>
  `<Grid.ColumnDefinitions>${names.map((name) => `<ColumnDefinition x:Name="${name}" />`).join('')}</Grid.ColumnDefinitions>`;
/** Shows a word while the control is in a state. */
const marker = (state, other) => `
  <VisualStateManager.VisualStateGroups><VisualStateGroup>
    <VisualState x:Name="${other}" />
    <VisualState x:Name="${state}"><VisualState.Setters><Setter Target="mark.Text" Value="${state}" /></VisualState.Setters></VisualState>
  </VisualStateGroup></VisualStateManager.VisualStateGroups>
  <TextBlock x:Name="mark" />`;

async function showWith(type, attributes, parts, styles = '') {
  const app = await show(
    `<Grid Padding="20"><Grid.Resources>${styleOf(type, parts)}${styles}</Grid.Resources>
      <${type} x:Name="it" Width="300" ${attributes} />
    </Grid>`,
    { data: ['One', 'Two'] },
  );
  expect(app.diagnostics).toEqual([]);
  return [app, app.find('it')];
}

test.each([
  ['Slider', ''],
  ['NumberBox', 'Value="1"'],
  ['ComboBox', 'ItemsSource="{Binding}" IsEditable="True"'],
  ['ComboBox', 'ItemsSource="{Binding}"'],
  ['AutoSuggestBox', 'ItemsSource="{Binding}"'],
  ['RatingControl', ''],
  ['ColorPicker', ''],
  ['ColorSpectrum', ''],
  ['CalendarView', ''],
  ['CalendarDatePicker', ''],
  ['DatePicker', ''],
  ['TimePicker', ''],
])('a %s %s whose template has no parts takes any input without a fault', async (type, attributes) => {
  const bare = '<Border Height="40" Background="Gray" />';
  const inner = ['DatePickerFlyoutPresenter', 'LoopingSelector'].map((each) => styleOf(each, bare)).join('');
  const [app, it] = await showWith(type, `IsTabStop="True" ${attributes}`, bare, inner);
  for (const key of 'Tab Down Right PageDown End F4 Down Right Enter Space Escape'.split(' ')) await app.press(key);
  await app.wheel('it', 48);
  await app.click('it');
  Object.assign(it, { language: 'de', isEnabled: false });
  await app.settle();
  expect(app.diagnostics).toEqual([]);
});

test("a date picker and its flyout work with WinUI's parts and states", async () => {
  const [app] = await showWith(
    'DatePicker',
    'Language="sv" DayVisible="False"',
    `<StackPanel>${marker('HasNoDate', 'HasDate')}
      <Button x:Name="FlyoutButton"><Grid x:Name="FlyoutButtonContentGrid" Width="200">
        ${columns('DayColumn', 'MonthColumn', 'YearColumn')}
        <TextBlock x:Name="DayTextBlock" Text="Day" /><TextBlock x:Name="MonthTextBlock" /><TextBlock x:Name="YearTextBlock" />
      </Grid></Button>
    </StackPanel>`,
    styleOf(
      'DatePickerFlyoutPresenter',
      `<StackPanel>
        <Grid x:Name="PickerHostGrid">${columns('DayColumn', 'MonthColumn', 'YearColumn')}</Grid>
        <Button x:Name="AcceptButton" Content="Done" />
      </StackPanel>`,
    ),
  );
  expect(app.texts()).toEqual(['HasNoDate', 'år', 'månad']);
  expect(app.bounds('MonthTextBlock').x - app.bounds('YearTextBlock').x).toBe(100);
  await app.click('FlyoutButton');
  for (const text of ['2026', 'juli', 'Done']) await app.click(textAt(app, text));
  expect(app.texts()).toEqual(['2026', 'juli']);
});

test("a time picker and its flyout work with WinUI's parts and states", async () => {
  const hosts = (...children) =>
    ['First', 'Second', 'Third']
      .map((place, at) => `<Border x:Name="${place}PickerHost" MinWidth="60">${children[at] ?? ''}</Border>`)
      .join('');
  const [app] = await showWith(
    'TimePicker',
    'Language="hu" ClockIdentifier="12HourClock"',
    `<StackPanel>${marker('HasTime', 'HasNoTime')}
      <Button x:Name="FlyoutButton"><StackPanel Orientation="Horizontal">
        ${hosts(...['Hour', 'Minute', 'Period'].map((field) => `<TextBlock x:Name="${field}TextBlock" />`))}
      </StackPanel></Button>
    </StackPanel>`,
    styleOf('TimePickerFlyoutPresenter', `<StackPanel Orientation="Horizontal">${hosts()}</StackPanel>`),
  );
  for (const key of 'Tab Enter Down Right Up Enter'.split(' ')) await app.press(key);
  expect(app.texts()).toEqual(['HasTime', 'du.', '9', '30']);
});

test("a calendar date picker and its calendar work with WinUI's parts and states", async () => {
  const [app] = await showWith(
    'CalendarDatePicker',
    '',
    `<StackPanel x:Name="Root">
      <FlyoutBase.AttachedFlyout><Flyout><CalendarView x:Name="CalendarView" /></Flyout></FlyoutBase.AttachedFlyout>
      ${marker('Selected', 'Unselected')}<TextBlock x:Name="DateText" />
    </StackPanel>`,
    styleOf(
      'CalendarView',
      `<StackPanel>
        <Button x:Name="NextButton" Content="On" />
        <ScrollViewer x:Name="MonthViewScrollViewer"><CalendarPanel x:Name="MonthViewPanel" /></ScrollViewer>
      </StackPanel>`,
    ),
  );
  for (const text of ['Pick a date', 'On', '20']) await app.click(textAt(app, text));
  expect(app.texts()).toEqual(['Selected', '7/20/2025']);
});

test("a combo box works with WinUI's parts, the placeholder inside the presenter", async () => {
  const [app, box] = await showWith(
    'ComboBox',
    'ItemsSource="{Binding}" PlaceholderText="Pick"',
    `<Grid Background="Transparent">
      <ContentPresenter x:Name="ContentPresenter"><TextBlock x:Name="PlaceholderTextBlock" Text="{TemplateBinding PlaceholderText}" /></ContentPresenter>
      <Popup x:Name="Popup"><Border x:Name="PopupBorder"><ScrollViewer x:Name="ScrollViewer"><ItemsPresenter /></ScrollViewer></Border></Popup>
    </Grid>`,
  );
  for (const text of ['Pick', 'Two']) await app.click(textAt(app, text));
  expect(app.texts()).toEqual(['Two']);
  box.selectedIndex = -1;
  await app.settle();
  expect(app.texts()).toEqual(['Pick']);
});

test("an auto-suggest box works with WinUI's parts, a ListView among them", async () => {
  const [app, box] = await showWith(
    'AutoSuggestBox',
    'ItemsSource="{Binding}" VerticalAlignment="Top"',
    `<Grid><TextBox x:Name="TextBox" />
      <Popup x:Name="SuggestionsPopup"><Border x:Name="SuggestionsContainer"><ListView x:Name="SuggestionsList" /></Border></Popup>
    </Grid>`,
  );
  const chosen = [];
  box.querySubmitted.add((_, { chosenSuggestion }) => chosen.push(chosenSuggestion));
  await app.type('\tx');
  await app.press('Down');
  expect([box.text, app.find('SuggestionsList').selectedItem]).toEqual(['One', 'One']);
  expect(app.bounds('SuggestionsList').y).toBe(pointIn(app, 'it', 0, 1).y);
  await app.click(textAt(app, 'Two'));
  expect([chosen, app.texts(), app.focused.name]).toEqual([['Two'], ['Two'], 'TextBox']);
});

test("a slider, a rating and a number box work with WinUI's parts", async () => {
  const [sliderApp, slider] = await showWith(
    'Slider',
    '',
    `<Grid x:Name="SliderContainer" Background="Transparent"><Grid x:Name="HorizontalTemplate" ColumnDefinitions="Auto,Auto,*">
      <Rectangle x:Name="HorizontalDecreaseRect" /><Thumb x:Name="HorizontalThumb" Grid.Column="1" Width="100" />
    </Grid></Grid>`,
  );
  await sliderApp.click(pointIn(sliderApp, 'it', 2 / 3));
  expect([slider.value, sliderApp.find('HorizontalDecreaseRect').actualWidth]).toEqual([75, 150]);

  const stars =
    '<StackPanel x:Name="RatingBackgroundStackPanel" Orientation="Horizontal" HorizontalAlignment="Left" Background="Transparent" />';
  const [ratingApp, rating] = await showWith('RatingControl', '', stars);
  await ratingApp.click('RatingBackgroundStackPanel');
  expect(rating.value).toBe(3);

  const field = '<StackPanel><TextBox x:Name="InputBox" /><RepeatButton x:Name="UpSpinButton" /></StackPanel>';
  const [numberApp] = await showWith('NumberBox', 'Value="1"', field);
  await numberApp.click('UpSpinButton');
  expect(numberApp.texts()).toEqual(['2']);
});

test("a colour picker and its spectrum work with WinUI's parts", async () => {
  const [app] = await showWith(
    'ColorPicker',
    '',
    `<StackPanel>
      <Rectangle x:Name="ColorPreviewRectangle" Height="20" /><ColorSpectrum x:Name="ColorSpectrum" /><TextBox x:Name="HexTextBox" />
    </StackPanel>`,
    styleOf('ColorSpectrum', '<Rectangle x:Name="SpectrumRectangle" />'),
  );
  await app.click(pointIn(app, 'ColorSpectrum', 0.5, 0));
  expect([app.texts(), colorAt(app, 30, 30)]).toEqual([['#00FFFF'], '#00FFFF']);
});
