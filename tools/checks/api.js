// Checks that the public API has JSDoc and matches its report. With --update, writes the report.
import { join } from 'node:path';
import { root } from '../../scripts/run.js';
import { apiReports } from './api-report.js';
import { conclude } from './conclude.js';
import { allEntries } from './entries.js';
import { checkJsDoc } from './jsdoc.js';
import { createProgram } from './program.js';
import { compareReports, writeReports } from './report-files.js';

const folder = join(root, 'api');
const entries = allEntries();
const program = createProgram(entries.map(({ file }) => file));
const reports = apiReports(program, entries);

if (process.argv.includes('--update')) writeReports(folder, reports);

conclude(
  [...checkJsDoc(program, entries), ...compareReports(folder, reports)],
  `The ${entries.length} entries have JSDoc throughout, and match the report in api/.`,
);
