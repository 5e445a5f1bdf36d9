import { array, object, string } from '@fieldwise/core';
import { Field, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { SchemaForm, text } from './fieldwise-form.jsx';
import { byName, expose, namesOf } from './harness.jsx';

const COLUMNS = namesOf(3);

function Grid({ form }) {
  const { rows, move } = useFieldArray(form, 'rows');
  useEffect(() => {
    /** Milliseconds to move the middle row down by one, and draw it. */
    globalThis.bench.move = (count) => {
      const middle = rows.length >> 1;
      const start = performance.now();
      for (let index = 0; index < count; index++) flushSync(() => move(middle, middle + 1));
      return (performance.now() - start) / count;
    };
  });
  return rows.map(({ key, name }) => (
    <div key={key}>
      {COLUMNS.map((column) => (
        <Field key={column} name={`${name}.${column}`} />
      ))}
    </div>
  ));
}

expose((size) => (
  <SchemaForm
    schema={object({ rows: array(object(byName(COLUMNS, text))) })}
    initialValues={{ rows: namesOf(size).map(() => byName(COLUMNS, () => 'x')) }}
    render={(form) => <Grid form={form} />}
  />
));

const timers = new Set();
let unanswered = 0;

const check = (_name, { signal }) =>
  new Promise(() => {
    unanswered++;
    signal.addEventListener('abort', () => unanswered--);
  });
const slow = object({
  running: string().unique('Taken', check),
  waiting: string().unique('Taken', check, { debounce: 60_000 }),
});

function Pending({ onReady }) {
  const form = useSchemaForm(slow);
  useEffect(() => onReady(form), [form, onReady]);
  return ['running', 'waiting'].map((name) => <Field key={name} form={form} name={name} />);
}

/** Mounts and unmounts a form with one check running and one waiting. Gives what is left behind. */
globalThis.bench.churn = async (count) => {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  globalThis.setTimeout = (callback, delay) => {
    const id = set(() => (timers.delete(id), callback()), delay);
    return (timers.add(id), id);
  };
  globalThis.clearTimeout = (id) => (timers.delete(id), clear(id));
  const root = createRoot(document.createElement('div'));
  for (let index = 0; index < count; index++) {
    const form = await new Promise((onReady) =>
      flushSync(() => root.render(<Pending onReady={onReady} />)),
    );
    form.setValues({ running: `a${index}`, waiting: `b${index}` });
    void form.validate('running');
    await null;
    if (unanswered !== 1 || !timers.size) throw new Error('No check was pending');
    flushSync(() => root.render(null));
  }
  root.unmount();
  await new Promise((resolve) => set(resolve, 50));
  Object.assign(globalThis, { setTimeout: set, clearTimeout: clear });
  return { timers: timers.size, unanswered };
};
