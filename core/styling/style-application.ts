// Which styles and theme an element has, and putting their values on it.
import { diagnostic } from '../markup/diagnostic.ts';
import type { Markup } from '../markup/xaml-document.ts';
import type { DependencyObject } from '../properties/dependency-object.ts';
import { Property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import type { FrameworkElement } from '../tree/framework-element.ts';
import { dictionaryOf } from './resource-lookup.ts';
import { ThemeResource } from './resource-reference.ts';
import { Style, styleType } from './style.ts';
import { fontFamilyProperty, foregroundProperty } from './text-properties.ts';
import { actualThemeProperty, type ElementTheme } from './theme.ts';

function appliedStyleProperty(precedence: Precedence): Property<Style | null> {
  const changed = (element: DependencyObject, style: Style | null, old: Style | null): void => {
    for (const stale of old?.values.keys() ?? []) {
      if (!style?.values.has(stale)) element.assignValue(stale, unset, precedence);
    }
    for (const [each, value] of style?.values ?? []) element.assignValue(each, value, precedence);
  };
  return new Property(Style, 'appliedStyle', styleType, { reference: true, changed }, true);
}

const appliedStyle = appliedStyleProperty(Precedence.style);
const appliedDefaultStyle = appliedStyleProperty(Precedence.defaultStyle);
const defaultStyles = new WeakMap<object, Style | null>();

/** That of the nearest class which has one. */
function defaultStyleOf(type: object & { defaultStyles?: Markup }): Style | null {
  let style = defaultStyles.get(type);
  if (style === undefined) {
    const own = type.defaultStyles?.().asSystemResources().get<Style>(type);
    style = own ?? (type.defaultStyles ? defaultStyleOf(Object.getPrototypeOf(type)) : null);
    defaultStyles.set(type, style);
  }
  return style;
}

export function applyDefaultStyle(element: FrameworkElement): void {
  const style = defaultStyleOf(element.constructor);
  if (style) element.storeValue(appliedDefaultStyle, Precedence.local, style);
}

/** As in WinUI, the parts of a template that are not controls see no implicit style from outside it. */
function implicitStyleOf(element: FrameworkElement): Style | null {
  const boundary = 'template' in element ? null : element.templatedParent;
  for (let above: DependencyObject | null = element; above && above !== boundary; above = above.parent) {
    const found = dictionaryOf(above)?.get(element.constructor, element.actualTheme);
    if (found instanceof Style) return found;
  }
  return null;
}

export function applyStyle(element: FrameworkElement): void {
  let style = element.style ?? (element.surface && implicitStyleOf(element));
  if (style?.targetType && !(element instanceof style.targetType)) {
    const message = `A style for ${style.targetType.name} cannot be applied to ${element}.`;
    element.whenConnected((surface) => surface.report(diagnostic('bad-value', message, element.place)));
    style = null;
  }
  if (style !== element.getValue(appliedStyle)) element.storeValue(appliedStyle, Precedence.local, style);
}

const defaultForeground = new ThemeResource('DefaultTextForegroundThemeBrush');

const defaultFontFamily = new ThemeResource('ContentControlThemeFontFamily');

/** Text under the element starts again from the font and the colour that its resources give. */
export function takeDefaultText(element: DependencyObject): void {
  element.assignValue(fontFamilyProperty, defaultFontFamily, Precedence.theme);
  element.assignValue(foregroundProperty, defaultForeground, Precedence.theme);
}

/** Text under an element with a theme of its own starts again from that theme's colour. */
export function applyRequestedTheme(element: FrameworkElement, theme: ElementTheme): void {
  const asked = theme !== 'Default';
  element.storeValue(actualThemeProperty, Precedence.local, asked ? theme : unset);
  element.assignValue(foregroundProperty, asked ? defaultForeground : unset, Precedence.theme);
}
