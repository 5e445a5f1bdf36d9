import { type AnySchema, type InferType, isSameContent, readKey } from '@fieldwise/core';
import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import { createPage } from '../controls/page';
import { watchPointer } from '../controls/pointer';
import { createStore, type FormStore, mount } from '../store/create-store';
import { isRecord } from '../store/draft';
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

/**
 * `next`, but for the options and their entries that have changed once since `first`. Those stay as
 * `applied`, since they may be new at every render.
 */
function changingOnce(first: unknown, applied: unknown, next: unknown, depth = 2): unknown {
  if (isSameContent(first, applied)) return next;
  if (!depth || ![first, applied, next].every(isRecord)) return applied;
  return Object.fromEntries(
    Object.entries(applied as object).map(([key, value]) => [
      key,
      changingOnce(readKey(first, key), value, readKey(next, key), depth - 1),
    ]),
  );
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
    let twin: FormStore | undefined;
    return Object.assign(made, {
      host: createPage(made),
      echoes: new Set<object>(),
      asServed: () => (made.version ? (twin ??= createStore(schema, settings)) : made),
    });
  });
  // Only a hint for looking up names, so a render that is thrown away does no harm.
  store.nextSchema = schema;

  // Unlike other effects, this one is not undone by StrictMode, Suspense or a hidden <Activity>.
  useInsertionEffect(() => mount(store), [store]);
  useInsertionEffect(watchPointer, []);

  // The hooks of children have left `echoes` by now, and those of this component have yet to. So
  // an entry means that this very render came of applying options, and must not apply them again.
  // It may bring other changes too, as from an effect, and no later render is sure to.
  const first = useRef<object>(undefined);
  useCommitEffect(() => {
    const applied = { ...store.options, schema: store.schema };
    let next = { ...settings, schema: schema as AnySchema };
    if (store.echoes.size) {
      store.echoes.clear();
      next = changingOnce(first.current, applied, next) as typeof next;
      store.options = { ...store.options, onSubmit: (next.onSubmit = settings.onSubmit) };
      if (isSameContent(applied, next)) return;
    } else first.current = applied;
    store.applying = true;
    try {
      configure(store, next.schema, next);
    } finally {
      store.applying = false;
    }
  });

  return useTrackedForm(store);
}
