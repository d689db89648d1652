// What a release exports must keep working, so a change to the snapshot is a decision. Accept one with `vitest -u`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as skaml from 'skaml';
import { hideInternals } from '../.ci/hide-internals.mjs';
import { listApi } from './api-listing.ts';

const read = (file) => readFileSync(new URL(`../${file}`, import.meta.url), 'utf8');

test('the entry points export what the snapshot lists', async () => {
  const entryPoints = Object.entries(JSON.parse(read('package.json')).exports)
    .filter(([, target]) => target.types)
    .map(([entry, target]) => [`skaml${entry.slice(1)}`, target.default.replace(/^\.\/dist\/(.*)js$/, '$1ts')]);

  await expect(listApi(Object.fromEntries(entryPoints), read, Object.values(skaml))).toMatchFileSnapshot(
    'public-api.txt',
  );
});

const library = `
  interface Options { title?: string }
  const side = enumeration('Side', ['Left', 'Right']);
  class Base { protected onShown(): void {} }
  export type Side = ValueOf<typeof side>;
  export class Pane extends Base {
    readonly closed: TypedEvent<Pane>;
    #secret = 1;
    /** @internal */
    flags = 0;
    scroll(by: number): void { work(); }
  }
  export function open(root: Pane, options: Options): void {}`;
const listingOf = (source) => listApi({ library: 'index.ts' }, () => source);

test.each([
  ['a renamed method', 'scroll(', 'move('],
  ['a renamed event', 'closed', 'closing'],
  ['a removed hook of a base that is not exported', 'protected onShown(): void {}', ''],
  ['a renamed field of options that are not exported', 'title?', 'caption?'],
  ['an option that becomes required', 'title?', 'title'],
  ['a type that is no longer exported', 'export type', 'type'],
  ['a class that becomes a type only', 'export class Pane', 'export type { Pane }; class Pane'],
  ['a removed member of an enumeration', ", 'Right'", ''],
  ['a removed parameter', 'root: Pane, ', ''],
  ['a changed type', 'by: number', 'by: string'],
])('the listing shows %s', (_, before, after) => {
  expect(listingOf(library.replace(before, after))).not.toBe(listingOf(library));
});

test('the listing ignores bodies, and private and internal members', () => {
  expect(listingOf(library.replace(/work|secret|flags/g, 'other'))).toBe(listingOf(library));
});

test("the package's types keep only the name of an internal member, and drop its overrides", () => {
  const files = {
    'base.ts': `export declare class Base { /** @internal */ constructor(host: Host); /** @internal */ place(): void; }`,
    'pane.ts': `import { Base } from './base.ts';
      export declare class Pane extends Base implements Placed { place(): void; open(): void; }
      export interface Options { /** @internal */ recorder?: Recorder; title?: string }`,
  };

  const texts = hideInternals(Object.keys(files), (file) => files[file]).map((text) => text.replace(/\s+/g, ' '));

  expect(texts[0]).toBe('export declare class Base { constructor(internal: never); private place; }');
  expect(texts[1]).toContain('class Pane extends Base { open(): void; } export interface Options { title?: string }');
});
