import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer, type InlineConfig, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { routes } from './routes.ts';

const servers = {
  dev: async (config: InlineConfig) => (await createServer(config)).listen(),
  preview,
};

describe.each(Object.entries(servers))('the routes in %s', (_mode, start) => {
  let root: string;
  let server: Awaited<ReturnType<typeof start>>;

  const call = (path: string, init?: RequestInit) =>
    fetch(`${server.resolvedUrls?.local[0]}api/${path}`, init);
  const book = (fields: Record<string, string>) =>
    call('bookings', { method: 'POST', body: new URLSearchParams(fields) });

  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), 'fieldwise-routes-'));
    mkdirSync(join(root, 'dist'));
    const address = { host: '127.0.0.1', port: 0 };
    server = await start({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [routes()],
      resolve: { tsconfigPaths: true },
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
    ['ａｄｍｉｎ', false],
    ['admin2', true],
    ['x&name=admin', true],
  ])('the name check answers for %j that free is %s', async (name, free) => {
    const response = await call(`name-check?${new URLSearchParams({ name })}`);
    expect(await response.json()).toEqual({ free });
  });

  test('the name check says how to give a name when there is none', async () => {
    const response = await call('name-check');
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('?name=');
  });

  test('a route refuses a method that it does not answer', async () => {
    const response = await call('name-check?name=admin', { method: 'POST' });
    expect([response.status, response.headers.get('Allow')]).toEqual([405, 'GET']);
  });

  test('a route fails when it is told to', async () => {
    const response = await call('name-check?name=ann', { headers: { 'X-Fail': 'true' } });
    expect(response.status).toBe(503);
  });

  test('a booking is cast, or answered with errors by path', async () => {
    const good = await book({ name: ' Ann ', guests: '4', time: '19:00', voucher: 'welcome' });
    expect(await good.json()).toEqual({
      booked: { name: 'Ann', guests: 4, time: '19:00', voucher: 'WELCOME' },
    });
    const bad = await book({ name: '', guests: 'many', time: '19:00' });
    expect(await bad.json()).toEqual({
      errors: { name: 'Name is a required field', guests: 'Guests must be a number' },
    });
  });

  test('an order takes a patch, gives ids to new lines, and is kept apart from others', async () => {
    const body = JSON.stringify({ title: ' Desks ', lines: [{ item: 'Oak' }] });
    await call('orders?id=a', { method: 'PATCH', body });
    expect(await (await call('orders?id=a')).json()).toEqual({
      title: 'Desks',
      country: 'France',
      city: 'Lyon',
      lines: [{ id: expect.any(Number), item: 'Oak', quantity: 1 }],
    });
    expect((await (await call('orders?id=b')).json()).title).toBe('Office supplies');
  });

  test.each([
    ['', '{"title":null}', 422],
    ['&draft', '{"title":null}', 200],
    ['&draft', '{"lines":"none"}', 422],
    ['&draft', '{"lines":[null]}', 422],
    ['', '[]', 400],
    ['', '{', 400],
  ])('a patch to orders?id=c%s of %s is answered with %i', async (query, body, status) => {
    expect((await call(`orders?id=c${query}`, { method: 'PATCH', body })).status).toBe(status);
  });

  test('a body that is no form, or is too large, is refused', async () => {
    expect((await call('bookings', { method: 'POST', body: '{}' })).status).toBe(400);
    expect((await book({ name: 'x'.repeat(100_001) })).status).toBe(413);
  });
});
