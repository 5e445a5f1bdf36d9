// An `if` of `properties` alone holds for an object that lacks them. To a form it is not yet answered.
import type { Frame } from '../../engine';
import { readKey } from '../../path/access';
import type { Segment } from '../../path/segments';
import type { ApplicableSchemas } from '../assemble/applicable-schemas';
import { childNodes } from '../assemble/location';
import { type Branching, holdsDefaults } from '../node';

/** Whether a form has no text and no choice for a key. */
export function isLeftEmpty({ input }: Frame, key: Segment): boolean {
  const raw = readKey(input, key);
  return raw === undefined || raw === '';
}

function canBeUnanswered(applicable: ApplicableSchemas, branching: Branching): boolean {
  if (branching.keyword !== 'if' || !applicable.certain.branchings.includes(branching))
    return false;
  const test = applicable.collectAll([branching.test]);
  const keys = applicable.tested(branching);
  return (
    keys.length > 0 &&
    !test.branchings.length &&
    !test.nodes.some((node) => node.required.size || node.not) &&
    !applicable.collectAll([branching.then]).branchings.length &&
    keys.every((key) => applicable.declares(key)) &&
    !keys.some((key) => childNodes(applicable.reachable.nodes, key).some(holdsDefaults))
  );
}

/** Whether all the fields that decide an `if` are left empty. */
export function isUnanswered(
  applicable: ApplicableSchemas,
  container: Frame,
  branching: Branching,
): boolean {
  if (!container.run.formMode || !canBeUnanswered(applicable, branching)) return false;
  return applicable.tested(branching).every((key) => isLeftEmpty(container, key));
}

/** Whether a deciding field has to be answered, since its `then` requires a field that is not shown. */
export function needsAnswer(
  applicable: ApplicableSchemas,
  container: Frame,
  key: Segment,
): boolean {
  return applicable.certain.branchings.some((branching) => {
    if (branching.keyword !== 'if' || !applicable.tested(branching).includes(key as string)) {
      return false;
    }
    if (!isUnanswered(applicable, container, branching)) return false;
    const required = applicable
      .collectAll([branching.then])
      .nodes.flatMap((node) => [...node.required]);
    return required.some((other) => isLeftEmpty(container, other));
  });
}
