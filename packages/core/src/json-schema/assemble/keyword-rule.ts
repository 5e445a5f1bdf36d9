import type { Frame, Rule } from '../../engine';

/** Gives the keywords that something was made from, so that it can be exported again. */
export interface Exportable {
  jsonSchema(): object;
}

/** A built-in test for a keyword that no builder method stands for. */
export function keywordRule<Value, Limit>(
  name: string,
  passes: (value: Value, limit: Limit, frame: Frame) => boolean,
  jsonSchema: (limit: Limit) => object,
  more?: Partial<Rule>,
): Rule & { jsonSchema(limit: Limit): object } {
  return { name, message: { group: 'mixed', key: 'default' }, passes, ...more, jsonSchema };
}
