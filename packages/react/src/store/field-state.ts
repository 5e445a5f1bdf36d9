import { describeField, type FieldDescription, isSameContent } from '@fieldwise/core';
import { isDirty } from './dirty';
import { release } from './draft';
import { errorsAt } from './errors';
import { type Node, segmentsOf } from './node';
import { readingAs } from './run-rules';
import { type Store, valueAt } from './store';

/** What a field shows. A snapshot keeps its identity until one of these changes. */
export interface FieldState {
  path: string;
  value: unknown;
  /** The text that the value was read from, if it was typed. */
  text: string | undefined;
  /** The default that applies while the control is empty, or would if a choice were undone. */
  fallback: unknown;
  error: string | undefined;
  errors: readonly string[];
  /** The error is not to be announced. */
  muted: boolean;
  touched: boolean;
  dirty: boolean;
  validating: boolean;
  required: boolean;
  skipped: boolean;
  label: string;
  holds: FieldDescription['holds'];
  /** For a list, these three describe its items. */
  type: string | undefined;
  options: readonly unknown[] | undefined;
  format: string | undefined;
  locale: string;
}

/** A server's error is shown at once. */
const isShown = (node: Node): unknown => node.shown || node.serverError;

/** The message that a node shows now. */
export function shownError(node: Node): string | undefined {
  return isShown(node) ? errorsAt(node)[0]?.message : undefined;
}

/** For what is only shown: a callback that throws here is reported by the field's own run. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function computeState(store: Store, node: Node): FieldState {
  const { schema, draft } = store;
  const info = node.info!;
  const isList = info.holds === 'items';
  const item = isList
    ? attempt(() =>
        describeField(schema, [...segmentsOf(node), 0], draft.value, readingAs(store, node)),
      )
    : info;
  // One control holds a whole list of choices or files, so it speaks for the items too.
  const parts = isList && !item?.holds ? [node, ...node.kids.values()] : [node];
  const value = release(draft, valueAt(store, node));
  const isEmpty = value == null || value === '';
  const hasFallback =
    (isEmpty || info.options) &&
    info.active &&
    (value === undefined || !(info.required || info.nullable));
  const errors: string[] = [];
  let error: string | undefined;
  for (const part of parts) {
    for (const { message } of errorsAt(part)) {
      errors.push(message);
      if (node.shown || isShown(part)) error ||= message;
    }
  }
  return {
    path: info.path,
    value,
    text: node.text,
    fallback: hasFallback ? attempt(() => info.getDefault()) : undefined,
    error,
    errors,
    muted: !!error && !!node.muted,
    touched: !!node.touched,
    dirty: isDirty(store, node),
    validating: parts.some((part) => store.pending.has(part)),
    required: !!info.required,
    skipped: info.skipped,
    label: info.label,
    holds: info.holds,
    type: item?.type,
    options: item?.options,
    format: item?.format,
    locale: store.options.locale ?? 'en',
  };
}

/** A described node's snapshot. */
export function fieldState(store: Store, node: Node): FieldState {
  const before = node.snapshot as FieldState | undefined;
  if (before && node.current) return before;
  const state = computeState(store, node);
  if (store.composing && before && state.error && state.error !== before.error) {
    state.error = before.error;
    store.composing.add(node);
  }
  node.current = true;
  if (before && Object.is(before.value, state.value) && isSameContent(before, state)) return before;
  return (node.snapshot = state);
}
