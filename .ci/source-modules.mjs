// Follows names from module to module by syntax alone, which is far quicker than the type checker.
import { posix } from 'node:path';
import ts from 'typescript';

export const hasModifier = (node, kind) => node.modifiers?.some((each) => each.kind === kind) ?? false;
export const isInternal = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes('@internal');

const keyOf = (member) => `${hasModifier(member, ts.SyntaxKind.StaticKeyword)} ${member.name?.getText()}`;

/**
 * A name means `{ file, name, nodes }` for a declaration of this package, `{ namespace }` for a whole module,
 * or `{ library }` for a name of a dependency. Overloads, and a type and a value of one name, have several nodes.
 */
export class SourceModules {
  #scopes = new Map();
  #read;

  /** `read` gives the text of a file, named as an import names it. */
  constructor(read) {
    this.#read = read;
  }

  sourceOf(file) {
    return this.#scopeOf(file).source;
  }

  /** Each is `{ name, meaning, isTypeOnly }`. */
  exportsOf(file) {
    const { exports } = this.#scopeOf(file);
    return [...exports.keys()].sort().map((name) => ({ name, ...exports.get(name)() }));
  }

  /** Undefined for a global or a type parameter. */
  meaningIn(file, name) {
    return this.#scopeOf(file).locals.get(name)?.().meaning;
  }

  /** What a class's member redeclares in the bases of the class. */
  overriddenBy(member) {
    const found = [];
    for (let base = member.name && this.#baseOf(member.parent); base; base = this.#baseOf(base)) {
      found.push(...base.members.filter((each) => keyOf(each) === keyOf(member)));
    }
    return found;
  }

  #baseOf(type) {
    const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const base = clause && this.meaningIn(type.getSourceFile().fileName, clause.types[0].expression.text);
    return base?.nodes?.find(ts.isClassDeclaration);
  }

  #scopeOf(file) {
    if (this.#scopes.has(file)) return this.#scopes.get(file);
    const source = ts.createSourceFile(file, this.#read(file), ts.ScriptTarget.Latest, true);
    const [locals, exports] = [new Map(), new Map()];
    this.#scopes.set(file, { source, locals, exports });
    const pathOf = (specifier) => posix.join(posix.dirname(file), specifier.text);
    const whole = (specifier) => () => ({ meaning: { namespace: pathOf(specifier) } });
    const named = (specifier, element) => () => {
      if (specifier && !specifier.text.startsWith('.')) return { meaning: { library: specifier.text } };
      const names = specifier ? this.#scopeOf(pathOf(specifier)).exports : locals;
      const found = names.get((element.propertyName ?? element.name).text)?.();
      return { ...found, isTypeOnly: found?.isTypeOnly || ts.isTypeOnlyImportOrExportDeclaration(element) };
    };
    for (const node of source.statements) {
      const from = node.moduleSpecifier;
      if (ts.isImportDeclaration(node)) {
        const bindings = node.importClause?.namedBindings;
        if (bindings?.name) locals.set(bindings.name.text, whole(from));
        for (const element of bindings?.elements ?? []) locals.set(element.name.text, named(from, element));
      } else if (ts.isExportDeclaration(node)) {
        const clause = node.exportClause;
        if (!clause) for (const [name, find] of this.#scopeOf(pathOf(from)).exports) exports.set(name, find);
        else if (clause.name) exports.set(clause.name.text, whole(from));
        else for (const element of clause.elements) exports.set(element.name.text, named(from, element));
      } else if (ts.isExportAssignment(node)) {
        exports.set('default', () => locals.get(node.expression.getText())());
      } else {
        for (const declaration of node.declarationList?.declarations ?? [node]) {
          const name = declaration.name?.text;
          const meaning = locals.get(name)?.().meaning ?? { file, name, nodes: [] };
          meaning.nodes.push(declaration);
          locals.set(name, () => ({ meaning }));
          if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) exports.set(name, locals.get(name));
        }
      }
    }
    return this.#scopes.get(file);
  }
}
