import { date, object } from '@fieldwise/core';
import { Field, Form, useSchemaForm } from '@fieldwise/react';
import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { control, withoutWarnings } from './render-form';

withoutWarnings();

function Booking({ opens }: { opens: Date }) {
  const form = useSchemaForm(object({ day: date().min(opens).max('2031-01-01') }));
  return (
    <Form form={form}>
      <Field name="day" />
    </Form>
  );
}

test("a date limit that is another day on the server's clock hydrates, and becomes the user's", () => {
  const container = document.body.appendChild(document.createElement('div'));
  vi.stubGlobal('document', undefined);
  const html = renderToString(<Booking opens={new Date(2030, 1, 1, 2)} />);
  vi.unstubAllGlobals();
  container.innerHTML = html;
  expect(control('Day').min).toBe('2030-02-01');
  render(<Booking opens={new Date(2030, 0, 31, 21)} />, { container, hydrate: true });
  expect([control('Day').min, control('Day').max]).toEqual(['2030-01-31', '2031-01-01']);
});
