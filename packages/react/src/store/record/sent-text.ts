// Text may be tidied where a field's cast cannot see it: by another library's transforms, such as
// zod's `trim()`, which run on the whole form, or by the server. It is then not dirty, and stays.
import type { Segment } from '@fieldwise/core/binding';
import { type Store, valueAt } from '../store';
import { castOutput } from '../submit/output';
import { createDraft, readDraft, writeDraft } from '../tree/draft';
import { type Node, readAt, walk } from '../tree/node';
import { normalizeText } from './resembles';
import { isSameOutput } from './same-output';

/** Notes what the dirty fields' text became in a submit's output. An async source tells no sooner. */
export function noteSentText(store: Store, payload: unknown): void {
  if (!store.root.validation.delegated) return;
  const note = (node: Node): void => {
    const typed = valueAt(store, node);
    const sent = readAt(payload, node);
    if (typeof typed === 'string' && typeof sent === 'string') {
      node.record.sentText = { typed, sent };
      if (sent !== typed) store.maybeDirty.add(node);
    }
  };
  // Of a new row, only the list may be dirty.
  for (const node of store.dirty) walk(node, note);
}

/** Notes that a record has trimmed the text that is being typed, whose space must not go. */
export function noteTrimmedText(store: Store, node: Node, typed: unknown, sent: unknown): void {
  if (!node.input || typeof typed !== 'string' || typeof sent !== 'string') return;
  const isTrimmed = sent !== typed && typed.includes(sent) && sent.trim() === typed.trim();
  if (isTrimmed && store.host?.hasFocus(node)) node.record.sentText = { typed, sent };
}

/** A field's cast value, or what that was sent as. */
export function asSent({ record: { sentText } }: Node, value: unknown): unknown {
  return sentText && sentText.typed === value ? sentText.sent : value;
}

/** Whether another library gives the same output for `values` with a field's text at `segments`. */
export function isTidiedAway(
  store: Store,
  node: Node,
  { values, segments }: { values: unknown; segments: Segment[] },
): boolean {
  const text = valueAt(store, node);
  const edited = createDraft(values);
  const before = readDraft(edited, segments);
  // This calls the source twice, which only a near miss is worth.
  if (typeof text !== 'string' || typeof before !== 'string') return false;
  if (normalizeText(text) !== normalizeText(before)) return false;
  writeDraft(edited, segments, text);
  try {
    return isSameOutput(castOutput(store, edited.value), castOutput(store, values));
  } catch {
    // The source refuses these values, or is async.
    return false;
  }
}
