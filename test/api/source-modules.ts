// Follows names from module to module by syntax alone, which is far quicker than the type checker.
import { posix } from 'node:path';
import ts from 'typescript';

/** What a name means: a declaration of this package, a whole module, or a name of a dependency. */
export type Meaning = Declared | { readonly namespace: string } | { readonly library: string };

export interface Declared {
  readonly file: string;
  readonly name: string;
  /** Several for overloads, or for a type and a value of one name. */
  readonly nodes: ts.Node[];
}

interface Scope {
  readonly locals: Map<string, () => Meaning | undefined>;
  readonly exports: Map<string, () => Meaning | undefined>;
}

export const hasModifier = (node, kind: ts.SyntaxKind): boolean => node.modifiers?.some((each) => each.kind === kind);

export class SourceModules {
  readonly #scopes = new Map<string, Scope>();
  readonly #read: (file: string) => string;

  constructor(read: (file: string) => string) {
    this.#read = read;
  }

  exportsOf(file: string): [string, Meaning][] {
    const { exports } = this.#scopeOf(file);
    return [...exports.keys()].sort().map((name) => [name, exports.get(name)!()!]);
  }

  /** Undefined for a global or a type parameter. */
  meaningIn(file: string, name: string): Meaning | undefined {
    return this.#scopeOf(file).locals.get(name)?.();
  }

  #scopeOf(file: string): Scope {
    if (this.#scopes.has(file)) return this.#scopes.get(file)!;
    const scope: Scope = { locals: new Map(), exports: new Map() };
    this.#scopes.set(file, scope);
    const pathOf = (specifier) => posix.join(posix.dirname(file), specifier.text);
    const imported = (specifier, element) => (): Meaning | undefined => {
      const name = (element.propertyName ?? element.name).text;
      if (!specifier) return this.meaningIn(file, name);
      if (!specifier.text.startsWith('.')) return { library: specifier.text };
      return this.#scopeOf(pathOf(specifier)).exports.get(name)?.();
    };
    for (const node of ts.createSourceFile(file, this.#read(file), ts.ScriptTarget.Latest, true).statements) {
      if (ts.isImportDeclaration(node)) {
        const bindings = node.importClause?.namedBindings;
        if (bindings?.name) scope.locals.set(bindings.name.text, () => ({ namespace: pathOf(node.moduleSpecifier) }));
        for (const element of bindings?.elements ?? []) {
          scope.locals.set(element.name.text, imported(node.moduleSpecifier, element));
        }
      } else if (ts.isExportDeclaration(node)) {
        const { exportClause: clause, moduleSpecifier: from } = node;
        if (!clause) for (const [name, find] of this.#scopeOf(pathOf(from)).exports) scope.exports.set(name, find);
        else if (ts.isNamespaceExport(clause)) scope.exports.set(clause.name.text, () => ({ namespace: pathOf(from) }));
        else for (const element of clause.elements) scope.exports.set(element.name.text, imported(from, element));
      } else if (ts.isExportAssignment(node)) {
        scope.exports.set('default', () => this.meaningIn(file, node.expression.getText()));
      } else {
        for (const declaration of ts.isVariableStatement(node) ? node.declarationList.declarations : [node]) {
          const name = declaration.name?.text;
          const declared = (scope.locals.get(name)?.() ?? { file, name, nodes: [] }) as Declared;
          declared.nodes.push(declaration);
          scope.locals.set(name, () => declared);
          if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) scope.exports.set(name, () => declared);
        }
      }
    }
    return scope;
  }
}
