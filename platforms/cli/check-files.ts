import { dirname, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { diagnostic, isFatal, XamlError, type Diagnostic } from '../../core/markup/diagnostic.ts';
import type { XamlDocument } from '../../core/markup/xaml-document.ts';
import { parseDocument } from '../../controls/load-xaml.ts';
import { DependencyObject } from '../../core/properties/dependency-object.ts';
import type { Class } from '../../core/properties/value-type.ts';
import { Application } from '../../core/tree/application.ts';
import { UIElement } from '../../core/tree/ui-element.ts';
import { AppFiles, readTextFile } from '../headless/app-files.ts';
import { launch } from '../headless/launch.ts';
import { AppExports, filesUnder } from '../vite/app-sources.ts';
import { classOf } from './build-page.ts';
import { checkedDocument, findings } from './checked-markup.ts';
import type { ImportCode } from './code-runner.ts';
import { findPackageFolder, findProject, withCode, type MarkupFile } from './project.ts';

interface Finding extends Diagnostic {
  readonly severity: 'error' | 'warning';
}

const checkedModules: Plugin = {
  name: 'skaml:checked-markup',
  enforce: 'pre',
  load(id) {
    const code = `import { checkedDocument } from 'skaml/internal/platforms/cli/checked-markup.js';
      export default function markup() { return checkedDocument(${JSON.stringify(id)}) ?? { load() {} }; }`;
    return id.endsWith('.xaml') ? { code, moduleType: 'js' } : undefined;
  },
};

/** What an app's code throws outside the app is no proof of a fault. */
const warnings = new Set<Diagnostic>();

function warn(document: XamlDocument, what: string, error: unknown): void {
  if (error instanceof XamlError) return findings.report(error.diagnostic);
  const { file, root } = document;
  const message = `${what}: ${(error as Error)?.message ?? error}`;
  const warning = diagnostic('missing-code', message, { file, line: root.line, column: root.column });
  warnings.add(warning);
  findings.report(warning);
}

/** The files under one App.xaml, or under one folder without any. */
class AppCheck {
  readonly #root: string;
  #runner: Promise<ImportCode> | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  async run(app: MarkupFile | undefined, files: readonly string[]): Promise<void> {
    Application.current = null;
    findings.files = new AppFiles(this.#root);
    findings.types = await this.#appTypes();
    if (app) await this.#check(app, Application);
    const isDictionary = (file: string): boolean => checkedDocument(file)?.root.name === 'ResourceDictionary';
    for (const file of files.toSorted((a, b) => +isDictionary(a) - +isDictionary(b))) {
      if (file !== app?.file && !findings.merged.has(file)) await this.#check(withCode(file));
    }
  }

  async #import(file: string): Promise<Record<string, unknown> | undefined> {
    const start = async (): Promise<ImportCode> =>
      (await import('./code-runner.ts')).startCodeRunner(this.#root, { plugins: [checkedModules] });
    try {
      return await (
        await (this.#runner ??= start())
      )(file);
    } catch (error) {
      const message = `The module cannot be loaded: ${(error as Error)?.message ?? error}`;
      findings.report(diagnostic('missing-code', message, { file: relative('.', file), line: 1, column: 1 }));
      return undefined;
    }
  }

  /** Those that any of the app's markup names, since one file's controls load the markup of others. */
  async #appTypes(): Promise<Record<string, Class>> {
    const exports = new AppExports(this.#root);
    const types: Record<string, Class> = {};
    for (const file of filesUnder(this.#root).filter((name) => name.endsWith('.xaml'))) {
      for (const [key, { file: module, exported }] of namedIn(file, exports)) {
        const type = types[key] ?? (await this.#import(module))?.[exported];
        if (type) types[key] = type as Class;
      }
    }
    return types;
  }

  async #check({ file, code }: MarkupFile, standIn?: new () => DependencyObject): Promise<void> {
    const document = checkedDocument(file);
    if (!document) return;
    const source = { file, text: readTextFile(file), code: code ? await this.#import(code) : undefined };
    const type =
      classOf(source, DependencyObject) ?? standIn ?? (document.root.name === 'Application' ? Application : undefined);
    let component: DependencyObject | undefined;
    let isWhole = true;
    try {
      component = type && new type();
    } catch (error) {
      warn(document, `${type!.name} cannot be made without arguments, so its x:Bind paths are not checked`, error);
      const base = document.links.type(document.root.name);
      // It has the class's handlers, and none of its fields.
      component = base && Reflect.construct(base, [], type!);
      isWhole = false;
    }
    try {
      const root = component?.extras?.ownNames ? component : document.load({}, component);
      findings.buildTheRest();
      if (root instanceof UIElement && isWhole) await this.#show(root, document);
    } catch (error) {
      warn(document, "The app's code threw, so the check of this file is not complete", error);
    }
  }

  /** Bindings, assets and theme resources are read only in a window. */
  async #show(root: UIElement, { file, root: { line, column } }: XamlDocument): Promise<void> {
    const app = await launch({ root, assets: this.#root });
    for (const fault of app.diagnostics) {
      // Which glyphs there are depends on the machine that runs the app.
      if (fault.code !== 'missing-glyph') findings.report(fault.line > 0 ? fault : { ...fault, file, line, column });
    }
    app.dispose();
  }
}

function namedIn(file: string, exports: AppExports): ReturnType<AppExports['namedIn']> {
  try {
    const text = readTextFile(file);
    return /using:|clr-namespace:/.test(text) ? exports.namedIn(parseDocument(text).root, file) : new Map();
  } catch {
    // The file's own check reports it.
    return new Map();
  }
}

/** `files` gives, for each file, the folder in which it was asked for. */
export async function checkFiles(files: ReadonlyMap<string, string>): Promise<Finding[]> {
  const apps = new Map<string, { app?: MarkupFile; files: string[] }>();
  for (const [file, folder] of files) {
    const project = findProject(file);
    const app = project.app ?? (/(^|[\\/])App\.xaml$/.test(file) ? project.page : undefined);
    const root = app ? project.root : (findPackageFolder(dirname(resolve(file))) ?? resolve(folder));
    if (!apps.has(root)) apps.set(root, { app, files: [] });
    apps.get(root)!.files.push(file);
  }
  for (const [root, { app, files: own }] of apps) await new AppCheck(root).run(app, own);
  return [...findings.faults.values()]
    .map((fault): Finding => ({
      ...fault,
      severity: isFatal(fault.code, false) && !warnings.has(fault) ? 'error' : 'warning',
    }))
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column);
}
