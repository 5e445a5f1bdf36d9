import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { install, run } from '../install/outside-app.ts';

const NEXT = join('node_modules', 'next', 'dist', 'bin', 'next');

/** The Next.js app, running. */
export interface Site {
  url: string;
  /** The folder of the files that stand in for its database. */
  data: string;
  stop(): Promise<void>;
}

/** Copies the app to a folder, installs the tarballs there, and builds it, which checks its types. */
export async function buildSite(folder: string, tarballs: string[]): Promise<void> {
  await cp(join(import.meta.dirname, 'site'), folder, { recursive: true });
  await install(folder, ...tarballs);
  await run(folder, process.execPath, NEXT, 'build');
}

/** Serves a built app on a free port of the loopback interface. */
export async function serveSite(folder: string): Promise<Site> {
  const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: folder,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (chunk) => {
      printed += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed) ?? [];
      if (address && printed.includes('Ready')) resolve(address);
    });
    void exited.then(() => reject(new Error(`next start ended early:\n${printed}`)));
  });
  const stop = async () => {
    server.kill();
    await exited;
  };
  return { url, data: join(folder, 'data'), stop };
}
