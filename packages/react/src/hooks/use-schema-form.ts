import type { AnySchema, InferType } from '@fieldwise/core';
import { useInsertionEffect, useMemo, useState } from 'react';
import { createPage } from '../controls/page';
import { watchPointer } from '../controls/pointer';
import { createStore, mount } from '../store/create-store';
import { configure } from '../store/options';
import type { FormOptions } from '../store/types';
import { type BoundStore, type FormApi, trackForm } from './form-handle';
import { useCommitEffect, useSlice } from './use-slice';

function pageLocale(): string {
  try {
    return Intl.getCanonicalLocales(document.documentElement.lang.replace('_', '-') || 'en')[0]!;
  } catch {
    // There is no page, or its `lang` is not a language tag.
    return 'en';
  }
}

/** The calling component's view of a store. */
export function useTrackedForm<T>(store: BoundStore): FormApi<T> {
  'use no memo';
  const read = useMemo(() => trackForm(store), [store]);
  return useSlice(store, store, read) as unknown as FormApi<T>;
}

/**
 * Turns a schema into a form. The component re-renders only for the state that it reads.
 *
 * @example
 * const form = useSchemaForm(signUp, { onSubmit: (user) => createUser(user) });
 * return <Form form={form}><Field name="email" /><button>Sign up</button></Form>;
 */
export function useSchemaForm<S extends AnySchema>(
  schema: S,
  options?: NoInfer<FormOptions<NonNullable<InferType<S>>>>,
): FormApi<NonNullable<InferType<S>>> {
  'use no memo';
  const settings = { ...options, locale: options?.locale ?? pageLocale() } as FormOptions<unknown>;
  const [store] = useState((): BoundStore => {
    const made = createStore(schema, settings);
    return Object.assign(made, { host: createPage(made), echoes: new Set<object>() });
  });
  // Only a hint for looking up names, so a render that is thrown away does no harm.
  store.nextSchema = schema;

  // Unlike other effects, this one is not undone by StrictMode, Suspense or a hidden <Activity>.
  useInsertionEffect(() => mount(store), [store]);

  // The hooks of children have left `echoes` by now, and those of this component have yet to. So
  // an entry means that this very render came of applying options, and must not apply them again.
  useCommitEffect(() => {
    watchPointer();
    if (store.echoes.size) {
      store.echoes.clear();
      store.options = { ...store.options, onSubmit: settings.onSubmit };
      return;
    }
    store.applying = true;
    try {
      configure(store, schema, settings);
    } finally {
      store.applying = false;
    }
  });

  return useTrackedForm(store);
}
