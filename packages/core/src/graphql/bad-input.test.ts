import { string } from '@fieldwise/core';
import { fromGraphQL, GraphQLImportError } from '@fieldwise/core/graphql';
import fc from 'fast-check';
import { buildSchema, parse, printSchema } from 'graphql';
import { expect, test } from 'vitest';

test.each([
  ['input T {\n  a: Adress\n}', 'At T.a (line 2, column 6): Unknown type "Adress"'],
  ['input T {\n  a String }', 'At line 2, column 5: Syntax Error'],
  ['', 'Syntax Error'],
  ['i\0n\0p\0', 'UTF-16'],
  ['input T {\n a: String = "caf\uFFFD" }', /Line 2 .*wrong encoding/],
  ['input Team { a: Int }', 'The schema has no type "T". Its types include: Team.'],
  ['scalar Day input T { a: Day }', /T\.a .*The scalar Day has no schema/],
  ['input T { a: Int, a: ID }', /T\.a .*defined twice/],
  ['input T { a: Int } input T { b: Int }', /At T .*defined twice/],
  ['type O { a: Int } input T { a: O }', /T\.a .*cannot hold the output type O/],
  ['input T { a: Int = "one" }', /T\.a .*default "one" is not of the type Int/],
  ['input T @oneOf { a: Int! }', /T\.a .*must be nullable/],
  ['input T { a: String @constraint(pattern: "(") }', /T\.a .*pattern\) must be a regular/],
  ['input T { a: String @constraint(minLength: "2") }', /T\.a .*minLength\) must be a whole/],
  ['input T { a: String @constraint(format: "iban") }', /T\.a .*must be one of email.*"iban"/],
  ['input T { a: String @constraint(minLenght: 2) }', /T\.a .*no argument "minLenght"/],
  ['input T { a: Int @constraint(minLength: 2) }', /T\.a .*minLength\) is for text/],
  ['input T { a: Int @constraint(minItems: 2) }', /T\.a .*minItems\) is for lists/],
  ['input T { a: Int @constraint(multipleOf: 0) }', /T\.a .*above 0/],
  ['input T { a: U } input U { t: T, b: Int @constraint(min: true) }', /U\.b .*must be a number/],
])('%j is refused with its place', (sdl, message) => {
  expect(() => fromGraphQL(sdl, 'T')).toThrow(message);
  expect(() => fromGraphQL(sdl, 'T')).toThrow(GraphQLImportError);
});

test('nesting past the limit is refused', () => {
  const nested = (depth) => `input T { a: ${'['.repeat(depth)}Int${']'.repeat(depth)} }`;
  expect(fromGraphQL(nested(99), 'T').isValidSync({ a: [[]] })).toBe(true);
  expect(() => fromGraphQL(nested(100_000), 'T')).toThrow('nested more than 100 levels');
});

test('arguments of the wrong kind say what to pass', () => {
  const sdl = 'input T { a: Int }';
  for (const source of [undefined, null, 5, parse(sdl)]) {
    expect(() => fromGraphQL(source as never, 'T')).toThrow('SDL text or a GraphQLSchema');
  }
  expect(() => fromGraphQL(sdl, 'T', { scalars: { Day: string as never } })).toThrow('scalars.Day');
  expect(() => fromGraphQL(sdl, 'constructor')).toThrow('has no type "constructor"');
});

test('a scalar that the type does not reach needs no schema', () => {
  expect(fromGraphQL('scalar Day input U { a: Day } input T { a: Int }', 'T').isValidSync({})).toBe(
    true,
  );
});

test('a byte-order mark and Windows line ends change nothing', () => {
  const sdl = 'input T {\n  """\n  One\n  Two\n  """\n  a: Int! # note\n}\n';
  const saved = `\uFEFF${sdl.replaceAll('\n', '\r\n')}`;
  expect(fromGraphQL(saved, 'T').describe()).toEqual(fromGraphQL(sdl, 'T').describe());
});

test('the schema, its defaults and the scalars are not written to', () => {
  const source = buildSchema('scalar S input T { s: S! , tags: [String] = ["a"] }');
  const S = string();
  const before = [printSchema(source), S.describe()];
  fromGraphQL(source, 'T', { scalars: Object.freeze({ S }) })
    .validateSync({ s: 'x' })
    .tags.push('b');
  expect([printSchema(source), S.describe()]).toEqual(before);
});

test('mutated SDL gives a schema that runs, or our own error', () => {
  const tokens = `enum E { A B } union U = O | P interface I { e : E } type P { u : U ! }
    type O implements I { e : E , o : [ O ! ] ! } input V @oneOf { s : String t : T }
    input T { a : Int ! = 1 @constraint ( min : 0 ) e : [ E ] = [ A ] v : V = { s : "x" } t : T }`.split(
    /\s+/,
  );
  const names = tokens.filter((token) => /^[A-Z]/.test(token));
  const edit = fc.tuple(
    fc.nat(tokens.length - 1),
    fc.constantFrom(...tokens, ...names, '', 'null', '{}', '__proto__'),
  );
  const cases = fc.tuple(fc.array(edit, { maxLength: 2 }), fc.constantFrom('T', 'O', 'P', 'V'));
  let imported = 0;
  for (const [edits, root] of fc.sample(cases, { seed: 5, numRuns: 600 })) {
    const sdl = Object.assign([...tokens], Object.fromEntries(edits)).join(' ');
    let schema;
    try {
      schema = fromGraphQL(sdl, root);
    } catch (error) {
      expect(error, sdl).toBeInstanceOf(GraphQLImportError);
      expect(error.message, sdl).not.toMatch(/is not a function|Cannot read|is not iterable/);
      continue;
    }
    schema.safeValidateSync({ t: {}, u: {} }, { mode: 'form' });
    imported++;
  }
  expect(imported).toBeGreaterThan(100);
});
