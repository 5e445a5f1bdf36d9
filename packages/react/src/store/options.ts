import type { AnySchema } from '@fieldwise/core';
import { hasNodeEnv, isSameContent, type Process, readKey } from '@fieldwise/core/binding';
import { languageOf } from './language';
import { withDefaults } from './record/defaults';
import { forgetInitialOutputs } from './record/dirty';
import { mergeInitialValues } from './record/merge';
import { hasOtherId, isOtherRecord, openOtherRecord, recordId } from './record/other-record';
import { rereadText } from './record/typed-text';
import type { Store } from './store';
import { isPlainObject } from './tree/draft';
import { walk } from './tree/node';
import { markChanged } from './tree/subscriptions';
import type { FormOptions } from './types';
import { runStale } from './validation/run-rules';

declare const process: Process;

/** What the readers of one entry see of a context. */
function contextEntry(context: unknown, key: string | undefined): unknown {
  if (!isPlainObject(context)) return context;
  const entry = key === undefined ? Object.keys(context) : readKey(context, key);
  // Wrapped, so that an absent entry differs from an absent context.
  return { entry };
}

function applyContext(store: Store, oldContext: unknown): void {
  const { context } = store.options;
  for (const [key, readers] of store.contextReaders) {
    if (isSameContent(contextEntry(oldContext, key), contextEntry(context, key))) continue;
    for (const reader of readers) store.stale.add(reader);
  }
  if (store.stale.size) forgetInitialOutputs(store);
  // A changed context is a reason for its readers' checks to run. No other option is.
  runStale(store, 'edit');
}

function applyLocale(store: Store): void {
  walk(store.root, (node) => {
    // Only text that was no number stays: any other could now be read as another number.
    if (Number.isFinite(node.input?.value)) node.input = undefined;
    else if (Number.isNaN(node.input?.value)) rereadText(store, node);
    markChanged(store, node);
  });
}

function warnOfOtherId(store: Store, record: unknown, fate: 'kept' | 'dropped'): void {
  if (!store.dirty.size || !hasOtherId(store, record)) return;
  console.warn(
    `initialValues went from the id ${recordId(store.identifiedRecord)} to ${recordId(record)}, and the unsaved edits were ${fate}. To edit another record, give the form's component key={record.id}.`,
  );
}

function applyInitialValues(store: Store): void {
  const { schema, options } = store;
  const record = options.initialValues;
  const values = withDefaults(schema, options, record);
  const isOther = isOtherRecord(store, record);
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    warnOfOtherId(store, record, isOther ? 'dropped' : 'kept');
  }
  if (isOther) openOtherRecord(store, values);
  else mergeInitialValues(store, values);
  if (recordId(record)) store.identifiedRecord = record;
  store.getsNewRecords = true;
}

/** Applies a new schema and options. Only what differs in content has any effect. */
export function applyOptions(store: Store, schema: AnySchema, options: FormOptions<unknown>): void {
  store.update(() => {
    const { schema: oldSchema, options: old, language: oldLanguage } = store;
    store.schema = schema;
    store.options = options;
    store.language = languageOf(options, oldLanguage);
    applyContext(store, old.context);
    if (schema !== oldSchema || store.language !== oldLanguage) {
      walk(store.root, (node) => store.stale.add(node));
    }
    if (schema !== oldSchema) forgetInitialOutputs(store);
    if (options.locale !== old.locale) applyLocale(store);
    if (!options.readOnly !== !old.readOnly || !options.disabled !== !old.disabled) {
      walk(store.root, (node) => markChanged(store, node));
    }
    if (!isSameContent(old.initialValues, options.initialValues)) applyInitialValues(store);
  });
}
