import { validateField } from '@fieldwise/core/binding';
import type { Store } from '../store';

/** What another library made of the values. If it answers with a promise, it is not asked again. */
function delegatedOutput({ schema, options, root, draft }: Store, values: unknown): unknown {
  const { context } = options;
  const isAsync = (id: string): boolean => !!root.validation.asyncTestIds?.has(id);
  const { delegated } =
    values === draft.value
      ? root.validation
      : validateField(schema, [], values, { context, isAsync });
  const result = delegated?.result;
  if (!result || result.issues) throw new TypeError('These values have no output.');
  return result.value;
}

/** Values as `onSubmit` gets them. Throws what a transform throws. */
export function castOutput(store: Store, values: unknown): unknown {
  const { schema, options, choosers, root } = store;
  if (root.validation.delegated) return delegatedOutput(store, values);
  const settings = {
    context: options.context,
    chosenAlternative: choosers?.chosenAt,
    isLeftOver: values === root.record.initialValue ? undefined : store.isLeftOver,
  };
  return schema.cast(values, { ...settings, mode: 'form', assert: false });
}
