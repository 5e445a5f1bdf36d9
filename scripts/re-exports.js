import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './run.js';

/** Where each workspace appears in the root package: `fieldwise` and `fieldwise/react`. */
const mounts = { core: '.', react: 'react' };

/** The subpaths that a package exports code from, such as `.` and `./json-schema`. */
export function entriesOf(manifest) {
  return Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');
}

/** Whether the built entry in this folder has a default export, which `export *` passes over. */
export function hasDefaultExport(folder) {
  return /^export \{.*\bas default\b/m.test(readFileSync(join(folder, 'index.d.cts'), 'utf8'));
}

/** The files of a root entry that stands for `source`, by name. */
function reExportsOf(source, hasDefault) {
  let module = `export * from '${source}';\n`;
  if (hasDefault) module += `export { default } from '${source}';\n`;
  // An app can name the core's types only through the root's main entry, so each entry loads it.
  const types = source === '@fieldwise/core' ? module : `import 'fieldwise';\n${module}`;
  return {
    'index.js': module,
    'index.cjs': `module.exports = require('${source}');\n`,
    'index.d.ts': types,
    'index.d.cts': types,
  };
}

/**
 * Writes the root package's entries. A git URL can only install a repository's root, so the root
 * bundles both workspaces and re-exports every entry of theirs.
 */
export function writeReExports() {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const [workspace, mount] of Object.entries(mounts)) {
    const home = join(root, 'packages', workspace);
    const manifest = JSON.parse(readFileSync(join(home, 'package.json')));
    for (const subpath of entriesOf(manifest)) {
      const source = posix.join(manifest.name, subpath);
      const files = reExportsOf(source, hasDefaultExport(join(home, 'dist', subpath)));
      const folder = join(dist, mount, subpath);
      mkdirSync(folder, { recursive: true });
      for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    }
  }
}
