// IME input. An element that is removed in the middle of it never says that it has ended.
import type { Store } from '../store/store';
import { setComposing } from '../store/validation/feedback';

/** For each form: the id of the field that is being composed in, and its element. */
const composers = /* @__PURE__ */ new WeakMap<
  Store,
  { id: string; element: Element | undefined }
>();

export function startComposition(store: Store, id: string, event: unknown): void {
  composers.set(store, { id, element: (event as { target?: Element } | undefined)?.target });
  store.update(() => setComposing(store, true));
}

export function endComposition(store: Store): void {
  composers.delete(store);
  store.update(() => setComposing(store, false));
}

/** Ends a composition whose element has left the page, or whose field is about to. */
export function endAbandonedComposition(store: Store, leavingId?: string): void {
  const composer = composers.get(store);
  if (!composer) return;
  if (composer.id === leavingId || composer.element?.isConnected === false) endComposition(store);
}
