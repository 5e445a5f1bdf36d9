// Another library's transforms, such as zod's `trim()`, run on the whole form and not in a field's
// cast. What they make of a field's text is learnt when it is sent.
import { type Store, valueAt } from '../store';
import { type Node, readAt } from '../tree/node';

/** Notes what the dirty fields' text became in a submit's output. */
export function noteSentText(store: Store, payload: unknown): void {
  if (!store.root.validation.delegated) return;
  for (const node of store.dirty) {
    const typed = valueAt(store, node);
    const sent = readAt(payload, node);
    if (typeof typed === 'string' && typeof sent === 'string') {
      node.record.sentText = { typed, sent };
    }
  }
}

/** A field's cast value, or what that was sent as. */
export function asSent({ record: { sentText } }: Node, value: unknown): unknown {
  return sentText && sentText.typed === value ? sentText.sent : value;
}
