import { array, object, string } from '@fieldwise/core';
import { type AnyForm, Field, type FieldApi, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { act, cleanup, render, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';

const keys = ['a', 'b', 'c', 'd'];
const key = fc.constantFrom(...keys);
const index = fc.nat(3);

/** What each key's rules read: a sibling in a test, a sibling in a condition, a context entry. */
const sometimes = <T,>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 2 });
const reading = fc.record({
  test: sometimes(key),
  when: sometimes(key),
  context: sometimes(fc.constantFrom('x', 'y')),
});
const readings = fc.record(Object.fromEntries(keys.map((key) => [key, reading])));
type Readings = typeof readings extends fc.Arbitrary<infer T> ? T : never;

const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constant('edit'),
      sometimes(index),
      key,
      fc.constantFrom('', 'on', 'bad'),
    ),
  },
  fc.tuple(fc.constant('context'), fc.constantFrom('x', 'y', 'unread')),
  fc.tuple(fc.constantFrom('append', 'insert', 'remove', 'swap', 'move'), index, index),
  fc.tuple(fc.constantFrom('reset', 'rerender')),
);

function fieldsOf(reads: Readings, ran: string[]) {
  const fieldOf = ({ test, when, context }: Readings[string]) => {
    const schema = string().test('counted', 'Bad', (value, { path, parent, options }) => {
      ran.push(path);
      const seen = [value, test && parent[test], context && options.context![context]];
      return !seen.includes('bad');
    });
    return when ? schema.when(when, { is: 'on', then: (s) => s.label('On') }) : schema;
  };
  return Object.fromEntries(keys.map((key) => [key, fieldOf(reads[key])]));
}

/** The keys that read an edited one. To read a field is also to read its conditions. */
function readersOf(reads: Readings, edited: string) {
  const resolved = new Set([edited]);
  for (const source of resolved)
    for (const key of keys) if (reads[key].when === source) resolved.add(key);
  return {
    must: keys.filter((key) => [key, reads[key].test, reads[key].when].includes(edited)),
    may: keys.filter((key) => resolved.has(key) || resolved.has(reads[key].test!)),
  };
}

function start(reads: Readings) {
  const ran: string[] = [];
  const rendered = new Map<string, string>();
  const fields = fieldsOf(reads, ran);
  const schema = object({ ...fields, rows: array(object(fields)) });
  const probe = ({ inputProps, value, errors, error, dirty, label }: FieldApi<unknown>) =>
    void rendered.set(
      inputProps.id,
      JSON.stringify([inputProps.name, value, errors, error, dirty, label]),
    );
  let latest!: { form: AnyForm; list: any };
  const expose = (form: AnyForm, list: unknown) => void (latest = { form, list });
  function App({ context }: { context: object }) {
    const form = useSchemaForm(schema, {
      context: { ...context },
      initialValues: { rows: [{}, {}, {}] },
    }) as AnyForm;
    const list = useFieldArray(form, 'rows');
    expose(form, list);
    return [{ key: '', name: '' }, ...list.rows].flatMap((row) =>
      keys.map((key) => (
        <Field key={row.key + key} form={form} name={row.name ? `${row.name}.${key}` : key}>
          {probe}
        </Field>
      )),
    );
  }
  const { rerender } = render(<App context={{}} />, { wrapper: StrictMode });
  return {
    ran,
    rendered,
    now: () => latest,
    setContext: (context: object) => rerender(<App context={context} />),
  };
}

test('a change runs the rules that it touches, once, and renders the fields that it changes', () => {
  const property = fc.property(
    readings,
    fc.array(step, { minLength: 4, maxLength: 12 }),
    (reads, steps) => {
      const { ran, rendered, now, setContext } = start(reads);
      const context: Record<string, string> = {};
      const shown = new Map<string, string>();
      const pathsIn = (rows: { name: string }[], wanted: string[]) =>
        rows.flatMap(({ name }) => wanted.map((key) => (name ? `${name}.${key}` : key)));

      for (const [name, ...args] of steps as [string, ...any[]][]) {
        rendered.forEach((state, id) => shown.set(id, state));
        rendered.clear();
        ran.length = 0;
        const { form, list } = now();
        const everywhere = () => [{ name: '' }, ...now().list.rows];
        let must: string[] = [];
        let may: string[] | undefined;

        if (name === 'edit') {
          const [at, key, value] = args;
          const row = list.rows[at] ?? { name: '' };
          const { values } = form.getState();
          if ((row.name ? values.rows[at] : values)[key] !== value) {
            const readers = readersOf(reads, key);
            [must, may] = [pathsIn([row], readers.must), pathsIn([row], readers.may)];
          }
          act(() => form.setValue(pathsIn([row], [key])[0], value));
        } else if (name === 'context') {
          context[args[0]] = context[args[0]] === 'bad' ? 'good' : 'bad';
          must = pathsIn(
            everywhere(),
            keys.filter((key) => reads[key].context === args[0]),
          );
          setContext({ ...context });
        } else if (name === 'rerender') setContext({ ...context });
        else if (name === 'reset') {
          act(() => form.reset());
          must = pathsIn(everywhere(), keys);
        } else {
          act(() => list[name](...(name === 'append' ? [] : name === 'insert' ? [args[0]] : args)));
          const displaced = now().list.rows.filter(
            ({ key, index }: any) => list.rows[index]?.key !== key,
          );
          must = pathsIn(displaced, keys);
        }

        expect(ran).toEqual(expect.arrayContaining(must));
        expect(may ?? must).toEqual(expect.arrayContaining(ran));
        expect(new Set(ran).size).toBe(ran.length);
        rendered.forEach((state, id) => expect(state).not.toBe(shown.get(id)));
      }
    },
  );
  fc.assert(property.afterEach(cleanup), {
    seed: Number(process.env.SEED ?? 3),
    numRuns: Number(process.env.RUNS ?? 100),
  });
});

test.each(['flat', 'rows', 'optional group'])(
  'a keystroke among 1,000 fields runs one: %s',
  (shape) => {
    let runs = 0;
    const field = string().test(() => !!++runs);
    const flat = object(
      Object.fromEntries(Array.from({ length: 1000 }, (_, index) => [index, field])),
    );
    const x = shape === 'rows' ? array(field) : shape === 'flat' ? flat : flat.default(undefined);
    const texts = Array<string>(1000).fill('a');
    const initialValues = { x: shape === 'rows' ? texts : { ...texts } };
    const schema = object({ x });
    const { result } = renderHook(() => useSchemaForm(schema, { initialValues }) as AnyForm);
    for (const path of ['x.0', 'x.500']) {
      runs = 0;
      act(() => result.current.setValue(path, 'ab'));
      expect(runs).toBe(1);
    }
  },
);
