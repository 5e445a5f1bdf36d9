import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { defineConfig } from 'tsdown';
import { entriesOf } from './scripts/re-exports.js';

// Runs in a package's folder. To add an entry, name it in that package's `exports`: the subpath
// `./x` is built from src/x/index.ts to dist/x/index.js and dist/x/index.cjs.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

export default defineConfig({
  cwd: process.cwd(),
  entry: entriesOf(manifest).map((subpath) => posix.join('src', subpath, 'index.ts')),
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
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
});
