import {
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
  useId,
  useReducer,
  useRef,
} from 'react';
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
  /** The heading. Default: "There is a problem". */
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
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const element = useRef<HTMLDivElement>(null);
  const titleId = useId();

  // Links follow the fields as they come and go. Listening also tells the form to leave the focus.
  useCommitEffect(() => {
    return subscribe(store.host, () => {
      if (store.failedSubmit) rerender();
    });
  }, [store]);
  useCommitEffect(() => element.current?.focus(), [failedSubmit]);

  const items = failedSubmit ? summaryItems(store) : [];
  if (!items.length) return null;
  return (
    <div
      role="group"
      aria-labelledby={titleId}
      data-error-summary=""
      {...props}
      tabIndex={-1}
      ref={element}
    >
      <h2 id={titleId}>{title ?? 'There is a problem'}</h2>
      <ul>
        {items.map(({ node, path, message, target }) => (
          <li key={path}>
            {target ? (
              <a
                href={`#${target.id}`}
                onClick={(event) => {
                  event.preventDefault();
                  store.host.focus(node);
                }}
              >
                {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
