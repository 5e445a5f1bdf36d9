import type { AnySchema } from '@fieldwise/core';
import { isSameContent, readKey } from '@fieldwise/core/binding';
import { useRef } from 'react';
import { applyOptions } from '../store/options';
import { isPlainObject } from '../store/tree/draft';
import type { FormOptions } from '../store/types';
import type { BoundStore } from './form-handle';
import { useCommitEffect } from './use-snapshot';

type Settings = FormOptions<unknown> & { schema: AnySchema };

/** The options, and the entries of an option such as `context`. */
const COMPARED_LEVELS = 2;

/**
 * `next`, but for the options and their entries that have changed once since `first`. Those stay as
 * `applied`, since they may be new at every render.
 */
function withoutRepeatedChanges(
  first: unknown,
  applied: unknown,
  next: unknown,
  levels: number,
): unknown {
  if (isSameContent(first, applied)) return next;
  if (!levels || ![first, applied, next].every(isPlainObject)) return applied;
  return Object.fromEntries(
    Object.entries(applied as object).map(([key, value]) => [
      key,
      withoutRepeatedChanges(readKey(first, key), value, readKey(next, key), levels - 1),
    ]),
  );
}

function apply(store: BoundStore, settings: Settings): void {
  store.isApplyingOptions = true;
  try {
    applyOptions(store, settings.schema, settings);
  } finally {
    store.isApplyingOptions = false;
  }
}

/** Hands each render's schema and options to the store, with no loop when they are written inline. */
export function useApplyOptions(
  store: BoundStore,
  schema: AnySchema,
  options: FormOptions<unknown>,
): void {
  'use no memo';
  /** What was applied before the last render that options did not cause. */
  const first = useRef<Settings>(undefined);
  useCommitEffect(() => {
    const applied = { ...store.options, schema: store.schema };
    const rendered = { ...options, schema };
    // The hooks of children have left this set by now, and those of this component have yet to. So
    // an entry means that this very render came of applying options, and must not apply them again.
    if (!store.pendingOptionRenders.size) {
      first.current = applied;
      apply(store, rendered);
      return;
    }
    // It may bring other changes too, as from an effect, and no later render is sure to.
    store.pendingOptionRenders.clear();
    const next = withoutRepeatedChanges(
      first.current,
      applied,
      rendered,
      COMPARED_LEVELS,
    ) as Settings;
    // A new callback causes no render, and an old one would see an old language.
    const { onSubmit, onSaveDraft, onInvalid, onChange, translate, label } = options;
    const callbacks = { onSubmit, onSaveDraft, onInvalid, onChange, translate, label };
    Object.assign(applied, callbacks);
    Object.assign(next, callbacks);
    store.options = { ...store.options, ...callbacks };
    if (!isSameContent(applied, next)) apply(store, next);
  });
}
