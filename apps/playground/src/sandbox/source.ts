import type { AnySchema } from '@fieldwise/core';

/** What the editor's text describes. */
export interface Source {
  schema: AnySchema;
  /** Where the text has several: the types that could be shown, and the one that is. */
  types?: string[];
  type?: string;
}
