import { object, string } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { render, screen } from '@testing-library/react';
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, it, vi } from 'vitest';
import { type } from './render-form';

const schema = object({ name: string().min(3) });
const rendered = vi.fn();

function Constant() {
  rendered();
  return null;
}

function Echo() {
  const form = useSchemaForm(schema);
  return (
    <Form form={form}>
      <Field name="name" />
      <Constant />
      <output>{`${form.values.name}: ${form.errors.name ?? 'fine'}`}</output>
    </Form>
  );
}

it('runs on the React that its project names', ({ task }) => {
  const major = task.file.projectName === 'react-18' ? '18' : '19';
  expect([version, domVersion].map((each) => each.split('.')[0])).toEqual([major, major]);
});

it('is compiled when its project says so, and shows values and errors either way', ({ task }) => {
  render(<Echo />);
  type('Name', 'Al');
  expect(screen.getByRole('status').textContent).toBe('Al: Name must be at least 3 characters');
  type('Name', 'Ali');
  expect(screen.getByRole('status').textContent).toBe('Ali: fine');
  // Only the compiler keeps a child that is not memoised from rendering with its parent.
  expect(rendered).toHaveBeenCalledTimes(task.file.projectName === 'react-compiler' ? 1 : 3);
});
