import {
  callbackOptions,
  type Condition,
  copySchema,
  type Frame,
  Reference,
  type SchemaLike,
} from '../engine';
import { isSchemaLike } from './derive';
import { overlaySchemas } from './merge';

type Branch = ((schema: SchemaLike) => unknown) | SchemaLike | undefined;
type Builder = (values: unknown[], schema: SchemaLike, options: unknown) => unknown;

/** `when`'s options in their object form. */
export interface WhenConfig {
  is: unknown;
  then?: Branch;
  otherwise?: Branch;
}

/** A condition made by `when`, with what was written, for code that exports schemas. */
export interface WhenCondition extends Condition {
  refs: readonly Reference[];
  config: WhenConfig | undefined;
}

/** Passes on a value that a condition decides by. A form notes it, to tell two branches' tests apart. */
export function trackDecision<T>(frame: Frame, value: T): T {
  const { tracker } = frame.run;
  return tracker ? tracker.trackDecision(frame, value) : value;
}

function checked(result: unknown, schema: SchemaLike): SchemaLike {
  if (result === undefined) return schema;
  if (isSchemaLike(result)) return result;
  throw new TypeError('conditions must return a schema object');
}

/** Hands a callback a copy, since it may mutate what it gets and every run shares the original. */
function buildFrom(schema: SchemaLike, build: (copy: SchemaLike) => unknown): SchemaLike {
  const copy = copySchema(schema);
  const { _def: untouched } = copy;
  const built = checked(build(copy), copy);
  // The original has its plan already.
  return built._def === untouched ? schema : built;
}

function applyBranch(branch: Branch, schema: SchemaLike): SchemaLike {
  if (typeof branch === 'function') return buildFrom(schema, (copy) => branch(copy) ?? undefined);
  const given = checked(branch ?? undefined, schema);
  return given === schema || given._def.type === 'lazy' ? given : overlaySchemas(schema, given);
}

export function whenCondition(
  keys: string | readonly string[],
  options: Builder | WhenConfig,
): WhenCondition {
  const refs = (Array.isArray(keys) ? keys : [keys]).map((key: string) => new Reference(key));
  if (typeof options === 'function') {
    const resolve = (schema: SchemaLike, frame: Frame): SchemaLike => {
      const values = refs.map((ref) => trackDecision(frame, ref.read(frame, true)));
      const place = trackDecision(frame, callbackOptions(frame));
      return buildFrom(schema, (copy) => options(values, copy, place));
    };
    return { refs, config: undefined, resolve };
  }
  const { is, then, otherwise } = options;
  if (!then && !otherwise) {
    throw new TypeError('either `then:` or `otherwise:` is required for `when()` conditions');
  }
  return {
    refs,
    config: options,
    resolve(schema, frame) {
      const values = refs.map((ref) => ref.read(frame, true));
      const holds =
        typeof is === 'function' ? !!is(...values) : values.every((value) => value === is);
      return applyBranch(trackDecision(frame, holds) ? then : otherwise, schema);
    },
    branches: (schema) => [applyBranch(then, schema), applyBranch(otherwise, schema)],
  };
}
