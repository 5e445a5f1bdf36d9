import { describeField, parsePath } from '@fieldwise/core';
import { type AnyForm, Field, type FieldApi, useFieldArray, useSchemaForm } from '@fieldwise/react';
import { act, cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { formStep, leafPaths, schemaOf, schemaPlan, values } from './generated-forms';
import { pass, withFakeClock } from './render-form';

withFakeClock();

const scenario = fc.record({
  plan: schemaPlan,
  initialValues: values,
  steps: fc.array(formStep, { minLength: 4, maxLength: 16 }),
  inline: fc.boolean(),
});

type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never;

function start({ plan, initialValues, inline }: Scenario, slow: boolean) {
  const unanswered: (() => void)[] = [];
  const ask = (verdict: boolean) =>
    new Promise<boolean>((resolve) => unanswered.push(() => resolve(verdict)));
  const schema = schemaOf(plan, slow ? ask : undefined);
  const oracle = schemaOf(plan, slow ? async (verdict) => verdict : undefined);
  const options = { initialValues, context: { x: 1 } };
  const fields = new Map<string, FieldApi<unknown>>();
  const onSubmit = vi.fn();
  let latest!: { form: AnyForm; list: any };
  const expose = (form: AnyForm, list: unknown) => void (latest = { form, list });
  function App(props: typeof options) {
    const form = useSchemaForm(inline ? schemaOf(plan, slow ? ask : undefined) : schema, {
      ...props,
      onSubmit,
    }) as AnyForm;
    expose(form, useFieldArray(form, 'rows'));
    return leafPaths.map((path) => (
      <Field key={path} form={form} name={path}>
        {(field) => void fields.set(path, field)}
      </Field>
    ));
  }
  const { rerender } = render(<App {...options} />, { wrapper: StrictMode });
  const { form } = latest;
  const answer = (index: number) =>
    act(async () => unanswered.splice(index % unanswered.length, 1)[0]?.());

  async function settle() {
    for (let turn = 0; form.getState().isValidating; turn++) {
      expect(turn).toBeLessThan(500);
      await (unanswered.length ? answer(turn * 7) : pass(300));
    }
  }

  /** Gives every async test a reason to run, which a mount, a reset and initial values do not. */
  const askAll = () => slow && act(() => void form.validate());

  async function perform([name, args]: Scenario['steps'][number]) {
    if (name === 'wait') await pass(args[0]);
    else if (name === 'answer') await answer(args[0]);
    else if (name === 'context' || name === 'initialValues') {
      options[name] = name === 'context' ? { x: args[0] } : args[0];
      rerender(<App {...options} />);
    } else act(() => ((form as any)[name] ?? latest.list[name])(...args));
    if (name === 'reset' || name === 'initialValues') askAll();
  }

  async function expectAgreement() {
    const { values, errors, warnings, isValid } = form.getState();
    const { context } = options;
    const whole = await oracle.safeValidate(values, { mode: 'form', context });
    expect(errors).toEqual(whole.errors ?? {});
    expect(warnings).toEqual(whole.warnings ?? {});
    expect(isValid).toBe(whole.ok);
    expect(latest.list.rows).toHaveLength(values.rows?.length ?? 0);
    for (const path of leafPaths) {
      const { skipped, required, active, computed } = describeField(oracle, path, values, {
        context,
      });
      if (skipped) continue;
      const value = parsePath(path).reduce((holder, key) => holder?.[key], values);
      if (active && computed) expect([path, value]).toEqual([path, computed.value]);
      const field = fields.get(path)!;
      expect([path, field.value, field.errors[0], field.required]).toEqual([
        path,
        value,
        errors[path],
        required,
      ]);
    }
    return whole;
  }

  async function expectSubmitAgrees() {
    const whole = await expectAgreement();
    expect(await act(() => form.submit())).toBe(whole.ok);
    expect(onSubmit.mock.lastCall?.[0]).toEqual(whole.value);
  }

  askAll();
  return { perform, settle, expectAgreement, expectSubmitAgrees };
}

const runs = { seed: Number(process.env.SEED ?? 2), numRuns: Number(process.env.RUNS ?? 100) };

test('the form agrees with the schema after every edit, row operation, reset and new option', async () => {
  const property = fc.asyncProperty(scenario, async (given) => {
    const form = start(given, false);
    for (const step of given.steps) {
      await form.expectAgreement();
      await form.perform(step);
    }
    await form.expectSubmitAgrees();
  });
  await fc.assert(property.afterEach(cleanup), runs);
});

test('the form agrees with the schema once its checks have settled, in any order', async () => {
  const property = fc.asyncProperty(scenario, async (given) => {
    const form = start(given, true);
    for (const step of given.steps) await form.perform(step);
    await form.settle();
    await form.expectSubmitAgrees();
  });
  await fc.assert(property.afterEach(cleanup), runs);
});
