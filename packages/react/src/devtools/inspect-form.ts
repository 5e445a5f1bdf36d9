import { type AnyForm, storeOf } from '../hooks/form-handle';
import type { FormStore } from '../store/create-store';
import { fieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import { castOutput } from '../store/submit/output';
import { type FieldNode, isDescribed, isWithin, type Node, pathOf, walk } from '../store/tree/node';
import { columnOf } from '../store/tree/readers';
import { errorsAt } from '../store/validation/errors';
import { shownError, showsErrors } from '../store/validation/feedback';
import { fieldAt } from '../store/validation/field-at';
import { runStale } from '../store/validation/run-rules';
import { warningAt } from '../store/validation/warnings';

/** What a form knows beyond its state, at one moment. */
export interface FormInspection {
  /** The values cast as for `onSubmit`, valid or not; `undefined` while a transform throws. */
  output: unknown;
  /**
   * The entries of `form.errors`, each with whether the user is shown it yet, and with the `cause`
   * if a test or a callback threw.
   */
  errors: { path: string; message: string; shown: boolean; cause?: unknown }[];
  /** The entries of `form.warnings`, each with whether the user is shown it yet. Absent if none. */
  warnings?: { path: string; message: string; shown: boolean }[];
  /** The paths whose values are `computed` now. Absent if none. */
  computed?: string[];
  /** The other paths among `fields` that the schema makes `readOnly()` now. Absent if none. */
  readOnly?: string[];
  /** The paths that take one control and are checked now, in the order of the schema. */
  fields: string[];
  /** Which path's rules read which other path, or which `$entry` of the context, in their last run. */
  reads: { reader: string; source: string }[];
}

function outputOf(store: FormStore): unknown {
  try {
    return castOutput(store, store.state.values);
  } catch {
    // The field whose callback threw has an error that says so.
    return undefined;
  }
}

function errorsOf(store: Store): FormInspection['errors'] {
  const errors: FormInspection['errors'] = [];
  walk(store.root, (node) => {
    const [first] = errorsAt(node);
    if (!first) return;
    const error = { path: first.path, message: first.message, shown: !!shownError(node) };
    const cause = first.params?.cause;
    errors.push(cause === undefined ? error : { ...error, cause });
  });
  return errors;
}

function warningsOf(store: Store): NonNullable<FormInspection['warnings']> {
  const warnings: FormInspection['warnings'] = [];
  walk(store.root, (node) => {
    const warning = warningAt(node);
    if (!warning) return;
    warnings.push({ path: warning.path, message: warning.message, shown: showsErrors(node) });
  });
  return warnings;
}

function computedPaths(store: Store): string[] {
  const paths: string[] = [];
  walk(store.root, (node) => {
    if (node.computed && node.validation.reached) paths.push(pathOf(node));
  });
  return paths;
}

function takesOneControl(store: Store, node: FieldNode): boolean {
  const { holds } = node.description;
  // A list of choices is one field, however many are ticked.
  return !holds || (holds === 'items' && !!fieldState(store, node).options);
}

function fieldsUnder(store: Store, node: Node): string[] {
  const isChecked = isDescribed(node) && node.validation.reached && !node.description.skipped;
  if (isChecked && takesOneControl(store, node)) return [node.description.path];
  return [...node.children.values()].flatMap((child) => fieldsUnder(store, child));
}

/** The readers of a node, less those that only passed through it or asked whether it is there. */
function readersOf(source: Node): Node[] {
  const { value = [], deep = [], keys = [] } = source.readers;
  const ofColumn = (!source.description?.holds && columnOf(source)?.readers.value) || [];
  const readers = new Set([...deep, ...ofColumn, ...(source.description?.holds ? keys : value)]);
  return [...readers].filter((reader) => !isWithin(reader, source));
}

function readsOf(store: Store): FormInspection['reads'] {
  const reads: FormInspection['reads'] = [];
  const add = (reader: Node, source: string): void => {
    if (reader.validation.reached) reads.push({ reader: pathOf(reader), source });
  };
  walk(store.root, (source) => {
    for (const reader of readersOf(source)) add(reader, pathOf(source));
  });
  for (const [key, readers] of store.contextReaders) {
    for (const reader of readers) add(reader, `$${key ?? ''}`);
  }
  return reads;
}

/**
 * A snapshot of a form's insides. It visits every field, and starts no async test.
 *
 * @example
 * inspectForm(form).reads; // [{ reader: 'confirm', source: 'password' }]
 */
export function inspectForm(form: Pick<AnyForm, 'submit'>): FormInspection {
  const store = storeOf(form, 'inspectForm()');
  runStale(store);
  const warnings = warningsOf(store);
  const computed = computedPaths(store);
  const fields = fieldsUnder(store, store.root);
  const readOnly = fields.filter((path) => {
    const { description } = fieldAt(store, path);
    return description.readOnly && !description.computed;
  });
  return {
    output: outputOf(store),
    errors: errorsOf(store),
    ...(warnings.length > 0 && { warnings }),
    ...(computed.length > 0 && { computed }),
    ...(readOnly.length > 0 && { readOnly }),
    fields,
    reads: readsOf(store),
  };
}
