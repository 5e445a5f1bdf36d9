import type { AnySchema } from '@fieldwise/core';
import {
  type ComputedValues,
  describeField,
  type FieldDescription,
  type FieldOptions,
  isSameContent,
  readKey,
  respell,
  type Segment,
} from '@fieldwise/core/binding';
import type { Store } from '../store';
import {
  createDraft,
  type Draft,
  isPlainObject,
  readDraft,
  release,
  writeDraft,
} from '../tree/draft';
import { type Node, segmentsOf } from '../tree/node';
import type { FormOptions } from '../types';

/** Filling stops here, since a schema that nests for ever would have no end of defaults. */
const MAX_DEPTH = 100;

/** The store's one walk of defaults, for the initial values, a reset, and a new row or group. */
interface DefaultsWalk {
  readonly schema: AnySchema;
  readonly options: FieldOptions;
  readonly draft: Draft;
  /** The path at which it began. */
  readonly start: readonly Segment[];
  tooDeep: boolean;
}

function emptyValue({ holds, members, type }: FieldDescription): unknown {
  if (holds === 'keys') return {};
  if (holds === 'items') return members.map(() => undefined);
  return type === 'string' ? '' : null;
}

/** What goes where there is no value. */
function valueForAbsent(field: FieldDescription, fallback: unknown, isStart: boolean): unknown {
  // The root and a new row must be something, even where the schema lets them be absent.
  if (isStart) return fallback ?? emptyValue(field);
  const hasFieldsToFill = field.holds && field.children.length > 0;
  return fallback === undefined && hasFieldsToFill ? emptyValue(field) : fallback;
}

/** Spares the function of a computed field at a path, which has no default to fill in. */
function uncomputedAt(path: readonly Segment[], options: FieldOptions): FieldOptions {
  const get: ComputedValues['get'] = (segments) =>
    isSameContent(segments, path) ? { value: undefined } : undefined;
  return { ...options, computedValues: { get, set() {} } };
}

/** `inherited` is what the default of the object around this path has for it. */
function fillPath(walk: DefaultsWalk, segments: readonly Segment[], inherited: unknown): void {
  const { schema, options, draft } = walk;
  const given = readDraft(draft, segments);
  const isAbsent = given === undefined;
  if (!isAbsent && typeof given !== 'object') return;
  let field = describeField(schema, segments, draft.value, uncomputedAt(segments, options));
  if (field.skipped || field.computed) return;

  const isStart = segments === walk.start;
  const needsOwnDefault = inherited === undefined && (isAbsent || field.holds);
  const fallback = needsOwnDefault ? field.getDefault() : inherited;
  if (isAbsent) {
    const value = valueForAbsent(field, fallback, isStart);
    if (value !== undefined) writeDraft(draft, segments, value);
    // Now that the container is there, a run would reach its children.
    if (value && field.holds) field = describeField(schema, segments, draft.value, options);
  }

  const keys = isStart && !field.children.length ? field.members : field.children;
  for (const key of keys) {
    tryFillPath(
      walk,
      [...segments, key],
      isPlainObject(fallback) ? readKey(fallback, key) : undefined,
    );
  }
}

function tryFillPath(walk: DefaultsWalk, segments: readonly Segment[], inherited?: unknown): void {
  if (segments.length > MAX_DEPTH) walk.tooDeep = true;
  if (walk.tooDeep) return;
  try {
    fillPath(walk, segments, inherited);
  } catch {
    // A callback of the schema threw. The field's first run reports that as its error.
  }
}

/** Writes the defaults that hold now into whatever is absent at and under a path. */
export function fillDefaults(
  form: Pick<Store, 'schema' | 'options' | 'draft' | 'choosers'>,
  start: readonly Segment[],
): void {
  const { schema, draft } = form;
  const options = { ...form.options, chosenAlternative: form.choosers?.chosenAt };
  tryFillPath({ schema, options, draft, start, tooDeep: false }, start);
}

/** Values merged over the schema's defaults, in a spelling that form mode reads. */
export function withDefaults(
  schema: AnySchema,
  options: FormOptions<unknown>,
  values: unknown,
): unknown {
  const draft = createDraft(values ?? undefined);
  for (const { segments, value } of respell(schema, draft.value, options)) {
    writeDraft(draft, segments, value);
  }
  fillDefaults({ schema, options, draft }, []);
  return release(draft, draft.value ?? {});
}

/** What a new group or entry starts as: its defaults, or else an empty value of its kind. */
export function startingValue(store: Store, node: Node): unknown {
  const draft = createDraft(release(store.draft, store.draft.value));
  const segments = segmentsOf(node);
  fillDefaults({ ...store, draft }, segments);
  return readDraft(draft, segments);
}
