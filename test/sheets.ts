import { VisualStateManager } from 'skaml';
import { descendants } from '../core/tree/traversal.ts';
import { deflateRect } from '../renderer/geometry.ts';
import { expectGolden } from './scenes.ts';

/**
 * Checks markup against a golden that has it on the left in the light theme and on the right in the dark one.
 * A control whose Tag is the name of a visual state is shown in that state. `open` runs for each control tagged Open.
 * Each control tagged Focused is shown with the keyboard focus.
 */
export function expectSheet(name, markup, [width, height], open = (_element, _app) => {}) {
  const half = (theme, column) => `<Grid Grid.Column="${column}" RequestedTheme="${theme}" Padding="12"
    Background="{ThemeResource SolidBackgroundFillColorBaseBrush}">${markup}</Grid>`;
  const xaml = `<Grid ColumnDefinitions="*,*">${half('Light', 0)}${half('Dark', 1)}</Grid>`;
  return expectGolden(
    name,
    xaml,
    { size: [2 * width, height] },
    async (app) => {
      const tagged = () => [...descendants(app.surface.root)].filter((element) => typeof element.tag === 'string');
      const opened = new Set();
      for (let next; (next = tagged().find((element) => element.tag === 'Open' && !opened.has(element)));) {
        opened.add(next);
        open(next, app);
        await app.settle();
      }
      for (const element of tagged()) VisualStateManager.goToState(element, element.tag, false);
      await app.settle();
    },
    withEachFocused,
  );
}

/** A control at rest, under the pointer, pressed, focused and disabled. */
export const states = (type, attributes, prefix = '') =>
  ['', `Tag="${prefix}PointerOver"`, `Tag="${prefix}Pressed"`, 'Tag="Focused"', 'IsEnabled="False"']
    .map((state) => `<${type} ${attributes} ${state} />`)
    .join('');

/** A window has one focus, so the picture takes what each focus ring encloses from a frame of its own. */
export async function withEachFocused(app) {
  const whole = structuredClone(app.pixels());
  for (const element of [...descendants(app.surface.root)].filter(({ tag }) => tag === 'Focused')) {
    if (!element.focus('Keyboard')) throw new Error(`${element} does not take the focus.`);
    await app.settle();
    const { data } = app.pixels();
    const ring = deflateRect(app.bounds(element), element.focusVisualMargin);
    const [x, y, width, height] = [ring.x, ring.y, ring.width, ring.height].map((n) =>
      Math.round(n * app.surface.scale),
    );
    for (let row = y; row < y + height; row++) {
      const start = (row * whole.width + x) * 4;
      whole.data.set(data.subarray(start, start + width * 4), start);
    }
  }
  return whole;
}
