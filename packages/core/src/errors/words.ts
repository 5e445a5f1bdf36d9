import {
  AUTO_FIELDS_WORDS,
  type AutoFieldsWord,
  findMessage,
  type FormWord,
  FORM_WORDS,
  type LocaleObject,
} from './locale';
import { formatMessage } from './message';

/**
 * A word of a form's interface, in the language of `messages`, else of `setLocale`.
 *
 * @example formWord('yes', de); // 'Ja'
 */
export function formWord(key: FormWord, messages: LocaleObject | undefined): string {
  const word = findMessage({ group: 'form', key, english: FORM_WORDS }, messages);
  return formatMessage(word, {});
}

/**
 * As `formWord`, for a word of `<AutoFields>`. `label` names what a button acts on.
 *
 * @example autoFieldsWord('remove', de, 'Zeile 2'); // 'Zeile 2 entfernen'
 */
export function autoFieldsWord(
  key: AutoFieldsWord,
  messages: LocaleObject | undefined,
  label?: string,
): string {
  const word = findMessage({ group: 'form', key, english: AUTO_FIELDS_WORDS }, messages);
  return formatMessage(word, { label });
}
