import { printValue } from '../../errors/print-value';
import { resolveAndCoerce } from '../conditions/cycles';
import { someChild } from '../fast-path/apply-result';
import type { SchemaLike } from '../model/definition';
import { planOf } from '../model/plan';
import { cast } from './cast';
import { isHidden } from './coerce';
import { outputOf } from './delegate';
import { type Frame, holdsChildren, NEW } from './frame';
import { pathOf } from './paths';
import type { Options } from './run';
import { startCast } from './start';
import { depthIssue } from './validate';

/** Whether a value has a schema's type, counting `null` and `undefined` where it allows them. */
export function hasType(schema: SchemaLike, value: unknown): boolean {
  const { nullable, optional } = schema._def.spec;
  if (value === null) return nullable;
  return value === undefined ? optional : planOf(schema).isType(value);
}

function assertCast(frame: Frame, allowAbsent: boolean): void {
  // A frame that is still new is a row that a ref looked for past the end of its list.
  if (frame.state === NEW || isHidden(frame) || frame.plan.def.spec.delegate) return;
  const { input, raw, plan } = frame;
  if (holdsChildren(frame)) someChild(frame, assertCast, allowAbsent);
  if (frame.hasType || (allowAbsent && input == null) || hasType(plan.schema, input)) return;
  const attempted = printValue(raw);
  const result = printValue(input);
  const outcome = result === attempted ? '' : `result of cast: ${result}`;
  throw new TypeError(
    `The value of ${pathOf(frame) || 'field'} could not be cast to a value that satisfies the schema type: "${plan.def.type}". \n\nattempted value: ${attempted} \n${outcome}`,
  );
}

/** Casts a value without running any test. */
export function castValue(
  schema: SchemaLike,
  input: unknown,
  options: (Options & { assert?: boolean | 'ignore-optionality' }) | undefined,
): unknown {
  const root = startCast(schema, input, options);
  try {
    const value = outputOf(root, cast(resolveAndCoerce(root)));
    if (options?.assert !== false) assertCast(root, options?.assert === 'ignore-optionality');
    return value;
  } catch (error) {
    throw new TypeError(depthIssue(root, error).message, { cause: error });
  }
}
