// Turns a .xaml file into a module: its syntax tree as data, and imports of what it names.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { parseXaml } from '../../core/markup/parse-xaml.ts';
import { objectsIn, textOf, type ObjectNode } from '../../core/markup/syntax-tree.ts';
import { excerptFor } from '../../core/markup/vocabulary/excerpt.ts';
import { loadManifest } from './manifest.ts';

interface CompileOptions {
  /** As diagnostics show it, and from the app's root. For Skaml's own markup, from the package's root. */
  readonly file: string;
  readonly platform: 'browser' | 'desktop';
  readonly builtIn?: boolean;
  /** The specifier under which the module imports a file of Skaml's. */
  specifierOf(path: string): string;
  /** A dictionary's `Source` as the disk spells it. */
  spellingOf?(uri: string): string;
  /** The app's classes that the markup names, by `Namespace.Name`. */
  appTypesOf?(root: ObjectNode): ReadonlyMap<string, { file: string; exported: string }>;
  /** Makes the module follow edits, under this key. */
  readonly hotKey?: string;
}

const quote = JSON.stringify;

/** A script engine gets through a string several times faster than through an object literal. */
function dataExpression(data: unknown): string {
  return `JSON.parse('${quote(data).replace(/['\\]/g, '\\$&')}')`;
}

/** Attributes whose text can name types, as in `(Grid.Row)`. */
const namesTypes = /^(TargetType|DataType|Property|Target|TargetProperty|Path|SourcePageType|AncestorType|BindBack)$/;
const overrideSources = ['ColorOverrideSource', 'FontOverrideSource'];
const resourceReference = /^(Static|Theme)Resource$/;

function namesIn(root: ObjectNode): { types: Set<string>; keys: Set<string>; sources: Set<string> } {
  const [types, keys, sources] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const addWords = (text: unknown, whole: boolean): void => {
    if (typeof text === 'string') for (const [word] of text.matchAll(whole ? /\w+/g : /\w+(?=\.)/g)) types.add(word);
  };
  for (const node of objectsIn(root)) {
    for (const name of node.ns === 'x' ? [`X${node.name}`] : [node.name, `${node.name}Extension`]) types.add(name);
    for (const { owner, name, values, ns } of node.members) {
      if (owner) types.add(owner);
      if (ns === 'x') types.add(`X${name}`);
      if (namesTypes.test(name)) addWords(values[0], name.endsWith('Type'));
    }
    if (resourceReference.test(node.name)) keys.add(String(node.args?.[0] ?? textOf(node, 'ResourceKey')));
    else for (const argument of node.args ?? []) addWords(argument, false);
    for (const member of node.name === 'ResourceDictionary' ? ['Source'] : overrideSources) {
      const source = textOf(node, member);
      if (source) sources.add(source);
    }
  }
  // Localized strings may set these, which the markup then never names.
  if (types.has('XUid')) types.add('ToolTipService').add('AutomationProperties');
  return { types, keys, sources };
}

function sourceSpecifier(uri: string, file: string): string {
  const path = unescape(uri).replaceAll('\\', '/');
  const rooted = /^(?:ms-appx:\/\/)?\/(.*)/i.exec(path)?.[1];
  return `./${rooted === undefined ? path : posix.relative(posix.dirname(`/${file}`), `/${rooted}`)}`;
}

function hotLines(key: string, { platform, specifierOf }: CompileOptions): string[] {
  const connection = [
    `import { connectToServer } from ${quote(specifierOf('platforms/dev/browser-client.ts'))};`,
    'connectToServer(import.meta.hot);',
  ];
  return [
    `import { firstCopyOf, hotDocument, replaceDocuments } from ${quote(specifierOf('platforms/dev/hot-markup.ts'))};`,
    ...(platform === 'browser' ? connection : []),
    `export default function markup() { return hotDocument(${key}, link); }`,
    'if (import.meta.hot) import.meta.hot.accept((edited) => {',
    // Importers hold this first module, so its document has to exist even if nothing has loaded it yet.
    `  if (edited && markup()) replaceDocuments([[${key}, edited.link()]]);`,
    '});\n',
  ];
}

/** Throws a `XamlError` for markup that does not parse. */
export function compileXaml(text: string, options: CompileOptions): string {
  const { file, platform, builtIn, specifierOf, spellingOf = String, hotKey } = options;
  const manifest = loadManifest();
  const root = parseXaml(text, file, { platform, hasType: (name) => Object.hasOwn(manifest.types, name) });
  const named = namesIn(root);
  const types = [...named.types].filter((name) => Object.hasOwn(manifest.types, name));
  const keys = [...named.keys].filter((key) => Object.hasOwn(manifest.resources, key));
  const resources = [...new Set(keys.map((key) => manifest.resources[key]))].filter(
    (path) => !builtIn || path !== file,
  );
  const sources = [...named.sources];
  const own = [...(options.appTypesOf?.(root) ?? [])];
  const ownEntries = own.map(([key, { file: path, exported }], at) => {
    const value = hotKey ? `firstCopyOf(${quote(`${path}#${exported}`)}, own${at})` : `own${at}`;
    return `${quote(key)}: ${value}`;
  });
  const imports = [
    `types: { ${types.join(', ')} }`,
    `resources: [${resources.map((_, at) => `resources${at}`).join(', ')}]`,
    `documents: { ${sources.map((uri, at) => `${quote(uri)}: source${at}`).join(', ')} }`,
    ...(own.length > 0 ? [`appTypes: { ${ownEntries.join(', ')} }`] : []),
    `builtIn: ${builtIn ?? false}`,
    ...(builtIn ? [] : [`vocabulary: ${quote(excerptFor(root, named.types, Object.keys(manifest.types)))}`]),
  ];
  return [
    `import { linkXaml } from ${quote(specifierOf('controls/link-xaml.ts'))};`,
    ...types.map((name) => `import { ${name} } from ${quote(specifierOf(manifest.types[name]))};`),
    ...resources.map((path, at) => `import resources${at} from ${quote(specifierOf(path))};`),
    ...sources.map((uri, at) => `import source${at} from ${quote(sourceSpecifier(spellingOf(uri), file))};`),
    ...own.map(([, { file: path, exported }], at) => `import { ${exported} as own${at} } from ${quote(path)};`),
    // A function declaration and a `var` exist before the module has run, which an import cycle needs.
    'var linked;',
    `export ${hotKey ? 'function link' : 'default function markup'}() {`,
    `  return (linked ??= linkXaml(${quote(file)}, ${dataExpression(root)}, { ${imports.join(', ')} }));`,
    '}\n',
    ...(hotKey ? hotLines(quote(hotKey), options) : []),
  ].join('\n');
}
