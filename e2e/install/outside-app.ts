import { execFile } from 'node:child_process';
import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const checkout = join(import.meta.dirname, '..', '..');

const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund'];

// A user's shell: nothing that npm or git set for the checkout, and none of its tools on PATH.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:npm_(?:package|lifecycle|config_local_prefix)|GIT_(?:DIR|INDEX))/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a program and gives its stdout. A failure carries everything that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trim());
    });
  });
}

/** Installs an app's own dependencies, and some more packages. */
export async function install(folder: string, ...specs: string[]): Promise<void> {
  await run(folder, 'npm', 'install', ...QUICKLY, ...specs);
}

/** The path of one of the checkout's tools. */
export function tool(name: string): string {
  return join(checkout, 'node_modules', '.bin', name);
}

/** Makes a repository of the work tree as it is now, so that uncommitted changes are tested too. */
export async function commitWorkTree(folder: string): Promise<void> {
  const listed = await run(checkout, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(checkout, file)))
      await cp(join(checkout, file), join(folder, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...identity, 'commit', '--no-gpg-sign', '-m', 'Snapshot');
}

export interface Source {
  /** What follows `npm install`. */
  specs: string[];
  /** The names that the app imports the two packages by. */
  core: string;
  react: string;
}

/** Creates the app in `./app` in a folder of its own, with its own React, and installs Fieldwise. */
export async function createApp(folder: string, { specs, core, react }: Source): Promise<void> {
  const template = join(import.meta.dirname, 'app');
  await mkdir(folder);
  for (const file of await readdir(template)) {
    const text = (await readFile(join(template, file), 'utf8'))
      .replace('@fieldwise/core', core)
      .replace('@fieldwise/react', react);
    const copies = file === 'server.ts' ? ['server.mts', 'server.cts'] : [file];
    for (const copy of copies) await writeFile(join(folder, copy), text);
  }

  const { devDependencies } = JSON.parse(await readFile(join(checkout, 'package.json'), 'utf8'));
  const own = ['react', 'react-dom', '@types/react', '@types/react-dom'];
  const dependencies = Object.fromEntries(own.map((name) => [name, devDependencies[name]]));
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    jsx: 'react-jsx',
    outDir: 'out',
    declaration: true,
  };
  await writeFile(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await install(folder, ...specs);
}

/** Creates the app in `./yup-app`, which has the core under the name `yup`, and runs `npm ci`. */
export async function createYupApp(folder: string, tarball: string): Promise<void> {
  await cp(join(import.meta.dirname, 'yup-app'), folder, { recursive: true });
  await cp(tarball, join(folder, 'vendor', 'fieldwise-core.tgz'));
  await run(folder, 'npm', 'pack', './dependant', '--pack-destination', 'vendor');
  for (const copy of ['schemas.mts', 'schemas.cts']) {
    await cp(join(folder, 'schemas.ts'), join(folder, copy));
  }
  await run(folder, 'npm', 'install', '--package-lock-only', ...QUICKLY);
  await run(folder, 'npm', 'ci', '--ignore-scripts', ...QUICKLY);
}
