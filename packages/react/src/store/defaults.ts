import { type AnySchema, describeField, readKey, type Segment } from '@fieldwise/core';
import { createDraft, type Draft, isRecord, readDraft, release, writeDraft } from './draft';
import type { FormOptions } from './types';

/** Filling stops here, since a schema that nests for ever would have no end of defaults. */
const MAX_DEPTH = 100;

/** Writes the defaults that hold now into whatever is absent at and under a path. */
export function fillDefaults(
  schema: AnySchema,
  options: FormOptions<unknown>,
  draft: Draft,
  top: readonly Segment[],
): void {
  let endless = false;
  const fill = (segments: readonly Segment[], inherited?: unknown): void => {
    endless ||= segments.length > MAX_DEPTH;
    if (endless) return;
    try {
      const given = readDraft(draft, segments);
      if (given !== undefined && typeof given !== 'object') return;
      let info = describeField(schema, segments, draft.value, options);
      if (info.skipped) return;
      // The root and a new row must be something, even where the schema lets them be absent.
      const isTop = segments === top;
      let fallback = inherited;
      if (fallback === undefined && (given === undefined || info.holds))
        fallback = info.getDefault();
      if (given === undefined) {
        let value = fallback;
        if (info.holds && (isTop || (value === undefined && info.children.length))) {
          value ??= info.holds === 'keys' ? {} : info.members.map(() => undefined);
        } else if (isTop) value ??= info.type === 'string' ? '' : null;
        if (value !== undefined) writeDraft(draft, segments, value);
        if (value && info.holds) info = describeField(schema, segments, draft.value, options);
      }
      for (const key of isTop && !info.children.length ? info.members : info.children) {
        fill([...segments, key], isRecord(fallback) ? readKey(fallback, key) : undefined);
      }
    } catch {
      // A callback of the schema threw. The field's first run reports that as its error.
    }
  };
  fill(top);
}

/** Values merged over the schema's defaults. */
export function withDefaults(
  schema: AnySchema,
  options: FormOptions<unknown>,
  values: unknown,
): unknown {
  const draft = createDraft(values ?? undefined);
  fillDefaults(schema, options, draft, []);
  return release(draft, draft.value ?? {});
}
