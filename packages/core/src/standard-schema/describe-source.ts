// Asks a source for its JSON Schema, and recovers what JSON cannot say: dates, files, live defaults.
import { hasNodeEnv, type Process } from '../errors/development';
import { readPath } from '../path/access';
import { isPlain, isSameContent } from '../path/values';
import type { JsonNode } from './shape';
import type { StandardSource } from './types';

declare const process: Process;

interface ZodDefinition {
  type: string;
  defaultValue?: unknown;
  /** The second half of a pipe. */
  out?: { _zod: { def: { coerce?: boolean; transform?: unknown } } };
}

/** What each vendor's hook is given, as far as it is read here. */
interface ZodContext {
  zodSchema: { _zod: { def: ZodDefinition; bag: { Class?: unknown } } };
  jsonSchema: JsonNode;
}
interface ValibotPart {
  type: string;
  class?: unknown;
  default?: unknown;
  operation?: unknown;
  pipe?: ValibotPart[];
  entries?: Record<string, ValibotPart>;
}
interface ValibotContext {
  valibotSchema: ValibotPart;
  jsonSchema: JsonNode;
}
interface ArkContext {
  code: string;
  base?: JsonNode;
  proto?: unknown;
}

/** Gives a default anew, so that two rows do not get one generated id. */
export type MakeDefault = () => unknown;

/** Gives a date or a file, or an instance of such a class, a `type` of its own. */
function markKind(node: JsonNode, kind: string, instanceOf: unknown): JsonNode {
  const name = String(readPath(instanceOf, ['name']) ?? kind).toLowerCase();
  if (name === 'date' || name === 'undefined') node.type = name;
  if (name === 'file' || name === 'blob') node.type = 'file';
  return node;
}

function isCoercion({ type, operation }: ValibotPart): boolean {
  return operation === Number || type === 'to_number' || type === 'to_bigint';
}

/** Options that keep a vendor from throwing at a transform, a refinement or a type that JSON lacks. */
function lenientOptions(vendor: string, defaults: MakeDefault[]): object | undefined {
  if (vendor === 'zod') {
    return {
      unrepresentable: 'any',
      override({ zodSchema: { _zod }, jsonSchema }: ZodContext) {
        const { def, bag } = _zod;
        markKind(jsonSchema, def.type, bag.Class);
        const piped = def.out?._zod.def;
        if (piped?.coerce || piped?.transform === Number) jsonSchema.coerces = true;
        if (!('defaultValue' in def && 'default' in jsonSchema)) return;
        jsonSchema.defaultIndex = defaults.push(() => def.defaultValue) - 1;
      },
    };
  }
  if (vendor === 'valibot') {
    return {
      errorMode: 'ignore',
      overrideSchema({ valibotSchema: schema, jsonSchema }: ValibotContext) {
        if (typeof schema.default === 'function') {
          jsonSchema.defaultIndex = defaults.push(schema.default as MakeDefault) - 1;
        }
        // The hook is not called for a pipe as a whole, so its object looks at it.
        for (const [key, node] of Object.entries(jsonSchema.properties ?? {})) {
          node.coerces = schema.entries?.[key]?.pipe?.some(isCoercion);
        }
        return markKind(jsonSchema, schema.type, schema.class);
      },
    };
  }
  if (vendor !== 'arktype') return undefined;
  // A default that is no JSON has no `base`, and is left for the source to apply.
  return {
    fallback: ({ base, code, proto }: ArkContext) => base && markKind({ ...base }, code, proto),
  };
}

/** A default that differs between two descriptions is made by a function, which only the source has. */
function dropGeneratedDefaults(first: unknown, second: unknown): void {
  if (!isPlain(first) || !isPlain(second)) return;
  const [a, b] = [first, second] as [JsonNode, JsonNode];
  for (const key of Object.keys(a)) dropGeneratedDefaults(a[key], b[key]);
  if (isSameContent(a.default, b.default)) return;
  delete a.default;
  delete b.default;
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
    const ask = (): object => jsonSchema.input({ target: 'draft-2020-12', libraryOptions });
    const document = ask();
    if (vendor === 'arktype') dropGeneratedDefaults(document, ask());
    return document;
  }
  let remedy = 'Pass { jsonSchema }.';
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') remedy = remedyFor(vendor);
  throw new TypeError(`This ${vendor} schema has no JSON Schema. ${remedy}`);
}
