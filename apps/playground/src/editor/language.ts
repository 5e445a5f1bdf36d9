export type Language = 'TypeScript' | 'JSON Schema' | 'OpenAPI' | 'GraphQL';

/** The starts of lines that only code has, and of those that are GraphQL's if there is no code. */
const CODE = /^(?:import (?:.*['"]|\{)|export (?:default|const|\{)|(?:const|let|var) \w+ ?[:=])/;
const SDL =
  /^(?:(?:input|type|enum|scalar|interface|union|extend|query|mutation)\s+\w|(?:schema|query|mutation) ?\{)/;

/** An OpenAPI document in YAML. One in JSON is read as any JSON Schema is. */
const OPENAPI = /^["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/m;

/** What some text is written in. */
export function languageOf(text: string): Language {
  const lines = text.split('\n').map((line) => line.trim());
  const first = lines.find((line) => line && !/^(\/[/*]|\*)/.test(line));
  if (first && /^[{[]/.test(first)) return 'JSON Schema';
  const starts = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (OPENAPI.test(text) && !CODE.test(first ?? '')) return 'OpenAPI';
  return starts(SDL) && !starts(CODE) ? 'GraphQL' : 'TypeScript';
}
