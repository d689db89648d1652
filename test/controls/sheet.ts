import { descendants } from '../../core/tree/traversal.ts';

/** The same controls on the light and on the dark page, side by side. Names on the dark side end in `Dark`. */
export function lightAndDark(controls) {
  const side = (theme, column, markup) => `
    <StackPanel RequestedTheme="${theme}" Grid.Column="${column}" Padding="12" Spacing="8"
      Background="{ThemeResource ApplicationPageBackgroundThemeBrush}">${markup}</StackPanel>`;
  const dark = controls.replace(/x:Name="(\w+)"/g, 'x:Name="$1Dark"');
  return `<Grid ColumnDefinitions="*,*">${side('Light', 0, controls)}${side('Dark', 1, dark)}</Grid>`;
}

/** The last element on screen that shows this text, so one in a popup before one in the page. */
export function textAt(app, text) {
  const found = [...descendants(app.surface.root)].findLast((each) => each.shownText === text && each.visual.visible);
  if (!found) throw new Error(`"${text}" is not among ${app.texts().join(', ')}.`);
  return found;
}

/** A point at fractions of an element's width and height. */
export function pointIn(app, target, across, down = 0.5) {
  const { x, y, width, height } = app.bounds(target);
  return { x: x + width * across, y: y + height * down };
}

/**
 * Rests a pen over some controls of `lightAndDark` and a finger on others, on both sides, so that one picture has
 * those states. `targetOf` may give a part of a named control.
 */
export async function holdPointers(app, { over = [], pressed = [] }, targetOf = (name) => name) {
  const bothSides = (names) => names.flatMap((name) => [name, `${name}Dark`]).map(targetOf);
  for (const [at, target] of bothSides(over).entries())
    await app.pointer('move', target, { device: 'Pen', pointerId: 100 + at });
  for (const [at, target] of bothSides(pressed).entries())
    await app.pointer('down', target, { device: 'Touch', pointerId: 200 + at });
}
