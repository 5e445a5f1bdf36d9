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
/** A message in a form names no more values than this, as each refused item of a list repeats it. */
const MOST_NAMED = 300;

/** A long list of choices, arranged so that no check or error has to go through it. */
interface Index {
  values: Set<unknown>;
  times: Set<number>;
  refs: unknown[];
  /** The params of its errors, by whether the run is in form mode. */
  details: Map<boolean, Params>;
}

const indexOf = /* @__PURE__ */ oncePerList((values): Index => ({
  values: new Set(values),
  times: new Set(values.filter(isDateObject).map(Number)),
  refs: values.filter(isRef),
  details: new Map(),
}));

function isAmong(value: unknown, values: readonly unknown[], frame: Frame): boolean {
  const index = values.length > MANY ? indexOf(values) : undefined;
  if (index ? index.values.has(value) : values.includes(value)) return true;
  if (index && isDateObject(value) && index.times.has(+value)) return true;
  for (const other of index?.refs ?? values) {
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

function listValues(values: readonly unknown[], frame: Frame): Params {
  const named = frame.run.formMode ? values.slice(0, MOST_NAMED) : values;
  const names = named.reduce<string>(
    (text, value, at) => text + (at ? ', ' : '') + nameOf(value, frame),
    '',
  );
  return {
    values: named.length < values.length ? `${names}, …` : names,
    resolved: values.map((value) => resolveValue(value, frame)),
  };
}

function details(values: readonly unknown[], frame: Frame): Params {
  const index = values.length > MANY ? indexOf(values) : undefined;
  if (!index || index.refs.length) return listValues(values, frame);
  const params = index.details.get(frame.run.formMode) ?? listValues(values, frame);
  index.details.set(frame.run.formMode, params);
  return params;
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
