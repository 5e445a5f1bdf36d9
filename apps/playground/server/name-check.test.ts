import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, preview, type InlineConfig } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { nameCheck } from './name-check.ts';

const servers = {
  dev: async (config: InlineConfig) => (await createServer(config)).listen(),
  preview,
};

describe.each(Object.entries(servers))('the name check in %s', (_mode, start) => {
  let root: string;
  let server: Awaited<ReturnType<typeof start>>;

  const ask = (query: string, init?: RequestInit) =>
    fetch(`${server.resolvedUrls?.local[0]}api/name-check${query}`, init);

  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), 'fieldwise-name-check-'));
    mkdirSync(join(root, 'dist'));
    const address = { host: '127.0.0.1', port: 0 };
    server = await start({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [nameCheck({ taken: ['admin', 'Zoë'], delay: 1 })],
      server: address,
      preview: address,
    });
  });

  afterAll(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });

  test.each([
    ['admin', false],
    [' ADMIN ', false],
    ['zoe\u0308', false],
    ['admin2', true],
    ['x&name=admin', true],
  ])('answers for %j that free is %s', async (name, free) => {
    const response = await ask(`?${new URLSearchParams({ name })}`);
    expect(await response.json()).toEqual({ free });
  });

  test('says how to give a name when there is none', async () => {
    const response = await ask('');
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('?name=');
  });

  test('refuses any method but GET', async () => {
    const response = await ask('?name=admin', { method: 'POST' });
    expect([response.status, response.headers.get('Allow')]).toEqual([405, 'GET']);
  });
});
