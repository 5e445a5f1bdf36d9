import { edit, editMany } from './record/edits';
import { markSaved } from './record/mark-saved';
import { reset, resetField, valuesForReset } from './record/reset';
import { unlessEvent } from './record/unless-event';
import { stateSnapshots } from './state/form-state';
import type { Store } from './store';
import { setErrors } from './submit/answers';
import { submit, submitAsForm } from './submit/submit';
import type { FormActions, FormState, SubmitOptions } from './types';
import { fieldAt } from './validation/field-at';
import { validate } from './validation/validate';

function submitOptions(given: unknown): SubmitOptions {
  const { intent, quiet } = (unlessEvent(given) ?? {}) as SubmitOptions;
  return { intent, quiet };
}

export function createActions(store: Store, state: FormState<unknown>): FormActions<unknown> {
  return {
    getState: stateSnapshots(state),
    setValue(path, value) {
      store.update(() => edit(store, fieldAt(store, path), { value }), 'edit');
    },
    setValues(partial) {
      store.update(() => editMany(store, partial), 'edit');
    },
    setErrors(errors) {
      setErrors(store, errors);
    },
    validate(paths = '') {
      const targets = [paths].flat().map((path) => fieldAt(store, path));
      return validate(store, targets);
    },
    submit(options?: unknown) {
      return submitAsForm(store, submitOptions(options));
    },
    saveDraft(options) {
      return submit(store, { ...submitOptions(options), draft: true });
    },
    markSaved(record) {
      store.update(() => markSaved(store, store.lastSave, record));
    },
    reset(values) {
      store.update(() => reset(store, valuesForReset(store, values)));
    },
    resetField(path) {
      store.update(() => resetField(store, fieldAt(store, path)));
    },
    focus(path) {
      store.host?.focus(fieldAt(store, path));
    },
  };
}
