// What the four kinds of command share, and how the bar that holds one tells it what form to take.
import { anything, boolean, enumeration, integer, string, type ValueOf } from '../../../core/properties/basic-types.ts';
import type { DependencyObject } from '../../../core/properties/dependency-object.ts';
import { Property } from '../../../core/properties/property.ts';
import { Precedence, unset } from '../../../core/properties/value-store.ts';
import { ValueError, type ValueType } from '../../../core/properties/value-type.ts';
import { Control } from '../../content/control.ts';
import { iconType } from '../../icons/font-icon.ts';

export interface CommandBarElement extends Control {
  dynamicOverflowOrder: number;
  readonly isInOverflow: boolean;
}

interface CommandHost {
  /** One of its commands has run. */
  onCommandChosen(command: Control): void;
}

interface BarRole {
  readonly host: CommandHost;
  /** The state of the group `ApplicationViewStates` that the bar asks for. */
  readonly view: string;
}

const labelPosition = enumeration('CommandBarLabelPosition', ['Default', 'Collapsed']);
export type CommandBarLabelPosition = ValueOf<typeof labelPosition>;

const restating = { changed: (element: Control) => element.updateVisualStates() };
const resizing = {
  changed(element: Control): void {
    // Beside its label or in a menu, a command is as wide as it needs, whatever its style says.
    const isWide = /^(Overflow|LabelOnRight)/.test(viewOf(element));
    const widthUpTo = (ceiling: Precedence): number => element.valueUpTo(Control.widthProperty, ceiling);
    const yields = isInMenu(element) || Object.is(widthUpTo(Precedence.local), widthUpTo(Precedence.style));
    element.storeValue(Control.widthProperty, Precedence.state, isWide && yields ? NaN : unset);
    element.storeValue(Control.horizontalAlignmentProperty, Precedence.state, isInMenu(element) ? 'Stretch' : unset);
    if (element.getValue(isInOverflowProperty) !== isInMenu(element))
      element.setValue(isInOverflowProperty, isInMenu(element));
    element.updateVisualStates(false);
  },
};

export const labelProperty = new Property(Control, 'label', string, {}, false);
export const iconProperty = new Property(Control, 'icon', iconType, restating, false);
export const labelPositionProperty = new Property(Control, 'labelPosition', labelPosition, resizing, false);
export const isCompactProperty = new Property(Control, 'isCompact', boolean, resizing, false);
export const isInOverflowProperty = new Property(Control, 'isInOverflow', boolean, { readOnly: true }, false);
export const dynamicOverflowOrderProperty = new Property(Control, 'dynamicOverflowOrder', integer, {}, false);
const roleProperty = new Property(Control, 'barRole', anything, resizing, true) as Property<BarRole | null>;

export function roleOf(element: DependencyObject): BarRole | null {
  return element.getValue(roleProperty);
}

export function setRole(element: Control, role: BarRole | null): void {
  const old = roleOf(element);
  if (old?.host !== role?.host || old?.view !== role?.view) element.setValue(roleProperty, role);
}

export function isInMenu(element: Control): boolean {
  return roleOf(element)?.view.startsWith('Overflow') ?? false;
}

export function viewOf(element: Control): string {
  const asked = roleOf(element)?.view ?? 'FullSize';
  if (isInMenu(element)) return asked;
  if (element.getValue(labelPositionProperty) === 'Collapsed') return 'LabelCollapsed';
  return asked === 'FullSize' && element.getValue(isCompactProperty) ? 'Compact' : asked;
}

/** The view for commands that are listed in one menu: it says which columns they all leave free. */
export function menuViewOf(commands: readonly Control[]): string {
  const shown = commands.filter((command) => command.visibility === 'Visible');
  const toggles = shown.some((command) => 'isChecked' in command) && 'ToggleButtons';
  const icons = shown.some((command) => command.getValue(iconProperty)) && 'MenuIcons';
  return toggles || icons ? `OverflowWith${[toggles, icons].filter(Boolean).join('And')}` : 'Overflow';
}

export const commandElementType: ValueType<CommandBarElement | null> = {
  name: 'ICommandBarElement',
  initial: null,
  convert(value) {
    if (value instanceof Control && 'isInOverflow' in value) return value as CommandBarElement;
    throw new ValueError(value, 'an AppBarButton, AppBarToggleButton, AppBarSeparator or AppBarElementContainer');
  },
};
