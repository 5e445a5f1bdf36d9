import { array, date, number, object, string } from '@fieldwise/core';
import { type AutosaveStatus, useAutosave, useSchemaForm } from '@fieldwise/react';
import { expectTypeOf, test } from 'vitest';

const order = object({
  title: string().required(),
  due: date(),
  address: object({ city: string().required() }),
  lines: array(object({ quantity: number().required() })).required(),
});

test('changes has objects in part, lists whole and null for what was cleared', () => {
  useSchemaForm(order, {
    onSubmit(_output, { changes, intent, markSaved }) {
      expectTypeOf(changes.due).toEqualTypeOf<Date | null | undefined>();
      expectTypeOf(changes.address?.city).toEqualTypeOf<string | null | undefined>();
      expectTypeOf(changes.lines).toEqualTypeOf<{ quantity: number }[] | null | undefined>();
      expectTypeOf(intent).toEqualTypeOf<string | undefined>();
      // @ts-expect-error A title is text.
      markSaved({ title: 1 });
    },
    onSaveDraft(values) {
      expectTypeOf(values.title).toEqualTypeOf<string | null | undefined>();
    },
  });
});

test("onChange's path says what its value is", () => {
  useSchemaForm(order, {
    onChange({ path, value }, { setValue }) {
      if (path === 'due') expectTypeOf(value).toEqualTypeOf<Date | null | undefined>();
      // @ts-expect-error There is no such path.
      if (path === 'titel') setValue('title', '');
    },
  });
});

test('the actions and the state are typed from the schema', () => {
  const form = useSchemaForm(order);
  form.resetField('lines[0].quantity');
  // @ts-expect-error There is no such path.
  form.resetField('lines[0].price');
  expectTypeOf(form.initialValues).toEqualTypeOf(form.values);
  expectTypeOf(form.dirty.title).toExtend<boolean | undefined>();
  expectTypeOf(useAutosave(form)).toEqualTypeOf<AutosaveStatus>();
  <button onClick={form.saveDraft} />;
});
