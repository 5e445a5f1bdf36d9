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
  'core/json-schema': ['fromJsonSchema', 'buildYup', 'toJsonSchema'],
  'core/graphql': ['fromGraphQL'],
  react: [
    'useFieldArray',
    'useFieldGroup',
    'useAutosave',
    'FieldwiseProvider',
    'ErrorSummary',
    'AutoFields',
  ],
  'react/devtools': ['inspectForm', 'observeForm'],
};

/** What the form's modules are for. The first pattern that fits a module's path counts. */
const FEATURES = {
  'The fast path': /engine\/fast-path\//,
  'Form mode, field runs and tracked reads': /engine\/form\//,
  'Casting, checking and conditions': /core\/dist\/(engine|path)\//,
  'Messages and errors': /core\/dist\/(errors|binding)\//,
  'Builders and their rules': /core\/dist\/(schema\/|formats\/(iso-date|patterns|url))/,
  'Dates and numbers as text': /formats\/(control-date|locale-number)|controls\/(read-)?text/,
  'Rows through edits and refetches': /\/(match-rows|merge-rows|rows|await-ids)\.js/,
  'Values, dirtiness, saves and merging': /store\/record\//,
  'Submits, posts and server replies': /store\/submit\/|components\/form\/|form-data\//,
  'The store, its checks and errors': /react\/dist\/store\//,
  'Controls, focus and autofill': /\/(controls|formats)\//,
  'Hooks and `<Field>`': /react\/dist\/|use-sync-external-store/,
};

const PEERS = {
  'Fieldwise + zod': `${ZOD} ${ADAPTER} export { useSchemaForm, Form, Field } from '@fieldwise/react';`,
  yup: `export ${KINDS} from 'yup';`,
  'Formik + yup': `export ${KINDS} from 'yup'; export { Formik, Form, Field } from 'formik';`,
  'react-hook-form + zod': `${ZOD} export { useForm } from 'react-hook-form'; export { zodResolver } from '@hookform/resolvers/zod';`,
};

/**
 * Bundles an app from the built packages, with their peers left out. Gives its gzipped bytes, its
 * modules and the bundler's warnings.
 */
export async function weigh(contents) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    // Without a tsconfig the packages resolve to their builds, not to their sources.
    tsconfigRaw: {},
    external: ['react', 'react-dom', 'graphql'],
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

/** Prints the minified bytes of each feature. Gzipped ones cannot be told apart. */
function printFeatures(modules) {
  const features = new Map();
  let total = 0;
  for (const [path, bytes] of modules) {
    const [name] = Object.entries(FEATURES).find(([, pattern]) => pattern.test(path)) ?? ['Other'];
    features.set(name, (features.get(name) ?? 0) + bytes);
    total += bytes;
  }
  const rows = [...features]
    .sort((a, b) => b[1] - a[1])
    .map(([name, bytes]) => [
      name,
      (bytes / 1000).toFixed(1),
      `${Math.round((100 * bytes) / total)}%`,
    ]);
  printTable('Where the form goes, minified only', ['Feature', 'kB', 'Share'], rows);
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

  printFeatures(form.modules);
}
