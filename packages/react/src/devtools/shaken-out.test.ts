// @vitest-environment node
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The files that add code to a bundle of these exports. */
async function filesIn(contents: string) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    packages: 'external',
    tsconfigRaw: {},
    jsx: 'automatic',
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput ? file : [])).join('\n');
}

test('an app ships the devtools, <AutoFields> and autosave only if it imports them', async () => {
  const plain = await filesIn("export { Field, Form, useSchemaForm } from '../index';");
  expect(plain).not.toMatch(/auto-fields|devtools|autosave/);
  const both = await filesIn(
    "export { AutoFields, useAutosave } from '../index'; export * from './index';",
  );
  expect(both).toMatch(/auto-fields/);
  expect(both).toMatch(/devtools/);
  expect(both).toMatch(/autosave/);
});
