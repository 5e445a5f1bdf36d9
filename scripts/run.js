import { spawnSync } from 'node:child_process';
import { delimiter, dirname, join } from 'node:path';

/** The repository's root folder. */
export const root = dirname(import.meta.dirname);

const env = {
  ...process.env,
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a command line in the repository's root, with its tools on PATH. True if it succeeded. */
export function attempt(command, options) {
  const { status, signal } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio: 'inherit',
    ...options,
  });
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}

/** Like `attempt`, but ends the process if the command fails. */
export function run(command) {
  if (!attempt(command)) fail(`\`${command}\` failed.`);
}

/** Ends the process with a message and a failing exit code. */
export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}
