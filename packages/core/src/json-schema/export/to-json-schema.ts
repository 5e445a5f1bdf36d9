import { printValue } from '../../errors/print-value';
import { isSchemaLike } from '../../schema/derive';
import type { ISchema } from '../../schema/types';
import { Converter } from './converter';
import { SchemaPosition, type Settings } from './position';
import { DIALECTS, inTarget, type JsonSchemaTarget } from './targets';

/** A JSON Schema document, as plain JSON. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that it fits other libraries' types for a document
export type ExportedJsonSchema = Record<string, any>;

/** Options of {@link toJsonSchema}. */
export interface ToJsonSchemaOptions {
  /** The dialect to write. Default: `'draft-2020-12'`. */
  target?: JsonSchemaTarget;
  /** A whole value, which resolves each `lazy` and each `when` that `if` cannot express. */
  value?: unknown;
  /** Resolves the conditions and the limits that read `$context`. */
  context?: unknown;
  /** What to do with a rule that has no equivalent, such as a custom test. Default: `'throw'`. */
  unrepresentable?: 'throw' | 'omit';
}

function checkOption(name: string, given: unknown, allowed: readonly string[]): void {
  if (allowed.includes(given as string)) return;
  const choices = allowed.map((choice) => `'${choice}'`).join(', ');
  throw new TypeError(`\`${name}\` must be one of ${choices}, not ${printValue(given, true)}.`);
}

/** {@link toJsonSchema}, with the settings that only its wrappers use. */
export function exportSchema(
  schema: unknown,
  options: ToJsonSchemaOptions | undefined,
  more?: Partial<Settings>,
): ExportedJsonSchema {
  const { target = 'draft-2020-12', unrepresentable = 'throw', value, context } = options ?? {};
  if (!isSchemaLike(schema)) {
    throw new TypeError(
      'Only a Fieldwise schema can be exported, such as object({ name: string() }).',
    );
  }
  checkOption('target', target, Object.keys(DIALECTS));
  checkOption('unrepresentable', unrepresentable, ['throw', 'omit']);
  const position = SchemaPosition.root(schema, {
    value,
    context,
    omit: unrepresentable === 'omit',
    ...more,
  });
  const converter = new Converter();
  let root = converter.convert(schema, position).schema;

  const { uri, definitions } = DIALECTS[target];
  const refs = new Map<unknown, string>();
  const rootRef = Object.keys(root).length === 1 && root.$ref;
  const named = [];
  for (const [name, body] of converter.definitions.named) {
    const ref = `#/$defs/${name}`;
    refs.set(ref, ref === rootRef ? '#' : `#/${definitions}/${name}`);
    if (ref === rootRef) root = body;
    else named.push([name, body] as const);
  }
  const document = { ...(uri && { $schema: uri }), ...inTarget(root, target, refs, position) };
  if (!named.length) return document;
  const bodies = named.map(([name, body]) => [name, inTarget(body, target, refs, position)]);
  const own = (document as ExportedJsonSchema)[definitions];
  return { ...document, [definitions]: { ...own, ...Object.fromEntries(bodies) } };
}

/**
 * A JSON Schema that passes what a strict run of the schema passes. A rule with no equivalent throws
 * a `JsonSchemaExportError` with its path, unless `unrepresentable` is `'omit'`.
 *
 * @example toJsonSchema(object({ name: string().required() }), { target: 'openapi-3.0' });
 */
export function toJsonSchema(
  schema: ISchema<unknown>,
  options?: ToJsonSchemaOptions,
): ExportedJsonSchema {
  return exportSchema(schema, options);
}
