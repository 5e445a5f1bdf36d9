// Every kind of field with each control that can show it, for the laws about what is shown and sent.
import { array, boolean, date, mixed, number, string } from '@fieldwise/core';
import dayjs from 'dayjs';
import fc from 'fast-check';

/** What the page shows for a field, read from the DOM alone. */
export interface Seen {
  text: string;
  checked: boolean;
  /** The labels of what is ticked or selected. */
  labels: string[];
}

export interface Kind {
  name: string;
  schema: any;
  props: Record<string, unknown>;
  /** Values that the schema accepts, in the spellings that servers use. */
  loaded: fc.Arbitrary<unknown>;
  /** What a user may type. With none, they pick. */
  typed?: string[];
  /** An output in the terms of `read`. */
  shownAs?(output: any): unknown;
  /** What someone who looks at the control takes its value to be. */
  read(seen: Seen, locale: string): unknown;
}

const numbers = fc
  .integer({ min: -5000, max: 500_000 })
  .map((cents) => cents / 100)
  .chain((n) => fc.constantFrom<unknown>(n, String(n), n.toFixed(2), ` ${n} `, n.toExponential()));

const instants = fc.date({
  min: new Date(1999, 0),
  max: new Date(2031, 0),
  noInvalidDate: true,
});

const local = (date: Date, format: string) => dayjs(date).format(format);

const dates = instants.chain((date) =>
  fc.constantFrom<unknown>(
    date,
    date.toISOString(),
    date.getTime(),
    date.toUTCString(),
    dayjs(date),
    local(date, 'YYYY-MM-DD'),
    local(date, 'YYYY-MM-DD HH:mm:ss'),
    local(date, 'YYYY-MM-DDTHH:mm:ssZ'),
    local(date, 'YYYYMMDD'),
  ),
);

const booleans = fc.constantFrom<unknown>(true, false, 1, 0, '1', '0', 'true', 'FALSE', 'True');
const texts = fc.constantFrom<unknown>('a', ' a ', 'a\nb', 'a\r\nb\r\n', 'X-9', '1.5', 12, true);
const words = ['', 'X-9', '7', '1.250', '1,5', '2024-05-03', 'true', '12345678901234567'];

/** A decimal that is printed as it was typed, so that one which was rounded differs. */
function readDecimal(text: string) {
  if (!text) return undefined;
  return text.length > 16 ? text : Number(text);
}

function readNumber({ text }: Seen, locale: string) {
  const plain = locale === 'de' ? text.replaceAll('.', '').replace(',', '.') : text;
  return readDecimal(plain.trim());
}

const readText = ({ text }: Seen) => text.replaceAll('\r\n', '\n') || undefined;
const withLineFeeds = (text: string) => text.replaceAll('\r\n', '\n');
const readLabel = ({ labels }: Seen) => labels[0] || undefined;

function dateKind(type: string, format: string, typed: string[]): Kind {
  return {
    name: `date as ${type}`,
    schema: date(),
    props: { type },
    loaded: dates,
    typed: ['', ...typed],
    shownAs: (output) => local(output, format),
    read: ({ text }) => text.slice(0, format.length) || undefined,
  };
}

function pickers(name: string, schema: any, loaded: Kind['loaded'], shownAs: Kind['shownAs']) {
  return ['select', 'radio'].map((as): Kind => ({
    name: `${name} as ${as}`,
    schema,
    props: { as },
    loaded,
    shownAs,
    read: readLabel,
  }));
}

const plans = [
  { id: 1, name: 'Free' },
  { id: 2, name: 'Pro' },
];
const yesOrNo = boolean().transform((value) => ({ Y: true, N: false })[value as 'Y'] ?? value);
const text = { loaded: texts, typed: words, shownAs: withLineFeeds, read: readText };
const checkbox = { props: {}, read: ({ checked }: Seen) => checked };

export const kinds: Kind[] = [
  { name: 'text', schema: string(), props: {}, ...text },
  { name: 'textarea', schema: string(), props: { as: 'textarea' }, ...text },
  { name: 'number', schema: number(), props: {}, loaded: numbers, typed: words, read: readNumber },
  {
    name: 'number as number',
    schema: number(),
    props: { type: 'number' },
    loaded: numbers,
    typed: ['', '7', '1.250', '1e3', '12345678901234567'],
    read: ({ text }) => readDecimal(text),
  },
  { name: 'checkbox', schema: boolean(), loaded: booleans, ...checkbox },
  { name: 'ticked checkbox', schema: boolean().default(true), loaded: booleans, ...checkbox },
  { name: 'Y or N', schema: yesOrNo, loaded: fc.constantFrom('Y', 'N', 1), ...checkbox },
  {
    name: 'number as checkbox',
    schema: number(),
    loaded: fc.constantFrom(0, 1, '0', '1', 2),
    shownAs: (output) => output !== 0,
    ...checkbox,
    props: { type: 'checkbox' },
  },
  dateKind('date', 'YYYY-MM-DD', ['2024-05-03', '2024-03-31']),
  dateKind('month', 'YYYY-MM', ['2024-05']),
  dateKind('time', 'HH:mm', ['09:30', '02:30']),
  dateKind('datetime-local', 'YYYY-MM-DDTHH:mm', ['2024-05-03T09:30', '2024-03-31T02:30']),
  {
    ...dateKind('datetime-local', 'YYYY-MM-DDTHH:mm', ['2024-05-03T09:30', '2024-03-31T02:30']),
    name: 'ISO text as datetime-local',
    schema: string().datetime({ allowOffset: true }),
    loaded: instants.chain((date) =>
      fc.constantFrom(date.toISOString(), local(date, 'YYYY-MM-DDTHH:mm:ssZ')),
    ),
  },
  {
    name: 'plain text as date',
    schema: string().matches(/^\d{4}-\d\d-\d\d(T[\d:.]+Z)?$/),
    props: { type: 'date' },
    loaded: instants.chain((date) =>
      fc.constantFrom(date.toISOString(), local(date, 'YYYY-MM-DD')),
    ),
    typed: ['', '2024-05-03'],
    shownAs: (output) => output.slice(0, 'yyyy-mm-dd'.length),
    read: readText,
  },
  ...pickers('yes or no', boolean().oneOf([true, false]), booleans, (yes) => (yes ? 'Yes' : 'No')),
  ...pickers('size', number().oneOf([1, 7]), fc.constantFrom(1, '7', '7.00', '1e0'), String),
  ...pickers('code', string().lowercase().oneOf(['a', '7']), fc.constantFrom('a', 'A', 7), String),
  ...pickers('plan', mixed().oneOf(plans), fc.constantFrom(...plans), (plan) => plan.name),
  ...[{}, { as: 'select' }].map((props): Kind => ({
    name: `list as ${props.as ?? 'checkboxes'}`,
    schema: array(number().oneOf([1, 2, 3])),
    props,
    loaded: fc.shuffledSubarray<unknown>([1, '2', '3.0']),
    shownAs: (items) => items.map(String).sort(),
    read: ({ labels }) => labels.sort(),
  })),
];
