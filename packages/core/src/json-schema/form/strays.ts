// A stray is a property that only the branches that are not taken name. To the document it is an unknown key.
import { type FieldDescription, type Frame, segmentsOf } from '../../engine';
import { readKey } from '../../path/access';
import { mixed } from '../../schema/mixed';
import type { AnySchema } from '../../schema/schema';

/** Whether a key has a value that did not come from a branch that the user has left. */
export function holdsStray(container: Frame, key: string): boolean {
  const raw = readKey(container.input, key);
  if (raw === undefined || raw === '' || Number.isNaN(raw)) return false;
  return !container.run.options.isLeftOver?.([...segmentsOf(container), key]);
}

/** A form shows nothing of a stray, and sends it as it is. */
export function straySchema(): AnySchema {
  const schema = mixed().nullable();
  // The paths inside a `mixed` value would be fields.
  schema._def.type = 'unknown';
  schema._def.spec.formRules = {
    input: ({ raw }) => raw,
    describe(_frame, description: FieldDescription) {
      description.skipped = true;
    },
  };
  return schema;
}
