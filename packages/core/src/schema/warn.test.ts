import { expect, test, vi } from 'vitest';
import { array, boolean, number, object, string, validateFormData } from '@fieldwise/core';

const tip = number()
  .max(100, 'Too much')
  .warn((s) => s.max(20, 'Generous'));

test('a warning never blocks, and is in a result only when there is one', () => {
  const schema = object({ tip });
  expect(schema.safeValidateSync({ tip: 5 })).toStrictEqual({ ok: true, value: { tip: 5 } });
  expect(schema.safeValidateSync({ tip: '30' })).toStrictEqual({
    ok: true,
    value: { tip: 30 },
    warnings: { tip: 'Generous' },
  });
  expect(schema.validateSync({ tip: 30 })).toEqual({ tip: 30 });
  expect(schema.isValidSync({ tip: 30 })).toBe(true);
});

test('a row with an error has no warning, and the others keep theirs', () => {
  const { errors, warnings } = array(tip).safeValidateSync([200, 30, 1]);
  expect(errors).toEqual({ '[0]': 'Too much' });
  expect(warnings).toEqual({ '[1]': 'Generous' });
});

test('it works inside when and sequence', () => {
  const schema = object({
    careful: boolean(),
    a: number().when('careful', { is: true, then: (s) => s.warn((w) => w.max(1, 'a')) }),
    b: number().sequence([(s) => s.required(), (s) => s.warn((w) => w.max(1, 'b'))]),
  });
  expect(schema.safeValidateSync({ a: 2, b: 2 }).warnings).toEqual({ b: 'b' });
  expect(schema.safeValidateSync({ careful: true, a: 2 }).warnings).toEqual({ a: 'a' });
});

test('an async step is asked only once the field has passed', async () => {
  const isKnown = vi.fn(async () => false);
  const schema = string()
    .test('free', 'Taken', async (name) => name !== 'ann')
    .warn((s) => s.test('known', 'Unusual', isKnown));
  expect((await schema.safeValidate('ann')).warnings).toBeUndefined();
  expect(isKnown).not.toHaveBeenCalled();
  expect((await schema.safeValidate('zed')).warnings).toEqual({ '': 'Unusual' });
});

test('a post has its warnings, with labels and translations', async () => {
  const schema = object({
    tip,
    age: number()
      .label('Your age')
      .warn((s) => s.max(99)),
  });
  const data = new URLSearchParams('tip=30&age=120');
  const post = await validateFormData(schema, data, {
    translate: ({ path }) => (path === 'tip' ? 'Großzügig' : undefined),
  });
  expect(post.reply().ok).toBe(true);
  expect(post.warnings).toEqual({ tip: 'Großzügig', age: expect.stringMatching(/^Your age .*99/) });
});

test('a step that is no schema is refused at once', () => {
  expect(() => number().warn((() => 5) as never)).toThrow('The step of warn() must be a schema');
});
