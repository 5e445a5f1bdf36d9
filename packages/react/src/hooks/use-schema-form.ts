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

/** In the type of `schema`, so that the compiler's error for another library's says what to write. */
type Advice =
  'Wrap zod, valibot or ArkType in fromStandardSchema(); for yup, import from @fieldwise/core';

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
export function useSchemaForm<S extends AnySchema, Values = NonNullable<InferType<S>>>(
  // Values follow the output, unless the schema has an input type, as one from another library does.
  schema: (S & { readonly __inputType?: Values }) | Advice,
  options?: NoInfer<FormOptions<Values, NonNullable<InferType<S>>>>,
): FormApi<NoInfer<Values>> {
  'use no memo';
  const ours = schema as AnySchema;
  const withDefaults = useContext(DefaultOptionsContext);
  const given = withDefaults((options ?? {}) as FormOptions<unknown>);
  const settings = { ...given, locale: given.locale ?? pageLocale() };
  const [store] = useState(() => createBoundStore(ours, settings));
  // Only a hint for looking up names, so a render that is thrown away does no harm.
  store.renderingSchema = ours;

  useMount(store);
  useInsertionEffect(watchPointer, []);
  useApplyOptions(store, ours, settings);
  useReply(store, settings.reply);
  return useTrackedForm(store);
}
