import { type Rule, RuleTest } from '../engine';
import { printValue } from '../errors/print-value';
import { formatTest } from '../json-schema/formats/format-rules';
import { PATTERN } from '../json-schema/formats/pattern-rule';
import { array } from '../schema/array';
import { derive } from '../schema/derive';
import { number } from '../schema/number';
import type { AnySchema } from '../schema/schema';
import { type Element, usesOf } from './directives';
import type { Refuse } from './import-error';
import { MAX_LENGTH, MIN_LENGTH, MULTIPLE_OF } from './size-rules';
import { BYTE, TEXT_RULES } from './rules';

/** One argument of a `@constraint`. */
export interface Constraint {
  name: string;
  value: unknown;
  /** The directive's `errorMessage`. */
  message: string | undefined;
}

/** Gives the rule for an argument's value, and its limit. `expect` refuses the value. */
type Reader = (
  value: unknown,
  expect: (wanted: string) => never,
) => { rule: Rule; limit?: unknown };

const ruleOf = (schema: AnySchema): Rule => schema._def.tests[0]!.rule;

function count(rule: () => Rule): Reader {
  return (value, expect) =>
    Number.isInteger(value) && Number(value) >= 0
      ? { rule: rule(), limit: value }
      : expect('a whole number from 0 up');
}

function bound(method: 'min' | 'max' | 'moreThan' | 'lessThan'): Reader {
  return (value, expect) =>
    Number.isFinite(value)
      ? { rule: ruleOf(number()[method](0)), limit: value }
      : expect('a number');
}

function text(rule: Rule): Reader {
  return (value, expect) =>
    typeof value === 'string' ? { rule, limit: value } : expect('a string');
}

const pattern: Reader = (value, expect) => {
  if (typeof value !== 'string') return expect('a string');
  try {
    // With the `u` flag only where it is needed, since that refuses such common spellings as `\-`.
    return { rule: PATTERN, limit: new RegExp(value, /\\[pPu]\{/.test(value) ? 'u' : '') };
  } catch {
    return expect('a regular expression');
  }
};

const format: Reader = (value, expect) => {
  if (value === 'byte') return { rule: BYTE };
  const test = typeof value === 'string' && formatTest(value, true, undefined);
  if (test) return { rule: test.rule };
  return expect('one of email, uri, uuid, date, date-time, time, hostname, ipv4, ipv6 and byte');
};

/** The arguments that each kind of schema takes. */
const ARGUMENTS: Record<string, Record<string, Reader>> = {
  string: {
    minLength: count(() => MIN_LENGTH),
    maxLength: count(() => MAX_LENGTH),
    startsWith: text(TEXT_RULES.startsWith),
    endsWith: text(TEXT_RULES.endsWith),
    contains: text(TEXT_RULES.contains),
    notContains: text(TEXT_RULES.notContains),
    pattern,
    format,
  },
  number: {
    min: bound('min'),
    max: bound('max'),
    exclusiveMin: bound('moreThan'),
    exclusiveMax: bound('lessThan'),
    multipleOf: (value, expect) =>
      Number.isFinite(value) && Number(value) > 0
        ? { rule: MULTIPLE_OF, limit: value }
        : expect('a number above 0'),
  },
  array: {
    minItems: count(() => ruleOf(array().min(0))),
    maxItems: count(() => ruleOf(array().max(0))),
  },
};

const KIND_NAMES: Record<string, string> = { string: 'text', number: 'numbers', array: 'lists' };

function argumentNamed(name: string): { kind: string; read: Reader } | undefined {
  for (const [kind, readers] of Object.entries(ARGUMENTS)) {
    const read = Object.hasOwn(readers, name) && readers[name];
    if (read) return { kind, read };
  }
  return undefined;
}

export const isForLists = ({ name }: Constraint): boolean => argumentNamed(name)?.kind === 'array';

/** The constraints on a field or a type. `uniqueTypeName` only names a type on the server. */
export function constraintsOf(element: Element, refuse: Refuse): Constraint[] {
  return usesOf('constraint', element).flatMap((given) => {
    const message = given.find(([name]) => name === 'errorMessage')?.[1] ?? undefined;
    if (message !== undefined && typeof message !== 'string') {
      return refuse('@constraint(errorMessage) must be a string.');
    }
    return given
      .filter(
        ([name, value]) => value != null && name !== 'errorMessage' && name !== 'uniqueTypeName',
      )
      .map(([name, value]) => ({ name, value, message }));
  });
}

function testOf(type: string, { name, value, message }: Constraint, refuse: Refuse): RuleTest {
  const argument = argumentNamed(name);
  if (!argument) {
    const known = Object.values(ARGUMENTS).flatMap(Object.keys).join(', ');
    return refuse(`@constraint has no argument "${name}". Use one of: ${known}.`);
  }
  const { kind, read } = argument;
  if (kind !== type)
    refuse(`@constraint(${name}) is for ${KIND_NAMES[kind]}, and this is of the kind "${type}".`);
  const { rule, limit } = read(value, (wanted) =>
    refuse(`@constraint(${name}) must be ${wanted}, not ${printValue(value, true)}.`),
  );
  // A function, so that the SDL's text is not read for placeholders.
  return new RuleTest(rule, message === undefined ? undefined : () => message, limit);
}

/** Of two limits of one `min` or `max` rule, whether the first leaves nothing for the second to refuse. */
function isAsStrict(first: RuleTest, second: RuleTest): boolean {
  const { rule, limit } = first;
  if (rule !== second.rule || typeof limit !== 'number' || typeof second.limit !== 'number')
    return false;
  return rule.name === 'min' ? limit >= second.limit : rule.name === 'max' && limit <= second.limit;
}

/** Adds constraints to a schema. Unlike a builder's `min`, one never loosens a limit that is there. */
export function constrain(
  schema: AnySchema,
  constraints: readonly Constraint[],
  refuse: Refuse,
): AnySchema {
  if (!constraints.length) return schema;
  const next = derive(schema);
  const def = next._def;
  for (const constraint of constraints) {
    const test = testOf(def.type, constraint, refuse);
    const tests = def.tests as RuleTest[];
    const kept = tests.filter((old) => !isAsStrict(test, old));
    if (!kept.some((old) => isAsStrict(old, test))) def.tests = [...kept, test];
  }
  return next;
}
