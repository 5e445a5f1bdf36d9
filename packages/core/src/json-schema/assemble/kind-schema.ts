import type { AnySchema } from '../../schema/schema';
import { formRulesOf } from '../form/form-rules';
import type { Kind, Node } from '../node';
import { branchingTest, branchingVerdict } from './branching-test';
import { ApplicableSchemas } from './applicable-schemas';
import { fieldKeys, membersOf } from './members';
import { addOwnTests } from './own-tests';
import { type InstanceLocation, isClosed, namedKeys } from './location';
import { BUILDERS, refine } from './refine';
import { addSettings } from './settings';
import { withVariants } from './variants';

function takesAnyContents({ location, reachable }: ApplicableSchemas): boolean {
  const limitsContents = (node: Node): boolean =>
    node.prefixItems.length > 0 || isClosed(node) || !!node.allowedValues || !!node.refine;
  const namesKeys = reachable.branchings.length > 0 || namedKeys(reachable.nodes).length > 0;
  return !location.validateOnly && !namesKeys && !reachable.nodes.some(limitsContents);
}

/** The schema for the values of one kind at a location. */
export function kindSchema(location: InstanceLocation, kind: Kind, nullable: boolean): AnySchema {
  const applicable = new ApplicableSchemas(location, kind);
  const { nodes } = applicable.certain;
  const schema = BUILDERS[kind]();
  const def = schema._def;
  if (def.members) def.members = membersOf(applicable);
  const { members } = def;
  addSettings(def, nodes, location, nullable);
  if (!location.validateOnly) def.spec.formRules = formRulesOf(applicable);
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

  const refined = refine(schema, nodes, location);
  if (!members || members.rest || !takesAnyContents(applicable)) return refined;
  // Only a form needs a schema for such contents, to give each of them a control.
  let open: AnySchema | undefined;
  return withVariants(refined, {
    pick({ run }) {
      if (!run.formMode) return refined;
      open ??= kindSchema({ ...location, isOpen: true }, kind, nullable);
      return open;
    },
    all: () => [refined],
    jsonSchema: () => ({}),
  });
}
