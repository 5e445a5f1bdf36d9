import { type AnySchema, isSameContent, readKey } from '@fieldwise/core';
import { rebase } from './baseline';
import { withDefaults } from './defaults';
import { isRecord } from './draft';
import { walk } from './node';
import { runStale } from './run-rules';
import { markChanged, type Store } from './store';
import type { FormOptions } from './types';

/** Applies a new schema and options. Only what differs in content has any effect. */
export function configure(store: Store, schema: AnySchema, options: FormOptions<unknown>): void {
  store.update(() => {
    const { root, stale, schema: oldSchema, options: old } = store;
    store.schema = schema;
    store.options = options;
    const entryOf = ({ context }: FormOptions<unknown>, key: string | undefined): unknown =>
      isRecord(context)
        ? [key === undefined ? Object.keys(context) : readKey(context, key)]
        : context;
    store.contextReaders.forEach((readers, key) => {
      if (isSameContent(entryOf(old, key), entryOf(options, key))) return;
      for (const reader of readers) stale.add(reader);
    });
    // A changed context is a reason for its readers' checks to run. What follows is none.
    runStale(store, 'edit');
    if (schema !== oldSchema || !isSameContent(old.messages, options.messages)) {
      walk(root, (node) => stale.add(node));
    }
    if (options.locale !== old.locale) {
      walk(root, (node) => {
        // Only text that was no number stays: any other could now be read as another number.
        if (node.text && !isNaN(node.typed as number)) node.text = undefined;
        markChanged(store, node);
      });
    }
    if (!isSameContent(old.initialValues, options.initialValues)) {
      rebase(store, withDefaults(schema, options, options.initialValues));
    }
  });
}
