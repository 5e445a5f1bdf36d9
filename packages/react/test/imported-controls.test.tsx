import { validateFormData } from '@fieldwise/core';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import {
  choices,
  choose,
  click,
  flag,
  isShown,
  press,
  show,
  showObject,
  text,
} from './imported-forms';
import { control, type, withoutWarnings } from './render-form';

withoutWarnings();

describe('labels and controls', () => {
  test.each([true, 'true', false])('choices that print alike are told apart: %o', async (on) => {
    const schema = fromJsonSchema({
      type: 'object',
      properties: { on: { oneOf: [flag, { ...text, enum: ['true', 'false'] }] } },
    } as unknown);
    const { send } = show(schema, { on });
    expect(await send()).toEqual({ on });
    const data = new FormData(screen.getByRole<HTMLFormElement>('form'));
    expect(await validateFormData(schema, data)).toMatchObject({ value: { on } });
  });

  const levels = {
    oneOf: [
      { const: 1, title: 'Low' },
      { const: 2, title: 'High' },
    ],
  };

  test('choices have their titles, and objects have words', async () => {
    const { send } = showObject({
      level: levels,
      alerts: { type: 'array', items: levels, uniqueItems: true },
      size: { enum: [{ name: 'Small' }, { name: 'Large' }] },
    });
    expect(choices('Level')).toEqual(['Low', 'High']);
    choose('Level', 'High');
    click('Low');
    expect(choices('Size')[1]).toContain('Large');
    choose('Size', choices('Size')[1]!);
    expect(await send()).toEqual({ level: 2, alerts: [1], size: { name: 'Large' } });
  });

  test("a field is called by its own title or its key, and not by its type's", () => {
    const phone = { $ref: '#/$defs/phone' };
    showObject(
      {
        home: phone,
        work: { ...phone, title: 'Office' },
        note: { anyOf: [{ ...text, title: 'string' }, { type: 'null' }] },
      },
      { $defs: { phone: { ...text, title: 'Phone' } } },
    );
    expect(['Home', 'Office', 'Note'].filter(isShown)).toHaveLength(3);
  });

  test('each format has its control, which gives text that the format takes', async () => {
    const formats = ['password', 'date-time', 'time', 'color', 'binary', 'data-url'];
    const document = {
      type: 'object',
      properties: Object.fromEntries(formats.map((format) => [format, { ...text, format }])),
    };
    const schema = fromJsonSchema(document as unknown);
    const { form, sent } = show(schema);
    const labels = ['Password', 'Date time', 'Time', 'Color', 'Binary', 'Data url'];
    expect(labels.map((label) => control(label).type).join()).toBe(
      'password,datetime-local,time,color,file,file',
    );
    type('Date time', '2024-05-03T14:30');
    type('Time', '14:30');
    const files = [new File(['hi'], 'a.txt', { type: 'text/plain' })];
    fireEvent.change(control('Data url'), { target: { files } });
    await act(() => form.submit());
    expect(sent()).toEqual({
      'date-time': new Date(2024, 4, 3, 14, 30).toISOString(),
      time: expect.stringMatching(/^14:30:00(Z|[+-]\d\d:\d\d)$/),
      'data-url': 'data:text/plain;base64,aGk=',
    });
  });

  test("OpenAPI 3.1's raw bytes are a file", () => {
    const bytes = { ...text, contentMediaType: 'application/octet-stream' };
    showObject({ upload: bytes, key: { ...bytes, contentEncoding: 'base64' } });
    expect([control('Upload').type, control('Key').type]).toEqual(['file', 'text']);
  });

  test('a loaded time and file are posted as they were loaded', async () => {
    const schema = fromJsonSchema({
      type: 'object',
      properties: { at: { ...text, format: 'time' }, logo: { ...text, format: 'data-url' } },
    } as unknown);
    const loaded = { at: '14:30:00+05:45', logo: 'data:text/plain;base64,aGk=' };
    const { send } = show(schema, loaded);
    const shown = control('At').value;
    expect(shown).toMatch(/^\d\d:\d\d$/);
    type('At', '01:02');
    type('At', shown);
    expect(await send()).toEqual(loaded);
    const data = new FormData(screen.getByRole<HTMLFormElement>('form'));
    data.set('logo', new File([], ''));
    expect(await validateFormData(schema, data)).toMatchObject({ value: loaded });
  });

  test('no message shows a regular expression, and an example is the placeholder', async () => {
    const { send } = showObject({
      email: { ...text, format: 'email', pattern: '^\\S+@\\S+$' },
      code: { ...text, pattern: '^[A-Z]{3}$', examples: ['EUR', 'USD'] },
    });
    expect(control('Code').placeholder).toBe('EUR');
    type('Email', 'a');
    type('Code', 'a');
    expect((await send()).errors).toEqual({
      email: 'Email must be a valid email',
      code: 'Code is not in the expected format',
    });
  });

  test('an entry or an item can be added wherever the document allows one', async () => {
    const { send } = showObject({
      headers: { type: 'object', patternProperties: { '^x': text }, additionalProperties: false },
      env: { type: 'object', properties: { home: text }, additionalProperties: text },
      rule: { type: 'array', prefixItems: [{ ...text, title: 'Name' }], items: { type: 'number' } },
    });
    type('New key in Headers', 'y');
    press('Add to Headers');
    expect(screen.getByRole('alert').textContent).toBe('"y" is not allowed as a key here');
    type('New key in Headers', 'x-api2');
    press('Add to Headers');
    type('x-api2', '1');
    type('New key in Env', 'path');
    press('Add to Env');
    type('Path', '/bin');
    type('Name', 'max');
    press('Add to Rule');
    type('Rule 2', '80');
    expect(await send()).toEqual({
      headers: { 'x-api2': '1' },
      env: { path: '/bin' },
      rule: ['max', 80],
    });
  });

  test('what waits for an answer, or is not allowed for now, is not shown', () => {
    const when = (country: string, states: string[]) => ({
      if: { properties: { country: { const: country } } },
      then: { properties: { state: { enum: states } }, required: ['state'] },
    });
    showObject(
      { country: { enum: ['US', 'CA'] }, legacy: false },
      { allOf: [when('US', ['TX']), when('CA', ['ON'])] },
    );
    expect(['State', 'Legacy'].filter(isShown)).toEqual([]);
    choose('Country', 'CA');
    expect(choices('State')).toEqual(['ON']);
  });
});
