// Law 6 for a form made from another library's schema, through row actions and saves that fail.
import { printPath } from '@fieldwise/core';
import { fromStandardSchema } from '@fieldwise/core/standard-schema';
import { type AnyForm, AutoFields, useFieldArray, useFormState } from '@fieldwise/react';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { act, cleanup, fireEvent } from '@testing-library/react';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { manualSaves } from './manual-saves';
import { pass, renderForm, withFakeClock } from './render-form';

withFakeClock();

const zod = z.object({
  lines: z
    .array(
      z.object({
        id: z.number(),
        name: z.string().trim().min(2),
        count: z.number().max(9).optional(),
      }),
    )
    .max(4),
});
const valibot = v.object({
  lines: v.pipe(
    v.array(
      v.object({
        id: v.number(),
        name: v.pipe(v.string(), v.trim(), v.minLength(2)),
        count: v.optional(v.pipe(v.number(), v.maxValue(9))),
      }),
    ),
    v.maxLength(4),
  ),
});
const ark = type({
  lines: type({
    id: 'number',
    name: type('string.trim').to('string >= 2'),
    'count?': 'number <= 9',
  })
    .array()
    .atMostLength(4),
});

interface Line {
  id: number;
  name: string;
  count?: number;
}

const index = fc.nat(3);
const oneOf = fc.constantFrom;
const steps = fc.oneof(
  fc.tuple(oneOf('name'), index, oneOf('', 'a', 'Ann', ' Bo ', 'Cy', 'Cy ')),
  fc.tuple(oneOf('count'), index, oneOf('', '0', '7', '12')),
  fc.tuple(oneOf('insert', 'remove', 'move', 'swap'), index, index),
  fc.tuple(oneOf('submit')),
  fc.tuple(oneOf('succeed', 'fail')),
  fc.tuple(oneOf('wait', 'refetch', 'submit')),
);

async function verdictOf(source: any, lines: Line[]) {
  const { value, issues } = await source['~standard'].validate(structuredClone({ lines }));
  const errors: Record<string, string> = {};
  for (const { path = [], message } of issues ?? []) {
    errors[printPath(Array.from(path, (step: any) => step.key ?? step))] ??= message;
  }
  return { errors, output: issues ? undefined : value };
}

function Rows({ form, expose }: { form: AnyForm; expose(list: any): void }) {
  expose(useFieldArray(form, 'lines'));
  const hasFailed = useFormState(form, ({ submitError }) => !!submitError);
  return hasFailed ? <p role="alert">Could not save</p> : null;
}

const inputAt = (at: number, key: string) =>
  document.querySelector<HTMLInputElement>(`[name="lines[${at}].${key}"]`)!;

function start(source: any) {
  let stored = {
    lines: [
      { id: 1, name: 'Cy', count: 1 },
      { id: 2, name: 'Di' },
    ],
  };
  /** The rows as the user has left them. */
  const lines: Line[] = structuredClone(stored.lines);
  const { saves, handler } = manualSaves();
  let list: any;
  let nextId = 3;
  const view = renderForm(
    fromStandardSchema(source),
    { initialValues: stored, onSubmit: handler },
    (form) => (
      <>
        <Rows form={form} expose={(latest) => (list = latest)} />
        <AutoFields />
      </>
    ),
  );
  /** The source's output after each step. */
  const outputs: unknown[] = [];
  const submits: { step: number; savedBefore: number; ok?: boolean }[] = [];
  const saved: unknown[] = [];

  const refetch = () => view.setOptions({ initialValues: structuredClone(stored) });
  const actions: Record<string, (...args: any[]) => unknown> = {
    name(at: number, value: string) {
      if (!lines[at]) return;
      lines[at].name = value;
      fireEvent.change(inputAt(at, 'name'), { target: { value } });
    },
    count(at: number, value: string) {
      if (!lines[at]) return;
      if (value) lines[at].count = +value;
      else delete lines[at].count;
      fireEvent.change(inputAt(at, 'count'), { target: { value } });
    },
    insert(wanted: number) {
      const at = Math.min(wanted, lines.length);
      lines.splice(at, 0, { id: nextId++, name: 'New ' });
      act(() => list.insert(at, { ...lines[at] }));
    },
    remove(at: number) {
      if (lines.splice(at, 1).length) act(() => list.remove(at));
    },
    move(from: number, to: number) {
      if (!lines[from] || !lines[to]) return;
      lines.splice(to, 0, ...lines.splice(from, 1));
      act(() => list.move(from, to));
    },
    swap(a: number, b: number) {
      if (!lines[a] || !lines[b]) return;
      [lines[a], lines[b]] = [lines[b], lines[a]];
      act(() => list.swap(a, b));
    },
    async submit() {
      const submit: (typeof submits)[number] = { step: outputs.length, savedBefore: saved.length };
      submits.push(submit);
      await act(async () => void view.form.submit().then((ok) => (submit.ok = ok)));
    },
    async succeed() {
      const save = saves.shift();
      if (!save) return;
      saved.push(save.sent);
      stored = save.sent;
      refetch();
      await save.succeed();
    },
    fail: () => saves.shift()?.fail(),
    refetch,
    async wait() {
      await pass(1000);
      expect(view.state().errors).toEqual((await verdictOf(source, lines)).errors);
    },
  };

  async function run(name: string, ...args: unknown[]) {
    await actions[name](...args);
    outputs.push((await verdictOf(source, lines)).output);
    expect(document.querySelectorAll('[name$=".id"]')).toHaveLength(lines.length);
    const shown = lines.map((_, at) =>
      ['id', 'name', 'count'].map((key) => inputAt(at, key).value.trim()),
    );
    expect(shown).toEqual(
      lines.map(({ id, name, count }) => [`${id}`, name.trim(), `${count ?? ''}`]),
    );
    for (const { sent } of saves) expect(outputs).toContainEqual(sent);
    for (const { step, savedBefore } of submits.filter(({ ok }) => ok)) {
      const since = outputs.slice(step).map((output) => JSON.stringify(output));
      expect(saved.slice(savedBefore).some((sent) => since.includes(JSON.stringify(sent)))).toBe(
        true,
      );
    }
  }

  async function finish() {
    while (saves.length) await run('fail');
    for (const name of ['wait', 'submit', 'succeed']) await run(name);
    const output = outputs.at(-1);
    expect(submits.at(-1)!.ok).toBe(!!output);
    if (!output) return;
    expect(stored).toStrictEqual(output);
    expect(view.state().dirty).toEqual({});
  }
  return { run, finish };
}

test.each<[string, unknown]>([
  ['zod', zod],
  ['async zod', zod.refine(async () => true)],
  ['valibot', toStandardJsonSchema(valibot)],
  ['ArkType', ark],
])(
  'with %s, edits and errors stay with their rows, and no save is made up',
  async (_name, source) => {
    const histories = fc.array(steps, { minLength: 1, maxLength: 14, size: 'max' });
    const property = fc.asyncProperty(histories, async (history) => {
      const { run, finish } = start(source);
      for (const [name, ...args] of history) await run(name, ...args);
      await finish();
    });
    await fc.assert(property.afterEach(cleanup), {
      examples: [[[['insert', 0, 0], ['submit']]], [[['name', 0, 'Cy ']]]],
      seed: Number(process.env.SEED ?? 16),
      numRuns: Number(process.env.RUNS ?? 15),
    });
  },
);
