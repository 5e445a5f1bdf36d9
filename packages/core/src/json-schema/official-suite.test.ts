import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { fromJsonSchema, type FromJsonSchemaOptions } from '@fieldwise/core/json-schema';

interface Group {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const suite = process.env.JSON_SCHEMA_SUITE;
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

function jsonFiles(folder: string, recursive: boolean) {
  return readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
}

/** The suite's remote documents, and the meta-schemas that Ajv ships. */
function documents() {
  const remotes = join(suite!, 'remotes');
  const metas = join(dirname(createRequire(import.meta.url).resolve('ajv')), 'refs');
  return Object.fromEntries([
    ...jsonFiles(metas, true)
      .map((name) => read(join(metas, name)))
      .map((meta) => [meta.$id, meta]),
    ...jsonFiles(remotes, true).map((name) => [
      `http://localhost:1234/${name.replaceAll(sep, '/')}`,
      read(join(remotes, name)),
    ]),
  ]);
}

function run(folder: string, options: FromJsonSchemaOptions) {
  const wrong: string[] = [];
  let cases = 0;
  for (const file of jsonFiles(folder, false)) {
    for (const group of read(join(folder, file)) as Group[]) {
      const schema = fromJsonSchema(group.schema, options);
      for (const { description, data, valid } of group.tests) {
        cases++;
        const verdicts = [
          schema.isValidSync(data, { strict: true }),
          schema.safeValidateSync(data, { strict: true }).ok,
        ];
        if (verdicts.includes(!valid)) wrong.push(`${file}: ${group.description}: ${description}`);
      }
    }
  }
  return { cases, wrong };
}

// The suite's required tests take `format` as an annotation from 2019-09 on.
const parts = [
  ['draft7', 'draft-07', true],
  ['draft7/optional/format', 'draft-07', true],
  ['draft2020-12', 'draft-2020-12', false],
] as const;
const optionalParts = [
  ['draft4', 'draft-04', true],
  ['draft6', 'draft-06', true],
  ['draft2019-09', 'draft-2019-09', false],
] as const;

if (!suite) console.warn('Skipped the JSON Schema Test Suite: JSON_SCHEMA_SUITE is not set.');
const present = optionalParts.filter(([name]) => suite && existsSync(join(suite, 'tests', name)));

test.skipIf(!suite).each([...parts, ...present])(
  'every verdict on the official tests of %s is right',
  (name, draft, formats) => {
    const { cases, wrong } = run(join(suite!, 'tests', name), {
      draft,
      formats,
      documents: documents(),
    });
    console.info(`${name}: ${cases - wrong.length} of ${cases} right`);
    expect(wrong).toEqual([]);
    expect(cases).toBeGreaterThan(100);
  },
  60_000,
);
