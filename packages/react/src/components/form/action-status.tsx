import { useEffect, useInsertionEffect, useRef } from 'react';
import * as ReactDOM from 'react-dom';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect, useSnapshot } from '../../hooks/use-snapshot';

/** What React has made known of a `<form>`'s actions. */
export interface ActionWatch {
  isPending: boolean;
  /** The page was last rendered with `isSubmitting`. */
  showsSubmitting: boolean;
  /** React is committing the end of an action, which is when it resets the form. */
  isEnding: boolean;
  /** Each is told once: `true` when the action has ended, `false` if the form left the page first. */
  readonly waiting: ((hasEnded: boolean) => void)[];
}

export interface ActionStatusProps {
  store: BoundStore;
  watch: ActionWatch;
  /** An action has been given this data. */
  onStart(data: FormData): void;
}

function useNoStatus(): { data: null } {
  return { data: null };
}

function tell(watch: ActionWatch, hasEnded: boolean): void {
  for (const resolve of watch.waiting.splice(0)) resolve(hasEnded);
}

/** Follows the actions of the `<form>` around it, whoever started them. React 18 has none. */
export function ActionStatus({ store, watch, onStart }: ActionStatusProps): null {
  'use no memo';
  // Looked up by name, or a bundler would refuse the import for React 18.
  const useFormStatus = Reflect.get(ReactDOM, 'useFormStatus') ?? useNoStatus;
  const { data } = useFormStatus();
  const isSubmitting = useSnapshot(store, store, (from) => !!from.submission);
  const started = useRef<FormData | null>(null);

  // React resets the form after this kind of effect has run, and before the next kind does.
  useInsertionEffect(() => {
    watch.isEnding = watch.isPending && !data;
    watch.isPending = !!data;
    watch.showsSubmitting = isSubmitting;
  });
  useCommitEffect(() => {
    watch.isEnding = false;
    if (data && data !== started.current) onStart(data);
    started.current = data;
  });
  // The waiters go on after all effects of this commit, one of which may hand over the answer.
  useEffect(() => {
    if (!watch.isPending) tell(watch, true);
  }, [watch, data]);
  useEffect(() => () => tell(watch, false), [watch]);
  return null;
}
