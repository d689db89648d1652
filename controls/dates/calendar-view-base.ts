import { cornerRadius, thickness } from '../../core/properties/geometry-types.ts';
import type { CornerRadius, Thickness } from '../../renderer/geometry.ts';
import { nullable, positive } from '../../core/properties/basic-types.ts';
import { property, type Property } from '../../core/properties/property.ts';
import { brush, type Brush } from '../../core/styling/brush.ts';
import type { FrameworkElement } from '../../core/tree/framework-element.ts';
import { Control } from '../content/control.ts';

/**
 * The properties that style a calendar's items. For this calendar, each that is set stands in for the resource that
 * has its name after `CalendarView`.
 */
export abstract class CalendarViewBase extends Control {
  static readonly calendarItemBackgroundProperty = property(this, 'calendarItemBackground', brush);
  static readonly calendarItemForegroundProperty = property(this, 'calendarItemForeground', brush);
  static readonly calendarItemBorderBrushProperty = property(this, 'calendarItemBorderBrush', brush);
  static readonly calendarItemBorderThicknessProperty = property(
    this,
    'calendarItemBorderThickness',
    nullable(thickness),
  );
  static readonly calendarItemCornerRadiusProperty = property(this, 'calendarItemCornerRadius', nullable(cornerRadius));
  static readonly calendarItemHoverBackgroundProperty = property(this, 'calendarItemHoverBackground', brush);
  static readonly calendarItemPressedBackgroundProperty = property(this, 'calendarItemPressedBackground', brush);
  static readonly selectedBorderBrushProperty = property(this, 'selectedBorderBrush', brush);
  static readonly selectedForegroundProperty = property(this, 'selectedForeground', brush);
  static readonly todayBackgroundProperty = property(this, 'todayBackground', brush);
  static readonly todayForegroundProperty = property(this, 'todayForeground', brush);
  static readonly outOfScopeBackgroundProperty = property(this, 'outOfScopeBackground', brush);
  static readonly outOfScopeForegroundProperty = property(this, 'outOfScopeForeground', brush);
  static readonly blackoutForegroundProperty = property(this, 'blackoutForeground', brush);
  static readonly dayItemFontSizeProperty = property(this, 'dayItemFontSize', nullable(positive));
  static readonly monthYearItemFontSizeProperty = property(this, 'monthYearItemFontSize', nullable(positive));

  declare calendarItemBackground: Brush | null;
  declare calendarItemForeground: Brush | null;
  declare calendarItemBorderBrush: Brush | null;
  declare calendarItemBorderThickness: Thickness | null;
  declare calendarItemCornerRadius: CornerRadius | null;
  declare calendarItemHoverBackground: Brush | null;
  declare calendarItemPressedBackground: Brush | null;
  declare selectedBorderBrush: Brush | null;
  declare selectedForeground: Brush | null;
  declare todayBackground: Brush | null;
  declare todayForeground: Brush | null;
  declare outOfScopeBackground: Brush | null;
  declare outOfScopeForeground: Brush | null;
  declare blackoutForeground: Brush | null;
  declare dayItemFontSize: number | null;
  declare monthYearItemFontSize: number | null;

  readonly #given = new Set<Property>();

  protected override onApplyTemplate(): void {
    for (const given of this.#given) this.#passOn(given);
  }

  protected override onPropertyChanged(changed: Property): void {
    super.onPropertyChanged(changed);
    if (changed.owner !== CalendarViewBase) return;
    this.#given.add(changed);
    this.#passOn(changed);
  }

  #passOn(given: Property): void {
    const resources = (this.visualChildren[0] as FrameworkElement | undefined)?.resources;
    const [key, value] = [`CalendarView${given.xamlName}`, this.getValue(given)];
    if (value === null) resources?.delete(key);
    else resources?.set(key, value);
  }
}
