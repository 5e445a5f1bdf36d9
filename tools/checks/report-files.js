import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const fileOf = (folder, entry) => join(folder, `${entry.split('/').slice(1).join('-')}.txt`);

/** Makes a folder hold these reports and no others. */
export function writeReports(folder, reports) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [entry, text] of reports) writeFileSync(fileOf(folder, entry), text);
}

/** Finds the first line at which each report differs from the one in a folder. */
export function compareReports(folder, reports) {
  const wanted = new Map([...reports].map(([entry, text]) => [fileOf(folder, entry), text]));
  const kept = existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
  return [...new Set([...wanted.keys(), ...kept])].flatMap((file) => {
    const before = kept.includes(file) ? readFileSync(file, 'utf8').split(/\r?\n/) : [];
    const after = wanted.get(file)?.split('\n') ?? [];
    const longer = before.length > after.length ? before : after;
    const index = longer.findIndex((_, at) => before[at] !== after[at]);
    if (index < 0) return [];
    const message = [
      'The public API has changed. If that is meant, run `npm run update:api` and commit the report.',
      `- ${before[index] ?? ''}`,
      `+ ${after[index] ?? ''}`,
    ].join('\n');
    return [{ file, line: index + 1, message }];
  });
}
