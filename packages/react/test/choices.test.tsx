import { array, boolean, mixed, number, object, string } from '@fieldwise/core';
import { type AnyForm, Field, useField } from '@fieldwise/react';
import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { control, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

const tick = (label: string) => fireEvent.click(control(label));
const texts = () => screen.getAllByRole('option').map(({ textContent }) => textContent);

test('an object that was loaded, or written inline, is chosen by its content', () => {
  const { setOptions } = renderForm(
    object({ x: mixed() }),
    { initialValues: { x: { id: 2 } } },
    () => (
      <Field
        name="x"
        as="radio"
        options={[1, 2].map((id) => ({ value: { id }, label: `No. ${id}` }))}
      />
    ),
  );
  expect(control('No. 2').checked).toBe(true);
  tick('No. 1');
  setOptions({});
  expect(control('No. 1').checked).toBe(true);
});

test('instances that print alike are different choices', () => {
  class Plan {
    price = 0;
  }
  const options = ['Free', 'Pro'].map((label) => ({ value: new Plan(), label }));
  const { state } = renderForm(
    object({ x: mixed() }),
    {},
    <Field name="x" as="radio" options={options} />,
  );
  tick('Pro');
  expect(state().values.x).toBe(options[1]!.value);
});

test.each([null, ''])('an option for %j is offered when it has a label', async (value) => {
  const options = [{ value, label: 'Any' }, 'red'];
  const { sent } = renderForm(
    object({ x: string().nullable(), y: string() }),
    { initialValues: { x: 'red' } },
    <>
      <Field name="x" as="radio" options={options} />
      <Field name="y" options={options} />
    </>,
  );
  expect(texts()).toEqual(['Any', 'red']);
  tick('Any');
  expect(control('Any').checked).toBe(true);
  await submit();
  expect(sent()).toEqual({ x: null });
});

test.each([number(), number().oneOf([1, 2, 3, 4])])(
  'ticking a box keeps the choices that another group, or a filter, has out of sight',
  (item) => {
    const { state } = renderForm(
      object({ x: array(item) }),
      {},
      <>
        <Field name="x" options={[1, 2]} />
        <Field name="x" options={[3, 4]} />
      </>,
    );
    ['1', '3', '4', '3'].forEach(tick);
    expect(state().values.x).toEqual([1, 4]);
  },
);

test('ticking a box drops a choice that the schema no longer allows, if it has no box', () => {
  const schema = object({ x: array(string().oneOf(['a', 'b'])) });
  const { state } = renderForm(
    schema,
    { initialValues: { x: ['old', 'b'] } },
    <Field name="x">
      {({ inputProps: { name, onChange } }) => (
        <input type="checkbox" aria-label="a" value="a" {...{ name, onChange }} />
      )}
    </Field>,
  );
  tick('a');
  expect(state().values.x).toEqual(['a', 'b']);
});

test('a hook that only watches a field does not misread its control', async () => {
  const Watcher = ({ form }: { form: AnyForm }) => <p>{typeof useField(form, 'x').value}</p>;
  const { state } = renderForm(object({ x: boolean() }), {}, (form) => (
    <>
      <Watcher form={form} />
      <Field name="x" as="radio" />
    </>
  ));
  tick('Yes');
  await submit();
  expect(state().values.x).toBe(true);
});

test('boxes, radio buttons and selects that are read-only cannot be changed', () => {
  const pick = string().oneOf(['a', 'b']);
  const { state } = renderForm(
    object({ box: boolean(), radio: pick, select: pick }),
    {},
    <>
      <Field name="box" readOnly />
      <Field name="radio" as="radio" readOnly />
      <Field name="select" readOnly />
    </>,
  );
  ['Box', 'b'].forEach(tick);
  type('Select', 'b');
  expect(state().isDirty).toBe(false);
  expect(control('Select').value).toBe('');
});

test('autoFocus goes to the first of a group', () => {
  renderForm(object({ x: boolean() }), {}, <Field name="x" as="radio" autoFocus />);
  expect(document.activeElement).toBe(control('Yes'));
});

test.each([
  [mixed(), { id: 1 }],
  [object({ id: number() }), { id: 1 }],
  [array(number()), [10, 20]],
])('a component gets an object or a list as it is', (x, value) => {
  const Picker = (props: { value: unknown }) => <output>{JSON.stringify(props.value)}</output>;
  renderForm(object({ x }), { initialValues: { x: value } }, <Field name="x" as={Picker} />);
  expect(screen.getByRole('status').textContent).toBe(JSON.stringify(value));
});
