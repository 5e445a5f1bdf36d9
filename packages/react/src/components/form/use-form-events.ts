import { type FormEvent, type RefObject, useRef } from 'react';
import { rememberFocus } from '../../controls/focus';
import { builtIn, rootOf } from '../../controls/form-element';
import { resetPlainControls } from '../../controls/other-controls';
import { attachForm } from '../../controls/page';
import type { BoundStore } from '../../hooks/form-handle';
import { useCommitEffect } from '../../hooks/use-snapshot';

/** The props of a `<form>` that bear on its submit. */
interface SubmitProps<Event> {
  action: unknown;
  method: string | undefined;
  onSubmit: ((event: Event) => void) | undefined;
}

/** How far the form is with handing values that have passed to the browser or to an action. */
interface HandOver {
  /** The submit event under way is the one that hands them over. */
  isSubmitting: boolean;
  /** React resets a form when its action ends. That reset is not the user's, and calls this. */
  afterAction?: (() => void) | undefined;
}

type Submitter = HTMLButtonElement | null;

/** These are the two ways in which HTML writes a dialog's Cancel button. */
function closesDialog(button: HTMLButtonElement, method: string | undefined): boolean {
  if (button.getAttribute('formmethod') === 'dialog') return true;
  return method === 'dialog' && button.formNoValidate;
}

/** Whether the browser or an action gets the form once its values have passed. */
function submitsNatively(
  store: BoundStore,
  { action, method }: Pick<SubmitProps<never>, 'action' | 'method'>,
  button: Submitter,
): boolean {
  if (button?.getAttribute('formaction')) return true;
  if (typeof action === 'function' || method === 'dialog') return true;
  // Beside `onSubmit`, a URL is only there for a page whose JavaScript has not loaded.
  return !!action && !store.options.onSubmit;
}

/** React writes a `javascript:` URL for an action that is a function. */
function runsAction(action: unknown, button: Submitter): boolean {
  const buttonAction = button?.getAttribute('formaction');
  return buttonAction ? buttonAction.startsWith('javascript:') : typeof action === 'function';
}

/**
 * A native listener, because React does not report the reset that it causes itself. It is on the
 * document, so that an `onReset` prop comes first and can prevent the reset.
 */
function listenForReset(store: BoundStore, form: HTMLFormElement, handOver: HandOver): () => void {
  const onReset = (event: Event): void => {
    if (event.target !== form || event.defaultPrevented) return;
    // The controls show the store's values, not those that the page was loaded with.
    event.preventDefault();
    if (handOver.afterAction) setTimeout(handOver.afterAction);
    else {
      resetPlainControls(store.host);
      store.actions.reset();
    }
    handOver.afterAction = undefined;
  };
  const root = rootOf(form);
  root.addEventListener('reset', onReset);
  return () => root.removeEventListener('reset', onReset);
}

/** Sends a `<form>`'s reset and submit through the store. Returns its `onSubmit`. */
export function useFormEvents<Event extends FormEvent<HTMLFormElement>>(
  store: BoundStore,
  element: RefObject<HTMLFormElement | null>,
  props: SubmitProps<Event>,
): (event: Event) => void {
  'use no memo';
  const handOver = useRef<HandOver>({ isSubmitting: false }).current;

  useCommitEffect(() => {
    const form = element.current;
    if (!form) return;
    return attachForm(store.host, form);
  }, [store]);
  useCommitEffect(() => {
    const form = element.current;
    return form ? listenForReset(store, form, handOver) : undefined;
  }, [store]);

  return (event) => {
    const form = event.currentTarget;
    // React bubbles the submit of a form in a portal up to this one.
    if (handOver.isSubmitting || event.target !== form) return;
    props.onSubmit?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    const button = (event.nativeEvent as SubmitEvent).submitter as Submitter;
    if (button && closesDialog(button, props.method)) {
      builtIn(form, 'closest')('dialog')?.close(button.value);
      return;
    }
    const isNative = submitsNatively(store, props, button);
    if (isNative && store.submission) return;

    const isAction = runsAction(props.action, button);
    const restoreFocus = rememberFocus(form);
    const submitNatively = (): void => {
      handOver.afterAction = isAction ? restoreFocus : undefined;
      handOver.isSubmitting = true;
      builtIn(form, 'requestSubmit')(button?.form === form ? button : undefined);
      handOver.isSubmitting = false;
    };
    // A form ignores `requestSubmit` until its submit event is over.
    if (isNative && button?.formNoValidate) {
      setTimeout(submitNatively);
      return;
    }
    const isDraft = button?.formNoValidate && store.options.onSaveDraft;
    const send = isDraft ? store.actions.saveDraft : store.actions.submit;
    void send({ intent: button?.value || undefined }).then((ok) => {
      setTimeout(ok && isNative ? submitNatively : restoreFocus);
    });
  };
}
