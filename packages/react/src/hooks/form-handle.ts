import { createContext, useContext } from 'react';
import type { Page } from '../controls/page';
import type { FormStore } from '../store/create-store';
import type { FormActions, FormState } from '../store/types';

/** A store that React shows. */
export interface BoundStore extends FormStore {
  host: Page;
  /** The form as a server rendered it, for a Suspense boundary that hydrates after a change. */
  getServerSnapshot(): FormStore;
  /** New options are being applied. */
  isApplyingOptions?: boolean;
  /** The hooks that owe their coming render to new options. */
  readonly pendingOptionRenders: Set<object>;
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

/** A new `form` object with the store's actions, and no state yet. */
export function createHandle(store: BoundStore): FormActions<unknown> {
  const handle = { ...store.actions, [STORE]: store };
  return handle;
}

/** The store behind a `form` argument, if it is one. */
export function findStore(form: unknown): BoundStore | undefined {
  return (form as { [STORE]?: BoundStore } | undefined)?.[STORE];
}

/**
 * The store behind a form. `caller` is named in the error. A hook that is given its form uses
 * this and no context, since React looks at every sibling that reads one, at each keystroke.
 */
export function storeOf(form: unknown, caller: string): BoundStore {
  const store = findStore(form);
  if (store) return store;
  throw new TypeError(`${caller} takes the form from useSchemaForm() or useFormContext().`);
}

/** The store of `form`, or else of the nearest `<Form>`. */
export function useStore(form: unknown, caller: string): BoundStore {
  const nearest = useContext(StoreContext);
  if (form) return storeOf(form, caller);
  if (nearest) return nearest;
  throw new Error(
    `${caller} has no form. Wrap it in <Form form={form}>, or pass it the form from useSchemaForm().`,
  );
}
