import {
  type ComponentPropsWithoutRef,
  type ReactElement,
  type ReactNode,
  useId,
  useReducer,
  useRef,
} from 'react';
import { byPageOrder, elementOf, type Mounted } from '../controls/page';
import { type AnyForm, type BoundStore, useStore } from '../hooks/form-handle';
import { useCommitEffect, useSlice } from '../hooks/use-slice';
import { errorsAt, hasError } from '../store/errors';
import { lineage, type Node, walk } from '../store/node';
import { listen } from '../store/store';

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

interface Item {
  node: Node;
  path: string;
  message: string;
  /** The control to go to and its place on the page, if the field is mounted. */
  target: { id: string; place: number } | undefined;
}

/** The nodes whose errors may lead to a field: its own, its groups' but not the root's, its items'. */
function shownBy({ node, control }: Mounted): Node[] {
  return [...lineage(node).slice(1), ...(control.multiple ? node.kids.values() : [])];
}

/** Every error: those with a control in page order, then the others. */
function itemsOf(store: BoundStore): Item[] {
  const targets = new Map<Node, Item['target']>();
  const failing = [...store.host.mounted]
    .filter((mounted) => shownBy(mounted).some(hasError))
    .map((mounted) => [mounted, elementOf(store.host, mounted)!] as const)
    .filter(([, element]) => element)
    .sort(([, a], [, b]) => byPageOrder(a, b));
  failing.forEach(([mounted, { id }], place) => {
    for (const shown of shownBy(mounted)) {
      if (!targets.has(shown)) targets.set(shown, { id, place });
    }
  });
  const items: Item[] = [];
  walk(store.root, (node) => {
    if (hasError(node)) items.push({ ...errorsAt(node)[0]!, node, target: targets.get(node) });
  });
  const placeOf = ({ target }: Item): number => target?.place ?? store.host.mounted.size;
  return items.sort((a, b) => placeOf(a) - placeOf(b));
}

/**
 * After a failed submit, takes the focus and lists every error as a link to its field. Errors with
 * no field on the page, such as the root's, are listed as text. It goes when the last is mended.
 */
export function ErrorSummary({ form, title, ...props }: ErrorSummaryProps): ReactElement | null {
  'use no memo';
  const store = useStore(form, '<ErrorSummary>');
  const failedSubmit = useSlice(store, store, () => store.failedSubmit);
  useSlice(store, store, () => store.failedSubmit && store.state.errors);
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const element = useRef<HTMLDivElement>(null);
  const titleId = useId();

  // Links follow the fields as they come and go. Listening also tells the form to leave the focus.
  useCommitEffect(() => listen(store.host, () => store.failedSubmit && refresh()), [store]);
  useCommitEffect(() => element.current?.focus(), [failedSubmit]);

  const items = failedSubmit ? itemsOf(store) : [];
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
