import { expect } from '@playwright/test';
import { build as esbuild } from 'esbuild';
import { join } from 'node:path';
import { build as vite } from 'vite';
import { run, tool } from './outside-app.ts';
import { test } from './packed-test.ts';

const ONE_RUNTIME = { isImportedClass: true, message: 'Fill this in', added: 'HI' };

async function printedBy(app: string, file: string): Promise<unknown> {
  return JSON.parse(await run(app, 'node', file));
}

test('import and require load one runtime in Node', async ({ yupApp }) => {
  expect(await printedBy(yupApp, 'one-runtime.js')).toEqual(ONE_RUNTIME);
});

test("import and require load one runtime in esbuild's bundle", async ({ yupApp }) => {
  const outfile = 'esbuild/bundle.js';
  await esbuild({ absWorkingDir: yupApp, entryPoints: ['one-runtime.js'], bundle: true, outfile });
  expect(await printedBy(yupApp, outfile)).toEqual(ONE_RUNTIME);
});

test("import and require load one runtime in Vite's bundle", async ({ yupApp }) => {
  await vite({
    root: yupApp,
    configFile: false,
    logLevel: 'error',
    build: {
      outDir: 'vite',
      lib: { entry: 'one-runtime.js', formats: ['es'], fileName: 'bundle' },
    },
  });
  expect(await printedBy(yupApp, 'vite/bundle.js')).toEqual(ONE_RUNTIME);
});

test("plugins' types reach both kinds of file, and declarations can be written", async ({
  yupApp,
}) => {
  expect(await run(yupApp, tool('tsc'))).toBe('');
});

test("yup's adapters and plugins refuse bad data with their own messages", async ({ yupApp }) => {
  const name = 'name must be at least 3 characters';
  const secret = 'secret must contain at least 2 numbers';
  const conform = { name: [name], secret: [secret] };
  expect(await printedBy(yupApp, 'ecosystem.js')).toEqual({
    bad: { mantine: { name, secret }, conform, requiredConform: conform },
    good: { mantine: {}, conform: {}, requiredConform: {} },
  });
});

test('Jest loads it as CommonJS, with no transform', async ({ yupApp }) => {
  const jest = join(yupApp, 'node_modules', '.bin', 'jest');
  const config = JSON.stringify({ transform: {}, testMatch: ['**/*.jest.cjs'] });
  const report = await run(yupApp, jest, '--config', config, '--json', '--no-watchman');
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});
