import { describeField, type FieldDescription, isSameContent } from '@fieldwise/core/binding';
import type { Language } from '../language';
import { isDirty, refreshDirty } from '../record/dirty';
import type { TextSource } from '../record/typed-text';
import { type Store, valueAt } from '../store';
import { release } from '../tree/draft';
import { type FieldNode, type Node, segmentsOf } from '../tree/node';
import { trackReads } from '../tree/readers';
import { viewOf } from '../tree/subscriptions';
import { keepErrorIfPending } from '../validation/delegates';
import { errorsAt } from '../validation/errors';
import { showsErrors } from '../validation/feedback';
import { warningAt } from '../validation/warnings';
import { hasLineBreak, isTickedInOptional, isUnreadable, shownValueOf } from './shown-value';

/** The reason behind one error. */
export interface FieldIssue {
  /** The name of the test that failed, such as `required` or `min`; `server` for a server's error. */
  type: string | undefined;
  /** The test's parameters, such as `{ min: 3 }`. */
  params: Readonly<Record<string, unknown>>;
  /** The message, as in `errors`. */
  message: string;
}

/** What a field shows. A snapshot keeps its identity until one of these changes. */
export interface FieldState {
  path: string;
  value: unknown;
  /** The value as the schema casts it, which is what a control shows. */
  shownValue: unknown;
  /** The text that the value was read from, if it was typed. */
  text: string | undefined;
  source: TextSource | undefined;
  /** The browser keeps its text back, as it is not yet a date or a number. */
  isHalfTyped: boolean;
  /** Its text has had a line break. That lasts, so that the control is not swapped under the caret. */
  multiline: boolean;
  isTickedInOptional: boolean;
  inOptionalGroup: boolean;
  /** The default that applies while the control is empty, or would if a choice were undone. */
  fallback: unknown;
  error: string | undefined;
  errors: readonly string[];
  issues: readonly FieldIssue[];
  warning: string | undefined;
  /** It shows an error or a warning, or has done. */
  hasHadMessage: boolean;
  /** The error is not to be announced. */
  muted: boolean;
  touched: boolean;
  dirty: boolean;
  validating: boolean;
  required: boolean;
  skipped: boolean;
  readOnly: boolean;
  disabled: boolean;
  meta: FieldDescription['meta'];
  itemMeta: FieldDescription['meta'];
  limits: FieldDescription['limits'];
  label: string;
  holds: FieldDescription['holds'];
  /** For a list, these five describe its items. */
  type: string | undefined;
  options: readonly unknown[] | undefined;
  format: FieldDescription['format'];
  datetime: FieldDescription['datetime'];
  time: FieldDescription['time'];
  locale: string;
  word: Language['word'];
}

/** For what is only shown: a callback that throws here is reported by the field's own run. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function describeItem(store: Store, list: Node): FieldDescription | undefined {
  const segments = [...segmentsOf(list), 0];
  const options = trackReads(store, list);
  return attempt(() => describeField(store.schema, segments, store.draft.value, options));
}

function fallbackOf(description: FieldDescription, value: unknown): unknown {
  const { active, options, required, nullable } = description;
  const isEmpty = value == null || value === '';
  const applies = active || isTickedInOptional(description);
  if (!applies || !(isEmpty || options)) return undefined;
  // Emptying such a field gives an error or `null`, and not its default.
  if (value !== undefined && (required || nullable)) return undefined;
  return attempt(() => description.getDefault());
}

/** The messages of the nodes that one control speaks for, and the first of them that is shown. */
function messagesOf(
  field: Node,
  parts: readonly Node[],
): Pick<FieldState, 'error' | 'errors' | 'issues'> {
  const errors: string[] = [];
  const issues: FieldIssue[] = [];
  let error: string | undefined;
  for (const part of parts) {
    const isShown = field.feedback.showsErrors || showsErrors(part);
    for (const { message, type, params } of errorsAt(part)) {
      issues.push(params ? { type, params, message } : { type: 'server', params: {}, message });
      errors.push(message);
      if (isShown && !error) error = message;
    }
  }
  return { error, errors, issues };
}

function warningOf(field: Node, parts: readonly Node[]): string | undefined {
  const isShown = (part: Node): boolean => field.feedback.showsErrors || showsErrors(part);
  const warned = parts.find((part) => warningAt(part) && isShown(part));
  return warned && warningAt(warned)?.message;
}

function computeState(store: Store, node: FieldNode): FieldState {
  const { description, feedback } = node;
  const isList = description.holds === 'items';
  const item = isList ? describeItem(store, node) : description;
  // One control holds a whole list of choices or files, so it speaks for the items too.
  const parts = isList && !item?.holds ? [node, ...node.children.values()] : [node];
  const value = release(store.draft, valueAt(store, node));
  const { error, errors, issues } = messagesOf(node, parts);
  return {
    path: description.path,
    value,
    shownValue: shownValueOf(node, value, parts.length > 1),
    text: node.input?.text,
    source: node.input?.source,
    isHalfTyped: node.input?.text === '' && (isUnreadable(value) || !!node.input.validationMessage),
    multiline: !!node.view?.snapshot?.multiline || hasLineBreak(value),
    isTickedInOptional: isTickedInOptional(description),
    inOptionalGroup: !!description.inOptionalGroup,
    fallback: fallbackOf(description, value),
    error,
    errors,
    issues,
    warning: errors.length ? undefined : warningOf(node, parts),
    hasHadMessage: !!node.view?.snapshot?.hasHadMessage,
    muted: !!error && feedback.muted,
    touched: feedback.touched,
    dirty: isDirty(store, node),
    validating: parts.some((part) => store.pending.has(part)),
    required: !!description.required,
    skipped: description.skipped,
    readOnly: description.readOnly || !!store.options.readOnly,
    disabled: !!store.options.disabled,
    itemMeta: isList ? item?.meta : undefined,
    meta: description.meta,
    limits: description.limits,
    label: description.label,
    holds: description.holds,
    type: item?.type,
    options: item?.options,
    format: item?.format,
    datetime: item?.datetime,
    time: item?.time,
    locale: store.options.locale ?? 'en',
    word: store.language.word,
  };
}

/** A field's snapshot. */
export function fieldState(store: Store, node: FieldNode): FieldState {
  refreshDirty(store);
  const view = viewOf(node);
  const before = view.snapshot;
  if (before && view.isCurrent) return before;
  const state = computeState(store, node);
  if (before?.error && !state.error && showsErrors(node) && keepErrorIfPending(store, node)) {
    state.error = before.error;
    state.muted = before.muted;
  }
  for (const message of ['error', 'warning'] as const) {
    if (!store.composing || !before || !state[message] || state[message] === before[message])
      continue;
    state[message] = before[message];
    store.composing.add(node);
  }
  if (state.error || state.warning) state.hasHadMessage = true;
  view.isCurrent = true;
  // Parameters follow the values that a rule reads, also while its message stays the same.
  if (before && !view.isIssuesRead) before.issues = state.issues;
  if (before && Object.is(before.value, state.value) && isSameContent(before, state)) return before;
  view.snapshot = state;
  return state;
}
