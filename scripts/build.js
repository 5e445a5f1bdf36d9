import { ensureDependencies } from './dependencies.js';
import { writeReExports } from './re-exports.js';
import { run } from './run.js';

// `prepare` runs inside an install, which must not start another.
if (process.env.npm_lifecycle_event !== 'prepare') ensureDependencies();
run('turbo run build "--filter=./packages/*"');
writeReExports();
