import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure, printTable } from '../packages/core/bench/report.js';
import { root } from './run.js';

const KINDS = '{ object, string, number, boolean, ref }';
const CORE = `export ${KINDS} from '@fieldwise/core';`;

/** What an app imports. */
export const APPS = {
  core: CORE,
  form: `${CORE} export { useSchemaForm, Form, Field } from '@fieldwise/react';`,
};

const ZOD =
  "import * as z from 'zod'; export const kinds = [z.object, z.string, z.number, z.boolean];";

/** What a form adds to take another library's schema. */
export const ADAPTER = "export { fromStandardSchema } from '@fieldwise/core/standard-schema';";

/** What an app may import on top of the form, by entry. */
const OPTIONAL = {
  core: ['array', 'date', 'tuple', 'record', 'lazy', 'union', 'computed', 'validateFormData'],
  'core/compile': ['compile'],
  'core/locales': ['de'],
  'core/standard-schema': ['fromStandardSchema'],
  'core/json-schema': ['fromJsonSchema', 'toJsonSchema'],
  react: [
    'useFieldArray',
    'useFieldGroup',
    'useAutosave',
    'FieldwiseProvider',
    'ErrorSummary',
    'AutoFields',
  ],
};

const PEERS = {
  'Fieldwise + zod': `${ZOD} ${ADAPTER} export { useSchemaForm, Form, Field } from '@fieldwise/react';`,
  yup: `export ${KINDS} from 'yup';`,
  'Formik + yup': `export ${KINDS} from 'yup'; export { Formik, Form, Field } from 'formik';`,
  'react-hook-form + zod': `${ZOD} export { useForm } from 'react-hook-form'; export { zodResolver } from '@hookform/resolvers/zod';`,
};

/** Bundles an app from the built packages, with React left out. Gives its gzipped bytes, its modules and the bundler's warnings. */
export async function weigh(contents) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    // Without a tsconfig the packages resolve to their builds, not to their sources.
    tsconfigRaw: {},
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const modules = inputs
    .map(([path, { bytesInOutput }]) => [path, bytesInOutput])
    .filter(([, bytes]) => bytes);
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, modules, warnings };
}

/** Prints our sizes beside the peers', and where the bytes go. */
export async function benchSize() {
  const rows = [];
  for (const [name, contents] of Object.entries({ ...APPS, ...PEERS })) {
    rows.push([
      name in APPS ? `Fieldwise ${name}` : name,
      figure((await weigh(contents)).bytes / 1000),
    ]);
  }
  printTable('Size, minified and gzipped', ['Imports', 'kB'], rows);

  const form = await weigh(APPS.form);
  const added = [];
  for (const [entry, names] of Object.entries(OPTIONAL)) {
    for (const name of names) {
      const { bytes } = await weigh(`${APPS.form} export { ${name} } from '@fieldwise/${entry}';`);
      added.push([`\`${name}\``, ((bytes - form.bytes) / 1000).toFixed(1)]);
    }
  }
  printTable('What an import adds to the form', ['Import', 'kB'], added);

  const folders = new Map();
  for (const [path, bytes] of form.modules) {
    const [, name, folder] = /^packages\/(\w+)\/dist\/(.*)\//.exec(path) ?? [];
    const key = name ? `${name}/${folder}` : 'other';
    folders.set(key, (folders.get(key) ?? 0) + bytes);
  }
  const largest = [...folders].sort((a, b) => b[1] - a[1]);
  printTable(
    'Where the form goes, minified only',
    ['Folder', 'kB'],
    largest.map(([key, bytes]) => [key, figure(bytes / 1000)]),
  );
}
