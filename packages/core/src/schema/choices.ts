import {
  type Choice,
  type Definition,
  type Frame,
  isRef,
  labelOf,
  newRule,
  type Reference,
  resolveValue,
  type Rule,
  RuleTest,
  type SchemaLike,
} from '../engine';
import { printFormValue, readableName } from '../errors/form-messages';
import type { Params } from '../errors/issue';
import type { Message } from '../errors/message';
import { printValue } from '../errors/print-value';
import { readableValue } from '../formats/readable-value';
import { oncePerList } from '../path/per-list';
import { isDateObject, isSameValue } from '../path/values';
import { derive } from './derive';

/** Past this many values, a list of choices would take too long to check one by one. */
const MANY = 64;
const setOf = /* @__PURE__ */ oncePerList((values) => new Set(values));
const timesOf = /* @__PURE__ */ oncePerList(
  (values) => new Set(values.filter(isDateObject).map(Number)),
);

function isAmong(value: unknown, values: readonly unknown[], frame: Frame): boolean {
  if (values.length <= MANY) {
    if (values.includes(value)) return true;
  } else if (isDateObject(value) ? timesOf(values).has(+value) : setOf(values).has(value)) {
    return true;
  }
  for (const other of values) {
    // Only a ref or a date can be the same as a value that it is not.
    if (typeof other === 'object' && isSameValue(value, resolveValue(other, frame))) return true;
  }
  return false;
}

function nameOf(value: unknown, frame: Frame): string {
  if (frame.run.formMode && isRef(value)) {
    const target = (value as Reference).target(frame);
    return target ? labelOf(target)! : readableName(value.segments);
  }
  if (frame.run.formMode && value instanceof Date) return printFormValue(value);
  try {
    return frame.run.formMode ? readableValue(value) : String(value ?? '');
  } catch {
    return printValue(value);
  }
}

function details(values: readonly unknown[], frame: Frame): Params {
  return {
    values: values.reduce<string>(
      (text, value, at) => text + (at ? ', ' : '') + nameOf(value, frame),
      '',
    ),
    resolved: values.map((value) => resolveValue(value, frame)),
  };
}

/** `details` replaces its `param` with text. Naming it lets a message that shows it be remembered. */
function choiceRule(name: string, passes: Rule['passes']): Rule {
  return newRule(name, { group: 'mixed', key: name }, passes, { param: 'values', details });
}

export const ONE_OF = /* @__PURE__ */ choiceRule(
  'oneOf',
  (value, values, frame) => value == null || isAmong(value, values, frame),
);

export const NOT_ONE_OF = /* @__PURE__ */ choiceRule(
  'notOneOf',
  (value, values, frame) => !isAmong(value, values, frame),
);

/** Adds values to `oneOf` or `notOneOf` of a definition that is being made, and takes them from the other. */
export function addChoices(
  def: Definition,
  rule: Rule,
  values: Iterable<unknown>,
  message: Message | undefined,
): void {
  const added = [...values];
  const own = def.choices.find(({ test }) => test.rule === rule);
  const kept = (own?.test.limit ?? []) as unknown[];
  const merged: Choice = {
    test: new RuleTest(rule, message, [...new Set(kept.concat(added))]),
    position: own?.position ?? def.tests.length,
  };
  const choices = def.choices.map(({ test, position }): Choice => {
    if (test.rule === rule) return merged;
    const left = (test.limit as unknown[]).filter(
      (old) => !added.some((value) => isSameValue(old, value)),
    );
    return { test: new RuleTest(test.rule, test.message, left), position };
  });
  def.choices = own ? choices : [...choices, merged];
}

export function withChoices<S extends SchemaLike>(
  schema: S,
  rule: Rule,
  values: Iterable<unknown>,
  message?: Message,
): S {
  const next = derive(schema);
  addChoices(next._def, rule, values, message);
  return next;
}
