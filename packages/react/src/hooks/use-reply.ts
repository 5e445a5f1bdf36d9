import { hasNodeEnv, isReply, type Process } from '@fieldwise/core/binding';
import { useEffect, useRef } from 'react';
import { isNothingFocused } from '../controls/focus';
import { receiveReply } from '../store/submit/answers';
import type { BoundStore } from './form-handle';
import { useCommitEffect } from './use-snapshot';

declare const process: Process;

/** Hands each new reply to the store. The store was made with the first. */
export function useReply(store: BoundStore, reply: unknown): void {
  'use no memo';
  const hasWarned = useRef(false);
  useCommitEffect(() => {
    receiveReply(store, reply);
    if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
      if (reply == null || isReply(reply) || hasWarned.current) return;
      hasWarned.current = true;
      console.warn(
        'The option "reply" was ignored, as it is not what post.reply() returns. Hand other errors to form.setErrors().',
      );
    }
  }, [store, reply]);

  // The form may have started from a refusal, before it had controls to focus.
  useEffect(() => {
    if (store.failedSubmit && isNothingFocused(store.host)) store.host.focusInvalid();
  }, [store]);
}
