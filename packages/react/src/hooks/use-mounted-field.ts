import { useId } from 'react';
import { endAbandonedComposition } from '../controls/composition';
import { controlOf } from '../controls/control';
import { elementOf, type MountedField, nativeControlsOf } from '../controls/elements';
import { type ControlRequest, requestedType, withMetaDefaults } from '../controls/field-meta';
import { checkControlName } from '../controls/form-element';
import { withServedLimits } from '../controls/limit-props';
import { noteOwnText, unreportedEdit } from '../controls/sync-from-dom';
import { keepFromSubmitting, syncToDom } from '../controls/sync-to-dom';
import { commitEdit } from '../store/record/edits';
import { fieldState, type FieldState } from '../store/state/field-state';
import type { Store } from '../store/store';
import { notify, viewOf } from '../store/tree/subscriptions';
import { fieldAt } from '../store/validation/field-at';
import type { BoundStore } from './form-handle';
import { useOfferedElsewhere } from './use-offered-elsewhere';
import { useCommitEffect, useSnapshot } from './use-snapshot';

function stateAt(store: Store, name: string): FieldState {
  return fieldState(store, fieldAt(store, name));
}

/** Subscribes to a field, picks its control, and keeps the page's record of it up to date. */
export function useMountedField(
  store: BoundStore,
  name: string,
  own: ControlRequest,
  ownId: string | undefined,
): MountedField {
  'use no memo';
  const page = store.host;
  const node = fieldAt(store, name);
  const generatedId = useId();
  const id = ownId ?? generatedId;
  let isHydrating = false;
  let asServed: FieldState | undefined;
  const read = (from: Store): FieldState => stateAt(from, name);
  const field = useSnapshot(store, viewOf(node), read, (served) => {
    isHydrating = typeof document !== 'undefined';
    checkControlName(name, true);
    asServed ??= isHydrating ? withServedLimits(read(served), id) : read(served);
    return asServed;
  });
  checkControlName(name, false);
  const request = withMetaDefaults(field, own);
  const control = controlOf(field, requestedType(request), request.options);
  const elsewhere = useOfferedElsewhere(page, node, id, request.options && control.choices);
  // The server knew of no other group.
  if (!isHydrating) control.offeredElsewhere = elsewhere;
  const mounted = { node, control, request, id };
  // Read now, because hydrating a textarea overwrites what was typed before JavaScript arrived.
  let earlyEdit = isHydrating ? unreportedEdit(page, mounted) : undefined;

  useCommitEffect(() => {
    store.observer?.rendered?.(node);
    endAbandonedComposition(store);
    if (field.skipped) return;
    page.mounted.add(mounted);
    if (earlyEdit) commitEdit(store, node, earlyEdit);
    else if (control.type !== 'text') syncToDom(control, nativeControlsOf(page, mounted));
    if (control.type === 'checkbox') keepFromSubmitting(elementOf(page, mounted));
    if (control.shown === '' && !earlyEdit) noteOwnText(page, mounted);
    earlyEdit = undefined;
    return () => {
      page.mounted.delete(mounted);
    };
  });
  useCommitEffect(() => {
    notify(page);
    return () => notify(page);
  }, [page, field.path, field.skipped, id]);
  useCommitEffect(() => () => endAbandonedComposition(store, id), [store, id]);

  return mounted;
}
