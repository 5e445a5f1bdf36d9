// Makes the tree of schemas that a form walks, and lays the option `fields` over it.
import { copySchema, type Members, type SchemaLike } from '../engine';
import { readKey } from '../path/access';
import { appendSegment } from '../path/segments';
import { isSchemaLike, withSpec } from '../schema/derive';
import { overlaySchemas } from '../schema/merge';
import { MixedSchema } from '../schema/mixed';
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

/** Stands for a key of a branch that is not taken. */
const FOREIGN: JsonNode = {};

const NEEDS_FRAME: Partial<SourceSpec> = { needsFrame: true };

/** Children are made when they are first asked for, so that a recursive source ends. */
function membersOf(blueprint: Blueprint, node: JsonNode, path: string): Members {
  const { properties = {}, required = [], prefixItems = [], items, additionalProperties } = node;
  const isList = node.type === 'array';
  const requiredKeys = new Set(required);
  // A record with fixed keys lists them only as required.
  const keys = [...new Set([...Object.keys(properties), ...required])];
  const restNode = isList ? items : !keys.length && additionalProperties;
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

/** Gives an object of several shapes the fields of the branch that its discriminator names. */
function addBranches(
  blueprint: Blueprint,
  schema: SchemaLike,
  branches: JsonNode[],
  path: string,
): void {
  const def = schema._def;
  const all = branches.flatMap(({ properties = {} }) => Object.entries(properties));
  const valuesAt = ({ properties }: JsonNode, key: string): unknown[] =>
    readShape((readKey(properties, key) ?? {}) as JsonNode, blueprint.document).enum ?? [];
  const [key] =
    all.find(([name]) => {
      const values = branches.map((branch) => valuesAt(branch, name));
      return values.every((own) => own.length) && new Set(values.flat()).size > values[0]!.length;
    }) ?? [];
  if (key === undefined) {
    def.members = membersOf(blueprint, { properties: Object.fromEntries(all) }, path);
    return;
  }
  const anyOf = branches.map(({ properties }) => readKey(properties, key) as JsonNode);
  const fallback = anyOf.find((node) => 'default' in node)?.default;
  const chooser = { anyOf, default: fallback };
  const foreign = Object.fromEntries(all.map(([name]) => [name, FOREIGN]));
  const membersFor = ({ properties, required = [] }: JsonNode): Members => {
    const own = { ...foreign, ...properties, [key]: chooser };
    const requiredKeys = required.filter((name) => name !== key);
    if (fallback === undefined) requiredKeys.push(key);
    return membersOf(blueprint, { properties: own, required: requiredKeys }, path);
  };
  const choices = branches.map((branch) => ({
    values: valuesAt(branch, key),
    members: membersFor(branch),
  }));
  const withMembers = (base: SchemaLike, { members }: { members: Members }): SchemaLike => {
    const copy = copySchema(base);
    copy._def.members = members;
    return copy;
  };
  def.members = membersFor({});
  Object.assign(def.spec, NEEDS_FRAME);
  def.conditions = [
    {
      resolve(base, frame) {
        const value = readKey(frame.raw, key) ?? fallback;
        const choice = choices.find(({ values }) => values.includes(value));
        return choice ? withMembers(base, choice) : base;
      },
      branches: (base) => choices.map((choice) => withMembers(base, choice)),
    },
  ];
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
  if (type === 'object' && branches.length > 1) addBranches(blueprint, schema, branches, path);
  else if (type === 'object' || type === 'array') {
    schema._def.members = membersOf(blueprint, shape, path);
  }
  return withOwnRules(blueprint, schema, path);
}
