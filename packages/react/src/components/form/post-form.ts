// Hands a form to the browser, or to React, which runs its action.
import type { RefObject } from 'react';
import { flushSync } from 'react-dom';
import { builtIn } from '../../controls/form-element';
import type { Post } from '../../store/submit/post';
import type { ActionWatch } from './action-status';

/** One `<form>`, between its renders. */
export interface FormPoster {
  readonly element: RefObject<HTMLFormElement | null>;
  readonly watch: ActionWatch;
  /** The form's option `disabled`, under which its values are still sent. */
  isDisabled(): boolean;
  hasHeardSubmit?: boolean;
  /** Set while the submit event is due that hands the form over. That event calls it. */
  onHandOver?: (() => void) | undefined;
  /** What was enabled before the submit, since a page may disable it while `isSubmitting`. */
  enabled: readonly Element[];
}

/** What one post is sent with. */
interface Sender {
  button: HTMLButtonElement | undefined;
  intent: string | undefined;
}

/** React writes an empty `formaction` for a server function, so only its presence counts. */
export function hasOwnAction(button: HTMLButtonElement | undefined): boolean {
  return !!button?.hasAttribute('formaction');
}

function elementsOf(form: HTMLFormElement | null): HTMLButtonElement[] {
  return (form ? [...builtIn(form, 'elements')] : []) as HTMLButtonElement[];
}

/** The button that `form.submit({ intent })` stands for. */
export function buttonFor({ element }: FormPoster, intent: unknown): Sender['button'] {
  if (!intent) return undefined;
  return elementsOf(element.current).find(
    ({ type, value }) => type === 'submit' && value === intent,
  );
}

/** A disabled control is not posted. The function returned disables them again. */
function enableForPost(enabled: readonly Element[]): () => void {
  const disabled = enabled.filter((element) => element.hasAttribute('disabled'));
  for (const element of disabled) element.removeAttribute('disabled');
  return () => {
    for (const element of disabled) element.setAttribute('disabled', '');
  };
}

/** A button to post with, where none was pressed or that one has left the page. */
function addStandIn(form: HTMLFormElement, { button, intent }: Sender): HTMLButtonElement {
  const standIn = builtIn(form, 'ownerDocument').createElement('button');
  if (intent) Object.assign(standIn, { name: button ? button.name : 'intent', value: intent });
  builtIn(form, 'append')(standIn);
  return standIn;
}

function isField(element: Element): boolean {
  return element.matches('[name]:not(button,[type=hidden])');
}

/** A post without its fields would empty the record, and one without its button go to another action. */
function formToPost({ element, enabled }: FormPoster, { button }: Sender): HTMLFormElement {
  const form = element.current;
  const hasLostFields = enabled.some(isField) && !elementsOf(form).some(isField);
  const hasLostButton = hasOwnAction(button) && button?.form !== form;
  if (form && !hasLostFields && !hasLostButton) return form;
  throw new Error(
    'The form was not posted, as its fields or its button left the page. Disable or hide them while it submits.',
  );
}

/** Resolves to `true` once no action is pending, or to `false` if the form leaves the page first. */
export function actionEnd(watch: ActionWatch): Promise<boolean> {
  if (!watch.isPending) return Promise.resolve(true);
  return new Promise((resolve) => watch.waiting.push(resolve));
}

async function postForm(poster: FormPoster, sender: Sender): Promise<boolean> {
  const form = formToPost(poster, sender);
  const { button } = sender;
  let isHandedOver = false;
  // Rendered at once, to learn whether React has started an action.
  flushSync(() => {
    const disableAgain = enableForPost(poster.enabled);
    const standIn = button?.form === form ? undefined : addStandIn(form, sender);
    poster.onHandOver = () => {
      isHandedOver = true;
    };
    try {
      builtIn(form, 'requestSubmit')(standIn ?? button);
    } finally {
      poster.onHandOver = undefined;
      standIn?.remove();
      disableAgain();
    }
  });
  return isHandedOver && actionEnd(poster.watch);
}

export function createPost(poster: FormPoster, sender: Sender): Post {
  const { element, watch } = poster;
  if (!watch.showsSubmitting && !watch.isPending) {
    poster.enabled = elementsOf(element.current).filter(
      ({ disabled }) => !disabled || poster.isDisabled(),
    );
  }
  return {
    destination: hasOwnAction(sender.button) ? sender.button : poster,
    send: () => postForm(poster, sender),
  };
}
