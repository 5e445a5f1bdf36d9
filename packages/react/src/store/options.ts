import type { AnySchema } from '@fieldwise/core';
import { hasNodeEnv, isSameContent, type Process, readKey } from '@fieldwise/core/binding';
import { languageOf } from './language';
import { withDefaults } from './record/defaults';
import { forgetInitialOutputs } from './record/dirty';
import { idOf } from './record/match-rows';
import { mergeInitialValues } from './record/merge';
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
    markChanged(store, node);
  });
}

function warnOfOtherRecord(store: Store, old: FormOptions<unknown>): void {
  const before = idOf(old.initialValues, 'id');
  const after = idOf(store.options.initialValues, 'id');
  if (!before || !after || before === after || !store.dirty.size || store.lastSave) return;
  console.warn(
    `initialValues went from the id ${before} to ${after}, and the unsaved edits were kept. To edit another record, give the form's component key={record.id}.`,
  );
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
    if (!isSameContent(old.initialValues, options.initialValues)) {
      if (hasNodeEnv && process.env.NODE_ENV !== 'production') warnOfOtherRecord(store, old);
      mergeInitialValues(store, withDefaults(schema, options, options.initialValues));
    }
  });
}
