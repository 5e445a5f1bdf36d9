// Writes the fast path's work on one schema as straight code. It has no rules of its own: it calls
// those of the engine, and hands the fast path whatever it has no shorter way for.
import {
  childChecksOf,
  type FastChecks,
  fastChecksOf,
  isBoolean,
  isNumber,
  isString,
  MAX_DEPTH,
  type Plan,
  runFastPath,
  type Test,
} from '../engine';
import { ONE_OF } from '../schema/choices';
import { isObject } from '../schema/object-keys';
import type { UnionSelector } from '../schema/union-branch';
import { Program } from './program';

/** True for a value that is valid and its own cast. False says nothing: the engine has to be asked. */
export type Predicate = (value: unknown, depth: number) => boolean;

interface Generator {
  readonly program: Program;
  /** The name of each plan's function. Iterating it also meets the plans that are added meanwhile. */
  readonly names: Map<Plan, string>;
}

/** For each primitive's type check: the same in code, and what its lower bound is compared with. */
const PRIMITIVES = new Map<unknown, { hasType: string; size?: string }>([
  [isString, { hasType: "typeof item === 'string'", size: 'item.length' }],
  [isNumber, { hasType: "typeof item === 'number' && item === item", size: 'item' }],
  [isBoolean, { hasType: "typeof item === 'boolean'" }],
]);

/** Up to this many values of a `oneOf` or a union are compared one by one. */
const FEW = 16;
/** The most fields that one function checks. V8 does not optimize a very long one. */
const GROUP_SIZE = 50;

const all = (conditions: string[]): string => `(${conditions.join(' && ') || 'true'})`;
const demand = (condition: string): string => `if (!(${condition})) return false;`;

function passes({ program }: Generator, { rule, limit }: Test, subject: string): string {
  const call = `${program.constant(rule.passes)}(${subject}, ${program.constant(limit)})`;
  if (rule !== ONE_OF || (limit as unknown[]).length > FEW) return call;
  const matches = (limit as unknown[]).map((one) => `${subject} === ${program.constant(one)}`);
  return `(${[...matches, call].join(' || ')})`;
}

function askFastPath({ program }: Generator, plan: Plan, subject: string): string {
  return `!${program.constant(runFastPath)}(${program.constant(plan)}, ${subject}, depth, 0)`;
}

function functionFor({ program, names }: Generator, plan: Plan): string {
  const name = names.get(plan) ?? program.newName();
  names.set(plan, name);
  return name;
}

/** The condition for an `item` that is neither `undefined` nor `null`. */
function acceptsPresent(generator: Generator, checks: FastChecks): string {
  const { program } = generator;
  const { plan, remaining, normalizers, minimum, tests, selector } = checks;
  if (remaining) return 'false';
  if (plan.members || selector) return `${functionFor(generator, plan)}(item, depth)`;
  const primitive = PRIMITIVES.get(plan.isType);
  if (!primitive) return askFastPath(generator, plan, 'item');
  const conditions = [primitive.hasType];
  for (const normalize of normalizers) {
    conditions.push(`Object.is(${program.constant(normalize)}(item), item)`);
  }
  if (minimum !== -Infinity) {
    conditions.push(`${primitive.size ?? '-Infinity'} >= ${program.constant(minimum)}`);
  }
  return all([...conditions, ...tests.map((test) => passes(generator, test, 'item'))]);
}

/** The condition for any `item`. One that is `undefined` must also meet `ifAbsent`. */
function accepts(generator: Generator, plan: Plan, ifAbsent = 'true'): string {
  const allows = (empty: null | undefined): boolean => !runFastPath(plan, empty, 0, 0);
  const absent = allows(undefined) ? `item === undefined ? ${ifAbsent} : ` : '';
  const present = acceptsPresent(generator, fastChecksOf(plan));
  return `${absent}item === null ? ${allows(null)} : ${present}`;
}

function checkField(generator: Generator, name: string, plan: Plan): string[] {
  const key = generator.program.constant(name);
  return [
    `item = value[${key}];`,
    demand(`!(${key} in Object.prototype) || Object.hasOwn(value, ${key})`),
    // A key that holds `undefined` is dropped from the output.
    demand(accepts(generator, plan, `!(${key} in value)`)),
  ];
}

/** Moves the checks of a wide object's fields into several functions, and gives the calls of those. */
function inGroups(program: Program, fields: string[][]): string[] {
  const calls: string[] = [];
  for (let start = 0; start < fields.length; start += GROUP_SIZE) {
    const name = program.newName();
    const statements = fields.slice(start, start + GROUP_SIZE).flat();
    program.define(name, ['let item;', ...statements, 'return true;']);
    calls.push(demand(`${name}(value, depth)`));
  }
  return calls;
}

function checkFields(generator: Generator, checks: FastChecks): string[] {
  const { keys, plans } = childChecksOf(checks).layout;
  const fields = plans.map((plan, at) => checkField(generator, keys[at] as string, plan));
  return [
    // These reads come first because they tell V8 the shape, after which the prototype is free.
    demand("typeof value === 'object' && value !== null"),
    demand('value[Symbol.toStringTag] === undefined && value[Symbol.iterator] === undefined'),
    demand('Object.getPrototypeOf(value) === Object.prototype && !Array.isArray(value)'),
    ...(fields.length > GROUP_SIZE ? inGroups(generator.program, fields) : fields.flat()),
  ];
}

function checkItems(generator: Generator, item: Plan): string[] {
  return [
    demand('Array.isArray(value)'),
    'for (let index = 0; index < value.length; index++) {',
    'item = value[index];',
    demand(accepts(generator, item)),
    '}',
  ];
}

/** The statements that refuse an object with fields, or a list of one kind of item. */
function checkChildren(generator: Generator, checks: FastChecks): string[] | undefined {
  const { isType, members, def } = checks.plan;
  const { layout, readers } = childChecksOf(checks);
  if (isType === Array.isArray && layout.item && !layout.plans.length) {
    return checkItems(generator, layout.item);
  }
  const onlyNames = isType === isObject && !members?.rest && !def.spec.noUnknown;
  return onlyNames && !readers.length ? checkFields(generator, checks) : undefined;
}

function checkUnion(generator: Generator, plan: Plan, selector: UnionSelector): string[] {
  const { program } = generator;
  const branches = selector.plansByValue?.(plan);
  if (!branches || branches.size > FEW) return [`return ${askFastPath(generator, plan, 'value')};`];
  const cases = [...branches].map(([tag, branch]) => {
    const condition = acceptsPresent(generator, fastChecksOf(branch));
    return `if (tag === ${program.constant(tag)}) return ${condition};`;
  });
  return [
    demand("typeof value === 'object' && value !== null"),
    `const item = value, tag = value[${program.constant(selector.key)}];`,
    ...cases,
    'return false;',
  ];
}

/** The body of the function for a container or a union. */
function bodyOf(generator: Generator, plan: Plan): string[] {
  const checks = fastChecksOf(plan);
  if (checks.selector) return checkUnion(generator, plan, checks.selector as UnionSelector);
  const children = checkChildren(generator, checks);
  if (!children) return [`return ${askFastPath(generator, plan, 'value')};`];
  return [
    'let item;',
    demand(`depth++ < ${MAX_DEPTH}`),
    ...children,
    `return ${all(checks.tests.map((test) => passes(generator, test, 'value')))};`,
  ];
}

/** Generates the predicate of a plan. */
export function generate(root: Plan): Predicate {
  const program = new Program();
  const generator: Generator = { program, names: new Map() };
  program.define('root', ['const item = value;', `return ${accepts(generator, root)};`]);
  for (const [plan, name] of generator.names) program.define(name, bodyOf(generator, plan));
  return program.link('root') as Predicate;
}
