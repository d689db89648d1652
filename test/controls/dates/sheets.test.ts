import { test } from 'vitest';
import { expectGolden } from '../../scenes.ts';
import { holdPointers, lightAndDark, pointIn } from '../sheet.ts';

const row = (controls) => `<StackPanel Orientation="Horizontal" Spacing="8">${controls}</StackPanel>`;

test('calendars look as their sheet does', async () => {
  const sheet = lightAndDark(`
    <CalendarView x:Name="view" MinDate="2025-06-03" SelectionMode="Multiple" IsGroupLabelVisible="True" />
    <CalendarView x:Name="zoomed" DisplayMode="Year" IsGroupLabelVisible="True" />
    <CalendarView NumberOfWeeksInView="2" IsEnabled="False" />`);
  await expectGolden('dates/calendars', sheet, { size: [650, 905] }, async (app) => {
    const dayOf = (view, day) => app.find(view).getTemplateChild('MonthViewPanel').children.all[day - 1];
    for (const view of ['view', 'viewDark']) {
      app.find(view).selectedDates.addRange(['2025-06-10', ...(view === 'view' ? [] : ['2025-06-18'])]);
      dayOf(view, 13).isBlackout = true;
      dayOf(view, 20).setDensityColors(['SeaGreen', 'SeaGreen', 'Orange']);
    }
    app.find('zoomedDark').displayMode = 'Decade';
    await holdPointers(app, { over: ['view'] }, (view) => dayOf(view, 23));
    await holdPointers(app, { pressed: ['view'] }, (view) => dayOf(view, 24));
    dayOf('view', 26).focus('Keyboard');
    await app.settle();
  });
});

test('the pickers look as their sheet does', async () => {
  const date = (attributes) => `<CalendarDatePicker Date="2025-06-01" ${attributes} />`;
  const sheet = lightAndDark(`
    ${row(`<CalendarDatePicker Header="Start" />${date('Header="Disabled" IsEnabled="False"')}`)}
    ${row(date('x:Name="over"') + date('x:Name="held"'))}
    <DatePicker /><DatePicker x:Name="dateOver" Date="2025-09-01" Language="de" />
    <DatePicker x:Name="dateHeld" Date="2025-06-01" YearVisible="False" /><DatePicker Date="2025-06-01" IsEnabled="False" />
    <TimePicker x:Name="focused" Header="Alarm" /><TimePicker x:Name="timeOver" Time="14:05" />
    <TimePicker x:Name="timeHeld" Time="14:05" Language="de" /><TimePicker Time="14:05" IsEnabled="False" />`);
  await expectGolden('dates/pickers', sheet, { size: [650, 480] }, async (app) => {
    await holdPointers(app, { over: ['over', 'dateOver', 'timeOver'], pressed: ['held', 'dateHeld', 'timeHeld'] });
    app.find('focused').focus('Keyboard');
    await app.settle();
  });
});

test.each([
  ['date-flyout', '<DatePicker x:Name="it" Date="2025-09-10" Margin="0,166,0,0" />'],
  ['time-flyout', '<TimePicker x:Name="it" Margin="0,166,0,0" />'],
  ['calendar-flyout', '<CalendarDatePicker x:Name="it" Date="2025-06-10" />'],
])('the open pickers look as %s does', async (name, picker) => {
  await expectGolden(`dates/${name}`, lightAndDark(picker), { size: [650, 430] }, async (app) => {
    for (const side of ['it', 'itDark']) {
      app.find(side).focus('Keyboard');
      await app.press('Enter');
    }
    await app.hover(pointIn(app, app.root, 0.75, 0.3));
  });
});
