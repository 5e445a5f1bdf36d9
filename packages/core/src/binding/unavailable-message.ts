import { COMMON_MESSAGES } from '../errors/locale';
import { formatMessage } from '../errors/message';

/** The English message for a field whose own run threw, and so gave no issue to show. */
export function unavailableMessage(label: string): string {
  return formatMessage(COMMON_MESSAGES.mixed.unavailable, { label });
}
