import { type ReactElement, useEffect, useState } from 'react';

/** Copies text, and says for a moment whether that worked. */
export function CopyButton({ text }: { text: string }): ReactElement {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = outcome && setTimeout(setOutcome, 2000, undefined);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Select it to copy');
    }
  };
  return (
    <button type="button" className="small" aria-live="polite" onClick={copy}>
      {outcome ?? 'Copy'}
    </button>
  );
}
