import { createContext, useContext } from 'react';
import type { Page } from '../controls/page';
import type { FormStore } from '../store/create-store';
import type { FormActions, FormState } from '../store/types';

/** A store that React shows. */
export interface BoundStore extends FormStore {
  host: Page;
  /** The form as a server rendered it, for a Suspense boundary that hydrates after a change. */
  asServed(): FormStore;
  /** New options are being applied. */
  applying?: boolean;
  /** The hooks that owe their coming render to new options. */
  readonly echoes: Set<object>;
}

const STORE = Symbol.for('fieldwise.store');

/**
 * A form: its state and its actions. Reading a part of the state subscribes the component that made
 * this object to that part alone. The parts are getters, so spreading a form does not copy them.
 */
export interface FormApi<T> extends FormState<T>, FormActions<T> {}

/** A form of any schema, whose paths are not type-checked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` fits every form
export type AnyForm = FormApi<any>;

export const StoreContext = /* @__PURE__ */ createContext<BoundStore | undefined>(undefined);

/** The store behind a `form` argument, if it is one. */
export function findStore(form: unknown): BoundStore | undefined {
  return (form as { [STORE]?: BoundStore } | undefined)?.[STORE];
}

/**
 * The store behind a form. `user` names the caller in the error. A hook that is given its form uses
 * this and no context, since React looks at every sibling that reads one, at each keystroke.
 */
export function storeOf(form: unknown, user: string): BoundStore {
  const store = findStore(form);
  if (store) return store;
  throw new TypeError(`${user} takes the form from useSchemaForm() or useFormContext().`);
}

/** The store of `form`, or else of the nearest `<Form>`. */
export function useStore(form: unknown, user: string): BoundStore {
  const nearest = useContext(StoreContext);
  if (form) return storeOf(form, user);
  if (nearest) return nearest;
  throw new Error(
    `${user} has no form. Wrap it in <Form form={form}>, or pass it the form from useSchemaForm().`,
  );
}

/** Returns a function that gives one component's form, anew whenever a part that it read has changed. */
export function trackForm(store: BoundStore): () => FormApi<unknown> {
  const state = store.state as unknown as Record<string, unknown>;
  const seen = new Map<string, unknown>();
  const create = (): FormApi<unknown> => {
    const form = { ...store.actions, [STORE]: store };
    // Not enumerable, or React's development build would read them all as it logs a `form` prop.
    for (const key of Object.keys(state)) {
      Object.defineProperty(form, key, {
        get() {
          if (!seen.has(key)) seen.set(key, state[key]);
          return state[key];
        },
      });
    }
    return form as unknown as FormApi<unknown>;
  };
  let current: FormApi<unknown> | undefined;
  return () => {
    seen.forEach((value, key) => {
      if (!Object.is(value, state[key])) current = undefined;
      seen.set(key, state[key]);
    });
    return (current ??= create());
  };
}
