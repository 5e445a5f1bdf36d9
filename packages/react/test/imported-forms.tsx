import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { AutoFields } from '@fieldwise/react';
import { fireEvent, screen } from '@testing-library/react';
import { control, renderForm, submit, type } from './render-form';

export const text = { type: 'string' };
export const flag = { type: 'boolean' };

export function show(schema: unknown, initialValues?: object) {
  const form = renderForm(schema, { initialValues }, <AutoFields />);
  /** What a submit sends, or else its errors. */
  const send = async () => {
    form.onSubmit.mockClear();
    await submit();
    return form.sent() ?? { errors: form.state().errors };
  };
  return { ...form, send };
}

export const showObject = (properties: object, more: object = {}, initialValues?: object) =>
  show(fromJsonSchema({ type: 'object', properties, ...more } as unknown), initialValues);

export const click = (label: string) => fireEvent.click(control(label));
export const press = (name: string) => fireEvent.click(screen.getByRole('button', { name }));
export const isShown = (label: string) => !!screen.queryByLabelText(label);
const optionsOf = (label: string) => [...control(label).querySelectorAll('option')];
export const choices = (label: string) =>
  optionsOf(label).flatMap((each) => each.textContent || []);
export const choose = (label: string, words: string) =>
  type(label, optionsOf(label).find((each) => each.textContent === words)!.value);
