import { expect, test } from '@playwright/test';
import { ADAPTER, APPS, weigh } from '../../scripts/size.js';
import { checkout, run } from './outside-app.ts';

// These keep the bundles from growing. The targets, which they miss, are in docs/performance.md.
const LIMITS = { core: 26_300, form: 65_200 };

test.beforeAll(() => run(checkout, 'npm', 'run', 'build'));

async function modulesOf(app: string): Promise<string> {
  return (await weigh(app)).modules.map(([path]) => path).join('\n');
}

for (const [name, limit] of Object.entries(LIMITS)) {
  test(`the ${name} is no larger than ${limit} bytes, minified and gzipped`, async () => {
    const { bytes } = await weigh(APPS[name as keyof typeof APPS]);
    expect(bytes).toBeLessThanOrEqual(limit);
  });
}

test('fromStandardSchema adds at most 4.1 kB to a form, and no importer or other library', async () => {
  const form = await weigh(APPS.form);
  const { bytes, modules } = await weigh(APPS.form + ADAPTER);
  expect(bytes - form.bytes).toBeLessThanOrEqual(4100);
  const paths = modules.map(([path]) => path).join('\n');
  expect(paths).toContain('standard-schema/');
  expect(paths).not.toMatch(/json-schema\/|zod|valibot|arktype/);
});

// The target is 2,000. Polish and the packs in other scripts than Latin miss it.
const PACK_LIMIT = 2400;
const LANGUAGES = 'ar de es fr hi it ja ko nl pl pt ru tr zh'.split(' ');

test(`a language pack adds at most ${PACK_LIMIT} bytes to a form, and no other pack`, async () => {
  const form = await weigh(APPS.form);
  for (const language of LANGUAGES) {
    const pack = `export { ${language} } from '@fieldwise/core/locales';`;
    const { bytes, modules } = await weigh(APPS.form + pack);
    const packs = modules.flatMap(([path]) => /locales\/(\w\w)\.js$/.exec(path)?.[1] ?? []);
    expect(packs).toEqual([language]);
    expect.soft(bytes - form.bytes, language).toBeLessThanOrEqual(PACK_LIMIT);
  }
});

test('what an app does not import is shaken out', async () => {
  const unused = [
    ...['array', 'date', 'lazy', 'record', 'tuple', 'union'].map((kind) => `schema/${kind}.js`),
    ...['validate-form-data', 'json-schema/', 'graphql/'],
    ...['wide-read', 'control-time', 'render-provided'],
    ...['auto-fields', 'error-summary', 'use-field-array', 'store/record/row-actions', 'devtools/'],
  ];
  const entries = ['core', 'core/json-schema', 'core/graphql', 'react', 'react/devtools'];
  const everything = await modulesOf(
    entries.map((entry) => `export * from '@fieldwise/${entry}';`).join(''),
  );
  const form = await modulesOf(APPS.form);
  expect(unused.filter((name) => !everything.includes(name))).toEqual([]);
  expect(unused.filter((name) => form.includes(name))).toEqual([]);
  expect(form).toContain('engine/form/validate-field');
  expect(await modulesOf(APPS.core)).not.toContain('engine/form/validate-field');
});

test('a bundler has nothing to warn about', async () => {
  const entries = ['core', 'core/json-schema', 'core/standard-schema', 'react', 'react/devtools'];
  const { warnings } = await weigh(
    entries.map((entry) => `export * from '@fieldwise/${entry}';`).join(''),
  );
  expect(warnings.map(({ text }) => text)).toEqual([]);
});
