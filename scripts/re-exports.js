import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './run.js';

/** Where each workspace appears in the root package: `fieldwise` and `fieldwise/react`. */
const mounts = { core: '.', react: 'react' };

/** The subpaths that a package exports code from, such as `.` and `./json-schema`. */
export function entriesOf(manifest) {
  return Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');
}

/**
 * Writes the root package's entries. A git URL can only install a repository's root, so the root
 * bundles both workspaces and re-exports every entry of theirs.
 */
export function writeReExports() {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const [workspace, mount] of Object.entries(mounts)) {
    const manifest = JSON.parse(readFileSync(join(root, 'packages', workspace, 'package.json')));
    for (const subpath of entriesOf(manifest)) {
      const folder = join(dist, mount, subpath);
      const source = posix.join(manifest.name, subpath);
      mkdirSync(folder, { recursive: true });
      for (const file of ['index.js', 'index.d.ts', 'index.d.cts']) {
        writeFileSync(join(folder, file), `export * from '${source}';\n`);
      }
      writeFileSync(join(folder, 'index.cjs'), `module.exports = require('${source}');\n`);
    }
  }
}
