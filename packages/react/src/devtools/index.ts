export { type FormInspection, inspectForm } from './inspect-form';
export { type FormActivity, observeForm } from './observe-form';
