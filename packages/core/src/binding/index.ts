// What a form library is built from: one field's run, and the helpers that it shares with the core.
export {
  type Alternative,
  type Alternatives,
  type Answer,
  type AsyncTest,
  type Check,
  type CheckInputs,
  type ComputedValue,
  type ComputedValues,
  describeField,
  type FieldDescription,
  type FieldLimits,
  type FieldOptions,
  type FieldReport,
  type ReadKind,
  type ReadTracker,
  respell,
  type Respelling,
  validateField,
  type ValidateFieldOptions,
} from '../engine';
export { hasNodeEnv, type Process } from '../errors/development';
export { type AutoFieldsWord, type FormWord, localeVersion } from '../errors/locale';
export { autoFieldsWord, formWord } from '../errors/words';
export { isReply, isWallClockDate, replyValues } from '../form-data/read-reply';
export {
  formatControlDate,
  formatInstant,
  isSkippedTime,
  parseControlDate,
  toLocalIso,
} from '../formats/control-date';
export { withAsciiDomain } from '../formats/email-address';
export { isHeldAsJson } from '../formats/held-json';
export { fromLibraryDate } from '../formats/library-date';
export { withLineFeeds } from '../formats/line-ends';
export {
  formatLocaleNumber,
  languageTag,
  parseLocaleNumber,
  parsePlainNumber,
} from '../formats/locale-number';
export { optionFinder } from '../formats/option-index';
export { optionKey, optionKeys, valueKey } from '../formats/option-key';
export { readableValue } from '../formats/readable-value';
export { readKey, writeKey } from '../path/access';
export { parsePath, printPath, type Segment } from '../path/segments';
export { copyValue, isFilled, isPlain, isSameContent } from '../path/values';
export { unavailableMessage } from './unavailable-message';
