import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { defineConfig } from 'tsdown';
import { finishDeclarations } from './scripts/declarations.js';
import { entriesOf } from './scripts/re-exports.js';

// Runs in a package's folder. To add an entry, name it in that package's `exports`: the subpath
// `./x` is built from src/x/index.ts to dist/x/index.js and dist/x/index.cjs.
const subpaths = entriesOf(JSON.parse(readFileSync('package.json', 'utf8')));

export default defineConfig({
  cwd: process.cwd(),
  entry: subpaths.map((subpath) => posix.join('src', subpath, 'index.ts')),
  // Node and bundlers load the ES modules, for `require` too. The CommonJS files are for loaders
  // that cannot, such as Jest's. The declarations are built once, for both.
  format: { esm: { dts: false }, cjs: { dts: true } },
  platform: 'neutral',
  target: 'es2022',
  // Folds constants and single-use variables, which not every app's minifier does. Names and comments stay.
  minify: {
    compress: { sequences: false, joinVars: false },
    mangle: false,
    codegen: { removeWhitespace: false },
  },
  // Without "use strict", the CommonJS files would not behave like the modules.
  outputOptions: { strict: true },
  // One file per module, so that an app's bundler can drop whole modules.
  unbundle: true,
  // Fails the build if anything from node_modules would be copied into the package.
  deps: { onlyBundle: [] },
  hooks: {
    'build:done': ({ options }) => {
      if (options.format === 'cjs') finishDeclarations(options.outDir, subpaths);
    },
  },
});
