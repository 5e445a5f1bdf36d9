import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as yup from 'yup';
import * as fieldwise from '@fieldwise/core';
import { outcomeOf } from './outcome';
import { options, programs } from './programs';

/** A difference in docs/guides/migrating-from-yup.md that the generator cannot steer around. */
const STRICT_IN_ROW = /(?:array|tuple)\(.*object\(.*\.strict\(\)/s;

const cases = fc
  .integer({ min: 0, max: 2 })
  .chain(programs)
  .chain((program) => fc.tuple(fc.constant(program), program.values, options))
  .filter(([program]) => !STRICT_IN_ROW.test(String(program)));

type Call = (schema: any, value: unknown, options: any) => unknown;

/** Makes one call on both libraries for each generated case, and hands over what each did. */
function onBoth(
  call: Call,
  compare = (ours: any, theirs: any) => expect(ours).toStrictEqual(theirs),
) {
  const property = fc.asyncProperty(cases, async ([program, value, given]) => {
    const run = (library: unknown) =>
      outcomeOf(() => call(program.build(library), structuredClone(value), { ...given }));
    compare(await run(fieldwise), await run(yup));
  });
  return fc.assert(property, { seed: 171, numRuns: 1200 });
}

/** yup lists the errors of an object's fields by a search for each key in their paths. */
function inPathOrder(outcome: any) {
  const error = outcome.throws ?? outcome.rejects;
  if (!error?.inner || !/\.[a-z]/.test(error.inner.map(({ path }: any) => path).join()))
    return outcome;
  error.inner.sort((a: any, b: any) => a.path.localeCompare(b.path));
  error.errors.sort();
  return outcome;
}

const sameErrors = (ours: any, theirs: any) =>
  expect(inPathOrder(ours)).toEqual(inPathOrder(theirs));

describe('generated schemas and values, on yup and on Fieldwise', () => {
  it('validateSync gives the same output, or the same errors with their params', () =>
    onBoth((s, v, o) => s.validateSync(v, { ...o, abortEarly: false }), sameErrors));

  it('validate does so too, with an async test', () =>
    onBoth((s, v, o) => {
      const slow = s.test('slow', async (value: unknown) => value !== 2 && value !== 'a');
      return slow.validate(v, { ...o, abortEarly: false });
    }, sameErrors));

  it('abortEarly throws one of the errors that yup finds', () =>
    onBoth(
      async (s, v, o) => ({
        first: await outcomeOf(() => s.validateSync(v, o)),
        all: await outcomeOf(() => s.validateSync(v, { ...o, abortEarly: false })),
      }),
      ({ value: ours }, { value: theirs }) => {
        const found = theirs.all.throws?.inner ?? [];
        // Among several failing fields yup picks the last written, and we pick the first.
        if (new Set(found.map(({ path }: any) => path)).size < 2) {
          return expect(ours.first).toEqual(theirs.first);
        }
        const { path, type, errors, params } = ours.first.throws;
        expect(found).toContainEqual(expect.objectContaining({ path, type, errors, params }));
      },
    ));

  it('isValid and isType give the same verdicts', () =>
    onBoth(async (s, v, o) => [await s.isValid(v, o), s.isValidSync(v, o), s.isType(v)]));

  it('cast gives the same output, and throws for the same input', () =>
    onBoth(
      (s, v, { context, stripUnknown }) => s.cast(v, { context, stripUnknown }),
      (ours, theirs) => {
        const namesField = /^TypeError: The value of (?!field)/;
        if (namesField.test(theirs.throws))
          expect(ours.throws).toMatch(/^TypeError: The value of /);
        else expect(ours).toStrictEqual(theirs);
      },
    ));

  it('cast gives the same output when it asserts nothing', () =>
    onBoth((s, v, { context }) => s.cast(v, { context, assert: false })));

  it('describe and getDefault agree', () =>
    onBoth((s, _, { context }) => [
      s.describe(),
      s.describe({ context }),
      s.getDefault({ context }),
    ]));
});
