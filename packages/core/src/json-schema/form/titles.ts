import { inPlaceSubschemas, type Node } from '../node';

/** The first title of some nodes or of their `allOf`. That of a `$ref`'s target names a type. */
export function titleOf(nodes: readonly Node[], followsRefs: boolean): string | undefined {
  const all = new Set(nodes);
  for (const node of all) {
    if (node.title) return node.title;
    for (const other of node.allOf) if (followsRefs || other !== node.ref) all.add(other);
  }
  return undefined;
}

/** The key under which the target of a node's `$ref` is kept, such as `Cat` in `#/$defs/Cat`. */
export function definitionName({ ref }: Node): string | undefined {
  const key = ref && /\/(?:\$defs|definitions|schemas)\/([^/]+)$/.exec(ref.pointer)?.[1];
  return key?.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** The title of each value that is the only one of a subschema, as in `{ const: 1, title: 'Low' }`. */
export function valueTitles(roots: readonly Node[]): Map<unknown, string> {
  const titles = new Map<unknown, string>();
  const all = new Set(roots);
  for (const node of all) {
    for (const branch of node.branchings.flatMap(({ branches }) => branches)) {
      const [value, ...more] = branch.allowedValues ?? [];
      const title = value !== undefined && !more.length && titleOf([branch], true);
      if (title && !titles.has(value)) titles.set(value, title);
    }
    for (const other of inPlaceSubschemas(node)) all.add(other);
  }
  return titles;
}
