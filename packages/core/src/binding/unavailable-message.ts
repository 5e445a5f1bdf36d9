import { COMMON_MESSAGES, findMessage, type LocaleObject } from '../errors/locale';
import { formatMessage } from '../errors/message';

/** The message for a field whose own run threw, and so gave no issue to show. */
export function unavailableMessage(label: string, messages?: LocaleObject): string {
  const message = findMessage({ group: 'mixed', key: 'unavailable' }, messages);
  const text: unknown = formatMessage(message, { label });
  return typeof text === 'string'
    ? text
    : formatMessage(COMMON_MESSAGES.mixed.unavailable, { label });
}
