import {
  type Choice,
  type Defined,
  type Definition,
  isRef,
  type Rule,
  type Test,
} from '../engine/definition';
import type { Frame } from '../engine/frame';
import { labelOf } from '../engine/issues';
import { type Reference, resolveValue } from '../engine/reference';
import { RuleTest } from '../engine/rules';
import { printForPeople, readableName } from '../errors/form-messages';
import type { Params } from '../errors/issue';
import type { Message } from '../errors/message';
import { printValue } from '../errors/print-value';
import { isSameValue } from '../path/values';
import { derive } from './derive';

function isAmong(value: unknown, values: readonly unknown[], frame: Frame): boolean {
  return (
    values.includes(value) || values.some((other) => isSameValue(value, resolveValue(other, frame)))
  );
}

function nameOf(value: unknown, frame: Frame): string {
  if (frame.run.form && isRef(value)) {
    const target = (value as Reference).target(frame);
    return target ? labelOf(target)! : readableName(value.segments);
  }
  if (frame.run.form && value instanceof Date) return printForPeople(value);
  try {
    return String(value ?? '');
  } catch {
    return printValue(value);
  }
}

function details(values: readonly unknown[], frame: Frame): Params {
  return {
    values: values.map((value) => nameOf(value, frame)).join(', '),
    resolved: values.map((value) => resolveValue(value, frame)),
  };
}

export const ONE_OF: Rule = {
  name: 'oneOf',
  message: ['mixed', 'oneOf'],
  passes: (value, values, frame) => value == null || isAmong(value, values, frame),
  details,
};

export const NOT_ONE_OF: Rule = {
  name: 'notOneOf',
  message: ['mixed', 'notOneOf'],
  passes: (value, values, frame) => !isAmong(value, values, frame),
  details,
};

/** Adds values to `oneOf` or `notOneOf` of a definition that is being made, and takes them from the other. */
export function addChoices(
  def: Definition,
  rule: Rule,
  values: Iterable<unknown>,
  message: Message | undefined,
): void {
  const added = [...values];
  const valuesOf = (test: Test): unknown[] => test.limit as unknown[];
  const update = ({ test, position }: Choice): Choice => ({
    position,
    test:
      test.rule === rule
        ? new RuleTest(rule, message, [...new Set([...valuesOf(test), ...added])])
        : new RuleTest(
            test.rule,
            test.message,
            valuesOf(test).filter((old) => !added.some((value) => isSameValue(old, value))),
          ),
  });
  const choices = [...def.choices];
  if (!choices.some(({ test }) => test.rule === rule)) {
    choices.push({ test: new RuleTest(rule, message, []), position: def.tests.length });
  }
  def.choices = choices.map(update);
}

export function withChoices<S extends Defined>(
  schema: S,
  rule: Rule,
  values: Iterable<unknown>,
  message?: Message,
): S {
  const next = derive(schema);
  addChoices(next._def, rule, values, message);
  return next;
}
