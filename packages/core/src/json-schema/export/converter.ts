import {
  isRef,
  type Member,
  type Members,
  type Reference,
  type SchemaLike,
  type Test,
} from '../../engine';
import { writeKey } from '../../path/access';
import { isPlain } from '../../path/values';
import type { Segment } from '../../path/segments';
import { isSchemaLike } from '../../schema/derive';
import type { UnionSelector } from '../../schema/union-branch';
import { annotate } from './annotations';
import { type Clause, type Fragment, joinCases, settleClauses, underFacts } from './clauses';
import { Definitions } from './definitions';
import { memberOf, targetOf } from './facts';
import { allOf, among, type Keywords, mapSubschemas } from './keywords';
import type { SchemaPosition } from './position';
import { allowsNull, isRequired, isUnion } from './presence';
import {
  choiceKeywords,
  isJsonScalar,
  ruleKey,
  ruleKeywords,
  typeKeywords,
  withNull,
  withoutNull,
} from './rule-keywords';
import { branchesOf } from './union-branches';
import { type SelfDescribing, type Variant, variantsOf } from './variants';

/** A schema's keywords, and the clauses that it hands to the objects around it. */
type Part = Omit<Fragment, 'required'>;

const ANYTHING: Fragment = { schema: {}, required: false, clauses: [] };

/** Stands for a ref that only a run could read. */
const UNREAD = /* @__PURE__ */ Symbol('unread');

function isClosing(test: Test): boolean {
  return (
    /^object\.(?:noUnknown|exact)$/.test(ruleKey(test)) && !(test.rule as SelfDescribing).jsonSchema
  );
}

/** The schema whose keys count. A step that names none goes by those of the object that it is a step of. */
function ownerOf(schema: SchemaLike, { stepOf }: SchemaPosition): SchemaLike {
  const { members } = schema._def;
  const isBare = members && !members.rest && !Object.keys(members.named).length;
  return isBare && stepOf?._def.members ? stepOf : schema;
}

function blanks({ named }: Members): Keywords {
  return Object.fromEntries(Object.keys(named).map((key) => [key, {}]));
}

/** A limit, or with `context` the entry that a `$ref` names. */
function limitOf(limit: unknown, position: SchemaPosition): unknown {
  if (!isRef(limit)) return limit;
  const ref = limit as Reference;
  const { context } = position.state.settings;
  const isContext = ref.isContext && !targetOf(ref, position);
  if (isContext && context !== undefined) return ref.getValue(undefined, undefined, context);
  position.refuse(`ref("${ref.key}") as a limit`, isContext ? 'Pass `context` to resolve it.' : '');
  return UNREAD;
}

/** Whether converted items can be neither `null` nor `''`, which `distinct()` lets repeat. */
function isNeverEmpty(items: unknown): boolean {
  const { type, enum: values, minLength = 0 } = (items ?? {}) as Keywords;
  if (Array.isArray(values)) return !values.includes(null) && !values.includes('');
  return (
    typeof type === 'string' && type !== 'null' && (type !== 'string' || Number(minLength) > 0)
  );
}

/** Turns schemas into draft 2020-12. */
export class Converter {
  readonly definitions = new Definitions(isRequired);

  convert(member: Member, position: SchemaPosition): Fragment {
    // A field that is a ref is filled in by a cast, and is not checked.
    if (isRef(member)) return ANYTHING;
    if (!isSchemaLike(member)) {
      throw new TypeError(
        `The field "${position.path}" is not a schema. Call its builder, as in string().`,
      );
    }
    return this.variants(variantsOf(member, position), position);
  }

  private variants(variants: readonly Variant[], position: SchemaPosition): Fragment {
    const cases = variants.map(({ schema, facts }) => ({
      facts,
      fragment: this.definitions.use(schema, position, () => this.resolved(schema, position)),
    }));
    const [first] = cases;
    const isUnconditional = cases.length === 1 && first?.facts?.length === 0;
    return isUnconditional ? first.fragment : joinCases(cases);
  }

  private resolved(schema: SchemaLike, position: SchemaPosition): Fragment {
    if (schema._def.skip) return ANYTHING;
    if (schema._def.spec.delegate) {
      position.refuse('fromStandardSchema()', 'Export its source with that library instead.');
      return ANYTHING;
    }
    const part = isUnion(schema)
      ? this.union(schema, position.inner(position.stepOf))
      : this.plain(schema, position);
    const settled = settleClauses(part.clauses, position.depth);
    return {
      schema: annotate(allOf(part.schema, settled.schema), schema, position),
      required: isRequired(schema, position),
      clauses: settled.clauses,
    };
  }

  /** Keywords that a rule brought itself, with the schemas in them converted. */
  private embedded(keywords: Keywords, position: SchemaPosition): Keywords {
    return mapSubschemas(keywords, (subschema) => {
      if (isSchemaLike(subschema))
        return this.enclosed(this.convert(subschema, position.inner(undefined)), position);
      return isPlain(subschema) ? this.embedded(subschema as Keywords, position) : subschema;
    });
  }

  /** The keywords of a fragment that no clause can leave. */
  private enclosed({ schema, clauses }: Fragment, position: SchemaPosition): Keywords {
    if (clauses.length) position.refuse('a condition that reads outside its branch of a union');
    return schema;
  }

  private union(union: SchemaLike, position: SchemaPosition): Part {
    const selector = union._def.selector as UnionSelector;
    const fragments = branchesOf(union, position).map((variants) =>
      this.variants(variants, position),
    );
    const { key } = selector;
    if (key === undefined) {
      return {
        schema: { anyOf: fragments.map((each) => this.enclosed(each, position)) },
        clauses: [],
      };
    }
    const clauses: Clause[] = [];
    const oneOf = fragments.map((fragment, index): Keywords => {
      const { choices, spec } = (memberOf(selector.branches()[index]!, key) as SchemaLike)._def;
      const values = choices.find(({ test }) => test.name === 'oneOf')?.test.limit as unknown[];
      const chosen = { properties: { [key]: among(values.filter(isJsonScalar)) }, required: [key] };
      const fact = { depth: position.depth, test: { type: 'object', ...chosen }, holds: true };
      for (const clause of fragment.clauses) {
        // A branch's own presence is never asked about: without a value there is no branch.
        clauses.push(...underFacts([fact], [{ ...clause, required: false }]));
      }
      const isLoose = spec.nullable || fragment.clauses.length || !fragment.schema.properties;
      return allOf(fragment.schema, { type: 'object' }, isLoose ? chosen : { required: [key] });
    });
    if (allowsNull(union, position)) oneOf.push({ type: 'null' });
    return { schema: { oneOf }, clauses };
  }

  private plain(schema: SchemaLike, position: SchemaPosition): Part {
    const def = schema._def;
    const { selector, typeCheck } = def;
    const ownKeywords = ((selector ?? typeCheck) as SelfDescribing).jsonSchema?.();
    const type = ownKeywords
      ? this.embedded(ownKeywords, position)
      : selector
        ? undefined
        : typeKeywords(def);
    if (!type)
      position.refuse(`the type check of ${def.type === 'mixed' ? 'mixed()' : `"${def.type}"`}`);
    const members = this.members(schema, position);
    const parts = [type ?? {}, members.schema];
    const clauses = [...members.clauses];

    for (const test of [...def.choices.map((choice) => choice.test), ...def.tests]) {
      if (isClosing(test) || test.warning) continue;
      if (!test.steps) parts.push(this.test(test, schema, members.schema, position) ?? {});
      for (const step of test.steps ?? []) {
        const fragment = this.convert(step, position.inner(ownerOf(schema, position)));
        parts.push(fragment.schema);
        clauses.push(...fragment.clauses);
      }
    }
    const all = allOf(...parts);
    if (allowsNull(schema, position)) return { schema: all, clauses };
    return { schema: withoutNull(all) ?? allOf(all, { not: { type: 'null' } }), clauses };
  }

  private test(
    test: Test,
    schema: SchemaLike,
    members: Keywords,
    position: SchemaPosition,
  ): Keywords | undefined {
    const { rule, name } = test;
    const { jsonSchema } = rule as SelfDescribing;
    const refuse = (advice?: string): undefined =>
      position.refuse(name ? `the test "${name}"` : 'a custom test', advice);
    if (jsonSchema) {
      const keywords = jsonSchema.call(rule, test.limit);
      if (!keywords) return refuse();
      const converted = this.embedded(keywords, position);
      return allowsNull(schema, position) ? withNull(converted) : converted;
    }
    if (ruleKey(test) === 'array.distinct') {
      if (test.limit !== undefined) return refuse();
      if (isNeverEmpty(members.items)) return { uniqueItems: true };
      return refuse("It lets null and '' repeat, so make the items required().");
    }
    if (schema._def.choices.some((choice) => choice.test === test)) {
      const values = (test.limit as unknown[]).map((value) => limitOf(value, position));
      if (name === 'oneOf' && values.includes(UNREAD)) return undefined;
      return choiceKeywords(name, values) ?? refuse('It compares objects by identity.');
    }
    const limit = limitOf(test.limit, position);
    // A ref to nothing sets no limit.
    if (limit === UNREAD || (isRef(test.limit) && limit == null)) return undefined;
    return ruleKeywords(test, limit) ?? refuse();
  }

  private members(schema: SchemaLike, position: SchemaPosition): Part {
    const { members, type, tests } = schema._def;
    if (!members) return ANYTHING;
    const { isList, named, rest } = members;
    const clauses: Clause[] = [];
    const child = (
      member: Member,
      key: Segment | undefined,
      wrap: (clause: Clause) => Keywords,
    ): Fragment => {
      const fragment = this.convert(member, position.child(schema, key));
      for (const clause of fragment.clauses)
        clauses.push({ ...clause, schema: wrap(clause), required: false });
      return fragment;
    };
    const keywords: Keywords = {};
    const keys = Object.keys(named);

    if (isList && keys.length) {
      keywords.prefixItems = (named as Member[]).map((member, index) => {
        const before = Object.values(blanks(members)).slice(0, index);
        return child(member, index, (clause) => ({ prefixItems: [...before, clause.schema] }))
          .schema;
      });
      if (type === 'tuple')
        Object.assign(keywords, { maxItems: keys.length, minItems: keys.length });
    } else if (keys.length) {
      const properties = {};
      keywords.properties = properties;
      const required = [];
      for (const [key, member] of Object.entries<Member>(named as Record<string, Member>)) {
        if (position.state.settings.side === 'output' && (member as SchemaLike)._def?.spec.strip)
          continue;
        const fragment = child(member, key, (clause) => ({
          properties: { [key]: clause.schema },
          ...(clause.required && { required: [key] }),
        }));
        writeKey(properties, key, fragment.schema);
        if (fragment.required) required.push(key);
      }
      if (required.length) keywords.required = required;
    }

    const ownKeywords = (rest as SelfDescribing | undefined)?.jsonSchema?.();
    const other = ownKeywords ? undefined : rest?.(isList ? keys.length : '\0');
    if (ownKeywords) Object.assign(keywords, this.embedded(ownKeywords, position));
    else if (other) {
      const keyword = isList ? 'items' : 'additionalProperties';
      const beside = !keys.length
        ? {}
        : isList
          ? { prefixItems: Object.values(blanks(members)) }
          : { properties: blanks(members) };
      keywords[keyword] = child(other, undefined, (clause) => ({
        ...beside,
        [keyword]: clause.schema,
      })).schema;
    }
    if (tests.some((test) => isClosing(test) && test.limit)) {
      const known = ownerOf(schema, position)._def.members ?? members;
      if (known !== members) keywords.properties = blanks(known);
      if (known === members || !known.rest) keywords.additionalProperties ??= false;
    }
    return { schema: keywords, clauses };
  }
}
