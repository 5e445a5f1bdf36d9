// What a reply gives back of some values: JSON, with no file, password or omitted path in it.
import { allowedValues, childAt, type Frame, layoutOf } from '../engine';
import { parseControlDate, toLocalIso } from '../formats/control-date';
import { optionKey } from '../formats/option-key';
import { readKey, readPath, writeKey } from '../path/access';
import { parsePath, printPath, type Segment } from '../path/segments';
import { isDateObject } from '../path/values';
import type { Posted } from './posted';
import { inOtherBranch, tryResolve } from './read-values';
import type { ReplyText } from './reply';

/** Far past what a post can nest, so only a record that holds itself gets here. */
const MAX_DEPTH = 200;
const ANY_KEY = '*';

type FieldText = Omit<ReplyText, 'path'>;

/** One walk over some values. */
export interface Echo {
  readonly omitted: readonly (readonly Segment[])[];
  readonly texts: ReplyText[];
  /** An omitted path had a value. */
  isPartial?: boolean;
  /** By time: the text that each date was read from. A post's walk fills it, for a record's to use. */
  readonly postedDates: Map<number, FieldText>;
}

/** One value, with what is known of it. */
interface Place {
  readonly segments: readonly Segment[];
  /** Absent where no schema applies. */
  readonly frame: Frame | undefined;
  /** Absent where nothing was posted, and throughout a saved record. */
  readonly posted: Posted | undefined;
}

export function newEcho(omit: readonly string[], postedDates = new Map<number, FieldText>()): Echo {
  const omitted = omit.map((path) => parsePath(path.replaceAll('[]', `[${ANY_KEY}]`)));
  return { omitted, texts: [], postedDates };
}

function isOmitted({ omitted }: Echo, segments: readonly Segment[]): boolean {
  const matches = (key: Segment, depth: number): boolean =>
    key === ANY_KEY || String(key) === String(segments[depth]);
  return omitted.some((path) => path.length === segments.length && path.every(matches));
}

/** A skipped field goes too: in the branch where it is shown, it may be a password. */
function isWithheld({ declared, plan }: Frame): boolean {
  const types = [declared, plan].map(({ def }) => readPath(def.spec.meta, ['field', 'type']));
  return !!plan.def.skip || types.includes('password');
}

function isFile(value: unknown): boolean {
  const isBytes = value instanceof ArrayBuffer || ArrayBuffer.isView(value);
  return isBytes || typeof readKey(value, 'arrayBuffer') === 'function';
}

/**
 * The server read an entered date on its own clock. As text it is the same day and time on the
 * user's. Any other date is an instant.
 */
function dateText(echo: Echo, date: Date, posted: Posted | undefined): FieldText | undefined {
  const instant: FieldText | undefined = isNaN(+date)
    ? undefined
    : { text: date.toISOString(), type: 'wholeDate' };
  if (!posted) return echo.postedDates.get(+date) ?? instant;
  if (instant && instant.text === posted.held?.whole) return instant;
  const [text, ...others] = posted.entries.filter((entry) => entry !== '');
  if (typeof text !== 'string') return undefined;
  const isWhole = isNaN(+date) || (!others.length && +parseControlDate(text) === +date);
  const echoed: FieldText = isWhole
    ? { text, type: 'date' }
    : { text: toLocalIso(date), type: 'wholeDate' };
  echo.postedDates.set(+date, echoed);
  return echoed;
}

function textOf(echo: Echo, value: unknown, place: Place): FieldText | undefined {
  const { frame, posted } = place;
  if (!frame || typeof value === 'string') return undefined;
  const options = value && typeof value === 'object' ? allowedValues(frame) : undefined;
  const index = options?.indexOf(value) ?? -1;
  if (index >= 0) return { text: optionKey(value, index), type: 'option' };

  const [entry] = posted?.entries ?? [];
  const text = typeof entry === 'string' ? entry : undefined;
  if (isDateObject(value)) return dateText(echo, value, posted);
  const isNumberText = typeof value === 'number' || value === null;
  return text && isNumberText ? { text, type: 'number' } : undefined;
}

function childPlace({ segments, frame, posted }: Place, key: Segment): Place {
  return {
    segments: [...segments, key],
    frame: frame && (childAt(frame, key) ?? inOtherBranch(frame, key)),
    posted: posted?.children.get(String(key)),
  };
}

function echoList(echo: Echo, list: readonly unknown[], place: Place): unknown {
  const items = list.map((item, index) => echoAt(echo, item, childPlace(place, index)));
  const isAllWithheld = items.length > 0 && items.every((item) => item === undefined);
  return isAllWithheld ? undefined : items.map((item) => item ?? null);
}

function echoObject(echo: Echo, object: object, place: Place): unknown {
  const members = place.frame?.plan.members;
  // A model's fields may be getters, which it does not list.
  const keys = new Set([...Object.keys(object), ...(members ? layoutOf(members).keys : [])]);
  const fields = {};
  for (const key of keys) {
    const value = echoAt(echo, readKey(object, key), childPlace(place, key));
    if (value !== undefined) writeKey(fields, key, value);
  }
  return fields;
}

function echoJson(echo: Echo, given: unknown, place: Place): unknown {
  const toJSON = readKey(given, 'toJSON');
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given) : given;
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || !value) return value;
  return Array.isArray(value) ? echoList(echo, value, place) : echoObject(echo, value, place);
}

/** Names that were posted under a field that holds none, as `name.x` under a string. */
function hasStrayNames({ plan }: Frame, posted: Posted | undefined): boolean {
  const holdsNames = !!plan.members || plan.def.type === 'mixed';
  return !holdsNames && !!posted?.children.size && !posted.entries.length;
}

function echoAt(echo: Echo, value: unknown, unresolved: Place): unknown {
  const { segments, posted } = unresolved;
  if (value === undefined || posted?.isFileInput || isFile(value)) return undefined;
  if (isOmitted(echo, segments)) {
    echo.isPartial = true;
    return undefined;
  }
  if (segments.length > MAX_DEPTH) {
    const start = printPath(segments.slice(0, 4));
    throw new TypeError(`reply() cannot write "${start}…" as JSON: the saved record holds itself.`);
  }
  const frame = unresolved.frame && tryResolve(unresolved.frame);
  // Where a callback threw, nothing says that the field is no password.
  if (unresolved.frame && (!frame || isWithheld(frame) || hasStrayNames(frame, posted))) {
    return undefined;
  }
  const place = { segments, frame, posted };
  const text = textOf(echo, value, place);
  if (text) echo.texts.push({ path: printPath(segments), ...text });
  return echoJson(echo, value, place);
}

/** The values at a root frame as JSON. Their texts are added to `echo`. */
export function echoValues(echo: Echo, frame: Frame, values: unknown, posted?: Posted): unknown {
  return echoAt(echo, values, { segments: [], frame, posted });
}
