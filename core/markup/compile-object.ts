// Compiles an element or a markup extension into a closure that builds it.
import { DependencyObject } from '../properties/dependency-object.ts';
import { ValueSource } from '../properties/expression.ts';
import { findMember } from '../properties/members.ts';
import { camelCase } from '../properties/names.ts';
import type { Property } from '../properties/property.ts';
import { Precedence, unset } from '../properties/value-store.ts';
import { typeNameOf, type Class } from '../properties/value-type.ts';
import { ResourceDictionary } from '../styling/resource-dictionary.ts';
import { dictionaryOf } from '../styling/resource-lookup.ts';
import { TemplateBudget } from '../styling/template-budget.ts';
import { ControlTemplate, FrameworkTemplate } from '../styling/template.ts';
import type { UIElement } from '../tree/ui-element.ts';
import { BuildContext, BuildRun } from './build-context.ts';
import { compileDictionaryMember, compileEntries } from './compile-dictionary.ts';
import { compileContent, compileMember, compileValue, plainValue, type Step } from './compile-member.ts';
import type { CompileScope } from './compile-scope.ts';
import { diagnostic, limits, MarkupFault, XamlError } from './diagnostic.ts';
import { primitiveTypes } from './primitives.ts';
import { memberOf, textOf, type MemberNode, type ObjectNode } from './syntax-tree.ts';

/** Gives the object, or `unset` where a fault leaves none. `existing` stands in for a new instance. */
export type Build = (context: BuildContext, existing?: object | null, slot?: Slot) => unknown;

/** What a markup extension is about to give its value to. */
export interface Slot {
  readonly target: object;
  readonly property: Property | null;
}

/** What the builder looks for on a class and its instances. */
interface MarkupClass {
  new (): {
    /** Makes it a markup extension: the result stands in its place. */
    provideValue?(context: BuildContext, slot?: Slot, scope?: CompileScope): unknown;
    /** Runs once all its members are set. */
    onMarkupLoaded?(context: BuildContext): void;
  };
  /** The members that an extension's unnamed arguments set. */
  readonly positionalMembers?: readonly string[];
  /** Only code can make one. */
  readonly needsArguments?: boolean;
}

/** The class `XFoo` gives the directive `x:Foo` its effect, so only markup that uses it links its code. */
interface Directive {
  wrapBuild?(build: Build, directive: MemberNode, node: ObjectNode, scope: CompileScope): Build;
}

let buildDepth = 0;
const nothing: Build = () => unset;
const builderDirectives = ['Key', 'Class', 'DataType', 'FieldModifier', 'ClassModifier', 'DefaultBindMode', 'Name'];

export function isKindOf(type: object, base: Class): boolean {
  return type === base || (type as Class).prototype instanceof base;
}

export function compileObject(node: ObjectNode, outer: CompileScope): Build {
  const { prefixes, bindMode } = outer.around;
  const scope = outer
    .at(node)
    .with({ prefixes: node.prefixes ?? prefixes, bindMode: textOf(node, 'DefaultBindMode', 'x') ?? bindMode });
  let build = scope.attempt(
    () => compilePrimitive(node) ?? compileCollection(node, scope) ?? compileInstance(node, scope),
  );
  if (!build) return nothing;
  // x:Uid belongs to the object, and so goes inside a directive that defers it.
  const directives = node.members.filter(({ ns, name }) => ns === 'x' && !builderDirectives.includes(name));
  for (const directive of directives.sort((a, b) => +(b.name === 'Uid') - +(a.name === 'Uid'))) {
    const [here, inner]: [CompileScope, Build] = [scope.at(directive), build];
    build = here.attempt(() => compileDirective(inner, directive, node, here)) ?? inner;
  }
  return build;
}

/** An element such as `<TransitionCollection>`, which stands for its items. */
export function isCollection({ ns, name }: ObjectNode): boolean {
  return ns === '' && /^[A-Z]\w*Collection$/.test(name);
}

function compileCollection(node: ObjectNode, scope: CompileScope): Build | undefined {
  if (!isCollection(node) || scope.findClass('', node.name)) return undefined;
  const [first] = node.content;
  if (typeof first === 'string') return () => first.trim();
  const builds = node.content.map((value) => compileValue(value, undefined, scope));
  return (context) => builds.map((build) => plainValue(build(context), context)).filter((item) => item !== unset);
}

function compilePrimitive(node: ObjectNode): Build | undefined {
  if (node.ns === 'x' && node.name === 'Null') return () => null;
  const type = node.ns === 'x' || node.ns === '' ? primitiveTypes.get(node.name) : undefined;
  if (!type) return undefined;
  const written = node.content.filter((value) => typeof value === 'string').join('');
  const text = node.preserve ? written : written.replace(/^ | $/g, '');
  const value = text === '' ? type.initial : type.convert(text);
  return value instanceof DependencyObject ? () => type.convert(text) : () => value;
}

function compileInstance(node: ObjectNode, outer: CompileScope): Build {
  const type = outer.requireClass(node.ns, node.name) as unknown as MarkupClass & Class;
  const isAbstract = node.ns === '' && outer.document.links.adviceOn?.(`<${node.name}>`);
  if (isAbstract) throw new MarkupFault('bad-value', isAbstract);
  const targetType = findMember(type, 'TargetType') && textOf(node, 'TargetType');
  const scope = targetType ? outer.with({ targetType: quietly(() => outer.resolveClass(targetType)) }) : outer;
  const isDictionary = isKindOf(type, ResourceDictionary);
  const resources =
    findMember(type, 'Resources') && node.members.find((each) => each.name === 'Resources' && each.ns !== 'x');
  const resourcesStep = resources && compileDictionaryMember(resources, scope.at(resources));

  const steps: (Step | undefined)[] = [compileName(node, scope)];
  for (const member of [...positionalMembers(node, type), ...node.members]) {
    if (member === resources || member.ns === 'x') continue;
    const here = scope.at(member);
    steps.push(here.attempt(() => compileMember(member, node, type, here)));
  }
  if (isKindOf(type, FrameworkTemplate)) steps.push(compileTemplate(node, type, scope));
  else if (isDictionary) steps.push(compileEntries(node.content, scope));
  else if (node.content.length > 0) steps.push(scope.attempt(() => compileContent(node, type, scope)));
  const ready = steps.filter((step) => step !== undefined);
  const { place } = scope;

  return (outerContext, existing, slot) => {
    let context = outerContext;
    try {
      if (++buildDepth > limits.buildDepth) {
        throw new MarkupFault(
          'limit',
          `Objects and the resources that they name nest more than ${limits.buildDepth} deep.`,
        );
      }
      if (existing && !(existing instanceof type)) {
        throw new MarkupFault(
          'bad-value',
          `The root is a ${node.name}, which ${typeNameOf(existing)} does not extend.`,
        );
      }
      const { recorder } = context.run.options;
      const object = (existing ?? recorder?.reuse?.(node) ?? construct(type, node)) as InstanceType<MarkupClass>;
      const recorded = recorder?.begin(node, object, context);
      if (object instanceof DependencyObject) {
        if (!existing) object.nameScope = context.names;
        if (!object.isShareable) {
          (object as UIElement).place ??= place;
          context.names.budget?.spend(context.run.owner);
        }
        resourcesStep?.(object, context);
        const dictionary = isDictionary || resources ? dictionaryOf(object) : null;
        if (dictionary) context = context.inside(dictionary);
      } else if (object instanceof ValueSource) object.place = place;
      for (const step of ready) step(object, context);
      object.onMarkupLoaded?.(context);
      recorded?.();
      return object.provideValue ? object.provideValue(context, slot, scope) : object;
    } catch (error) {
      context.recover(error, place);
      return unset;
    } finally {
      buildDepth--;
    }
  };
}

/** What an app's own constructor throws is the app's to see. */
function construct(type: MarkupClass, { ns, name }: ObjectNode): object {
  if (type.needsArguments)
    throw new MarkupFault('bad-value', `${name} cannot be made in markup. Get one in code, and bind to it.`);
  try {
    return new type();
  } catch (error) {
    if (ns !== '' || error instanceof XamlError) throw error;
    throw new MarkupFault('bad-value', `${name} could not be constructed. ${String(error)}`);
  }
}

function quietly(resolve: () => Class): Class | null {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof MarkupFault) return null;
    throw error;
  }
}

function positionalMembers(node: ObjectNode, type: MarkupClass): MemberNode[] {
  return (node.args ?? []).map((value, index) => {
    const name = type.positionalMembers?.[index];
    if (name) return { line: node.line, column: node.column, ns: '', name, values: [value] };
    throw new MarkupFault(
      'bad-value',
      `{${node.name}} takes ${type.positionalMembers?.length ?? 'no'} unnamed arguments.`,
    );
  });
}

function compileDirective(build: Build, directive: MemberNode, node: ObjectNode, scope: CompileScope): Build {
  const { name } = directive;
  const wrapped = (scope.findClass('x', name) as Directive | undefined)?.wrapBuild?.(build, directive, node, scope);
  if (wrapped) return wrapped;
  const hint = scope.document.hintFor(`x:${name}`, name, [
    ...builderDirectives,
    'Load',
    'Uid',
    'Phase',
    'DeferLoadStrategy',
  ]);
  throw new MarkupFault('unknown-member', `The XAML language has no x:${name}.${hint}`);
}

function compileName(node: ObjectNode, scope: CompileScope): Step | undefined {
  const member = memberOf(node, 'Name', 'x') ?? memberOf(node, 'Name');
  const name = member?.values[0];
  if (!member || typeof name !== 'string') return undefined;
  const { takenNames, inTemplate } = scope.around;
  if (member.ns === 'x' && takenNames.has(name) && !scope.document.links.builtIn) {
    scope.document.addFault('bad-value', `The name "${name}" is used twice.`, scope.at(member).place);
  }
  takenNames.add(name);
  const field = camelCase(name);
  return (object, { names, run }) => {
    const nameProperty = object instanceof DependencyObject && (findMember(object.constructor, 'Name') as Property);
    if (!nameProperty && member.ns !== 'x') return;
    if (nameProperty) object.storeValue(nameProperty, Precedence.local, name);
    names.register(name, object);
    // A name never replaces what the class already has.
    const component = inTemplate ? null : (run.component as Record<string, unknown> | null);
    if (component && !(field in Object.getPrototypeOf(component)) && component[field] === undefined)
      component[field] = object;
  };
}

function compileTemplate(node: ObjectNode, type: Class, outer: CompileScope): Step | undefined {
  const roots = node.content.filter((value) => typeof value !== 'string');
  if (roots.length > 1)
    outer.document.addFault('bad-value', 'A template has one root element.', outer.at(roots[1]).place);
  if (roots.length === 0) return undefined;
  const scope = outer.with({ takenNames: new Set(), inTemplate: isKindOf(type, ControlTemplate) ? 'control' : 'data' });
  let build = scope.document.links.builtIn ? null : compileObject(roots[0], scope);

  return (object, { run: { document, options, component }, names: outerNames, dictionaries, theme }) => {
    const template = object as FrameworkTemplate;
    template.outerNames = outerNames;
    template.factory = (owner, names) => {
      if ((owner?.surface?.stats.elements ?? 0) > limits.elements) {
        throw new XamlError(
          diagnostic('limit', `Templates have made more than ${limits.elements} elements.`, scope.place),
        );
      }
      names.budget = TemplateBudget.of(owner, scope.around.inTemplate === 'data');
      const run = new BuildRun(document, options, component, owner);
      const context = new BuildContext(run, names, dictionaries, theme);
      const root = (build ??= compileObject(roots[0], scope))(context);
      const isElement = root instanceof DependencyObject && !root.isShareable;
      if (!isElement && root !== unset) {
        context.recover(
          new MarkupFault('bad-value', "A template's root must be an element."),
          scope.at(roots[0]).place,
        );
      }
      names.root = isElement ? root : null;
      run.finish(root);
      return isElement ? (root as UIElement) : null;
    };
  };
}
