// Writes, for each page, TypeScript that types its x:Name fields and checks its handlers and x:Bind paths.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { bindPath, type Chain } from '../../core/binding/bind-path.ts';
import type { PathStep } from '../../core/binding/property-path.ts';
import { CompileScope } from '../../core/markup/compile-scope.ts';
import { inCode, XamlError } from '../../core/markup/diagnostic.ts';
import { parseXaml } from '../../core/markup/parse-xaml.ts';
import { memberOf, textOf, type Namespace, type ObjectNode } from '../../core/markup/syntax-tree.ts';
import { XamlDocument } from '../../core/markup/xaml-document.ts';
import { camelCase, pascalCase } from '../../core/properties/names.ts';
import { nameOf, pageNodes } from '../dev/match-nodes.ts';
import { readTextFile } from '../headless/app-files.ts';
import { AppExports, filesUnder, specifierBetween } from './app-sources.ts';
import { loadManifest } from './manifest.ts';

const typesFolder = '.skaml';
const quote = JSON.stringify;
const checks = `import('skaml/internal/platforms/vite/markup-checks.js')`;
const unchecked = 'xaml.unchecked()';

interface Around {
  readonly prefixes: Readonly<Record<string, Namespace>>;
  /** The expression that `x:Bind` starts from. */
  readonly source: string;
  readonly names: ReadonlyMap<string, ObjectNode>;
}

function namesUnder(root: ObjectNode): [string, ObjectNode][] {
  const resources = (node: ObjectNode): ObjectNode[] =>
    [
      ...(memberOf(node, 'Resources')?.values ?? []),
      ...(node.name === 'ResourceDictionary' ? node.content : []),
    ].filter((value) => typeof value !== 'string');
  return [...pageNodes(root)].flatMap((node) => [
    ...(nameOf(node) ? [[nameOf(node)!, node] as [string, ObjectNode]] : []),
    ...resources(node).flatMap(namesUnder),
  ]);
}

/** Each check stands on the line that its markup has, so an error from `tsc` names the line of the XAML file. */
class TypesWriter {
  readonly #file: string;
  readonly #output: string;
  readonly #exports: AppExports;
  readonly #root: ObjectNode;
  readonly #code: string;
  readonly #lines: string[] = [];

  constructor(file: string, output: string, exports: AppExports) {
    this.#file = file;
    this.#output = output;
    this.#exports = exports;
    const hasType = (name: string): boolean => Object.hasOwn(loadManifest().types, name);
    this.#root = parseXaml(readTextFile(file), file, { platform: 'browser', hasType });
    this.#code = existsSync(`${file}.ts`) ? readFileSync(`${file}.ts`, 'utf8') : '';
  }

  write(): string {
    const root = this.#root;
    const classes = [...this.#code.matchAll(/^\s*export (default )?(?:abstract )?class (\w+)/gm)];
    const wanted = textOf(root, 'Class', 'x')?.split('.').at(-1);
    const [, isDefault, name] = classes.find((each) => each[2] === wanted) ?? (classes.length === 1 ? classes[0] : []);
    const module = quote(specifierBetween(this.#output, `${this.#file}.ts`));
    const names = new Map(namesUnder(root));
    this.#visit(root, { prefixes: {}, source: name ? 'page' : unchecked, names });
    const fields = [...names].flatMap(([written, node]) => {
      const isDeferred = memberOf(node, 'Load', 'x') ?? memberOf(node, 'DeferLoadStrategy', 'x');
      const field = camelCase(written);
      const type = `${this.#typeOf(node.ns, node.name)}${isDeferred ? ' | undefined' : ''}`;
      return this.#declares(field) ? [] : [`  readonly ${quote(field)}: ${type};`];
    });
    const merged = `${isDefault ? 'export default ' : ''}interface ${name} extends NamedFields {}`;
    return [
      ...Array.from(this.#lines, (line) => line ?? ''),
      '// Generated from the XAML file of this name, line for line. Edit that one.',
      `export declare const xaml: ${checks}.MarkupChecks;`,
      ...(name
        ? [
            `export declare const page: import(${module}).${isDefault ? 'default' : name};`,
            ...['export interface Named {', ...fields, '}'],
            `type NamedFields = ${checks}.Fields<Named, ${this.#typeOf(root.ns, root.name)}>;`,
            `declare module ${module} {\n  ${merged}\n}`,
          ]
        : []),
      '',
    ].join('\n');
  }

  #declares(member: string): boolean {
    const modifiers = '(?:public|private|protected|readonly|declare|override|async|get) ';
    const name = member.replace(/\W/g, '\\$&');
    return new RegExp(`(?:^(?: {2}| {4}|\\t)|(?:${modifiers}))${name}[!?]?\\s*[(:=<;]`, 'm').test(this.#code);
  }

  /** Brackets reach private members too, as markup does. */
  #ownMember(name: string): string {
    return `page[${quote(this.#declares(name) ? name : camelCase(name))}]`;
  }

  #typeOf(ns: Namespace | undefined, name: string): string {
    const path = ns === '' && Object.hasOwn(loadManifest().types, name) && loadManifest().types[name];
    if (path) return `import('skaml/internal/${path.replace(/\.ts$/, '.js')}').${name}`;
    const own = ns?.startsWith('using:') && this.#exports.find(ns, name, this.#file, { types: true });
    return own ? `import(${quote(specifierBetween(this.#output, own.file))}).${own.exported}` : `${checks}.Unchecked`;
  }

  #visit(node: ObjectNode, outer: Around): void {
    let around = { ...outer, prefixes: node.prefixes ?? outer.prefixes };
    if (node.ns === '' && node.name.endsWith('Template')) {
      const written = textOf(node, 'DataType', 'x') ?? textOf(node, 'TargetType') ?? '';
      const [name, prefix = ''] = written.trim().split(':').reverse();
      const own = node.content.flatMap((value) => (typeof value === 'string' ? [] : namesUnder(value)));
      const source = `xaml.of<${this.#typeOf(around.prefixes[prefix], name)}>()`;
      around = { ...around, source, names: new Map([...around.names, ...own]) };
    }
    const add = (line: number, check: string): unknown =>
      (this.#lines[line - 1] = `${this.#lines[line - 1] ?? ''}${check}; `);
    if (node.ns === 'x' && node.name === 'Bind') {
      for (const path of [node.args?.[0], textOf(node, 'Path'), textOf(node, 'BindBack')]) {
        const chain = typeof path === 'string' && this.#parse(path, around);
        if (chain) add(node.line, `void ${this.#expression(chain, around)}`);
      }
    }
    for (const { name, values, line, ns, owner } of node.members) {
      const [handler] = values;
      const isEvent = ns !== 'x' && !owner && loadManifest().events.includes(camelCase(name));
      if (!isEvent || typeof handler !== 'string' || node.ns !== '' || !this.#code.includes('class ')) continue;
      if (!/^\s*[\w$]+\s*$/.test(handler) || /^(true|false)$/i.test(handler)) continue;
      add(
        line,
        `xaml.handles<${this.#typeOf('', node.name)}, '${camelCase(name)}'>(${this.#ownMember(handler.trim())})`,
      );
    }
    for (const value of [...node.members.flatMap(({ values }) => values), ...node.content]) {
      if (typeof value !== 'string') this.#visit(value, around);
    }
  }

  /** Undefined for a path that is faulty, which `skaml check` reports, or that names an attached property. */
  #parse(path: string, { prefixes }: Around): Chain | undefined {
    const appType = (namespaces: readonly string[], name: string): never | undefined => {
      const ns = `using:${namespaces.join(';')}`;
      return (this.#exports.find(ns, name, this.#file) && { written: `typeof ${this.#typeOf(ns, name)}` }) as never;
    };
    const links = { type: () => undefined, typeNames: () => [], addResources() {}, appType };
    const document = new XamlDocument(this.#file, this.#root, links);
    const scope = new CompileScope({ document, place: inCode, prefixes, takenNames: new Set() });
    return scope.attempt(() => bindPath.fromMarkup!(path, scope)?.chain);
  }

  #expression({ start, steps }: Chain, around: Around): string {
    const along = (from: string, rest: readonly PathStep[]): string =>
      rest.reduce((owner, { name, camelName, indexed }) => {
        const isOpen = indexed || name === 'ToString' || pascalCase(camelName) !== pascalCase(name);
        return isOpen ? `xaml.unchecked(${owner})` : `xaml.members(${owner}).${name}`;
      }, from);
    if (!start) {
      const [first, ...rest] = steps;
      const isPage = around.source === 'page';
      const named = first && around.names.get(first.name);
      if (named && !(isPage && this.#declares(first.camelName))) {
        return along(isPage ? `xaml.of<${this.#typeOf(named.ns, named.name)}>()` : unchecked, rest);
      }
      return first && isPage && !first.indexed ? along(this.#ownMember(first.name), rest) : along(around.source, steps);
    }
    if ('cast' in start) return along(`xaml.unchecked(${this.#expression(start.operand, around)})`, steps);
    if ('constant' in start) {
      const written = (start.constant as { written?: string } | null)?.written;
      return along(written ? `xaml.of<${written}>()` : unchecked, steps);
    }
    const args = start.args.map((argument) => `xaml.value(${this.#expression(argument, around)})`);
    return along(`${this.#expression(start.method, around)}(${args.join(', ')})`, steps);
  }
}

/** Brings `.skaml/` up to date. Markup that does not parse keeps its last file, and its error is returned. */
export function writeMarkupTypes(root: string): XamlError[] {
  const exports = new AppExports(root);
  const folder = join(root, typesFolder);
  const stale = new Set(filesUnder(folder).filter((file) => file.endsWith('.xaml.ts')));
  const errors: XamlError[] = [];
  for (const file of filesUnder(root).filter((name) => name.endsWith('.xaml'))) {
    const output = join(folder, `${relative(root, file)}.ts`);
    try {
      const text = new TypesWriter(file, output, exports).write();
      mkdirSync(dirname(output), { recursive: true });
      if (!stale.has(output) || readFileSync(output, 'utf8') !== text) writeFileSync(output, text);
    } catch (error) {
      if (!(error instanceof XamlError)) throw error;
      errors.push(error);
    }
    stale.delete(output);
  }
  for (const file of stale) rmSync(file);
  return errors;
}

/** Whether the project's `tsconfig.json` includes the generated files. */
export function wantsMarkupTypes(root: string): boolean {
  const settings = join(root, 'tsconfig.json');
  return existsSync(settings) && readFileSync(settings, 'utf8').includes(typesFolder);
}
