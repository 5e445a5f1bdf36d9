// Warnings for the programmer. Call them only behind the check for development.
import type { Store } from './store';

const warned = /* @__PURE__ */ new WeakMap<Store, Set<string>>();

/** Says each thing once for a form. */
export function warnOnce(store: Store, text: string, ...details: unknown[]): void {
  const said = warned.get(store) ?? new Set();
  warned.set(store, said);
  if (said.has(text)) return;
  said.add(text);
  console.warn(`Fieldwise: ${text}`, ...details);
}

/** Warns unless something reads `submitError` as it changes, or right after the submit. */
export function warnIfErrorUnread(store: Store, error: unknown): void {
  store.isSubmitErrorRead = false;
  setTimeout(() => {
    if (store.isSubmitErrorRead || store.submitError !== error) return;
    warnOnce(
      store,
      'onSubmit threw, and nothing reads form.submitError, so the user is not told. Show it: {!!form.submitError && <p role="alert">Could not save</p>}, or return { errors } instead.',
      error,
    );
  });
}
