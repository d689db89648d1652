// An app's source files, and the classes in them that markup names under `using:`.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { objectsIn, type Namespace, type ObjectNode } from '../../core/markup/syntax-tree.ts';
import { packageRoot } from './manifest.ts';

const deepestFolder = 12;
const notSource = /^(\..*|node_modules|dist|bin|obj|test-results)$/;
export const layers = ['renderer/', 'core/', 'controls/', 'platforms/'];

/** Sorted. It enters no hidden folder, no link and none that holds packages or output. */
export function filesUnder(folder: string, depth = deepestFolder): string[] {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
  return entries.flatMap((entry) => {
    if (notSource.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isFile() ? [path] : entry.isDirectory() && depth > 0 ? filesUnder(path, depth - 1) : [];
  });
}

export const slashed = (path: string): string => path.replaceAll('\\', '/');

/** How the file `from` imports `file`. */
export function specifierBetween(from: string, file: string): string {
  return slashed(relative(dirname(from), file)).replace(/^(?!\.\.\/)/, './');
}

interface AppExport {
  readonly file: string;
  /** The class's name, or `default`. */
  readonly exported: string;
  /** An interface or a type alias, which `x:DataType` may name. */
  readonly isType: boolean;
}

const exportPattern = /^\s*export\s+(default\s+)?(?:abstract\s+)?(class|const|interface|type)\s+([A-Z][\w$]*)/gm;

/** The exports with a capital that the modules under a folder declare. It reads them when first asked. */
export class AppExports {
  readonly #root: string;
  #byName: Map<string, AppExport[]> | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  /** Of several, the one whose path has most of the namespace's words, and then the nearest to the file `from`. */
  find(ns: Namespace, name: string, from: string, { types = false } = {}): AppExport | undefined {
    const words = ns.toLowerCase().split(/[:;.]/);
    const fit = ({ file }: AppExport): number => {
      const folders = slashed(relative(this.#root, dirname(file)))
        .toLowerCase()
        .split('/');
      const shared = folders.filter((folder) => words.includes(folder.replaceAll('-', ''))).length;
      return (
        shared * 100 - specifierBetween(from, file).split('/').length + +/\.(browser|desktop)\.\w+$/.test(file) / -2
      );
    };
    const candidates = (this.#byName ??= this.#read()).get(name) ?? [];
    return candidates.filter(({ isType }) => types || !isType).sort((a, b) => fit(b) - fit(a))[0];
  }

  /** The classes that a document names, by `Namespace.Name`. */
  namedIn(root: ObjectNode, from: string): Map<string, AppExport> {
    const found = new Map<string, AppExport>();
    const add = (ns: Namespace | undefined, written: string): void => {
      if (!ns?.startsWith('using:')) return;
      for (const name of [written, `${written}Extension`]) {
        const match = this.find(ns, name, from);
        if (match) return void found.set(`${ns.slice('using:'.length).split(';')[0]}.${name}`, match);
      }
    };
    const nodes = [...objectsIn(root)];
    const prefixes = nodes.flatMap((node) => Object.entries(node.prefixes ?? {}));
    for (const node of nodes) {
      add(node.ns, node.name);
      for (const { ns, owner } of node.members) if (owner) add(ns, owner);
      const members = node.members.filter(({ name }) => name !== 'DataType');
      for (const value of [...(node.args ?? []), ...members.flatMap(({ values }) => values)]) {
        for (const [, prefix, name] of typeof value === 'string' ? value.matchAll(/(?<![\w-])([\w-]+):(\w+)/g) : []) {
          for (const [declared, ns] of prefixes) if (declared === prefix) add(ns, name);
        }
      }
    }
    return found;
  }

  #read(): Map<string, AppExport[]> {
    const byName = new Map<string, AppExport[]>();
    for (const file of filesUnder(this.#root)) {
      const isSkaml = layers.some((layer) => slashed(file).startsWith(packageRoot + layer));
      if (isSkaml || !/(?<!\.(d|test|spec|config))\.m?[jt]s$/.test(file)) continue;
      for (const [, isDefault, kind, name] of readFileSync(file, 'utf8').matchAll(exportPattern)) {
        const found = { file, exported: isDefault ? 'default' : name, isType: kind === 'interface' || kind === 'type' };
        byName.set(name, [...(byName.get(name) ?? []), found]);
      }
    }
    return byName;
  }
}
