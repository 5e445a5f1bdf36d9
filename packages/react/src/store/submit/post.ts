// The part of a submit in which the page posts the form, to a URL or to an action.
import type { Save } from '../record/saves';
import type { Store } from '../store';
import { lineage, type Node, pathOf, walk } from '../tree/node';

/** Where the page posts one submit. */
export interface Post {
  /** Equal for two posts that go to the same place. */
  readonly destination: unknown;
  /** Set if the post has left already, unchecked: the fields that were edited after it. */
  readonly editedSince?: ReadonlySet<Node>;
  /**
   * Resolves once the browser has the post or its action has ended, or to `false` if the page
   * cannot tell that it arrived. An action's answer comes apart, as a reply or through `setErrors`.
   */
  send(): Promise<boolean>;
}

/** A post that has left and not ended. It outlasts a reset, as the action does. */
export interface Posting {
  readonly post: Post;
  readonly save: Save;
  /** Aborted by a reset, after which the answer's errors are not shown. */
  readonly signal: AbortSignal;
  /** What its answer has said so far. */
  isRefused: boolean;
}

/** Posts the form, and resolves to whether that was seen to end. */
export async function sendPost(store: Store, posting: Posting): Promise<boolean> {
  for (const node of posting.post.editedSince ?? []) {
    walk(node, ({ record }) => {
      record.sent = undefined;
    });
  }
  store.posting = posting;
  try {
    return await posting.post.send();
  } finally {
    if (store.posting === posting) store.posting = undefined;
  }
}

const SAID_BY_NO_ENTRY: unknown[] = [undefined, null, '', false];

/** A field with no control, or a disabled one, is not posted, so its edit is still to be saved. */
export function keepUnpostedEdits(store: Store, isPosted: (name: string) => boolean): void {
  walk(store.root, (node) => {
    const { sent } = node.record;
    if (!sent || sent.save !== store.posting?.save || node.description?.holds) return;
    if (SAID_BY_NO_ENTRY.includes(sent.value)) return;
    if (!lineage(node).map(pathOf).some(isPosted)) node.record.sent = undefined;
  });
}
