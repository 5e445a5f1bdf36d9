import { array, type InferType, object, string } from '@fieldwise/core';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import {
  AutoFields,
  Field,
  type FieldGroup,
  Form,
  type FormApi,
  useFieldArray,
  useFieldGroup,
  useFormState,
  useSchemaForm,
} from '../src';

const address = object({ street: string(), city: string().required() });
const order = object({
  billing: address,
  shipping: address,
  stops: array(object({ at: address, tags: array(string()) })),
});
type Order = InferType<typeof order>;
type Address = InferType<typeof address>;

const input = (name: string) => document.querySelector<HTMLInputElement>(`[name="${name}"]`)!;
const type = (name: string, value: string) => fireEvent.change(input(name), { target: { value } });

function setUp() {
  const groups: Record<string, FieldGroup<Address>> = {};
  const renders: string[] = [];
  let form!: FormApi<Order>;
  let stops!: { move(from: number, to: number): void; remove(index: number): void };
  function AddressFields({ id, group }: { id: string; group: FieldGroup<Address> }) {
    groups[id] = group;
    return <Field form={group} name="city" />;
  }
  function At({ name }: { name: 'billing' | 'shipping' }) {
    const group = useFieldGroup(form, name);
    renders.push(`${name}: ${group.values.city}`);
    return <AddressFields id={name} group={group} />;
  }
  function Stop({ name }: { name: `stops[${number}]` }) {
    const stop = useFieldGroup(form, name);
    const at = useFieldGroup(stop, 'at');
    const street = useFormState(at, ({ values }) => values.street);
    const tags = useFieldArray(stop, 'tags');
    return [
      <AddressFields key="at" id={street!} group={at} />,
      ...tags.rows.map((row) => <Field key={row.key} form={stop} name={row.name} />),
    ];
  }
  function Page() {
    form = useSchemaForm(order, {
      initialValues: {
        stops: [{ at: { street: 'first' }, tags: ['a'] }, { at: { street: 'second' } }],
      },
      onSubmit() {},
    });
    const list = useFieldArray(form, 'stops');
    stops = list;
    return (
      <Form form={form}>
        <At name="billing" />
        <At name="shipping" />
        {list.rows.map((row) => (
          <Stop key={row.key} name={row.name} />
        ))}
      </Form>
    );
  }
  render(<Page />);
  return { groups, renders, stops, values: () => form.getState().values, form };
}

test('one component edits two groups, and only the edited one re-renders', () => {
  const { renders, values } = setUp();
  renders.length = 0;
  type('shipping.city', 'Oslo');
  expect(values().shipping).toEqual({ city: 'Oslo' });
  expect(input('billing.city').value).toBe('');
  expect(renders).toEqual(['shipping: Oslo']);
});

test("a group's state and actions are relative to it", async () => {
  const { groups, form } = setUp();
  const billing = groups.billing!;
  expect(billing.getState()).toMatchObject({
    errors: { city: 'City is a required field' },
    isValid: false,
  });
  await act(async () => expect(await billing.validate()).toBe(false));
  expect(screen.getAllByText('City is a required field')).toHaveLength(1);
  act(() => billing.setValues({ city: 'Rome' }));
  expect(billing.getState()).toMatchObject({
    values: { city: 'Rome' },
    isValid: true,
    isDirty: true,
  });
  expect(groups.shipping!.getState().isDirty).toBe(false);
  act(() => billing.setErrors({ city: 'Too far' }));
  expect(form.getState().errors['billing.city']).toBe('Too far');
  act(() => groups.shipping!.focus('city'));
  expect(document.activeElement).toBe(input('shipping.city'));
});

test("a row's group follows the row, and edits no other once it is removed", () => {
  const { groups, stops, values } = setUp();
  const first = groups.first!;
  const element = input('stops[0].at.city');
  act(() => stops.move(0, 1));
  expect(element.name).toBe('stops[1].at.city');
  expect(input('stops[1].tags[0]').value).toBe('a');
  act(() => first.setValue('city', 'Oslo'));
  expect(element.value).toBe('Oslo');
  act(() => stops.move(1, 0));
  act(() => stops.remove(0));
  act(() => first.setValue('city', 'Rome'));
  expect(values().stops).toMatchObject([{ at: { street: 'second' } }]);
  expect(input('stops[0].at.city').value).toBe('');
});

test('<AutoFields> draws a group, with overrides by relative path, on a server too', () => {
  const Street = ({ name }: { name: string }) => <Field name={name} as="textarea" />;
  function Page() {
    const form = useSchemaForm(order, { initialValues: { billing: { street: 'High Street' } } });
    return <AutoFields form={useFieldGroup(form, 'billing')} byPath={{ street: Street }} />;
  }
  const html = renderToString(<Page />);
  expect(html).toContain('>High Street</textarea>');
  expect(html).toContain('name="billing.city"');
  expect(html).not.toContain('shipping');
});

test.each([
  ['billing.city', '"billing.city" is a string, and has no fields'],
  ['biling', 'does not contain the path: biling'],
])('a group at %s is refused by its path', (name, message) => {
  function Page() {
    useFieldGroup(useSchemaForm(order), name as 'billing');
    return null;
  }
  expect(() => renderToString(<Page />)).toThrow(message);
});
