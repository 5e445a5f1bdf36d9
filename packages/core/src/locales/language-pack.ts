import type { LocaleObject } from '../errors/locale';
import type { AnyMessageParams, Message } from '../errors/message';
import { parseIsoDate } from '../formats/iso-date';
import { languageTag } from '../formats/locale-number';
import { everyText, type Translation, type Unit } from './translation';

const PLACEHOLDER = /\$\{(\w+)(?::(\w+))?\}/g;

/** A limit may be a date, a time stamp or text. A day alone is one on the user's own clock. */
function writeDate(limit: string | number, locales: string[]): string {
  const date = new Date((typeof limit === 'string' && parseIsoDate(limit)) || limit);
  if (isNaN(+date)) return `${limit}`;
  const timeStyle = date.getHours() || date.getMinutes() ? 'short' : undefined;
  return date.toLocaleString(locales, { dateStyle: 'medium', timeStyle });
}

/** Makes the messages that `messages` and `setLocale` take from the texts of a language. */
export function languagePack(language: string, translation: Translation): LocaleObject {
  const { units, notType, ...texts } = translation;

  function write(params: AnyMessageParams, name: string, as?: Unit | 'date'): string {
    const value = params[name] as string | number;
    const locales = [languageTag((params.locale as string | undefined) ?? language), language];
    if (as === 'date') return writeDate(value, locales);
    // What `isTrue()` and `oneOf([true])` ask for.
    if (name.startsWith('value') && (value === 'true' || value === 'false'))
      return texts.form[value === 'true' ? 'yes' : 'no'];
    const text =
      typeof value === 'number'
        ? value.toLocaleString(locales, { maximumSignificantDigits: 21 })
        : `${value}`;
    if (!as) return text;
    const category = new Intl.PluralRules(language).select(+value);
    return (units[as][category] ?? units[as].other).replace('#', text);
  }

  function fill(text: string, params: AnyMessageParams): string {
    return text.replace(PLACEHOLDER, (_all, name, as) => write(params, name, as));
  }

  const pack: Record<string, Record<string, Message>> = everyText(texts);
  for (const group of Object.values(pack)) {
    for (const [key, text] of Object.entries(group as Record<string, string>)) {
      const namesLimit = /\$\{(?!path)/.test(text);
      if (namesLimit) group[key] = (params) => fill(text, params);
    }
  }
  pack.mixed!.notType = (params) =>
    fill(notType[params.type as keyof typeof notType] ?? texts.mixed.default, params);
  return pack;
}
