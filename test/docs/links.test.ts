import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { fence, pages, root } from './manual.ts';

const proseOf = (page) => pages.get(page).replace(fence, '');

/** The anchors that GitHub gives to each page's headings. */
const anchors = new Map(
  [...pages.keys()].map((page) => [
    page,
    Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/\]\(.*?\)|[^\w -]/g, '')
        .replaceAll(' ', '-'),
    ),
  ]),
);

function linksOn(page) {
  return Array.from(proseOf(page).matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g), ([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

const exists = (path) => existsSync(new URL(path, root));

test.each([...pages.keys()])('the links, pictures and source paths of %s lead somewhere', (page) => {
  const resolves = ({ target, anchor }) => (anchor ? anchors.get(target)?.includes(anchor) : exists(target));
  const paths =
    proseOf(page).match(/(?<=`)(?:renderer|core|controls|platforms|test|examples|\.ci)\/[\w./-]*(?=`)/g) ?? [];

  expect(linksOn(page).filter((link) => !resolves(link))).toEqual([]);
  expect(paths.filter((path) => !exists(path))).toEqual([]);
});

test('the README links to every page', () => {
  const linked = ['README.md', ...linksOn('README.md').map(({ target }) => target)];

  expect([...pages.keys()].filter((page) => !linked.includes(page))).toEqual([]);
});
