import { type BoundStore, findStore } from '../hooks/form-handle';

/** The store behind a form. `user` names the caller in the error. */
export function storeOf(form: unknown, user: string): BoundStore {
  const store = findStore(form);
  if (store) return store;
  throw new TypeError(`${user}() takes the form from useSchemaForm() or useFormContext().`);
}
