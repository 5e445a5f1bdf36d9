// Asks a source for its JSON Schema, and recovers what JSON cannot say: dates, files, live defaults.
import { hasNodeEnv, type Process } from '../errors/development';
import { isSameContent } from '../path/values';
import type { JsonNode } from './shape';
import type { StandardSource } from './types';

declare const process: Process;

type Class = { name?: string } | undefined;

interface ZodDefinition {
  type: string;
  defaultValue?: unknown;
  catchall?: unknown;
  /** The second half of a pipe. */
  out?: { _zod: { def: { coerce?: boolean; transform?: unknown } } };
}

/** What each vendor's hook is given, as far as it is read here. */
interface ZodContext {
  zodSchema: { _zod: { def: ZodDefinition; bag: { Class?: Class } } };
  jsonSchema: JsonNode;
}
interface ValibotPart {
  type: string;
  class?: Class;
  default?: unknown;
  operation?: unknown;
  pipe?: ValibotPart[];
  entries?: Record<string, ValibotPart>;
}
interface ValibotContext {
  valibotSchema: ValibotPart;
  valibotAction: ValibotPart;
  jsonSchema: JsonNode;
}
interface ArkContext {
  code: string;
  base?: JsonNode;
  proto?: Class;
}

/** The parts of an ArkType schema, among them one for each optional key. */
interface ArkSource {
  references?: { kind: string; key?: unknown; default?: unknown }[];
}

/** Gives a default anew, so that two rows do not get one generated id. */
export type MakeDefault = () => unknown;

/** Gives a date or a file, or an instance of such a class, a `type` of its own. */
function markKind(node: JsonNode, kind: string, instanceOf: Class): JsonNode {
  const name = (instanceOf?.name ?? kind).toLowerCase();
  if (name === 'date' || name === 'undefined') node.type = name;
  if (name === 'file' || name === 'blob') node.type = 'file';
  return node;
}

function isCoercion({ type, operation }: ValibotPart): boolean {
  return operation === Number || /^to_(number|bigint)/.test(type);
}

/** Options that keep a vendor from throwing at a transform, a refinement or a type that JSON lacks. */
function lenientOptions(vendor: string, defaults: MakeDefault[]): object | undefined {
  const byVendor: Record<string, object | undefined> = {
    zod: {
      unrepresentable: 'any',
      override({ zodSchema: { _zod }, jsonSchema }: ZodContext) {
        const { def, bag } = _zod;
        markKind(jsonSchema, def.type, bag.Class);
        if (def.type === 'object' && !def.catchall) jsonSchema.stripsUnknown = true;
        const piped = def.out?._zod.def;
        if (piped?.coerce || piped?.transform === Number) jsonSchema.coerces = true;
        // zod copies the result as JSON, which a function would not survive.
        if ('defaultValue' in def)
          jsonSchema.defaultIndex = defaults.push(() => def.defaultValue) - 1;
      },
    },
    valibot: {
      errorMode: 'ignore',
      overrideSchema({ valibotSchema: schema, jsonSchema }: ValibotContext) {
        // A function or a date, as it was written.
        if (schema.default) jsonSchema.default = schema.default;
        if (schema.type === 'object') jsonSchema.stripsUnknown = true;
        // The hook is not called for a pipe as a whole, so its object looks at it.
        for (const [key, node] of Object.entries(jsonSchema.properties ?? {})) {
          node.coerces = schema.entries?.[key]?.pipe?.some(isCoercion);
        }
        return markKind(jsonSchema, schema.type, schema.class);
      },
      // It is described as an instant, though it refuses seconds and an offset.
      overrideAction: ({ valibotAction, jsonSchema }: ValibotContext) =>
        valibotAction.type === 'iso_date_time'
          ? { ...jsonSchema, format: 'date-time-local' }
          : undefined,
    },
    arktype: {
      // A default that is no JSON has no `base`, and is left out.
      fallback: ({ base, code, proto }: ArkContext) => base && markKind({ ...base }, code, proto),
    },
  };
  return byVendor[vendor];
}

/** A default that differs between two descriptions is made by a function, which only the source has. */
function dropGeneratedDefaults(first: JsonNode, second: JsonNode): void {
  if (typeof first !== 'object' || !first || !second) return;
  for (const key of Object.keys(first))
    dropGeneratedDefaults(first[key] as JsonNode, second[key] as JsonNode);
  if (isSameContent(first.default, second.default)) return;
  delete first.default;
  delete second.default;
}

/** Gives each date the function that makes its default. That is found by key, unless two have that key. */
function addDateDefaults(node: JsonNode, source: ArkSource, key?: string): void {
  if (typeof node !== 'object' || !node) return;
  for (const [name, child] of Object.entries(node))
    addDateDefaults(child as JsonNode, source, name);
  if (node.type !== 'date') return;
  const parts = source.references?.filter((part) => part.kind === 'optional' && part.key === key);
  if (parts?.length === 1) node.default = parts[0]?.default;
}

function remedyFor(vendor: string): string {
  const remedies: Record<string, string> = {
    zod: "Import z from 'zod' 4.2 or later. For zod/mini or an earlier zod 4, pass { jsonSchema: z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) }, and for zod 3 { jsonSchema: zodToJsonSchema(schema) }.",
    valibot:
      "Write fromStandardSchema(toStandardJsonSchema(schema)), from '@valibot/to-json-schema'.",
    arktype: 'Update ArkType, or pass { jsonSchema: schema.in.toJsonSchema() }.',
    yup: "Import object, string and the rest from '@fieldwise/core' instead, and use the schema as it is.",
    fieldwise: 'It needs no converting: use it as it is.',
  };
  return remedies[vendor] ?? 'Pass the JSON Schema of its input as { jsonSchema }.';
}

/** The JSON Schema of a source's input. A node's `defaultIndex` is a position in `defaults`. */
export function describeSource(source: StandardSource, defaults: MakeDefault[]): object {
  const { vendor, jsonSchema } = source['~standard'];
  if (jsonSchema) {
    const libraryOptions = lenientOptions(vendor, defaults);
    const ask = (): JsonNode =>
      jsonSchema.input({ target: 'draft-2020-12', libraryOptions }) as JsonNode;
    const document = ask();
    if (vendor === 'arktype') {
      dropGeneratedDefaults(document, ask());
      addDateDefaults(document, source as ArkSource);
    }
    return document;
  }
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') {
    throw new TypeError(`This ${vendor} schema has no JSON Schema. ${remedyFor(vendor)}`);
  }
  throw new TypeError('This schema needs the option jsonSchema.');
}
