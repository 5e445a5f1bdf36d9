import {
  contentsOf,
  type CustomTest,
  type EngineTestContext,
  MAX_DEPTH,
  type Rule,
  RuleTest,
  type SchemaLike,
  startRun,
  type Test,
  tryBranch,
} from '../engine';
import { ARRAY_MESSAGES } from '../errors/locale';
import type { Message } from '../errors/message';
import { stacklessError, type ValidationError } from '../errors/validation-error';
import { readKey } from '../path/access';
import { appendSegment, parsePath, type Segment } from '../path/segments';
import { isDateObject, isPlain } from '../path/values';

const DISTINCT: Rule = {
  name: 'distinct',
  message: { group: 'array', key: 'distinct', english: ARRAY_MESSAGES },
};

/** Gives values of the same content the same number, in time linear in their size. */
export function contentNumbers(): (value: unknown) => number {
  const byIdentity = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  let count = 0;

  function numberOf(value: unknown, depth: number): number {
    let number = byIdentity.get(value);
    if (number !== undefined) return number;
    // Set first, so that a value which holds itself ends.
    number = count++;
    byIdentity.set(value, number);
    let content: string;
    if (isDateObject(value)) content = `date ${+value}`;
    else if (!isPlain(value) || depth > MAX_DEPTH) return number;
    else {
      const keys = Object.keys(value).filter((key) => readKey(value, key) !== undefined);
      const entries = keys.sort().map((key) => [key, numberOf(readKey(value, key), depth + 1)]);
      content = JSON.stringify([Array.isArray(value) && value.length, entries]);
    }
    number = byContent.get(content) ?? number;
    byContent.set(content, number);
    byIdentity.set(value, number);
    return number;
  }

  return (value) => numberOf(value, 0);
}

/** Returns a function that says whether it is given a value of this content for the first time. */
function firstSightings(): (value: unknown) => boolean {
  const numberOf = contentNumbers();
  const objects = new Set<unknown>();
  const primitives = new Set<unknown>();
  return (value) => {
    const seen = typeof value === 'object' ? objects : primitives;
    const { size } = seen;
    return seen.add(seen === objects ? numberOf(value) : value).size > size;
  };
}

type KeyOf = (item: never, index: number) => unknown;

/** The function is written for valid rows. A row that it throws on has no key if it has an error of its own. */
function keyOf(by: KeyOf, row: unknown, index: number, context: EngineTestContext): unknown {
  try {
    return row == null ? row : by(row as never, index);
  } catch (error) {
    const { innerType } = context.schema as { innerType?: SchemaLike };
    if (!innerType) throw error;
    const root = startRun(innerType, row, { context: context.context });
    if (tryBranch(root).failures.length) return undefined;
    throw error;
  }
}

/** In a form, rows are proxies, and asking what they show directly takes half the time. */
function itemOf(holder: unknown, key: Segment): unknown {
  const contents = contentsOf(holder);
  return contents ? contents.get(String(key)) : readKey(holder, key);
}

/** The test of `array().distinct()`. Its limit is what rows are compared by. */
export function distinctTest(by?: string | KeyOf, message?: Message): Test {
  const segments = typeof by === 'string' ? parsePath(by) : [];
  function test(rows: unknown[], context: EngineTestContext): true | ValidationError {
    const isNew = firstSightings();
    const repeats: ValidationError[] = [];
    const { length } = rows;
    for (let index = 0; index < length; index++) {
      if (repeats.length && context._frame.run.abortEarly) break;
      const row = itemOf(rows, index);
      const value =
        typeof by === 'function' ? keyOf(by, row, index, context) : segments.reduce(itemOf, row);
      // What could not be read as a number or a date has an error of its own.
      if (value == null || value === '' || Object.is(isDateObject(value) ? +value : value, NaN)) {
        continue;
      }
      if (isNew(value)) continue;
      const path = [index, ...segments].reduce<string>(appendSegment, context.path);
      const error = context.createError({ path, params: { value, index } });
      error.value = value;
      repeats.push(error);
    }
    return repeats.length > 1 ? stacklessError(repeats, rows) : (repeats[0] ?? true);
  }
  const custom: CustomTest = { test, skipAbsent: true, isSync: true };
  return Object.assign(new RuleTest(DISTINCT, message, by), { custom });
}
