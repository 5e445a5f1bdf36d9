import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { load, save } from './storage.ts';

export type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function subscribe(notify: () => void): () => void {
  prefersDark.addEventListener('change', notify);
  return () => prefersDark.removeEventListener('change', notify);
}

/** The system's theme until the user picks one, and the function that switches it. */
export function useTheme(): [Theme, () => void] {
  const system = useSyncExternalStore(subscribe, () => (prefersDark.matches ? 'dark' : 'light'));
  const [picked, pick] = useState(() => load('theme'));
  const theme = picked === 'light' || picked === 'dark' ? picked : system;
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  const toggle = (): void => {
    const other = theme === 'dark' ? 'light' : 'dark';
    pick(other);
    save('theme', other);
  };
  return [theme, toggle];
}
