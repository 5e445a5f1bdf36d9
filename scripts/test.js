import { ensureChromium } from './chromium.js';
import { ensureDependencies } from './dependencies.js';
import { findFirefox } from './firefox.js';
import { attempt, fail } from './run.js';

ensureDependencies();

const stages = {
  'docs, public API and unused code': () =>
    attempt('turbo run check:docs check:api check:unused --continue --concurrency=2'),
  'lint, format, types and unit tests': () =>
    attempt('turbo run lint format:check typecheck test:unit --continue --concurrency=2'),
  'end-to-end and install tests': () => ensureChromium() && attempt('playwright test'),
};

// Every stage runs, so that one failure does not hide another.
const failed = Object.keys(stages).filter((name) => !stages[name]());
if (!findFirefox()) console.log('\nSKIPPED: the control tests in Firefox, as none is on PATH.');
if (failed.length > 0) fail(`FAILED: ${failed.join('; ')}.`);
console.log('\nAll checks passed.');
