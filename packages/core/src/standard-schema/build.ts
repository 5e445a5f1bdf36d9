// Makes the tree of schemas that a form walks, and lays the option `fields` over it.
import type { Members, SchemaLike } from '../engine';
import { hasNodeEnv, type Process } from '../errors/development';
import { readKey } from '../path/access';
import { appendSegment } from '../path/segments';
import { withSpec } from '../schema/derive';
import { overlaySchemas } from '../schema/merge';
import { FOREIGN, selectBranch } from './branches';
import type { MakeDefault } from './describe-source';
import { bareSchema, fieldSchema, type SourceSpec } from './field-schema';
import { type JsonNode, readShape } from './shape';

declare const process: Process;

/** What the schemas of one source are made from. */
export interface Blueprint {
  readonly document: object;
  readonly defaults: MakeDefault[];
  readonly fields: Readonly<Record<string, unknown>>;
  /** In development: told of what is built. */
  readonly observer?: {
    onField(path: string, given: unknown): void;
    onMembers(path: string, members: Members): void;
  };
}

/** Children are made when they are first asked for, so that a recursive source ends. */
function membersOf(blueprint: Blueprint, node: JsonNode, path: string): Members {
  const { properties = {}, required = [], prefixItems = [], items, additionalProperties } = node;
  const isList = node.type === 'array';
  // A record with fixed keys lists them only as required.
  const keys = [...new Set([...Object.keys(properties), ...required])];
  const restNode = isList ? items : !keys.length && additionalProperties;
  const makeField = (key: string): [string, SchemaLike] => {
    const child = (readKey(properties, key) ?? (additionalProperties || {})) as JsonNode;
    return [key, build(blueprint, child, appendSegment(path, key), !required.includes(key))];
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
  if (hasNodeEnv && process.env.NODE_ENV !== 'production')
    blueprint.observer?.onMembers(path, members);
  return members;
}

function withOwnRules(blueprint: Blueprint, schema: SchemaLike, path: string): SchemaLike {
  const given = readKey(blueprint.fields, path);
  if (!given) return schema;
  const own = (typeof given === 'function' ? given(schema) : given) as SchemaLike;
  if (hasNodeEnv && process.env.NODE_ENV !== 'production') blueprint.observer?.onField(path, own);
  const isWhole = (own._def.spec as SourceSpec).presence || own._def.selector;
  return withSpec(isWhole ? own : overlaySchemas(schema, own), { needsFrame: true } as SourceSpec);
}

export function build(
  blueprint: Blueprint,
  node: JsonNode,
  path: string,
  optional = false,
): SchemaLike {
  if (node === FOREIGN) return bareSchema('mixed').skip();
  const shape = readShape(node, blueprint.document);
  const { type, branches } = shape;
  const schema = fieldSchema(shape, optional, blueprint.defaults);
  const def = schema._def;
  const membersFor = (container: JsonNode): Members => membersOf(blueprint, container, path);
  if (type === 'object' && branches.length > 1) {
    const [members, condition] = selectBranch(branches, blueprint.document, membersFor);
    def.members = members;
    def.conditions = [condition];
    (def.spec as SourceSpec).needsFrame = true;
  } else if (type === 'object' || type === 'array') {
    def.members = membersFor(shape);
  }
  return withOwnRules(blueprint, schema, path);
}
