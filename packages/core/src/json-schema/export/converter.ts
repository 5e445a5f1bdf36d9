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
import type { Place } from './place';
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
function ownerOf(schema: SchemaLike, { stepOf }: Place): SchemaLike {
  const { members } = schema._def;
  const isBare = members && !members.rest && !Object.keys(members.named).length;
  return isBare && stepOf?._def.members ? stepOf : schema;
}

function blanks({ named }: Members): Keywords {
  return Object.fromEntries(Object.keys(named).map((key) => [key, {}]));
}

/** A limit, or with `context` the entry that a `$ref` names. */
function limitOf(limit: unknown, place: Place): unknown {
  if (!isRef(limit)) return limit;
  const ref = limit as Reference;
  const { context } = place.shared.settings;
  const isContext = ref.isContext && !targetOf(ref, place);
  if (isContext && context !== undefined) return ref.getValue(undefined, undefined, context);
  place.refuse(`ref("${ref.key}") as a limit`, isContext ? 'Pass `context` to resolve it.' : '');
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

  convert(member: Member, place: Place): Fragment {
    // A field that is a ref is filled in by a cast, and is not checked.
    if (isRef(member)) return ANYTHING;
    if (!isSchemaLike(member)) {
      throw new TypeError(
        `The field "${place.path}" is not a schema. Call its builder, as in string().`,
      );
    }
    return this.variants(variantsOf(member, place), place);
  }

  private variants(variants: readonly Variant[], place: Place): Fragment {
    const cases = variants.map(({ schema, facts }) => ({
      facts,
      fragment: this.definitions.use(schema, place, () => this.resolved(schema, place)),
    }));
    return cases.length === 1 && cases[0]!.facts?.length === 0
      ? cases[0]!.fragment
      : joinCases(cases);
  }

  private resolved(schema: SchemaLike, place: Place): Fragment {
    if (schema._def.skip) return ANYTHING;
    const part = isUnion(schema)
      ? this.union(schema, place.inner(place.stepOf))
      : this.plain(schema, place);
    const settled = settleClauses(part.clauses, place.depth);
    return {
      schema: annotate(allOf(part.schema, settled.schema), schema, place),
      required: isRequired(schema, place),
      clauses: settled.clauses,
    };
  }

  /** Keywords that a rule brought itself, with the schemas in them converted. */
  private embedded(keywords: Keywords, place: Place): Keywords {
    return mapSubschemas(keywords, (subschema) => {
      if (isSchemaLike(subschema))
        return this.enclosed(this.convert(subschema, place.inner(undefined)), place);
      return isPlain(subschema) ? this.embedded(subschema as Keywords, place) : subschema;
    });
  }

  /** The keywords of a fragment that no clause can leave. */
  private enclosed({ schema, clauses }: Fragment, place: Place): Keywords {
    if (clauses.length) place.refuse('a condition that reads outside its branch of a union');
    return schema;
  }

  private union(union: SchemaLike, place: Place): Part {
    const selector = union._def.selector as UnionSelector;
    const fragments = branchesOf(union, place).map((variants) => this.variants(variants, place));
    const { key } = selector;
    if (key === undefined) {
      return {
        schema: { anyOf: fragments.map((each) => this.enclosed(each, place)) },
        clauses: [],
      };
    }
    const clauses: Clause[] = [];
    const oneOf = fragments.map((fragment, index): Keywords => {
      const { choices, spec } = (memberOf(selector.branches()[index]!, key) as SchemaLike)._def;
      const values = choices.find(({ test }) => test.name === 'oneOf')!.test.limit as unknown[];
      const chosen = { properties: { [key]: among(values.filter(isJsonScalar)) }, required: [key] };
      const fact = { depth: place.depth, test: { type: 'object', ...chosen }, holds: true };
      for (const clause of fragment.clauses) {
        // A branch's own presence is never asked about: without a value there is no branch.
        clauses.push(...underFacts([fact], [{ ...clause, required: false }]));
      }
      const isLoose = spec.nullable || fragment.clauses.length || !fragment.schema.properties;
      return allOf(fragment.schema, { type: 'object' }, isLoose ? chosen : { required: [key] });
    });
    if (allowsNull(union, place)) oneOf.push({ type: 'null' });
    return { schema: { oneOf }, clauses };
  }

  private plain(schema: SchemaLike, place: Place): Part {
    const def = schema._def;
    const { selector, typeCheck: check } = def;
    const brought = ((selector ?? check) as SelfDescribing).jsonSchema?.();
    const type = brought ? this.embedded(brought, place) : selector ? undefined : typeKeywords(def);
    if (!type)
      place.refuse(`the type check of ${def.type === 'mixed' ? 'mixed()' : `"${def.type}"`}`);
    const members = this.members(schema, place);
    const parts = [type ?? {}, members.schema];
    const clauses = [...members.clauses];

    for (const test of [...def.choices.map((choice) => choice.test), ...def.tests]) {
      if (isClosing(test)) continue;
      if (!test.steps) parts.push(this.test(test, schema, members.schema, place) ?? {});
      for (const step of test.steps ?? []) {
        const fragment = this.convert(step, place.inner(ownerOf(schema, place)));
        parts.push(fragment.schema);
        clauses.push(...fragment.clauses);
      }
    }
    const all = allOf(...parts);
    if (allowsNull(schema, place)) return { schema: all, clauses };
    return { schema: withoutNull(all) ?? allOf(all, { not: { type: 'null' } }), clauses };
  }

  private test(
    test: Test,
    schema: SchemaLike,
    members: Keywords,
    place: Place,
  ): Keywords | undefined {
    const { rule, name } = test;
    const { jsonSchema } = rule as SelfDescribing;
    const refuse = (advice?: string): undefined =>
      place.refuse(name ? `the test "${name}"` : 'a custom test', advice);
    if (jsonSchema) {
      const keywords = jsonSchema.call(rule, test.limit);
      if (!keywords) return refuse();
      const converted = this.embedded(keywords, place);
      return allowsNull(schema, place) ? withNull(converted) : converted;
    }
    if (ruleKey(test) === 'array.distinct') {
      if (test.limit !== undefined) return refuse();
      if (isNeverEmpty(members.items)) return { uniqueItems: true };
      return refuse("It lets null and '' repeat, so make the items required().");
    }
    if (schema._def.choices.some((choice) => choice.test === test)) {
      const values = (test.limit as unknown[]).map((value) => limitOf(value, place));
      if (name === 'oneOf' && values.includes(UNREAD)) return undefined;
      return choiceKeywords(name, values) ?? refuse('It compares objects by identity.');
    }
    const limit = limitOf(test.limit, place);
    // A ref to nothing sets no limit.
    if (limit === UNREAD || (isRef(test.limit) && limit == null)) return undefined;
    return ruleKeywords(test, limit) ?? refuse();
  }

  private members(schema: SchemaLike, place: Place): Part {
    const { members, type, tests } = schema._def;
    if (!members) return ANYTHING;
    const { isList: list, named, rest } = members;
    const clauses: Clause[] = [];
    const child = (
      member: Member,
      key: Segment | undefined,
      wrap: (clause: Clause) => Keywords,
    ): Fragment => {
      const fragment = this.convert(member, place.child(schema, key));
      for (const clause of fragment.clauses)
        clauses.push({ ...clause, schema: wrap(clause), required: false });
      return fragment;
    };
    const keywords: Keywords = {};
    const keys = Object.keys(named);

    if (list && keys.length) {
      keywords.prefixItems = (named as Member[]).map((member, index) => {
        const before = Object.values(blanks(members)).slice(0, index);
        return child(member, index, (clause) => ({ prefixItems: [...before, clause.schema] }))
          .schema;
      });
      if (type === 'tuple') keywords.minItems = keywords.maxItems = keys.length;
    } else if (keys.length) {
      const properties = (keywords.properties = {});
      const required = [];
      for (const key of keys) {
        const member = memberOf(schema, key)!;
        if (place.shared.settings.side === 'output' && (member as SchemaLike)._def?.spec.strip)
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

    const brought = (rest as SelfDescribing | undefined)?.jsonSchema?.();
    const other = brought ? undefined : rest?.(list ? keys.length : '\0');
    if (brought) Object.assign(keywords, this.embedded(brought, place));
    else if (other) {
      const keyword = list ? 'items' : 'additionalProperties';
      const beside = !keys.length
        ? {}
        : list
          ? { prefixItems: Object.values(blanks(members)) }
          : { properties: blanks(members) };
      keywords[keyword] = child(other, undefined, (clause) => ({
        ...beside,
        [keyword]: clause.schema,
      })).schema;
    }
    if (tests.some((test) => isClosing(test) && test.limit)) {
      const known = ownerOf(schema, place)._def.members!;
      if (known !== members) keywords.properties = blanks(known);
      if (known === members || !known.rest) keywords.additionalProperties ??= false;
    }
    return { schema: keywords, clauses };
  }
}
