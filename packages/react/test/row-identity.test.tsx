import { array, number, object, string } from '@fieldwise/core';
import { Field, type FieldArrayApi, useFieldArray, useFormContext } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { manualSaves } from './manual-saves';
import {
  description,
  pass,
  renderForm,
  submit,
  withFakeClock,
  withoutWarnings,
} from './render-form';

withFakeClock();
withoutWarnings();

const lines = array(object({ item: string().trim().max(5), qty: number() }));
const pen = { id: 1, item: 'Pen' };
const ink = { id: 2, item: 'Ink' };
const pad = { id: 3, item: 'Pad' };

function renderRows(loaded: unknown[], rows = lines) {
  const renders: FieldArrayApi<any>[] = [];
  function Rows() {
    const list = useFieldArray(useFormContext(), 'rows');
    renders.push(list);
    return list.rows.map((row) => <Field key={row.key} name={`${row.name}.item`} />);
  }
  const { saves, handler } = manualSaves();
  const options = { initialValues: { rows: loaded }, onSubmit: handler };
  const view = renderForm(object({ rows }), options, <Rows />);
  return {
    ...view,
    saves,
    list: () => renders.at(-1)!,
    rows: () => view.state().values.rows,
    load: (next: unknown[]) => view.setOptions({ initialValues: { rows: next } }),
  };
}

const inputs = () => screen.queryAllByRole<HTMLInputElement>('textbox');
const enter = (at: number, value: string) => fireEvent.change(inputs()[at], { target: { value } });

test('an edit, its error and its DOM node stay with their id when a row comes on top', () => {
  const { load, rows, state } = renderRows([pen, ink]);
  const [input] = inputs();
  enter(0, 'Quills');
  fireEvent.blur(input);
  load([pad, { ...pen, qty: 4 }, ink]);
  expect(rows()).toEqual([pad, { id: 1, item: 'Quills', qty: 4 }, ink]);
  expect(inputs()[1]).toBe(input);
  expect(description(input)).toMatch(/at most 5/);
  expect([state().dirty, state().touched]).toEqual(Array(2).fill({ 'rows[1].item': true }));
});

test('meta names the key that identifies a row', () => {
  const { load, rows } = renderRows(
    [
      { sku: 'a', id: 1 },
      { sku: 'b', id: 2 },
    ],
    lines.meta({ rowKey: 'sku' }),
  );
  enter(0, 'Mine');
  load([
    { sku: 'b', id: 1 },
    { sku: 'a', id: 2 },
  ]);
  expect(rows()).toEqual([
    { sku: 'b', id: 1 },
    { sku: 'a', id: 2, item: 'Mine' },
  ]);
});

test.each(['before', 'after'])(
  'an added row takes its id from a record that comes %s the answer',
  async (when) => {
    const { load, rows, list, saves, state } = renderRows([pen]);
    act(() => list().append({ item: 'nib' }));
    const [, input] = inputs();
    await submit();
    const saved = [pen, { id: 9, item: 'NIB.' }];
    if (when === 'before') load(saved);
    await saves[0].succeed();
    load(saved);
    expect([rows(), state().isDirty]).toEqual([saved, false]);
    expect(inputs()[1]).toBe(input);
  },
);

test("an added row does not take the id of someone else's, which came during its save", async () => {
  const { load, rows, list, saves } = renderRows([pen]);
  act(() => list().append({ item: 'Ink' }));
  await submit();
  load([pen, pad]);
  await saves[0].succeed();
  expect(rows()).toEqual([pen, { item: 'Ink' }]);
  load([pen, pad, ink]);
  expect(rows()).toEqual([pen, pad, ink]);
});

test('an added row that is edited and moved during its save takes its id all the same', async () => {
  const { load, rows, list, saves } = renderRows([pen]);
  act(() => list().append({ item: 'Nib' }));
  await submit();
  enter(1, 'Nibs');
  act(() => list().swap(0, 1));
  await saves[0].succeed();
  load([pen, { id: 9, item: 'Other' }]);
  expect(rows()).toEqual([{ id: 9, item: 'Nibs' }, pen]);
});

test('markSaved() does not take back an id that has come meanwhile', async () => {
  const { load, rows, list, saves, form, state } = renderRows([pen]);
  act(() => list().append({ item: 'Pad' }));
  await submit();
  load([pen, pad]);
  await saves[0].succeed();
  act(() => form.markSaved());
  expect([rows(), state().initialValues.rows]).toEqual([
    [pen, pad],
    [pen, pad],
  ]);
});

test("the user's rows and the server's are both kept, added or removed", () => {
  const { load, rows, list, state } = renderRows([pen, ink, pad]);
  act(() => list().remove(0));
  act(() => list().append({ item: 'Mine' }));
  load([{ id: 4, item: 'New' }, pen, pad]);
  expect(rows()).toEqual([{ id: 4, item: 'New' }, pad, { item: 'Mine' }]);
  expect(state().dirty).toEqual({ rows: true });
});

test('an edited row that the server dropped stays', () => {
  const { load, rows, state } = renderRows([pen, ink, pad]);
  enter(1, 'Mine');
  load([pad]);
  expect([rows(), state().isDirty]).toEqual([[{ id: 2, item: 'Mine' }, pad], true]);
});

test.each([
  ['missing', [{ item: 'a' }, { item: 'b' }], [{ item: 'x' }, { item: 'y' }, { item: 'b' }]],
  ['missing, with as many rows', [{ item: 'a' }, { item: 'b' }], [{ item: 'x' }, { item: 'b' }]],
  [
    'under another key',
    [
      { _id: 'p', item: 'a' },
      { _id: 'q', item: 'b' },
    ],
    [
      { _id: 'r', item: 'a' },
      { _id: 'q', item: 'b' },
    ],
  ],
  ['repeated', [pen, { ...ink, id: 1 }], [pad, { id: 1, item: 'y' }, { ...ink, id: 1 }]],
])(
  'an edited list whose ids are %s is left whole when its rows cannot be told',
  (_, loaded, next) => {
    const { load, rows } = renderRows(loaded);
    enter(0, 'Mine');
    load(next);
    expect(rows()).toEqual([{ ...loaded[0], item: 'Mine' }, loaded[1]]);
  },
);

test('a row without an id keeps its edit and takes the rest, while it can be recognised', () => {
  const { load, rows } = renderRows([{ item: 'a', qty: 1 }, { item: 'b' }]);
  enter(0, 'Mine');
  load([{ item: 'a', qty: 2 }, { item: 'c' }]);
  expect(rows()).toEqual([{ item: 'Mine', qty: 2 }, { item: 'c' }]);
});

test('a copy of a row, id and all, does not keep the original from following the record', () => {
  const { list, load, rows } = renderRows([pen]);
  act(() => list().append(pen));
  enter(0, 'Mine');
  load([{ ...pen, qty: 2 }]);
  expect(rows()).toEqual([{ id: 1, item: 'Mine', qty: 2 }, pen]);
});

test('a save that follows one which created a row waits for the id, or else goes without', async () => {
  const { list, saves, load } = renderRows([]);
  act(() => list().append({ item: 'a' }));
  await submit();
  act(() => list().append({ item: 'b' }));
  await submit();
  await saves[0].succeed();
  await act(async () => load([{ id: 1, item: 'a' }]));
  expect(saves[1].sent.rows).toEqual([{ id: 1, item: 'a' }, { item: 'b' }]);
  enter(0, 'c');
  await submit();
  await saves[1].succeed();
  await pass(5000);
  expect(saves[2].sent.rows).toEqual([{ id: 1, item: 'c' }, { item: 'b' }]);
});

test('a save waits for the slow refetch that names a new row, though not for ever', async () => {
  const { list, saves, load, state } = renderRows([]);
  load([pen]);
  act(() => list().append({ item: 'a' }));
  await submit();
  await saves[0].succeed();
  await pass(500);
  act(() => list().append({ item: 'b' }));
  await submit();
  await pass(2000);
  expect([saves.length, state().isSubmitting]).toEqual([1, true]);
  await act(async () => load([pen, { id: 2, item: 'a' }]));
  expect(saves[1].sent.rows).toEqual([pen, { id: 2, item: 'a' }, { item: 'b' }]);
  await saves[1].succeed();
  await submit();
  await pass(5000);
  await saves[2].succeed();
  await submit();
  expect(saves).toHaveLength(4);
});

test('a form that never gets a new record does not wait for one', async () => {
  const { list, saves } = renderRows([pen]);
  act(() => list().append({ item: 'a' }));
  await submit();
  await saves[0].succeed();
  await submit();
  expect(saves).toHaveLength(2);
});

test("a server's error finds a row that moved during the save", async () => {
  const { list, saves, state } = renderRows([pen, ink]);
  await submit();
  act(() => list().swap(0, 1));
  await saves[0].succeed({ errors: { 'rows[0].item': 'Sold out' } });
  expect(state().errors).toEqual({ 'rows[1].item': 'Sold out' });
});

test('rows that are set as a new list keep their own initial values', () => {
  const { form, rows, state } = renderRows([pen, ink]);
  const [, input] = inputs();
  act(() => form.setValue('rows', [{ ...ink, item: 'Mine' }]));
  expect(inputs()[0]).toBe(input);
  act(() => form.resetField('rows[0].item'));
  expect([rows(), state().dirty]).toEqual([[ink], { rows: true }]);
  act(() => form.resetField('rows'));
  expect([rows(), state().dirty]).toEqual([[pen, ink], {}]);
});

test('remove takes several indexes', () => {
  const { list, rows } = renderRows([pen, ink, pad]);
  act(() => list().remove([0, 2, 2, 7]));
  expect(rows()).toEqual([ink]);
});
