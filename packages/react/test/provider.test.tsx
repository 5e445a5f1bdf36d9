import { array, boolean, date, number, object, ref, string } from '@fieldwise/core';
import { de } from '@fieldwise/core/locales';
import {
  AutoFields,
  Field,
  type FieldControlProps,
  type FieldLayoutProps,
  FieldwiseProvider,
  Form,
  type FormOptions,
  useSchemaForm,
} from '@fieldwise/react';
import { fireEvent, render, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { control, description, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

function Text({ field, ...props }: FieldControlProps) {
  return <input {...field.inputProps} {...props} data-kit="text" />;
}

function Buttons({ field }: FieldControlProps) {
  return field.choices!.map(({ key, label }) => (
    <button
      key={key}
      type="button"
      aria-pressed={key === field.inputProps.value}
      onClick={() => field.inputProps.onChange(key)}
    >
      {label}
    </button>
  ));
}

function Row({ field, label, hint, control }: FieldLayoutProps) {
  return (
    <section>
      <label {...field.labelProps}>{label}</label>
      {control}
      {hint && <small {...field.hintProps}>{hint}</small>}
      <b {...field.errorProps}>{field.error ?? field.warning}</b>
    </section>
  );
}

const profile = object({
  name: string().required(),
  email: string().email(),
  seats: number()
    .oneOf([1, 2])
    .required()
    .meta({ field: { as: 'radio' } }),
});

test('<Field> and <AutoFields> draw the control of each kind, and the plain one for any other', async () => {
  const { sent } = renderForm(
    profile,
    {},
    <FieldwiseProvider controls={{ text: Text, radio: Buttons }}>
      <AutoFields />
    </FieldwiseProvider>,
  );
  expect(control('Name').dataset.kit).toBe('text');
  expect(control('Email').dataset.kit).toBeUndefined();
  type('Name', 'Ada');
  await submit();
  expect(screen.getByRole('group', { name: 'Seats' }).contains(document.activeElement)).toBe(true);
  fireEvent.click(screen.getByRole('button', { name: '2' }));
  await submit();
  expect(sent()).toEqual({ name: 'Ada', seats: 2 });
});

test("a control gets <Field>'s props, its handlers run once, and the field's own `as` wins", () => {
  const onChange = vi.fn();
  const input = { current: null };
  const { state } = renderForm(
    profile,
    {},
    <FieldwiseProvider controls={{ text: Text, email: Text }}>
      <Field name="name" placeholder="As in your passport" onChange={onChange} />
      <Field name="email" as="input" ref={input} />
    </FieldwiseProvider>,
  );
  type('Name', 'Ada');
  expect([control('Name').placeholder, onChange.mock.calls.length]).toEqual([
    'As in your passport',
    1,
  ]);
  expect(state().values.name).toBe('Ada');
  expect(control('Email').dataset.kit).toBeUndefined();
  expect(input.current).toBe(control('Email'));
});

test('a layout draws the wrapper, and a group in it is still named and takes the focus', async () => {
  renderForm(
    profile,
    { initialValues: { name: 'Ada' } },
    <FieldwiseProvider layout={Row}>
      <Field name="name" label="Full name" hint="With any title" />
      <Field name="seats" />
    </FieldwiseProvider>,
  );
  expect(document.querySelector('[data-field]')).toBeNull();
  expect(description('Full name')).toBe('With any title');
  await submit();
  expect(description(screen.getByRole('radiogroup', { name: 'Seats' }))).toBe(
    'Seats is a required field',
  );
  expect(document.activeElement).toBe(control('1'));
});

test('a layout loses nothing of what is posted', () => {
  const initialValues = { at: new Date(2030, 0, 2, 9, 30) };
  const posted = (layout?: typeof Row) => {
    const { unmount } = renderForm(
      object({ at: date() }),
      { initialValues },
      <FieldwiseProvider layout={layout}>
        <AutoFields />
      </FieldwiseProvider>,
    );
    const entries = [...new FormData(document.forms[0])];
    unmount();
    return entries;
  };
  expect(posted()).toHaveLength(2);
  expect(posted(Row)).toEqual(posted());
});

test("classes go to each part, and the innermost provider's and the field's own win", async () => {
  const schema = object({ a: string().required(), b: string().warn(string().min(3)) });
  renderForm(
    schema,
    { initialValues: { b: 'x' } },
    <FieldwiseProvider
      classNames={{ root: 'r', label: 'l', hint: 'h', error: 'e', warning: 'w' }}
      controls={{ text: Text }}
    >
      <FieldwiseProvider classNames={{ label: 'inner', hint: undefined }}>
        <Field name="a" hint="Help" className="own" classNames={{ root: 'wide' }} />
        <Field name="b" />
      </FieldwiseProvider>
    </FieldwiseProvider>,
  );
  await submit();
  const classes = [...document.querySelectorAll('[class]')].map(({ className }) => className);
  expect(classes).toEqual(['wide', 'inner', 'own', 'h', 'e', 'r', 'inner', 'w']);
  expect(control('B').dataset.kit).toBe('text');
});

test('a field in a portal posts the whole of its date under a layout', async () => {
  const at = new Date(2030, 0, 2, 9, 30);
  renderForm(
    object({ at: date() }),
    { initialValues: { at } },
    <FieldwiseProvider layout={Row}>
      {createPortal(<AutoFields />, document.body)}
    </FieldwiseProvider>,
  );
  await submit();
  const { id } = document.forms[0]!;
  expect(
    [...document.querySelectorAll<HTMLInputElement>(`[form="${id}"]`)].map(({ name }) => name),
  ).toEqual(['at', '$held']);
});

test('a provider written inline re-renders no field', () => {
  const renders = vi.fn();
  const Counted = (props: FieldControlProps) => (renders(), (<Text {...props} />));
  const { setOptions } = renderForm(profile, {}, () => (
    <FieldwiseProvider
      controls={{ text: Counted }}
      classNames={{ root: 'r' }}
      translate={() => undefined}
    >
      <Field name="name" classNames={{ label: 'l' }} />
    </FieldwiseProvider>
  ));
  renders.mockClear();
  setOptions({ debounce: 1 });
  expect(renders).not.toHaveBeenCalled();
});

test("options come from the providers, follow them as they change, and yield to a form's own", () => {
  const order = object({
    price: number().max(ref('budget')),
    budget: number(),
    tags: array().min(1),
    agreed: boolean(),
  });
  function Order(options: FormOptions<any>) {
    const form = useSchemaForm(order, {
      initialValues: { price: 1.5, budget: 1, tags: [] },
      ...options,
    });
    return (
      <Form form={form}>
        <Field name="price" />
        <output>{Object.values(form.errors).join('|')}</output>
      </Form>
    );
  }
  const page = (locale: string, options: FormOptions<any> = {}) => (
    <FieldwiseProvider locale={locale} messages={locale === 'de' ? de : undefined}>
      <FieldwiseProvider showErrors="change" label={(path) => (path === 'price' ? 'Preis' : null)}>
        <Order {...options} />
      </FieldwiseProvider>
    </FieldwiseProvider>
  );
  const { rerender } = render(page('en'));
  expect(control('Preis').value).toBe('1.5');
  rerender(page('de', { locale: undefined, messages: { number: { max: 'Zu teuer' } } }));
  expect(control('Preis').value).toBe('1,5');
  expect(screen.getByRole('status').textContent).toMatch(/^Zu teuer\|Tags .* Eintrag/);
  type('Preis', '2');
  expect(description('Preis')).toBe('Zu teuer');
  rerender(page('de', { locale: 'en', initialValues: { price: 2 } }));
  type('Preis', '2.5');
  expect(description('Preis')).toBe('');
});

test.each([
  [{ controls: { text: <input /> } }, 'controls.text is no component'],
  [{ controls: { select: 'select' } }, 'controls.select is no component'],
  [{ layout: {} }, 'layout is no component'],
])('what is no component is refused by name', (props: any, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const ignore = (event: Event) => event.preventDefault();
  addEventListener('error', ignore);
  expect(() => render(<FieldwiseProvider {...props} />)).toThrow(message);
  removeEventListener('error', ignore);
});
