import { exportsOf } from './entries.js';

/** The name that starts each piece of inline code. A sample that uses a name does not explain it. */
function namesIn({ codeSpans }) {
  return codeSpans.flatMap((code) => code.match(/\w+/) ?? []);
}

/** Finds the exports of some entries that no page of the reference names. */
export function checkReference(program, entries, pages) {
  const documented = new Set(pages.flatMap(namesIn));
  return entries.flatMap((entry) =>
    exportsOf(program, entry.file)
      .filter(({ name }) => !documented.has(name))
      .map(({ name }) => ({
        file: entry.file,
        line: 1,
        message: `${entry.name} exports \`${name}\`, which no page in docs/reference names.`,
      })),
  );
}
