// Checks the samples and links of the Markdown files that are named, or else of the whole manual,
// and then also that the reference has every export.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { conclude } from './conclude.js';
import { allEntries } from './entries.js';
import { checkLinks } from './links.js';
import { readPage } from './page.js';
import { createProgram } from './program.js';
import { checkReference } from './reference.js';
import { checkSamples } from './samples.js';

const inside = (folder, options) => readdirSync(folder, options).map((name) => join(folder, name));

function manual() {
  return [
    ...inside(root),
    ...inside(join(root, 'docs'), { recursive: true }),
    ...inside(join(root, 'packages')).map((folder) => join(folder, 'README.md')),
  ].filter((file) => file.endsWith('.md') && existsSync(file));
}

function missingFromReference(pages) {
  const entries = allEntries();
  const files = entries.map(({ file }) => file);
  // Only names are read, so the language's own types are not loaded.
  const program = createProgram(files, undefined, { lib: [], types: [] });
  const reference = pages.filter(({ file }) => file.startsWith(join(root, 'docs', 'reference')));
  return checkReference(program, entries, reference);
}

const named = process.argv.slice(2);
const pages = (named.length ? named : manual()).map((file) =>
  readPage(file, readFileSync(file, 'utf8')),
);

conclude(
  [
    ...checkSamples(pages),
    ...checkLinks(pages),
    ...(named.length ? [] : missingFromReference(pages)),
  ],
  `The samples and links of ${pages.length} Markdown files are sound.`,
);
