import type { AnyForm } from '@fieldwise/react';
import { observeForm } from '@fieldwise/react/devtools';
import {
  type ReactElement,
  type ReactNode,
  type RefObject,
  useEffect,
  useId,
  useState,
} from 'react';
import { flash } from './flash.ts';
import { ErrorMap, ValueView } from './value-view.tsx';
import { ReadsGraph } from './reads-graph.tsx';
import { record, type Recording } from './recording.ts';
import { Timeline, TimelineKey } from './timeline.tsx';

const FLAGS = ['isValid', 'isValidating', 'isDirty', 'isSubmitting'] as const;

interface InspectorProps {
  form: AnyForm;
  /** The element that holds the form's fields. */
  stage: RefObject<HTMLElement | null>;
  /** What `onSubmit` last received. */
  submitted: { output: unknown } | undefined;
}

function useRecording(form: AnyForm): Recording | undefined {
  const [recording, setRecording] = useState<Recording>();
  useEffect(() => {
    let latest = record(form);
    setRecording(latest);
    return observeForm(form, (activity) => setRecording((latest = record(form, activity, latest))));
  }, [form]);
  return recording;
}

function Panel(props: { title: string; note: ReactNode; children: ReactNode }): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <header>
        <h3 id={id}>{props.title}</h3>
        <p>{props.note}</p>
      </header>
      {props.children}
    </section>
  );
}

/** A form's live state and the work that it does, shown beside it. */
export function Inspector({ form, stage, submitted }: InspectorProps): ReactElement | null {
  const recording = useRecording(form);
  const [flashes, setFlashes] = useState(() => !matchMedia('(prefers-reduced-motion)').matches);
  useEffect(() => {
    if (!flashes) return;
    // After React's commit, since a row that moves loses its animations.
    return observeForm(form, (all) =>
      requestAnimationFrame(() => stage.current && flash(stage.current, all)),
    );
  }, [form, stage, flashes]);
  if (!recording) return null;

  const { state, output, errors, warnings, computed, readOnly } = recording;
  const { fields, reads, ran, rendered, timeline } = recording;
  const count = (size: number): string => size.toLocaleString('en');
  const unit = (size: number, noun: string): string => (size === 1 ? noun : `${noun}s`);
  return (
    <section className="card inspector" id="inspector" aria-label="Inspector" tabIndex={-1}>
      <header>
        <h2>Inspector</h2>
        <label className="switch">
          <input type="checkbox" checked={flashes} onChange={() => setFlashes(!flashes)} />
          Flash fields
        </label>
      </header>
      <Panel title="Cost" note="Since the last edit or submit">
        <ul className="cost">
          <li data-mark="ran">
            <b>{count(ran.size)}</b> {unit(ran.size, 'path')} checked
          </li>
          <li data-mark="rendered">
            <b>{count(rendered.size)}</b> {unit(rendered.size, 'field')} rendered
          </li>
          <li>
            <b>{count(fields.length)}</b> {unit(fields.length, 'field')} in all
          </li>
        </ul>
        <ul className="flags">
          {FLAGS.map((flag) => (
            <li key={flag} data-on={state[flag]}>
              {flag}: {String(state[flag])}
            </li>
          ))}
        </ul>
      </Panel>
      {submitted && (
        <Panel title="Submitted" note="What onSubmit received">
          <ValueView value={submitted.output} />
        </Panel>
      )}
      <Panel title="Timeline" note={<TimelineKey />}>
        <Timeline entries={timeline} />
      </Panel>
      <Panel title="Who reads what" note="Found by running the rules">
        <ReadsGraph reads={reads} ran={ran} />
      </Panel>
      <Panel title="Errors" note="By path, shown yet or not">
        <ErrorMap errors={errors} />
      </Panel>
      {warnings && (
        <Panel title="Warnings" note="They never block a submit">
          <ErrorMap errors={warnings} />
        </Panel>
      )}
      <Panel
        title="Values"
        note={computed ? `As entered, and ${count(computed.length)} computed` : 'As entered'}
      >
        <ValueView value={state.values} />
      </Panel>
      {readOnly && (
        <Panel title="Read-only" note="Shown and sent, but not editable">
          <ValueView value={readOnly} />
        </Panel>
      )}
      <Panel title="Output" note="Cast by the schema">
        <ValueView value={output} />
      </Panel>
    </section>
  );
}
