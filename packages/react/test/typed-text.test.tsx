import { array, number, object } from '@fieldwise/core';
import { type AnyForm, Field } from '@fieldwise/react';
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { control, renderForm, type, withoutWarnings } from './render-form';

withoutWarnings();

const order = object({ lines: array(object({ price: number().min(5), total: number() })) });
const initialValues = { lines: [{}] };
const price = <Field name="lines[0].price" />;

test.each<[string, (form: AnyForm, price: number) => void]>([
  ['the field', (form, price) => form.setValue('lines[0].price', price)],
  ['its row', (form, price) => form.setValue('lines[0]', { price, total: price * 2 })],
  ['its list', (form, price) => form.setValues({ lines: [{ price, total: price * 2 }] })],
])('setting %s rewrites a number being typed only if the number changes', (_, set) => {
  const { form } = renderForm(order, { initialValues }, price);
  type('Price', '1.0');
  act(() => set(form, 1));
  expect(control('Price').value).toBe('1.0');
  act(() => set(form, 2));
  expect(control('Price').value).toBe('2');
  act(() => set(form, 1));
  expect(control('Price').value).toBe('1');
});

test.each([
  ['1.234', '1,234'],
  ['1.2.3', '1.2.3'],
])('%j in English is shown as %j once the form is German, error or not', (typed, shown) => {
  const { setOptions } = renderForm(order, { initialValues }, price);
  type('Price', typed);
  setOptions({ locale: 'de' });
  expect(control('Price').value).toBe(shown);
});

test('a slider and a text box for one number each write it in their own way', () => {
  renderForm(
    object({ n: number() }),
    { locale: 'de' },
    <>
      <Field name="n" label="Slider" type="range" step="any" />
      <Field name="n" label="Box" />
    </>,
  );
  type('Slider', '1.125');
  expect(control('Box').value).toBe('1,125');
  type('Box', '2,5');
  expect(control('Slider').value).toBe('2.5');
});
