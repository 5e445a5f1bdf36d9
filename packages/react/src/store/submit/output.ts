import type { Store } from '../store';

/** Values as `onSubmit` gets them. Throws what a transform throws. */
export function castOutput({ schema, options }: Store, values: unknown): unknown {
  return schema.cast(values, { mode: 'form', assert: false, context: options.context });
}
