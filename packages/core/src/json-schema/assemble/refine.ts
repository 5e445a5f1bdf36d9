import { array } from '../../schema/array';
import { boolean } from '../../schema/boolean';
import { date } from '../../schema/date';
import { mixed } from '../../schema/mixed';
import { number } from '../../schema/number';
import { object } from '../../schema/object';
import type { AnySchema } from '../../schema/schema';
import { string } from '../../schema/string';
import type { Kind, Node, Refinement } from '../node';
import { namedKeys, type InstanceLocation } from './location';

export const BUILDERS: Record<Kind, () => AnySchema> = {
  string,
  number,
  boolean,
  date,
  object,
  array,
  mixed,
};

/** A schema that takes any value of a kind, and has the builder methods that a dialect may call. */
export function blankFor(nodes: readonly Node[], kind: Kind): AnySchema {
  if (!nodes.some((node) => node.refine)) return mixed().nullable();
  if (kind !== 'object') return BUILDERS[kind]();
  return object(Object.fromEntries(namedKeys(nodes).map((key) => [key, mixed().nullable()])));
}

/** Adds the rules that a dialect has for some nodes. */
export function refine(
  schema: AnySchema,
  nodes: readonly Node[],
  location: InstanceLocation,
): AnySchema {
  const refinement: Refinement = {
    presence: location.presence,
    validateOnly: location.validateOnly,
    message: (...keywords) => location.messages.find(...keywords),
    schemaOf: (node) => location.context.schemaAt({ ...location, roots: [node], presence: 'root' }),
  };
  return nodes.reduce((refined, node) => node.refine?.(refined, refinement) ?? refined, schema);
}
