import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { array, lazy, number, object, string, union } from '@fieldwise/core';
import { compile } from '@fieldwise/core/compile';
import { cases, observe } from '../../test/fitting-values';

afterEach(() => vi.unstubAllGlobals());

const same = (schema: any) => schema;

test('a compiled schema gives the same output, issues and warnings as the schema', () => {
  let ownCasts = 0;
  const property = fc.property(cases, ([schema, runs]) => {
    const [ordinary, compiled] = [observe(schema, same), observe(schema, same, compile)];
    for (const [value, options] of runs) {
      const expected = ordinary(value, options);
      deepStrictEqual(compiled(value, options), expected);
      if (expected.isInput) ownCasts++;
    }
  });
  fc.assert(property, { seed: 1704, numRuns: 600 });
  expect(ownCasts).toBeGreaterThan(600);
});

test('valid data is answered by the generated code, which reads fields by name', () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const row = new Proxy({ kind: 'card', count: 2 }, { ownKeys });
  const card = object({ kind: string().oneOf(['card']), count: number().min(1), note: string() });
  const schema = object({ rows: array(union('kind', [card])).required() });
  expect(compile(schema).isValidSync({ rows: [row] })).toBe(true);
  expect(ownKeys).not.toHaveBeenCalled();
  expect(schema.isValidSync({ rows: [row] })).toBe(true);
  expect(ownKeys).toHaveBeenCalled();
});

test('no key, value, pattern or limit is written into the code', () => {
  const sources: string[] = [];
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct(target, parts: string[]) {
        sources.push(parts.join());
        return new target(...parts);
      },
    }),
  );
  const branch = object({
    secretKey: string().oneOf(['secretTag']),
    secretCount: number().min(98765).max(98769),
    secretText: string().matches(/secret/),
  });
  const value = { secretKey: 'secretTag', secretCount: 98766, secretText: 'secret' };
  expect(compile(union('secretKey', [branch])).validateSync(value)).toBe(value);
  expect(sources.join()).toContain('typeof');
  expect(sources.join()).not.toMatch(/secret|9876/);
});

test('every field of a wide object is checked', () => {
  const keys = Array.from({ length: 120 }, (_, index) => `field${index}`);
  const fill = <T>(value: T) => Object.fromEntries(keys.map((key) => [key, value]));
  const schema = compile(object(fill(number().min(1))));
  expect(schema.isValidSync(fill(1))).toBe(true);
  expect(keys.filter((key) => schema.isValidSync({ ...fill(1), [key]: 0 }))).toEqual([]);
});

test('it follows withMutation, on itself and on a schema inside it', () => {
  const name = string();
  const schema = compile(object({ name }));
  expect(schema.isValidSync({ name: 'a' })).toBe(true);
  name.withMutation((inner) => inner.min(2));
  expect([{ name: 'a' }, { name: 'ab' }].map((one) => schema.isValidSync(one))).toEqual([
    false,
    true,
  ]);
  schema.withMutation((own) => own.shape({ age: number().required() }));
  expect(schema.isValidSync({ name: 'ab' })).toBe(false);
});

test('a schema that is derived from a compiled one has its own rules', () => {
  const text = compile(string());
  expect(text.isValidSync('a')).toBe(true);
  expect(text.min(2).isValidSync('a')).toBe(false);
  expect(object({ text }).validateSync({ text: 1 })).toEqual({ text: '1' });
});

test('a field is never read from Object.prototype, even if it is put there later', () => {
  const schema = compile(object({ role: string().required() }));
  expect(schema.isValidSync({ role: 'guest' })).toBe(true);
  Object.defineProperty(Object.prototype, 'role', { value: 'admin', configurable: true });
  try {
    expect(schema.isValidSync({})).toBe(false);
  } finally {
    Reflect.deleteProperty(Object.prototype, 'role');
  }
});

test('a schema that holds itself takes a tree, and refuses data that holds itself', () => {
  const node = object({});
  node.fields = { name: string().required(), children: array(node) };
  const knot = { name: 'a', children: [] as unknown[] };
  const schema = compile(node);
  expect(schema.isValidSync({ name: 'b', children: [knot] })).toBe(true);
  knot.children.push(knot, knot);
  expect(schema.safeValidateSync(knot).issues).toMatchObject([{ type: 'depth' }]);
});

test('form mode, paths and lazy work as they did', async () => {
  const schema = compile(object({ name: string(), age: lazy(() => number().min(18)) }));
  expect(schema.validateSync({ name: '' }, { mode: 'form' })).toEqual(
    object({ name: string() }).validateSync({ name: '' }, { mode: 'form' }),
  );
  expect(await schema.validateAt('age', { age: '20' })).toBe(20);
  expect(compile(lazy(() => number().min(18))).isValidSync(3)).toBe(false);
});

test('where code cannot be generated, it returns the schema and asks only once', async () => {
  vi.resetModules();
  const fresh = await import('@fieldwise/core/compile');
  const refuse = vi.fn(function () {
    throw new EvalError('Code generation from strings disallowed for this context');
  });
  const schema = object({ name: string() });
  vi.stubGlobal('Function', refuse);
  const results = [fresh.compile(schema), fresh.compile(schema)];
  vi.unstubAllGlobals();
  for (const result of results) expect(result).toBe(schema);
  expect(refuse).toHaveBeenCalledTimes(1);
});

test('anything but a schema is refused', () => {
  expect(() => compile({ name: 'text' } as never)).toThrow('compile() takes a schema');
});
