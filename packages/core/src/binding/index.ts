// What a form library is built from: one field's run, and the helpers that it shares with the core.
export type * from '../engine/field/types';
export { describeField, validateField } from '../engine/field/validate-field';
export { formatLocaleNumber, parseLocaleNumber } from '../formats/locale-number';
export { readKey, writeKey } from '../path/access';
export { parsePath, printPath, type Segment } from '../path/segments';
export { copyValue, isFilled, isPlain, isSameContent } from '../path/values';
