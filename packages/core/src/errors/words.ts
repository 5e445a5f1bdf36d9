import { findMessage, type FormWord, FORM_WORDS, type LocaleObject } from './locale';
import { formatMessage } from './message';

/**
 * A word of a form's interface, in the language of `messages`, else of `setLocale`.
 *
 * @example formWord('remove', de, 'Zeile 2'); // 'Zeile 2 entfernen'
 */
export function formWord(
  key: FormWord,
  messages: LocaleObject | undefined,
  label?: string,
): string {
  const word = findMessage({ group: 'form', key, english: FORM_WORDS }, messages);
  return formatMessage(word, { label });
}
