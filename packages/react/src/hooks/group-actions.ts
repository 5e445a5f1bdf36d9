import type { FormStore } from '../store/create-store';
import { editMany } from '../store/record/edits';
import { stateSnapshots } from '../store/state/form-state';
import { addServerErrors } from '../store/submit/server-errors';
import { type Node, nodeAt } from '../store/tree/node';
import type { FormState } from '../store/types';
import { pathFrom, type Scope } from './form-handle';

/**
 * The form's actions, with paths relative to a node. They follow a row as it moves, and do nothing
 * once it is removed, when its path would be another row's.
 */
export function groupActions(
  store: FormStore,
  base: Node,
  state: FormState<unknown>,
): Scope['actions'] {
  const { actions } = store;
  const at = (path: string): string => pathFrom(base, path);
  return {
    getState: stateSnapshots(state),
    submit: actions.submit,
    setValue(path, value) {
      if (!base.removed) actions.setValue(at(path), value);
    },
    setValues(partial) {
      if (!base.removed) store.update(() => editMany(store, partial, base), 'edit');
    },
    setErrors(errors) {
      if (!base.removed)
        store.update(() => addServerErrors(store, errors, (segments) => nodeAt(base, segments)));
    },
    validate(paths = '') {
      return base.removed ? Promise.resolve(false) : actions.validate([paths].flat().map(at));
    },
    resetField(path) {
      if (!base.removed) actions.resetField(at(path));
    },
    focus(path) {
      if (!base.removed) actions.focus(at(path));
    },
  };
}
