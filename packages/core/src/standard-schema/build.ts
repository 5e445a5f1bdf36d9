// Makes the tree of schemas that a form walks, and lays the option `fields` over it.
import type { Members, SchemaLike } from '../engine';
import { readKey } from '../path/access';
import { appendSegment } from '../path/segments';
import { isSchemaLike, withSpec } from '../schema/derive';
import { overlaySchemas } from '../schema/merge';
import { MixedSchema } from '../schema/mixed';
import { FOREIGN, selectBranch } from './branches';
import type { MakeDefault } from './describe-source';
import { fieldSchema, type SourceSpec } from './field-schema';
import { type JsonNode, readShape } from './shape';

/** What the schemas of one source are made from. */
export interface Blueprint {
  readonly document: object;
  readonly defaults: MakeDefault[];
  readonly fields: Readonly<Record<string, unknown>>;
  /** The paths of `fields` that no schema has been made for yet. */
  readonly unused: Set<string>;
}

const NEEDS_FRAME: Partial<SourceSpec> = { needsFrame: true };

/** Children are made when they are first asked for, so that a recursive source ends. */
function membersOf(blueprint: Blueprint, node: JsonNode, path: string): Members {
  const { properties = {}, required = [], prefixItems = [], items, additionalProperties } = node;
  const isList = node.type === 'array';
  const requiredKeys = new Set(required);
  // A record with fixed keys lists them only as required.
  const keys = [...new Set([...Object.keys(properties), ...required])];
  // Beside named keys, one that takes anything describes no field.
  const hasEntries = !keys.length || Object.keys(additionalProperties || {}).length;
  const restNode = isList ? items : hasEntries && additionalProperties;
  const makeField = (key: string): [string, SchemaLike] => {
    const child = (readKey(properties, key) ?? (additionalProperties || {})) as JsonNode;
    return [key, build(blueprint, child, appendSegment(path, key), !requiredKeys.has(key))];
  };
  let named: Members['named'] | undefined;
  let rest: SchemaLike | undefined;
  const members: Members = {
    isList,
    get named() {
      named ??= isList
        ? prefixItems.map((item, index) => build(blueprint, item, appendSegment(path, index)))
        : Object.fromEntries(keys.map(makeField));
      return named;
    },
    rest: restNode ? () => (rest ??= build(blueprint, restNode, `${path}[]`)) : undefined,
    isUniform: true,
    layout: undefined,
  };
  // A mistake in `fields` is reported at once.
  if (Object.keys(blueprint.fields).some((key) => key.startsWith(path))) {
    void [members.named, members.rest?.(0)];
  }
  return members;
}

function withOwnRules({ fields, unused }: Blueprint, schema: SchemaLike, path: string): SchemaLike {
  const given = readKey(fields, path);
  unused.delete(path);
  if (!given) return schema;
  const isFunction = typeof given === 'function';
  const own: unknown = isFunction ? given(schema) : given;
  if (!isSchemaLike(own)) throw new TypeError(`fields["${path}"] must give a Fieldwise schema.`);
  const isWhole = (own._def.spec as SourceSpec).presence || own._def.selector;
  return withSpec(isWhole ? own : overlaySchemas(schema, own), NEEDS_FRAME);
}

export function build(
  blueprint: Blueprint,
  node: JsonNode,
  path: string,
  optional = false,
): SchemaLike {
  if (node === FOREIGN) return new MixedSchema().skip();
  const shape = readShape(node, blueprint.document);
  const { type, branches } = shape;
  const schema = fieldSchema(shape, optional, blueprint.defaults);
  const def = schema._def;
  const membersFor = (container: JsonNode): Members => membersOf(blueprint, container, path);
  if (type === 'object' && branches.length > 1) {
    const [members, condition] = selectBranch(branches, blueprint.document, membersFor);
    def.members = members;
    def.conditions = [condition];
    Object.assign(def.spec, NEEDS_FRAME);
  } else if (type === 'object' || type === 'array') {
    def.members = membersFor(shape);
  }
  return withOwnRules(blueprint, schema, path);
}
