import { type Issue, printPath } from '@fieldwise/core';
import { type AnyForm, storeOf } from '../hooks/form-handle';
import { errorsAt, hasError } from '../store/errors';
import { fieldState, shownError } from '../store/field-state';
import { isWithin, type Node, segmentsOf, walk } from '../store/node';
import { runStale } from '../store/run-rules';
import type { Store } from '../store/store';

/** What a form knows beyond its state, at one moment. */
export interface FormInspection {
  /** The values cast as for `onSubmit`, valid or not; `undefined` while a transform throws. */
  output: unknown;
  /**
   * The entries of `form.errors`, each with whether the user is shown it yet, and with the `cause`
   * if a test or a callback threw.
   */
  errors: { path: string; message: string; shown: boolean; cause?: unknown }[];
  /** The paths that take one control and are checked now, in the order of the schema. */
  fields: string[];
  /** Which path's rules read which other path, or which `$entry` of the context, in their last run. */
  reads: { reader: string; source: string }[];
}

const pathOf = (node: Node): string => printPath(segmentsOf(node));

function castOutput({ schema, options }: Store, values: unknown): unknown {
  try {
    return schema.cast(values, { mode: 'form', assert: false, context: options.context });
  } catch {
    // The field whose callback threw has an error that says so.
    return undefined;
  }
}

/** The readers of a node, less those that only passed through it or asked whether it is there. */
function readersOf(source: Node): Node[] {
  const { value = [], deep = [], keys = [] } = source.readers;
  const readers = new Set([...deep, ...(source.info?.holds ? keys : value)]);
  return [...readers].filter((reader) => !isWithin(reader, [source]));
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
  const output = castOutput(store, store.state.values);
  const inspection: FormInspection = { output, errors: [], fields: [], reads: [] };
  const addReads = (readers: Iterable<Node>, source: () => string): void => {
    for (const reader of readers) {
      if (reader.reached) inspection.reads.push({ reader: pathOf(reader), source: source() });
    }
  };
  let field: Node | undefined;
  walk(store.root, (node) => {
    if (hasError(node)) {
      const { path, message, params } = errorsAt(node)[0] as Issue;
      const cause = params?.cause;
      inspection.errors.push({
        path,
        message,
        shown: !!shownError(node),
        ...(cause !== undefined && { cause }),
      });
    }
    const { reached, info } = node;
    if (reached && info && !info.skipped && !(field && isWithin(node, [field]))) {
      // A list of choices is one field, however many are ticked.
      if (!info.holds || (info.holds === 'items' && fieldState(store, node).options)) {
        field = node;
        inspection.fields.push(info.path);
      }
    }
    addReads(readersOf(node), () => pathOf(node));
  });
  store.contextReaders.forEach((readers, key) => addReads(readers, () => `$${key ?? ''}`));
  return inspection;
}
