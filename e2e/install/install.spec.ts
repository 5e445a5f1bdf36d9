import { expect, type Page } from '@playwright/test';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createLogger, preview } from 'vite';
import { commitWorkTree, createApp, run, tool } from './outside-app.ts';
import { test } from './packed-test.ts';

async function expectWorkingApp(app: string, page: Page) {
  const installed = await readdir(join(app, 'node_modules'), { recursive: true });

  await test.step("the app's React is the only React", () => {
    const reacts = installed.filter((path) =>
      /(?:^|node_modules\/)react(?:-dom)?\/package\.json$/.test(path),
    );
    expect(reacts.sort()).toEqual(['react-dom/package.json', 'react/package.json']);
  });

  await test.step("the React entry keeps 'use client'", async () => {
    const entries = installed.filter((path) => /@fieldwise\/react\/dist\/index\.c?js$/.test(path));
    expect(entries).toHaveLength(2);
    for (const entry of entries) {
      const code = await readFile(join(app, 'node_modules', entry), 'utf8');
      expect(code).toMatch(/^(?:"use strict";\s*)?["']use client["'];/);
    }
  });

  await test.step('it compiles, and renders in Node as a module and as CommonJS', async () => {
    await run(app, tool('tsc'));
    for (const file of ['out/server.mjs', 'out/server.cjs']) {
      expect(await run(app, 'node', file)).toBe('<p>Nickname must be at least 3 characters</p>');
    }
  });

  await test.step('it builds with no warning, and its form validates in a browser', async () => {
    const config = { root: app, configFile: false, logLevel: 'error' } as const;
    const warnings: string[] = [];
    const warn = (message: string) => warnings.push(message);
    await build({ ...config, customLogger: { ...createLogger('error'), warn, warnOnce: warn } });
    // Vite's React plugin, which this app goes without, passes over that directive.
    expect(warnings.filter((message) => !message.includes('"use client"'))).toEqual([]);
    const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    try {
      await page.goto(server.resolvedUrls!.local[0]!);
      const nickname = page.getByLabel('Nickname');
      await nickname.fill('ab', { timeout: 10_000 });
      await nickname.press('Enter');
      await expect(nickname).toHaveAccessibleDescription('Nickname must be at least 3 characters');
      await nickname.fill(' abc ');
      await nickname.press('Enter');
      await expect(page.getByTestId('saved')).toHaveJSProperty('textContent', 'abc');
    } finally {
      await server.close();
    }
  });
}

test('both tarballs pass publint and are-the-types-wrong', async ({ scratch, tarballs }) => {
  for (const tarball of Object.values(tarballs)) {
    await run(scratch, tool('publint'), 'run', tarball, '--strict');
    await run(scratch, tool('attw'), tarball, '--no-definitely-typed');
  }
});

test('an app works with the two tarballs', async ({ page, scratch, tarballs }) => {
  const app = join(scratch, 'app');
  await createApp(app, {
    specs: Object.values(tarballs),
    core: '@fieldwise/core',
    react: '@fieldwise/react',
  });
  await expectWorkingApp(app, page);
});

test("an app works with the repository's git URL", async ({ page, scratch }) => {
  const repository = join(scratch, 'repository');
  const app = join(scratch, 'git-app');
  await commitWorkTree(repository);
  const specs = [`git+${pathToFileURL(repository)}`];
  await createApp(app, { specs, core: 'fieldwise', react: 'fieldwise/react' });
  await expectWorkingApp(app, page);
});
