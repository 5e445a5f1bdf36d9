import type { Store } from '../store';

/** Values as `onSubmit` gets them. Throws what a transform throws. */
export function castOutput({ schema, options, choosers }: Store, values: unknown): unknown {
  const settings = { context: options.context, chosenAlternative: choosers?.chosenAt };
  return schema.cast(values, { ...settings, mode: 'form', assert: false });
}
