import { expect, onTestFinished } from 'vitest';
import { launch, matchGolden } from 'skaml/testing';

/** Launches markup for the length of one test. */
export async function show(xaml, options = {}) {
  const app = await launch({ xaml, application: null, ...options });
  onTestFinished(() => app.dispose());
  return app;
}

/** Checks a scene against golden/NAME.png on both raster back ends. `act` brings it into the state to picture. */
export async function expectGolden(
  name,
  xaml,
  options = {},
  act = async (_app) => {},
  picture = (app) => app.pixels(),
) {
  for (const backend of ['napi', 'canvaskit']) {
    const app = await show(xaml, { ...options, backend });
    await act(app);
    expect(app.diagnostics).toEqual([]);
    await matchGolden(await picture(app), new URL(`../golden/${name}.png`, import.meta.url), { label: backend });
  }
}

/** The colour of a device pixel as `#RRGGBB`. */
export function colorAt(app, x, y) {
  const { width, data } = app.pixels();
  const at = (y * width + x) * 4;
  return `#${Buffer.from(data.slice(at, at + 3))
    .toString('hex')
    .toUpperCase()}`;
}

/** Markup and launch options for `expectGolden` that show each piece in a tinted cell of a table. */
export function sheet(cells, columns, [width, height], options = {}) {
  const framed = cells.map(
    (cell, at) =>
      `<Border Canvas.Left="${4 + (at % columns) * (width + 4)}" Canvas.Top="${4 + Math.floor(at / columns) * (height + 4)}"
        Width="${width}" Height="${height}" Background="{ThemeResource CardBackgroundFillColorDefaultBrush}">${cell}</Border>`,
  );
  const size = [4 + columns * (width + 4), 4 + Math.ceil(cells.length / columns) * (height + 4)];
  return [`<Canvas>${framed.join('')}</Canvas>`, { size, ...options }];
}
