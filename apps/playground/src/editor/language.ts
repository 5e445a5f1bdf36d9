export type Language = 'TypeScript' | 'JSON Schema' | 'GraphQL';

/** What some text is written in. A module has to export its schema, which tells it from GraphQL. */
export function languageOf(text: string): Language {
  const lines = text.split('\n').map((line) => line.trim());
  const first = lines.find((line) => line && !/^(\/[/*]|\*)/.test(line));
  if (first && /^[{[]/.test(first)) return 'JSON Schema';
  const starts = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (starts(/^(import (.*['"]|\{)|export (default|const|\{)|const \w+ =)/)) return 'TypeScript';
  return starts(/^(input|type|enum|scalar|interface|schema|extend|query|mutation)\b/)
    ? 'GraphQL'
    : 'TypeScript';
}
