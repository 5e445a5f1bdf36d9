import { relative } from 'node:path';
import { fail } from '../../scripts/run.js';

/** Prints each problem at its file and line, and fails if there is one. */
export function conclude(problems, success) {
  for (const { file, line, message } of problems) {
    console.error(`${relative('.', file)}:${line}: ${message}`);
  }
  if (problems.length) fail(problems.length > 1 ? `${problems.length} problems.` : '1 problem.');
  console.log(success);
}
