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
const META = {
  'draft-04': 'http://json-schema.org/draft-04/schema',
  'draft-06': 'http://json-schema.org/draft-06/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema',
  'draft-2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};
const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

function jsonFiles(folder: string, recursive: boolean) {
  return readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
}

/** The suite's remote documents, and the meta-schemas that Ajv ships. */
function documents() {
  const require = createRequire(import.meta.url);
  const remotes = join(suite!, 'remotes');
  const metas = join(dirname(require.resolve('ajv')), 'refs');
  return Object.fromEntries([
    [META['draft-04'], require('ajv-draft-04/dist/refs/json-schema-draft-04.json')],
    ...jsonFiles(metas, true)
      .map((name) => read(join(metas, name)))
      .map((meta) => [meta.$id, meta]),
    ...jsonFiles(remotes, true).map((name) => [
      `http://localhost:1234/${name.replaceAll(sep, '/')}`,
      read(join(remotes, name)),
    ]),
  ]);
}

function run(
  folder: string,
  options: FromJsonSchemaOptions,
  respell = (schema: unknown) => schema,
) {
  const wrong: string[] = [];
  let cases = 0;
  for (const file of jsonFiles(folder, false)) {
    for (const group of read(join(folder, file)) as Group[]) {
      const document = respell(group.schema);
      if (document === undefined) continue;
      const schema = fromJsonSchema(document, options);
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

function toDraft4({ $id, ...keywords }: any) {
  for (const [limit, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (typeof keywords[exclusive] !== 'number') continue;
    Object.assign(keywords, { [limit]: keywords[exclusive], [exclusive]: true });
  }
  return $id === undefined ? keywords : { id: $id, ...keywords };
}

function toDraft2019({ prefixItems, items, ...keywords }: any) {
  return prefixItems
    ? { ...keywords, items: prefixItems, additionalItems: items }
    : { ...keywords, items };
}

// The last column finds the groups that the older draft has no way to say.
test.skipIf(!suite).each([
  ['draft7', 'draft-07', 'draft-06', (keywords: object) => keywords, /"(?:if|then|else)"/],
  ['draft7', 'draft-07', 'draft-04', toDraft4, /"(?:if|then|else|const|contains|propertyNames)"/],
  [
    'draft2020-12',
    'draft-2020-12',
    'draft-2019-09',
    toDraft2019,
    /dynamic|^(?=.*"contains").*"unevaluatedItems"/,
  ],
] as const)(
  'every verdict on the official tests of %s is right when %s is respelled as %s',
  (name, from, draft, rewrite, newer) => {
    const respell = (document: unknown) =>
      JSON.parse(
        JSON.stringify(document, (_key, held) =>
          held?.constructor === Object ? rewrite(held) : held,
        )
          .replaceAll(META[from], META[draft])
          .replaceAll('#/prefixItems/', '#/items/'),
      );
    const others = Object.entries(documents()).map(([uri, document]) => [
      uri,
      uri.includes('localhost') ? respell(document) : document,
    ]);
    const { cases, wrong } = run(
      join(suite!, 'tests', name),
      { draft, formats: from === 'draft-07', documents: Object.fromEntries(others) },
      (schema) => (newer.test(JSON.stringify(schema)) ? undefined : respell(schema)),
    );
    console.info(`${name} as ${draft}: ${cases - wrong.length} of ${cases} right`);
    expect(wrong).toEqual([]);
    expect(cases).toBeGreaterThan(600);
  },
  60_000,
);
