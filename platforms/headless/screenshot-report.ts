// One HTML page of the screenshots that differ now. Each failure has a file, so several workers can write at once.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { escapeMarkup } from '../escape-markup.ts';
import { resultKinds } from './golden.ts';

interface ScreenshotFailure {
  readonly test: string;
  readonly message: string;
  /** What the app showed. */
  readonly texts: readonly string[];
}

const ending = '.failure.json';
const style = `body { font: 14px/1.5 system-ui, sans-serif; margin: 2em; color-scheme: light dark }
  div { display: flex; flex-wrap: wrap; gap: 1em } figure { margin: 0 }
  img { max-width: 100%; outline: 1px solid gray; image-rendering: pixelated }`;

function sectionOf(folder: string, name: string): string {
  const { test, message, texts }: ScreenshotFailure = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const figures = resultKinds.flatMap((kind) => {
    const picture = `${name.slice(0, -ending.length)}.${kind}.png`;
    const image = `<img alt="" src="${escapeMarkup(encodeURIComponent(picture))}">`;
    return existsSync(join(folder, picture)) ? `<figure><figcaption>${kind}</figcaption>${image}</figure>` : [];
  });
  const items = texts.map((text) => `<li>${escapeMarkup(text)}</li>`).join('');
  return `<section><h2>${escapeMarkup(test)}</h2><p>${escapeMarkup(message)}</p><div>${figures.join('')}</div>
    <details><summary>Text on screen</summary><ul>${items}</ul></details></section>`;
}

function writeWhole(file: string, text: string): void {
  const draft = join(dirname(file), `${randomUUID()}.tmp`);
  writeFileSync(draft, text);
  renameSync(draft, file);
}

/** Adds a comparison to the report, or with null takes it out. Returns the report's path. */
export function reportScreenshot(stem: string, failure: ScreenshotFailure | null): string {
  const folder = dirname(stem);
  const report = join(folder, 'screenshots.html');
  if (!failure && !existsSync(stem + ending)) return report;
  mkdirSync(folder, { recursive: true });
  if (failure) writeWhole(stem + ending, JSON.stringify(failure));
  else rmSync(stem + ending);
  const sections = readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .flatMap((name) => {
      try {
        return sectionOf(folder, name);
      } catch {
        // Another worker has just taken it out.
        return [];
      }
    });
  const head = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Screenshots</title><style>${style}</style>`;
  if (sections.length > 0) writeWhole(report, `${head}\n<h1>Screenshots that differ</h1>\n${sections.join('\n')}\n`);
  else rmSync(report, { force: true });
  return report;
}
