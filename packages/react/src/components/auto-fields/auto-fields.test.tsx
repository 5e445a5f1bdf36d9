import {
  array,
  boolean,
  date,
  lazy,
  number,
  object,
  record,
  ref,
  string,
  tuple,
  union,
} from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { AutoFields, Field, useSchemaForm } from '@fieldwise/react';
import { observeForm } from '@fieldwise/react/devtools';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  control,
  description,
  renderForm,
  submit,
  type,
  withoutWarnings,
} from '../../../test/render-form';

withoutWarnings();

const controls = () => [...document.querySelectorAll<HTMLInputElement>('[name]')];
const names = () => controls().map(({ name }) => name);
const button = (name: string) => screen.getByRole('button', { name });
const press = (name: string) => fireEvent.click(button(name));
const named = (name: string) => controls().find((each) => each.name === name)!;
const fill = (name: string, value: string) => fireEvent.change(named(name), { target: { value } });

test('every field gets its control, in the order written, and objects are groups', async () => {
  const schema = object({
    name: string().meta({ description: 'As on your card' }),
    alias: ref('name'),
    born: date(),
    address: object({ city: string(), 'a.b': number() }),
    tags: array(string().oneOf(['x', 'y'])),
    point: tuple([number(), number()]),
    news: boolean(),
  });
  const { sent } = renderForm(schema, { initialValues: { id: 7 } }, <AutoFields />);
  expect(names().join(' ')).toBe(
    'name born address.city address["a.b"] tags tags point[0] point[1] news',
  );
  expect(description('Name')).toBe('As on your card');
  expect(screen.getByRole('group', { name: 'Address' }).contains(control('City'))).toBe(true);
  fill('address["a.b"]', '2');
  fill('point[0]', '3');
  fill('point[1]', '4');
  await submit();
  expect(sent()).toMatchObject({ address: { 'a.b': 2 }, point: [3, 4], news: false });
});

test('a name limits it to one path, and a form prop stands in for <Form>', () => {
  const schema = object({ name: string(), address: object({ city: string() }) });
  function App() {
    return <AutoFields form={useSchemaForm(schema)} name="address" />;
  }
  render(<App />);
  expect(names()).toEqual(['address.city']);
});

test('fields follow conditions and the branch of a union', () => {
  const schema = object({
    pay: union('by', [
      object({ by: string().oneOf(['card']), card: string() }),
      object({ by: string().oneOf(['bank']), iban: string() }),
    ]).required(),
    gift: boolean(),
    wrap: object({ note: string() }).when('gift', { is: false, then: (s) => s.skip() }),
  });
  renderForm(schema, {}, <AutoFields />);
  expect(names()).toEqual(['pay.by', 'gift']);
  type('By', 'card');
  fireEvent.click(control('Gift'));
  expect(names()).toEqual(['pay.by', 'pay.card', 'gift', 'wrap.note']);
  type('By', 'bank');
  expect(names()).toEqual(['pay.by', 'pay.iban', 'gift', 'wrap.note']);
});

test('rows are added, moved and removed, keep their elements, and never drop the focus', () => {
  const schema = object({ items: array(object({ title: string() }).label('Item')) });
  const { state } = renderForm(schema, {}, <AutoFields />);
  for (const [index, title] of ['a', 'b'].entries()) {
    press('Add to Items');
    expect(document.activeElement).toBe(named(`items[${index}].title`));
    fill(`items[${index}].title`, title);
  }
  const second = named('items[1].title');
  press('Move Item 1 up');
  press('Move Item 2 up');
  expect(state().values.items).toEqual([{ title: 'b' }, { title: 'a' }]);
  expect(named('items[0].title')).toBe(second);
  press('Remove Item 1');
  expect(state().values.items).toEqual([{ title: 'a' }]);
  expect(document.activeElement).toBe(button('Add to Items'));
});

test("a list's own error and the root's are shown", async () => {
  const schema = object({ tags: array(string()).min(1, 'Add one') }).test('no', 'No', () => false);
  renderForm(schema, {}, <AutoFields />);
  await submit();
  expect(description(screen.getByRole('group', { name: 'Tags' }))).toBe('Add one');
  expect(screen.queryByText('No')).not.toBeNull();
});

test("a record's entries are added by key and removed", async () => {
  const { sent } = renderForm(object({ stock: record(number()) }), {}, <AutoFields />);
  for (const key of ['pears', ' figs ', 'pears']) {
    type('New key in Stock', key);
    fireEvent.keyDown(control('New key in Stock'), { key: 'Enter' });
  }
  expect(names()).toEqual(['stock.pears', 'stock.figs']);
  type('Figs', '3');
  press('Remove Pears');
  await submit();
  expect(sent()).toEqual({ stock: { figs: 3 } });
});

test('a recursive schema opens one level at a time, and closes again', async () => {
  const person: any = object({
    name: string().required(),
    boss: lazy(() => person.default(undefined)),
  });
  const { sent } = renderForm(person, { initialValues: { name: 'Ann' } }, <AutoFields />);
  expect(names()).toEqual(['name']);
  press('Add Boss');
  expect(names()).toEqual(['name', 'boss.name']);
  expect(document.activeElement).toBe(named('boss.name'));
  fill('boss.name', 'Bo');
  fill('boss.name', '');
  fill('boss.name', 'Cy');
  await submit();
  expect(sent()).toEqual({ name: 'Ann', boss: { name: 'Cy' } });
  press('Remove Boss');
  expect(document.activeElement).toBe(button('Add Boss'));
  await submit();
  expect(sent()).toEqual({ name: 'Ann' });
});

test.each([undefined, null])('a level that was %s opens with its defaults', (next) => {
  const step: any = object({
    days: number().default(3),
    next: lazy(() => step.nullable().default(undefined)),
  });
  renderForm(step, { initialValues: { next } }, <AutoFields />);
  press('Add Next');
  expect(names()).toEqual(['days', 'next.days']);
  expect(named('next.days').value).toBe('3');
});

test('a schema that requires itself for over a hundred levels still opens one at a time', () => {
  let link: any = object({ name: string() });
  for (let level = 0; level < 105; level++) link = object({ name: string(), next: link });
  renderForm(link, {}, <AutoFields />);
  expect(names()).toEqual(['name']);
  press('Add Next');
  expect(names()).toEqual(['name', 'next.name']);
});

test('text in the format of a day gets a date control, and stays text', async () => {
  const schema = fromJsonSchema({
    type: 'object',
    properties: { day: { type: 'string', format: 'date' } },
  });
  const { sent } = renderForm(schema, {}, <AutoFields />);
  expect(named('day').type).toBe('date');
  fill('day', '2030-05-03');
  await submit();
  expect(sent()).toEqual({ day: '2030-05-03' });
});

test('a list at the top has its rows too', () => {
  renderForm(array(string()), {}, <AutoFields />);
  press('Add to the list');
  expect(screen.getByLabelText('Item 1')).toBe(named('[0]'));
});

test('levels that hold a value are open, and schemas that hold each other end', () => {
  const author: any = object({ name: string(), book: lazy(() => book) }).default(undefined);
  const book: any = object({ title: string(), author: lazy(() => author) }).default(undefined);
  const { form } = renderForm(object({ book }), {}, <AutoFields />);
  expect(names()).toEqual(['book.title']);
  act(() => form.setValue('book', { author: { name: 'Ann' } }));
  expect(names()).toEqual(['book.title', 'book.author.name']);
});

test('a component by path beats one by kind, and the buttons can be reworded', () => {
  const schema = object({ name: string(), rows: array(object({ note: string(), n: number() })) });
  const Area = ({ name }: { name: string }) => <Field name={name} as="textarea" />;
  const Search = ({ name }: { name: string }) => <Field name={name} type="search" />;
  const fields = (
    <AutoFields
      byPath={{ 'rows[].note': Area, 'rows[1].note': Search }}
      byKind={{ string: Search }}
      labels={{ add: () => 'Mehr' }}
    />
  );
  renderForm(schema, {}, fields);
  press('Mehr');
  press('Mehr');
  const types = names().map((name) => named(name).type);
  expect(types).toEqual(['search', 'textarea', 'text', 'search', 'text']);
});

test('an edit renders its own field only', async () => {
  const schema = object({ name: string(), rows: array(object({ a: string(), b: string() })) });
  const { form } = renderForm(schema, { initialValues: { rows: [{}, {}] } }, <AutoFields />);
  const paths = new Set<string>();
  observeForm(form, (all) => all.forEach((one) => one.type === 'rendered' && paths.add(one.path)));
  await act(async () => fill('rows[1].a', 'x'));
  expect([...paths]).toEqual(['rows[1].a']);
});

test('a new schema changes the fields and keeps the values', () => {
  function App({ schema }: { schema: any }) {
    return <AutoFields form={useSchemaForm(schema, { initialValues: { tags: ['a'] } })} />;
  }
  const view = render(<App schema={object({ name: string(), tags: array(string()) })} />);
  type('Name', 'Ann');
  view.rerender(<App schema={object({ age: number(), name: string(), tags: string() })} />);
  expect(names()).toEqual(['age', 'name', 'tags']);
  expect(control('Name').value).toBe('Ann');
});
