import { fromJsonSchema } from '@fieldwise/core/json-schema';
import { screen } from '@testing-library/react';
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
