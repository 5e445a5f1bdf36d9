import { RuleTest, type Test } from '../../engine';
import type { Message } from '../../errors/message';
import { readKey } from '../../path/access';
import { keywordRule } from '../assemble/keyword-rule';
import { isBrowserUrl, isIpv4, isIpv6, isMailbox, isUri, isUriReference } from './addresses';
import { isDate, isDateTime, isTime } from './dates';
import { isHostName } from './host-name';

/** Checks text against a format. `false` turns a built-in format off. */
export type JsonSchemaFormat = RegExp | ((text: string) => boolean) | boolean;

export type Formats = boolean | Readonly<Record<string, JsonSchemaFormat>>;

const isUuid = (text: string): boolean => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** Each format's check, and either the core's test of that meaning or what its message calls it. */
const BUILT_IN = new Map<string, { check(text: string): boolean; test?: string; noun?: string }>([
  ['email', { check: isMailbox, test: 'email' }],
  ['uri', { check: isUri, test: 'url' }],
  ['url', { check: isBrowserUrl, test: 'url' }],
  ['uuid', { check: isUuid, test: 'uuid' }],
  ['date-time', { check: isDateTime, test: 'datetime' }],
  ['date', { check: isDate, noun: 'date, such as 2024-05-03' }],
  ['time', { check: isTime, noun: 'time with its zone, such as 14:30:00Z' }],
  ['hostname', { check: isHostName, noun: 'host name' }],
  ['ipv4', { check: isIpv4, noun: 'IPv4 address' }],
  ['ipv6', { check: isIpv6, noun: 'IPv6 address' }],
  ['uri-reference', { check: isUriReference, noun: 'URL or path' }],
]);

/** The test of a format. One that is unknown or turned off has none. */
export function formatTest(
  format: string,
  formats: Formats,
  message: Message | undefined,
): Test | undefined {
  const given = (typeof formats === 'boolean' ? formats : readKey(formats, format)) ?? true;
  const { check, test, noun = format } = BUILT_IN.get(format) ?? {};
  const own = given instanceof RegExp ? (text: string) => text.search(given) >= 0 : given;
  const passes = (own === true ? check : own) as typeof check | false;
  if (!passes) return undefined;
  const rule = keywordRule(
    test ?? format,
    (text: string) => passes(text),
    () => ({ format }),
    {
      param: 'format',
      details: () => ({ noun }),
      ...(test && { message: { group: 'string', key: test } }),
    },
  );
  return new RuleTest(
    rule,
    message ?? (test ? undefined : '${path} must be a valid ${noun}'),
    format,
  );
}
