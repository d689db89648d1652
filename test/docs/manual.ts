// The README and the pages of docs/, as the tests of the manual read them.
import { readdirSync, readFileSync } from 'node:fs';

export const root = new URL('../../', import.meta.url);

const paths = ['README.md', ...readdirSync(new URL('docs', root)).map((name) => `docs/${name}`)];

/** The text of each page, by its path. */
export const pages = new Map(
  paths
    .filter((path) => path.endsWith('.md'))
    .map((path) => [path, readFileSync(new URL(path, root), 'utf8').replaceAll('\r\n', '\n')]),
);

export const fence = /^ *```(\w*)\n(.*?)^ *```/gms;

/** Each fenced example, with the file that its first line names and the picture that follows it, if any. */
export const examples = [...pages].flatMap(([page, content]) =>
  [...content.matchAll(fence)].map(({ index, 0: whole, 1: language, 2: text }) => ({
    place: `${page}:${content.slice(0, index).split('\n').length}`,
    language,
    text,
    file: /^(?:\/\/|<!--) ([\w.]+\.\w+)(?: -->)?\n/.exec(text)?.[1],
    picture: /^\s*!\[.*\]\(\.\.\/(golden\/docs\/.*)\)/.exec(content.slice(index + whole.length))?.[1],
  })),
);
