import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { nodeFontLoader } from '../../../platforms/headless/node-fonts.ts';
import { stencilBytes } from '../../../renderer/stencil.ts';
import { FontCollection, registerFont } from '../../../renderer/text/font-collection.ts';
import { layoutText } from '../../../renderer/text/text-layout.ts';
import { defaultTextStyle } from '../../../renderer/text/text-style.ts';

export const packageFile = (path) => new URL(`../../../node_modules/${path}`, import.meta.url);

/** Registers a font until the test ends. */
export function useFont(font) {
  onTestFinished(registerFont(font));
}

/** Registers the slices that a font package's style sheet lists. */
function useSlices(family, sheet) {
  const css = readFileSync(packageFile(sheet), 'utf8');
  for (const [, file, unicodeRange] of css.matchAll(/url\((.*?\.woff2)\)[^}]*unicode-range: (.*?);/g)) {
    useFont({ family, source: new URL(file, packageFile(sheet)), unicodeRange, fallback: true });
  }
}

export function useWorldFonts() {
  for (const name of ['noto-sans-arabic', 'noto-sans-devanagari', 'noto-sans-thai', 'm-plus-1p']) {
    useSlices(name, `@fontsource/${name}/400.css`);
  }
  useSlices('emoji', '@infolektuell/noto-color-emoji/index.css');
}

export const span = (text, style = {}) => ({ text, style: { ...defaultTextStyle, ...style } });

export const lineTexts = (layout) => layout.lines.map((line) => layout.text.slice(line.start, line.end));

/** What each line shows from left to right, piece by piece. */
export const shownPieces = (layout) =>
  layout.lines.map((line) =>
    line.pieces.map((piece) => (piece.kind === 'sign' ? '…' : layout.text.slice(piece.start, piece.end))),
  );

/** A ready collection with a record of what it asked of its host. `assets` holds `ms-appx:` files by URL. */
export async function openFonts({ assets = {}, ...source } = {}) {
  const host = { loaded: [], problems: [], arrivals: 0 };
  const loader = nodeFontLoader((url) => {
    if (!(url in assets)) throw new Error('no such file');
    return assets[url];
  });
  const fonts = new FontCollection({
    load: loader.load,
    loadSync(url) {
      host.loaded.push(url.split('/').at(-1));
      return loader.loadSync(url);
    },
    onArrival: () => host.arrivals++,
    onProblem: (code, message) => host.problems.push(`${code}: ${message}`),
    ...source,
  });
  onTestFinished(() => fonts.dispose());
  await fonts.ready();
  const lay = (text, options = {}) =>
    layoutText(fonts, typeof text === 'string' ? [span(text)] : text, {
      maxWidth: Infinity,
      wrapping: 'Wrap',
      ...options,
    });
  /** Lays out again after each arrival, as a window does. */
  const settled = async (text, options = {}) => {
    for (;;) {
      const layout = lay(text, options);
      if (!fonts.pending) return layout;
      await fonts.pending;
    }
  };
  return { fonts, host, lay, settled };
}

export const leftFrame = { x: 0, y: 0, width: 300, alignment: 'Left' };
export const blackPaint = { kind: 'solid', color: { a: 255, r: 0, g: 0, b: 0 } };

/** The calls that drawing a layout makes. */
export function drawn(layout, frame = leftFrame, paintOf = () => blackPaint) {
  const calls = { runs: [], rects: [] };
  const context = {
    drawGlyphRun: (run, x, y, paint) => calls.runs.push({ run, x, y, paint }),
    fillRect: (rect) => calls.rects.push(rect),
  };
  layout.draw(context, frame, paintOf);
  return calls;
}

export function bitmapOf(layout, scale = 1, color = blackPaint.color) {
  return drawn(layout).runs[0].run.rasterize(scale, color);
}

export const bytesOf = ({ image }) => image.data ?? stencilBytes(image, false);

/** The area that a bitmap covers, in pixels. */
export const inkArea = (bitmap) => bytesOf(bitmap).reduce((sum, byte, i) => sum + (i % 4 === 3 ? byte / 255 : 0), 0);
