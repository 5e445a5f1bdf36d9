import { array, boolean, date, mixed, number, object, record, ref, string } from '@fieldwise/core';
import {
  type AnyForm,
  AutoFields,
  ErrorSummary,
  Field,
  type FieldApi,
  Form,
  useField,
  useSchemaForm,
} from '@fieldwise/react';
import { inspectForm } from '@fieldwise/react/devtools';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { control, description, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

describe('meta({ field })', () => {
  const sizes = [
    { value: 1, label: 'Small' },
    { value: 2, label: 'Large' },
  ];
  const Point = (props: any) => <input id={props.id} readOnly value={props.value.x} />;
  const schema = object({
    password: string().meta({
      field: { type: 'password', autoComplete: 'new-password', hint: <i>Long</i> },
    }),
    bio: string().meta({
      description: 'Unused',
      field: { as: 'textarea', placeholder: 'Hello', hint: 'Short' },
    }),
    size: number().meta({ field: { options: sizes } }),
    extras: array(number()).meta({ field: { options: sizes } }),
    photos: array(mixed()).meta({ field: { type: 'file' } }),
    point: object({ x: number().default(4) }).meta({ field: { as: Point } }),
  });

  test('picks the control that <AutoFields> draws', async () => {
    const { sent } = renderForm(schema, {}, <AutoFields />);
    expect([
      control('Password').type,
      control('Password').autocomplete,
      description('Password'),
    ]).toEqual(['password', 'new-password', 'Long']);
    expect([control('Bio').tagName, control('Bio').placeholder, description('Bio')]).toEqual([
      'TEXTAREA',
      'Hello',
      'Short',
    ]);
    expect([control('Photos').type, control('Photos').multiple, control('Point').value]).toEqual([
      'file',
      true,
      '4',
    ]);
    type('Size', '2');
    fireEvent.click(control('Small'));
    await submit();
    expect(sent()).toMatchObject({ size: 2, extras: [1] });
  });

  test('is read inside when(), rows and sequence(), as readOnly() is', () => {
    const secret = string()
      .meta({ field: { type: 'password' } })
      .readOnly();
    const nested = object({
      pin: string().when('$hidden', { is: true, then: (pin) => pin.concat(secret) }),
      keys: array(object({ key: secret })),
      token: string().sequence([secret, string().min(2)]),
    });
    const { setOptions } = renderForm(nested, { initialValues: { keys: [{}] } }, <AutoFields />);
    expect([control('Pin').type, control('Pin').readOnly]).toEqual(['text', false]);
    setOptions({ context: { hidden: true } });
    for (const label of ['Pin', 'Key', 'Token']) {
      expect([label, control(label).type, control(label).readOnly]).toEqual([
        label,
        'password',
        true,
      ]);
    }
  });

  test("yields to <Field>'s props", () => {
    renderForm(
      schema,
      {},
      <>
        <Field name="password" type="text" hint={null} />
        <Field name="bio" type="search" placeholder="Own" />
      </>,
    );
    expect([control('Password').type, description('Password')]).toEqual(['text', '']);
    expect([control('Bio').type, control('Bio').placeholder]).toEqual(['search', 'Own']);
  });

  test("may hold an app's own data", () => {
    const own = { type: 3, as: {}, options: 'a,b', hint: { id: 1 } };
    const fields = {
      a: string().meta({ field: 'a_column' }),
      b: string().meta({ field: own }),
    };
    renderForm(object(fields), {}, <AutoFields />);
    expect([control('A').type, control('B').type, description('B')]).toEqual(['text', 'text', '']);
  });
});

describe('a field that is read-only or disabled', () => {
  const fields = object({
    name: string(),
    size: string().oneOf(['S', 'L']),
    gift: boolean(),
    tags: array(string().oneOf(['a', 'b'])),
    notes: array(string()),
    stock: record(number()),
  });
  const initialValues = {
    name: 'Ada',
    size: 'S',
    gift: true,
    tags: ['a'],
    notes: ['n'],
    stock: { pears: 1 },
  };

  test.each([
    ['readOnly()', fields.readOnly(), {}],
    ['the option readOnly', fields, { readOnly: true }],
    ['the option disabled', fields, { disabled: true }],
  ])('takes no edit by any control, and is sent, under %s', async (_, schema, options) => {
    const { sent } = renderForm(schema, { initialValues, ...options }, <AutoFields />);
    type('Name', 'Bo');
    type('Size', 'L');
    fireEvent.click(control('Gift'));
    fireEvent.click(control('b'));
    expect([control('Name').value, control('Size').value, control('Gift').checked]).toEqual([
      'Ada',
      'S',
      true,
    ]);
    expect(control('Name').readOnly || control('Name').disabled).toBe(true);
    expect(screen.getAllByRole('button').map((button) => button.textContent)).toEqual(['Submit']);
    control('Name').value = 'Autofilled';
    await submit();
    expect(sent()).toEqual(initialValues);
  });

  test('follows when() and the options', () => {
    const schema = object({
      paid: boolean(),
      price: number().when('paid', { is: true, then: (price) => price.readOnly() }),
      notes: array(string()),
    });
    let price!: FieldApi;
    const { state, setOptions, form } = renderForm(
      schema,
      {},
      <>
        <AutoFields />
        <Field name="price">{(field) => void (price = field)}</Field>
      </>,
    );
    fireEvent.click(control('Paid'));
    act(() => price.setValue(1));
    expect([control('Price').readOnly, price.readOnly, state().values.price]).toEqual([
      true,
      true,
      undefined,
    ]);
    expect(inspectForm(form).readOnly).toEqual(['price']);
    act(() => form.setValue('price', 2));
    fireEvent.click(control('Paid'));
    expect([control('Price').readOnly, control('Price').value]).toEqual([false, '2']);
    setOptions({ disabled: true });
    expect([control('Price').disabled, screen.queryByText('Add to Notes')]).toEqual([true, null]);
    setOptions({});
    expect(control('Price').disabled).toBe(false);
    screen.getByText('Add to Notes');
  });

  test('is posted although the form is disabled', async () => {
    let posted: unknown;
    function Page() {
      const form = useSchemaForm(object({ name: string() }), {
        initialValues: { name: 'Ada' },
        disabled: true,
      });
      return (
        <Form form={form} action="/save" aria-label="form">
          <AutoFields />
        </Form>
      );
    }
    render(<Page />);
    vi.spyOn(HTMLFormElement.prototype, 'requestSubmit').mockImplementation(
      () => void (posted = new FormData(document.forms[0]).get('name')),
    );
    await submit();
    await act(() => new Promise((resolve) => setTimeout(resolve, 10)));
    expect([posted, control('Name').disabled]).toEqual(['Ada', true]);
  });
});

test("date pickers and sliders get the schema's range, and nothing cuts text", () => {
  const schema = object({
    from: date().min(new Date(2030, 0, 2, 9, 30, 15)),
    to: date().min(ref('from')),
    level: number().min(-5).max(500),
    code: string().max(3),
  });
  const Slider = (props: any) => <output>{JSON.stringify([props.min, props.max])}</output>;
  renderForm(
    schema,
    {},
    <>
      <Field name="from" type="datetime-local" />
      <Field name="to" />
      <Field name="code" />
      <Field name="level" type="range" max={9} />
      <Field name="level" label="Other" as={Slider} />
    </>,
  );
  expect([control('From').min, control('To').min]).toEqual(['2030-01-02T09:30', '']);
  type('From', '2030-03-04T10:00');
  expect(control('To').min).toBe('2030-03-04');
  expect([control('Level').min, control('Level').max]).toEqual(['-5', '9']);
  expect(screen.getByRole('status').textContent).toBe('[-5,500]');
  expect(control('Code').hasAttribute('maxlength')).toBe(false);
});

test('new parameters of an issue render only a field that reads them', () => {
  const same = string().oneOf([ref('word')], 'Not the same');
  const ignores = vi.fn(({ error }) => <p>{error}</p>);
  const { form } = renderForm(
    object({ word: string(), reads: same, ignores: same }),
    { initialValues: { word: 'a', reads: 'x', ignores: 'x' } },
    <>
      <Field name="reads">
        {({ issues }) => <output>{`${issues[0]?.params.resolved}`}</output>}
      </Field>
      <Field name="ignores">{ignores}</Field>
    </>,
  );
  ignores.mockClear();
  act(() => form.setValue('word', 'b'));
  expect([screen.getByRole('status').textContent, ignores.mock.calls.length]).toEqual(['b', 0]);
});

test('useField gives issues, limits, meta and the wiring of a hint', () => {
  const schema = object({
    least: number(),
    code: string().min(ref('least'), 'Short').meta({ unit: 'x' }),
  });
  const seen: FieldApi[] = [];
  function Code({ form }: { form: AnyForm }) {
    seen.push(useField(form, 'code', { hint: 'Help' }));
    return null;
  }
  const { form } = renderForm(schema, { initialValues: { least: 2, code: 'a' } }, (form) => (
    <Code form={form} />
  ));
  act(() => form.setValue('least', 4));
  const field = seen.at(-1)!;
  expect(field).toMatchObject({
    issues: [{ type: 'min', params: { min: 4 } }],
    limits: { minLength: 4 },
    meta: { unit: 'x' },
  });
  expect(field.inputProps['aria-describedby']).toBe(field.hintProps.id);
});

test('summary links that would read alike say where they lead', async () => {
  const address = object({ city: string().required(), zip: string().required('Needed') });
  const schema = object({
    name: string().required(),
    billing: address,
    shipping: address.label('Delivery'),
    stops: array(address.pick(['city']).label('Stop')),
  });
  renderForm(
    schema,
    { initialValues: { stops: [{}, {}] } },
    <>
      <ErrorSummary />
      <AutoFields />
    </>,
  );
  await submit();
  expect(screen.getAllByRole('link').map((link) => link.textContent)).toEqual([
    'Name is a required field',
    'Billing: City is a required field',
    'Billing, Zip: Needed',
    'Delivery: City is a required field',
    'Delivery, Zip: Needed',
    'Stops, Stop 1: City is a required field',
    'Stops, Stop 2: City is a required field',
  ]);
});

test('a message that is an object shows the default one, inline and in the summary', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const schema = object({
    rows: array().min(1, { key: 'few' }),
    name: string().required({ key: 'no' }),
  });
  renderForm(
    schema,
    { initialValues: { rows: [] } },
    <>
      <ErrorSummary />
      <AutoFields />
    </>,
  );
  await submit();
  expect(screen.getAllByText('Name is a required field')).toHaveLength(2);
  expect(screen.getAllByText(/^Rows .* 1 item$/)).toHaveLength(2);
});

test('a slider for whole numbers starts at one', () => {
  const schema = object({ n: number().integer().min(0.5).max(3.5) });
  renderForm(schema, {}, <Field name="n" type="range" />);
  expect([control('N').min, control('N').max]).toEqual(['1', '3']);
});
