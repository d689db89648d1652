import { DependencyObject } from '../properties/dependency-object.ts';
import { membersOf } from '../properties/members.ts';
import { pascalCase, suggestion } from '../properties/names.ts';
import { unset } from '../properties/value-store.ts';
import type { Class } from '../properties/value-type.ts';
import type { ResourceDictionary } from '../styling/resource-dictionary.ts';
import { addSystemResources } from '../styling/resource-lookup.ts';
import { BuildContext, BuildRun, type LoadOptions } from './build-context.ts';
import { compileObject, type Build } from './compile-object.ts';
import { CompileScope } from './compile-scope.ts';
import { diagnostic, MarkupFault, XamlError, type Diagnostic, type DiagnosticCode, type Place } from './diagnostic.ts';
import { NameScope } from './name-scope.ts';
import { memberOf, type ObjectNode } from './syntax-tree.ts';

/** What a document can name. A compiled one is linked to just what it uses, so the rest leaves the bundle. */
export interface Links {
  /** A framework type. */
  type(name: string): Class | undefined;
  typeNames(): Iterable<string>;
  appType?(namespaces: readonly string[], name: string): Class | undefined;
  /** Makes the built-in resources that it names findable. */
  addResources(): void;
  /** Another document, by the URI that a `Source` gives. */
  document?(uri: string): XamlDocument | undefined;
  /** Whether WinUI has a type or a member that is missing here. */
  isWinUI?(type: string, member?: string): boolean;
  /** What to write in place of a type's name, of `.Member`, of `x:Name`, or of the element `<Type>`. */
  adviceOn?(written: string): string | undefined;
  /** One of Skaml's own: compiled piece by piece as it is used, and any fault in it throws. */
  readonly builtIn?: boolean;
}

/** What importing a `.xaml` file gives. It is a function so that it can be imported in a cycle. */
export type Markup = () => XamlDocument;

/** Parsed markup, compiled on its first load into closures that build its objects. */
export class XamlDocument {
  readonly file: string;
  /** @internal */
  readonly root: ObjectNode;
  /** @internal */
  readonly links: Links;
  /** @internal All that compiling found. */
  readonly faults: Diagnostic[] = [];
  #build: Build | null = null;
  #system: ResourceDictionary | null = null;
  #given: unknown[] = [];
  #loading = false;

  constructor(file: string, root: ObjectNode, links: Links) {
    this.file = file;
    this.root = root;
    this.links = links;
  }

  /**
   * Builds the root object. With a `component`, that is the root, and it gets the named elements as fields.
   * A dictionary sees the resources of the markup that merges it, `outer`.
   */
  load(options: LoadOptions = {}, component: object | null = null, outer?: BuildContext): unknown {
    const place = { file: this.file, line: this.root.line, column: this.root.column };
    if (this.#loading)
      throw new XamlError(diagnostic('limit', `${this.file} contains itself, directly or through others.`, place));
    this.links.addResources();
    const scope = new CompileScope({
      document: this,
      types: options.types,
      place,
      prefixes: {},
      takenNames: new Set(),
    });
    // A type that was unknown may have been registered since, and this load may bring other types.
    const given = Object.entries(options.types ?? {}).flat();
    const isOther = given.length !== this.#given.length || given.some((each, at) => each !== this.#given[at]);
    if (!this.#build || isOther || this.faults.some(({ code }) => code === 'unknown-type')) {
      this.faults.length = 0;
      this.#build = compileObject(this.root, scope);
      this.#given = given;
    }
    const build = this.#build;
    const run = new BuildRun(this, options, component, null);
    const className = component ? undefined : memberOf(this.root, 'Class', 'x');
    for (const fault of this.faults) run.report(fault);
    if (className) {
      const message = `The class ${className.values[0]} is not loaded. Construct it, or load the markup as a preview.`;
      run.report(diagnostic('missing-code', message, { ...place, line: className.line, column: className.column }));
    }

    const names = new NameScope();
    if (component instanceof DependencyObject) component.ensureExtras().ownNames = names;
    this.#loading = true;
    try {
      const root = build(new BuildContext(run, names, outer?.dictionaries, outer?.theme), component);
      if (root === unset) return null;
      names.root = root as object;
      if (root instanceof DependencyObject) root.ensureExtras().ownNames = names;
      if (outer) outer.run.later(() => run.finish(root));
      else run.finish(root);
      return root;
    } finally {
      this.#loading = false;
    }
  }

  /** @internal Builds a dictionary once, and opens its keys to all markup. */
  asSystemResources(): ResourceDictionary {
    if (!this.#system && !this.#loading)
      addSystemResources((this.#system = this.load({ application: null }) as ResourceDictionary));
    return this.#system!;
  }

  /** @internal */
  addFault(code: DiagnosticCode, message: string, place: Place): void {
    const fault = diagnostic(code, message, place);
    if (this.links.builtIn) throw new XamlError(fault);
    this.faults.push(fault);
  }

  /** @internal Its name in markup, which a minifier may have taken from the class. */
  nameOf(type: object): string {
    for (const name of this.links.typeNames()) if (this.links.type(name) === type) return name;
    return (type as Class).name;
  }

  /** @internal The end of a message about an unknown name: advice on it, or else the nearest known one. */
  hintFor(written: string, name: string, known: Iterable<string>): string {
    const advice = this.links.adviceOn?.(written);
    return advice ? ` ${advice}` : suggestion(name, known);
  }

  /** @internal `unsupported` for a member that WinUI has. Otherwise the fault names the nearest member. */
  missingMember(typeName: string, type: object, name: string, code: DiagnosticCode = 'unknown-member'): MarkupFault {
    for (let base = type; base; base = Object.getPrototypeOf(base)) {
      if (!this.links.isWinUI?.(base === type ? typeName : this.nameOf(base), name)) continue;
      return new MarkupFault('unsupported', `${typeName}.${name} has no effect in Skaml yet.`);
    }
    const plain = Object.keys((type as { memberTypes?: object }).memberTypes ?? {}).map(pascalCase);
    const hint = this.hintFor(`.${name}`, name, [...membersOf(type).map((member) => member.xamlName), ...plain]);
    return new MarkupFault(code, `${typeName} has no property "${name}".${hint}`);
  }
}

/** Builds markup into its code-behind object. Call it in the constructor, where WinUI has `InitializeComponent`. */
export function loadComponent(component: object, markup: Markup, options: LoadOptions = {}): void {
  markup().load(options, component);
}
