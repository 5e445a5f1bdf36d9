import {
  CUSTOM,
  type CustomTest,
  newRule,
  RuleTest,
  type Test,
  type TestFunction,
} from '../engine';
import type { Message } from '../errors/message';

interface Config extends CustomTest {
  name?: string | undefined;
  message?: Message | undefined;
  exclusive?: boolean | undefined;
}

function configOf(args: readonly unknown[]): Config {
  const test = args.at(-1) as TestFunction;
  if (args.length === 1) return typeof test === 'function' ? { test } : test;
  return {
    name: args[0] as string,
    message: args.length > 2 ? (args[1] as Message) : undefined,
    test,
  };
}

/** A user's test, from the arguments of any of `test`'s overloads. */
export function customTest(args: readonly unknown[]): Test {
  const { name, message, exclusive, ...custom } = configOf(args);
  if (typeof custom.test !== 'function') throw new TypeError('`test` is a required parameters');
  if (exclusive && !name) {
    throw new TypeError('Exclusive tests must provide a unique `name` identifying the test');
  }
  return Object.assign(new RuleTest(CUSTOM, message), { name, exclusive, custom });
}

const UNIQUE = /* @__PURE__ */ newRule('unique', { group: 'mixed', key: 'unique' });

export function uniqueTest(
  message: Message | undefined,
  test: unknown,
  debounce: number | undefined,
): Test {
  if (typeof test !== 'function') {
    throw new TypeError("unique() needs a message and a function: unique('Taken', isFree).");
  }
  const custom: CustomTest = { test: test as TestFunction, debounce, unique: true };
  return Object.assign(new RuleTest(UNIQUE, message), { custom });
}
