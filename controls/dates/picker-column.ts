// The fields of a date or a time, and how they are put in order in the parts that WinUI's templates have for them.
import { pascalCase } from '../../core/properties/names.ts';
import { Precedence, unset } from '../../core/properties/value-store.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import type { Border } from '../content/border.ts';
import type { Control } from '../content/control.ts';
import { showPart } from '../content/template-parts.ts';
import { ColumnDefinition } from '../panels/grid-definitions.ts';
import { Grid } from '../panels/grid.ts';

export const dateFields = ['Day', 'Month', 'Year'] as const;
export const timeFields = ['Hour', 'Minute', 'Period'] as const;
export type PickerField = (typeof dateFields | typeof timeFields)[number];

/** One field of a date or a time, with the choices for it while the other fields stay as they are. */
export interface PickerColumn {
  readonly field: PickerField;
  readonly count: number;
  readonly index: number;
  /** Whether the first choice follows the last. */
  readonly loops: boolean;
  textAt(index: number): string;
  /** The whole day or time, with this field changed. */
  valueAt(index: number): number;
}

/** A field and the element that shows it. */
export type ShownField = readonly [field: PickerField, element: FrameworkElement | null];

const places = ['First', 'Second', 'Third'];

/** What a language calls a field. */
export function nameOfField(field: PickerField, locale: string): string {
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  return names.of(field === 'Period' ? 'dayPeriod' : field.toLowerCase())!;
}

/** Puts columns in the order in which a format writes its fields. */
export function inOrderOf(format: Intl.DateTimeFormat, columns: PickerColumn[]): PickerColumn[] {
  const order = format.formatToParts(0).map(({ type }) => (type === 'dayPeriod' ? 'Period' : pascalCase(type)));
  return columns.sort((one, other) => order.indexOf(one.field) - order.indexOf(other.field));
}

/** The order on screen. The hour stands to the left of the minute also where the line runs the other way. */
export function asSeen(columns: readonly PickerColumn[], place: FrameworkElement): readonly PickerColumn[] {
  const [hour, minute] = ['Hour', 'Minute'].map((wanted) => columns.find(({ field }) => field === wanted));
  if (!place.isRightToLeft || !hour || !minute) return columns;
  return columns.map((column) => (column === hour ? minute : column === minute ? hour : column));
}

/** A date's grid has a column named after each field. The columns change places, and the unused ones go last. */
export function arrangeDate(control: Control, gridName: string, shown: readonly ShownField[]): void {
  const grid = control.getTemplateChild<Grid>(gridName);
  const definitions = grid?.columnDefinitions;
  const fields = new Set([...shown.map(([field]) => field), ...dateFields]);
  const named = [...fields].map((field) => control.getTemplateChild<ColumnDefinition>(`${field}Column`));
  const queue = named.filter((column) => column && definitions?.all.includes(column));
  const ordered = definitions?.all.map((column) => (named.includes(column) ? queue.shift()! : column)) ?? [];
  if (ordered.some((column, at) => column !== definitions!.all[at])) {
    definitions!.clear();
    definitions!.addRange(ordered);
  }
  named.forEach((column, at) => {
    showColumn(column, at < shown.length);
    if (column && ordered.includes(column)) shown[at]?.[1]?.setValue(Grid.columnProperty, ordered.indexOf(column));
  });
  if (grid instanceof Grid) putInReadingOrder(grid, shown);
  showDividers(control, 'PickerSpacing', shown.length);
}

function putInReadingOrder({ children }: Grid, shown: readonly ShownField[]): void {
  const elements = shown.map(([, element]) => element!).filter((element) => children.all.includes(element));
  if (elements.every((element, at) => at === 0 || children.indexOf(elements[at - 1]) < children.indexOf(element)))
    return;
  for (const element of elements) children.remove(element);
  children.addRange(elements);
}

/** A time's template has a host and a column for each place. The elements move between the hosts. */
export function arrangeTime(control: Control, column: string, divider: string, shown: readonly ShownField[]): void {
  const hosts = places.map((place) => control.getTemplateChild<Border>(`${place}PickerHost`));
  hosts.forEach((host, at) => {
    if (host && host.child !== shown[at]?.[1]) host.child = null;
  });
  hosts.forEach((host, at) => {
    const element = shown[at]?.[1];
    if (host && element && !element.visualParent) host.child = element;
    showColumn(control.getTemplateChild<ColumnDefinition>(places[at] + column), at < shown.length);
  });
  showDividers(control, divider, shown.length);
}

function showColumn(column: ColumnDefinition | null, isShown: boolean): void {
  column?.assignValue(ColumnDefinition.widthProperty, isShown ? unset : '0', Precedence.local);
}

function showDividers(control: Control, name: string, fields: number): void {
  showPart(control, `First${name}`, fields > 1);
  showPart(control, `Second${name}`, fields > 2);
}
