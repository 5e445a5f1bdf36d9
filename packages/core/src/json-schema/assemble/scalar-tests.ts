import { type Rule, RuleTest, type Test } from '../../engine';
import { number } from '../../schema/number';
import { SIZE } from '../../schema/string-rules';
import { documentMessage } from '../document-messages';
import { formatTest } from '../formats/format-rules';
import { PATTERN } from '../formats/pattern-rule';
import { type Node, TYPES } from '../node';
import { keywordRule } from './keyword-rule';
import type { InstanceLocation } from './location';

/** JSON Schema counts a character beyond the Basic Multilingual Plane once. */
function characters(text: string): number {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length;
}

const lengthRule = (
  like: Rule,
  keyword: string,
  passes: (text: string, limit: number) => boolean,
): Rule =>
  keywordRule(like.name ?? keyword, passes, (limit) => ({ [keyword]: limit }), { ...like, passes });

/** A number as the decimal that it is written as: its digits and their power of ten. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** In decimal, since in binary 19.99 is no multiple of 0.01. */
function isMultiple(value: number, step: number): boolean {
  if (!Number.isFinite(value)) return false;
  const dividend = decimalOf(value);
  const divisor = decimalOf(step);
  const shift = dividend.exponent - divisor.exponent;
  const scale = (power: number): bigint => 10n ** BigInt(Math.max(power, 0));
  return (dividend.digits * scale(shift)) % (divisor.digits * scale(-shift)) === 0n;
}

export function stringTests(
  { limits, pattern, format }: Node,
  { messages, context }: InstanceLocation,
): (Test | undefined)[] {
  const { minLength, maxLength } = limits;
  const test = (rule: Rule, keyword: string, limit: unknown): Test | undefined =>
    limit === undefined ? undefined : new RuleTest(rule, messages.find(keyword), limit);
  return [
    test(
      lengthRule(
        SIZE.min,
        'minLength',
        (text, min) => text.length >= 2 * min || characters(text) >= min,
      ),
      'minLength',
      minLength,
    ),
    test(
      lengthRule(
        SIZE.max,
        'maxLength',
        (text, max) => text.length <= max || characters(text) <= max,
      ),
      'maxLength',
      maxLength,
    ),
    // A form shows a field's first error, and a format's says more than a pattern's.
    format === undefined ? undefined : formatTest(format, context.formats, messages.find('format')),
    test(PATTERN, 'pattern', pattern),
  ];
}

export function numberTests(
  { types, limits }: Node,
  { messages }: InstanceLocation,
): readonly Test[] {
  let schema = number();
  if ((types & TYPES.number) === TYPES.integer)
    schema = schema.integer(messages.find('integer', 'type'));
  for (const [keyword, method] of [
    ['minimum', 'min'],
    ['exclusiveMinimum', 'moreThan'],
    ['maximum', 'max'],
    ['exclusiveMaximum', 'lessThan'],
  ] as const) {
    const limit = limits[keyword];
    if (limit !== undefined) schema = schema[method](limit, messages.find(keyword));
  }
  if (limits.multipleOf === undefined) return schema._def.tests;
  const rule = keywordRule('multipleOf', isMultiple, (multipleOf) => ({ multipleOf }), {
    message: documentMessage('multipleOf'),
    param: 'multipleOf',
  });
  return [...schema._def.tests, new RuleTest(rule, messages.find('multipleOf'), limits.multipleOf)];
}
