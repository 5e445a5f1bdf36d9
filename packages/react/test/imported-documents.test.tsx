import { number, object, string, union, validateFormData } from '@fieldwise/core';
import { fromGraphQL } from '@fieldwise/core/graphql';
import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { AutoFields, Field, useField, useFormContext } from '@fieldwise/react';
import { act, fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { control, renderForm, submit, type, withoutWarnings } from './render-form';

withoutWarnings();

const text = { type: 'string' };
const flag = { type: 'boolean' };

function show(schema: unknown, initialValues?: object) {
  const form = renderForm(schema, { initialValues }, <AutoFields />);
  /** What a submit sends, or else its errors. */
  const send = async () => {
    form.onSubmit.mockClear();
    await submit();
    return form.sent() ?? { errors: form.state().errors };
  };
  return { ...form, send };
}

const showObject = (properties: object, more: object = {}, initialValues?: object) =>
  show(fromJsonSchema({ type: 'object', properties, ...more } as unknown), initialValues);

const click = (label: string) => fireEvent.click(control(label));
const press = (name: string) => fireEvent.click(screen.getByRole('button', { name }));
const isShown = (label: string) => !!screen.queryByLabelText(label);
const optionsOf = (label: string) => [...control(label).querySelectorAll('option')];
const choices = (label: string) => optionsOf(label).flatMap((each) => each.textContent || []);
const choose = (label: string, words: string) =>
  type(label, optionsOf(label).find((each) => each.textContent === words)!.value);

describe('nothing is made up', () => {
  const editRepo = fromGraphQL(
    'input EditRepo { name: String, wiki: Boolean, about: String, labels: [String!] }',
    'EditRepo',
  );

  test('what was neither loaded nor edited is left out, and so is an edit that was undone', async () => {
    const { send, state } = show(editRepo);
    type('Name', 'new');
    expect(await send()).toEqual({ name: 'new' });
    click('Wiki');
    type('About', 'x');
    press('Add to Labels');
    type('Labels 1', 'bug');
    expect(await send()).toEqual({ name: 'new', wiki: true, about: 'x', labels: ['bug'] });
    click('Wiki');
    type('About', '');
    press('Remove Labels 1');
    expect(await send()).toEqual({ name: 'new' });
    expect(state().dirty).toEqual({ name: true });
  });

  test('a select says no where nothing was loaded, and so does setValue', () => {
    const Off = () => {
      const { setValue } = useField(useFormContext(), 'wiki');
      return <input aria-label="Off" onClick={() => setValue(false)} />;
    };
    const children = [<Field key={1} name="wiki" as="select" />, <Off key={2} />];
    const { state } = renderForm(editRepo, {}, children);
    choose('Wiki', 'Yes');
    choose('Wiki', 'No');
    expect(state().values).toEqual({ wiki: false });
    type('Wiki', '');
    expect(state().values).toEqual({});
    click('Off');
    expect(state().values).toEqual({ wiki: false });
  });

  test('what was loaded and then emptied is sent as empty', async () => {
    const { send } = show(editRepo, { wiki: true, about: 'x', labels: ['bug'] });
    click('Wiki');
    type('About', '');
    press('Remove Labels 1');
    expect(await send()).toEqual({ wiki: false, about: null, labels: [] });
  });

  test('a loaded false, null, [] and {} stay', async () => {
    const loaded = { flags: { dark: false }, note: null, tags: [], extra: {}, on: false };
    const { send, state } = showObject(
      {
        flags: { type: 'object', additionalProperties: flag },
        note: { type: ['string', 'null'] },
        tags: { type: 'array', items: text },
        extra: { type: 'object', properties: { a: text } },
        on: flag,
      },
      {},
      loaded,
    );
    expect(state().isDirty).toBe(false);
    expect(await send()).toEqual(loaded);
  });

  test('a checkbox in an optional object shows its default from the start', async () => {
    const mail = { type: 'object', properties: { host: text, tls: { ...flag, default: true } } };
    const { send } = showObject({ mail });
    expect(control('Tls').checked).toBe(true);
    expect(await send()).toEqual({});
    type('Host', 'a');
    expect(await send()).toEqual({ mail: { host: 'a', tls: true } });
    click('Tls');
    type('Host', '');
    expect(await send()).toEqual({ mail: { tls: false } });
  });

  test('an untouched checkbox triggers no dependency and fails no constant', async () => {
    const { send } = showObject(
      { ship: flag, address: text, agree: { const: true } },
      { dependentRequired: { ship: ['address'] } },
    );
    expect(await send()).toEqual({});
    click('Ship');
    expect(await send()).toEqual({ errors: { address: 'Address is a required field' } });
    click('Ship');
    click('Agree');
    click('Agree');
    expect(await send()).toEqual({});
  });

  test('a default that would break a rule is not filled in', async () => {
    const { send } = showObject(
      { retries: { type: 'integer', default: 3 }, delay: { type: 'integer' } },
      { dependentRequired: { retries: ['delay'] } },
    );
    expect(control('Retries').placeholder).toBe('');
    expect(await send()).toEqual({});
  });
});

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

describe('valid data can be sent', () => {
  test('a required key that may be null is null when it is left empty', async () => {
    const optional = (type: string) => ({ anyOf: [{ type }, { type: 'null' }] });
    const { send } = showObject(
      { nick: optional('string'), age: optional('integer') },
      { required: ['nick', 'age'] },
    );
    expect(await send()).toEqual({ nick: null, age: null });
  });

  test('what may be null shows the default of its checkbox, or can be answered with no', async () => {
    const mail = { type: ['object', 'null'], properties: { tls: { ...flag, default: true } } };
    const sure = { type: ['boolean', 'null'] };
    const { send } = showObject({ mail, sure }, { required: ['mail', 'sure'] });
    expect(control('Tls').checked).toBe(true);
    expect(await send()).toEqual({ mail: null, sure: null });
    click('Sure');
    click('Sure');
    expect(await send()).toEqual({ mail: null, sure: false });
  });

  test('a list or a tuple that defaults to null is null again once it is emptied', async () => {
    const orNull = (schema: object) => ({ anyOf: [schema, { type: 'null' }], default: null });
    const pair = orNull({ type: 'array', prefixItems: [text, text], minItems: 2, maxItems: 2 });
    const properties = { pair, old: pair, tags: orNull({ type: 'array', items: text }) };
    const { send } = showObject(properties, {}, { old: ['a', 'b'] });
    type('Pair 1', 'a');
    press('Add to Tags');
    for (const label of ['Pair 1', 'Old 1', 'Old 2']) type(label, '');
    press('Remove Tags 1');
    expect(await send()).toEqual({ pair: null, old: null, tags: null });
  });

  test('a read-only id is not demanded, and cannot be edited', async () => {
    const { send } = showObject(
      { id: { ...text, readOnly: true }, links: { type: 'array', readOnly: true } },
      { required: ['id', 'links'] },
    );
    expect(screen.queryByRole('group')).toBeNull();
    expect(await send()).toEqual({});
    expect(control('Id').readOnly).toBe(true);
  });

  test('a required constant is filled in, and follows its branch', async () => {
    const branch = (kind: string, version: number) => ({
      properties: { kind: { const: kind }, version: { const: version } },
      required: ['kind', 'version'],
    });
    const { send } = showObject(
      { api: { const: 'v1' } },
      { required: ['api'], oneOf: [branch('a', 1), branch('b', 2)] },
    );
    expect(control('Api').value).toBe('v1');
    choose('Kind', 'a');
    expect(await send()).toEqual({ api: 'v1', kind: 'a', version: 1 });
    choose('Kind', 'b');
    expect(control('Version').value).toBe('2');
    expect(await send()).toEqual({ api: 'v1', kind: 'b', version: 2 });
  });

  test.each([
    [undefined, ['Cat', 'Dog']],
    [{ cat: '#/components/schemas/Cat', dog: 'Dog' }, ['cat', 'dog']],
  ])("OpenAPI's discriminator offers the kinds, with the mapping %o", async (mapping, kinds) => {
    const pet = (own: string) => ({
      type: 'object',
      properties: { petType: text, [own]: text },
      required: ['petType', own],
    });
    const schema = fromJsonSchema({
      oneOf: [{ $ref: '#/components/schemas/Cat' }, { $ref: '#/components/schemas/Dog' }],
      discriminator: { propertyName: 'petType', mapping },
      components: { schemas: { Cat: pet('purr'), Dog: pet('bark') } },
    } as unknown);
    const { send } = show(schema);
    expect(choices('Pet type')).toEqual(kinds);
    choose('Pet type', kinds[1]!);
    expect(isShown('Purr')).toBe(false);
    type('Bark', 'loud');
    expect(await send()).toEqual({ petType: kinds[1], bark: 'loud' });
  });

  test('a oneOf goes by the discriminator of the schema that its branches extend', async () => {
    const to = (name: string) => ({ $ref: `#/components/schemas/${name}` });
    const pet = (own: string) => ({ allOf: [to('Pet'), { properties: { [own]: text } }] });
    const Pet = { properties: { petType: text }, discriminator: { propertyName: 'petType' } };
    const components = { schemas: { Pet, Cat: pet('purr'), Dog: pet('bark'), Rat: pet('nest') } };
    const { send } = showObject({}, { oneOf: [to('Cat'), to('Dog')], components });
    expect(choices('Pet type')).toEqual(['Cat', 'Dog']);
    choose('Pet type', 'Dog');
    type('Bark', 'loud');
    expect(await send()).toEqual({ petType: 'Dog', bark: 'loud' });
  });

  test('a required choice can be taken back where its object may be left out', async () => {
    const kind = (name: string) => ({
      type: 'object',
      properties: { kind: { const: name }, [name]: text },
      required: ['kind'],
    });
    const pet = { anyOf: [{ oneOf: [kind('cat'), kind('dog')] }, { type: 'null' }] };
    const unit = { enum: ['m', 'ft'] };
    const size = {
      type: 'object',
      properties: { unit, api: { const: 1 } },
      required: ['unit', 'api'],
    };
    const loaded = { pet: { kind: 'cat', cat: 'Tom' }, size: { unit: 'ft', api: 1 } };
    const { send } = showObject({ pet, size }, {}, loaded);
    choose('Unit', '');
    choose('Api', '');
    choose('Kind', '');
    expect(await send()).toEqual({ pet: null });
  });

  test('a number or a word, and constants of two types, can each be entered', async () => {
    const { send } = showObject({
      limit: { anyOf: [{ type: 'integer' }, { const: 'all' }] },
      level: { enum: ['off', 1, true] },
    });
    type('Limit', '12');
    choose('Level', '1');
    expect(await send()).toEqual({ limit: 12, level: 1 });
    type('Limit', 'all');
    choose('Level', 'Yes');
    expect(await send()).toEqual({ limit: 'all', level: true });
  });
});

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

test.each<[string, object, object]>([
  [
    'text that another branch would cast',
    { anyOf: [{ properties: { id: { type: 'integer' } } }, { properties: { id: text } }] },
    { id: '5' },
  ],
  [
    'a null that another branch would drop',
    { oneOf: [{ properties: { a: text } }, { properties: { b: flag } }] },
    { b: null },
  ],
  ['a blank item', { properties: { args: { type: 'array', items: text } } }, { args: ['-m', ''] }],
])('a record survives the form with %s', async (_name, document, loaded) => {
  const { send, state } = showObject({}, document, loaded);
  expect(await send()).toEqual(loaded);
  expect(state().isDirty).toBe(false);
});
