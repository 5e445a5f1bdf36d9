/** How one locale writes numbers. */
interface Notation {
  format: Intl.NumberFormat;
  /** Its digits, from zero to nine. */
  digits: string[];
  group: string;
  decimal: string;
  /** A whole number text, once its group marks are commas and its decimal mark is a point. */
  pattern: RegExp;
}

// A program uses a locale or two, but a server may be handed any, so only the last is kept.
let last: [locale: string, notation: Notation] | undefined;

/** Folds the characters that people type for one another, and drops invisible direction marks. */
function fold(text: string): string {
  return text
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/’/g, "'")
    .replace(/−/g, '-');
}

function notationOf(locale: string): Notation {
  if (last?.[0] !== locale) {
    const locales = [locale, 'en'];
    const format = new Intl.NumberFormat(locales, {
      useGrouping: false,
      maximumSignificantDigits: 21,
    });
    const parts = new Intl.NumberFormat(locales).formatToParts(1e9 + 0.5);
    const partsOf = (type: string): string[] =>
      parts.filter((part) => part.type === type).map((part) => fold(part.value));
    // India groups by two, but for the last three digits.
    const size = [...(partsOf('integer')[1] ?? '000')].length;
    last = [
      locale,
      {
        format,
        digits: [...format.format(9876543210)].reverse(),
        group: partsOf('group')[0] ?? '',
        decimal: partsOf('decimal')[0]!,
        pattern: new RegExp(
          `^[+-]?(\\d*|[1-9]\\d{0,${size - 1}}(,\\d{${size}})*,\\d{3})(\\.\\d*)?$`,
        ),
      },
    ];
  }
  return last[1];
}

/** Writes a number with a locale's digits, sign and decimal mark, ungrouped and unrounded. */
export function formatLocaleNumber(value: number, locale: string): string {
  return notationOf(locale).format.format(value);
}

/**
 * Reads a number as a locale writes it: `'1.234,5'` in `de` is 1234.5. Gives `NaN` for any other
 * text, such as a blank, misplaced group marks, an exponent, or a whole number too long to hold.
 */
export function parseLocaleNumber(text: string, locale: string): number {
  const { digits, group, decimal, pattern } = notationOf(locale);
  const marked = fold(text)
    .trim()
    .replace(/[^\d+-]/gu, (mark) => {
      if (mark === group) return ',';
      // Few keyboards have the Arabic decimal mark, and a point means nothing else there.
      if (mark === decimal || (mark === '.' && decimal === '٫')) return '.';
      return digits.includes(mark) ? String(digits.indexOf(mark)) : '?';
    });
  if (!marked || !pattern.test(marked)) return NaN;
  const plain = marked.replaceAll(',', '');
  const value = Number(plain) + 0;
  const isExact =
    Math.abs(value) <= Number.MAX_SAFE_INTEGER || formatLocaleNumber(value, 'en') === plain;
  return isExact ? value : NaN;
}
