import type { AnySchema, InferType } from '@fieldwise/core';
import { useContext, useInsertionEffect, useState } from 'react';
import { createPage } from '../controls/page';
import { watchPointer } from '../controls/pointer';
import { createStore, type FormStore } from '../store/create-store';
import type { FormOptions } from '../store/types';
import { DefaultOptionsContext } from './default-options';
import type { BoundStore, FormApi } from './form-handle';
import { useApplyOptions } from './use-apply-options';
import { useMount } from './use-mount';
import { useReply } from './use-reply';
import { useTrackedForm } from './use-tracked-form';

/** What a form's values and paths follow: the output, or the input of another library's schema. */
type FormInput<S extends AnySchema> = NonNullable<
  S extends { readonly __inputType: infer Input } ? Input : InferType<S>
>;

function pageLocale(): string {
  try {
    const lang = document.documentElement.lang.replace('_', '-');
    return Intl.getCanonicalLocales(lang || [])[0] ?? 'en';
  } catch {
    // There is no page, or its `lang` is not a language tag.
    return 'en';
  }
}

function createBoundStore(schema: AnySchema, options: FormOptions<unknown>): BoundStore {
  const store = createStore(schema, options);
  let untouchedCopy: FormStore | undefined;
  return Object.assign(store, {
    host: createPage(store),
    pendingOptionRenders: new Set<object>(),
    getServerSnapshot() {
      if (store.version === 0) return store;
      untouchedCopy ??= createStore(schema, options);
      return untouchedCopy;
    },
  });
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
  options?: NoInfer<FormOptions<FormInput<S>, NonNullable<InferType<S>>>>,
): FormApi<FormInput<S>> {
  'use no memo';
  const withDefaults = useContext(DefaultOptionsContext);
  const given = withDefaults((options ?? {}) as FormOptions<unknown>);
  const settings = { ...given, locale: given.locale ?? pageLocale() };
  const [store] = useState(() => createBoundStore(schema, settings));
  // Only a hint for looking up names, so a render that is thrown away does no harm.
  store.renderingSchema = schema;

  useMount(store);
  useInsertionEffect(watchPointer, []);
  useApplyOptions(store, schema, settings);
  useReply(store, settings.reply);
  return useTrackedForm(store);
}
