// Which of `onSubmit`, `onSaveDraft`, a URL and an action a submit goes to.
import { isSameContent } from '@fieldwise/core/binding';
import type { BoundStore } from '../../hooks/form-handle';
import type { Post } from '../../store/submit/post';
import type { SubmitRequest } from '../../store/submit/submission';
import { actionEnd, buttonFor, createPost, type FormPoster, hasOwnAction } from './post-form';

/** The props of a `<form>` that say where it posts. */
export interface PostProps {
  action: unknown;
  method: string | undefined;
}

type Button = HTMLButtonElement | undefined;

/** These are the two ways in which HTML writes a dialog's Cancel button. */
export function closesDialog(button: HTMLButtonElement, { method }: PostProps): boolean {
  if (button.getAttribute('formmethod') === 'dialog') return true;
  return method === 'dialog' && button.formNoValidate;
}

/** Whether values that have passed are posted. */
function isPosted({ options }: BoundStore, { action }: PostProps, button: Button): boolean {
  if (hasOwnAction(button) || typeof action === 'function') return true;
  // Beside `onSubmit`, a URL is only there for a page whose JavaScript has not loaded.
  return !!action && !options.onSubmit;
}

/** The submit that a button, or Enter, asks for. */
export function requestForPress(
  store: BoundStore,
  poster: FormPoster,
  props: PostProps,
  button: Button,
): SubmitRequest {
  const intent = button?.value || undefined;
  const post = createPost(poster, { button, intent });
  if (button?.formNoValidate) {
    if (store.options.onSaveDraft && !hasOwnAction(button)) return { intent, draft: true };
    if (props.action || hasOwnAction(button)) return { intent, draft: true, post };
  }
  // A dialog is closed by its form's post.
  const posts = props.method === 'dialog' || isPosted(store, props, button);
  return posts ? { intent, post } : { intent };
}

/** Where `form.submit({ intent })` posts, if anywhere. */
export function postForCall(
  store: BoundStore,
  poster: FormPoster,
  props: PostProps,
  intent: string | undefined,
): Post | undefined {
  const button = buttonFor(poster, intent);
  return isPosted(store, props, button) ? createPost(poster, { button, intent }) : undefined;
}

/** Stands for a post that React has made by itself, so that its answer finds a submit. */
export function requestForReplay(
  { host }: BoundStore,
  { watch }: FormPoster,
  data: FormData,
): SubmitRequest {
  const present = new FormData(host.form);
  const textsOf = (entries: FormData, name: string): string[] =>
    entries.getAll(name).map((entry) => (typeof entry === 'string' ? entry : entry.name));
  const edited = [...host.mounted].filter(({ control: { field } }) => {
    return !isSameContent(textsOf(data, field.path), textsOf(present, field.path));
  });
  const editedSince = new Set(edited.map(({ node }) => node));
  return { draft: true, post: { destination: data, editedSince, send: () => actionEnd(watch) } };
}
