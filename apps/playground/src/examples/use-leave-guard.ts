import { useEffect } from 'react';

/** Asks before the tab is closed or a link is followed. */
export function useLeaveGuard(isOn: boolean): void {
  useEffect(() => {
    if (!isOn) return;
    const onUnload = (event: Event): void => event.preventDefault();
    const onClick = (event: Event): void => {
      const link = (event.target as Element).closest('a[href^="/"]');
      if (!link || confirm('Leave without saving your changes?'))
        return;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('beforeunload', onUnload);
    addEventListener('click', onClick, true);
    return () => {
      removeEventListener('beforeunload', onUnload);
      removeEventListener('click', onClick, true);
    };
  }, [isOn]);
}
