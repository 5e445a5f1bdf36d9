import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromiumForTests } from './scripts/chromium.js';
import { findFirefox } from './scripts/firefox.js';
import type { FirefoxOptions } from './e2e/forms/both-browsers.ts';

const port = process.env.E2E_PORT || '4319';
const baseURL = `http://127.0.0.1:${port}`;
const formsPort = String(Number(port) + 1000);
const formsURL = `http://127.0.0.1:${formsPort}`;

const firefoxPath = findFirefox();

/** The control tests once more, on the server of `forms`. */
const firefox = {
  name: 'forms-firefox',
  testDir: 'e2e/forms',
  testMatch: '{dates,focus,loaded,page,server,typing}.spec.ts',
  grepInvert: /@chromium/,
  timeout: 90_000,
  use: { baseURL: formsURL, firefoxPath },
};

/** The server that each project needs. */
const servers = {
  playground: {
    command: 'npm start',
    env: { HOST: '127.0.0.1', PORT: port },
    url: baseURL,
    timeout: 300_000,
  },
  forms: {
    command: 'node e2e/fixtures/serve.js',
    // In a zone that is none of the browser's.
    env: { PORT: formsPort, TZ: 'Europe/Berlin' },
    url: `${formsURL}/free`,
    timeout: 120_000,
  },
};

/** Whether the command line leaves a project in, by `--project` or else by its specs' folders. */
function isChosen(project: string): boolean {
  const commandLine = process.argv.slice(2).join(' ');
  const named = [...commandLine.matchAll(/--project[= ](\w+)/g)];
  const chosen = named.length > 0 ? named : [...commandLine.matchAll(/\be2e\/(\w+)/g)];
  return chosen.length === 0 || chosen.some(([, name]) => name === project);
}

export default defineConfig<object, FirefoxOptions>({
  // A folder per port, so that runs side by side do not clear each other's results.
  outputDir: `test-results/${port}`,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A test mostly waits for its page, so half the cores, which is the default, leave time unused.
  workers: Math.min(availableParallelism(), 4),
  use: {
    baseURL,
    launchOptions: { executablePath: findChromiumForTests() },
  },
  projects: [
    // One at a time, as they build and pack the checkout. One project, to share the tarballs.
    // First, so that the other workers have the rest to do meanwhile.
    {
      name: 'install',
      testDir: 'e2e',
      testMatch: 'e2e/{install,next}/*.spec.ts',
      timeout: 600_000,
      workers: 1,
    },
    { name: 'playground', testDir: 'e2e/playground' },
    { name: 'forms', testDir: 'e2e/forms', use: { baseURL: formsURL } },
    ...(firefoxPath ? [firefox] : []),
  ],
  webServer: Object.entries(servers)
    .filter(([project]) => isChosen(project))
    .map(([, server]) => server),
});
