import { type ReactElement, useId, useRef, useState } from 'react';
import { Link, usePath } from './address.tsx';
import { examples, groups } from './catalog.ts';

/** Every example, by group. On a phone they are behind a button. */
export function Navigation(): ReactElement {
  const id = useId();
  const path = usePath();
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const current = examples.find((example) => example.path === path);

  function close(): void {
    if (isOpen) button.current?.focus();
    setOpen(false);
  }

  return (
    <nav aria-label="Examples" onKeyDown={({ key }) => key === 'Escape' && close()}>
      <button
        type="button"
        ref={button}
        aria-expanded={isOpen}
        aria-controls={id}
        onClick={() => setOpen(!isOpen)}
      >
        {current ? `Examples: ${current.name}` : 'Examples'}
        <svg viewBox="0 0 12 12" width="12" height="12" aria-hidden="true">
          <path d="m2 4 4 4 4-4" fill="none" stroke="currentColor" strokeWidth="1.5" />
        </svg>
      </button>
      <div id={id}>
        {groups.map((group, index) => (
          <div key={group}>
            <span id={`${id}-${index}`}>{group}</span>
            <ul aria-labelledby={`${id}-${index}`} onClick={close}>
              {examples
                .filter((example) => example.group === group)
                .map((example) => (
                  <li key={example.path}>
                    <Link href={example.path}>{example.name}</Link>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
    </nav>
  );
}
