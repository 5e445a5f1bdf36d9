import fc from 'fast-check';
import { expect, test } from 'vitest';
import { array, boolean, number, object, record, string, tuple, union } from '@fieldwise/core';

/** Builds a schema, passing each of its parts through `part`. */
type Recipe = (part: (schema: any) => any) => any;

const leaves = [
  string(),
  string().trim().min(2),
  string().oneOf(['ab']),
  string().default('ab'),
  number().truncate().min(1),
  boolean().isTrue(),
];
const endings = ['clone', 'required', 'nullable', 'defined', 'strict', 'sequence'];

function recipes(depth: number): fc.Arbitrary<Recipe> {
  let bases = fc.constantFrom(
    ...leaves.map(
      (leaf): Recipe =>
        () =>
          leaf,
    ),
  );
  if (depth) {
    const containers = fc.constantFrom<(a: any, b: any) => unknown>(
      (a, b) => object({ a, b }),
      (a) => array(a).max(1),
      (a) => record(a),
      (a, b) => tuple([a, b]),
      (a, b) => union([a, b]),
    );
    const nested = fc.tuple(containers, recipes(depth - 1), recipes(depth - 1)).map(
      ([hold, a, b]): Recipe =>
        (part) =>
          hold(a(part), b(part)),
    );
    bases = fc.oneof(bases, nested, nested);
  }
  return fc.tuple(bases, fc.constantFrom(...endings)).map(
    ([base, ending]): Recipe =>
      (part) =>
        part(base(part)[ending]()),
  );
}

function values(depth: number): fc.Arbitrary<unknown> {
  const scalar = fc.constantFrom(undefined, null, '', 'a', 'ab', ' ab', '2', 2, 2.5, -0, true);
  if (!depth) return scalar;
  const inner = values(depth - 1);
  const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), inner, { noNullPrototype: true });
  return fc.oneof(scalar, fields, fc.array(inner, { maxLength: 2 }));
}

test('a run gives the same output and issues with the scan as without it', () => {
  const property = fc.property(recipes(2), values(2), fc.boolean(), (recipe, value, strict) => {
    const run = (part: (schema: any) => any) => recipe(part).safeValidateSync(value, { strict });
    const brief = ({ value: output, issues }: any) => ({
      output,
      issues: issues?.map((issue: any) => ({ ...issue, params: { ...issue.params, spec: null } })),
    });
    // A scan leaves alone whatever has a test of the user's.
    const unscanned = run((schema) => schema.test(() => true));
    expect(brief(run((schema) => schema))).toEqual(brief(unscanned));
  });
  fc.assert(property, { seed: 1221, numRuns: 3000 });
});
