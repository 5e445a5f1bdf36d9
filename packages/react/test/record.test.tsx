import { array, boolean, date, mixed, number, object, string } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { AutoFields, Field } from '@fieldwise/react';
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { manualSaves } from './manual-saves';
import {
  control,
  description,
  leave,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from './render-form';

withoutWarnings();

function renderOne(x: unknown, loaded: unknown, props = {}) {
  const { saves, handler } = manualSaves();
  const view = renderForm(
    object({ x: x as any }),
    { initialValues: { x: loaded }, onSubmit: handler },
    <Field name="x" {...props} />,
  );
  return {
    ...view,
    saves,
    load: (next: unknown) => view.setOptions({ initialValues: { x: next } }),
  };
}

describe('dirtiness', () => {
  test.each([
    ['decimal text', number(), '12.50', '1', '12.5', {}],
    ['ISO text', date(), new Date(2024, 4, 3).toJSON(), '2024-05-04', '2024-05-03', {}],
    ['CRLF', string(), 'a\r\nb', 'a', 'a\nb', { as: 'textarea' }],
    ['text that is trimmed', string().trim(), 'Pen', 'Pe', ' Pen ', {}],
    ['an instance', mixed().transform((it) => new URL(it)), 'a:b', 'a:c', 'a:b', { type: 'text' }],
  ])('an edit of %s that is undone leaves the form clean', (_, x, loaded, edit, undo, props) => {
    const { state } = renderOne(x, loaded, props);
    type('X', edit);
    expect(state().dirty).toEqual({ x: true });
    type('X', undo);
    expect([state().isDirty, state().dirty]).toEqual([false, {}]);
  });

  test('a checkbox group is one field, and is clean again in whatever order it was loaded', () => {
    const { state } = renderOne(array(string().oneOf(['a', 'b', 'c'])), ['c', 'a']);
    fireEvent.click(control('b'));
    expect(state().dirty).toEqual({ x: true });
    fireEvent.click(control('b'));
    expect([state().isDirty, state().values]).toEqual([false, { x: ['c', 'a'] }]);
  });

  test('text that cannot be read is dirty', () => {
    const { state } = renderOne(number(), undefined);
    type('X', 'abc');
    expect(state().dirty).toEqual({ x: true });
  });

  test('a skipped field counts as absent, and its text outlives a new record', () => {
    const firm = string().when('isFirm', { is: false, then: (s) => s.skip() });
    const { form, state, setOptions } = renderForm(object({ isFirm: boolean(), firm }));
    act(() => form.setValues({ isFirm: true, firm: 'Acme' }));
    expect(state().dirty).toEqual({ isFirm: true, firm: true });
    act(() => form.setValue('isFirm', false));
    expect(state().isDirty).toBe(false);
    setOptions({ initialValues: { isFirm: true, firm: 'Other' } });
    expect(state().values).toEqual({ isFirm: true, firm: 'Acme' });
    act(() => form.reset());
    act(() => form.setValue('isFirm', false));
    expect(state().dirty).toEqual({ isFirm: true, firm: true });
  });

  test('keys that the schema does not name count, and a group is reported by its fields', () => {
    const home = object({ city: string() }).default(undefined);
    const { form, state } = renderForm(object({ home }), { initialValues: { id: 1 } });
    act(() => form.setValue('home', { city: 'Oslo', code: 5 }));
    act(() => form.setValues({ id: 2 }));
    expect(state().dirty).toEqual({ id: true, 'home.city': true, 'home.code': true });
    act(() => form.setValue('home', undefined));
    act(() => form.setValues({ id: 1 }));
    expect(state().dirty).toEqual({});
  });

  test('an edit among 1,000 fields casts one, and re-renders no reader of what stays dirty', () => {
    const transform = vi.fn((value) => value);
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: 'a' }));
    const schema = object({ rows: array(object({ name: string().transform(transform) })) });
    const show = vi.fn((form) => String([form.isDirty, form.dirty, form.initialValues]));
    const { form } = renderForm(schema, { initialValues: { rows }, onChange() {} }, show);
    transform.mockClear();
    act(() => form.setValue('rows[900].name', 'b'));
    expect(transform.mock.calls.map(([value]) => value)).toEqual(['b']);
    transform.mockClear();
    show.mockClear();
    act(() => form.setValue('rows[900].name', 'c'));
    expect([transform.mock.calls.length, show.mock.calls.length]).toEqual([1, 0]);
  });
});

describe('a new record', () => {
  test('leaves text that is sent as its value, and the field then follows later ones', async () => {
    const { saves, load, state } = renderOne(string().trim(), 'Ink');
    type('X', 'Pen ');
    await submit();
    await saves[0].succeed();
    load('Pen');
    expect([control('X').value, state().isDirty]).toEqual(['Pen ', false]);
    load('Quill');
    expect([control('X').value, state().initialValues]).toEqual(['Quill', { x: 'Quill' }]);
  });

  test.each(['before', 'after'])('%s the answer does not undo an edit made since', async (when) => {
    const { saves, load, state } = renderOne(boolean(), false);
    fireEvent.click(control('X'));
    await submit();
    fireEvent.click(control('X'));
    if (when === 'before') load(true);
    await saves[0].succeed();
    load(true);
    expect([control('X').checked, state().isDirty]).toEqual([false, true]);
  });

  test.each(['before', 'after'])(
    '%s the answer brings what the server made of an edit',
    async (when) => {
      const { saves, load, state } = renderOne(string(), 'a');
      type('X', 'b');
      await submit();
      if (when === 'before') load('B');
      expect(control('X').value).toBe('b');
      await saves[0].succeed();
      load('B');
      expect([control('X').value, state().isDirty]).toEqual(['B', false]);
    },
  );

  test('that is optimistic, and is rolled back, loses nothing', async () => {
    const { saves, load, state } = renderOne(string(), 'a');
    type('X', 'b');
    await submit();
    load('b');
    await saves[0].fail();
    load('a');
    expect([control('X').value, state().isDirty]).toEqual(['b', true]);
  });

  test.each([
    [{ home: 'text', rows: { a: 1 } }],
    [{ home: [1], rows: 5 }],
    [[]],
    [{ home: null, rows: null }],
    ['text'],
  ])('of the shape %j loses no typed text', (record) => {
    const schema = object({
      home: object({ city: string() }),
      rows: array(object({ a: string() })),
    });
    const { form, state, setOptions } = renderForm(schema, {
      initialValues: { rows: [{ id: 1 }] },
    });
    act(() => form.setValue('home.city', 'Oslo'));
    act(() => form.setValue('rows[0].a', 'x'));
    setOptions({ initialValues: record as any });
    expect(state().values).toEqual({ home: { city: 'Oslo' }, rows: [{ id: 1, a: 'x' }] });
    expect(state().isDirty).toBe(true);
  });
});

const person = object({ name: string().min(2), home: object({ city: string(), zip: number() }) });
const ann = { name: 'Ann', home: { city: 'Oslo', zip: 1 } };
const fields = ['name', 'home.city', 'home.zip'].map((name) => <Field key={name} name={name} />);

test('text that zod trims stays as typed after its save, is clean, and follows later records', async () => {
  const schema = fromStandardSchema(z.object({ item: z.string().trim() }));
  const { form, setOptions, state } = renderForm(
    schema,
    { initialValues: { item: 'Ink' } },
    <Field name="item" />,
  );
  type('Item', 'Pen ');
  await submit();
  act(() => form.markSaved());
  expect(state().isDirty).toBe(false);
  setOptions({ initialValues: { item: 'Pen' } });
  expect([control('Item').value, state().isDirty]).toEqual(['Pen ', false]);
  setOptions({ initialValues: { item: 'Pad' } });
  expect(control('Item').value).toBe('Pad');
});

test('the items that a shorter list has lost are dirty as that list', () => {
  const { form, state } = renderForm(
    object({ tags: array(string()) }),
    { initialValues: { tags: ['a', 'b'] } },
    <AutoFields />,
  );
  act(() => form.setValue('tags', ['a']));
  expect(state().dirty).toEqual({ tags: true });
});

test('text that zod would send as the initial value is clean, whatever else is invalid', () => {
  const schema = fromStandardSchema(z.object({ item: z.string().trim(), note: z.string().max(1) }));
  const { setOptions, state } = renderForm(
    schema,
    { initialValues: { item: 'Pen', note: 'a' } },
    ['item', 'note'].map((name) => <Field key={name} name={name} />),
  );
  type('Note', 'too long');
  type('Item', 'Pen ');
  expect(state().dirty).toEqual({ note: true });
  setOptions({ initialValues: { item: 'Pen', note: 'b' } });
  expect([control('Item').value, state().dirty]).toEqual(['Pen ', { note: true }]);
  type('Item', 'pen');
  expect(state().dirty).toEqual({ item: true, note: true });
});

test('text is dirty if zod sends it alike in its own field but not in another', () => {
  const source = z
    .object({ name: z.string() })
    .transform(({ name }) => ({ name: name.toLowerCase(), shown: name }));
  const { form, state } = renderForm(fromStandardSchema(source), {
    initialValues: { name: 'ann' },
  });
  act(() => form.setValue('name', 'Ann'));
  expect(state().dirty).toEqual({ name: true });
});

describe('text that only the server trims', () => {
  async function saveHello() {
    const view = renderOne(string(), 'a');
    act(() => control('X').focus());
    type('X', 'hello ');
    await submit();
    await view.saves[0].succeed();
    return view;
  }

  test('keeps its space while it is being typed, is no change, and follows later records', async () => {
    const { load, state, saves } = await saveHello();
    load('hello');
    expect([control('X').value, state().isDirty]).toEqual(['hello ', false]);
    await submit();
    expect(saves[1].changes).toEqual({});
    await saves[1].succeed();
    load('other');
    expect(control('X').value).toBe('other');
  });

  test('takes the saved value once the user has gone on', async () => {
    const { load } = await saveHello();
    act(() => control('X').blur());
    load('hello');
    expect(control('X').value).toBe('hello');
  });
});

describe('initial values with another id', () => {
  const bo = { id: 2, name: 'Bo', home: { city: 'Rome', zip: 2 } };
  function renderPerson(initialValues: object) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { saves, handler } = manualSaves();
    const view = renderForm(person, { initialValues, onSubmit: handler }, fields);
    type('City', 'Bern');
    return {
      ...view,
      saves,
      warn,
      load: (next?: object) => view.setOptions({ initialValues: next }),
    };
  }

  test.each([[[bo]], [[undefined, bo]]])('get none of the edits of the one before: %j', (loads) => {
    const { load, state, warn } = renderPerson({ id: 1, ...ann });
    loads.forEach(load);
    expect([state().values, state().isDirty]).toEqual([bo, false]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('dropped')]]);
  });

  test('let the save of the one before end, and take nothing from its answer', async () => {
    const { load, state, saves } = renderPerson({ id: 1, ...ann });
    await submit();
    load(bo);
    act(() => saves[0].markSaved({ id: 1, ...saves[0].sent }));
    await saves[0].succeed();
    expect([saves[0].signal.aborted, state().values]).toEqual([false, bo]);
  });

  test.each([
    ['is made up at each render', { id: 'a', ...ann }, { id: 'b', ...ann }],
    ['was a stand-in', { id: 0, ...ann }, bo],
    ['was that of an empty form', { id: 'new', name: '' }, bo],
  ])('keep the edits if the id %s', (_, first, next) => {
    renderPerson(first).load(next);
    expect(control('City').value).toBe('Bern');
  });

  test('keep the edits if a save has just created the record', async () => {
    const { load, saves } = renderPerson({ id: 'new', ...ann });
    await submit();
    type('Name', 'Anna');
    await saves[0].succeed();
    load({ ...saves[0].sent, id: 7 });
    expect(control('Name').value).toBe('Anna');
  });
});

test('edits that would carry over to another record are warned of', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { form, setOptions } = renderForm(object({ name: string() }), { initialValues: { id: 1 } });
  setOptions({ initialValues: { id: 2 } });
  act(() => form.setValue('name', 'Ann'));
  setOptions({ initialValues: { id: 2, name: 'Bo' } });
  expect(warn).not.toHaveBeenCalled();
  setOptions({ initialValues: { id: 3 } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('key={record.id}')]]);
});

test('markSaved makes what was sent the initial values, and later edits stay dirty', async () => {
  const { form, state } = renderForm(person, { initialValues: ann }, fields);
  type('Name', 'Bob');
  act(() => form.markSaved());
  expect(state().dirty).toEqual({ name: true });
  await submit();
  type('City', 'Rome');
  act(() => form.markSaved());
  expect(state().initialValues).toEqual({ ...ann, name: 'Bob' });
  expect([state().dirty, state().submitCount]).toEqual([{ 'home.city': true }, 1]);
  act(() => form.markSaved({ name: 'BOB', home: { city: 'Oslo', zip: 2 } }));
  expect(state().values).toEqual({ name: 'BOB', home: { city: 'Rome', zip: 2 } });
});

test('resetField puts back one part, untouched and with no error shown', () => {
  const { form, state } = renderForm(person, { initialValues: ann }, fields);
  type('Name', 'A');
  type('Zip', 'x');
  ['Name', 'Zip'].forEach(leave);
  act(() => form.resetField('home'));
  expect([control('Zip').value, description('Zip')]).toEqual(['1', '']);
  expect([state().touched, state().dirty]).toEqual([{ name: true }, { name: true }]);
  expect(() => form.resetField('nmae')).toThrow(/nmae/);
});

describe('onChange', () => {
  test('hears of edits and of those it makes, never of a record or a reset', () => {
    const onChange = vi.fn(({ path }, { setValue }) => {
      if (path === 'home.city') setValue('home.zip', null);
    });
    const { form, setOptions } = renderForm(person, { initialValues: ann, onChange }, fields);
    type('City', 'Rome');
    expect(control('Zip').value).toBe('');
    act(() => form.setValues({ name: 'Bob', home: { city: 'Rome' } }));
    setOptions({ initialValues: { name: 'Cy' } });
    act(() => form.resetField('name'));
    act(() => form.reset());
    expect(onChange.mock.calls.map(([change]) => change)).toEqual([
      { path: 'home.city', value: 'Rome' },
      { path: 'home.zip', value: null },
      { path: 'name', value: 'Bob' },
    ]);
  });

  test('that throws loses no edit and misses no other', () => {
    const onChange = vi.fn(() => {
      throw new Error('Bug');
    });
    const { form } = renderForm(person, { onChange }, fields);
    act(() => expect(() => form.setValues(ann)).toThrow('Bug'));
    expect([control('Name').value, control('City').value]).toEqual(['Ann', 'Oslo']);
    expect(onChange).toHaveBeenCalledTimes(3);
  });

  test('that keeps setting values is stopped, with an error that says so', () => {
    let count = 0;
    const { form } = renderForm(
      person,
      { onChange: (_, { setValues }) => setValues({ home: { zip: ++count, city: `${count}` } }) },
      fields,
    );
    act(() =>
      expect(() => form.setValue('name', 'Ann')).toThrow(/onChange keeps setting.*home\.zip/),
    );
    expect(control('Name').value).toBe('Ann');
    expect(count).toBeLessThan(100);
  });
});
