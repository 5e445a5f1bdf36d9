import { allOf, factor, isEmpty, type Keywords } from './keywords';

/** Something that is known about an object around a position: a `when` that holds, or does not. */
export interface Fact {
  /** The depth of that object's position. */
  depth: number;
  /** Its identity pairs a `then` with its `else`. */
  test: Keywords;
  holds: boolean;
}

/**
 * What is demanded of a value only under some facts. `if` cannot look upwards, so a clause is
 * handed to each object around it, until the one that its last fact is about writes it down.
 */
export interface Clause {
  facts: readonly Fact[];
  schema: Keywords;
  required: boolean;
}

/** A schema, converted. */
export interface Fragment {
  schema: Keywords;
  required: boolean;
  clauses: readonly Clause[];
}

/** One of the ways that a schema's conditions can turn out. Its facts are absent if `if` cannot test them. */
export interface Case {
  facts: readonly Fact[] | undefined;
  fragment: Fragment;
}

export function underFacts(facts: readonly Fact[], clauses: readonly Clause[]): Clause[] {
  return clauses.map((clause) => ({ ...clause, facts: [...facts, ...clause.facts] }));
}

/** What all the cases demand, with the rest of each as clauses. */
export function joinCases(cases: readonly Case[]): Fragment {
  const { common, rests } = factor(cases.map(({ fragment }) => fragment.schema));
  const required = cases.every(({ fragment }) => fragment.required);
  const clauses = cases.flatMap(({ facts, fragment }, index) => {
    const own = { facts: [], schema: rests[index] ?? {}, required: fragment.required && !required };
    const demands = own.required || !isEmpty(own.schema);
    return facts ? underFacts(facts, [...(demands ? [own] : []), ...fragment.clauses]) : [];
  });
  return { schema: common, required, clauses };
}

function testOf(facts: readonly Fact[]): Keywords {
  const tests = facts.map(({ test, holds }) => (holds ? test : { not: test }));
  return tests.length > 1 ? { allOf: tests } : (tests[0] ?? {});
}

/** Writes down the facts about the value at a depth, and hands on the clauses that have others. */
export function settleClauses(
  clauses: readonly Clause[],
  depth: number,
): { schema: Keywords; clauses: Clause[] } {
  const conditionals = new Map<Keywords, Keywords>();
  const left: Clause[] = [];
  for (const clause of clauses) {
    const here = clause.facts.filter((fact) => fact.depth === depth);
    const above = clause.facts.filter((fact) => fact.depth !== depth);
    const [first] = here;
    if (!first) left.push(clause);
    else if (above.length) {
      left.push({ ...clause, facts: above, schema: { if: testOf(here), then: clause.schema } });
    } else {
      const { test, holds } = here.length > 1 ? { test: testOf(here), holds: true } : first;
      const conditional = conditionals.get(test) ?? { if: test };
      const branch = holds ? 'then' : 'else';
      conditional[branch] = allOf((conditional[branch] ?? {}) as Keywords, clause.schema);
      conditionals.set(test, conditional);
    }
  }
  const all = [...conditionals.values()];
  return { schema: all.length > 1 ? { allOf: all } : (all[0] ?? {}), clauses: left };
}
