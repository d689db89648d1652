// Writes down all that an app's code or markup can depend on, a line for each member.
import ts from 'typescript';
import { hasModifier, isInternal, SourceModules } from '../.ci/source-modules.mjs';
import { membersOf, type Member } from '../core/properties/members.ts';
import { pascalCase } from '../core/properties/names.ts';

const { AbstractKeyword, PrivateKeyword, StaticKeyword } = ts.SyntaxKind;
const printer = ts.createPrinter({ removeComments: true });

/** Leaves out what a caller cannot depend on: bodies, internal members, and the value of what has a written type. */
function signatureOf(node: ts.Node): ts.Node {
  const visit = (each) => {
    const { parent } = each;
    if (each === parent?.body) return ts.isArrowFunction(parent) ? ts.factory.createIdentifier('…') : undefined;
    if (each === parent?.initializer && parent.type && !ts.isParameter(parent)) return undefined;
    if (ts.isTypeElement(each) && isInternal(each)) return undefined;
    return ts.visitEachChild(each, visit, undefined);
  };
  return visit(node);
}

/** The markup members that a class adds to its base, by the name of the static field that declares each. */
function markupMembersOf(type): Map<string, Member> {
  const inherited = type ? membersOf(Object.getPrototypeOf(type)) : [];
  const own = type ? membersOf(type).filter((member) => !inherited.includes(member)) : [];
  return new Map(own.map((member) => [member.name + ('type' in member ? 'Property' : 'Event'), member]));
}

class Listing {
  /** What the listed signatures name. */
  readonly reached = new Set();
  readonly listed = new Set();
  readonly #modules: SourceModules;
  readonly #classes: Map<string, object>;

  constructor(modules: SourceModules, classes: Map<string, object>) {
    this.#modules = modules;
    this.#classes = classes;
  }

  exportsOf(file: string): string[] {
    return this.#modules.exportsOf(file).flatMap((exported) => this.linesOf(exported));
  }

  linesOf({ name, meaning, isTypeOnly }): string[] {
    if (meaning.library) return [`${name}, from ${meaning.library}`];
    if (meaning.namespace) return [`namespace ${name}`, ...indent(this.exportsOf(meaning.namespace))];
    if (this.listed.has(meaning)) return [`${name}, which is ${meaning.name}`];
    this.listed.add(meaning);
    const lines = meaning.nodes.flatMap((node) => this.#declaration(node, meaning.name, isTypeOnly));
    return name === meaning.name ? lines : [`${name}, which is`, ...indent(lines)];
  }

  /** A method that overrides keeps the signature that its base lists. Skaml's own symbols are out of an app's reach. */
  #isListed(member, isTypeOnly: boolean): boolean {
    if (isInternal(member) || ts.isClassStaticBlockDeclaration(member)) return false;
    if (ts.isConstructorDeclaration(member)) return !isTypeOnly;
    if (hasModifier(member, PrivateKeyword) || /^#|^\[(?!Symbol)/.test(member.name?.getText())) return false;
    const overridden = this.#modules.overriddenBy(member);
    if (overridden.some(isInternal)) return false;
    return overridden.length === 0 || (ts.isPropertyDeclaration(member) && member.name.text !== 'defaultStyles');
  }

  #declaration(node: ts.Node, name: string, isTypeOnly: boolean): string[] {
    if (ts.isVariableDeclaration(node)) {
      const value =
        node.initializer && ts.isAsExpression(node.initializer) ? node.initializer.expression : node.initializer;
      if (node.type || !value || !ts.isObjectLiteralExpression(value)) return [`const ${this.#text(node)}`];
      return [`const ${name}`, ...indent(value.properties.map((member) => this.#text(member)).sort())];
    }
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return [this.#text(node)];
    const kind = ts.isInterfaceDeclaration(node)
      ? 'interface'
      : hasModifier(node, AbstractKeyword)
        ? 'abstract class'
        : 'class';
    const parameters = node.typeParameters ? `<${node.typeParameters.map((each) => this.#text(each)).join(', ')}>` : '';
    const bases = (node.heritageClauses ?? []).filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    const head = [kind, name + parameters, ...bases.map((clause) => this.#text(clause))].join(' ');
    const members = [...node.members].filter((member) => this.#isListed(member, isTypeOnly));
    const isClass = ts.isClassDeclaration(node);
    return [
      isClass && isTypeOnly ? `type of ${head}` : head,
      ...indent(this.#members(members, isClass && this.#classes.get(name))),
    ];
  }

  /** A property's static field, its accessor and its XAML member share a line. */
  #members(members: ts.NamedDeclaration[], type: unknown): string[] {
    const markup = markupMembersOf(type);
    const statics = new Set(members.filter((each) => hasModifier(each, StaticKeyword)).map((each) => each.name?.text));
    const noted = new Set(markup.keys());
    const note = (key: string, isOnField = false): string => {
      const { name, xamlName, attached, type } = markup.get(key)!;
      noted.delete(key);
      const written = isOnField && xamlName === pascalCase(name) ? '' : xamlName;
      const words = [
        'XAML',
        attached && 'attached',
        written,
        type?.name,
        !statics.has(key) && 'without a static field',
      ];
      return `[${words.filter(Boolean).join(' ')}]`;
    };
    const lines = members.flatMap((member): [string, string][] => {
      const name = member.name?.getText() ?? '';
      if (markup.has(name)) return [];
      const key = [`${name}Property`, `${name}Event`].find(
        (each) => markup.has(each) && ts.isPropertyDeclaration(member),
      );
      return [[name, this.#text(member) + (key ? ` ${note(key, true)}` : '')]];
    });
    for (const key of [...noted]) lines.push([key, note(key)]);
    return lines.sort(([a], [b]) => Number(a > b) - Number(a < b)).map(([, line]) => line);
  }

  #text(node: ts.Node): string {
    const source = node.getSourceFile();
    const signature = signatureOf(node);
    const reach = (each: ts.Node): void => {
      const named = each.typeName ?? each.exprName ?? (ts.isExpressionWithTypeArguments(each) && each.expression);
      let meaning = named && this.#modules.meaningIn(source.fileName, (named.left ?? named).text);
      if (meaning?.namespace) meaning = this.#modules.meaningIn(meaning.namespace, named.right?.text);
      if (meaning?.nodes) this.reached.add(meaning);
      ts.forEachChild(each, reach);
    };
    reach(signature);
    return printer
      .printNode(ts.EmitHint.Unspecified, signature, source)
      .replace(/\b(export|declare|async|override) /g, '')
      .replace(/\s+/g, ' ')
      .replace(/[;,]( ?[}\]])/g, '$1')
      .replace(/^ |;$/g, '');
  }
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/**
 * `entryPoints` gives the source file of each specifier. `values` are exports at run time, whose classes
 * know what markup can write on them.
 */
export function listApi(
  entryPoints: Record<string, string>,
  read: (file: string) => string,
  values: unknown[] = [],
): string {
  const classes = new Map<string, object>();
  for (let type of values) {
    for (; typeof type === 'function'; type = Object.getPrototypeOf(type)) classes.set(type.name, type);
  }
  const listing = new Listing(new SourceModules(read), classes);
  const sections = Object.entries(entryPoints).map(([specifier, file]) => [
    specifier,
    ...indent(listing.exportsOf(file)),
  ]);
  const unexported: [string, string[]][] = [];
  for (const declared of listing.reached) {
    if (!listing.listed.has(declared))
      unexported.push([
        declared.name + declared.file,
        listing.linesOf({ name: declared.name, meaning: declared, isTypeOnly: true }),
      ]);
  }
  unexported.sort(([a], [b]) => (a < b ? -1 : 1));
  sections.push([
    'Not exported, but named by the signatures above',
    ...indent(unexported.flatMap(([, lines]) => lines)),
  ]);
  return `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
