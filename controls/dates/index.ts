export { CalendarDatePicker, type DateChangedEventArgs } from './calendar-date-picker.ts';
export type { CalendarViewDisplayMode } from './calendar-page.ts';
export { CalendarViewDayItem, CalendarViewItem } from './calendar-view-item.ts';
export {
  CalendarView,
  type CalendarViewDayItemChangingEventArgs,
  type CalendarViewSelectedDatesChangedEventArgs,
  type CalendarViewSelectionMode,
  type DayOfWeek,
} from './calendar-view.ts';
export { DatePicker, DatePickerFlyout } from './date-picker.ts';
export { LoopingSelector, LoopingSelectorItem } from './looping-selector.ts';
export { DatePickerFlyoutPresenter, TimePickerFlyoutPresenter } from './picker-flyout-presenter.ts';
export { CalendarPanel } from './row-panel.ts';
export { TimePicker, TimePickerFlyout, type TimeChangedEventArgs, type ClockIdentifier } from './time-picker.ts';
