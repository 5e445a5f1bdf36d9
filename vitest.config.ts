import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { react18, reactCompiler } from './tools/react-variants.js';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so they need no build. Mirrors `paths` in tsconfig.base.json.
    alias: [
      { find: /^@fieldwise\/(core|react)(\/.+)?$/, replacement: `${packages}/$1/src$2/index.ts` },
    ],
  },
  test: {
    testTimeout: 30_000,
    // Loading React, a DOM and the peers for every file would take as long as the tests do.
    isolate: false,
    setupFiles: ['tools/fresh-modules.js'],
    projects: [
      {
        extends: true,
        test: { name: 'core', include: ['packages/core/{src,test}/**/*.test.{ts,tsx}'] },
      },
      ...Object.entries({
        react: [],
        'react-18': [react18],
        'react-compiler': [reactCompiler],
      }).map(([name, plugins]) => ({
        extends: true as const,
        plugins,
        test: {
          name,
          include: ['packages/react/{src,test}/**/*.test.{ts,tsx}'],
          environment: 'happy-dom',
          // Testing Library looks for the global hooks, to unmount after each test and to set up act().
          globals: true,
          setupFiles: ['tools/shared-worker.js'],
        },
      })),
      {
        extends: true,
        test: { name: 'playground', include: ['apps/playground/**/*.test.{ts,tsx}'] },
      },
      { extends: true, test: { name: 'checks', include: ['tools/checks/*.test.js'] } },
      {
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/{src,test}/**/*.test-d.{ts,tsx}'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
