import { number, object, string, union } from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { Field } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { choices, choose, flag, isShown, press, show, showObject, text } from './imported-forms';
import { control, renderForm, type, withoutWarnings } from './render-form';

withoutWarnings();

describe('a property that only another branch names', () => {
  const office = { type: 'object', properties: { city: text } };
  const account = fromJsonSchema({
    type: 'object',
    properties: { kind: { enum: ['personal', 'business'] }, name: text },
    if: { properties: { kind: { const: 'business' } } },
    then: { properties: { vat: text, office } },
  } as unknown);

  test('stays as it was loaded, through other edits and a look at its branch', async () => {
    const loaded = { kind: 'personal', vat: 'DE1', office: { city: 'Bonn', floor: 2 } };
    const { send, state } = show(account, loaded);
    expect(['Vat', 'City'].filter(isShown)).toEqual([]);
    expect(await send()).toEqual(loaded);
    choose('Kind', 'business');
    expect(control('Vat').value).toBe('DE1');
    choose('Kind', 'personal');
    type('Name', 'Ann');
    expect(state().dirty).toEqual({ name: true });
    expect(await send()).toEqual({ ...loaded, name: 'Ann' });
  });

  test('stays although an alternative that is not taken would refuse it', async () => {
    const anyOf = [
      { properties: { code: { ...text, pattern: '^x' } }, required: ['code'] },
      { properties: { count: { type: 'integer' } }, required: ['count'] },
    ];
    const loaded = { code: 'old', count: 1 };
    const { send } = showObject({}, { anyOf }, loaded);
    expect(await send()).toEqual(loaded);
  });

  test('can still be changed where it decides an if', async () => {
    const rules = {
      if: { properties: { mode: { const: 'fast' } }, required: ['mode'] },
      then: { properties: { level: text } },
      else: { required: ['mode'] },
    };
    const { send } = showObject({}, rules, { mode: 'slow' });
    expect(await send()).toEqual({ mode: 'slow' });
    type('Mode', 'fast');
    type('Level', '1');
    expect(await send()).toEqual({ mode: 'fast', level: '1' });
  });

  test('has no control inside it either', () => {
    const initialValues = { kind: 'personal', office: { city: 'Bonn' } };
    renderForm(account, { initialValues }, <Field name="office.city" />);
    expect(isShown('City')).toBe(false);
  });

  test('goes with a branch that the user leaves, and a save does not bring it back', async () => {
    const { form, send, state, setOptions } = show(account, { kind: 'business', vat: 'DE1' });
    type('City', 'Bonn');
    choose('Kind', 'personal');
    expect(await send()).toEqual({ kind: 'personal' });
    act(() => form.markSaved());
    expect(state().isDirty).toBe(false);
    expect(await send()).toEqual({ kind: 'personal' });

    setOptions({ initialValues: { kind: 'personal', vat: 'DE1', name: 'Ann' } });
    expect(state().isDirty).toBe(false);
    expect(await send()).toEqual({ kind: 'personal', vat: 'DE1', name: 'Ann' });
  });
});

test('a chooser can leave the kind that the default has', async () => {
  const skip = { anyOf: [flag, text, { type: 'array', items: text }], default: true };
  const { send } = showObject({ skip });
  choose('Kind of Skip', 'List');
  press('Add to Skip');
  type('Skip 1', 'a');
  expect(await send()).toEqual({ skip: ['a'] });
  choose('Kind of Skip', 'Text');
  expect(await send()).toEqual({});
  choose('Kind of Skip', 'Yes or no');
  expect(await send()).toEqual({ skip: true });
});

describe.each([
  [
    'a document',
    fromJsonSchema({
      type: 'object',
      required: ['pay'],
      properties: {
        pay: {
          oneOf: [
            { title: 'Card', type: 'object', properties: { pan: text }, required: ['pan'] },
            { title: 'Bank', type: 'object', properties: { iban: text }, required: ['iban'] },
            { title: 'Points', type: 'number' },
          ],
        },
      },
    } as unknown),
  ],
  [
    'union()',
    object({
      pay: union([
        object({ pan: string().required() }).label('Card'),
        object({ iban: string().required() }).label('Bank'),
        number().label('Points'),
      ]),
    }),
  ],
])('the chooser of %s', (_name, schema) => {
  test('starts on the branch that fits, and keeps what was typed in one that is left', async () => {
    const { send, state } = show(schema, { pay: { iban: 'DE1' } });
    expect(choices('Kind of Pay').sort()).toEqual(['Bank', 'Card', 'Points']);
    expect(['Pan', 'Iban'].filter(isShown)).toEqual(['Iban']);
    choose('Kind of Pay', 'Card');
    expect(await send()).toEqual({ errors: { 'pay.pan': 'Pan is a required field' } });
    type('Pan', '42');
    expect(await send()).toEqual({ pay: { pan: '42' } });
    choose('Kind of Pay', 'Points');
    fireEvent.change(screen.getByRole('textbox'), { target: { value: '7' } });
    expect(await send()).toEqual({ pay: 7 });
    choose('Kind of Pay', 'Card');
    expect(control('Pan').value).toBe('42');
    choose('Kind of Pay', 'Bank');
    expect(await send()).toEqual({ pay: { iban: 'DE1' } });
    expect(state().isDirty).toBe(false);
  });

  test('stays on the chosen branch while it is empty, until a reset', async () => {
    const { form, send } = show(schema, { pay: { pan: '42' } });
    choose('Kind of Pay', 'Bank');
    type('Iban', 'D');
    type('Iban', '');
    expect(await send()).toEqual({ errors: { 'pay.iban': 'Iban is a required field' } });
    type('Iban', 'D');
    choose('Kind of Pay', 'Card');
    choose('Kind of Pay', 'Points');
    act(() => form.reset());
    expect(['Pan', 'Iban'].filter(isShown)).toEqual(['Pan']);
    choose('Kind of Pay', 'Bank');
    expect(control('Iban').value).toBe('');
  });
});
