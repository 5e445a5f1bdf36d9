import { withDefaults } from './record/defaults';
import { edit, editMany } from './record/edits';
import { reset } from './record/reset';
import { unlessEvent } from './record/unless-event';
import { stateSnapshots } from './state/form-state';
import type { Store } from './store';
import { addServerErrors } from './submit/server-errors';
import { submit } from './submit/submit';
import type { FormActions, FormState } from './types';
import { fieldAt } from './validation/field-at';
import { validate } from './validation/validate';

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
      store.update(() => addServerErrors(store, errors));
    },
    validate(paths = '') {
      const targets = [paths].flat().map((path) => fieldAt(store, path));
      return validate(store, targets);
    },
    submit() {
      return submit(store);
    },
    reset(values) {
      const given = unlessEvent(values) && withDefaults(store.schema, store.options, values);
      store.update(() => reset(store, given || store.root.record.initialValue));
    },
    focus(path) {
      store.host?.focus(fieldAt(store, path));
    },
  };
}
