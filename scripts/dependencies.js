import { statSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.js';

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs;

/** Installs the dependencies, unless they were installed after the lockfile last changed. */
export function ensureDependencies() {
  const installed = modified('node_modules/.package-lock.json');
  if (installed >= modified('package-lock.json')) return;
  // No dependency needs an install script, and our own `prepare` would only build too early.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund';
  run(`npm ${installed ? 'install' : 'ci'} ${flags}`);
}
