import type { Rule } from '../engine';
import { keywordRule } from '../json-schema/assemble/keyword-rule';
import { documentMessage } from '../json-schema/document-messages';
import { SIZE } from '../schema/string-rules';

/** `@constraint` counts code points, where the core counts UTF-16 units. */
export const MIN_LENGTH: Rule = {
  ...SIZE.min,
  passes: (text: string, min: number) => text.length >= 2 * min || [...text].length >= min,
};

export const MAX_LENGTH: Rule = {
  ...SIZE.max,
  passes: (text: string, max: number) =>
    text.length <= max || (text.length <= 2 * max && [...text].length <= max),
};

function isMultiple(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0;
  // In binary, 0.3 / 0.1 is not quite 3.
  const times = value / step;
  return Math.abs(times - Math.round(times)) <= Math.abs(times) * 4 * Number.EPSILON;
}

export const MULTIPLE_OF: Rule = keywordRule(
  'multipleOf',
  isMultiple,
  (multipleOf) => ({ multipleOf }),
  {
    message: documentMessage('multipleOf'),
    param: 'multipleOf',
  },
);
