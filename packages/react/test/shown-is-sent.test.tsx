import { boolean, fromFormData, mixed, object } from '@fieldwise/core';
import { Field, useField, useFormContext } from '@fieldwise/react';
import { cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { type Kind, kinds, type Seen } from './generated-controls';
import { postedEntries, renderForm, submit } from './render-form';

const runs = Number(process.env.PROPERTY_RUNS ?? 1);

// In a zone whose clocks skip 02:30 on 31 March 2024.
beforeEach(() => void vi.stubEnv('TZ', 'Europe/Berlin'));
afterEach(() => void vi.unstubAllEnvs());

const elements = () => [...document.querySelectorAll<HTMLInputElement>('[name=x]')];
const options = () => [...document.querySelectorAll('option')];

function look(): Seen {
  const [first] = elements();
  const ticked = elements().filter(({ checked }) => checked);
  const chosen = [
    ...ticked.map((input) => input.parentElement!),
    ...options().filter((o) => o.selected),
  ];
  const labels = chosen.map(({ textContent }) => textContent);
  // As a browser does, and the simulated DOM does not.
  const text = first?.tagName === 'INPUT' ? first.value.replace(/[\r\n]/g, '') : first?.value;
  return { text: text ?? '', checked: !!first?.checked, labels };
}

function visit() {
  for (const element of elements()) {
    fireEvent.focus(element);
    fireEvent.blur(element);
  }
}

function enter({ typed }: Kind, pick: number) {
  const element = elements()[pick % elements().length]!;
  if (typed) return fireEvent.change(element, { target: { value: typed[pick % typed.length] } });
  const option = options()[pick % options().length];
  if (!option) return fireEvent.click(element);
  if (!element.multiple) return fireEvent.change(element, { target: { value: option.value } });
  option.selected = !option.selected;
  return fireEvent.change(element);
}

function Branching({ first, second }: Record<'first' | 'second', Kind>) {
  const { value } = useField(useFormContext(), 'switched');
  return (
    <>
      <Field name="switched" />
      <Field name="x" {...(value ? second : first).props} />
    </>
  );
}

const anyKind = fc.constantFrom(...kinds);
const locales = fc.constantFrom('en', 'de');
const steps = fc.array(fc.oneof(fc.nat(20), fc.constant('switch' as const)), { maxLength: 4 });
const named = (kind: Kind) => ({ ...kind, [fc.toStringMethod]: () => kind.name });

test('what is shown is what is sent, and what is posted', async () => {
  const start = anyKind.chain((kind) => fc.tuple(fc.constant(named(kind)), fc.option(kind.loaded)));
  let accepted = 0;
  await fc.assert(
    fc
      .asyncProperty(
        start,
        anyKind.map(named),
        locales,
        steps,
        fc.constantFrom('x', 'x', 'old_x'),
        async ([first, x], second, locale, history, loadedKey) => {
          const schema = object({
            switched: boolean(),
            x: mixed().when('switched', ([switched]) => (switched ? second : first).schema),
          }).from('old_x', 'x');
          const { state, onSubmit, sent } = renderForm(
            schema,
            { locale, initialValues: { [loadedKey]: x ?? undefined } },
            <Branching first={first} second={second} />,
          );
          const kindNow = () => (state().values.switched ? second : first);
          for (const step of history) {
            if (step === 'switch') fireEvent.click(document.querySelector('[name=switched]')!);
            else enter(kindNow(), step);
          }

          const { values } = state();
          visit();
          await submit();
          expect(state().values).toEqual(values);
          if (!onSubmit.mock.calls.length) return;

          accepted += 1;
          const { read, shownAs = (output: unknown) => output } = kindNow();
          const terms = (output: any) => (output.x === undefined ? undefined : shownAs(output.x));
          expect(terms(sent())).toEqual(read(look(), locale));
          const posted = fromFormData(schema, postedEntries(), { locale });
          expect(terms(schema.cast(posted, { mode: 'form' }))).toEqual(terms(sent()));
        },
      )
      .afterEach(cleanup),
    { seed: 4, numRuns: 80 * runs },
  );
  expect(accepted).toBeGreaterThan(40 * runs);
});

test('a control that the schema names is the one that props name, and read-only it takes no edit', async () => {
  const start = anyKind.chain((kind) => fc.tuple(fc.constant(named(kind)), kind.loaded));
  await fc.assert(
    fc
      .asyncProperty(start, locales, fc.nat(20), async ([kind, x], locale, pick) => {
        const options = { locale, initialValues: { x } };
        renderForm(object({ x: kind.schema }), options, <Field name="x" {...kind.props} />);
        const seen = look();
        cleanup();
        const schema = object({ x: kind.schema.meta({ field: kind.props }).readOnly() });
        const { state, sent } = renderForm(schema, options, <Field name="x" />);
        expect(look()).toEqual(seen);
        enter(kind, pick);
        visit();
        await submit();
        expect([look(), state().isDirty]).toEqual([seen, false]);
        expect(sent()).toEqual(schema.validateSync({ x }));
      })
      .afterEach(cleanup),
    { seed: 6, numRuns: 50 * runs },
  );
});

test('a record survives the form', async () => {
  const record = fc.tuple(...kinds.map(({ loaded }) => loaded)).map((values) => ({ ...values }));
  const fields = object(Object.fromEntries(kinds.map(({ schema }, key) => [key, schema])));
  const schema = object({ main: fields, optional: object({ note: mixed() }).default(undefined) });
  const extras = fc.constantFrom<object>({ id: 7 }, { id: null }, { tags: [] }, { seen: false });
  await fc.assert(
    fc
      .asyncProperty(record, extras, locales, async (main, extra, locale) => {
        const initialValues = { ...extra, main: { ...extra, ...main }, optional: extra };
        const { state, sent } = renderForm(
          schema,
          { locale, initialValues },
          kinds.map(({ props }, key) => <Field key={key} name={`main["${key}"]`} {...props} />),
        );
        document.querySelectorAll('[name]').forEach((element) => fireEvent.blur(element));
        await submit();
        expect([state().errors, state().isDirty]).toEqual([{}, false]);
        expect(sent()).toEqual(schema.validateSync(initialValues));
      })
      .afterEach(cleanup),
    { seed: 5, numRuns: 8 * runs, endOnFailure: true },
  );
});
