import { array, object, string } from '@fieldwise/core';
import { Field, useFieldArray } from '@fieldwise/react';
import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { control, renderForm, type, withoutWarnings } from './render-form';

withoutWarnings();

test('a keystroke changes nothing that makes a browser go through the whole form', () => {
  const schema = object({ email: string().email('No address') });
  renderForm(schema, { showErrors: 'change' }, <Field name="email" />);
  type('Email', 'a');
  const observer = new MutationObserver(() => {});
  const attributeFilter = ['name', 'type', 'id'];
  observer.observe(screen.getByRole('form'), { subtree: true, childList: true, attributeFilter });
  type('Email', 'a@example.com');
  expect(document.querySelector('[data-error]')).toBeNull();
  type('Email', 'a@');
  expect(document.querySelector('[data-error]')?.textContent).toBe('No address');
  const costly = observer.takeRecords().filter((record) => {
    const nodes = [...record.addedNodes, ...record.removedNodes];
    return record.type === 'attributes' || nodes.some((node) => node instanceof Element);
  });
  expect(costly).toEqual([]);
});

test('an input that was typed in still takes a new name and type', () => {
  function Secrets({ form }: any) {
    const { rows, remove } = useFieldArray(form, 'secrets');
    const [kind, setKind] = useState('password');
    return (
      <>
        {rows.map(({ key, name, index }) => (
          <Field key={key} name={name} type={kind} label={`Secret ${index}`} />
        ))}
        <button type="button" onClick={() => (remove(0), setKind('text'))}>
          Change
        </button>
      </>
    );
  }
  const initialValues = { secrets: ['a', 'b'] };
  renderForm(object({ secrets: array(string()) }), { initialValues }, (form) => (
    <Secrets form={form} />
  ));
  type('Secret 1', 'typed');
  fireEvent.click(screen.getByText('Change'));
  expect(control('Secret 0')).toMatchObject({ name: 'secrets[0]', type: 'text' });
  expect([...new FormData(screen.getByRole('form'))]).toEqual([['secrets[0]', 'typed']]);
});
