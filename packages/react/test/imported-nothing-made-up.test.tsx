import { fromGraphQL } from '@fieldwise/core/graphql';
import { Field, useField, useFormContext } from '@fieldwise/react';
import { describe, expect, test } from 'vitest';
import { choose, click, flag, press, show, showObject, text } from './imported-forms';
import { control, renderForm, type, withoutWarnings } from './render-form';

withoutWarnings();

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
