import { StreamLanguage } from '@codemirror/language';

const TOKENS: [RegExp, string | null][] = [
  [/^#.*/, 'comment'],
  [/^"(?:[^"\\]|\\.)*"?/, 'string'],
  [/^-?\d[\d.e+-]*/, 'number'],
  [/^\w+(?=\s*:)/, 'propertyName'],
  [/^(?:@\w+|(?:input|type|enum|scalar|interface|union|schema|extend|implements)\b)/, 'keyword'],
  [/^[A-Z]\w*/, 'typeName'],
  [/^(?:\w+|.)/, null],
];

/** Colours for GraphQL's schema language. */
export const graphqlSyntax = StreamLanguage.define({
  startState: () => ({ inBlock: false }),
  token(stream, state) {
    if (!state.inBlock && !stream.match('"""')) {
      const found = TOKENS.find(([pattern]) => stream.match(pattern));
      if (!found) stream.next();
      return found?.[1] ?? null;
    }
    state.inBlock = !stream.match(/^.*?"""/);
    if (state.inBlock) stream.skipToEnd();
    return 'comment';
  },
  languageData: { commentTokens: { line: '#' } },
});
