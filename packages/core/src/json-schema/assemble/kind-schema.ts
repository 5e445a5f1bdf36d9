import type { AnySchema } from '../../schema/schema';
import type { Kind } from '../node';
import { forkTest, forkVerdict } from './fork-test';
import { Forks } from './forks';
import { fieldKeys, membersOf } from './members';
import { addOwnTests } from './own-tests';
import type { Place } from './place';
import { BUILDERS, refine } from './refine';
import { addSettings } from './settings';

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
  if (forks.certain.forks.length) def.tests.push((place.judging ? forkVerdict : forkTest)(forks));
  if (kind === 'array' && !forks.reachable.nodes.some((node) => node.prefixItems.length)) {
    Object.defineProperty(def.spec, 'types', { get: () => members!.rest?.(0), enumerable: true });
  }

  return refine(schema, nodes, place);
}
