import { expect, test, vi } from 'vitest';
import { number, object, string } from '@fieldwise/core';
import { validateField } from '@fieldwise/core/binding';

test('a check that has started is aborted, and not handed over, when a sync test of its field fails', () => {
  const signals: AbortSignal[] = [];
  const lookUp = (_value: unknown, { signal }: { signal: AbortSignal }) => {
    signals.push(signal);
    return Promise.resolve(true);
  };
  const schema = object({ name: string().test(lookUp).min(3) });
  const onAsync = vi.fn();
  const { issues } = validateField(schema, 'name', { name: 'a' }, { onAsync });
  expect(issues.map(({ type }) => type)).toEqual(['min']);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  expect(onAsync).not.toHaveBeenCalled();
});

test('a step that fails still reports its own async tests, and no later step runs', async () => {
  const later = vi.fn(() => true);
  const schema = string().sequence([
    (s) => s.test('known', 'Unknown', () => Promise.resolve(false)).min(3, 'Short'),
    (s) => s.test(later),
  ]);
  const { issues } = await schema.safeValidate('a');
  expect(issues?.map(({ message }) => message)).toEqual(['Short', 'Unknown']);
  expect(later).not.toHaveBeenCalled();
});

test('in a cycle, a field that its condition makes strict is still read as cast', () => {
  const count = number().when('note', (_values, s) => s.strict());
  const note = string().when('count', { is: 5, then: (s) => s.required() });
  for (const schema of [object({ note, count }), object({ count, note })]) {
    const { errors } = schema.safeValidateSync({ count: '5' });
    expect(Object.keys(errors ?? {}).sort()).toEqual(['count', 'note']);
  }
});
