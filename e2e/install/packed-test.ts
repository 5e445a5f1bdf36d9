import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base } from '../fixtures.ts';
import { buildSite, serveSite, type Site } from '../next/serve-site.ts';
import { checkout, createYupApp, run } from './outside-app.ts';

interface Shared {
  /** A folder outside the checkout. */
  scratch: string;
  /** The paths of the two packed packages. */
  tarballs: { core: string; react: string };
  /** The folder of an app that has the core's tarball under the name `yup`. */
  yupApp: string;
  /** The Next.js app, built from the tarballs and served. */
  nextSite: Site;
}

const shared = { scope: 'worker', timeout: 600_000 } as const;

/** Packs and installs once, for all the tests that ask. */
export const test = base.extend<object, Shared>({
  scratch: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from the pattern.
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), 'fieldwise-install-'));
      await use(folder);
      await rm(folder, { recursive: true, force: true });
    },
    shared,
  ],
  tarballs: [
    async ({ scratch }, use) => {
      const workspaces = ['-w', 'packages/core', '-w', 'packages/react'];
      const names = await run(
        checkout,
        'npm',
        'pack',
        ...workspaces,
        '--pack-destination',
        scratch,
      );
      const [core, react] = names.split('\n').map((name) => join(scratch, name));
      await use({ core: core!, react: react! });
    },
    shared,
  ],
  yupApp: [
    async ({ scratch, tarballs }, use) => {
      const folder = join(scratch, 'yup-app');
      await createYupApp(folder, tarballs.core);
      await use(folder);
    },
    shared,
  ],
  nextSite: [
    async ({ scratch, tarballs }, use) => {
      const folder = join(scratch, 'next-site');
      await buildSite(folder, [tarballs.core, tarballs.react]);
      const site = await serveSite(folder);
      await use(site);
      await site.stop();
    },
    shared,
  ],
});
