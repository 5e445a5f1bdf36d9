import { array } from '../../schema/array';
import { boolean } from '../../schema/boolean';
import { date } from '../../schema/date';
import { mixed } from '../../schema/mixed';
import { number } from '../../schema/number';
import { object } from '../../schema/object';
import type { AnySchema } from '../../schema/schema';
import { string } from '../../schema/string';
import type { Kind, Refinement } from '../node';
import { forkTest } from './fork-test';
import { Forks } from './forks';
import { fieldKeys, membersOf } from './members';
import { addOwnTests } from './own-tests';
import type { Place } from './place';
import { addSettings } from './settings';

const BUILDERS: Record<Kind, () => AnySchema> = {
  string,
  number,
  boolean,
  date,
  object,
  array,
  mixed,
};

/** The schema for the values of one kind at a place. */
export function kindSchema(place: Place, kind: Kind, nullable: boolean): AnySchema {
  const forks = new Forks(place, kind);
  const { nodes } = forks.certain;
  const schema = BUILDERS[kind]();
  const def = schema._def;
  if (def.members) def.members = membersOf(forks);
  const { members } = def;
  addSettings(def, nodes, place, nullable);
  addOwnTests(
    def,
    nodes,
    kind,
    place,
    kind === 'object' && !members!.rest ? fieldKeys(forks) : undefined,
  );
  if (forks.certain.forks.length) def.tests.push(forkTest(forks));
  if (kind === 'array' && !forks.reachable.nodes.some((node) => node.prefixItems.length)) {
    Object.defineProperty(def.spec, 'types', { get: () => members!.rest?.(0), enumerable: true });
  }

  const refinement: Refinement = {
    presence: place.presence,
    judging: place.judging,
    message: (...keywords) => place.messages.find(...keywords),
    schemaOf: (node) => place.workshop.schemaAt({ ...place, roots: [node], presence: 'root' }),
  };
  return nodes.reduce((refined, node) => node.refine?.(refined, refinement) ?? refined, schema);
}
