import { StreamLanguage } from '@codemirror/language';

const TOKENS: [RegExp, string | null][] = [
  [/^#.*/, 'comment'],
  [/^[^\s'"#:,[\]{}][^\s:]*(?=:(?:\s|$))/, 'propertyName'],
  [/^(?:"(?:[^"\\]|\\.)*"|'[^']*')/, 'string'],
  [/^(?:-?\d[\d.]*|true|false|null)(?![^\s,\]}])/, 'number'],
  [/^(?:[^\s,[\]{}]+|.)/, null],
];

/** Colours for YAML. */
export const yamlSyntax = StreamLanguage.define({
  token(stream) {
    const found = TOKENS.find(([pattern]) => stream.match(pattern));
    if (!found) stream.next();
    return found?.[1] ?? null;
  },
  languageData: { commentTokens: { line: '#' } },
});
