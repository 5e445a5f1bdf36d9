import { useId, type ReactElement } from 'react';

const flags = ['isValid', 'isValidating', 'isDirty', 'isSubmitting'] as const;

type Inspected = Record<(typeof flags)[number], boolean> & { values: unknown; errors: object };

interface InspectorProps {
  form: Inspected;
  /** What `onSubmit` last received. */
  submitted?: unknown;
}

/** A form's live state, shown beside it. */
export function Inspector({ form, submitted }: InspectorProps): ReactElement {
  return (
    <aside className="inspector" aria-label="Form state">
      <ul className="flags">
        {flags.map((flag) => (
          <li key={flag} data-on={form[flag]}>
            {flag}: {String(form[flag])}
          </li>
        ))}
      </ul>
      <Panel title="Values" note="As typed" data={form.values} />
      <Panel title="Errors" note="By path, shown yet or not" data={form.errors} />
      {submitted !== undefined && (
        <Panel title="Submitted" note="What onSubmit received" data={submitted} />
      )}
    </aside>
  );
}

function Panel({
  title,
  note,
  data,
}: {
  title: string;
  note: string;
  data: unknown;
}): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id} data-panel={title}>
      <header>
        <h2 id={id}>{title}</h2>
        <p>{note}</p>
      </header>
      <pre>{JSON.stringify(data, null, 2)}</pre>
    </section>
  );
}
