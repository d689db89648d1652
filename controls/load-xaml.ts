import type { LoadOptions } from '../core/markup/build-context.ts';
import * as directives from '../core/markup/directives.ts';
import { parseXaml } from '../core/markup/parse-xaml.ts';
import { adviceOn } from '../core/markup/vocabulary/advice.ts';
import { isWinUI } from '../core/markup/vocabulary/winui.ts';
import { XamlDocument, type Links, type Markup } from '../core/markup/xaml-document.ts';
import { findQualifiedMember } from '../core/properties/members.ts';
import type { Class } from '../core/properties/value-type.ts';
import { offerSystemResources } from '../core/styling/resource-lookup.ts';
import type { FrameworkElement } from '../core/tree/framework-element.ts';
import { addFluentResources } from './themes/fluent.ts';
import { themeDictionaries } from './themes/theme-dictionaries.ts';
import * as xamlTypes from './xaml-types.ts';

export interface LoadXamlOptions extends LoadOptions {
  /** The name that diagnostics give the markup. */
  readonly file?: string;
  /** An object to build the markup into, which has its handlers and gets its named elements. */
  readonly component?: object;
  /** Chooses between `browser:` and `desktop:` markup. The default is where the code runs. */
  readonly platform?: 'browser' | 'desktop';
  /** Reads the file that a dictionary's `Source` names, as written in the file `from`. */
  readonly readXaml?: (uri: string, from: string) => { file: string; text: string } | undefined;
}

let types: Map<string, Class & { defaultStyles?: Markup }> | undefined;

function frameworkTypes(): NonNullable<typeof types> {
  if (types) return types;
  const all = (types = new Map(
    Object.entries({ ...xamlTypes, ...directives }).filter(
      ([name, value]) => /^[A-Z]/.test(name) && typeof value === 'function',
    ) as [string, Class][],
  ));
  offerSystemResources(() => {
    for (const markup of themeDictionaries) markup().asSystemResources();
    for (const type of all.values()) (type as { defaultStyles?: Markup }).defaultStyles?.().asSystemResources();
  });
  return types;
}

/** Parses markup that can name every control. `opened` keeps one document for each file that a load reaches. */
export function parseDocument(
  text: string,
  options: LoadXamlOptions = {},
  opened = new Map<string, XamlDocument>(),
): XamlDocument {
  const { file = '<xaml>', platform = 'document' in globalThis ? 'browser' : 'desktop', readXaml } = options;
  if (typeof text !== 'string') throw new TypeError(`XAML must be given as a string, not as ${typeof text}.`);
  const known = frameworkTypes();
  const links: Links = {
    type: (name) => known.get(name),
    typeNames: () => known.keys(),
    addResources: addFluentResources,
    isWinUI,
    adviceOn,
    document(uri) {
      const read = readXaml?.(uri, file);
      return read && (opened.get(read.file) ?? parseDocument(read.text, { ...options, file: read.file }, opened));
    },
  };
  const document = new XamlDocument(
    file,
    parseXaml(text, file, {
      platform,
      hasType: (name) => known.has(name),
      hasMember: (type, name) => !!findQualifiedMember(known.get(type)!, name ?? ''),
    }),
    links,
  );
  opened.set(file, document);
  return document;
}

/** Builds markup at run time. This brings every control into a bundle; importing a `.xaml` file does not. */
export function loadXaml<T = FrameworkElement>(text: string, options: LoadXamlOptions = {}): T {
  return parseDocument(text, options).load(options, options.component) as T;
}
