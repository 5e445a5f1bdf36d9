// @vitest-environment node
import { object, ref, string } from '@fieldwise/core';
import { afterEach, expect, test, vi } from 'vitest';
import { createStore } from './create-store';

afterEach(() => vi.useRealTimers());

test('making a store calls no test, and it runs with neither React nor a DOM', async () => {
  const [check, onSubmit] = [vi.fn(() => true), vi.fn()];
  const { actions } = createStore(object({ name: string().test(check) }), { onSubmit });
  expect(check).not.toHaveBeenCalled();
  actions.setValue('name', 'Ann');
  expect(await actions.submit()).toBe(true);
  expect(onSubmit.mock.lastCall![0]).toEqual({ name: 'Ann' });
});

test('an observer hears of where a sequence stopped, and of each turn of a check', async () => {
  vi.useFakeTimers();
  const name = string().sequence([
    (s) => s.notOneOf([ref('other')]),
    (s) => s.unique('Taken', async () => true),
  ]);
  const store = createStore(object({ name, other: string().default('x') }));
  const [stops, turns] = [[] as unknown[], [] as string[]];
  store.observer = {
    ran: (_, { stopped }) => void stops.push(stopped),
    check: (_node, _id, state) => void turns.push(state),
  };
  for (const text of ['x', 'a', 'an']) store.actions.setValue('name', text);
  await vi.runAllTimersAsync();
  await store.actions.submit();
  expect(stops).toContainEqual({ step: 0, of: 2 });
  expect(turns).toEqual(['waiting', 'aborted', 'waiting', 'running', 'answered', 'reused']);
});
