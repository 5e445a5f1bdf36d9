import { type AnyObject, fromFormData, lazy, object, record, string } from '@fieldwise/core';
import { expectTypeOf, test } from 'vitest';

test('fromFormData takes any schema and any list of entries, and promises no checked type', () => {
  const user = object({ name: string().required() });
  expectTypeOf(fromFormData(user, new FormData())).toEqualTypeOf<AnyObject>();
  fromFormData(record(string()), new URLSearchParams(), { locale: 'de' });
  fromFormData(
    lazy(() => user),
    Object.entries({ name: 'Ann' }),
  );
  // @ts-expect-error -- a parsed body is no list of entries
  fromFormData(user, { name: 'Ann' });
});
