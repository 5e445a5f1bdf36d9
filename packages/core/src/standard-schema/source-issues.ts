import {
  childAt,
  type Frame,
  makeIssue,
  REQUIRED,
  resolveAndCoerce,
  RuleTest,
  segmentsOf,
  TYPE,
} from '../engine';
import type { Issue } from '../errors/issue';
import { readKey, readPath } from '../path/access';
import { printPath, type Segment } from '../path/segments';
import type { SourceIssue } from './types';

/** How zod's and valibot's own messages for a missing value begin, or what they hold in any language. */
const STOCK_MESSAGE = /^Invalid (input$|(input|option|type|discriminator value)[:.])|undefined|NaN/;

/** Whether a message is the library's, written for programmers, and not the schema's author's. */
function isStock({ message, expected }: SourceIssue): boolean {
  return STOCK_MESSAGE.test(message) || message.includes(`must be ${expected}`);
}

/** Our own issue for a control that is empty or unreadable, in a form's words and language. */
function inFormWords(root: Frame, keys: Segment[], value: unknown): Issue | undefined {
  const isMissing = value === undefined || value === false;
  if (!isMissing && !Number.isNaN(value instanceof Date ? +value : value)) return undefined;
  let frame = root;
  for (const key of keys) {
    const child = childAt(frame, key);
    if (!child) return undefined;
    frame = resolveAndCoerce(child);
  }
  return makeIssue(frame, new RuleTest(isMissing ? REQUIRED : TYPE), value);
}

/** An issue's plain details. Its objects may hold the whole input, and so differ after any edit. */
function paramsOf(issue: SourceIssue): Issue['params'] {
  return Object.fromEntries(Object.entries(issue).filter(([, value]) => typeof value !== 'object'));
}

/** A source's issue as one of ours. Its message stays text, whatever it holds. */
export function toIssue(root: Frame, input: unknown, issue: SourceIssue): Issue {
  const keys = Array.from(issue.path ?? [], (step) => readKey(step, 'key') ?? step) as Segment[];
  const value = readPath(input, keys);
  const reworded = root.run.formMode && isStock(issue) && inFormWords(root, keys, value);
  if (reworded) return reworded;
  const segments = [...segmentsOf(root), ...keys];
  const type = (issue.code ?? issue.type) as string | undefined;
  return {
    path: printPath(segments),
    segments,
    type,
    message: issue.message,
    params: paramsOf(issue),
  };
}
