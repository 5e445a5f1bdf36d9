import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type AnySchema,
  describeField,
  type Issue,
  printPath,
  type Segment,
  validateField,
  type ValidationError,
} from '@fieldwise/core';
import { buildYup, fromJsonSchema, JsonSchemaError } from '@fieldwise/core/json-schema';
import { lostValues } from '../../test/schemastore';

const settings = { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 250) };
const TIMEOUT = 600_000;

const key = fc.constantFrom('a', 'b', 'c');
const scalar = fc.constantFrom(null, true, false, 0, 1, 2.5, '', 'x', 'xy', '1');
const small = fc.integer({ min: 0, max: 2 });
const names = fc.uniqueArray(key, { maxLength: 2 });
const typeName = fc.constantFrom(
  'null',
  'boolean',
  'integer',
  'number',
  'string',
  'array',
  'object',
);

const { value } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));
const values = fc.array(
  fc.oneof(value, fc.dictionary(key, fc.oneof(scalar, value), { noNullPrototype: true })),
  { minLength: 6, maxLength: 6 },
);

function keywordsOf(keywords: Record<string, fc.Arbitrary<unknown>>) {
  const one = fc.oneof(
    ...Object.entries(keywords).map(([name, held]) => held.map((made) => ({ [name]: made }))),
  );
  return fc
    .array(one, { minLength: 1, maxLength: 3 })
    .map((parts): object => Object.assign({}, ...parts));
}

function schemas(depth: number): fc.Arbitrary<object> {
  const plain = {
    type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }),
    const: fc.oneof(scalar, value),
    default: scalar,
    required: names,
    minimum: small,
    minLength: small,
    pattern: fc.constant('^x'),
    maxItems: small,
    minProperties: small,
    uniqueItems: fc.boolean(),
    dependentRequired: fc.dictionary(key, names),
  };
  if (!depth) return keywordsOf(plain);
  const sub = fc.oneof({ weight: 8, arbitrary: schemas(depth - 1) }, fc.boolean());
  const child = fc.oneof({ weight: 8, arbitrary: sub }, fc.constant({ $ref: '#' }));
  const list = fc.array(sub, { minLength: 1, maxLength: 3 });
  const properties = fc.dictionary(key, child, { minKeys: 1 });
  const tagged = (tag: string) =>
    fc.record({
      properties: properties.map((others) => ({ ...others, a: { const: tag } })),
      required: names,
    });
  return fc.oneof(
    keywordsOf(plain),
    fc.record({ properties, required: names }),
    fc.record({ properties, if: sub, then: sub, else: sub }),
    fc.record({ oneOf: fc.tuple(tagged('x'), tagged('xy')) }),
    {
      weight: 3,
      arbitrary: keywordsOf({
        type: plain.type,
        properties,
        patternProperties: fc.record({ '^[ab]': child }),
        additionalProperties: child,
        propertyNames: sub,
        dependentSchemas: fc.dictionary(key, sub),
        prefixItems: list,
        items: child,
        allOf: list,
        anyOf: list,
        oneOf: list,
        not: sub,
      }),
    },
  );
}
const documents = schemas(3);

function frozen<T>(data: T): T {
  if (typeof data === 'object' && data) Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

test(
  "the strict verdict is Ajv's",
  () => {
    const ajv = new Ajv({ strict: false, validateSchema: false });
    // Ajv's bookkeeping for `unevaluatedProperties`, which is not generated here, can throw.
    ajv.opts.unevaluated = false;
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(documents, values, (document, inputs) => {
        const [ours, theirs] = [fromJsonSchema(frozen(document)), ajv.compile(document)];
        for (const input of inputs) {
          const verdict = ours.isValidSync(frozen(input), { strict: true });
          expect(verdict, JSON.stringify(input)).toBe(theirs(input));
          verdicts[`${verdict}`]++;
        }
      }),
      settings,
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(settings.numRuns);
  },
  TIMEOUT,
);

function pathsOf(schema: AnySchema, input: unknown, segments: Segment[] = []): Segment[][] {
  const { children } = describeField(schema, segments, input);
  return [segments, ...children.flatMap((child) => pathsOf(schema, input, [...segments, child]))];
}

const brief = (issues: (Issue | ValidationError)[]) =>
  issues.map(({ path, type, message }) => `${path} ${type} ${message}`).sort();

function issuesOf(schema: AnySchema, input: unknown, options: object) {
  const result = schema.safeValidateSync(input, options);
  return result.ok ? [] : result.issues;
}

function errorsAt(schema: AnySchema, path: string, input: unknown, options: object) {
  try {
    schema.validateSyncAt(path, input, { ...options, abortEarly: false });
    return [];
  } catch (error) {
    if (!(error as ValidationError).inner) throw error;
    return (error as ValidationError).inner;
  }
}

test(
  'a field agrees with the whole, and so do the calls that a form makes',
  () => {
    let compared = 0;
    fc.assert(
      fc.property(documents, values, (document, inputs) => {
        const schema = fromJsonSchema(document);
        for (const input of inputs.slice(0, 2)) {
          const inForm = issuesOf(schema, input, { mode: 'form' });
          // A document that requires itself has no end of fields.
          if (inForm.some(({ type }) => type === 'depth')) continue;
          const paths = pathsOf(schema, input);
          expect(brief(paths.flatMap((path) => validateField(schema, path, input).issues))).toEqual(
            brief(inForm),
          );
          for (const options of [{}, { strict: true }, { mode: 'form' }]) {
            const whole = issuesOf(schema, input, options);
            for (const path of paths) {
              const under = whole.filter(({ segments }) =>
                path.every((segment, at) => segments[at] === segment),
              );
              expect(brief(errorsAt(schema, printPath(path), input, options))).toEqual(
                brief(under),
              );
              compared += under.length;
            }
          }
        }
      }),
      settings,
    );
    expect(compared).toBeGreaterThan(settings.numRuns);
  },
  TIMEOUT,
);

test(
  'what a cast or a form lets through satisfies the document',
  () => {
    let outputs = 0;
    fc.assert(
      fc.property(documents, values, (document, inputs) => {
        const schema = fromJsonSchema(document);
        for (const input of inputs) {
          for (const options of [{}, { mode: 'form' as const }]) {
            const result = schema.safeValidateSync(input, options);
            if (!result.ok) continue;
            outputs++;
            expect(
              issuesOf(schema, result.value, { strict: true }).map(({ message }) => message),
              JSON.stringify([input, options, result.value]),
            ).toEqual([]);
          }
        }
      }),
      settings,
    );
    expect(outputs).toBeGreaterThan(settings.numRuns);
  },
  TIMEOUT,
);

/** Objects whose properties have defaults, under rules that look at several of them. */
const withDefaults = (() => {
  const leaf = fc.oneof(
    fc.record({ default: scalar }),
    fc.constantFrom<object>(
      { type: 'boolean' },
      { type: 'boolean', default: true },
      { type: ['integer', 'null'] },
      { type: 'array' },
      { const: 'x' },
      { type: 'object', properties: { a: { default: 1 } } },
      { type: 'object', default: {}, properties: { b: { default: 'x' } }, maxProperties: 1 },
    ),
  );
  const properties = fc.dictionary(key, leaf, { minKeys: 1 });
  const part = fc.oneof(
    fc.record({ required: names }),
    fc.record({ properties, required: names }),
    fc.record({ properties, additionalProperties: fc.constant(false) }),
    schemas(1),
  );
  const parts = fc.array(part, { minLength: 2, maxLength: 3 });
  const rules = fc.oneof(
    fc.record({ if: part, then: part, else: part }),
    keywordsOf({
      oneOf: parts,
      anyOf: parts,
      allOf: parts,
      not: part,
      maxProperties: small,
      dependentRequired: fc.dictionary(key, names),
      unevaluatedProperties: fc.constant(false),
    }),
  );
  return fc.tuple(properties, rules).map(([own, shared]) => ({ properties: own, ...shared }));
})();

const listsWithDefaults = withDefaults.map((items) => ({ items, uniqueItems: true }));

test(
  'data that fits a document passes a cast and keeps its values, and every output fits',
  () => {
    let fitting = 0;
    const all = fc.oneof(documents, withDefaults, withDefaults, listsWithDefaults);
    fc.assert(
      fc.property(all, values, (document, inputs) => {
        const schema = fromJsonSchema(document);
        const isList = 'uniqueItems' in document && 'items' in document;
        for (const input of isList ? [inputs.slice(0, 2), [{}, inputs[2]]] : [{}, ...inputs]) {
          const fits = schema.isValidSync(input, { strict: true });
          if (fits) fitting++;
          for (const options of [{}, { mode: 'form' as const }]) {
            const result = schema.safeValidateSync(input, options);
            const shown = JSON.stringify([
              input,
              options,
              result.ok ? result.value : result.errors,
            ]);
            if (result.ok)
              expect(brief(issuesOf(schema, result.value, { strict: true })), shown).toEqual([]);
            if (!fits) continue;
            const isFilledIn = holdersIn(input).length > 0 && !JSON.stringify(input).includes('""');
            if (isFilledIn) expect(result.ok, shown).toBe(true);
            if (options.mode && !isFilledIn) continue;
            expect(result.ok && lostValues(input, result.value), shown).toEqual([]);
          }
        }
      }),
      settings,
    );
    expect(fitting).toBeGreaterThan(settings.numRuns);
  },
  TIMEOUT,
);

const KEYWORDS =
  '$ref $id id $schema $anchor $dynamicRef $dynamicAnchor $recursiveRef $defs type enum const default title pattern format required properties items contains minContains multipleOf exclusiveMinimum dependencies unevaluatedItems unevaluatedProperties if oneOf nullable __proto__ min maxDate matches flags when of round noUnknown notOneOf refValueFor';
const junk = fc.oneof(
  value,
  fc.constantFrom(
    undefined,
    -1,
    NaN,
    1e308,
    '#',
    '#/',
    '#/properties/a',
    '#a',
    '#/%',
    '(',
    'date',
    'http://[',
    '../..',
  ),
  fc.constantFrom<unknown>({ $ref: '#' }, [{ $ref: '#' }], { a: { is: 1, then: { min: 1 } } }),
);
const mutations = fc.array(
  fc.tuple(fc.nat(), fc.option(fc.constantFrom(...KEYWORDS.split(' ')), { freq: 3 }), junk),
  { minLength: 1, maxLength: 3 },
);

function holdersIn(data: unknown): object[] {
  return typeof data === 'object' && data ? [data, ...Object.values(data).flatMap(holdersIn)] : [];
}

test.each([fromJsonSchema as (document: unknown) => AnySchema, buildYup])(
  'a mutated document gives a schema that runs, or our own error: %o',
  (importer) => {
    const outcomes = { imported: 0, refused: 0 };
    fc.assert(
      fc.property(documents, mutations, values, (original, changes, inputs) => {
        const document: unknown = JSON.parse(JSON.stringify(original));
        for (const [pick, keyword, given] of changes) {
          const holders = holdersIn(document);
          const holder = holders[pick % holders.length]!;
          const keys = Object.keys(holder);
          const name = keyword ?? keys[pick % keys.length] ?? 'a';
          Object.defineProperty(holder, name, {
            value: structuredClone(given),
            enumerable: true,
            configurable: true,
          });
        }
        let schema: AnySchema;
        try {
          schema = importer(frozen(document));
        } catch (error) {
          expect(error).toBeInstanceOf(JsonSchemaError);
          return void outcomes.refused++;
        }
        outcomes.imported++;
        for (const input of inputs) schema.safeValidateSync(input);
      }),
      { ...settings, numRuns: settings.numRuns * 2 },
    );
    expect(Math.min(outcomes.imported, outcomes.refused)).toBeGreaterThan(settings.numRuns / 4);
  },
  TIMEOUT,
);
