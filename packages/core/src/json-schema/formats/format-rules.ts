import { RuleTest, type Test } from '../../engine';
import type { Message } from '../../errors/message';
import { readKey } from '../../path/access';
import { keywordRule } from '../assemble/keyword-rule';
import { type DocumentMessage, documentMessage } from '../document-messages';
import { isBrowserUrl, isIpv4, isIpv6, isMailbox, isUri, isUriReference } from './addresses';
import { isDate, isDateTime, isTime } from './dates';
import { isHostName } from './host-name';

/** Checks text against a format. `false` turns a built-in format off. */
export type JsonSchemaFormat = RegExp | ((text: string) => boolean) | boolean;

export type Formats = boolean | Readonly<Record<string, JsonSchemaFormat>>;

const isUuid = (text: string): boolean => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** Each format's check, and either the core's test of that meaning or its own message. */
const BUILT_IN = new Map<
  string,
  { check(text: string): boolean; test?: string; key?: DocumentMessage }
>([
  ['email', { check: isMailbox, test: 'email' }],
  ['uri', { check: isUri, test: 'url' }],
  ['url', { check: isBrowserUrl, test: 'url' }],
  ['uuid', { check: isUuid, test: 'uuid' }],
  ['date-time', { check: isDateTime, test: 'datetime' }],
  ['date', { check: isDate, key: 'date' }],
  ['time', { check: isTime, key: 'time' }],
  ['hostname', { check: isHostName, key: 'hostname' }],
  ['ipv4', { check: isIpv4, key: 'ipv4' }],
  ['ipv6', { check: isIpv6, key: 'ipv6' }],
  ['uri-reference', { check: isUriReference, key: 'uriReference' }],
]);

/** The test of a format. One that is unknown or turned off has none. */
export function formatTest(
  format: string,
  formats: Formats,
  message: Message | undefined,
): Test | undefined {
  const given = (typeof formats === 'boolean' ? formats : readKey(formats, format)) ?? true;
  const { check, test, key = 'format' } = BUILT_IN.get(format) ?? {};
  const own = given instanceof RegExp ? (text: string) => text.search(given) >= 0 : given;
  const passes = (own === true ? check : own) as typeof check | false;
  if (!passes) return undefined;
  const rule = keywordRule(
    test ?? format,
    (text: string) => passes(text),
    () => ({ format }),
    {
      param: 'format',
      message: test ? { group: 'string', key: test } : documentMessage(key),
    },
  );
  return new RuleTest(rule, message, format);
}
