import {
  array,
  boolean,
  lazy,
  mixed,
  number,
  object,
  record,
  string,
  tuple,
  union,
} from '@fieldwise/core';
import fc from 'fast-check';

/** A generated schema, the code that would make it, and a source of values that come near to passing it. */
export interface Sample {
  schema: any;
  code: string;
  value(pick: Pick): unknown;
}

/** Chooses one of its arguments. */
export type Pick = <T>(...choices: T[]) => T;

type Change = (schema: any) => any;

/** A seeded chooser. Schemas here nest and refer to each other more freely than arbitraries can. */
export function picker(seed: number): Pick {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
  let at = 0;
  let round = 1;
  return (...choices) => {
    if ((at += round) >= numbers.length) at = round = (round % 997) + 1;
    return choices[numbers[at]! % choices.length]!;
  };
}

const TEXTS = ['', 'a', 'b', 'A', 'ab', 'aB', ' a', 'a-b', 'abc', 'a\nb', 'É'];
const NUMBERS = [-1, 0, 0.5, 1, 2, 3];
const ANYTHING = [null, undefined, '', 'a', 0, 1, true, false, [], {}, ['a'], { a: 'a' }];

const PRESENCE: Change[] = [
  (s) => s.required(),
  (s) => s.defined(),
  (s) => s.optional(),
  (s) => s.nullable(),
  (s) => s.nullable(),
  (s) => s.nonNullable(),
  (s) => s.notRequired(),
  (s) => s.label('Label'),
  (s) => s.notOneOf([null]),
];

const RULES: Record<string, Change[]> = {
  string: [
    (s) => s.min(1),
    (s) => s.max(2),
    (s) => s.length(2),
    (s) => s.matches(/^a/),
    (s) => s.matches(/b$/i),
    (s) => s.matches(/^[^a]/im, { excludeEmptyString: true }),
    (s) => s.trim(),
    (s) => s.lowercase(),
    (s) => s.uppercase(),
    (s) => s.oneOf(['a', 'b', '']),
    (s) => s.notOneOf(['a']),
    (s) => s.default('a'),
  ],
  number: [
    (s) => s.min(0),
    (s) => s.max(2),
    (s) => s.moreThan(0),
    (s) => s.lessThan(2),
    (s) => s.positive(),
    (s) => s.negative(),
    (s) => s.integer(),
    (s) => s.max(Infinity),
    (s) => s.oneOf([0, 1, null]),
  ],
  boolean: [(s) => s.isTrue(), (s) => s.isFalse(), (s) => s.oneOf([true])],
  mixed: [(s) => s.oneOf(['a', 1, true]), (s) => s.notOneOf([0, '', undefined])],
  array: [(s) => s.min(1), (s) => s.max(1), (s) => s.length(2)],
  object: [(s) => s.noUnknown(), (s) => s.exact(), (s) => s.default(undefined)],
};

const printChange = (change: Change): string => String(change).replace('(s) => s', '');

/** @param keys What a condition here may read. */
function someChange(pick: Pick, type: string, keys: string[], depth = 2): [Change, string] {
  const kind = depth
    ? pick('rule', 'rule', 'rule', 'presence', 'presence', 'steps', 'when', 'when')
    : pick('rule', 'presence');
  if (kind === 'steps' && type !== 'union') {
    const [[first, one], [second, two]] = [0, 1].map(() => someChange(pick, type, keys, depth - 1));
    return [(s) => s.sequence([first, second]), `.sequence([s => s${one}, s => s${two}])`];
  }
  if (kind === 'when' && keys.length) {
    const read = pick([pick(...keys)], [pick(...keys)], [pick(...keys), pick(...keys)]);
    const is = pick<unknown>('a', 'a', 'b', 1, true, null, undefined);
    const skip: [Change, string] = [(s) => s.skip(), '.skip()'];
    const [then, one] = someChange(pick, type, keys, depth - 1);
    const [otherwise, two] = pick(skip, [(s) => s, ''], someChange(pick, type, keys, 0));
    const code = `.when(${JSON.stringify(read)}, { is: ${JSON.stringify(is)}, then: s => s${one}, otherwise: s => s${two} })`;
    return [(s) => s.when(read, { is, then, otherwise }), code];
  }
  const change = pick(...((kind === 'rule' && RULES[type]) || PRESENCE));
  return [change, printChange(change)];
}

const valueOf = (sample: Sample, pick: Pick): unknown =>
  pick(0, 0, 0, 0, 0, 0, 1) ? pick<unknown>(...ANYTHING) : sample.value(pick);

function objectOf(fields: Record<string, Sample>): Sample {
  const entries = Object.entries(fields);
  return {
    schema: object(Object.fromEntries(entries.map(([key, { schema }]) => [key, schema]))),
    code: `object({ ${entries.map(([key, { code }]) => `${key}: ${code}`).join(', ')} })`,
    value: (pick) => ({
      ...Object.fromEntries(entries.map(([key, field]) => [key, valueOf(field, pick)])),
      ...pick({}, {}, {}, { other: 1 }),
    }),
  };
}

function leaf(make: () => unknown, code: string, values: unknown[]): Sample {
  return { schema: make(), code, value: (pick) => pick(...values) };
}

function someKind(pick: Pick, depth: number, keys: string[], isRoot: boolean): Sample {
  const outer = keys.filter((key) => key.length === 1).map((key) => `../${key}`);
  const inner = (reads = outer): Sample => someSchema(pick, depth - 1, reads);
  const fields = (): Record<string, Sample> => {
    const reads = ['a', 'a', 'b', 'c', ...outer];
    return { a: someSchema(pick, 0, pick([], reads)), b: inner(reads), c: inner(reads) };
  };
  const leaves = [
    () => leaf(string, 'string()', [...TEXTS, 'a', 'a', 'b']),
    () => leaf(string, 'string()', ['a', 'b']),
    () => leaf(number, 'number()', NUMBERS),
    () => leaf(boolean, 'boolean()', [true, false]),
    () => leaf(mixed, 'mixed()', ANYTHING),
  ];
  const containers = [
    () => objectOf(fields()),
    () => objectOf(fields()),
    (): Sample => {
      const item = inner();
      const value = (pick: Pick) => pick([], [0], [0], [0, 0]).map(() => valueOf(item, pick));
      return { schema: array(item.schema), code: `array(${item.code})`, value };
    },
    (): Sample => {
      const item = inner();
      const value = (pick: Pick) => pick({}, { x: valueOf(item, pick) });
      return { schema: record(item.schema), code: `record(${item.code})`, value };
    },
    (): Sample => {
      const first = inner();
      const second = pick(first, inner());
      const value = (pick: Pick) => [valueOf(first, pick), valueOf(second, pick)];
      return {
        schema: tuple([first.schema, second.schema]),
        code: `tuple([${first.code}, ${second.code}])`,
        value,
      };
    },
    (): Sample => {
      const [first, second] = [inner([]), inner([])];
      const value = (pick: Pick) => pick(first, second).value(pick);
      return {
        schema: union([first.schema, second.schema]),
        code: `union([${first.code}, ${second.code}])`,
        value,
      };
    },
    (): Sample => {
      const [first, second] = ['x', 'y'].map((kind) =>
        objectOf({
          kind: leaf(() => string().oneOf([kind]), `string().oneOf(['${kind}'])`, [kind]),
          ...fields(),
        }),
      );
      const value = (pick: Pick) => pick(first, second).value(pick);
      return {
        schema: union('kind', [first.schema, second.schema]),
        code: `union('kind', [${first.code}, ${second.code}])`,
        value,
      };
    },
    (): Sample => {
      const item = inner([]);
      const change = pick((s) => s, ...PRESENCE.slice(2));
      const schema = object({ item: item.schema, next: lazy(() => change(schema)) });
      const value = (pick: Pick) => ({
        item: valueOf(item, pick),
        next: pick(0, 1) ? value(pick) : pick(undefined, undefined, null),
      });
      return {
        schema,
        code: `(self = object({ item: ${item.code}, next: lazy(() => self${printChange(change)}) }))`,
        value,
      };
    },
  ];
  return pick(...(isRoot ? containers : depth ? [...leaves, ...containers] : leaves))();
}

/** A schema that has no formats, dates or custom tests. */
export function someSchema(pick: Pick, depth = 2, keys: string[] = [], isRoot = false): Sample {
  const sample = { ...someKind(pick, depth, keys, isRoot) };
  for (let left = pick(0, 1, 1, 2, 3); left; left--) {
    const [change, written] = someChange(pick, sample.schema.type, keys);
    sample.schema = change(sample.schema);
    sample.code += written;
  }
  return sample;
}

/** A value for a sample, as it is after a trip through JSON. */
export function someJson(sample: Sample, pick: Pick): unknown {
  return JSON.parse(JSON.stringify(valueOf(sample, pick) ?? null));
}
