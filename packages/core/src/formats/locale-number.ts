/** How one locale writes numbers. */
interface Notation {
  locale: string;
  format: Intl.NumberFormat;
  /** Its digits, from zero to nine. */
  digits: string[];
  /** The marks that may stand between groups of digits. */
  groupMarks: string[];
  /** The marks that may stand before a fraction. */
  decimalMarks: string[];
  /** The digits in a group, but for the last, which has three. India groups by two. */
  groupSize: number;
}

const ARABIC_DECIMAL = '٫';
/** No language writes a fraction after one of these. */
const GROUP_MARKS = [' ', "'", '٬'];
const DIGIT = /\p{Nd}/u;

// A program uses a locale or two, but a server may be handed any, so only the last is kept.
let lastNotation: Notation | undefined;

/** A locale as `Intl` wants it: `pt_BR`, as many servers write it, is `pt-BR`. */
export function languageTag(locale: string): string {
  return locale.replaceAll('_', '-');
}

/** Folds the characters that people type for one another, and drops invisible direction marks. */
function fold(text: string): string {
  return text
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/’/g, "'")
    .replace(/−/g, '-');
}

function createNotation(locale: string): Notation {
  const locales = [languageTag(locale), 'en'];
  const format = new Intl.NumberFormat(locales, {
    useGrouping: false,
    maximumSignificantDigits: 21,
  });
  const parts = new Intl.NumberFormat(locales).formatToParts(1e9 + 0.5);
  const partsOf = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => fold(part.value));
  const [group = ' '] = partsOf('group');
  const [ownDecimal = '.'] = partsOf('decimal');
  // Few keyboards have the Arabic decimal mark, and a point means nothing else there.
  const decimal = ownDecimal === ARABIC_DECIMAL ? '.' : ownDecimal;
  // A point or a comma that the locale has no use for may be meant either way.
  const unused = ['.', ','].filter((mark) => mark !== group && mark !== decimal);
  return {
    locale,
    format,
    digits: [...format.format(9876543210)].reverse(),
    groupMarks: [group, ...GROUP_MARKS, ...unused],
    decimalMarks: [decimal, ARABIC_DECIMAL, ...unused],
    groupSize: [...(partsOf('integer')[1] ?? '000')].length,
  };
}

function notationOf(locale: string): Notation {
  if (lastNotation?.locale !== locale) lastNotation = createNotation(locale);
  return lastNotation;
}

/** Writes a number with a locale's digits, sign and decimal mark, ungrouped and unrounded. */
export function formatLocaleNumber(value: number, locale: string): string {
  return notationOf(locale).format.format(value);
}

function toAsciiDigit(character: string, { digits }: Notation): string {
  if (digits.includes(character)) return String(digits.indexOf(character));
  if (!DIGIT.test(character)) return character;
  // Unicode has each script's digits in a row, from zero to nine.
  const code = character.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function significantDigits(decimal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace(/e.*|\./gi, ''))?.[0] ?? '';
}

/** The number that a plain decimal is, unless it is too long to hold and would become another. */
function exactNumber(decimal: string): number {
  const value = Number(decimal) + 0;
  const isExact =
    Math.abs(value) <= Number.MAX_SAFE_INTEGER ||
    significantDigits(decimal) === significantDigits(String(value));
  return isExact ? value : NaN;
}

/** Reads a number as HTML writes it in every language. Gives `NaN` as `parseLocaleNumber` does. */
export function parsePlainNumber(text: string): number {
  return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? exactNumber(text) : NaN;
}

function isGroupedBy([first = '', ...others]: string[], size: number): boolean {
  const last = others.pop();
  if (last === undefined) return true;
  const startsWell = /^[1-9]/.test(first) && first.length <= size;
  return startsWell && last.length === 3 && others.every((group) => group.length === size);
}

/** Unsigned text as a plain decimal, if it is a number that is written with these two marks. */
function readWith(text: string, group: string, decimal: string, size: number): string | undefined {
  const [whole = '', fraction = '', extra] = text.split(decimal);
  const groups = whole.split(group);
  const digits = groups.join('');
  if (extra !== undefined || !/^\d+$/.test(digits + fraction)) return undefined;
  return isGroupedBy(groups, 3) || isGroupedBy(groups, size) ? `${digits}.${fraction}` : undefined;
}

/**
 * Reads a number as people type it in a locale: `'1.234,5'` in `de` is 1234.5. Gives `NaN` for text
 * that could mean two numbers, such as `'1.250'` in `fr`, and for any that is none: a blank,
 * misplaced group marks, an exponent, or a whole number too long to hold.
 */
export function parseLocaleNumber(text: string, locale: string): number {
  const notation = notationOf(locale);
  const signed = fold(text)
    .trim()
    .replace(/[^ -~]/gu, (character) => toAsciiDigit(character, notation));
  const unsigned = signed.replace(/^[+-]/, '');
  const readings = new Set<string>();
  for (const decimal of notation.decimalMarks) {
    for (const group of notation.groupMarks) {
      const reading = readWith(unsigned, group, decimal, notation.groupSize);
      if (reading) readings.add(reading);
    }
  }
  const [only] = readings;
  if (!only || readings.size > 1) return NaN;
  return exactNumber(signed.startsWith('-') ? `-${only}` : only);
}
