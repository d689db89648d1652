import { DependencyObject } from '../properties/dependency-object.ts';
import { ValueError } from '../properties/value-type.ts';
import type { ResourceDictionary } from '../styling/resource-dictionary.ts';
import { dictionaryOf, type DictionaryChain, type ResourceQuery } from '../styling/resource-lookup.ts';
import { actualThemeProperty, type Theme } from '../styling/theme.ts';
import { Application } from '../tree/application.ts';
import type { TypeTable } from './app-types.ts';
import { diagnostic, isFatal, MarkupFault, XamlError, type Diagnostic, type Place } from './diagnostic.ts';
import type { NameScope } from './name-scope.ts';
import type { ObjectNode } from './syntax-tree.ts';
import type { XamlDocument } from './xaml-document.ts';

/** Lets a tool follow a load, as hot reload and `skaml check` do. */
export interface BuildRecorder {
  /** An object that takes the place of a new one. */
  reuse?(node: ObjectNode): object | undefined;
  /** Runs before the markup sets anything on an object. What it returns runs after. */
  begin(node: ObjectNode, object: object, context: BuildContext): (() => void) | undefined;
}

export interface LoadOptions {
  /** Reports unknown names, bad values and missing code, and builds the rest. Otherwise they throw. */
  readonly preview?: boolean;
  /** The app's classes that the markup names. */
  readonly types?: TypeTable;
  /** Takes what is reported. Without it, that goes to the window which comes to show the markup. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Whose resources the markup sees. The default is `Application.current`. */
  readonly application?: Application | null;
  /** @internal */
  readonly recorder?: BuildRecorder;
}

/** One building of a document, or one use of a template. */
export class BuildRun {
  readonly document: XamlDocument;
  readonly options: LoadOptions;
  /** The code-behind object, which has the handlers. */
  readonly component: object | null;
  /** Where the result will stand. */
  owner: DependencyObject | null;
  #waiting: (() => void)[] | null = [];

  constructor(document: XamlDocument, options: LoadOptions, component: object | null, owner: DependencyObject | null) {
    this.document = document;
    this.options = options;
    this.component = component;
    this.owner = owner;
  }

  /** Runs `action` once the whole of the markup has been built. */
  later(action: () => void): void {
    if (this.#waiting) this.#waiting.push(action);
    else action();
  }

  finish(root: unknown): void {
    if (root instanceof DependencyObject) this.owner ??= root;
    for (const action of this.#waiting ?? []) action();
    this.#waiting = null;
  }

  /** Throws if the fault is fatal. */
  report(fault: Diagnostic): void {
    const { preview = false, onDiagnostic } = this.options;
    if (isFatal(fault.code, preview)) throw new XamlError(fault);
    if (onDiagnostic) onDiagnostic(fault);
    else this.later(() => this.owner?.whenConnected((surface) => surface.report(fault)));
  }
}

/** What surrounds an object while it is built. A markup extension's `provideValue` is given one. */
export class BuildContext {
  /** @internal */
  readonly run: BuildRun;
  /** @internal */
  readonly names: NameScope;
  /** @internal */
  readonly dictionaries: DictionaryChain | null;
  /** Inside a theme dictionary, its theme. */
  readonly theme: Theme | null;

  constructor(
    run: BuildRun,
    names: NameScope,
    dictionaries: DictionaryChain | null = null,
    theme: Theme | null = null,
  ) {
    this.run = run;
    this.names = names;
    this.dictionaries = dictionaries;
    this.theme = theme;
  }

  /** @internal */
  get document(): XamlDocument {
    return this.run.document;
  }

  get application(): Application | null {
    const { application } = this.run.options;
    return application === undefined ? Application.current : application;
  }

  /** @internal */
  inside(dictionary: ResourceDictionary): BuildContext {
    return new BuildContext(this.run, this.names, { dictionary, outer: this.dictionaries }, this.theme);
  }

  /** @internal */
  resourceQuery(): ResourceQuery {
    const { owner } = this.run;
    const { application } = this;
    return {
      from: owner,
      shared: owner?.surface || !application ? null : dictionaryOf(application),
      written: this.dictionaries,
      writtenFirst: true,
      theme: this.theme ?? owner?.getValue(actualThemeProperty) ?? 'Light',
    };
  }

  /** @internal Reports what a step of building threw as a fault at `place`. An app's own exception is thrown on. */
  recover(error: unknown, place: Place): void {
    if (!(error instanceof MarkupFault || error instanceof ValueError)) throw error;
    this.run.report(diagnostic(error instanceof MarkupFault ? error.code : 'bad-value', error.message, place));
  }
}
