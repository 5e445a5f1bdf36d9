import type { Params } from '../errors/issue';
import { findMessage } from '../errors/locale';
import type { Message } from '../errors/message';
import { isBuiltIn } from '../path/values';
import { type CustomTest, isRef, type Rule, type Test } from './definition';
import type { Frame } from './frame';

/** The rules that the engine itself reports. */
export const TYPE: Rule = {
  name: 'typeError',
  message: ['mixed', 'notType'],
  details: (_limit, frame) => ({ type: frame.plan.def.type }),
};
export const NOT_NULL: Rule = { name: 'nullable', message: ['mixed', 'notNull'] };
export const DEFINED: Rule = { name: 'optionality', message: ['mixed', 'defined'] };
export const REQUIRED: Rule = { name: 'optionality', message: ['mixed', 'required'] };
export const REQUIRED_NOT_NULL: Rule = { name: 'nullable', message: ['mixed', 'required'] };
export const UNAVAILABLE: Rule = { name: 'unavailable', message: ['mixed', 'unavailable'] };
export const DEPTH: Rule = { name: 'depth', message: ['mixed', 'depth'], param: 'limit' };
/** The rule of a user's test or of a sequence, which has no logic of its own. */
export const CUSTOM: Rule = { name: undefined, message: ['mixed', 'default'] };

/** The type check and the test of required text, which the scan knows by name. */
export const isString = (value: unknown): value is string =>
  typeof value === 'string' || isBuiltIn(value, 'String');

export const NOT_EMPTY: Rule = {
  name: 'required',
  message: ['mixed', 'required'],
  passes: (text: string) => text.length > 0,
};

/** A test's parameters as they were written, refs unresolved. */
export function paramsOf({ rule, limit, custom }: Test): Params | undefined {
  return rule.param ? { [rule.param]: limit } : (custom?.params ?? rule.params);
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
  declare said: Test['said'];

  constructor(rule: Rule, message?: Message, limit?: unknown) {
    this.rule = rule;
    this.name = rule.name;
    this.message = message;
    this.limit = limit;
    this.exclusive = rule.exclusive;
    this.custom = undefined;
    this.steps = undefined;
    this.said = undefined;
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
