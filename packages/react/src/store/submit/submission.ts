import type { SubmitExtras, SubmitOptions } from '../types';
import type { Post } from './post';

/** Takes what a submit sends. It refuses by answering `{ errors }`, and fails by throwing. */
type SubmitHandler = (payload: unknown, extras: SubmitExtras<unknown>) => unknown;

/** What is asked of one submit. */
export interface SubmitRequest extends SubmitOptions {
  /** The values go unchecked and uncast, by default to `onSaveDraft`. */
  draft?: boolean | undefined;
  /** Takes the place of `onSubmit` or `onSaveDraft`. */
  handler?: SubmitHandler | undefined;
  /** The page posts the form: after `onSubmit`, or for a draft in place of `onSaveDraft`. */
  post?: Post | undefined;
  /** Once it is accepted, what it sent becomes the initial values. */
  marksSaved?: boolean;
}

/** A submit that is under way, or is waiting for the one before it. */
export interface Submission {
  readonly request: SubmitRequest;
  readonly result: Promise<boolean>;
  resolve(ok: boolean): void;
  readonly controller: AbortController;
  /** The store's `editCount` when it started. */
  editCount?: number;
  /** Its handler is on the stack. */
  isCallingHandler: boolean;
}

export function createSubmission(request: SubmitRequest): Submission {
  let resolve: Submission['resolve'] = () => {};
  const result = new Promise<boolean>((settle) => {
    resolve = settle;
  });
  const controller = new AbortController();
  return { request: { ...request }, result, resolve, controller, isCallingHandler: false };
}

/** Whether a submission does what a request asks for. Saving a draft is not publishing. */
export function serves(
  { request }: Submission,
  { draft, handler, intent, post }: SubmitRequest,
): boolean {
  const hasSameHandler = !request.draft === !draft && request.handler === handler;
  const hasSamePost = request.post?.destination === post?.destination;
  return hasSameHandler && hasSamePost && (intent === undefined || intent === request.intent);
}
