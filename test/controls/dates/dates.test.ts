import { expect, test } from 'vitest';
import { signal } from 'skaml';
import { colorAt, show } from '../../scenes.ts';
import { pointIn, textAt } from '../sheet.ts';

const daysOf = (view) => [...view.selectedDates].map((date) => date.toISOString().slice(0, 10));
/** The title, and the first day under the names of the days. */
const topOf = (app) => [app.texts()[0], app.texts()[8]];
const pressAll = async (app, keys) => {
  for (const key of keys.split(' ')) await app.press(key);
};

test.each([
  [{}, ['June 2025', 'Su'], 'Wednesday, June 18, 2025'],
  [
    { locale: 'de-DE', now: '2024-02-29T23:30Z', timeZone: 'Europe/Berlin' },
    ['März 2024', 'Mo'],
    'Freitag, 1. März 2024',
  ],
])('with %j a calendar opens at today, in the words and the week of the locale', async (options, texts, today) => {
  const app = await show('<CalendarView x:Name="it" />', options);
  app.find('it').focus();
  expect([app.texts().slice(0, 2), app.focused.automationPeer().name]).toEqual([texts, today]);
});

test('keys move through days, months and years, and stop at the limits', async () => {
  const app = await show('<CalendarView x:Name="it" SelectionMode="Multiple" MaxDate="2026-03-10" />');
  await pressAll(app, 'Tab Tab Tab Tab Right Down Space Down Enter PageUp End Space');
  expect(daysOf(app.find('it'))).toEqual(['2025-06-26', '2025-07-03', '2025-06-30']);
  await pressAll(app, 'Control+Up Control+Up Right Right Enter Enter End Space');
  expect([app.texts()[0], daysOf(app.find('it'))[3]]).toEqual(['March 2026', '2026-03-10']);
  expect(app.find('NextButton').isEnabled).toBe(false);
});

test.each(['Mouse', 'Touch'])(
  'a %s goes by the title to a month, and selects one day but no blacked-out one',
  async (device) => {
    const app = await show('<CalendarView x:Name="it" />');
    const view = app.find('it');
    view.calendarViewDayItemChanging.add((_, { item }) => (item.isBlackout = item.date.getUTCDate() === 15));
    await app.click('HeaderButton', { device });
    for (const text of ['Sep', '20', '21', '15']) await app.click(textAt(app, text), { device });
    expect(daysOf(view)).toEqual(['2025-09-21']);
  },
);

test('the wheel scrolls by weeks, the title follows the month in view, and the buttons go to whole months', async () => {
  const app = await show('<CalendarView x:Name="it" />');
  await app.wheel('it', 48);
  expect(topOf(app)).toEqual(['June 2025', '8']);
  await app.wheel('it', 48);
  expect(topOf(app)).toEqual(['July 2025', '15']);
  await app.click('NextButton');
  expect(topOf(app)).toEqual(['August 2025', '27']);
  await app.click('PreviousButton');
  expect(topOf(app)).toEqual(['July 2025', '29']);
});

test('the weeks follow a finger, select nothing, and rest on a whole row, further on after a fling', async () => {
  const app = await show(
    '<ScrollViewer><Grid Height="900"><CalendarView x:Name="it" VerticalAlignment="Top" /></Grid></ScrollViewer>',
  );
  app.surface.decorativeMotion = true;
  const touch = (type, y) => app.pointer(type, { x: 150, y }, { device: 'Touch' });
  const yOf = (day) => app.bounds(app.getByRole('button', { name: `Sunday, June ${day}, 2025` })).y;
  const [top, before] = [yOf(1), yOf(22)];
  await touch('down', 300);
  await touch('move', 200);
  expect(yOf(22)).toBe(before - 100);
  await touch('up', 200);
  await app.advance(300);
  expect(yOf(15)).toBe(top);

  await touch('down', 300);
  await touch('move', 270);
  await app.advance(40);
  await touch('move', 230);
  await touch('up', 230);
  await app.advance(1000);
  expect([topOf(app), daysOf(app.find('it')), app.root.verticalOffset]).toEqual([['September 2025', '17'], [], 0]);
});

test('at its last month, a calendar leaves the wheel to the page', async () => {
  const app = await show(
    '<ScrollViewer><Grid Height="900"><CalendarView x:Name="it" MaxDate="2025-06-30" /></Grid></ScrollViewer>',
  );
  await app.wheel('it', 48);
  await app.advance(300);
  expect([topOf(app), app.root.verticalOffset]).toEqual([['June 2025', '1'], 48]);
});

test('with two weeks in view, it opens at today, turns by two weeks and keeps the focused day in view', async () => {
  const app = await show('<CalendarView x:Name="it" NumberOfWeeksInView="2" />');
  expect([topOf(app), app.texts().length]).toEqual([['June 2025', '15'], 1 + 7 + 14]);
  await app.click('NextButton');
  expect(topOf(app)).toEqual(['July 2025', '29']);
  await pressAll(app, 'Tab Down Down');
  expect([topOf(app), app.focused.automationPeer().name]).toEqual([['July 2025', '6'], 'Tuesday, July 15, 2025']);
  await expect(show('<CalendarView NumberOfWeeksInView="9" />')).rejects.toThrow('a whole number from 2 to 8');
});

test('right to left, the week runs leftwards and so do the arrows', async () => {
  const app = await show('<CalendarView x:Name="it" FlowDirection="RightToLeft" />');
  expect(app.bounds(textAt(app, '19')).x).toBeLessThan(app.bounds(textAt(app, '18')).x);
  await pressAll(app, 'Tab Tab Tab Tab Left Space');
  expect(daysOf(app.find('it'))).toEqual(['2025-06-19']);
});

test('a brush of the calendar restyles its items until it is cleared', async () => {
  const app = await show('<CalendarView x:Name="it" TodayBackground="Red" />');
  const { x, y } = pointIn(app, app.getByRole('button', { name: 'Wednesday, June 18, 2025' }), 0.125);
  expect(colorAt(app, x, y)).toBe('#FF0000');
  app.find('it').todayBackground = null;
  await app.settle();
  expect(colorAt(app, x, y)).toBe('#0067C0');
});

test.each(['Mouse', 'Touch'])('a %s picks from a calendar date picker, but not by its header', async (device) => {
  const app = await show('<CalendarDatePicker x:Name="it" Header="Due" Language="de" VerticalAlignment="Top" />');
  await app.click(textAt(app, 'Due'), { device });
  expect(app.find('it').isCalendarOpen).toBe(false);
  await app.click('DateText', { device });
  await app.click(textAt(app, '24'), { device });
  expect(app.texts()).toEqual(['Due', '24.6.2025']);
});

test('a calendar date picker keeps the time of day across a clock change, and gives the focus back', async () => {
  const due = signal(new Date('2025-03-08T14:00Z'));
  const app = await show(
    '<CalendarDatePicker x:Name="it" VerticalAlignment="Top" Date="{Binding due, Mode=TwoWay}" />',
    { data: { due }, timeZone: 'America/New_York' },
  );
  await pressAll(app, 'Tab Enter Right Right Enter');
  expect([due.value.toISOString(), app.texts(), app.focused.name]).toEqual([
    '2025-03-10T13:00:00.000Z',
    ['3/10/2025'],
    'it',
  ]);
  await app.click('it');
  await app.press('Escape');
  expect(app.find('it').isCalendarOpen).toBe(false);
});

test('a date in markup is the same day in every zone, and one that does not exist is refused', async () => {
  const xaml =
    '<CalendarDatePicker Date="2025-01-05" DateFormat="{}{day.integer(2)} {month.abbreviated} {year.full}" />';
  expect((await show(xaml, { timeZone: 'Pacific/Kiritimati' })).texts()).toEqual(['05 Jan 2025']);
  await expect(show('<DatePicker Date="2025-02-30" />')).rejects.toThrow('is not a date such as');
});

test('the wheels of a date picker change nothing until they are accepted', async () => {
  const app = await show('<DatePicker x:Name="it" Language="en-GB" Date="2024-01-31" />');
  await pressAll(app, 'Tab Space Down Escape');
  expect(app.texts()).toEqual(['31', 'January', '2024']);
  await pressAll(app, 'F4 Right Down Right');
  await app.click(textAt(app, '2025'));
  await app.click('AcceptButton');
  expect(app.texts()).toEqual(['28', 'February', '2025']);
  expect(app.find('it').selectedDate.toISOString()).toBe('2025-02-28T12:00:00.000Z');
});

test('a time picker starts at the present time, and turns by wheel and by finger', async () => {
  const app = await show('<TimePicker x:Name="it" MinuteIncrement="20" />');
  expect(app.texts()).toEqual(['hour', 'minute', 'AM']);
  await app.click('it');
  await app.wheel('PeriodLoopingSelector', 48);
  const { x, y } = pointIn(app, 'HourLoopingSelector', 0.5);
  for (const [type, by] of [
    ['down', 0],
    ['move', 85],
    ['up', 85],
  ])
    await app.pointer(type, { x, y: y + by }, { device: 'Touch' });
  await app.press('Enter');
  expect([app.texts(), app.find('it').time]).toEqual([['8', '20', 'PM'], (20 * 60 + 20) * 60_000]);
  app.find('it').language = 'fr';
  await app.settle();
  expect(app.texts()).toEqual(['20', '20']);
});

test.each([
  ['<DatePicker Date="2025-06-01" Language="en-US" />', 'June 1 2025'],
  ['<DatePicker Date="2025-06-01" Language="sv" />', '2025 juni 1'],
  ['<DatePicker Date="2025-06-01" Language="en-GB" FlowDirection="RightToLeft" />', '2025 June 1'],
  ['<DatePicker Language="de" DayVisible="False" />', 'Monat Jahr'],
  ['<TimePicker Time="14:05" Language="de" />', '14 05'],
  ['<TimePicker Time="14:05" FlowDirection="RightToLeft" />', 'PM 2 05'],
  ['<TimePicker Time="14:05" Language="hu" ClockIdentifier="12HourClock" />', 'du. 2 05'],
])('%s reads "%s" from left to right, and its wheels stand over those fields', async (picker, expected) => {
  const app = await show(`<Border Padding="50">${picker}</Border>`);
  const fields = app.texts().map((text) => ({ text, x: pointIn(app, textAt(app, text), 0.5).x }));
  fields.sort((one, other) => one.x - other.x);
  expect(fields.map(({ text }) => text).join(' ')).toBe(expected);
  await pressAll(app, 'Tab Enter');
  const wheels = app.getAllByRole('spinbutton').map((wheel) => app.bounds(wheel));
  expect(fields.map(({ x }) => wheels.filter((wheel) => x > wheel.x && x < wheel.x + wheel.width).length)).toEqual(
    fields.map(() => 1),
  );
  expect(wheels).toHaveLength(fields.length);
});

test('a wheel that turns past February keeps the 31st, and Enter takes the row that it is heading for', async () => {
  const app = await show('<DatePicker x:Name="it" Date="2025-01-31" />');
  await app.click('it');
  app.surface.decorativeMotion = true;
  await app.click(textAt(app, 'March'));
  await app.advance(20);
  await app.press('Enter');
  expect(app.texts()).toEqual(['March', '31', '2025']);
});

test("turned right to left, a time picker's hour stays left of its minute, on the wheels too", async () => {
  const app = await show('<TimePicker x:Name="it" Time="9:15" />');
  app.root.flowDirection = 'RightToLeft';
  await app.click('it');
  for (const part of ['TextBlock', 'LoopingSelector'])
    expect(app.bounds(`Hour${part}`).x).toBeLessThan(app.bounds(`Minute${part}`).x);
});

test('under the mouse a wheel shows arrows, which turn it round its end', async () => {
  const app = await show('<TimePicker x:Name="it" Time="9:00" />');
  await app.click('it');
  await app.hover('MinuteLoopingSelector');
  await app.click(app.find('MinuteLoopingSelector').getTemplateChild('UpButton'));
  await app.click('AcceptButton');
  expect(app.texts()).toEqual(['9', '59', 'AM']);
});

test("a picker takes its own lightweight keys, and a style for its flyout's card", async () => {
  const app = await show(`<TimePicker x:Name="it" LightDismissOverlayMode="On">
    <TimePicker.Resources><SolidColorBrush x:Key="TimePickerButtonBackgroundPointerOver" Color="Red" /></TimePicker.Resources>
    <TimePicker.FlyoutPresenterStyle>
      <Style TargetType="TimePickerFlyoutPresenter"><Setter Property="Background" Value="Lime" /></Style>
    </TimePicker.FlyoutPresenterStyle>
  </TimePicker>`);
  const page = colorAt(app, 700, 10);
  await app.hover('it');
  expect(colorAt(app, 10, 300)).toBe('#FF0000');
  await app.click('it');
  expect(colorAt(app, 10, 200)).toBe('#00FF00');
  expect(colorAt(app, 700, 10)).not.toBe(page);
});

test("a date flyout works as any button's flyout, within its years", async () => {
  const app = await show(
    '<Button x:Name="it" Content="When"><Button.Flyout><DatePickerFlyout MaxYear="2020-01-01" /></Button.Flyout></Button>',
  );
  const picked = [];
  app.find('it').flyout.datePicked.add((_, { newDate }) => picked.push(newDate.toISOString()));
  await pressAll(app, 'Tab Space Right Right Down Enter');
  expect(picked).toEqual(['2020-06-18T12:00:00.000Z']);
});
