import { frameBeside, ownDefault, planOf, type SchemaLike } from '../../engine';
import { isPlain, isSameContent } from '../../path/values';
import { withFieldKeywords } from './field-keywords';
import { asJson, type Keywords } from './keywords';
import type { SchemaPosition } from './position';

/** Under this key a schema keeps its position, for the errors of a target that lacks its keywords. */
export const POSITION = /* @__PURE__ */ Symbol('position');

/** A default that a function makes is kept unless it is a date, or differs from one call to the next. */
function defaultOf(schema: SchemaLike, position: SchemaPosition): unknown {
  const given = schema._def.spec.default;
  if (typeof given !== 'function') return asJson(given);
  try {
    const frame = frameBeside(position.frame(), undefined, planOf(schema));
    const made = ownDefault(frame);
    return made instanceof Date || !isSameContent(made, ownDefault(frame))
      ? undefined
      : asJson(made);
  } catch {
    // It reads a value or a context that was not given.
    return undefined;
  }
}

/** Adds a schema's label, description and default to its keywords, and lays `meta.jsonSchema` over them. */
export function annotate(
  keywords: Keywords,
  schema: SchemaLike,
  position: SchemaPosition,
): Keywords {
  const { label, meta, readOnly } = schema._def.spec;
  const fallback = defaultOf(schema, position);
  const own = meta?.jsonSchema;
  return {
    ...(meta?.field ? withFieldKeywords(keywords, meta.field, schema._def.type) : keywords),
    ...(typeof label === 'string' && { title: label }),
    ...(typeof meta?.description === 'string' && { description: meta.description }),
    ...(fallback !== undefined && { default: fallback }),
    ...(readOnly && { readOnly }),
    ...(isPlain(own) && own),
    [POSITION]: position,
  };
}
