/** Each draft as a number, so that they can be compared. */
export const DRAFTS = {
  'draft-04': 4,
  'draft-06': 6,
  'draft-07': 7,
  'draft-2019-09': 2019,
  'draft-2020-12': 2020,
} as const;

/** A version of JSON Schema that can be imported. */
export type JsonSchemaDraft = keyof typeof DRAFTS;

/** Which keywords a schema is read with. */
export interface Dialect {
  draft: number;
  /** Nothing named the draft, so an older spelling that has only one meaning is read too. */
  assumed?: boolean;
  /** The keywords of the vocabularies that its meta-schema leaves out. */
  ignored?: ReadonlySet<string>;
}

const words = (text: string): string[] => text.split(' ');

/** The first and last draft of the keywords that not every draft has. */
const SPANS = new Map(
  (
    [
      [6, 2020, 'contains propertyNames'],
      [7, 2020, 'if then else'],
      [2019, 2020, 'dependentRequired dependentSchemas minContains maxContains'],
      [2019, 2020, 'unevaluatedItems unevaluatedProperties $anchor'],
      [2019, 2019, '$recursiveRef $recursiveAnchor'],
      [2020, 2020, 'prefixItems $dynamicRef $dynamicAnchor'],
    ] as const
  ).flatMap(([first, last, keywords]) => words(keywords).map((word) => [word, { first, last }])),
);

export function hasKeyword({ draft, assumed, ignored }: Dialect, keyword: string): boolean {
  const span = SPANS.get(keyword);
  return (
    !ignored?.has(keyword) && (!span || !!assumed || (draft >= span.first && draft <= span.last))
  );
}

export const idKeyword = ({ draft }: Dialect): string => (draft === 4 ? 'id' : '$id');

/** The keywords that hold a schema or a list of them, and those that hold schemas by name. */
export const HOLD_SCHEMAS = words(
  'allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames contentSchema',
);
export const HOLD_NAMED_SCHEMAS = words(
  '$defs definitions properties patternProperties dependencies dependentSchemas',
);

/** The keywords that each standard vocabulary decides a verdict with. */
export function vocabularies(draft: number): Map<string, string[]> {
  const unevaluated = words('unevaluatedItems unevaluatedProperties');
  const applicator = words(
    'allOf anyOf oneOf not if then else items prefixItems additionalItems contains properties patternProperties additionalProperties propertyNames dependentSchemas dependencies',
  );
  const validation = words(
    'type enum const multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems uniqueItems maxContains minContains maxProperties minProperties required dependentRequired',
  );
  return new Map([
    ['applicator', draft < 2020 ? [...applicator, ...unevaluated] : applicator],
    ['unevaluated', draft < 2020 ? [] : unevaluated],
    ['validation', validation],
    ...words('core meta-data content format format-annotation format-assertion').map(
      (name): [string, string[]] => [name, []],
    ),
  ]);
}

/** The draft of a standard meta-schema. `latest` is for the URI that names none. */
export function draftOfUri(uri: string): number | 'latest' | undefined {
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(uri)) return 2020;
  const match = /^https?:\/\/json-schema\.org\/(?:(draft[-/][\d-]+)\/)?(?:hyper-)?schema\/?$/.exec(
    uri,
  );
  if (!match) return undefined;
  return match[1] ? DRAFTS[match[1].replace('/', '-') as JsonSchemaDraft] : 'latest';
}
