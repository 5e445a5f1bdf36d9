import type { AnyForm } from '@fieldwise/react';
import { observeForm } from '@fieldwise/react/devtools';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { AttachInspector } from './inspect.tsx';
import { Inspector } from './inspector.tsx';

interface WorkbenchProps {
  title: string;
  /** What to say after a submit. */
  done(output: unknown): string;
  /** Shown under the form. */
  below?: ReactNode;
  /** Renders a form that has `<Inspect />` in it. */
  children(onSubmit: (output: unknown) => void): ReactNode;
}

/** A form and its inspector, as two cells of the caller's grid. */
export function Workbench({ title, done, below, children }: WorkbenchProps): ReactElement {
  const [form, setForm] = useState<AnyForm>();
  const [submitted, setSubmitted] = useState<{ output: unknown }>();
  const stage = useRef<HTMLElement>(null);
  // Kept, so that the renders which the inspector counts are the form's own.
  const content = useMemo(() => children((output) => setSubmitted({ output })), [children]);
  // The news of a submit would mislead beside other values, or beside a later submit's errors.
  useEffect(() => {
    if (!form || !submitted) return;
    const then = form.getState();
    return observeForm(form, () => {
      const { values, submitCount } = form.getState();
      if (values === then.values && submitCount === then.submitCount) return;
      setSubmitted((latest) => (latest === submitted ? undefined : latest));
    });
  }, [form, submitted]);
  return (
    <>
      <div className="stage">
        <section className="card" aria-label="Live form" ref={stage}>
          <header>
            <h2>{title}</h2>
            <button
              type="button"
              className="skip"
              onClick={() => document.getElementById('inspector')?.focus()}
            >
              Skip to the inspector
            </button>
          </header>
          <AttachInspector value={setForm}>{content}</AttachInspector>
          <output>{submitted && done(submitted.output)}</output>
        </section>
        {below}
      </div>
      {form && <Inspector form={form} stage={stage} submitted={submitted} />}
    </>
  );
}
