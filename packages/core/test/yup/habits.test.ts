import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as yup from 'yup';
import * as fieldwise from '@fieldwise/core';
import { outcomeOf } from './outcome';

/** A use of a library. What it passes to `see` is compared too. */
type Use = (y: any, see: (...seen: unknown[]) => true) => unknown;

async function expectSame(use: Use) {
  const run = async (library: unknown) => {
    const seen: unknown[] = [];
    const outcome = await outcomeOf(() => use(library, (...args) => !!seen.push(args) || true));
    return [outcome, await outcomeOf(() => seen)];
  };
  expect(await run(fieldwise)).toEqual(await run(yup));
}

const all = { abortEarly: false };
const context = { a: 1 };
const required = (s: any) => s.required();
const nested = (y: any) =>
  y.object({
    rows: y.array(y.object({ n: y.number() })),
    pair: y.tuple([y.string(), y.date()]),
    late: y.lazy(() => y.object({ on: y.boolean() })),
    copy: y.ref('pair'),
  });
const optionsOf = (schema: any) =>
  schema.tests.map(({ OPTIONS: { name, message, params } }: any) => [name, message, params]);

const uses: Record<string, Record<string, Use>> = {
  members: {
    spec: (y) => [y.string().required().spec, y.array(y.date()).spec, y.lazy(y.date).spec],
    'tests of a string': (y) => optionsOf(y.string().required().min(1).email().trim().datetime()),
    'tests of others': (y) =>
      [y.number().positive(), y.bool().isTrue(), y.object().exact()].map(optionsOf),
    'a test reused': (y) => y.string().test(y.string().min(3).tests[0].OPTIONS).validate('a'),
    transforms: (y) => y.string().trim().concat(y.string().ensure()).transforms.length,
    deps: (y) => y.string().when(['a', '$b', 'c.d'], y.string).deps,
    'fields and innerType': (y) => [
      nested(y).fields,
      y.array(y.date()).innerType,
      y.array().innerType,
    ],
    refs: (y) =>
      ['a.b', '$a', '.a', ' a[0] '].map(y.ref).map((r: any) => [
        [r.key, r.isContext, r.isValue, r.isSibling, r.path, r.map, r.describe()],
        [
          r.getter({ a: [1] }),
          r.getValue({ a: 2 }, { a: { b: 3 } }, context),
          r.cast(0, { context }),
        ],
      ]),
    'a lazy': (y) => {
      const late = y
        .lazy(() => y.string().required())
        .meta(context)
        .clone();
      return [
        late.describe(),
        late.describe({ value: 1 }),
        late.optional().validateSync(undefined),
      ];
    },
    'a clone that is written to': (y) => {
      const original = y.string().meta({ ui: { rows: 1 } });
      const copy = original.clone();
      copy.meta().ui.rows = copy.spec.label = 2;
      return [original.describe(), copy.describe()];
    },
    instanceof: (y) => [y.string() instanceof y.string, y.string() instanceof y.MixedSchema],
    'a factory called with new': (y) => new y.object({ a: new y.number() }).cast({ a: '1' }),
    INVALID_DATE: (y) => [y.date.INVALID_DATE, y.date.INVALID_DATE === y.DateSchema.INVALID_DATE],
    printValue: (y) =>
      [-0, 'a', Symbol('a'), /a/g, [1, { a: NaN }], new Error('x')].map((v) =>
        y.printValue(v, true),
      ),
  },
  "a programmer's error": {
    'a failed cast': (y) => y.object({ a: y.array(y.number()) }).cast({ a: ['x'] }),
    'a root lazy with no schema': (y) => y.lazy(() => 1).validate(1),
    'a nested lazy with no schema': (y) => y.object({ a: y.lazy(() => 1) }).validate({}),
    'a condition with no schema': (y) =>
      y
        .string()
        .when('$a', () => 1)
        .validateSync(''),
    'a condition with no branch': (y) => y.string().when('a', { is: 1 }),
    'concat of two kinds': (y) => y.string().concat(y.number()),
    'concat of two kinds of item': (y) => y.array(y.string()).concat(y.array(y.number())),
    'an async test in a sync run': (y) =>
      y
        .string()
        .test('t', async () => true)
        .validateSync(''),
    'a nameless exclusive test': (y) => y.string().test({ exclusive: true, test: () => true }),
    'an item that is no schema': (y) => y.array().of({}),
    'a limit that is no date': (y) => y.date().min('soon'),
    'an unknown rounding': (y) => y.number().round('up'),
    'a method on no schema': (y) => y.addMethod({}, 'a', () => 1),
    'a ref with no key': (y) => y.ref(''),
  },
  tests: {
    context: (y, see) => {
      const n = y
        .number()
        .test('t', (_: unknown, { options, resolve, ...c }: any) =>
          see(
            c.path,
            c.type,
            c.parent,
            c.from,
            c.schema,
            c.originalValue,
            options.context,
            options.index,
            resolve(y.ref('$a')),
          ),
        );
      return y
        .object({ rows: y.array(y.object({ n })) })
        .validate({ rows: [{ n: '1' }] }, { context });
    },
    'from, inside an absent object': (y, see) => {
      const b = y.mixed().test((_: unknown, c: any) => see(c.from[0].value.a));
      return y.object({ inner: y.object({ a: y.number().default(1), b }) }).validate({});
    },
    createError: (y) =>
      y
        .mixed()
        .test('t', (_: unknown, c: any) =>
          c.createError({
            path: 'a.b',
            type: 'u',
            message: '${path} ${n}',
            params: { n: y.ref('$a') },
          }),
        )
        .validate(1, { context }),
    'several errors': (y) =>
      y
        .mixed()
        .test(
          (_: unknown, c: any) =>
            new y.ValidationError(['a', 'b'].map((path) => c.createError({ path }))),
        )
        .validate(1),
    'an error without a stack': (y) =>
      Promise.all(
        [
          y.mixed().test((_: unknown, c: any) => c.createError({ disableStackTrace: true })),
          y.string().min(2).clone({ disableStackTrace: true }),
          y.string().min(2),
        ].map((s) => s.validate('a').catch((e: Error) => typeof e.stack)),
      ),
    'a thrown error': (y) =>
      y
        .mixed()
        .test(() => Promise.reject(new Error('down')))
        .isValid(1),
    'a nested validation': (y) =>
      y
        .mixed()
        .test((v: unknown) => y.number().validate(v))
        .validate('x'),
    'a message that is an object': (y) =>
      y
        .string()
        .min(2, ({ min }: any) => ({ min }))
        .validate('a'),
    'an empty message': (y) => y.string().required('').matches(/a/, '').validate('', all),
    'exclusive and stacked': (y) => {
      const test = () => false;
      const stacked = y
        .mixed()
        .test('a', test)
        .test('a', test)
        .test('a', () => false);
      return [
        stacked.tests.length,
        stacked.test({ name: 'a', exclusive: true, test }).tests.length,
      ];
    },
    'the error as JSON': (y) =>
      y
        .string()
        .min(2)
        .validate('a')
        .catch((e: Error) => JSON.parse(JSON.stringify(e))),
  },
  callbacks: {
    "a root lazy gets the caller's options": (y, see) =>
      y.lazy((_: unknown, options: unknown) => see(options === all) && y.mixed()).validate(1, all),
    'when knows its place': (y) => {
      const placed = (_: unknown, s: any, o: any) =>
        s.label([o.path, o.index, o.originalValue].join());
      return y.array(y.number().min(5).when('$a', placed)).validate(['3']);
    },
    transform: (y, see) =>
      y
        .number()
        .transform(function (this: unknown, value: unknown, raw: unknown, schema: unknown, o: any) {
          return see(value, raw, this === schema, o.context) && 2;
        })
        .cast('1', { context }),
    'a row sees its list as it was given': (y) => {
      const share = (n: number, _raw: unknown, _s: unknown, o: any) => n / Math.max(...o.parent);
      const picked = y.lazy((_: unknown, o: any) => (o.parent.includes(0) ? y.date() : y.number()));
      return [
        y.array(y.number().transform(share)).cast([1, 2, 4]),
        y.array(picked).isValidSync(Array(2000).fill(1)),
      ];
    },
    default: (y) =>
      y.object({ a: y.number().default((o: any) => o.context.a) }).getDefault({ context }),
    'describe with a value': (y) =>
      y
        .array(y.object({ a: y.number(), b: y.number().when('a', { is: 1, then: required }) }))
        .describe({ value: [{ a: 1 }] }),
    'a branch that gives nothing': (y) =>
      [null, undefined].map((none) =>
        y
          .string()
          .when('$a', { is: undefined, then: () => none })
          .validateSync(1),
      ),
    resolve: (y) =>
      y.string().when('a', { is: 1, then: required }).resolve({ parent: context }).spec,
  },
  builders: {
    'a field left undefined': (y) =>
      y.object({ a: undefined, b: y.number() }).validate({ a: 'x', b: '1' }),
    'key cases': (y) =>
      [y.object().camelCase(), y.object().snakeCase(), y.object().constantCase()].map((s) =>
        s.cast({ CON_STAT: 1, 'hi john': 2, XMLHttp: 3, '1st_place': 4, line2: 5 }),
      ),
    from: (y) =>
      y
        .object()
        .from('a', 'b')
        .from('c.d', 'e', true)
        .from('no', 'f')
        .cast({ a: 1, c: { d: 2 } }),
    json: (y) =>
      ['null', '[1]', '{}', '['].map((text) =>
        y.array().nullable().json().cast(text, { assert: false }),
      ),
    compact: (y) => [
      y.array().compact().cast([0, 1]),
      y
        .array()
        .compact((v: unknown) => v === 1)
        .cast([0, 1]),
    ],
    'concat of lists': (y) =>
      y
        .array(y.string().min(2))
        .concat(y.array(y.string().max(3)))
        .describe(),
    'concat onto mixed': (y) =>
      y
        .mixed()
        .oneOf([1])
        .concat(y.number().oneOf([2]))
        .validate('3'),
    'a nullable choice': (y) =>
      [y.string().oneOf(['a']).nullable(), y.string().nullable().oneOf(['a'])].map((s) =>
        s.isValidSync(null),
      ),
    'a type of its own': (y) => y.mixed({ type: 'id', check: Number.isInteger }).validate('x'),
    'a short tuple': (y) => y.tuple([y.string(), y.number()]).label('Pair').validate(['a']),
    "a tuple that is no list, in the locale's words": (y) => {
      const { notType } = y.defaultLocale.mixed;
      y.setLocale({ mixed: { notType: '${path} ist kein ${type}' } });
      const pending = y.tuple([y.string()]).validate('a');
      return pending.finally(() => y.setLocale({ mixed: { notType } }));
    },
    'ignore-optionality': (y) =>
      y.object({ a: y.number().required() }).cast({ a: null }, { assert: 'ignore-optionality' }),
    "a subclass's presence": (y) => {
      const schema = y.string().nullability(true).optionality(false, 'Give it');
      return Promise.all([schema.isValid(null), schema.validate(undefined).catch(String)]);
    },
    'withMutation after a run': (y) => {
      const field = y.string();
      const schema = y.object({ field });
      schema.validateSync({ field: '' });
      field.withMutation((s: any) => void s.min(1).label('Changed'));
      return field.validate('');
    },
  },
};

describe.each(Object.entries(uses))('%s, as in yup', (_, group) => {
  it.each(Object.entries(group))('%s', (_name, use) => expectSame(use));
});

describe('reach and getIn, as in yup', () => {
  const value = { rows: [{ n: 1 }], pair: ['a'] };
  const paths = [
    '',
    'rows[]',
    'rows.n',
    'rows[].n',
    'rows.0.n',
    'rows[2].n',
    'rows[0].m',
    'pair[1]',
  ];

  it.each([...paths, 'pair.x', 'late.on', 'copy', '["rows"]', 'nothing'])('"%s"', async (path) => {
    await expectSame((y) => y.reach(nested(y), path));
    await expectSame((y) => y.getIn(nested(y), path, value));
  });

  it('the context defaults to the value', () =>
    expectSame((y) => {
      const inner = y.object().when('$a', { is: 1, then: (s: any) => s.shape({ b: y.date() }) });
      return y.reach(y.object({ inner }), 'inner.b', context);
    }));
});

describe('formats, as in yup', () => {
  const joined = (...parts: string[][]) =>
    fc.tuple(...parts.map((part) => fc.constantFrom(...part))).map((all) => all.join(''));

  it('reads every partial and compact ISO date', () => {
    const texts = joined(
      ['2001', '1970', '-002001', '+002001'],
      ['', '-', '-02', '02', '-02-', '-02-03', '0203', '-2-3'],
      [
        '',
        'T',
        'T04:05',
        'T0405',
        ' 04:05',
        'T040506',
        'T04:05:06.007',
        'T04:05:06,0071',
        'T24:00',
      ],
      ['', 'Z', '+01', '+0130', '-01:30', ' Z'],
    );
    const same = (text: string) => expectSame((y) => y.date().cast(text, { assert: false }));
    return fc.assert(fc.asyncProperty(texts, same), { seed: 171, numRuns: 1500 });
  });

  it('takes every address that yup takes', () => {
    const unit = fc.constantFrom(...'aaa1..-_~:@/?#%é');
    const texts = fc.string({ unit, minLength: 3, maxLength: 9 }).map((rest) => `http://a${rest}`);
    const [theirs, ours] = [yup.string().url(), fieldwise.string().url()];
    const taken = fc
      .sample(texts, { seed: 171, numRuns: 8000 })
      .filter((text) => theirs.isValidSync(text));
    expect(taken.length).toBeGreaterThan(100);
    expect(taken.filter((text) => !ours.isValidSync(text))).toEqual([]);
  });

  it.each([
    'a.co',
    'ws://a.co',
    'http://a',
    'http://-a.co',
    'http://a.c1',
    'http://256.1.1.1',
    'http://a.co/a b',
    'http://a.co/%2',
  ])('refuses the address %s', (text) => expectSame((y) => y.string().url().validate(text)));
});
