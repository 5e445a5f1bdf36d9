import { type FormWord, formWord, isSameContent, localeVersion } from '@fieldwise/core/binding';
import type { FormOptions } from './types';

/** What a form's words were last made from. It is replaced when that changes. */
export interface Language {
  readonly locale: string | undefined;
  readonly messages: FormOptions<unknown>['messages'];
  /** What `setLocale` had set. */
  readonly version: unknown;
  /** A word of the interface. */
  readonly word: (key: FormWord) => string;
}

/** The language of some options: `current` itself, unless every text has to be worded again. */
export function languageOf(options: FormOptions<unknown>, current?: Language): Language {
  const { locale, messages } = options;
  const version = localeVersion();
  const isSame = current && current.locale === locale && current.version === version;
  if (isSame && isSameContent(current.messages, messages)) return current;
  return { locale, messages, version, word: (key) => formWord(key, messages) };
}
