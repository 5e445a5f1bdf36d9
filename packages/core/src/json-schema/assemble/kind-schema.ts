import type { AnySchema } from '../../schema/schema';
import type { Kind } from '../node';
import { branchingTest, branchingVerdict } from './branching-test';
import { ApplicableSchemas } from './applicable-schemas';
import { fieldKeys, membersOf } from './members';
import { addOwnTests } from './own-tests';
import type { InstanceLocation } from './location';
import { BUILDERS, refine } from './refine';
import { addSettings } from './settings';

/** The schema for the values of one kind at a location. */
export function kindSchema(location: InstanceLocation, kind: Kind, nullable: boolean): AnySchema {
  const applicable = new ApplicableSchemas(location, kind);
  const { nodes } = applicable.certain;
  const schema = BUILDERS[kind]();
  const def = schema._def;
  if (def.members) def.members = membersOf(applicable);
  const { members } = def;
  addSettings(def, nodes, location, nullable);
  addOwnTests(
    def,
    nodes,
    kind,
    location,
    kind === 'object' && !members?.rest ? fieldKeys(applicable) : undefined,
  );
  if (applicable.certain.branchings.length)
    def.tests.push((location.validateOnly ? branchingVerdict : branchingTest)(applicable));
  if (kind === 'array' && !applicable.reachable.nodes.some((node) => node.prefixItems.length)) {
    Object.defineProperty(def.spec, 'types', { get: () => members?.rest?.(0), enumerable: true });
  }

  return refine(schema, nodes, location);
}
