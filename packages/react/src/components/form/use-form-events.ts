import { hasNodeEnv, type Process } from '@fieldwise/core/binding';
import { type FormEvent, type RefObject, useState } from 'react';
import { rememberFocus } from '../../controls/focus';
import { builtIn, rootOf } from '../../controls/form-element';
import { resetPlainControls } from '../../controls/other-controls';
import { attachForm } from '../../controls/page';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect } from '../../hooks/use-snapshot';
import { warnOfUnpostedIds } from '../../store/submit/lost-row-ids';
import { keepUnpostedEdits } from '../../store/submit/post';
import { submit } from '../../store/submit/submit';
import type { ActionStatusProps, ActionWatch } from './action-status';
import type { FormPoster } from './post-form';
import {
  closesDialog,
  postForCall,
  type PostProps,
  requestForPress,
  requestForReplay,
} from './submit-routes';

declare const process: Process;

/** The props of a `<form>` that bear on its submit. */
interface SubmitProps<Event> extends PostProps {
  onSubmit: ((event: Event) => void) | undefined;
}

interface FormEvents<Event> {
  onSubmit(event: Event): void;
  actionStatus: ActionStatusProps;
}

/** Native listeners, because React does not report the reset that it causes itself. */
function listenForReset(store: BoundStore, form: HTMLFormElement, watch: ActionWatch): () => void {
  // Heard before any control, since Radix's for one would empty itself.
  const stopResetByReact = (event: Event): void => {
    if (event.target !== form || !watch.isEnding) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // Heard last, so that an `onReset` prop can prevent it.
  const onReset = (event: Event): void => {
    if (event.target !== form || event.defaultPrevented) return;
    // The controls show the store's values, not those that the page was loaded with.
    event.preventDefault();
    resetPlainControls(store.host);
    store.actions.reset();
  };
  const root = rootOf(form);
  root.addEventListener('reset', stopResetByReact, true);
  root.addEventListener('reset', onReset);
  return () => {
    root.removeEventListener('reset', stopResetByReact, true);
    root.removeEventListener('reset', onReset);
  };
}

function createPoster(store: BoundStore, element: RefObject<HTMLFormElement | null>): FormPoster {
  const watch = { isPending: false, showsSubmitting: false, isEnding: false, waiting: [] };
  return { element, watch, enabled: [], isDisabled: () => !!store.options.disabled };
}

function handleSubmit<Event extends FormEvent<HTMLFormElement>>(
  store: BoundStore,
  poster: FormPoster,
  props: SubmitProps<Event>,
  event: Event,
): void {
  const form = event.currentTarget;
  // React bubbles the submit of a form in a portal up to this one.
  if (event.target !== form) return;
  poster.hasHeardSubmit = true;
  if (poster.onHandOver) {
    poster.onHandOver();
    return;
  }
  props.onSubmit?.(event);
  if (event.defaultPrevented) return;
  event.preventDefault();
  const { submitter } = event.nativeEvent as SubmitEvent;
  const button = (submitter ?? undefined) as HTMLButtonElement | undefined;
  if (button && closesDialog(button, props)) {
    builtIn(form, 'closest')('dialog')?.close(button.value);
    return;
  }
  const restoreFocus = rememberFocus(form);
  void submit(store, requestForPress(store, poster, props, button)).then(() => {
    setTimeout(restoreFocus);
  });
}

/** Sends a `<form>`'s reset and submit through the store, and lets the store post the form. */
export function useFormEvents<Event extends FormEvent<HTMLFormElement>>(
  store: BoundStore,
  element: RefObject<HTMLFormElement | null>,
  props: SubmitProps<Event>,
): FormEvents<Event> {
  'use no memo';
  const [poster] = useState(() => createPoster(store, element));

  useCommitEffect(() => {
    const form = element.current;
    return form ? attachForm(store.host, form) : undefined;
  }, [store]);
  useCommitEffect(() => {
    const form = element.current;
    return form ? listenForReset(store, form, poster.watch) : undefined;
  }, [store]);
  // Never taken back: once the form has gone, a submit must fail rather than skip its action.
  useCommitEffect(() => {
    store.host.postFor = (intent) => postForCall(store, poster, props, intent);
  });

  function onStart(data: FormData): void {
    // React replays a submit from before hydration, with no event.
    if (!poster.hasHeardSubmit) void submit(store, requestForReplay(store, poster, data));
    keepUnpostedEdits(store, (name) => data.has(name));
    if (hasNodeEnv && process.env.NODE_ENV !== 'production')
      warnOfUnpostedIds(store, [...data.keys()]);
  }

  return {
    onSubmit: (event) => handleSubmit(store, poster, props, event),
    actionStatus: { store, watch: poster.watch, onStart },
  };
}
