import {
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
  useId,
  useReducer,
  useRef,
} from 'react';
import { isNothingFocused } from '../controls/focus';
import { type AnyForm, useStore } from '../hooks/form-handle';
import { useCommitEffect, useSnapshot } from '../hooks/use-snapshot';
import { subscribe } from '../store/tree/subscriptions';
import { summaryItems } from './error-summary-items';

/** The props of `<ErrorSummary>`: its own, and any prop of a `<div>`. */
export interface ErrorSummaryProps extends Omit<
  ComponentPropsWithoutRef<'div'>,
  'title' | 'children'
> {
  /** The form, in place of the nearest `<Form>`'s. */
  form?: Pick<AnyForm, 'submit'> | undefined;
  /** The heading. Default: "There is a problem", in the form's language. */
  title?: ReactNode;
}

/**
 * After a failed submit, takes the focus and lists every error as a link to its field. Errors with
 * no field on the page, such as the root's, are listed as text. It goes when the last is mended.
 */
export function ErrorSummary({ form, title, ...props }: ErrorSummaryProps): ReactElement | null {
  'use no memo';
  const store = useStore(form, '<ErrorSummary>');
  const failedSubmit = useSnapshot(store, store, (from) => from.failedSubmit);
  useSnapshot(store, store, (from) => from.failedSubmit && from.state.errors);
  // A server knows of no controls to link to.
  const served = useSnapshot(
    store,
    store,
    () => undefined,
    (from) => (from.failedSubmit ? from.root : undefined),
  );
  const { word } = useSnapshot(store, store, (from) => from.language);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const element = useRef<HTMLDivElement>(null);
  const titleId = useId();

  // Links follow the fields as they come and go. Listening also tells the form to leave the focus.
  useCommitEffect(() => {
    return subscribe(store.host, () => {
      if (store.failedSubmit) rerender();
    });
  }, [store]);
  useCommitEffect(() => {
    // By the time that a served summary hydrates, the user may be typing.
    if (!served || isNothingFocused(store.host)) element.current?.focus();
  }, [failedSubmit]);

  const items = failedSubmit
    ? summaryItems(served ?? store.root, served ? undefined : store.host)
    : [];
  if (!items.length) return null;
  return (
    <div
      role="group"
      aria-labelledby={titleId}
      data-error-summary=""
      // For a page with no JavaScript. React cannot read it back from every DOM.
      autoFocus={!!served}
      suppressHydrationWarning
      {...props}
      tabIndex={-1}
      ref={element}
    >
      <h2 id={titleId}>{title ?? word('summary')}</h2>
      <ul>
        {items.map(({ node, path, message, place, target }) => (
          <li key={path}>
            {target ? (
              <a
                href={`#${target.id}`}
                onClick={(event) => {
                  event.preventDefault();
                  store.host.focus(node);
                }}
              >
                {place && `${place}: `}
                {message}
              </a>
            ) : (
              <>
                {place && `${place}: `}
                {message}
              </>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
