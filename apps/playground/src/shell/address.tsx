import { type ComponentProps, type ReactElement, useSyncExternalStore } from 'react';

function subscribe(notify: () => void): () => void {
  addEventListener('popstate', notify);
  return () => removeEventListener('popstate', notify);
}

/** The page's path, without a slash at its end. */
export function usePath(): string {
  return useSyncExternalStore(subscribe, () => location.pathname.replace(/(.)\/$/, '$1'));
}

/** A link to another page of the playground, followed without a reload. */
export function Link(props: ComponentProps<'a'> & { href: string }): ReactElement {
  const isCurrent = usePath() === props.href;
  return (
    <a
      aria-current={isCurrent ? 'page' : undefined}
      {...props}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        if (isCurrent) return;
        history.pushState(null, '', props.href);
        dispatchEvent(new PopStateEvent('popstate'));
        scrollTo(0, 0);
      }}
    />
  );
}
