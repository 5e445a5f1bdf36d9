import {
  getNamedType,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
} from 'graphql';
import { readKey } from '../path/access';
import { array } from '../schema/array';
import { boolean } from '../schema/boolean';
import { builtIn, withRule, withTransform } from '../schema/derive';
import { lazy } from '../schema/lazy';
import { number } from '../schema/number';
import { type AnyObjectSchema, object } from '../schema/object';
import type { AnySchema } from '../schema/schema';
import { string } from '../schema/string';
import type { ISchema } from '../schema/types';
import { union } from '../schema/union';
import { type Constraint, constrain, constraintsOf, isForLists } from './constraints';
import { defaultOf } from './defaults';
import { usesOf } from './directives';
import { type Refuse, refusalAt } from './import-error';
import { alternative, asImportedField, builtOnce, nonNull, withDefault } from './presence';
import { withImportErrors } from './read-sdl';
import { EXACTLY_ONE, FINITE } from './rules';

type WithFields = GraphQLInputObjectType | GraphQLObjectType | GraphQLInterfaceType;
type Field = GraphQLInputField | GraphQLField<unknown, unknown>;
type Finish = (schema: AnySchema) => AnySchema;

/** A type this far down a chain of types is built afterwards, so that no chain overflows the stack. */
const MAX_OPEN_TYPES = 32;

const BUILT_IN_SCALARS: Record<string, () => AnySchema> = {
  String: string,
  ID: string,
  Boolean: boolean,
  Int: () => number().integer().min(-0x80000000).max(0x7fffffff),
  Float: () => withRule(number(), FINITE),
};

/** GraphQL reads a single input as a list of one. */
const TO_LIST = /* @__PURE__ */ builtIn((value) => [value], 'coercion');

function described(schema: AnySchema, description: string | null | undefined): AnySchema {
  return description ? schema.meta({ description }) : schema;
}

/** An object is otherwise built from its fields when it is absent, and a form's list is `[]`. */
function staysAbsent(schema: AnySchema): AnySchema {
  const { members, selector, spec } = schema._def;
  return (members || selector) && !('default' in spec) ? schema.default(undefined) : schema;
}

/** Casts a default, which the engine takes as it is. What is inside it is cast when it is used. */
function castDefault(schema: AnySchema, value: unknown): unknown {
  if (value === null) return value;
  if (!schema._def.members) return schema.cast(value, { assert: false });
  return schema._def.members.isList && !Array.isArray(value) ? [value] : value;
}

/** Makes the schema of each type that a root type reaches, once. */
export class TypeImporter {
  private readonly built = new Map<GraphQLNamedType, AnySchema>();
  private readonly open = new Set<GraphQLNamedType>();
  /** What was put behind a `lazy`. All of it is made before the import returns, for its errors. */
  private readonly deferred: (() => AnySchema)[] = [];

  constructor(private readonly scalars: ReadonlyMap<string, ISchema<unknown>>) {}

  root(type: GraphQLNamedType): AnySchema {
    const schema = nonNull(this.named(type, refusalAt(type.name, type.astNode)));
    for (const make of this.deferred) make();
    return schema;
  }

  private named(type: GraphQLNamedType, refuse: Refuse): AnySchema {
    const known = this.built.get(type);
    if (known) return known;
    this.open.add(type);
    const refuseType = refusalAt(type.name, type.astNode);
    const schema = constrain(
      this.define(type, refuse),
      constraintsOf(type, refuseType),
      refuseType,
    );
    this.open.delete(type);
    this.built.set(type, schema);
    return schema;
  }

  private define(type: GraphQLNamedType, refuse: Refuse): AnySchema {
    if (isEnumType(type)) return string().oneOf(type.getValues().map(({ name }) => name));
    if (isLeafType(type)) return this.scalar(type.name, refuse);
    if (!isUnionType(type)) return described(this.object(type), type.description);
    const branches = type.getTypes().map((member) => {
      if (isUnionType(member) || !('getFields' in member)) {
        refuse(
          `The union ${type.name} can only hold object types, which ${String(member)} is not.`,
        );
      }
      const __typename = string().oneOf([member.name]);
      return this.use(member, refuse, (schema) =>
        (schema as AnyObjectSchema).shape({ __typename }),
      );
    });
    return branches.length ? union(branches) : refuse(`The union ${type.name} has no members.`);
  }

  private scalar(name: string, refuse: Refuse): AnySchema {
    const given = this.scalars.get(name);
    // A lazy has no builder methods, and a union of one has.
    if (given) return given._def.type === 'lazy' ? union([given]) : (given as AnySchema);
    const build = Object.hasOwn(BUILT_IN_SCALARS, name) && BUILT_IN_SCALARS[name];
    if (build) return build();
    return refuse(
      `The scalar ${name} has no schema. Give it one, as in { scalars: { ${name}: string() } }, or mixed() to take any value.`,
    );
  }

  private object(type: WithFields): AnySchema {
    const isOneOf = !!readKey(type, 'isOneOf') || usesOf('oneOf', type).length > 0;
    const fields: Field[] = Object.values(withImportErrors(type.name, () => type.getFields()));
    const shape = fields.map((field) => [field.name, this.field(type, field, isOneOf)]);
    const schema: AnyObjectSchema = object(Object.fromEntries(shape));
    const closed = isInputObjectType(type) ? schema.noUnknown() : schema;
    return isOneOf ? withRule(closed, EXACTLY_ONE, undefined, Object.keys(schema.fields)) : closed;
  }

  private field(owner: WithFields, field: Field, isOneOf: boolean): ISchema<unknown> {
    const refuse = refusalAt(`${owner.name}.${field.name}`, field.astNode);
    const isInput = isInputObjectType(owner);
    if (isInput && !isInputType(field.type)) {
      refuse(`An input type cannot hold the output type ${getNamedType(field.type).name}.`);
    }
    const fallback = isInput ? defaultOf(field as GraphQLInputField, refuse) : undefined;
    if (isOneOf && (isNonNullType(field.type) || fallback !== undefined)) {
      refuse('A field of a @oneOf type must be nullable and have no default.');
    }
    const finish: Finish = (bare) => {
      const own = asImportedField(isOneOf ? alternative(bare) : bare, isOneOf);
      const schema = described(own, field.description);
      return fallback === undefined ? schema : withDefault(schema, castDefault(schema, fallback));
    };
    return this.wrapped(field.type, isInput, constraintsOf(field, refuse), refuse, finish);
  }

  /** A type with its lists and non-nulls. Item counts bind the outer list, and other constraints its items. */
  private wrapped(
    type: GraphQLType,
    isInput: boolean,
    constraints: readonly Constraint[],
    refuse: Refuse,
    finish: Finish = (schema) => schema,
  ): ISchema<unknown> {
    const inner = isNonNullType(type) ? type.ofType : type;
    const complete = (bare: AnySchema, own: readonly Constraint[]): AnySchema => {
      const schema = staysAbsent(constrain(bare, own, refuse));
      return finish(inner === type ? schema.optional().nullable() : nonNull(schema));
    };
    if (!isListType(inner)) {
      return this.use(inner as GraphQLNamedType, refuse, (schema) => complete(schema, constraints));
    }
    const forItems = constraints.filter((constraint) => !isForLists(constraint));
    const list = array(this.wrapped(inner.ofType, isInput, forItems, refuse));
    return complete(isInput ? withTransform(list, TO_LIST) : list, constraints.filter(isForLists));
  }

  /** One use of a named type. It is lazy only where the type refers to itself, or is very far down. */
  private use(type: GraphQLNamedType, refuse: Refuse, finish: Finish): ISchema<unknown> {
    const isReady = this.built.has(type) || isLeafType(type);
    if (isReady || (!this.open.has(type) && this.open.size < MAX_OPEN_TYPES)) {
      return finish(this.named(type, refuse));
    }
    let schema: AnySchema | undefined;
    const make = (): AnySchema => {
      schema ??= builtOnce(finish(this.named(type, refuse)));
      return schema;
    };
    this.deferred.push(make);
    return lazy(make);
  }
}
