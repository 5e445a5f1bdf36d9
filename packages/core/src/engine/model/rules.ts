import type { Params } from '../../errors/issue';
import { findMessage, type MessageKey } from '../../errors/locale';
import type { Message } from '../../errors/message';
import { isBuiltIn } from '../../path/values';
import { type CustomTest, isRef, type Rule, type Test } from './definition';
import type { Frame } from '../run/frame';

/** Makes a rule. All get one shape, since an engine reads the keys of many shapes far more slowly. */
export function newRule(
  name: string | undefined,
  message: MessageKey,
  passes?: Rule['passes'],
  { param, exclusive, bound, needsFrame, details }: Partial<Rule> = {},
): Rule {
  return { name, message, passes, param, exclusive, bound, needsFrame, details };
}

/** The rules that the engine itself reports. */
export const TYPE = /* @__PURE__ */ newRule(
  'typeError',
  { group: 'mixed', key: 'notType' },
  undefined,
  {
    details: (_limit, frame) => ({ type: frame.plan.def.type }),
  },
);
export const NOT_NULL = /* @__PURE__ */ newRule('nullable', { group: 'mixed', key: 'notNull' });
export const DEFINED = /* @__PURE__ */ newRule('optionality', { group: 'mixed', key: 'defined' });
export const REQUIRED = /* @__PURE__ */ newRule('optionality', { group: 'mixed', key: 'required' });
export const REQUIRED_NOT_NULL = /* @__PURE__ */ newRule('nullable', {
  group: 'mixed',
  key: 'required',
});
export const UNAVAILABLE = /* @__PURE__ */ newRule('unavailable', {
  group: 'mixed',
  key: 'unavailable',
});
export const DEPTH = /* @__PURE__ */ newRule('depth', { group: 'mixed', key: 'depth' }, undefined, {
  param: 'limit',
});
/** The rule of a user's test or of a sequence, which has no logic of its own. */
export const CUSTOM = /* @__PURE__ */ newRule(undefined, { group: 'mixed', key: 'default' });

export const isString = (value: unknown): value is string =>
  typeof value === 'string' || isBuiltIn(value, 'String');

export const isNumber = (value: unknown): value is never =>
  (typeof value === 'number' || isBuiltIn(value, 'Number')) && !isNaN(value as number);

export const isBoolean = (value: unknown): value is never =>
  typeof value === 'boolean' || isBuiltIn(value, 'Boolean');

type Sized = number | { length: number };

/** The lower bound of a number, a text or a list. */
export const isAtLeast = (value: Sized, limit: number): boolean =>
  (typeof value === 'number' ? value : (value.length ?? value)) >= limit;

/** A sibling that is absent or unreadable has its own error, and sets no limit. */
export function isLimit(value: unknown): boolean {
  try {
    return value != null && (typeof value === 'string' || !isNaN(Number(value)));
  } catch {
    return false;
  }
}

/** A test's parameters as they were written, refs unresolved. */
export function paramsOf({ rule, limit, custom }: Test): Params | undefined {
  return rule.param ? { [rule.param]: limit } : custom?.params;
}

/** A use of a rule. A class, so that `OPTIONS` costs nothing until ecosystem code reads it. */
export class RuleTest implements Test {
  declare readonly rule: Rule;
  declare name: string | undefined;
  declare message: Message | undefined;
  declare limit: unknown;
  declare exclusive: boolean | undefined;
  declare custom: CustomTest | undefined;
  declare steps: Test['steps'];
  declare cachedMessage: Test['cachedMessage'];

  constructor(rule: Rule, message?: Message, limit?: unknown) {
    this.rule = rule;
    this.name = rule.name;
    this.message = message;
    this.limit = limit;
    this.exclusive = rule.exclusive;
    this.custom = undefined;
    this.steps = undefined;
    this.cachedMessage = undefined;
  }

  /** The test as `schema.test(options)` would take it. */
  get OPTIONS(): object {
    const { rule, name, exclusive, limit, custom } = this;
    function test(this: { _frame: Frame } | undefined, value: unknown): boolean {
      const frame = this?._frame as Frame;
      const resolved = isRef(limit) ? limit.read(frame) : limit;
      return value == null || !rule.passes || rule.passes(value as never, resolved as never, frame);
    }
    const message = this.message ?? findMessage(rule.message);
    return {
      name,
      message,
      exclusive,
      params: paramsOf(this),
      ...(custom ?? { skipAbsent: true, test }),
    };
  }
}

/** In place of the test for a wrong type or an absent value: a delegate reports that, if it is wrong. */
export const DELEGATED: Test = /* @__PURE__ */ new RuleTest(REQUIRED);
