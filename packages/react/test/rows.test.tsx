import { array, boolean, number, object, string } from '@fieldwise/core';
import {
  Field,
  type FieldArrayApi,
  Form,
  useFieldArray,
  useFormContext,
  useSchemaForm,
} from '@fieldwise/react';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  description,
  manualCheck,
  pass,
  renderForm,
  submit,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withFakeClock();
withoutWarnings();

function renderRows(items: any, initial: unknown[] | undefined, suffix = '.name') {
  const renders: FieldArrayApi<any>[] = [];
  function Rows() {
    const list = useFieldArray(useFormContext(), 'items');
    renders.push(list);
    return list.rows.map((row) => <Field key={row.key} name={row.name + suffix} />);
  }
  const view = renderForm(object({ items }), { initialValues: { items: initial } }, <Rows />);
  return { ...view, renders, list: () => renders.at(-1)! };
}

const inputs = () => screen.queryAllByRole<HTMLInputElement>('textbox');
const texts = () => inputs().map(({ value }) => value);
const enter = (input: Element, value: string) => fireEvent.change(input, { target: { value } });
const isDirty = (input: Element) => input.parentElement!.hasAttribute('data-dirty');

test("a row's state and DOM node move with it, and then go with it", async () => {
  const { check, requests, asked } = manualCheck();
  const row = object({ name: string().unique('Taken', check), qty: number().required() });
  const { list, state } = renderRows(array(row), [{ name: 'a' }, { name: 'b', qty: 1 }]);
  const [a, b] = inputs();
  enter(a, 'aa');
  fireEvent.blur(a);
  act(() => b.focus());

  act(() => list().swap(0, 1));
  expect(inputs()).toEqual([b, a]);
  expect([a.name, isDirty(a), isDirty(b)]).toEqual(['items[1].name', true, false]);
  expect(state()).toMatchObject({ touched: { 'items[1].name': true }, isValidating: true });
  expect(Object.keys(state().errors)).toEqual(['items[1].qty']);
  expect(requests[0].signal.aborted).toBe(false);

  act(() => list().remove(1));
  await pass(1000);
  expect([requests[0].signal.aborted, asked()]).toEqual([true, ['aa']]);
  expect(inputs()[0]).toBe(b);
  expect(document.activeElement).toBe(b);
  expect([state().errors, state().touched, state().isValid]).toEqual([{}, {}, true]);
});

test('an answer and a server error land on their row after it has moved', async () => {
  const { check, requests } = manualCheck();
  const { list, state, form } = renderRows(
    array(object({ name: string().unique('Taken', check) })),
    [{}, {}, {}],
  );
  enter(inputs()[0], 'a');
  act(() => form.setErrors({ 'items[1].name': 'Sold out' }));
  await pass(300);
  act(() => list().move(0, 2));
  await requests[0].answer(false);
  expect(state().errors).toEqual({ 'items[0].name': 'Sold out', 'items[2].name': 'Taken' });
});

test("a list's error stands beside its rows'", async () => {
  const { list, state } = renderRows(array(object({ name: string().required() })).min(2, 'Two'), [
    {},
  ]);
  expect(list().error).toBeUndefined();
  await submit();
  expect(state().errors).toEqual({ items: 'Two', 'items[0].name': 'Name is a required field' });
  expect(list().error).toBe('Two');
  act(() => list().append());
  expect([list().error, description(inputs()[1])]).toEqual([undefined, '']);
});

test("a new row starts from its schema's defaults, and the output holds nothing of ours", async () => {
  const row = object({ id: number(), name: string().default('New'), qty: number().default(1) });
  const { list, state, sent } = renderRows(array(row), undefined);
  act(() => list().append());
  act(() => list().insert(0, { id: 7, qty: 3 }));
  const items = [
    { id: 7, name: 'New', qty: 3 },
    { name: 'New', qty: 1 },
  ];
  expect(state()).toMatchObject({ values: { items }, isDirty: true });
  await submit();
  expect(sent()).toEqual({ items });
});

test('rows of plain strings keep their keys through edits and moves', () => {
  const { list, renders } = renderRows(array(string()), ['x', 'x', 'z'], '');
  const [a, b, c] = list().rows.map(({ key }) => key);
  const count = renders.length;
  enter(inputs()[1], 'y');
  expect(renders.length).toBe(count);
  act(() => list().move(2, 0));
  expect([texts(), list().rows.map(({ key }) => key)]).toEqual([
    ['z', 'x', 'y'],
    [c, a, b],
  ]);
  act(() => list().replace(['q']));
  expect(texts()).toEqual(['q']);
  expect([a, b, c]).not.toContain(list().rows[0].key);
});

test('an index outside the list changes nothing', () => {
  const { list, state } = renderRows(array(string()), ['a', 'b'], '');
  act(() => {
    list().remove(2);
    list().remove(-1);
    list().move(0, -1);
    list().swap(1, 2);
  });
  expect([texts(), state().isDirty]).toEqual([['a', 'b'], false]);
});

test('a reset brings back the first rows, clean', () => {
  const { list, form, state } = renderRows(array(string()), ['a', 'b'], '');
  act(() => list().swap(0, 1));
  act(() => list().append('c'));
  act(() => form.reset());
  expect([texts(), inputs().map(isDirty), state().isDirty]).toEqual([
    ['a', 'b'],
    [false, false],
    false,
  ]);
});

test('an optional list shows its blank row, and is absent until that is filled in', async () => {
  const { list, sent, state } = renderRows(
    array(object({ name: string(), qty: number().required() })).default(undefined),
    undefined,
  );
  act(() => list().append());
  await submit();
  expect([texts(), sent()]).toEqual([[''], {}]);
  enter(inputs()[0], 'a');
  expect(Object.keys(state().errors)).toEqual(['items[0].qty']);
});

test('nested lists move with their row', () => {
  const lists: Record<string, FieldArrayApi<any>> = {};
  const expose = (name: string, list: FieldArrayApi<any>) => (lists[name] = list);
  function Tags({ name }: { name: string }) {
    const { rows } = expose(name, useFieldArray(useFormContext(), name));
    return rows.map((row) => <Field key={row.key} name={row.name} />);
  }
  function Groups() {
    const { rows } = expose('groups', useFieldArray(useFormContext(), 'groups'));
    return rows.map((row) => <Tags key={row.key} name={`${row.name}.tags`} />);
  }
  const schema = object({ groups: array(object({ tags: array(string().required()) })) });
  const initialValues = { groups: [{ tags: ['a', 'b'] }, { tags: ['c'] }] };
  const { state } = renderForm(schema, { initialValues }, <Groups />);
  const [a, b, c] = inputs();
  act(() => lists.groups.swap(0, 1));
  act(() => lists['groups[1].tags'].insert(1));
  expect(texts()).toEqual(['c', 'a', '', 'b']);
  expect([c, a, b].map((input) => inputs().indexOf(input))).toEqual([0, 1, 3]);
  expect(Object.keys(state().errors)).toEqual(['groups[1].tags[1]']);
  act(() => lists.groups.remove(0));
  expect(Object.keys(state().errors)).toEqual(['groups[0].tags[1]']);
});

test('a failed submit focuses the topmost invalid row, not the oldest', async () => {
  const { list } = renderRows(array(object({ name: string().required() })), [{}]);
  act(() => list().insert(0));
  await submit();
  expect((document.activeElement as HTMLInputElement).name).toBe('items[0].name');
});

test('a field with a fixed name follows whichever row is there', () => {
  function First() {
    const { swap } = useFieldArray(useFormContext(), 'items');
    return (
      <button type="button" onClick={() => swap(0, 1)}>
        Swap
      </button>
    );
  }
  const { state } = renderForm(
    object({ items: array(string()) }),
    { initialValues: { items: ['a', 'b'] } },
    <>
      <First />
      <Field name="items[0]" />
    </>,
  );
  fireEvent.click(screen.getByText('Swap'));
  expect(texts()).toEqual(['b']);
  enter(inputs()[0], 'c');
  expect([texts(), state().values.items]).toEqual([['c'], ['c', 'a']]);
});

test('rows that were moved, edited and saved are clean once they come back as initial values', () => {
  const { list, state, setOptions } = renderRows(array(string()), ['a', 'b'], '');
  act(() => list().swap(0, 1));
  enter(inputs()[0], 'c');
  setOptions({ initialValues: { items: ['c', 'a'] } });
  expect([texts(), inputs().map(isDirty), state().isDirty]).toEqual([
    ['c', 'a'],
    [false, false],
    false,
  ]);
});

test('a field may become a list along with a new schema', () => {
  function Rows() {
    const { rows } = useFieldArray(useFormContext(), 'to');
    return rows.map((row) => <Field key={row.key} name={row.name} />);
  }
  function App({ many }: { many: boolean }) {
    const form = useSchemaForm(object({ to: many ? array(string()).default(['a']) : string() }));
    return <Form form={form}>{many ? <Rows /> : <Field name="to" />}</Form>;
  }
  render(<App many={false} />).rerender(<App many />);
  expect(inputs().map(({ name, value, placeholder }) => [name, value || placeholder])).toEqual([
    ['to[0]', 'a'],
  ]);
});

test('a removed row leaves no dirty field behind, so the form is clean once it is saved', async () => {
  function Tasks({ form }: { form: AnyForm }) {
    const { rows, remove } = useFieldArray(form, 'tasks');
    return rows.map(({ key, name, index }) => (
      <div key={key}>
        <Field name={`${name}.done`} />
        <Field name={`${name}.hours`} />
        <button type="button" onClick={() => remove(index)}>
          Remove {index}
        </button>
      </div>
    ));
  }
  const { state } = renderForm(
    object({ tasks: array(object({ done: boolean(), hours: number().default(1) })) }),
    {
      initialValues: { tasks: [{ done: true }, { done: false }] },
      onSubmit: (_, { markSaved }) => markSaved(),
    },
    (form) => <Tasks form={form} />,
  );
  fireEvent.click(screen.getByText('Remove 0'));
  expect(state().dirty).toEqual({ tasks: true });
  await submit();
  expect(state().isDirty).toBe(false);
});
