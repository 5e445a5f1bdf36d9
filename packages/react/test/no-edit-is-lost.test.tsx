import { array, boolean, number, object, string } from '@fieldwise/core';
import { type AnyForm, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { act, cleanup, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelServer, type Order } from './model-server';
import { pass, withFakeClock } from './render-form';

withFakeClock();

const schema = object({
  title: string(),
  done: boolean(),
  lines: array(object({ id: number(), name: string().trim(), note: string() })),
});

const apps = fc.record({
  sorts: fc.boolean(),
  drops: fc.boolean(),
  /** What the cache shows while a save runs. */
  optimistic: fc.constantFrom('nothing', 'what was sent', 'with stand-in ids'),
  /** How the form hears of the saved record. */
  answer: fc.constantFrom(
    'cache',
    'cache, just after',
    'markSaved(record)',
    'markSaved()',
    'later refetch',
  ),
});
type App = typeof apps extends fc.Arbitrary<infer T> ? T : never;

const index = fc.nat(3);
const step = (weight: number, ...parts: fc.Arbitrary<unknown>[]) => ({
  weight,
  arbitrary: fc.tuple(...parts) as fc.Arbitrary<[string, ...any[]]>,
});
const oneOf = fc.constantFrom;
const steps = fc.oneof(
  step(4, oneOf('type'), oneOf('name', 'note'), index),
  step(2, oneOf('title', 'tick')),
  step(4, oneOf('insert', 'insert', 'remove', 'move', 'filter'), index, index),
  step(4, oneOf('submit')),
  step(4, oneOf('succeed', 'succeed', 'fail')),
  step(3, oneOf('other'), oneOf('title', 'name', 'note', 'insert', 'remove', 'reverse'), index),
  step(2, oneOf('refetch')),
  step(1, oneOf('reset', 'resetField')),
);

/** Something that the user did, which must hold until a save that carried it succeeds. */
interface Edit {
  time: number;
  holds(): void;
  /** What holds from then on, for as long as nobody else edits the record. */
  holdsOnceSaved?: (() => void) | undefined;
}

function start(app: App) {
  const server = modelServer(app);
  const edits = new Map<string, Edit>();
  /** The id of each row, by React's key, once it has one of the server's. */
  const ids = new Map<string, number>();
  /** The rows that the server has created a second time, and that may take its second id. */
  const recreated = new Set<string>();
  const saves: {
    sent: Order;
    time: number;
    extras: any;
    newRows: string[];
    settle(ok: boolean): void;
  }[] = [];
  const submits: { time: number; ok?: boolean }[] = [];
  let time = 0;
  let savedUpTo = -1;
  let shownSaves = 0;
  let othersEditedAt = -1;

  const onSubmit = (sent: unknown, extras: unknown) =>
    new Promise<void>((resolve, reject) => {
      const settle = (ok: boolean) => (ok ? resolve() : reject(new Error('Down')));
      const newRows = keys().filter((key) => !ids.has(key));
      saves.push({ sent: sent as Order, time, extras, newRows, settle });
    });
  const { result, rerender } = renderHook(
    (initialValues) => {
      const form = useSchemaForm(schema, { initialValues, onSubmit }) as AnyForm;
      return { form, list: useFieldArray(form, 'lines') };
    },
    { initialProps: server.read() },
  );
  const { form } = result.current;
  const values = () => form.getState().values as Order;
  const keys = () => result.current.list.rows.map(({ key }) => key);
  const lineAt = (key: string) => values().lines[keys().indexOf(key)];
  const refetch = () => rerender(server.read());
  const remember = (what: string, holds: () => void, holdsOnceSaved?: () => void) =>
    edits.set(what, { time: ++time, holds, holdsOnceSaved });
  const forget = (start: string) =>
    [...edits.keys()].filter((what) => what.startsWith(start)).forEach((it) => edits.delete(it));

  function rememberText(key: string, field: 'name' | 'note', text: string) {
    remember(
      `${key} ${field}`,
      () => expect(lineAt(key)?.[field]).toBe(text),
      () => {
        if (lineAt(key)) expect(lineAt(key)[field].trim()).toBe(text.trim());
      },
    );
  }

  function removeRow(at: number, remove: () => void) {
    const key = keys()[at];
    if (!key) return;
    const id = ids.get(key);
    act(remove);
    forget(`${key} `);
    remember(`${key} removed`, () => {
      if (id) expect(values().lines.map((line) => line.id)).not.toContain(id);
    });
  }

  async function answer(ok: boolean) {
    const save = saves.shift();
    if (!save) return;
    shownSaves = 0;
    if (ok) {
      server.save(save.sent);
      savedUpTo = save.time;
      // Sent without an id, though an older record has named them since.
      for (const key of save.newRows) if (ids.has(key)) recreated.add(key);
      if (app.answer === 'cache') refetch();
      if (app.answer === 'markSaved(record)') act(() => save.extras.markSaved(server.read()));
      if (app.answer === 'markSaved()') act(() => save.extras.markSaved());
    }
    await act(async () => save.settle(ok));
    check();
    // A cache tells React a moment after the answer, when the next save may have begun.
    if (!ok || app.answer === 'cache, just after') refetch();
    await pass(100);
  }

  const actions: Record<string, (...args: any[]) => unknown> = {
    type(field: 'name' | 'note', at: number) {
      const key = keys()[at];
      const text = `typed ${time} `;
      if (!key) return;
      act(() => form.setValue(`lines[${at}].${field}`, text));
      rememberText(key, field, text);
    },
    title() {
      const text = `title ${time} `;
      act(() => form.setValue('title', text));
      remember(
        'title',
        () => expect(values().title).toBe(text),
        () => expect(values().title.trim()).toBe(text.trim()),
      );
    },
    tick() {
      const done = !values().done;
      act(() => form.setValue('done', done));
      const holds = () => expect(values().done).toBe(done);
      remember('done', holds, holds);
    },
    insert(wanted: number, isNamed: number) {
      const at = Math.min(wanted, keys().length);
      const line = { name: isNamed ? `new ${time}` : '', note: `note ${time}` };
      act(() => result.current.list.insert(at, line));
      rememberText(keys()[at], 'note', line.note);
    },
    remove: (at: number) => removeRow(at, () => result.current.list.remove(at)),
    filter(at: number) {
      const others = values().lines.filter((_, other) => other !== at);
      removeRow(at, () => form.setValue('lines', others));
    },
    move(from: number, to: number) {
      if (from !== to && keys()[from] && keys()[to]) time++;
      act(() => result.current.list.move(from, to));
    },
    async submit() {
      const submit: (typeof submits)[number] = { time };
      submits.push(submit);
      await act(async () => void form.submit().then((ok) => (submit.ok = ok)));
    },
    succeed: () => answer(true),
    fail: () => answer(false),
    other(kind: string, at: number) {
      server.change(kind, at);
      othersEditedAt = time;
      refetch();
    },
    refetch,
    resetField() {
      act(() => form.resetField('title'));
      edits.delete('title');
    },
    async reset() {
      act(() => form.reset());
      edits.clear();
      ids.clear();
      await answer(false);
    },
  };

  function showOptimistically() {
    const [save] = saves;
    if (!save || shownSaves++ || app.optimistic === 'nothing') return;
    const standIn = (at: number) => (app.optimistic === 'what was sent' ? undefined : -1 - at);
    const lines = save.sent.lines.map((line, at) => ({ ...line, id: line.id ?? standIn(at) }));
    rerender({ ...save.sent, lines });
  }

  function check() {
    for (const edit of edits.values()) {
      if (edit.time > savedUpTo) edit.holds();
      else if (edit.time > othersEditedAt) edit.holdsOnceSaved?.();
    }
    for (const { ok, time } of submits) if (ok) expect(savedUpTo).toBeGreaterThanOrEqual(time);
    const known = keys().filter((key) => lineAt(key).id! > 0);
    for (const key of known) {
      if (lineAt(key).id! > ids.get(key)! && recreated.delete(key)) ids.delete(key);
      expect(lineAt(key).id).toBe(ids.get(key) ?? lineAt(key).id);
      ids.set(key, lineAt(key).id!);
    }
    expect(new Set(known.map((key) => ids.get(key))).size).toBe(known.length);
    const hearsOfIdsAtOnce =
      app.answer === 'cache' ||
      app.answer === 'markSaved(record)' ||
      (app.answer === 'cache, just after' && app.optimistic !== 'with stand-in ids');
    if (hearsOfIdsAtOnce) expect(server.createdTwice).toEqual([]);
    // Each note is written once, so one that is there twice is a row that was doubled.
    const notes = values().lines.map(({ note }) => note.trim());
    expect(notes).toEqual([...new Set(notes)]);
  }

  async function run(name: string, ...args: unknown[]) {
    await actions[name](...args);
    check();
    showOptimistically();
    check();
  }

  /** Whatever happened, one more save and a refetch leave a clean form that shows the record. */
  async function finish() {
    while (saves.length) await run('succeed');
    for (const name of ['refetch', 'submit', 'succeed']) await run(name);
    await run('other', 'title');
    expect(submits.map(({ ok }) => typeof ok)).not.toContain('undefined');
    expect(form.getState().dirty).toEqual({});
    const cast = (order: Order) => schema.cast(order, { mode: 'form' });
    expect(cast(values())).toEqual(cast(server.read()));
  }
  return { run, finish };
}

const parseSteps = (text: string) =>
  text.split(', ').map((it) => it.split(' ').map((word) => (/^\d$/.test(word) ? +word : word)));

/** Histories that the generator found only after hundreds of runs. */
const examples = [
  [false, 'nothing', 'cache, just after', 'submit, other title 0, title, submit'],
  [false, 'what was sent', 'cache, just after', 'insert 0 1, submit, title, submit'],
  [false, 'nothing', 'markSaved()', 'insert 0 0, submit, type note 0, succeed, submit, refetch'],
  [true, 'with stand-in ids', 'cache', 'insert 0 0, submit, type note 0'],
  [
    false,
    'with stand-in ids',
    'later refetch',
    'insert 0 0, submit, succeed, type name 0, submit, type name 0',
  ],
  [
    false,
    'with stand-in ids',
    'markSaved()',
    'insert 1 0, submit, succeed, type name 1, submit, refetch, fail',
  ],
  [
    true,
    'nothing',
    'markSaved()',
    'type name 1, other remove 1, insert 0 1, insert 0 0, type name 1, submit, remove 1, succeed',
  ],
].map(([drops, optimistic, answer, text]): any => [
  { sorts: false, drops, optimistic, answer },
  parseSteps(text as string),
]);

test('no edit is lost and no save is made up, whatever the server and the cache do', async () => {
  const property = fc.asyncProperty(
    apps,
    fc.array(steps, { minLength: 1, maxLength: 24, size: 'max' }),
    async (app, history) => {
      const { run, finish } = start(app);
      for (const [name, ...args] of history) await run(name, ...args);
      await finish();
    },
  );
  await fc.assert(property.afterEach(cleanup), {
    examples,
    seed: Number(process.env.SEED ?? 6),
    numRuns: Number(process.env.RUNS ?? 100),
  });
});
