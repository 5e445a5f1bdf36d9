import type { LocaleObject } from '@fieldwise/core';
import { ar, de, fr, ja, ru } from '@fieldwise/core/locales';

interface Language {
  name: string;
  dir?: 'rtl';
  /** The pack. English needs none. */
  messages?: LocaleObject;
  /** The app's own words, by path. These are model-translated. */
  words: Record<string, string>;
}

export const languages: Record<string, Language> = {
  de: {
    name: 'Deutsch',
    // A pack is plain data, so one message is easy to replace.
    messages: {
      ...de,
      mixed: { ...de.mixed, required: '${path} fehlt noch' },
    },
    words: {
      payee: 'Empfänger',
      amount: 'Betrag',
      day: 'Datum',
      send: 'Überweisen',
    },
  },
  en: { name: 'English', words: { send: 'Transfer' } },
  fr: {
    name: 'Français',
    messages: fr,
    words: {
      payee: 'Bénéficiaire',
      amount: 'Montant',
      day: 'Date',
      send: 'Virer',
    },
  },
  ru: {
    name: 'Русский',
    messages: ru,
    words: {
      payee: 'Получатель',
      amount: 'Сумма',
      day: 'Дата',
      send: 'Перевести',
    },
  },
  ja: {
    name: '日本語',
    messages: ja,
    words: {
      payee: '受取人',
      amount: '金額',
      day: '日付',
      send: '振り込む',
    },
  },
  ar: {
    name: 'العربية',
    dir: 'rtl',
    messages: ar,
    words: {
      payee: 'المستفيد',
      amount: 'المبلغ',
      day: 'التاريخ',
      send: 'تحويل',
    },
  },
};
