import { type DirectiveNode, valueFromASTUntyped } from 'graphql';
import { readKey } from '../path/access';

type Node = { readonly directives?: readonly DirectiveNode[] | undefined };

/** A type or a field. */
export interface Element {
  readonly astNode?: Node | null | undefined;
  readonly extensionASTNodes?: readonly Node[];
  readonly extensions?: unknown;
}

/**
 * The arguments of each use of a directive, declared or not. Schemas that are built in code keep
 * theirs in `extensions.directives`, by name or as a list of `{ name, args }`.
 */
export function usesOf(name: string, element: Element): [string, unknown][][] {
  const written = [element.astNode, ...(element.extensionASTNodes ?? [])]
    .flatMap((node) => node?.directives ?? [])
    .filter((directive) => directive.name.value === name)
    .map(({ arguments: given = [] }) =>
      given.map(({ name, value }): [string, unknown] => [name.value, valueFromASTUntyped(value)]),
    );
  const kept = readKey(element.extensions, 'directives');
  const coded: unknown[] = Array.isArray(kept)
    ? kept.filter((use) => readKey(use, 'name') === name).map((use) => readKey(use, 'args'))
    : [readKey(kept, name) ?? []].flat();
  return [...written, ...coded.map((given) => Object.entries(given ?? {}))];
}
