import type { Condition, Defined } from '../engine/definition';
import type { Frame } from '../engine/frame';
import { Reference } from '../engine/reference';
import { scopeOf } from '../engine/scope';
import { hasDefinition } from './derive';
import { overlaySchemas } from './merge';

type Branch = ((schema: Defined) => unknown) | Defined | undefined;
type Builder = (values: unknown[], schema: Defined, options: unknown) => unknown;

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
export function decided<T>(frame: Frame, value: T): T {
  const { tracker } = frame.run;
  return tracker ? tracker.decide(frame, value) : value;
}

function checked(result: unknown, schema: Defined): Defined {
  if (result === undefined) return schema;
  if (hasDefinition(result)) return result;
  throw new TypeError('conditions must return a schema object');
}

function applyBranch(branch: Branch, schema: Defined): Defined {
  if (typeof branch === 'function') return checked(branch(schema) ?? undefined, schema);
  const given = checked(branch ?? undefined, schema);
  return given === schema || given._def.type === 'lazy' ? given : overlaySchemas(schema, given);
}

export function whenCondition(
  keys: string | readonly string[],
  options: Builder | WhenConfig,
): WhenCondition {
  const refs = (Array.isArray(keys) ? keys : [keys]).map((key: string) => new Reference(key));
  if (typeof options === 'function') {
    const resolve = (schema: Defined, frame: Frame): Defined => {
      const values = refs.map((ref) => decided(frame, ref.read(frame, true)));
      return checked(options(values, schema, decided(frame, scopeOf(frame))), schema);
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
      return applyBranch(decided(frame, holds) ? then : otherwise, schema);
    },
    branches: (schema) => [applyBranch(then, schema), applyBranch(otherwise, schema)],
  };
}
