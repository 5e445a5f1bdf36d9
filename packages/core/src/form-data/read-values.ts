import {
  childAt,
  childKeys,
  DepthError,
  type Frame,
  frameBeside,
  isCheckbox,
  layoutOf,
  planOf,
  resolveAndCoerce,
} from '../engine';
import { writeKey } from '../path/access';
import type { Segment } from '../path/segments';
import { wholeEntries } from './held';
import { asPosted, guessRows, nameOf, type Posted, refusal, type RowReader } from './posted';
import { optionFor, readEntry } from './read-entry';

/** One walk over what was posted, beside the frames of the values that the last walk gave. */
export interface Reading {
  readonly locale: string;
  readonly rowsOf: RowReader;
  /** Names that the schema does not have stay until the end, as they may yet choose a branch. */
  readonly keepsUnknown: boolean;
}

/** A callback may throw on values that are half read. If it still does later, validation says so. */
export function tryResolve(frame: Frame): Frame | undefined {
  try {
    return resolveAndCoerce(frame);
  } catch (error) {
    if (error instanceof DepthError) throw error;
    return undefined;
  }
}

/** A key's field in a branch of a union that is not taken, perhaps only because it is still text. */
export function inOtherBranch(frame: Frame, key: Segment): Frame | undefined {
  const { def, schema } = frame.declared;
  for (const branch of def.selector?.branches?.(schema) ?? []) {
    const child = childAt(frameBeside(frame, frame.raw, planOf(branch)), key);
    if (child) return child;
  }
  return undefined;
}

/** What was posted where no schema says how to read it. Only the last walk may refuse it. */
function readUnknown(posted: Posted | undefined, { keepsUnknown, rowsOf }: Reading): unknown {
  return asPosted(posted, keepsUnknown ? guessRows : rowsOf);
}

/** Whether the schema has any of the names under a path. It has not `bio.dir`, which `dirname` posts. */
function hasKnownChild(frame: Frame, { children }: Posted): boolean {
  const takesAnything = frame.plan.def.type === 'mixed';
  return [...children.keys()].some((key) => (takesAnything ? key !== 'dir' : childAt(frame, key)));
}

function readLeaf(frame: Frame, entry: unknown, posted: Posted, reading: Reading): unknown {
  const locale = posted.plain ? undefined : reading.locale;
  // Where the value chooses the schema, the control was that of the empty field when typing began.
  const empty =
    frame.declared.def.selector && tryResolve(frameBeside(frame, undefined, frame.declared));
  if (empty && /^(?:number|date)$/.test(empty.plan.def.type)) {
    const value = readEntry(empty, entry, locale);
    if (!isNaN(Number(value))) return value;
  }
  return readEntry(frame, entry, locale);
}

/** A list that one control holds: a group of checkboxes, a multi-select or a file input. */
function readRepeated(frame: Frame, posted: Posted, reading: Reading): unknown[] {
  const itemAt = (index: number): Frame | undefined => {
    const child = childAt(frame, index);
    return child && tryResolve(child);
  };
  let entries = posted.entries.filter((entry) => entry !== '');
  // Two groups of checkboxes may both have drawn a choice.
  if (posted.held) entries = [...new Set(entries)];
  const [only] = entries;
  const first = entries.length === 1 && typeof only === 'string' && itemAt(0);
  if (first && optionFor(first, only) === undefined) {
    // The multi-selects of component libraries post their choices as one text.
    const parts = only.split(',', 1000);
    const areOptions = parts.every((part) => optionFor(first, part) !== undefined);
    if (areOptions && parts.join() === only) entries = parts;
  }
  return entries.map((entry, index) => {
    const item = itemAt(index);
    return item ? readLeaf(item, entry, posted, reading) : entry;
  });
}

function readRows(frame: Frame, posted: Posted | undefined, reading: Reading): unknown {
  const rows = posted ? reading.rowsOf(posted) : [];
  const { length } = layoutOf(frame.plan.members!).keys;
  if (length && !posted && !frame.hasType) return undefined;
  return Array.from({ length: Math.max(length, rows.length) }, (_, index) => {
    const child = childAt(frame, index);
    if (!child) return readUnknown(rows[index], reading);
    // A row that posted nothing is still a row.
    return (
      readValues(child, rows[index], reading) ?? (child.plan.members?.isList === false ? {} : null)
    );
  });
}

function readFields(frame: Frame, posted: Posted | undefined, reading: Reading): unknown {
  const members = frame.plan.members!;
  const isFree = !members.rest && !layoutOf(members).keys.length;
  // An optional object that is absent has no checkboxes to find unticked, and may nest without end.
  const reached = frame.hasType ? childKeys(frame).map(String) : [];
  let fields: object | undefined = posted && {};
  for (const key of new Set([...reached, ...(posted?.children.keys() ?? [])])) {
    const inner = posted?.children.get(key);
    const child = childAt(frame, key) ?? (reading.keepsUnknown && inOtherBranch(frame, key));
    let value: unknown;
    if (child) value = readValues(child, inner, reading);
    else if (isFree || reading.keepsUnknown) value = readUnknown(inner, reading);
    if (value === undefined) continue;
    fields ??= {};
    writeKey(fields, key, value);
  }
  return fields;
}

/** The value that a form would hold at a frame, given what was posted there. */
export function readValues(
  unresolved: Frame,
  posted: Posted | undefined,
  reading: Reading,
): unknown {
  if (unresolved.plan.ref) return undefined;
  const frame = tryResolve(unresolved);
  if (!frame) return readUnknown(posted, reading);
  const { members, def } = frame.plan;
  if (posted?.entries.length) {
    if (hasKnownChild(frame, posted)) {
      throw refusal(nameOf(posted), 'has both a value of its own and names under it');
    }
    if (members?.isList) return readRepeated(frame, posted, reading);
    // A field may be on the page twice. Two different values are left for the schema to refuse.
    const values = [...new Set(wholeEntries(frame, posted.entries, posted.held))].map((entry) =>
      readLeaf(frame, entry, posted, reading),
    );
    return values.length > 1 ? values : values[0];
  }
  // An unticked checkbox or a row of buttons posts nothing, and may have said what that stands for.
  const unposted = posted?.held?.shown.has(undefined) ? posted.held.whole : undefined;
  if (unposted !== undefined && !members) return readEntry(frame, unposted, undefined);
  if (def.skip && !posted) return undefined;
  if (members) return (members.isList ? readRows : readFields)(frame, posted, reading);
  return readUnknown(posted, reading) ?? (isCheckbox(frame) ? false : undefined);
}
