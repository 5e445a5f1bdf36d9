import { copySchema, type Defined, newDefinition } from '../engine/definition';
import { CUSTOM, RuleTest } from '../engine/rules';
import { addTest, derive, hasDefinition } from './derive';

/** A schema of the same class and type, with no rules. */
function bareOfKind(schema: Defined): Defined {
  const { type, check, members, spec } = schema._def;
  const bare = copySchema(schema);
  const def = (bare._def = newDefinition(type, check));
  if (members)
    def.members = {
      list: members.list,
      named: members.list ? [] : {},
      rest: undefined,
      layout: undefined,
    };
  if (type === 'tuple') def.spec.types = spec.types;
  return bare;
}

/** `sequence(steps)`, or with no steps `sequence()`. */
export function withSequence<S extends Defined>(
  schema: S,
  given: readonly unknown[] | undefined,
): S {
  if (given !== undefined && !Array.isArray(given)) {
    throw new TypeError('sequence() takes a list of steps: sequence([(s) => s.required(), …]).');
  }
  const steps = given?.map((step: unknown, index) => {
    const built: unknown = typeof step === 'function' ? step(bareOfKind(schema)) : step;
    if (hasDefinition(built)) return built;
    throw new TypeError(
      `Step ${index + 1} of sequence() must be a schema, or a function that returns one.`,
    );
  });
  const next = derive(schema);
  const def = next._def;
  if (!steps) def.serial = true;
  else {
    addTest(def, Object.assign(new RuleTest(CUSTOM), { name: 'sequence', steps }));
    // `null` is refused before any step runs, so that refusal borrows the words of a step's.
    if (!def.spec.nullable)
      def.nullTest ??= steps.find((step) => step._def.nullTest)?._def.nullTest;
  }
  return next;
}
