// Takes the members marked `@internal` out of the reach of an app's code.
import ts from 'typescript';
import { hasModifier, isInternal, SourceModules } from './source-modules.mjs';

/**
 * Returns the new text of each declaration file. A class keeps the name of such a member as a private one, which the
 * compiler's `stripInternal` would not: so a page whose own field would overwrite it is an error, not a silent fault.
 */
export function hideInternals(files, read) {
  const modules = new SourceModules(read);

  function replacementOf(node) {
    if (node.token === ts.SyntaxKind.ImplementsKeyword) return '';
    if (ts.isTypeElement(node) && !ts.isClassLike(node.parent)) return isInternal(node) ? '' : undefined;
    if (!ts.isClassElement(node)) return undefined;
    if (modules.overriddenBy(node).some(isInternal)) return '';
    if (!isInternal(node)) return undefined;
    // A private constructor would keep the class from being a base, or the key of a service.
    if (ts.isConstructorDeclaration(node)) return '\n    constructor(internal: never);';
    const scope = hasModifier(node, ts.SyntaxKind.StaticKeyword) ? 'static ' : '';
    return `\n    private ${scope}${node.name.getText()};`;
  }

  function textOf(node) {
    const replacement = replacementOf(node);
    if (replacement !== undefined) return replacement;
    const { text } = node.getSourceFile();
    let [result, at] = ['', node.pos];
    ts.forEachChild(node, (child) => {
      result += text.slice(at, child.pos) + textOf(child);
      at = child.end;
    });
    return result + text.slice(at, node.end);
  }

  return files.map((file) => textOf(modules.sourceOf(file)));
}
