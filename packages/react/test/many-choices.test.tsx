import { array, fromFormData, mixed, object } from '@fieldwise/core';
import { Field } from '@fieldwise/react';
import { cleanup, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { control, postedEntries, renderForm } from './render-form';

/** How often the options are looked at, for a group of `count` checkboxes that are all ticked. */
async function countReads(count: number, areOffered: boolean) {
  let reads = 0;
  const rooms = Array.from({ length: count }, (_, id) => ({ id, name: `Room ${id}` }));
  const counting: ProxyHandler<object> = {
    get: (room, key) => (reads++, Reflect.get(room, key)),
    getPrototypeOf: (room) => (reads++, Reflect.getPrototypeOf(room)),
  };
  const schema = object({
    x: array(mixed().oneOf(rooms.map((room) => new Proxy(room, counting)))),
  });
  const x = rooms.map(({ id, name }) => (areOffered ? { id, name } : { id, name: `Old ${id}` }));
  renderForm(schema, { initialValues: { x: x.reverse() } }, <Field name="x" />);
  expect(document.querySelectorAll('input:checked')).toHaveLength(count);
  const posted = fromFormData(schema, postedEntries());
  expect((await schema.safeValidate(posted, { mode: 'form' })).ok).toBe(areOffered);
  fireEvent.click(control('Room 1'));
  fireEvent.click(control('Room 1'));
  cleanup();
  return reads;
}

test.each([true, false])(
  'twice the ticked checkboxes take twice the work to show, post and edit (on offer: %s)',
  async (areOffered) => {
    const ratio = (await countReads(140, areOffered)) / (await countReads(70, areOffered));
    expect(ratio).toBeLessThan(2.2);
  },
);

test('a message names only the first values of a very long list', async () => {
  const schema = mixed().oneOf(Array.from({ length: 1000 }, (_, index) => index));
  await expect(schema.validate(-1, { mode: 'form' })).rejects.toThrow(/ 298, 299, …$/);
  await expect(schema.validate(-1)).rejects.toThrow(/ 998, 999$/);
});
