// Which element of edited markup is which element of the markup before.
import { textOf, type ObjectNode } from '../../core/markup/syntax-tree.ts';

/** The nodes that one load builds once: not what templates and resources hold, nor markup extensions. */
export function* pageNodes(node: ObjectNode): Generator<ObjectNode> {
  yield node;
  if (/(Template|^ResourceDictionary)$/.test(node.name)) return;
  const members = node.members.filter(({ isElement, name }) => isElement && name !== 'Resources');
  for (const value of [...members.flatMap(({ values }) => values), ...node.content]) {
    if (typeof value !== 'string') yield* pageNodes(value);
  }
}

export function nameOf(node: ObjectNode): string | undefined {
  return textOf(node, 'Name', 'x') ?? textOf(node, 'Name');
}

function typeOf({ ns, name }: ObjectNode): string {
  return `${ns}:${name}`;
}

function attributesOf({ members }: ObjectNode): string {
  const attributes = members.filter(({ isElement }) => !isElement);
  return JSON.stringify(attributes, (key, value) => (key === 'line' || key === 'column' ? undefined : value));
}

/** Gives the old node for each new one of its type: by name, else by equal attributes, else by order. */
export function matchNodes(before: ObjectNode, after: ObjectNode): Map<ObjectNode, ObjectNode> {
  const [[, ...olds], [, ...news]] = [pageNodes(before), pageNodes(after)];
  const matches = new Map(typeOf(before) === typeOf(after) ? [[after, before]] : []);
  const free = new Set(olds);
  for (const traitOf of [nameOf, attributesOf, () => '']) {
    const keyOf = (node: ObjectNode): string => `${typeOf(node)} ${traitOf(node)}`;
    const waiting = new Map<string, ObjectNode[]>();
    for (const old of free) {
      if (traitOf(old) === undefined) continue;
      if (!waiting.get(keyOf(old))?.push(old)) waiting.set(keyOf(old), [old]);
    }
    for (const node of news) {
      const old = matches.has(node) ? undefined : waiting.get(keyOf(node))?.shift();
      if (!old) continue;
      matches.set(node, old);
      free.delete(old);
    }
  }
  return matches;
}
