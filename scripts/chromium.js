import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { attempt } from './run.js';

const windows = process.platform === 'win32';
const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** A file can exist and not start: Ubuntu's stub for a snap, or a download that lacks libraries. */
function starts(path) {
  // On Windows, --version opens a window instead of answering.
  return existsSync(path) && (windows || spawnSync(path, ['--version']).status === 0);
}

/** The first of these programs that is on PATH and starts. */
export function findOnPath(programs) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs
    .flatMap((name) => folders.map((folder) => join(folder, windows ? `${name}.exe` : name)))
    .find(starts);
}

function findDownload() {
  // Required late, because a fresh clone loads this module before it has installed anything.
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  return [chromium.executablePath()].find(starts);
}

/** The browser to test with: `CHROMIUM_PATH`, else one on PATH, else Playwright's download. */
export function findChromium() {
  return process.env.CHROMIUM_PATH || findOnPath(names) || findDownload();
}

/** The headless shell where there is one, as it starts each test's page in less time. */
export function findChromiumForTests() {
  return process.env.CHROMIUM_PATH || findOnPath(['chromium-headless-shell']) || findChromium();
}

function download() {
  return attempt('playwright install chromium --no-shell', { timeout: 300_000 });
}

function installFromDebian() {
  return (
    process.getuid?.() === 0 &&
    existsSync('/etc/debian_version') &&
    attempt('apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium')
  );
}

/** Finds a browser or gets one. If it cannot, it says what to install and returns false. */
export function ensureChromium() {
  if (findChromium() || [download, installFromDebian].some((get) => get() && findChromium())) {
    return true;
  }
  console.error(
    '\nThe end-to-end tests need Chromium or Chrome, and none could be found or installed.\n' +
      'Install one on PATH (on Debian: `sudo apt-get install chromium`), run\n' +
      '`npx playwright install --with-deps chromium`, or set CHROMIUM_PATH to its executable.',
  );
  return false;
}
